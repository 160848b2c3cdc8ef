//! Decides which files are one student's. `docs/class.md` states the rule.
//!
//! Joining two students gives one of them the other's score and source.
//! Splitting one student only gives the coach an extra line.
//! So files are joined only on evidence.

use super::folder::{Entry, Folder, Part};
use super::student::Student;
use super::{names, order, services, shapes};
use crate::judge::source::{FileKind, Language, is_zip};
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// What one student has handed in.
pub struct Work {
    pub student: Student,
    /// There is at least one.
    pub parts: Vec<Part>,
    /// With no source, it may be the coach's own, and then it does not change the exit status.
    pub is_optional: bool,
}

#[derive(Default)]
pub struct Grouped {
    /// Room by room, in the order of the students' names.
    pub works: Vec<Work>,
    /// What belongs to no student, such as test data.
    pub others: Vec<Part>,
    pub skipped: Vec<PathBuf>,
    /// The index in `works` for each student's room and id.
    indices: HashMap<(PathBuf, String), usize>,
}

/// `named` holds the paths that the user named.
pub fn group(named: Folder) -> Grouped {
    let mut grouped = Grouped::default();
    grouped.split(named, true, false);
    grouped.works.sort_by_cached_key(|Work { student, parts, .. }| {
        let room_and_name = [order::key(&student.room), order::key(student.name.as_ref())].concat();
        (room_and_name, order::key(parts[0].path()))
    });
    grouped
}

impl Grouped {
    /// Finds the students in a folder that is not one student's.
    fn split(&mut self, mut folder: Folder, is_top: bool, is_optional: bool) {
        let mut senders = services::senders(&folder);
        let sources: Vec<_> = folder.entries.iter().map(|entry| entry.path.shown.clone()).collect();
        let inner_top = if is_top { only_folder(&folder) } else { None };
        // If the students have no folders, a folder beside their sources may be the coach's own.
        let are_sources_loose =
            !sources.is_empty() && !folder.folders.iter().any(Folder::has_source);
        let are_folders_optional = (is_optional || are_sources_loose) && !folder.is_named_paths();

        self.skipped.append(&mut folder.skipped);
        for part in folder.into_parts() {
            let sender = senders.remove(part.path());
            let is_optional = match &part {
                Part::Source(_) => false,
                Part::File(..) => true,
                Part::Folder(inner) => {
                    are_folders_optional && sender.is_none() && !is_zip(&inner.name)
                }
            };
            let is_inner_top = inner_top.as_deref() == Some(part.path());
            match (sender, part) {
                (Some(sender), part) => self.add(sender, part, is_optional),
                (None, Part::Folder(inner)) if is_inner_top || shapes::is_a_room(&inner) => {
                    self.split(inner, is_inner_top, is_optional);
                }
                (None, part) if is_nobodys(&part, &sources) => self.others.push(part),
                (None, part) => self.add(student_of(&part), part, is_optional),
            }
        }
    }

    fn add(&mut self, student: Student, part: Part, is_optional: bool) {
        let key = (student.room.clone(), student.id.clone());
        let index = *self.indices.entry(key).or_insert(self.works.len());
        match self.works.get_mut(index) {
            Some(work) => work.parts.push(part),
            None => self.works.push(Work { student, parts: vec![part], is_optional }),
        }
    }
}

/// If the top holds only one folder, and no source beside it, that folder is the top too.
fn only_folder(top: &Folder) -> Option<PathBuf> {
    let only = match (&top.folders[..], &shapes::inner_folders(top)[..]) {
        ([only], _) if top.is_named_paths() => only,
        (_, &[only]) if !only.is_empty() => only,
        _ => return None,
    };
    top.entries.is_empty().then(|| only.name.clone())
}

/// `sources` are those beside it.
fn is_nobodys(part: &Part, sources: &[PathBuf]) -> bool {
    match part {
        Part::Source(_) => false,
        Part::Folder(folder) => shapes::is_test_data(folder),
        Part::File(path, FileKind::Built) => {
            sources.iter().any(|source| is_built_from(&path.shown, source))
        }
        Part::File(path, kind) => names::is_never_a_student(&path.shown, *kind),
    }
}

/// A student who has only this part.
fn student_of(part: &Part) -> Student {
    let own_name = names::own_name(part.path());
    let name = match part {
        Part::Folder(_) => &own_name,
        Part::Source(Entry { author: Some(author), .. }) => author,
        _ => names::without_ending(&own_name),
    };
    // No two parts have the same path, even if a name is not valid text.
    Student::new(part.path(), &format!("{:?}", part.path()), name)
}

/// Compilers make `carte`, `carte.exe` and `carte.cpp.o` from `carte.cpp`.
fn is_built_from(built: &Path, source: &Path) -> bool {
    // `carte.cpp - Ann` and `carte.exe - Bank` have the same stem, but are from two students.
    let has_usual_ending = built.extension().is_none() || FileKind::by_name(built).is_some();
    has_usual_ending
        && Language::of(source).is_some()
        && [source.file_stem(), source.file_name()].contains(&built.file_stem())
}
