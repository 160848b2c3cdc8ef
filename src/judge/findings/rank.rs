//! Gives each failure to the checks, and chooses which findings are reported and in what order.
//!
//! What is special about a kind of finding is in `kinds.rs`.

use super::checks::{CHECKS, CONVENTIONS, Needs, crashes, files, old_c, other_judges, warnings};
use super::context::Context;
use super::evidence::Finding;
use super::failures;
use super::found::Found;
use super::kinds::Explains;
use super::other_convention::OtherConvention;
use crate::judge::run::{FailedTest, GroupResult, Outcome};

/// The findings that explain the failed tests, in the order of the report.
pub fn of_failures<'a>(
    context: Context<'a>,
    results: &[GroupResult],
    main: &FailedTest,
) -> Vec<Found<'a>> {
    let mut found = Vec::new();
    explain(context, results, &mut found);
    // The report's verdict is that of the main failure, so its findings come early.
    // Time and memory come last, because a wrong method does not need to be faster.
    found.sort_by_key(|found| {
        let outcome = &found.test.outcome;
        let is_main = found.finding.is_after_a_fix || outcome.verdict() == main.outcome.verdict();
        let comes_first = found.finding.evidence.kind().comes_first;
        (found.finding.is_after_a_fix, !comes_first, !outcome.is_wrong_or_crashed(), !is_main)
    });
    found
}

/// The findings that no failed test shows. They come after those in `found`.
pub fn others(context: &Context, results: &[GroupResult], found: &[Found]) -> Vec<Finding> {
    let mut others = if results.iter().any(|result| result.failed.is_some()) {
        warnings::unconfirmed(context)
    } else {
        other_judges::by_running(context, results)
    };
    others.extend(old_c::check(context));
    others.retain(|other| is_new(found, other));
    others.extend(other_judges::by_building(context));
    others
}

/// Looks at the input, the output and the exit status first, and then for mistakes behind them.
fn explain<'a>(mut context: Context<'a>, results: &[GroupResult], found: &mut Vec<Found<'a>>) {
    let mut failed = failures::within_limits(results);
    let Some(main) = failures::main(&failed) else { return };
    let mut unstable = find_unstable(context, &failed);
    // A missing file can cause wrong numbers that change on every run, so that is still checked.
    // But if a failure sometimes passes, a run with a file or another layout may pass by chance.
    if unstable.as_ref().is_some_and(|unstable| unstable.finding.evidence.sometimes_passes()) {
        return find_causes(context, &failed, unstable, found);
    }
    if let Some(finding) = files::check(&context, &main.outcome) {
        return add(found, Found::for_whole_program(context, &finding, main, |_| true));
    }
    let mut results = results.to_vec();
    for check in CONVENTIONS {
        let Some(other) = check(&context, &results) else { continue };
        add_other_convention(context, &failed, &other, found);
        // From here on, the program is run as if that mistake were fixed.
        context.convention = other.convention;
        results = other.results;
        failed = failures::within_limits(&results);
        unstable = find_unstable(context, &failed);
    }
    find_causes(context, &failed, unstable, found);
}

fn add_other_convention<'a>(
    context: Context<'a>,
    failed: &[FailedTest],
    other: &OtherConvention,
    found: &mut Vec<Found<'a>>,
) {
    let OtherConvention { convention, shows, .. } = *other;
    let shows = move |failure: &Outcome| shows(convention, failure);
    let showing = failed.iter().find(|test| shows(&test.outcome));
    let Some(test) = showing.or(failures::main(failed)) else { return };
    for finding in &other.findings {
        add(found, Found::for_whole_program(context, finding, test, shows));
    }
}

/// Settles whether runs repeat. This comes before any check that compares runs.
fn find_unstable<'a>(context: Context<'a>, failed: &[FailedTest]) -> Option<Found<'a>> {
    let mut tests = failures::without_repeats(failed.to_vec());
    tests.sort_by_key(|test| !test.outcome.is_wrong_or_crashed());
    // The first failure is repeated many times. Two runs of each other one are enough.
    let differs = |test: &&FailedTest| context.disagreement(&test.outcome, 2).is_some();
    let mut suspects = tests.iter().take(1).chain(tests.iter().skip(1).filter(differs));
    suspects.find_map(|test| Found::by_check(context, crashes::unstable, test))
}

fn find_causes<'a>(
    context: Context<'a>,
    failed: &[FailedTest],
    unstable: Option<Found<'a>>,
    found: &mut Vec<Found<'a>>,
) {
    let is_steady = unstable.is_none();
    let hangs_by_chance =
        unstable.as_ref().is_some_and(|found| found.test.outcome.was_stopped_for_time());
    let mut open = failures::simplest(&context, failed, is_steady);
    for &(check, needs) in CHECKS {
        let can_run = match needs {
            Needs::Nothing => true,
            Needs::SteadyRuns => is_steady,
            Needs::SteadyTimes => !hangs_by_chance,
        };
        if !can_run {
            continue;
        }
        open.retain(|test| {
            let Some(new) = Found::by_check(context, check, test) else { return true };
            let stays_open = new.finding.evidence.kind().explains == Explains::Perhaps;
            add(found, new);
            stays_open
        });
    }
    // A cause such as a bad index says more than "unstable".
    if let Some(unstable) = unstable
        && open.iter().any(|test| test.outcome.is_wrong_or_crashed() || hangs_by_chance)
    {
        add(found, unstable);
    }
}

/// Adds a finding, unless it says nothing new, or the time for the checks has run out.
fn add<'a>(found: &mut Vec<Found<'a>>, new: Found<'a>) {
    if is_new(found, &new.finding) && !new.context.executor.is_cut_short() {
        found.push(new);
    }
}

fn is_new(found: &[Found], finding: &Finding) -> bool {
    let is_covered = finding.evidence.kind().is_covered;
    !found.iter().any(|earlier| is_covered(finding, &earlier.finding))
}
