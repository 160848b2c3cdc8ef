//! Runs a solution on tests, scores it, and says what is wrong with it. It is no sandbox.
//!
//! The folders follow the flow: `source` → `compile` → `run` → `findings` → `wording` → `report`.
//! `process` serves those that start programs. `judgement` has the steps in order.

pub mod class;
mod compile;
mod error;
mod findings;
mod judgement;
mod options;
mod process;
pub mod report;
mod run;
pub mod source;
pub mod wording;

pub use compile::BuildOptions;
pub use error::Note;
pub use findings::is_within_limits;
pub use judgement::{Event, Judge, Judged};
pub use options::{Options, Scope, Stress, Submission, check_input};
#[cfg(windows)]
pub use process::shell::stand_in_for_the_shell;
