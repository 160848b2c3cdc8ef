//! The contest: its limits, a strict validator, input generators and the test suite.

pub mod families;
pub mod limits;
pub mod suite;
pub mod validate;

use limits::CONTEST;

/// The largest R.
pub const MOST_BRANCHES: usize = CONTEST.branches as usize;
/// The largest K. It cannot matter in a branch of this many tickets.
pub const LARGE_K: u64 = *CONTEST.capacity.end() as u64;

/// The largest N.
pub fn most_tickets() -> usize {
    CONTEST.tickets(LARGE_K as u32) as usize
}

/// What the subtasks are worth together.
pub const TOTAL_POINTS: u32 = 100;
