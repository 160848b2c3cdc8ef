//! The files and folders in a class that are no student's work, such as test data.

use super::folder::Folder;
use super::{list, names};
use crate::judge::source::{FileKind, Language, SourcePath};
use std::collections::HashSet;
use std::path::PathBuf;

/// A compiler writes `a.out` or `a.exe` if it is given no name.
const DEFAULT_PROGRAM: &str = "a";

/// The files directly in a folder that cannot be a student's work.
pub fn nobodys_files(folder: &Folder, is_top: bool) -> HashSet<PathBuf> {
    // Compilers make `carte`, `carte.exe` and `carte.cpp.o` from `carte.cpp`.
    let mut stems = HashSet::new();
    for source in folder.entries.iter().map(|entry| &entry.path.shown) {
        if Language::of(source).is_some() {
            stems.extend([source.file_stem(), source.file_name(), Some(DEFAULT_PROGRAM.as_ref())]);
        }
    }
    // A project file in the top may be all that a student sent. Below, it is for the sources there.
    let is_a_project = !is_top && folder.has_source();

    let is_nobodys = |SourcePath { real, shown }: &SourcePath, kind| match kind {
        FileKind::Built => {
            // `carte.cpp - Ann` and `carte.exe - Bank` have the same stem, but are from two students.
            let has_usual_ending =
                shown.extension().is_none() || FileKind::by_name(shown).is_some();
            has_usual_ending && stems.contains(&shown.file_stem())
        }
        FileKind::Project if is_a_project => true,
        // It may be the class list, which a coach keeps with the class. A pipe might never end.
        FileKind::Spreadsheet if is_top && real.is_file() => list::read(real).is_ok(),
        _ => names::is_never_a_student(shown, kind),
    };
    let files = folder.other_files.iter().filter(|(path, kind)| is_nobodys(path, *kind));
    files.map(|(path, _)| path.shown.clone()).collect()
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
