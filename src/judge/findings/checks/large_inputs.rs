//! `fails_when_large`: the program is right on small inputs, and fails simple ones from some size.

use crate::contest::most_tickets;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding, Measure};
use crate::judge::findings::inputs::{easy, plain, problem};
use crate::judge::findings::probes;
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// A measure, the largest size that is still small,
/// and an input that is large only in that measure.
type Family = (Measure, usize, fn(usize) -> Problem);

/// An answer cannot be large unless N is large, so N is tried first.
const FAMILIES: [Family; 4] = [
    (Measure::Branches, 3, |branches| easy(&[vec![2; branches - 1], vec![5]].concat())),
    (Measure::Tickets, 10, plain),
    // With one dish, some methods never use their value for infinity.
    (Measure::Answer, 10, |answer| problem(1, [[vec![1], vec![2; answer - 1]].concat()])),
    (Measure::Answer, 10, |answer| problem(1, [vec![1; answer]])),
];

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_or_crashed() {
        return None;
    }
    FAMILIES.into_iter().find_map(|family| check_family(context, failure, family))
}

fn check_family(context: &Context, failure: &Outcome, family: Family) -> Option<Finding> {
    let (mut measure, mut right, input) = family;
    let fails = |size| context.run(&input(size)).verdict() == failure.verdict();
    let size = match measure {
        Measure::Branches => failure.branches(),
        Measure::Tickets => failure.longest_branch().len(),
        Measure::Answer | Measure::AnswerAbove(_) => failure.expected(),
    };
    if size <= right || !fails(size) {
        return None;
    }
    let mut wrong = size;
    while right + 1 < wrong {
        let middle = right.midpoint(wrong);
        if fails(middle) { wrong = middle } else { right = middle }
    }
    if !context.run(&input(right)).has_passed() || !probes::is_right_when_small(context) {
        return None;
    }
    let example = context.run(&input(wrong));
    if measure == Measure::Answer
        && example.answered(right)
        && context.run(&input(most_tickets())).answered(right)
    {
        measure = Measure::AnswerAbove(right as i64);
    }
    Some(Evidence::FailsFrom(measure).shown_by(&example))
}
