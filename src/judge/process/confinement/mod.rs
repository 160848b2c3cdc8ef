//! Confines a compiler or a student's program, so that it reaches only its own work.
//!
//! A confined process may do this, and nothing else:
//!
//! | it may | a compiler | a program |
//! |---|---|---|
//! | read and write the folder where it runs | yes | yes |
//! | read the system's libraries, and the paths in its [`Reach`] | yes | yes |
//! | start threads, and send a signal to itself | yes | yes |
//! | read the system's programs, and start other processes | yes | no |
//! | read its own folder in `/proc` | no | yes |
//!
//! So it has no network, and it cannot change the permissions or the times of any other file.
//! `linux` enforces this. `windows` confines only a program, and Windows itself decides which of the
//! system's files that may read. `test_program` finds out whether it works on this computer.

cfg_select! {
    all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")) => {
        mod linux;
        mod system_calls;
        pub use linux::confine;
    }
    windows => {
        mod windows;
        use std::sync::Arc;
        use windows::Container;
    }
    _ => {
        pub fn confine(_: &mut std::process::Command, _: &Reach) -> std::io::Result<()> {
            Err(std::io::ErrorKind::Unsupported.into())
        }
    }
}
mod test_program;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};
pub use test_program::{TestProgram, act_as_the_test_program};

/// `ld.so.cache` says where the libraries are.
const SYSTEM_LIBRARIES: [&str; 5] =
    ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache"];
const SYSTEM_PROGRAMS: [&str; 2] = ["/bin", "/usr/bin"];
const DEVICES: [&str; 3] = ["/dev/random", "/dev/urandom", "/dev/zero"];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Compiler,
    Program,
}

/// What a confined process may read outside the folder where it runs.
#[derive(Clone)]
pub struct Reach {
    #[cfg_attr(windows, expect(dead_code, reason = "Windows confines no compiler"))]
    role: Role,
    /// Files, and folders with all that is in them.
    readable: Vec<PathBuf>,
    #[cfg(windows)]
    pub(super) container: Arc<Container>,
}

impl Reach {
    /// The system's own files and the `needed` paths. It never includes carte, which knows the answers.
    pub fn new<'a>(role: Role, needed: impl IntoIterator<Item = &'a PathBuf>) -> Self {
        let mut paths: Vec<&Path> = needed.into_iter().map(PathBuf::as_path).collect();
        paths.extend(SYSTEM_LIBRARIES.iter().chain(&DEVICES).map(Path::new));
        if role == Role::Compiler {
            paths.extend(SYSTEM_PROGRAMS.map(Path::new));
        }
        paths.retain(|path| path.is_absolute());
        let real: BTreeSet<_> = paths.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let mut outermost: Vec<_> = real.into_iter().collect();
        outermost.dedup_by(|inner, outer| inner.starts_with(outer));

        let carte = env::current_exe().and_then(fs::canonicalize).unwrap_or_default();
        let readable = outermost.into_iter().flat_map(|path| without(&carte, path)).collect();
        Self {
            role,
            readable,
            #[cfg(windows)]
            container: Arc::default(),
        }
    }

    #[cfg(unix)]
    pub fn can_start_processes(&self) -> bool {
        self.role == Role::Compiler
    }

    /// The same, with one more file or folder.
    pub fn with(mut self, path: &Path) -> Self {
        self.readable.push(path.into());
        self
    }

    /// The same, for one program. `code` is its file in a workspace, or its folder of modules there.
    pub(super) fn of_one_program(&self, code: &Path) -> Self {
        Self {
            #[cfg(windows)]
            container: Container::new(code).into(),
            ..self.clone().with(code)
        }
    }
}

/// Paths that together hold all of `path`, apart from the file `hidden`.
fn without(hidden: &Path, path: PathBuf) -> Vec<PathBuf> {
    if !hidden.starts_with(&path) {
        return vec![path];
    }
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    // To allow a link would allow its target, which may be anywhere.
    let inside = entries.filter(|entry| entry.file_type().is_ok_and(|kind| !kind.is_symlink()));
    inside.flat_map(|entry| without(hidden, entry.path())).collect()
}
