//! `wrong_without_k`, `miscounts_k`, `fails_with_branches`, `too_low` and `too_high`.
//! Also `wrong_format`, for a program that prints nothing.
//!
//! No cause is known for these, so they say only what was seen.

use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding, Idea, Miscount, Pattern};
use crate::judge::findings::inputs::{
    self, LARGE_K, dish_counts, is_k_large, spelt, with_capacity,
};
use crate::judge::findings::{patterns, probes, shrink, ties};
use crate::judge::run::Outcome;
use std::cmp::Ordering;

/// How many runs the last check may use to make a failure smaller.
const SHRINKING_RUNS: usize = 200;

fn is_wrong_on_one_branch(failure: &Outcome) -> bool {
    failure.is_wrong_output() && failure.branches() == 1
}

/// On a longer branch, a wrong method can be right or wrong with another K just by luck.
fn is_short(failure: &Outcome) -> bool {
    failure.tickets() <= 30 + 2 * failure.problem.capacity() as usize
}

fn with_large_k(context: &Context, outcome: &Outcome) -> Outcome {
    context.run(&with_capacity(&outcome.problem, LARGE_K))
}

/// It is wrong on many tickets of one dish, though it can join a few, and has room for so many.
fn miscounts_one_dish(context: &Context, failure: &Outcome) -> bool {
    dish_counts(failure.longest_branch()).count() == 1
        && probes::has_idea(context, Idea::Neighbours)
        && context.run(&inputs::plain(failure.tickets())).has_passed()
}

pub fn prints_nothing(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.has_printed_nothing() {
        return None;
    }
    let mut runs = context.run_each(probes::random(5).into_iter().take(20));
    let is_on_every_probe = runs.all(|probe| probe.has_printed_nothing());
    Some(Evidence::PrintsNothing { is_on_every_probe }.shown_by(failure))
}

/// Its answers do not change with K.
pub fn same_for_every_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.answer.is_none() || !probes::answers_ignore_k(context, failure) {
        return None;
    }
    // A table that is never filled gives the same answers for every K too, but K is not the cause.
    let impossible = patterns::impossible_answer(context);
    if impossible.as_ref().is_some_and(|probe| probe.tickets() <= 3) {
        return None;
    }
    // If something else limits its pulls, that can make it wrong with a large K too.
    let has_a_limit = !context.run(&spelt(1, "aaaaaaa")).answered(1);
    let explains_the_failure = has_a_limit && impossible.is_none() && probes::fits_some_k(failure);
    let example = context.first_failure([spelt(1, "aa"), spelt(2, "aa")])?;
    Some(Evidence::MiscountsK(Miscount::SameForEveryK { explains_the_failure }).shown_by(&example))
}

/// The same tickets get a wrong answer when K is too large to limit any pull.
pub fn without_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !is_wrong_on_one_branch(failure) || miscounts_one_dish(context, failure) {
        return None;
    }
    let large = with_large_k(context, failure);
    if !large.is_wrong_output() || !is_k_large(&large.problem) {
        return None;
    }
    let probe = probes::first_wrong_with_large_k(context);
    let example = probe.filter(|probe| probe.tickets() < large.tickets()).unwrap_or(large);
    is_short(&example).then(|| describe_without_k(context, &example))
}

fn describe_without_k(context: &Context, example: &Outcome) -> Finding {
    let lacks = probes::idea_of(example.longest_branch());
    let has = probes::ideas_below(context, lacks);
    let pattern = patterns::find(context, example).or_else(|| {
        patterns::changes_with_names(context, example).then_some(Pattern::ChangesWithNames)
    });
    Evidence::WrongWithoutK { has, lacks, pattern }.shown_by(example)
}

/// It is wrong on one dish, or on tickets that it gets right with a large K.
pub fn with_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !is_wrong_on_one_branch(failure) || !is_short(failure) {
        return None;
    }
    if miscounts_one_dish(context, failure) {
        return Some(Evidence::MiscountsK(Miscount::SameDish).shown_by(failure));
    }
    // A method that is wrong with a large K may pass these tickets by luck.
    if !with_large_k(context, failure).has_passed()
        || probes::first_wrong_with_large_k(context).is_some()
    {
        return None;
    }
    let miscount = match failure.direction() {
        _ if !probes::is_right_on_one_dish(context) => Miscount::Other,
        Some(Ordering::Less) => Miscount::JoinsTooMany,
        Some(_) if !probes::fills_joined_pulls(context) => Miscount::JoinsTooFew,
        Some(_) if ties::could_explain(context, failure) => Miscount::PerhapsTies,
        _ => Miscount::Other,
    };
    Some(Evidence::MiscountsK(miscount).shown_by(failure))
}

/// It is right on each branch of the failure alone.
pub fn with_branches(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_answer() || failure.branches() == 1 {
        return None;
    }
    if context.failure_alone(&failure.problem).is_some() {
        return None;
    }
    Some(one_direction(context, failure).unwrap_or(Evidence::FailsWithBranches).shown_by(failure))
}

fn one_direction(context: &Context, failure: &Outcome) -> Option<Evidence> {
    let direction = probes::direction(context, failure)?;
    Some(if direction.is_lt() { Evidence::TooLow } else { Evidence::TooHigh })
}

/// For a wrong answer that no other check explains. It makes the input smaller, and looks again.
pub fn last_resort(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_answer() {
        return None;
    }
    if let Some(probe) = probes::first_wrong_with_large_k(context) {
        return Some(describe_without_k(context, &probe));
    }
    let mut runs = 0..SHRINKING_RUNS;
    let may_go_on = || runs.next().is_some();
    let smaller = shrink::smallest(context, failure, false, may_go_on, Outcome::is_wrong_output);
    let checks = [without_k, with_k, with_branches];
    if let Some(finding) = checks.iter().find_map(|check| check(context, &smaller)) {
        return Some(finding);
    }
    let direction = if is_short(&smaller) { one_direction(context, &smaller) } else { None };
    Some(direction.unwrap_or(Evidence::FailsWhenLarge).shown_by(&smaller))
}
