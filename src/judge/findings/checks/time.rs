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
/// How often a time by the clock is measured.
const ROUNDS: u32 = 5;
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
    if least.verdict() == Verdict::TimeLimit {
        return None;
    }
    Some(times(context, [1], |_| least.problem.clone()).best[0].time)
}

/// What "long enough to compare" is measured against. A longer limit need not be waited for.
fn short_limit(context: &Context) -> Duration {
    context.limits.cpu.min(Duration::from_secs(1))
}

/// The times of the inputs for some values of N or K. Only the best shows that one is slow, and
/// only the median that one is quick.
struct Times<const COUNT: usize> {
    best: [Timing; COUNT],
    median: [Timing; COUNT],
}

/// A time by the clock includes whatever else the machine did. So without CPU time, the inputs are
/// run in turn several times.
fn times<const COUNT: usize>(
    context: &Context,
    values: [usize; COUNT],
    input: impl Fn(usize) -> Problem,
) -> Times<COUNT> {
    let rounds = if context.one_ticket().execution.usage.cpu.is_some() { 1 } else { ROUNDS };
    let mut timings = values.map(|_| Vec::new());
    for attempt in 0..rounds {
        for (at, timings) in values.into_iter().zip(&mut timings) {
            let outcome = context.run_with(&input(at), Setup::attempt(attempt));
            timings.push(Timing::of(at, &outcome.execution));
        }
    }
    for timings in &mut timings {
        timings.sort_by_key(|timing| timing.time);
    }
    Times {
        best: timings.each_ref().map(|sorted| sorted[0]),
        median: timings.each_ref().map(|sorted| sorted[sorted.len() / 2]),
    }
}

pub fn exponential(context: &Context, failure: &Outcome) -> Option<Finding> {
    let start_up = start_up(context, failure)?;
    // Different searches blow up on one dish, on two and on many.
    let timings = [1, 2, DISHES].into_iter().find_map(|dishes| {
        let cycle = |tickets| (1..=dishes).cycle().take(tickets).collect::<Vec<_>>();
        blow_up(context, start_up, |tickets| problem(failure.problem.capacity(), [cycle(tickets)]))
    })?;
    Some(Evidence::ExponentialTime(timings).into())
}

/// Three times that show it, if a few more tickets multiply the time on inputs of this shape.
fn blow_up(
    context: &Context,
    start_up: Duration,
    with_tickets: impl Fn(usize) -> Problem + Copy,
) -> Option<Vec<Timing>> {
    let limit = short_limit(context);
    let long = (4 * start_up).clamp(limit / 8, limit / 4);
    let is_long =
        |run: &Outcome| run.execution.is_stopped || run.execution.time() > start_up + long;
    if !is_long(&context.run_with(&with_tickets(SHORT), LimitChange::Brief)) {
        return None;
    }
    // One more ticket at a time, until the work is long enough to measure in two runs.
    let again = |run: &Outcome| context.run_with(&run.problem, Setup::attempt(ROUNDS));
    let mut runs = context.run_each((5..=SHORT).map(with_tickets));
    let n = runs
        .find(|run| is_long(run) && (run.execution.is_stopped || is_long(&again(run))))?
        .tickets();

    // With a third more tickets at most, N⁴ would not take six times as long.
    let further = n + (n / 3).min(6);
    let times = times(context, [1, n - 4, n - 2, n - 1, n, further], with_tickets);
    let [least, first, middle, before, last, further] = times.best;
    let [.., usual_before, _, _] = times.median;
    let work = |timing: Timing| timing.time.saturating_sub(least.time);
    let is_steep = work(further) > 6 * work(usual_before).max(long);
    // A program that hangs from some N gets there in one step.
    let is_gradual = !last.is_stopped && work(last) > long / 2 && work(last) < 30 * work(before);
    (is_steep && is_gradual).then(|| vec![first, middle, last])
}

pub fn grows_with_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    let limit = short_limit(context);
    let long = (10 * start_up(context, failure)?).clamp(limit / 4, limit.mul_f64(1.1));
    // Ever more of the failure's longest branch, until the start is a small part of the time.
    let longest = failure.longest_branch();
    let part = |percent: usize| vec![&longest[..(longest.len() * percent).div_ceil(100)]];
    let parts = [25, 35, 50, 70, 100].map(part);
    let copies = [3, 10, CONTEST.branches as usize].map(|count| vec![longest; count]);
    for branches in parts.into_iter().chain(copies) {
        let with_k = |k: usize| problem(k as u64, &branches);
        if context.run(&with_k(LARGE_K as usize)).execution.time() < long {
            continue;
        }
        if context.run(&with_k(2)).execution.is_stopped {
            return None;
        }
        let Times { best: timings @ [.., most], median: [least, ..] } =
            times(context, [2, 8, 20, LARGE_K as usize], with_k);
        if most.time < long {
            continue;
        }
        let has_grown = |timing: &Timing| timing.time > 3 * least.time.max(long / 50);
        // A program that hangs from some K on has no time that has grown and is still measured.
        let is_gradual = timings.iter().any(|timing| !timing.is_stopped && has_grown(timing));
        let evidence = Evidence::GrowsWithK { tickets: branches[0].len(), timings: timings.into() };
        return (has_grown(&most) && is_gradual).then(|| evidence.into());
    }
    None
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
            timings.push(Timing::of(tickets, &outcome.execution));
            if outcome.execution.is_stopped {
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
