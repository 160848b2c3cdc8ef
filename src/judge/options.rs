//! What is to be judged, and on which tests.

use super::compile::BuildOptions;
use super::error::JudgeError;
use super::events::Note;
use super::process::{self, Limits};
use super::run::{GroupName, TestGroup};
use super::source::{OwnFiles, SourcePath, Sources};
use crate::contest::limits::Subtask;
use crate::contest::suite::{self, Case, Suite};
use crate::error::Error;
use crate::memory;
use crate::problem::Problem;
use std::ffi::OsString;
use std::sync::{LazyLock, OnceLock};
use std::time::Duration;
use std::{slice, thread};

pub(super) static SUITE: LazyLock<Suite> = LazyLock::new(Suite::generate);

pub enum Submission {
    Source(SourcePath),
    /// A program and its arguments. There is at least one word.
    Command(Vec<OsString>),
}

impl Submission {
    pub fn sources(&self, own: &dyn OwnFiles) -> Result<Sources, JudgeError> {
        match self {
            Self::Command(words) => Ok(Sources::of_command(words)),
            Self::Source(path) => {
                Sources::read(path, own).map_err(|cause| JudgeError::unreadable(&path.shown, cause))
            }
        }
    }
}

/// Which tests to run.
pub enum Scope {
    Suite,
    /// Its tests are made when they are first needed.
    Subtask(&'static Subtask, OnceLock<Vec<Case>>),
    Inputs(Vec<Case>),
}

#[derive(Clone, Copy)]
pub struct Stress {
    pub cases: u32,
    pub seed: u64,
}

pub struct Options {
    pub build: BuildOptions,
    /// Whether sources are confined, if this computer can do that.
    pub wants_confinement: bool,
    pub cpu: Duration,
    pub memory_mib: u32,
    /// The most tests at once, or `None` for one on each core.
    pub jobs: Option<usize>,
    pub scope: Scope,
    pub stress: Option<Stress>,
    /// Whether the report will show a failing input. If not, no time is spent on making it smaller.
    pub shows_failures: bool,
    /// Whether a page will be written. Only a page needs the compiler's version.
    pub has_page: bool,
}

impl Options {
    /// Whether a solution gets a score out of 100.
    pub fn has_scores(&self) -> bool {
        matches!(self.scope, Scope::Suite)
    }

    pub(super) fn memory_bytes(&self) -> u64 {
        u64::from(self.memory_mib) << 20
    }

    /// What one test may use.
    pub(super) fn limits(&self) -> Limits {
        Limits {
            cpu: self.cpu,
            memory_bytes: self.memory_bytes(),
            stack_bytes: Some(self.memory_bytes()),
            limits_output: true,
            limits_files: true,
            ..Limits::default()
        }
    }

    /// How many tests can run at once. Tells the user if this computer cannot give what they asked.
    pub(super) fn jobs_that_fit(&self, tell: &dyn Fn(Note)) -> usize {
        if process::largest_stack() < self.memory_bytes() {
            tell(Note::SmallStack(process::largest_stack() >> 20));
        }
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let wanted = self.jobs.unwrap_or(cores);
        let fitting =
            process::available_memory().map_or(u64::MAX, |free| free / self.memory_bytes());
        let jobs = fitting.clamp(1, wanted as u64) as usize;
        if self.jobs.is_some() && jobs < wanted {
            tell(Note::FewerJobs(jobs));
        }
        jobs
    }
}

impl Scope {
    /// Starts to make the suite, so that it is ready when the compiler ends.
    pub(super) fn prepare(&self) {
        if matches!(self, Self::Suite) {
            // If the system refuses the thread, the suite is made when it is first needed.
            let _ = thread::Builder::new().spawn(|| LazyLock::force(&SUITE));
        }
    }

    pub(super) fn subtask(&self) -> Option<&'static Subtask> {
        if let Self::Subtask(subtask, _) = self { Some(subtask) } else { None }
    }

    pub(super) fn groups(&self) -> Vec<TestGroup<'_>> {
        match self {
            Self::Suite => TestGroup::all(&SUITE),
            Self::Subtask(subtask, cases) => {
                let cases = cases.get_or_init(|| suite::cases(subtask));
                vec![TestGroup { name: GroupName::Subtask(subtask), cases }]
            }
            Self::Inputs(cases) => {
                let mut groups = Vec::new();
                for case in cases {
                    let name = GroupName::Input(case.name.clone());
                    groups.push(TestGroup { name, cases: slice::from_ref(case) });
                }
                groups
            }
        }
    }
}

/// Checks that one of the user's own inputs can be solved, and that judging it fits in memory.
pub fn check_input(problem: &Problem) -> Result<(), Error> {
    crate::minutes(problem)?;
    // The judge copies an input several times, and a report in JSON holds its whole plan.
    const BYTES_PER_NUMBER: usize = 1_200;
    let numbers: usize = problem.branches().map(|tickets| 1 + tickets.len()).sum();
    let room = memory::ensure(numbers.saturating_mul(BYTES_PER_NUMBER));
    room.map_err(|_| Error::Io(std::io::ErrorKind::OutOfMemory.into()))
}
