//! Reads what a language says when a program ends with an exception, a panic or a failed assertion.

use super::context::Context;
use super::evidence::{Evidence, Finding, Uncaught};
use crate::judge::process::Execution;
use crate::judge::source::Place;
use crate::render::quote;

/// Python lists the innermost call last, and then the error.
const TRACEBACK: &str = "Traceback (most recent call last)";
/// How the other reports start, and a mark of the later line that says what went wrong, if any.
const ERRORS: [(&str, Option<&str>); 6] = [
    ("terminate called after", Some("what():")),
    ("terminating due to uncaught", None),
    ("terminating with uncaught", None),
    ("panicked at", Some("")),
    ("Exception in thread", None),
    ("Assertion ", Some("Expression:")),
];

/// Words of a report, in any of the languages. The first row that fits is taken.
const MEANINGS: [(Uncaught, &[&str]); 4] = [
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
    let stderr = String::from_utf8_lossy(&execution.stderr);
    let place_in = |line: &str| context.sources.place_in(line);
    let shown = |said: &str| quote::line(&context.sources.without_folders(said));
    if let Some((_, traceback)) = stderr.rsplit_once(TRACEBACK) {
        let error = traceback.lines().skip(1).find(|line| !line.starts_with(' '))?;
        return Some(Report {
            said: shown(error),
            place: traceback.lines().rev().find_map(place_in),
        });
    }
    let lines: Vec<_> = stderr.lines().collect();
    for (start, detail) in ERRORS {
        let Some(first) = lines.iter().position(|line| line.contains(start)) else { continue };
        let report = &lines[first..];
        // The C++ library's own assertions are for undefined behaviour.
        if start == "Assertion " && (report[0].contains("c++") || !report[0].contains("fail")) {
            continue;
        }
        let mut later = report.iter().skip(1).take(6);
        let detail = detail.and_then(|mark| Some(later.find_map(|line| line.split_once(mark))?.1));
        let said = detail.or(report[0].find(start).map(|at| &report[0][at..]))?;
        let said = said.split(", file ").next().unwrap_or(said);
        let place = report.iter().find_map(|line| place_in(line));
        return Some(Report { said: shown(said.trim()), place });
    }
    None
}
