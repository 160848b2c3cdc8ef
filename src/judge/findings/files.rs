//! `uses_files`: the program reads or writes a file in place of the standard streams.
//!
//! It is run in an empty folder, and then with the input there under each name that it might
//! want. The source only suggests names; the proof is a right answer that was not there before.

use super::inquiry::{Finding, Inquiry, easy_problem};
use crate::judge::program::Program;
use crate::judge::quote;
use crate::judge::reading::Reading;
use crate::judge::trial::{Rig, Trial, Verdict};
use crate::problem::Problem;
use std::ffi::OsString;
use std::fs;
use std::path::{self, Component, Path};
use std::time::Duration;

const USUAL_NAMES: [&str; 5] = ["input.txt", "in.txt", "carte.in", "carte.txt", "input.in"];
const EXTENSIONS: [&str; 5] = [".txt", ".in", ".inp", ".dat", ".input"];
const MOST_NAMES: usize = 24;

/// Where a right answer was found.
#[derive(PartialEq)]
enum Output {
    Standard,
    File(String),
}

pub fn check(inquiry: &mut Inquiry, failed: &Trial) -> Option<Finding> {
    // Two inputs, so that no fixed number passes for the answer.
    let problems = [easy_problem(&[4]), easy_problem(&[7])];
    // With no input a program may hang, and one such run must not use up all the time.
    let mut limits = inquiry.rig.limits;
    if failed.verdict() == Verdict::TimeLimit {
        limits.cpu = limits.cpu.min(Duration::from_millis(120));
    }
    let as_judged = Rig { limits, ..inquiry.rig }.probe(problems[0].clone())?;
    if holds_answer(&as_judged.execution.stdout, as_judged.expected()) {
        return None;
    }

    // A command must still find its own files from the empty folder.
    let anchor = |word: &OsString| match path::absolute(word) {
        Ok(whole) if whole.is_file() => whole.into(),
        _ => word.clone(),
    };
    let words = inquiry.solution.program.words.iter().map(anchor).collect();
    let program = Program { words, ..inquiry.solution.program.clone() };
    let rig = Rig { program: &program, limits, ..inquiry.rig };
    let output_with = |names: &[String]| {
        let first = run_with(rig, &problems[0], names)?;
        (run_with(rig, &problems[1], names)? == first).then_some(first)
    };
    let names = likely_names(inquiry, failed);
    let uses = match output_with(&[]) {
        Some(Output::Standard) => return None,
        Some(Output::File(name)) => format!("writes its answer to the file \"{name}\""),
        None => match output_with(&names) {
            Some(output) => {
                let name = names.chunks(1).find(|name| output_with(name).is_some());
                let name =
                    name.map_or("a file".into(), |name| format!("\"{}\"", quote::line(&name[0])));
                let written = match output {
                    Output::Standard => String::new(),
                    Output::File(name) => format!(" and writes its answer to \"{name}\""),
                };
                format!("answers only when the input is put in {name}{written}")
            }
            None if answers_without_freopen(inquiry, &problems) => {
                "answers only when its calls to freopen are taken out".into()
            }
            None => return None,
        },
    };
    let message = format!(
        "Your program {uses}, but a judge uses only standard input and output, so remove freopen \
         or whatever else opens a file."
    );
    Some(Finding::new("uses_files", message))
}

fn holds_answer(bytes: &[u8], expected: usize) -> bool {
    Reading::FromEnd(0).answer(bytes, 1) == Some(expected as i64)
}

/// Runs it in a folder that has the input under these names.
fn run_with(rig: Rig, problem: &Problem, names: &[String]) -> Option<Output> {
    if rig.is_out_of_time() {
        return None;
    }
    let folder = rig.program.workspace.scratch().ok()?;
    let input = problem.to_string();
    for path in names.iter().map(|name| folder.path().join(name)) {
        // Some names will not be valid ones.
        let _ = fs::create_dir_all(path.parent()?).and_then(|()| fs::write(&path, &input));
    }
    let execution = rig.program.run_in(Some(folder.path()), problem, rig.limits).ok()?;
    let expected = crate::minutes(problem).ok()?;
    if holds_answer(&execution.stdout, expected) {
        return Some(Output::Standard);
    }
    // A program that prints a wrong answer and keeps a log has another mistake.
    if Reading::FromEnd(0).answer(&execution.stdout, 1).is_some() {
        return None;
    }
    let has_answer = |entry: &fs::DirEntry| {
        let is_small = entry.metadata().is_ok_and(|file| file.is_file() && file.len() < 1 << 20);
        is_small && fs::read(entry.path()).is_ok_and(|bytes| holds_answer(&bytes, expected))
    };
    let written = fs::read_dir(&folder).ok()?.flatten().find(has_answer)?;
    Some(Output::File(quote::line(&written.file_name().to_string_lossy())))
}

/// Words in its files, its arguments or its complaints that look like names of data files.
fn likely_names(inquiry: &Inquiry, failed: &Trial) -> Vec<String> {
    let solution = inquiry.solution;
    let is_small = |path: &&path::PathBuf| path.metadata().is_ok_and(|file| file.len() < 1 << 24);
    let files = solution.sources.iter().filter(is_small).filter_map(|path| fs::read(path).ok());
    let words = solution.program.words.iter().map(|word| word.as_encoded_bytes().to_vec());
    let mut names: Vec<String> = Vec::new();
    for bytes in files.chain(words).chain([failed.execution.stderr.clone()]) {
        let text = String::from_utf8_lossy(&bytes);
        for word in text.split(|char: char| char.is_control() || "\"'<>(); ".contains(char)) {
            let is_data = EXTENSIONS.iter().any(|end| word.to_ascii_lowercase().ends_with(end));
            // Nothing is ever written outside the scratch folder.
            let is_inner = |part| matches!(part, Component::Normal(_) | Component::CurDir);
            let stays_inside = Path::new(word).components().all(is_inner);
            if is_data && stays_inside && !names.iter().any(|name| name == word) {
                names.push(word.to_owned());
            }
        }
    }
    names.truncate(MOST_NAMES);
    names.extend(USUAL_NAMES.map(String::from));
    names
}

/// For a name that cannot be supplied, such as a whole path on the student's own computer.
fn answers_without_freopen(inquiry: &mut Inquiry, problems: &[Problem]) -> bool {
    let solution = inquiry.solution;
    let Some(compiler) = solution.compiler.as_ref().filter(|c| c.copies.mention("freopen")) else {
        return false;
    };
    let built = inquiry.untimed(|_| {
        solution.program.workspace.write("no_freopen.h", include_str!("no_freopen.h")).ok()?;
        compiler.rebuild("no_freopen", &["-O0", "-include", "no_freopen.h"], &[])
    });
    built.is_some_and(|program| {
        let rig = Rig { program: &program, ..inquiry.rig };
        problems.iter().all(|problem| run_with(rig, problem, &[]) == Some(Output::Standard))
    })
}
