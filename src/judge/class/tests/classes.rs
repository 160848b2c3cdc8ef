//! Random classes whose true students are known, in every form that coaches receive.

use super::tree::{Found, Node, Tree, find, pick, room};
use crate::judge::process::Runner;
use oorandom::Rand32;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const SEEDS: u64 = 150;

/// There are few, so that many students share one.
const NAMES: [&str; 4] = ["bank", "เจน", "dao", "ไก่"];

/// How a room's work was collected.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Moodle,
    FlatMoodle,
    Canvas,
    Forms,
    Teams,
    Repositories,
    Projects,
    /// Each student copies a small folder, a zip or one loose file.
    ByHand,
}

#[derive(Debug)]
struct Student {
    name: String,
    /// Their files, from the top of the class.
    files: Vec<String>,
    /// Whether their room has the shape of one student's folder. The manual names this case.
    is_in_a_small_room: bool,
}

fn is_source(file: &str) -> bool {
    file.ends_with(".cpp")
}

/// The student's name as carte should give it, and their files in the room.
fn hand_in(random: &mut Rand32, way: Way, id: usize, is_first: bool) -> (String, Vec<String>) {
    let shared_name = pick(random, &NAMES).to_owned();
    let own_name = format!("{shared_name} {id}");
    // A room with no source at all shows too little about how it was collected.
    let choices: [&[&str]; 5] = [
        &["carte.cpp"],
        &["carte.cpp", "old.cpp", "shot.png"],
        &["carte.cpp", "brute.cpp", "gen.cpp", "notes.pdf"],
        &["shot.png"],
        &["carte.rar", "notes.pdf"],
    ];
    let work = pick(random, if is_first { &choices[..3] } else { &choices });
    let each = |path: &dyn Fn(usize, &str) -> String| -> Vec<String> {
        work.iter().enumerate().map(|(index, file)| path(index, file)).collect()
    };
    match way {
        Way::Moodle | Way::FlatMoodle => {
            let between = if way == Way::Moodle { pick(random, &["/", "_/"]) } else { "_" };
            let start = format!("{shared_name}_{id}_assignsubmission");
            let mut files = each(&|_, file| format!("{start}_file{between}{file}"));
            files.push(format!("{start}_onlinetext{between}onlinetext.html"));
            (shared_name, files)
        }
        Way::Canvas => {
            let start = format!("{shared_name}{}_{id}", pick(random, &["", "_LATE"]));
            let mut files = each(&|index, file| format!("{start}_{}_{file}", 9_000 + index));
            files.push(format!("{start}_text.html"));
            (shared_name, files)
        }
        Way::Forms => {
            let files = each(&|index, file| {
                let (stem, end) = file.split_once('.').unwrap();
                let copy = if index == 0 { String::new() } else { format!("({index})") };
                format!("Code (File responses)/{stem} - {own_name}{copy}.{end}")
            });
            (own_name, files)
        }
        Way::Teams => {
            let start = format!("Submitted files/{own_name}/Carte");
            (own_name, each(&|index, file| format!("{start}/Version {}/{file}", index + 1)))
        }
        Way::Repositories | Way::Projects => {
            let top = format!("{own_name}{}", pick(random, &["", ".zip", "/Carte"]));
            let mark = if way == Way::Projects { "carte.cbp" } else { ".git/HEAD" };
            let mut files = each(&|index, file| format!("{top}/{}{file}", ["", "src/"][index % 2]));
            files.extend([mark, "README.md", "tests/1.in"].map(|file| format!("{top}/{file}")));
            (own_name, files)
        }
        Way::ByHand if random.rand_range(0..3) == 0 => {
            let (_, end) = work[0].split_once('.').unwrap();
            (own_name.clone(), vec![format!("{own_name}.{end}")])
        }
        Way::ByHand => {
            let top = format!("{own_name}{}", pick(random, &["", ".zip", "/src"]));
            let mut files = each(&|_, file| format!("{top}/{file}"));
            files.retain(|file| !file.ends_with("gen.cpp"));
            files.push(format!("{}/tests/1.in", top.trim_end_matches("/src")));
            (own_name, files)
        }
    }
}

fn random_class(random: &mut Rand32) -> Vec<Student> {
    use Way::*;
    let rooms: [&[&str]; 4] =
        [&[""], &["homework/"], &["m4/", "m5.zip/"], &["year/1/", "year/2/", "other/"]];
    let rooms = pick(random, &rooms);
    let mut class = Vec::new();
    for folder in rooms {
        let ways = [Moodle, FlatMoodle, Canvas, Forms, Teams, Repositories, Projects, ByHand];
        let way = pick(random, &ways);
        // Every room has the same ids.
        let count = random.rand_range(2..6) as usize;
        let works: Vec<_> = (0..count).map(|id| hand_in(random, way, 100 + id, id == 0)).collect();
        let is_loose = |files: &[String]| !files[0].contains('/');
        let folders = works.iter().filter(|(_, files)| !is_loose(files)).count();
        let is_loose_source = |files: &[String]| {
            is_loose(files) && (is_source(&files[0]) || files[0].ends_with(".rar"))
        };
        let sources = works.iter().filter(|(_, files)| is_loose_source(files)).count();
        let is_in_a_small_room = way == ByHand && rooms.len() > 1 && folders <= 1 && sources <= 2;
        for (name, files) in works {
            let files = files.iter().map(|file| format!("{folder}{file}")).collect();
            class.push(Student { name, files, is_in_a_small_room });
        }
    }
    class
}

/// Students copy a template, so the sources in their folders all name the same author.
fn tree_of(class: &[Student]) -> Tree {
    let mut tree = Tree::new();
    for student in class {
        let has_author = student.files.len() > 1;
        for path in &student.files {
            let mut folders: Vec<_> = path.split('/').collect();
            let name = folders.pop().unwrap();
            let text = if has_author { "// AUTHOR: YourName" } else { "" };
            room(&mut tree, &folders).insert(name.into(), Node::File(text.into()));
        }
    }
    tree
}

/// The true students whose files are in these rows.
fn owners(class: &[Student], rows: &[PathBuf]) -> BTreeSet<usize> {
    let is_in_a_row = |file: &String| rows.iter().any(|row| Path::new(file).starts_with(row));
    (0..class.len()).filter(|&index| class[index].files.iter().any(is_in_a_row)).collect()
}

fn for_each_class(check: impl Fn(&Runner, &[Student], &Found, &str)) {
    let runner = Runner::new().unwrap();
    for seed in 0..SEEDS {
        let class = random_class(&mut Rand32::new(seed));
        let found = find(&runner, &tree_of(&class), "class", None);
        check(&runner, &class, &found, &format!("seed {seed}: {class:#?}\n{found:#?}"));
    }
}

#[test]
fn everybody_has_one_line_with_their_own_name_and_all_their_sources() {
    for_each_class(|_, class, found, case| {
        for (index, student) in class.iter().enumerate() {
            let is_theirs =
                |(_, rows): &&(String, Vec<PathBuf>)| owners(class, rows).contains(&index);
            let lines: Vec<_> = found.students.iter().filter(is_theirs).collect();
            if !student.is_in_a_small_room {
                let names: Vec<_> = lines.iter().map(|(name, _)| name).collect();
                assert_eq!(names, [&student.name], "{case}");
            }
            for source in student.files.iter().filter(|file| is_source(file)) {
                assert!(lines.iter().any(|(_, rows)| rows.contains(&source.into())), "{case}");
            }
        }
    });
}

#[test]
fn every_line_is_one_true_students() {
    for_each_class(|_, class, found, case| {
        assert!(!found.students.is_empty(), "{case}");
        for (_, rows) in &found.students {
            let owners = owners(class, rows);
            let may_be_joined = owners.iter().all(|&index| class[index].is_in_a_small_room);
            assert!(owners.len() == 1 || (owners.len() > 1 && may_be_joined), "{case}");
        }
    });
}

#[test]
fn a_class_and_its_zip_have_the_same_students() {
    for_each_class(|runner, class, found, case| {
        for wrapper in [None, Some("class")] {
            assert_eq!(&find(runner, &tree_of(class), "class.zip", wrapper), found, "{case}");
        }
    });
}
