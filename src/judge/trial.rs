//! One run of a solution on one input, and its verdict.

use super::error::JudgeError;
use super::process::{End, Execution, Limits};
use super::program::Program;
use super::reading::Reading;
use crate::problem::Problem;
use std::time::Instant;

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    RunTimeError,
    TimeLimit,
    MemoryLimit,
    OutputLimit,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Accepted => "accepted",
            Self::WrongAnswer => "wrong answer",
            Self::RunTimeError => "run-time error",
            Self::TimeLimit => "time limit exceeded",
            Self::MemoryLimit => "memory limit exceeded",
            Self::OutputLimit => "output limit exceeded",
        }
    }
}

/// A program, with all that decides its verdict on an input.
#[derive(Clone, Copy)]
pub struct Rig<'a> {
    pub program: &'a Program<'a>,
    pub limits: Limits,
    pub reading: Reading,
}

impl Rig<'_> {
    pub fn run(&self, problem: Problem) -> Result<Trial, JudgeError> {
        let minutes = crate::each_minutes(&problem).map_err(JudgeError::Solver)?;
        let execution = self.program.run(&problem, self.limits)?;
        let answer = self.reading.answer(&execution.stdout, minutes.len());
        let answer = answer.filter(|_| execution.end == End::Exited(0));
        Ok(Trial { problem, minutes, execution, answer })
    }

    /// Like `run`, for experiments that can be done without: `None` if the deadline has come, or
    /// if the program cannot be run. Ctrl-C is such a failure, and the runner remembers it.
    pub fn probe(&self, problem: Problem) -> Option<Trial> {
        if self.is_out_of_time() {
            return None;
        }
        self.run(problem).ok().filter(|trial| trial.execution.end != End::Abandoned)
    }

    pub fn is_out_of_time(&self) -> bool {
        self.limits.deadline.is_some_and(|deadline| Instant::now() > deadline)
    }

    pub fn until(self, deadline: Instant) -> Self {
        Self { limits: Limits { deadline: Some(deadline), ..self.limits }, ..self }
    }
}

#[derive(Clone)]
pub struct Trial {
    pub problem: Problem,
    /// The right minutes of each branch.
    pub minutes: Vec<usize>,
    pub execution: Execution,
    /// What the program answered, if it ended well and printed an answer.
    pub answer: Option<i64>,
}

impl Trial {
    pub fn expected(&self) -> usize {
        self.minutes.iter().copied().max().unwrap_or(0)
    }

    pub fn answered(&self, minutes: usize) -> bool {
        self.answer == Some(minutes as i64)
    }

    pub fn has_passed(&self) -> bool {
        self.answered(self.expected())
    }

    pub fn verdict(&self) -> Verdict {
        match self.execution.end {
            End::Exited(0) if self.has_passed() => Verdict::Accepted,
            End::Exited(0) => Verdict::WrongAnswer,
            End::Exited(_) | End::Crashed(..) => Verdict::RunTimeError,
            End::OverTime | End::Asleep | End::Abandoned => Verdict::TimeLimit,
            End::OverMemory => Verdict::MemoryLimit,
            End::OverOutput => Verdict::OutputLimit,
        }
    }

    /// What the verdict alone does not tell.
    pub fn hint(&self) -> Option<String> {
        let happened = match &self.execution.end {
            End::Exited(0) if self.answer.is_none() && self.prints_every_branch() => {
                "prints every branch's minutes. The task asks only for the maximum".into()
            }
            End::Exited(status @ (..0 | 1..)) => {
                format!("exited with status {status}. A judge accepts only 0")
            }
            End::Crashed(_, how) => how.clone(),
            End::Asleep => "ran out of wall-clock time: it may be sleeping or waiting".into(),
            _ => return None,
        };
        Some(format!("The program {happened}."))
    }

    fn prints_every_branch(&self) -> bool {
        let words = self.execution.stdout.split(u8::is_ascii_whitespace);
        let minutes = self.minutes.iter().map(|minutes| minutes.to_string().into_bytes());
        self.minutes.len() > 1 && words.filter(|word| !word.is_empty()).eq(minutes)
    }
}
