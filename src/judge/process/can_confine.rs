//! Runs the test program, to find out whether this computer can confine a program.

use super::confinement::{Reach, Role, TestProgram};
use super::execution::Limits;
use super::watch::NEVER;
use super::workspace::Workspace;
use crate::judge::error::Unconfinable;
use std::io;
use std::process::Stdio;
use std::time::Duration;

pub fn test_confinement(workspace: &Workspace) -> Result<(), Unconfinable> {
    if !cfg!(target_os = "linux") {
        return Err(Unconfinable::OtherSystem);
    }
    run_the_test_program(workspace).unwrap_or_else(|cause| Err(Unconfinable::CannotStart(cause)))
}

fn run_the_test_program(workspace: &Workspace) -> io::Result<Result<(), Unconfinable>> {
    let test = TestProgram::new(workspace.folder())?;
    let own_folder = tempfile::tempdir_in(workspace.folder())?;
    let mut command = test.command()?;
    command.current_dir(&own_folder).stdin(Stdio::null());
    let reach = Reach::new(Role::Program, []).with(command.get_program().as_ref());
    let limits =
        Limits { cpu: Duration::from_secs(10), memory_bytes: 1 << 30, ..Limits::default() };
    let run = workspace.runner.run(command, limits, Some(&reach), NEVER)?;
    Ok(test.check(&run.stdout))
}
