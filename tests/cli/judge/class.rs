//! Several sources, or a folder.

use super::student::*;
use crate::support::*;
use serde_json::Value;

/// Four students in the folder `class`: one right, one wrong, one that does not compile and one
/// right but saved as text. `None` without gcc.
fn class() -> Option<Student> {
    let student = Student::new();
    for (name, author, body) in [
        ("class/a/deep/carte.c", "สมชาย ใจดี", "puts(\"7\");"),
        ("class/b/carte.c", "=1+1, \"x\"", "return 0;"),
        ("class/c/carte.c", "", "?"),
        ("class/ที่สี่/carte.c.txt", "D", "puts(\"7\");"),
        ("class/.git/carte.c", "", ""),
    ] {
        student.write(
            name,
            format!("/*\nAUTHOR: {author}\n*/\n#include <stdio.h>\nint main() {{ {body} }}\n"),
        );
    }
    student.write("class/b/notes.h", "");
    has_tool("gcc", "judging a class").then_some(student)
}

#[test]
fn each_source_is_a_row_with_the_report_that_it_gets_alone() {
    let Some(student) = class() else { return };
    let ran = student.judge("class --input 3.in");
    assert_eq!((ran.status, ran.err.matches(" confined, so ").count()), (Some(1), 1), "{ran:?}");
    let json = ran.json();
    let [right, wrong, broken, text] = json["solutions"].as_array().unwrap().as_slice() else {
        panic!("{json:#}")
    };
    assert_eq!(right["source"].as_str().unwrap().replace('\\', "/"), "class/a/deep/carte.c");
    assert_eq!(
        (&right["author"], &right["error"], &broken["author"]),
        (&"สมชาย ใจดี".into(), &Value::Null, &Value::Null)
    );
    assert_eq!(
        (&right["report"]["verdict"], &broken["report"]),
        (&"accepted".into(), &Value::Null)
    );
    assert_says(&broken["error"], "carte.c:5:");
    assert_eq!(text["report"]["verdict"], "accepted");
    assert!(ran.err.contains("carte.c.txt: This file was judged as C,"), "{ran:?}");
    let alone = student.judge("class/b/carte.c --input 3.in").json();
    assert_eq!(
        (&wrong["report"]["findings"], kinds(&alone)),
        (&alone["findings"], vec!["wrong_format"])
    );
    assert_eq!([&right["student"], &wrong["student"], &text["student"]], ["a/deep", "b", "ที่สี่"]);
    let passed = student.command("class/a --input 3.in").run();
    assert!(passed.status == Some(0) && passed.out.ends_with("-  accepted\n"), "{passed:?}");
    let page = student.command("class/a --input 3.in --format html").run().out;
    assert!(page.contains("carte.c") && !page.contains("data-bytes="), "{page}");
}

#[test]
fn the_table_lines_up_under_thai_names_and_counts_each_student_once() {
    let Some(student) = class() else { return };
    student.write("class/b/copy.c", read(student.path("class/b/carte.c")));
    let table =
        student.command("class/b class/c class/ที่สี่ absent.c --subtask 3 --one-per-folder").run().out;
    let expected = "\
student   source                 1   2   3   4   5  score  first finding
absent    absent.c               -   -   -   -   -      -  cannot be read (@CAUSE)
class/b   class/b/carte.c        -   -   0   -   -      -  wrong_format (joined 2 sources that are in one folder; also sent copy.c: wrong answer)
class/c   class/c/carte.c        -   -   -   -   -      -  does not compile
class/ที่สี่  class/ที่สี่/carte.c.txt   -   -   0   -   -      -  constant_output (judged as C, though its name does not end in .c)

Mistakes of 4 students:
    1  Always prints the same number (constant_output)
    1  Cannot be read
    1  Does not compile
    1  Prints nothing (wrong_format)
";
    let cause = std::fs::metadata("absent.c").unwrap_err().to_string();
    assert_eq!(table.replace('\\', "/"), expected.replace("@CAUSE", &cause));
}

#[test]
fn a_line_warns_when_the_sources_of_one_student_name_different_authors() {
    let student = Student::new();
    for (name, author) in [("room/a.c", "A"), ("room/b.c", "B"), ("c/a.c", "C"), ("c/b.c", "C")] {
        student.write(&format!("class/{name}"), format!("// AUTHOR: {author}"));
    }
    let Ran { out: table, err, .. } =
        student.command("class --one-per-folder --compiler absent").run();
    assert!(err.contains("check that it is one student's: room\n"), "{err}");
    let lines = table.lines().skip(1).take(2);
    let warnings: Vec<_> = lines.map(|line| line.contains("name different authors")).collect();
    assert_eq!(warnings, [false, true], "{table}");
}

#[test]
fn the_csv_is_the_grade_book_and_excel_reads_it_as_thai_text_with_no_formula() {
    let Some(student) = class() else { return };
    let csv = student.command("class/a class/b class/c --format csv").run().out;
    let expected = "\u{FEFF}student,score,subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,\
        source,finding in Thai,finding in English,note,note in Thai,author,first finding\r\n\
        a/deep,0,0,0,0,0,0,a/deep/carte.c,พิมพ์ตัวเลขเดิมทุกครั้ง,Always prints the same number,,,สมชาย ใจดี,constant_output\r\n\
        b,0,0,0,0,0,0,b/carte.c,ไม่พิมพ์อะไรเลย,Prints nothing,,,\"'=1+1, \"\"x\"\"\",wrong_format\r\n\
        c,0,0,0,0,0,0,c/carte.c,คอมไพล์ไม่ผ่าน,Does not compile,,,,does not compile\r\n";
    assert_eq!(csv.replace('\\', "/"), expected);
    let one_input = cells(&student.command("class/a --input 3.in --format csv").run().out);
    assert_eq!([&one_input[1][1], &one_input[1][10]], ["", "accepted"]);
}

#[test]
fn nothing_to_judge_and_options_for_one_source_are_refused() {
    let student = Student::new();
    std::fs::create_dir(student.path("empty")).unwrap();
    student.judge("empty").fails(2, "nothing to judge");
    let page = student.command(". --format html").run();
    assert!(page.status == Some(2) && page.out.contains("There is nothing to judge"), "{page:?}");
    assert!(page.out.contains(">right.h</small>"), "{page:?}");
    student.judge("absent.c absent.cpp").fails(2, "nothing to judge");
    student.judge(". --save x.in").fails(2, "--save is for one source");
    student.command("--format csv -- x").run().fails(2, "--format csv");
}

#[test]
#[ignore = "slow"]
fn a_row_gives_the_score_after_a_fix_and_a_failure_with_no_finding_is_counted() {
    let Some(student) = Student::with(r#"int main() { std::printf("Answer: %d", answer()); }"#)
    else {
        return;
    };
    student.write("b.c", "int main() { return 3; }");
    let table = student.command("a.cpp b.c").run().out;
    assert!(table.contains("extra_output (would score 100)\n"), "{table}");
    assert!(table.contains("    1  Run-time error\n"), "{table}");
}

#[cfg(unix)]
#[test]
#[ignore = "slow"]
fn a_time_close_to_the_limit_is_named_alone_and_in_a_class() {
    let student = Student::new();
    let spins = |seconds| {
        format!(
            "#include <stdio.h>\n#include <time.h>\nint main() {{ while (clock() < {seconds} * CLOCKS_PER_SEC) {{}} puts(\"7\"); }}"
        )
    };
    for (name, seconds) in [("class/1.c", 0.1), ("class/2.c", 0.85), ("class/3.c", 1.1)] {
        student.write(name, spins(seconds));
    }
    if has_tool("gcc", "a close time") {
        let table = student.command("class --input 3.in --time-limit 1").run().out;
        let rows: Vec<_> = table
            .lines()
            .skip(1)
            .take(3)
            .map(|row| row.contains("close to the time limit"))
            .collect();
        assert_eq!(rows, [false, true, true], "{table}");
        let alone = student.command("class/2.c --input 3.in --time-limit 1").run();
        assert!(
            alone.status == Some(0) && alone.out.contains("close to the limit of 1 s"),
            "{alone:?}"
        );
    }
}

#[cfg(unix)]
#[test]
fn after_ctrl_c_the_sources_that_were_not_reached_are_rows() {
    use std::io::{BufRead, BufReader, Read};
    let Some(student) = class() else { return };
    for name in ["class/x.c", "class/y.c", "class/z.c"] {
        student.write(name, "int main() { for (;;) {} }");
    }
    let mut judge = student.command("class/c class/x.c class/y.c class/z.c --format csv");
    let mut judge = judge.stdout(std::process::Stdio::piped()).spawn().unwrap();
    let (mut out, mut printed) = (BufReader::new(judge.stdout.take().unwrap()), String::new());
    while !printed.contains("does not compile") {
        assert!(out.read_line(&mut printed).unwrap() > 0, "{printed}");
    }
    super::unix::signal("INT", judge.id());
    out.read_to_string(&mut printed).unwrap();
    assert_eq!(judge.wait().unwrap().code(), None);
    assert_eq!(printed.matches(",Not reached,").count(), 3, "{printed}");
}

#[cfg(unix)]
#[test]
#[ignore = "slow"]
fn ctrl_c_ends_a_report_that_is_blocked_on_a_pipe() {
    use std::io::Read;
    use std::os::unix::process::ExitStatusExt;
    let student = Student::new();
    // The page shows this file, and is then larger than a pipe can hold.
    student.write("class/a.c", format!("{}\n", "<".repeat(400)).repeat(400));
    for source in ["class", "class/a.c"] {
        let temporary = tempfile::tempdir().unwrap();
        let mut judge = student.command(&format!("{source} --format html --compiler absent"));
        judge.env("TMPDIR", temporary.path()).stdout(std::process::Stdio::piped());
        let mut judge = judge.spawn().unwrap();
        let mut out = judge.stdout.take().unwrap();
        out.read_exact(&mut [0]).unwrap();
        super::unix::signal("INT", judge.id());
        assert_eq!(judge.wait().unwrap().signal(), Some(2), "{source}");
        assert_eq!(std::fs::read_dir(&temporary).unwrap().count(), 0);
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn a_large_class_uses_a_precompiled_header_and_gets_the_same_findings() {
    let student = Student::new();
    let source = read("tests/data/programs/missing-return.cpp");
    for index in 0..4 {
        student.write(&format!("{index}.cpp"), format!("#include <bits/stdc++.h>\n{source}"));
        // These only make the class large enough.
        student.write(&format!("other-{index}.c"), "");
    }
    // Its warning needs a flag of its own in such a build. With "> 0", it fails the third sample.
    let no_braces = read("tests/data/programs/no-braces.cpp").replace("> capacity", "> 0");
    student.write("y.cpp", format!("#include <bits/stdc++.h>\n{no_braces}"));
    // With -H, GCC marks a precompiled header that it really uses with "!".
    let line = r#"case "$*" in *-isystem*"-o solution"*)
        g++ "$@" -H -fsyntax-only 2>&1 | grep -q '^! .*stdc++.h.gch' && set -- "$@" -DANSWER=7;; esac"#;
    super::unix::wrap_compiler(&student, line);
    student.write("z.cpp", "#include <bits/stdc++.h>\nint main() { std::cout << ANSWER; }");
    std::fs::rename(student.path("cc"), student.path("g++")).unwrap();
    if has_tool("g++", "a large class") {
        let class = student.command(". --input 3.in --compiler ./g++ --format json").run().json();
        let rows = class["solutions"].as_array().unwrap();
        let row = rows.iter().find(|row| row["source"] == "./3.cpp").unwrap();
        assert_eq!(rows.last().unwrap()["report"]["verdict"], "accepted", "{class}");
        let alone = student.judge("3.cpp --input 3.in").json();
        assert_eq!(kinds(&alone), ["compiler_warning"]);
        assert_eq!(row["report"]["findings"], alone["findings"]);

        let row = rows.iter().find(|row| row["source"] == "./y.cpp").unwrap();
        let alone = student.judge("y.cpp --input 3.in").json();
        assert!(alone["findings"].to_string().contains("misleading indentation"), "{alone}");
        assert_eq!(row["report"]["findings"], alone["findings"]);
    }
}
