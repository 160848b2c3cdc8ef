//! Takes the branches in turn, on as many threads as pay, and skips those that cannot matter.

use super::lane::Lane;
use super::progress::{Listener, Progress};
use super::reduce::{self, Spike};
use super::settings::Settings;
use super::shape::{Scale, Shape};
use super::table::{Memory, Table};
use super::{Goal, Solution, threads, trace};
use crate::error::Error;
use crate::memory::Refused;
use crate::problem::Problem;
use crate::schedule::Pull;
use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub fn solve(
    problem: &Problem,
    goal: &Goal,
    settings: &Settings,
    listener: Listener,
) -> Result<Solution, Error> {
    let (mut minutes, mut spikes) = reduce::survey(problem)?;
    // The likeliest to be slowest go first, so that more of the others are skipped.
    spikes.sort_by_key(|spike| Reverse(spike.most_minutes()));
    let traced = spikes.iter().filter(|spike| goal.plans.contains(&spike.index));
    let passes = spikes.iter().chain(traced).map(|spike| spike.runs + 1);
    let progress = Progress::new(listener, passes);
    let slowest = AtomicUsize::new(minutes.iter().copied().max().unwrap_or(0));
    let capacity = problem.capacity();
    let job = Job { problem, goal, settings, progress, slowest };

    // No run takes more than a minute.
    let largest = |spike: &Spike| Scale::new(spike.tickets, capacity).minute * spike.runs as u64;
    let largest = spikes.iter().map(largest).fold(settings.headroom, u64::max);
    let solved = if largest <= u16::MAX.into() {
        job.solve_all::<u16>(spikes)
    } else if largest <= u32::MAX.into() {
        job.solve_all::<u32>(spikes)
    } else {
        job.solve_all::<u64>(spikes)
    }?;

    let mut plans = vec![None; goal.plans.len()];
    for solved in solved {
        minutes[solved.index] = solved.minutes;
        if solved.plan.is_some() {
            plans[solved.index - goal.plans.start] = solved.plan;
        }
    }
    // A branch that reduction clears has no table, and no groups.
    let cleared = |index| trace::pulls(problem.branch(index), capacity, &Vec::new());
    let plans = plans.into_iter().zip(goal.plans.clone());
    let plans = plans.map(|(plan, index)| plan.unwrap_or_else(|| cleared(index))).collect();
    Ok(Solution { minutes, plans })
}

struct Solved {
    index: usize,
    minutes: usize,
    plan: Option<Vec<Pull>>,
}

/// What all threads share.
struct Job<'a> {
    problem: &'a Problem,
    goal: &'a Goal,
    settings: &'a Settings,
    progress: Progress<'a>,
    /// The most minutes that any branch is known to take.
    slowest: AtomicUsize,
}

impl Job<'_> {
    fn solve_all<L: Lane>(&self, spikes: Vec<Spike>) -> Result<Vec<Solved>, Error> {
        let is_large = |spike: &Spike| spike.runs >= self.settings.shared_runs;
        let (large, mut small): (Vec<_>, Vec<_>) = spikes.into_iter().partition(is_large);
        let largest = large.iter().max_by_key(|spike| spike.runs);
        let sharing = threads::worth(largest.copied().as_slice(), self.settings);
        let mut solved = self.solve_queue::<L>(&large, &AtomicUsize::new(0), sharing)?;

        small.retain(|spike| !self.skips(spike));
        let workers = threads::worth(&small, self.settings).min(small.len());
        let mut results: Vec<_> = (0..workers).map(|_| Ok(Vec::new())).collect();
        let taken = AtomicUsize::new(0);
        threads::run(&mut results, |result| *result = self.solve_queue::<L>(&small, &taken, 1));
        for result in results {
            solved.extend(result?);
        }
        Ok(solved)
    }

    /// Solves the spikes that no other caller has `taken`, each on this many threads.
    fn solve_queue<L: Lane>(
        &self,
        spikes: &[Spike],
        taken: &AtomicUsize,
        threads: usize,
    ) -> Result<Vec<Solved>, Error> {
        let mut memory = Memory::<L>::new(threads);
        let queue = std::iter::from_fn(|| spikes.get(taken.fetch_add(1, Relaxed)));
        let needed = queue.filter(|spike| !self.skips(spike));
        needed.map(|spike| self.solve_one(spike, &mut memory)).collect()
    }

    /// Skips a branch that is not asked for and cannot be slower than one already solved.
    fn skips(&self, spike: &Spike) -> bool {
        let is_asked_for = self.goal.each || self.goal.plans.contains(&spike.index);
        let skips = !is_asked_for && spike.most_minutes() <= self.slowest.load(Relaxed);
        if skips {
            self.progress.pass(0..spike.runs + 1);
        }
        skips
    }

    fn solve_one<L: Lane>(&self, spike: &Spike, memory: &mut Memory<L>) -> Result<Solved, Error> {
        let (index, capacity) = (spike.index, self.problem.capacity());
        let tickets = self.problem.branch(index);
        let runs = reduce::reduce(tickets, capacity, |_| {});
        let shape = Shape::new(&runs, Scale::new(spike.tickets, capacity), *self.settings);
        let (mut table, minutes) = Table::fill(&shape, memory, &self.progress)
            .map_err(|Refused(bytes)| Error::OutOfMemory { branch: index + 1, bytes })?;
        let minutes = spike.pulls + minutes;
        self.slowest.fetch_max(minutes, Relaxed);
        let groups = self.goal.plans.contains(&index).then(|| trace::groups(&mut table));
        let plan = groups.map(|groups| trace::pulls(tickets, capacity, &groups));
        Ok(Solved { index, minutes, plan })
    }
}
