//! `uses_files`: the program reads or writes a file in place of the standard streams.
//!
//! It is run in a folder that has the input under each name that it might want.
//! The source only suggests the names. The proof is a right answer that was not there before.

use crate::judge::compile::Variant;
use crate::judge::findings::context::{Context, Setup};
use crate::judge::findings::evidence::{Evidence, FileUse, Finding};
use crate::judge::findings::inputs::easy;
use crate::judge::process::End;
use crate::judge::run::{Outcome, Verdict, numbers};
use crate::judge::source::stays_inside;
use crate::render::quote;
use std::slice;

const USUAL_NAMES: [&str; 5] = ["input.txt", "in.txt", "carte.in", "carte.txt", "input.in"];
const EXTENSIONS: [&str; 5] = [".txt", ".in", ".inp", ".dat", ".input"];
const MOST_NAMES: usize = 24;

/// Where a right answer was found.
#[derive(PartialEq)]
enum Output {
    Standard,
    File(String),
}

pub fn flood(_: &Context, failure: &Outcome) -> Option<Finding> {
    (failure.execution.end == End::OverFiles)
        .then(|| Evidence::UsesFiles(FileUse::Floods).shown_by(failure))
}

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    let answers_as_judged = || output(context, Setup::default()).is_some();
    // Each run of a program that hangs is a long wait, so try only if its source may open a file.
    let may_open = context.sources.files.is_empty()
        || ["open", "fstream", "File"].iter().any(|word| context.sources.mention(word));
    let hangs = context.one_ticket().verdict() == Verdict::TimeLimit;
    if (hangs && !may_open) || (!hangs && answers_as_judged()) {
        return None;
    }
    let with =
        |names: &[String]| output(context, Setup { files: Some(names.into()), ..Setup::default() });
    let names = likely_names(context, failure);
    let usage = match with(&names) {
        Some(output) => {
            let reads = with(&[]).is_none();
            let input = names.iter().find(|name| reads && with(slice::from_ref(name)).is_some());
            let input = input.map(|name| quote::line(name));
            match output {
                Output::File(name) => {
                    FileUse::Named { reads, input, output: Some(quote::line(&name)) }
                }
                Output::Standard if reads => FileUse::Named { reads, input, output: None },
                Output::Standard => return None,
            }
        }
        // For a name that cannot be supplied, such as a whole path on the student's own computer.
        None if context.sources.mention("freopen")
            && context.executor.builds(Variant::NoFreopen)
            && output(context, Variant::NoFreopen.into()) == Some(Output::Standard) =>
        {
            FileUse::Freopen
        }
        None => return None,
    };
    // A command may need other files of the user's, which an empty folder does not have.
    (!answers_as_judged()).then(|| Evidence::UsesFiles(usage).shown_by(failure))
}

/// Where the program puts the right answer. Two inputs are used, so a fixed number cannot pass.
fn output(context: &Context, setup: Setup) -> Option<Output> {
    let place = |minutes: u32| {
        let execution = context.run_with(&easy(&[minutes]), setup.clone()).execution;
        let holds_answer = |bytes: &[u8]| numbers(bytes).pop() == Some(minutes.into());
        if holds_answer(&execution.stdout) {
            return Some(Output::Standard);
        }
        // A program that prints a wrong answer and keeps a log has another mistake.
        if !numbers(&execution.stdout).is_empty() {
            return None;
        }
        let (name, _) = execution.files.into_iter().find(|(_, bytes)| holds_answer(bytes))?;
        Some(Output::File(name))
    };
    let first = place(4)?;
    (place(7)? == first).then_some(first)
}

/// Words in its files or its error messages that look like names of data files.
fn likely_names(context: &Context, failure: &Outcome) -> Vec<String> {
    let stderr = failure.execution.stderr_text();
    let mut names: Vec<String> = Vec::new();
    for text in context.sources.files.iter().map(|file| &*file.text).chain([&*stderr]) {
        for word in text.split(|char: char| char.is_control() || "\"'<>(); ".contains(char)) {
            let is_data = EXTENSIONS.iter().any(|end| word.to_ascii_lowercase().ends_with(end));
            // Nothing is ever written outside the scratch folder.
            if is_data
                && stays_inside(word.as_ref())
                && names.len() < MOST_NAMES
                && !names.iter().any(|name| name == word)
            {
                names.push(word.to_owned());
            }
        }
    }
    names.extend(USUAL_NAMES.map(String::from));
    names
}
