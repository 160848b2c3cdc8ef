//! Any files in any folders: nothing is left out, and a folder agrees with its zip.

use super::tree::{Node, Tree, WRAPPER, find, pick};
use crate::judge::process::Runner;
use oorandom::Rand32;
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
const FOLDERS: [&str; 12] = [
    "a",
    "b",
    "ไก่",
    "room 1",
    "bin",
    "Debug",
    "venv",
    "tests",
    "c.zip",
    "D_1_assignsubmission_file_",
    "Submitted files",
    "Version 1",
];

fn file(random: &mut Rand32, stem: &str, kinds: &[(&str, &str)]) -> (String, Node) {
    let (end, text) = pick(random, kinds);
    (format!("{stem}{end}"), Node::File(text.into()))
}

/// Any files in any folders.
fn any_tree(random: &mut Rand32, depth: u32) -> Tree {
    let node = |random: &mut Rand32| {
        let stem = pick(random, &["carte", "x", "เจน"]);
        match random.rand_range(0..if depth == 0 { 6 } else { 12 }) {
            0 => (pick(random, &SYSTEM_FILES).into(), Node::File(String::new())),
            1 => (pick(random, &TOOL_FILES).into(), Node::File(String::new())),
            2 | 3 => file(random, stem, &SOURCES),
            4 | 5 => file(random, stem, &OTHER_FILES),
            _ => (pick(random, &FOLDERS).into(), Node::Folder(any_tree(random, depth - 1))),
        }
    };
    (0..random.rand_range(0..5)).map(|_| node(random)).collect()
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
fn every_source_outside_a_tools_folder_is_judged() {
    let runner = Runner::new().unwrap();
    let mut sources = 0;
    for seed in 0..SEEDS {
        let tree = any_tree(&mut Rand32::new(seed), 4);
        let found = find(&runner, &tree, "class", None);
        let all = leaves(&tree);
        let is_tools = |path: &Path| {
            ["bin", "Debug", "venv", "tempCodeRunnerFile.cpp"]
                .iter()
                .any(|name| path.ends_with(name))
                || all.contains(&path.join("pyvenv.cfg"))
        };
        for leaf in all.iter().filter(|leaf| !leaf.ancestors().any(is_tools)) {
            if leaf.extension().is_some_and(|ending| ending == "cpp" || ending == "py") {
                assert!(found.rows.contains(&(leaf.clone(), None, false)), "seed {seed}: {leaf:?}");
                sources += 1;
            }
        }
    }
    assert!(sources > 20, "{sources}");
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
            assert_eq!(of_folder, find(&runner, &tree, "class.zip", Some(WRAPPER)), "seed {seed}");
        }
    }
}
