//! Every student's program in the tests, with the score and the findings that it must get.
//!
//! To run the table against another build of carte, set `CARTE_OTHER` to that build's path.

use super::student::*;
use crate::support::*;
use Cause::*;
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

const FOLDER: &str = "tests/data/programs";
/// The first only measures the clock, and the second is many programs in one file.
const WITH_OWN_TESTS: [&str; 2] = ["just-under-the-limit.cpp", "two-mistakes.cpp"];
const NOT_COMPILED: &[&str] = &["does not compile"];

/// What a program's findings come from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Time,
    /// How the system or the compiler behaves. These programs are judged on Windows too.
    System,
    Answers,
}

/// After the cause: a program's name and any flags, its score, the kinds of its findings,
/// and words of the first finding.
type Expected = (Cause, &'static str, Option<u32>, &'static [&'static str], &'static str);

#[rustfmt::skip]
pub const PROGRAMS: &[Expected] = &[
    (Answers, "../../../solutions/wrong_answer/allows_k_plus_one.cpp --subtask 1", None, &["allows_k_plus_one"], "K + 1"),
    (Answers, "../../../solutions/wrong_answer/ignores_k.cpp --subtask 1", None, &["ignores_k"], "20 of 20"),
    (System,  "assert.cpp --subtask 1", None, &["uncaught_error"], "Line 3 stops"),
    (Answers, "assigns-in-if.cpp --subtask 1", None, &["mixes_dishes", "compiler_warning"], "the dishes are not compared"),
    (System,  "big-table.cpp --subtask 1", None, &["too_much_memory"], "even on one ticket"),
    (Answers, "blank-line-first.cpp --input samples/3.in", None, &["other_judges"], "CMS, programming.in.th and OTOG"),
    (Answers, "branches-add-one.cpp --subtask 1", None, &["fails_with_branches"], "right on each branch alone"),
    (Answers, "byte-order-mark.cpp --subtask 1", None, &["extra_output"], r"\u{feff}"),
    (Answers, "cache-kept.py --subtask 2", None, &["stale_state"], "right on each alone"),
    (Answers, "cap-99.cpp", Some(60), &["fails_when_large"], "from an answer of 100"),
    (Answers, "char-dish.cpp --subtask 1", None, &["misreads_input"], "dish 10"),
    (Answers, "cin-then-scanf.cpp --subtask 1", None, &["constant_output"], "causes: it uses cin and scanf"),
    (Answers, "comma-in-cin.cpp --subtask 1", None, &["compiler_warning"], "Line 6 has a comma"),
    (Answers, "count-from-wrong-cell.cpp --subtask 1", None, &["wrong_without_k"], "taken from the wrong cell"),
    (Answers, "count-not-reset.cpp --subtask 1", None, &["miscounts_k"], "causes: the count grows"),
    (Answers, "count-not-set.cpp --subtask 1", None, &["wrong_without_k"], "count of tickets starts from the wrong number"),
    (Answers, "counts-by-two.cpp --subtask 1", None, &["miscounts_k"], "grows by the wrong number"),
    (Answers, "debug-macro.cpp --subtask 1", None, &["ignores_k"], "causes: the count of tickets"),
    (Time,    "debug-stderr.cpp --subtask 5", None, &["too_slow"], "kB to standard error"),
    (Answers, "dish-as-char.cpp", Some(20), &["misreads_input"], "dish 10"),
    (Time,    "fills-the-disk.cpp --subtask 1 --time-limit 3", None, &["uses_files"], "32 MiB"),
    (Answers, "flaky.cpp --stress 2000", None, &["unstable"], "same input"),
    (Time,    "forever.cpp --subtask 1 --time-limit 0.5", None, &["never_ends"], "even on one ticket"),
    (Answers, "getch.cpp", None, NOT_COMPILED, ""),
    (Answers, "global-named-count.cpp", None, NOT_COMPILED, ""),
    (Answers, "global-named-size.cpp --input samples/3.in", None, &["other_judges"], "on cafe-grader (C++17) and OTOG"),
    (Answers, "guarded-freopen.cpp --input samples/3.in", None, &["other_judges"], "ONLINE_JUDGE"),
    (Time,    "hangs-by-chance.cpp --time-limit 0.4 --jobs 1", None, &["unstable"], "time limit exceeded"),
    (Answers, "held-at-first.cpp --input samples/3.in", None, &[], ""),
    (Answers, "hello.cpp --subtask 1", None, &["constant_output"], "may be the wrong file"),
    (System,  "huge-local-array.cpp --subtask 1", None, &["stack_overflow"], "global"),
    (System,  "huge-untouched-array.cpp --input samples/3.in", None, &["other_judges"], "cafe-grader"),
    (Answers, "inherits-the-count.cpp --subtask 1", None, &["miscounts_k"], "starts from the wrong number"),
    (Answers, "helper-named-min.cpp --subtask 1", None, &["wrong_without_k"], "loops go in the wrong order"),
    (Answers, "k-in-loop.cpp", Some(0), &["misreads_input"], "Read K only once, after R on the first line. With that fixed, it would score 100."),
    (Answers, "k-is-loop-variable.cpp --subtask 1", None, &["miscounts_k"], "do not change with K"),
    (Answers, "k-minus-one.cpp --subtask 1", None, &["allows_k_minus_one"], "K - 1"),
    (Answers, "k-shadowed-by-loop.cpp --subtask 1", None, &["compiler_warning"], "Line 12 declares"),
    (Answers, "k-shadowed-in-main.cpp --subtask 1", None, &["compiler_warning", "never_joins"], "Line 19 declares"),
    (Answers, "longest-branch.cpp --subtask 1", None, &["too_low"], "right on each branch alone"),
    (Answers, "looks-100-ahead.cpp", Some(60), &["fails_when_large"], "only a long input reaches"),
    (Time,    "loops-too-slow.cpp --subtask 5 --time-limit 0.4", None, &["too_slow"], "30 such branches"),
    (Answers, "max-of-strings.py --subtask 2", None, &["too_low"], "does not keep the largest"),
    (Answers, "memo-by-first-dish.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    (Answers, "memo-by-length.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    (Answers, "memo-omits-count.cpp --subtask 1", None, &["ignores_k"], "its index leaves something out"),
    (Time,    "memo-on-whole-spike.cpp --subtask 5 --time-limit 0.5", None, &["exponential_time"], "too many different spikes"),
    (Time,    "memo-recursion.cpp --subtask 5 --time-limit 0.4", None, &["too_slow"], "a recursive call"),
    (Answers, "memset-bytes.c", Some(60), &["fails_when_large"], "only partly reset"),
    (Answers, "memset-short.cpp", Some(60), &["stale_state"], "right on each alone"),
    (Answers, "min-of-branches.cpp --subtask 1", None, &["constant_output"], "same number, 0"),
    (Answers, "missing-return.cpp --subtask 1", None, &["compiler_warning"], "a run confirms it"),
    (Answers, "n-as-ticket.rs --subtask 1", None, &["wrong_without_k"], "when the dishes are renamed"),
    (Time,    "n3k.c", Some(60), &["grows_with_k"], "at K = 30"),
    (System,  "no-ampersand.cpp --subtask 1", None, &["compiler_warning"], "Line 24 has a format"),
    (Answers, "name-in-docstring.py --subtask 1", None, &["wrong_without_k"], "loops go in the wrong order"),
    (Answers, "no-base-case.cpp --subtask 1", None, &["undefined_behaviour"], "the case that stops it is missing"),
    (Answers, "no-braces.cpp", Some(30), &["ignores_k", "compiler_warning"], "every K from 2"),
    (Time,    "no-memo.cpp --subtask 5 --time-limit 0.5", None, &["exponential_time"], "at N = 1"),
    (Answers, "no-rejoin.cpp --subtask 1", None, &["wrong_without_k"], "neighbours from the start"),
    (Answers, "no-separator.cpp", Some(0), &["prints_every_branch"], "would score 100."),
    (Answers, "no-tie-break-split.cpp", None, &["miscounts_k"], "a tie"),
    (Answers, "no-tie-break.cpp", Some(30), &["miscounts_k"], "a tie"),
    (Answers, "no-value.cpp --subtask 1", None, &["compiler_warning"], "a run confirms it"),
    (Answers, "old-pointers.c --input samples/3.in", None, &["other_judges"], "GCC 14"),
    (Answers, "one-minus.cpp", Some(0), &["miscounts_k", "wrong_without_k", "compiler_warning"], "do not change with K"),
    (Answers, "one-more-for-a-tie.cpp --subtask 1", None, &["too_high"], "right on each branch alone"),
    (Answers, "only-clang-refuses.cpp --input samples/3.in", None, &[], ""),
    (Answers, "or-for-and.c", Some(0), &["wrong_without_k"], "dishes that all differ"),
    (Answers, "other-extension.c++ --input samples/3.in", None, &[], ""),
    (System,  "plain-inline.c --input samples/3.in", None, &["undefined_behaviour"], "Line 13 uses an index"),
    (Time,    "prints-for-ever.cpp --input samples/3.in --time-limit 0.5", None, &["never_ends"], "Look for an endless loop"),
    (Answers, "prints-the-count.cpp --subtask 1", None, &["wrong_without_k"], "Its answer is too high."),
    (Answers, "prompt.cpp --subtask 1", None, &["extra_output"], "Enter R and K"),
    (Answers, "rarest-first.py --subtask 1", None, &["wrong_without_k"], "depends on the dishes' numbers"),
    (Answers, "returns-one.cpp", Some(0), &["exit_status"], "would score 100."),
    (Time,    "shared-counter.c", Some(0), &["too_low", "never_ends"], "the counter of another loop"),
    (Answers, "skips-last-branch.cpp --subtask 1", None, &["wrong_branch"], "skips the last"),
    (Answers, "slow-start.cpp --subtask 1", None, &["ignores_k"], "20 of 20"),
    (System,  "small-array.cpp", Some(60), &["undefined_behaviour"], "Line 7"),
    (Answers, "small-inf.cpp", Some(60), &["fails_when_large"], "stop at 100"),
    (Answers, "sometimes-wrong.cpp --subtask 1", None, &["unstable"], "same input"),
    (Answers, "stale-tickets.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    (Answers, "steady-work.cpp --input samples/3.in", None, &[], ""),
    (Answers, "swapped.cpp --subtask 1", None, &["misreads_input"], "R and K are swapped"),
    (Answers, "sync-scanf.cpp", Some(0), &["mixes_dishes"], "scanf after"),
    (Answers, "to-stderr.cpp --subtask 1", None, &["wrong_format"], "standard error"),
    (Answers, "twenty-branches.cpp", Some(60), &["undefined_behaviour"], "Line 4"),
    (Answers, "twice-k.cpp --subtask 1", None, &["miscounts_k"], "same dish"),
    (Answers, "two-mistakes-told-one.cpp", Some(0), &["ignores_k", "wrong_without_k"], "taken from the wrong cell"),
    (Answers, "unguarded-freopen.cpp --subtask 1", None, &["uses_files"], "output.txt"),
    (Answers, "unused-freopen.cpp --subtask 1", None, &["ignores_k"], "20 of 20"),
    (System,  "uses-cpp17.cpp --input samples/3.in", None, &["other_judges"], "on programming.in.th (C++14)."),
    (Answers, "uses-cpp20.cpp --input samples/3.in", None, &["other_judges"], "C++20"),
    (Answers, "vector-index.cpp --input samples/3.in", None, &["undefined_behaviour"], "uses an index"),
    (Answers, "vector-not-cleared.cpp --subtask 1", None, &["stale_state"], "right on each alone"),
    (Answers, "warnings-before-the-error.cpp", None, NOT_COMPILED, ""),
    (Answers, "whole-runs.cpp", Some(30), &["miscounts_k"], "every way to join"),
    (Answers, "without-braces.cpp --input samples/3.in", None, &[], ""),
    (Answers, "zero-per-branch.cpp --subtask 1", None, &["prints_every_branch", "constant_output"], "every branch"),
];

/// A program, and advice that would send its student to the wrong place.
const MISLEADING: &[(&str, &str)] = &[
    ("count-from-wrong-cell.cpp", "memo"),
    ("count-not-set.cpp", "Check where the loop"),
    ("forever.cpp", "calls itself"),
    // Windows sets the stack when it links, so no run there can rule this out.
    #[cfg(unix)]
    ("huge-local-array.cpp", "goes on too far"),
    ("looks-100-ahead.cpp", "memset"),
    ("loops-too-slow.cpp", "calls a function"),
    ("loops-too-slow.cpp", "solved many times"),
    ("no-braces.cpp", "start again"),
    ("no-tie-break.cpp", "memo"),
    ("one-minus.cpp", "comma"),
    ("or-for-and.c", "division"),
    ("prints-the-count.cpp", "better plan"),
    ("rarest-first.py", "Check the reading"),
];

#[test]
fn the_table_has_every_program() {
    for (name, _) in MISLEADING {
        assert!(Path::new(FOLDER).join(name).exists(), "{name}");
    }
    for path in files(FOLDER) {
        let name = path.file_name().unwrap().to_str().unwrap();
        let is_listed = PROGRAMS.iter().any(|row| row.1.split(' ').next() == Some(name));
        assert!(is_listed || name.ends_with(".h") || WITH_OWN_TESTS.contains(&name), "{name}");
    }
}

/// So the tests below see each documented name in a real report.
#[test]
fn the_programs_get_exactly_the_kinds_that_the_manual_lists() {
    let manual = read("docs/findings.md");
    let first_cells = manual.lines().filter_map(|line| line.strip_prefix("| `")?.split('|').next());
    let words = first_cells.flat_map(|cell| cell.split(['`', ',', ' ']));
    let documented: BTreeSet<_> = words.filter(|word| !word.is_empty()).collect();
    let rows = PROGRAMS.iter().filter(|row| row.3 != NOT_COMPILED);
    assert_eq!(documented, rows.flat_map(|row| row.3).copied().collect());
}

#[test]
#[ignore = "slow"]
fn each_program_over_the_time_limit_gets_its_findings() {
    check_programs(Time, 0, 1);
}

#[test]
#[ignore = "slow"]
fn each_program_that_depends_on_the_system_gets_its_findings() {
    check_programs(System, 0, 1);
}

#[test]
#[ignore = "slow"]
fn one_half_of_the_other_programs_get_their_findings() {
    check_programs(Answers, 0, 2);
}

#[test]
#[ignore = "slow"]
fn the_second_half_of_the_other_programs_get_their_findings() {
    check_programs(Answers, 1, 2);
}

/// Judges every `step`th program with this cause, and fails only at the end.
#[track_caller]
fn check_programs(cause: Cause, first: usize, step: usize) {
    let mut wrong = String::new();
    for &expected in PROGRAMS.iter().filter(|row| row.0 == cause).skip(first).step_by(step) {
        let name = expected.1;
        if !has_tool(compiler(name), name) {
            continue;
        }
        // A slow machine must change no verdict, so the limit is long unless the cause is time.
        let limit = if cause == Time { "" } else { "--time-limit 20" };
        let mut judge = Command::new(std::env::var_os("CARTE_OTHER").unwrap_or(CARTE.into()));
        let ran = judge
            .args(format!("judge {FOLDER}/{name} --format json {limit}").split_whitespace())
            .run();
        match serde_json::from_str(&ran.out) {
            Ok(report) if fits(&report, expected) => {}
            Ok(report) => {
                wrong += &format!("{expected:?}: {} {:#}\n", report["score"], report["findings"]);
            }
            Err(_) if expected.3 == NOT_COMPILED && ran.err.contains("does not compile") => {}
            Err(_) => wrong += &format!("{name}: {ran:?}\n"),
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

pub fn compiler(name_and_flags: &str) -> &'static str {
    let name = Path::new(name_and_flags.split(' ').next().unwrap());
    match name.extension().unwrap().to_str() {
        Some("py") => "python3",
        Some("rs") => "rustc",
        _ => "g++",
    }
}

fn fits(report: &Value, (_, name_and_flags, score, expected, words): Expected) -> bool {
    // Without CPU time, carte cannot say why a program is slow.
    let has_cpu_time = !report["groups"][0]["cpu_seconds"].is_null();
    if !has_cpu_time && matches!(expected, ["grows_with_k" | "exponential_time"]) {
        return kinds(report) == ["too_slow"];
    }
    let message = report["findings"][0]["message"].as_str().unwrap_or_default();
    let all_findings = report["findings"].to_string();
    let misleads = |&(name, words): &(&str, &str)| {
        name_and_flags.starts_with(name) && all_findings.contains(words)
    };
    kinds(report) == expected
        && !MISLEADING.iter().any(misleads)
        && score.is_none_or(|score| report["score"] == score)
        && message.contains(words)
}
