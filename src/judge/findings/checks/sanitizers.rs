//! `undefined_behaviour`: a second build with run-time checks stops on the failing input.

use super::warnings;
use crate::judge::compile::Variant;
use crate::judge::findings::context::{Context, LimitChange, Setup};
use crate::judge::findings::evidence::{Evidence, Fault, Finding, StackProof};
use crate::judge::findings::inputs::easy;
use crate::judge::process::End;
use crate::judge::run::{Outcome, Verdict};
use crate::judge::source::Place;
use crate::problem::Problem;
use crate::render::quote;

/// Words of a report, from any of the checks. The first row that fits is taken.
const FAULTS: [(Fault, &[&str]); 6] = [
    (
        Fault::BadIndex,
        &["out of bounds", "out-of-bounds", "-buffer-", "insufficient space", "size()"],
    ),
    (Fault::EmptyContainer, &["empty"]),
    (Fault::Overflow, &["integer overflow"]),
    (Fault::DivisionByZero, &["division by zero"]),
    (Fault::FreedMemory, &["use-after", "double-free"]),
    (Fault::WideShift, &["shift exponent"]),
];

/// What a run-time check said, and the innermost line of the student's that led to it.
struct Report {
    said: String,
    place: Option<Place>,
}

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    // A hang on every input is seldom undefined unless the compiler has seen so, and the student
    // has waited long already.
    let always_hangs = failure.verdict() == Verdict::TimeLimit
        && context.one_ticket().verdict() == Verdict::TimeLimit;
    if always_hangs && context.compiler_messages == Some("")
        || !context.runs.builds(Variant::Checked)
    {
        return None;
    }
    // A program that is too slow already will not stop by itself, so a brief run comes first.
    if failure.verdict() == Verdict::TimeLimit {
        report(context, &failure.problem, LimitChange::Brief)?;
    }
    let Report { said, place } = report(context, &failure.problem, LimitChange::None)?;
    if said.contains("stack-overflow") {
        // The checks make frames larger, so they alone may overflow a program that ends well.
        let evidence = Evidence::StackOverflow(StackProof::CheckedBuild);
        return (!failure.is_wrong_answer()).then_some(Finding { evidence, place });
    }
    if said.contains("without returning a value") {
        return Some(warnings::missing_return(context, said, place));
    }
    let row = FAULTS.iter().find(|(_, marks)| marks.iter().any(|mark| said.contains(mark)));
    let fault = row.map_or(Fault::Other, |&(fault, _)| fault);
    let easy = easy(&[4]);
    let is_also_where_it_passes = failure.is_wrong_answer()
        && context.run(&easy).has_passed()
        && report(context, &easy, LimitChange::None).is_some();
    Some(Finding {
        evidence: Evidence::UndefinedBehaviour { fault, said, is_also_where_it_passes },
        place,
    })
}

fn report(context: &Context, problem: &Problem, limits: LimitChange) -> Option<Report> {
    let checked = context.run_with(problem, Setup { limits, ..Variant::Checked.into() }).execution;
    if checked.end == End::Exited(0) {
        return None;
    }
    let stderr = String::from_utf8_lossy(&checked.stderr);
    let mut lines = stderr.lines().skip_while(|line| !is_from_a_check(context, line)).peekable();
    let said = quote::line(&essence(lines.peek()?));
    Some(Report { said, place: lines.find_map(|line| context.sources.place_in(line)) })
}

/// The program's own failed `assert`, an exception that it does not catch and a request for too
/// much memory stop it too, but are not undefined.
fn is_from_a_check(context: &Context, line: &str) -> bool {
    const DEFINED: [&str; 4] = [": ABRT", "allocat", "out of memory", "out-of-memory"];
    let is_defined = DEFINED.iter().any(|words| line.contains(words));
    // libstdc++ writes "Assertion" and libc++ "assertion". Both live in a folder named "c++".
    let is_from_library = line.contains("ssertion") && line.contains("c++");
    line.contains(": runtime error: ")
        || line.contains("ERROR: AddressSanitizer: ") && !is_defined
        || is_from_library && context.sources.place_in(line).is_none()
        || line.to_lowercase().contains("error: attempt to ")
}

/// Without its source, and without addresses, which change from run to run.
fn essence(line: &str) -> String {
    const LEADS: [&str; 5] =
        ["runtime error: ", "AddressSanitizer: ", "ssertion ", "Error: ", "error: "];
    const TAILS: [&str; 3] = [" on address", " on unknown address", ", but"];
    let mut said =
        LEADS.iter().find_map(|lead| line.split_once(lead)).map_or(line, |(_, said)| said);
    for tail in TAILS {
        said = said.split_once(tail).map_or(said, |(start, _)| start);
    }
    let words = said.trim_end_matches(['.', ' ']).split(' ').filter(|word| !word.contains("0x"));
    words.collect::<Vec<_>>().join(" ")
}
