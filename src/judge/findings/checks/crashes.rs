//! `uncaught_error`, `stack_overflow`, `exit_status` and `unstable`: the way that the program ends
//! shows what is wrong.

use crate::judge::compile::Variant;
use crate::judge::findings::context::{Context, LimitChange};
use crate::judge::findings::evidence::{Evidence, Finding, StackProof};
use crate::judge::process::{Crash, End, Execution};
use crate::judge::run::{Outcome, OutputFormat, Verdict};
use crate::judge::source::Place;
use crate::render::quote;

/// What Rust, Python and Java say of their own stacks.
const OVERFLOWS: [&str; 3] = ["has overflowed its stack", "RecursionError", "StackOverflowError"];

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

pub fn uncaught_error(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.verdict() != Verdict::RunTimeError {
        return None;
    }
    let own = error_report(context, &failure.execution);
    // A C++ exception names no line, and with some libraries says nothing at all.
    let mut checked = None;
    if own.as_ref().is_none_or(|(_, place)| place.is_none())
        && context.runs.builds(Variant::Checked)
    {
        checked =
            error_report(context, &context.run_with(&failure.problem, Variant::Checked).execution);
    }
    let (said, place) = match (own, checked) {
        (Some((said, _)), Some((_, place))) => (said, place),
        (own, checked) => own.or(checked)?,
    };
    Some(Evidence::UncaughtError { said }.shown_by(failure).at(place))
}

fn error_report(context: &Context, execution: &Execution) -> Option<(String, Option<Place>)> {
    let stderr = String::from_utf8_lossy(&execution.stderr);
    let place_in = |line: &str| context.sources.place_in(line);
    if let Some((_, traceback)) = stderr.rsplit_once(TRACEBACK) {
        let error = traceback.lines().skip(1).find(|line| !line.starts_with(' '))?;
        return Some((quote::line(error), traceback.lines().rev().find_map(place_in)));
    }
    let lines: Vec<_> = stderr.lines().collect();
    for (start, detail) in ERRORS {
        let Some(first) = lines.iter().position(|line| line.contains(start)) else { continue };
        let report = &lines[first..];
        // The C++ library's own assertions are for undefined behaviour.
        if start == "Assertion " && (report[0].contains("c++") || !report[0].contains("fail")) {
            continue;
        }
        let detail = detail.and_then(|mark| {
            Some(
                report.iter().skip(1).take(6).find(|line| line.contains(mark))?.split_once(mark)?.1,
            )
        });
        let said = detail.or(report[0].find(start).map(|at| &report[0][at..]))?;
        let said = said.split(", file ").next().unwrap_or(said);
        return Some((quote::line(said.trim()), report.iter().find_map(|line| place_in(line))));
    }
    None
}

/// The system or the language's runtime reports a stack overflow.
pub fn reported_overflow(context: &Context, failure: &Outcome) -> Option<Finding> {
    let stderr = String::from_utf8_lossy(&failure.execution.stderr);
    let proof = if failure.execution.end == End::Crashed(Crash::STACK_OVERFLOW) {
        StackProof::System
    } else if !failure.is_wrong_answer() && OVERFLOWS.iter().any(|words| stderr.contains(words)) {
        StackProof::OwnMessage
    } else {
        return None;
    };
    let place = error_report(context, &failure.execution).and_then(|(_, place)| place);
    Some(Evidence::StackOverflow(proof).shown_by(failure).at(place))
}

/// It crashes with a small stack, and gets further with an endless one.
pub fn overflow_by_experiment(context: &Context, failure: &Outcome) -> Option<Finding> {
    let is_bad_access = |outcome: &Outcome| match outcome.execution.end {
        End::Crashed(crash) => crash.is_bad_access(),
        _ => false,
    };
    // Endless recursion may fill the memory limit just before the stack.
    if !is_bad_access(failure) && failure.verdict() != Verdict::MemoryLimit {
        return None;
    }
    let small = context.run_with(&failure.problem, LimitChange::SmallStack);
    if !is_bad_access(&small) {
        return Some(reported_overflow(context, &small)?.shown_by(failure));
    }
    let endless = context.run_with(&failure.problem, LimitChange::EndlessStack);
    let has_survived = matches!(endless.execution.end, End::Exited(0) | End::OverMemory);
    has_survived.then(|| Evidence::StackOverflow(StackProof::LargerStack).shown_by(failure))
}

/// It prints the right answer, and then exits with a status other than 0.
pub fn exit_status(_: &Context, failure: &Outcome) -> Option<Finding> {
    let End::Exited(status) = failure.execution.end else { return None };
    let printed = OutputFormat::Exact.answer(&failure.execution, &failure.minutes);
    let is_right = printed == Some(failure.expected() as i64);
    (status != 0 && is_right).then(|| Evidence::ExitStatus(status).shown_by(failure))
}

/// Two runs on the same input end differently.
pub fn unstable(context: &Context, failure: &Outcome) -> Option<Finding> {
    let other = context.disagreement(failure, context.repeats_to_settle(failure))?;
    Some(Evidence::Unstable(other.into()).shown_by(failure))
}
