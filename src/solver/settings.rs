//! The choices that change speed but never the minutes. Tests vary them to force each fast path
//! onto small inputs. Only the route can change which optimal plan is found.

use super::cells::WIDTH;
use fearless_simd::Level;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    /// The bound where it is promising and within a budget, and otherwise the table.
    Quickest,
    /// The bound on every branch, with no budget. The table is still used if there is no witness.
    #[cfg(test)]
    Bound,
    #[cfg(test)]
    Table,
}

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub route: Route,
    /// How many branches are in memory at a time.
    pub block: usize,
    /// The instruction set.
    pub level: Level,
    /// The columns in a strip, at most [`WIDTH`].
    pub width: usize,
    /// Lanes are chosen to hold at least this value.
    pub headroom: u64,
    /// From this many far links for each row, `far` handles them.
    pub far_links: usize,
    /// From this many runs, threads share a branch instead of taking one each. That way only one
    /// large table exists at a time.
    pub shared_runs: usize,
    /// The table cells that make a thread worth its start, about 0.3 ms of work.
    pub cells_per_thread: u64,
    /// The most threads, or `None` to ask the system.
    pub threads: Option<usize>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            route: Route::Quickest,
            block: 1 << 14,
            level: Level::new(),
            width: WIDTH,
            headroom: 0,
            far_links: 32,
            shared_runs: 1024,
            cells_per_thread: 550_000,
            threads: None,
        }
    }
}
