//! Examples of what `docs/class-details.md` says about services and about other files.

use super::tree::{Node, check_students, find, find_named, tree, write};
use crate::judge::compile::BuildOptions;
use crate::judge::options::{Options, Scope};
use crate::judge::process::Runner;
use crate::judge::steps::Judge;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The files, the rows, and the names in the notes.
/// A row with `?` does not change the exit status.
type Example<'a> = (&'a str, &'a str, &'a str);

fn shown(path: &Path) -> String {
    path.display().to_string().replace('\\', "/")
}

#[track_caller]
fn check(examples: &[Example]) {
    let runner = Runner::new().unwrap();
    for &(files, rows, in_notes) in examples {
        let found = find(&runner, &tree(files), "class", None);
        let row = |row: &(PathBuf, _, bool)| shown(&row.0) + if row.2 { "?" } else { "" };
        let found_rows: Vec<_> = found.rows.iter().map(row).collect();
        let found_notes: Vec<_> = found.in_notes.iter().map(|path| shown(path)).collect();
        assert_eq!([found_rows.join(" "), found_notes.join(" ")], [rows, in_notes], "{files}");
    }
}

#[test]
fn a_loose_file_is_a_row_unless_it_was_built_from_a_source_beside_it() {
    check(&[
        ("a.c b.rar task.pdf", "a.c b.rar task.pdf?", ""),
        ("x.c x.c.o x.exe x.pdf a.exe b.exe", "b.exe? x.c x.pdf?", "a.exe x.c.o x.exe"),
        ("a.c b.cbp", "a.c b.cbp?", ""),
        ("a.c r/b.c=B r/c.c=C r/x.cbp", "a.c r/b.c r/c.c", "r/x.cbp"),
        ("a.c.txt a.c.exe", "a.c.txt a.c.exe?", ""),
        // The only folder is the top too, so it is not one student's.
        ("room/a.c room/task.pdf", "room/a.c room/task.pdf?", ""),
        ("room/a.c room/task.pdf tests/1.in", "room/a.c room/task.pdf?", "tests/1.in"),
    ]);
}

#[test]
fn test_data_and_a_readme_are_never_a_student() {
    check(&[
        ("a.c 1.in 1.out input.txt README.md", "a.c", "1.in 1.out input.txt README.md"),
        ("s/a.c t/a.c x/1.in Test+cases/1/a.txt", "s/a.c t/a.c", "Test cases/1/a.txt x/1.in"),
        ("a.c in.txt Output2.txt ink.txt", "a.c ink.txt?", "in.txt Output2.txt"),
        ("s/a.c t/a.c x.zip/1/1.in x.zip/2/1.in", "s/a.c t/a.c", "x.zip/1/1.in x.zip/2/1.in"),
        ("s/a.c t/tests/1.in u/README.md", "s/a.c t/tests u", ""),
        ("s/a.c tests/a.c", "s/a.c tests/a.c", ""),
    ]);
}

#[test]
fn moodle_and_canvas_go_by_the_id_within_one_download() {
    check_students(&[
        ("A_1_assignsubmission_file_a.c B_1_assignsubmission_file_b.c", "A: 2"),
        ("x/A_1_assignsubmission_file/a.c y/A_1_assignsubmission_file/a.c", "x/A: 1, y/A: 1"),
        ("A_1_assignsubmission_file/x/a.c A_1_assignsubmission_file/y/b.c", "A: 2"),
        ("a_1_900_a.c a_LATE_1_901_b.c a_2_902_a.c b_3_link.html", "a (1): 2, a (2): 1, b: 1"),
    ]);
}

#[test]
fn names_that_only_look_like_those_of_canvas_join_nobody() {
    let runner = Runner::new().unwrap();
    for files in [
        "m_5_12_a.c m_5_13_b.c m_6_12_c.c",
        "carte_5_6501_a.c carte_5_6502_b.c carte_6_6503_c.c",
        "Lab_5_6501_a.c Lab_5_6502_b.c Lab_6_6503_c.c",
        "lab_3_6501_a.c lab_3_6502_b.c lab_3_6503_c.c",
        "lab_3_6501_a.c lab_3_6502_b.c lab_4_6503_c.c",
        "m4_1_6501_a.c m4_1_6502_b.c m5_2_6503_c.c",
        "ม.4_1_6501_a.c ม.4_1_6502_b.c ม.5_2_6503_c.c",
        "ep_1_6501_a.c ep_1_6502_b.c sm_1_6503_c.c",
        "a_5_6501_carte.c b_5_6502_carte.c c_6_6503_carte.c",
    ] {
        assert_eq!(find(&runner, &tree(files), "class", None).students.len(), 3, "{files}");
    }
}

#[test]
fn a_name_in_google_forms_joins_nothing() {
    let files = ["a+-+A.c", "a+-+A(1).c", "b+-+B.png", "b+-+C.png"];
    let files = files.map(|file| format!("F+(File+responses)/Q+(File+responses)/{file}"));
    check_students(&[
        (&files.join(" "), "a - A: 1, a - A(1): 1, b - B: 1, b - C: 1"),
        (
            &format!("a.c {}", files[2..].join(" ").replace("F+(File+responses)/", "")),
            "a: 1, Q (File responses)/b - B: 1, Q (File responses)/b - C: 1",
        ),
    ]);
}

#[test]
fn a_line_from_teams_names_its_assignment_if_that_may_be_another_task() {
    let in_teams = |files: &str| {
        let path = |file| format!("Submitted+files/{file}");
        files.replace('@', "/Version+1/").split(' ').map(path).collect::<Vec<_>>().join(" ")
    };
    check_students(&[
        (&in_teams("s/4.+CARTE@a.c s/Lab@a.c t/Lab@a.c"), "s: 1, s/Lab: 1, t/Lab: 1"),
        (&in_teams("s/ร้านอาหารตามสั่ง@a.png t/Cartesian@a.c"), "s: 1, t/Cartesian: 1"),
        (&in_teams("s/x@a.c s/y@a.c t/y@a.c"), "s/x: 1, s/y: 1, t/y: 1"),
        // Only one assignment has sources.
        (&in_teams("s/x@a.c s/y@a.docx t/x@a.c t/z/"), "s: 1, t: 1"),
    ]);
}

#[test]
fn teams_needs_its_whole_layout() {
    check_students(&[
        ("Submitted+files/s/x/Version+1/a.c Submitted+files/s/x/Version+2/a.c", "s: 2"),
        ("Submitted+files/s/x/ Submitted+files/s/y/", "s: 1"),
        ("Submitted+files/room/s/a.c Submitted+files/room/t/a.c", "s/a: 1, t/a: 1"),
        ("1/s/Version+1/carte.c 1/s/Version+2/carte.c", "Version 1: 1, Version 2: 1"),
    ]);
}

#[test]
fn a_file_outside_the_layout_of_teams_does_not_split_the_versions_or_join_them() {
    let with = |file| {
        let files = ["s/x/Version+1/a.c", "s/x/Version+2/a.c", "t/x/Version+1/a.c", file];
        files.map(|file| format!("Submitted+files/{file}")).join(" ")
    };
    check_students(&[
        (&with("s/notes.pdf"), "s: 2, s/notes: 1, t: 1"),
        (&with("s/b.c"), "s: 2, s/b: 1, t: 1"),
        (&with("s/y/b.c"), "s: 2, s/y/b: 1, t: 1"),
    ]);
}

#[test]
fn a_student_has_a_row_for_each_source_or_else_one_row() {
    check(&[
        (
            "s/.git/ s/main.c s/x.pdf s/old.rar t/.git/ t/a.rar t/b.7z u/a.c",
            "s/main.c t/a.rar u/a.c",
            "s/old.rar s/x.pdf t/b.7z s/.git t/.git",
        ),
        ("a_1_900_a.c b_2_901_a.pdf b_2_902_a.png", "a_1_900_a.c b_2_901_a.pdf?", "b_2_902_a.png"),
    ]);
}

#[test]
fn a_folder_with_no_source_may_be_the_coachs_only_beside_loose_sources() {
    check(&[
        ("a.c slides/1.pdf", "a.c slides?", ""),
        ("a.c s/a.c slides/1.pdf", "a.c s/a.c slides", ""),
        ("s/ t/", "s t", ""),
        ("s/", "s", ""),
        ("a.c s.zip/x.pdf", "a.c s.zip", ""),
        ("a.c s_1_assignsubmission_file/", "a.c s_1_assignsubmission_file", ""),
    ]);
}

#[test]
fn a_systems_folders_are_ignored_and_earlier_results_are_skipped() {
    check(&[
        (
            "a.c $RECYCLE.BIN/S-1/b.c System+Volume+Information/x LOST.DIR/ .Trash-1000/b.c",
            "a.c",
            "",
        ),
        ("a.c old/grades.csv old/class.html old/reports/a.html", "a.c", "old"),
        ("a.c old/grades.csv old/grades.xlsx old/reports.zip/a.html", "a.c", "old"),
        ("a.c all/1/grades.csv all/1/reports/ all/2/class.html all/2/reports/", "a.c", "all"),
        // The names are not enough to skip a source.
        (
            "a.c s/grades.csv s/class.html s/src/main.c",
            "a.c s/src/main.c",
            "s/class.html s/grades.csv",
        ),
    ]);
}

#[test]
fn a_note_names_a_students_large_or_empty_folder_as_a_whole() {
    let tests = |count| (0..count).map(|n| format!("s/x/{n}.in")).collect::<Vec<_>>().join(" ");
    check(&[
        (&format!("s/a.c t/a.c {}", tests(10)), "s/a.c t/a.c", &tests(10)),
        (&format!("s/a.c t/a.c {}", tests(11)), "s/a.c t/a.c", "s/x"),
        ("s/main.c s/x/ t/a.c", "s/main.c t/a.c", "s/x"),
    ]);
}

#[test]
fn a_header_has_no_row_if_a_source_includes_it() {
    check(&[
        ("a.c lib/my.h other.h", "a.c other.h?", ""),
        ("a.c lib/my.h lib/.git/", "a.c lib?", ""),
        // This header is beside another student's source.
        ("a.c lib/my.h lib/b.c", "a.c lib/b.c lib/my.h?", ""),
    ]);
}

#[test]
fn what_a_tool_made_is_skipped_but_a_students_name_is_not() {
    check(&[
        ("a.c .b.c ._a.c Thumbs.db venv/a.py ~$a.docx", "a.c", ".b.c venv ~$a.docx"),
        ("a.c bin/Debug/a.c obj/a.o py/pyvenv.cfg py/lib/a.py", "a.c", "py bin obj"),
        ("bin/a.c s/Debug/a.c", "bin/a.c s/Debug/a.c", ""),
        // A student has made an environment in the folder that has their work.
        ("s/a.py s/conda-meta/ s/lib/b.py t/a.c", "s/a.py t/a.c", "s/conda-meta s/lib"),
        ("s/a.rar s/conda-meta/ t/a.c", "s/a.rar t/a.c", "s/conda-meta"),
    ]);
}

#[test]
fn zips_may_be_nested_four_deep() {
    let four = "1.zip/2.zip/3.zip/4.zip";
    let files = format!("s/{four}/a.c t/{four}/5.zip/a.c");
    check(&[(&files, &format!("s/{four}/a.c t/{four}/5.zip"), "")]);
}

/// The names of the rows as they are reported, and whether the class has passed.
fn judge(files: &str, named: &[&str]) -> (Vec<String>, bool) {
    let temporary = tempfile::tempdir().unwrap();
    write(temporary.path(), "class", &Node::Folder(tree(files)));
    let top = temporary.path().join("class");
    let options = Options {
        build: BuildOptions { compiler: Some("absent".into()), ..BuildOptions::default() },
        wants_confinement: false,
        cpu: Duration::from_secs(1),
        memory_mib: 1,
        jobs: Some(3),
        scope: Scope::Inputs(Vec::new()),
        stress: None,
        shows_failures: false,
        has_page: false,
    };
    let runner = Runner::new().unwrap();
    let named: Vec<_> = named.iter().map(|name| top.join(name)).collect();
    let class = find_named(&runner, &named).unwrap();
    let mut rows = Vec::new();
    let have_all_passed =
        class.judge(Judge::new(&runner, &options, &|_| {}), &|_| {}, |entry, _| {
            rows.push(shown(entry.path.shown.strip_prefix(&top).unwrap()));
            Ok(())
        });
    (rows, have_all_passed.unwrap())
}

#[test]
fn every_row_is_reported_once_and_in_order() {
    let (rows, _) = judge("s/p10.c s/p2.pdf s/p1.c s/p3.c เ", &["เ", "s/p3.c", "s", "s/../s"]);
    assert_eq!(rows, ["s/p1.c", "s/p2.pdf", "s/p3.c", "s/p10.c", "เ"]);
}

#[test]
fn a_class_fails_for_any_row_that_may_not_be_the_coachs_own() {
    assert!(judge("task.pdf", &[""]).1);
    assert!(!judge("task.pdf", &["task.pdf"]).1);
    assert!(!judge("a.c task.pdf", &[""]).1);
}

#[cfg(unix)]
#[test]
fn a_link_to_a_source_has_its_own_row_and_a_pipe_is_never_read() {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["a.c", "link.c", "pipe.c"].map(|name| folder.path().join(name));
    std::fs::write(&paths[0], "").unwrap();
    std::os::unix::fs::symlink("a.c", &paths[1]).unwrap();
    assert!(std::process::Command::new("mkfifo").arg(&paths[2]).status().unwrap().success());
    let runner = Runner::new().unwrap();
    let class = find_named(&runner, &paths).unwrap();
    assert_eq!((class.entries.len(), class.sources()), (3, 2));
}
