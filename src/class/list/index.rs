//! Finds the rows that a name fits: those whose cells can make the whole name.
//!
//! The name is cut into pieces, and each piece is looked up. So a longer list takes no longer.

use super::table::List;
use super::words::{naming_words, with_plain_number};
use std::collections::HashMap;
use std::rc::Rc;

/// No file has a longer name, and the work grows with the square of the length.
const LONGEST_NAME: usize = 255;
const MOST_DIGITS_IN_A_VERSION: usize = 3;

/// A name that fits at least one row.
#[derive(Clone)]
pub struct Name {
    /// The indices of those rows, in order.
    pub rows: Rc<[usize]>,
    /// Whether it is only a number that may be a version, such as `2`.
    pub is_short_number: bool,
}

pub struct Index {
    /// For each cell's key: the rows that have it at least once, at least twice, and so on.
    cells: HashMap<String, Vec<Vec<usize>>>,
    /// A room's name is on many paths and fits many rows, so each name is looked up only once.
    known: HashMap<String, Option<Name>>,
}

/// A cell that the start of a name has used, and the rows that have it.
type Used<'a> = (String, &'a [usize]);

impl Index {
    pub fn new(list: &List) -> Self {
        let mut cells = HashMap::<String, Vec<Vec<usize>>>::new();
        for (index, row) in list.rows.iter().enumerate() {
            for cell in &row.cells {
                let words: Vec<char> = naming_words(&with_plain_number(cell)).chars().collect();
                let by_times = cells.entry(key(&words)).or_default();
                match by_times.iter_mut().find(|rows| rows.last() != Some(&index)) {
                    Some(rows) => rows.push(index),
                    None => by_times.push(vec![index]),
                }
            }
        }
        Self { cells, known: HashMap::new() }
    }

    /// `None` if the name fits no row.
    pub fn find(&mut self, text: &str) -> Option<Name> {
        let words = naming_words(text);
        if !self.known.contains_key(&words) {
            self.known.insert(words.clone(), self.look_up(&words));
        }
        self.known[&words].clone()
    }

    fn look_up(&self, words: &str) -> Option<Name> {
        let name: Vec<char> = words.chars().collect();
        let mut rows = Vec::new();
        if name.len() <= LONGEST_NAME {
            self.cut(&name, 0, &mut Vec::new(), &mut rows);
        }
        rows.sort();
        rows.dedup();
        let is_short_number =
            name.len() <= MOST_DIGITS_IN_A_VERSION && name.iter().all(char::is_ascii_digit);
        (!rows.is_empty()).then(|| Name { rows: rows.into(), is_short_number })
    }

    /// Tries every way to cut the name into cells, from `start` on. Adds the rows of each way.
    fn cut<'a>(
        &'a self,
        name: &[char],
        start: usize,
        used: &mut Vec<Used<'a>>,
        found: &mut Vec<usize>,
    ) {
        for end in (start + 1..=name.len()).filter(|&end| may_be_a_cell(name, start, end)) {
            let key = key(&name[start..end]);
            // Each cell is used only once, so the room `4-4` does not fit student 4.
            let times = used.iter().filter(|(other, _)| *other == key).count();
            let Some(rows) = self.cells.get(&key).and_then(|by_times| by_times.get(times)) else {
                continue;
            };
            used.push((key, rows));
            let sets: Vec<_> = used.iter().map(|&(_, rows)| rows).collect();
            if end == name.len() {
                found.extend(common_rows(&sets));
            } else if common_rows(&sets).next().is_some() {
                let next = if name[end] == ' ' { end + 1 } else { end };
                self.cut(name, next, used, found);
            }
            used.pop();
        }
    }
}

/// A cell may start or end inside a word, as in `somchaijaidee`. It never cuts a number.
fn may_be_a_cell(name: &[char], start: usize, end: usize) -> bool {
    let starts_a_word = start == 0 || name[start - 1] == ' ';
    let ends_a_word = end == name.len() || name[end] == ' ';
    let last = name[end - 1];
    if last == ' ' || (last.is_ascii_digit() && !ends_a_word) {
        return false;
    }
    // `nana` is not the student `nan` with the grade `a`.
    end - start > 1 || (starts_a_word && ends_a_word)
}

/// The words with no spaces, except between two numbers: `4 1` is not `41`.
fn key(words: &[char]) -> String {
    let is_a_digit = |index: usize| words[index].is_ascii_digit();
    let is_kept =
        |&index: &usize| words[index] != ' ' || (is_a_digit(index - 1) && is_a_digit(index + 1));
    (0..words.len()).filter(is_kept).map(|index| words[index]).collect()
}

/// The rows that are in all these sets, in order. Each set must be in order.
///
/// Only the smallest set is read whole.
pub fn common_rows(sets: &[&[usize]]) -> impl Iterator<Item = usize> {
    let smallest = sets.iter().copied().min_by_key(|rows| rows.len()).unwrap_or_default();
    smallest.iter().copied().filter(|row| sets.iter().all(|rows| rows.binary_search(row).is_ok()))
}
