//! Makes the findings' examples as small as possible, and chooses the failing input to show.
//!
//! The search for a smaller example stops by the clock, so it must not change a finding's kind.

use super::context::{Context, REPEATS};
use super::evidence::Finding;
use super::failures::can_shrink;
use super::found::Found;
use super::kinds::Shrinking;
use super::shrink;
use crate::judge::run::{FailedTest, Outcome};
use std::time::Duration;

/// The time for making the first example smaller, and for each later one.
const FIRST_SHRINKING: Duration = Duration::from_secs(4);
const LATER_SHRINKING: Duration = Duration::from_secs(1);

pub fn shrink_each(found: &mut [Found]) {
    for (index, found) in found.iter_mut().enumerate() {
        let context = found.context;
        if !context.shows_examples || found.finding.evidence.sometimes_passes() {
            continue;
        }
        let time = if index == 0 { FIRST_SHRINKING } else { LATER_SHRINKING };
        if let Some(smaller) = with_smallest(found, time)
            && !context.executor.is_cut_short()
        {
            found.finding = smaller;
        }
    }
}

pub fn failure_to_show(context: &Context, main: &FailedTest, first: Option<&Found>) -> FailedTest {
    let verdict = main.outcome.verdict();
    let example = first.and_then(|first| Some((&first.test, first.finding.example.clone()?)));
    let mut shown = match example {
        Some((test, example))
            if example.verdict() == verdict && test.outcome.verdict() == verdict =>
        {
            test.with_example(example)
        }
        // No finding explains the main failure, so it is made smaller here.
        _ if context.shows_examples && !context.is_chance(&main.outcome, REPEATS) => {
            let smaller = smallest(context, &main.outcome, false, FIRST_SHRINKING, |_| true);
            smaller.map_or(main.clone(), |smaller| main.with_example(smaller))
        }
        _ => main.clone(),
    };
    shown.is_chance = first.is_some_and(|first| first.finding.evidence.sometimes_passes())
        || context.is_chance(&shown.outcome, REPEATS);
    shown
}

/// The same finding, with the smallest example that was found in this time.
fn with_smallest(found: &Found, time: Duration) -> Option<Finding> {
    let Found { finding, context, recheck, .. } = found;
    let example = finding.example.as_ref()?;
    let keeps_capacity = match finding.evidence.kind().shrinking {
        Shrinking::Freely => false,
        Shrinking::WithTheSameK => true,
        Shrinking::Never => return None,
    };
    let shown_by = |smaller: &Outcome| {
        let again = recheck(smaller)?;
        let is_same = again.evidence.kind().name == finding.evidence.kind().name
            && again.place == finding.place;
        let has_this_example = again.example.as_ref()?.problem == smaller.problem;
        (is_same && has_this_example).then_some(again)
    };
    // A check can be slow, so first shrink without it, and ask it only at the end.
    let any_mistake = smallest(context, example, keeps_capacity, time, |_| true)?;
    shown_by(&any_mistake).or_else(|| {
        // That input fails because of another mistake, so now ask the check at every step.
        let keeps = |smaller: &Outcome| shown_by(smaller).is_some();
        shown_by(&smallest(context, example, keeps_capacity, time / 2, keeps)?)
    })
}

/// A smaller input that fails in the same way every time, and that `keeps` accepts.
fn smallest(
    context: &Context,
    failure: &Outcome,
    keeps_capacity: bool,
    time: Duration,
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
    // A program that is slow on every input has made the student wait long already.
    let time = if context.one_ticket().is_quick() { time } else { time / 2 };
    let deadline = context.executor.clock() + time;
    let may_go_on = || context.executor.clock() < deadline;
    let smaller = shrink::smallest(context, failure, keeps_capacity, may_go_on, is_alike);
    (smaller.problem != failure.problem && !context.is_chance(&smaller, REPEATS)).then_some(smaller)
}
