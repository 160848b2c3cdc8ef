//! `uncaught_error`, `stack_overflow` and `unstable`: how the program ends says what is wrong.

use crate::judge::compile::Variant;
use crate::judge::findings::context::{Context, LimitChange};
use crate::judge::findings::evidence::{Evidence, Finding, StackProof};
use crate::judge::process::{Crash, End, Execution};
use crate::judge::run::{Outcome, Verdict};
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
    Some(Finding { evidence: Evidence::UncaughtError { said }, place })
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

/// Where the system or the language's runtime says so.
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
    Some(Finding { evidence: Evidence::StackOverflow(proof), place })
}

/// It crashes with a small stack, and gets further with an endless one.
pub fn overflow_by_experiment(context: &Context, failure: &Outcome) -> Option<Finding> {
    let is_bad_access = |outcome: &Outcome| matches!(outcome.execution.end, End::Crashed(crash) if crash.is_bad_access());
    // Endless recursion may fill the memory limit just before the stack.
    if !is_bad_access(failure) && failure.verdict() != Verdict::MemoryLimit {
        return None;
    }
    let small = context.run_with(&failure.problem, LimitChange::SmallStack);
    if !is_bad_access(&small) {
        return reported_overflow(context, &small);
    }
    let endless = context.run_with(&failure.problem, LimitChange::EndlessStack);
    let has_survived = matches!(endless.execution.end, End::Exited(0) | End::OverMemory);
    has_survived.then(|| Evidence::StackOverflow(StackProof::LargerStack).into())
}

pub fn unstable(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_or_crashed() {
        return None;
    }
    let other = context.disagreement(failure)?;
    Some(Evidence::Unstable([failure.clone(), other].into()).into())
}
