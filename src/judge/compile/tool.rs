//! Finds the compiler or interpreter for a language, and runs it.

use super::files_read::FilesRead;
use super::installed::{installed, path_folders};
use super::toolchain::{Ask, NAMES_LIBRARIES, Protection, Request, Toolchain};
use crate::judge::error::JudgeError;
use crate::judge::process::{
    self, Cancel, End, Execution, Limits, NEVER, Program, Variable, Workspace, clean_environment,
    set_temporary_folder, with_whole_path,
};
use crate::judge::source::{Language, Sources, without_folders};
use crate::render::quote;
use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

/// Without these, Python on Windows may crash on printing Thai, even in its own path.
const PYTHON_VARIABLES: &[Variable] = &[("PYTHONUTF8", "1"), ("PYTHONIOENCODING", "utf-8")];

/// A Rust source can read rustc's variables, so rustc gets only those that find its linker.
const KEPT_FOR_RUSTC: [&str; 5] =
    ["PATH", "LIB", "ProgramData", "ProgramFiles", "ProgramFiles(x86)"];

/// `-B` writes no cache, and `-s` leaves out the user's own packages.
const PYTHON_FLAGS: [&str; 2] = ["-B", "-s"];

/// ccache's folder holds other people's programs, and a build from there lists too few files.
const WITHOUT_CCACHE: (&str, &str) = ("CCACHE_DISABLE", "1");

/// How the user asked to have sources built.
#[derive(Default)]
pub struct BuildOptions {
    pub compiler: Option<PathBuf>,
    pub flags: Vec<OsString>,
    /// For each language. A class finds and asks its tool only once.
    pub toolchains: [OnceLock<Toolchain>; 4],
}

#[derive(Clone)]
pub struct Tool<'a> {
    pub workspace: &'a Workspace<'a>,
    pub language: Language,
    pub toolchain: Toolchain,
    /// The user's own flags.
    pub flags: Vec<OsString>,
    /// Whether it runs only while the judge runs nothing else.
    pub is_alone: bool,
}

impl<'a> Tool<'a> {
    /// What a compiler may use.
    pub fn limits() -> Limits {
        Limits {
            cpu: Duration::from_secs(60),
            memory_bytes: 2 << 30,
            counts_one_process: true,
            ..Limits::default()
        }
    }

    /// The workspace must be empty.
    pub fn find(
        workspace: &'a Workspace,
        language: Language,
        options: &BuildOptions,
        protection: Protection,
    ) -> Result<Self, JudgeError> {
        let flags: Vec<_> = options.flags.iter().map(with_whole_path).collect();
        let known = &options.toolchains[language as usize];
        let toolchain = match known.get() {
            Some(toolchain) => toolchain,
            None => {
                let ask = |tool: &Path, words: &[&OsStr]| ask(workspace, language, tool, words);
                let tool = &choose(language, options, &ask)?;
                let request = Request {
                    language,
                    tool,
                    is_named_by_the_user: options.compiler.is_some(),
                    flags: &flags,
                    protection,
                    folder: workspace.folder(),
                };
                known.get_or_init(|| {
                    let mut toolchain = Toolchain::ask(&request, &ask);
                    toolchain.has_failed_the_test =
                        language == Language::Python && fails_the_test(&toolchain, workspace);
                    toolchain
                })
            }
        };
        Ok(Self { workspace, language, toolchain: toolchain.clone(), flags, is_alone: false })
    }

    pub fn path(&self) -> &Path {
        &self.toolchain.real_tool
    }

    /// Whether the programs that it gives are confined.
    pub fn is_confined(&self) -> bool {
        self.toolchain.programs_reach.is_some()
    }

    pub fn unconfined(&self) -> Self {
        let mut tool = self.clone();
        tool.toolchain.compilers_reach = None;
        tool.toolchain.programs_reach = None;
        tool
    }

    /// Lets it read one more file or folder.
    pub fn allow(&mut self, path: &Path) {
        let reach = &mut self.toolchain.compilers_reach;
        *reach = reach.take().map(|reach| reach.with(path));
        if let Some(check) = &mut self.toolchain.file_check {
            check.allowed.add(path);
        }
    }

    /// It is `None` if the builds of these sources need no check.
    pub fn files_read<'s>(&'s self, sources: &'s Sources) -> Option<FilesRead<'s>> {
        let check = self.toolchain.file_check.as_ref()?;
        Some(FilesRead { check, sources, folder: self.workspace.folder() })
    }

    /// Another program, from its folder or else from PATH. It is confined in the same way.
    pub fn helper(&self, name: &str) -> Option<Self> {
        let beside = self.path().with_file_name(name);
        let path = installed(&beside).chain(installed(name.as_ref())).next()?;
        let mut helper = Self { flags: Vec::new(), ..self.clone() };
        helper.allow(&path);
        helper.toolchain.real_tool = path;
        Some(helper)
    }

    /// A program that it has built. It may read no other file in the workspace.
    pub fn program(&self, file: &Path, variables: &[Variable]) -> Program<'a> {
        let reach = self.toolchain.programs_reach.as_ref();
        Program::built(self.workspace, vec![file.into()], file, variables, reach)
    }

    /// Python with these flags and a source. It may read the source's folder.
    pub fn python(&self, flags: &[OsString], source: &Path) -> Program<'a> {
        let mut words = python_words(&self.toolchain);
        words.extend(flags.iter().cloned().chain([source.into()]));
        let code = source.parent().unwrap_or(source);
        let reach = self.toolchain.programs_reach.as_ref();
        Program::built(self.workspace, words, code, PYTHON_VARIABLES, reach)
    }

    /// Such as "g++ (GCC) 12.2.0". It is safe to show.
    pub fn name_and_version(&self) -> String {
        let name = || quote::path(self.path().file_name().unwrap_or_default().as_ref());
        self.version().unwrap_or_else(name)
    }

    fn version(&self) -> Option<String> {
        let run = self.run(["--version"], NEVER).ok().filter(|run| run.end == End::Exited(0))?;
        let printed = run.stdout_text();
        Some(quote::line(&without_folders(printed.trim().lines().next()?, None)))
    }

    /// Whether one of the user's flags starts like this.
    pub fn has_flag(&self, start: &str) -> bool {
        self.flags.iter().any(|flag| flag.to_string_lossy().starts_with(start))
    }

    /// Runs it in the workspace.
    pub fn run(
        &self,
        words: impl IntoIterator<Item = impl AsRef<OsStr>>,
        cancel: Cancel,
    ) -> Result<Execution, JudgeError> {
        let folder = self.workspace.folder();
        let mut command = Command::new(self.path());
        match self.language {
            Language::Python => clean_environment(&mut command, &[]),
            Language::Rust => clean_environment(&mut command, &KEPT_FOR_RUSTC),
            // C and C++ cannot read a variable while they are compiled.
            Language::C | Language::Cpp => {}
        }
        set_up(&mut command, words, folder);
        let reach = self.toolchain.compilers_reach.as_ref();
        if reach.is_some() {
            command.env("HOME", folder);
        }
        if reach.is_some() || self.toolchain.file_check.is_some() {
            command.envs([WITHOUT_CCACHE]);
        }

        // Older MinGW cannot open a path with Thai letters, even for its own temporary files.
        let is_awkward = cfg!(windows) && !folder.as_os_str().is_ascii();
        let public = if is_awkward { env::var_os("PUBLIC") } else { None };
        let plain = public.and_then(|public| tempfile::tempdir_in(public).ok());
        let fallback = if is_awkward { Path::new(".") } else { folder };
        let temporary = plain.as_ref().map_or(fallback, |plain| plain.path());
        set_temporary_folder(&mut command, temporary);

        // On Windows, the compiler's helpers find its DLLs through PATH.
        if cfg!(windows) {
            let folders = self.path().parent().map(PathBuf::from).into_iter().chain(path_folders());
            command.envs(env::join_paths(folders).map(|folders| ("PATH", folders)));
        }
        let limits = Limits { is_alone: self.is_alone, ..Self::limits() };
        let run = self.workspace.runner.run(command, None, limits, reach, cancel);
        run.map_err(|cause| JudgeError::cannot_run(self.path(), cause, false))
    }
}

fn python_words(toolchain: &Toolchain) -> Vec<OsString> {
    let mut words = vec![toolchain.real_tool.clone().into()];
    words.extend(PYTHON_FLAGS.map(OsString::from));
    words
}

/// Python needs many files of its own, so it may fail where a built program can be confined.
fn fails_the_test(python: &Toolchain, workspace: &Workspace) -> bool {
    let Some(reach) = &python.programs_reach else { return false };
    let words = python_words(python);
    let why = process::why_python_is_unconfinable(workspace.runner, words, PYTHON_VARIABLES, reach);
    !matches!(why, Ok(None))
}

fn set_up(
    command: &mut Command,
    words: impl IntoIterator<Item = impl AsRef<OsStr>>,
    folder: &Path,
) {
    command.args(words).current_dir(folder);
    // The judge reads the messages, so they must be in English.
    command.env("LC_ALL", "C").envs(PYTHON_VARIABLES.iter().copied());
}

/// Asks a tool about itself. It is not confined, and it has the user's variables.
fn ask(
    workspace: &Workspace,
    language: Language,
    tool: &Path,
    words: &[&OsStr],
) -> Option<Execution> {
    // pyenv chooses among the user's own Pythons by a file in the user's folder.
    // Nothing else is asked there, because that folder may hold a student's files:
    // - rustup's file can name any program to run;
    // - Windows looks for DLLs in the current folder.
    let needs_users_folder = cfg!(unix) && language == Language::Python;
    let folder = if needs_users_folder { Path::new(".") } else { workspace.folder() };
    let mut command = Command::new(tool);
    set_up(&mut command, words, folder);
    command.envs([NAMES_LIBRARIES, WITHOUT_CCACHE]);
    workspace.runner.run(command, None, Tool::limits(), None, NEVER).ok()
}

/// The tool that the user has named, or else the first one that is installed.
fn choose(language: Language, options: &BuildOptions, ask: Ask) -> Result<PathBuf, JudgeError> {
    if let Some(given) = options.compiler.as_deref() {
        let is_bare = given.components().count() == 1;
        let found = if is_bare { installed(given).next() } else { path::absolute(given).ok() };
        return Ok(found.unwrap_or(given.into()));
    }
    for tool in language.tool_names().iter().flat_map(|name| installed(name.as_ref())) {
        if language != Language::Python || is_python_3(&tool, ask)? {
            return Ok(tool);
        }
    }
    Err(JudgeError::NoCompiler(language))
}

/// On Windows, `python` may be a stub that only offers to open the Store.
fn is_python_3(tool: &Path, ask: Ask) -> Result<bool, JudgeError> {
    let Some(run) = ask(tool, &["--version".as_ref()]) else { return Ok(false) };
    let said = run.stderr_text();
    // Another Python might refuse a source that is right for the version which the user wants.
    if let Some(line) = said.lines().find(|line| line.starts_with("pyenv: version")) {
        return Err(JudgeError::BrokenCompiler(quote::line(&without_folders(line, None))));
    }
    Ok(run.end == End::Exited(0) && run.stdout.starts_with(b"Python 3"))
}
