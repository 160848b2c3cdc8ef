//! Rules out possible causes, by the source or by a run.

use crate::judge::findings::context::{Context, LimitChange};
use crate::judge::findings::inputs::easy;
use crate::judge::findings::possible_cause::PossibleCause::{self, *};
use crate::judge::run::{Outcome, TINY};
use crate::judge::source::{Language, bare_code};

/// A source's language, and all of its code without comments and strings.
pub struct Code {
    language: Language,
    text: String,
}

impl Code {
    /// A command has no code that we could read.
    pub fn of(context: &Context) -> Option<Self> {
        let language = context.sources.language()?;
        let files = context.sources.files.iter();
        let text = files.map(|file| bare_code(&file.text, language) + "\n").collect();
        Some(Self { language, text })
    }

    fn is_c_family(&self) -> bool {
        self.language.is_c_family()
    }

    fn has_any(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.text.contains(word))
    }

    fn has_memset_without_sizeof(&self) -> bool {
        let mut statements = self.text.split(';');
        statements.any(|statement| statement.contains("memset") && !statement.contains("sizeof"))
    }

    fn mixes_cin_and_scanf(&self) -> bool {
        let reads_with_cin =
            self.text.split("cin").skip(1).any(|rest| rest.trim_start().starts_with(">>"));
        reads_with_cin && self.text.contains("sync_with_stdio") && self.text.contains("scanf")
    }

    /// Whether a loop may use a counter that was made outside it, as `for (i = 0` does in C.
    fn has_outside_counter(&self) -> bool {
        if !self.is_c_family() {
            return self.has_any(&["while"]);
        }
        self.text.split("for").skip(1).any(|rest| {
            let start = rest.trim_start().strip_prefix('(').and_then(|rest| rest.split_once('='));
            start.is_some_and(|(words, _)| words.split_whitespace().count() == 1)
        })
    }
}

/// Whether neither the source nor a run rules this cause out.
pub fn is_possible(
    context: &Context,
    code: Option<&Code>,
    cause: PossibleCause,
    example: &Outcome,
) -> bool {
    let source = |allows_it: fn(&Code) -> bool| code.is_none_or(allows_it);
    let is_tiny = example.tickets() <= TINY;
    match cause {
        KIsNotRead => source(Code::is_c_family) && !context.run(&easy(&[4])).has_passed(),
        // This cause is put at the top of a list, so it needs a source that shows it.
        MixedReading => {
            code.is_some_and(Code::mixes_cin_and_scanf) && !context.run(&easy(&[4, 7])).has_passed()
        }
        StuckLoop => example.execution.is_stopped,
        WaitForInput => example.tickets() == 1,
        RecursionLimit => !is_tiny && source(|code| code.language == Language::Python),
        LargeLocalArray => {
            source(|code| code.language != Language::Python)
                && (!is_tiny || !context.one_ticket().has_passed())
        }
        NoBaseCase => {
            example.execution.is_stopped
                || !context.run_with(&example.problem, LimitChange::EndlessStack).has_passed()
        }
        NoValue | BadIndex | MainReturns => source(Code::is_c_family),
        PartlyReset => source(Code::has_memset_without_sizeof),
        SharedCounter => source(Code::has_outside_counter),
        CallsExit => source(|code| code.has_any(&["exit", "quit", "Exit"])),
        Rounding => source(|code| !code.is_c_family() || code.has_any(&["/", "%"])),
        Randomness => {
            source(|code| !code.is_c_family() || code.has_any(&["rand", "time", "clock"]))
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
