//! All that a check may know, and how it asks for runs of the solution.

use super::hangs::Hangs;
use super::inputs::{self, SMALL};
use crate::judge::compile::Variant;
use crate::judge::process::{Execution, Limits};
use crate::judge::run::{Convention, GroupResult, Outcome};
use crate::judge::source::{Sources, Standard};
use crate::judge::threads::at_once;
use crate::problem::Problem;
use std::time::Duration;

/// How often an input is run again, to see that its failure repeats.
pub const REPEATS: u32 = 6;

/// How the checks reach the solution. Their tests put a closure in its place.
pub trait Executor: Sync {
    /// The same input and setup always give the same execution.
    fn run(&self, input: &str, setup: &Setup) -> Execution;
    /// The tests that were judged, run again in another convention.
    fn judge_again(&self, convention: Convention) -> Vec<GroupResult>;
    /// Whether it is C or C++ that can be built in this way.
    fn builds(&self, variant: Variant) -> bool;
    /// Whether it is C++ that has errors in this standard.
    fn is_rejected_as(&self, standard: Standard) -> bool;
    /// Whether it is C++ that a build shows to be valid in this standard.
    fn is_accepted_as(&self, standard: Standard) -> bool;
    /// The headers of Windows that it would ask for on Linux too.
    fn windows_headers(&self) -> Vec<&'static str>;
    /// How long the checks have taken so far.
    fn clock(&self) -> Duration;
    /// Whether the time for the checks has run out. Runs after that prove nothing.
    fn is_cut_short(&self) -> bool;
}

/// How an experiment differs from a test.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Setup {
    pub variant: Option<Variant>,
    pub limits: LimitChange,
    /// If set, it runs in a new folder that has the input under these names.
    pub files: Option<Vec<String>>,
    /// A different number asks for a new run on the same input.
    pub attempt: u32,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum LimitChange {
    #[default]
    None,
    /// A quarter of the time. If such a run is stopped, that proves nothing.
    Brief,
    /// Just enough time for a program that ends at once.
    VeryBrief,
    /// This much time, for a program that hangs on some small inputs.
    AfterAHang(Duration),
    MoreMemory,
    SmallStack,
    EndlessStack,
    /// At least the contest's memory. `counts` says whether reserved but unused memory counts too.
    Reserving {
        counts: bool,
    },
}

impl From<Variant> for Setup {
    fn from(variant: Variant) -> Self {
        Self { variant: Some(variant), ..Self::default() }
    }
}

impl From<LimitChange> for Setup {
    fn from(limits: LimitChange) -> Self {
        Self { limits, ..Self::default() }
    }
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub executor: &'a dyn Executor,
    pub hangs: &'a Hangs,
    /// How every run is given its input and has its output read.
    pub convention: Convention,
    pub limits: Limits,
    /// How many runs go at once. It changes no result.
    pub jobs: usize,
    pub sources: &'a Sources,
    /// What a C or C++ compiler said while it built the solution.
    pub compiler_messages: Option<&'a str>,
    pub is_cpython: bool,
    pub is_native: bool,
    /// Whether the report shows examples. If not, they are not made smaller.
    pub shows_examples: bool,
}

impl Context<'_> {
    pub fn is_after_a_fix(&self) -> bool {
        self.convention != Convention::default()
    }

    /// A run for its answer. `problem` must be within the contest's limits.
    pub fn run(&self, problem: &Problem) -> Outcome {
        match self.hangs.shorter_limit(problem, self.limits.cpu) {
            Some(limit) => self.run_and_record(problem, LimitChange::AfterAHang(limit)),
            None => self.run_in_full(problem),
        }
    }

    /// A run that gets all the time of a test. A check that looks at times needs this.
    pub fn run_in_full(&self, problem: &Problem) -> Outcome {
        self.run_and_record(problem, LimitChange::None)
    }

    fn run_and_record(&self, problem: &Problem, limits: LimitChange) -> Outcome {
        let outcome = self.run_with(problem, limits);
        self.hangs.record(&outcome);
        outcome
    }

    pub fn run_with(&self, problem: &Problem, setup: impl Into<Setup>) -> Outcome {
        let execution = self.executor.run(&self.convention.input.write(problem), &setup.into());
        Outcome::new(problem.clone(), execution, self.convention).expect(SMALL)
    }

    /// The outcomes in order. They are run on every core, and only as far as they are asked for.
    pub fn run_each(
        &self,
        problems: impl IntoIterator<Item = Problem>,
    ) -> impl Iterator<Item = Outcome> {
        self.in_parallel(problems, |problem| self.run(&problem))
    }

    pub fn in_parallel<T: Send>(
        &self,
        items: impl IntoIterator<Item = T>,
        run: impl Fn(T) -> Outcome + Sync,
    ) -> impl Iterator<Item = Outcome> {
        let mut items = items.into_iter();
        let next_round = move || {
            let round: Vec<_> = items.by_ref().take(self.jobs).collect();
            (!round.is_empty()).then(|| at_once(round, &run))
        };
        std::iter::from_fn(next_round).flatten()
    }

    /// A later run on the same input that ended differently. One that passed is preferred.
    ///
    /// Every program's time varies, so a later run that exceeds a limit does not count.
    /// For the same reason, a run that was stopped differs only from one that ends at once.
    pub fn disagreement(&self, outcome: &Outcome, repeats: u32) -> Option<Outcome> {
        let limits = if outcome.was_stopped_for_time() {
            LimitChange::VeryBrief
        } else if outcome.is_wrong_or_crashed() {
            LimitChange::None
        } else {
            return None;
        };
        let again = |attempt| self.run_with(&outcome.problem, Setup { attempt, ..limits.into() });
        let mut other = None;
        for again in self.in_parallel(1..=repeats, again) {
            if again.has_passed() {
                return Some(again);
            } else if again.is_wrong_or_crashed() && !again.ended_like(outcome) {
                other = Some(again);
            }
        }
        other
    }

    /// How often to repeat a failure before comparing runs. A quick one can be repeated more often.
    pub fn repeats_to_settle(&self, failure: &Outcome) -> u32 {
        if failure.is_quick() { 4 * REPEATS } else { REPEATS }
    }

    /// Whether a later run on the same input passes.
    pub fn is_chance(&self, outcome: &Outcome, repeats: u32) -> bool {
        self.disagreement(outcome, repeats).is_some_and(|other| other.has_passed())
    }

    /// The first of these that it does not pass.
    pub fn first_failure(&self, problems: impl IntoIterator<Item = Problem>) -> Option<Outcome> {
        self.run_each(problems).find(|outcome| !outcome.has_passed())
    }

    /// The first branch of an input that it fails when that branch is the only one.
    pub fn failure_alone(&self, problem: &Problem) -> Option<Outcome> {
        let alone = |tickets| inputs::problem(problem.capacity(), [tickets]);
        self.first_failure(problem.branches().map(alone))
    }

    /// Its run on the smallest possible input.
    pub fn one_ticket(&self) -> Outcome {
        self.run_in_full(&inputs::spelt(1, "a"))
    }
}
