//! The temporary folder in which a solution is built and run, and the runner that goes with it.

use super::error::JudgeError;
use super::process::Runner;
use std::path::{self, Path, PathBuf};
use tempfile::TempDir;

pub struct Workspace {
    // Declared before the runner, so that it is removed before a pending Ctrl-C takes effect.
    folder: TempDir,
    pub runner: Runner,
}

impl Workspace {
    pub fn new() -> Result<Self, JudgeError> {
        let runner = Runner::new().map_err(JudgeError::System)?;
        let parent = path::absolute(std::env::temp_dir()).map_err(JudgeError::TemporaryFolder)?;
        let folder = tempfile::Builder::new().prefix("carte-").tempdir_in(parent);
        Ok(Self { folder: folder.map_err(JudgeError::TemporaryFolder)?, runner })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Writes a file in the folder, and gives its whole path.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<PathBuf, JudgeError> {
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
