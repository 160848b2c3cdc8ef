//! Runs a solution on the suite, scores it, and shrinks what breaks it. It is no sandbox.

mod process;
mod program;
mod quote;
pub mod report;
mod shrink;
mod trial;

use crate::contest::limits::Subtask;
use crate::contest::suite::{self, Case, Suite};
use process::Limits;
pub use program::Program;
use shrink::Try;
use std::time::{Duration, Instant};
use trial::{Trial, Verdict};

const SHRINKING_TIME: Duration = Duration::from_secs(4);

#[derive(Clone, Copy)]
pub struct Stress {
    pub cases: u32,
    pub seed: u64,
}

pub struct Options {
    pub cpu: Duration,
    pub memory_mib: u32,
    pub stress: Option<Stress>,
}

pub struct Judgement {
    groups: Vec<Group>,
    stress: Option<Stress>,
    /// The failure to show, if there was any.
    failure: Option<Failure>,
}

/// How a solution did on the samples, a subtask or the stress cases.
struct Group {
    name: String,
    subtask: Option<&'static Subtask>,
    tests: usize,
    passed: usize,
    cpu: Duration,
    memory_bytes: u64,
    /// The name of the test that it stopped at, and its verdict.
    failed: Option<(String, Verdict)>,
}

struct Failure {
    group: String,
    test: String,
    trial: Trial,
    is_shrunk: bool,
}

impl Group {
    fn verdict(&self) -> Verdict {
        self.failed.as_ref().map_or(Verdict::Accepted, |&(_, verdict)| verdict)
    }

    fn points(&self) -> u32 {
        self.subtask.map_or(0, |subtask| subtask.points)
    }

    fn score(&self) -> u32 {
        if self.failed.is_none() { self.points() } else { 0 }
    }
}

impl Judgement {
    /// The smallest input found that breaks the solution.
    pub fn failing_input(&self) -> Option<String> {
        self.failure.as_ref().map(|failure| failure.trial.problem.to_string())
    }
}

/// `progress` hears the tests done and the tests in all. An error means that there is no verdict.
pub fn judge(
    program: &Program,
    options: &Options,
    progress: impl Fn(u64, u64),
) -> Result<Judgement, String> {
    let limits = Limits {
        cpu: options.cpu,
        wall: 2 * options.cpu + Duration::from_secs(1),
        memory_bytes: u64::from(options.memory_mib) << 20,
    };
    let batches = batches(options.stress);
    let total = batches.iter().map(|(group, _)| group.tests as u64).sum();
    let (mut groups, mut failures, mut done) = (Vec::new(), Vec::new(), 0);
    for (mut group, cases) in batches {
        for case in cases {
            progress(done + group.passed as u64, total);
            let trial = Trial::new(program, case.problem, limits)?;
            group.cpu = group.cpu.max(trial.run.cpu);
            group.memory_bytes = group.memory_bytes.max(trial.run.memory_bytes);
            if trial.verdict() != Verdict::Accepted {
                group.failed = Some((case.name.clone(), trial.verdict()));
                let (group, test) = (group.name.clone(), case.name);
                failures.push(Failure { group, test, trial, is_shrunk: false });
                break;
            }
            group.passed += 1;
        }
        done += group.tests as u64;
        groups.push(group);
    }
    progress(total, total);

    let mut failure = failures.into_iter().min_by_key(|failure| !can_shrink(&failure.trial));
    if let Some(failure) = failure.as_mut().filter(|failure| can_shrink(&failure.trial)) {
        make_smaller(failure, program, limits)?;
    }
    Ok(Judgement { groups, stress: options.stress, failure })
}

type Cases = Box<dyn Iterator<Item = Case>>;

/// The groups, not run yet, with their tests.
fn batches(stress: Option<Stress>) -> Vec<(Group, Cases)> {
    let group = |name: &str, subtask, tests| {
        let (name, cpu) = (name.to_owned(), Duration::ZERO);
        Group { name, subtask, tests, passed: 0, cpu, memory_bytes: 0, failed: None }
    };
    let fixed = |name: &str, subtask, cases: Vec<Case>| -> (_, Cases) {
        (group(name, subtask, cases.len()), Box::new(cases.into_iter()))
    };
    let suite = Suite::generate();
    let mut all = vec![fixed("samples", None, suite.samples)];
    for (subtask, cases) in suite.subtasks {
        all.push(fixed(&format!("subtask {}", subtask.number), Some(subtask), cases));
    }
    if let Some(Stress { cases, seed }) = stress {
        let cases = cases as usize;
        all.push((group("stress", None, cases), Box::new(suite::stress(seed).take(cases))));
    }
    all
}

/// A smaller input would not pass a limit, or would take too long to tell.
fn can_shrink(trial: &Trial) -> bool {
    matches!(trial.verdict(), Verdict::WrongAnswer | Verdict::RunTimeError)
}

/// Keeps the verdict, and the hint if there is one, so that it ends at the same mistake.
fn make_smaller(failure: &mut Failure, program: &Program, limits: Limits) -> Result<(), String> {
    let deadline = Instant::now() + SHRINKING_TIME;
    let (verdict, hint) = (failure.trial.verdict(), failure.trial.hint());
    let mut error = Ok(());
    shrink::shrink(&failure.trial.problem.clone(), |problem| {
        let Some(left) = deadline.checked_duration_since(Instant::now()) else { return Try::Stop };
        match Trial::new(program, problem, Limits { wall: limits.wall.min(left), ..limits }) {
            Ok(trial) if trial.verdict() == verdict && (hint.is_none() || trial.hint() == hint) => {
                (failure.trial, failure.is_shrunk) = (trial, true);
                Try::Fails
            }
            Ok(_) => Try::Passes,
            Err(cause) => {
                error = Err(cause);
                Try::Stop
            }
        }
    });
    error
}
