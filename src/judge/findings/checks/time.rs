//! `exponential_time`, `grows_with_k`, `never_ends` and `too_slow`: why a program is too slow.
//!
//! The first two compare CPU times with each other, so the machine's speed does not matter.
//! A time by the clock depends on what else the machine does, so they need a system with CPU time.

use crate::contest::families::Random;
use crate::contest::{MOST_BRANCHES, most_tickets};
use crate::judge::findings::context::{Context, LimitChange, REPEATS};
use crate::judge::findings::evidence::{Evidence, Finding, Slowness, Timing};
use crate::judge::findings::inputs::{DISHES, LARGE_K, problem, random_branch};
use crate::judge::process::End;
use crate::judge::run::{Outcome, TINY, Verdict};
use crate::problem::Problem;
use std::time::Duration;

/// Any polynomial method is quick on a branch of this many tickets.
const SHORT: usize = 48;
/// Standard error has no buffer, so writing this much there takes noticeable time.
/// MinGW even writes it one byte at a time.
const FLOOD_BYTES: u64 = if cfg!(windows) { 20_000 } else { 200_000 };

/// The CPU time on one ticket.
/// It is `None` unless the program works too long only on larger inputs.
fn start_up(context: &Context, failure: &Outcome) -> Option<Duration> {
    if failure.execution.end != End::OverTime {
        return None;
    }
    let least = context.one_ticket();
    if least.verdict() == Verdict::TimeLimit || endless_run(context, failure).is_some() {
        return None;
    }
    least.execution.usage.cpu
}

/// The checks measure against the time limit, but never against more than a second.
fn short_limit(context: &Context) -> Duration {
    context.limits.cpu.min(Duration::from_secs(1))
}

/// For times that were measured on one branch.
fn slowness(context: &Context, failure: &Outcome, timings: Vec<Timing>) -> Slowness {
    Slowness {
        limit: context.limits.cpu,
        timings,
        branches: 1,
        tickets: None,
        full_test: None,
        floods_standard_error: floods(failure),
        is_cpython: context.is_cpython,
    }
}

pub fn exponential(context: &Context, failure: &Outcome) -> Option<Finding> {
    let start_up = start_up(context, failure)?;
    // Some searches are slowest on one dish, some on two, and some on many.
    let timings = [1, 2, DISHES].into_iter().find_map(|dishes| {
        let cycle = |tickets| (1..=dishes).cycle().take(tickets).collect::<Vec<_>>();
        steep_growth(context, start_up, |tickets| {
            problem(failure.problem.capacity(), [cycle(tickets)])
        })
    })?;
    Some(Evidence::ExponentialTime(slowness(context, failure, timings)).shown_by(failure))
}

/// If a few more tickets multiply the time on inputs of this shape, gives three times that show it.
fn steep_growth(
    context: &Context,
    start_up: Duration,
    with_tickets: impl Fn(usize) -> Problem + Sync,
) -> Option<Vec<Timing>> {
    let limit = short_limit(context);
    let long = (4 * start_up).clamp(limit / 8, limit / 4);
    let is_long =
        |run: &Outcome| run.execution.is_stopped || run.execution.time() > start_up + long;
    if !is_long(&context.run_with(&with_tickets(SHORT), LimitChange::Brief)) {
        return None;
    }
    // Add one ticket at a time, until the work is long enough to measure.
    let mut runs = context.in_parallel(5..=SHORT, |n| context.run_in_full(&with_tickets(n)));
    let n = runs.find(is_long)?.tickets();

    // With at most a third more tickets, even N⁴ would not take six times as long.
    let further = n + (n / 3).min(6);
    let time = |n| Timing::of(n, &context.run_in_full(&with_tickets(n)).execution);
    let [least, first, middle, before, last, further] =
        [1, n - 4, n - 2, n - 1, n, further].map(time);
    let work = |timing: Timing| timing.time.saturating_sub(least.time);
    let is_steep = work(further) > 6 * work(before).max(long);
    // If a program hangs from some N, its time jumps in one step.
    let is_gradual = !last.is_stopped && work(last) > long / 2 && work(last) < 30 * work(before);
    (is_steep && is_gradual).then(|| vec![first, middle, last])
}

pub fn grows_with_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    let (limit, start_up) = (short_limit(context), start_up(context, failure)?);
    let long = (3 * start_up).clamp(limit / 4, limit);
    let work = |timing: &Timing| timing.time.saturating_sub(start_up);
    // Use more and more of the failure's longest branch, until the work is long enough to measure.
    let longest = failure.longest_branch();
    let part = |percent: usize| vec![&longest[..(longest.len() * percent).div_ceil(100)]];
    let parts = [12, 18, 25, 35, 50, 70, 100].map(part);
    let copies = [3, 10, MOST_BRANCHES].map(|count| vec![longest; count]);
    let run = |k: u64, branches: &[&[u32]]| context.run_in_full(&problem(k, branches));
    let timing = |run: Outcome| Timing::of(run.problem.capacity() as usize, &run.execution);
    let (branches, most) = parts.into_iter().chain(copies).find_map(|branches| {
        let most = timing(run(LARGE_K, &branches));
        (work(&most) >= long).then_some((branches, most))
    })?;

    let least = timing(run(2, &branches));
    let has_grown = |timing: &Timing| work(timing) > 3 * work(&least).max(long / 50);
    if !has_grown(&most) {
        return None;
    }
    let mut timings = vec![least];
    timings.extend(context.in_parallel([8, 20], |k| run(k, &branches)).map(timing));
    timings.push(most);
    // If a program hangs from some K, each time is either small or stopped.
    let is_gradual = timings.iter().any(|timing| !timing.is_stopped && has_grown(timing));
    let slowness = Slowness {
        branches: branches.len(),
        tickets: Some(branches[0].len()),
        ..slowness(context, failure, timings)
    };
    is_gradual.then(|| Evidence::GrowsWithK(slowness).shown_by(failure))
}

pub fn never_ends(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !matches!(failure.verdict(), Verdict::TimeLimit | Verdict::OutputLimit) {
        return None;
    }
    Some(Evidence::NeverEnds.shown_by(&endless_run(context, failure)?))
}

/// A run on a tiny input that is stopped every time, though it ends at once with one ticket less.
///
/// The inputs are the failure's first tickets. A slow method gets slower step by step on them.
fn endless_run(context: &Context, failure: &Outcome) -> Option<Outcome> {
    let is_endless =
        |run: &Outcome| run.was_stopped_for_time() && context.disagreement(run, REPEATS).is_none();
    let least = context.one_ticket();
    if is_endless(&least) {
        return Some(least);
    }
    let limit = short_limit(context);
    if !failure.execution.is_stopped || least.execution.time() > limit / 4 {
        return None;
    }
    let at_once = least.execution.time() + limit / 25;
    // The many smaller tests did not hang, so one try is enough for a large failure.
    let largest = || context.run_with(&first_tickets(&failure.problem, TINY), LimitChange::Brief);
    if failure.tickets() > 4 * TINY && !largest().execution.is_stopped {
        return None;
    }
    let counts = 1..=failure.tickets().min(TINY);
    // One at a time, because a slow method would also be waited for on the next input.
    let mut runs = counts.map(|count| context.run_in_full(&first_tickets(&failure.problem, count)));
    runs.find(|run| run.execution.is_stopped || run.execution.time() > at_once).filter(is_endless)
}

/// The same input, cut after this many tickets in all.
fn first_tickets(whole: &Problem, mut count: usize) -> Problem {
    let branches = whole.branches().map_while(|tickets| {
        let kept = &tickets[..tickets.len().min(count)];
        count -= kept.len();
        (!kept.is_empty()).then_some(kept)
    });
    problem(whole.capacity(), branches)
}

fn floods(failure: &Outcome) -> bool {
    failure.execution.stderr_bytes > FLOOD_BYTES
}

pub fn flood(context: &Context, failure: &Outcome) -> Option<Finding> {
    if floods(failure) && endless_run(context, failure).is_none() {
        too_slow(context, failure)
    } else {
        None
    }
}

pub fn too_slow(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.verdict() != Verdict::TimeLimit {
        return None;
    }
    // The first slow test may be far from the slowest, so a branch of the largest N is timed too.
    let mut longest = failure.longest_branch().to_vec();
    if longest.len() < most_tickets() {
        longest = random_branch(&mut Random::new(1), most_tickets(), DISHES);
    }
    let time = |tickets: usize, branches: usize| {
        let input = problem(failure.problem.capacity(), vec![&longest[..tickets]; branches]);
        let run = context.run_in_full(&input).execution;
        matches!(run.end, End::Exited(0) | End::OverTime).then(|| Timing::of(tickets, &run))
    };
    let mut slowness = slowness(context, failure, Vec::new());
    if failure.execution.end == End::OverTime {
        for tickets in [most_tickets() / 4, most_tickets() / 2, most_tickets()] {
            let Some(timing) = time(tickets, 1) else { break };
            slowness.timings.push(timing);
            if tickets == most_tickets() && timing.time < slowness.limit {
                slowness.full_test = time(tickets, MOST_BRANCHES);
            } else if timing.time > slowness.limit / 5 {
                // Twice the tickets take about eight times as long, which exceeds the limit.
                break;
            }
        }
    }
    Some(Evidence::TooSlow(slowness).shown_by(failure))
}
