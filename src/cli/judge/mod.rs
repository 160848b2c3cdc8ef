//! `carte judge`

mod class;
mod one;
mod output;
mod page;
mod save;

use super::failure::{Exit, Failure};
use super::streams::Source;
use super::{generate, streams, suggestions};
use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB, Subtask};
use crate::contest::suite::Case;
use crate::judge::class::is_archive;
use crate::judge::report::Format;
use crate::judge::source::SourcePath;
use crate::judge::wording::{self, Locale};
use crate::judge::{self, BuildOptions, Note, Options, Scope, Stress, Submission, source};
use crate::render::quote;
use clap::value_parser;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

const AFTER_HELP: &str = "\
This is not a sandbox: the solution runs with all your rights.

Exit status: 0 if every test passes, 1 if the solution fails, 2 if it could not be judged.
For a class: 0 if all pass, 1 if any does not, 2 if there was nothing to judge.
A loose file that is not a source, such as a PDF, does not change the status.";

#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
#[command(
    override_usage = "carte judge [OPTIONS] <SOURCE>...\n       carte judge [OPTIONS] -- <COMMAND>..."
)]
pub struct Args {
    /// A .c, .cpp, .cc, .cxx, .c++, .rs or .py file; or several files, folders or zips, to judge a class
    #[arg(value_name = "SOURCE", conflicts_with = "command")]
    sources: Vec<PathBuf>,
    /// A program that is already built, and its arguments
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
    /// Also open the report as a page in the browser, in Thai and English
    #[arg(long)]
    open: bool,
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds.ok_or("expected a number of seconds from 0.001 to 3600")
}

/// Status 1 means that the solution failed, so every other failure has status 2.
pub fn run(args: &Args) -> Exit {
    let sources: Vec<_> = args.sources.iter().flat_map(|path| expand(path)).collect();
    let submission = match sources.as_slice() {
        [] if args.command.is_empty() => return Err(no_source()),
        [] if args.format == Format::Csv => {
            return Err(Failure::usage("--format csv is for sources, not for a command"));
        }
        [] => Submission::Command(args.command.clone()),
        [source] if !source.is_dir() && !is_archive(source) && args.format != Format::Csv => {
            Submission::Source(SourcePath::new(source))
        }
        _ => {
            let shows_failures = args.open || matches!(args.format, Format::Json | Format::Html);
            return class::run(args, &options(args, shows_failures)?, &sources);
        }
    };
    if let Some(path) = &args.save {
        save::check(path, args, &submission)?;
    }
    one::run(args, &options(args, true)?, &submission)
}

/// Windows's shells leave `*` and `?` to the program. A pattern that matches nothing is kept.
fn expand(path: &Path) -> Vec<PathBuf> {
    // PowerShell 5 gives the folder `'.\room 1\'` to a program as `.\room 1"`.
    if let Some(folder) = path.to_str().and_then(|text| text.strip_suffix('"'))
        && Path::new(folder).is_dir()
        && !path.exists()
    {
        return vec![folder.into()];
    }
    #[cfg(windows)]
    if let Some(pattern) = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists())
    {
        let options = glob::MatchOptions { case_sensitive: false, ..glob::MatchOptions::new() };
        let matches = glob::glob_with(&pattern.replace('[', "[[]"), options);
        let matches: Vec<_> = matches.into_iter().flatten().flatten().collect();
        if !matches.is_empty() {
            return matches;
        }
    }
    vec![path.into()]
}

fn no_source() -> Failure {
    let example = source::one_in("".as_ref()).unwrap_or("carte.cpp".into());
    Failure::usage(format_args!(
        "name the SOURCE to judge, as in: {}",
        suggestions::judging(&example)
    ))
}

fn options(args: &Args, shows_failures: bool) -> Result<Options, Failure> {
    Ok(Options {
        build: BuildOptions { compiler: args.compiler.clone(), flags: args.flag.clone() },
        cpu: Duration::from_secs_f64(args.time_limit),
        memory_mib: args.memory_limit,
        jobs: args.jobs.map(|jobs| jobs as usize),
        scope: scope(args).map_err(Failure::into_usage)?,
        stress: args.stress.map(|cases| Stress { cases, seed: generate::seed_or_fresh(args.seed) }),
        shows_failures,
    })
}

fn tell(about: Note) {
    note(&wording::note(&about, Locale::English));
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
        note(&format!(
            "{} is outside the contest's limits, so a right program may fail it",
            quote::path(path)
        ));
    }
    Ok(Case { name, problem })
}
