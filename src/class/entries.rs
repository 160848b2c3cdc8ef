//! Makes an entry for each source, and for each student who has none.
//! The notes name all other files.

use super::folder::{Entry, Folder, Part};
use super::grouping::{Grouped, Work};
use super::order;
use super::student::Student;
use crate::judge::error::JudgeError;
use crate::judge::source::SourcePath;
use std::path::PathBuf;

/// A note names a folder with more files than this once, and not each file in it.
const MOST_NAMED_FILES: usize = 10;

/// The lists of paths are sorted.
#[derive(Default)]
pub struct Entries {
    pub students: Vec<Student>,
    /// Student by student.
    pub entries: Vec<Entry>,
    pub not_judged: Vec<PathBuf>,
    pub skipped: Vec<PathBuf>,
}

pub fn choose(grouped: Grouped) -> Entries {
    let mut chosen = Entries { skipped: grouped.skipped, ..Entries::default() };
    grouped.works.into_iter().for_each(|work| chosen.add_student(work));
    grouped.others.into_iter().for_each(|part| chosen.add(part));
    chosen.not_judged.sort_by_cached_key(|name| order::key(name));
    chosen.skipped.sort_by_cached_key(|name| order::key(name));
    chosen
}

impl Entries {
    fn add_student(&mut self, mut work: Work) {
        let start = self.entries.len();
        if !work.parts.iter().any(Part::has_source) {
            let entry = without_source(work.parts.remove(0));
            self.entries.push(Entry { is_optional: work.is_optional, ..entry });
        }
        work.parts.into_iter().for_each(|part| self.add(part));

        let entries = &mut self.entries[start..];
        entries.sort_by_cached_key(|entry| order::key(&entry.path.shown));
        let has_source = entries.iter().any(|entry| !entry.is_closed_archive());
        for (index, entry) in entries.iter_mut().enumerate() {
            entry.student = self.students.len();
            if entry.is_closed_archive() && (has_source || index > 0) {
                entry.is_in_csv_and_json = false;
                self.not_judged.push(entry.path.shown.clone());
            }
        }
        self.students.push(work.student);
    }

    /// Its sources become entries, and its other files go to the notes.
    fn add(&mut self, part: Part) {
        match part {
            Part::Source(entry) => self.entries.push(entry),
            Part::File(path, _) => self.not_judged.push(path.shown),
            Part::Folder(folder) if is_named_as_a_whole(&folder) => {
                self.not_judged.push(folder.name.join(""));
            }
            Part::Folder(mut folder) => {
                self.skipped.append(&mut folder.skipped);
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
            let error = JudgeError::NoSource(folder.name.clone(), relative_contents(&folder));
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

fn relative_contents(folder: &Folder) -> Vec<PathBuf> {
    let relative = |path: PathBuf| path.strip_prefix(&folder.name).unwrap_or(&path).to_owned();
    contents(folder).into_iter().map(relative).collect()
}
