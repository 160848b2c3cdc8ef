//! `exponential_time`, `grows_with_k`, `never_ends` and `too_slow`: why it is over the time limit.
//!
//! The first two compare times with each other, so the machine's speed does not matter.

use crate::contest::families::Random;
use crate::contest::limits::CONTEST;
use crate::judge::findings::context::{Context, LimitChange, Setup};
use crate::judge::findings::evidence::{Evidence, Finding, Slowness, Timing};
use crate::judge::findings::inputs::{DISHES, LARGE_K, problem, random_branch};
use crate::judge::process::End;
use crate::judge::run::{Outcome, Verdict};
use crate::problem::Problem;
use std::time::Duration;

/// Any polynomial method is quick on a branch of this many tickets.
const SHORT: usize = 48;
/// So much on standard error takes time that shows, as nothing there is buffered. MinGW even
/// writes it a byte at a time.
const FLOOD_BYTES: u64 = if cfg!(windows) { 20_000 } else { 200_000 };

/// Measures times against that of starting the program.
struct Stopwatch<'a> {
    context: &'a Context<'a>,
    start_up: Duration,
    /// A time that is long enough to compare, in seconds.
    long: f64,
}

impl<'a> Stopwatch<'a> {
    /// `None` unless the failure is one of working for too long, and not on every input.
    fn new(context: &'a Context<'a>, failure: &Outcome) -> Option<Self> {
        if failure.execution.end != End::OverTime {
            return None;
        }
        let least = context.one_ticket();
        if least.verdict() == Verdict::TimeLimit {
            return None;
        }
        let long = (context.limits.cpu.as_secs_f64() / 4.0).min(0.25);
        Some(Self { context, start_up: time(context, 1, least).time, long })
    }

    fn time(&self, at: usize, problem: &Problem) -> Timing {
        time(self.context, at, self.context.run(problem))
    }

    /// The seconds of work. Much less than `long` cannot be measured, and counts as a little.
    fn work(&self, timing: Timing) -> f64 {
        timing.time.saturating_sub(self.start_up).as_secs_f64().max(self.long / 50.0)
    }
}

/// A time by the clock includes whatever else the machine did, so the better of two is taken.
fn time(context: &Context, at: usize, outcome: Outcome) -> Timing {
    let mut execution = outcome.execution;
    if execution.usage.cpu.is_none() && !execution.is_stopped {
        let again = context.run_with(&outcome.problem, Setup { attempt: 1, ..Setup::default() });
        execution.clock = execution.clock.min(again.execution.clock);
    }
    Timing::of(at, &execution)
}

fn floods(failure: &Outcome) -> bool {
    failure.execution.stderr_bytes > FLOOD_BYTES
}

pub fn exponential(context: &Context, failure: &Outcome) -> Option<Finding> {
    let watch = Stopwatch::new(context, failure)?;
    // Different searches blow up on one dish, on two and on many.
    [1, 2, DISHES].into_iter().find_map(|dishes| {
        let cycle = |tickets| {
            problem(
                failure.problem.capacity(),
                [Vec::from_iter((1..=dishes).cycle().take(tickets))],
            )
        };
        let takes_over = |tickets, seconds| {
            let brief = context.run_with(&cycle(tickets), LimitChange::Brief).execution;
            brief.is_stopped || brief.time().saturating_sub(watch.start_up).as_secs_f64() > seconds
        };
        if !takes_over(SHORT, watch.long) {
            return None;
        }
        let mut timings: Vec<Timing> = Vec::new();
        for outcome in context.run_each((4..=SHORT).map(cycle)) {
            let timing = time(context, outcome.tickets(), outcome);
            if timing.is_stopped {
                break;
            }
            timings.push(timing);
            if watch.work(timing) > watch.long {
                break;
            }
        }
        // Four more tickets multiply the time by more than N⁶ would. It rises step by step and
        // goes on rising, unlike that of a program that hangs from some N.
        let &[first, _, middle, before, last] = timings.last_chunk()?;
        let polynomial = (last.at as f64 / first.at as f64).powi(6).max(3.0);
        let is_exponential = watch.work(last) > polynomial * watch.work(first)
            && watch.work(last) < 30.0 * watch.work(before)
            && takes_over(last.at + 6, 2.0 * watch.work(last));
        is_exponential.then(|| Evidence::ExponentialTime(vec![first, middle, last]).into())
    })
}

pub fn grows_with_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    let watch = Stopwatch::new(context, failure)?;
    // Ever more of the failure's longest branch, until the time can be measured.
    let longest = failure.longest_branch();
    let parts = [4, 2, 1].map(|share| vec![&longest[..longest.len().div_ceil(share)]]);
    let copies = [3, 10, CONTEST.branches as usize].map(|count| vec![longest; count]);
    let timing = |branches: &[&[u32]], k: u64| watch.time(k as usize, &problem(k, branches));
    let is_measurable = |branches: &Vec<_>| watch.work(timing(branches, LARGE_K)) > watch.long;
    let branches = parts.into_iter().chain(copies).find(is_measurable)?;

    let [least, most] = [2, LARGE_K].map(|k| timing(&branches, k));
    let grows = |timing: Timing, times: f64| watch.work(timing) > times * watch.work(least);
    if !grows(most, 3.0) {
        return None;
    }
    let timings = vec![least, timing(&branches, 8), timing(&branches, 15), most];
    // A program that hangs from some K on has no time that has grown and is still measured.
    let is_gradual = grows(timings[2], 1.5)
        && timings.iter().any(|&timing| !timing.is_stopped && grows(timing, 2.0));
    is_gradual.then(|| Evidence::GrowsWithK { tickets: branches[0].len(), timings }.into())
}

pub fn never_ends(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !matches!(failure.verdict(), Verdict::TimeLimit | Verdict::OutputLimit) {
        return None;
    }
    let least = context.one_ticket();
    (least.verdict() == Verdict::TimeLimit && least.execution.is_stopped)
        .then(|| Evidence::NeverEnds(least).into())
}

pub fn flood(context: &Context, failure: &Outcome) -> Option<Finding> {
    if floods(failure) && !context.one_ticket().execution.is_stopped {
        too_slow(context, failure)
    } else {
        None
    }
}

pub fn too_slow(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.verdict() != Verdict::TimeLimit {
        return None;
    }
    // The first slow test may be far from the slowest, so the longest branch is timed too.
    let mut timings = Vec::new();
    if failure.execution.end == End::OverTime {
        for tickets in [100, 200, 400] {
            let branch = random_branch(&mut Random::new(1), tickets, DISHES);
            let outcome = context.run(&problem(failure.problem.capacity(), [branch]));
            if !matches!(outcome.execution.end, End::Exited(0) | End::OverTime) {
                break;
            }
            timings.push(time(context, tickets, outcome));
            if timings.iter().any(|timing| timing.is_stopped) {
                break;
            }
        }
    }
    let slowness = Slowness {
        failure: failure.clone(),
        limit: context.limits.cpu,
        timings,
        floods_standard_error: floods(failure),
        is_cpython: context.is_cpython,
    };
    Some(Evidence::TooSlow(slowness).into())
}
