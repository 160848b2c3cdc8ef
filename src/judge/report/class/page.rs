//! A class as one page. The summary is at the top, so the page is written after the last row.

use super::row::Row;
use super::summary::Summary;
use crate::judge::class::Class;
use crate::judge::events::Note;
use crate::judge::report::html::{self, Report};
use crate::judge::report::markup::label;
use crate::judge::wording::{self, Text};
use crate::render::quote;
use askama::Template;
use std::io::{self, Write};
use std::path::Path;

pub struct Page {
    title: String,
    notes: Vec<Text>,
    /// The markup of the rows so far.
    rows: Vec<u8>,
}

#[derive(Template)]
#[template(path = "class_summary.html")]
struct Top<'a> {
    summary: &'a Summary,
    notes: &'a [Text],
}

#[derive(Template)]
#[template(path = "class_row.html")]
struct PageRow<'a> {
    row: &'a Row<'a>,
}

impl Page {
    pub fn new(class: &Class, shared_folder: &Path) -> Self {
        let title = match shared_folder.file_name() {
            Some(name) => quote::path(name.as_ref()),
            None => "Carte (TOI16)".into(),
        };
        let note = |note: &Note| wording::note(&note.without_folder(shared_folder));
        let notes = class.notes.iter().map(note).collect();
        Self { title, notes, rows: Vec::new() }
    }

    pub fn add(&mut self, row: &Row) -> io::Result<()> {
        PageRow { row }.write_into(&mut self.rows)
    }

    pub fn write(self, out: &mut impl Write, summary: &Summary) -> io::Result<()> {
        html::Start { title: &self.title }.write_into(out)?;
        Top { summary, notes: &self.notes }.write_into(out)?;
        out.write_all(&self.rows)?;
        out.write_all(html::END.as_bytes())
    }
}
