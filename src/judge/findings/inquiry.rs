//! What every check is given, and what it gives back.

use crate::contest::suite::Suite;
use crate::judge::batch::Batch;
use crate::judge::build::{Place, Solution};
use crate::judge::trial::{Rig, Trial};
use crate::problem::Problem;
use std::time::{Duration, Instant};

/// The time for all the checks' runs. Checks that it does not reach find nothing.
const TIME: Duration = Duration::from_millis(2_200);

pub struct Finding {
    /// Its name in JSON.
    pub kind: &'static str,
    /// One sentence: the mistake, the evidence, and what to do next.
    pub message: String,
    pub place: Option<Place>,
}

impl Finding {
    pub fn new(kind: &'static str, message: String) -> Self {
        Self { kind, message, place: None }
    }
}

pub struct Inquiry<'a> {
    pub solution: &'a Solution<'a>,
    /// Runs the solution until the time for findings is up.
    pub rig: Rig<'a>,
    pub suite: &'a Suite,
    /// The tests that were judged, how many at once, and whether they give a score.
    pub batches: &'a [Batch],
    pub jobs: usize,
    pub is_scored: bool,
    /// The failures that no finding explains yet.
    pub unexplained: Vec<Trial>,
    /// Whether one input has given two results. A single run then proves nothing.
    pub is_unstable: bool,
    /// Whether it is known to pick the wrong branch, which spoils every test of several.
    pub picks_wrong_branch: bool,
}

impl<'a> Inquiry<'a> {
    pub fn new(
        solution: &'a Solution<'a>,
        rig: Rig<'a>,
        suite: &'a Suite,
        batches: &'a [Batch],
        jobs: usize,
        is_scored: bool,
    ) -> Self {
        Self {
            solution,
            rig: rig.until(Instant::now() + TIME),
            suite,
            batches,
            jobs,
            is_scored,
            unexplained: Vec::new(),
            is_unstable: false,
            picks_wrong_branch: false,
        }
    }

    /// The first unexplained failure that is a wrong number.
    pub fn wrong_answer(&self) -> Option<&Trial> {
        self.unexplained.iter().find(|trial| trial.answer.is_some())
    }

    /// Does work that has its own limit, such as a build, with the checks' clock stopped.
    pub fn untimed<T>(&mut self, work: impl FnOnce(&Self) -> T) -> T {
        let start = Instant::now();
        let result = work(self);
        self.rig.limits.deadline = self.rig.limits.deadline.map(|due| due + start.elapsed());
        result
    }

    /// The suite's tests with no branch longer than this, those with the fewest tickets first.
    pub fn small_tests(&self, longest: usize) -> Vec<&'a Problem> {
        let cases = self.suite.subtasks.iter().flat_map(|(_, cases)| cases);
        let mut tests: Vec<_> = cases.map(|case| &case.problem).collect();
        tests.retain(|test| test.branches().all(|tickets| tickets.len() <= longest));
        tests.sort_by_key(|test| test.branches().map(<[u32]>::len).sum::<usize>());
        tests
    }
}

/// An input that even a faulty method solves, whose branches take these minutes, from 1 to 9.
///
/// K never matters, and each dish is one run. Every branch ends on the dish that the next starts
/// with, so tickets that are left over from one branch do not simply add to the next.
pub fn easy_problem(minutes: &[u32]) -> Problem {
    let mut dish = 10;
    let branch = |&minutes: &u32| {
        let mut tickets = vec![dish; 3];
        for _ in 1..minutes {
            dish = dish % 10 + 1;
            tickets.push(dish);
        }
        tickets
    };
    Problem::new(20, minutes.iter().map(branch)).expect("the capacity is not 0")
}
