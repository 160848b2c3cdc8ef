//! `stale_state`: the program is right on each branch alone, and wrong on them together.

use super::inquiry::{Finding, Inquiry};
use crate::judge::trial::{Rig, Trial};
use crate::problem::Problem;

/// How many more tests are searched for an answer that is no branch's minutes.
const SEARCHED_TESTS: usize = 80;

pub fn check(inquiry: &mut Inquiry) -> Option<Finding> {
    let rig = inquiry.rig;
    // A program that is wrong on some lone branch may be right on others by luck.
    let is_wrong_alone = |trial: &Trial| trial.minutes.len() == 1 && trial.answer.is_some();
    let has_other_fault =
        inquiry.picks_wrong_branch || inquiry.unexplained.iter().any(is_wrong_alone);
    if inquiry.is_unstable || has_other_fault {
        return None;
    }
    let suspects = inquiry.unexplained.iter().filter(|trial| trial.answer.is_some());
    let failed = suspects.take(2).find(|trial| is_right_on_each_branch(rig, trial))?;

    // A program that only picks the wrong branch is also right on each alone. It takes an answer
    // that is no branch's minutes to show that one branch has changed another.
    let is_mixed = |trial: &Trial| {
        trial.answer.is_some() && !trial.minutes.iter().any(|&minutes| trial.answered(minutes))
    };
    let tests = inquiry.small_tests(20).into_iter().filter(|test| test.branches().len() > 1);
    let more = tests.rev().take(SEARCHED_TESTS).map_while(|test| rig.probe(test.clone()));
    let mut trials = inquiry.unexplained.iter().cloned().chain(more);
    trials.find(|trial| is_mixed(trial) && is_right_on_each_branch(rig, trial))?;

    let message = format!(
        "Something is left over from one branch to the next: on an input of {} branches your \
         program is right on each alone, but together it prints {} in place of {}, so reset every \
         array, vector and counter before each branch.",
        failed.minutes.len(),
        failed.answer?,
        failed.expected(),
    );
    inquiry.unexplained.retain(|trial| trial.answer.is_none());
    Some(Finding::new("stale_state", message))
}

fn is_right_on_each_branch(rig: Rig, trial: &Trial) -> bool {
    let passes_alone = |tickets| {
        let alone = Problem::new(trial.problem.capacity(), [tickets]).ok();
        alone.and_then(|alone| rig.probe(alone)).is_some_and(|alone| alone.has_passed())
    };
    trial.minutes.len() > 1 && trial.problem.branches().all(passes_alone)
}
