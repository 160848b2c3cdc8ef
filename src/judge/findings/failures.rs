//! Which of the failed tests the checks look at.

use super::context::Context;
use super::inputs::is_within_limits;
use crate::judge::run::{FailedTest, GroupResult, Outcome, OutputFormat, numbers};

pub fn all(results: &[GroupResult]) -> Vec<FailedTest> {
    results.iter().filter_map(|result| result.failed.clone()).collect()
}

/// A solution may fail on any other input, so the checks do not look at those.
pub fn within_limits(results: &[GroupResult]) -> Vec<FailedTest> {
    let mut failed = all(results);
    failed.retain(|test| is_within_limits(&test.outcome.problem));
    failed
}

pub fn can_shrink(outcome: &Outcome) -> bool {
    outcome.is_wrong_or_crashed() && is_within_limits(&outcome.problem)
}

/// The first wrong answer or crash, or else the first failure of any kind.
pub fn main(failed: &[FailedTest]) -> Option<&FailedTest> {
    failed.iter().find(|test| can_shrink(&test.outcome)).or(failed.first())
}

/// The failures to explain, with the fewest tickets first.
pub fn simplest(context: &Context, failed: &[FailedTest], is_steady: bool) -> Vec<FailedTest> {
    let mut tests = failed.to_vec();
    for test in &mut tests {
        // If one branch is wrong alone, that branch takes the place of the whole input.
        if is_steady
            && test.outcome.is_wrong_answer()
            && test.outcome.branches() > 1
            && let Some(alone) = context.failure_alone(&test.outcome.problem)
            && alone.is_wrong_answer()
        {
            *test = test.with_example(alone);
        }
    }
    tests.retain(|test| !has_answer_elsewhere(context.convention.output, &test.outcome));
    without_repeats(tests)
}

/// The failures with the fewest tickets first, and with each input once.
///
/// It keeps one failure for each kind of limit, because these runs are slow.
pub fn without_repeats(mut tests: Vec<FailedTest>) -> Vec<FailedTest> {
    tests.sort_by_key(|test| test.outcome.tickets());
    let mut kept: Vec<FailedTest> = Vec::new();
    for test in tests {
        let is_known = |known: &FailedTest| {
            let is_same_limit = !test.outcome.is_wrong_or_crashed()
                && known.outcome.verdict() == test.outcome.verdict();
            is_same_limit || known.outcome.problem == test.outcome.problem
        };
        if !kept.iter().any(is_known) {
            kept.push(test);
        }
    }
    kept
}

/// Whether the right answer is in the output, but not at the place where `format` looks for it.
///
/// The program may print a number for each branch. Then it is we who have picked the wrong one.
fn has_answer_elsewhere(format: OutputFormat, failure: &Outcome) -> bool {
    matches!(format, OutputFormat::FromStart(_) | OutputFormat::FromEnd(_))
        && failure.branches() > 1
        && numbers(&failure.execution.stdout).contains(&(failure.expected() as i64))
}
