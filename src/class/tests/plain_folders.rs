//! What joins sources with no class list, and how the lines are named.

use super::tree::{Found, check_students, find, find_by, tree};
use crate::class::Rule;
use crate::judge::process::Runner;

#[test]
fn no_shape_of_a_folder_joins_two_sources() {
    check_students(&[
        ("a/carte.c b/carte.c c/carte.c x/d.c x/e.c", "a: 1, b: 1, c: 1, x/d: 1, x/e: 1"),
        ("a/carte.c b/carte.c b/old/carte.c", "a: 1, b: 1, b/old: 1"),
        ("a/carte.c b/b.cbp b/x.c=B b/y.c=B", "a: 1, b/x: 1, b/y: 1"),
        ("a.c b.zip/x.c b.zip/y.c", "a: 1, b/x: 1, b/y: 1"),
    ]);
}

#[test]
fn a_repository_joins_its_sources_unless_it_holds_the_class() {
    check_students(&[
        ("s/.git/ s/a.c=A s/b.c=B s/x/c.c s/y/d.c t.c", "s: 4, t: 1"),
        ("s/Carte/.git/ s/Carte/a.c s/Carte/b.c t.zip/.git/ t.zip/a.c t.zip/b.c", "s: 2, t: 2"),
        (".git/ a.c b.c", "a: 1, b: 1"),
        ("class/.git/ class/a.c class/b.c task.pdf", "class/a: 1, class/b: 1, task: 1"),
        ("r/.git/ r/x/a/.git/ r/x/a/a.c r/b.c t.c", "r/b: 1, r/x/a: 1, t: 1"),
        ("r/.git/ r/A_1_assignsubmission_file/a.c r/b.c t.c", "A: 1, r/b: 1, t: 1"),
    ]);
}

#[test]
fn a_name_leaves_out_the_ending_and_the_last_parts_that_only_name_the_task() {
    check_students(&[
        ("s/Carte/src/main.c t/carte+(2).c u/dp.c v/ร้านอาหารตามสั่ง.c", "s: 1, t: 1, u/dp: 1, v: 1"),
        ("s/carte.c.txt t.c.txt u.c+(1) A.Bank.c", "A.Bank: 1, s: 1, t: 1, u (1): 1"),
        ("s.zip/s/carte.c t/carte.zip/main.c carte.zip/u.c", "carte.zip/u: 1, s: 1, t: 1"),
        ("สม\u{200B}ชาย.c A\u{A0}+B.c", "A B: 1, สมชาย: 1"),
    ]);
}

#[test]
fn two_lines_never_get_one_name() {
    check_students(&[
        ("s/carte.c s/carte+(2).c t.c", "s: 1, s/carte (2): 1, t: 1"),
        ("s/carte.c s/carte.zip/carte.c t.c", "s: 1, s/carte.zip: 1, t: 1"),
        ("s/carte.c s/main.c t.c", "s/carte: 1, s/main: 1, t: 1"),
        ("s.c s.py t.c t.png", "s.c: 1, s.py: 1, t: 1, t.png: 1"),
        ("carte.c=A carte(1).c=A carte(2).c=s s.c", "carte: 1, carte(1): 1, carte(2): 1, s: 1"),
    ]);
}

#[test]
fn the_folders_that_all_lines_share_are_left_out_unless_a_line_needs_them() {
    check_students(&[
        ("x/y/s.c x/y/t/carte.c", "s: 1, t: 1"),
        ("m4/01/carte.c m5/01/carte.c", "m4/01: 1, m5/01: 1"),
        ("x/s/src/main.c=A x/s/shot.png", "s: 1"),
        ("s/carte.c s/old/carte.c", "s: 1, s/old: 1"),
        ("s/src/main.c s/src/old.c", "s: 1, s/src/old: 1"),
        ("x/carte.c=A x/s.c", "A: 1, s: 1"),
        ("x/carte.c x/carte(1).c x/s.c", "carte: 1, carte(1): 1, s: 1"),
        ("carte.c s.c", "carte: 1, s: 1"),
    ]);
}

#[test]
fn an_author_names_a_line_only_if_its_path_names_nobody() {
    check_students(&[
        ("s/carte.c=A s/old.c=B t.c=C late/u.c=D", "late/u: 1, s: 1, s/old: 1, t: 1"),
        ("carte(1).c=A carte.zip/main.c=B Carte+(1)/src/main.c=C", "A: 1, B: 1, C: 1"),
        ("carte.c=A", "A: 1"),
        ("carte.c=YourName carte(1).c=-", "carte: 1, carte(1): 1"),
    ]);
}

#[test]
fn work_with_no_source_has_a_line_unless_its_folder_is_the_name_of_a_source() {
    check_students(&[
        ("s/carte.c s/shot.png s/img/a.png t/src/main.c t/notes.pdf", "s: 1, t: 1"),
        ("s.c late/t.c late/u.png late/v/shot.png", "late/t: 1, late/u: 1, late/v: 1, s: 1"),
        ("s.c late/t/1.png late/t/2.png late/u/", "late/t: 1, late/u: 1, s: 1"),
        ("s.c x/carte.c x/carte(1).c x/t.png", "s: 1, x: 1, x/carte(1): 1, x/t: 1"),
        ("x/carte.c=A x/s.c x/t.png", "A: 1, s: 1, t: 1"),
    ]);
}

#[test]
fn the_lines_of_a_folder_that_may_be_one_students_say_so() {
    let files = "r/a.c r/b.c s/carte.c s/old/carte.c s/old/a.c t/carte.c";
    let Found { notes, doubts, .. } = find(&Runner::new().unwrap(), &tree(files), "class", None);
    let note = "one of 3 lines from the folder s, which may be one student's";
    assert_eq!(notes, ["", "", note, note, note, ""]);
    assert!(doubts.len() == 1 && doubts[0].contains("students': s. "), "{doubts:?}");
}

#[test]
fn with_one_per_folder_each_thing_in_the_classs_folder_is_one_student() {
    let runner = Runner::new().unwrap();
    for (name, files, expected) in [
        ("class", "late/a.c=A late/b.c=B s.zip/x/a.c s.zip/y/a.c t.c=C", "late: 2, s: 2, t: 1"),
        ("class", "r/a.c s/a.png tests/1.in README.md", "r: 1, s: 1"),
        (
            "class",
            "a_1_900_a.c a_1_901_b.c b_2_902_c.c",
            "a_1_900_a: 1, a_1_901_b: 1, b_2_902_c: 1",
        ),
        ("class", "download/s/a.c download/s/b.c download/t/a.c", "s: 2, t: 1"),
        ("class", "s/carte.c s/old/carte.c", "s: 2"),
        // These folders hold the whole class, though one source in them has no name.
        ("class", "class/carte.c=A class/s/a.c class/s/b.c", "A: 1, s: 2"),
        ("class.zip", "x/carte.c=A x/s/a.c x/s/b.c", "A: 1, s: 2"),
    ] {
        let found = find_by(Rule::OnePerFolder, None, &runner, &tree(files), name, None).unwrap();
        assert_eq!((&*found.lines(), found.doubts.len()), (expected, 0), "{files}");
        for ((_, sources), note) in found.students.iter().zip(&found.notes) {
            assert_eq!(note.contains("joined 2 sources"), sources.len() == 2, "{files}");
        }
    }
}
