//! The reader that accepts many forms: bytes → text → words → problem. `docs/input.md` lists them.

mod decode;
mod layout;
mod parser;
#[cfg(test)]
mod tests;
mod words;
mod wrong_count;

use crate::error::{Error, FormatError, MAX_INPUT_BYTES};
use crate::problem::Problem;
#[cfg(feature = "cli")]
pub(crate) use decode::{decode, from_windows_874, is_utf16};
use parser::{Parser, Stop};
use std::io::Read;
use words::Words;

const SAVE_AS_UTF8: &str = "the input has null characters, as UTF-32 and UTF-16 with no mark do, so save the file as UTF-8";

/// What [`read`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Input {
    /// The problem.
    pub problem: Problem,
    /// How many lines of text above the first number were skipped.
    pub title_lines: usize,
}

/// Reads a problem in the task's format, to the end of `source`.
///
/// The numbers may be laid out in any way, with spreadsheet separators, Thai digits and title lines.
/// The text may be UTF-8, UTF-16 with a byte-order mark, or Windows-874.
/// The contest's limits do not apply.
///
/// ```
/// let input = carte::read("Sample\r\n1,2\r\n3\r\n๑,๒,๑\r\n".as_bytes())?;
/// assert_eq!(input.problem, carte::Problem::new(2, [[1, 2, 1]])?);
/// assert_eq!(input.title_lines, 1);
///
/// let error = carte::read("1 2\n3\n1 2\n".as_bytes()).unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "line 3, column 4, branch 1: expected 3 tickets as line 2 says, found 2; \
///      one missing ticket in branch 1 would explain the whole input"
/// );
/// # Ok::<(), carte::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Io`], [`Error::InputTooLarge`],
/// or [`Error::Format`] if a number is missing, malformed or left over.
pub fn read(source: impl Read) -> Result<Input, Error> {
    let text = decode::decode(read_bytes(source)?).map_err(Error::Io)?;
    parse(&text)
}

/// All of `source`, unless that is more than [`MAX_INPUT_BYTES`].
pub(crate) fn read_bytes(source: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let mut source = source.take(MAX_INPUT_BYTES as u64 + 1);
    source.read_to_end(&mut bytes).map_err(Error::Io)?;
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(Error::InputTooLarge);
    }
    bytes.shrink_to_fit();
    Ok(bytes)
}

/// Like [`read`], but stops after the line that completes the input or has an error.
#[cfg(any(feature = "cli", test))]
pub(crate) fn read_typed(terminal: impl std::io::BufRead) -> Result<Input, Error> {
    let mut typed = Vec::new();
    let mut probe = Parser::default();
    for (index, line) in terminal.split(b'\n').enumerate() {
        let line = line.map_err(Error::Io)?;
        typed.extend(line.iter().chain(b"\n"));
        let text = decode::decode(line).map_err(Error::Io)?;
        let fed = probe.feed(Words::new(&text, index + 1));
        if fed.is_err() || probe.is_complete() || typed.len() > MAX_INPUT_BYTES {
            break;
        }
    }
    read(typed.as_slice())
}

fn parse(text: &str) -> Result<Input, Error> {
    let mut parser = Parser::default();
    let stop = match parser.feed(Words::new(text, 1)) {
        Ok(()) if parser.is_complete() => None,
        Ok(()) => Some(Stop::EndedEarly),
        Err(stop) => Some(stop),
    };
    let title_lines = parser.title_lines();
    let error = match stop {
        Some(stop @ (Stop::Malformed(_) | Stop::OutOfMemory)) => parser.describe(stop, text)?,
        Some(stop) => {
            let stopped = parser.describe(stop, text)?;
            let has_contest_layout = parser.has_contest_layout();
            // Its memory is needed to look for the cause.
            drop(parser);
            blame(text, stopped, has_contest_layout)
        }
        None if parser.has_contest_layout() => {
            return Ok(Input { problem: parser.into_problem(), title_lines });
        }
        None => match layout::contradict_success(text) {
            Some(misfit) => misfit,
            None => return Ok(Input { problem: parser.into_problem(), title_lines }),
        },
    };
    let explanation =
        if text.contains('\0') { Some(SAVE_AS_UTF8.into()) } else { error.explanation };
    Err(Error::Format(FormatError { title_lines, explanation, ..error }))
}

/// The most likely reason why there were too few or too many numbers.
/// After a missing or extra ticket, the parser reads a dish as a count.
/// So the place where it has `stopped` may be far from the mistake.
fn blame(text: &str, stopped: FormatError, has_contest_layout: bool) -> FormatError {
    let misfit = layout::explain_failure(text);
    // In the contest's own layout, the lines leave no doubt about the branch.
    let is_certain = misfit.as_ref().map_or(has_contest_layout, |misfit| misfit.is_contest_layout);
    let by_lines = misfit.map(|misfit| misfit.error);
    let branch = by_lines.as_ref().unwrap_or(&stopped).branch;
    let wrong_counts =
        wrong_count::find(text, |candidate| !is_certain || Some(candidate) == branch);
    let by_count = || if is_certain { None } else { wrong_counts.first(text) };
    let error = by_lines.or_else(by_count).unwrap_or(stopped);
    FormatError { explanation: wrong_counts.explanation(), ..error }
}
