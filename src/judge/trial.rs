//! One run of a solution on one input, and its verdict.

use super::process::{End, Limits, Run};
use super::program::Program;
use crate::problem::Problem;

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

pub struct Trial {
    pub problem: Problem,
    /// The right minutes of each branch.
    minutes: Vec<usize>,
    pub run: Run,
}

impl Trial {
    pub fn new(program: &Program, problem: Problem, limits: Limits) -> Result<Self, String> {
        let minutes = crate::each_minutes(&problem).map_err(|error| error.to_string())?;
        Ok(Self { run: program.run(&problem, limits)?, problem, minutes })
    }

    pub fn expected(&self) -> usize {
        self.minutes.iter().copied().max().unwrap_or(0)
    }

    pub fn verdict(&self) -> Verdict {
        match self.run.end {
            End::Exited(0) if self.printed(&[self.expected()]) => Verdict::Accepted,
            End::Exited(0) => Verdict::WrongAnswer,
            End::Exited(_) | End::Killed(_) => Verdict::RunTimeError,
            End::OverCpu | End::OverWall => Verdict::TimeLimit,
            End::OverMemory => Verdict::MemoryLimit,
            End::OverOutput => Verdict::OutputLimit,
        }
    }

    /// What the verdict alone does not tell.
    pub fn hint(&self) -> Option<String> {
        match self.run.end {
            End::Exited(0) if self.minutes.len() > 1 && self.printed(&self.minutes) => Some(
                "The program prints every branch's minutes. The task asks only for the maximum."
                    .into(),
            ),
            End::Exited(status @ (..0 | 1..)) => {
                Some(format!("The program exited with status {status}. A judge accepts only 0."))
            }
            End::Killed(signal) => {
                let name = signal_hook::low_level::signal_name(signal).unwrap_or("unknown");
                Some(format!("The program was killed by signal {signal} ({name})."))
            }
            End::OverWall => Some(
                "The program ran out of wall-clock time: it may be sleeping or waiting.".into(),
            ),
            _ => None,
        }
    }

    /// Compares words, as judges do, so any white space will do.
    fn printed(&self, numbers: &[usize]) -> bool {
        let words = self.run.stdout.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
        words.eq(numbers.iter().map(|number| number.to_string().into_bytes()))
    }
}
