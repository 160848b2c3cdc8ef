//! A program that does not follow the statement's convention, and how well it does in its own.

use super::context::Context;
use super::evidence::{Finding, Gain};
use crate::contest::most_tickets;
use crate::judge::run::{Convention, GroupResult, InputLayout, Outcome, Verdict, total_score};

pub struct OtherConvention {
    pub convention: Convention,
    /// What it does in place of the statement's way. They have no examples yet.
    pub findings: Vec<Finding>,
    /// Whether a failed run shows the difference between the two ways.
    pub shows: fn(Convention, &Outcome) -> bool,
    /// The results of the same tests in that convention.
    /// A failure that the convention itself may have caused is left out.
    pub results: Vec<GroupResult>,
}

impl OtherConvention {
    /// Runs the tests again. The score needs every fix, so only the last finding gives it.
    pub fn judge(
        context: &Context,
        before: &[GroupResult],
        convention: Convention,
        mut findings: Vec<Finding>,
        shows: fn(Convention, &Outcome) -> bool,
    ) -> Self {
        let mut results = context.executor.judge_again(convention);
        let mut is_complete = true;
        for result in &mut results {
            let Some(test) = result.failed.take() else { continue };
            let real = real_failure(&Context { convention, ..*context }, &test.outcome);
            result.failed = real.map(|outcome| test.with_example(outcome));
            is_complete &= result.failed.is_some();
        }
        if is_complete && let Some(last) = findings.last_mut() {
            last.gain = gain(before, &results);
        }
        Self { convention, findings, shows, results }
    }
}

/// This failure or a part of it, if it would still be one after a real fix.
fn real_failure(context: &Context, failure: &Outcome) -> Option<Outcome> {
    if !failure.is_wrong_or_crashed() {
        let may_be_slowed_by_printing =
            failure.verdict() == Verdict::TimeLimit && failure.execution.stdout.len() > 10_000;
        return (!may_be_slowed_by_printing).then(|| failure.clone());
    }
    if let InputLayout::HigherN { .. } = context.convention.input {
        // The program was given an N above the limit, which its arrays need not hold.
        if failure.longest_branch().len() >= most_tickets() {
            return None;
        }
        // A ticket that it does not read may get a number from another branch.
        if failure.branches() > 1 {
            return context.failure_alone(&failure.problem);
        }
    }
    Some(failure.clone())
}

fn gain(before: &[GroupResult], after: &[GroupResult]) -> Option<Gain> {
    let mut failures = after.iter().filter_map(|result| Some(&result.failed.as_ref()?.outcome));
    // Its answer may be in the output, at a place where we did not look.
    if failures.clone().any(|failure| failure.is_wrong_answer() && failure.answer.is_none()) {
        return None;
    }
    match total_score(after) {
        Some(score) if Some(score) > total_score(before) => Some(Gain::Scores(score)),
        None if failures.next().is_none() => {
            Some(Gain::Passes(after.iter().map(|result| result.tests).sum()))
        }
        _ => None,
    }
}
