//! Makes an entry for each source, and for each student who has none.
//! The notes name all other files.

use super::folder::{Entry, Folder, Part};
use super::grouping::Others;
use super::students::{HandedIn, Student};
use super::{names, order, wording};
use crate::judge::error::JudgeError;
use crate::judge::source::{FileKind, SourcePath};
use crate::judge::wording::Text;
use std::path::{Path, PathBuf};

/// A note names a folder with more files than this once, and not each file in it.
const MOST_NAMED_FILES: usize = 10;

#[derive(Default)]
pub struct Entries {
    pub students: Vec<Student>,
    /// Student by student.
    pub entries: Vec<Entry>,
    pub left_out: LeftOut,
}

/// What is only in the notes. The first two lists are sorted.
#[derive(Default)]
pub struct LeftOut {
    /// Files that are not sources.
    pub not_judged: Vec<PathBuf>,
    /// What carte or another tool made, such as a Python environment.
    pub skipped: Vec<PathBuf>,
    /// What a compiler made. Nearly every student has some, so the note only counts them.
    pub built: Vec<PathBuf>,
}

impl LeftOut {
    /// The paths in them do not start with `folder`.
    pub fn notes(&self, folder: &Path) -> Vec<Text> {
        let mut notes = Vec::new();
        if !self.not_judged.is_empty() {
            notes.push(wording::not_judged(&relative(&self.not_judged, folder)));
        }
        if !self.skipped.is_empty() {
            notes.push(wording::skipped(&relative(&self.skipped, folder)));
        }
        if !self.built.is_empty() {
            notes.push(wording::built(self.built.len()));
        }
        notes
    }
}

pub fn choose(students: Vec<HandedIn>, others: Others) -> Entries {
    let mut chosen = Entries::default();
    chosen.left_out.skipped = others.skipped;
    students.into_iter().for_each(|handed_in| chosen.add_student(handed_in));
    others.parts.into_iter().for_each(|part| chosen.add(part));

    let LeftOut { not_judged, skipped, built } = &mut chosen.left_out;
    built.extend(skipped.extract_if(.., |path| names::is_build_folder(path)));
    not_judged.sort_by_cached_key(|name| order::key(name));
    skipped.sort_by_cached_key(|name| order::key(name));
    chosen
}

impl Entries {
    fn add_student(&mut self, HandedIn { student, mut parts, is_optional }: HandedIn) {
        let start = self.entries.len();
        if parts.is_empty() {
            let entry = Entry::new(SourcePath::new(""), Some(JudgeError::NoWork));
            self.entries.push(Entry { is_in_json: false, ..entry });
        } else if !parts.iter().any(Part::has_source) {
            self.entries.push(Entry { is_optional, ..without_source(parts.remove(0)) });
        }
        parts.into_iter().for_each(|part| self.add(part));

        let entries = &mut self.entries[start..];
        entries.sort_by_cached_key(|entry| order::key(&entry.path.shown));
        let has_source = entries.iter().any(|entry| !entry.is_closed_archive());
        for (index, entry) in entries.iter_mut().enumerate() {
            entry.student = self.students.len();
            if entry.is_closed_archive() && (has_source || index > 0) {
                entry.is_in_json = false;
                self.left_out.not_judged.push(entry.path.shown.clone());
            }
        }
        self.students.push(student);
    }

    /// Its sources become entries, and its other files go to the notes.
    fn add(&mut self, part: Part) {
        match part {
            Part::Source(entry) => self.entries.push(entry),
            Part::File(path, FileKind::Built) => self.left_out.built.push(path.shown),
            Part::File(path, _) => self.left_out.not_judged.push(path.shown),
            Part::Folder(folder) if is_named_as_a_whole(&folder) => {
                self.left_out.not_judged.push(folder.name.join(""));
            }
            Part::Folder(mut folder) => {
                self.left_out.skipped.append(&mut folder.skipped);
                folder.into_parts().for_each(|part| self.add(part));
            }
        }
    }
}

/// The entry that says what a student has handed in, in place of a source.
fn without_source(part: Part) -> Entry {
    match part {
        Part::Source(entry) => entry,
        Part::File(path, kind) => {
            let error = JudgeError::NotASource(path.shown.clone(), kind);
            Entry::new(path, Some(error))
        }
        Part::Folder(mut folder) => {
            if folder.folders.len() == 1 && folder.paths().count() + folder.skipped.len() == 1 {
                return without_source(Part::Folder(folder.folders.remove(0)));
            }
            let files = relative(&contents(&folder), &folder.name);
            let error = JudgeError::NoSource(folder.name.clone(), files);
            Entry::new(SourcePath::new(folder.name), Some(error))
        }
    }
}

fn is_named_as_a_whole(folder: &Folder) -> bool {
    !folder.has_source() && (folder.is_empty() || contents(folder).len() > MOST_NAMED_FILES)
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

fn relative(paths: &[PathBuf], folder: &Path) -> Vec<PathBuf> {
    paths.iter().map(|path| path.strip_prefix(folder).unwrap_or(path).into()).collect()
}
