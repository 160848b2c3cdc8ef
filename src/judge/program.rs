//! A solution that is ready to run.

use super::error::JudgeError;
use super::process::{Execution, Limits};
use super::workspace::Workspace;
use crate::problem::Problem;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Seek, Write};
use std::path::Path;
use std::process::Command;

#[derive(Clone)]
pub struct Program<'a> {
    pub workspace: &'a Workspace,
    /// The program and its arguments. There is at least one word.
    pub words: Vec<OsString>,
    /// Whether each run gets an empty folder of its own. If not, all run in the user's.
    pub has_own_folder: bool,
    /// Added to the judge's own environment.
    pub variables: &'static [(&'static str, &'static str)],
}

/// Windows's errors for a program that a policy or a virus scanner will not let start.
const BLOCKED_ON_WINDOWS: [i32; 3] = [225, 1260, 4551];

impl<'a> Program<'a> {
    /// The user's own command, which runs in the user's folder.
    pub fn command(workspace: &'a Workspace, words: Vec<OsString>) -> Self {
        Self { workspace, words, has_own_folder: false, variables: &[] }
    }

    /// One that the judge has built from a source.
    pub fn built(workspace: &'a Workspace, words: Vec<OsString>) -> Self {
        Self { has_own_folder: true, ..Self::command(workspace, words) }
    }

    pub fn run(&self, problem: &Problem, limits: Limits) -> Result<Execution, JudgeError> {
        let folder = self.has_own_folder.then(|| self.workspace.scratch()).transpose()?;
        self.run_in(folder.as_ref().map(|folder| folder.path()), problem, limits)
    }

    /// Runs it in a scratch folder of the workspace, or else in the user's folder.
    pub fn run_in(
        &self,
        scratch: Option<&Path>,
        problem: &Problem,
        limits: Limits,
    ) -> Result<Execution, JudgeError> {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).envs(self.variables.iter().copied());
        command.stdin(self.input_file(problem).map_err(JudgeError::TemporaryFolder)?);
        if let Some(folder) = scratch {
            command.current_dir(folder);
        }
        #[cfg(windows)]
        super::pause::mute(&mut command, self.workspace, scratch.is_some());
        self.workspace.runner.run(command, limits).map_err(|cause| self.cannot_run(cause))
    }

    /// Standard input is a file, as on a judge, so it does not matter how much of it is read.
    fn input_file(&self, problem: &Problem) -> io::Result<File> {
        let mut file = BufWriter::new(tempfile::tempfile_in(self.workspace.folder())?);
        write!(file, "{problem}")?;
        file.rewind()?;
        Ok(file.into_inner()?)
    }

    fn cannot_run(&self, cause: io::Error) -> JudgeError {
        let program = Path::new(&self.words[0]);
        let is_blocked = cause.kind() == ErrorKind::PermissionDenied
            || cause.raw_os_error().is_some_and(|code| BLOCKED_ON_WINDOWS.contains(&code));
        if is_blocked && program.starts_with(self.workspace.folder()) {
            JudgeError::ProgramsForbidden(cause)
        } else {
            JudgeError::CannotRun(program.into(), cause)
        }
    }
}
