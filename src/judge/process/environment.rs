//! The variables that a student's code may see. The user's own may hold secrets.

use std::env;
use std::path::Path;
use std::process::Command;

/// A program may not start without these. The first is for Windows.
const NEEDED: [&str; 2] = ["SystemRoot", "LD_LIBRARY_PATH"];

/// Removes all of the user's variables, apart from those that it needs to start and those `kept`.
pub fn clean_environment(command: &mut Command, kept: &[&str]) {
    let names = NEEDED.iter().chain(kept);
    command.env_clear().envs(names.filter_map(|name| Some((name, env::var_os(name)?))));
}

pub fn set_temporary_folder(command: &mut Command, folder: &Path) {
    command.envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, folder)));
}
