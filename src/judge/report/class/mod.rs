//! A class's results, in each format. Rows are given one at a time, in order.

mod csv;
mod page;
mod row;
mod summary;
mod table;

use super::{Format, json, text};
use crate::judge::class::Class;
use crate::judge::judgement::Judged;
use crate::render::quote;
use page::Page;
use row::Row;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use summary::Summary;
use table::Table;

pub struct ClassReport<W> {
    out: W,
    writer: Writer,
    /// The folder that all rows are in. The table and the page leave it out.
    shared_folder: PathBuf,
    summary: Summary,
}

enum Writer {
    Text(Table),
    Json,
    Html(Page),
    Csv,
}

impl<W: Write> ClassReport<W> {
    pub fn start(mut out: W, format: Format, class: &Class) -> io::Result<Self> {
        let shared_folder = shared_folder(class);
        let writer = match format {
            Format::Text => Writer::Text(Table::new(class, &shared_folder)),
            Format::Json => {
                write!(out, "{{\"solutions\": [")?;
                Writer::Json
            }
            Format::Html => Writer::Html(Page::new(class, &shared_folder)),
            Format::Csv => {
                csv::write_heading(&mut out)?;
                Writer::Csv
            }
        };
        Ok(Self { out, writer, shared_folder, summary: Summary::new(class.sources()) })
    }

    pub fn add(&mut self, path: &Path, judged: &Judged) -> io::Result<()> {
        let row = Row::new(self.summary.rows + 1, path, &self.shared_folder, judged);
        match &mut self.writer {
            Writer::Text(table) => table.write_row(&mut self.out, &row)?,
            Writer::Json => write_json(&mut self.out, &row)?,
            Writer::Html(page) => page.add(&row)?,
            Writer::Csv => csv::write_row(&mut self.out, &row)?,
        }
        self.summary.add(&row);
        self.out.flush()
    }

    pub fn finish(mut self) -> io::Result<()> {
        match self.writer {
            Writer::Text(_) => table::write_summary(&mut self.out, &self.summary)?,
            Writer::Json => writeln!(self.out, "\n]}}")?,
            Writer::Html(page) => page.write(&mut self.out, &self.summary)?,
            Writer::Csv => {}
        }
        self.out.flush()
    }
}

fn shared_folder(class: &Class) -> PathBuf {
    let folders: Vec<_> =
        class.entries.iter().filter_map(|entry| entry.path.shown.parent()).collect();
    let is_shared = |folder: &&Path| folders.iter().all(|other| other.starts_with(folder));
    let first = folders.first().copied().unwrap_or("".as_ref());
    first.ancestors().find(is_shared).unwrap_or("".as_ref()).into()
}

fn write_json(out: &mut impl Write, row: &Row) -> io::Result<()> {
    let Judged { sources, result } = row.judged;
    let report = result.as_ref().ok().map(|judgement| json::report(judgement, sources));
    let solution = serde_json::json!({
        "source": quote::path_text(row.path),
        "author": sources.author(),
        "error": result.as_ref().err().map(|error| text::error(error, sources)),
        "report": report.transpose()?,
    });
    let comma = if row.number == 1 { "" } else { "," };
    write!(out, "{comma}\n{solution:#}")
}
