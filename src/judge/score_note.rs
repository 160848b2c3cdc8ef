//! The reasons why a score or a finding may be different on another run, or on another judge.

use super::run::{GroupResult, is_close};
use super::source::Language;
use std::time::Duration;

#[derive(Clone, Copy)]
pub enum ScoreNote {
    /// The name does not end as a source's name should. The file was judged in this language.
    WrongName(Language),
    /// This time decided a verdict, and it is within a quarter of the limit.
    CloseTime { time: Duration, limit: Duration },
    /// The findings needed a build with run-time checks, and it could not be made with all of them.
    SkippedChecks,
}

/// The time that decided a verdict, if it is close to the limit.
pub fn close_time(results: &[GroupResult], limit: Duration) -> Option<ScoreNote> {
    let deciding_time = |result: &GroupResult| match &result.failed {
        None => result.slowest.as_ref().map(|(time, _)| *time),
        Some(failed) => failed.outcome.time_over_the_limit(),
    };
    let times = results.iter().filter_map(deciding_time);
    let time = times.filter(|&time| is_close(time, limit)).max()?;
    Some(ScoreNote::CloseTime { time, limit })
}
