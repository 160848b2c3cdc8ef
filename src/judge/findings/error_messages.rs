//! Reads what a language says when a program ends with an exception, a panic or a failed assertion.

use super::context::Context;
use super::evidence::{Evidence, Finding, Uncaught};
use crate::judge::process::Execution;
use crate::judge::source::Place;
use crate::render::quote;

/// Python lists the innermost call last, and then the error.
const TRACEBACK: &str = "Traceback (most recent call last)";
const ASSERTION: &str = "Assertion ";
/// How the other reports start, and a mark of the later line that says what went wrong, if any.
const ERRORS: [(&str, Option<&str>); 6] = [
    ("terminate called after", Some("what():")),
    ("terminating due to uncaught", None),
    ("terminating with uncaught", None),
    ("panicked at", Some("")),
    ("Exception in thread", None),
    (ASSERTION, Some("Expression:")),
];

/// Words of a report, in any of the languages. The first row that fits is taken.
const MEANINGS: [(Uncaught, &[&str]); 5] = [
    (Uncaught::MissingModule, &["ModuleNotFoundError"]),
    (Uncaught::EndOfInput, &["EOFError"]),
    (Uncaught::UnexpectedLine, &["invalid literal for int", "values to unpack", "ParseIntError"]),
    (Uncaught::NoValue, &["NoneType"]),
    (Uncaught::BadIndex, &["IndexError", "range_check", "out of bounds", "IndexOutOfBounds"]),
];

pub struct Report {
    pub said: String,
    pub place: Option<Place>,
}

impl Report {
    pub fn finding(self, is_after_the_answer: bool) -> Finding {
        let Self { said, place } = self;
        let row = MEANINGS.iter().find(|(_, marks)| marks.iter().any(|mark| said.contains(mark)));
        let error = row.map_or(Uncaught::Other, |&(error, _)| error);
        Finding::from(Evidence::UncaughtError { error, said, is_after_the_answer }).at(place)
    }
}

pub fn report(context: &Context, execution: &Execution) -> Option<Report> {
    let stderr = execution.stderr_text();
    let place_in = |line: &str| context.sources.place_in(line);
    let shown = |said: &str| quote::line(&context.sources.without_folders(said));
    if let Some((_, traceback)) = stderr.rsplit_once(TRACEBACK) {
        let error = traceback.lines().skip(1).find(|line| !line.starts_with(' '))?;
        let place = traceback.lines().rev().find_map(place_in);
        return Some(Report { said: shown(error), place });
    }
    let lines: Vec<_> = stderr.lines().collect();
    for (start, detail_mark) in ERRORS {
        let Some(first) = lines.iter().position(|line| line.contains(start)) else { continue };
        let report = &lines[first..];
        if start == ASSERTION && !is_own_assertion(report[0]) {
            continue;
        }
        let said = match detail_mark.and_then(|mark| detail(report, mark)) {
            Some(detail) => detail,
            None => &report[0][report[0].find(start)?..],
        };
        let place = report.iter().find_map(|line| place_in(line));
        return Some(Report { said: shown(without_its_file(said).trim()), place });
    }
    None
}

/// The C++ library's own assertions are for undefined behaviour, so they do not count here.
fn is_own_assertion(line: &str) -> bool {
    line.contains("fail") && !line.contains("c++")
}

/// The words after `mark`, if one of the next few lines of a report has that mark.
fn detail<'a>(report: &[&'a str], mark: &str) -> Option<&'a str> {
    let mut next_lines = report.iter().skip(1).take(6);
    let (_, detail) = next_lines.find_map(|line| line.split_once(mark))?;
    Some(detail)
}

/// MinGW's `assert` ends its message with the file and the line.
fn without_its_file(said: &str) -> &str {
    said.split_once(", file ").map_or(said, |(words, _)| words)
}
