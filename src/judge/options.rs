//! What is to be judged, and on which tests.

use super::compile::BuildOptions;
use super::error::JudgeError;
use super::run::{GroupName, TestGroup};
use super::source::Sources;
use crate::contest::limits::Subtask;
use crate::contest::suite::{Case, Suite};
use crate::error::Error;
use crate::memory;
use crate::problem::Problem;
use std::ffi::OsString;
use std::path::PathBuf;
use std::slice;
use std::sync::LazyLock;
use std::time::Duration;

pub(super) static SUITE: LazyLock<Suite> = LazyLock::new(Suite::generate);

pub enum Submission {
    Source(PathBuf),
    /// A program and its arguments. There is at least one word.
    Command(Vec<OsString>),
}

impl Submission {
    pub fn sources(&self) -> Result<Sources, JudgeError> {
        match self {
            Self::Command(words) => Ok(Sources::of_command(words)),
            Self::Source(path) => Sources::read(path)
                .map_err(|cause| JudgeError::UnreadableSource(path.clone(), cause)),
        }
    }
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
    pub build: BuildOptions,
    pub cpu: Duration,
    pub memory_mib: u32,
    /// The most tests at once, or `None` for one on each core.
    pub jobs: Option<usize>,
    pub scope: Scope,
    pub stress: Option<Stress>,
    /// Whether the report will show a failure. If not, none is shrunk.
    pub shows_failures: bool,
}

impl Scope {
    pub(super) fn groups(&self) -> Vec<TestGroup<'_>> {
        match self {
            Self::Suite => TestGroup::all(&SUITE),
            Self::Subtask(subtask) => {
                vec![TestGroup::all(&SUITE).swap_remove(subtask.number as usize)]
            }
            Self::Inputs(cases) => {
                let mut groups = Vec::new();
                for case in cases {
                    groups.push(TestGroup {
                        name: GroupName::Input(case.name.clone()),
                        cases: slice::from_ref(case),
                    });
                }
                groups
            }
        }
    }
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
