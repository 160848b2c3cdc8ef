//! How an example is made smaller, and which failure the report starts with.

use super::fake::{Fake, ends};
use super::student::Mistake::*;
use super::student::{longest, parsed, run, student};
use crate::judge::process::{Crash, End};
use crate::judge::run::Verdict;
use std::time::Duration;

#[test]
fn a_slow_program_gets_the_same_finding_with_a_larger_example() {
    let with_time = |time_of_a_run| {
        let mut fake = student(&[Last]);
        fake.time_of_a_run = time_of_a_run;
        fake.gets(&["wrong_branch"], &[]);
        fake.diagnosis().failure.unwrap().outcome
    };
    let smallest = with_time(Duration::from_millis(1));
    assert_eq!(smallest.problem.to_string(), "2 1\n2\n1 1\n1\n1\n");
    assert!(with_time(Duration::from_secs(9)).tickets() > smallest.tickets());
}

#[test]
fn a_crash_that_no_finding_explains_is_shown_if_it_comes_first() {
    // The samples have more than three tickets in a branch, and they come first.
    let crashes_on_samples = Fake::new(|input, setup| {
        if longest(input) > 3 && input.split_whitespace().nth(1) != Some("1") {
            ends(End::Crashed(Crash::ACCESS_VIOLATION), "")
        } else {
            run(&[IgnoresK], input, setup)
        }
    });
    let diagnosis = crashes_on_samples.diagnosis();
    let example = diagnosis.findings[0].example.as_ref().unwrap();
    assert_eq!(example.verdict(), Verdict::WrongAnswer);
    let shown = diagnosis.failure.unwrap().outcome;
    assert_eq!(shown.verdict(), Verdict::RunTimeError);
    assert_eq!(shown.problem.to_string(), "1 2\n4\n1 1 1 1\n");
}

#[test]
fn the_first_failure_is_explained_first_and_a_limit_last() {
    // Subtask 2 starts with K = 16, and subtask 4 with K = 6.
    let program = Fake::new(|input, setup| match parsed(input).capacity() {
        16 => ends(End::Exited(101), "thread 'main' panicked at a.cpp:5:9:\nno dish"),
        6 => ends(End::OverMemory, ""),
        _ => run(&[OneTooMany], input, setup),
    });
    program.gets(&["wrong_without_k", "uncaught_error", "too_much_memory"], &[]);
}
