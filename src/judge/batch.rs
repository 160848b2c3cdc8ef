//! Tests that pass or fail together, and how a solution did on them.

use super::process::Usage;
use super::trial::{Trial, Verdict};
use crate::contest::limits::Subtask;
use crate::contest::suite::{Case, Suite};
use std::time::Duration;

/// The samples, a subtask, the stress tests or one of the user's inputs. JSON calls it a group.
pub struct Batch {
    pub name: String,
    pub subtask: Option<&'static Subtask>,
    pub cases: Vec<Case>,
}

impl Batch {
    /// The samples, then each subtask.
    pub fn all(suite: &Suite) -> Vec<Self> {
        let samples = Self { name: "samples".into(), subtask: None, cases: suite.samples.clone() };
        let subtasks = suite.subtasks.iter().map(|(subtask, cases)| Self {
            name: format!("subtask {}", subtask.number),
            subtask: Some(subtask),
            cases: cases.clone(),
        });
        [samples].into_iter().chain(subtasks).collect()
    }
}

/// A test that a solution failed, or a smaller input that it fails in the same way.
#[derive(Clone)]
pub struct FailedTest {
    pub batch: String,
    pub test: String,
    pub trial: Trial,
    pub is_shrunk: bool,
    /// Whether the solution passed the same input when it was run again.
    pub is_chance: bool,
}

impl FailedTest {
    pub fn hint(&self) -> Option<String> {
        let chance = "The same input passed when it was run again, so it is no counterexample.";
        if self.is_chance { Some(chance.into()) } else { self.trial.hint() }
    }
}

/// How a solution did on a batch, as far as its first failure.
pub struct Tally {
    pub name: String,
    pub subtask: Option<&'static Subtask>,
    pub tests: usize,
    pub passed: usize,
    /// The most that any test took.
    pub usage: Usage,
    /// The time and the name of the test that took longest.
    pub slowest: Option<(Duration, String)>,
    pub failed: Option<FailedTest>,
    /// Each kind of white space that stood before a right answer.
    pub leading_spaces: Vec<u8>,
}

impl Tally {
    pub fn new(batch: &Batch) -> Self {
        Self {
            name: batch.name.clone(),
            subtask: batch.subtask,
            tests: batch.cases.len(),
            passed: 0,
            usage: Usage::default(),
            slowest: None,
            failed: None,
            leading_spaces: Vec::new(),
        }
    }

    /// Counts the trials of these cases, in order, as far as the first failure.
    pub fn add(&mut self, cases: &[Case], trials: Vec<Trial>) {
        for (case, trial) in cases.iter().zip(trials) {
            let execution = &trial.execution;
            self.usage = self.usage.most(execution.usage);
            self.slowest = self.slowest.take().max(Some((execution.time(), case.name.clone())));
            if !trial.has_passed() {
                let batch = self.name.clone();
                let test = case.name.clone();
                self.failed =
                    Some(FailedTest { batch, test, trial, is_shrunk: false, is_chance: false });
                return;
            }
            self.passed += 1;
            for space in execution.stdout.iter().take_while(|byte| byte.is_ascii_whitespace()) {
                if !self.leading_spaces.contains(space) {
                    self.leading_spaces.push(*space);
                }
            }
        }
    }

    pub fn verdict(&self) -> Verdict {
        self.failed.as_ref().map_or(Verdict::Accepted, |failed| failed.trial.verdict())
    }

    pub fn points(&self) -> u32 {
        self.subtask.map_or(0, |subtask| subtask.points)
    }

    pub fn score(&self) -> u32 {
        if self.failed.is_none() { self.points() } else { 0 }
    }
}
