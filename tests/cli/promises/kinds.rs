//! Every kind of finding that has been released, on a real program that must get it.

use crate::judge::programs::*;
use crate::judge::student::kinds;
use crate::support::*;

#[track_caller]
fn assert_finds(programs: &[Expected], limit: &str, promised: &[&str]) {
    if !has_tool("g++", "the kinds of finding") {
        return;
    }
    let reports = check_programs(programs, limit);
    let found: Vec<_> = reports.iter().flat_map(kinds).collect();
    for kind in promised {
        let needs_cpu_time = matches!(*kind, "grows_with_k" | "exponential_time");
        assert!(found.contains(kind) || (needs_cpu_time && !has_cpu_time(&reports[0])), "{kind}");
    }
}

#[test]
#[ignore = "slow"]
fn the_kinds_for_programs_over_the_time_limit_are_kept() {
    let promised = ["never_ends", "exponential_time", "grows_with_k", "too_slow"];
    assert_finds(OVER_THE_TIME_LIMIT, "", &promised);
}

#[test]
#[ignore = "slow"]
fn the_kinds_for_crashes_and_builds_are_kept() {
    #[rustfmt::skip]
    let promised = [
        "undefined_behaviour", "stack_overflow", "compiler_warning", "other_judges",
        // From 2ab5230.
        "uncaught_error", "too_much_memory",
    ];
    assert_finds(BY_THE_SYSTEM, "--time-limit 20", &promised);
}

#[test]
#[ignore = "slow"]
fn the_kinds_for_wrong_answers_are_kept() {
    #[rustfmt::skip]
    let promised = [
        "uses_files", "prints_every_branch", "extra_output", "ignores_k", "allows_k_plus_one",
        "wrong_branch", "stale_state", "unstable", "too_low", "too_high",
        // From 2ab5230.
        "misreads_input", "wrong_format", "allows_k_minus_one", "wrong_without_k", "miscounts_k",
        "fails_when_large",
        // From f959923.
        "constant_output", "mixes_dishes", "never_joins", "exit_status", "fails_with_branches",
    ];
    assert_finds(BY_THE_ANSWERS, "--time-limit 20", &promised);
}
