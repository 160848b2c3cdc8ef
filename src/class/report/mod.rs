//! A class's results, in each format.
//!
//! The CSV and the JSON have a row for each source.
//! The table, the page and the grade book have a line for each student.

mod csv;
mod line;
mod page;
mod reports;
mod row;
mod summary;
mod table;

use crate::class::{Class, Entry, Match, Student};
use crate::judge::judgement::Judged;
use crate::judge::report::{Format, json, text};
use crate::judge::wording::Text;
use crate::render::quote;
use line::Line;
use page::Page;
pub use page::Results;
use row::Row;
use std::io::{self, Write};
use std::mem;
use std::path::PathBuf;
use summary::Summary;
use table::Table;

pub struct ClassReport<W> {
    out: W,
    format: Format,
    table: Table,
    page: Option<Page>,
    summary: Summary,
    /// The folder that all rows are in. A line leaves it out.
    shared_folder: PathBuf,
    students: Vec<Waiting>,
    /// How many entries have been added.
    entries: usize,
    /// Whether the CSV or the JSON has a row yet.
    has_rows: bool,
}

/// What is left to write after the last line.
#[derive(Default)]
pub struct Finished {
    /// If they were asked for, or if the format is a page.
    pub results: Option<Results>,
    /// Why this computer could not judge some sources, and what to do.
    pub notes: Vec<Text>,
}

/// A student whose line is written when all their rows have come.
struct Waiting {
    student: Student,
    matches: Vec<Match>,
    rows: Vec<Row>,
    rows_to_come: usize,
}

impl<W: Write> ClassReport<W> {
    /// `has_scores` says whether the whole suite is run.
    pub fn start(
        mut out: W,
        format: Format,
        class: &Class,
        has_scores: bool,
        needs_results: bool,
    ) -> io::Result<Self> {
        match format {
            Format::Json => write!(out, "{{\"solutions\": [")?,
            Format::Csv => write!(out, "{}", csv::ROWS_HEADING)?,
            Format::Text | Format::Html => {}
        }
        let waiting =
            |(student, matches)| Waiting { student, matches, rows: Vec::new(), rows_to_come: 0 };
        let students = class.students.iter().cloned().zip(class.matches.iter().cloned());
        let mut students: Vec<_> = students.map(waiting).collect();
        for entry in &class.entries {
            students[entry.student].rows_to_come += 1;
        }
        let shared_folder =
            row::shared_folder(class.entries.iter().map(|entry| &*entry.path.shown));
        let has_page = needs_results || format == Format::Html;
        Ok(Self {
            out,
            format,
            table: Table::new(class, &shared_folder),
            page: has_page.then(|| Page::new(class, &shared_folder)),
            summary: Summary::new(class.sources(), has_scores),
            shared_folder,
            students,
            entries: 0,
            has_rows: false,
        })
    }

    pub fn add(&mut self, entry: Entry, judged: Judged) -> io::Result<()> {
        self.entries += 1;
        let row = Row::new(self.entries, &entry, &self.shared_folder, judged);
        let waiting = &mut self.students[entry.student];
        if entry.is_in_csv_and_json {
            let is_first = !mem::replace(&mut self.has_rows, true);
            match self.format {
                Format::Json => write_json(&mut self.out, &row, &waiting.student, is_first)?,
                Format::Csv => csv::write_row(&mut self.out, &row, &waiting.student)?,
                Format::Text | Format::Html => {}
            }
        }
        waiting.rows.push(row);
        waiting.rows_to_come -= 1;
        self.write_ready_lines()?;
        self.out.flush()
    }

    fn write_ready_lines(&mut self) -> io::Result<()> {
        while let Some(next) = self.students.get_mut(self.summary.students)
            && next.rows_to_come == 0
        {
            let mut line = Line::new(&next.student, mem::take(&mut next.rows), &next.matches);
            if self.format == Format::Text {
                self.table.write_line(&mut self.out, &line, self.summary.students == 0)?;
            }
            if let Some(page) = &mut self.page {
                page.add(&mut line)?;
            }
            self.summary.add(&line);
        }
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<Finished> {
        let results = self.page.map(|page| page.finish(&self.summary)).transpose()?;
        match (self.format, &results) {
            (Format::Text, _) => table::write_summary(&mut self.out, &self.summary)?,
            (Format::Json, _) => writeln!(self.out, "\n]}}")?,
            (Format::Html, Some(results)) => self.out.write_all(&results.page)?,
            _ => {}
        }
        self.out.flush()?;
        Ok(Finished { results, notes: self.summary.computer_notes() })
    }
}

fn write_json(
    out: &mut impl Write,
    row: &Row,
    student: &Student,
    is_first: bool,
) -> io::Result<()> {
    let Judged { sources, result, .. } = &row.judged;
    let report = result.as_ref().ok().map(|judgement| json::report(judgement, sources));
    let solution = serde_json::json!({
        "source": quote::path_text(&row.path),
        "student": student.name,
        "author": sources.author(),
        "error": result.as_ref().err().map(|error| text::error(error, sources)),
        "report": report.transpose()?,
    });
    let comma = if is_first { "" } else { "," };
    write!(out, "{comma}\n{solution:#}")
}
