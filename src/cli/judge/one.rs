//! Judges one source or command.

use super::args::Args;
use super::{page, save};
use crate::cli::failure::{Exit, Failure};
use crate::cli::progress::Bar;
use crate::cli::streams::{self, judges_note, note};
use crate::judge::report::text::Table;
use crate::judge::report::{Format, html, json, text};
use crate::judge::source::SourcePath;
use crate::judge::wording;
use crate::judge::{Event, Judge, JudgeError, Judged, Note, Options, Runner, Submission};
use crate::render::quote;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::Duration;

pub fn run(args: &Args, options: &Options, submission: &Submission) -> Exit {
    let is_live = args.format == Format::Text && io::stdout().is_terminal();
    let live_table =
        is_live.then(|| Table::for_any_verdict(args.input.iter().map(|path| quote::path(path))));
    let judged = judge(options, submission, live_table);
    let saved = args.save.as_ref().map_or(Ok(()), |path| save::write(path, &judged, args.force));

    let name = match submission {
        Submission::Source(SourcePath { shown, .. }) => {
            quote::path(shown.file_name().map_or(shown, Path::new))
        }
        Submission::Command(words) => quote::line(&words.join(" ".as_ref()).to_string_lossy()),
    };
    let printed = streams::print(|out| match (args.format, &judged.result) {
        (Format::Html, _) => html::write(out, &name, &judged),
        (_, Err(_)) => Ok(()),
        (Format::Json, Ok(judgement)) => {
            writeln!(out, "{:#}", json::report(judgement, &judged.sources)?)
        }
        (_, Ok(judgement)) => {
            if !is_live {
                Table::write(out, &judgement.groups)?;
            }
            text::write_below_table(
                out,
                judgement,
                &judged.sources,
                judged.score_notes(),
                streams::style(),
            )
        }
    });
    // The JSON has no key for these notes, and an error has no report that could hold them.
    if args.format == Format::Json || judged.result.is_err() {
        for score_note in judged.score_notes() {
            note(wording::score_note(score_note).english);
        }
    }
    if let Err(error) = &judged.result {
        streams::tell(format_args!("error: {}", text::error(error, &judged.sources)));
    }
    if args.open {
        page::show(page::create(|file| html::write(file, &name, &judged)));
    }
    printed.map_err(Failure::into_usage)?;
    saved?;
    Ok(if judged.result.is_err() { 2 } else { u8::from(!judged.has_passed()) })
}

/// Shows the progress. With `table`, each group is printed as soon as its result is known.
fn judge(options: &Options, submission: &Submission, table: Option<Table>) -> Judged {
    let runner = match Runner::new() {
        Ok(runner) => runner,
        Err(cause) => return Judged::from_error(JudgeError::System(cause), options),
    };
    let mut judge = Judge::new(&runner, options, &|about| judges_note(&about));
    let mut unconfinable = None;
    if let Submission::Source(_) = submission {
        match judge.confine(&[]) {
            Ok(why) => unconfinable = why,
            Err(error) => return Judged::from_error(error, options),
        }
    }
    let bar = Bar::new("judging", Duration::ZERO);
    judge.judge(submission, &|event| match event {
        Event::Note(about) => {
            bar.clear();
            judges_note(&about);
        }
        Event::Building => {
            if unconfinable.is_some() {
                judges_note(&Note::NotConfined);
            }
            bar.say("compiling...");
        }
        Event::Testing(done, total) => bar.show(done as u64, total as u64),
        Event::Judged(result) => {
            if let Some(table) = table {
                bar.clear();
                let _ = table.write_row(&mut io::stdout(), result);
            }
        }
        Event::Diagnosing => bar.say("looking for mistakes..."),
    })
}
