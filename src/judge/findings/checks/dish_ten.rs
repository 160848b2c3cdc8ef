//! `misreads_input`: the program fails with dish 10, and passes once that has one digit.

use crate::judge::compile::Variant;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding};
use crate::judge::findings::inputs::{DISHES, LARGE_K, problem, spelt};
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// `j` is dish 10. None has dish 9, so renaming it keeps the order of the dishes too.
const PROBES: [&str; 7] = ["j", "aj", "ja", "jj", "jbj", "jjbc", "j abc"];

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_or_crashed() || !has(&failure.problem, 10) {
        return None;
    }
    let run_renamed = |run: &Outcome| Some(context.run(&renamed(&run.problem)?));
    // If the failure has all ten dishes, no number is free, and only the probes can tell.
    if run_renamed(failure).is_some_and(|other| other.ended_like(failure)) {
        return None;
    }
    let example = context.first_failure(PROBES.map(|words| spelt(LARGE_K, words)))?;
    let is_shown = example.is_wrong_or_crashed() && run_renamed(&example)?.has_passed();
    is_shown.then(|| Evidence::MisreadsTen.shown_by(&example))
}

/// The same, if the example does not crash or stop a run-time check. Those would name a line.
///
/// A crash on a longer input then only follows from the misreading.
pub fn with_no_other_sign(context: &Context, failure: &Outcome) -> Option<Finding> {
    let finding = check(context, failure)?;
    let example = finding.example.as_ref()?;
    if !example.is_wrong_answer() {
        return None;
    }
    let stops_a_check = context.executor.builds(Variant::Checked)
        && !context.run_with(&example.problem, Variant::Checked).is_wrong_answer();
    (!stops_a_check).then_some(finding)
}

fn has(problem: &Problem, dish: u32) -> bool {
    problem.branches().any(|tickets| tickets.contains(&dish))
}

/// The same input, with a free number in place of dish 10.
fn renamed(old: &Problem) -> Option<Problem> {
    let free = (1..=DISHES).rev().find(|&dish| !has(old, dish))?;
    let rename = |&dish: &u32| if dish == 10 { free } else { dish };
    Some(problem(
        old.capacity(),
        old.branches().map(|tickets| tickets.iter().map(rename).collect::<Vec<_>>()),
    ))
}
