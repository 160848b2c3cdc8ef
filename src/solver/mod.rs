//! The exact solver: reduce → shape → bound, or else table → pulls.
//!
//! `docs/algorithm.md` explains the method, and `ARCHITECTURE.md` the files.

mod blocks;
mod bound;
mod branches;
mod cells;
mod far;
mod goal;
mod kernel;
mod lane;
mod packed;
mod progress;
mod pulls;
mod reduce;
mod settings;
mod shape;
mod strip;
mod survey;
mod table;
#[cfg(test)]
mod tests;
mod threads;
mod trace;

use crate::error::Error;
use crate::memory;
use crate::problem::Problem;
use crate::schedule::Pull;
pub(crate) use goal::{Answer, Goal};
pub(crate) use progress::Listener;

/// The task's answer: the minutes of the slowest branch, or 0 if there are no branches.
///
/// A branch of n runs over σ dishes takes at most O(n³/σ) time and O(n²/σ) memory, whatever the
/// capacity, and often only O(n²) time.
/// Large problems use up to 16 threads, but no more than the cores that the process may use.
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
    Ok(solve(problem, &Goal::SLOWEST, &|_, _| {})?.slowest)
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
    let answer = solve(problem, &Goal::EACH, &|_, _| {})?;
    let mut each = Vec::new();
    memory::clear_for(&mut each, problem.branches().len())
        .map_err(|refused| refused.in_branch(0))?;
    each.extend(answer.each.iter());
    Ok(each)
}

/// For every branch, the fewest pulls that clear it, in an order in which they can be made.
///
/// A pull's tickets ascend. The same problem gives the same plan on any processor and threads,
/// though a later release may choose another. It takes at most about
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

pub(crate) fn solve(problem: &Problem, goal: &Goal, listener: Listener) -> Result<Answer, Error> {
    blocks::solve(problem, goal, &settings::Settings::default(), listener)
}
