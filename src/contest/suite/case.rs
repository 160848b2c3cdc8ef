//! One test, built so that the branch that matters is the one that shows in the output.

use crate::contest::families::{Family, Random, Size};
use crate::contest::limits::Subtask;
use crate::problem::Problem;
use clap::ValueEnum;

#[derive(Clone)]
pub struct Case {
    pub name: String,
    pub problem: Problem,
}

impl Case {
    /// The expected output.
    pub fn answer(&self) -> usize {
        crate::minutes(&self.problem).expect(SMALL)
    }
}

pub const SMALL: &str = "a problem within the contest's limits can be built and solved";

pub fn minutes(capacity: u32, tickets: &[u32]) -> usize {
    Problem::new(capacity.into(), [tickets]).and_then(|one| crate::minutes(&one)).expect(SMALL)
}

/// A branch from a letter for each ticket, where `a` is dish 1.
pub fn spell(letters: &str) -> Vec<u32> {
    letters.bytes().map(|letter| u32::from(letter - b'a') + 1).collect()
}

/// Whether a wok that held one more would save time.
pub fn binds(capacity: u32, tickets: &[u32]) -> bool {
    minutes(capacity + 1, tickets) < minutes(capacity, tickets)
}

/// How many branches there are, and which of them is the slowest.
#[derive(Clone, Copy)]
pub struct Setting {
    pub branches: u32,
    /// From 1.
    pub place: u32,
    /// The most tickets in the others.
    pub tickets: u32,
}

impl Setting {
    pub fn any(random: &mut Random, subtask: &Subtask, capacity: u32) -> Self {
        let branches = random.within(1..=subtask.branches);
        let anywhere = random.within(1..=branches);
        let place = *random.pick(&[1, branches, anywhere]);
        Self { branches, place, tickets: subtask.tickets(capacity) }
    }
}

/// Puts `slowest` among branches that are all faster, if any branch can be.
///
/// The other branches are only a little faster, and many have more tickets or more runs.
/// So the test also catches a program that is too high on one of them, or guesses which to solve.
pub fn hide(random: &mut Random, slowest: &[u32], size: Size, setting: Setting) -> Problem {
    let bar = minutes(size.capacity, slowest);
    let branch = |place| {
        if place == setting.place {
            return slowest.to_vec();
        }
        let family = *random.pick(Family::value_variants());
        let any = random.within(1..=setting.tickets);
        let tickets = *random.pick(&[any, setting.tickets]);
        let mut other = family.branch(random, Size { tickets, ..size });
        while other.len() > 1 && minutes(size.capacity, &other) >= bar {
            other.truncate(other.len() * 7 / 8);
        }
        other
    };
    Problem::new(size.capacity.into(), (1..=setting.branches).map(branch)).expect(SMALL)
}

/// Makes many branches of a family, and gives the one that is easiest to get wrong.
///
/// Most short branches are solved by any method. The choice prefers those whose answer changes
/// with K, and then those where pulls from several runs save the most.
pub fn trickiest(random: &mut Random, family: Family, size: Size) -> Vec<u32> {
    let k = size.capacity;
    let trickiness = |tickets: &Vec<u32>| {
        let exact = minutes(k, tickets);
        let runs = tickets.chunk_by(|a, b| a == b);
        let run_by_run: usize = runs.map(|run| run.len().div_ceil(k as usize)).sum();
        let binds = binds(k, tickets);
        let is_filled = k > 1 && minutes(k - 1, tickets) > exact;
        (binds && run_by_run > exact, binds, is_filled, run_by_run - exact)
    };
    let tries = (2_000 / size.tickets).min(100);
    let branches = (0..tries).map(|_| family.branch(random, size));
    branches.max_by_key(trickiness).expect("there is at least one try")
}
