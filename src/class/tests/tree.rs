//! Writes a tree of files, as a folder or as a zip, and lets carte search it.

use crate::class::{Class, Entry, Rule};
use crate::judge::events::Note;
use crate::judge::process::Runner;
use crate::judge::wording;
use oorandom::Rand32;
use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use zip::write::{SimpleFileOptions, ZipWriter};

/// The only folder in a zip. With another name, it could be the folder of the only student.
pub const WRAPPER: &str = "Carte";

/// A folder whose name ends in `.zip` is written as a zip.
#[derive(Clone, Debug)]
pub enum Node {
    File(String),
    Folder(Tree),
}

pub type Tree = BTreeMap<String, Node>;

pub fn pick<T: Copy>(random: &mut Rand32, all: &[T]) -> T {
    all[random.rand_range(0..all.len() as u32) as usize]
}

pub fn room<'a>(class: &'a mut Tree, path: &[&str]) -> &'a mut Tree {
    let Some((first, rest)) = path.split_first() else { return class };
    match class.entry((*first).into()).or_insert(Node::Folder(Tree::new())) {
        Node::Folder(inside) => room(inside, rest),
        Node::File(_) => panic!("{first} is a file"),
    }
}

fn zipped(tree: &Tree) -> Vec<u8> {
    fn add(zip: &mut ZipWriter<Cursor<Vec<u8>>>, start: &str, tree: &Tree) {
        let options = SimpleFileOptions::default();
        for (name, node) in tree {
            let path = format!("{start}{name}");
            match bytes_or_folder(name, node) {
                Ok(bytes) => {
                    zip.start_file(path, options).unwrap();
                    zip.write_all(&bytes).unwrap();
                }
                Err(inside) => {
                    zip.add_directory(&path, options).unwrap();
                    add(zip, &format!("{path}/"), inside);
                }
            }
        }
    }
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    add(&mut zip, "", tree);
    zip.finish().unwrap().into_inner()
}

fn bytes_or_folder<'a>(name: &str, node: &'a Node) -> Result<Vec<u8>, &'a Tree> {
    match node {
        Node::File(text) => Ok(text.as_bytes().into()),
        Node::Folder(inside) if name.ends_with(".zip") => Ok(zipped(inside)),
        Node::Folder(inside) => Err(inside),
    }
}

pub fn write(parent: &Path, name: &str, node: &Node) {
    let path = parent.join(name);
    match bytes_or_folder(name, node) {
        Ok(bytes) => fs::write(path, bytes).unwrap(),
        Err(inside) => {
            fs::create_dir(&path).unwrap();
            inside.iter().for_each(|(name, node)| write(&path, name, node));
        }
    }
}

/// What carte found. The paths start inside the tree.
#[derive(Debug, PartialEq)]
pub struct Found {
    /// Each has a name, and the paths of their entries.
    pub students: Vec<(String, Vec<PathBuf>)>,
    /// Each has its path, why it is not judged, and whether it is optional.
    pub rows: Vec<(PathBuf, Option<String>, bool)>,
    pub in_notes: Vec<PathBuf>,
    /// The folders in the note that names `--one-per-folder`.
    pub split_folders: Vec<String>,
}

/// Writes the tree as `name`, or as the only folder in it.
pub fn find(runner: &Runner, tree: &Tree, name: &str, wrapper: Option<&str>) -> Found {
    find_by(Rule::ByEvidence, runner, tree, name, wrapper)
}

pub fn find_by(
    rule: Rule,
    runner: &Runner,
    tree: &Tree,
    name: &str,
    wrapper: Option<&str>,
) -> Found {
    let temporary = tempfile::tempdir().unwrap();
    let mut node = Node::Folder(tree.clone());
    let named = temporary.path().join(name);
    let mut start = named.clone();
    if let Some(wrapper) = wrapper {
        node = Node::Folder([(wrapper.into(), node)].into());
        start.push(wrapper);
    }
    write(temporary.path(), name, &node);
    let Ok(class) = Class::find(runner, &[named], None, rule) else {
        panic!("no temporary folder")
    };

    let relative = |path: &PathBuf| path.strip_prefix(&start).unwrap().to_owned();
    let row = |entry: &Entry| {
        let reason = entry.error.as_ref().map(|error| wording::error_detail(error).english);
        (relative(&entry.path.shown), reason, entry.is_optional)
    };
    let mut in_notes = Vec::new();
    let mut split_folders = Vec::new();
    for note in &class.notes {
        match note {
            Note::NotJudged(paths) | Note::Skipped(paths) => {
                in_notes.extend(paths.iter().map(relative))
            }
            Note::SplitFolders(names) => split_folders.extend(names.clone()),
            _ => {}
        }
    }
    let mut students: Vec<_> =
        class.students.iter().map(|student| (student.name.clone(), Vec::new())).collect();
    for entry in &class.entries {
        students[entry.student].1.push(relative(&entry.path.shown));
    }
    let rows = class.entries.iter().filter(|entry| entry.is_in_csv_and_json).map(row).collect();
    Found { students, rows, in_notes, split_folders }
}

impl Found {
    /// Each student's name with their number of entries.
    pub fn lines(&self) -> String {
        let line = |(name, entries): &(String, Vec<PathBuf>)| format!("{name}: {}", entries.len());
        self.students.iter().map(line).collect::<Vec<_>>().join(", ")
    }
}

/// Each example has the files, and then what `Found::lines` must give.
#[track_caller]
pub fn check_students(examples: &[(&str, &str)]) {
    let runner = Runner::new().unwrap();
    for &(files, expected) in examples {
        assert_eq!(find(&runner, &tree(files), "class", None).lines(), expected, "{files}");
    }
}

/// From paths with spaces between them. A path that ends in `/` is an empty folder.
/// In a path, `+` stands for a space, and `=Bank` at the end names the file's author.
///
/// Every file includes `lib/my.h`.
pub fn tree(paths: &str) -> Tree {
    let mut tree = Tree::new();
    for path in paths.split(' ').map(|path| path.replace('+', " ")) {
        let (path, author) = path.split_once('=').unwrap_or((&path, ""));
        let mut folders: Vec<_> = path.split('/').collect();
        let name = folders.pop().unwrap();
        let folder = room(&mut tree, &folders);
        if !name.is_empty() {
            let text = format!("// AUTHOR: {author}\n#include \"lib/my.h\"\n");
            folder.insert(name.into(), Node::File(text));
        }
    }
    tree
}
