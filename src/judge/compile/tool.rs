//! Finds the compiler or interpreter for a language, and runs it.

use crate::judge::error::JudgeError;
use crate::judge::process::{Cancel, End, Execution, Limits, NEVER, Workspace, with_whole_path};
use crate::judge::source::{Language, without_folders};
use crate::render::quote;
use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

/// Without these, Python on Windows may crash on printing Thai, even in its own path.
pub const PYTHON_VARIABLES: &[(&str, &str)] = &[("PYTHONUTF8", "1"), ("PYTHONIOENCODING", "utf-8")];

/// Where editors and installers put a compiler on Windows without adding it to PATH, the newer
/// kinds first. Each is looked for under both Program Files folders and on the system drive.
const WINDOWS_FOLDERS: [&str; 10] = [
    r"msys64\ucrt64\bin",
    r"msys64\mingw64\bin",
    r"CodeBlocks\MinGW\bin",
    r"mingw64\bin",
    r"Embarcadero\Dev-Cpp\TDM-GCC-64\bin",
    r"TDM-GCC-64\bin",
    r"msys64\mingw32\bin",
    r"MinGW\bin",
    r"Dev-Cpp\MinGW64\bin",
    r"Dev-Cpp\MinGW32\bin",
];

/// How the user asked to have sources built.
#[derive(Default)]
pub struct BuildOptions {
    pub compiler: Option<PathBuf>,
    pub flags: Vec<OsString>,
}

#[derive(Clone)]
pub struct Tool<'a> {
    pub workspace: &'a Workspace<'a>,
    pub language: Language,
    pub path: PathBuf,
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

    pub fn find(
        workspace: &'a Workspace,
        language: Language,
        options: &BuildOptions,
    ) -> Result<Self, JudgeError> {
        let flags: Vec<_> = options.flags.iter().map(with_whole_path).collect();
        let tool = |path| Self { workspace, language, path, flags: flags.clone(), is_alone: false };
        if let Some(given) = options.compiler.as_deref() {
            let is_bare = given.components().count() == 1;
            let found = if is_bare { installed(given).next() } else { path::absolute(given).ok() };
            return Ok(tool(found.unwrap_or(given.into())));
        }
        let names = language.tool_names();
        let mut found = names.iter().flat_map(|name| installed(name.as_ref())).map(tool);
        let usable = found.find(|tool| language != Language::Python || tool.is_python_3());
        usable.ok_or(JudgeError::NoCompiler(language))
    }

    /// Another program in its folder.
    pub fn beside(&self, name: &str) -> Self {
        let path = self.path.with_file_name(name).with_extension(env::consts::EXE_EXTENSION);
        Self { path, flags: Vec::new(), ..*self }
    }

    /// On Windows, `python` may be a stub that only offers to open the Store.
    fn is_python_3(&self) -> bool {
        self.version().is_some_and(|version| version.starts_with("Python 3"))
    }

    /// Such as "g++ (GCC) 12.2.0". It is safe to show.
    pub fn name_and_version(&self) -> String {
        let name = || quote::path(self.path.file_name().unwrap_or_default().as_ref());
        self.version().unwrap_or_else(name)
    }

    fn version(&self) -> Option<String> {
        let run = self.run(["--version"], NEVER).ok().filter(|run| run.end == End::Exited(0))?;
        let printed = String::from_utf8_lossy(&run.stdout);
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
        let mut command = Command::new(&self.path);
        command.args(words).stdin(Stdio::null()).current_dir(folder);
        // The judge reads the messages, so they must be in English.
        command.env("LC_ALL", "C").envs(PYTHON_VARIABLES.iter().copied());

        // Older MinGW cannot open a path with Thai letters, even for its own temporary files.
        let is_awkward = cfg!(windows) && !folder.as_os_str().is_ascii();
        let public = if is_awkward { env::var_os("PUBLIC") } else { None };
        let plain = public.and_then(|public| tempfile::tempdir_in(public).ok());
        let fallback = if is_awkward { Path::new(".") } else { folder };
        let temporary = plain.as_ref().map_or(fallback, |plain| plain.path());
        command.envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, temporary)));

        // On Windows, the compiler's helpers find its DLLs through PATH.
        if cfg!(windows) {
            let folders = self.path.parent().map(PathBuf::from).into_iter().chain(path_folders());
            command.envs(env::join_paths(folders).map(|folders| ("PATH", folders)));
        }
        let limits = Limits { is_alone: self.is_alone, ..Self::limits() };
        let run = self.workspace.runner.run(command, limits, cancel);
        run.map_err(|cause| JudgeError::cannot_run(&self.path, cause, false))
    }
}

/// The programs of this name: those on PATH, then those in the usual places on Windows.
fn installed(name: &Path) -> impl Iterator<Item = PathBuf> {
    let mut folders = path_folders();
    if cfg!(windows) {
        let drive = env::var("SystemDrive").unwrap_or("C:".into()) + "\\";
        let roots = ["ProgramFiles", "ProgramFiles(x86)"].into_iter().filter_map(env::var_os);
        let roots: Vec<PathBuf> = roots.chain([drive.into()]).map(PathBuf::from).collect();
        for folder in WINDOWS_FOLDERS {
            folders.extend(roots.iter().map(|root| root.join(folder)));
        }
    }
    let mut file = name.as_os_str().to_owned();
    if name.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("exe")) {
        file.push(env::consts::EXE_SUFFIX);
    }
    let paths =
        folders.into_iter().filter_map(move |folder| path::absolute(folder.join(&file)).ok());
    // A program from the Windows Store is a link that cannot be followed.
    paths.filter(|path| path.is_file() || (cfg!(windows) && path.symlink_metadata().is_ok()))
}

fn path_folders() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}
