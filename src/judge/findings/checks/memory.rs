//! `too_much_memory`: the program exceeds the memory limit.

use crate::judge::findings::context::{Context, LimitChange};
use crate::judge::findings::evidence::{Evidence, Finding};
use crate::judge::run::{Outcome, Verdict};

pub fn check(context: &Context, failure: &Outcome) -> Option<Finding> {
    if failure.verdict() != Verdict::MemoryLimit {
        return None;
    }
    let least = context.one_ticket();
    let is_on_one_ticket = least.verdict() == Verdict::MemoryLimit;
    let example = if is_on_one_ticket { &least } else { failure };
    // A run is stopped at the limit, so only a run with more memory shows how much it needs.
    let roomy = context.run_with(&example.problem, LimitChange::MoreMemory).execution;
    let limit = context.limits.memory_bytes;
    let peak = roomy.usage.memory_bytes.filter(|&bytes| bytes > limit && !roomy.is_stopped);
    let peak_mib = peak.map(|bytes| bytes.div_ceil(1 << 20));
    let limit_mib = limit >> 20;
    Some(Evidence::TooMuchMemory { is_on_one_ticket, limit_mib, peak_mib }.shown_by(example))
}
