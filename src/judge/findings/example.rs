//! Makes a finding's example as small as possible.
//!
//! This is the only step that stops by the clock. It never changes the kind of a finding.

use super::context::{Context, REPEATS};
use super::evidence::{Evidence, Finding};
use super::inputs::is_within_limits;
use super::shrink;
use crate::judge::run::Outcome;
use std::time::{Duration, Instant};

/// Gives the finding again, if it also shows on this other failure.
pub type Recheck<'a> = &'a dyn Fn(&Outcome) -> Option<Finding>;

pub fn can_shrink(outcome: &Outcome) -> bool {
    outcome.is_wrong_or_crashed() && is_within_limits(&outcome.problem)
}

/// The same finding, with the smallest example that was found in this time.
pub fn with_smallest(
    context: &Context,
    finding: &Finding,
    recheck: Recheck,
    time: Duration,
) -> Option<Finding> {
    let example = finding.example.as_ref()?;
    // These checks have already searched for the smallest input of their kind.
    if matches!(finding.evidence, Evidence::FailsFrom(_) | Evidence::MisreadsTen) {
        return None;
    }
    let keeps_capacity = matches!(finding.evidence, Evidence::WrongWithoutK { .. });
    let shown_by = |smaller: &Outcome| {
        let again = recheck(smaller)?;
        let is_same =
            again.evidence.kind() == finding.evidence.kind() && again.place == finding.place;
        let has_this_example = again.example.as_ref()?.problem == smaller.problem;
        (is_same && has_this_example).then_some(again)
    };
    // A check can be slow, so first shrink without it, and ask it only at the end.
    let deadline = Instant::now() + time;
    let any_mistake = smallest(context, example, keeps_capacity, deadline, |_| true)?;
    shown_by(&any_mistake).or_else(|| {
        // That input fails because of another mistake, so now ask the check at every step.
        let deadline = Instant::now() + time / 2;
        let keeps = |smaller: &Outcome| shown_by(smaller).is_some();
        shown_by(&smallest(context, example, keeps_capacity, deadline, keeps)?)
    })
}

/// A smaller input that fails in the same way every time, and that `keeps` accepts.
pub fn smallest(
    context: &Context,
    failure: &Outcome,
    keeps_capacity: bool,
    deadline: Instant,
    keeps: impl Fn(&Outcome) -> bool,
) -> Option<Outcome> {
    if !can_shrink(failure) {
        return None;
    }
    let is_alike = |other: &Outcome| {
        other.verdict() == failure.verdict()
            && other.execution.end == failure.execution.end
            && (failure.answer.is_some() || other.answer.is_none())
            && keeps(other)
    };
    let may_go_on = || Instant::now() < deadline;
    let smaller = shrink::smallest(context, failure, keeps_capacity, may_go_on, is_alike);
    (smaller.problem != failure.problem && !context.is_chance(&smaller, REPEATS)).then_some(smaller)
}
