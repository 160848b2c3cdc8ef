//! One run of a solution on one input, and its verdict.

use super::convention::{Convention, InputLayout, OutputFormat, numbers};
use crate::judge::process::{End, Execution};
use crate::problem::Problem;
use std::cmp::Ordering;
use std::time::Duration;

/// An input is tiny if it has at most this many tickets in all. Every test of subtask 1 is tiny.
pub const TINY: usize = 24;

/// The number of tickets in all its branches.
pub fn tickets(problem: &Problem) -> usize {
    problem.branches().map(<[u32]>::len).sum()
}

/// Whether a time is within a quarter of the limit, on either side.
pub fn is_close(time: Duration, limit: Duration) -> bool {
    time.abs_diff(limit) < limit / 4
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    RunTimeError,
    TimeLimit,
    MemoryLimit,
    OutputLimit,
}

#[derive(Clone)]
pub struct Outcome {
    pub problem: Problem,
    /// The right minutes of each branch.
    pub minutes: Vec<usize>,
    pub execution: Execution,
    /// What the program answered, if it ended well and printed an answer.
    pub answer: Option<i64>,
    layout: InputLayout,
}

impl Outcome {
    pub fn new(
        problem: Problem,
        mut execution: Execution,
        convention: Convention,
    ) -> Result<Self, crate::Error> {
        if convention.allows_any_status
            && matches!(execution.end, End::Exited(_))
            && !numbers(&execution.stdout).is_empty()
        {
            execution.end = End::Exited(0);
        }
        let minutes = crate::each_minutes(&problem)?;
        let mut outcome =
            Self { problem, minutes, execution, answer: None, layout: convention.input };
        outcome.answer = outcome.answer_as(convention.output);
        Ok(outcome)
    }

    /// Its whole time, if it exceeded the time limit but ended by itself.
    pub fn time_over_the_limit(&self) -> Option<Duration> {
        let has_ended_late = self.execution.end == End::OverTime && !self.execution.is_stopped;
        has_ended_late.then(|| self.execution.time())
    }

    /// Whether it was still running or waiting when its time ran out.
    pub fn was_stopped_for_time(&self) -> bool {
        self.verdict() == Verdict::TimeLimit && self.execution.is_stopped
    }

    pub fn is_quick(&self) -> bool {
        !self.execution.is_stopped && self.execution.time() < Duration::from_millis(30)
    }

    pub fn answer_as(&self, format: OutputFormat) -> Option<i64> {
        if self.execution.end != End::Exited(0) {
            return None;
        }
        let printed = format.answer(&self.execution, &self.minutes)?;
        let has_unread_ticket = self.layout == InputLayout::HigherN { solves_unread_ticket: true };
        Some(printed.saturating_sub(has_unread_ticket.into()))
    }

    /// Whether it printed the right answer and nothing else, however it ended.
    pub fn has_printed_the_answer(&self) -> bool {
        OutputFormat::Exact.answer(&self.execution, &self.minutes) == Some(self.expected() as i64)
    }

    /// Whether it ended well, but with no output.
    pub fn has_printed_nothing(&self) -> bool {
        self.is_wrong_answer() && self.execution.stdout.trim_ascii().is_empty()
    }

    pub fn expected(&self) -> usize {
        self.minutes.iter().copied().max().unwrap_or(0)
    }

    pub fn answered(&self, minutes: usize) -> bool {
        self.answer == Some(minutes as i64)
    }

    /// Whether its answer is below, equal to or above the right one.
    pub fn direction(&self) -> Option<Ordering> {
        Some(self.answer?.cmp(&(self.expected() as i64)))
    }

    pub fn has_passed(&self) -> bool {
        self.answered(self.expected())
    }

    /// A cancelled run gets the verdict of a slow one, so it must not be reported.
    pub fn verdict(&self) -> Verdict {
        match self.execution.end {
            End::Exited(0) if self.has_passed() => Verdict::Accepted,
            End::Exited(0) => Verdict::WrongAnswer,
            End::Exited(_) | End::Crashed(_) => Verdict::RunTimeError,
            End::OverTime | End::Asleep | End::Cancelled => Verdict::TimeLimit,
            End::OverMemory => Verdict::MemoryLimit,
            End::OverOutput | End::OverFiles => Verdict::OutputLimit,
        }
    }

    pub fn is_wrong_answer(&self) -> bool {
        self.verdict() == Verdict::WrongAnswer
    }

    /// Whether it ended well, and printed something that is not the answer.
    pub fn is_wrong_output(&self) -> bool {
        self.is_wrong_answer() && !self.has_printed_nothing()
    }

    /// Whether it failed within every limit. Only such a failure can be expected to repeat, and
    /// to show on a smaller input.
    pub fn is_wrong_or_crashed(&self) -> bool {
        matches!(self.verdict(), Verdict::WrongAnswer | Verdict::RunTimeError)
    }

    pub fn ended_like(&self, other: &Self) -> bool {
        self.verdict() == other.verdict() && self.answer == other.answer
    }

    pub fn branches(&self) -> usize {
        self.minutes.len()
    }

    pub fn tickets(&self) -> usize {
        tickets(&self.problem)
    }

    pub fn longest_branch(&self) -> &[u32] {
        self.problem.branches().max_by_key(|tickets| tickets.len()).unwrap_or_default()
    }

    /// Whether its input is short enough to read in a report.
    pub fn is_readable(&self) -> bool {
        self.tickets() <= 120 && self.branches() <= 5
    }

    /// The index of a branch that takes as long as the answer.
    pub fn slowest_branch(&self) -> Option<usize> {
        self.minutes.iter().position(|&minutes| minutes == self.expected())
    }
}
