//! `stale_state`: the program is right on two branches alone,
//! but one changes its answer to the other.

use crate::contest::families::Random;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding};
use crate::judge::findings::inputs::{DISHES, LARGE_K, problem, random_branch, spelt};
use crate::judge::run::Outcome;
use crate::problem::Problem;

/// A table that is only partly cleared causes a wrong answer only in long branches.
const LENGTHS: [usize; 7] = [3, 5, 8, 14, 28, 60, 150];

/// These come first, so that the example is small if it can be.
const SHORT_PAIRS: [&str; 6] = ["a a", "a b", "ab a", "a bc", "aa ab", "ab aa"];

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.answer.is_none() || failure.branches() == 1 {
        return None;
    }
    if context.failure_alone(&failure.problem).is_some() {
        return None;
    }
    if failure.branches() == 2 && shows_it(context, failure) {
        return Some(Evidence::StaleState.shown_by(failure));
    }
    if picks_by_the_minutes(context, failure) {
        return None;
    }
    let example = context.run_each(pairs(failure)).find(|pair| shows_it(context, pair))?;
    Some(Evidence::StaleState.shown_by(&example))
}

/// Whether it prints the same wrong branch's minutes for other tickets that take those minutes.
fn picks_by_the_minutes(context: &Context, failure: &Outcome) -> bool {
    // With K = 1, each ticket takes a minute.
    let dishes = (1..=DISHES).cycle();
    let branches = dishes.zip(&failure.minutes).map(|(dish, &minutes)| vec![dish; minutes]);
    failure.minutes.iter().any(|&minutes| failure.answered(minutes))
        && context.run(&problem(1, branches)).answer == failure.answer
}

fn shows_it(context: &Context, pair: &Outcome) -> bool {
    if pair.answer.is_none() || pair.has_passed() || context.failure_alone(&pair.problem).is_some()
    {
        return false;
    }
    let capacity = pair.problem.capacity();
    let [first, second] = [0, 1].map(|index| pair.problem.branch(index));
    let changes =
        |branches: [&[u32]; 2]| context.run(&problem(capacity, branches)).answer != pair.answer;

    // New names for the dishes change no branch's minutes. So if they change the answer, the
    // program has carried something from one branch to the other.
    let rename = |&dish: &u32| if dish > DISHES { dish } else { dish % DISHES + 1 };
    let renamed: Vec<_> = second.iter().map(rename).collect();
    if changes([first, &renamed]) && context.run(&problem(capacity, [&renamed])).has_passed() {
        return true;
    }
    if needs_equal_lengths(context, first, second) {
        return true;
    }
    // A program that picks the wrong branch prints the minutes of some branch.
    let is_neither = !pair.minutes.iter().any(|&minutes| pair.answered(minutes));
    // A program that only combines the minutes wrongly gives the same answer for other tickets that
    // take the same minutes.
    let [first_minutes, second_minutes] = [0, 1].map(|index| taking(pair.minutes[index]));
    let is_only_combining = match first_minutes.zip(second_minutes) {
        Some((first, second)) => !changes([&first, &second]),
        None => !changes([second, first]),
    };
    // A program that misreads R may not even look at the second branch.
    let looks_at_the_second = || changes([first, &second[..1]]) || changes([first, first]);
    is_neither && !is_only_combining && looks_at_the_second()
}

/// Whether it fails only while the branches are equally long, as it does if it keeps results by N.
///
/// A program that solves only the longer or the shorter branch still fails after one change.
fn needs_equal_lengths(context: &Context, first: &[u32], second: &[u32]) -> bool {
    let passes = |branches: [&[u32]; 2]| context.run(&problem(LARGE_K, branches)).has_passed();
    // With a large K, a copy of a ticket beside itself does not change the minutes.
    let longer = |tickets: &[u32]| [&tickets[..1], tickets].concat();
    first.len() == second.len()
        && first.len() < LARGE_K as usize
        && !passes([first, second])
        && passes([&longer(first), second])
        && passes([first, &longer(second)])
}

/// A branch that takes these minutes with any K, if nine dishes are enough for one.
fn taking(minutes: usize) -> Option<Vec<u32>> {
    (minutes <= DISHES as usize).then(|| (1..=minutes as u32).rev().collect())
}

/// Random pairs no longer than the failure's branches,
/// and then pairs of the failure's own branches.
fn pairs(failure: &Outcome) -> Vec<Problem> {
    // With K = 1, tickets that are left over look like a sum of the minutes.
    let capacity = failure.problem.capacity().max(2);
    let longest = failure.longest_branch().len();
    let random = &mut Random::new(1);
    let mut pairs = SHORT_PAIRS.map(|words| spelt(LARGE_K, words)).to_vec();
    for length in LENGTHS.into_iter().filter(|&length| length < longest).chain([longest.max(5)]) {
        let shorter = length * 3 / 4;
        for shape in [
            [(length, 2), (length, DISHES)],
            [(length, 2), (shorter, DISHES)],
            [(shorter, DISHES), (length, 3)],
            [(length, 1), (shorter, 4)],
        ] {
            let branches = shape.map(|(tickets, dishes)| random_branch(random, tickets, dishes));
            pairs.push(problem(capacity, branches));
        }
    }
    // The slowest branch is the one whose minutes show, so it comes after each earlier branch.
    let branches: Vec<_> = failure.problem.branches().collect();
    let slowest = failure.slowest_branch().unwrap_or(0);
    let before_slowest = branches[..slowest].iter().map(|&earlier| [earlier, branches[slowest]]);
    let neighbours = branches.windows(2).map(|pair| [pair[0], pair[1]]);
    pairs.extend(neighbours.chain(before_slowest).map(|pair| problem(capacity, pair)));
    pairs
}
