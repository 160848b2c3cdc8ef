//! Rules out possible causes, by the source or by a run.
//!
//! A macro can hide something from a rule about the source. That cause is then left out.

use crate::judge::findings::context::{Context, LimitChange};
use crate::judge::findings::inputs::easy;
use crate::judge::findings::possible_cause::PossibleCause::{self, *};
use crate::judge::run::{Outcome, TINY};
use crate::judge::source::{Code, Language, Sources};

/// Whether neither the source nor a run rules this cause out.
pub fn is_possible(context: &Context, cause: PossibleCause, example: &Outcome) -> bool {
    let sources = context.sources;
    // A command has no code that we could read, so it may have any mistake.
    let source = |allows_it: fn(&Sources) -> bool| sources.kind.is_none() || allows_it(sources);
    let is_tiny = example.tickets() <= TINY;
    match cause {
        KIsNotRead => source(Sources::is_c_family) && !context.run(&easy(&[4])).has_passed(),
        // This cause is put at the top of a list, so it needs a source that shows it.
        MixedReading => mixes_cin_and_scanf(sources) && !context.run(&easy(&[4, 7])).has_passed(),
        StuckLoop => example.execution.is_stopped,
        WaitForInput => example.tickets() == 1,
        RecursionLimit => !is_tiny && source(is_python),
        LargeLocalArray => {
            source(|sources| !is_python(sources))
                && (!is_tiny || !context.one_ticket().has_passed())
        }
        NoBaseCase => {
            example.execution.is_stopped
                || !context.run_with(&example.problem, LimitChange::EndlessStack).has_passed()
        }
        NoValue | BadIndex | MainReturns => source(Sources::is_c_family),
        PartlyReset => source(|sources| sources.all_code().any(has_memset_without_sizeof)),
        SharedCounter => source(has_outside_counter),
        CallsExit => source(|sources| has_any(sources, &["exit", "quit", "Exit"])),
        Rounding => source(|sources| !sources.is_c_family() || has_any(sources, &["/", "%"])),
        Randomness => {
            source(|sources| !sources.is_c_family() || has_any(sources, &["rand", "time", "clock"]))
        }
        FindingAbove | AnotherMistake | WrongFile | DishAsCharacter | NineDishes
        | SharedRows(_) | NeverFilled | ShortArray | FirstValue | EmptyRange | OneTicket
        | ExtraTicket | LoopEnds | MixedIndices | WrongCells | WrongCellPrinted | NoJoining
        | MissingChoice | UncountedPull | DishesNotCompared | KIsNotUsed | OtherVariable
        | CountNeverGrows | CountNotReset | CountStep | FullPull | Tie | ExtraBranch | LeftOver
        | ChoiceOfBranch | NoPrinting | EarlyReturn | WaitForKey | EndlessGrowth | LargeTable
        | WholeSpikes | ResultsNotKept | RepeatedWork | MemoKey | ReadBeforeFilled | SlowSteps
        | InfinityStays | LargeInfinity => true,
    }
}

fn is_python(sources: &Sources) -> bool {
    sources.language() == Some(Language::Python)
}

/// Whether a name or a mark has one of these parts, as `srand` has `rand`.
fn has_any(sources: &Sources, parts: &[&str]) -> bool {
    let mut tokens = sources.all_code().flat_map(Code::with_directives);
    tokens.any(|token| !token.is_quoted && parts.iter().any(|part| token.text.contains(part)))
}

fn has_memset_without_sizeof(code: &Code) -> bool {
    code.with_directives().split(|token| token.text == ";").any(|statement| {
        let has = |word| statement.iter().any(|token| token.text == word);
        has("memset") && !has("sizeof")
    })
}

fn mixes_cin_and_scanf(sources: &Sources) -> bool {
    let has = |texts| sources.all_code().any(|code| code.has(texts));
    sources.is_c_family()
        && has(&["cin", ">>"])
        && has(&["sync_with_stdio"])
        && has_any(sources, &["scanf"])
}

/// Whether a loop may use a counter that was made outside it, as `for (i = 0` does in C.
fn has_outside_counter(sources: &Sources) -> bool {
    if !sources.is_c_family() {
        return has_any(sources, &["while"]);
    }
    sources.all_code().any(|code| {
        code.with_directives().array_windows().any(|[word, _, first, second]| {
            word.text == "for" && (first.text == ";" || second.text == "=")
        })
    })
}
