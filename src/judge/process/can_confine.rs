//! Runs the test program, to find out whether this computer can confine a program.

use super::confinement::{Reach, Role, TestProgram};
use super::execution::Limits;
use super::watch::{NEVER, Runner};
use super::workspace::Workspace;
use crate::judge::error::{JudgeError, Unconfinable};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;

/// It is `None` if a program can be confined.
pub fn why_unconfinable(runner: &Runner) -> Result<Option<Unconfinable>, JudgeError> {
    if !cfg!(target_os = "linux") {
        return Ok(Some(Unconfinable::OtherSystem));
    }
    let workspace = Workspace::new(runner)?;
    let file = workspace.write("secret", TestProgram::SECRET)?;
    let own_folder = workspace.scratch()?;
    let result = run_the_test_program(runner, file, own_folder.path());
    Ok(result.unwrap_or_else(|cause| Some(Unconfinable::CannotStart(cause))))
}

fn run_the_test_program(
    runner: &Runner,
    file: PathBuf,
    own_folder: &Path,
) -> io::Result<Option<Unconfinable>> {
    let test = TestProgram::new(file)?;
    let mut command = test.command()?;
    command.current_dir(own_folder).stdin(Stdio::null());
    let reach = Reach::new(Role::Program, []).with(command.get_program().as_ref());
    let limits =
        Limits { cpu: Duration::from_secs(10), memory_bytes: 1 << 30, ..Limits::default() };
    let run = runner.run(command, limits, Some(&reach), NEVER)?;
    Ok(test.check(&run.stdout).err())
}
