//! Gives every file of a class to a student, or to nobody.

use super::folder::{Folder, Part};
use super::rule::{Role, Rule};
use super::services::Senders;
use super::student::Student;
use super::{names, naming, order};
use crate::judge::source::{FileKind, Language, is_zip};
use crate::render::quote;
use std::collections::{HashMap, HashSet};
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
    /// The name of each folder that may be one student's, but gave several lines. Safe to show.
    pub split_folders: Vec<String>,
}

/// `named` holds the paths that the user named.
pub fn group(named: Folder, rule: Rule) -> Grouped {
    let senders = match rule {
        Rule::ByEvidence => Senders::find(&named),
        Rule::OnePerFolder => Senders::default(),
    };
    let mut grouping =
        Grouping { rule, senders, indices: HashMap::new(), grouped: Grouped::default() };
    // Paths from different folders, as in `carte judge */carte.cpp`, are below the top.
    let folders: HashSet<_> = named.paths().map(Path::parent).collect();
    let is_top = folders.len() == 1;
    grouping.split(named, &Place { is_top, is_optional: false, in_doubt: Vec::new() });

    let mut grouped = grouping.grouped;
    grouped.works.sort_by_cached_key(|Work { student, parts, .. }| {
        let room_and_name = [order::key(&student.room), order::key(student.name.as_ref())].concat();
        (room_and_name, order::key(parts[0].path()))
    });
    grouped.split_folders.sort_by_cached_key(|name| order::key(name.as_ref()));
    grouped
}

struct Grouping {
    rule: Rule,
    senders: Senders,
    /// The index in `grouped.works` for each student's room and id.
    indices: HashMap<(PathBuf, String), usize>,
    grouped: Grouped,
}

/// Where a folder that is being split stands in the class.
struct Place {
    is_top: bool,
    /// Whether it may be the coach's own.
    is_optional: bool,
    /// The names from the outermost folder in doubt down to this one. Its lines start with them.
    in_doubt: Vec<String>,
}

impl Grouping {
    /// Finds the students in a folder that is not one student's.
    /// Gives the number of those whom no service has named.
    fn split(&mut self, mut folder: Folder, place: &Place) -> usize {
        let mut roles = self.rule.roles(&folder, &self.senders);
        let inner_top = if place.is_top { self.rule.inner_top(&folder) } else { None };
        // The inner top is always split, whatever its shape is.
        roles.extend(inner_top.clone());
        let nobodys = nobodys_files(&folder, place.is_top);
        // If the students have no folders, a folder beside their sources may be the coach's own.
        let are_sources_loose =
            !folder.entries.is_empty() && !folder.folders.iter().any(Folder::has_source);
        let are_folders_optional =
            (place.is_optional || are_sources_loose) && !folder.is_named_paths();

        let mut lines = 0;
        self.grouped.skipped.append(&mut folder.skipped);
        for part in folder.into_parts() {
            let sender = self.senders.take(part.path());
            let is_optional = match &part {
                Part::Source(_) => false,
                Part::File(..) => true,
                Part::Folder(inner) => {
                    are_folders_optional && sender.is_none() && !is_zip(&inner.name)
                }
            };
            match (sender, roles.get(part.path()), part) {
                (Some(sender), _, part) => self.add(sender, part, is_optional),
                (None, Some(&role @ (Role::Room | Role::InDoubt)), Part::Folder(inner)) => {
                    let is_top = inner_top.as_ref().is_some_and(|(top, _)| *top == inner.name);
                    let in_doubt = place.in_doubt_inside(&inner, role);
                    lines += self.split_inner(inner, &Place { is_top, is_optional, in_doubt });
                }
                (None, Some(Role::TestData), part) => self.grouped.others.push(part),
                (None, _, part) if nobodys.contains(part.path()) => self.grouped.others.push(part),
                (None, _, part) => {
                    self.add(self.student_of(&part, place), part, is_optional);
                    lines += 1;
                }
            }
        }
        lines
    }

    /// As `split`. The coach is told about the outermost folder in doubt.
    fn split_inner(&mut self, folder: Folder, place: &Place) -> usize {
        let lines = self.split(folder, place);
        if let [name] = &place.in_doubt[..]
            && lines > 1
        {
            self.grouped.split_folders.push(quote::line(name));
        }
        lines
    }

    fn add(&mut self, student: Student, part: Part, is_optional: bool) {
        let works = &mut self.grouped.works;
        let key = (student.room.clone(), student.id.clone());
        let index = *self.indices.entry(key).or_insert(works.len());
        match works.get_mut(index) {
            Some(work) => work.parts.push(part),
            None => works.push(Work { student, parts: vec![part], is_optional }),
        }
    }

    /// A student who has only this part.
    fn student_of(&self, part: &Part, place: &Place) -> Student {
        let name = match self.rule {
            Rule::ByEvidence => naming::line_name(part, &place.in_doubt, place.is_top),
            Rule::OnePerFolder => naming::own_name(part),
        };
        // No two parts have the same path, even if a name is not valid text.
        Student::new(part.path(), &format!("{:?}", part.path()), &name)
    }
}

impl Place {
    /// Every folder inside a folder in doubt is in doubt too.
    fn in_doubt_inside(&self, inner: &Folder, role: Role) -> Vec<String> {
        let mut in_doubt = self.in_doubt.clone();
        if role == Role::InDoubt || !in_doubt.is_empty() {
            in_doubt.push(names::own_name(&inner.name));
        }
        in_doubt
    }
}

/// The files directly in a folder that cannot be a student's work.
fn nobodys_files(folder: &Folder, is_top: bool) -> HashSet<PathBuf> {
    // Compilers make `carte`, `carte.exe` and `carte.cpp.o` from `carte.cpp`.
    let paths = folder.entries.iter().map(|entry| &entry.path.shown);
    let sources = paths.filter(|path| Language::of(path).is_some());
    let stems: HashSet<_> =
        sources.flat_map(|source| [source.file_stem(), source.file_name()]).collect();
    // A project file in the top may be all that a student sent. Below, it is for the sources there.
    let is_a_project = !is_top && folder.has_source();

    let is_nobodys = |path: &Path, kind| match kind {
        FileKind::Built => {
            // `carte.cpp - Ann` and `carte.exe - Bank` have the same stem, but are from two students.
            let has_usual_ending = path.extension().is_none() || FileKind::by_name(path).is_some();
            has_usual_ending && stems.contains(&path.file_stem())
        }
        FileKind::Project if is_a_project => true,
        _ => names::is_never_a_student(path, kind),
    };
    let files = folder.other_files.iter().filter(|(path, kind)| is_nobodys(&path.shown, *kind));
    files.map(|(path, _)| path.shown.clone()).collect()
}
