//! Tests the guess that a program keeps the wrong choice when two choices take equal minutes.
//!
//! Such a program still finds a legal plan. It only leaves too little room in a pull.

use super::context::Context;
use super::inputs::{problem, spelt, with_capacity};
use super::probes;
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// Each has two parts that share no dish. They are run with several small values of K.
const IN_TWO_PARTS: [&str; 8] =
    ["aabb", "aaabbb", "aabcb", "abacc", "abacdc", "aabbba", "abbbaa", "aaababccdcdc"];

/// Whether no run rules the guess out. `failure` has one branch.
pub fn could_explain(context: &Context, failure: &Outcome) -> bool {
    let more = [failure.problem.clone(), with_capacity(&failure.problem, 1)];
    let in_two_parts = (2..=4).flat_map(|k| IN_TWO_PARTS.map(|letters| spelt(k, letters)));
    let inputs: Vec<Problem> =
        more.into_iter().chain(in_two_parts).chain(probes::random(1)).collect();
    context.run_each(inputs).all(|run| run.has_passed() || may_come_from_a_tie(context, &run))
}

fn may_come_from_a_tie(context: &Context, failure: &Outcome) -> bool {
    // A legal plan takes at most N minutes. With K = 1, that is the right answer.
    let is_legal =
        (failure.expected()..=failure.tickets()).any(|minutes| failure.answered(minutes));
    is_legal && !is_right_on_both_parts(context, &failure.problem)
}

/// Whether a range shares no dish with the other tickets, and the program is right on each alone.
///
/// No pull joins the two parts, so a tie in one cannot change the other.
fn is_right_on_both_parts(context: &Context, whole: &Problem) -> bool {
    let tickets = whole.branch(0);
    let passes = |part: &[u32]| context.run(&problem(whole.capacity(), [part])).has_passed();
    let n = tickets.len();
    let mut ranges = (1..n).flat_map(|start| (start + 1..=n).map(move |end| (start, end)));
    ranges.any(|(start, end)| {
        let (before, inside, after) = (&tickets[..start], &tickets[start..end], &tickets[end..]);
        // One ticket of a range in the middle stays, and keeps the two sides apart.
        let stays = if after.is_empty() { &[] } else { &inside[..1] };
        let is_separate = !before.iter().chain(after).any(|dish| inside.contains(dish));
        is_separate && passes(inside) && passes(&[before, stays, after].concat())
    })
}
