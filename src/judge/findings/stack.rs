//! `stack_overflow`: the program crashes with a small stack, and not with an endless one.

use super::inquiry::{Finding, Inquiry};
use crate::judge::process::{CrashKind, End, Limits};
use crate::judge::trial::{Rig, Trial};

/// What Rust, Python and Java say for themselves.
const COMPLAINTS: [&str; 3] = ["has overflowed its stack", "RecursionError", "StackOverflowError"];

pub fn check(inquiry: &mut Inquiry) -> Option<Finding> {
    let rig = inquiry.rig;
    let suspects = inquiry.unexplained.iter().filter(|trial| may_have_overflowed(trial));
    let is_unstable = inquiry.is_unstable;
    let evidence = suspects.take(2).find_map(|trial| {
        own_word(trial).or_else(|| experiment(rig, trial).filter(|_| !is_unstable))
    })?;
    inquiry.unexplained.retain(|trial| !may_have_overflowed(trial));
    Some(finding(evidence))
}

pub fn finding(evidence: &str) -> Finding {
    let message = format!(
        "Your program runs out of stack, {evidence}, so look for recursion that is too deep or \
         never ends, or for a large array inside a function, which should be global."
    );
    Finding::new("stack_overflow", message)
}

fn may_have_overflowed(trial: &Trial) -> bool {
    match trial.execution.end {
        End::Crashed(..) | End::OverMemory => true,
        End::Exited(status) => status != 0,
        _ => false,
    }
}

/// Where the system or the language's runtime says so.
fn own_word(trial: &Trial) -> Option<&'static str> {
    if matches!(trial.execution.end, End::Crashed(CrashKind::StackOverflow, _)) {
        return Some("as Windows reports");
    }
    let stderr = String::from_utf8_lossy(&trial.execution.stderr);
    COMPLAINTS.iter().any(|words| stderr.contains(words)).then_some("as its error message says")
}

/// Endless recursion may fill the memory limit just before the stack. Half the stack and twice
/// the memory tell the two apart.
fn experiment(rig: Rig, trial: &Trial) -> Option<&'static str> {
    let is_bad_access = |end: &End| matches!(end, End::Crashed(CrashKind::BadAccess, _));
    if !is_bad_access(&trial.execution.end) && trial.execution.end != End::OverMemory {
        return None;
    }
    let limit = rig.limits.memory_bytes.min(256 << 20);
    let with_stack = |bytes| {
        let memory_bytes = rig.limits.memory_bytes + limit;
        let limits = Limits { stack_bytes: Some(bytes), memory_bytes, ..rig.limits };
        Rig { limits, ..rig }.probe(trial.problem.clone())
    };
    let small = with_stack(limit / 2)?;
    if !is_bad_access(&small.execution.end) {
        return own_word(&small);
    }
    let endless = with_stack(u64::MAX)?;
    let has_survived = matches!(endless.execution.end, End::Exited(0) | End::OverMemory);
    has_survived.then_some("as it gets further when it is given more")
}
