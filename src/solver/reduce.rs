//! Makes the pulls that need no thought, and leaves runs.
//!
//! Pulling K neighbouring tickets of one dish never loses, and the tickets of a run never gain
//! from parting. `docs/algorithm.md` proves both.

use crate::error::{Error, MAX_RUNS};
use crate::problem::Problem;

/// Neighbouring tickets of one dish, fewer than the capacity.
#[derive(Clone, Copy)]
pub struct Run {
    pub dish: u32,
    pub weight: u32,
}

/// The size of a branch after reduction. Its runs are not kept: finding them again is quicker
/// than getting fresh memory for those of every branch.
#[derive(Clone, Copy)]
pub struct Spike {
    /// The branch, from 0.
    pub index: usize,
    /// The pulls already made.
    pub pulls: usize,
    pub runs: usize,
    pub tickets: u64,
}

impl Spike {
    /// The branch's minutes if every run is pulled alone.
    pub fn most_minutes(&self) -> usize {
        self.pulls + self.runs
    }
}

/// The pulls that reduction makes in every branch, and the spikes that it does not clear.
pub fn survey(problem: &Problem) -> Result<(Vec<usize>, Vec<Spike>), Error> {
    let (mut all_pulls, mut spikes) = (Vec::new(), Vec::new());
    for (index, tickets) in problem.branches().enumerate() {
        let mut pulls = 0;
        let runs = reduce(tickets, problem.capacity(), |_| pulls += 1).len();
        if runs > MAX_RUNS {
            return Err(Error::TooManyRuns { branch: index + 1, runs });
        }
        all_pulls.push(pulls);
        if runs > 0 {
            let tickets = tickets.len() as u64 - pulls as u64 * problem.capacity();
            spikes.push(Spike { index, pulls, runs, tickets });
        }
    }
    Ok((all_pulls, spikes))
}

/// The runs of a branch. `pulled` hears the index of each ticket that completes a full pull.
pub fn reduce(tickets: &[u32], capacity: u64, mut pulled: impl FnMut(usize)) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::with_capacity(tickets.len().min(MAX_RUNS));
    for (index, &dish) in tickets.iter().enumerate() {
        let weight = match runs.last_mut() {
            // A run too heavy to count goes on as a second one, which the table can join again.
            Some(top) if top.dish == dish && top.weight != u32::MAX => {
                top.weight += 1;
                top.weight
            }
            _ => {
                runs.push(Run { dish, weight: 1 });
                1
            }
        };
        if u64::from(weight) == capacity {
            runs.pop();
            pulled(index);
        }
    }
    runs
}
