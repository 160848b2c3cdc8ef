//! Programs as students write them, each with the score and the findings that it must get.

use super::student::*;
use crate::support::*;

/// A program's name and any flags, its score, the kinds of its findings, and words of the first.
type Expected = (&'static str, Option<u32>, &'static [&'static str], &'static str);

#[rustfmt::skip]
const SLOW: &[Expected] = &[
    ("debug-stderr.cpp", None, &["too_slow"], "kB to standard error"),
    ("fills-the-disk.cpp --time-limit 3", Some(0), &["uses_files"], "32 MiB"),
    ("forever.cpp", Some(0), &["never_ends"], "even on one ticket"),
    ("memo-on-whole-spike.cpp", None, &["exponential_time"], "too many different spikes"),
    ("n3k.c", Some(60), &["grows_with_k"], "at K = 30"),
    ("no-memo.cpp", None, &["exponential_time"], "at N = 1"),
];

/// Those whose findings rest on how the system or the compiler behaves.
#[rustfmt::skip]
const BY_THE_SYSTEM: &[Expected] = &[
    ("assert.cpp", Some(0), &["uncaught_error"], "Line 3 stops"),
    ("big-table.cpp", Some(0), &["too_much_memory"], "even on one ticket"),
    ("huge-local-array.cpp", Some(0), &["stack_overflow"], "global"),
    ("huge-untouched-array.cpp --input samples/3.in", None, &["other_judges"], "cafe-grader"),
    ("no-ampersand.cpp", Some(0), &["compiler_warning"], "Line 24 has a format"),
    ("small-array.cpp", Some(60), &["undefined_behaviour"], "Line 7"),
    ("uses-cpp17.cpp --input samples/3.in", None, &["other_judges"], "on programming.in.th (C++14)."),
];

#[rustfmt::skip]
const OTHERS: &[Expected] = &[
    ("../../../solutions/wrong_answer/allows_k_plus_one.cpp", Some(30), &["allows_k_plus_one"], "K + 1"),
    ("assigns-in-if.cpp", Some(0), &["mixes_dishes", "compiler_warning"], "= in place of =="),
    ("blank-line-first.cpp --input samples/3.in", None, &["other_judges"], "CMS, programming.in.th and OTOG"),
    ("branches-add-one.cpp", Some(0), &["fails_with_branches"], "right on each branch alone"),
    ("byte-order-mark.cpp --subtask 1", None, &["extra_output"], r"\u{feff}"),
    ("cap-99.cpp", Some(60), &["fails_when_large"], "from an answer of 100"),
    ("char-dish.cpp", Some(20), &["misreads_input"], "dish 10"),
    ("comma-in-cin.cpp --subtask 1", None, &["compiler_warning"], "Line 6 has a comma"),
    ("count-not-reset.cpp --subtask 1", None, &["miscounts_k"], "causes: the count grows"),
    ("counts-by-two.cpp", Some(0), &["miscounts_k"], "grows by the wrong number"),
    ("counts-dishes.cpp", Some(0), &["wrong_without_k"], "[1 2 1 2]"),
    ("every-branch-and-ignores-k.cpp", Some(0), &["prints_every_branch", "ignores_k"], "would score 30."),
    ("flaky.cpp --stress 2000", None, &["unstable"], "same input"),
    ("global-named-size.cpp --input samples/3.in", None, &["other_judges"], "on cafe-grader (C++17) and OTOG"),
    ("guarded-freopen.cpp --input samples/3.in", None, &["other_judges"], "ONLINE_JUDGE"),
    ("k-is-loop-variable.cpp --subtask 1", None, &["miscounts_k"], "do not change with K"),
    ("k-minus-one.cpp", Some(30), &["allows_k_minus_one"], "K - 1"),
    ("k-shadowed-by-loop.cpp", Some(0), &["compiler_warning"], "Line 12 declares"),
    ("k-shadowed-in-main.cpp", Some(0), &["compiler_warning", "never_joins"], "Line 19 declares"),
    ("longest-branch.cpp", Some(0), &["too_low"], "right on each branch alone"),
    ("memo-by-first-dish.cpp", Some(0), &["stale_state"], "[1 1] and [1 2]"),
    ("memo-by-length.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    ("memo-omits-count.cpp --subtask 1", None, &["miscounts_k"], "key of a memo"),
    ("memset-short.cpp", Some(60), &["stale_state"], "right on each alone"),
    ("min-of-branches.cpp", Some(0), &["constant_output"], "same number, 0"),
    ("missing-return.cpp", Some(0), &["compiler_warning"], "a run confirms it"),
    ("no-rejoin.cpp", Some(0), &["wrong_without_k"], "[1 2 1]"),
    ("no-separator.cpp", Some(0), &["prints_every_branch"], "would score 100."),
    ("no-tie-break-split.cpp", None, &["miscounts_k"], "a tie"),
    ("no-tie-break.cpp", Some(30), &["miscounts_k"], "[1 1 2 1 2 1]"),
    ("one-more-for-a-tie.cpp", Some(0), &["too_high"], "right on each branch alone"),
    ("other-extension.c++ --input samples/3.in", None, &[], ""),
    ("prompt.cpp --subtask 1", None, &["extra_output"], "Enter R and K"),
    ("returns-one.cpp", Some(0), &["exit_status"], "would score 100."),
    ("skips-last-branch.cpp", Some(0), &["wrong_branch"], "skips the last"),
    ("slow-start.cpp", Some(30), &["ignores_k"], "20 of 20"),
    ("small-inf.cpp", Some(60), &["fails_when_large"], "stop at 100"),
    ("sometimes-wrong.cpp", None, &["unstable"], "same input"),
    ("stale-tickets.cpp", Some(0), &["stale_state"], "right on each alone"),
    ("steady-work.cpp --input samples/3.in", None, &[], ""),
    ("swapped.cpp --subtask 1", None, &["misreads_input"], "R and K are swapped"),
    ("sync-scanf.cpp", Some(0), &["mixes_dishes"], "scanf after"),
    ("to-stderr.cpp --subtask 1", None, &["wrong_format"], "standard error"),
    ("twenty-branches.cpp", Some(60), &["undefined_behaviour"], "Line 4"),
    ("twice-k.cpp", Some(30), &["miscounts_k"], "same dish"),
    ("two-mistakes-told-one.cpp", Some(0), &["wrong_without_k", "miscounts_k"], "too large to limit"),
    ("unguarded-freopen.cpp", Some(0), &["uses_files"], "output.txt"),
    ("unused-function.cpp", Some(0), &["wrong_without_k", "compiler_warning"], "1 too high"),
    ("uses-cpp20.cpp --input samples/3.in", None, &["other_judges"], "C++20"),
    ("vector-not-cleared.cpp", Some(0), &["stale_state"], "right on each alone"),
    ("zero-per-branch.cpp", Some(0), &["prints_every_branch", "constant_output"], "every branch"),
];

#[test]
#[ignore = "slow"]
fn programs_over_the_time_limit_get_their_scores_and_findings() {
    check_programs(SLOW, "");
}

#[test]
#[ignore = "slow"]
fn crashes_and_limits_get_their_scores_and_findings() {
    check_programs(BY_THE_SYSTEM, "--time-limit 20");
}

#[test]
#[ignore = "slow"]
fn each_other_students_program_gets_its_score_and_findings() {
    check_programs(OTHERS, "--time-limit 20");
}

/// A slow machine must change no verdict, so `limit` is long unless the verdict is about time.
fn check_programs(programs: &[Expected], limit: &str) {
    for &(name, score, expected, words) in programs {
        if !has_tool("g++", name) {
            continue;
        }
        let args = format!("judge tests/data/programs/{name} --format json {limit}");
        let report = carte(&args).run().json();
        // Without CPU time, carte cannot say why a program is slow.
        let has_no_cpu_time = report["groups"][0]["cpu_seconds"].is_null();
        if has_no_cpu_time && matches!(expected, ["grows_with_k" | "exponential_time"]) {
            assert_eq!(kinds(&report), ["too_slow"], "{name}: {report:#}");
            continue;
        }
        assert_eq!(kinds(&report), expected, "{name}: {report:#}");
        assert!(score.is_none_or(|score| report["score"] == score), "{name}: {report:#}");
        if !expected.is_empty() {
            assert_says(&report["findings"][0]["message"], words);
        }
    }
}

/// The kind of each program's first finding.
pub fn first_kinds() -> impl Iterator<Item = &'static str> {
    [SLOW, BY_THE_SYSTEM, OTHERS]
        .concat()
        .into_iter()
        .filter_map(|(_, _, kinds, _)| kinds.first().copied())
}
