//! The figures for a whole class. Each student counts once, with their best source.

use super::line::Line;
use super::row::Mistake;
use crate::class::Class;
use crate::class::wording::lines_with_different_authors;
use crate::judge::wording::{self, Text};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Summary {
    /// How many sources there are to judge.
    pub sources: usize,
    /// Whether the whole suite is run.
    pub has_scores: bool,
    /// The students so far.
    pub students: usize,
    /// How many of those are lines after the class list.
    pub after_the_list: usize,
    has_list: bool,
    /// The students who have a score out of 100.
    pub scored: usize,
    total_score: u32,
    /// How many students have each mistake.
    mistakes: BTreeMap<Mistake, usize>,
    /// Each error of this computer, with its whole message and how many sources have it.
    /// The key is its title and its detail, because the whole message may name a temporary file.
    computer_errors: BTreeMap<[Text; 2], (Text, usize)>,
    /// The doubts that were known before the judging.
    doubts: Vec<Text>,
    /// The names of the lines whose sources have different authors.
    with_different_authors: Vec<String>,
}

impl Summary {
    pub fn new(class: &Class, has_scores: bool) -> Self {
        let doubts = class.doubts.clone();
        let has_list = !class.list_headings.is_empty();
        Self { sources: class.sources(), has_scores, has_list, doubts, ..Self::default() }
    }

    pub fn add(&mut self, line: &Line) {
        self.students += 1;
        self.after_the_list += usize::from(self.has_list && line.student.cells.is_empty());
        if let Some(score) = line.best().grade() {
            self.scored += 1;
            self.total_score += score;
        }
        if line.has_different_authors() {
            self.with_different_authors.push(line.student.name.clone());
        }
        // A problem of the computer is not a student's mistake.
        if line.best().judged.computers_error().is_none() {
            for mistake in line.best().mistakes.iter().collect::<BTreeSet<_>>() {
                *self.mistakes.entry(mistake.clone()).or_default() += 1;
            }
        }
        for error in line.rows.iter().filter_map(|row| row.judged.computers_error()) {
            let key = [wording::error_title(error), wording::error_detail(error)];
            let first = || (wording::computers_error(error), 0);
            let (_, sources) = self.computer_errors.entry(key).or_insert_with(first);
            *sources += 1;
        }
    }

    /// What the coach must read before entering the scores. The computer's problems come first.
    pub fn doubts(&self) -> Vec<Text> {
        let errors = self.computer_errors.values();
        let mut doubts: Vec<_> =
            errors.map(|(why, sources)| wording::not_judged_here(*sources, why)).collect();
        doubts.extend(self.doubts.iter().cloned());
        if !self.with_different_authors.is_empty() {
            doubts.push(lines_with_different_authors(&self.with_different_authors));
        }
        doubts
    }

    /// Of the students who have a score, with one decimal.
    pub fn average(&self) -> Option<String> {
        let average = f64::from(self.total_score) / self.scored as f64;
        (self.scored > 0).then(|| format!("{average:.1}"))
    }

    /// Each mistake with its count, the most common first.
    pub fn mistakes(&self) -> Vec<(&Mistake, usize)> {
        let mut all: Vec<_> =
            self.mistakes.iter().map(|(mistake, &count)| (mistake, count)).collect();
        all.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        all
    }
}
