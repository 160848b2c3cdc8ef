//! What the layouts of several judges have in common.

use super::package::Package;
use crate::contest::limits::{CONTEST, Subtask};
use crate::contest::suite::{Case, Suite};
use std::ops::RangeInclusive;

/// The name that online judges know the task by.
pub const TASK_ID: &str = "toi16_carte";

/// For judges with no place for samples.
/// The samples join the last subtask, because any input fits it. So the subtasks keep their order.
pub fn subtasks_with_samples(suite: &Suite) -> Vec<(&'static Subtask, Vec<&Case>)> {
    let subtasks = suite.subtasks.iter().map(|(subtask, cases)| {
        let samples = if subtask.number == CONTEST.number { &suite.samples[..] } else { &[] };
        (*subtask, samples.iter().chain(cases).collect())
    });
    subtasks.collect()
}

/// Adds `1.in`, `1.sol` and so on after `prefix`, and gives the numbers of each subtask's tests.
pub fn add_numbered_tests(
    package: &mut Package,
    suite: &Suite,
    prefix: &str,
) -> Vec<(&'static Subtask, RangeInclusive<usize>)> {
    let mut numbers = Vec::new();
    let mut test = 0;
    for (subtask, cases) in subtasks_with_samples(suite) {
        numbers.push((subtask, test + 1..=test + cases.len()));
        for case in cases {
            test += 1;
            package.add_case(format!("{prefix}{test}.in"), format!("{prefix}{test}.sol"), case);
        }
    }
    numbers
}
