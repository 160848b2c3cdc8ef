//! Judges several sources, or folders and zips of them.

use super::args::Args;
use super::output::Output;
use super::page;
use crate::cli::failure::{Exit, Failure};
use crate::cli::progress::Bar;
use crate::cli::streams::note;
use crate::judge::class::Class;
use crate::judge::report::Format;
use crate::judge::report::class::ClassReport;
use crate::judge::wording;
use crate::judge::{Judge, JudgeError, Options, Runner};
use crate::render::quote;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

pub fn run(args: &Args, options: &Options, named: &[PathBuf]) -> Exit {
    if args.save.is_some() {
        return Err(Failure::usage(
            "--save is for one source. It does not work for a class or with --format csv",
        ));
    }
    // Ctrl-C takes effect when the runner is dropped, so the reports are finished before that.
    let runner = Runner::new().map_err(|cause| cannot_start(JudgeError::System(cause)))?;
    let judge = Judge::new(&runner, options, &|about| note(wording::note(&about).english));
    let class = Class::find(&runner, named).map_err(cannot_start)?;
    let nothing_to_judge = (class.sources() == 0).then(|| nothing_to_judge(&class, named));

    let mut output = Output::start().map_err(cannot_write)?;
    // When no student was found, the error says everything. Only a page is still written.
    let has_students = class.entries.iter().any(|entry| !named.contains(&entry.path.shown));
    let has_report = nothing_to_judge.is_none() || has_students || args.format == Format::Html;
    let out: &mut dyn Write = if has_report { &mut output } else { &mut io::sink() };
    let judged = judge_and_report(args, judge, class, out);

    output.wait_unless_stuck(&|| runner.is_interrupted());
    if runner.is_interrupted()
        && let Some(Ok(path)) = &judged.page
    {
        note(format!("the page is {}", quote::path(path)));
    }
    drop(runner);
    if let Some(page) = judged.page {
        page::show(page);
    }
    match (output.finish().and(judged.have_all_passed), nothing_to_judge) {
        (Err(error), _) if error.kind() != ErrorKind::BrokenPipe => Err(cannot_write(error)),
        (_, Some(failure)) => Err(failure),
        (Ok(true), None) => Ok(ExitCode::SUCCESS),
        _ => Ok(ExitCode::FAILURE),
    }
}

struct Reported {
    /// It is an error if the report could not be printed.
    have_all_passed: io::Result<bool>,
    /// The page for `--open`.
    page: Option<io::Result<PathBuf>>,
}

fn judge_and_report(args: &Args, judge: Judge, class: Class, out: &mut dyn Write) -> Reported {
    class.notes.iter().for_each(|about| note(wording::note(about).english));
    let mut page = args.open.then(|| {
        let (file, path) = page::create()?;
        Ok((ClassReport::start(file, Format::Html, &class)?, path))
    });
    // On a terminal, the rows themselves show the progress.
    let bar = (!io::stdout().is_terminal()).then(|| Bar::new("judging", Duration::ZERO));
    let total = class.entries.len() as u64;
    let show_progress = |done| bar.iter().for_each(|bar| bar.show(done, total));
    let clear_progress = || bar.iter().for_each(Bar::clear);
    let mut done = 0;

    show_progress(done);
    let have_all_passed = ClassReport::start(out, args.format, &class).and_then(|mut report| {
        let tell = |about| {
            clear_progress();
            note(wording::note(&about).english);
        };
        let have_all_passed = class.judge(judge, &tell, |path, judged| {
            if let Some(Ok((page_report, _))) = &mut page
                && let Err(error) = page_report.add(path, &judged)
            {
                page = Some(Err(error));
            }
            // The JSON has no key for a note about the score.
            if args.format == Format::Json {
                for score_note in judged.score_notes() {
                    clear_progress();
                    let text = wording::score_note(score_note).english;
                    note(format!("{}: {text}", quote::path(path)));
                }
            }
            done += 1;
            show_progress(done);
            report.add(path, &judged)
        })?;
        report.finish().map(|()| have_all_passed)
    });
    let page = page.map(|page| page.and_then(|(report, path)| report.finish().map(|()| path)));
    Reported { have_all_passed, page }
}

/// Gives the reason for each path that the user named and that could not be opened.
fn nothing_to_judge(class: &Class, named: &[PathBuf]) -> Failure {
    let unopened = class.entries.iter().filter(|entry| named.contains(&entry.path.shown));
    let mut reasons: Vec<_> = unopened
        .flat_map(|entry| &entry.error)
        .map(|error| wording::error(error).english)
        .collect();
    if reasons.is_empty() {
        reasons.push(wording::nothing_to_judge().english);
    }
    Failure::usage(format_args!("there is nothing to judge.\n{}", reasons.join("\n")))
}

fn cannot_start(error: JudgeError) -> Failure {
    Failure::usage(wording::error(&error).english)
}

fn cannot_write(error: io::Error) -> Failure {
    Failure::usage(format_args!("cannot write the output: {error}"))
}
