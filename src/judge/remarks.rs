//! Finds the reasons why a score may be different on another run.

use super::compile::{self, Solution};
use super::judged::Remark;
use super::process::{self, Confinement, NEVER};
use super::run::{GroupResult, Verdict, is_close};
use super::source::Sources;
use std::time::Duration;

/// A source with none of these words opens no file.
const FILE_WORDS: [&str; 6] = ["open", "fstream", "tmpfile", "temp", "File", "fs::"];

/// The time that decided a verdict, if it is close to the limit.
pub fn close_time(results: &[GroupResult], limit: Duration) -> Option<Remark> {
    let deciding_time = |result: &GroupResult| match &result.failed {
        None => result.slowest.as_ref().map(|(time, _)| *time),
        Some(failed) => failed.outcome.time_over_the_limit(),
    };
    let times = results.iter().filter_map(deciding_time);
    let time = times.filter(|&time| is_close(time, limit)).max()?;
    Some(Remark::CloseTime { time, limit })
}

/// Whether a failed test passes when the program's forbidden writes succeed.
///
/// The program stays confined in this run too. Its writes go to its own folder.
pub fn confined(
    solution: &Solution,
    sources: &Sources,
    results: &[GroupResult],
    limits: process::Limits,
) -> Option<Remark> {
    let failures: Vec<_> = results
        .iter()
        .filter_map(|result| Some(&result.failed.as_ref()?.outcome))
        .filter(|failure| failure.is_wrong_or_crashed() || failure.verdict() == Verdict::TimeLimit)
        .collect();
    let is_confined = limits.is_confined && process::confinement() != Confinement::None;
    let may_write = FILE_WORDS.iter().any(|word| sources.mention(word));
    let first = failures.first()?;
    if !is_confined || !may_write {
        return None;
    }
    let redirected = compile::with_writes_redirected(&solution.program)?;
    let run = redirected.run(&first.problem.to_string(), None, limits, NEVER).ok()?;
    let was_redirected = compile::has_redirected(&run);
    (was_redirected && first.with_execution(run).has_passed()).then_some(Remark::Confined)
}
