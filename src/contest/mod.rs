//! The contest: its limits, a strict validator, input generators and the test suite.

pub mod families;
pub mod limits;
pub mod suite;
pub mod validate;

/// What the subtasks are worth together.
pub const TOTAL_POINTS: u32 = 100;
