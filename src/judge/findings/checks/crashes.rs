//! `uncaught_error`, `stack_overflow` and `unstable`: the way that it ends shows what is wrong.

use crate::judge::compile::Variant;
use crate::judge::findings::context::{Context, LimitChange};
use crate::judge::findings::error_messages::{self, Report};
use crate::judge::findings::evidence::{Evidence, Finding, StackProof};
use crate::judge::process::{Crash, End};
use crate::judge::run::{Outcome, Verdict};

/// What Rust, Python and Java say of their own stacks.
const OVERFLOWS: [&str; 3] = ["has overflowed its stack", "RecursionError", "StackOverflowError"];

pub fn uncaught_error(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.verdict() != Verdict::RunTimeError {
        return None;
    }
    let own = error_messages::report(context, &failure.execution);
    // A C++ exception names no line, and with some libraries says nothing at all.
    let mut checked = None;
    if own.as_ref().is_none_or(|own| own.place.is_none())
        && context.executor.builds(Variant::Checked)
    {
        let run = context.run_with(&failure.problem, Variant::Checked);
        checked = error_messages::report(context, &run.execution);
    }
    let report = match (own, checked) {
        (Some(own), Some(checked)) => Report { place: checked.place, ..own },
        (own, checked) => own.or(checked)?,
    };
    Some(report.finding(false).shown_by(failure))
}

/// The system or the language's runtime reports a stack overflow.
pub fn reported_overflow(context: &Context, failure: &Outcome) -> Option<Finding> {
    let stderr = failure.execution.stderr_text();
    let proof = if failure.execution.end == End::Crashed(Crash::STACK_OVERFLOW) {
        StackProof::System
    } else if !failure.is_wrong_answer() && OVERFLOWS.iter().any(|words| stderr.contains(words)) {
        StackProof::OwnMessage
    } else {
        return None;
    };
    let place = error_messages::report(context, &failure.execution).and_then(|report| report.place);
    Some(Evidence::StackOverflow(proof).shown_by(failure).at(place))
}

/// It crashes with a small stack, and gets further with an endless one.
pub fn overflow_by_experiment(context: &Context, failure: &Outcome) -> Option<Finding> {
    let is_bad_access = |run: &Outcome| {
        let End::Crashed(crash) = run.execution.end else { return false };
        crash.is_bad_access()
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

/// Two runs on the same input end differently.
pub fn unstable(context: &Context, failure: &Outcome) -> Option<Finding> {
    let other = context.disagreement(failure, context.repeats_to_settle(failure))?;
    Some(Evidence::Unstable(other.into()).shown_by(failure))
}
