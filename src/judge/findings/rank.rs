//! Gives each failure to the checks, and decides which findings are reported and in what order.

use super::checks::{
    convention, crashes, files, memory, models, other_judges, sanitizers, seen, size, stale, ten,
    time, warnings,
};
use super::context::{Context, REPEATS};
use super::evidence::{Evidence, Finding, Miscount};
use super::example::{self, can_shrink};
use super::inputs::is_within_limits;
use crate::judge::run::{Convention, FailedTest, GroupResult, Outcome};
use Needs::{Nothing, SteadyRuns};
use std::time::{Duration, Instant};

/// A check gives a finding only if it can show the cause on this failure.
type Check = fn(&Context, &Outcome) -> Option<Finding>;

#[derive(Clone, Copy, PartialEq)]
enum Needs {
    Nothing,
    /// The check compares answers from several runs, so the same input must give the same answer.
    SteadyRuns,
}

/// A failure gets the first finding that fits. Causes come first, and then what was only seen.
const CHECKS: [(Check, Needs); 24] = [
    (models::capacity, SteadyRuns),
    (models::branches, SteadyRuns),
    (warnings::hidden_k, SteadyRuns),
    (files::flood, Nothing),
    (crashes::reported_overflow, Nothing),
    (crashes::uncaught_error, Nothing),
    (time::flood, Nothing),
    (time::exponential, Nothing),
    (time::grows_with_k, Nothing),
    (sanitizers::check, Nothing),
    (warnings::no_value, Nothing),
    (crashes::exit_status, Nothing),
    (crashes::overflow_by_experiment, SteadyRuns),
    (memory::check, Nothing),
    (time::never_ends, Nothing),
    (time::too_slow, Nothing),
    (models::method, SteadyRuns),
    (ten::check, SteadyRuns),
    (stale::check, SteadyRuns),
    (size::check, SteadyRuns),
    (seen::without_k, SteadyRuns),
    (seen::with_k, SteadyRuns),
    (seen::with_branches, SteadyRuns),
    (seen::last_resort, SteadyRuns),
];

/// The time for making the first example smaller, and for each later one.
const FIRST_SHRINKING: Duration = Duration::from_secs(4);
const LATER_SHRINKING: Duration = Duration::from_secs(1);

pub struct Diagnosis {
    pub findings: Vec<Finding>,
    /// The failing input to show. It is the first finding's example, if that has one.
    pub failure: Option<FailedTest>,
    pub is_cut_short: bool,
}

impl Diagnosis {
    pub fn without_findings(results: &[GroupResult]) -> Self {
        Self { findings: Vec::new(), failure: main_failure(results).cloned(), is_cut_short: false }
    }
}

/// A finding, with what is needed to make its example smaller.
struct Found<'a> {
    finding: Finding,
    /// The failed test that the example stands for.
    test: FailedTest,
    context: Context<'a>,
    recheck: Box<Recheck<'a>>,
}

type Recheck<'a> = dyn Fn(&Outcome) -> Option<Finding> + 'a;

pub fn diagnose(context: Context, results: &[GroupResult]) -> Diagnosis {
    let main = main_failure(results);
    let failed = failed_tests(results);
    if main.is_some() && failed.is_empty() {
        return Diagnosis::without_findings(results);
    }
    let mut found = Vec::new();
    if let Some(main) = main {
        explain(context, results, &failed, &mut found);
        // The report's verdict is that of the main failure, so its findings come first.
        // Time and memory come last, because a wrong method does not need to be faster.
        found.sort_by_key(|found| {
            let outcome = &found.test.outcome;
            let is_main =
                found.finding.is_after_a_fix || outcome.verdict() == main.outcome.verdict();
            (found.finding.is_after_a_fix, !outcome.is_wrong_or_crashed(), !is_main)
        });
    }
    let mut others = match main {
        Some(_) => warnings::unconfirmed(&context),
        None => other_judges::by_running(&context, results),
    };
    others.retain(|other| !found.iter().any(|found| covers(&found.finding, other)));
    others.extend(other_judges::by_building(&context));
    let is_cut_short = context.runs.is_cut_short();
    if is_cut_short {
        others.clear();
    }

    shrink_examples(&mut found);
    let failure = main.map(|main| failure_to_show(&context, main, found.first()));
    let findings = found.into_iter().map(|found| found.finding).chain(others).collect();
    Diagnosis { findings, failure, is_cut_short }
}

/// The first wrong answer or crash, or else the first failure of any kind.
fn main_failure(results: &[GroupResult]) -> Option<&FailedTest> {
    let mut failed = results.iter().filter_map(|result| result.failed.as_ref());
    failed.clone().find(|failed| can_shrink(&failed.outcome)).or(failed.next())
}

/// The failed tests that are within the contest's limits.
fn failed_tests(results: &[GroupResult]) -> Vec<FailedTest> {
    let failed = results.iter().filter_map(|result| result.failed.clone());
    failed.filter(|failed| is_within_limits(&failed.outcome.problem)).collect()
}

/// Looks at the input and output first, and then for the mistakes behind those.
fn explain<'a>(
    context: Context<'a>,
    results: &[GroupResult],
    failed: &[FailedTest],
    found: &mut Vec<Found<'a>>,
) {
    let unstable = find_unstable(context, failed);
    // A missing file can cause wrong numbers that change on every run, so that case is still
    // checked.
    // But if a failure sometimes passes, a run with a file or another layout could pass by chance
    // too.
    let passes_by_chance = unstable.as_ref().is_some_and(|unstable| {
        matches!(&unstable.finding.evidence, Evidence::Unstable(other) if other.has_passed())
    });
    if passes_by_chance {
        return find_causes(context, failed, unstable, found);
    }
    let main =
        failed.iter().find(|failed| failed.outcome.is_wrong_or_crashed()).unwrap_or(&failed[0]);
    if let Some(finding) = files::check(&context, &main.outcome) {
        return add(found, whole_program(context, finding, main, |_| true));
    }
    let Some(own_way) = convention::check(&context, results) else {
        return find_causes(context, failed, unstable, found);
    };
    let shows = move |failure: &Outcome| convention::shows(own_way.convention, failure);
    let test = failed.iter().find(|failed| shows(&failed.outcome)).unwrap_or(main);
    for evidence in own_way.evidence {
        add(found, whole_program(context, evidence.shown_by(&test.outcome), test, shows));
    }
    // From here on, the program is run as if that mistake were fixed.
    let context = Context { convention: own_way.convention, ..context };
    let mut failed = failed_tests(&own_way.results);
    failed.retain(|failed| !convention::may_be_slowed_by_printing(&failed.outcome));
    find_causes(context, &failed, find_unstable(context, &failed), found);
}

/// Settles whether runs repeat. This comes before any check that compares runs.
fn find_unstable<'a>(context: Context<'a>, failed: &[FailedTest]) -> Option<Found<'a>> {
    let mut tests: Vec<_> =
        failed.iter().filter(|test| test.outcome.is_wrong_or_crashed()).collect();
    tests.sort_by_key(|test| test.outcome.tickets());
    // The smallest failure is repeated many times. Two runs of each other one are enough.
    let differs = |test: &&FailedTest| context.disagreement(&test.outcome, 2).is_some();
    let suspects = tests.iter().take(1).chain(tests.iter().skip(1).filter(|test| differs(test)));
    suspects.into_iter().find_map(|test| by_check(context, crashes::unstable, test))
}

fn find_causes<'a>(
    context: Context<'a>,
    failed: &[FailedTest],
    unstable: Option<Found<'a>>,
    found: &mut Vec<Found<'a>>,
) {
    let is_steady = unstable.is_none();
    let mut open = simplest_failures(&context, failed, is_steady);
    for (check, needs) in CHECKS {
        if needs == SteadyRuns && !is_steady {
            continue;
        }
        open.retain(|test| {
            let Some(new) = by_check(context, check, test) else { return true };
            let stays_open = new.finding.evidence.may_be_unrelated();
            add(found, new);
            stays_open
        });
    }
    // A cause such as a bad index says more than "unstable".
    if let Some(unstable) = unstable
        && open.iter().any(|test| test.outcome.is_wrong_or_crashed())
    {
        add(found, unstable);
    }
}

fn by_check<'a>(context: Context<'a>, check: Check, test: &FailedTest) -> Option<Found<'a>> {
    let is_after_a_fix = context.convention != Convention::default();
    let recheck =
        move |failure: &Outcome| Some(Finding { is_after_a_fix, ..check(&context, failure)? });
    let finding = recheck(&test.outcome)?;
    Some(Found { finding, test: test.clone(), context, recheck: Box::new(recheck) })
}

/// For a finding that was proved on the checks' own inputs. `shows` says if a failure shows it too.
fn whole_program<'a>(
    context: Context<'a>,
    finding: Finding,
    test: &FailedTest,
    shows: impl Fn(&Outcome) -> bool + 'a,
) -> Found<'a> {
    let same = finding.clone();
    let recheck = move |failure: &Outcome| shows(failure).then(|| same.shown_by(failure));
    Found { finding, test: test.clone(), context, recheck: Box::new(recheck) }
}

/// Adds a finding, unless it says nothing new, or the time for the checks has run out.
fn add<'a>(found: &mut Vec<Found<'a>>, new: Found<'a>) {
    let is_new = !found.iter().any(|earlier| covers(&earlier.finding, &new.finding));
    if is_new && !new.context.runs.is_cut_short() {
        found.push(new);
    }
}

/// Whether the second finding would add nothing to the first.
fn covers(first: &Finding, second: &Finding) -> bool {
    use Evidence::*;
    match (&first.evidence, &second.evidence) {
        // After a confirmed warning, other warnings would only distract.
        // A hidden K is the exception, because it may not be the cause.
        (Warning { .. }, Warning { is_confirmed: false, .. }) => !first.evidence.may_be_unrelated(),
        (Warning { warning, .. }, Warning { warning: other, .. }) => warning == other,
        (_, Warning { is_confirmed: false, .. }) => first.place == second.place,
        (Capacity { .. }, MiscountsK(_)) => true,
        // On several dishes, a wrong method may get the same tickets right with another K by luck.
        (WrongWithoutK { .. }, MiscountsK(miscount)) => *miscount != Miscount::OneDish,
        (Method { .. }, WrongWithoutK { .. } | MiscountsK(_)) => true,
        (Capacity { .. } | MiscountsK(_), FailsWithBranches) => false,
        // These say very little, so they are given only when there is nothing better.
        (_, FailsWithBranches | TooLow | TooHigh | FailsWhenLarge) => {
            let is_about_answers = first.example.as_ref().is_some_and(Outcome::is_wrong_answer);
            is_about_answers
                && first.is_after_a_fix == second.is_after_a_fix
                && !first.evidence.may_be_unrelated()
        }
        (first, second) => first.kind() == second.kind(),
    }
}

/// The failures to explain, with the fewest tickets first.
fn simplest_failures(context: &Context, failed: &[FailedTest], is_steady: bool) -> Vec<FailedTest> {
    let mut tests = failed.to_vec();
    tests.sort_by_key(|test| test.outcome.tickets());
    let mut simplest: Vec<FailedTest> = Vec::new();
    for mut test in tests {
        // If one branch is wrong alone, that branch takes the place of the whole input.
        if is_steady
            && test.outcome.is_wrong_answer()
            && test.outcome.branches() > 1
            && let Some(alone) = context.failure_alone(&test.outcome.problem)
            && alone.is_wrong_answer()
        {
            test = test.with_example(alone);
        }
        if convention::has_answer_elsewhere(context.convention.output, &test.outcome) {
            continue;
        }
        // Keep one failure for each kind of limit, because these runs are slow.
        let is_known = |known: &FailedTest| {
            let is_same_limit = !test.outcome.is_wrong_or_crashed()
                && known.outcome.verdict() == test.outcome.verdict();
            is_same_limit || known.outcome.problem == test.outcome.problem
        };
        if !simplest.iter().any(is_known) {
            simplest.push(test);
        }
    }
    simplest.sort_by_key(|test| test.outcome.tickets());
    simplest
}

fn shrink_examples(found: &mut [Found]) {
    for (index, found) in found.iter_mut().enumerate() {
        let Found { finding, context, recheck, .. } = found;
        let is_chance = |example: &Outcome| context.is_chance(example, REPEATS);
        if !context.shows_examples || finding.example.as_ref().is_none_or(is_chance) {
            continue;
        }
        let time = if index == 0 { FIRST_SHRINKING } else { LATER_SHRINKING };
        if let Some(smaller) = example::with_smallest(context, finding, recheck, time)
            && !context.runs.is_cut_short()
        {
            *finding = smaller;
        }
    }
}

fn failure_to_show(context: &Context, main: &FailedTest, first: Option<&Found>) -> FailedTest {
    let verdict = main.outcome.verdict();
    let example = first.and_then(|first| Some((&first.test, first.finding.example.clone()?)));
    let mut shown = match example {
        Some((test, example))
            if example.verdict() == verdict && test.outcome.verdict() == verdict =>
        {
            test.with_example(example)
        }
        // No finding explains the main failure, so it is made smaller here.
        _ if context.shows_examples && !context.is_chance(&main.outcome, REPEATS) => {
            let deadline = Instant::now() + FIRST_SHRINKING;
            let smaller = example::smallest(context, &main.outcome, false, deadline, |_| true);
            smaller.map_or(main.clone(), |smaller| main.with_example(smaller))
        }
        _ => main.clone(),
    };
    let has_passed_before = |first: &Found| matches!(&first.finding.evidence, Evidence::Unstable(other) if other.has_passed());
    shown.is_chance =
        first.is_some_and(has_passed_before) || context.is_chance(&shown.outcome, REPEATS);
    shown
}
