//! A class as a table for a terminal.

use super::row::{self, Row};
use super::summary::Summary;
use crate::error::counted;
use crate::judge::class::Class;
use crate::judge::report::text::{padded, widest};
use crate::render::quote;
use std::io::{self, Write};
use std::path::Path;

const WIDEST_AUTHOR: usize = 30;

/// The widths of the first two columns.
pub struct Table {
    name: usize,
    author: usize,
}

impl Table {
    pub fn new(class: &Class, shared_folder: &Path) -> Self {
        let names =
            class.entries.iter().map(|entry| row::short_name(&entry.path.shown, shared_folder));
        let authors = class.entries.iter().filter_map(|entry| entry.author.as_deref());
        Self {
            name: widest(names).max("source".len()),
            author: widest(authors.map(quote::line)).clamp("author".len(), WIDEST_AUTHOR),
        }
    }

    pub fn write_row(&self, out: &mut impl Write, row: &Row) -> io::Result<()> {
        // The heading waits for the first row, so that no note comes between them.
        if row.number == 1 {
            let start = self.first_columns("source", "author");
            writeln!(out, "{start}   1   2   3   4   5  score  first finding")?;
        }
        let points = |points: Option<u32>| points.map_or("-".into(), |points| points.to_string());
        let mut line = self.first_columns(&row.name, &row.author);
        for &score in &row.subtasks {
            line += &format!("{:>4}", points(score));
        }
        line += &format!("{:>7} ", points(row.score));
        if let Some(first) = row.mistakes.first() {
            line += &format!(" {}", first.short_name());
        }
        if !row.notes.is_empty() {
            line += &format!(" ({})", row.note());
        }
        writeln!(out, "{}", line.trim_end())
    }

    fn first_columns(&self, name: &str, author: &str) -> String {
        format!("{}  {}", padded(name, self.name), padded(author, self.author))
    }
}

pub fn write_summary(out: &mut impl Write, summary: &Summary) -> io::Result<()> {
    let mistakes = summary.mistakes();
    if mistakes.is_empty() {
        return Ok(());
    }
    let programs = counted(summary.programs, "program");
    match summary.rows - summary.programs {
        0 => writeln!(out, "\nMistakes in {programs}:")?,
        others => writeln!(out, "\nMistakes in {programs} and {}:", counted(others, "other row"))?,
    }
    for (mistake, count) in mistakes {
        let kind = mistake.kind.map(|kind| format!(" ({kind})")).unwrap_or_default();
        writeln!(out, "{count:>5}  {}{kind}", mistake.title.english)?;
    }
    Ok(())
}
