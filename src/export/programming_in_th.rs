//! A task for the grader of programming.in.th.

use super::{Package, TASK_ID, groups_with_samples};
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB};
use crate::contest::suite::Suite;

pub fn package(suite: &Suite) -> Package {
    let mut package = Package::default();
    let mut manifest = format!(
        "task_id: {TASK_ID}\ntime_limit: {CPU_SECONDS}\nmemory_limit: {MEMORY_MIB}\n\
         checker: lcmp\ngrouper: min\ngroups:\n"
    );
    let mut test = 0;
    for (subtask, cases) in groups_with_samples(suite) {
        manifest += &format!("  - full_score: {}\n    tests: {}\n", subtask.points, cases.len());
        for case in cases {
            test += 1;
            package.add_case(format!("testcases/{test}.in"), format!("testcases/{test}.sol"), case);
        }
    }
    package.add("manifest.yaml", manifest);
    package
}
