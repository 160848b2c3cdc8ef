//! Tests the guess that a program keeps the wrong choice when two choices take equal minutes.
//!
//! Such a program still finds a legal plan. It only leaves too little room in a pull.

use super::context::Context;
use super::inputs::{problem, spelt, with_capacity};
use super::probes;
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// Each has two halves that share no dish. They are run with several small values of K.
const HALVES: [&str; 8] =
    ["aabb", "aaabbb", "aabcb", "abacc", "abacdc", "aabacddc", "abaacdccc", "aaababccdcdc"];

/// Whether no run rules the guess out. `failure` has one branch.
pub fn could_explain(context: &Context, failure: &Outcome) -> bool {
    let more = [failure.problem.clone(), with_capacity(&failure.problem, 1)];
    let halves = (2..=4).flat_map(|k| HALVES.map(|letters| spelt(k, letters)));
    let inputs: Vec<Problem> = more.into_iter().chain(halves).chain(probes::random(1)).collect();
    context.run_each(inputs).all(|run| run.has_passed() || may_come_from_a_tie(context, &run))
}

fn may_come_from_a_tie(context: &Context, failure: &Outcome) -> bool {
    // A legal plan takes at most N minutes. With K = 1, that is the right answer.
    let is_legal =
        (failure.expected()..=failure.tickets()).any(|minutes| failure.answered(minutes));
    is_legal && !is_right_on_both_halves(context, &failure.problem)
}

/// No pull joins two halves that share no dish, so a tie in one cannot change the other.
fn is_right_on_both_halves(context: &Context, whole: &Problem) -> bool {
    let tickets = whole.branch(0);
    let passes = |half: &[u32]| context.run(&problem(whole.capacity(), [half])).has_passed();
    (1..tickets.len()).map(|middle| tickets.split_at(middle)).any(|(left, right)| {
        left.iter().all(|dish| !right.contains(dish)) && passes(left) && passes(right)
    })
}
