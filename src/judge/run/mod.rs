//! Runs a program on tests, and gives their verdicts.

mod convention;
mod group;
mod outcome;
mod scheduler;

pub use convention::{Convention, InputLayout, OutputFormat, numbers};
pub use group::{FailedTest, GroupName, GroupResult, TestGroup, total_score};
pub use outcome::{Outcome, TINY, Verdict, is_close, tickets};
pub use scheduler::{Listener, Scheduler};
