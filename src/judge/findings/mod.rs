//! Names the mistake behind a failure. `docs/findings.md` has the evidence for each kind.
//!
//! A false finding is worse than none, so each check rests on runs or on the compiler's word.

mod branches;
mod capacity;
mod complaint;
mod direction;
mod files;
mod inquiry;
mod other_judges;
mod output;
mod sanitizers;
mod stack;
mod stale;
mod unstable;
mod warnings;

use super::batch::FailedTest;
use super::examples::{self, Example};
pub use inquiry::{Finding, Inquiry};
pub use other_judges::check as on_other_judges;
use std::time::{Duration, Instant};

/// How long a second failure is shrunk for.
const SHRINKING_TIME: Duration = Duration::from_millis(500);

/// A check takes the failures that its finding explains out of [`Inquiry::unexplained`].
type Check = fn(&mut Inquiry) -> Option<Finding>;

/// The checks that look for a cause, the surest first. They run while any failure is unexplained.
const CAUSES: [Check; 5] =
    [capacity::check, branches::check, stale::check, sanitizers::check, stack::check];

/// The failures to show, the example first, and the findings with the likeliest cause first.
pub fn explain(
    mut inquiry: Inquiry,
    mut example: Example,
    mut failures: Vec<FailedTest>,
) -> (Vec<FailedTest>, Vec<Finding>) {
    let mut shown = vec![example.failed.clone()];
    let mut findings = Vec::new();
    failures.retain(|failed| examples::is_within_limits(&failed.trial.problem));
    if failures.is_empty() {
        return (shown, findings);
    }
    if !example.failed.is_chance
        && let Some(finding) = files::check(&mut inquiry, &example.failed.trial)
    {
        return (shown, vec![finding]);
    }

    // From here on, a program that prints too much is read as if it did not.
    if let Some((finding, still_failed)) = output::check(&mut inquiry, &failures) {
        findings.push(finding);
        failures = still_failed;
        let behind =
            inquiry.untimed(|inquiry| examples::first(inquiry.rig, &failures, SHRINKING_TIME));
        let Some(behind) = behind else {
            findings.extend(warnings::check(&inquiry, &findings));
            return (shown, findings);
        };
        example = behind;
        shown.extend(Some(example.failed.clone()).filter(|failed| failed.is_shrunk));
    } else if example.disagreement.is_none() {
        let rig = inquiry.rig.until(Instant::now() + 2 * SHRINKING_TIME);
        let first = &example.failed.trial;
        shown.extend(inquiry.untimed(|_| examples::second(rig, first, &failures, SHRINKING_TIME)));
    }

    // Smaller inputs make better evidence, so they come first.
    let known = [&example.failed].into_iter().chain(&shown[1..]).chain(&failures);
    inquiry.unexplained = known.map(|failed| failed.trial.clone()).collect();
    inquiry.is_unstable = example.disagreement.is_some();
    let before_causes = findings.len();
    for check in CAUSES {
        if !inquiry.unexplained.is_empty() {
            findings.extend(check(&mut inquiry));
        }
    }
    let has_cause = findings.len() > before_causes;
    findings.extend(example.disagreement.as_ref().map(unstable::finding));
    findings.extend(warnings::check(&inquiry, &findings));
    if !has_cause {
        findings.extend(direction::check(&inquiry));
    }
    (shown, findings)
}
