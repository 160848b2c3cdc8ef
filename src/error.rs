//! Why an input has no answer, and the limits that it may exceed.

use std::{fmt, io};

/// The most bytes that [`read`](crate::read) takes: 64 MiB.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// The most runs that a branch may have after reduction.
///
/// Reduction pulls K neighbouring tickets of one dish for as long as there are any, and a run is
/// a stretch of one dish in what is left. A branch of at most this many tickets always fits.
pub const MAX_RUNS: usize = 20_000;

/// Why a problem could not be built, read or solved. Branches are numbered from 1.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The capacity was 0, so no ticket could ever be pulled.
    ZeroCapacity,
    /// The input could not be read, or there was no memory to read it into.
    Io(io::Error),
    /// The input is longer than [`MAX_INPUT_BYTES`].
    InputTooLarge,
    /// The input is not in the task's format.
    Format(FormatError),
    /// A branch has more than [`MAX_RUNS`] runs.
    TooManyRuns {
        /// The first such branch.
        branch: usize,
        /// Its runs after reduction.
        runs: usize,
    },
    /// The system refused the memory to hold, solve or plan a branch.
    OutOfMemory {
        /// The branch.
        branch: usize,
        /// The size of the request that was refused.
        bytes: usize,
    },
}

/// The place where an input differs from the task's format, and how it differs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatError {
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// The branch being read, from 1, or `None` before the first.
    pub branch: Option<usize>,
    /// What belongs there, in words.
    pub expected: String,
    /// What was found there, in words that are safe to print.
    pub found: String,
    /// How many title lines had been skipped.
    pub title_lines: usize,
    /// What would explain the whole input, such as one missing ticket, in words.
    pub(crate) explanation: Option<String>,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ZeroCapacity => write!(f, "the capacity K must be at least 1"),
            Self::Io(cause) => write!(f, "cannot read the input: {cause}"),
            Self::InputTooLarge => {
                let mib = MAX_INPUT_BYTES >> 20;
                write!(f, "the input is larger than the limit of {mib} MiB")
            }
            Self::Format(error) => error.fmt(f),
            Self::TooManyRuns { branch, runs } => write!(
                f,
                "branch {branch} has {runs} runs after reduction, more than the limit of {MAX_RUNS}"
            ),
            Self::OutOfMemory { branch, bytes } => {
                let mib = bytes.div_ceil(1 << 20);
                write!(f, "branch {branch}: out of memory: cannot get {mib} MiB for it")
            }
        }
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}, ", self.line, self.column)?;
        match self.branch {
            Some(branch) => write!(f, "branch {branch}")?,
            None => write!(f, "before branch 1")?,
        }
        write!(f, ": expected {}, found {}", self.expected, self.found)?;
        if let Some(explanation) = &self.explanation {
            write!(f, "; {explanation}")?;
        }
        match self.title_lines {
            0 => Ok(()),
            lines => write!(f, " (after skipping {})", counted(lines, "title line")),
        }
    }
}

impl std::error::Error for Error {}

impl std::error::Error for FormatError {}

/// "1 ticket", "2 tickets": for nouns whose plural adds an s.
pub(crate) fn counted(count: impl fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    let plural = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{plural}")
}
