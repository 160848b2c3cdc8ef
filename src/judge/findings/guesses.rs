//! The possible causes of each finding.
//!
//! A list has only the causes that fit the runs, the language and the source.
//! The most likely one comes first.

use super::context::Context;
use super::evidence::{
    BranchModel, CapacityModel, Evidence, Fault, Finding, MethodModel, Miscount, Pattern, Slowness,
    Warning,
};
use super::inputs::TINY;
use super::possible_cause::PossibleCause::{self, *};
use super::warnings::given;
use crate::judge::process::End;
use crate::judge::run::Outcome;
use crate::judge::source::{Language, only_code};

/// `above` is the finding that comes just before it in the report.
pub fn possible_causes(
    context: &Context,
    finding: &Finding,
    above: Option<&Finding>,
) -> Vec<PossibleCause> {
    let Some(example) = &finding.example else { return Vec::new() };
    let mut causes = by_evidence(context, &finding.evidence, example).to_vec();
    causes
        .retain(|&cause| fits_the_runs(context, cause, example) && fits_the_source(context, cause));
    let is_still_there = |above: &Finding| {
        above.is_after_a_fix == finding.is_after_a_fix
            && above.example.as_ref().is_some_and(Outcome::is_wrong_answer)
    };
    if !causes.is_empty() && example.is_wrong_answer() && above.is_some_and(is_still_there) {
        causes.insert(0, FindingAbove);
        return causes;
    }
    // Shared rows can give any wrong answer, so they come first wherever a table is suspected.
    let is_about_the_table = matches!(
        finding.evidence,
        Evidence::Capacity { .. }
            | Evidence::Method { .. }
            | Evidence::WrongWithoutK { .. }
            | Evidence::MiscountsK(_)
    );
    if is_about_the_table && let Some(line) = context.sources.shared_rows() {
        causes.insert(0, SharedRows(line));
    }
    causes
}

fn by_evidence(
    context: &Context,
    evidence: &Evidence,
    example: &Outcome,
) -> &'static [PossibleCause] {
    use Evidence::*;
    match evidence {
        PrintsNothing { is_on_every_probe: true } => &[NoPrinting, EarlyReturn],
        PrintsNothing { .. } => &[EarlyReturn, LoopEnds],
        MisreadsTen => &[DishAsCharacter, NineDishes],
        ExitStatus { is_main_void: false } => &[MainReturns, CallsExit],
        MiscountsK(Miscount::SameForEveryK { explains_the_failure: true }) => {
            &[OtherVariable, KIsNotUsed]
        }
        Capacity { model: CapacityModel::Unlimited, .. }
        | MiscountsK(Miscount::SameForEveryK { .. }) => {
            &[KIsNotUsed, OtherVariable, CountNeverGrows, FullPull]
        }
        Method { model: MethodModel::Constant, .. } => {
            &[WrongCellPrinted, FirstValue, ReadBeforeFilled, LoopEnds]
        }
        Method { model: MethodModel::MixesDishes, .. } => {
            &[Assignment, MixedReading, DishesNotCompared, CountNotReset]
        }
        Method { model: MethodModel::NeverJoins, .. } => {
            &[NoJoining, KIsNotRead, EmptyRange, ReadBeforeFilled]
        }
        WrongBranch {
            model: BranchModel::First | BranchModel::SkipsFirst | BranchModel::SkipsLast,
            ..
        } => &[SharedCounter, LoopEnds, EarlyReturn],
        WrongWithoutK { pattern: Some(pattern), .. } => by_pattern(*pattern),
        MiscountsK(Miscount::SameDish) => &[CountNotReset, CountStep, FullPull, MemoKey, Rounding],
        MiscountsK(Miscount::PerhapsTies) => &[Tie, MemoKey, CountStep, MissingChoice],
        MiscountsK(_) => &[CountStep, CountNotReset, FullPull, MemoKey],
        TooLow | TooHigh | FailsWithBranches if example.branches() > 1 => {
            &[ChoiceOfBranch, LeftOver, SharedCounter]
        }
        WrongWithoutK { .. } | TooLow | TooHigh => by_answer(context, example),
        UndefinedBehaviour { fault: Fault::DivisionByZero, .. } => &[KIsNotRead, NoValue],
        UndefinedBehaviour { fault: Fault::Overflow, .. } => {
            &[InfinityStays, LargeInfinity, NoValue]
        }
        Unstable(_) => &[NoValue, BadIndex, Randomness],
        StackOverflow(_) => &[RecursionLimit, EndlessRecursion, LargeLocalArray],
        NeverEnds if example.execution.end == End::Asleep => &[WaitForKey],
        // Without CPU time, a wait looks the same as a loop.
        NeverEnds if example.execution.usage.cpu.is_none() => {
            &[StuckLoop, SharedCounter, WaitForInput, WaitForKey]
        }
        NeverEnds if example.branches() > 1 => &[SharedCounter, StuckLoop, LeftOver],
        NeverEnds => &[StuckLoop, SharedCounter, WaitForInput, EndlessRecursion],
        TooSlow(Slowness { floods_standard_error: true, .. }) => &[],
        TooSlow(_) if example.execution.end == End::Asleep => &[WaitForKey],
        // A right method is too slow for the long branches on CPython.
        TooSlow(Slowness { is_cpython: true, .. }) if example.longest_branch().len() > 100 => &[],
        TooSlow(slowness) if is_quick_on_one_branch(slowness) => &[SlowSteps, StuckLoop],
        ExponentialTime(_) => &[ResultsNotKept, WholeSpikes],
        TooSlow(_) => &[ResultsNotKept, FourLoops, SlowSteps, StuckLoop],
        TooMuchMemory { peak_mib: None, .. } if example.tickets() <= TINY => {
            &[EndlessGrowth, LargeTable]
        }
        TooMuchMemory { is_on_one_ticket: true, .. } => &[LargeTable],
        TooMuchMemory { .. } => &[LargeTable, WholeSpikes, LeftOver],
        _ => &[],
    }
}

/// Whether a random branch of the largest N takes a small part of the limit.
/// The number of its steps is then not the trouble.
fn is_quick_on_one_branch(slowness: &Slowness) -> bool {
    slowness.timings.last().is_some_and(|longest| longest.time < slowness.limit / 10)
}

fn by_pattern(pattern: Pattern) -> &'static [PossibleCause] {
    match pattern {
        Pattern::OneTooMany => &[ExtraTicket, FirstValue, EmptyRange, Rounding],
        Pattern::OneTooFew => &[UncountedPull, FirstValue, Rounding],
        Pattern::DropsFirst | Pattern::DropsLast => &[WrongCellPrinted, MixedIndices, LoopEnds],
        Pattern::FirstIsAlone | Pattern::LastIsAlone => &[MixedIndices, LoopEnds],
        Pattern::SkipsNeighbours => &[LoopEnds, EmptyRange],
        Pattern::CountsRuns => &[MissingChoice, WrongCells],
        Pattern::CountsDishes | Pattern::SkipsTheEnd | Pattern::OnlyNearest => &[],
    }
}

fn by_answer(context: &Context, example: &Outcome) -> &'static [PossibleCause] {
    // One ticket needs no order of loops and no choice. If it passes with K = 1, K is the cause.
    if example.tickets() == 1 {
        return if context.one_ticket().has_passed() {
            &[Rounding, FullPull]
        } else {
            &[OneTicket, WrongCellPrinted, EmptyRange, LoopEnds]
        };
    }
    match example.answer {
        Some(..=0) => &[ReadBeforeFilled, FirstValue, LoopEnds, WrongCells, WrongCellPrinted],
        Some(answer) if answer < example.expected() as i64 => {
            &[UncountedPull, WrongCells, ReadBeforeFilled, FirstValue, MemoKey, SharedCounter]
        }
        Some(answer) if answer <= example.tickets() as i64 => {
            &[MissingChoice, LoopEnds, WrongCells, ReadBeforeFilled, MemoKey, SharedCounter]
        }
        _ => &[MissingChoice, LoopEnds, WrongCells, ReadBeforeFilled, EmptyRange],
    }
}

/// Whether no run rules this cause out.
fn fits_the_runs(context: &Context, cause: PossibleCause, example: &Outcome) -> bool {
    let is_tiny = example.tickets() <= TINY;
    match cause {
        StuckLoop => example.execution.is_stopped,
        WaitForInput => example.tickets() == 1,
        RecursionLimit => !is_tiny,
        LargeLocalArray => !is_tiny || !context.one_ticket().has_passed(),
        _ => true,
    }
}

/// Whether the language and the source allow this cause. A command may have neither.
fn fits_the_source(context: &Context, cause: PossibleCause) -> bool {
    let sources = context.sources;
    let Some(language) = sources.language() else { return true };
    let mentions = |words: &[&str]| words.iter().any(|word| sources.mention(word));
    let code = || sources.files.iter().map(|file| only_code(&file.text));
    match cause {
        KIsNotRead | NoValue | BadIndex | MainReturns => sources.is_c_family(),
        LargeLocalArray => language != Language::Python,
        RecursionLimit => language == Language::Python,
        Assignment => !given(context, Warning::Assignment).is_empty(),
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
