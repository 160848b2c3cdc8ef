//! `stale_state`: the program is right on two branches alone, and one spoils the other.

use crate::contest::families::Random;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding};
use crate::judge::findings::inputs::{DISHES, problem, random_branch};
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// A table that is only partly cleared shows only in long branches.
const LENGTHS: [usize; 8] = [3, 5, 8, 14, 28, 60, 150, 400];

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.answer.is_none()
        || failure.branches() == 1
        || context.failure_alone(&failure.problem).is_some()
    {
        return None;
    }
    let example = context.run_each(pairs(failure)).find(|pair| shows_it(context, pair))?;
    Some(Evidence::StaleState(example).into())
}

fn shows_it(context: &Context, pair: &Outcome) -> bool {
    // A program that only picks the wrong branch prints some branch's minutes.
    let is_neither =
        pair.answer.is_some() && !pair.minutes.iter().any(|&minutes| pair.answered(minutes));
    if !is_neither || context.failure_alone(&pair.problem).is_some() {
        return false;
    }
    let [first, second] = [0, 1].map(|index| pair.problem.branch(index));
    let renamed: Vec<_> = second.iter().map(|dish| DISHES + 1 - dish).collect();
    let changes = |branches: [&[u32]; 2]| {
        context.run(&problem(pair.problem.capacity(), branches)).answer != pair.answer
    };
    // One that only combines the minutes wrongly cares neither for their order nor for the dishes'
    // names. One that misreads R may not even look at the second branch.
    (changes([second, first]) || changes([first, &renamed]))
        && changes([first, &second[..1]])
        && context.disagreement(pair).is_none()
}

/// Random pairs up to the failure's own length, and then its own neighbours.
fn pairs(failure: &Outcome) -> Vec<Problem> {
    // With K = 1, tickets that are left over look like a sum of the minutes.
    let capacity = failure.problem.capacity().max(2);
    let longest = failure.longest_branch().len();
    let random = &mut Random::new(1);
    let mut pairs = Vec::new();
    for length in LENGTHS.into_iter().filter(|&length| length < longest).chain([longest]) {
        let shorter = (length * 3 / 4).max(1);
        for shape in [
            [(length, 2), (length, DISHES)],
            [(length, 2), (shorter, DISHES)],
            [(shorter, DISHES), (length, 3)],
            [(length, 1), (shorter, 4)],
        ] {
            pairs.push(problem(
                capacity,
                shape.map(|(tickets, dishes)| random_branch(random, tickets, dishes)),
            ));
        }
    }
    let branches: Vec<_> = failure.problem.branches().collect();
    let has_one_digit = |pair: &&[&[u32]]| !pair.concat().contains(&10);
    pairs.extend(branches.windows(2).filter(has_one_digit).map(|pair| problem(capacity, pair)));
    pairs
}
