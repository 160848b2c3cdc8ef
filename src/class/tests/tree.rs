//! Writes a tree of files, as a folder or as a zip, and lets carte search it.

use crate::class::entries::LeftOut;
use crate::class::{Class, Entry, Request, Rule};
use crate::judge::process::Runner;
use crate::judge::wording::{self, Text};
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
    /// For each student, their row of the class list.
    pub cells: Vec<Vec<String>>,
    /// For each student, the notes on how their sources were found.
    pub notes: Vec<String>,
    pub doubts: Vec<String>,
}

/// For a class with no list.
pub fn find_named<'a>(runner: &'a Runner, named: &[PathBuf]) -> Result<Class<'a>, String> {
    let request =
        Request { named, list: None, results: None, rule: Rule::ByEvidence, is_confined: false };
    Class::find(runner, &request).map_err(|error| error.english)
}

/// Writes the tree as `name`, or as the only folder in it.
pub fn find(runner: &Runner, tree: &Tree, name: &str, wrapper: Option<&str>) -> Found {
    find_by(Rule::ByEvidence, None, runner, tree, name, wrapper).unwrap()
}

/// `list` is the text of a class list.
pub fn find_by(
    rule: Rule,
    list: Option<&str>,
    runner: &Runner,
    tree: &Tree,
    name: &str,
    wrapper: Option<&str>,
) -> Result<Found, String> {
    let temporary = tempfile::tempdir().unwrap();
    let mut node = Node::Folder(tree.clone());
    let named = temporary.path().join(name);
    let mut start = named.clone();
    if let Some(wrapper) = wrapper {
        node = Node::Folder([(wrapper.into(), node)].into());
        start.push(wrapper);
    }
    write(temporary.path(), name, &node);
    let list_path = temporary.path().join("list.csv");
    fs::write(&list_path, list.unwrap_or_default()).unwrap();
    let request = Request {
        named: &[named],
        list: list.map(|_| &*list_path),
        results: None,
        rule,
        is_confined: false,
    };
    let class = Class::find(runner, &request).map_err(|error| error.english)?;

    let relative = |path: &PathBuf| path.strip_prefix(&start).unwrap().to_owned();
    let row = |entry: &Entry| {
        let reason = entry.error.as_ref().map(|error| wording::error_detail(error).english);
        (relative(&entry.path.shown), reason, entry.is_optional)
    };
    let LeftOut { not_judged, skipped, built } = &class.left_out;
    let in_notes = not_judged.iter().chain(skipped).chain(built).map(relative).collect();
    let mut students: Vec<_> =
        class.students.iter().map(|student| (student.name.clone(), Vec::new())).collect();
    for entry in class.entries.iter().filter(|entry| entry.path.shown != Path::new("")) {
        students[entry.student].1.push(relative(&entry.path.shown));
    }
    let english =
        |texts: &[Text]| texts.iter().map(|text| text.english.clone()).collect::<Vec<_>>();
    Ok(Found {
        students,
        rows: class.entries.iter().filter(|entry| entry.is_in_json).map(row).collect(),
        in_notes,
        cells: class.students.iter().map(|student| student.cells.clone()).collect(),
        notes: class.students.iter().map(|student| english(&student.notes).join("; ")).collect(),
        doubts: english(&class.doubts),
    })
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
