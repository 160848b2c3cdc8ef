//! The figures for a whole class.

use super::row::{Mistake, Row};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Summary {
    pub rows: usize,
    /// The rows that have a source.
    pub programs: usize,
    /// The programs that have a score out of 100.
    pub scored: u32,
    total_score: u32,
    /// How many rows have each mistake.
    mistakes: BTreeMap<Mistake, usize>,
}

impl Summary {
    pub fn new(programs: usize) -> Self {
        Self { programs, ..Self::default() }
    }

    pub fn add(&mut self, row: &Row) {
        self.rows += 1;
        if let Some(score) = row.score {
            self.scored += 1;
            self.total_score += score;
        }
        for mistake in row.mistakes.iter().collect::<BTreeSet<_>>() {
            *self.mistakes.entry(mistake.clone()).or_default() += 1;
        }
    }

    /// Of the programs that have a score, with one decimal.
    pub fn average(&self) -> Option<String> {
        let average = f64::from(self.total_score) / f64::from(self.scored);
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
