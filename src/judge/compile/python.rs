//! Checks that Python can read a source.

use super::flags::words;
use super::tool::Tool;
use super::{compile_error, split_messages};
use crate::judge::error::{Cause, CompileError, Explanation, JudgeError};
use crate::judge::process::{Execution, Limits, NEVER};
use crate::judge::source::{Place, Sources};
use std::path::Path;

/// Compiles a source, and runs none of it.
/// An error has no traceback, because that would be about this script.
const CHECK: &str = "import sys; \
    sys.tracebacklimit = 0; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

/// Python reads a whole file before it runs any of it. With this last line, it runs nothing.
const LAST_LINE: &str = "? the end of the source";

pub fn check(tool: &Tool, sources: &Sources, source: &Path) -> Result<(), JudgeError> {
    if let Some(error) = wrong_encoding(tool, sources)? {
        return Err(JudgeError::DoesNotCompile(error.into()));
    }
    let checked = run(tool, &["-c", CHECK], source)?;
    let mut result = compile_error::check(&checked, sources);
    if let Err(JudgeError::DoesNotCompile(error)) = &mut result {
        error.explanation = unknown_encoding(&error.first_error, sources);
    }
    result
}

/// These runs are confined as the program is, in case a source finds a way to run in one of them.
fn run(tool: &Tool, flags: &[&str], source: &Path) -> Result<Execution, JudgeError> {
    let limits = Limits { is_alone: tool.is_alone, ..Tool::limits() };
    let flags = words(&[&["-Wignore"], flags].concat());
    tool.python(&flags, source).run("", None, limits, NEVER)
}

/// Python gives no line for this error.
fn unknown_encoding(said: &str, sources: &Sources) -> Option<Explanation> {
    let index = sources.main_file().text.lines().position(|line| line.contains("coding"))?;
    let place = Some(Place { file: 0, line: index + 1 });
    (said.contains("Error: unknown encoding") || said.contains("Error: encoding problem"))
        .then_some(Explanation { cause: Cause::UnknownEncoding, place })
}

/// The error of a source that Python can read only after it is saved as UTF-8.
///
/// `CHECK` does not look inside comments, but Python does when it runs a file.
/// A source may also name its encoding, so Python itself has to try it.
fn wrong_encoding(tool: &Tool, sources: &Sources) -> Result<Option<CompileError>, JudgeError> {
    let file = sources.main_file();
    let mut lines = file.copy.split(|&byte| byte == b'\n');
    let Some(index) = lines.position(|line| str::from_utf8(line).is_err()) else { return Ok(None) };
    let place = Place { file: 0, line: index + 1 };

    let read = |bytes: &[u8]| -> Result<String, JudgeError> {
        let copy = [bytes, b"\n", LAST_LINE.as_bytes(), b"\n"].concat();
        let copy = tool.workspace.write(format!("edited/{}", file.name), copy)?;
        let run = run(tool, &[], &copy)?;
        Ok(run.stderr_text().into_owned())
    };
    let reads_past_that_line = |said: &str| {
        said.contains(LAST_LINE) || sources.place_in(said).is_some_and(|end| end.line > place.line)
    };
    let said = read(&file.copy)?;
    if reads_past_that_line(&said) || !reads_past_that_line(&read(file.text.as_bytes())?) {
        return Ok(None);
    }
    let explanation = Some(Explanation { cause: Cause::NotUtf8, place: Some(place) });
    Ok(Some(CompileError { explanation, ..split_messages::compile_error(&said, sources) }))
}
