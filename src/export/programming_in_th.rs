//! A task for the grader of programming.in.th.

use super::layout::{TASK_ID, add_numbered_tests};
use super::package::Package;
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB};
use crate::contest::suite::Suite;

pub fn package(suite: &Suite) -> Package {
    let mut package = Package::default();
    let mut manifest = format!(
        "task_id: {TASK_ID}\ntime_limit: {CPU_SECONDS}\nmemory_limit: {MEMORY_MIB}\n\
         checker: lcmp\ngrouper: min\ngroups:\n"
    );
    for (subtask, tests) in add_numbered_tests(&mut package, suite, "testcases/") {
        manifest += &format!("  - full_score: {}\n    tests: {}\n", subtask.points, tests.count());
    }
    package.add("manifest.yaml", manifest);
    package
}
