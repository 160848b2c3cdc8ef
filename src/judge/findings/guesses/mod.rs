//! Chooses the possible causes of a finding.
//!
//! Its kind has the causes that could give it. `fits` leaves out those that are ruled out.

mod fits;
mod shared_rows;

use super::context::Context;
use super::evidence::Finding;
use super::possible_cause::PossibleCause::{self, FindingAbove, MixedReading, SharedRows};
use crate::judge::source::Language;

/// `index` is the finding's place in `report`, which has all the findings in their order.
pub fn possible_causes(context: &Context, report: &[Finding], index: usize) -> Vec<PossibleCause> {
    let (finding, above) = (&report[index], &report[..index]);
    let Some(example) = &finding.example else { return Vec::new() };
    let kind = finding.evidence.kind();
    let mut causes = (kind.causes)(context, example).to_vec();
    if causes.is_empty() && !kind.has_many_causes {
        return causes;
    }
    // A read that fails can give almost any finding.
    causes.insert(0, MixedReading);
    causes.retain(|&cause| fits::is_possible(context, cause, example));
    if !kind.has_many_causes {
        return causes;
    }
    // A mistake about K cannot cause a later finding. Those are shown with a K that limits no pull.
    let could_cause_it =
        |other: &Finding| other.has_wrong_answer_beside(finding) && !other.evidence.is_about_k();
    // An earlier mistake or shared rows can give any wrong answer, so that cause comes first.
    let first = if above.iter().any(could_cause_it) {
        Some(FindingAbove)
    } else if context.sources.language() == Some(Language::Python) {
        shared_rows::find(context.sources.code(0)).map(SharedRows)
    } else {
        None
    };
    first.into_iter().chain(causes).collect()
}
