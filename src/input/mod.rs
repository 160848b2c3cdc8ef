//! The forgiving reader: bytes → text → words → problem. `docs/input.md` lists what it takes.

mod decode;
mod layout;
mod parser;
#[cfg(test)]
mod tests;
mod words;

use crate::error::{Error, FormatError, MAX_INPUT_BYTES};
use crate::problem::Problem;
#[cfg(feature = "cli")]
pub(crate) use decode::{decode, from_wide_encoding};
use parser::{Parser, Stop};
use std::io::Read;
use words::Words;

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
/// The numbers may be laid out in any way, in UTF-8, UTF-16, UTF-32 or Windows-874, with
/// spreadsheet separators, Thai digits and title lines. The contest's limits do not apply.
///
/// ```
/// let input = carte::read("Sample\r\n1,2\r\n3\r\n๑,๒,๑\r\n".as_bytes())?;
/// assert_eq!(input.problem, carte::Problem::new(2, [[1, 2, 1]])?);
/// assert_eq!(input.title_lines, 1);
///
/// let error = carte::read("1 2\n3\n1 2\n".as_bytes()).unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "line 3, column 4, branch 1: expected 3 tickets as line 2 says, found 2"
/// );
/// # Ok::<(), carte::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Io`], [`Error::InputTooLarge`], or [`Error::Format`] if a number is missing, malformed
/// or left over.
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
    Ok(bytes)
}

/// Like [`read`], but stops after the line that completes or spoils the input.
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
    // After a short or long line the parser slides on, and stops far from the cause or not at all.
    let misfit = match stop {
        Some(Stop::Malformed(_)) => None,
        Some(_) => layout::explain_failure(text),
        None if parser.has_contest_layout() => None,
        None => layout::contradict_success(text),
    };
    let title_lines = parser.title_lines();
    match misfit.or_else(|| stop.map(|stop| parser.describe(stop, text))) {
        Some(error) => Err(Error::Format(FormatError { title_lines, ..error })),
        None => Ok(Input { problem: parser.into_problem(), title_lines }),
    }
}
