//! The exact solver: reduce → shape → table and kernel → trace. `docs/algorithm.md` explains it.

mod branches;
mod far;
mod kernel;
mod lane;
mod progress;
mod reduce;
mod settings;
mod shape;
mod strip;
mod table;
#[cfg(test)]
mod tests;
mod threads;
mod trace;

use crate::error::Error;
use crate::problem::Problem;
use crate::schedule::Pull;
pub(crate) use progress::Listener;
use std::ops::Range;

/// The task's answer: the minutes of the slowest branch, or 0 if there are no branches.
///
/// A branch of n runs over σ dishes takes O(n³/σ) time and O(n²/σ) memory, whatever the capacity.
/// Large problems use several threads, at most `RAYON_NUM_THREADS` if that is set.
///
/// ```
/// let problem = carte::Problem::new(2, [vec![1, 2, 1], vec![4; 5]])?;
/// assert_eq!(carte::minutes(&problem)?, 3);
/// # Ok::<(), carte::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::TooManyRuns`], before any branch is solved, or [`Error::OutOfMemory`].
pub fn minutes(problem: &Problem) -> Result<usize, Error> {
    Ok(solve(problem, &Goal::SLOWEST, &|_, _| {})?.slowest())
}

/// The minutes of every branch. Slower than [`minutes`], which can skip branches.
///
/// ```
/// let problem = carte::Problem::new(2, [vec![1, 2, 1], vec![], vec![4; 5]])?;
/// assert_eq!(carte::each_minutes(&problem)?, [2, 0, 3]);
/// # Ok::<(), carte::Error>(())
/// ```
///
/// # Errors
///
/// As for [`minutes`].
pub fn each_minutes(problem: &Problem) -> Result<Vec<usize>, Error> {
    Ok(solve(problem, &Goal::EACH, &|_, _| {})?.minutes)
}

/// For every branch, the fewest pulls that clear it, in an order in which they can be made.
///
/// A pull's tickets ascend. The same problem always gives the same plan. It takes at most about
/// twice the time of [`each_minutes`].
///
/// ```
/// use carte::Pull;
///
/// let plans = carte::plan(&carte::Problem::new(2, [[1, 2, 1]])?)?;
/// assert_eq!(
///     plans[0],
///     [Pull { dish: 2, tickets: vec![2] }, Pull { dish: 1, tickets: vec![1, 3] }]
/// );
/// # Ok::<(), carte::Error>(())
/// ```
///
/// # Errors
///
/// As for [`minutes`].
pub fn plan(problem: &Problem) -> Result<Vec<Vec<Pull>>, Error> {
    Ok(solve(problem, &Goal::plans(0..problem.branches().len()), &|_, _| {})?.plans)
}

/// What is wanted besides the minutes of the slowest branch.
pub(crate) struct Goal {
    /// The minutes of every branch.
    each: bool,
    /// The plans of the branches with these indices.
    plans: Range<usize>,
}

impl Goal {
    pub const SLOWEST: Self = Self::plans(0..0);
    pub const EACH: Self = Self { each: true, plans: 0..0 };

    pub const fn plans(plans: Range<usize>) -> Self {
        Self { each: false, plans }
    }
}

pub(crate) struct Solution {
    /// Of every branch, but too low for one that was skipped.
    pub minutes: Vec<usize>,
    /// Of the branches that the goal names.
    pub plans: Vec<Vec<Pull>>,
}

impl Solution {
    pub fn slowest(&self) -> usize {
        self.minutes.iter().copied().max().unwrap_or(0)
    }
}

pub(crate) fn solve(problem: &Problem, goal: &Goal, listener: Listener) -> Result<Solution, Error> {
    branches::solve(problem, goal, &settings::Settings::default(), listener)
}
