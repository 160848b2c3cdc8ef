//! The result of judging one solution.

use super::error::{Blame, JudgeError};
use super::findings::Finding;
use super::options::{Options, Stress};
use super::run::{FailedTest, GroupResult, Verdict};
use super::score_note::ScoreNote;
use super::source::Sources;
use chrono::{Local, NaiveDate};
use std::time::Duration;

/// All that there is to report about one solution.
pub struct Judged {
    pub sources: Sources,
    pub conditions: Conditions,
    pub result: Result<Judgement, JudgeError>,
}

/// How a solution was judged.
pub struct Conditions {
    /// Its name and version, if one was found and a page needs it.
    pub compiler: Option<String>,
    pub time_limit: Duration,
    pub memory_mib: u32,
    /// The day on this computer's calendar.
    pub date: NaiveDate,
    has_scores: bool,
}

impl Conditions {
    pub fn new(options: &Options) -> Self {
        Self {
            compiler: None,
            time_limit: options.cpu,
            memory_mib: options.memory_mib,
            date: Local::now().date_naive(),
            has_scores: options.has_scores(),
        }
    }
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
    /// For a solution whose sources were not read.
    pub fn from_error(error: JudgeError, options: &Options) -> Self {
        Self {
            sources: Sources::default(),
            conditions: Conditions::new(options),
            result: Err(error),
        }
    }

    /// The score for a grade book, where a source that does not compile has 0.
    pub fn grade(&self) -> Option<u32> {
        match &self.result {
            Ok(judgement) => judgement.score,
            Err(error) => {
                (error.blame() == Blame::Source && self.conditions.has_scores).then_some(0)
            }
        }
    }

    /// Its error, if the cause may be this computer.
    pub fn computers_error(&self) -> Option<&JudgeError> {
        self.result.as_ref().err().filter(|error| error.blame() == Blame::Computer)
    }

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
