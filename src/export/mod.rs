//! The suite as a package for another judge. `docs/export.md` has each layout.

pub mod cms;
pub mod kattis;
pub mod oj;
mod package;
pub mod programming_in_th;

use crate::contest::limits::{CONTEST, Subtask};
use crate::contest::suite::{Case, Suite};
pub use package::Package;

/// The name that online judges know the task by.
const TASK_ID: &str = "toi16_carte";

/// For judges with no place for samples. They join the last subtask, which any input fits, so
/// that the groups keep the statement's numbers.
fn groups_with_samples(suite: &Suite) -> Vec<(&'static Subtask, Vec<&Case>)> {
    let groups = suite.subtasks.iter().map(|(subtask, cases)| {
        let samples = suite.samples.iter().filter(|_| subtask.number == CONTEST.number);
        (*subtask, samples.chain(cases).collect())
    });
    groups.collect()
}
