//! An example of each part of the rule for plain folders in `docs/class.md`.

use super::tree::{check_students, find, find_by, tree};
use crate::class::Rule;
use crate::judge::process::Runner;

/// `folder/1.c` and so on.
fn sources(folder: &str, count: usize) -> String {
    (1..=count).map(|number| format!("{folder}/{number}.c")).collect::<Vec<_>>().join(" ")
}

/// The lines of those sources, with this start.
fn lines(start: &str, count: usize) -> String {
    (1..=count).map(|number| format!("{start}{number}: 1")).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_folder_with_one_source_is_one_students() {
    check_students(&[
        ("a.c s/a.c=A s/x.pdf", "a: 1, s: 1"),
        ("a.c s/a.c s/x/y/1.png s/tests/1.in", "a: 1, s: 1"),
        ("a.c s/b.pdf s/y/a.c", "a: 1, s: 1"),
        ("s.zip/x/y/a.c t/README.md t/src/a.c t/tests/1.in", "s: 1, t: 1"),
    ]);
}

#[test]
fn a_repository_or_a_small_project_below_the_top_is_one_students() {
    check_students(&[
        ("s/.git/ s/a.c=A s/b.c=B s/x/c.c s/y/d.c t.c", "s: 4, t: 1"),
        (&format!("s/shot.png s/x/.git/ {} t.c", sources("s/x", 9)), "s: 9, t: 1"),
        ("s/x/a.sln s/x/a/a.c s/x/b/b.c t.c", "s: 2, t: 1"),
        ("s/a.sln s/a/a.c s/a/b.c t.c", "s: 2, t: 1"),
        ("s/a.cbp s/a.c=A s/b.c=B t.c", "A: 1, B: 1, t: 1"),
        (&format!("s/a.cbp {} t/a.c u/a.c", sources("s", 6)), &(lines("s/", 6) + ", t: 1, u: 1")),
        (".git/ a.c b.c", "a: 1, b: 1"),
        ("class/.git/ class/a.c class/b.c", "a: 1, b: 1"),
        ("r/.git/ r/a/.git/ r/a/a.c r/b/.git/ r/b/a.c t/a.c", "r/a: 1, r/b: 1, t: 1"),
        ("r/x.cbp r/a/.git/ r/a/a.c r/b/.git/ r/b/a.c t/a.c", "r/a: 1, r/b: 1, t: 1"),
        ("r/.git/ r/A_1_assignsubmission_file/a.c r/b.c t/a.c", "A: 1, r/b: 1, t: 1"),
    ]);
}

#[test]
fn another_small_folder_is_one_students_only_if_most_students_have_a_folder() {
    check_students(&[
        ("s/a.c s/b.c t/a.c u/a.c", "s: 2, t: 1, u: 1"),
        ("s/a.c s/old/a.c s/old/b.c s/x.png t/a.c u/a.c", "s: 3, t: 1, u: 1"),
        (&(sources("s", 5) + " t/a.c u/a.c"), "s: 5, t: 1, u: 1"),
        // One folder is too few, and so are half of the things that have a source.
        ("s/a.c s/b.c t/a.c", "s/a: 1, s/b: 1, t: 1"),
        ("s/a.c s/b.c t/a.c u/a.c v.c", "s/a: 1, s/b: 1, t: 1, u: 1, v: 1"),
        ("s/a.c s/b.c t/a.c u/a.png", "s/a: 1, s/b: 1, t: 1, u: 1"),
        ("s/a.c s/b.c t/a.c u/a.c v.pdf w/a.png", "s: 2, t: 1, u: 1, v: 1, w: 1"),
    ]);
}

#[test]
fn two_sources_count_as_a_students_folder_if_one_has_the_tasks_name() {
    check_students(&[
        ("s/Carte.c s/b.c t/src/main.c t/src/b.c", "s: 2, t: 2"),
        ("s/carte.c s/old/carte.c t/a.c", "s: 2, t: 1"),
        ("s/carte.c s/b.c t.c u.c", "s/b: 1, s/carte: 1, t: 1, u: 1"),
        ("s/a.c s/b/carte.c t/c.c t/d/carte.c", "s/a: 1, s/b: 1, t/c: 1, t/d: 1"),
    ]);
}

#[test]
fn a_folder_with_a_sign_of_several_students_is_split_even_in_a_tidy_class() {
    let tidy = |files: &str, expected: &str| {
        check_students(&[(&format!("a/a.c b/a.c {files}"), &format!("a: 1, b: 1, {expected}"))]);
    };
    tidy("s/a.c=A s/b.c=B s/c.c", "A: 1, B: 1, s/c: 1");
    tidy("s/a.c=A+B s/b.c=a++b s/c.c=YourName", "s: 3");
    tidy("s/x/a.c s/y/a.c", "s/x: 1, s/y: 1");
    tidy("s/a.c s/x/y/1.png s/x/z/1.png", "s/a: 1, s/x/y: 1, s/x/z: 1");
    tidy("s/late/b.c s/z.c", "s/late/b: 1, s/z: 1");
    for late in ["late", "LATE-2", "Late work", "m4_late", "ส่งช้า", "งานส่งช้า", "คนที่ส่งล่าช้า"]
    {
        let folder = late.replace(' ', "+");
        tidy(&format!("{folder}/x.c {folder}/y.c"), &format!("{late}/x: 1, {late}/y: 1"));
    }
    tidy("late/x.c", "late/x: 1");
    tidy("งานส่งช้า/x/a.c", "งานส่งช้า/x: 1");
    tidy("s+(late)/a.c", "s (late): 1");
    tidy("chocolate/a.c chocolate/b.c", "chocolate: 2");
}

#[test]
fn only_the_lines_of_a_clear_room_do_not_start_with_its_name() {
    let (large, bare) = (sources("r", 6), lines("", 6));
    check_students(&[
        (&format!("{large} {}", sources("s", 6)), &format!("{bare}, {bare}")),
        (&format!("{large} s/a.c s/b.c t/a.png"), &format!("{bare}, s/a: 1, s/b: 1, t: 1")),
        (&format!("{large} s/a.c t/a.c"), &format!("{}, s: 1, t: 1", lines("r/", 6))),
        (&format!("{large} r/x/a.c r/x/b.c s.c"), &format!("{bare}, x/a: 1, x/b: 1, s: 1")),
        // With `carte.c`, ten sources may still be one student's versions.
        (&(sources("r", 9) + " r/carte.c s.c"), &(lines("r/", 9) + ", r/carte: 1, s: 1")),
        (&(sources("r", 10) + " r/carte.c s.c"), &(lines("", 10) + ", r/carte: 1, s: 1")),
        (&format!("{large} r/carte.c=A r/b.c=B s.c"), &format!("{bare}, A: 1, B: 1, s: 1")),
        ("s.zip/s/a.c s.zip/s/b.c t.c", "s/a: 1, s/b: 1, t: 1"),
    ]);
}

#[test]
fn a_folder_of_late_work_changes_nobody_elses_line() {
    let rooms = sources("r", 6) + " s/a.c s/b.c late/x.c";
    check_students(&[
        (&rooms, &format!("late/x: 1, {}, s/a: 1, s/b: 1", lines("", 6))),
        ("s/a.c s/b.c t/a.c u/a.c late/x.c", "late/x: 1, s: 2, t: 1, u: 1"),
    ]);
}

#[test]
fn a_folder_or_a_zip_with_only_the_tasks_name_is_named_by_what_it_holds() {
    check_students(&[
        ("carte.zip/main.c=A Carte+(1)/a.c=B carte-p1/a.c=C", "A: 1, B: 1, carte-p1: 1"),
        ("carte.zip/s/carte.c carte(1).zip/t.c", "carte/s: 1, carte(1)/t: 1"),
        ("carte.zip/main.c carte(1).zip/carte.c=YourName", "carte: 1, carte(1): 1"),
    ]);
}

#[test]
fn the_only_student_of_a_class_keeps_their_name() {
    check_students(&[
        ("s/carte.c", "s/carte: 1"),
        ("s/src/main.c", "s/src/main: 1"),
        ("s/carte.c s/old/carte.c", "s/carte: 1, s/old: 1"),
        ("homework/carte.c=A", "A: 1"),
        ("homework/s.c homework/t/carte.c", "s: 1, t: 1"),
        ("Carte/carte.c Carte/carte(1).c", "carte: 1, carte(1): 1"),
    ]);
}

#[test]
fn one_note_names_the_outermost_folders_in_doubt_that_gave_several_lines() {
    let runner = Runner::new().unwrap();
    for (files, expected) in [
        ("t/a.c t/b.c s/x/a.c s/x/b.c s/y/a.c u/a.c late/v.c", "s t"),
        (&format!("{} {}", sources("r", 6), sources("s", 6)), ""),
        ("r/A_1_assignsubmission_file/a.c r/B_2_assignsubmission_file/a.c s/a.c", ""),
    ] {
        let found = find(&runner, &tree(files), "class", None);
        assert_eq!(found.split_folders.join(" "), expected, "{files}");
    }
}

#[test]
fn with_one_per_folder_each_thing_in_the_top_is_one_student_with_its_own_name() {
    let runner = Runner::new().unwrap();
    for (files, expected) in [
        ("late/a.c=A late/b.c=B s.zip/x/a.c s.zip/y/a.c t.c=C", "late: 2, s: 2, t: 1"),
        (&format!("{} s/a.png tests/1.in README.md", sources("r", 6)), "r: 6, s: 1"),
        ("a_1_900_a.c a_1_901_b.c b_2_902_c.c", "a_1_900_a: 1, a_1_901_b: 1, b_2_902_c: 1"),
        ("download/s/a.c download/s/b.c download/t/a.c", "s: 2, t: 1"),
        ("s/carte.c s/old/carte.c", "s: 2"),
    ] {
        let found = find_by(Rule::OnePerFolder, &runner, &tree(files), "class", None);
        assert_eq!((&*found.lines(), found.split_folders.len()), (expected, 0), "{files}");
    }
}
