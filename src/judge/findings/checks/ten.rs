//! `misreads_input`: the program fails with dish 10, and passes once that has one digit.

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
    // With all ten dishes in the failure, only the probes can tell.
    if renamed(&failure.problem).is_some_and(|renamed| !context.run(&renamed).has_passed()) {
        return None;
    }
    let example = context.first_failure(PROBES.map(|words| spelt(LARGE_K, words)))?;
    let is_cured = context.run(&renamed(&example.problem)?).has_passed();
    (is_cured && example.is_wrong_or_crashed()).then(|| Evidence::MisreadsTen(example).into())
}

fn has(problem: &Problem, dish: u32) -> bool {
    problem.branches().any(|tickets| tickets.contains(&dish))
}

/// With dish 10 called by a number that is free, if there is one.
fn renamed(old: &Problem) -> Option<Problem> {
    let free = (1..=DISHES).rev().find(|&dish| !has(old, dish))?;
    let rename = |&dish: &u32| if dish == 10 { free } else { dish };
    Some(problem(
        old.capacity(),
        old.branches().map(|tickets| tickets.iter().map(rename).collect::<Vec<_>>()),
    ))
}
