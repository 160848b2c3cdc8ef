//! An exact solver for the olympiad task Carte (TOI16).
//!
//! In each branch of a restaurant, order tickets sit in a row on a spike. A pull takes a minute
//! and removes up to K neighbouring tickets of one dish, after which the tickets on either side
//! are neighbours. How many minutes does the slowest branch need?
//!
//! ```
//! let problem = carte::read("1 4\n6\n1 1 2 1 1 1\n".as_bytes())?.problem;
//! assert_eq!(carte::minutes(&problem)?, 3);
//!
//! for (tickets, pulls) in problem.branches().zip(carte::plan(&problem)?) {
//!     carte::replay(problem.capacity(), tickets, &pulls)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! No function panics, whatever it is given. The default feature `cli` builds the command line;
//! turn it off to leave out that code and its dependencies.

#[cfg(feature = "cli")]
mod class;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "cli")]
mod contest;
mod error;
#[cfg(feature = "cli")]
mod export;
mod input;
#[cfg(feature = "cli")]
mod judge;
mod memory;
mod problem;
#[cfg(feature = "cli")]
mod render;
mod schedule;
mod solver;

pub use error::{Error, FormatError, MAX_INPUT_BYTES, MAX_RUNS};
pub use input::{Input, read};
pub use problem::Problem;
pub use schedule::{Fault, IllegalPlan, Pull, replay};
pub use solver::{each_minutes, minutes, plan};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;
