//! A class's results, in each format.
//!
//! The table, the page and the grade book have a line for each student.
//! The JSON has a row for each source.

mod csv;
mod line;
mod page;
mod reports;
mod row;
mod summary;
mod table;

use super::Class;
use super::copies::Match;
use super::folder::{Entry, shared_folder};
use super::students::Student;
use crate::judge::judgement::Judged;
use crate::judge::report::{Format, json, text};
use crate::judge::wording::Text;
use crate::render::quote;
use line::Line;
use page::Page;
pub use page::{Results, write_error_page};
use reports::ReportPaths;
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
    /// The CSV file so far.
    grade_book: Vec<u8>,
    list_columns: usize,
    report_paths: ReportPaths,
    summary: Summary,
    /// The folder that all rows are in. A line leaves it out.
    shared_folder: PathBuf,
    students: Vec<Waiting>,
    /// How many entries have been added.
    entries: usize,
    /// Whether the JSON has a row yet.
    has_rows: bool,
}

/// What is left to write after the last line.
#[derive(Default)]
pub struct Finished {
    /// If they were asked for, or if the format is a page.
    pub results: Option<Results>,
    /// What the coach must read before entering the scores.
    pub doubts: Vec<Text>,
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
        let grade_book = csv::heading(&class.list_headings)?;
        match format {
            Format::Json => write!(out, "{{\"solutions\": [")?,
            Format::Csv => out.write_all(&grade_book)?,
            Format::Text | Format::Html => {}
        }
        let waiting =
            |(student, matches)| Waiting { student, matches, rows: Vec::new(), rows_to_come: 0 };
        let students = class.students.iter().cloned().zip(class.matches.iter().cloned());
        let mut students: Vec<_> = students.map(waiting).collect();
        for entry in &class.entries {
            students[entry.student].rows_to_come += 1;
        }
        let shared_folder = shared_folder(class.entries.iter().map(|entry| &*entry.path.shown));
        let has_page = needs_results || format == Format::Html;
        Ok(Self {
            out,
            format,
            table: Table::new(class, &shared_folder),
            page: has_page.then(|| Page::new(class, &shared_folder)),
            grade_book,
            list_columns: class.list_headings.len(),
            report_paths: ReportPaths::default(),
            summary: Summary::new(class, has_scores),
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
        if self.format == Format::Json && entry.is_in_json {
            let is_first = !mem::replace(&mut self.has_rows, true);
            write_json(&mut self.out, &row, &waiting.student, is_first)?;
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
            let report_path = self.report_paths.choose(&mut line);
            let grade = csv::line(&line, self.list_columns)?;
            if self.format == Format::Csv {
                self.out.write_all(&grade)?;
            }
            self.grade_book.extend(grade);
            if let Some(page) = &mut self.page {
                page.add(&line, report_path)?;
            }
            self.summary.add(&line);
        }
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<Finished> {
        let results =
            self.page.map(|page| page.finish(&self.summary, self.grade_book)).transpose()?;
        match (self.format, &results) {
            (Format::Text, _) => table::write_summary(&mut self.out, &self.summary)?,
            (Format::Json, _) => writeln!(self.out, "\n]}}")?,
            (Format::Html, Some(results)) => self.out.write_all(&results.page)?,
            _ => {}
        }
        self.out.flush()?;
        Ok(Finished { results, doubts: self.summary.doubts() })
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
