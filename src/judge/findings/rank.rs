//! Puts each failure to the checks, and decides which findings are reported, in what order.

use super::checks::{
    convention, crashes, files, ladder, memory, models, other_judges, sanitizers, size, stale, ten,
    time, warnings,
};
use super::context::Context;
use super::evidence::{Evidence, Finding};
use super::inputs::is_within_limits;
use crate::judge::run::{Convention, FailedTest, GroupResult, Outcome, Verdict};

/// Gives a finding only if that shows in the failure.
type Check = fn(&Context, &Outcome) -> Option<Finding>;

/// A failure is put down to the first of these that accounts for it. Causes come first, and then
/// what was merely seen. Findings are reported in this order, but those about a limit go last.
const CHECKS: [Check; 20] = [
    models::capacity,
    models::branches,
    files::flood,
    crashes::reported_overflow,
    crashes::uncaught_error,
    time::flood,
    time::exponential,
    time::grows_with_k,
    sanitizers::check,
    warnings::no_value,
    crashes::unstable,
    crashes::overflow_by_experiment,
    memory::check,
    time::never_ends,
    time::too_slow,
    ten::check,
    stale::check,
    size::check,
    ladder::without_k,
    ladder::with_k,
];

#[derive(Default)]
pub struct Diagnosis {
    pub findings: Vec<Finding>,
    /// The one that the solution keeps to, and the tests that it fails even in that.
    pub convention: Convention,
    pub remaining: Vec<FailedTest>,
}

/// Once a run has been cut short, nothing more is added.
struct Ranking<'a> {
    context: Context<'a>,
    findings: Vec<Finding>,
}

pub fn diagnose(context: Context, results: &[GroupResult]) -> Diagnosis {
    let mut ranking = Ranking { context, findings: Vec::new() };
    let mut remaining = failed_tests(results);
    let has_passed = results.iter().all(|result| result.failed.is_none());
    if has_passed {
        ranking.add(other_judges::by_running(&context, results));
    } else if remaining.is_empty() {
        return Diagnosis::default();
    } else if let Some(finding) = files::check(&context, &remaining[0].outcome) {
        ranking.add([finding]);
    } else {
        if let Some(mending) = convention::check(&context, results) {
            // From here on, the solution is run as if that mistake were mended.
            ranking.add(mending.findings);
            ranking.context.convention = mending.convention;
            remaining = failed_tests(&mending.results);
            remaining.retain(|failed| !convention::may_be_slowed_by_printing(&failed.outcome));
        }
        ranking.find_causes(&remaining);
    }
    ranking.add(other_judges::by_building(&context));
    if !has_passed {
        ranking.add(warnings::unconfirmed(&context));
    }
    Diagnosis { findings: ranking.findings, convention: ranking.context.convention, remaining }
}

/// Those that a solution must be able to pass.
fn failed_tests(results: &[GroupResult]) -> Vec<FailedTest> {
    let failed = results.iter().filter_map(|result| result.failed.clone());
    failed.filter(|failed| is_within_limits(&failed.outcome.problem)).collect()
}

impl Ranking<'_> {
    fn find_causes(&mut self, failed: &[FailedTest]) {
        let context = self.context;
        let mut open = simplest_failures(&context, failed);
        let before = self.findings.len();
        for check in CHECKS {
            open.retain(|failure| {
                let finding = check(&context, failure);
                let is_open =
                    finding.as_ref().is_none_or(|finding| finding.evidence.may_be_unrelated());
                self.add(finding);
                is_open
            });
        }

        // Every wrong answer gets some finding, but a vague one only where there is no other.
        let has_cause = self.findings.len() > before;
        if let Some(failure) = open.iter().find(|failure| failure.is_wrong_answer()) {
            let finding = ladder::last_resort(&context, failure);
            if !has_cause || finding.evidence.example().is_some() {
                self.add([finding]);
            }
        }
        // There is no point in making a wrong method faster.
        self.findings.sort_by_key(|finding| finding.evidence.is_about_a_limit());
    }

    fn add(&mut self, findings: impl IntoIterator<Item = Finding>) {
        for finding in findings {
            let is_new = !self.findings.iter().any(|earlier| covers(earlier, &finding));
            if is_new && !self.context.runs.is_cut_short() {
                self.findings.retain(|earlier| !covers(&finding, earlier));
                self.findings.push(finding);
            }
        }
    }
}

/// Whether the second finding would add nothing to the first.
fn covers(first: &Finding, second: &Finding) -> bool {
    use Evidence::{Capacity, MiscountsK, OtherJudges, Warning, WrongWithoutK};
    match (&first.evidence, &second.evidence) {
        (OtherJudges(_), _) => false,
        (Warning { warning, .. }, Warning { warning: other, .. }) => warning == other,
        (_, Warning { is_confirmed: false, .. }) => first.place == second.place,
        (Capacity { .. }, MiscountsK { .. }) => true,
        // On several dishes, a wrong method may get the same tickets right with another K by luck.
        (WrongWithoutK { .. }, MiscountsK { is_one_dish, .. }) => !is_one_dish,
        (first, second) => first.kind() == second.kind(),
    }
}

/// The failures to explain, the fewest tickets first. A wrong answer gives way to a branch of it
/// that is wrong alone. Passing a limit is slow to look into, so each limit stands once.
fn simplest_failures(context: &Context, failed: &[FailedTest]) -> Vec<Outcome> {
    let mut outcomes: Vec<_> = failed.iter().map(|failed| &failed.outcome).collect();
    outcomes.sort_by_key(|outcome| outcome.tickets());
    let mut failures: Vec<Outcome> = Vec::new();
    for outcome in outcomes {
        let mut failure = outcome.clone();
        if failure.verdict() == Verdict::WrongAnswer && failure.branches() > 1 {
            failure = context
                .failure_alone(&failure.problem)
                .filter(Outcome::is_wrong_answer)
                .unwrap_or(failure);
        }
        let is_alike = |known: &Outcome| {
            known.problem == failure.problem
                || !failure.is_wrong_or_crashed() && known.verdict() == failure.verdict()
        };
        if !failures.iter().any(is_alike) {
            failures.push(failure);
        }
    }
    failures.sort_by_key(Outcome::tickets);
    failures
}
