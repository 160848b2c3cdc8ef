//! An example of each rule in `docs/class.md`.

use super::tree::{Node, find, tree, write};
use crate::judge::class::Class;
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
        ("a.c a.c.o a.exe a.pdf b.exe", "a.c a.pdf? b.exe?", "a.c.o a.exe"),
        ("a.c.txt a.c.exe", "a.c.exe? a.c.txt", ""),
        // The only folder is the top too, so it is not one student's.
        ("room/a.c room/task.pdf", "room/a.c room/task.pdf?", ""),
    ]);
}

#[test]
fn only_a_small_folder_or_one_from_moodle_is_one_students() {
    check(&[
        ("s/a.c s/b.c s/x.pdf t/a.c", "s/a.c s/b.c t/a.c", "s/x.pdf"),
        ("s/a.c s/b.c s/c.c s/x.pdf t/a.c", "s/a.c s/b.c s/c.c s/x.pdf? t/a.c", ""),
        ("s/a.c s/x/y/1.in t/a.c", "s/a.c t/a.c", "s/x/y/1.in"),
        ("s/a.c s/x/1.in s/y/1.in t/a.c", "s/a.c s/x? s/y? t/a.c", ""),
        ("s/a.c s/x/y/1.in s/x/z/1.in t/a.c", "s/a.c s/x/y? s/x/z? t/a.c", ""),
        ("s/a.c s/x.pdf s/y/a.c t/a.c", "s/a.c s/x.pdf? s/y/a.c t/a.c", ""),
        ("s/a.c s/m_assignsubmission_/ t/a.c", "s/a.c s/m_assignsubmission_ t/a.c", ""),
        ("m_assignsubmission_/x/1.in m_assignsubmission_/y/", "m_assignsubmission_", ""),
    ]);
}

#[test]
fn a_folder_with_no_source_may_be_the_coachs_only_beside_loose_sources() {
    check(&[
        ("a.c tests/1.in", "a.c tests?", ""),
        ("a.c s/a.c tests/1.in", "a.c s/a.c tests", ""),
        ("s/ t/", "s t", ""),
        ("s/", "s", ""),
        ("a.c s.zip/x.pdf", "a.c s.zip", ""),
    ]);
}

#[test]
fn a_note_names_a_students_large_or_empty_folder_as_a_whole() {
    let tests = |count| (0..count).map(|n| format!("s/x/{n}.in")).collect::<Vec<_>>().join(" ");
    check(&[
        (&format!("s/a.c t/a.c {}", tests(10)), "s/a.c t/a.c", &tests(10)),
        (&format!("s/a.c t/a.c {}", tests(11)), "s/a.c t/a.c", "s/x"),
        ("s/a.c s/x/ t/a.c", "s/a.c t/a.c", "s/x"),
    ]);
}

#[test]
fn a_header_has_no_row_if_a_source_includes_it() {
    check(&[
        ("a.c lib/my.h other.h", "a.c other.h?", ""),
        ("a.c lib/my.h lib/.git/", "a.c lib?", ""),
        ("a.c lib/my.h lib/b.c", "a.c lib/b.c", ""),
    ]);
}

#[test]
fn what_a_tool_made_is_skipped_but_a_students_name_is_not() {
    check(&[
        ("a.c .b.c ._a.c Thumbs.db venv/a.py ~$a.docx", "a.c", ".b.c venv ~$a.docx"),
        ("a.c bin/Debug/a.c obj/a.o py/pyvenv.cfg py/lib/a.py", "a.c", "bin obj py"),
        ("bin/a.c s/Debug/a.c", "bin/a.c s/Debug/a.c", ""),
        // A student has made an environment in the folder that has their work.
        ("s/a.py s/conda-meta/ s/lib/b.py t/a.c", "s/a.py t/a.c", "s/conda-meta s/lib"),
        ("s/a.rar s/conda-meta/ t/a.c", "s/a.rar t/a.c", "s/conda-meta"),
    ]);
}

#[test]
fn zips_may_be_nested_four_deep() {
    let four = "1.zip/2.zip/3.zip/4.zip";
    let files = format!("s/{four}/a.c s/{four}/5.zip/a.c t/{four}/5.zip/a.c");
    check(&[(&files, &format!("s/{four}/5.zip s/{four}/a.c t/{four}/5.zip"), "")]);
}

/// The names of the rows as they are reported, and whether the class has passed.
fn judge(files: &str, named: &[&str]) -> (Vec<String>, bool) {
    let temporary = tempfile::tempdir().unwrap();
    write(temporary.path(), "class", &Node::Folder(tree(files)));
    let top = temporary.path().join("class");
    let options = Options {
        build: BuildOptions { compiler: Some("absent".into()), flags: Vec::new() },
        cpu: Duration::from_secs(1),
        memory_mib: 1,
        jobs: Some(3),
        scope: Scope::Inputs(Vec::new()),
        stress: None,
        shows_failures: false,
    };
    let runner = Runner::new().unwrap();
    let named: Vec<_> = named.iter().map(|name| top.join(name)).collect();
    let Ok(class) = Class::find(&runner, &named) else { panic!("no temporary folder") };
    let mut rows = Vec::new();
    let have_all_passed =
        class.judge(Judge::new(&runner, &options, &|_| {}), &|_| {}, |path, _| {
            rows.push(shown(path.strip_prefix(&top).unwrap()));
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
    let Ok(class) = Class::find(&runner, &paths) else { panic!("no temporary folder") };
    assert_eq!((class.entries.len(), class.sources()), (3, 2));
}
