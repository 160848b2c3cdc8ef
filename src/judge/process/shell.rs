//! Makes `system()` do nothing in a COMMAND on Windows, as it does on a real judge.
//!
//! Here "pause" would print, and take a byte of the input. `system` starts whatever shell the
//! variable COMSPEC names. So a COMMAND is given `carte` as its shell, which ends at once.
//! A built source needs none of this, because its clean environment names no shell.

use super::windows_start::is_batch_file;
use std::env;
use std::path::Path;
use std::process::Command;

/// If this variable is set, `carte` may have been started as a shell.
const MARK: &str = "CARTE_IS_THE_SHELL";

pub fn replace(command: &mut Command) {
    let program = Path::new(command.get_program());
    // The real shell starts both sides of a pipe through COMSPEC.
    let is_the_shell = is_batch_file(program)
        || program.file_stem().is_some_and(|name| name.eq_ignore_ascii_case("cmd"));
    if !is_the_shell && let Ok(carte) = env::current_exe() {
        command.env(MARK, "1").env("COMSPEC", carte);
    }
}

/// Whether this process was started as a solution's shell.
pub fn is_started_as_the_shell() -> bool {
    // The C library does not put the shell's path in quotes, so that path may be several words.
    env::var_os(MARK).is_some() && env::args_os().any(|word| word.eq_ignore_ascii_case("/c"))
}
