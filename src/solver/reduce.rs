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

/// What is left of a branch that still has tickets.
#[derive(Clone, Copy)]
pub struct Spike<'a> {
    /// The branch, from 0.
    pub index: usize,
    /// The pulls already made.
    pub pulls: usize,
    pub runs: &'a [Run],
}

impl Spike<'_> {
    /// The branch's minutes if every run is pulled alone.
    pub fn most_minutes(&self) -> usize {
        self.pulls + self.runs.len()
    }
}

/// Every branch of a problem after reduction.
pub struct Reduced {
    /// The pulls made so far in each branch.
    pub pulls: Vec<usize>,
    runs: Vec<Run>,
    /// Where each branch ends in `runs`.
    ends: Vec<usize>,
}

impl Reduced {
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        let (mut pulls, mut runs, mut ends) = (Vec::new(), Vec::new(), Vec::new());
        for (branch, tickets) in (1..).zip(problem.branches()) {
            let (start, mut made) = (runs.len(), 0);
            reduce(tickets, problem.capacity(), &mut runs, |_| made += 1);
            if runs.len() - start > MAX_RUNS {
                return Err(Error::TooManyRuns { branch, runs: runs.len() - start });
            }
            pulls.push(made);
            ends.push(runs.len());
        }
        Ok(Self { pulls, runs, ends })
    }

    pub fn spikes(&self) -> impl Iterator<Item = Spike<'_>> {
        let starts = [0].iter().chain(&self.ends);
        let runs = starts.zip(&self.ends).map(|(&start, &end)| &self.runs[start..end]);
        let spikes =
            runs.enumerate().map(|(index, runs)| Spike { index, pulls: self.pulls[index], runs });
        spikes.filter(|spike| !spike.runs.is_empty())
    }
}

/// Appends a branch's runs to `runs`, which serves as the stack. `pulled` hears the index of each
/// ticket that completes a full pull.
pub fn reduce(tickets: &[u32], capacity: u64, runs: &mut Vec<Run>, mut pulled: impl FnMut(usize)) {
    let floor = runs.len();
    for (index, &dish) in tickets.iter().enumerate() {
        let weight = match runs[floor..].last_mut() {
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
}
