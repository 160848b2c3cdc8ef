//! Findings about time, on machines that make time hard to measure.

use super::fake::{Fake, taking};
use super::student;
use crate::judge::findings::context::{LimitChange, Setup};
use crate::judge::process::{End, Execution};
use oorandom::Rand32;
use std::collections::HashMap;
use std::sync::Mutex;

const START_SECONDS: f64 = 0.06;

/// The seconds of work on a branch, by its N and K.
type Work = fn(f64, f64) -> f64;

/// Right programs that are too slow, and the one finding that is true of each.
const PROGRAMS: [(Work, &str); 11] = [
    (|n, _| n.powi(2) * 1e-4, "too_slow"),
    (|n, _| n.powi(2) * 3e-4, "too_slow"),
    (|n, _| n.powi(3) * 5e-6, "too_slow"),
    (|n, _| n.powi(3) * 1e-7, "too_slow"),
    (|n, _| if n > 25.0 { 9.0 } else { 0.0 }, "too_slow"),
    (|n, k| if k > 20.0 { 9.0 } else { n * 1e-5 }, "too_slow"),
    (|n, k| n.powi(3) * k * 4e-10, "grows_with_k"),
    (|n, k| n.powi(3) * k * 2e-9, "grows_with_k"),
    (|n, k| n.powi(3) * k * k * 1e-10, "grows_with_k"),
    (|n, _| 2f64.powf(n) * 1e-8, "exponential_time"),
    (|n, _| 3.3f64.powf(n) * 1e-10, "exponential_time"),
];

/// It has only the clock. Its load comes and goes, and makes a run take `slowdown` times as long.
fn on_a_noisy_machine(work: Work, seed: u64, slowdown: f64) -> Fake<'static> {
    let state = Mutex::new((Rand32::new(seed), false, HashMap::new()));
    Fake::new(move |input, setup| {
        let (random, is_busy, known) = &mut *state.lock().unwrap();
        let run = || {
            // The load changes about every sixth run.
            *is_busy ^= random.rand_range(0..6) == 0;
            let slowdown = if *is_busy { slowdown } else { 1.0 };
            by_the_clock(input, setup, (START_SECONDS + seconds(work, input)) * slowdown)
        };
        known.entry((input.to_owned(), setup.clone())).or_insert_with(run).clone()
    })
}

fn seconds(work: Work, input: &str) -> f64 {
    let Ok(input) = crate::read(input.as_bytes()) else { return 0.0 };
    let k = input.problem.capacity() as f64;
    input.problem.branches().map(|tickets| work(tickets.len() as f64, k)).sum()
}

fn by_the_clock(input: &str, setup: &Setup, seconds: f64) -> Execution {
    let is_stopped_early = setup.limits == LimitChange::Brief && seconds > 0.5;
    let seconds = if is_stopped_early { 0.5 } else { seconds };
    let mut execution = taking(seconds, student::run(&[], input, &Setup::default()));
    execution.clock = execution.usage.cpu.take().unwrap();
    if is_stopped_early {
        (execution.end, execution.is_stopped) = (End::OverTime, true);
    }
    execution
}

#[test]
fn a_changing_load_gives_no_false_finding() {
    for (program, (work, expected)) in PROGRAMS.into_iter().enumerate() {
        let kinds = |seed, slowdown| {
            let findings = on_a_noisy_machine(work, seed, slowdown).findings();
            findings.iter().map(|finding| finding.evidence.kind()).collect::<Vec<_>>()
        };
        assert_eq!(kinds(0, 1.0), [expected], "program {program}, with no load");
        for seed in 0..12 {
            let kinds = kinds(seed, 2.0 + seed as f64 / 3.0);
            assert!(kinds == [expected] || kinds == ["too_slow"], "{program}, {seed}: {kinds:?}");
        }
    }
}

#[test]
fn a_slow_start_changes_no_finding_at_any_speed() {
    for (work, expected) in PROGRAMS {
        for slowdown in [1.0, 1.2, 1.4, 1.7, 2.0, 2.4] {
            let program = |input: &str, setup: &Setup| {
                taking(0.3 + slowdown * seconds(work, input), student::run(&[], input, setup))
            };
            Fake::new(program).gets(&[expected], &[]);
        }
    }
}
