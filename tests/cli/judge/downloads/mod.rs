//! A class in the forms that coaches receive it.
//!
//! Most tests here name a compiler that does not exist, so each source gets its row at once.

mod copies;
mod examples;
mod list;
mod results;
mod second_round;
mod untidy;
mod zips;

use super::student::*;
use crate::support::*;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const SOURCE: &[u8] = b"// AUTHOR: 06301234\n";
const CPP: &[u8] = b"#include <cstdio>\nint main() {}\n";
const NO_COMPILER: &str = "--compiler absent";
/// The error of a source that reached the compiler.
const JUDGED: &str = "cannot run absent";

fn judge(student: &Student, args: &str) -> Ran {
    student.judge(&format!("{args} {NO_COMPILER}"))
}

fn report(student: &Student, args: &str) -> String {
    student.command(&format!("{args} {NO_COMPILER}")).run().out
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let deflated =
        SimpleFileOptions::default().compression_method(zip::CompressionMethod::Deflated);
    for &(name, bytes) in files {
        match name.split_once(" -> ") {
            Some((link, target)) => zip.add_symlink(link, target, deflated).unwrap(),
            None => zip.start_file(name, deflated).map(|()| zip.write_all(bytes).unwrap()).unwrap(),
        }
    }
    zip.finish().unwrap().into_inner()
}

/// Checks each row's name, and words of its error.
#[track_caller]
fn assert_rows(ran: &Ran, expected: &[(impl AsRef<str>, &str)]) {
    let json = ran.json();
    let rows = json["solutions"].as_array().unwrap();
    let names: Vec<_> =
        rows.iter().map(|row| row["source"].as_str().unwrap().replace('\\', "/")).collect();
    assert_eq!(
        names,
        expected.iter().map(|(name, _)| name.as_ref()).collect::<Vec<_>>(),
        "{ran:?}"
    );
    for (row, (_, words)) in rows.iter().zip(expected) {
        assert_says(&row["error"], words);
    }
}

#[test]
fn every_student_from_moodle_has_a_row_in_a_folder_and_in_a_zip() {
    let own_zip = zip(&[("work/carte.c", SOURCE)]);
    let files: [(&str, &[u8]); 8] = [
        ("A_1_assignsubmission_file_/carte.c", SOURCE),
        ("A_1_assignsubmission_file_/notes.pdf", b""),
        ("B_2_assignsubmission_file_/carte.zip", &own_zip),
        ("C_3_assignsubmission_file_/carte.cbp", b""),
        ("C_3_assignsubmission_file_/bin/carte.exe", b""),
        ("D_4_assignsubmission_file_/carte.rar", b""),
        ("E_5_assignsubmission_onlinetext_/onlinetext.html", b""),
        ("grades.csv", b""),
    ];
    let student = Student::new();
    student.write("class.zip", zip(&files));
    files.iter().for_each(|(name, bytes)| student.write(&format!("class/{name}"), bytes));
    for class in ["class", "class.zip"] {
        let rows = [
            ("A_1_assignsubmission_file_/carte.c", JUDGED),
            ("B_2_assignsubmission_file_/carte.zip/work/carte.c", JUDGED),
            ("C_3_assignsubmission_file_", "carte.cbp, bin"),
            ("D_4_assignsubmission_file_/carte.rar", "extract it first"),
            ("E_5_assignsubmission_onlinetext_", "holds onlinetext.html"),
            ("grades.csv", "this is a spreadsheet"),
        ]
        .map(|(name, words)| (format!("{class}/{name}"), words));
        let ran = judge(&student, class);
        assert_rows(&ran, &rows);
        assert!(ran.err.contains("were not judged") && ran.err.contains("notes.pdf"), "{ran:?}");
        let page = report(&student, &format!("{class} --format html"));
        assert!(page.contains("not judged: A_1_") && page.contains("<span>A<small"), "{page}");
    }
}

#[test]
fn every_loose_file_is_a_row_that_says_what_it_is_in_every_format() {
    let files = [
        ("carte - p2", CPP, JUDGED),
        ("carte - p6.docx", b"PK", "a document"),
        ("carte - p7.ipynb", b"{}", "a Jupyter or Colab notebook"),
        ("carte - p8.exe", b"MZ", "a compiled program"),
        ("carte - p9", b"%PDF", "a PDF document"),
        ("carte.cpp - p5.txt", SOURCE, JUDGED),
        ("p1.cpp", SOURCE, JUDGED),
        ("p1.exe - p10", b"MZ", "a compiled program"),
        ("p3.cpp (1)", SOURCE, JUDGED),
        ("p4.ccp", CPP, JUDGED),
    ];
    let student = Student::new();
    for (name, bytes, _) in files {
        student.write(&format!("flat/work/{name}"), bytes);
    }
    student.write("flat/work/p1.exe", "MZ");
    let ran = judge(&student, "flat");
    assert_rows(&ran, &files.map(|(name, _, words)| (format!("flat/work/{name}"), words)));
    assert!(ran.err.contains("skipped 1 item that a compiler made"), "{ran:?}");
    for format in ["text", "csv", "html"] {
        let report = report(&student, &format!("flat --format {format}"));
        assert_eq!(report.matches("judged as C++, though").count(), 4, "{report}");
        for (.., kind) in files.iter().filter(|(.., words)| *words != JUDGED) {
            assert!(report.contains(kind), "{kind}: {report}");
        }
    }
}

#[test]
fn a_model_solution_takes_no_row_away() {
    for model in ["model/carte.c", "room1/model.c", "model.c"] {
        let student = Student::new();
        for name in
            ["room1/a/carte.c", "room1/a/tests/1.in", "room1/b/a.docx", "room2/d/a.pdf", model]
        {
            student.write(&format!("class/{name}"), SOURCE);
        }
        std::fs::create_dir(student.path("class/room1/c")).unwrap();
        let mut rows = [
            ("room1/a/carte.c", JUDGED),
            ("room1/b", "holds a.docx"),
            ("room1/c", "it is empty"),
            ("room2/d", "holds a.pdf"),
            (model, JUDGED),
        ]
        .map(|(name, words)| (format!("class/{name}"), words));
        rows.sort();
        assert_rows(&judge(&student, "class"), &rows);
    }
}

#[test]
#[ignore = "slow"]
fn a_coachs_own_files_do_not_change_the_exit_status_or_the_average() {
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    let source = std::fs::read(student.path("a.cpp")).unwrap();
    let header = std::fs::read(student.path("right.h")).unwrap();
    let mut files = vec![
        ("ห้อง/a.cpp", &*source),
        ("ห้อง/right.h", &header),
        ("ห้อง/task.pdf", b""),
        ("ห้อง/tests/1.in", b""),
    ];
    student.write("class.zip", zip(&files));
    let ran = student.command("class.zip --format html").run();
    assert!(ran.status == Some(0) && ran.out.contains("<b>100.0</b>"), "{ran:?}");
    assert!(ran.out.contains("<span>task<small") && !ran.out.contains("<span>right"), "{ran:?}");

    // A zip is a student's, so it fails if it has no source.
    let document = zip(&[("carte.docx", b"")]);
    files.push(("ห้อง/b.zip", &document));
    student.write("class.zip", zip(&files));
    assert_eq!(student.judge("class.zip --input 3.in").status, Some(1));
}

#[test]
fn what_tools_generate_is_skipped_with_a_note() {
    let student = Student::new();
    for name in [
        "carte.c",
        "my-python/pyvenv.cfg",
        "my-python/lib/pip.py",
        "cmake-build-debug/a.cpp",
        "build/CMakeFiles/CMakeCXXCompilerId.cpp",
        "bin/Debug/carte.exe",
        "obj/Debug/carte.o",
        "tempCodeRunnerFile.cpp",
        "__MACOSX/._carte.cpp",
    ] {
        student.write(&format!("class/a/{name}"), SOURCE);
    }
    let ran = judge(&student, "class");
    assert_rows(&ran, &[("class/a/carte.c", JUDGED)]);
    assert!(
        ran.err.contains("skipped 3 items that a compiler made") && !ran.err.contains("bin"),
        "{ran:?}"
    );
    for name in ["my-python", "cmake-build-debug", "tempCodeRunnerFile.cpp"] {
        assert!(ran.err.split_once("were skipped").unwrap().1.contains(name), "{ran:?}");
    }
}

#[test]
fn rows_come_once_in_the_order_that_people_count() {
    let student = Student::new();
    for name in ["one/10.c", "one/2.c", "one/1.c"] {
        student.write(name, SOURCE);
    }
    let rows = [("one/1.c", JUDGED), ("one/2.c", JUDGED), ("one/10.c", JUDGED)];
    assert_rows(&judge(&student, "./one/2.c one ./one"), &rows);
    let table = report(&student, "one");
    assert!(table.contains(" 1.c ") && !table.contains("one"), "{table}");
    assert!(report(&student, "one --format csv").contains(",'06301234,"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_linked_folder_is_judged_a_loop_ends_and_windows_874_names_are_thai() {
    use std::os::unix::{ffi::OsStrExt, fs::symlink};
    let student = Student::new();
    student.write("class/.elsewhere/carte.c", SOURCE);
    student.write("class/a/carte.c", SOURCE);
    symlink(".elsewhere", student.path("class").join(std::ffi::OsStr::from_bytes(b"\xE4\xB7\xC2")))
        .unwrap();
    symlink("..", student.path("class/a/up")).unwrap();
    let ran = student.command(&format!("class --format json {NO_COMPILER}")).run();
    assert_rows(&ran, &[("class/a/carte.c", JUDGED), ("class/ไทย/carte.c", JUDGED)]);
    assert!(ran.err.contains("class/a/up"), "{ran:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_huge_source_or_header_in_a_folder_stops_nobody_when_memory_is_short() {
    let student = Student::new();
    student.write("class/a.c", "#include \"huge.h\"");
    for name in ["class/huge.cpp", "class/huge.h"] {
        std::fs::File::create(student.path(name)).unwrap().set_len(600 << 20).unwrap();
    }
    let line =
        format!(r#"ulimit -v 1048576; "$0" judge class --unconfined --format json {NO_COMPILER}"#);
    let mut shell = std::process::Command::new("sh");
    let ran = shell.args(["-c", &line, CARTE]).current_dir(student.path("")).run();
    assert_rows(
        &ran,
        &[("class/a.c", JUDGED), ("class/huge.cpp", "limit of 16 MiB"), ("class/huge.h", "header")],
    );
}

#[test]
fn a_name_that_a_shell_has_changed_gets_the_reason() {
    let student = Student::new();
    student.write("room/a.c", SOURCE);
    assert_rows(&judge(&student, "room\""), &[("room/a.c", JUDGED)]);
    student.command("").arg("room\" --open").run().fails(2, "Remove the last \\");
    judge(&student, "*.py").fails(2, "no file matches");
}
