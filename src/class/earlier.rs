//! Finds what an earlier run of carte wrote into the class's folder. It is never a student.

use super::folder::Folder;
use super::names;
use crate::judge::source::{FileKind, SourcePath, is_source};
use std::fs::File;
use std::io::Read;
use std::path::PathBuf;

/// What `--results` writes. The page's button saves the reports as `reports.zip`.
const RESULTS: [&str; 3] = ["grades.csv", "class.html", "reports"];

/// How the grade book, the CSV of format versions 3 to 7, the JSON and the table start.
/// Only letters and digits are compared, because Excel and PowerShell change the rest.
const HEADINGS: [&str; 4] =
    ["studentscoresubtask1", "sourceauthorsubtask1", "solutionsauthor", "studentsource12345score"];
const PAGE_START: &str = "DOCTYPEhtml";
/// Every page has `<span class="logo">carte</span>`, after its style and its script.
const PAGE_LOGO: &str = "spanclasslogocartespan";
const INSPECTED_BYTES: u64 = 64 << 10;

/// Moves carte's own files, and the folders that were made for them, to the skipped paths.
/// Gives whether it found any directly in this folder.
pub fn skip_results(folder: &mut Folder) -> bool {
    let mut results: Vec<PathBuf> = Vec::new();
    let files = folder.other_files.extract_if(.., |(path, kind)| {
        matches!(kind, FileKind::WebPage | FileKind::Spreadsheet | FileKind::Text)
            && is_from_carte(path)
    });
    results.extend(files.map(|(path, _)| path.shown));
    // A file that the user has named counts as a source, and `class/*` names every file.
    if folder.is_named_paths() {
        let named = folder.entries.extract_if(.., |entry| {
            entry.error.is_none() && !is_source(&entry.path.real) && is_from_carte(&entry.path)
        });
        results.extend(named.map(|entry| entry.path.shown));
    }
    let folders = folder.folders.extract_if(.., |inner| {
        // The coach may have deleted one of the results, and may have added files of their own.
        let is_results_folder = count_results(inner) >= 2 && !inner.has_source();
        is_results_folder || (skip_results(inner) && inner.is_empty())
    });
    results.extend(folders.map(|inner| inner.name));

    let has_results = !results.is_empty();
    folder.skipped.append(&mut results);
    has_results
}

fn count_results(folder: &Folder) -> usize {
    let has = |name: &str| folder.paths().any(|path| names::own_name(path) == name);
    RESULTS.into_iter().filter(|name| has(name)).count()
}

/// Whether a file that is not a source is one of carte's results.
pub fn is_from_carte(path: &SourcePath) -> bool {
    let mut start = Vec::new();
    // Reading a pipe or a device might never end.
    if path.real.is_file()
        && let Ok(file) = File::open(&path.real)
    {
        let _ = file.take(INSPECTED_BYTES).read_to_end(&mut start);
    }
    // The page of a large class is too large to be extracted from a zip, so only its name is known.
    if start.is_empty() {
        return path.shown.ends_with("class.html");
    }
    let letters: String =
        start.into_iter().filter(u8::is_ascii_alphanumeric).map(char::from).collect();
    HEADINGS.iter().any(|heading| letters.starts_with(heading))
        || (letters.starts_with(PAGE_START) && letters.contains(PAGE_LOGO))
}
