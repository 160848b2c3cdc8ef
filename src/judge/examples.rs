//! Chooses the failures to show, makes sure that they repeat, and shrinks them.

use super::batch::FailedTest;
use super::shrink::{self, Try};
use super::trial::{Rig, Trial, Verdict};
use crate::contest::limits::CONTEST;
use crate::contest::validate::validate;
use crate::problem::Problem;
use std::time::{Duration, Instant};

/// A failure is run again this many times, or for this long, to see whether it repeats.
const REPEATS: usize = 20;
const REPEATING_TIME: Duration = Duration::from_millis(150);

/// The failure to show.
pub struct Example {
    pub failed: FailedTest,
    /// Two runs on one input that ended differently, if any were seen.
    pub disagreement: Option<[Trial; 2]>,
}

/// The first failure that can be shrunk, or else the first. One that is not chance comes before
/// one that is. `None` if there are no failures.
pub fn first(rig: Rig, failures: &[FailedTest], time: Duration) -> Option<Example> {
    let mut failures = Vec::from_iter(failures);
    failures.sort_by_key(|failed| !can_shrink(&failed.trial));
    let mut by_chance: Option<Example> = None;
    for failed in failures {
        let example = examine(rig, failed, time, |_| true);
        if !example.failed.is_chance {
            let disagreement = by_chance.and_then(|earlier| earlier.disagreement);
            return Some(Example {
                disagreement: disagreement.or(example.disagreement),
                ..example
            });
        }
        by_chance.get_or_insert(example);
    }
    by_chance
}

/// A failure that has another reason than `first`, if there is one.
pub fn second(
    rig: Rig,
    first: &Trial,
    failures: &[FailedTest],
    time: Duration,
) -> Option<FailedTest> {
    if !can_shrink(first) {
        return None;
    }
    let first_needs_k = needs_k(rig, first)?;
    let differs = |trial: &Trial| match trial.verdict() {
        verdict if verdict != first.verdict() => true,
        Verdict::WrongAnswer => needs_k(rig, trial) == Some(!first_needs_k),
        _ => false,
    };
    let other = failures.iter().find(|other| can_shrink(&other.trial) && differs(&other.trial))?;
    let other = examine(rig, other, time, differs).failed;
    // Two wrong answers that each need several branches have that as their reason, whatever K does.
    let needs_branches = |trial: &Trial| trial.answer.is_some() && trial.minutes.len() > 1;
    let is_same = needs_branches(first) && needs_branches(&other.trial);
    (!other.is_chance && !is_same).then_some(other)
}

/// Whether it fails only because K matters: it passes once K is large enough not to.
fn needs_k(rig: Rig, trial: &Trial) -> Option<bool> {
    let with_capacity = |capacity| Problem::new(capacity, trial.problem.branches()).ok();
    let unbound = crate::each_minutes(&with_capacity(u64::MAX)?).ok()?;
    if unbound == trial.minutes {
        return Some(false);
    }
    let roomy = rig.probe(with_capacity((*CONTEST.capacity.end()).into())?)?;
    // If even the contest's largest K matters, nothing can be told.
    (roomy.minutes == unbound).then(|| roomy.has_passed())
}

/// Whether a solution must be able to solve it.
pub fn is_within_limits(problem: &Problem) -> bool {
    validate(problem.to_string().as_bytes(), CONTEST).is_ok()
}

/// Under other verdicts, a smaller input would not pass the limit, or would take too long to tell.
fn can_shrink(trial: &Trial) -> bool {
    matches!(trial.verdict(), Verdict::WrongAnswer | Verdict::RunTimeError)
        && is_within_limits(&trial.problem)
}

/// Shrinks a failure that repeats, to an input on which it repeats too and that `keeps` accepts.
fn examine(
    rig: Rig,
    original: &FailedTest,
    time: Duration,
    keeps: impl Fn(&Trial) -> bool,
) -> Example {
    let mut failed = original.clone();
    if !can_shrink(&failed.trial) {
        return Example { failed, disagreement: None };
    }
    let passes_again = |pair: &Option<[Trial; 2]>| pair.iter().any(|[_, again]| again.has_passed());
    let mut disagreement = repeat(rig, &failed.trial);
    failed.is_chance = passes_again(&disagreement);
    if !failed.is_chance
        && let Some(smaller) = smallest(rig.until(Instant::now() + time), &failed.trial, keeps)
    {
        let smaller_disagreement = repeat(rig.until(Instant::now() + 3 * REPEATING_TIME), &smaller);
        if passes_again(&smaller_disagreement) {
            // The solution fails by chance, so the original gets a second round.
            failed.is_chance = passes_again(&repeat(rig, &failed.trial));
        } else {
            failed.trial = smaller;
            failed.is_shrunk = true;
        }
        disagreement = smaller_disagreement.or(disagreement);
    }
    Example { failed, disagreement }
}

/// The trial and a later one on its input that ended otherwise, preferably one that passed.
fn repeat(rig: Rig, trial: &Trial) -> Option<[Trial; 2]> {
    let start = Instant::now();
    let mut other = None;
    for _ in 0..REPEATS {
        let Some(again) = rig.probe(trial.problem.clone()) else { break };
        let has_passed = again.has_passed();
        let differs = again.answer != trial.answer || again.verdict() != trial.verdict();
        // Time varies for every program.
        if differs && again.verdict() != Verdict::TimeLimit {
            other = Some(again);
        }
        if has_passed || start.elapsed() > REPEATING_TIME {
            break;
        }
    }
    other.map(|other| [trial.clone(), other])
}

/// Keeps the verdict, and the hint if there is one, so that it ends at the same mistake.
fn smallest(rig: Rig, original: &Trial, keeps: impl Fn(&Trial) -> bool) -> Option<Trial> {
    let hint = original.hint();
    let is_alike = |trial: &Trial| {
        trial.verdict() == original.verdict() && (hint.is_none() || trial.hint() == hint)
    };
    let mut smallest = None;
    shrink::shrink(&original.problem, |problem| match rig.probe(problem) {
        Some(trial) if is_alike(&trial) && keeps(&trial) => {
            smallest = Some(trial);
            Try::Fails
        }
        Some(_) => Try::Passes,
        None => Try::Stop,
    });
    smallest
}
