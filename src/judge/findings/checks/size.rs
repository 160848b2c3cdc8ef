//! `fails_when_large`: it is right on small inputs, and fails on plain ones from some size on.

use super::ladder::{self, MANY_BRANCHES};
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding, Measure};
use crate::judge::findings::inputs::{easy, plain, problem};
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// A measure, the largest size that is still small, and an input that is large in that alone.
type Family = (Measure, usize, fn(usize) -> Problem);

/// An answer cannot be large unless N is, so N is tried first.
const FAMILIES: [Family; 3] = [
    (Measure::Branches, MANY_BRANCHES - 1, |branches| {
        easy(&[vec![2; branches - 1], vec![5]].concat())
    }),
    (Measure::Tickets, 10, plain),
    (Measure::Answer, 10, |answer| problem(1, [vec![1; answer]])),
];

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_or_crashed() {
        return None;
    }
    let fails = |outcome: &Outcome| outcome.verdict() == failure.verdict();
    FAMILIES.into_iter().find_map(|(measure, mut right, input)| {
        let mut from = match measure {
            Measure::Branches => failure.branches(),
            Measure::Tickets => failure.longest_branch().len(),
            Measure::Answer => failure.expected(),
        };
        if from <= right || !fails(&context.run(&input(from))) {
            return None;
        }
        while right + 1 < from {
            let middle = right.midpoint(from);
            if fails(&context.run(&input(middle))) { from = middle } else { right = middle }
        }
        let example = context.run(&input(from));
        let is_shown = context.run(&input(right)).has_passed()
            && context.disagreement(&example).is_none()
            && ladder::is_right_when_small(context);
        is_shown.then(|| Evidence::FailsWhenLarge { measure, from, is_exact: true, example }.into())
    })
}
