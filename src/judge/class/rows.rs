//! Decides what gets a row. `docs/class.md` states the rule.
//!
//! An extra row costs the coach a glance, but a missing row costs a student their score.
//! So everything gets a row, unless it is clearly a part of one student's work.

use super::search::{Entry, Folder};
use super::{names, order};
use crate::judge::error::JudgeError;
use crate::judge::source::{FileKind, Language, SourcePath};
use std::path::{Path, PathBuf};

/// A folder with more sources than this is taken to hold several students.
const MOST_SOURCES_OF_A_STUDENT: usize = 2;

/// A note names a folder with more files than this once, and not each file in it.
const MOST_NAMED_FILES: usize = 10;

/// Every list is in the order of a register.
#[derive(Default)]
pub struct Rows {
    pub entries: Vec<Entry>,
    pub not_judged: Vec<PathBuf>,
    pub skipped: Vec<PathBuf>,
}

/// Where a folder is in the class.
#[derive(Clone, Copy)]
struct Position {
    /// The top is the folder that the user named.
    /// If that holds only one folder, and no source beside it, the inner folder is the top too.
    is_top: bool,
    /// Whether its rows with no source are optional.
    is_optional: bool,
}

pub fn choose(top: Folder) -> Rows {
    let mut rows = Rows::default();
    rows.add(top, Position { is_top: true, is_optional: false });
    rows.entries.sort_by_cached_key(|entry| order::key(&entry.path.shown));
    rows.not_judged.sort_by_cached_key(|name| order::key(name));
    rows.skipped.sort_by_cached_key(|name| order::key(name));
    rows
}

impl Rows {
    fn add(&mut self, folder: Folder, position: Position) {
        if !is_one_students(&folder, position) {
            self.add_each_as_a_row(folder, position);
        } else if folder.has_source() {
            self.add_sources_as_rows(folder);
        } else {
            let error = JudgeError::NoSource(folder.name.clone(), relative_contents(&folder));
            self.add_not_judged(SourcePath::new(folder.name), error, position.is_optional);
        }
    }

    fn add_each_as_a_row(&mut self, mut folder: Folder, position: Position) {
        let positions: Vec<_> =
            folder.folders.iter().map(|inner| position.inside(&folder, inner)).collect();
        for (path, kind) in folder.other_files {
            let is_its_source = |entry: &Entry| is_built_from(&path.shown, &entry.path.shown);
            if kind == FileKind::Built && folder.entries.iter().any(is_its_source) {
                self.not_judged.push(path.shown);
            } else {
                let error = JudgeError::NotASource(path.shown.clone(), kind);
                self.add_not_judged(path, error, true);
            }
        }
        self.entries.append(&mut folder.entries);
        self.skipped.append(&mut folder.skipped);
        for (inner, position) in folder.folders.into_iter().zip(positions) {
            self.add(inner, position);
        }
    }

    /// The student's other files go to the notes.
    fn add_sources_as_rows(&mut self, mut folder: Folder) {
        let is_named_as_a_whole = folder.is_empty() || contents(&folder).len() > MOST_NAMED_FILES;
        if !folder.has_source() && is_named_as_a_whole {
            return self.not_judged.push(folder.name.join(""));
        }
        self.entries.append(&mut folder.entries);
        self.not_judged.extend(folder.other_files.into_iter().map(|(path, _)| path.shown));
        self.skipped.append(&mut folder.skipped);
        folder.folders.into_iter().for_each(|inner| self.add_sources_as_rows(inner));
    }

    fn add_not_judged(&mut self, path: SourcePath, error: JudgeError, is_optional: bool) {
        self.entries.push(Entry { is_optional, ..Entry::new(path, Some(error)) });
    }
}

impl Position {
    /// The position of `inner`, which is in `folder`.
    fn inside(self, folder: &Folder, inner: &Folder) -> Self {
        let is_around_everything = folder.entries.is_empty() && folder.folders.len() == 1;
        // If the students have no folders, a folder beside their sources may be the coach's own.
        let are_sources_loose =
            !folder.entries.is_empty() && !folder.folders.iter().any(Folder::has_source);
        let was_named = folder.name.as_os_str().is_empty();
        let was_handed_in = names::is_zip(&inner.name) || names::is_from_moodle(&inner.name);
        Self {
            is_top: self.is_top && is_around_everything && !inner.is_empty(),
            is_optional: (self.is_optional || are_sources_loose) && !was_named && !was_handed_in,
        }
    }
}

fn is_one_students(folder: &Folder, position: Position) -> bool {
    let has_one_students_shape = match (folder.entries.len(), &folder.folders[..]) {
        (0..=MOST_SOURCES_OF_A_STUDENT, []) => true,
        (1..=MOST_SOURCES_OF_A_STUDENT, [only]) => is_part_of_a_students_work(only),
        _ => false,
    };
    names::is_from_moodle(&folder.name) || (has_one_students_shape && !position.is_top)
}

/// Such as a folder of tests. Two folders side by side may be two students.
fn is_part_of_a_students_work(folder: &Folder) -> bool {
    folder.entries.is_empty()
        && !names::is_from_moodle(&folder.name)
        && folder.folders.len() <= 1
        && folder.folders.iter().all(is_part_of_a_students_work)
}

/// Compilers make `carte`, `carte.exe` and `carte.cpp.o` from `carte.cpp`.
fn is_built_from(built: &Path, source: &Path) -> bool {
    // `carte.cpp - Ann` and `carte.exe - Bank` have the same stem, but are from two students.
    let has_usual_ending = built.extension().is_none() || FileKind::by_name(built).is_some();
    has_usual_ending
        && Language::of(source).is_some()
        && [source.file_stem(), source.file_name()].contains(&built.file_stem())
}

/// The files and empty folders that a folder holds, at any depth.
fn contents(folder: &Folder) -> Vec<PathBuf> {
    let mut all: Vec<_> = folder.other_files.iter().map(|(path, _)| path.shown.clone()).collect();
    all.extend(folder.skipped.iter().cloned());
    for inner in &folder.folders {
        let inside = contents(inner);
        all.extend(if inside.is_empty() { vec![inner.name.clone()] } else { inside });
    }
    all
}

fn relative_contents(folder: &Folder) -> Vec<PathBuf> {
    let relative = |path: PathBuf| path.strip_prefix(&folder.name).unwrap_or(&path).to_owned();
    contents(folder).into_iter().map(relative).collect()
}
