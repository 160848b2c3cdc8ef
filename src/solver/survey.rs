//! A first look at a branch: how much reduction leaves of it.

use super::reduce::reduce;
use crate::error::Error;
use crate::problem::Problem;

/// The size of a branch after reduction. Its runs are not kept: finding them again is quicker
/// than getting fresh memory for those of every branch.
#[derive(Clone, Copy)]
pub struct Survey {
    /// The branch, from 0.
    pub index: usize,
    /// The pulls that reduction makes.
    pub pulls: usize,
    /// The runs that are left, and their tickets.
    pub runs: usize,
    pub tickets: u64,
}

impl Survey {
    pub fn of(problem: &Problem, index: usize) -> Result<Self, Error> {
        let given = problem.branch(index);
        let mut pulls = 0;
        let runs = reduce(index, given, problem.capacity(), |_| pulls += 1)?.len();
        let tickets = given.len() as u64 - pulls as u64 * problem.capacity();
        Ok(Self { index, pulls, runs, tickets })
    }

    /// The branch's minutes if every run is pulled alone.
    pub fn most_minutes(&self) -> usize {
        self.pulls + self.runs
    }
}
