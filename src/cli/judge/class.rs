//! Judges several sources, or folders and zips of them.

use super::args::Args;
use super::output::Output;
use super::{page, results};
use crate::class::report::{ClassReport, Finished, write_error_page};
use crate::class::{Class, Request, Rule, cannot_confine, why_unconfinable};
use crate::cli::failure::{Exit, Failure};
use crate::cli::progress::Bar;
use crate::cli::streams::{self, judges_note, note};
use crate::judge::report::Format;
use crate::judge::wording::{self, Text};
use crate::judge::{Judge, JudgeError, Options, Runner};
use crate::render::quote;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::PathBuf;
use std::time::Duration;

/// Whether the user agrees to run a class that cannot be confined, for this reason.
pub type Agrees<'a> = &'a dyn Fn(&Runner, &Text) -> bool;

pub fn run(
    args: &Args,
    options: &Options,
    named: &[PathBuf],
    agrees_to_run_unconfined: Agrees,
) -> Exit {
    if args.save.is_some() {
        return Err(Failure::usage(
            "--save is for one source. It does not work for a class, or with --results, --students or --format csv",
        ));
    }
    // Ctrl-C takes effect when the runner is dropped, so the reports are finished before that.
    let runner =
        Runner::new().map_err(|cause| refuse(args, wording::error(&JudgeError::System(cause))))?;
    let mut judge = Judge::new(&runner, options, &|about| judges_note(&about));
    let unconfinable =
        judge.confine(named).map_err(|error| refuse(args, wording::error(&error)))?;
    let rule = if args.one_per_folder { Rule::OnePerFolder } else { Rule::ByEvidence };
    let (list, results) = (args.students.as_deref(), args.results.as_deref());
    let request = Request { named, list, results, rule, is_confined: judge.is_confined };
    let found = Class::find(&runner, &request).and_then(|class| {
        if let Some(why) = unconfinable
            && class.sources() > 0
            && !agrees_to_run_unconfined(&runner, &why_unconfinable(&why))
        {
            return Err(cannot_confine(&why));
        }
        Ok(class)
    });
    // Nothing has been judged yet, and only a part of the class may have been found.
    if runner.is_interrupted() {
        return Ok(1);
    }
    let class = found.map_err(|error| refuse(args, error))?;
    let nothing_to_judge = (class.sources() == 0).then(|| nothing_to_judge(&class, named));

    // When no student was found, the error says everything. Only a page is still written.
    let has_students = nothing_to_judge.is_none()
        || class.entries.iter().any(|entry| !named.contains(&entry.path.shown));
    let folder = if has_students { args.results.as_deref() } else { None };
    folder.map(results::prepare).transpose()?;
    let mut output = Output::start(args.needs_page()).map_err(cannot_write)?;
    let has_report = has_students || args.format == Format::Html;
    let out: &mut dyn Write = if has_report { &mut output } else { &mut io::sink() };
    let (have_all_passed, Finished { results, doubts }) =
        match judge_and_report(args, judge, class, out) {
            Ok((have_all_passed, finished)) => (Ok(have_all_passed), finished),
            Err(error) => (Err(error), Finished::default()),
        };

    let written = folder.zip(results.as_ref()).map(|(folder, all)| results::write(folder, all));
    let page = match results {
        Some(results) if args.open => Some(page::create(|file| file.write_all(&results.page))),
        _ => None,
    };
    output.wait_unless_stuck(&|| runner.is_interrupted());
    // These come after the table, where a coach cannot miss them.
    doubts.into_iter().for_each(|doubt| note(doubt.english));
    if runner.is_interrupted() {
        if let Some(Ok(path)) = &page {
            note(format!("the page is {}", quote::path(path)));
        }
        if let Some(Err(failure)) = &written {
            note(&failure.message);
        }
    }
    drop(runner);
    if let Some(page) = page {
        page::show(page);
    }
    let have_all_passed = output.finish().and(have_all_passed);
    written.transpose()?;
    match (have_all_passed, nothing_to_judge) {
        (Err(error), _) if error.kind() != ErrorKind::BrokenPipe => Err(cannot_write(error)),
        (_, Some(failure)) => Err(failure),
        (Ok(true), None) => Ok(0),
        _ => Ok(1),
    }
}

/// Gives whether all have passed, and what is left to write.
fn judge_and_report(
    args: &Args,
    judge: Judge,
    mut class: Class,
    out: &mut dyn Write,
) -> io::Result<(bool, Finished)> {
    class.notes("".as_ref()).into_iter().for_each(|about| note(about.english));
    if args.format == Format::Json {
        class.sort_by_path();
    }
    // On a terminal, the report itself shows the progress.
    let bar = (!io::stdout().is_terminal()).then(|| Bar::new("judging", Duration::ZERO));
    let total = class.entries.len() as u64;
    let show_progress = |done| bar.iter().for_each(|bar| bar.show(done, total));
    let clear_progress = || bar.iter().for_each(Bar::clear);
    let tell = |about| {
        clear_progress();
        judges_note(&about);
    };
    let mut done = 0;

    show_progress(done);
    let has_scores = judge.options.has_scores();
    let mut report = ClassReport::start(out, args.format, &class, has_scores, args.needs_page())?;
    let have_all_passed = class.judge(judge, &tell, |entry, judged| {
        // The JSON has no key for a note about the score.
        if args.format == Format::Json {
            for score_note in judged.score_notes() {
                clear_progress();
                let text = wording::score_note(score_note).english;
                note(format!("{}: {text}", quote::path(&entry.path.shown)));
            }
        }
        done += 1;
        show_progress(done);
        report.add(entry, judged)
    })?;
    Ok((have_all_passed, report.finish()?))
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

/// For a class that cannot be judged. A page has the error in Thai too.
fn refuse(args: &Args, error: Text) -> Failure {
    if args.format == Format::Html {
        // The error below says more than a failure to write it would.
        let _ = streams::print(|out| write_error_page(out, &error));
    }
    if args.open {
        page::show(page::create(|file| write_error_page(file, &error)));
    }
    Failure::usage(error.english)
}

fn cannot_write(error: io::Error) -> Failure {
    Failure::usage(format_args!("cannot write the output: {error}"))
}
