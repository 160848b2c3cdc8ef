//! The loop of edit and retry: `--input`, `--subtask`, `--save` and `--force`.

use super::student::*;
use crate::support::*;
use serde_json::{Value, json};

#[test]
fn inputs_are_judged_one_by_one_with_no_score() {
    let student = Student::new();
    student.write("ทดสอบ.csv", "Title\r\n1,2\r\n3\r\n1,2,1\r\n");
    let right = student.command("--input 1.in --input ทดสอบ.csv --").arg(CARTE).run();
    let names = right.out.lines().map(|line| line.split(' ').next().unwrap());
    assert_eq!(names.collect::<Vec<_>>(), ["1.in", "ทดสอบ.csv", "", "Slowest"], "{right:?}");
    assert_eq!(right.status, Some(0));

    let mut each = student.command("--input 1.in --input ทดสอบ.csv --format json --");
    let report = each.args([CARTE, "--each"]).run().json();
    let verdicts = [0, 1].map(|input| report["groups"][input]["verdict"].clone());
    assert_eq!(
        (verdicts, &report["score"]),
        (["wrong_answer", "accepted"].map(Value::from), &Value::Null)
    );
}

#[test]
fn a_bad_input_is_refused_and_a_large_one_is_noted() {
    let student = Student::new();
    student.write("short.in", "1 2\n3\n1 2\n");
    student.command("--input short.in --").arg(CARTE).run().fails(2, "short.in: line 3");
    student.command("--input absent.in --").arg(CARTE).run().fails(2, "absent.in: cannot read");
    student.command("--input 1.in --subtask 1 --").arg(CARTE).run().fails(2, "--subtask");

    student.write("large.in", "2 18446744073709551615 0 2 70 70");
    let ran = student.command("--format json --input large.in --").args([CARTE, "--each"]).run();
    assert!(ran.err.contains("large.in is outside the contest's limits"), "{ran:?}");
    assert_eq!((&ran.json()["failure"]["shrunk"], kinds(&ran.json())), (&json!(false), vec![]));
}

#[test]
fn one_subtask_has_its_points_but_no_score() {
    let text = Student::new().command("--subtask 3 --").arg(CARTE).run().out;
    assert!(text.starts_with("subtask 3  accepted  20/20") && !text.contains("/100"), "{text}");
    assert!(text.contains("Slowest test: ") && text.contains("(subtask 3, test 0"), "{text}");
}

#[test]
fn only_force_overwrites_and_never_the_solution() {
    let student = Student::new();
    let judge = |flags: &str| {
        student.command(&format!("--input 1.in {flags} --")).args([CARTE, "--each"]).run()
    };
    judge("--save 1.in").fails(2, "add --force");
    judge("--force").fails(2, "--save");
    assert_eq!(read(student.path("1.in")), read("samples/1.in"));
    student.write("1.in", "2 1 1 1 1 1");
    let report = judge("--save 1.in --force --format json").json();
    assert_eq!(report["failure"]["input"], read(student.path("1.in")));

    student.write("a.cpp", "mine");
    student.command("a.cpp --save ./a.cpp --force").run().fails(2, "the solution itself");
    assert_eq!(read(student.path("a.cpp")), "mine");

    student.write("a.cpp", "#include \"right.h\"\n#include \"table\"\n#include <far.txt>");
    student.write("a.py", "import helper");
    std::fs::hard_link(student.path("right.h"), student.path("link.in")).unwrap();
    for (source, part) in [
        ("a.cpp", "right.h"),
        ("a.cpp", "link.in"),
        ("a.cpp", "table"),
        ("a.cpp --flag -Ilib", "lib/far.txt"),
        ("a.py", "helper.py"),
    ] {
        student.write(part, "mine");
        student
            .command(&format!("{source} --save {part} --force"))
            .run()
            .fails(2, "one of its files");
        assert_eq!(read(student.path(part)), "mine");
    }
    // Its name is only a part of the word "include".
    student.write("in", "old");
    student.command("a.cpp --save in --force").run().fails_with_notes(
        2,
        if has_tool("g++", "a compile error") { "does not compile" } else { "cannot run" },
    );
}
