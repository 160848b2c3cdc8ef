//! Makes `system("pause")` and similar calls as harmless on Windows as they are on a real judge.
//!
//! There they are unknown commands, but here they print, or take a byte of the input. `system`
//! starts whatever shell the variable COMSPEC names. So a solution is given `carte` as its shell,
//! which does nothing for these commands, and hands any other to the real one.

use super::workspace::Workspace;
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;
use std::{env, fs};
use windows_sys::Win32::System::Environment::GetCommandLineW;

/// This variable holds the real shell. If it is set, `carte` may have been started as a shell.
const REAL_SHELL: &str = "CARTE_REAL_SHELL";

/// Commands that only set up the console or wait for the user.
const HARMLESS: [&str; 6] = ["pause", "cls", "chcp", "color", "title", "mode"];

/// `is_in_scratch` says whether the command runs in a folder directly inside the workspace.
pub fn replace(command: &mut Command, workspace: &Workspace, is_in_scratch: bool) {
    let Ok(carte) = env::current_exe() else { return };
    let real = env::var_os(REAL_SHELL).or(env::var_os("COMSPEC")).unwrap_or("cmd.exe".into());
    command.env(REAL_SHELL, real).env("COMSPEC", &carte);
    // The C library reads COMSPEC in a code page that may have no Thai letters.
    if is_in_scratch && !carte.as_os_str().is_ascii() {
        static COPYING: Mutex<()> = Mutex::new(());
        let _turn = COPYING.lock();
        let copy = workspace.folder().join("shell.exe");
        if !copy.exists() {
            let _ = fs::copy(&carte, copy);
        }
        command.env("COMSPEC", Path::new("..").join("shell.exe"));
    }
}

/// If this process was started as a solution's shell, does that job and gives the exit status.
pub fn stand_in_for_the_shell() -> Option<i32> {
    let real = env::var_os(REAL_SHELL)?;
    let line = command_line();
    let arguments = line[line.find(" /")?..].trim_start();
    let lowercase = arguments.to_lowercase();
    // The shell itself starts the two sides of a pipe with "/S /D /c".
    let asked = lowercase.strip_prefix("/c ").or(lowercase.strip_prefix("/s /d /c"))?;
    let is_harmless = |command: &str| {
        let word =
            command.split(|char: char| !char.is_alphanumeric()).find(|word| !word.is_empty());
        word.is_none_or(|word| HARMLESS.contains(&word))
    };
    if asked.replace(">&", ">nul").split(['&', '|']).all(is_harmless) {
        return Some(0);
    }
    let status = Command::new(real).raw_arg(arguments).status();
    Some(status.ok().and_then(|status| status.code()).unwrap_or(1))
}

/// The shell has quoting rules of its own, so it must get the line as it was written.
#[expect(unsafe_code, reason = "the standard library gives only the parsed arguments")]
fn command_line() -> String {
    // SAFETY: the system gives a string that ends in a zero and lasts as long as the process.
    let units = unsafe {
        let start = GetCommandLineW();
        let length = (0..).take_while(|&at| *start.add(at) != 0).count();
        std::slice::from_raw_parts(start, length)
    };
    String::from_utf16_lossy(units)
}
