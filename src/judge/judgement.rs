//! The result of judging one solution.

use super::error::JudgeError;
use super::findings::Finding;
use super::options::Stress;
use super::run::{FailedTest, GroupResult, Verdict};
use super::score_note::ScoreNote;
use super::source::Sources;
use std::time::Duration;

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
    pub score_notes: Vec<ScoreNote>,
}

impl Judgement {
    pub fn verdict(&self) -> Verdict {
        self.failure.as_ref().map_or(Verdict::Accepted, |failed| failed.outcome.verdict())
    }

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
    pub fn score_notes(&self) -> Vec<ScoreNote> {
        let wrong_name = self.sources.language_under_wrong_name().map(ScoreNote::WrongName);
        let about_runs = self.result.iter().flat_map(|judgement| &judgement.score_notes);
        wrong_name.into_iter().chain(about_runs.copied()).collect()
    }
}

impl From<JudgeError> for Judged {
    fn from(error: JudgeError) -> Self {
        Self { sources: Sources::default(), result: Err(error) }
    }
}
