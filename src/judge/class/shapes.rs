//! What a folder's contents show: that it is one student's, or that it is test data.

use super::folder::Folder;
use super::{names, services};
use crate::judge::source::FileKind;

/// Without other evidence, a folder with more sources than this holds several students.
const MOST_SOURCES_IN_A_SMALL_FOLDER: usize = 2;

/// Whether a folder below the top may hold several students.
pub fn is_a_room(folder: &Folder) -> bool {
    !is_test_data(folder) && !is_one_students(folder)
}

fn is_one_students(folder: &Folder) -> bool {
    let mut files = folder.other_files.iter();
    let holds_nothing_else = folder.entries.is_empty()
        && files.all(|(path, kind)| names::is_never_a_student(&path.shown, *kind));
    let has_evidence = match inner_folders(folder)[..] {
        _ if is_project(folder) => true,
        [only] if holds_nothing_else => is_one_students(only),
        [] => has_few_sources(folder),
        [only] => !folder.entries.is_empty() && has_few_sources(folder) && holds_other_files(only),
        _ => false,
    };
    has_evidence && !has_senders(folder)
}

/// The folders directly inside, without those of test data.
pub fn inner_folders(folder: &Folder) -> Vec<&Folder> {
    folder.folders.iter().filter(|inner| !is_test_data(inner)).collect()
}

pub fn is_test_data(folder: &Folder) -> bool {
    (is_named_for_tests(folder) || has_only_tests(folder))
        && !folder.has_source()
        && !has_senders(folder)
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

/// Whether it holds `.git` or an editor's project file.
fn is_project(folder: &Folder) -> bool {
    let has_git = |folder: &Folder| folder.skipped.iter().any(|path| path.ends_with(".git"));
    let has_project_file = folder.other_files.iter().any(|(_, kind)| *kind == FileKind::Project);
    // A coach may keep the students' repositories inside a repository.
    let repositories = folder.folders.iter().filter(|inner| has_git(inner)).count();
    (has_git(folder) || has_project_file) && repositories <= 1
}

/// Whether its own sources could be one student's versions.
fn has_few_sources(folder: &Folder) -> bool {
    let authors: Vec<_> = folder.entries.iter().flat_map(|entry| &entry.author).collect();
    folder.entries.len() <= MOST_SOURCES_IN_A_SMALL_FOLDER
        && authors.iter().all(|author| *author == authors[0])
}

/// Such as a folder of pictures. Two folders side by side may be two students.
fn holds_other_files(folder: &Folder) -> bool {
    let inner = inner_folders(folder);
    folder.entries.is_empty() && inner.len() <= 1 && inner.into_iter().all(holds_other_files)
}

/// Whether a service has named the sender of something in it, at any depth.
fn has_senders(folder: &Folder) -> bool {
    !services::senders(folder).is_empty() || folder.folders.iter().any(has_senders)
}
