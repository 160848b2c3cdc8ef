//! A build that fails because of the computer gives no score. One that fails by itself gives 0.

use super::student::*;
use super::unix::wrap_compiler;
use crate::support::*;

/// Each of these is right in C++17. The function `right_after` makes a whole program of it.
const NEEDS_CPP17: [&str; 4] = [
    "int f(int (&pair)[2]) { auto [a, b] = pair; return a + b; }\n",
    "#include <numeric>\nint f() { return std::gcd(4, 6); }\n",
    "#include <string_view>\n",
    "#include <optional>\n",
];

/// The rest of a script around g++, for a compiler that has only C++14 and its headers.
const ONLY_CPP14: &str = r#"
    for word; do case "$word" in solution.cpp)
        header=$(grep -o -e '<optional>' -e '<string_view>' "$word" | tr -d '<>');; esac; done
    if [ "$header" ]; then echo "solution.cpp:1:10: fatal error: $header: No such file" >&2; exit 1; fi
    for word; do shift; set -- "$@" "$(echo "$word" | sed 's/++[12][7-9a-z0]$/++14/')"; done
    set -- -pedantic-errors "$@""#;
const REFUSES_THE_FLAG: &str = r#"case "$*" in *++17*)
    echo "g++: error: unrecognized command line option '-std=gnu++17'" >&2; exit 1;; esac"#;

pub fn right_after(start: &str) -> String {
    format!("{start}{}", read("solutions/accepted/carte.cpp"))
}

/// A class whose students are called 1, 2, 3 and so on. It is `None` without g++.
pub fn class(sources: &[String]) -> Option<Student> {
    let coach = Student::with("")?;
    for (number, source) in (1..).zip(sources) {
        coach.write(&format!("class/{number}.cpp"), source);
    }
    Some(coach)
}

/// The score and the note of each line in the grade book.
pub fn grades(coach: &Student) -> (Vec<String>, Vec<String>) {
    let lines = cells(&read(coach.path("out/grades.csv")));
    lines[1..].iter().map(|line| (line[1].clone(), line[10].clone())).unzip()
}

#[test]
#[ignore = "slow"]
fn a_compiler_with_no_cpp17_gives_0_only_for_a_confirmed_mistake() {
    let mut sources = NEEDS_CPP17.map(right_after).to_vec();
    sources.extend(["int main() { return 0 }".into(), "int main() { {".into(), right_after("")]);
    // GCC 4.9 refuses the flag for C++17. GCC 6 accepts the flag, but not the code.
    for flag in [REFUSES_THE_FLAG, ""] {
        let Some(coach) = class(&sources) else { return };
        wrap_compiler(&coach, &format!("{flag}{ONLY_CPP14}"));
        let ran = coach.command("class --compiler ./cc --results out").run();
        let (scores, notes) = grades(&coach);
        assert_eq!(scores, ["", "", "", "", "0", "0", "100"], "{ran:?}");
        for note in &notes[..4] {
            assert!(note.contains("too old") && note.contains("newer compiler"), "{note}");
        }

        let told = "could not judge 4 sources";
        assert_eq!(ran.err.matches(told).count(), 1, "{ran:?}");
        let page = read(coach.path("out/class.html"));
        assert!(page.matches(told).count() == 1 && page.contains("<b>33.3</b>"), "{page}");
        let report = read(coach.path("out/reports/3.html"));
        assert!(report.contains("may be right") && report.contains("Ask your coach"), "{report}");
        assert!(!report.contains("--score: 0") && !report.contains("Remove that line"), "{report}");

        assert!(read(coach.path("out/reports/2.html")).contains("which is not declared there"));

        let alone = coach.command("class/1.cpp --compiler ./cc").run();
        alone.fails_with_notes(2, "too old for C++17, so an error may come from the compiler");
    }
}

#[test]
#[ignore = "slow"]
fn clang_gives_0_only_for_what_gcc_refuses_too() {
    let sources = [
        right_after("int f(int n) { int a[n + 1] = {0}; return a[n]; }\n"),
        right_after("").replace("int main", "main"),
        "int main() { return 0 }".into(),
        "int main() { return ans; }".into(),
    ];
    let Some(coach) = class(&sources).filter(|_| has_tool("clang++", "Clang's errors")) else {
        return;
    };
    let ran = coach.command("class --compiler clang++ --results out").run();
    let (scores, notes) = grades(&coach);
    assert_eq!(scores, ["", "", "0", "0"], "{ran:?}");
    assert!(notes[..2].iter().all(|note| note.contains("judge again with GCC")), "{notes:?}");
    assert_eq!(ran.err.matches("could not judge 2 sources").count(), 1, "{ran:?}");
    assert!(read(coach.path("out/reports/1.html")).contains("may be right"));
}

#[test]
#[ignore = "slow"]
fn a_newer_gcc_whose_library_does_not_compile_gives_no_score() {
    // This stands in for GCC 14.2, which says this after `#pragma GCC target`.
    let refuses = r#"grep -qs pragma solution.cpp && case "$*" in *solution.cpp*)
        echo "allocator.h:182:7: error: inlining failed in call to 'always_inline' '~allocator()': \
target specific option mismatch" >&2; exit 1;; esac
        case "$*" in -E*) set -- -U__GNUC__ -D__GNUC__=14 "$@";; esac"#;
    let Some(coach) = class(&["#pragma GCC target(\"avx2\")".into(), "int main() { a }".into()])
    else {
        return;
    };
    wrap_compiler(&coach, refuses);
    let ran = coach.command("class --compiler ./cc --results out").run();
    let (scores, notes) = grades(&coach);
    assert!(scores == ["", "0"] && notes[0].contains("judge again with GCC 12"), "{ran:?}");
}

#[test]
fn a_compiler_that_builds_nothing_gives_no_score_in_any_language() {
    for (name, line) in [
        ("a.c", "echo 'the true cause' >&2; exit 1"),
        ("a.c", "echo 'solution.c:1:1: fatal error: the true cause' >&2; exit 1"),
        (
            "a.c",
            "echo 'solution.c:1:1: fatal error: stdio.h: No such file, the true cause' >&2; exit 1",
        ),
        ("a.cpp", "echo 'g++: error: the true cause' >&2; exit 1"),
        ("a.rs", "echo 'error: the true cause' >&2; exit 1"),
        ("a.py", "echo 'the true cause' >&2; kill -KILL $$"),
    ] {
        let coach = Student::new();
        coach.write(&format!("class/{name}"), "#include <stdio.h>\nint main() { return 0; }");
        wrap_compiler(&coach, line);
        let ran = coach.command("class --compiler ./cc --results out").run();
        let (scores, notes) = grades(&coach);
        assert!(scores == [""] && notes[0].contains("the true cause"), "{line}: {ran:?}");
        assert!(ran.err.contains("fails even on a right test program"), "{ran:?}");
    }
}

#[test]
#[ignore = "slow"]
fn a_compiler_that_stops_on_only_one_source_gives_0() {
    let Some(coach) = class(&["// too much\nint main() {}".into()]) else { return };
    wrap_compiler(&coach, "grep -qs 'too much' solution.cpp && exit 1");
    let ran = coach.command("class --compiler ./cc --results out").run();
    let (scores, notes) = grades(&coach);
    assert!(scores == ["0"] && notes[0].contains("can build a right"), "{ran:?}");
}

#[test]
fn a_library_that_lacks_one_of_its_own_files_gives_no_score() {
    let sources = ["#include <stdio.h>\nint main() {}", "#include \"absent.h\"\nint main() { a }"];
    let Some(coach) = class(&sources.map(String::from)) else { return };
    coach.write("library/stdio.h", "#include <bits/lost.h>");
    let library = coach.path("library").display().to_string();
    wrap_compiler(&coach, &format!(r#"set -- -isystem '{library}' "$@""#));
    let ran = coach.command("class --compiler ./cc --results out").run();
    let (scores, notes) = grades(&coach);
    assert!(scores == ["", "0"] && notes[0].contains("bits/lost.h"), "{ran:?}");
}

#[test]
#[ignore = "slow"]
fn a_build_that_fails_only_once_is_tried_again() {
    // The second source is right, but only as C++14.
    for (start, failing) in [
        ("", "*gnu++17*"),
        (
            "#include <vector>\nusing namespace std;\nint size; int f() { return size; }\n",
            "*gnu++14*",
        ),
    ] {
        let Some(student) = Student::with("") else { return };
        student.write("a.cpp", right_after(start));
        let mark = student.path("failed").display().to_string();
        let once = format!(r#"case "$*" in {failing}) mkdir '{mark}' 2>&- && exit 1;; esac"#);
        wrap_compiler(&student, &once);
        let ran = student.command("a.cpp --input 3.in --compiler ./cc --jobs 1 --unconfined").run();
        assert!(ran.status == Some(0) && student.path("failed").exists(), "{ran:?}");
    }
}

#[test]
fn a_source_cannot_blame_the_computer_by_its_words() {
    let sources = ["#error virtual memory exhausted", "#include \"No space left on device\""];
    let Some(coach) = class(&sources.map(String::from)) else { return };
    let ran = coach.command("class --results out").run();
    assert!(grades(&coach).0 == ["0", "0"] && !ran.err.contains("computer"), "{ran:?}");
}

#[test]
#[ignore = "slow"]
fn a_source_that_was_not_judged_leaves_the_students_score_empty_unless_it_is_a_tool() {
    let Some(coach) = Student::with("") else { return };
    let scores_30 = read("solutions/wrong_answer/ignores_k.cpp");
    for (name, source) in [
        ("1/carte.cpp", &*scores_30),
        ("1/new.cpp", &right_after(NEEDS_CPP17[0])),
        ("2/carte.cpp", &scores_30),
        ("2/gen.py", "print(1)"),
        ("3/carte.py", "print(1)"),
        ("3/old.cpp", "int main() { return 0 }"),
    ] {
        coach.write(&format!("class/{name}"), source);
    }
    // This is no Python at all.
    wrap_compiler(&coach, ONLY_CPP14);
    let ran = coach.command("class --one-per-folder --compiler ./cc --results out").run();
    let (scores, notes) = grades(&coach);
    assert_eq!(scores, ["", "30", ""], "{ran:?}");
    assert!(notes[0].contains("also sent carte.cpp: 30 points"), "{notes:?}");
}
