//! Solves a block's branches, each by the bound or else by the table.
//! It uses more threads if they save time, and skips branches that cannot be the slowest.

use super::bound::{self, Attempt};
use super::goal::Goal;
use super::lane::Lane;
use super::progress::{self, Progress};
use super::pulls::{self, Groups};
use super::reduce::reduce;
use super::settings::Settings;
use super::shape::{Scale, Shape};
use super::survey::Survey;
use super::table::{self, Table};
use super::{threads, trace};
use crate::error::Error;
use crate::memory;
use crate::problem::Problem;
use crate::schedule::Pull;
use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// If the bound fails on this many branches of one thread in a row, it is tried only now and then.
/// The branches of one input are usually similar.
const PATIENCE: usize = 2;
const RETRY_EVERY: usize = 16;

pub struct Solved {
    pub index: usize,
    /// Too low if the branch was skipped.
    pub minutes: usize,
    /// If the goal asks for it.
    pub plan: Option<Vec<Pull>>,
}

/// What one thread has to itself.
struct Worker<L> {
    for_bound: bound::Memory,
    for_table: table::Memory<L>,
    /// How many branches could have had the bound since it last settled one.
    misses: usize,
    solved: Vec<Solved>,
    error: Option<Error>,
}

impl<L: Lane> Worker<L> {
    /// It shares each table among this many threads.
    fn new(threads: usize) -> Self {
        Self {
            for_bound: bound::Memory::default(),
            for_table: table::Memory::new(threads),
            misses: 0,
            solved: Vec::new(),
            error: None,
        }
    }

    /// Counts the branch as a miss, until the bound has settled it.
    fn has_hope(&mut self) -> bool {
        let earlier = self.misses;
        self.misses += 1;
        earlier < PATIENCE || earlier.is_multiple_of(RETRY_EVERY)
    }

    fn into_solved(self) -> Result<Vec<Solved>, Error> {
        self.error.map_or(Ok(self.solved), Err)
    }
}

/// What all threads share.
pub struct Job<'a> {
    problem: &'a Problem,
    goal: &'a Goal,
    settings: &'a Settings,
    progress: Progress<'a>,
    /// The most minutes that any branch is known to take.
    slowest: AtomicUsize,
}

impl<'a> Job<'a> {
    pub fn new(
        problem: &'a Problem,
        goal: &'a Goal,
        settings: &'a Settings,
        progress: Progress<'a>,
    ) -> Self {
        Self { problem, goal, settings, progress, slowest: 0.into() }
    }

    /// The results of the branches that were not skipped, in their order.
    pub fn solve_block(&self, block: &[Survey]) -> Result<Vec<Solved>, Error> {
        // A table's values are counted in K-ths of a minute, and no branch needs more minutes than
        // it has runs. The lanes are the narrowest that can hold that.
        let capacity = self.problem.capacity();
        let largest =
            |survey: &Survey| Scale::new(survey.tickets, capacity).minute * survey.runs as u64;
        let largest = block.iter().map(largest).fold(self.settings.headroom, u64::max);
        let mut solved = if largest <= u16::MAX.into() {
            self.solve_in_lanes::<u16>(block)
        } else if largest <= u32::MAX.into() {
            self.solve_in_lanes::<u32>(block)
        } else {
            self.solve_in_lanes::<u64>(block)
        }?;
        solved.sort_unstable_by_key(|solved| solved.index);
        Ok(solved)
    }

    fn solve_in_lanes<L: Lane>(&self, block: &[Survey]) -> Result<Vec<Solved>, Error> {
        // The likeliest to be slowest go first, so that more of the others are skipped.
        let mut block = block.to_vec();
        block.sort_by_key(|survey| Reverse(survey.most_minutes()));
        let is_large = |survey: &Survey| survey.runs >= self.settings.shared_runs;
        let (large, mut small): (Vec<_>, Vec<_>) = block.into_iter().partition(is_large);

        let largest = large.iter().max_by_key(|survey| survey.runs);
        let sharing = threads::worth(largest.copied().as_slice(), self.settings);
        let mut worker = Worker::<L>::new(sharing);
        self.work(&mut worker, &large, &AtomicUsize::new(0));
        // This frees the large tables.
        let mut solved = worker.into_solved()?;

        small.retain(|survey| !self.skips(survey, survey.most_minutes()));
        let count = threads::worth(&small, self.settings).min(small.len());
        // Several threads make their first tries at the same time, so each needs only one.
        let misses = if count > 1 { PATIENCE - 1 } else { 0 };
        let mut workers: Vec<_> =
            (0..count).map(|_| Worker::<L> { misses, ..Worker::new(1) }).collect();
        let taken = AtomicUsize::new(0);
        threads::run(&mut workers, |worker| self.work(worker, &small, &taken));
        for worker in workers {
            solved.extend(worker.into_solved()?);
        }
        Ok(solved)
    }

    /// Solves the branches that no other worker has `taken`, until one fails.
    fn work<L: Lane>(&self, worker: &mut Worker<L>, surveys: &[Survey], taken: &AtomicUsize) {
        while worker.error.is_none()
            && let Some(survey) = surveys.get(taken.fetch_add(1, Relaxed))
        {
            if !self.skips(survey, survey.most_minutes()) {
                match self.solve_one(survey, worker) {
                    Ok(solved) => worker.solved.push(solved),
                    Err(error) => worker.error = Some(error),
                }
            }
        }
    }

    /// Skips a branch that is not asked for,
    /// if even its `most` minutes are no more than another branch's.
    fn skips(&self, survey: &Survey, most: usize) -> bool {
        let skips = !self.goal.needs(survey.index) && most <= self.slowest.load(Relaxed);
        if skips {
            self.progress.advance(progress::work(survey.runs, false));
        }
        skips
    }

    fn solve_one<L: Lane>(&self, survey: &Survey, worker: &mut Worker<L>) -> Result<Solved, Error> {
        // One run or none takes as many minutes as it has runs.
        if survey.runs <= 1 {
            return self.finish_without_table(survey, survey.runs, &[None]);
        }
        let index = survey.index;
        let is_planned = self.goal.plans.contains(&index);
        let capacity = self.problem.capacity();
        let runs = reduce(index, self.problem.branch(index), capacity, |_| {})?;
        let shape = Shape::new(&runs, Scale::new(survey.tickets, capacity), *self.settings);

        // The two routes may find different plans, so a plan's route must not depend on which
        // branches happened to come before.
        if bound::is_promising(&shape) && (is_planned || worker.has_hope()) {
            match bound::attempt(&shape, &mut worker.for_bound, !self.goal.needs(index)) {
                Attempt::Met(minutes, groups) => {
                    worker.misses = 0;
                    return self.finish_without_table(survey, minutes, groups);
                }
                Attempt::AtMost(minutes) if self.skips(survey, survey.pulls + minutes) => {
                    worker.misses = 0;
                    return Ok(Solved { index, minutes: survey.pulls, plan: None });
                }
                Attempt::AtMost(_) | Attempt::GaveUp => {}
            }
            // A large table needs the room. A small one saves the time of asking for new memory.
            worker.for_bound = bound::Memory::default();
        }

        let filled = Table::fill(&shape, &mut worker.for_table, &self.progress);
        let (mut table, minutes) = filled.map_err(|refused| refused.in_branch(index))?;
        let groups = if is_planned { trace::groups(&mut table) } else { Vec::new() };
        self.finish(survey, minutes, &groups)
    }

    fn finish_without_table(
        &self,
        survey: &Survey,
        minutes: usize,
        groups: &Groups,
    ) -> Result<Solved, Error> {
        self.progress.advance(progress::work(survey.runs, self.goal.plans.contains(&survey.index)));
        self.finish(survey, minutes, groups)
    }

    /// `minutes` are those after reduction. `groups` matter only if a plan is wanted.
    fn finish(&self, survey: &Survey, minutes: usize, groups: &Groups) -> Result<Solved, Error> {
        let index = survey.index;
        let minutes = survey.pulls + minutes;
        self.slowest.fetch_max(minutes, Relaxed);
        if !self.goal.plans.contains(&index) {
            return Ok(Solved { index, minutes, plan: None });
        }
        if survey.runs >= self.settings.shared_runs {
            // Its table may have taken the room that the block had set aside.
            let tickets = self.problem.branch(index).len();
            let bytes = pulls::bytes_kept(tickets, minutes) + 2 * pulls::bytes_passing(tickets);
            memory::ensure(bytes).map_err(|refused| refused.in_branch(index))?;
        }
        let plan = pulls::make(self.problem, index, groups, minutes)?;
        Ok(Solved { index, minutes, plan: Some(plan) })
    }
}
