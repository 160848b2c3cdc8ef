//! Runs a solution on tests, scores it, and says what is wrong with it. It is not a sandbox.
//!
//! Start with `judgement`, which has the steps in order.
//! The folders follow the steps: `source` → `compile` → `run` → `findings` → `wording` → `report`.
//! `process` starts programs for them, and `class` takes the steps for many sources.

pub mod class;
mod compile;
mod error;
mod findings;
mod judged;
mod judgement;
mod note;
mod options;
mod process;
mod remarks;
pub mod report;
mod run;
pub mod source;
mod testing;
pub mod wording;

pub use compile::BuildOptions;
pub use error::JudgeError;
pub use findings::is_within_limits;
pub use judged::{Event, Judged};
pub use judgement::Judge;
pub use note::Note;
pub use options::{Options, Scope, Stress, Submission, check_input};
pub use process::Runner;
#[cfg(windows)]
pub use process::shell::stand_in_for_the_shell;
