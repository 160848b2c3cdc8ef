//! Runs tests several at a time, with the results that running them in turn would give.
//!
//! Tests slow each other down. So a test exceeds the time limit only if it does so alone.

use super::convention::Convention;
use super::group::{GroupName, GroupResult, TestGroup};
use super::outcome::{Outcome, TINY, Verdict, is_close, tickets};
use crate::judge::error::JudgeError;
use crate::judge::process::{Cancel, End, Execution, Limits, Program, Stop};
use crate::problem::Problem;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

/// A test that just exceeds the time limit is run this many times in all. Its best time counts.
const CLOSE_RUNS: usize = 3;

/// What the scheduler needs from a program. Its tests put a closure in the program's place.
pub trait Testable: Sync {
    fn run(&self, input: &str, limits: Limits, cancel: Cancel) -> Result<Execution, JudgeError>;
    /// Whether each run has its own folder, so that runs cannot write each other's files.
    fn has_own_folder(&self) -> bool;
}

impl Testable for Program<'_> {
    fn run(&self, input: &str, limits: Limits, cancel: Cancel) -> Result<Execution, JudgeError> {
        self.run(input, None, limits, cancel)
    }

    fn has_own_folder(&self) -> bool {
        self.has_own_folder
    }
}

#[derive(Clone, Copy)]
pub struct Scheduler<'a> {
    pub program: &'a dyn Testable,
    pub limits: Limits,
    pub convention: Convention,
    /// How many tests run at once.
    pub jobs: usize,
    /// Whether other solutions are being judged at the same time.
    pub shares_machine: bool,
    pub cancel: Cancel<'a>,
}

/// Receives the results so far, after every test.
pub type Listener<'a> = &'a (dyn Fn(&[GroupResult]) + Sync);

/// What the threads share.
#[derive(Default)]
struct State {
    results: Vec<GroupResult>,
    queues: Vec<Queue>,
    /// Whether the last test that ended was too slow.
    /// The next one is then probably slow too, so it starts alone.
    was_too_slow: bool,
    has_seen_interference: bool,
    error: Option<JudgeError>,
}

/// The tests of one group, by their places in it.
#[derive(Default)]
struct Queue {
    waiting: BTreeSet<usize>,
    running: usize,
    /// Those that have failed beside another, and are being run again alone.
    doubtful: BTreeSet<usize>,
    /// The first that is known to fail, or the number of tests.
    first_failure: usize,
    /// How many are in the group's result, and those that have ended before their turn.
    counted: usize,
    early: BTreeMap<usize, Outcome>,
}

impl Queue {
    fn new(group: &TestGroup) -> Self {
        let tests = group.cases.len();
        Self { waiting: (0..tests).collect(), first_failure: tests, ..Self::default() }
    }

    fn has_failure_before(&self, place: usize) -> bool {
        self.first_failure < place || self.doubtful.first().is_some_and(|&first| first < place)
    }
}

impl Scheduler<'_> {
    /// Judges each group as far as its first failure, and adds that to its result.
    ///
    /// If tests are found to disturb each other, `jobs` drops to 1 and all tests run again.
    pub fn judge(
        &mut self,
        groups: &[TestGroup],
        results: Vec<GroupResult>,
        listener: Listener,
    ) -> Result<Vec<GroupResult>, JudgeError> {
        let state = Mutex::new(State {
            results: results.clone(),
            queues: groups.iter().map(Queue::new).collect(),
            ..State::default()
        });
        let tests: usize = groups.iter().map(|group| group.cases.len()).sum();
        let threads = self.jobs.min(tests);
        let is_crowded = self.shares_machine || threads > 1;
        let work = || {
            if let Err(error) = self.work(groups, is_crowded, &state, listener) {
                lock(&state).error = Some(error);
            }
        };
        thread::scope(|scope| {
            for _ in 1..threads {
                // If the system refuses a thread, the others do its work.
                let _ = thread::Builder::new().spawn_scoped(scope, work);
            }
            work();
        });
        let state = state.into_inner().unwrap_or_else(PoisonError::into_inner);
        if let Some(error) = state.error {
            return Err(error);
        }
        if state.has_seen_interference {
            self.jobs = 1;
            return self.judge(groups, results, listener);
        }
        Ok(state.results)
    }

    fn work(
        &self,
        groups: &[TestGroup],
        is_crowded: bool,
        state: &Mutex<State>,
        listener: Listener,
    ) -> Result<(), JudgeError> {
        while !(self.cancel)() {
            let Some((group, place)) = lock(state).start_next() else { break };
            let problem = &groups[group].cases[place].problem;
            let is_needless = || lock(state).queues[group].has_failure_before(place);
            let run = |is_alone: bool| {
                let stop = when_to_stop(&groups[group].name, problem, is_crowded && !is_alone);
                self.run(problem, Limits { is_alone, stop, ..self.limits }, &is_needless)
            };

            let starts_alone = is_crowded && lock(state).was_too_slow;
            let mut outcome = run(starts_alone)?;
            let mut runs = 1;
            if is_crowded && !starts_alone && self.may_pass_alone(&outcome) {
                lock(state).queues[group].doubtful.insert(place);
                let alone = run(true)?;
                lock(state).has_seen_interference |= shows_interference(&outcome, &alone);
                outcome = better(outcome, alone);
                runs += 1;
            }
            while runs < CLOSE_RUNS && self.is_just_over(&outcome) {
                outcome = better(outcome, run(true)?);
                runs += 1;
            }
            let mut state = lock(state);
            state.record(group, &groups[group], place, outcome);
            listener(&state.results);
        }
        Ok(())
    }

    fn is_just_over(&self, outcome: &Outcome) -> bool {
        outcome.time_over_the_limit().is_some_and(|time| is_close(time, self.limits.cpu))
    }

    /// Whether other runs may be the reason why this one failed.
    fn may_pass_alone(&self, crowded: &Outcome) -> bool {
        match crowded.verdict() {
            Verdict::Accepted => false,
            Verdict::TimeLimit => crowded.execution.end != End::Cancelled,
            // In the user's folder, runs may write each other's files.
            Verdict::WrongAnswer
            | Verdict::RunTimeError
            | Verdict::MemoryLimit
            | Verdict::OutputLimit => !self.program.has_own_folder(),
        }
    }

    fn run(
        &self,
        problem: &Problem,
        limits: Limits,
        cancel: Cancel,
    ) -> Result<Outcome, JudgeError> {
        let input = self.convention.input.write(problem);
        let execution = self.program.run(&input, limits, &|| cancel() || (self.cancel)())?;
        Outcome::new(problem.clone(), execution, self.convention).map_err(JudgeError::Solver)
    }
}

impl State {
    /// Picks a test from the group with the fewest running.
    /// After one failure, the rest are not needed.
    fn start_next(&mut self) -> Option<(usize, usize)> {
        if self.error.is_some() || self.has_seen_interference {
            return None;
        }
        let open =
            self.queues.iter_mut().enumerate().filter(|(_, queue)| !queue.waiting.is_empty());
        let (group, queue) = open.min_by_key(|(_, queue)| queue.running)?;
        queue.running += 1;
        Some((group, queue.waiting.pop_first()?))
    }

    fn record(&mut self, index: usize, group: &TestGroup, place: usize, outcome: Outcome) {
        let (queue, result) = (&mut self.queues[index], &mut self.results[index]);
        queue.running -= 1;
        queue.doubtful.remove(&place);
        if outcome.execution.end == End::Cancelled {
            // This test must run again if the test before it passes alone.
            queue.waiting.insert(place);
        } else {
            self.was_too_slow = outcome.verdict() == Verdict::TimeLimit;
            if !outcome.has_passed() {
                queue.first_failure = queue.first_failure.min(place);
            }
            queue.early.insert(place, outcome);
        }
        queue.waiting.split_off(&queue.first_failure);
        while result.failed.is_none()
            && let Some(outcome) = queue.early.remove(&queue.counted)
        {
            result.add(&group.cases[queue.counted], outcome);
            queue.counted += 1;
        }
    }
}

/// Either choice gives the same verdict. The longer run only tells the student more about its time.
fn when_to_stop(group: &GroupName, problem: &Problem, is_beside_others: bool) -> Stop {
    // An endless loop fails a tiny test in every subtask, and the user waits for each in turn.
    let is_our_tiny_test = tickets(problem) <= TINY && !matches!(group, GroupName::Input(_));
    // A slow run beside others is followed by a run alone.
    if is_our_tiny_test || is_beside_others { Stop::WhenNotClose } else { Stop::AtTwiceTheLimit }
}

/// Whether a test ended in another way when it ran alone, and its time was not the reason.
fn shows_interference(crowded: &Outcome, alone: &Outcome) -> bool {
    crowded.verdict() != Verdict::TimeLimit
        && alone.execution.end != End::Cancelled
        && !alone.ended_like(crowded)
}

/// The later of two runs of one test, unless both were too slow and the earlier one ended sooner.
fn better(earlier: Outcome, later: Outcome) -> Outcome {
    let is_sooner = earlier.time_over_the_limit().is_some_and(|time| time < later.execution.time());
    if is_sooner && later.execution.end == End::OverTime { earlier } else { later }
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests;
