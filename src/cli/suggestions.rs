//! The next step for a user who meant another command.

use crate::judge::source::{self, looks_like_source};
use crate::render::quote;
use std::path::Path;

const COMMANDS: [&str; 5] = ["plan", "judge", "gen", "validate", "export"];

/// The command that judges a source or a folder, as it would be typed.
pub fn judging(path: &Path) -> String {
    let path = quote::path(path);
    if path.contains(' ') {
        format!("carte judge \"{path}\"")
    } else {
        format!("carte judge {path}")
    }
}

/// Why a file that was given as an input cannot be one, if its name shows that.
pub fn not_an_input(path: &Path) -> Option<String> {
    if looks_like_source(path) {
        Some(format!("this is a program, not an input; to judge it, run: {}", judging(path)))
    } else if path.is_dir()
        && !COMMANDS.map(Path::new).contains(&path)
        && source::one_in(path).is_some()
    {
        Some(format!(
            "this is a folder, not an input; to judge its sources, run: {}",
            judging(path)
        ))
    } else {
        None
    }
}

/// For a word that names no file, and is nearly a command.
pub fn did_you_mean(word: &Path) -> Option<String> {
    let typed = word.to_str().filter(|_| !word.exists())?.to_lowercase();
    let is_near =
        |command: &&str| strsim::damerau_levenshtein(&typed, command) <= command.len().div_ceil(4);
    let command =
        COMMANDS.into_iter().find(is_near).filter(|&command| word != Path::new(command))?;
    Some(format!("did you mean \"carte {command}\"?"))
}
