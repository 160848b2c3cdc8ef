//! Zips that are odd, broken or large, and the sources in a zip.

use super::*;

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

#[test]
fn a_bad_zip_from_a_student_is_a_row_and_stops_nobody() {
    let good = || zip(&[("carte.c", SOURCE)]);
    let nested = (0..5).fold(good(), |inner, _| zip(&[("z.zip", &inner)]));
    let student = Student::new();
    for (name, bytes) in [
        ("1.zip", good()[..40].to_vec()),
        ("2.zip", with_field(good(), 8, &[1])),
        ("3.zip", with_field(zip(&[("z.zip", b"")]), 24, &(300u32 << 20).to_le_bytes())),
        ("4.zip", with_field(good(), 24, &1u32.to_le_bytes())),
        ("5.zip", nested),
        ("6.zip", good()),
    ] {
        student.write(&format!("class/{name}"), bytes);
    }
    assert_rows(
        &judge(&student, "class"),
        &[
            ("class/1.zip", "is broken"),
            ("class/2.zip", "is encrypted"),
            ("class/3.zip", "limit of 256 MiB"),
            ("class/4.zip/carte.c", "is broken"),
            ("class/5.zip/z.zip/z.zip/z.zip/z.zip", "nested too deeply"),
            ("class/6.zip/carte.c", JUDGED),
        ],
    );
    let table = report(&student, "class");
    assert!(
        table.contains("too large (extracting it would exceed the limit of 256 MiB)"),
        "{table}"
    );
    assert!(!table.contains("is broken") && !table.contains("is encrypted"), "{table}");
    judge(&student, "class/1.zip").fails(2, "1.zip: the zip is broken");
    student.write("class.7z", "");
    judge(&student, "class.7z").fails(2, "extract it first");
}

#[test]
fn a_zip_writes_only_in_the_temporary_folder_and_keeps_every_name() {
    let files = [
        ("../../../out.c", SOURCE),
        ("link.c -> ../secret.c", b""),
        ("XXX.c", SOURCE),
        ("a\\same.c", SOURCE),
        ("a/same.c", SOURCE),
    ];
    let student = Student::new();
    // These bytes are "ไทย" in Windows-874.
    student.write("class.zip", replaced(zip(&files), b"XXX", b"\xE4\xB7\xC2"));
    let temporary = tempfile::tempdir().unwrap();
    let inner = temporary.path().join("a/b");
    std::fs::create_dir_all(&inner).unwrap();
    let mut judge = student.command(&format!("class.zip --format json {NO_COMPILER}"));
    assert_rows(
        &judge.env("TMPDIR", &inner).env("TMP", &inner).run(),
        &[
            ("class.zip/../../../out.c", "points outside"),
            ("class.zip/a/same (2).c", JUDGED),
            ("class.zip/a/same.c", JUDGED),
            ("class.zip/link.c", "never followed"),
            ("class.zip/ไทย.c", JUDGED),
        ],
    );
    assert_eq!(crate::support::files(&temporary), [] as [std::path::PathBuf; 0]);
}

#[test]
fn a_sound_zip_that_carte_cannot_read_is_not_called_broken() {
    let student = Student::new();
    // These are the numbers of Deflate64, BZip2 and LZMA.
    for method in [9, 12, 14] {
        student.write("class/a.zip", with_field(zip(&[("carte", CPP)]), 10, &[method]));
        let ran = judge(&student, "class");
        assert_rows(&ran, &[("class/a.zip/carte", "extract it first")]);
        assert!(!ran.out.contains("broken"), "{ran:?}");
    }
    // The last part of a split zip gives the numbers of its parts near its end.
    let mut last_part = zip(&[("carte", CPP)]);
    let end = last_part.len() - 22;
    (last_part[end + 4], last_part[end + 6]) = (1, 1);
    for bytes in [&last_part[..], b"Rar!\x1A\x07"] {
        student.write("a.zip", bytes);
        judge(&student, "a.zip").fails(2, "extract it first");
    }
}

#[test]
fn only_what_is_extracted_counts_against_the_limits() {
    let large = (260u32 << 20).to_le_bytes();
    let student = Student::new();
    for (student_zip, first) in [("1.zip", ".vs/carte/a.cpp"), ("2.zip", "video.mp4")] {
        let files = zip(&[(first, b""), ("carte.c", SOURCE)]);
        student.write(&format!("class/{student_zip}"), with_field(files, 24, &large));
    }
    let mut many = ZipWriter::new(Cursor::new(Vec::new()));
    for number in 0..20_001 {
        many.add_directory(format!("venv/{number}"), SimpleFileOptions::default()).unwrap();
    }
    student.write("class/3.zip", many.finish().unwrap().into_inner());
    assert_rows(
        &judge(&student, "class"),
        &[
            ("class/1.zip/carte.c", JUDGED),
            ("class/2.zip/carte.c", JUDGED),
            ("class/3.zip", "it holds venv"),
        ],
    );
}

#[test]
fn names_stay_as_the_students_wrote_them() {
    let long = format!("{}.c", "ก".repeat(100));
    let names = ["/", "Bank/a.c", "bank/a.c", "@@@/main.c", "@@@/%%%%.pdf", "###.c", &long];
    let mut class = zip(&names.map(|name| (name, if name == "/" { b"" } else { SOURCE })));
    // These are เจน, งานๆ and แนน in Windows-874. The first and the last are valid UTF-8 too.
    class = replaced(class, b"@@@/", b"\xE0\xA8\xB9/");
    class = replaced(class, b"%%%%.", b"\xA7\xD2\xB9\xE6.");
    class = replaced(class, b"###.", b"\xE1\xB9\xB9.");
    let student = Student::new();
    student.write("class.zip", class);
    let rows = ["Bank/a.c", "bank/a.c", &long, "เจน/main.c", "แนน.c"];
    let ran = judge(&student, "class.zip");
    assert_rows(&ran, &rows.map(|name| (format!("class.zip/{name}"), JUDGED)));
    assert!(ran.err.contains("งานๆ.pdf"), "{ran:?}");
}

#[test]
fn a_path_that_leads_into_a_zip_asks_for_the_zip_to_be_extracted() {
    let student = Student::new();
    student.write("class.zip", zip(&[("a/carte.c", SOURCE), ("b.zip", b"")]));
    for path in ["class.zip/a/carte.c", "class.zip/a", "class.zip/b.zip"] {
        judge(&student, path).fails(2, "extract class.zip first");
    }
}

#[test]
fn a_compile_error_in_a_zip_names_the_students_own_file_and_line() {
    if !has_tool("gcc", "a compile error in a zip") {
        return;
    }
    let files: [(&str, &[u8]); 2] = [
        ("เจน/carte.c", b"#include \"my.h\"\nint main() { return f(); }"),
        ("เจน/my.h", b"int f() {\nreturn 0\n}"),
    ];
    let student = Student::new();
    student.write("class.zip", zip(&files));
    let ran = student.judge("class.zip");
    assert_rows(&ran, &[("class.zip/เจน/carte.c", "Line 2 of my.h needs a ;")]);
    let error = ran.json()["solutions"][0]["error"].as_str().unwrap().replace('\\', "/");
    assert!(error.starts_with("class.zip/เจน/carte.c does not compile"), "{error}");
    assert!(error.contains("my.h:2:") && !error.contains("carte-"), "{error}");
}

#[test]
fn python_in_a_zip_finds_its_modules_and_its_errors_show_no_temporary_folder() {
    if !has_tool("python3", "Python in a zip") {
        return;
    }
    let files: [(&str, &[u8]); 4] = [
        ("a/carte.py", b"import seven"),
        ("a/seven.py", b"print(7)"),
        ("b/carte.py", b"\nif"),
        ("c/carte.py", b"\n\nprint([][0])"),
    ];
    let student = Student::new();
    student.write("class.zip", zip(&files));
    let rows = student.judge("class.zip --input 3.in --one-per-folder").json()["solutions"].take();
    assert_eq!(rows[0]["report"]["verdict"], "accepted", "{rows:#}");
    assert_says(&rows[2]["error"], "does not compile:\n  File \"carte.py\", line 2");
    let finding = &rows[3]["report"]["findings"][0];
    assert_eq!((&finding["kind"], &finding["line"]), (&"uncaught_error".into(), &3.into()));
}
