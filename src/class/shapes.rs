//! What one folder's contents show about who handed it in.

use super::folder::Folder;
use super::names;
use crate::judge::source::FileKind;

const MOST_SOURCES_IN_A_SMALL_FOLDER: usize = 5;
/// A student may keep many versions beside `carte.cpp`. A room may have one file that was not renamed.
const MOST_VERSIONS: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// It is one student's, whatever stands beside it.
    OneStudent,
    /// It has two sources, and one is named `carte` or `main`. The other is probably a backup.
    Pair,
    /// It is small, and only the rest of the class can tell whether it is one student's.
    Unclear,
    /// It is large, or it has a sign of several students.
    Several,
}

/// The first test that fits decides.
pub fn of(folder: &Folder) -> Shape {
    // A coach may keep the students' repositories inside a repository or a project.
    if folder.folders.iter().filter(|inner| is_a_repository(inner)).count() > 1 {
        return Shape::Several;
    }
    if is_a_repository(folder) {
        return Shape::OneStudent;
    }
    if is_for_late_work(folder) {
        return Shape::Several;
    }
    if let Some(inner) = folder_with_all_the_work(folder) {
        return of(inner);
    }
    if !is_small(folder) || has_different_authors(folder) {
        return Shape::Several;
    }
    if has_project_file(folder) {
        return Shape::OneStudent;
    }
    // Two folders side by side may be two students.
    let inner = inner_folders(folder);
    if inner.len() > 1 || inner.iter().any(|only| of(only) == Shape::Several) {
        return Shape::Several;
    }
    match folder.sources().len() {
        0 | 1 => Shape::OneStudent,
        2 if has_the_tasks_source(folder) => Shape::Pair,
        _ => Shape::Unclear,
    }
}

fn is_small(folder: &Folder) -> bool {
    folder.sources().len() <= MOST_SOURCES_IN_A_SMALL_FOLDER
}

/// Whether it has more sources than one student is likely to hand in.
pub fn is_crowded(folder: &Folder) -> bool {
    if has_the_tasks_source(folder) && !has_different_authors(folder) {
        return folder.sources().len() > MOST_VERSIONS;
    }
    !is_small(folder)
}

/// Whether it is like `bank/carte.cpp` or `bank/src/main.cpp`, where only a folder has a name.
pub fn may_be_named_for_its_student(folder: &Folder) -> bool {
    !names::is_only_the_task(&names::own_name(&folder.name))
        && has_the_tasks_source(folder)
        && of(folder) != Shape::Several
}

/// Whether `carte.cpp` or `main.cpp` is directly in it, or in the folder that has all its work.
fn has_the_tasks_source(folder: &Folder) -> bool {
    let mut stems = folder.entries.iter().map(|entry| names::own_stem(&entry.path.shown));
    stems.any(|stem| names::is_only_the_task(&stem))
        || folder_with_all_the_work(folder).is_some_and(has_the_tasks_source)
}

/// The only inner folder, if there is no source and no project file beside it.
fn folder_with_all_the_work(folder: &Folder) -> Option<&Folder> {
    match inner_folders(folder)[..] {
        [only] if folder.entries.is_empty() && !has_project_file(folder) => Some(only),
        _ => None,
    }
}

fn is_a_repository(folder: &Folder) -> bool {
    folder.skipped.iter().any(|path| path.ends_with(".git"))
}

fn has_project_file(folder: &Folder) -> bool {
    folder.other_files.iter().any(|(_, kind)| *kind == FileKind::Project)
}

/// `Late work` always is. `Bank (late)` and `M4 late` are only if they could hold two students.
pub fn is_for_late_work(folder: &Folder) -> bool {
    match names::place_of_late(&names::own_name(&folder.name)) {
        Some(0) => true,
        Some(_) => folder.sources().len() > 1,
        None => false,
    }
}

fn has_different_authors(folder: &Folder) -> bool {
    names::are_different_people(folder.sources().into_iter().flat_map(|entry| &entry.author))
}

/// The folders directly inside, without those of test data.
pub fn inner_folders(folder: &Folder) -> Vec<&Folder> {
    folder.folders.iter().filter(|inner| !is_test_data(inner)).collect()
}

pub fn is_test_data(folder: &Folder) -> bool {
    (is_named_for_tests(folder) || has_only_tests(folder)) && !folder.has_source()
}

fn is_named_for_tests(folder: &Folder) -> bool {
    names::is_for_tests(&names::own_name(&folder.name))
}

/// `bank/tests/1.in` does not fit. There the test data is `tests`, so `bank` may be a student.
fn has_only_tests(folder: &Folder) -> bool {
    !folder.is_empty()
        && folder.other_files.iter().all(|(path, kind)| names::is_test(&path.shown, *kind))
        && folder.folders.iter().all(|inner| has_only_tests(inner) && !is_named_for_tests(inner))
}
