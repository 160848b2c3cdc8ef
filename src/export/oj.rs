//! One flat folder for online-judge-tools.

use super::package::Package;
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB};
use crate::contest::suite::{Case, Suite};

pub fn package(suite: &Suite) -> Package {
    let mut package = Package::default();
    let mut add = |prefix: &str, cases: &[Case]| {
        for case in cases {
            let stem = format!("{prefix}-{}", case.name);
            package.add_case(format!("{stem}.in"), format!("{stem}.out"), case);
        }
    };
    // The tool has no file for limits or scores, so they are written out for the coach.
    let mut readme = format!(
        "Tests for Carte (TOI16). In this folder, run:\n\n    \
         oj test -d . --tle {CPU_SECONDS} --mle {MEMORY_MIB} -c COMMAND\n\n\
         A subtask scores only if all of its tests pass:\n\n"
    );
    add("sample", &suite.samples);
    for (subtask, cases) in &suite.subtasks {
        add(&format!("subtask{}", subtask.number), cases);
        readme += &format!("    subtask{}-*  {} points\n", subtask.number, subtask.points);
    }
    package.add("README", readme);
    package
}
