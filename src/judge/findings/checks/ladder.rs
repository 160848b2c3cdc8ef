//! `wrong_without_k`, `miscounts_k`, `too_low` and `too_high`: no cause is known, so these say only
//! what was seen. Tiny inputs that each need one more idea are tried in turn.

use crate::contest::families::Random;
use crate::contest::limits::CONTEST;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding, Idea, Measure};
use crate::judge::findings::inputs::{
    self, LARGE_K, capacity_matters, problem, spelt, with_capacity,
};
use crate::judge::findings::shrink;
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// A letter for each ticket. K is large, and cannot matter.
const RUNGS: [(Idea, &[&str]); 8] = [
    (Idea::OneTicket, &["a", "e"]),
    (Idea::AllDiffer, &["ab", "abc", "ihgfed"]),
    (Idea::Neighbours, &["aa", "aaa", "aabb", "abbbc"]),
    (Idea::Rejoining, &["aba", "abca", "aabaa", "cabad"]),
    (Idea::ThreeParts, &["abaca", "abacada", "aabaacaa"]),
    (Idea::Nesting, &["abcba", "abacdc", "abcdcba"]),
    (Idea::Crossing, &["abab", "ababa", "abcabc", "abcacb"]),
    (Idea::Mixed, &["abcacba", "abcaacba", "abacbdcb", "abcbdadc", "abbcacbca", "abcdacbdab"]),
];

/// K and the tickets of one dish.
const ONE_DISH: [(u64, usize); 14] = [
    (1, 1),
    (1, 2),
    (2, 2),
    (2, 3),
    (2, 4),
    (3, 3),
    (3, 4),
    (2, 5),
    (3, 7),
    (8, 9),
    (16, 16),
    (16, 17),
    (30, 30),
    (30, 31),
];

/// Where K limits a pull from several runs, or must not matter.
const SEVERAL_DISHES: [(u64, &str); 12] = [
    (2, "ab"),
    (1, "aba"),
    (2, "aba"),
    (2, "abc"),
    (2, "aaba"),
    (2, "abaa"),
    (2, "abaca"),
    (2, "abaaa"),
    (2, "aabab"),
    (3, "aabaa"),
    (4, "aabaaa"),
    (3, "aabaabaa"),
];

const SHRINKING_RUNS: usize = 200;
/// With fewer than this, an input is not large for its branches.
pub const MANY_BRANCHES: usize = 4;

/// The ideas that it has, and the first that it lacks with an input that shows it.
fn climb(context: &Context) -> (Vec<Idea>, Option<(Idea, Outcome)>) {
    let mut has = Vec::new();
    for (idea, words) in RUNGS {
        match context.first_failure(words.iter().map(|letters| spelt(LARGE_K, letters))) {
            None => has.push(idea),
            Some(example) if example.is_wrong_answer() => return (has, Some((idea, example))),
            Some(_) => {}
        }
    }
    (has, None)
}

fn with_large_k(context: &Context, outcome: &Outcome) -> Outcome {
    context.run(&with_capacity(&outcome.problem, LARGE_K))
}

fn is_wrong_without_k(context: &Context, outcome: &Outcome) -> bool {
    let large = with_large_k(context, outcome);
    large.is_wrong_answer() && !capacity_matters(&large.problem)
}

/// Whether it passes every rung, with and without K.
pub fn is_right_when_small(context: &Context) -> bool {
    climb(context).0.len() == RUNGS.len() && miscounted(context).is_none()
}

pub fn without_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_answer() || failure.branches() > 1 || !is_wrong_without_k(context, failure)
    {
        return None;
    }
    let (has, lack) = climb(context);
    let (lacks, example) = lack?;
    Some(Evidence::WrongWithoutK { has, lacks, example }.into())
}

pub fn with_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_answer() || failure.branches() > 1 {
        return None;
    }
    miscounted(context).map(miscounts)
}

/// A wrong answer on one dish, or on tickets that it gets right with a large K.
fn miscounted(context: &Context) -> Option<Outcome> {
    let (has, lack) = climb(context);
    let one_dish = ONE_DISH.map(|(k, tickets)| problem(k, [vec![1; tickets]]));
    if has.contains(&Idea::Neighbours)
        && let Some(example) = context.first_failure(one_dish)
        && example.is_wrong_answer()
        // It may only be that so many tickets do not fit its arrays.
        && context.run(&inputs::plain(example.tickets())).has_passed()
    {
        return Some(example);
    }
    if lack.is_some() {
        return None;
    }
    let example = context.first_failure(SEVERAL_DISHES.map(|(k, letters)| spelt(k, letters)))?;
    (example.is_wrong_answer() && with_large_k(context, &example).has_passed()).then_some(example)
}

fn miscounts(example: Outcome) -> Finding {
    let mut tickets = example.longest_branch().to_vec();
    tickets.sort_unstable();
    let capacity = example.problem.capacity() as usize;
    let dishes = tickets.chunk_by(|a, b| a == b);
    let fewest = dishes.clone().map(|dish| dish.len().div_ceil(capacity)).sum();
    Evidence::MiscountsK { is_one_dish: dishes.count() == 1, fewest, example }.into()
}

/// For a wrong answer that nothing else accounts for: shrinks it, and says what is left.
pub fn last_resort(context: &Context, failure: &Outcome) -> Finding {
    let (has, lack) = climb(context);
    if let Some((lacks, example)) = lack {
        return Evidence::WrongWithoutK { has, lacks, example }.into();
    }
    let mut runs = 0..SHRINKING_RUNS;
    let mut example =
        shrink::smallest(context, failure, || runs.next().is_some(), Outcome::is_wrong_answer);
    if context.disagreement(&example).is_some() {
        example = failure.clone();
    }
    let is_small = example.tickets() <= 30 + 2 * example.problem.capacity() as usize;
    if example.branches() == 1 && is_small {
        if is_wrong_without_k(context, &example) {
            let has = has.into_iter().filter(|&idea| idea != Idea::Mixed).collect();
            let example = with_large_k(context, &example);
            return Evidence::WrongWithoutK { has, lacks: Idea::Mixed, example }.into();
        } else if with_large_k(context, &example).has_passed() {
            return miscounts(example);
        }
    }
    let (measure, from) = match example.branches() {
        1 => (Measure::Tickets, example.tickets()),
        branches => (Measure::Branches, branches),
    };
    let is_large = if measure == Measure::Tickets { !is_small } else { from >= MANY_BRANCHES };
    if !is_large && let Some(direction) = direction(context, &example) {
        return direction.into();
    }
    Evidence::FailsWhenLarge { measure, from, is_exact: false, example }.into()
}

/// Whether its wrong answers on random inputs all lie on the same side as this one.
fn direction(context: &Context, example: &Outcome) -> Option<Evidence> {
    let side = |outcome: &Outcome| Some(outcome.answer?.cmp(&(outcome.expected() as i64)));
    let way = side(example)?;
    let random = &mut Random::new(1);
    let any = |index: usize| -> Problem {
        let capacity =
            random.within(1..=if index.is_multiple_of(2) { 4 } else { *CONTEST.capacity.end() });
        let branch = |_| {
            let (tickets, dishes) = (random.within(1..=14), random.within(2..=5));
            inputs::random_branch(random, tickets as usize, dishes)
        };
        problem(capacity.into(), (0..=index % 5).map(branch))
    };
    if context.run_each((0..60).map(any)).any(|outcome| side(&outcome) == Some(way.reverse())) {
        return None;
    }
    Some(if way.is_lt() {
        Evidence::TooLow(example.clone())
    } else {
        Evidence::TooHigh(example.clone())
    })
}
