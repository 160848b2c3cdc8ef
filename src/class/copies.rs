//! Finds the students whose sources have the same code or the same author. Only the coach is told.

use super::folder::Entry;
use super::names;
use super::students::Student;
use crate::judge::source::{Language, Sources, Tokens};
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;

/// A whole class may hand in the same template, so a note does not name everybody.
const MOST_NAMES: usize = 5;

/// Something that a student's source has in common with other students' sources.
#[derive(Clone)]
pub enum Match {
    Code {
        /// The student's own source.
        source: PathBuf,
        /// The names of the first few other students.
        others: Vec<String>,
        /// How many other students are not in `others`.
        more: usize,
    },
    /// The name after `AUTHOR:`, as this student wrote it.
    Author(String),
}

/// A hash of a source and its headers, without comments and layout. `None` if nothing is left.
pub fn hash_of_code(sources: &Sources) -> Option<u64> {
    let language = sources.language()?;
    let code: String =
        sources.files.iter().map(|file| without_layout(&file.text, language)).collect();
    if code.is_empty() {
        return None;
    }
    let mut hasher = DefaultHasher::new();
    code.hash(&mut hasher);
    Some(hasher.finish())
}

/// The tokens with nothing between them, so that `> >` is the same as `>>`.
/// In Python, each statement keeps the number of blocks that it is in.
fn without_layout(text: &str, language: Language) -> String {
    let mut code = String::new();
    // The indent of each block that is open.
    let mut blocks = Vec::new();
    for token in Tokens::new(text, language) {
        if language == Language::Python && token.starts_its_line && token.is_global() {
            blocks.retain(|&outer| outer < token.column);
            blocks.push(token.column);
            code += &format!("\n{} ", blocks.len());
        }
        code += token.text.trim();
    }
    code
}

/// Each student's matches, in the order of the students.
pub fn find(students: &[Student], entries: &[Entry]) -> Vec<Vec<Match>> {
    let mut matches = vec![Vec::new(); students.len()];
    for group in shared_by_students(entries, |entry| entry.hash_of_code) {
        for entry in &group {
            let others = group.iter().filter(|other| other.student != entry.student);
            let others: Vec<_> =
                others.take(MOST_NAMES).map(|other| students[other.student].name.clone()).collect();
            let (source, more) = (entry.path.shown.clone(), group.len() - 1 - others.len());
            matches[entry.student].push(Match::Code { source, others, more });
        }
    }
    let author = |entry: &Entry| entry.author.as_deref().map(names::for_comparing);
    for entry in shared_by_students(entries, author).into_iter().flatten() {
        matches[entry.student].extend(entry.author.clone().map(Match::Author));
    }
    matches
}

/// For each key that several students have, the first such entry of each of them.
///
/// The entries must come student by student.
fn shared_by_students<Key: Ord>(
    entries: &[Entry],
    key_of: impl Fn(&Entry) -> Option<Key>,
) -> Vec<Vec<&Entry>> {
    let mut groups = BTreeMap::<Key, Vec<&Entry>>::new();
    for entry in entries {
        let Some(key) = key_of(entry) else { continue };
        let group = groups.entry(key).or_default();
        if group.last().is_none_or(|last| last.student != entry.student) {
            group.push(entry);
        }
    }
    groups.into_values().filter(|group| group.len() > 1).collect()
}
