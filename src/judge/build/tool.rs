//! Finds the compiler or interpreter for a language, and runs it.

use crate::judge::error::JudgeError;
use crate::judge::process::{End, Execution, Limits};
use crate::judge::workspace::Workspace;
use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

const LIMITS: Limits = Limits::new(Duration::from_secs(60), 2 << 30);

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

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
    Rust,
    Python,
}

impl Language {
    pub fn of(source: &Path) -> Option<Self> {
        match source.extension()?.to_str()?.to_lowercase().as_str() {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" => Some(Self::Cpp),
            "rs" => Some(Self::Rust),
            "py" => Some(Self::Python),
            _ => None,
        }
    }

    /// The usual one first.
    fn tool_names(self) -> &'static [&'static str] {
        match self {
            Self::C => &["gcc", "clang"],
            Self::Cpp => &["g++", "clang++"],
            Self::Rust => &["rustc"],
            Self::Python if cfg!(windows) => &["py", "python", "python3"],
            Self::Python => &["python3", "python"],
        }
    }

    fn how_to_install(self) -> &'static str {
        match self {
            Self::Rust => "Install Rust from rustup.rs.",
            Self::Python => "Install Python 3 from python.org.",
            _ if cfg!(windows) => {
                "Install Code::Blocks from codeblocks.org, choosing the download with \"mingw\" in \
                 its name. Dev-C++ and MSYS2 work too."
            }
            _ if cfg!(target_os = "macos") => "Install one with: xcode-select --install",
            _ => "Install one with your package manager, such as: sudo apt install g++",
        }
    }
}

pub struct Tool<'a> {
    pub workspace: &'a Workspace,
    pub language: Language,
    pub path: PathBuf,
    /// The user's own flags.
    pub flags: Vec<OsString>,
}

impl<'a> Tool<'a> {
    pub fn find(
        workspace: &'a Workspace,
        language: Language,
        given: Option<&Path>,
        flags: &[OsString],
    ) -> Result<Self, JudgeError> {
        let tool =
            |path| Self { workspace, language, path, flags: flags.iter().map(anchor).collect() };
        if let Some(given) = given {
            let is_bare = given.components().count() == 1;
            let found = if is_bare { installed(given).next() } else { path::absolute(given).ok() };
            return Ok(tool(found.unwrap_or(given.into())));
        }
        let names = language.tool_names();
        let mut found = names.iter().flat_map(|name| installed(name.as_ref())).map(tool);
        let usable = found.find(|tool| language != Language::Python || tool.is_python_3());
        usable.ok_or(JudgeError::NoCompiler(names[0], language.how_to_install()))
    }

    /// On Windows, `python` may be a stub that only offers to open the Store.
    fn is_python_3(&self) -> bool {
        let is_version_3 = |run: Execution| run.stdout.starts_with(b"Python 3");
        self.run(["--version"]).is_ok_and(|run| run.end == End::Exited(0) && is_version_3(run))
    }

    /// Whether one of the user's flags starts like this.
    pub fn has_flag(&self, start: &str) -> bool {
        self.flags.iter().any(|flag| flag.to_string_lossy().starts_with(start))
    }

    /// Runs it in the workspace.
    pub fn run(
        &self,
        words: impl IntoIterator<Item = impl AsRef<OsStr>>,
    ) -> Result<Execution, JudgeError> {
        let folder = self.workspace.folder();
        let mut command = Command::new(&self.path);
        command.args(words).stdin(Stdio::null()).current_dir(folder);
        // The judge reads the messages, so they must be in English.
        command.env("LC_ALL", "C");

        // Older MinGW cannot open a path with Thai letters, even for its own temporary files.
        let is_awkward = cfg!(windows) && !folder.as_os_str().is_ascii();
        let public = env::var_os("PUBLIC").filter(|_| is_awkward);
        let plain = public.and_then(|public| tempfile::tempdir_in(public).ok());
        let fallback = if is_awkward { Path::new(".") } else { folder };
        let temporary = plain.as_ref().map_or(fallback, |plain| plain.path());
        command.envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, temporary)));

        // On Windows, the compiler's helpers find its DLLs through PATH.
        if cfg!(windows) {
            let folders = self.path.parent().map(PathBuf::from).into_iter().chain(path_folders());
            command.envs(env::join_paths(folders).map(|folders| ("PATH", folders)));
        }
        let run = self.workspace.runner.run(command, LIMITS);
        run.map_err(|cause| JudgeError::CannotRun(self.path.clone(), cause))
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
    // Windows does not let anyone follow the link that stands for a program from its Store.
    paths.filter(|path| path.is_file() || cfg!(windows) && path.symlink_metadata().is_ok())
}

fn path_folders() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

/// The tool runs in the workspace, so a flag that names the user's file or folder gets its whole
/// path.
fn anchor(flag: &OsString) -> OsString {
    let text = flag.to_str().unwrap_or_default();
    let prefix = ["-I", "-L"].into_iter().find(|&prefix| text.starts_with(prefix)).unwrap_or("");
    let named = Path::new(&text[prefix.len()..]);
    match path::absolute(named) {
        Ok(whole) if named.exists() => [prefix.as_ref(), whole.as_os_str()].join(OsStr::new("")),
        _ => flag.clone(),
    }
}
