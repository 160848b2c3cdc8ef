//! A closure in the place of a program, for the scheduler's tests.
//!
//! Test n has n tickets, and its answer is n. The time limit is one second.

use crate::contest::suite::Case;
use crate::judge::error::JudgeError;
use crate::judge::process::{Cancel, End, Execution, Limits, NEVER, Usage};
use crate::judge::run::scheduler::{Scheduler, Testable};
use crate::judge::run::{Convention, GroupName, GroupResult, TestGroup, Verdict};
use crate::problem::Problem;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

/// How the scheduler has run a test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Usual,
    Alone,
}

#[derive(Default)]
struct Log {
    started: Mutex<Vec<(usize, Way)>>,
    recorded: AtomicUsize,
}

/// What the closure knows about the run that it must give.
pub struct Run<'a> {
    pub test: usize,
    pub way: Way,
    /// How often this test has run before.
    pub earlier: usize,
    pub cancel: Cancel<'a>,
    limits: Limits,
    log: &'a Log,
}

impl Run<'_> {
    pub fn wait_for(&self, test: usize, way: Way) {
        wait_until(|| self.log.started.lock().unwrap().contains(&(test, way)));
    }

    /// How many runs the scheduler has told its listener about.
    pub fn recorded(&self) -> usize {
        self.log.recorded.load(SeqCst)
    }

    pub fn wait_to_be_cancelled(&self) -> Execution {
        wait_until(self.cancel);
        Execution { end: End::Cancelled, is_stopped: true, ..Execution::default() }
    }

    /// It prints the right answer after this many milliseconds, unless it is stopped.
    pub fn takes(&self, milliseconds: u64) -> Execution {
        let longest = self.limits.longest_cpu().as_millis() as u64;
        let cpu = Duration::from_millis(milliseconds.min(longest));
        Execution {
            end: if milliseconds > 1_000 { End::OverTime } else { End::Exited(0) },
            is_stopped: milliseconds > longest,
            usage: Usage { cpu: Some(cpu), ..Usage::default() },
            stdout: self.test.to_string().into(),
            ..Execution::default()
        }
    }

    pub fn is_wrong_if(&self, is_wrong: bool) -> Execution {
        let right = self.takes(1);
        if is_wrong { Execution { stdout: "0".into(), ..right } } else { right }
    }

    /// It prints the right answer after it has slept for this long, unless it is stopped.
    pub fn sleeps(&self, milliseconds: u64) -> Execution {
        if Duration::from_millis(milliseconds) <= self.limits.longest_sleep() {
            return self.takes(1);
        }
        Execution { end: End::Asleep, is_stopped: true, ..self.takes(1) }
    }
}

/// If the scheduler is wrong, this fails the test, and does not let it hang.
pub fn wait_until(is_done: impl Fn() -> bool) {
    let start = Instant::now();
    while !is_done() {
        assert!(start.elapsed() < Duration::from_secs(30), "the scheduler never got there");
        std::thread::yield_now();
    }
}

struct Fake<'a, F> {
    behave: F,
    setup: Setup<'a>,
    log: Log,
}

impl<F: Fn(Run) -> Execution + Sync> Testable for Fake<'_, F> {
    fn run(&self, input: &str, limits: Limits, cancel: Cancel) -> Result<Execution, JudgeError> {
        let test = input.lines().nth(1).unwrap().parse().unwrap();
        let way = if limits.is_alone { Way::Alone } else { Way::Usual };
        let mut log = self.log.started.lock().unwrap();
        let earlier = log.iter().filter(|run| run.0 == test).count();
        log.push((test, way));
        drop(log);
        if self.setup.cannot_start == Some(test) {
            return Err(JudgeError::System(std::io::ErrorKind::Other.into()));
        }
        Ok((self.behave)(Run { test, way, earlier, cancel, limits, log: &self.log }))
    }

    fn has_own_folder(&self) -> bool {
        self.setup.has_own_folder
    }
}

#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub jobs: usize,
    pub shares_machine: bool,
    pub has_own_folder: bool,
    /// The test for which the program gives an error.
    pub cannot_start: Option<usize>,
    pub cancel: Cancel<'a>,
}

pub const ONE_JOB: Setup = Setup {
    jobs: 1,
    shares_machine: false,
    has_own_folder: true,
    cannot_start: None,
    cancel: NEVER,
};
pub const TWO_JOBS: Setup = Setup { jobs: 2, ..ONE_JOB };
/// Other solutions may slow its runs, but its own runs come in a fixed order.
pub const IN_A_CLASS: Setup = Setup { shares_machine: true, ..ONE_JOB };

pub struct Ran {
    /// It is empty after an error.
    pub results: Vec<GroupResult>,
    /// Every run, in the order of their starts.
    pub log: Vec<(usize, Way)>,
    pub jobs: usize,
}

impl Ran {
    /// For each group, how many tests have passed, and its verdict.
    pub fn verdicts(&self) -> Vec<(usize, Verdict)> {
        self.results.iter().map(|result| (result.passed, result.verdict())).collect()
    }

    pub fn tests(&self) -> Vec<usize> {
        self.log.iter().map(|run| run.0).collect()
    }

    pub fn ways_of(&self, test: usize) -> Vec<Way> {
        self.log.iter().filter(|run| run.0 == test).map(|run| run.1).collect()
    }
}

impl Setup<'_> {
    /// `groups` has the numbers of each group's tests.
    pub fn judge(self, groups: &[&[usize]], behave: impl Fn(Run) -> Execution + Sync) -> Ran {
        let case = |&n: &usize| Case {
            name: n.to_string(),
            problem: Problem::new(1, [vec![1; n]]).unwrap(),
        };
        let cases: Vec<Vec<_>> =
            groups.iter().map(|tests| tests.iter().map(case).collect()).collect();
        let groups: Vec<_> =
            cases.iter().map(|cases| TestGroup { name: GroupName::Stress, cases }).collect();
        let fake = Fake { behave, setup: self, log: Log::default() };
        let mut scheduler = Scheduler {
            program: &fake,
            limits: Limits { cpu: Duration::from_secs(1), ..Limits::default() },
            convention: Convention::default(),
            jobs: self.jobs,
            shares_machine: self.shares_machine,
            cancel: self.cancel,
        };
        let listener = |_: &[GroupResult]| {
            fake.log.recorded.fetch_add(1, SeqCst);
        };
        let results = scheduler.judge(&groups, GroupResult::for_each(&groups), &listener);
        let jobs = scheduler.jobs;
        Ran {
            results: results.unwrap_or_default(),
            jobs,
            log: fake.log.started.into_inner().unwrap(),
        }
    }
}
