//! The steps of judging, in order: build, run the tests, shrink a failure, look for its cause.

use super::batch::{Batch, FailedTest, Tally};
use super::build::{Request, Solution};
use super::crew::Crew;
use super::error::JudgeError;
use super::examples;
use super::findings::{self, Finding, Inquiry};
use super::process::{self, Limits};
use super::reading::Reading;
use super::trial::Rig;
use super::workspace::Workspace;
use crate::contest::limits::Subtask;
use crate::contest::suite::{self, Case, Suite};
use crate::error::{Error, counted};
use crate::memory;
use crate::problem::Problem;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::thread;
use std::time::Duration;

const SHRINKING_TIME: Duration = Duration::from_secs(4);
/// Stress tests are made this many at a time, as there may be any number of them.
const STRESS_ROUND: usize = 256;

static SUITE: LazyLock<Suite> = LazyLock::new(Suite::generate);

pub enum Submission {
    Source {
        path: PathBuf,
        compiler: Option<PathBuf>,
        flags: Vec<OsString>,
    },
    /// A program and its arguments. There is at least one word.
    Command(Vec<OsString>),
}

/// Which tests to run.
pub enum Scope {
    Suite,
    Subtask(&'static Subtask),
    Inputs(Vec<Case>),
}

#[derive(Clone, Copy)]
pub struct Stress {
    pub cases: u32,
    pub seed: u64,
}

pub struct Options {
    pub cpu: Duration,
    pub memory_mib: u32,
    /// The most tests at once, or `None` for one on each core.
    pub jobs: Option<usize>,
    pub scope: Scope,
    pub stress: Option<Stress>,
}

pub struct Judgement {
    pub tallies: Vec<Tally>,
    /// Out of 100, if the whole suite was run.
    pub score: Option<u32>,
    pub stress: Option<Stress>,
    /// The failure to show, if there was any, and then at most one with another reason.
    pub failures: Vec<FailedTest>,
    pub findings: Vec<Finding>,
    /// What the user should know of how the tests were run.
    pub notes: Vec<String>,
}

/// Whether one of the user's own inputs can be solved, and judged in the memory that there is.
pub fn check_input(problem: &Problem) -> Result<(), Error> {
    crate::minutes(problem)?;
    // The judge copies an input several times, and a report in JSON holds its whole plan.
    const BYTES_PER_NUMBER: usize = 1_200;
    let numbers: usize = problem.branches().map(|tickets| 1 + tickets.len()).sum();
    let room = memory::ensure(numbers.saturating_mul(BYTES_PER_NUMBER));
    room.map_err(|_| Error::Io(std::io::ErrorKind::OutOfMemory.into()))
}

/// `tell` hears notes before the tests start, and `progress` the tests done and the tests in all.
pub fn judge(
    submission: &Submission,
    options: &Options,
    tell: &dyn Fn(&str),
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Judgement, JudgeError> {
    // The suite is made while the compiler works. If the thread is refused, it is made when needed.
    let _ = thread::Builder::new().spawn(|| LazyLock::force(&SUITE));
    let workspace = Workspace::new()?;
    let memory_bytes = u64::from(options.memory_mib) << 20;
    let solution = match submission {
        Submission::Command(words) => Solution::from_command(&workspace, words.clone()),
        Submission::Source { path, compiler, flags } => {
            let compiler = compiler.as_deref();
            let request =
                Request { source: path, compiler, flags, stack_bytes: memory_bytes, tell };
            Solution::build(&workspace, &request)?
        }
    };
    stack_note(memory_bytes).iter().for_each(|note| tell(note));
    let jobs = jobs(options.jobs, memory_bytes, tell);

    let limits =
        Limits { stack_bytes: Some(memory_bytes), ..Limits::new(options.cpu, memory_bytes) };
    let rig = Rig { program: &solution.program, limits, reading: Reading::Exact };
    let mut crew = Crew::new(rig, jobs);
    let batches = batches(&options.scope);
    let fixed: usize = batches.iter().map(|batch| batch.cases.len()).sum();
    let total = fixed as u64 + options.stress.map_or(0, |stress| u64::from(stress.cases));
    progress(0, total);
    let mut tallies = crew.tally(&batches, &|done| progress(done as u64, total))?;
    if let Some(stress) = options.stress {
        let progress = |done| progress((fixed + done) as u64, total);
        tallies.push(run_stress(&mut crew, stress, &progress)?);
    }
    progress(total, total);

    let is_scored = matches!(options.scope, Scope::Suite);
    let failed: Vec<_> = tallies.iter().filter_map(|tally| tally.failed.clone()).collect();
    let example = examples::first(rig, &failed, SHRINKING_TIME);
    let mut inquiry = Inquiry::new(&solution, rig, &SUITE, &batches, crew.jobs, is_scored);
    let (failures, findings) = match example {
        Some(example) => findings::explain(inquiry, example, failed),
        None => (Vec::new(), findings::on_other_judges(&mut inquiry, &tallies)),
    };
    let score = is_scored.then(|| tallies.iter().map(Tally::score).sum());
    let notes = notes(&crew, &tallies);
    Ok(Judgement { tallies, score, stress: options.stress, failures, findings, notes })
}

fn stack_note(memory_bytes: u64) -> Option<String> {
    let largest = process::largest_stack();
    let advice = if cfg!(unix) {
        "raise it with \"ulimit -Hs unlimited\" if the system allows, or make large arrays global"
    } else {
        "make large arrays global"
    };
    (largest < memory_bytes).then(|| {
        format!(
            "the stack is limited to {} MiB here, below the memory limit, so deep recursion or a \
             large local array may crash; {advice}",
            largest >> 20
        )
    })
}

/// As many as were asked for, if their memory limits fit the machine together.
fn jobs(asked: Option<usize>, memory_bytes: u64, tell: &dyn Fn(&str)) -> usize {
    let wanted = asked.unwrap_or_else(|| thread::available_parallelism().map_or(1, usize::from));
    let fitting = process::available_memory().map_or(u64::MAX, |free| free / memory_bytes);
    let jobs = fitting.clamp(1, wanted as u64) as usize;
    if asked.is_some() && jobs < wanted {
        tell(&format!("running {} at a time, as the memory holds no more", counted(jobs, "test")));
    }
    jobs
}

fn batches(scope: &Scope) -> Vec<Batch> {
    match scope {
        Scope::Suite => Batch::all(&SUITE),
        Scope::Subtask(wanted) => {
            let is_wanted =
                |batch: &Batch| batch.subtask.is_some_and(|s| s.number == wanted.number);
            Batch::all(&SUITE).into_iter().filter(is_wanted).collect()
        }
        Scope::Inputs(cases) => {
            let alone = |case: &Case| Batch {
                name: case.name.clone(),
                subtask: None,
                cases: vec![case.clone()],
            };
            cases.iter().map(alone).collect()
        }
    }
}

fn run_stress(
    crew: &mut Crew,
    stress: Stress,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Tally, JudgeError> {
    let mut cases = suite::stress(stress.seed).take(stress.cases as usize);
    let mut round = [Batch { name: "stress".into(), subtask: None, cases: Vec::new() }];
    let mut tally = Tally { tests: stress.cases as usize, ..Tally::new(&round[0]) };
    while tally.failed.is_none() && tally.passed < tally.tests {
        round[0].cases = cases.by_ref().take(STRESS_ROUND).collect();
        let trials = crew.run(&round, &|done| progress(tally.passed + done))?.swap_remove(0);
        tally.add(&round[0].cases, trials);
    }
    Ok(tally)
}

fn notes(crew: &Crew, tallies: &[Tally]) -> Vec<String> {
    let mut notes = Vec::new();
    if crew.has_seen_interference {
        let note = "a test failed beside another and ended differently alone, so all were run \
                    again one at a time; the command may be writing a file, or be unstable";
        notes.push(note.into());
    }
    if tallies.iter().all(|tally| tally.usage.cpu.is_none()) {
        notes.push("this system reports no CPU time, so the time limit went by the clock".into());
    }
    notes
}
