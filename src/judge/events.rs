//! What the judge tells the user while it works. This is plain data.

use super::error::OtherStandard;
use super::run::GroupResult;
use std::path::PathBuf;

/// What is happening now, for a user who is waiting.
pub enum Event<'a> {
    Note(Note),
    Building,
    /// The tests that are done or not needed, and the number of all tests.
    Testing(usize, usize),
    /// Each group comes once, in order.
    Judged(&'a GroupResult),
    Diagnosing,
}

/// Receives the events.
pub type Tell<'a> = &'a (dyn Fn(Event) + Sync);

/// What the user should know about how the judging goes.
#[derive(Clone, PartialEq)]
pub enum Note {
    /// The compiler that was found.
    Using(PathBuf),
    Standard(OtherStandard),
    /// The largest stack that the system allows, in MiB.
    SmallStack(u64),
    /// How many tests fit in the memory at once.
    FewerJobs(usize),
    /// A test failed while another was running, and gave a different result when it ran alone.
    Interference,
    NoCpuTime,
    /// This computer cannot confine the one source that is judged.
    NotConfined,
}
