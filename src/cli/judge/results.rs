//! `--results`: writes the grade book, the reports and the page. It overwrites nothing.

use super::args::Args;
use crate::class::report::Results;
use crate::cli::failure::Failure;
use crate::cli::streams::note;
use crate::export::{Destination, write_new_file};
use crate::render::quote;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// Refuses what cannot work, before the user has waited for the search.
pub fn check(folder: &Path, args: &Args) -> Result<(), Failure> {
    if !args.command.is_empty() {
        return Err(Failure::usage("--results is for sources, not for a command"));
    }
    if args.subtask.is_some() || !args.input.is_empty() {
        let option = if args.subtask.is_some() { "--subtask" } else { "--input" };
        return Err(Failure::usage(format_args!(
            "--results cannot be used with {option}. A grade book needs a score out of 100, \
             and {option} gives no score, because it does not run all the tests"
        )));
    }
    Destination::check_folder(folder).map(drop).map_err(|cause| {
        let folder = quote::path(folder);
        Failure::usage(format_args!("{folder}: --results needs a new or empty folder: {cause}"))
    })
}

/// Makes the folder and tries to write in it, before the user has waited for the judging.
pub fn prepare(folder: &Path) -> Result<(), Failure> {
    let tried = fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder));
    tried.map(drop).map_err(|cause| {
        Failure::usage(format_args!("{}: cannot write the results: {cause}", quote::path(folder)))
    })
}

/// Each file is whole or absent. If one cannot be written, the others still are.
pub fn write(folder: &Path, results: &Results) -> Result<(), Failure> {
    let mut files =
        vec![(PathBuf::from("grades.csv"), &results.grades), ("class.html".into(), &results.page)];
    for (path, page) in &results.reports {
        files.push((Path::new("reports").join(path), page));
    }
    let mut missing = Vec::new();
    for (name, bytes) in &files {
        if let Err(cause) = write_file(folder, name, bytes) {
            missing.push(format!("  {}: cannot write it: {cause}", quote::path(name)));
        }
    }
    let folder = quote::path(folder);
    if missing.is_empty() {
        note(format!("wrote grades.csv, class.html and the reports in {folder}"));
        return Ok(());
    }
    Err(Failure::usage(format_args!(
        "{folder}: cannot write the results. They lack {} of their {} files:\n{}\n\
         Every file that carte wrote is whole. Fix the cause, and judge again with a new folder for --results.",
        missing.len(),
        files.len(),
        missing.join("\n"),
    )))
}

/// `name` is a path inside `folder`.
fn write_file(folder: &Path, name: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = folder.join(name);
    let written = fs::create_dir_all(path.parent().unwrap_or(folder))
        .and_then(|()| write_new_file(&path, bytes));
    if written.is_err() {
        // An empty folder would look like a student's report. This removes no other folder.
        for inner in path.ancestors().skip(1).take_while(|&inner| inner != folder) {
            let _ = fs::remove_dir(inner);
        }
    }
    written
}
