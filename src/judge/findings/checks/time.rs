//! `exponential_time`, `grows_with_k`, `never_ends` and `too_slow`: why it is over the time limit.
//!
//! The first two compare times with each other, so the machine's speed does not matter. Its load
//! may change between two runs, so they ask for more of a difference than that would make.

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

/// The time that it takes on one ticket, if the failure is one of working for too long and that
/// is not so on every input.
fn start_up(context: &Context, failure: &Outcome) -> Option<Duration> {
    if failure.execution.end != End::OverTime {
        return None;
    }
    let least = context.one_ticket();
    (least.verdict() != Verdict::TimeLimit).then(|| time(context, 1, least).time)
}

/// What "long enough to compare" is measured against. A longer limit need not be waited for.
fn short_limit(context: &Context) -> Duration {
    context.limits.cpu.min(Duration::from_secs(1))
}

fn time(context: &Context, at: usize, outcome: Outcome) -> Timing {
    best_time(context, at, outcome, 2)
}

/// A time by the clock includes whatever else the machine did, so the best of some runs is taken.
fn best_time(context: &Context, at: usize, outcome: Outcome, runs: u32) -> Timing {
    let mut execution = outcome.execution;
    if execution.usage.cpu.is_none() && !execution.is_stopped {
        for attempt in 1..runs {
            let again = context.run_with(&outcome.problem, Setup { attempt, ..Setup::default() });
            execution.clock = execution.clock.min(again.execution.clock);
        }
    }
    Timing::of(at, &execution)
}

pub fn exponential(context: &Context, failure: &Outcome) -> Option<Finding> {
    let start_up = start_up(context, failure)?;
    // Different searches blow up on one dish, on two and on many.
    let timings = [1, 2, DISHES].into_iter().find_map(|dishes| {
        let cycle = |tickets| Vec::from_iter((1..=dishes).cycle().take(tickets));
        blow_up(context, start_up, |tickets| problem(failure.problem.capacity(), [cycle(tickets)]))
    })?;
    Some(Evidence::ExponentialTime(timings).into())
}

/// Three times that show it, if a few more tickets multiply the time on inputs of this shape.
fn blow_up(
    context: &Context,
    mut start_up: Duration,
    with_tickets: impl Fn(usize) -> Problem + Copy,
) -> Option<Vec<Timing>> {
    let limit = short_limit(context);
    let long = (4 * start_up).clamp(limit / 8, limit / 4);
    let brief = context.run_with(&with_tickets(SHORT), LimitChange::Brief).execution;
    if !brief.is_stopped && brief.time() < start_up + long {
        return None;
    }

    // One more ticket at a time, until the work is long enough to measure.
    let mut outcomes = context.run_each((4..=SHORT).map(with_tickets));
    let mut timings: Vec<Timing> = Vec::new();
    while timings.last().is_none_or(|last| last.time < start_up + long) {
        let outcome = outcomes.next()?;
        let timing = time(context, outcome.tickets(), outcome);
        start_up = start_up.min(timing.time);
        timings.push(timing);
    }
    let &[first, _, middle, before, last] = timings.last_chunk()?;
    // A program that hangs from some N gets there in one step.
    if last.is_stopped || last.time - start_up > 30 * (before.time - start_up) {
        return None;
    }
    // With a third more tickets at most, N⁵ would not take eight times as long.
    let further = last.at + (last.at / 3).min(6);
    let further = time(context, further, context.run(&with_tickets(further)));
    (further.is_stopped || further.time > start_up + 8 * long).then(|| vec![first, middle, last])
}

pub fn grows_with_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    let limit = short_limit(context);
    let long = (10 * start_up(context, failure)?).clamp(limit / 4, limit.mul_f64(1.1));
    // Ever more of the failure's longest branch, until the start is a small part of the time.
    let longest = failure.longest_branch();
    let part = |percent: usize| vec![&longest[..(longest.len() * percent).div_ceil(100)]];
    let parts = [25, 35, 50, 70, 100].map(part);
    let copies = [3, 10, CONTEST.branches as usize].map(|count| vec![longest; count]);
    let timing =
        |branches: &[&[u32]], k: u64| time(context, k as usize, context.run(&problem(k, branches)));
    let is_measurable = |branches: &Vec<_>| timing(branches, LARGE_K).time > long;
    let branches = parts.into_iter().chain(copies).find(is_measurable)?;

    // Every other time is compared with this one, so it is measured with the most care.
    let least = best_time(context, 2, context.run(&problem(2, &branches)), 12);
    let has_grown = |timing: &Timing| timing.time > 3 * least.time;
    let most = timing(&branches, LARGE_K);
    if !has_grown(&most) {
        return None;
    }
    let timings = vec![least, timing(&branches, 8), timing(&branches, 20), most];
    // A program that hangs from some K on has no time that has grown and is still measured.
    let is_gradual = timings.iter().any(|timing| !timing.is_stopped && has_grown(timing));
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

fn floods(failure: &Outcome) -> bool {
    failure.execution.stderr_bytes > FLOOD_BYTES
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
