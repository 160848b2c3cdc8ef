//! The next step for a user who meant another command.

use crate::class::is_archive;
use crate::judge::source::{self, FileKind};
use crate::render::quote;
use std::ffi::OsString;
use std::path::Path;

const COMMANDS: [&str; 5] = ["plan", "judge", "gen", "validate", "export"];

/// Files that a student may mistake for their source. None of them can be an input.
const NOT_INPUTS: [&str; 11] =
    ["exe", "o", "obj", "h", "hpp", "java", "ipynb", "doc", "docx", "pdf", "lnk"];

/// Whether it is a source, or a project file that a student might think is a source.
fn looks_like_source(path: &Path) -> bool {
    source::is_source(path) || FileKind::by_name(path) == Some(FileKind::Project)
}

fn is_neither_source_nor_input(path: &Path) -> bool {
    source::ending(path).is_some_and(|end| NOT_INPUTS.contains(&&*end))
}

/// Whether a dropped file was meant to be judged.
/// The judge explains what is wrong with it, on a page.
#[cfg(windows)]
pub fn is_for_the_judge(path: &Path) -> bool {
    path.is_dir()
        || looks_like_source(path)
        || is_archive(path)
        || is_neither_source_nor_input(path)
}

/// The arguments that judge some dropped files. A spreadsheet among them is the class list.
#[cfg(any(windows, test))]
pub fn judging_a_drop(dropped: &[&Path]) -> Vec<OsString> {
    let mut arguments = vec!["judge".into(), "--open".into()];
    for &path in dropped {
        let is_a_list = FileKind::by_name(path) == Some(FileKind::Spreadsheet)
            && !crate::class::is_from_carte(&source::SourcePath::new(path));
        if is_a_list {
            arguments.push("--students".into());
        }
        arguments.push(path.into());
    }
    arguments
}

/// For arguments that are all files, when the user can give only one.
pub fn too_many_inputs(arguments: &[OsString]) -> Option<String> {
    let [_, second, ..] = arguments else { return None };
    if !arguments.iter().all(|word| Path::new(word).is_file()) {
        return None;
    }
    let second = quote::path(second.as_ref());
    Some(format!("carte solves one input at a time, so it cannot also take {second}"))
}

/// The command that judges a source or a folder, as it would be typed.
pub fn judging(path: &Path) -> String {
    let path = quote::path(path);
    if path.contains(' ') {
        format!("carte judge \"{path}\"")
    } else {
        format!("carte judge {path}")
    }
}

/// Why a file that was given as an input cannot be one, if its name shows that.
pub fn not_an_input(path: &Path) -> Option<String> {
    let command = judging(path);
    if looks_like_source(path) {
        return Some(format!("this is a program, not an input; to judge it, run: {command}"));
    }
    if is_archive(path) {
        return Some(format!(
            "this is an archive, not an input; to judge its sources, run: {command}"
        ));
    }
    if source::ending(path).is_some_and(|end| end == "xlsx") {
        return Some(
            "this is a spreadsheet, not an input. If it is a class list, drop it together with \
             the class, or run: carte judge CLASS --students LIST"
                .into(),
        );
    }
    if is_neither_source_nor_input(path) {
        let example = judging("carte.cpp".as_ref());
        return Some(format!(
            "this is not an input or a source; to judge a program, run: {example}"
        ));
    }
    let is_command = COMMANDS.iter().any(|name| path == Path::new(name));
    if path.is_dir() && !is_command && source::one_in(path).is_some() {
        return Some(format!(
            "this is a folder, not an input; to judge its sources, run: {command}"
        ));
    }
    None
}

/// For a word that names no file, and is nearly a command.
pub fn did_you_mean(word: &Path) -> Option<String> {
    if word.exists() {
        return None;
    }
    let typed = word.to_str()?.to_lowercase();
    let is_near =
        |command: &&str| strsim::damerau_levenshtein(&typed, command) <= command.len().div_ceil(4);
    let command = COMMANDS.into_iter().find(is_near)?;
    if word == Path::new(command) {
        return None;
    }
    Some(format!("did you mean \"carte {command}\"?"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_spreadsheet_is_the_class_list_unless_carte_wrote_it() {
        for list in ["ห้อง 1.XLSX", "list.csv"] {
            let arguments = judging_a_drop(&[list.as_ref(), "class.zip".as_ref()]);
            assert_eq!(arguments, ["judge", "--open", "--students", list, "class.zip"]);
        }
        let grades = "tests/data/version-6/grades.csv";
        assert_eq!(judging_a_drop(&[grades.as_ref()]), ["judge", "--open", grades]);
    }
}
