//! `--save`: writes the failing input. It never overwrites a part of the solution.

use super::args::Args;
use crate::cli::failure::Failure;
use crate::cli::streams::note;
use crate::judge::source::{Alone, is_same_file};
use crate::judge::{Judged, Submission};
use crate::render::quote;
use std::fs::File;
use std::io::Write;
use std::path::Path;

/// Finds the usual reasons that saving would fail, before the user has waited for a verdict.
pub fn check(path: &Path, args: &Args, submission: &Submission) -> Result<(), Failure> {
    let sources = submission.sources(&Alone).unwrap_or_default();
    let words = args.command.iter().chain(&args.flag).map(Path::new);
    let mut named = words.chain(args.compiler.as_deref());
    let has_folder = path.parent().is_none_or(|folder| folder == "" || folder.is_dir());
    let cause = if path.is_dir() {
        "it is a folder"
    } else if sources.may_use(path) || named.any(|word| is_same_file(word, path)) {
        "it is the solution itself, or may be one of its files"
    } else if !args.force && path.symlink_metadata().is_ok() {
        "it exists already; add --force to overwrite it"
    } else if !has_folder {
        "there is no such folder"
    } else {
        return Ok(());
    };
    Err(cannot_save(path, cause))
}

pub fn write(path: &Path, judged: &Judged, overwrites: bool) -> Result<(), Failure> {
    let Some(failed) = judged.result.as_ref().ok().and_then(|judgement| judgement.failure.as_ref())
    else {
        return Ok(());
    };
    if failed.is_chance {
        note("nothing was saved, as no input fails every time");
        return Ok(());
    }
    let file = if overwrites { File::create(path) } else { File::create_new(path) };
    let saved =
        file.and_then(|mut file| file.write_all(failed.outcome.problem.to_string().as_bytes()));
    saved.map_err(|cause| cannot_save(path, &cause.to_string()))?;
    note(format!("saved the input as {}", quote::path(path)));
    Ok(())
}

fn cannot_save(path: &Path, cause: &str) -> Failure {
    Failure::usage(format_args!("{}: cannot save the input: {cause}", quote::path(path)))
}
