//! Every kind of finding that has been released has a real program that must get it.

use crate::judge::programs::PROGRAMS;

#[rustfmt::skip]
const KINDS: [&str; 31] = [
    // From version 2.
    "uses_files", "prints_every_branch", "extra_output", "ignores_k", "allows_k_plus_one",
    "wrong_branch", "stale_state", "unstable", "too_low", "too_high",
    "undefined_behaviour", "stack_overflow", "compiler_warning", "other_judges",
    // From version 3.
    "misreads_input", "wrong_format", "allows_k_minus_one", "wrong_without_k", "miscounts_k",
    "fails_when_large", "uncaught_error", "too_much_memory",
    "never_ends", "exponential_time", "grows_with_k", "too_slow",
    // From version 4.
    "constant_output", "mixes_dishes", "never_joins", "exit_status", "fails_with_branches",
];

/// The tests beside that table judge its programs.
#[test]
fn every_kind_is_in_the_table_of_programs() {
    for kind in KINDS {
        assert!(PROGRAMS.iter().any(|(_, _, _, kinds, _)| kinds.contains(&kind)), "{kind}");
    }
}
