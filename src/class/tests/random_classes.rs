//! What `docs/class.md` promises to every student, checked on random classes.

use super::classes::{Student, Way, is_source, random_class, tree_of};
use super::tree::{Found, WRAPPER, find, find_by};
use crate::class::Rule;
use crate::judge::process::Runner;
use oorandom::Rand32;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const SEEDS: u64 = 150;
/// The manual calls a folder small if it has no more sources than this.
const SMALL: usize = 5;
/// A room with `carte.cpp` or `main.cpp` directly in it needs more sources than this.
const MOST_VERSIONS: usize = 10;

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

/// The paths of the files in a folder, from that folder.
fn files_in<'a>(class: &'a [Student], folder: &str) -> Vec<&'a str> {
    let files = class.iter().flat_map(|student| &student.files);
    files.filter_map(|file| file.strip_prefix(folder)).collect()
}

/// An archive that carte cannot open may hold a source, so it counts as one.
fn may_be_a_source(file: &str) -> bool {
    is_source(file) || file.ends_with(".rar")
}

fn count_sources(class: &[Student], folder: &str) -> usize {
    files_in(class, folder).into_iter().filter(|file| may_be_a_source(file)).count()
}

fn is_late(name: &str) -> bool {
    name.to_lowercase().contains("late") || name.contains("ส่งช้า")
}

/// The number of loose sources in the folder that holds this one, and the folders with sources there.
/// A folder of late work is not among them.
fn neighbours(class: &[Student], folder: &str) -> (usize, BTreeSet<String>) {
    let outer = &folder[..folder.trim_end_matches('/').rfind('/').map_or(0, |slash| slash + 1)];
    let sources = files_in(class, outer).into_iter().filter(|file| may_be_a_source(file));
    let (in_folders, loose): (Vec<&str>, Vec<&str>) = sources.partition(|file| file.contains('/'));
    let names = in_folders.iter().map(|file| file.split('/').next().unwrap());
    (
        loose.len(),
        names.filter(|name| !is_late(name)).map(|name| format!("{outer}{name}/")).collect(),
    )
}

/// The manual names this case: a shared folder has no sign of several students,
/// and either it has at most one source, or most of the things beside it are folders.
fn is_in_what_looks_like_one_students_folder(class: &[Student], student: &Student) -> bool {
    let looks_like_one = |folder: &str| {
        let sharing = class.iter().filter(|other| other.room.starts_with(folder));
        let authors = sharing.filter(|other| {
            other.author.as_ref() == Some(&other.name) && other.files.iter().any(|f| is_source(f))
        });
        let inner = files_in(class, folder).into_iter().filter_map(|file| file.split_once('/'));
        let inner: BTreeSet<_> = inner.map(|(name, _)| name).collect();
        let has_a_sign = is_late(folder) || authors.count() > 1 || inner.len() > 1;

        let (loose, folders) = neighbours(class, folder);
        let are_most_folders = folders.len() >= 2 && folders.len() > loose;
        let sources = count_sources(class, folder);
        // A folder that holds only one student's folder is that student's too.
        let is_alone = class.iter().filter(|other| other.room.starts_with(folder)).count() == 1;
        !has_a_sign && (sources <= 1 || is_alone || (sources <= SMALL && are_most_folders))
    };
    student.room.match_indices('/').any(|(slash, _)| looks_like_one(&student.room[..=slash]))
}

/// The manual names this case: the student's folder is large, and so are half of the folders there.
fn has_what_looks_like_a_room(class: &[Student], student: &Student) -> bool {
    let Some((own, _)) = student.files[0][student.room.len()..].split_once('/') else {
        return false;
    };
    let own = format!("{}{own}/", student.room);
    let (_, folders) = neighbours(class, &own);
    let large = folders.iter().filter(|folder| count_sources(class, folder) > SMALL).count();
    let has_the_task =
        files_in(class, &own).iter().any(|file| ["carte.cpp", "main.cpp"].contains(file));
    let most = if has_the_task { MOST_VERSIONS } else { SMALL };
    count_sources(class, &own) > most && 2 * large >= folders.len()
}

#[test]
fn every_source_is_on_one_line_and_no_line_has_two_students() {
    let (mut students, mut joined) = (0, 0);
    for_each_class(|_, class, found, case| {
        for student in class {
            let lines = lines_of(student, found);
            for source in student.files.iter().filter(|file| is_source(file)) {
                let with_it = lines.iter().filter(|(_, rows)| rows.contains(&source.into()));
                assert_eq!(with_it.count(), 1, "{source}, {case}");
            }
            let is_shared = |line: &&Line| class.iter().filter(|any| is_in(line, any)).count() > 1;
            if lines.is_empty() || lines.iter().any(is_shared) {
                let is_named_case = is_in_what_looks_like_one_students_folder(class, student);
                assert!(is_named_case, "{student:?}, {case}");
                joined += 1;
            }
            students += 1;
        }
    });
    assert!(50 * joined < students, "{joined} of {students}");
}

#[test]
fn every_line_has_its_students_name_if_a_folder_a_file_or_the_author_had_it() {
    let (mut lines, mut without_name) = (0, 0);
    for_each_class(|_, class, found, case| {
        for student in class {
            for (name, rows) in lines_of(student, found) {
                let has_author = student.author.as_ref() == Some(&student.name)
                    && rows.iter().any(|row| is_source(row.to_str().unwrap()));
                let is_known = has_author || student.files[0].contains(&student.name);
                if is_known && !name.contains(&student.name) {
                    let is_named_case = is_in_what_looks_like_one_students_folder(class, student)
                        || has_what_looks_like_a_room(class, student);
                    assert!(is_named_case, "{name}, {student:?}, {case}");
                    without_name += 1;
                }
                lines += 1;
            }
        }
    });
    assert!(25 * without_name < lines, "{without_name} of {lines}");
}

#[test]
fn a_service_a_repository_or_a_project_gives_each_student_one_line() {
    for_each_class(|_, class, found, case| {
        for student in class {
            let names: Vec<_> = lines_of(student, found).iter().map(|(name, _)| name).collect();
            match student.way {
                Way::Moodle | Way::FlatMoodle | Way::Canvas | Way::Forms | Way::Teams => {
                    assert_eq!(names, [&student.name], "{case}");
                }
                // The line starts with the room's name if the room is in doubt.
                Way::Repositories | Way::Projects => {
                    let ends: Vec<_> = names.iter().flat_map(|n| n.rsplit('/').next()).collect();
                    assert_eq!(ends, [&student.name], "{case}");
                }
                Way::ByHand(_) => {}
            }
        }
    });
}

#[test]
fn with_one_per_folder_every_student_in_the_top_has_one_line_of_their_own() {
    let mut students = 0;
    for_each_class(|runner, class, _, case| {
        let found = find_by(Rule::OnePerFolder, runner, &tree_of(class), "class", None);
        let is_by_hand = |student: &&Student| matches!(student.way, Way::ByHand(_));
        for student in class.iter().filter(is_by_hand).filter(|student| student.room.is_empty()) {
            let [line] = lines_of(student, &found)[..] else { panic!("{student:?}, {case}") };
            assert!(student.files[0].starts_with(&line.0), "{line:?}, {case}");
            assert_eq!(class.iter().filter(|any| is_in(line, any)).count(), 1, "{case}");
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
