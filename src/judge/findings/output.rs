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
    let (reading, example) = every_branch(&one, &many)
        .or_else(|| answer_among_text(&one, &all))
        .or_else(|| one_number_among_text(&one))?;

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
            "Your program prints more than the answer, as in \"{printed}\", so remove every \
             prompt, debug line and invisible character: with that mended it would {mended}."
        );
        Finding::new("extra_output", message)
    };
    let failed = tallies.into_iter().filter_map(|tally| tally.failed);
    Some((finding, failed.filter(|failed| !is_cut_short(&failed.trial)).collect()))
}

fn answer(reading: Reading, trial: &Trial) -> Option<i64> {
    reading.answer(&trial.execution.stdout, trial.minutes.len())
}

/// A way to read the output, and a run that shows the need for it.
type Remedy<'a> = (Reading, &'a Trial);

/// The numbers need not be right, as there may be another mistake behind this one.
fn every_branch<'a>(one: &[Trial], many: &'a [Trial]) -> Option<Remedy<'a>> {
    let has_one_each = |trial| answer(Reading::EveryBranch, trial).is_some();
    one.iter().chain(many).all(has_one_each).then_some((Reading::EveryBranch, many.first()?))
}

/// Of the places that have the right answer on every single branch, the one that has it most often.
fn answer_among_text<'a>(one: &[Trial], all: &[&'a Trial]) -> Option<Remedy<'a>> {
    let is_right = |reading, trial: &Trial| answer(reading, trial) == Some(trial.expected() as i64);
    let places =
        (0..8).flat_map(|skipped| [Reading::FromEnd(skipped), Reading::FromStart(skipped)]);
    let fitting = places.filter(|&reading| one.iter().all(|trial| is_right(reading, trial)));
    let misses = |&reading: &Reading| all.iter().filter(|trial| !is_right(reading, trial)).count();
    let reading = fitting.min_by_key(misses)?;
    let example = all.iter().find(|trial| trial.answer.is_none() && is_right(reading, trial))?;
    Some((reading, example))
}

/// The only number in the output is the answer, even if it is wrong, if it changes with the input.
fn one_number_among_text(one: &[Trial]) -> Option<Remedy<'_>> {
    let reading = Reading::FromEnd(0);
    let only_number = |trial: &Trial| {
        let is_only = trial.answer.is_none() && answer(Reading::FromEnd(1), trial).is_none();
        answer(reading, trial).filter(|_| is_only)
    };
    let numbers: Vec<_> = one.iter().map(only_number).collect::<Option<_>>()?;
    numbers.windows(2).all(|pair| pair[0] != pair[1]).then_some((reading, one.first()?))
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
