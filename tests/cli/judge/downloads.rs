//! A class in the forms that coaches receive it. No test here needs a compiler: each source ends
//! in `.c.txt`, which gives it a row that asks for a new name.

use super::student::*;
use crate::support::*;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const SOURCE: &[u8] = b"// AUTHOR: 06301234\n";
const JUDGED: &str = "rename it";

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

fn replaced(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    for start in 0..bytes.len() {
        if bytes[start..].starts_with(old) {
            bytes[start..start + new.len()].copy_from_slice(new);
        }
    }
    bytes
}

/// Changes a field of the first file in a zip's list of files.
fn with_field(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    let start = zip.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap() + offset;
    zip[start..start + value.len()].copy_from_slice(value);
    zip
}

/// Checks each row's name, and words of its error.
#[track_caller]
fn assert_rows(ran: &Ran, expected: &[(&str, &str)]) {
    let json = ran.json();
    let rows = json["solutions"].as_array().unwrap();
    let names: Vec<_> =
        rows.iter().map(|row| row["source"].as_str().unwrap().replace('\\', "/")).collect();
    assert_eq!(names, expected.iter().map(|(name, _)| *name).collect::<Vec<_>>(), "{ran:?}");
    for (row, (_, words)) in rows.iter().zip(expected) {
        assert_says(&row["error"], words);
    }
}

#[test]
fn every_student_from_moodle_has_a_row_in_a_folder_and_in_a_zip() {
    let own_zip = zip(&[("work/carte.c.txt", SOURCE)]);
    let files: [(&str, &[u8]); 7] = [
        ("A_1_assignsubmission_file_/carte.c.txt", SOURCE),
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
            ("A_1_assignsubmission_file_/carte.c.txt", JUDGED),
            ("B_2_assignsubmission_file_/carte.zip/work/carte.c.txt", JUDGED),
            ("C_3_assignsubmission_file_", "carte.cbp, bin"),
            ("D_4_assignsubmission_file_/carte.rar", "extract it first"),
            ("E_5_assignsubmission_onlinetext_", "holds onlinetext.html"),
        ]
        .map(|(name, words)| (format!("{class}/{name}"), words));
        let ran = student.judge(class);
        assert_rows(&ran, &rows.each_ref().map(|(name, words)| (&**name, *words)));
        assert!(ran.err.contains("were not judged") && ran.err.contains("grades.csv"), "{ran:?}");
        let page = student.command(&format!("{class} --format html")).run().out;
        assert!(page.contains("not judged: grades.csv") && page.contains("<span>A_1_"), "{page}");
    }
}

#[test]
fn a_folder_with_no_source_is_a_row_only_at_the_depth_of_the_students() {
    let student = Student::new();
    for name in ["a/carte.c.txt", "a/tests/1.in", "b/carte.docx", "model.c.txt"] {
        student.write(&format!("class/room/{name}"), SOURCE);
    }
    std::fs::create_dir(student.path("class/room/c")).unwrap();
    assert_rows(
        &student.judge("class"),
        &[
            ("class/room/a/carte.c.txt", JUDGED),
            ("class/room/b", "holds carte.docx"),
            ("class/room/c", "it is empty"),
            ("class/room/model.c.txt", JUDGED),
        ],
    );
}

#[test]
fn a_coachs_own_files_do_not_change_the_exit_status() {
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    let source = std::fs::read(student.path("a.cpp")).unwrap();
    let header = std::fs::read(student.path("right.h")).unwrap();
    let files = [("ห้อง/a.cpp", &*source), ("ห้อง/right.h", &header), ("ห้อง/task.pdf", b"")];
    student.write("class.zip", zip(&files));
    let ran = student.judge("class.zip --input 3.in");
    assert!(
        ran.status == Some(0) && ran.err.contains("task.pdf") && !ran.err.contains("right.h"),
        "{ran:?}"
    );
}

#[test]
fn what_tools_generate_is_skipped_with_a_note() {
    let student = Student::new();
    for name in [
        "carte.c.txt",
        "my-python/pyvenv.cfg",
        "my-python/lib/pip.py",
        "cmake-build-debug/a.cpp",
        "build/CMakeFiles/CMakeCXXCompilerId.cpp",
        "tempCodeRunnerFile.cpp",
        "__MACOSX/._carte.cpp",
    ] {
        student.write(&format!("class/a/{name}"), SOURCE);
    }
    let ran = student.judge("class");
    assert_rows(&ran, &[("class/a/carte.c.txt", JUDGED)]);
    for name in ["my-python", "cmake-build-debug", "CMakeFiles", "tempCodeRunnerFile.cpp"] {
        assert!(ran.err.split_once("were skipped").unwrap().1.contains(name), "{ran:?}");
    }
}

#[test]
fn rows_come_once_in_the_order_that_people_count() {
    let student = Student::new();
    for name in ["one/10.c.txt", "one/2.c.txt", "one/1.c.txt"] {
        student.write(name, SOURCE);
    }
    let rows = [("one/1.c.txt", JUDGED), ("one/2.c.txt", JUDGED), ("one/10.c.txt", JUDGED)];
    assert_rows(&student.judge("./one/2.c.txt one ./one"), &rows);
    let table = student.command("one").run().out;
    assert!(table.contains("\n1.c.txt ") && !table.contains("one"), "{table}");
    assert!(student.command("one --format csv").run().out.contains(",'06301234,"));
}

#[test]
fn a_bad_zip_from_a_student_is_a_row_and_stops_nobody() {
    let good = || zip(&[("carte.c.txt", SOURCE)]);
    let nested = (0..5).fold(good(), |inner, _| zip(&[("z.zip", &inner)]));
    let student = Student::new();
    for (name, bytes) in [
        ("1.zip", good()[..40].to_vec()),
        ("2.zip", with_field(good(), 8, &[1])),
        ("3.zip", with_field(good(), 24, &(300u32 << 20).to_le_bytes())),
        ("4.zip", with_field(good(), 24, &1u32.to_le_bytes())),
        ("5.zip", nested),
        ("6.zip", good()),
    ] {
        student.write(&format!("class/{name}"), bytes);
    }
    assert_rows(
        &student.judge("class"),
        &[
            ("class/1.zip", "is broken"),
            ("class/2.zip", "is encrypted"),
            ("class/3.zip", "limit of 256 MiB"),
            ("class/4.zip/carte.c.txt", "is broken"),
            ("class/5.zip/z.zip/z.zip/z.zip/z.zip", "nested too deeply"),
            ("class/6.zip/carte.c.txt", JUDGED),
        ],
    );
    student.judge("class/1.zip").fails(2, "1.zip: the zip is broken");
    student.write("class.7z", "");
    student.judge("class.7z").fails(2, "extract it first");
}

#[test]
fn a_zip_writes_only_in_the_temporary_folder_and_keeps_every_name() {
    let files = [
        ("../../../out.c.txt", SOURCE),
        ("link.c.txt -> ../secret.c", b""),
        ("XXX.c.txt", SOURCE),
        ("a\\same.rar", SOURCE),
        ("a/same.rar", SOURCE),
    ];
    let student = Student::new();
    // These bytes are "ไทย" in Windows-874.
    student.write("class.zip", replaced(zip(&files), b"XXX", b"\xE4\xB7\xC2"));
    let temporary = tempfile::tempdir().unwrap();
    let inner = temporary.path().join("a/b");
    std::fs::create_dir_all(&inner).unwrap();
    let mut judge = student.command("class.zip --format json");
    assert_rows(
        &judge.env("TMPDIR", &inner).env("TMP", &inner).run(),
        &[
            ("class.zip/../../../out.c.txt", "points outside"),
            ("class.zip/a/same (2).rar", "extract it first"),
            ("class.zip/a/same.rar", "extract it first"),
            ("class.zip/link.c.txt", "never followed"),
            ("class.zip/ไทย.c.txt", JUDGED),
        ],
    );
    assert_eq!(crate::support::files(&temporary), [] as [std::path::PathBuf; 0]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_linked_folder_is_judged_a_loop_ends_and_windows_874_names_are_thai() {
    use std::os::unix::{ffi::OsStrExt, fs::symlink};
    let student = Student::new();
    student.write("elsewhere/carte.c.txt", SOURCE);
    student.write("class/a/carte.c.txt", SOURCE);
    symlink(
        "../elsewhere",
        student.path("class").join(std::ffi::OsStr::from_bytes(b"\xE4\xB7\xC2")),
    )
    .unwrap();
    symlink("..", student.path("class/a/up")).unwrap();
    let ran = student.command("class --format json").run();
    assert_rows(&ran, &[("class/a/carte.c.txt", JUDGED), ("class/ไทย/carte.c.txt", JUDGED)]);
    assert!(ran.err.contains("class/a/up"), "{ran:?}");
}

#[test]
fn a_name_that_a_shell_has_changed_gets_the_reason() {
    let student = Student::new();
    student.write("room/a.c.txt", SOURCE);
    assert_rows(&student.judge("room\""), &[("room/a.c.txt", JUDGED)]);
    student.command("").arg("room\" --open").run().fails(2, "Remove the last \\");
    student.judge("*.py").fails(2, "no file matches");
}
