//! A problem for cafe-grader.

use super::layout::add_numbered_tests;
use super::package::Package;
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB, Subtask};
use crate::contest::suite::Suite;

pub fn package(suite: &Suite, statement: Option<Vec<u8>>) -> Package {
    let mut package = Package::default();
    let mut config = format!(
        "time_limit: {CPU_SECONDS}\nmemory_limit: {MEMORY_MIB}\nscore_type: group_min\ntestcases:\n"
    );
    for (Subtask { number, points, .. }, tests) in add_numbered_tests(&mut package, suite, "") {
        for test in tests {
            // Unless the test's name is quoted, the importer silently loses its group.
            let fields = format!("group: {number}, group_name: \"{number}\", weight: {points}");
            config += &format!("  \"{test}\": {{{fields}}}\n");
        }
    }
    package.add("config.yml", config);
    if let Some(pdf) = statement {
        package.add("statement.pdf", pdf);
    }
    package
}
