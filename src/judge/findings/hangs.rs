//! How long the checks wait for a run on a small input.
//!
//! A program may hang on only some inputs, and the checks try hundreds of them.
//! So after one hang, they wait only a few times as long as the slowest run that has ended.
//! A program that gets slower step by step has slow runs that end, so it keeps its time.

use crate::judge::run::{Outcome, TINY, tickets};
use crate::problem::Problem;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// An input is small if it has at most this many tickets in all.
const MOST_TICKETS: usize = 4 * TINY;
/// The time of a quick run varies by less than this.
const MARGIN: Duration = Duration::from_millis(30);

#[derive(Default)]
pub struct Hangs(Mutex<Seen>);

/// What the runs on small inputs have shown so far.
#[derive(Default)]
struct Seen {
    has_hung: bool,
    slowest_that_ended: Duration,
}

impl Hangs {
    pub fn record(&self, run: &Outcome) {
        if run.tickets() > MOST_TICKETS {
            return;
        }
        let mut seen = self.seen();
        if run.was_stopped_for_time() {
            seen.has_hung = true;
        } else {
            seen.slowest_that_ended = seen.slowest_that_ended.max(run.execution.time());
        }
    }

    /// A time limit for this input that is below the usual one, if a shorter wait is enough.
    pub fn shorter_limit(&self, problem: &Problem, usual: Duration) -> Option<Duration> {
        let seen = self.seen();
        if !seen.has_hung || tickets(problem) > MOST_TICKETS {
            return None;
        }
        // Runs are remembered by their limits, so this is rounded up to one of a few values.
        let enough = 4 * seen.slowest_that_ended + MARGIN;
        let limit = Duration::from_millis((enough.as_millis() as u64).next_power_of_two());
        (limit < usual).then_some(limit)
    }

    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
