//! The exact solver: reduce → shape → table → kernel. `docs/algorithm.md` explains it.

mod kernel;
mod lane;
mod reduce;
mod shape;
mod strip;
mod table;

use crate::error::Error;
use crate::problem::Problem;
use lane::Lane;
use reduce::Reduced;
use shape::{Scale, Shape};
use table::{Memory, Table};

/// The task's answer.
pub fn minutes(problem: &Problem) -> Result<usize, Error> {
    Ok(each_minutes(problem)?.into_iter().max().unwrap_or(0))
}

/// Every branch's minutes.
pub fn each_minutes(problem: &Problem) -> Result<Vec<usize>, Error> {
    let reduced = Reduced::new(problem)?;
    let capacity = problem.capacity();
    let values = reduced
        .spikes()
        .map(|spike| Scale::new(spike.runs, capacity).minute * spike.runs.len() as u64);
    match values.max().unwrap_or(0) {
        ..0xFFFF => solve::<u16>(&reduced, capacity),
        0xFFFF..0xFFFF_FFFF => solve::<u32>(&reduced, capacity),
        _ => solve::<u64>(&reduced, capacity),
    }
}

fn solve<L: Lane>(reduced: &Reduced, capacity: u64) -> Result<Vec<usize>, Error> {
    let mut minutes = reduced.pulls.clone();
    let mut memory = Memory::<L>::new();
    for spike in reduced.spikes() {
        let shape = Shape::new(spike.runs, capacity, strip::WIDTH);
        let table = Table::fill(&shape, &mut memory, fearless_simd::Level::new())
            .map_err(|refused| Error::OutOfMemory { branch: spike.index + 1, bytes: refused.0 })?;
        minutes[spike.index] += table.minutes();
    }
    Ok(minutes)
}
