//! Decides which of a class's files a source may be built with.
//!
//! They are the files that evidence has joined to the same student,
//! and the headers in or below the source's folder that are nobody else's.

use super::folder::Part;
use super::services;
use crate::judge::source::{FileKind, OwnFiles, SourcePath};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// Each key is a whole path with no link in its folders.
#[derive(Default)]
pub struct Owners {
    /// Files with the same number are one student's. A file with no number is nobody's yet.
    numbers: HashMap<PathBuf, usize>,
    last_number: usize,
    /// The folders that hold a source, at any depth.
    folders_with_sources: HashSet<PathBuf>,
    /// The files that a service has renamed, under the paths that they had before.
    renamed: HashMap<PathBuf, Vec<Renamed>>,
}

struct Renamed {
    path: SourcePath,
    sender: String,
}

impl Owners {
    /// `parts` are all that the class has.
    pub fn new<'a>(parts: impl Iterator<Item = &'a Part>) -> Self {
        let mut owners = Self::default();
        for part in parts {
            for folder in part.sources().iter().filter_map(|entry| entry.path.real_folder()) {
                owners.folders_with_sources.extend(folder.ancestors().map(PathBuf::from));
            }
            part.files().into_iter().for_each(|path| owners.add_if_renamed(path));
        }
        owners
    }

    fn add_if_renamed(&mut self, path: &SourcePath) {
        let Some((sender, first_names)) = services::before_renaming(&path.shown) else { return };
        for first_path in first_names.iter().filter_map(|name| key(&path.beside(name))) {
            let renamed = Renamed { path: path.clone(), sender: sender.clone() };
            self.renamed.entry(first_path).or_default().push(renamed);
        }
    }

    /// From now on, these parts are one student's, and no other student may use them.
    pub fn join(&mut self, parts: &[Part]) {
        self.last_number += 1;
        let keys = parts.iter().flat_map(Part::files).filter_map(key);
        self.numbers.extend(keys.map(|key| (key, self.last_number)));
    }

    /// It is `None` if the file does not exist, or is not in or below the source's folder.
    fn may_use(&self, source: &SourcePath, file: &SourcePath) -> Option<bool> {
        let real = file.target()?;
        if let Some(number) = self.numbers.get(&real) {
            return Some(self.numbers.get(&key(source)?) == Some(number));
        }
        let own_folder = source.real_folder()?;
        let first_name = real.strip_prefix(&own_folder).ok()?.components().next()?;
        let is_with_another_source =
            self.folders_with_sources.contains(&own_folder.join(first_name));
        let senders = sender(&source.shown).zip(sender(&file.shown));
        let is_from_another = senders.is_some_and(|(own, other)| own != other);
        Some(FileKind::is_header(&real) && !is_with_another_source && !is_from_another)
    }
}

impl OwnFiles for Owners {
    fn find(&self, source: &SourcePath, wanted: SourcePath) -> Option<SourcePath> {
        if self.may_use(source, &wanted) == Some(true) {
            return Some(wanted);
        }
        if self.renamed.is_empty() {
            return None;
        }
        let own_sender = sender(&source.shown)?;
        let renamed = self.renamed.get(&key(&wanted)?)?;
        let own = renamed.iter().filter(|file| file.sender == own_sender).map(|file| &file.path);
        // If the student has sent it twice, the later one is used.
        own.rev().find(|path| self.may_use(source, path) == Some(true)).cloned()
    }
}

fn sender(path: &Path) -> Option<String> {
    Some(services::before_renaming(path)?.0)
}

/// The file itself may be a link, or may not exist.
fn key(path: &SourcePath) -> Option<PathBuf> {
    let own = || Some(path.real_folder()?.join(path.real.file_name()?));
    // On Windows, the user may have typed a name with other capitals than it has.
    if path.real.is_symlink() { own() } else { path.target().or_else(own) }
}
