//! Standard input, output and error, handled in the same way for every command.

use super::failure::{Exit, Failure};
use super::suggestions;
use crate::error::{Error, MAX_INPUT_BYTES, counted};
use crate::input;
use crate::judge::{Note, wording};
use crate::problem::Problem;
use crate::render::quote;
use crate::render::text::Style;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, StdoutLock, Write};
use std::path::{Path, PathBuf};

const WAITING: &str = "\
Waiting for an input: a line with R and K, then for each branch a line with N
and a line with the dishes of its N tickets. Ctrl-C quits.
(To judge a program, the command is: carte judge carte.cpp)";

/// The FILE argument.
#[derive(clap::Args)]
pub struct Source {
    /// The input; standard input if it is left out or "-"
    file: Option<PathBuf>,
}

impl Source {
    pub fn new(file: PathBuf) -> Self {
        Self { file: Some(file) }
    }

    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|&path| path != "-")
    }

    /// A failure that names the file, if there is one, and what the user may have meant by it.
    pub fn blame(&self, cause: impl Display) -> Failure {
        let Some(path) = self.path() else { return Failure::new(cause) };
        let better_cause = if path.exists() { suggestions::not_an_input(path) } else { None };
        let cause = better_cause.unwrap_or(cause.to_string());
        let tip = suggestions::did_you_mean(path).map(|tip| format!("; {tip}")).unwrap_or_default();
        Failure::new(format_args!("{}: {cause}{tip}", quote::path(path)))
    }

    fn open(&self) -> Result<Box<dyn Read>, Error> {
        let Some(path) = self.path() else { return Ok(Box::new(io::stdin())) };
        let file = File::open(path).map_err(Error::Io)?;
        if file.metadata().map_err(Error::Io)?.len() > MAX_INPUT_BYTES as u64 {
            return Err(Error::InputTooLarge);
        }
        Ok(Box::new(file))
    }

    pub fn bytes(&self) -> Result<Vec<u8>, Failure> {
        self.open().and_then(input::read_bytes).map_err(|error| self.blame(error))
    }

    pub fn problem(&self) -> Result<Problem, Failure> {
        let input = if self.path().is_none() && io::stdin().is_terminal() {
            tell(WAITING);
            input::read_typed(io::stdin().lock())
        } else {
            self.open().and_then(input::read)
        };
        let input = input.map_err(|error| self.blame(error))?;
        if input.title_lines > 0 {
            let lines = counted(input.title_lines, "title line");
            note(format_args!("skipped {lines} above the first number"));
        }
        Ok(input.problem)
    }
}

/// Writes to standard output. A closed pipe is not an error.
pub fn print(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> io::Result<()>) -> Exit {
    let mut out = BufWriter::with_capacity(1 << 15, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(format_args!("cannot write the output: {error}")))
        }
        _ => Ok(0),
    }
}

/// The width and colours for standard output. Files and pipes get 80 columns and no colour.
pub fn style() -> Style {
    let terminal = console::Term::stdout();
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    // A Windows console shows colour codes as text. This call also switches them on.
    let can_colour = || cfg!(unix) || terminal.features().colors_supported();
    Style {
        width: terminal.size_checked().map_or(80, |(_, columns)| columns.into()),
        colour: !is_refused && !is_dumb && terminal.is_term() && can_colour(),
    }
}

pub fn note(text: impl Display) {
    tell(format_args!("note: {text}"));
}

pub fn judges_note(about: &Note) {
    note(wording::note(about).english);
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub fn tell(message: impl Display) {
    // A file's name or a compiler's message must not send control codes to the terminal.
    let lines: Vec<_> = message.to_string().split('\n').map(quote::escape).collect();
    let _ = writeln!(io::stderr(), "{}", lines.join("\n"));
}
