//! The files that a compiler may read where it is not confined. The paths are as it prints them.

use crate::judge::source::stays_inside;
use std::path::{self, Component, Path, PathBuf};

/// Files, and folders with all that is in them.
#[derive(Clone)]
pub struct AllowedFiles(Vec<PathBuf>);

impl AllowedFiles {
    /// A relative path is left out, because it starts in the workspace.
    pub fn new<'a>(paths: impl Iterator<Item = &'a PathBuf>) -> Self {
        let mut allowed = Self(Vec::new());
        paths.filter(|path| path.has_root()).for_each(|path| allowed.add(path));
        allowed
    }

    /// A compiler may print a path with or without its links, so both forms are kept.
    pub fn add(&mut self, path: &Path) {
        self.0.extend(as_written(path).into_iter().chain(without_links(path)));
    }

    /// A relative path starts in `folder`, where the compiler runs. That folder is allowed too.
    pub fn contains(&self, path: &Path, folder: &Path) -> bool {
        let is_listed = |path: &PathBuf| self.0.iter().any(|allowed| path.starts_with(allowed));
        if stays_inside(path) || as_written(path).is_some_and(|path| is_listed(&path)) {
            return true;
        }
        without_links(&folder.join(path)).is_some_and(|real| {
            is_listed(&real) || without_links(folder).is_some_and(|own| real.starts_with(own))
        })
    }
}

/// This needs no disk, so it also works for a path whose letters were printed in an unknown encoding.
fn as_written(path: &Path) -> Option<PathBuf> {
    // Windows removes each `..` here. On Unix, its meaning depends on the links before it.
    let whole = path::absolute(path).ok()?;
    let goes_up = whole.components().any(|part| part == Component::ParentDir);
    (path.has_root() && !goes_up).then(|| comparable(whole))
}

fn without_links(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok().map(comparable)
}

/// Older MinGW prints its headers' paths in small letters.
fn comparable(path: PathBuf) -> PathBuf {
    if cfg!(windows) { path.to_string_lossy().to_lowercase().into() } else { path }
}
