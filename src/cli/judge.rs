//! `carte judge`

use super::failure::{Failure, Outcome};
use super::progress::Bar;
use super::{generate, streams};
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB};
use crate::judge::{self, Judgement, Options, Program, Stress, report};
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
    /// A .c, .cpp, .cc, .rs or .py file
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    source: Option<PathBuf>,
    /// A ready program and its arguments
    #[arg(last = true)]
    command: Vec<OsString>,
    /// CPU time for each test
    #[arg(long, value_name = "SECONDS", default_value_t = CPU_SECONDS.into(), value_parser = seconds)]
    time_limit: f64,
    /// Memory for each test
    #[arg(long, value_name = "MIB", default_value_t = MEMORY_MIB, value_parser = value_parser!(u32).range(1..))]
    memory_limit: u32,
    /// Add this many random tests
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    stress: Option<u32>,
    /// The same seed gives the same random tests [default: a new one, reported on standard error]
    #[arg(long, requires = "stress")]
    seed: Option<u64>,
    /// Write the failing input to this file, which must not exist yet
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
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
        check_free(path)?;
    }
    let judgement = judge(args).map_err(Failure::usage)?;
    let printed = streams::print(|out| match args.format {
        Format::Text => report::text(out, &judgement, streams::style()),
        Format::Json => report::json(out, &judgement),
    });
    printed.map_err(Failure::into_usage)?;
    let Some(input) = judgement.failing_input() else { return Ok(ExitCode::SUCCESS) };
    if let Some(path) = &args.save {
        let saved = File::create_new(path).and_then(|mut file| file.write_all(input.as_bytes()));
        saved.map_err(|cause| cannot_save(path, &cause.to_string()))?;
        streams::tell(format_args!("note: saved the input as {}", path.display()));
    }
    Ok(ExitCode::FAILURE)
}

fn judge(args: &Args) -> Result<Judgement, String> {
    let program = match &args.source {
        Some(source) => Program::from_source(source)?,
        None => Program::from_command(args.command.clone())?,
    };
    let options = Options {
        cpu: Duration::from_secs_f64(args.time_limit),
        memory_mib: args.memory_limit,
        stress: args.stress.map(|cases| Stress { cases, seed: generate::seed_or_fresh(args.seed) }),
    };
    let bar = Bar::new("judging", Duration::ZERO);
    judge::judge(&program, &options, |done, total| bar.show(done, total))
}

/// Finds the usual reasons that saving would fail, before the user has waited for a verdict.
fn check_free(path: &Path) -> Result<(), Failure> {
    if path.symlink_metadata().is_ok() {
        return Err(cannot_save(path, "it exists already"));
    }
    match path.parent() {
        Some(folder) if folder != "" && !folder.is_dir() => {
            Err(cannot_save(path, "there is no such folder"))
        }
        _ => Ok(()),
    }
}

fn cannot_save(path: &Path, cause: &str) -> Failure {
    Failure::usage(format_args!("{}: cannot save the input: {cause}", path.display()))
}
