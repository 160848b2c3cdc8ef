//! A solution that is ready to run.

use super::confinement::Reach;
use super::environment::{clean_environment, set_temporary_folder};
use super::execution::{End, Execution, Limits};
use super::watch::Cancel;
use super::workspace::{OWN_FILES, Workspace};
use crate::judge::error::JudgeError;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{self, Path};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Duration;

/// A virus scanner may delay a new program's first start.
/// Microsoft's scanner does so for up to 10 s.
const FIRST_START: Duration = Duration::from_secs(11);

/// An environment variable's name and value.
pub type Variable = (&'static str, &'static str);

pub struct Program<'a> {
    pub workspace: &'a Workspace<'a>,
    /// The program and its arguments. There is at least one word.
    pub words: Vec<OsString>,
    /// Whether each run gets an empty folder of its own. If not, all run in the user's.
    pub has_own_folder: bool,
    /// Added to the clean environment of a program that the judge has built.
    variables: Vec<Variable>,
    /// Only if it is confined.
    reach: Option<Reach>,
    has_run: AtomicBool,
}

impl<'a> Program<'a> {
    /// The user's own command, which runs in the user's folder.
    pub fn command(workspace: &'a Workspace, words: Vec<OsString>) -> Self {
        Self {
            workspace,
            words,
            has_own_folder: false,
            variables: Vec::new(),
            reach: None,
            has_run: false.into(),
        }
    }

    /// One that the judge has built from a source.
    /// With a `reach` it is confined, and `code` is the only other file or folder that it may read.
    pub fn built(
        workspace: &'a Workspace,
        words: Vec<OsString>,
        code: &Path,
        variables: &[Variable],
        reach: Option<&Reach>,
    ) -> Self {
        Self {
            has_own_folder: true,
            variables: variables.into(),
            reach: reach.map(|reach| reach.of_one_program(code)),
            ..Self::command(workspace, words)
        }
    }

    /// With `files`, it runs in a folder of its own that holds the input under each of these
    /// names, and the files that it makes there are kept.
    pub fn run(
        &self,
        input: &str,
        files: Option<&[String]>,
        limits: Limits,
        cancel: Cancel,
    ) -> Result<Execution, JudgeError> {
        if !self.has_run.load(SeqCst) {
            #[cfg(unix)]
            self.make_executable();
            let first =
                self.run_once(input, files, Limits { grace: FIRST_START, ..limits }, cancel)?;
            self.has_run.fetch_or(first.end != End::Cancelled, SeqCst);
            // After a long wait, only a second run shows how long the program itself takes.
            let waited = first.clock.saturating_sub(first.usage.cpu.unwrap_or_default());
            if first.is_stopped || waited <= limits.cpu {
                return Ok(first);
            }
        }
        self.run_once(input, files, limits, cancel)
    }

    fn run_once(
        &self,
        input: &str,
        files: Option<&[String]>,
        limits: Limits,
        cancel: Cancel,
    ) -> Result<Execution, JudgeError> {
        let needs_folder = self.has_own_folder || files.is_some();
        let scratch = if needs_folder { Some(self.workspace.scratch()?) } else { None };
        let mut words = self.words.clone();
        if needs_folder && !self.has_own_folder {
            words = words.iter().map(with_whole_path).collect();
        }
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]);
        // A confined program can open /dev/stdin only if that file is in its own folder.
        // On Windows the file has a name, so the program would see it there.
        let inputs_folder = match &scratch {
            Some(folder) if cfg!(unix) => folder.path(),
            _ => self.workspace.folder(),
        };
        let stdin = input_file(input, inputs_folder).map_err(JudgeError::TemporaryFolder)?;
        if let Some(folder) = &scratch {
            if self.has_own_folder {
                clean_environment(&mut command, &[]);
                // With no PATH at all, a shell would look in the usual folders, where carte may be.
                command.env("PATH", folder.path()).envs(self.variables.iter().copied());
                set_temporary_folder(&mut command, folder.path());
            }
            command.current_dir(folder);
            for name in files.unwrap_or_default() {
                // Some names will not be valid ones.
                let _ = supply(&folder.path().join(name), input);
            }
        }
        #[cfg(windows)]
        if !self.has_own_folder {
            super::shell::replace(&mut command);
        }

        let run =
            self.workspace.runner.run(command, Some(stdin), limits, self.reach.as_ref(), cancel);
        let mut execution = run.map_err(|cause| {
            let program = Path::new(&words[0]);
            JudgeError::cannot_run(program, cause, program.starts_with(self.workspace.folder()))
        })?;
        if let (Some(folder), Some(_)) = (scratch, files) {
            execution.files = small_files(folder.path());
            // It may have written its answer over one that was supplied.
            execution.files.retain(|(_, bytes)| bytes != input.as_bytes());
        }
        self.hide_the_folder_of_copies(&mut execution.stderr);
        Ok(execution)
    }

    /// A confined linker cannot do this, as it may not change a file's permissions.
    #[cfg(unix)]
    fn make_executable(&self) {
        let file = Path::new(&self.words[0]);
        if self.reach.is_some() && file.starts_with(self.workspace.folder()) {
            // If this fails, the run fails too, and gives the reason.
            let _ = fs::set_permissions(file, std::os::unix::fs::PermissionsExt::from_mode(0o700));
        }
    }

    /// Python and Rust name a source by its whole path. The copy will be gone when a user reads that.
    fn hide_the_folder_of_copies(&self, stderr: &mut Vec<u8>) {
        let folder = self.workspace.folder().join(OWN_FILES).join("");
        let (said, folder) = (String::from_utf8_lossy(stderr), folder.to_string_lossy());
        if said.contains(&*folder) {
            *stderr = said.replace(&*folder, "").into_bytes();
        }
    }
}

/// Standard input is a file, as on a judge, so it does not matter how much of it is read.
fn input_file(input: &str, folder: &Path) -> io::Result<File> {
    let mut file = tempfile::tempfile_in(folder)?;
    file.write_all(input.as_bytes())?;
    file.rewind()?;
    Ok(file)
}

fn supply(path: &Path, input: &str) -> io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, input)
}

fn small_files(folder: &Path) -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten().take(100) {
        if entry.metadata().is_ok_and(|file| file.is_file() && file.len() < 1 << 16)
            && let Ok(bytes) = fs::read(entry.path())
        {
            files.push((entry.file_name().to_string_lossy().into_owned(), bytes));
        }
    }
    files.sort();
    files
}

/// For a command that will run in another folder: a word that names one of the user's files or
/// folders, alone or after `-I` or `-L`, gets its whole path.
pub fn with_whole_path(word: &OsString) -> OsString {
    let text = word.to_str().unwrap_or_default();
    let prefix = ["-I", "-L"].into_iter().find(|&prefix| text.starts_with(prefix)).unwrap_or("");
    let named = Path::new(&text[prefix.len()..]);
    match path::absolute(named) {
        Ok(whole) if named.exists() => [prefix.as_ref(), whole.as_os_str()].join(OsStr::new("")),
        _ => word.clone(),
    }
}
