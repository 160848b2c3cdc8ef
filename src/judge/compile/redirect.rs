//! Shows what a confined program would do if it could write outside its folder.
//!
//! `redirect.c` is loaded into the program. It sends each forbidden write to the program's own
//! folder, so nothing of the user's can change.

use super::BuildOptions;
use super::tool::Tool;
use crate::judge::process::{End, Execution, NEVER, Program};
use crate::judge::source::Language;

/// A program runs in a folder directly inside the workspace, where the library is.
const PRELOAD: (&str, &str) = ("LD_PRELOAD", "../redirect.so");

/// The library writes this on standard error.
const MARK: &str = "carte redirected a write";

/// The same program with the library loaded, or `None` if the library cannot be built.
pub fn with_writes_redirected<'a>(program: &Program<'a>) -> Option<Program<'a>> {
    let workspace = program.workspace;
    workspace.write("redirect.c", include_str!("redirect.c")).ok()?;
    let compiler = Tool::find(workspace, Language::C, &BuildOptions::default()).ok()?;
    let words = ["-shared", "-fPIC", "redirect.c", "-o", "redirect.so", "-ldl"];
    let is_built = compiler.run(words, NEVER).ok()?.end == End::Exited(0);
    is_built.then(|| program.with_variable(PRELOAD))
}

/// Whether the program tried a forbidden write in this run.
pub fn has_redirected(run: &Execution) -> bool {
    String::from_utf8_lossy(&run.stderr).contains(MARK)
}
