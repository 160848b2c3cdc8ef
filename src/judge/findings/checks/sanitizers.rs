//! `undefined_behaviour`: a second build with run-time checks stops on the failing input.

use crate::judge::compile::Variant;
use crate::judge::findings::compiler_messages::given;
use crate::judge::findings::context::{Context, LimitChange, Setup};
use crate::judge::findings::evidence::{Evidence, Fault, Finding, StackProof, Warning};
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
    // A program that hangs on every input has made the student wait long already. The cause is
    // rarely undefined behaviour, unless the compiler has warned about some.
    let always_hangs = failure.verdict() == Verdict::TimeLimit
        && context.one_ticket().verdict() == Verdict::TimeLimit;
    let has_warned = [Warning::MissingReturn, Warning::NoValue, Warning::Format]
        .into_iter()
        .any(|warning| !given(context, warning).is_empty())
        || context.compiler_messages.is_some_and(|said| said.contains("undefined behavior"));
    if (always_hangs && !has_warned) || !context.executor.builds(Variant::Checked) {
        return None;
    }
    // A program that is too slow already will not stop by itself, so a brief run comes first.
    if failure.verdict() == Verdict::TimeLimit {
        report(context, &failure.problem, LimitChange::Brief)?;
    }
    let Report { said, place } = report(context, &failure.problem, LimitChange::None)?;
    if said.contains("stack-overflow") {
        // The checks use more stack, so they can overflow a program that ends well without them.
        let evidence = Evidence::StackOverflow(StackProof::CheckedBuild);
        return (!failure.is_wrong_answer()).then(|| evidence.shown_by(failure).at(place));
    }
    if said.contains("without returning a value") {
        return Some(missing_return(context, said, place).shown_by(failure));
    }
    // A wrong format for `scanf` makes it write to a wrong place, and says more than the crash.
    let mut formats = given(context, Warning::Format).into_iter();
    if let Some(format) = formats.find(|format| Some(&format.place) == place.as_ref())
        && !said.contains("out of bounds")
    {
        return Some(format.finding(true).shown_by(failure));
    }
    let row = FAULTS.iter().find(|(_, marks)| marks.iter().any(|mark| said.contains(mark)));
    let fault = row.map_or(Fault::Other, |&(fault, _)| fault);
    let easy = easy(&[4]);
    let is_also_where_it_passes = failure.is_wrong_answer()
        && context.run(&easy).has_passed()
        && report(context, &easy, LimitChange::None).is_some();
    let evidence = Evidence::UndefinedBehaviour { fault, said, is_also_where_it_passes };
    Some(evidence.shown_by(failure).at(place))
}

/// A run-time check names the line where the function starts. The compiler's warning names the
/// line where it ends, which is where the `return` belongs.
fn missing_return(context: &Context, said: String, start: Option<Place>) -> Finding {
    let is_after_start = |end: &Place| {
        start.as_ref().is_some_and(|start| start.file == end.file && start.line <= end.line)
    };
    let ends = given(context, Warning::MissingReturn).into_iter();
    match ends.filter(|end| is_after_start(&end.place)).min_by_key(|end| end.place.line) {
        Some(end) => end.finding(true),
        None => {
            let warning = Warning::MissingReturn;
            Finding::from(Evidence::Warning { warning, said, is_confirmed: true }).at(start)
        }
    }
}

fn report(context: &Context, problem: &Problem, limits: LimitChange) -> Option<Report> {
    let checked = context.run_with(problem, Setup { limits, ..Variant::Checked.into() }).execution;
    if checked.end == End::Exited(0) {
        return None;
    }
    let stderr = checked.stderr_text();
    let mut lines = stderr.lines().skip_while(|line| !is_from_a_check(context, line)).peekable();
    let said = quote::line(&short_message(lines.peek()?));
    Some(Report { said, place: lines.find_map(|line| context.sources.place_in(line)) })
}

/// Some other things stop the checked build too, but are not undefined behaviour: the program's
/// own `assert`, an uncaught exception, and a request for too much memory.
fn is_from_a_check(context: &Context, line: &str) -> bool {
    const DEFINED: [&str; 4] = [": ABRT", "allocat", "out of memory", "out-of-memory"];
    let is_defined = DEFINED.iter().any(|words| line.contains(words));
    // libstdc++ writes "Assertion" and libc++ "assertion". Both live in a folder named "c++".
    let is_from_library = line.contains("ssertion") && line.contains("c++");
    line.contains(": runtime error: ")
        || (line.contains("ERROR: AddressSanitizer: ") && !is_defined)
        || (is_from_library && context.sources.place_in(line).is_none())
        || line.to_lowercase().contains("error: attempt to ")
}

/// The message without the name of the check, and without addresses, which change on every run.
fn short_message(line: &str) -> String {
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
