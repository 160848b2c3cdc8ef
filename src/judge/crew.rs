//! Runs tests several at a time, with the results that running them in turn would give.

use super::batch::{Batch, Tally};
use super::error::JudgeError;
use super::process::End;
use super::trial::{Rig, Trial, Verdict};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

/// What is kept of the output of a test that passes.
const KEPT_BYTES: usize = 64;

pub struct Crew<'a> {
    pub rig: Rig<'a>,
    /// How many tests run at once. It drops to 1 once that has proved necessary.
    pub jobs: usize,
    /// Whether a test has failed beside another, other than by time, and then done otherwise alone.
    pub has_seen_interference: bool,
}

/// A test, by its batch and its place in that.
type Test = (usize, usize);

/// What the threads share.
struct Board {
    /// For each batch, the trial of each test that has been run.
    trials: Vec<Vec<Option<Trial>>>,
    /// The tests to start, the next one last.
    queue: Vec<Test>,
    /// Failures that may be the fault of a test that ran beside them.
    doubtful: Vec<(Test, Trial)>,
    error: Option<JudgeError>,
}

impl<'a> Crew<'a> {
    pub fn new(rig: Rig<'a>, jobs: usize) -> Self {
        Self { rig, jobs, has_seen_interference: false }
    }

    /// `progress` hears how many of the tests are done or will not be needed.
    pub fn tally(
        &mut self,
        batches: &[Batch],
        progress: &(dyn Fn(usize) + Sync),
    ) -> Result<Vec<Tally>, JudgeError> {
        let trials = self.run(batches, progress)?;
        let tally = |(batch, trials): (&Batch, _)| {
            let mut tally = Tally::new(batch);
            tally.add(&batch.cases, trials);
            tally
        };
        Ok(batches.iter().zip(trials).map(tally).collect())
    }

    /// The trials of each batch, at least as far as its first failure.
    pub fn run(
        &mut self,
        batches: &[Batch],
        progress: &(dyn Fn(usize) + Sync),
    ) -> Result<Vec<Vec<Trial>>, JudgeError> {
        let trials = batches.iter().map(|batch| vec![None; batch.cases.len()]).collect();
        let board = Mutex::new(Board { trials, queue: vec![], doubtful: vec![], error: None });
        while lock(&board).refill_queue() {
            let threads = self.jobs.min(lock(&board).queue.len());
            let work = || self.work(batches, &board, threads > 1, progress);
            thread::scope(|scope| {
                for _ in 1..threads {
                    // A thread that the system refuses is done without.
                    let _ = thread::Builder::new().spawn_scoped(scope, work);
                }
                work();
            });
            let mut board = lock(&board);
            board.error.take().map_or(Ok(()), Err)?;
            self.repeat_doubtful(&mut board)?;
        }
        let trials = std::mem::take(&mut lock(&board).trials);
        Ok(trials
            .into_iter()
            .map(|all| all.into_iter().map_while(|trial| trial).collect())
            .collect())
    }

    fn work(
        &self,
        batches: &[Batch],
        board: &Mutex<Board>,
        is_crowded: bool,
        progress: &dyn Fn(usize),
    ) {
        loop {
            let Some((batch, place)) = lock(board).next_test() else { return };
            let result = self.rig.run(batches[batch].cases[place].problem.clone());
            let mut board = lock(board);
            match result {
                Ok(trial) if is_crowded && self.doubts(&trial) => {
                    board.doubtful.push(((batch, place), trial))
                }
                Ok(trial) => board.record((batch, place), trial),
                Err(error) => board.error = Some(error),
            }
            progress(board.done());
        }
    }

    /// Tests slow each other down. In the user's folder they may also write each other's files.
    fn doubts(&self, trial: &Trial) -> bool {
        match trial.verdict() {
            Verdict::Accepted => false,
            Verdict::TimeLimit => trial.execution.end != End::Abandoned,
            _ => !self.rig.program.has_own_folder,
        }
    }

    /// Runs the doubtful tests again, each alone.
    fn repeat_doubtful(&mut self, board: &mut Board) -> Result<(), JudgeError> {
        let mut doubtful = std::mem::take(&mut board.doubtful);
        doubtful.sort_by_key(|&(test, _)| test);
        for (test, crowded) in doubtful {
            if !board.needs(test) {
                continue;
            }
            let alone = self.rig.run(crowded.problem.clone())?;
            let is_alike = alone.verdict() == crowded.verdict() && alone.answer == crowded.answer;
            if crowded.verdict() != Verdict::TimeLimit && !is_alike {
                // The tests that passed beside another cannot be trusted either.
                self.has_seen_interference = true;
                self.jobs = 1;
                board.trials.iter_mut().for_each(|trials| trials.fill(None));
            }
            if alone.verdict() == Verdict::TimeLimit {
                // It will likely be slow again, and each such test would be run twice.
                self.jobs = 1;
            }
            board.record(test, alone);
        }
        Ok(())
    }
}

impl Board {
    /// Whether a test is still to be run: it has not been, and none before it has failed.
    fn needs(&self, (batch, place): Test) -> bool {
        let trials = &self.trials[batch];
        trials[place].is_none() && trials[..place].iter().flatten().all(Trial::has_passed)
    }

    /// Queues every test that is needed, and says whether there is any.
    fn refill_queue(&mut self) -> bool {
        let batches = self.trials.iter().enumerate();
        let tests =
            batches.flat_map(|(batch, all)| (0..all.len()).map(move |place| (batch, place)));
        self.queue = tests.rev().filter(|&test| self.needs(test)).collect();
        !self.queue.is_empty()
    }

    /// Nothing starts while an error or a doubt waits for the running tests to end.
    fn next_test(&mut self) -> Option<Test> {
        let may_start = self.error.is_none() && self.doubtful.is_empty();
        self.queue.pop_if(|_| may_start)
    }

    fn record(&mut self, (batch, place): Test, mut trial: Trial) {
        if trial.has_passed() {
            let execution = &mut trial.execution;
            execution.stdout = execution.stdout.iter().copied().take(KEPT_BYTES).collect();
            execution.stderr = Vec::new();
        } else {
            self.queue.retain(|&queued| queued.0 != batch || queued.1 < place);
        }
        self.trials[batch][place] = Some(trial);
    }

    fn done(&self) -> usize {
        self.trials.iter().map(Vec::len).sum::<usize>() - self.queue.len()
    }
}

fn lock(board: &Mutex<Board>) -> MutexGuard<'_, Board> {
    board.lock().unwrap_or_else(PoisonError::into_inner)
}
