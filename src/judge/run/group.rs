//! Tests that pass or fail together, and how a solution did on them.

use super::outcome::{Outcome, Verdict};
use crate::contest::limits::Subtask;
use crate::contest::suite::{Case, Suite};
use crate::judge::process::Usage;
use std::time::Duration;

#[derive(Clone)]
pub enum GroupName {
    Samples,
    Subtask(&'static Subtask),
    Stress,
    /// One of the user's own inputs.
    Input(String),
}

impl GroupName {
    pub fn subtask(&self) -> Option<&'static Subtask> {
        if let Self::Subtask(subtask) = self { Some(subtask) } else { None }
    }
}

#[derive(Clone)]
pub struct TestGroup<'a> {
    pub name: GroupName,
    pub cases: &'a [Case],
}

impl<'a> TestGroup<'a> {
    /// The samples, then each subtask.
    pub fn all(suite: &'a Suite) -> Vec<Self> {
        let mut groups = vec![Self { name: GroupName::Samples, cases: &suite.samples }];
        for (subtask, cases) in &suite.subtasks {
            groups.push(Self { name: GroupName::Subtask(subtask), cases });
        }
        groups
    }
}

/// A test that a solution failed, or a smaller input that it fails in the same way.
#[derive(Clone)]
pub struct FailedTest {
    pub group: GroupName,
    pub test: String,
    pub outcome: Outcome,
    pub is_shrunk: bool,
    /// Whether the solution passed the same input when it was run again.
    pub is_chance: bool,
}

impl FailedTest {
    /// The same test, with another input that stands for it.
    pub fn with_example(&self, outcome: Outcome) -> Self {
        let is_shrunk = self.is_shrunk || outcome.problem != self.outcome.problem;
        Self { outcome, is_shrunk, ..self.clone() }
    }
}

/// How a solution did on a group, up to its first failure.
#[derive(Clone)]
pub struct GroupResult {
    pub name: GroupName,
    pub tests: usize,
    pub passed: usize,
    /// The most that any test took.
    pub usage: Usage,
    /// The time and the name of the test that took longest.
    pub slowest: Option<(Duration, String)>,
    pub failed: Option<FailedTest>,
    /// What the program printed before a right answer.
    pub has_blank_line: bool,
    pub has_leading_space: bool,
}

impl GroupResult {
    pub fn new(name: GroupName, tests: usize) -> Self {
        Self {
            name,
            tests,
            passed: 0,
            usage: Usage::default(),
            slowest: None,
            failed: None,
            has_blank_line: false,
            has_leading_space: false,
        }
    }

    /// Results with no test counted yet.
    pub fn for_each(groups: &[TestGroup]) -> Vec<Self> {
        groups.iter().map(|group| Self::new(group.name.clone(), group.cases.len())).collect()
    }

    /// Counts the next test.
    pub fn add(&mut self, case: &Case, outcome: Outcome) {
        let execution = &outcome.execution;
        self.usage = self.usage.most(execution.usage);
        self.slowest = self.slowest.take().max(Some((execution.time(), case.name.clone())));
        if outcome.has_passed() {
            self.passed += 1;
            for byte in execution.stdout.iter().take_while(|byte| byte.is_ascii_whitespace()) {
                self.has_blank_line |= *byte == b'\n';
                self.has_leading_space |= matches!(byte, b' ' | b'\t');
            }
        } else {
            let (group, test) = (self.name.clone(), case.name.clone());
            self.failed =
                Some(FailedTest { group, test, outcome, is_shrunk: false, is_chance: false });
        }
    }

    pub fn is_complete(&self) -> bool {
        self.failed.is_some() || self.passed == self.tests
    }

    pub fn verdict(&self) -> Verdict {
        self.failed.as_ref().map_or(Verdict::Accepted, |failed| failed.outcome.verdict())
    }

    pub fn points(&self) -> u32 {
        self.name.subtask().map_or(0, |subtask| subtask.points)
    }

    pub fn score(&self) -> u32 {
        if self.failed.is_none() { self.points() } else { 0 }
    }
}

/// Out of 100, if these are the results of the whole suite.
pub fn total_score(results: &[GroupResult]) -> Option<u32> {
    let is_whole = results.iter().any(|result| matches!(result.name, GroupName::Samples));
    is_whole.then(|| results.iter().map(GroupResult::score).sum())
}
