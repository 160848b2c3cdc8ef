//! The variables that a student's code may see. The user's own may hold secrets.

use std::env;
use std::path::Path;
use std::process::Command;

/// A program may not start without these. Windows needs the second for a confined one.
const NEEDED: [&str; 3] = ["SystemRoot", "LOCALAPPDATA", "LD_LIBRARY_PATH"];

/// Removes all of the user's variables, apart from those that it needs to start and those `kept`.
pub fn clean_environment(command: &mut Command, kept: &[&str]) {
    // `windows_start` could not see an `env_clear`, so each variable is removed by its name.
    for (name, _) in env::vars_os() {
        command.env_remove(name);
    }
    let names = NEEDED.iter().chain(kept);
    command.envs(names.filter_map(|name| Some((name, env::var_os(name)?))));
}

pub fn set_temporary_folder(command: &mut Command, folder: &Path) {
    command.envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, folder)));
}
