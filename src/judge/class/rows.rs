//! Decides which folders are students, so that a student with no source still gets a row.

use super::names::{self, natural_order};
use super::search::{Entry, Folder};
use crate::judge::error::JudgeError;
use crate::judge::source::{SourcePath, Sources};
use std::collections::HashSet;
use std::path::PathBuf;

/// A note names a folder with more files than this once, and not each file in it.
const MOST_NAMED_FILES: usize = 10;

/// Every list is in the order that people count in.
pub struct Rows {
    pub entries: Vec<Entry>,
    pub not_judged: Vec<PathBuf>,
    pub skipped: Vec<PathBuf>,
}

pub fn choose(top: Folder) -> Rows {
    let mut choice = Choice {
        student_depth: student_depth(&top),
        entries: Vec::new(),
        other_files: Vec::new(),
        skipped: Vec::new(),
    };
    choice.add(top, 0);
    let Choice { mut entries, mut other_files, mut skipped, .. } = choice;

    // A header is judged as a part of the source that includes it.
    let mut headers = HashSet::new();
    for entry in entries.iter_mut().filter(|entry| entry.error.is_none()) {
        let sources = Sources::read(&entry.path).unwrap_or_default();
        entry.author = sources.author();
        headers.extend(sources.files.iter().flat_map(|file| file.path.real.canonicalize()));
    }
    other_files.retain(|file| !file.real.canonicalize().is_ok_and(|real| headers.contains(&real)));
    let mut not_judged: Vec<_> = other_files.into_iter().map(|file| file.shown).collect();

    entries.sort_by_cached_key(|entry| natural_order(&entry.path.shown));
    not_judged.sort_by_cached_key(|name| natural_order(name));
    skipped.sort_by_cached_key(|name| natural_order(name));
    Rows { entries, not_judged, skipped }
}

/// How far below `folder` the students' folders are.
///
/// They are taken to be as deep as the nearest subfolder that has a source.
/// A folder with no source that is deeper than this is a part of some student's work.
fn student_depth(folder: &Folder) -> usize {
    // A download often has one folder around everything.
    if let [only] = &folder.folders[..]
        && folder.entries.is_empty()
        && !only.folders.is_empty()
    {
        return 1 + student_depth(only);
    }
    match folder.folders.iter().filter_map(depth_of_sources).min() {
        Some(depth) => 1 + depth,
        // The sources are loose files, so the students have no folders.
        None if !folder.entries.is_empty() => 0,
        None => 1,
    }
}

/// How far below `folder` the nearest source is, or `None` if it has no source at any depth.
fn depth_of_sources(folder: &Folder) -> Option<usize> {
    if !folder.entries.is_empty() {
        return Some(0);
    }
    folder.folders.iter().filter_map(depth_of_sources).min().map(|depth| depth + 1)
}

/// The names of all that a folder holds, at any depth.
fn contents(folder: &Folder) -> Vec<PathBuf> {
    let files = folder.other_files.iter().map(|file| file.shown.clone());
    let deeper = folder.folders.iter().flat_map(contents);
    files.chain(folder.skipped.iter().cloned()).chain(deeper).collect()
}

struct Choice {
    student_depth: usize,
    entries: Vec<Entry>,
    other_files: Vec<SourcePath>,
    skipped: Vec<PathBuf>,
}

impl Choice {
    fn add(&mut self, mut folder: Folder, depth: usize) {
        let were_named = folder.name.as_os_str().is_empty();
        self.entries.append(&mut folder.entries);
        self.other_files.append(&mut folder.other_files);
        self.skipped.append(&mut folder.skipped);
        for inner in folder.folders {
            let depth = depth + 1;
            if depth_of_sources(&inner).is_some() || self.holds_students(&inner, depth) {
                self.add(inner, depth);
            } else if were_named || self.is_student(&inner, depth) {
                self.add_student_without_source(&inner);
            } else if contents(&inner).len() > MOST_NAMED_FILES {
                self.other_files.push(SourcePath::new(inner.name.join("")));
            } else {
                self.add(inner, depth);
            }
        }
    }

    /// Whether a folder with no source is a room of students, and not one student.
    fn holds_students(&self, folder: &Folder, depth: usize) -> bool {
        let is_above_students = depth < self.student_depth && folder.folders.len() > 1;
        let has_moodle_folders =
            folder.folders.iter().any(|inner| names::is_from_moodle(&inner.name));
        (is_above_students && !names::is_from_moodle(&folder.name)) || has_moodle_folders
    }

    fn is_student(&self, folder: &Folder, depth: usize) -> bool {
        let is_loose_zip = names::is_zip(&folder.name) && depth == 1;
        depth <= self.student_depth || is_loose_zip || names::is_from_moodle(&folder.name)
    }

    fn add_student_without_source(&mut self, folder: &Folder) {
        let relative = |path: PathBuf| path.strip_prefix(&folder.name).unwrap_or(&path).to_owned();
        let holds = contents(folder).into_iter().map(relative).collect();
        let error = Some(JudgeError::NoSource(folder.name.clone(), holds));
        self.entries.push(Entry { path: SourcePath::new(&folder.name), error, author: None });
    }
}
