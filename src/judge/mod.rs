//! Runs a solution on tests, scores it, and says what is wrong with it.
//!
//! Start with `steps`, which has the steps in order.
//! The folders follow the steps: `source` → `compile` → `run` → `findings` → `wording` → `report`.
//! `process` starts programs for them.

pub mod compile;
pub mod error;
pub mod events;
// In `findings` and `wording`, a new value of an enum must not fall into a `_` arm unnoticed.
#[cfg_attr(not(test), warn(clippy::wildcard_enum_match_arm))]
pub mod findings;
mod inherited_limits;
pub mod judgement;
pub mod options;
pub mod process;
pub mod report;
pub mod run;
mod run_tests;
mod score_note;
pub mod source;
pub mod steps;
pub mod threads;
#[cfg_attr(not(test), warn(clippy::wildcard_enum_match_arm))]
pub mod wording;

pub use compile::BuildOptions;
pub use error::JudgeError;
pub use events::{Event, Note};
pub use findings::is_within_limits;
pub use judgement::Judged;
pub use options::{Options, Scope, Stress, Submission, check_input};
#[cfg(windows)]
pub use process::shell::is_started_as_the_shell;
pub use process::{Runner, act_as_the_test_program};
pub use steps::Judge;
