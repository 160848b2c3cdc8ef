//! `--results`: writes the grade book, the reports and the page. It overwrites nothing.

use super::args::Args;
use crate::cli::failure::Failure;
use crate::cli::streams::note;
use crate::export::Destination;
use crate::judge::report::class::Results;
use crate::render::quote;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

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
    tried.map(drop).map_err(|cause| cannot_write(folder, cause))
}

/// If one file cannot be written, the others still are.
pub fn write(folder: &Path, results: &Results) -> Result<(), Failure> {
    let mut files = vec![
        (folder.join("grades.csv"), &results.grades),
        (folder.join("class.html"), &results.page),
    ];
    let reports = folder.join("reports");
    files.extend(results.reports.iter().map(|(path, page)| (reports.join(path), page)));
    let mut written = Ok(());
    for (path, bytes) in files {
        let file = fs::create_dir_all(path.parent().unwrap_or(folder))
            .and_then(|()| File::create_new(&path))
            .and_then(|mut file| file.write_all(bytes));
        written = written.and(file.map_err(|cause| cannot_write(&path, cause)));
    }
    written?;
    note(format!("wrote grades.csv, class.html and the reports in {}", quote::path(folder)));
    Ok(())
}

fn cannot_write(path: &Path, cause: io::Error) -> Failure {
    Failure::usage(format_args!("{}: cannot write the results: {cause}", quote::path(path)))
}
