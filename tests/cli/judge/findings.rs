//! Each kind of finding, and that none is false.

use super::student::*;
use crate::support::*;
use serde_json::Value;

/// A `main` that reads R and K, and does `each` with the tickets `t` of branch `b`.
fn per_branch(each: &str, after: &str) -> String {
    format!(
        "int main() {{ int r = number(), k = number(), best = 0; (void)k;\n\
         for (int b = 0; b < r; b++) {{ std::vector<int> t = tickets();\n\
         {each}\n}}\n{after} }}"
    )
}

const PRINT: &str = r#"std::printf("%d\n", best);"#;

/// Checks the kinds of all findings, and that their messages have these words between them.
#[track_caller]
fn check(args: &str, code: &str, expected: &[&str], words: &[&str]) -> Option<Value> {
    let report = report(args, code)?;
    assert_eq!(kinds(&report), expected, "{code}\n{report:#}");
    let messages = report["findings"].as_array().unwrap().iter().map(|f| f["message"].as_str());
    let messages: Option<String> = messages.collect();
    words.iter().for_each(|words| assert_says(&messages.clone().into(), words));
    Some(report)
}

#[test]
fn a_command_gets_findings_too() {
    let ran =
        carte("judge --format json --subtask 3 --time-limit 20 --").args([CARTE, "--each"]).run();
    assert_eq!(kinds(&ran.json()), ["prints_every_branch"]);
    assert_says(&ran.json()["findings"][0]["message"], "37 of 37");
    assert_eq!(ran.json()["findings"][0]["line"], Value::Null);
}

#[test]
fn undefined_behaviour_shows_the_students_line() {
    let code = "int seen[3];\nint main() { int right = answer();\nseen[right] = 1;\nreturn 1; }";
    let Some(student) = Student::with(code) else { return };
    student.write("three.in", "1 1 3 1 1 1");
    let text = student.command("a.cpp --input three.in").run().out;
    assert!(text.contains("- Line 4 uses an index outside"), "{text}");
    assert!(text.contains("\n    a.cpp:4: seen[right] = 1;\n"), "{text}");
}

#[test]
fn python_shows_its_last_frame_and_its_decimals() {
    let student = Student::new();
    student.write("one.in", "1 1 1 1");
    let counts_dishes = "def minutes(dishes):\n    return len(set(dishes)) / dishes[LAST].count(dishes[-1])\n\
                         def branch():\n    input()\n    return minutes(input().split())\n\
                         print(max(branch() for _ in range(int(input().split()[0]))))";
    if has_tool("python3", "Python's findings") {
        student.write("a.py", counts_dishes.replace("LAST", "99"));
        let text = student.command("a.py --input one.in").run().out;
        assert!(
            text.contains("- Line 2 stops with an error (\"IndexError")
                && text.contains("line 2, in minutes"),
            "{text}"
        );
        student.write("a.py", counts_dishes.replace("LAST", "-1"));
        let report = student.judge("a.py --input one.in").json();
        assert_eq!(kinds(&report), ["wrong_format"]);
    }
}

#[test]
fn a_chance_failure_is_no_counterexample() {
    // It fails the first time that it is run, and never again.
    let code = r#"
        #include <cstdlib>
        int main() {
            bool is_first = std::remove(FIRST) == 0;
            std::printf("%d\n", answer() + is_first);
        }"#;
    let first = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    let Some(student) = Student::with(&code.replace("FIRST", &format!("{first:?}"))) else {
        return;
    };
    let ran = student.command("a.cpp --input 3.in --save bad.in --unconfined").run();
    assert!(ran.out.contains("is unstable") && !ran.out.contains("Input:"), "{ran:?}");
    assert!(ran.status == Some(1) && !student.path("bad.in").exists(), "{ran:?}");
}

/// With real builds, so that the sanitizers have their say.
#[test]
#[ignore = "slow"]
fn no_finding_is_false_for_a_pair_of_mistakes() {
    const MISTAKES: [(&str, &[&str]); 8] = [
        ("TWENTY_BRANCHES", &["undefined_behaviour"]),
        ("SWAPPED", &["misreads_input"]),
        ("CHAR_DISH", &["misreads_input"]),
        // If it prints each branch, it prints nothing when there is only one.
        ("SKIPS_LAST", &["wrong_branch", "wrong_without_k", "wrong_format"]),
        ("STALE", &["stale_state"]),
        ("DEBUG_LINE", &["extra_output"]),
        ("NO_SEPARATOR", &["prints_every_branch", "extra_output"]),
        ("TWICE_K", &["miscounts_k"]),
    ];
    let mut random = oorandom::Rand32::new(16);
    if !has_tool("g++", "pairs of mistakes") {
        return;
    }
    for first in 0..8 {
        let pair = [first, (first + random.rand_range(1..8) as usize) % 8].map(|at| MISTAKES[at]);
        let is_on = |name| u8::from(pair.iter().any(|mistake| mistake.0 == name));
        let flags = MISTAKES.map(|(name, _)| format!("--flag=-D{name}={}", is_on(name)));
        let mut judge =
            carte("judge tests/data/programs/two-mistakes.cpp --format json --time-limit 20");
        let report = judge.args(flags).run().json();
        let is_true = |kind: &&str| pair.iter().any(|mistake| mistake.1.contains(kind));
        assert!(
            !kinds(&report).is_empty() && kinds(&report).iter().all(is_true),
            "{pair:?}: {report:#}"
        );
    }
}

#[test]
#[ignore = "slow"]
fn stale_state_is_found_behind_another_mistake() {
    let stale_memo = r#"
        int memo[401][401], dish[400];
        int solve(int l, int r) {
            if (l >= r) return 0;
            if (memo[l][r]) return memo[l][r];
            int best = 1 + solve(l + 1, r);
            for (int m = l + 1; m < r; m++)
                if (dish[m] == dish[l]) best = std::min(best, solve(l + 1, m) + solve(m, r));
            return memo[l][r] = best;
        }"#;
    let each = "std::copy(t.begin(), t.end(), dish); best = std::max(best, solve(0, t.size()));";
    let code = stale_memo.to_owned() + &per_branch(each, PRINT);
    check("", &code, &["ignores_k", "stale_state"], &[]);
}

#[cfg(unix)]
#[test]
#[ignore = "slow"]
fn extra_output_says_the_score_after_a_fix_and_the_mistake_behind_it() {
    let right = "best = std::max(best, minutes(t, k));";
    let labelled =
        per_branch(r#"std::printf("Case %d: %d\n", b + 1, minutes(t, k));"#, "(void)best;");
    check("--subtask 3", &labelled, &["prints_every_branch"], &["pass 37 of 37"]);
    let debugging = per_branch(&format!(r#"std::printf("n = %zu\n", t.size()); {right}"#), PRINT);
    check("--subtask 3", &debugging, &["extra_output"], &["pass 37 of 37"]);
    let timed = per_branch(right, &format!(r#"{PRINT} std::printf("took 0.%d s", r);"#));
    check("--subtask 3", &timed, &["extra_output"], &["pass 37 of 37"]);
    let all_and_largest =
        per_branch(&format!(r#"std::printf("%d\n", minutes(t, k)); {right}"#), PRINT);
    check("--subtask 3", &all_and_largest, &["extra_output"], &["pass 37 of 37"]);
    let last = per_branch("best = minutes(t, k);", r#"std::printf("\u200b%d", best);"#);
    check("--subtask 3", &last, &["extra_output", "wrong_branch"], &[r"\u{200b}"]);
    let one_more = per_branch(r#"std::printf("%d ", minutes(t, k + 1));"#, "(void)best;");
    check("", &one_more, &["prints_every_branch", "allows_k_plus_one"], &["score 30."]);
    let stale = "static std::vector<int> all; all.insert(all.end(), t.begin(), t.end());";
    let stale =
        per_branch(&format!(r#"{stale} std::printf("%d\n", minutes(all, k));"#), "(void)best;");
    check(
        "--subtask 3",
        &stale,
        &["prints_every_branch", "stale_state"],
        &["at the end.Something"],
    );
    let one_too_many = r#"int main() { std::printf("Answer: %d", answer() + 1); }"#;
    check("--subtask 3", one_too_many, &["extra_output", "wrong_without_k"], &[]);
    // Text in place of the answer is not around it.
    check(
        "--subtask 3",
        r#"int main() { std::puts("hello 1"); }"#,
        &["constant_output"],
        &["hello 1"],
    );
}

#[test]
#[ignore = "slow"]
fn files_are_found_by_supplying_them() {
    for (opening, words) in [
        (
            r#"std::freopen("data/โจทย์.inp", "r", stdin)"#,
            if cfg!(windows) { "calls to freopen" } else { "data/โจทย์.inp" },
        ),
        (
            r#"std::freopen("toi.in", "r", stdin) && std::freopen("toi.out", "w", stdout)"#,
            "toi.out",
        ),
        (r#"std::freopen("/home/student/My Work/in", "r", stdin)"#, "calls to freopen"),
    ] {
        let code = format!(r#"int main() {{ if ({opening}) std::printf("%d", answer()); }}"#);
        check("--input 3.in", &code, &["uses_files"], &[words]);
    }
    let hangs_without_it = r#"int main() {
        for (volatile bool is_open = std::freopen("toi.txt", "r", stdin); !is_open;) {}
        std::printf("%d", answer()); }"#;
    check("--input 3.in --time-limit 1.5", hangs_without_it, &["uses_files"], &["toi.txt"]);
    let keeps_a_log = r#"int main() { std::fprintf(std::fopen("log.txt", "w"), "%d", answer()); std::puts("0"); }"#;
    assert!(report("--input 3.in", keeps_a_log).is_none_or(|r| !kinds(&r).contains(&"uses_files")));
}

/// Under Wine, the stack fills the memory limit, so carte may kill the program during its crash.
/// If Wine is starting its debugger just then, that process never ends, and keeps the test's output open.
/// carte itself does end. `.ci/wine/run` avoids this hang, because it gives Wine no debugger.
#[test]
#[ignore = "slow"]
fn a_stack_overflow_is_told_from_other_crashes() {
    let endless = "int dive(int n) { volatile int v[8] = {n}; return n < 0 ? 0 : dive(n | 1) + v[0]; }\n\
                   int main() { return dive(answer()); }";
    let huge = "int main() { volatile int v[90000000]; v[0] = answer(); return v[0]; }";
    // Wine 8 ends a recursion that overflows as if it had ended well.
    let endless = if cfg!(windows) { huge } else { endless };
    let wild = "int main() { *(volatile int*)(long long)answer() = 1; }";
    let hungry =
        "int main() { for (;;) std::fill_n((volatile char*)new char[1 << 20], 1 << 20, 1); }";
    let asserts = "#include <cassert>\nint main() { assert(answer() < 0); }";
    let throws = "int main() { return tickets().at(99); }";
    let kinds_of: [(&str, &[&str]); 5] = [
        (endless, &["stack_overflow"]),
        (hungry, &["too_much_memory"]),
        (asserts, &["uncaught_error"]),
        (throws, &["uncaught_error"]),
        (wild, &[]),
    ];
    for (code, expected) in kinds_of {
        let Some(student) = Student::with(code) else { return };
        let from_source = student.judge("a.cpp --input 3.in --memory-limit 32").json();
        let mut as_command = student.command("--input 3.in --memory-limit 32 --format json --");
        let as_command = as_command.arg(student.compile("a")).run().json();
        // w64devkit's library says nothing of an exception, so only a second build can.
        let is_silent = cfg!(windows) && code == throws;
        assert_eq!(kinds(&as_command), if is_silent { &[] } else { expected }, "{code}");
        if code == wild {
            assert!(!kinds(&from_source).contains(&"stack_overflow"));
        } else {
            assert_eq!(kinds(&from_source), expected, "{code}");
        }
        if code == throws {
            assert_eq!(from_source["findings"][0]["line"], 2, "{from_source}");
            assert_says(&from_source["findings"][0]["message"], "range_check");
        }
    }
}

#[test]
#[ignore = "slow"]
fn checks_and_warnings_name_the_line_of_a_failing_program_only() {
    let past_the_end = "int main() { std::vector<int> v(answer());\nreturn 1 | v[v.size()]; }";
    let overflows = "int main() { volatile int far = 2147483647;\nreturn 1 | (far + answer()); }";
    for code in [past_the_end, overflows] {
        let Some(report) = check("--input 3.in", code, &["undefined_behaviour"], &[]) else {
            return;
        };
        assert_eq!(report["findings"][0]["line"], 3, "{report}");
    }
    let format = "int main() {\nanswer(); std::printf(\"%d\", 0.5, 0); std::puts(\"?\"); }";
    check(
        "--input 3.in",
        format,
        &["constant_output", "compiler_warning"],
        &["Line 3 has a format"],
    );
    let empty = "int main() { int right = answer();\nif (right < 0); right++;\nstd::printf(\"%d\", right); }";
    check(
        "--input 3.in",
        empty,
        &["wrong_without_k", "compiler_warning"],
        &["Line 3 has a ; straight after"],
    );
    // Unless it starts at 0, the value is almost certainly wrong.
    let unset = "__attribute__((noinline)) void dirty() { volatile int v[64]; for (auto& x : v) x = 77; }\n\
                 __attribute__((noinline)) int sum(int right) { volatile int v[1]; return v[0] + right; }\n\
                 int main() { int right = answer(); dirty(); std::printf(\"%d\", sum(right)); }";
    check("--input 3.in", unset, &["compiler_warning"], &["Line 3 may use a variable", "confirms"]);
    check("--input 3.in", &format!("int unused() {{}}\n{PRINTS_THE_ANSWER}"), &[], &[]);
}

#[test]
#[ignore = "slow"]
fn other_judges_are_named_only_where_they_would_fail_it() {
    let local = |code| {
        format!(
            "int main() {{\n#ifndef ONLINE_JUDGE\n{code}\n#endif\nstd::printf(\"%d\", answer()); }}"
        )
    };
    check("--input 3.in", &local(r#"std::fputs("debug", stderr);"#), &[], &[]);
    check("--input 3.in", &local(r#"std::puts("debug");"#), &["other_judges"], &["ONLINE_JUDGE"]);
    check("--input 3.in", &local("#include \"debug.h\""), &["other_judges"], &["does not compile"]);
    let guarded = format!("#ifdef _WIN32\n#include <windows.h>\n#endif\n{PRINTS_THE_ANSWER}");
    check("--input 3.in", &guarded, &[], &[]);
    if cfg!(unix) {
        // C++14 removed gets, and C++20 does not bring it back.
        let uses_gets = format!("void unused(char* text) {{ gets(text); }}\n{PRINTS_THE_ANSWER}");
        let flags = "--input 3.in --flag -std=c++11";
        check(flags, &uses_gets, &["other_judges"], &["The program would not compile on"]);
    }
    let padded = r#"int main() { std::printf("%3d \n\n", answer()); }"#;
    check("--input 3.in", padded, &["other_judges"], &["a space before", "cafe-grader and OTOG"]);
}

#[test]
fn the_failing_input_is_the_first_findings_example() {
    let each =
        "best = std::max(best, minutes(t, 999) + (t.size() > 2 && t[0] == t[2] && t[0] != t[1]));";
    let Some(student) = Student::with(&per_branch(each, PRINT)) else { return };
    let ran = student.command("a.cpp --save bad.in --format json").run();
    let report = ran.json();
    assert_eq!(kinds(&report), ["ignores_k", "wrong_without_k"]);
    let failure = &report["failure"];
    assert_eq!(failure["input"], read(student.path("bad.in")));
    let problem = carte::read(read(student.path("bad.in")).as_bytes()).unwrap().problem;
    let tickets = format!("{:?}", problem.branches().next().unwrap()).replace(',', "");
    let example = format!("K = {} and the tickets {tickets}", problem.capacity());
    assert_says(&report["findings"][0]["message"], &example);
    let groups = report["groups"].as_array().unwrap();
    let group = groups.iter().find(|group| group["name"] == failure["group"]).unwrap();
    assert_eq!((&group["failed_test"], &group["verdict"]), (&failure["test"], &report["verdict"]));
}
