//! An exact solver for the olympiad task Carte (TOI16).

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod error;
mod input;
mod problem;
mod solver;

pub use error::{Error, FormatError, MAX_INPUT_BYTES, MAX_RUNS};
pub use input::{Input, read};
pub use problem::Problem;
pub use solver::{each_minutes, minutes};
