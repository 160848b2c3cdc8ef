//! The scheduler, with a closure in the place of a program.

use super::*;
use crate::contest::suite::Case;
use crate::judge::process::{NEVER, Usage};
use crate::judge::run::GroupName;
use std::time::Duration;

/// A test's number, how often it has run before, and whether it runs alone.
#[derive(Clone, Copy)]
struct Run {
    test: usize,
    earlier: usize,
    is_alone: bool,
}

struct Fake<F> {
    behave: F,
    has_own_folder: bool,
    /// The number of the test in each run so far.
    log: Mutex<Vec<usize>>,
}

impl<F: Fn(Run) -> Execution + Sync> Testable for Fake<F> {
    fn run(&self, input: &str, limits: Limits, _: Cancel) -> Result<Execution, JudgeError> {
        // Test n has n tickets, and its answer is n.
        let test = input.lines().nth(1).unwrap().parse().unwrap();
        let mut log = self.log.lock().unwrap();
        let earlier = log.iter().filter(|&&other| other == test).count();
        log.push(test);
        drop(log);
        Ok((self.behave)(Run { test, earlier, is_alone: limits.is_alone }))
    }

    fn has_own_folder(&self) -> bool {
        self.has_own_folder
    }
}

/// A run that prints `answer` after this many milliseconds. The limit is one second.
fn answers(answer: usize, milliseconds: u64) -> Execution {
    Execution {
        end: if milliseconds > 1_000 { End::OverTime } else { End::Exited(0) },
        usage: Usage { cpu: Some(Duration::from_millis(milliseconds)), ..Usage::default() },
        stdout: answer.to_string().into(),
        ..Execution::default()
    }
}

struct Ran {
    result: GroupResult,
    log: Vec<usize>,
    jobs: usize,
}

fn judge(
    tests: usize,
    jobs: usize,
    has_own_folder: bool,
    behave: impl Fn(Run) -> Execution + Sync,
) -> Ran {
    let case =
        |n: usize| Case { name: n.to_string(), problem: Problem::new(1, [vec![1; n]]).unwrap() };
    let cases: Vec<_> = (1..=tests).map(case).collect();
    let groups = [TestGroup { name: GroupName::Stress, cases: &cases }];
    let fake = Fake { behave, has_own_folder, log: Mutex::default() };
    let mut scheduler = Scheduler {
        program: &fake,
        limits: Limits { cpu: Duration::from_secs(1), ..Limits::default() },
        convention: Convention::default(),
        jobs,
        shares_machine: false,
        cancel: NEVER,
    };
    let results = scheduler.judge(&groups, GroupResult::for_each(&groups), &|_| {});
    let result = results.ok().unwrap().remove(0);
    Ran { result, jobs: scheduler.jobs, log: fake.log.into_inner().unwrap() }
}

#[test]
fn no_test_runs_after_a_failure() {
    let ran = judge(9, 1, true, |run| answers(if run.test == 3 { 0 } else { run.test }, 1));
    assert_eq!((ran.result.passed, ran.log), (2, vec![1, 2, 3]));
}

#[test]
fn the_first_failure_in_order_counts_even_if_a_later_one_ends_first() {
    let (later_has_run, wait) = std::sync::mpsc::channel();
    let wait = Mutex::new(wait);
    let ran = judge(2, 2, true, |run| {
        match run.test {
            1 => wait.lock().unwrap().recv().unwrap(),
            _ => later_has_run.send(()).unwrap(),
        }
        answers(0, 1)
    });
    assert_eq!(ran.result.failed.unwrap().test, "1");
}

#[test]
fn a_test_that_is_slow_only_beside_others_passes() {
    let ran = judge(4, 2, true, |run| {
        answers(run.test, if run.test == 2 && !run.is_alone { 1_900 } else { 500 })
    });
    assert_eq!((ran.result.passed, ran.jobs), (4, 2));
}

#[test]
fn a_close_time_gets_three_runs_and_the_best_counts() {
    for jobs in [1, 2] {
        for (times, runs, best) in [
            ([1_100, 1_200, 990], 3, 990),
            ([1_100, 950, 1], 2, 950),
            ([1_200, 1_050, 1_600], 3, 1_050),
            ([1_010, 1_240, 1_100], 3, 1_010),
        ] {
            let ran = judge(2, jobs, true, |run| {
                answers(run.test, if run.test == 2 { times[run.earlier] } else { 1 })
            });
            assert_eq!(ran.log.iter().filter(|&&test| test == 2).count(), runs, "{times:?}");
            assert_eq!(ran.result.usage.cpu, Some(Duration::from_millis(best)), "{times:?}");
            assert_eq!(ran.result.failed.is_none(), best <= 1_000, "{times:?}");
        }
    }
}

#[test]
fn a_time_far_over_the_limit_is_not_tried_again() {
    assert_eq!(judge(1, 1, true, |run| answers(run.test, 1_300)).log, [1]);
}

#[test]
fn tests_that_disturb_each_other_all_run_again_one_at_a_time() {
    let ran = judge(4, 2, false, |run| {
        answers(if run.test == 3 && run.earlier == 0 { 0 } else { run.test }, 1)
    });
    assert_eq!((ran.result.passed, ran.jobs), (4, 1));
    assert!(ran.log.ends_with(&[1, 2, 3, 4]) && ran.log.len() > 4, "{:?}", ran.log);
}
