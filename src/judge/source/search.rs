//! Finds sources in folders.

use super::language::{Language, has_extra_ending};
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// A source directly in a folder, for advice to name: `carte.cpp` or its like if there is one.
pub fn one_in(folder: &Path) -> Option<PathBuf> {
    let entries = fs::read_dir(Path::new(".").join(folder)).ok()?.flatten();
    let sources = entries
        .map(|entry| folder.join(entry.file_name()))
        .filter(|path| is_source(path) && path.is_file());
    sources.min_by_key(|path| (path.file_stem().is_none_or(|stem| stem != "carte"), path.clone()))
}

/// The files among these paths, and the sources at any depth in the folders, in order of path.
/// A folder that cannot be read is given too, so that it is reported.
pub fn all_in(paths: &[PathBuf]) -> Vec<PathBuf> {
    let mut sources = Vec::new();
    for path in paths {
        if !path.is_dir() {
            sources.push(path.clone());
            continue;
        }
        // Such as ".git", and the "._carte.cpp" that macOS puts in a zip.
        let is_shown = |entry: &DirEntry| {
            entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
        };
        for entry in WalkDir::new(path).into_iter().filter_entry(is_shown) {
            match entry {
                Ok(entry) if is_source(entry.path()) && !entry.path().is_dir() => {
                    sources.push(entry.into_path())
                }
                Ok(_) => {}
                Err(error) => sources.extend(error.path().map(PathBuf::from)),
            }
        }
    }
    sources.sort();
    sources.dedup();
    sources
}

fn is_source(path: &Path) -> bool {
    Language::of(path).is_some() || has_extra_ending(path)
}
