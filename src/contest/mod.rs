//! The contest: its limits, a strict validator, input generators and the test suite.

pub mod families;
pub mod limits;
pub mod suite;
pub mod validate;
