//! Takes the branches a block at a time.
//! So millions of them need no more memory than one block does.

use super::branches::Job;
use super::goal::{Answer, Goal};
use super::progress::{self, Listener, Progress};
use super::settings::Settings;
use super::survey::Survey;
use super::{pulls, table};
use crate::error::Error;
use crate::memory;
use crate::problem::Problem;

pub fn solve(
    problem: &Problem,
    goal: &Goal,
    settings: &Settings,
    listener: Listener,
) -> Result<Answer, Error> {
    let count = problem.branches().len();
    let mut surveys = Vec::new();
    memory::clear_for(&mut surveys, count.min(settings.block)).map_err(|r| r.in_branch(0))?;

    // Every branch is surveyed first.
    // So a branch that exceeds the limit is refused before any is solved.
    let mut work = 0;
    for index in 0..count {
        let survey = Survey::of(problem, index)?;
        work += progress::work(survey.runs, goal.plans.contains(&index));
        if index < settings.block {
            surveys.push(survey);
        }
    }

    let job = Job::new(problem, goal, settings, Progress::new(listener, work));
    let mut answer = Answer::default();
    memory::clear_for(&mut answer.plans, goal.plans.len()).map_err(|r| r.in_branch(0))?;
    for first in (0..count).step_by(settings.block) {
        if first > 0 {
            surveys.clear();
            for index in (first..count).take(settings.block) {
                surveys.push(Survey::of(problem, index)?);
            }
        }
        let needed = bytes_needed(problem, goal, settings, &surveys);
        memory::ensure(needed).map_err(|refused| refused.in_branch(first))?;
        for solved in job.solve_block(&surveys)? {
            answer.slowest = answer.slowest.max(solved.minutes);
            if goal.each {
                answer.each.push(solved.minutes).map_err(|r| r.in_branch(solved.index))?;
            }
            answer.plans.extend(solved.plan);
        }
    }
    Ok(answer)
}

/// The most memory that a block takes on one thread, except for the tables of large branches.
fn bytes_needed(problem: &Problem, goal: &Goal, settings: &Settings, block: &[Survey]) -> usize {
    // Its place in the queues and the results, with room for those to grow.
    const BYTES_PER_BRANCH: usize = 400;
    let mut lasting = BYTES_PER_BRANCH * block.len();
    let mut passing = 0;
    for survey in block {
        passing = passing.max(table::bytes_needed(survey.runs, survey.runs < settings.shared_runs));
        if goal.plans.contains(&survey.index) {
            let tickets = problem.branch(survey.index).len();
            lasting = lasting.saturating_add(pulls::bytes_kept(tickets, survey.most_minutes()));
            passing = passing.max(pulls::bytes_passing(tickets));
        }
    }
    lasting.saturating_add(passing.saturating_mul(2))
}
