//! The lists of possible causes that depend on a finding's example. `kinds` has the other lists.
//!
//! The most likely cause comes first.

use super::context::Context;
use super::evidence::{Pattern, Slowness};
use super::inputs::{LARGE_K, spelt};
use super::patterns;
use super::possible_cause::PossibleCause::{self, *};
use crate::judge::process::End;
use crate::judge::run::{Outcome, TINY, numbers};

type List = &'static [PossibleCause];

pub const IGNORING_K: List = &[KIsNotUsed, OtherVariable, CountNeverGrows, FullPull];
pub const BETWEEN_BRANCHES: List = &[ChoiceOfBranch, LeftOver, SharedCounter];

pub fn same_for_every_k(context: &Context, explains_the_failure: bool) -> List {
    if patterns::impossible_answer(context).is_some() {
        &[AnotherMistake, KIsNotUsed, OtherVariable]
    } else if explains_the_failure {
        &[OtherVariable, KIsNotUsed]
    } else {
        IGNORING_K
    }
}

pub fn same_number(_: &Context, example: &Outcome) -> List {
    if example.answered(0) {
        &[FirstValue, NeverFilled, WrongCellPrinted, UncountedPull, LoopEnds]
    } else {
        &[WrongCellPrinted, FirstValue, ReadBeforeFilled, LoopEnds]
    }
}

pub fn same_text(_: &Context, example: &Outcome) -> List {
    if numbers(&example.execution.stdout).is_empty() {
        &[WrongFile, NoPrinting]
    } else {
        &[WrongCellPrinted, FirstValue, WrongFile]
    }
}

pub fn bad_index(_: &Context, example: &Outcome) -> List {
    let is_tiny = example.tickets() <= TINY && example.branches() == 1;
    if is_tiny { &[LoopEnds, ShortArray, NoBaseCase] } else { &[] }
}

pub fn never_ends(_: &Context, example: &Outcome) -> List {
    if example.execution.end == End::Asleep {
        &[WaitForKey]
    } else if example.execution.usage.cpu.is_none() {
        // Without CPU time, a wait looks the same as a loop.
        &[StuckLoop, SharedCounter, WaitForInput, WaitForKey]
    } else if example.branches() > 1 {
        &[SharedCounter, StuckLoop, LeftOver]
    } else {
        &[StuckLoop, SharedCounter, WaitForInput, NoBaseCase]
    }
}

pub fn too_slow(slowness: &Slowness, example: &Outcome) -> List {
    if example.execution.end == End::Asleep {
        &[WaitForKey]
    } else if slowness.is_cpython && example.longest_branch().len() > 100 {
        // A right method is too slow for the long branches on CPython.
        &[]
    } else if slowness.is_nearly_fast_enough() {
        &[SlowSteps]
    } else if slowness.full_test.is_some_and(|full| full.time < slowness.limit) {
        // A full test is quick, so the slow test is special.
        &[StuckLoop, SlowSteps]
    } else {
        &[RepeatedWork, SlowSteps, StuckLoop]
    }
}

pub fn memory(is_on_one_ticket: bool, peak_mib: Option<u64>, example: &Outcome) -> List {
    if peak_mib.is_none() && example.tickets() <= TINY {
        &[EndlessGrowth, LargeTable]
    } else if is_on_one_ticket {
        &[LargeTable]
    } else {
        &[LargeTable, WholeSpikes, LeftOver]
    }
}

/// For answers that are all too low, or all too high.
pub fn one_direction(context: &Context, example: &Outcome) -> List {
    if example.branches() > 1 { BETWEEN_BRANCHES } else { by_answer(context, example) }
}

pub fn by_pattern(pattern: Pattern) -> List {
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

pub fn by_answer(context: &Context, example: &Outcome) -> List {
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
