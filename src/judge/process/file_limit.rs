//! Measures what a run has written to files.

use super::execution::FILE_MIB;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// A file or a folder takes about this much of a disk, even if it is empty.
const LEAST_BYTES: u64 = 4_096;
/// In the user's folder, only this many files are looked at.
const MOST_USERS_FILES: usize = 1_000;

pub struct WrittenFiles {
    folder: PathBuf,
    /// If not, it is the user's folder, which may be huge. Its subfolders then do not count.
    is_own_folder: bool,
    at_start: u64,
}

impl WrittenFiles {
    /// A run with no folder of its own is in the user's folder.
    pub fn start(own_folder: Option<&Path>) -> Self {
        let folder = own_folder.unwrap_or(".".as_ref()).into();
        let mut files = Self { folder, is_own_folder: own_folder.is_some(), at_start: 0 };
        files.at_start = files.bytes();
        files
    }

    /// How much the folder has grown.
    pub fn bytes(&self) -> u64 {
        let now = if self.is_own_folder { self.at_any_depth() } else { self.directly_inside() };
        now.saturating_sub(self.at_start)
    }

    fn directly_inside(&self) -> u64 {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let files = entries.take(MOST_USERS_FILES).filter_map(|entry| metadata(&entry).ok());
        files.map(|file| file.len()).sum()
    }

    fn at_any_depth(&self) -> u64 {
        let mut bytes = 0;
        let mut folders = vec![self.folder.clone()];
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
                let found = match metadata(&entry) {
                    Ok(found) => found,
                    // The path is too long for the system, so anything could be hidden below it.
                    Err(error) if error.kind() == ErrorKind::InvalidFilename => return u64::MAX,
                    // The program has just removed it.
                    Err(_) => continue,
                };
                if found.is_dir() {
                    folders.push(entry.path());
                }
                bytes = found.len().max(LEAST_BYTES).saturating_add(bytes);
                // With millions of files, the watcher would take too long to stop the run.
                if bytes.saturating_sub(self.at_start) > FILE_MIB << 20 {
                    return bytes;
                }
            }
        }
        bytes
    }
}

/// On Windows, the size in a folder's entry is out of date while the file is open.
fn metadata(entry: &fs::DirEntry) -> io::Result<fs::Metadata> {
    fs::symlink_metadata(entry.path())
}
