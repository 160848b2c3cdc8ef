//! `too_low` and `too_high`: no cause is known, but every wrong answer lies on one side.

use super::inquiry::{Finding, Inquiry};
use crate::judge::trial::Trial;
use std::time::{Duration, Instant};

const SEARCHING_TIME: Duration = Duration::from_secs(1);
/// With fewer runs than this, an error on the other side is too easily missed.
const FEWEST_RUNS: usize = 10;

pub fn check(inquiry: &Inquiry) -> Option<Finding> {
    if inquiry.is_unstable {
        return None;
    }
    let example = inquiry.wrong_answer()?;
    let side = |trial: &Trial| Some(trial.answer?.cmp(&(trial.expected() as i64)));
    let way = side(example)?;
    let is_other_way = |trial: &Trial| side(trial) == Some(way.reverse());
    if inquiry.unexplained.iter().any(is_other_way) {
        return None;
    }

    // Every seventh test comes first, so that a slow program still meets all sizes.
    let mut tests = Vec::from_iter(inquiry.small_tests(150).into_iter().enumerate());
    tests.sort_by_key(|(place, _)| place % 7);
    let deadline = inquiry.rig.limits.deadline?.min(Instant::now() + SEARCHING_TIME);
    let rig = inquiry.rig.until(deadline);
    let mut runs = 0;
    for trial in tests.into_iter().map_while(|(_, test)| rig.probe(test.clone())) {
        if is_other_way(&trial) {
            return None;
        }
        runs += 1;
    }
    if runs < FEWEST_RUNS {
        return None;
    }

    let such_as = format!("such as {} in place of {}", example.answer?, example.expected());
    Some(if way.is_lt() {
        let message = format!(
            "Every wrong answer seen is too low, {such_as}, so your program allows a pull that \
             the rules forbid or leaves something out: follow it by hand on the failing input, \
             and look for the minute that it skips."
        );
        Finding::new("too_low", message)
    } else {
        let message = format!(
            "Every wrong answer seen is too high, {such_as}, so your program misses a faster plan \
             or counts a minute too many: see the best pulls for the failing input with \
             \"carte plan\", and find the one that it never tries."
        );
        Finding::new("too_high", message)
    })
}
