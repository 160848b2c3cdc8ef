//! `prints_every_branch` and `extra_output`: the answer is there, but not alone.

use super::inquiry::{Finding, Inquiry, easy_problem};
use crate::judge::batch::{FailedTest, Tally};
use crate::judge::crew::Crew;
use crate::judge::process::End;
use crate::judge::quote;
use crate::judge::reading::Reading;
use crate::judge::trial::{Trial, Verdict};
use std::time::{Duration, Instant};

/// The tests are all run again for the mended score, but for no longer than this.
const SCORING_TIME: Duration = Duration::from_secs(6);
/// Printing this much may be what makes a program slow.
const MUCH_OUTPUT: usize = 10_000;

/// The minutes of each branch. On one branch the answer stays right whichever branch is picked.
const ONE_BRANCH: [&[u32]; 3] = [&[4], &[7], &[2]];
const MANY_BRANCHES: [&[u32]; 3] = [&[2, 5, 3], &[6, 1], &[3, 1, 2, 8]];

/// Gives the finding and the failures that remain, and makes the inquiry overlook the mistake.
pub fn check(inquiry: &mut Inquiry, failures: &[FailedTest]) -> Option<(Finding, Vec<FailedTest>)> {
    let is_unreadable = |trial: &&Trial| {
        let has_printed = matches!(trial.verdict(), Verdict::WrongAnswer | Verdict::OutputLimit);
        has_printed && trial.answer.is_none()
    };
    let unreadable = Vec::from_iter(failures.iter().map(|f| &f.trial).filter(is_unreadable));
    unreadable.first()?;
    let probe = |minutes| inquiry.rig.probe(easy_problem(minutes));
    let one: Vec<_> = ONE_BRANCH.into_iter().map(probe).collect::<Option<_>>()?;
    let many: Vec<_> = MANY_BRANCHES.into_iter().map(probe).collect::<Option<_>>()?;
    let all = Vec::from_iter(one.iter().chain(&many).chain(unreadable));
    let reading = find_reading(&one, &many, &all)?;
    let example = all.iter().find(|trial| trial.answer.is_none() && reads(reading, trial))?;

    inquiry.rig.reading = reading;
    let tallies = inquiry.untimed(|inquiry| {
        let mut crew = Crew::new(inquiry.rig.until(Instant::now() + SCORING_TIME), inquiry.jobs);
        crew.tally(inquiry.batches, &|_| {}).ok()
    })?;
    let mended = outlook(&tallies, inquiry.is_scored);
    let finding = if reading == Reading::EveryBranch {
        let message = format!(
            "Your program prints a number for every branch, but the task asks only for the \
             largest, so print that once at the end: with that mended it would {mended}."
        );
        Finding::new("prints_every_branch", message)
    } else {
        let printed = quote::start(example.execution.stdout.trim_ascii(), 3).replace('\n', "\\n");
        let message = format!(
            "Your program prints more than the answer, such as \"{printed}\" for {}, so remove \
             every prompt, debug line and invisible character: with that mended it would {mended}.",
            example.expected()
        );
        Finding::new("extra_output", message)
    };
    let failed = tallies.into_iter().filter_map(|tally| tally.failed);
    Some((finding, failed.filter(|failed| !is_cut_short(&failed.trial)).collect()))
}

/// Whether the right answer is where this reading looks for it.
fn reads(reading: Reading, trial: &Trial) -> bool {
    reading.answer(&trial.execution.stdout, trial.minutes.len()) == Some(trial.expected() as i64)
}

/// Of the readings that are right on every single branch, the one that is right most often.
fn find_reading(one: &[Trial], many: &[Trial], all: &[&Trial]) -> Option<Reading> {
    if one.iter().chain(many).all(|trial| reads(Reading::EveryBranch, trial))
        && many.iter().all(|trial| trial.answer.is_none() && lists_the_branches(trial))
    {
        return Some(Reading::EveryBranch);
    }
    let places =
        (0..8).flat_map(|skipped| [Reading::FromEnd(skipped), Reading::FromStart(skipped)]);
    let fitting = places.filter(|&reading| one.iter().all(|trial| reads(reading, trial)));
    fitting.min_by_key(|&reading| all.iter().filter(|trial| !reads(reading, trial)).count())
}

/// Debug lines can number as many as the branches by luck, but not hold the first one's minutes.
fn lists_the_branches(trial: &Trial) -> bool {
    let stdout = &trial.execution.stdout;
    let first = Some(trial.minutes[0] as i64);
    (0..3).any(|label| Reading::FromStart(label).answer(stdout, trial.minutes.len()) == first)
}

/// Whether the test ran out of the time for findings, or may have failed by printing so much.
fn is_cut_short(trial: &Trial) -> bool {
    match trial.execution.end {
        End::Abandoned | End::OverOutput => true,
        End::OverTime => trial.execution.stdout.len() > MUCH_OUTPUT,
        _ => false,
    }
}

/// What the program would do, in words that can follow "it would".
fn outlook(tallies: &[Tally], is_scored: bool) -> String {
    let failed = || tallies.iter().filter_map(|tally| tally.failed.as_ref());
    let at_least =
        if failed().any(|failed| is_cut_short(&failed.trial)) { "at least " } else { "" };
    if is_scored {
        format!("score {at_least}{}", tallies.iter().map(Tally::score).sum::<u32>())
    } else {
        let passed: usize = tallies.iter().map(|tally| tally.passed).sum();
        let tests: usize = tallies.iter().map(|tally| tally.tests).sum();
        let is_wrong = failed().any(|failed| !is_cut_short(&failed.trial));
        if is_wrong { "still fail".into() } else { format!("pass {at_least}{passed} of {tests}") }
    }
}
