//! Programs as students write them, each with the score and the findings that it must get.
//!
//! The test of the promised kinds judges the first three tables.

use super::student::*;
use crate::support::*;
use serde_json::Value;

/// A program's name and any flags, its score, the kinds of its findings, and words of the first.
pub type Expected = (&'static str, Option<u32>, &'static [&'static str], &'static str);

#[rustfmt::skip]
pub const OVER_THE_TIME_LIMIT: &[Expected] = &[
    ("debug-stderr.cpp --subtask 5", None, &["too_slow"], "kB to standard error"),
    ("fills-the-disk.cpp --subtask 1 --time-limit 3", None, &["uses_files"], "32 MiB"),
    ("forever.cpp --subtask 1 --time-limit 0.5", None, &["never_ends"], "even on one ticket"),
    ("memo-on-whole-spike.cpp --subtask 5 --time-limit 0.5", None, &["exponential_time"], "too many different spikes"),
    ("n3k.c", Some(60), &["grows_with_k"], "at K = 30"),
    ("no-memo.cpp --subtask 5 --time-limit 0.5", None, &["exponential_time"], "at N = 1"),
];

/// Those whose findings rest on how the system or the compiler behaves.
#[rustfmt::skip]
pub const BY_THE_SYSTEM: &[Expected] = &[
    ("assert.cpp --subtask 1", None, &["uncaught_error"], "Line 3 stops"),
    ("big-table.cpp --subtask 1", None, &["too_much_memory"], "even on one ticket"),
    ("huge-local-array.cpp --subtask 1", None, &["stack_overflow"], "global"),
    ("huge-untouched-array.cpp --input samples/3.in", None, &["other_judges"], "cafe-grader"),
    ("no-ampersand.cpp --subtask 1", None, &["compiler_warning"], "Line 24 has a format"),
    ("small-array.cpp", Some(60), &["undefined_behaviour"], "Line 7"),
    ("uses-cpp17.cpp --input samples/3.in", None, &["other_judges"], "on programming.in.th (C++14)."),
];

/// One for each other kind.
#[rustfmt::skip]
pub const BY_THE_ANSWERS: &[Expected] = &[
    ("../../../solutions/wrong_answer/allows_k_plus_one.cpp --subtask 1", None, &["allows_k_plus_one"], "K + 1"),
    ("../../../solutions/wrong_answer/ignores_k.cpp --subtask 1", None, &["ignores_k"], "20 of 20"),
    ("assigns-in-if.cpp --subtask 1", None, &["mixes_dishes", "compiler_warning"], "= in place of =="),
    ("branches-add-one.cpp --subtask 1", None, &["fails_with_branches"], "right on each branch alone"),
    ("cap-99.cpp", Some(60), &["fails_when_large"], "from an answer of 100"),
    ("k-minus-one.cpp --subtask 1", None, &["allows_k_minus_one"], "K - 1"),
    ("k-shadowed-in-main.cpp --subtask 1", None, &["compiler_warning", "never_joins"], "Line 19 declares"),
    ("longest-branch.cpp --subtask 1", None, &["too_low"], "right on each branch alone"),
    ("min-of-branches.cpp --subtask 1", None, &["constant_output"], "same number, 0"),
    ("no-rejoin.cpp --subtask 1", None, &["wrong_without_k"], "neighbours from the start"),
    ("no-separator.cpp", Some(0), &["prints_every_branch"], "would score 100."),
    ("one-more-for-a-tie.cpp --subtask 1", None, &["too_high"], "right on each branch alone"),
    ("prompt.cpp --subtask 1", None, &["extra_output"], "Enter R and K"),
    ("returns-one.cpp", Some(0), &["exit_status"], "would score 100."),
    ("skips-last-branch.cpp --subtask 1", None, &["wrong_branch"], "skips the last"),
    ("sometimes-wrong.cpp --subtask 1", None, &["unstable"], "same input"),
    ("stale-tickets.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    ("swapped.cpp --subtask 1", None, &["misreads_input"], "R and K are swapped"),
    ("to-stderr.cpp --subtask 1", None, &["wrong_format"], "standard error"),
    ("twice-k.cpp --subtask 1", None, &["miscounts_k"], "same dish"),
    ("unguarded-freopen.cpp --subtask 1", None, &["uses_files"], "output.txt"),
];

#[rustfmt::skip]
const OTHERS: &[Expected] = &[
    ("blank-line-first.cpp --input samples/3.in", None, &["other_judges"], "CMS, programming.in.th and OTOG"),
    ("byte-order-mark.cpp --subtask 1", None, &["extra_output"], r"\u{feff}"),
    ("char-dish.cpp --subtask 1", None, &["misreads_input"], "dish 10"),
    ("comma-in-cin.cpp --subtask 1", None, &["compiler_warning"], "Line 6 has a comma"),
    ("count-not-reset.cpp --subtask 1", None, &["miscounts_k"], "causes: the count grows"),
    ("counts-by-two.cpp --subtask 1", None, &["miscounts_k"], "grows by the wrong number"),
    ("flaky.cpp --stress 2000", None, &["unstable"], "same input"),
    ("global-named-size.cpp --input samples/3.in", None, &["other_judges"], "on cafe-grader (C++17) and OTOG"),
    ("guarded-freopen.cpp --input samples/3.in", None, &["other_judges"], "ONLINE_JUDGE"),
    ("k-is-loop-variable.cpp --subtask 1", None, &["miscounts_k"], "do not change with K"),
    ("k-shadowed-by-loop.cpp --subtask 1", None, &["compiler_warning"], "Line 12 declares"),
    ("memo-by-first-dish.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    ("memo-by-length.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    ("memo-omits-count.cpp --subtask 1", None, &["miscounts_k"], "key of a memo"),
    ("memset-short.cpp", Some(60), &["stale_state"], "right on each alone"),
    ("missing-return.cpp --subtask 1", None, &["compiler_warning"], "a run confirms it"),
    ("no-tie-break-split.cpp", None, &["miscounts_k"], "a tie"),
    ("no-tie-break.cpp", Some(30), &["miscounts_k"], "a tie"),
    ("other-extension.c++ --input samples/3.in", None, &[], ""),
    ("slow-start.cpp --subtask 1", None, &["ignores_k"], "20 of 20"),
    ("small-inf.cpp", Some(60), &["fails_when_large"], "stop at 100"),
    ("steady-work.cpp --input samples/3.in", None, &[], ""),
    ("sync-scanf.cpp", Some(0), &["mixes_dishes"], "scanf after"),
    ("twenty-branches.cpp", Some(60), &["undefined_behaviour"], "Line 4"),
    ("two-mistakes-told-one.cpp", Some(0), &["wrong_without_k", "miscounts_k"], "too large to limit"),
    ("uses-cpp20.cpp --input samples/3.in", None, &["other_judges"], "C++20"),
    ("vector-not-cleared.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    ("zero-per-branch.cpp --subtask 1", None, &["prints_every_branch", "constant_output"], "every branch"),
];

#[test]
#[ignore = "slow"]
fn each_other_students_program_gets_its_score_and_findings() {
    if has_tool("g++", "students' programs") {
        check_programs(OTHERS, "--time-limit 20");
    }
}

/// Judges every program before it fails. Gives the reports.
///
/// A slow machine must change no verdict, so `limit` is long unless the verdict is about time.
#[track_caller]
pub fn check_programs(programs: &[Expected], limit: &str) -> Vec<Value> {
    let mut reports = Vec::new();
    let mut wrong = String::new();
    for &expected in programs {
        let name = expected.0;
        let ran = carte(&format!("judge tests/data/programs/{name} --format json {limit}")).run();
        match serde_json::from_str(&ran.out) {
            Ok(report) if fits(&report, expected) => reports.push(report),
            Ok(report) => {
                wrong += &format!("{expected:?}: {} {:#}\n", report["score"], report["findings"]);
            }
            Err(_) => wrong += &format!("{name}: {ran:?}\n"),
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
    reports
}

pub fn has_cpu_time(report: &Value) -> bool {
    !report["groups"][0]["cpu_seconds"].is_null()
}

fn fits(report: &Value, (_, score, expected, words): Expected) -> bool {
    // Without CPU time, carte cannot say why a program is slow.
    if !has_cpu_time(report) && matches!(expected, ["grows_with_k" | "exponential_time"]) {
        return kinds(report) == ["too_slow"];
    }
    let message = report["findings"][0]["message"].as_str().unwrap_or_default();
    kinds(report) == expected
        && score.is_none_or(|score| report["score"] == score)
        && message.contains(words)
}
