//! Chooses the possible causes of a finding.
//!
//! `lists` has the causes that could give each finding. `fits` leaves out those that are ruled out.

mod fits;
mod lists;
mod shared_rows;

use super::context::Context;
use super::evidence::{Evidence, Finding};
use super::possible_cause::PossibleCause::{self, FindingAbove, MixedReading, SharedRows};
use crate::judge::source::{Language, bare_code};
use fits::Code;

/// `index` is the finding's place in `report`, which has all the findings in their order.
pub fn possible_causes(context: &Context, report: &[Finding], index: usize) -> Vec<PossibleCause> {
    let (finding, above) = (&report[index], &report[..index]);
    let Some(example) = &finding.example else { return Vec::new() };
    let mut causes = lists::by_evidence(context, &finding.evidence, example).to_vec();
    if causes.is_empty() && !has_many_causes(&finding.evidence) {
        return causes;
    }
    // A read that fails can give almost any finding.
    causes.insert(0, MixedReading);
    let code = Code::of(context);
    causes.retain(|&cause| fits::is_possible(context, code.as_ref(), cause, example));
    if !has_many_causes(&finding.evidence) {
        return causes;
    }
    // A mistake about K cannot cause a later finding. Those are shown with a K that limits no pull.
    let could_cause_it =
        |other: &Finding| other.has_wrong_answer_beside(finding) && !other.evidence.is_about_k();
    // An earlier mistake or shared rows can give any wrong answer, so that cause comes first.
    let first = if above.iter().any(could_cause_it) {
        Some(FindingAbove)
    } else if context.sources.language() == Some(Language::Python) {
        shared_rows::find(&bare_code(&context.sources.main_file().text, Language::Python))
            .map(SharedRows)
    } else {
        None
    };
    first.into_iter().chain(causes).collect()
}

/// Whether a mistake in almost any line could give this finding.
fn has_many_causes(evidence: &Evidence) -> bool {
    use Evidence::*;
    evidence.is_about_k() || matches!(evidence, Method { .. } | WrongWithoutK { .. } | Unstable(_))
}
