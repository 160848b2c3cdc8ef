//! A task in the `italy_yaml` format of CMS.

use super::layout::{TASK_ID, subtasks_with_samples};
use super::package::Package;
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB};
use crate::contest::suite::Suite;

/// Without it, CMS imports a task only if it is told to skip statements.
pub const STATEMENT: &str = "statement/statement.pdf";

pub fn package(suite: &Suite, statement: Option<Vec<u8>>) -> Package {
    let mut package = Package::default();
    let mut tests = 0;
    let mut scores = String::new();
    for (subtask, cases) in subtasks_with_samples(suite) {
        scores += &format!("  - [{}, {}]\n", subtask.points, cases.len());
        for case in cases {
            package.add_case(
                format!("input/input{tests}.txt"),
                format!("output/output{tests}.txt"),
                case,
            );
            tests += 1;
        }
    }
    // Unless `infile` and `outfile` are empty, solutions must use files instead of streams.
    let task = format!(
        r#"name: {TASK_ID}
title: Carte
primary_language: th
time_limit: {CPU_SECONDS}
memory_limit: {MEMORY_MIB}
infile: ""
outfile: ""
n_input: {tests}
public_testcases: all
token_mode: disabled
score_mode: max_subtask
score_type: GroupMin
score_type_parameters:
{scores}"#
    );
    package.add("task.yaml", task);
    match statement {
        Some(pdf) => package.add(STATEMENT, pdf),
        None => package.add_folder("statement"),
    }
    package
}
