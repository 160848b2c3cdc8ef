//! No report shows a failing input that fits a subtask which the program has passed.

use super::programs::compiler;
use super::student::kinds;
use crate::support::*;
use serde_json::{Value, json};

const FOLDERS: [&str; 4] = ["tests/data/programs", "tests/data/styles", "solutions", "benches"];
/// These are right, and only use up time in every test.
const WAITING: [&str; 2] = ["held-at-first.cpp", "just-under-the-limit.cpp"];

/// The failing input, and the example of each finding.
fn failing_inputs(report: &Value) -> Vec<String> {
    let findings = report["findings"].as_array().unwrap().iter();
    let examples = findings.filter_map(|finding| example_in(finding["message"].as_str()?));
    report["failure"]["input"].as_str().map(String::from).into_iter().chain(examples).collect()
}

/// Reads words such as "With K = 2 and the tickets [1 1] and [2], the answer is 1."
fn example_in(message: &str) -> Option<String> {
    let (before, after) = message.split_once(" and the tickets [")?;
    let (_, capacity) = before.rsplit_once("K = ")?;
    let (branches, _) = after.split_once(", the answer")?;
    let lines = |text: &str| {
        let (tickets, _) = text.split_once(']').unwrap();
        format!("{}\n{tickets}\n", tickets.split(' ').count())
    };
    let branches: Vec<_> = branches.split('[').map(lines).collect();
    Some(format!("{} {capacity}\n{}", branches.len(), branches.concat()))
}

/// The subtasks that the program has passed, though it fails an input within their limits.
fn unearned_subtasks(report: &Value) -> Vec<u64> {
    let inputs = failing_inputs(report);
    let fits_one = |subtask: &u64| {
        let validate = |input| carte(&format!("validate --subtask {subtask}")).feed(input);
        inputs.iter().any(|input| validate(input).status == Some(0))
    };
    let groups = report["groups"].as_array().unwrap().iter();
    let passed = groups.filter(|group| group["verdict"] == "accepted");
    passed.filter_map(|group| group["subtask"].as_u64()).filter(fits_one).collect()
}

#[test]
fn an_input_in_a_passed_subtask_is_noticed() {
    let report = json!({
        "groups": ([1, 2, 3, 4].map(|number| json!({"subtask": number, "verdict": "accepted"}))),
        "findings": [{"message": "With K = 3 and the tickets [1 3] and [2], the answer is 2."}],
        "failure": {"input": "1 9\n1\n3\n"},
    });
    assert_eq!(unearned_subtasks(&report), [1, 4]);
}

#[test]
#[ignore = "slow"]
fn every_program_fails_each_subtask_that_its_failing_inputs_fit() {
    let (mut wrong, mut failing) = (String::new(), 0);
    for path in FOLDERS.into_iter().flat_map(files) {
        let name = path.to_str().unwrap();
        let is_rust_of_ours = name.starts_with("benches") && name.ends_with(".rs");
        let is_skipped = name.ends_with(".h") || WAITING.iter().any(|end| name.ends_with(end));
        if is_rust_of_ours || is_skipped || !has_tool(compiler(name), name) {
            continue;
        }
        let ran = carte("judge --format json --time-limit 0.5").arg(&path).run();
        if ran.err.contains("does not compile") {
            continue;
        }
        let report = ran.json();
        // Such a program may pass a subtask by chance.
        if kinds(&report).contains(&"unstable") {
            continue;
        }
        failing += usize::from(!report["failure"].is_null());
        let unearned = unearned_subtasks(&report);
        if !unearned.is_empty() {
            wrong += &format!("{name} passes {unearned:?}: {:?}\n", failing_inputs(&report));
        }
    }
    assert!(wrong.is_empty() && failing > 0, "{wrong}");
}
