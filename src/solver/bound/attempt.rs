//! When the second route is tried, and how much it may spend.

use super::joins::Joins;
use super::witness::Search;
use crate::memory::Refused;
use crate::solver::pulls::Groups;
use crate::solver::settings::Route;
use crate::solver::shape::Shape;

/// With fewer links for each run than this, the table is about as quick as the bound. So a random
/// contest branch with 7 dishes or more goes to the table, because many links survive the bound.
const LINKS_PER_RUN: usize = 24;

/// From this many runs, the attempt is first made on one part in `PILOT_PART`.
const PILOT_RUNS: usize = 512;
const PILOT_PART: usize = 6;

/// Its memory is reused for each branch.
#[derive(Default)]
pub struct Memory {
    joins: Joins,
    search: Search,
}

/// Minutes are those after reduction.
pub enum Attempt<'a> {
    /// These groups are optimal, and take this many minutes.
    Met(usize, &'a Groups),
    /// No witness was found, but some groups take this many minutes. If another branch takes as
    /// long, this one needs no table.
    AtMost(usize),
    GaveUp,
}

pub fn is_promising(shape: &Shape) -> bool {
    match shape.settings.route {
        Route::Quickest => shape.all_links() >= LINKS_PER_RUN * shape.runs(),
        #[cfg(test)]
        forced => forced == Route::Bound,
    }
}

/// The outcome depends on the branch alone, unless memory is refused.
/// It is `AtMost` only if the caller `wants_ceiling`.
pub fn attempt<'a>(shape: &Shape, memory: &'a mut Memory, wants_ceiling: bool) -> Attempt<'a> {
    run(shape, memory, wants_ceiling).unwrap_or(Attempt::GaveUp)
}

fn run<'a>(
    shape: &Shape,
    memory: &'a mut Memory,
    wants_ceiling: bool,
) -> Result<Attempt<'a>, Refused> {
    let runs = shape.runs();
    let budget = Budget::of(shape);
    if runs >= PILOT_RUNS && !pilot(shape, memory, &budget)? {
        return Ok(Attempt::GaveUp);
    }
    let Memory { joins, search } = memory;
    if !joins.fill(shape, runs, budget.links)? {
        return Ok(Attempt::GaveUp);
    }
    if search.run(shape, joins, runs, shape.scale.minute, budget.choices)? {
        return Ok(Attempt::Met(runs - joins.of(0, runs), search.groups()));
    }
    // With no limit on a group the search never turns back. Its groups are legal too, if the large
    // ones get several pulls.
    if wants_ceiling && search.run(shape, joins, runs, u64::MAX, budget.choices)? {
        return Ok(Attempt::AtMost(search.minutes(shape)?));
    }
    Ok(Attempt::GaveUp)
}

/// Whether the first part of the branch has a witness.
/// If K limits pulls all along a branch, this finds that out cheaply.
/// Two long runs at the ends of a part can make it fail by chance, so two lengths are tried.
fn pilot(shape: &Shape, memory: &mut Memory, budget: &Budget) -> Result<bool, Refused> {
    let runs = shape.runs() / PILOT_PART;
    if !memory.joins.fill(shape, runs, budget.links / PILOT_PART)? {
        return Ok(false);
    }
    let mut search = |runs| {
        memory.search.run(
            shape,
            &memory.joins,
            runs,
            shape.scale.minute,
            budget.choices / PILOT_PART,
        )
    };
    Ok(search(runs)? || search(runs - 1)?)
}

/// What an attempt may spend. A failed attempt then adds only about a tenth to the table's time.
struct Budget {
    /// Links applied to a row of a strip.
    links: usize,
    /// Choices that the search looks at.
    choices: usize,
}

impl Budget {
    fn of(shape: &Shape) -> Self {
        if shape.settings.route != Route::Quickest {
            return Self { links: usize::MAX, choices: usize::MAX };
        }
        // The table applies each link to the strips from its end on: a third of them on average.
        let runs = shape.runs();
        let table = shape.all_links().saturating_mul(runs / 3 + 32) / 64;
        // A search that never turns back still looks at about two choices for each run.
        Self { links: 4 * runs + table / 24, choices: 4 * runs + table / 200 }
    }
}
