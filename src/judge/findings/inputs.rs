//! The inputs that checks are made of. All are within the contest's limits.

pub use crate::contest::LARGE_K;
use crate::contest::families::{Family, Random, Size};
use crate::contest::limits::CONTEST;
pub use crate::contest::suite::SMALL;
use crate::contest::suite::spell;
use crate::contest::validate::validate;
use crate::problem::Problem;
use std::collections::BTreeMap;

/// The largest dish that has one digit. A check uses dish 10 only to see if that is misread.
pub const DISHES: u32 = 9;

pub fn problem(capacity: u64, branches: impl IntoIterator<Item = impl AsRef<[u32]>>) -> Problem {
    Problem::new(capacity, branches).expect(SMALL)
}

/// From a letter for each ticket and a word for each branch.
pub fn spelt(capacity: u64, words: &str) -> Problem {
    problem(capacity, words.split(' ').map(spell))
}

pub fn with_capacity(old: &Problem, capacity: u64) -> Problem {
    problem(capacity, old.branches())
}

pub fn minutes(problem: &Problem) -> usize {
    crate::minutes(problem).expect(SMALL)
}

/// Whether K is so large that one pull could take all the tickets of any dish.
pub fn is_k_large(problem: &Problem) -> bool {
    let fits =
        |tickets: &[u32]| dish_counts(tickets).all(|count| count as u64 <= problem.capacity());
    problem.branches().all(fits)
}

/// How many tickets each dish has.
pub fn dish_counts(tickets: &[u32]) -> impl Iterator<Item = usize> {
    let mut counts = BTreeMap::new();
    for dish in tickets {
        *counts.entry(dish).or_insert(0) += 1;
    }
    counts.into_values()
}

/// Whether a solution must be able to solve it.
pub fn is_within_limits(problem: &Problem) -> bool {
    validate(problem.to_string().as_bytes(), CONTEST).is_ok()
}

pub fn random_branch(random: &mut Random, tickets: usize, dishes: u32) -> Vec<u32> {
    Family::Random.branch(random, Size { tickets: tickets as u32, dishes, capacity: 1 })
}

/// An input that even a faulty method solves, whose branches take these minutes, from 1 to 9.
///
/// K never matters, and each dish is one run. Every branch ends on the dish that the next starts
/// with, so tickets that are left over from one branch do not simply add to the next.
pub fn easy(minutes: &[u32]) -> Problem {
    let mut dish = DISHES;
    let branch = |&minutes: &u32| {
        let mut tickets = vec![dish; 3];
        for _ in 1..minutes {
            dish = dish % DISHES + 1;
            tickets.push(dish);
        }
        tickets
    };
    problem(20, minutes.iter().map(branch))
}

/// Like [`easy`], but each branch starts with a new dish, and each run is one ticket.
///
/// A mistake that looks like another in one of the two layouts does not look like it in both.
pub fn easy_with_new_dishes(minutes: &[u32]) -> Problem {
    let mut dishes = (1..=DISHES).cycle();
    problem(
        20,
        minutes.iter().map(|&count| dishes.by_ref().take(count as usize).collect::<Vec<_>>()),
    )
}

/// One simple branch of this many tickets. It has a few runs, and a last ticket of a new dish.
pub fn plain(tickets: usize) -> Problem {
    let runs = (0..tickets - 1).map(|place| 1 + (place * 8 / tickets) as u32);
    problem(LARGE_K, [runs.chain([DISHES]).collect::<Vec<_>>()])
}
