//! `carte judge`

use super::failure::{Failure, Outcome};
use super::progress::Bar;
use super::streams::Source;
use super::{generate, streams};
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB, Subtask};
use crate::contest::suite::Case;
use crate::judge::{self, JudgeError, Judgement, Options, Scope, Stress, Submission, report};
use clap::value_parser;
use std::ffi::OsString;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

const AFTER_HELP: &str = "\
This is no sandbox: the solution runs with all your rights.

Exit status: 0 if every test passes, 1 if the solution fails, 2 if it could not be judged.";

#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
#[command(
    override_usage = "carte judge [OPTIONS] <SOURCE>\n       carte judge [OPTIONS] -- <COMMAND>..."
)]
pub struct Args {
    /// A .c, .cpp, .cc, .cxx, .c++, .rs or .py file
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    source: Option<PathBuf>,
    /// A ready program and its arguments
    #[arg(last = true)]
    command: Vec<OsString>,
    /// Judge only this input, such as one from --save; may be repeated
    #[arg(long, value_name = "FILE", conflicts_with_all = ["subtask", "stress"])]
    input: Vec<PathBuf>,
    /// Judge only this subtask, 1 to 5
    #[arg(long, value_name = "S", value_parser = Subtask::named)]
    subtask: Option<&'static Subtask>,
    /// Write the failing input to this file, which must not exist yet
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Let --save overwrite its file
    #[arg(long, requires = "save")]
    force: bool,
    /// The compiler or interpreter [default: the first one found]
    #[arg(long, value_name = "PROGRAM", conflicts_with = "command")]
    compiler: Option<PathBuf>,
    /// One more flag for the compiler; may be repeated
    #[arg(long, allow_hyphen_values = true, conflicts_with = "command")]
    flag: Vec<OsString>,
    /// CPU time for each test
    #[arg(long, value_name = "SECONDS", default_value_t = CPU_SECONDS.into(), value_parser = seconds)]
    time_limit: f64,
    /// Memory for each test
    #[arg(long, value_name = "MIB", default_value_t = MEMORY_MIB, value_parser = value_parser!(u32).range(1..))]
    memory_limit: u32,
    /// Run this many tests at once, if their memory limits fit [default: the cores]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    jobs: Option<u32>,
    /// Add this many random tests
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    stress: Option<u32>,
    /// The same seed gives the same random tests [default: a new one, reported on standard error]
    #[arg(long, requires = "stress")]
    seed: Option<u64>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds.ok_or("expected a number of seconds from 0.001 to 3600")
}

/// Status 1 means that the solution failed, so every other failure has status 2.
pub fn run(args: &Args) -> Outcome {
    if let Some(path) = &args.save {
        check_free(path, args)?;
    }
    let scope = scope(args).map_err(Failure::into_usage)?;
    let judgement = judge(args, scope).map_err(Failure::usage)?;
    let printed = streams::print(|out| match args.format {
        Format::Text => report::text::write(out, &judgement, streams::style()),
        Format::Json => report::json::write(out, &judgement),
    });
    printed.map_err(Failure::into_usage)?;
    judgement.notes.iter().for_each(|text| note(text));
    let Some(failed) = judgement.failures.first() else { return Ok(ExitCode::SUCCESS) };
    match &args.save {
        Some(_) if failed.is_chance => note("nothing was saved, as no input fails every time"),
        Some(path) => save(path, &failed.trial.problem.to_string(), args.force)?,
        None => {}
    }
    Ok(ExitCode::FAILURE)
}

fn note(text: &str) {
    streams::tell(format_args!("note: {text}"));
}

fn scope(args: &Args) -> Result<Scope, Failure> {
    if args.input.is_empty() {
        return Ok(args.subtask.map_or(Scope::Suite, Scope::Subtask));
    }
    args.input.iter().map(|path| read_case(path)).collect::<Result<_, _>>().map(Scope::Inputs)
}

fn read_case(path: &Path) -> Result<Case, Failure> {
    let source = Source::new(path.into());
    let problem = source.problem()?;
    let name = path.display().to_string();
    judge::check_input(&problem).map_err(|error| source.blame(error))?;
    if !judge::is_within_limits(&problem) {
        note(&format!("{name} is outside the contest's limits, so a right program may fail it"));
    }
    Ok(Case { name, problem })
}

fn judge(args: &Args, scope: Scope) -> Result<Judgement, JudgeError> {
    let submission = match args.source.clone() {
        Some(path) => {
            Submission::Source { path, compiler: args.compiler.clone(), flags: args.flag.clone() }
        }
        None => Submission::Command(args.command.clone()),
    };
    let options = Options {
        cpu: Duration::from_secs_f64(args.time_limit),
        memory_mib: args.memory_limit,
        jobs: args.jobs.map(|jobs| jobs as usize),
        scope,
        stress: args.stress.map(|cases| Stress { cases, seed: generate::seed_or_fresh(args.seed) }),
    };
    let bar = Bar::new("judging", Duration::ZERO);
    judge::judge(&submission, &options, &note, &|done, total| bar.show(done, total))
}

/// Finds the usual reasons that saving would fail, before the user has waited for a verdict.
fn check_free(path: &Path, args: &Args) -> Result<(), Failure> {
    let is_path = |other: &Path| {
        path.canonicalize().is_ok_and(|a| other.canonicalize().is_ok_and(|b| a == b))
    };
    let mut solution = args.source.as_deref().into_iter().chain(args.command.iter().map(Path::new));
    let has_folder = path.parent().is_none_or(|folder| folder == "" || folder.is_dir());
    let cause = if path.is_dir() {
        "it is a folder"
    } else if solution.any(is_path) {
        "it is the solution itself"
    } else if !args.force && path.symlink_metadata().is_ok() {
        "it exists already; add --force to overwrite it"
    } else if !has_folder {
        "there is no such folder"
    } else {
        return Ok(());
    };
    Err(cannot_save(path, cause))
}

fn save(path: &Path, input: &str, overwrites: bool) -> Result<(), Failure> {
    let file = if overwrites { File::create(path) } else { File::create_new(path) };
    let saved = file.and_then(|mut file| file.write_all(input.as_bytes()));
    saved.map_err(|cause| cannot_save(path, &cause.to_string()))?;
    note(&format!("saved the input as {}", path.display()));
    Ok(())
}

fn cannot_save(path: &Path, cause: &str) -> Failure {
    Failure::usage(format_args!("{}: cannot save the input: {cause}", path.display()))
}
