//! The causes that could give each finding. The most likely one comes first.

use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{
    BranchModel, CapacityModel, Evidence, Fault, Measure, MethodModel, Miscount, Pattern, Slowness,
    Uncaught,
};
use crate::judge::findings::inputs::{LARGE_K, spelt};
use crate::judge::findings::patterns;
use crate::judge::findings::possible_cause::PossibleCause::{self, *};
use crate::judge::process::End;
use crate::judge::run::{Outcome, TINY, numbers};

pub fn by_evidence(
    context: &Context,
    evidence: &Evidence,
    example: &Outcome,
) -> &'static [PossibleCause] {
    use {Evidence::*, MethodModel::*};
    match evidence {
        PrintsNothing { is_on_every_probe: true } => &[NoPrinting, EarlyReturn],
        PrintsNothing { .. } => &[EarlyReturn, LoopEnds],
        MisreadsTen => &[DishAsCharacter, NineDishes],
        ExitStatus { is_main_void: false } => &[MainReturns, CallsExit],
        MiscountsK(Miscount::SameForEveryK { .. })
            if patterns::impossible_answer(context).is_some() =>
        {
            &[AnotherMistake, KIsNotUsed, OtherVariable]
        }
        MiscountsK(Miscount::SameForEveryK { explains_the_failure: true }) => {
            &[OtherVariable, KIsNotUsed]
        }
        Capacity { model: CapacityModel::Unlimited, .. }
        | MiscountsK(Miscount::SameForEveryK { .. }) => {
            &[KIsNotUsed, OtherVariable, CountNeverGrows, FullPull]
        }
        // It is right for K = 1, so it does use K.
        Capacity { model: CapacityModel::UnlimitedFromTwo, .. } => {
            &[CountNeverGrows, MemoKey, CountStep]
        }
        Method { model: ConstantText, .. } if !numbers(&example.execution.stdout).is_empty() => {
            &[WrongCellPrinted, FirstValue, WrongFile]
        }
        Method { model: ConstantText, .. } => &[WrongFile, NoPrinting],
        Method { model: Constant, .. } if example.answered(0) => {
            &[FirstValue, NeverFilled, WrongCellPrinted, UncountedPull, LoopEnds]
        }
        Method { model: Constant, .. } => {
            &[WrongCellPrinted, FirstValue, ReadBeforeFilled, LoopEnds]
        }
        Method { model: MixesDishes, .. } => &[DishesNotCompared, CountNotReset],
        Method { model: NeverJoins, .. } => &[NoJoining, KIsNotRead, EmptyRange, ReadBeforeFilled],
        WrongBranch {
            model: BranchModel::First | BranchModel::SkipsFirst | BranchModel::SkipsLast,
            ..
        } => &[SharedCounter, LoopEnds, EarlyReturn],
        WrongWithoutK { pattern: Some(pattern), .. } => by_pattern(*pattern),
        MiscountsK(Miscount::SameDish) => &[CountNotReset, CountStep, FullPull, Rounding, MemoKey],
        MiscountsK(Miscount::PerhapsTies) => &[Tie, CountStep, MissingChoice, MemoKey],
        MiscountsK(Miscount::JoinsTooFew | Miscount::JoinsTooMany | Miscount::Other) => {
            &[CountStep, CountNotReset, FullPull, MemoKey]
        }
        TooLow | TooHigh | FailsWithBranches if example.branches() > 1 => {
            &[ChoiceOfBranch, LeftOver, SharedCounter]
        }
        WrongWithoutK { .. } | TooLow | TooHigh => by_answer(context, example),
        FailsFrom(Measure::Tickets | Measure::Answer) | FailsWhenLarge => &[PartlyReset],
        UndefinedBehaviour { fault: Fault::DivisionByZero, .. } => &[KIsNotRead, NoValue],
        UndefinedBehaviour { fault: Fault::Overflow, .. } => {
            &[InfinityStays, LargeInfinity, NoValue]
        }
        UndefinedBehaviour { fault: Fault::BadIndex, .. }
        | UncaughtError { error: Uncaught::BadIndex, .. }
            if example.tickets() <= TINY && example.branches() == 1 =>
        {
            &[LoopEnds, ShortArray, NoBaseCase]
        }
        UncaughtError { error: Uncaught::EndOfInput, is_after_the_answer: false, .. } => {
            &[ExtraBranch]
        }
        Unstable(_) => &[NoValue, BadIndex, Randomness],
        StackOverflow(_) => &[RecursionLimit, LargeLocalArray, NoBaseCase],
        NeverEnds if example.execution.end == End::Asleep => &[WaitForKey],
        // Without CPU time, a wait looks the same as a loop.
        NeverEnds if example.execution.usage.cpu.is_none() => {
            &[StuckLoop, SharedCounter, WaitForInput, WaitForKey]
        }
        NeverEnds if example.branches() > 1 => &[SharedCounter, StuckLoop, LeftOver],
        NeverEnds => &[StuckLoop, SharedCounter, WaitForInput, NoBaseCase],
        TooSlow(Slowness { floods_standard_error: true, .. }) => &[],
        TooSlow(_) if example.execution.end == End::Asleep => &[WaitForKey],
        // A right method is too slow for the long branches on CPython.
        TooSlow(Slowness { is_cpython: true, .. }) if example.longest_branch().len() > 100 => &[],
        TooSlow(slowness) if slowness.is_nearly_fast_enough() => &[SlowSteps],
        // A full test is quick, so the slow test is special.
        TooSlow(Slowness { full_test: Some(full), limit, .. }) if full.time < *limit => {
            &[StuckLoop, SlowSteps]
        }
        ExponentialTime(_) => &[ResultsNotKept, WholeSpikes],
        TooSlow(_) => &[RepeatedWork, SlowSteps, StuckLoop],
        TooMuchMemory { peak_mib: None, .. } if example.tickets() <= TINY => {
            &[EndlessGrowth, LargeTable]
        }
        TooMuchMemory { is_on_one_ticket: true, .. } => &[LargeTable],
        TooMuchMemory { .. } => &[LargeTable, WholeSpikes, LeftOver],
        // Their advice already says all that is known.
        UsesFiles(_)
        | PrintsEveryBranch
        | ExtraOutput
        | Decimal
        | OnStandardError
        | MisreadsLayout(_)
        | ReadsExtraNumber
        | ExitStatus { is_main_void: true }
        | Capacity { model: CapacityModel::OneMore | CapacityModel::OneLess, .. }
        | WrongBranch {
            model: BranchModel::Last | BranchModel::Least | BranchModel::Sum, ..
        }
        | StaleState
        | UndefinedBehaviour { .. }
        | UncaughtError { .. }
        | Warning { .. }
        | GrowsWithK(_)
        | FailsFrom(Measure::Branches | Measure::AnswerAbove(_))
        | FailsWithBranches
        | OtherJudges(_) => &[],
    }
}

fn by_pattern(pattern: Pattern) -> &'static [PossibleCause] {
    match pattern {
        Pattern::OneTooMany => &[ExtraTicket, FirstValue, EmptyRange, Rounding],
        Pattern::OneTooFew => &[UncountedPull, FirstValue, Rounding],
        Pattern::DropsFirst | Pattern::DropsLast => &[WrongCellPrinted, MixedIndices, LoopEnds],
        Pattern::FirstIsAlone | Pattern::LastIsAlone => &[MixedIndices, LoopEnds],
        Pattern::SkipsNeighbours => &[LoopEnds, EmptyRange],
        Pattern::CountsRuns => &[MissingChoice, WrongCells],
        Pattern::SkipsTheEnd => &[LoopEnds, CountNotReset, EmptyRange],
        Pattern::OnlyNearest => &[MissingChoice, EarlyReturn],
        Pattern::ChangesWithNames => &[ExtraTicket, MissingChoice, DishesNotCompared],
        Pattern::CountsDishes => &[],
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
    let all_differ = |k| context.run(&spelt(k, "abc"));
    match example.answer {
        Some(..=0) => &[FirstValue, LoopEnds, ReadBeforeFilled, WrongCells, WrongCellPrinted],
        // Tickets that all differ need no joining, and take the same minutes with every K.
        _ if all_differ(2).answer != all_differ(LARGE_K).answer => {
            &[Rounding, FullPull, WrongCells, DishesNotCompared]
        }
        Some(answer) if answer <= example.tickets() as i64 && !all_differ(LARGE_K).has_passed() => {
            &[DishesNotCompared, WrongCells, WrongCellPrinted, LoopEnds, ReadBeforeFilled]
        }
        Some(answer) if answer < example.expected() as i64 => {
            &[UncountedPull, WrongCells, ReadBeforeFilled, FirstValue, MemoKey, SharedCounter]
        }
        Some(answer) if answer <= example.tickets() as i64 => &[
            MissingChoice,
            LoopEnds,
            CountStep,
            WrongCells,
            ReadBeforeFilled,
            MemoKey,
            SharedCounter,
        ],
        _ => &[MissingChoice, LoopEnds, WrongCells, ReadBeforeFilled, EmptyRange],
    }
}
