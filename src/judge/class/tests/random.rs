//! The rule for rows, on random trees.

use super::tree::{Node, Tree, find, room};
use crate::judge::process::Runner;
use oorandom::Rand32;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const SEEDS: u64 = 100;

const CPP: &str = "#include <cstdio>\nint main() {}\n";

/// The ends of names, with what the files hold.
const SOURCES: [(&str, &str); 5] =
    [(".cpp", CPP), (".py", "1"), (".cpp.txt", CPP), (".c (1)", CPP), ("", CPP)];
const OTHER_FILES: [(&str, &str); 6] =
    [(".docx", "PK"), (".pdf", "%PDF"), (".exe", "MZ"), (".cbp", "<"), (".txt", "1"), (".rar", "")];
const SYSTEM_FILES: [&str; 3] = [".DS_Store", "Thumbs.db", "desktop.ini"];
const TOOL_FILES: [&str; 3] = [".gitignore", "tempCodeRunnerFile.cpp", "pyvenv.cfg"];
const FOLDERS: [&str; 9] =
    ["a", "b", "ไก่", "room 1", "bin", "Debug", "venv", "c.zip", "D_1_assignsubmission_file_"];

fn pick<T: Copy>(random: &mut Rand32, all: &[T]) -> T {
    all[random.rand_range(0..all.len() as u32) as usize]
}

fn file(random: &mut Rand32, stem: &str, kinds: &[(&str, &'static str)]) -> (String, Node) {
    let (end, text) = pick(random, kinds);
    (format!("{stem}{end}"), Node::File(text))
}

fn folder<const N: usize>(name: &str, inside: [(String, Node); N]) -> (String, Node) {
    (name.into(), Node::Folder(inside.into()))
}

/// Any files in any folders.
fn any_tree(random: &mut Rand32, depth: u32) -> Tree {
    let node = |random: &mut Rand32| {
        let stem = pick(random, &["carte", "x", "เจน"]);
        match random.rand_range(0..if depth == 0 { 6 } else { 12 }) {
            0 => (pick(random, &SYSTEM_FILES).into(), Node::File("")),
            1 => (pick(random, &TOOL_FILES).into(), Node::File("")),
            2 | 3 => file(random, stem, &SOURCES),
            4 | 5 => file(random, stem, &OTHER_FILES),
            _ => (pick(random, &FOLDERS).into(), Node::Folder(any_tree(random, depth - 1))),
        }
    };
    (0..random.rand_range(0..5)).map(|_| node(random)).collect()
}

/// What one student hands in: a loose file, a folder or a zip.
fn work(random: &mut Rand32, student: &str, has_source: bool) -> (String, Node) {
    let kinds = if has_source { &SOURCES[..] } else { &OTHER_FILES[..] };
    let (main, other) = (file(random, "carte", kinds), file(random, "notes", &OTHER_FILES));
    let name = format!("{student}{}", pick(random, &["", ".zip", "_assignsubmission_file_"]));
    match random.rand_range(0..7) {
        0 | 1 => file(random, student, kinds),
        2 if !has_source => folder(&name, []),
        2 | 3 => folder(&name, [main]),
        4 => folder(&name, [main, other]),
        5 => folder(&name, [main, folder("tests", [other])]),
        _ => folder(&name, [folder("code", [main]), folder("pictures", [other])]),
    }
}

/// The files and the empty folders, without a system's own files.
fn leaves(tree: &Tree) -> Vec<PathBuf> {
    let mut all = Vec::new();
    for (name, node) in tree.iter().filter(|(name, _)| !SYSTEM_FILES.contains(&name.as_str())) {
        let inside = if let Node::Folder(inside) = node { leaves(inside) } else { Vec::new() };
        if inside.is_empty() {
            all.push(name.into());
        }
        all.extend(inside.iter().map(|leaf| Path::new(name).join(leaf)));
    }
    all
}

#[test]
fn every_file_and_empty_folder_is_in_a_row_or_in_a_note() {
    let runner = Runner::new().unwrap();
    for seed in 0..SEEDS {
        let tree = any_tree(&mut Rand32::new(seed), 4);
        let found = find(&runner, &tree, "class", None);
        let named: Vec<_> = found.rows.iter().map(|row| &row.0).chain(&found.in_notes).collect();
        for leaf in leaves(&tree) {
            let count = named.iter().filter(|name| leaf.starts_with(name)).count();
            assert_eq!(count, 1, "seed {seed}: {leaf:?} in {found:#?}");
        }
    }
}

#[test]
fn a_folder_and_its_zip_give_the_same_rows() {
    let runner = Runner::new().unwrap();
    for seed in 0..SEEDS {
        let tree = any_tree(&mut Rand32::new(seed), 4);
        let of_folder = find(&runner, &tree, "class", None);
        assert_eq!(of_folder, find(&runner, &tree, "class.zip", None), "seed {seed}");
        // A zip that holds only one empty folder may be a class of one student.
        if !of_folder.rows.is_empty() {
            assert_eq!(of_folder, find(&runner, &tree, "class.zip", Some("class")), "seed {seed}");
        }
    }
}

/// The students whose name is in a row's path.
fn students_with_rows(runner: &Runner, tree: &Tree, count: usize) -> BTreeSet<usize> {
    let found = find(runner, tree, "class", None);
    let has_row = |&number: &usize| {
        found.rows.iter().any(|row| row.0.to_string_lossy().contains(&student_name(number)))
    };
    (0..count).filter(has_row).collect()
}

fn student_name(number: usize) -> String {
    format!("p{number:02}")
}

#[test]
fn a_new_student_or_a_model_solution_takes_no_row_away() {
    const ROOMS: [&[&[&str]]; 4] = [
        &[&[]],
        &[&["homework"]],
        &[&["room 1"], &["room 2.zip"]],
        &[&[], &["year", "room 1"], &["year", "room 2"]],
    ];
    let runner = Runner::new().unwrap();
    for seed in 0..SEEDS {
        let random = &mut Rand32::new(seed);
        let rooms = pick(random, &ROOMS);
        let mut class = Tree::new();
        let mut before = BTreeSet::new();
        let mut rooms_with_a_source = vec![&[][..]];
        for number in 0..9 {
            let has_source = number < 3 || random.rand_range(0..2) == 0;
            let (name, node) = work(random, &student_name(number), has_source);
            let place = pick(random, rooms);
            let inside = room(&mut class, place);
            // `room/{p1.c, p2/a.docx}` has the same shape as `p1/{carte.c, tests/1.in}`.
            // No rule can tell them apart, so such a room is never made.
            let would_look_like_one_student = matches!(node, Node::File(_))
                && !rooms_with_a_source.contains(&place)
                && inside.values().filter(|node| matches!(node, Node::Folder(_))).count() == 1;
            if number >= 3 && (would_look_like_one_student || random.rand_range(0..4) == 0) {
                let model = folder(&format!("model {number}"), [file(random, "carte", &SOURCES)]);
                room(&mut class, pick(random, &[place, &[]])).extend([model]);
            } else {
                inside.insert(name, node);
                rooms_with_a_source.extend(has_source.then_some(place));
            }
            if number >= 2 {
                let after = students_with_rows(&runner, &class, number + 1);
                assert!(after.is_superset(&before), "seed {seed}: {before:?} {after:?} {class:#?}");
                before = after;
            }
        }
    }
}
