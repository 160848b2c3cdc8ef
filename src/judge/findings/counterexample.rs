//! Chooses the failures to show, makes sure that they repeat, and shrinks them.
//!
//! Only this shrinking goes by the clock, and no finding depends on it.

use super::context::Context;
use super::inputs::{capacity_matters, is_within_limits};
use super::rank::Diagnosis;
use super::shrink;
use crate::judge::run::{Convention, FailedTest, GroupResult, InputLayout, Outcome};
use std::time::{Duration, Instant};

const FIRST_SHRINKING: Duration = Duration::from_secs(4);
const SECOND_SHRINKING: Duration = Duration::from_secs(1);

/// Whether its input is short enough to read in a report.
pub fn is_readable(outcome: &Outcome) -> bool {
    outcome.tickets() <= 120 && outcome.branches() <= 5
}

/// The first failure that can be shrunk, or else the first. One that is not chance comes before
/// one that is.
pub fn first(context: &Context, results: &[GroupResult]) -> Option<FailedTest> {
    let mut failures: Vec<_> = results.iter().filter_map(|result| result.failed.as_ref()).collect();
    failures.sort_by_key(|failed| !can_shrink(&failed.outcome));
    let mut by_chance = None;
    for failed in failures {
        let shown = polish(context, failed, FIRST_SHRINKING, |_| true);
        if !shown.is_chance {
            return Some(shown);
        }
        by_chance.get_or_insert(shown);
    }
    by_chance
}

/// A failure that has another reason than `first`, can be read, and is shown nowhere else.
pub fn second(context: &Context, first: &FailedTest, diagnosis: &Diagnosis) -> Option<FailedTest> {
    let first = &first.outcome;
    // In another layout, the program's runs were not on the inputs that would be shown.
    if !can_shrink(first) || diagnosis.convention.input != InputLayout::Statement {
        return None;
    }
    let is_behind_another = diagnosis.convention != Convention::default();
    let has_two_mistakes = first.is_wrong_answer() && diagnosis.findings.len() > 1;
    let needs_k = has_two_mistakes && first.branches() == 1 && capacity_matters(&first.problem);
    let differs = |other: &Outcome| {
        is_behind_another
            || other.verdict() != first.verdict()
            || needs_k && !capacity_matters(&other.problem)
    };
    let other = diagnosis
        .remaining
        .iter()
        .find(|other| can_shrink(&other.outcome) && differs(&other.outcome))?;
    let other = polish(
        &Context { convention: diagnosis.convention, ..*context },
        other,
        SECOND_SHRINKING,
        differs,
    );

    let examples = diagnosis.findings.iter().filter_map(|finding| finding.evidence.example());
    let is_shown = examples.chain([first]).any(|shown| shown.problem == other.outcome.problem);
    (!is_shown && !other.is_chance && is_readable(&other.outcome)).then_some(other)
}

fn can_shrink(outcome: &Outcome) -> bool {
    outcome.is_wrong_or_crashed() && is_within_limits(&outcome.problem)
}

/// Shrinks a failure that repeats, to an input on which it repeats too and that `keeps` accepts.
fn polish(
    context: &Context,
    failed: &FailedTest,
    time: Duration,
    keeps: impl Fn(&Outcome) -> bool,
) -> FailedTest {
    let original = &failed.outcome;
    if !can_shrink(original) {
        return failed.clone();
    }
    if context.is_chance(original) {
        return FailedTest { is_chance: true, ..failed.clone() };
    }
    // So that it ends at the same mistake, it must end in the same way.
    let is_alike = |outcome: &Outcome| {
        outcome.verdict() == original.verdict()
            && outcome.execution.end == original.execution.end
            && (original.answer.is_some() || outcome.answer.is_none())
            && keeps(outcome)
    };
    let deadline = Instant::now() + time;
    let smallest = shrink::smallest(context, original, || Instant::now() < deadline, is_alike);
    if smallest.problem == original.problem || context.is_chance(&smallest) {
        return failed.clone();
    }
    FailedTest { outcome: smallest, is_shrunk: true, ..failed.clone() }
}
