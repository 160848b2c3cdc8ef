//! Reads each source with its own files, for its author, its code and its headers.
//!
//! A header that a source uses is judged with that source, so it leaves the class's other files.

use super::archive::Extractor;
use super::copies;
use super::folder::{Entry, Folder, Part};
use super::grouping::{Others, Works};
use super::owners::Owners;
use super::students::HandedIn;
use crate::judge::error::JudgeError;
use crate::judge::source::{FileKind, SourcePath, Sources};
use std::collections::HashSet;
use std::path::PathBuf;

/// `are_on_the_list` says for each work whether the class list gives it to a student.
pub fn join_to_works(
    works: &mut Works,
    are_on_the_list: &[bool],
    others: &mut Others,
    extractor: &Extractor,
) -> Owners {
    let mut owners =
        Owners::new(works.all.iter().flat_map(|work| &work.parts).chain(&others.parts));
    for (work, &is_on_the_list) in works.all.iter().zip(are_on_the_list) {
        if is_on_the_list || work.is_a_students(works.rule) {
            owners.join(&work.parts);
        }
    }
    let parts = works.all.iter_mut().flat_map(|work| &mut work.parts);
    let used = read_sources(parts, &owners, extractor);
    works.all.iter_mut().for_each(|work| remove(&mut work.parts, &used));
    works.all.retain(|work| !work.parts.is_empty());
    remove(&mut others.parts, &used);
    owners
}

/// The class list may join several works. Their sources are then read again.
pub fn join_to_students(
    students: &mut [HandedIn],
    others: &mut Others,
    owners: &mut Owners,
    extractor: &Extractor,
) {
    let with_headers: Vec<_> = others.parts.extract_if(.., |part| part.has_header()).collect();
    for part in with_headers {
        match only_student_beside(&part, students) {
            Some(index) => students[index].parts.push(part),
            None => others.parts.push(part),
        }
    }
    for HandedIn { parts, .. } in students.iter_mut().filter(|student| student.parts.len() > 1) {
        owners.join(parts);
        let used = read_sources(parts.iter_mut(), owners, extractor);
        remove(parts, &used);
    }
}

/// The student on the class list who has every source in the part's folder.
/// So `bank/include` is Bank's, if `bank/src/carte.cpp` is.
fn only_student_beside(part: &Part, students: &[HandedIn]) -> Option<usize> {
    let folder = part.path().parent()?;
    let is_there = |part: &Part| part.has_source() && part.path().starts_with(folder);
    let mut there = (0..students.len()).filter(|&index| students[index].parts.iter().any(is_there));
    let first = there.next()?;
    let is_on_the_list = !students[first].student.cells.is_empty();
    (is_on_the_list && there.next().is_none()).then_some(first)
}

/// Gives the real paths of the other files that the sources use.
fn read_sources<'a>(
    parts: impl Iterator<Item = &'a mut Part>,
    owners: &Owners,
    extractor: &Extractor,
) -> HashSet<PathBuf> {
    let mut used = HashSet::new();
    let entries = parts.flat_map(Part::sources_mut);
    for entry in entries.filter(|entry| entry.error.is_none()) {
        let sources = Sources::read(&entry.path, owners).unwrap_or_default();
        used.extend(sources.paths().skip(1).filter_map(SourcePath::target));
        describe(entry, &sources, extractor);
    }
    used
}

fn describe(entry: &mut Entry, sources: &Sources, extractor: &Extractor) {
    entry.author = sources.author();
    entry.hash_of_code = copies::hash_of_code(sources);
    for header in sources.files.iter().skip(1) {
        // An empty file stands in its place, so the compiler would blame the student.
        if let Some(stand_in) = extractor.stand_in(&header.path.real) {
            let (source, name) = (entry.path.shown.clone(), header.shown_name());
            entry.error = Some(JudgeError::HeaderInZip(source, name, stand_in.fault()));
        }
    }
}

/// A source keeps its row, even if another source uses it.
fn remove(parts: &mut Vec<Part>, used: &HashSet<PathBuf>) {
    parts.retain_mut(|part| match part {
        Part::Source(_) => true,
        Part::File(path, _) => !is_used(path, used),
        Part::Folder(folder) => remove_inside(folder, used),
    });
}

/// Gives whether the folder stays.
/// One that held only headers must not look like a student who handed in nothing.
fn remove_inside(folder: &mut Folder, used: &HashSet<PathBuf>) -> bool {
    let was_empty = folder.is_empty();
    folder.other_files.retain(|(path, _)| !is_used(path, used));
    folder.folders.retain_mut(|inner| remove_inside(inner, used));
    was_empty || !folder.is_empty() || !folder.skipped.is_empty()
}

fn is_used(path: &SourcePath, used: &HashSet<PathBuf>) -> bool {
    FileKind::is_header(&path.shown) && path.target().is_some_and(|real| used.contains(&real))
}
