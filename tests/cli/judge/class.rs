//! Several sources, or a folder.

use super::student::*;
use crate::support::*;
use serde_json::Value;

/// Four students in the folder `class`: one right, one wrong, one that does not compile and one
/// saved as text. `None` without gcc.
fn class() -> Option<Student> {
    let student = Student::new();
    for (name, author, body) in [
        ("class/a/deep/carte.c", "สมชาย ใจดี", "puts(\"7\");"),
        ("class/b/carte.c", "=1+1, \"x\"", "return 0;"),
        ("class/c/carte.c", "", "?"),
        ("class/ที่สี่/carte.c.txt", "D", ""),
        ("class/.git/carte.c", "", ""),
    ] {
        student.write(
            name,
            format!("/*\nAUTHOR: {author}\n*/\n#include <stdio.h>\nint main() {{ {body} }}\n"),
        );
    }
    student.write("class/notes.h", "");
    has_tool("gcc", "judging a class").then_some(student)
}

#[test]
fn each_source_is_a_row_with_the_report_that_it_gets_alone() {
    let Some(student) = class() else { return };
    let ran = student.judge("class --input 3.in");
    assert_eq!((ran.status, ran.err.matches("no sandbox").count()), (Some(1), 1), "{ran:?}");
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
    assert_says(&text["error"], "rename it");
    let alone = student.judge("class/b/carte.c --input 3.in").json();
    assert_eq!(
        (&wrong["report"]["findings"], kinds(&alone)),
        (&alone["findings"], vec!["wrong_without_k"])
    );
    assert_eq!(student.judge("class/a --input 3.in").status, Some(0));
}

#[test]
fn the_table_lines_up_under_thai_names_and_counts_the_mistakes() {
    let Some(student) = class() else { return };
    student.write("class/b/copy.c", read(student.path("class/b/carte.c")));
    let table = student.command("class/b class/c class/ที่สี่ absent.c --subtask 3").run().out;
    let expected = "\
source                author      1   2   3   4   5  score  first finding
absent.c                          -   -   -   -   -      -  cannot be read
class/b/carte.c       =1+1, \"x\"   -   -   0   -   -      -  wrong_without_k
class/b/copy.c        =1+1, \"x\"   -   -   0   -   -      -  wrong_without_k
class/c/carte.c                   -   -   -   -   -      -  does not compile
class/ที่สี่/carte.c.txt  D           -   -   -   -   -      -  cannot be judged

Students with each mistake, of 5:
    2  Wrong even where K cannot matter (wrong_without_k)
    1  Cannot be judged
    1  Cannot be read
    1  Does not compile
";
    assert_eq!(table.replace('\\', "/"), expected);
}

#[test]
fn excel_reads_the_csv_as_thai_text_and_no_formula() {
    let Some(student) = class() else { return };
    let csv = student.command("class/a class/b --format csv").run().out.replace('\\', "/");
    let expected = "\u{FEFF}source,author,subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,score,first finding\r\n\
                    class/a/deep/carte.c,สมชาย ใจดี,0,0,0,0,0,0,wrong_without_k\r\n\
                    class/b/carte.c,\"'=1+1, \"\"x\"\"\",0,0,0,0,0,0,wrong_without_k\r\n";
    assert_eq!(csv, expected);
}

#[test]
fn nothing_to_judge_and_options_for_one_source_are_refused() {
    let student = Student::new();
    student.judge(".").fails(2, "nothing to judge");
    student.judge("absent.c absent.cpp").fails(2, "nothing to judge");
    student.judge(". --save x.in").fails(2, "--save is for one source");
    student.command("--format csv -- x").run().fails(2, "--format csv");
}

#[cfg(target_os = "linux")]
#[test]
fn with_landlock_no_program_can_spoil_anothers_file() {
    let student = Student::new();
    let target = student.path("1.in");
    let code = format!(
        "#include <stdio.h>\n#include <unistd.h>\nint main() {{ const char* other = \"{}\";\n\
         if (!fopen(other, \"w\") && truncate(other, 0) && remove(other) && !fopen(\"../x\", \"w\")\n\
         && fopen(\"own\", \"w\") && fopen(\"/dev/null\", \"w\")) puts(\"7\"); }}",
        target.display()
    );
    student.write("class/a.c", code);
    if has_tool("gcc", "confining a class") {
        let ran = student.command("class --input 3.in").run();
        let is_confined =
            ran.status == Some(0) && std::fs::read(target).is_ok_and(|bytes| !bytes.is_empty());
        assert_eq!(is_confined, ran.err.contains("is confined to writing"), "{ran:?}");
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_keeps_the_rows_so_far() {
    use std::io::{BufRead, BufReader, Read};
    let Some(student) = class() else { return };
    student.write("class/z.c", "int main() { for (;;) {} }");
    let mut judge = student.command("class/c class/z.c --format json");
    let mut judge = judge.stdout(std::process::Stdio::piped()).spawn().unwrap();
    let (mut out, mut printed) = (BufReader::new(judge.stdout.take().unwrap()), String::new());
    while !printed.contains("\"source\"") {
        assert!(out.read_line(&mut printed).unwrap() > 0, "{printed}");
    }
    super::unix::signal("INT", judge.id());
    out.read_to_string(&mut printed).unwrap();
    assert_eq!(judge.wait().unwrap().code(), None);
    assert_eq!(
        serde_json::from_str::<Value>(&printed).unwrap()["solutions"].as_array().unwrap().len(),
        1
    );
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn a_class_large_enough_to_share_a_precompiled_header_gets_the_same_findings() {
    let student = Student::new();
    let programs = ["small-array", "global-named-size", "uses-cpp17", "missing-return"];
    for (index, name) in programs.iter().cycle().take(12).enumerate() {
        let source = read(format!("tests/data/programs/{name}.cpp"));
        student.write(
            &format!("{index:02}.cpp"),
            format!("#include <bits/stdc++.h>\n#include <bits/stdc++.h>\n{source}"),
        );
    }
    if has_tool("g++", "a large class") {
        let class = student.judge(".").json();
        let rows = class["solutions"].as_array().unwrap();
        for (index, row) in rows.iter().take(4).enumerate() {
            let alone = student.judge(&format!("{index:02}.cpp")).json();
            assert_eq!(kinds(&alone).len(), 1, "{row}");
            for row in rows.iter().skip(index).step_by(4) {
                assert_eq!(
                    (&row["report"]["score"], &row["report"]["findings"]),
                    (&alone["score"], &alone["findings"])
                );
            }
        }
    }
}
