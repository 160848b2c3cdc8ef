//! What judging gives: events while it works, and a result at the end.

use super::error::JudgeError;
use super::findings::Finding;
use super::note::Note;
use super::options::Stress;
use super::run::{FailedTest, GroupResult};
use super::source::{Language, Sources};
use std::time::Duration;

/// What is happening now, for a user who is waiting.
pub enum Event<'a> {
    Note(Note),
    Building,
    /// The tests that are done or not needed, and the number of all tests.
    Testing(usize, usize),
    /// Each group comes once, in order.
    Judged(&'a GroupResult),
    Diagnosing,
}

/// Receives the events.
pub type Tell<'a> = &'a (dyn Fn(Event) + Sync);

/// All that there is to report about one solution.
pub struct Judged {
    pub sources: Sources,
    pub result: Result<Judgement, JudgeError>,
}

pub struct Judgement {
    pub groups: Vec<GroupResult>,
    /// Out of 100, if the whole suite was run.
    pub score: Option<u32>,
    pub stress: Option<Stress>,
    pub time_limit: Duration,
    /// The failing input to show, if any test failed.
    pub failure: Option<FailedTest>,
    pub findings: Vec<Finding>,
    /// Whether the checks ran out of time, so that a finding may be missing.
    pub is_cut_short: bool,
    pub remarks: Vec<Remark>,
}

/// A reason why the score may be different on another run, or on another judge.
#[derive(Clone, Copy)]
pub enum Remark {
    /// The name does not end as a source's name should. The file was judged in this language.
    WrongName(Language),
    /// This time decided a verdict, and it is within a quarter of the limit.
    CloseTime { time: Duration, limit: Duration },
    /// It failed while it was confined, and its source opens a file.
    Confined,
}

impl Judgement {
    /// Whether the failing input is the first finding's example.
    pub fn failure_is_first_example(&self) -> bool {
        let example = self.findings.first().and_then(|first| first.example.as_ref());
        let pair = self.failure.as_ref().zip(example);
        pair.is_some_and(|(failed, example)| failed.outcome.problem == example.problem)
    }
}

impl Judged {
    pub fn has_passed(&self) -> bool {
        self.result.as_ref().is_ok_and(|judgement| judgement.failure.is_none())
    }

    /// A source that does not compile has no judgement, but it may still have a wrong name.
    pub fn remarks(&self) -> Vec<Remark> {
        let wrong_name = self.sources.language_under_wrong_name().map(Remark::WrongName);
        let about_runs = self.result.iter().flat_map(|judgement| &judgement.remarks);
        wrong_name.into_iter().chain(about_runs.copied()).collect()
    }
}

impl From<JudgeError> for Judged {
    fn from(error: JudgeError) -> Self {
        Self { sources: Sources::default(), result: Err(error) }
    }
}
