//! Rules out possible causes, by a run or by the source.

use crate::judge::findings::context::Context;
use crate::judge::findings::inputs::easy;
use crate::judge::findings::possible_cause::PossibleCause::{self, *};
use crate::judge::run::{Outcome, TINY};
use crate::judge::source::{Language, only_code};

/// Whether no run rules this cause out.
pub fn the_runs(context: &Context, cause: PossibleCause, example: &Outcome) -> bool {
    let is_tiny = example.tickets() <= TINY;
    match cause {
        KIsNotRead => !context.run(&easy(&[4])).has_passed(),
        StuckLoop => example.execution.is_stopped,
        WaitForInput => example.tickets() == 1,
        RecursionLimit => !is_tiny,
        LargeLocalArray => !is_tiny || !context.one_ticket().has_passed(),
        _ => true,
    }
}

/// Whether the language and the source allow this cause. A command may have neither.
pub fn the_source(context: &Context, cause: PossibleCause) -> bool {
    let sources = context.sources;
    let Some(language) = sources.language() else { return true };
    let mentions = |words: &[&str]| words.iter().any(|word| sources.mention(word));
    let code = || sources.files.iter().map(|file| only_code(&file.text));
    match cause {
        KIsNotRead | NoValue | BadIndex | MainReturns => sources.is_c_family(),
        LargeLocalArray => language != Language::Python,
        RecursionLimit => language == Language::Python,
        PartlyReset => mentions(&["memset"]),
        MixedReading => mentions(&["sync_with_stdio"]) && mentions(&["scanf", "getchar"]),
        SharedCounter if sources.is_c_family() => code().any(|code| has_outside_counter(&code)),
        SharedCounter => mentions(&["while"]),
        Rounding if sources.is_c_family() => code().any(|code| code.contains(['/', '%'])),
        CallsExit => mentions(&["exit", "quit", "Exit"]),
        _ => true,
    }
}

/// Whether a loop in C or C++ starts like `for (i = 0`, with no type before its counter.
fn has_outside_counter(code: &str) -> bool {
    code.split("for").skip(1).any(|rest| {
        let start = rest.trim_start().strip_prefix('(').and_then(|rest| rest.split_once('='));
        start.is_some_and(|(words, _)| words.split_whitespace().count() == 1)
    })
}
