//! The tests of a problem for OTOG.

use super::layout::add_numbered_tests;
use super::package::Package;
use crate::contest::TOTAL_POINTS;
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB, SUBTASKS, Subtask};
use crate::contest::suite::Suite;
use serde_json::{Map, json};

/// OTOG stores a letter for each test and two brackets for each subtask in 255 characters. Its
/// grader dies on a result that is longer.
pub const MOST_TESTS: usize = 255 - 2 * SUBTASKS.len();

pub fn package(suite: &Suite) -> Package {
    let mut package = Package::default();
    let mut subtasks = Map::new();
    for (Subtask { number, points, .. }, tests) in add_numbered_tests(&mut package, suite, "") {
        let case = format!("{}-{}", tests.start(), tests.end());
        let subtask = json!({"case": case, "group": true, "score": points});
        subtasks.insert(format!("subtask {number}"), subtask);
    }
    package.add("subtask.json", format!("{:#}\n", json!({"version": 1.0, "data": subtasks})));
    package
}

/// The package has no place for these.
pub fn settings(suite: &Suite) -> String {
    format!(
        "in the problem's settings, enter {CPU_SECONDS} s, {MEMORY_MIB} MB, {} tests and \
         {TOTAL_POINTS} points",
        suite.count()
    )
}
