//! `carte judge`

mod args;
mod class;
mod one;
mod output;
mod page;
mod results;
mod save;
#[cfg(windows)]
mod windows_browser;

use super::failure::{Exit, Failure};
use super::streams::{Source, note};
use super::{generate, suggestions};
use crate::class::is_archive;
use crate::contest::suite::Case;
use crate::judge::report::Format;
use crate::judge::source::SourcePath;
use crate::judge::{self, BuildOptions, Options, Scope, Stress, Submission, source};
use crate::render::quote;
pub use args::Args;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Duration;

/// Status 1 means that the solution failed, so every other failure has status 2.
pub fn run(args: &Args, agrees_to_run_unconfined: class::Agrees) -> Exit {
    let sources: Vec<_> = args.sources.iter().flat_map(|path| expand(path)).collect();
    if let Some(folder) = &args.results {
        results::check(folder, args)?;
    }
    let needs_a_class =
        args.format == Format::Csv || args.results.is_some() || args.students.is_some();
    let submission = match sources.as_slice() {
        [] if args.command.is_empty() => return Err(no_source()),
        [] if args.format == Format::Csv => {
            return Err(Failure::usage("--format csv is for sources, not for a command"));
        }
        [] => Submission::Command(args.command.clone()),
        [source] if !source.is_dir() && !is_archive(source) && !needs_a_class => {
            Submission::Source(SourcePath::new(source))
        }
        _ => {
            let shows_failures =
                args.needs_page() || matches!(args.format, Format::Json | Format::Html);
            return class::run(
                args,
                &options(args, shows_failures)?,
                &sources,
                agrees_to_run_unconfined,
            );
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
        build: BuildOptions {
            compiler: args.compiler.clone(),
            flags: args.flag.clone(),
            ..BuildOptions::default()
        },
        wants_confinement: !args.unconfined,
        cpu: Duration::from_secs_f64(args.time_limit),
        memory_mib: args.memory_limit,
        jobs: args.jobs.map(|jobs| jobs as usize),
        scope: scope(args).map_err(Failure::into_usage)?,
        stress: args.stress.map(|cases| Stress { cases, seed: generate::seed_or_fresh(args.seed) }),
        shows_failures,
        has_page: args.needs_page() || args.format == Format::Html,
    })
}

fn scope(args: &Args) -> Result<Scope, Failure> {
    if args.input.is_empty() {
        return Ok(args.subtask.map_or(Scope::Suite, |one| Scope::Subtask(one, OnceLock::new())));
    }
    args.input.iter().map(|path| read_case(path)).collect::<Result<_, _>>().map(Scope::Inputs)
}

fn read_case(path: &Path) -> Result<Case, Failure> {
    let source = Source::new(path.into());
    let problem = source.problem()?;
    let name = path.display().to_string();
    judge::check_input(&problem).map_err(|error| source.blame(error))?;
    if !judge::is_within_limits(&problem) {
        note(format!(
            "{} is outside the contest's limits, so a right program may fail it",
            quote::path(path)
        ));
    }
    Ok(Case { name, problem })
}
