//! Runs the tests that the user asked for, and tells the user how far they are.

use super::error::JudgeError;
use super::events::{Event, Tell};
use super::options::Options;
use super::run::{GroupName, GroupResult, Listener, Scheduler, TestGroup};
use crate::contest::suite;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// Stress tests are made this many at a time, because the user may ask for very many.
const STRESS_ROUND: usize = 256;

/// Runs the groups, and then any stress tests. Calls `on_failure` after a wrong answer or a crash.
pub fn run_tests(
    scheduler: &mut Scheduler,
    options: &Options,
    on_failure: &(dyn Fn() + Sync),
    tell: Tell,
) -> Result<Vec<GroupResult>, JudgeError> {
    let groups = options.scope.groups();
    let stress_tests = options.stress.map_or(0, |stress| stress.cases as usize);
    let fixed_tests: usize = groups.iter().map(|group| group.cases.len()).sum();
    let total = fixed_tests + stress_tests;

    let told = AtomicUsize::new(0);
    let tell_complete = |results: &[GroupResult]| {
        let untold = &results[told.load(SeqCst)..];
        for result in untold.iter().take_while(|result| result.is_complete()) {
            tell(Event::Judged(result));
            told.fetch_add(1, SeqCst);
        }
    };
    // A command's tests may all have to run again, so its results wait for the end.
    let is_final = scheduler.program.has_own_folder() || scheduler.jobs == 1;
    let listener: Listener = &|results| {
        if is_final {
            tell_complete(results);
        }
        let mut failures = results.iter().flat_map(|result| &result.failed);
        if failures.any(|failed| failed.outcome.is_wrong_or_crashed()) {
            on_failure();
        }
        tell(Event::Testing(results.iter().map(tests_done).sum(), total));
    };
    tell(Event::Testing(0, total));
    let mut results = scheduler.judge(&groups, GroupResult::for_each(&groups), listener)?;
    tell_complete(&results);

    if let Some(stress) = options.stress {
        let mut cases = suite::stress(stress.seed, options.scope.subtask()).take(stress_tests);
        let mut result = vec![GroupResult::new(GroupName::Stress, stress_tests)];
        let listener: Listener =
            &|result| tell(Event::Testing(fixed_tests + tests_done(&result[0]), total));
        while !result[0].is_complete() {
            let round: Vec<_> = cases.by_ref().take(STRESS_ROUND).collect();
            let group = TestGroup { name: GroupName::Stress, cases: &round };
            result = scheduler.judge(&[group], result, listener)?;
        }
        results.extend(result);
        tell_complete(&results);
    }
    Ok(results)
}

/// The tests after a failure are not run, so they count as done.
fn tests_done(result: &GroupResult) -> usize {
    if result.is_complete() { result.tests } else { result.passed }
}
