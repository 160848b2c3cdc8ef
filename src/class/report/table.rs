//! A class as a table for a terminal.

use super::line::Line;
use super::row::{in_one_note, short_name};
use super::summary::Summary;
use crate::class::Class;
use crate::error::counted;
use crate::judge::report::text::{padded, widest};
use std::io::{self, Write};
use std::path::Path;

/// A longer text pushes only its own line to the right.
const WIDEST_COLUMN: usize = 80;

/// The widths of the first two columns.
pub struct Table {
    student: usize,
    source: usize,
}

impl Table {
    pub fn new(class: &Class, shared_folder: &Path) -> Self {
        let students = class.students.iter().map(|student| student.name.clone());
        let sources =
            class.entries.iter().map(|entry| short_name(&entry.path.shown, shared_folder));
        Self {
            student: widest(students).clamp("student".len(), WIDEST_COLUMN),
            source: widest(sources).clamp("source".len(), WIDEST_COLUMN),
        }
    }

    pub fn write_line(&self, out: &mut impl Write, line: &Line, is_first: bool) -> io::Result<()> {
        // The heading waits for the first line, so that no note comes between them.
        if is_first {
            let start = self.first_columns("student", "source");
            writeln!(out, "{start}   1   2   3   4   5  score  first finding")?;
        }
        let best = line.best();
        let points = |points: Option<u32>| points.map_or("-".into(), |points| points.to_string());
        let mut text = self.first_columns(&line.student.name, &best.name);
        for score in line.subtasks() {
            text += &format!("{:>4}", points(score));
        }
        text += &format!("{:>7}  ", points(best.grade()));
        let note = in_one_note(&line.notes).english;
        text += &match best.mistakes.first() {
            Some(first) if note.is_empty() => first.short_name(),
            Some(first) => format!("{} ({note})", first.short_name()),
            None => note,
        };
        writeln!(out, "{}", text.trim_end())
    }

    fn first_columns(&self, student: &str, source: &str) -> String {
        format!("{}  {}", padded(student, self.student), padded(source, self.source))
    }
}

pub fn write_summary(out: &mut impl Write, summary: &Summary) -> io::Result<()> {
    let mistakes = summary.mistakes();
    if mistakes.is_empty() {
        return Ok(());
    }
    writeln!(out, "\nMistakes of {}:", counted(summary.students, "student"))?;
    for (mistake, count) in mistakes {
        let kind = mistake.kind.map(|kind| format!(" ({kind})")).unwrap_or_default();
        writeln!(out, "{count:>5}  {}{kind}", mistake.title.english)?;
    }
    Ok(())
}
