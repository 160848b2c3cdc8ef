//! `carte judge`. The tests marked as ignored are slow, and `.ci/run` runs them.

mod building;
mod class;
mod findings;
mod page;
mod retry;
mod student;
#[cfg(unix)]
mod unix;
mod verdicts;
#[cfg(windows)]
mod windows;
