//! The temporary folder in which one solution is built and run.

use super::watch::Runner;
#[cfg(windows)]
use super::windows_clean_up::CleanUp;
use crate::judge::error::JudgeError;
use std::path::{self, Path, PathBuf};
use tempfile::TempDir;

/// The folder in a workspace that has the student's files under their own names.
pub const OWN_FILES: &str = "own";

/// It borrows the runner, so it is removed before a pending Ctrl-C takes effect.
pub struct Workspace<'a> {
    folder: TempDir,
    #[cfg(windows)]
    _removal: CleanUp,
    pub runner: &'a Runner,
}

impl<'a> Workspace<'a> {
    pub fn new(runner: &'a Runner) -> Result<Self, JudgeError> {
        let parent = path::absolute(std::env::temp_dir()).map_err(JudgeError::TemporaryFolder)?;
        let mut builder = tempfile::Builder::new();
        // Other users must not read it. On Windows, each user has their own temporary folder.
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let folder =
            builder.prefix("carte-").tempdir_in(parent).map_err(JudgeError::TemporaryFolder)?;
        #[cfg(windows)]
        let path = folder.path().to_owned();
        Ok(Self {
            folder,
            #[cfg(windows)]
            _removal: CleanUp::of_folder(path),
            runner,
        })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Writes a file in the folder, and gives its whole path.
    pub fn write(
        &self,
        name: impl AsRef<Path>,
        contents: impl AsRef<[u8]>,
    ) -> Result<PathBuf, JudgeError> {
        let path = self.folder().join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(self.folder()))
            .and_then(|()| std::fs::write(&path, contents))
            .map_err(JudgeError::TemporaryFolder)?;
        Ok(path)
    }

    /// A new empty folder inside it, which is removed when it is dropped.
    pub fn scratch(&self) -> Result<TempDir, JudgeError> {
        tempfile::tempdir_in(self.folder()).map_err(JudgeError::TemporaryFolder)
    }
}
