//! Turns the groups of a branch's runs into pulls.

use super::reduce::reduce;
use crate::error::{Error, MAX_RUNS};
use crate::problem::Problem;
use crate::schedule::Pull;

/// For each run, the next run of its group.
pub type Groups = [Option<usize>];

/// The most memory that a plan keeps, with what the allocator adds to each pull.
pub fn bytes_kept(tickets: usize, pulls: usize) -> usize {
    tickets.saturating_mul(8).saturating_add(pulls.saturating_mul(64))
}

/// The most memory that `make` needs besides, while it works.
pub fn bytes_passing(tickets: usize) -> usize {
    tickets.saturating_mul(12).saturating_add(100 * tickets.min(MAX_RUNS))
}

/// The pulls of the branch at `index`, in an order in which they can be made.
pub fn make(
    problem: &Problem,
    index: usize,
    groups: &Groups,
    minutes: usize,
) -> Result<Vec<Pull>, Error> {
    let tickets = problem.branch(index);
    let full = usize::try_from(problem.capacity()).unwrap_or(usize::MAX);
    let mut pulls = Vec::with_capacity(minutes);
    // Pulls the last `count` tickets of a list, K at a time.
    let mut pull_last = |list: &mut Vec<usize>, count: usize| {
        let kept = list.len() - count;
        let pull = |taken: &[usize]| Pull { dish: tickets[taken[0] - 1], tickets: taken.to_vec() };
        pulls.extend(list[kept..].chunks(full).map(pull));
        list.truncate(kept);
    };

    // The full pulls of the reduction come first.
    let mut left = Vec::with_capacity(tickets.len());
    let mut seen = 0;
    let runs = reduce(index, tickets, problem.capacity(), |place| {
        left.extend(seen + 1..=place + 1);
        seen = place + 1;
        pull_last(&mut left, full);
    })?;
    left.extend(seen + 1..=tickets.len());

    // Then each group, on reaching its last run: by then all that was nested in it is gone.
    let mut passed = Vec::with_capacity(left.len());
    let mut left = left.into_iter();
    let mut carried = vec![0; runs.len()];
    for (l, (run, next)) in runs.iter().zip(groups).enumerate() {
        passed.extend(left.by_ref().take(run.weight as usize));
        let size = carried[l] + run.weight as usize;
        match *next {
            Some(k) => carried[k] = size,
            None => pull_last(&mut passed, size),
        }
    }
    Ok(pulls)
}
