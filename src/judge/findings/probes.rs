//! Small inputs that several checks use to learn what a program gets right.

use super::context::Context;
use super::evidence::Idea;
use super::inputs::{self, LARGE_K, dish_counts, problem, spelt, with_capacity};
use crate::contest::families::Random;
use crate::judge::run::Outcome;
use crate::problem::Problem;
use std::cmp::Ordering;

/// Inputs for each idea, with a letter for each ticket. They are run with a large K.
const BY_IDEA: [(Idea, &[&str]); 8] = [
    (Idea::OneTicket, &["a", "e"]),
    (Idea::AllDiffer, &["ab", "abc", "ihgfed"]),
    (Idea::Neighbours, &["aa", "aaa", "aabb", "abbbc"]),
    (Idea::Rejoining, &["aba", "abca", "aabaa", "cabad"]),
    (Idea::ThreeParts, &["abaca", "abacada", "aabaacaa"]),
    (Idea::Nesting, &["abcba", "abacdc", "abcdcba"]),
    (Idea::Crossing, &["abab", "ababa", "abcabc", "abcacb"]),
    (Idea::Mixed, &["abcacba", "abcaacba", "abacbdcb", "abcbdadc", "abbcacbca", "abcdacbdab"]),
];

/// K, and the number of tickets of one dish.
#[rustfmt::skip]
const ONE_DISH: [(u64, usize); 14] = [
    (1, 1), (1, 2), (2, 2), (2, 3), (2, 4), (3, 3), (3, 4),
    (2, 5), (3, 7), (8, 9), (16, 16), (16, 17),
    (LARGE_K, LARGE_K as usize), (LARGE_K, LARGE_K as usize + 1),
];

/// K and tickets where one pull joins parts, and is then exactly full.
const FULL_PULLS: [(u64, &str); 4] = [(2, "aba"), (3, "aaba"), (3, "abaa"), (4, "aabaa")];

/// Every input of every idea.
pub fn with_large_k() -> impl Iterator<Item = Problem> {
    BY_IDEA.iter().flat_map(|(_, words)| words.iter().map(|letters| spelt(LARGE_K, letters)))
}

/// The first of those inputs that gets a wrong answer.
pub fn first_wrong_with_large_k(context: &Context) -> Option<Outcome> {
    context.run_each(with_large_k()).find(Outcome::is_wrong_output)
}

/// Whether the program passes every input of this idea.
pub fn has_idea(context: &Context, idea: Idea) -> bool {
    let words = BY_IDEA.iter().filter(|row| row.0 == idea).flat_map(|row| row.1);
    context.first_failure(words.map(|letters| spelt(LARGE_K, letters))).is_none()
}

/// The ideas that the program has, of those that are simpler than `idea`.
pub fn ideas_below(context: &Context, idea: Idea) -> Vec<Idea> {
    let simpler = BY_IDEA.iter().map(|row| row.0).filter(|&other| other < idea);
    simpler.filter(|&other| has_idea(context, other)).collect()
}

/// The hardest idea that a branch needs.
pub fn idea_of(tickets: &[u32]) -> Idea {
    let mut runs = tickets.to_vec();
    runs.dedup();
    let parts: Vec<_> = dish_counts(&runs).collect();
    let split_dishes = parts.iter().filter(|&&count| count > 1).count();
    // Each dish needs only one pull, unless two dishes cross as in `a b a b`.
    let has_crossing = inputs::minutes(&problem(u64::MAX, [&runs])) > parts.len();
    match split_dishes {
        _ if has_crossing && runs.len() > 6 => Idea::Mixed,
        _ if has_crossing => Idea::Crossing,
        2.. => Idea::Nesting,
        1 if parts.iter().any(|&count| count > 2) => Idea::ThreeParts,
        1 => Idea::Rejoining,
        0 if runs.len() < tickets.len() => Idea::Neighbours,
        0 if tickets.len() > 1 => Idea::AllDiffer,
        0 => Idea::OneTicket,
    }
}

pub fn is_right_on_one_dish(context: &Context) -> bool {
    context.first_failure(ONE_DISH.map(|(k, tickets)| problem(k, [vec![1; tickets]]))).is_none()
}

pub fn fills_joined_pulls(context: &Context) -> bool {
    context.first_failure(FULL_PULLS.map(|(k, letters)| spelt(k, letters))).is_none()
}

/// Whether it passes all the inputs in this file.
pub fn is_right_when_small(context: &Context) -> bool {
    context.first_failure(with_large_k()).is_none()
        && is_right_on_one_dish(context)
        && fills_joined_pulls(context)
}

/// Whether the program gives the same answer to the same tickets for every K that was tried.
pub fn answers_ignore_k(context: &Context, failure: &Outcome) -> bool {
    answers_ignore_k_from(1, context, failure)
}

pub fn answers_ignore_k_from(least: u64, context: &Context, failure: &Outcome) -> bool {
    let capacities = [least, least + 1, least + 2, LARGE_K];
    let probes = ["aaaaaaa", "abacadaa", "abcdef", "aabbabccbc"].map(|letters| spelt(1, letters));
    probes.iter().chain([&failure.problem]).all(|tickets| {
        let mut runs = context.run_each(capacities.map(|k| with_capacity(tickets, k)));
        let first = runs.next().and_then(|run| run.answer);
        first.is_some() && runs.all(|run| run.answer == first)
    })
}

/// Whether its answer is between the right ones for the largest K and for K = 1.
pub fn fits_some_k(run: &Outcome) -> bool {
    let [least, most] = [u64::MAX, 1].map(|k| inputs::minutes(&with_capacity(&run.problem, k)));
    (least..=most).any(|minutes| run.answered(minutes))
}

/// Short random inputs with up to 5 dishes. Half of them have a small K.
pub fn random(most_branches: usize) -> Vec<Problem> {
    let random = &mut Random::new(1);
    let any = |index: usize| {
        let capacity = random.within(1..=if index.is_multiple_of(2) { 4 } else { LARGE_K as u32 });
        let branch = |_| {
            let (tickets, dishes) = (random.within(1..=14), random.within(2..=5));
            inputs::random_branch(random, tickets as usize, dishes)
        };
        problem(capacity.into(), (0..=index % most_branches).map(branch))
    };
    (0..60).map(any).collect()
}

/// Whether the example is too low or too high, if no random input is wrong in the other direction.
pub fn direction(context: &Context, example: &Outcome) -> Option<Ordering> {
    let direction = example.direction()?;
    let mut inputs = random(5);
    // One branch says nothing about a mistake that needs several.
    inputs.retain(|input| example.branches() == 1 || input.branches().len() > 1);
    let mut runs = context.run_each(inputs);
    runs.all(|run| run.direction() != Some(direction.reverse())).then_some(direction)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::contest::suite::spell;

    #[test]
    fn each_input_needs_the_idea_that_it_is_listed_under() {
        for (idea, words) in BY_IDEA {
            for letters in words {
                assert_eq!(idea_of(&spell(letters)), idea, "{letters}");
            }
        }
    }
}
