//! What `docs/class-details.md` promises to every student, checked on random classes.

use super::classes::{Student, Way, is_source, list_of, random_class, tree_of};
use super::tree::{Found, WRAPPER, find, find_by};
use crate::class::Rule;
use crate::judge::process::Runner;
use oorandom::Rand32;
use std::path::{Path, PathBuf};

const SEEDS: u64 = 150;

type Line = (String, Vec<PathBuf>);

fn for_each_class(mut check: impl FnMut(&Runner, &[Student], &Found, &str)) {
    let runner = Runner::new().unwrap();
    for seed in 0..SEEDS {
        let class = random_class(&mut Rand32::new(seed));
        let found = find(&runner, &tree_of(&class), "class", None);
        check(&runner, &class, &found, &format!("seed {seed}: {class:#?}\n{found:#?}"));
    }
}

/// Whether the line has a file of this student's.
fn is_in(line: &Line, student: &Student) -> bool {
    student.files.iter().any(|file| line.1.iter().any(|row| Path::new(file).starts_with(row)))
}

fn lines_of<'a>(student: &Student, found: &'a Found) -> Vec<&'a Line> {
    found.students.iter().filter(|line| is_in(line, student)).collect()
}

fn sources_of(student: &Student) -> impl Iterator<Item = PathBuf> {
    student.files.iter().filter(|file| is_source(file)).map(PathBuf::from)
}

/// Every source is on one line, and no other student's source is on that line.
#[track_caller]
fn assert_nobody_is_joined(class: &[Student], found: &Found, case: &str) {
    for student in class {
        for source in sources_of(student) {
            let lines: Vec<_> =
                found.students.iter().filter(|(_, rows)| rows.contains(&source)).collect();
            let [line] = lines[..] else { panic!("{source:?}, {case}") };
            assert_eq!(class.iter().filter(|any| is_in(line, any)).count(), 1, "{line:?}, {case}");
        }
    }
}

#[test]
fn with_no_list_no_student_is_joined_with_another() {
    for_each_class(|_, class, found, case| assert_nobody_is_joined(class, found, case));
}

#[test]
fn with_a_list_no_student_is_joined_with_another_and_most_are_on_their_own_row() {
    let (mut students, mut on_their_row) = (0, 0);
    for_each_class(|runner, class, _, case| {
        let list = list_of(class);
        let found = find_by(Rule::ByEvidence, Some(&list), runner, &tree_of(class), "class", None);
        let Ok(found) = found else { return students += class.len() };
        let case = format!("{case}\n{found:#?}");
        assert_nobody_is_joined(class, &found, &case);
        for (row, student) in class.iter().enumerate() {
            assert_eq!(found.cells[row][0], student.number.to_string(), "{case}");
            let line = &found.students[row];
            // A copied comment can give a source to a student who has none, and the line says so.
            let is_by_author = found.notes[row].contains("AUTHOR:");
            assert!(line.1.is_empty() || is_in(line, student) || is_by_author, "{line:?}, {case}");
            on_their_row += usize::from(is_in(line, student));
        }
        students += class.len();
    });
    assert!(2 * on_their_row > students, "{on_their_row} of {students}");
}

#[test]
fn every_line_of_a_source_has_its_students_name_if_its_path_had_it() {
    for_each_class(|_, class, found, case| {
        for student in class.iter().filter(|student| student.files[0].contains(&student.name)) {
            // A folder that all lines share is left out.
            if class.iter().all(|any| any.files[0].contains(&student.name)) {
                continue;
            }
            for source in sources_of(student) {
                let line = found.students.iter().find(|(_, rows)| rows.contains(&source)).unwrap();
                assert!(line.0.contains(&student.name), "{line:?}, {case}");
            }
        }
    });
}

#[test]
fn an_account_or_a_repository_gives_each_student_one_line() {
    use Way::*;
    for_each_class(|_, class, found, case| {
        for student in class {
            match student.way {
                Moodle | FlatMoodle | Canvas | Teams | Repositories => {
                    assert_eq!(lines_of(student, found).len(), 1, "{student:?}, {case}");
                }
                Forms | Projects | ByHand(_) => {}
            }
        }
    });
}

#[test]
fn with_one_per_folder_every_student_in_the_top_has_one_line() {
    let mut students = 0;
    for_each_class(|runner, class, _, case| {
        let found = find_by(Rule::OnePerFolder, None, runner, &tree_of(class), "class", None);
        let found = found.unwrap();
        let is_by_hand = |student: &&Student| matches!(student.way, Way::ByHand(_));
        for student in class.iter().filter(is_by_hand).filter(|student| student.room.is_empty()) {
            let [line] = lines_of(student, &found)[..] else { panic!("{student:?}, {case}") };
            let mut others = class.iter().filter(|any| any.number != student.number);
            assert!(others.all(|other| !other.room.is_empty() || !is_in(line, other)), "{case}");
            students += 1;
        }
    });
    assert!(students > 50, "{students}");
}

#[test]
fn a_class_and_its_zip_have_the_same_students() {
    for_each_class(|runner, class, found, case| {
        for wrapper in [None, Some(WRAPPER)] {
            assert_eq!(&find(runner, &tree_of(class), "class.zip", wrapper), found, "{case}");
        }
    });
}
