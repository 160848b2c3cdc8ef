//! Plans for people and for scripts. `docs/plans.md` describes each format.

pub mod json;
pub mod quote;
pub mod svg;
pub mod text;

use crate::error::{Error, counted};
use crate::memory;
use crate::problem::Problem;
use crate::schedule::Pull;
use crate::solver::{self, Goal, Listener};
use std::ops::Range;

/// Memory for the output buffers.
const OUTPUT_BYTES: usize = 100 << 10;

/// The plans of some neighbouring branches of a problem.
pub struct Plans<'a> {
    problem: &'a Problem,
    /// The answer to the whole problem.
    minutes: usize,
    indices: Range<usize>,
    pulls: Vec<Vec<Pull>>,
}

struct Branch<'a> {
    number: usize,
    tickets: &'a [u32],
    pulls: &'a [Pull],
    is_slowest: bool,
}

impl<'a> Plans<'a> {
    pub fn new(
        problem: &'a Problem,
        indices: Range<usize>,
        listener: Listener,
    ) -> Result<Self, Error> {
        let answer = solver::solve(problem, &Goal::plans(indices.clone()), listener)?;
        // Each format draws one branch at a time. The picture needs the most memory for that.
        let drawing = |(index, pulls): (usize, &Vec<Pull>)| {
            (32 * problem.branch(index).len() + 200 * pulls.len(), index)
        };
        if let Some((bytes, index)) = indices.clone().zip(&answer.plans).map(drawing).max() {
            memory::ensure(bytes + OUTPUT_BYTES).map_err(|refused| refused.in_branch(index))?;
        }
        Ok(Self { problem, minutes: answer.slowest, indices, pulls: answer.plans })
    }

    fn branches(&self) -> impl Iterator<Item = Branch<'_>> {
        self.indices.clone().zip(&self.pulls).map(|(index, pulls)| Branch {
            number: index + 1,
            tickets: self.problem.branch(index),
            pulls,
            is_slowest: pulls.len() == self.minutes,
        })
    }

    fn heading(&self) -> String {
        format!("Answer: {} with K = {}", counted(self.minutes, "minute"), self.problem.capacity())
    }
}

impl Branch<'_> {
    fn heading(&self) -> String {
        let mark = if self.is_slowest { " (slowest)" } else { "" };
        format!("Branch {}: {}{mark}", self.number, counted(self.pulls.len(), "minute"))
    }

    /// The digits of its largest dish number.
    fn dish_digits(&self) -> usize {
        digits(self.tickets.iter().max().map_or(0, |&dish| dish as usize))
    }
}

fn digits(number: usize) -> usize {
    number.max(1).ilog10() as usize + 1
}
