//! Runs a solution on tests, scores it, and says what is wrong with it. It is no sandbox.

mod batch;
mod build;
mod crew;
mod error;
mod examples;
mod findings;
mod judgement;
#[cfg(windows)]
pub mod pause;
mod process;
mod program;
mod quote;
mod reading;
pub mod report;
mod shrink;
mod trial;
mod workspace;

pub use error::JudgeError;
pub use examples::is_within_limits;
pub use judgement::{Judgement, Options, Scope, Stress, Submission, check_input, judge};
