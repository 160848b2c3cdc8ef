//! Where a student's file is, and what the user calls it.

use std::path::{self, Component, Path, PathBuf};

/// The two paths differ for a file that was extracted from a zip.
#[derive(Clone)]
pub struct SourcePath {
    /// Where the file is.
    pub real: PathBuf,
    /// The name that the user knows, such as `class.zip/a/carte.cpp`.
    pub shown: PathBuf,
}

impl SourcePath {
    pub fn new(path: impl Into<PathBuf>) -> Self {
        let real = path.into();
        Self { shown: real.clone(), real }
    }

    /// `name` starts in this file's folder.
    pub fn beside(&self, name: impl AsRef<Path>) -> Self {
        let name = name.as_ref();
        Self { real: self.real.with_file_name(name), shown: self.shown.with_file_name(name) }
    }

    /// Its whole path, if it exists. For a link, this is the file that the link leads to.
    pub fn target(&self) -> Option<PathBuf> {
        without_links(&self.real)
    }

    /// The whole path of its folder, with no link in it.
    pub fn real_folder(&self) -> Option<PathBuf> {
        without_links(&Path::new(".").join(self.real.parent()?))
    }
}

/// Whether it is a relative path with no `..`.
pub fn stays_inside(path: &Path) -> bool {
    path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
}

fn without_links(path: &Path) -> Option<PathBuf> {
    // Windows cannot do this on some virtual drives, which have no links.
    match path.canonicalize() {
        Err(_) if cfg!(windows) && path.exists() && !path.is_symlink() => path::absolute(path).ok(),
        result => result.ok(),
    }
}
