//! A class as one page, which also holds the grade book and every student's report.
//!
//! The summary is at the top, so the page is written after the last line.

use super::csv;
use super::line::Line;
use super::reports::{Reports, Versions};
use super::summary::Summary;
use crate::class::Class;
use crate::judge::events::Note;
use crate::judge::report::html::{self, Reader};
use crate::judge::report::markup::label;
use crate::judge::wording::{self, Text};
use crate::render::quote;
use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use std::io;
use std::path::Path;

pub struct Page {
    title: String,
    notes: Vec<Text>,
    /// The markup of the lines so far.
    lines: String,
    grades: Vec<u8>,
    reports: Reports,
}

/// The files that `--results` writes.
pub struct Results {
    pub page: Vec<u8>,
    pub grades: Vec<u8>,
    /// Each has its path in the folder of reports.
    pub reports: Vec<(String, Vec<u8>)>,
}

#[derive(Template)]
#[template(path = "class.html")]
struct Body<'a> {
    page: &'a Page,
    summary: &'a Summary,
    /// What the two buttons save, in Base64.
    grades: String,
    reports: String,
}

#[derive(Template)]
#[template(path = "class_line.html")]
struct PageLine<'a> {
    line: &'a Line<'a>,
    versions: Versions<'a>,
}

impl Page {
    pub fn new(class: &Class, shared_folder: &Path) -> Self {
        let title = match shared_folder.file_name() {
            Some(name) => quote::path(name.as_ref()),
            None => "Carte (TOI16)".into(),
        };
        let note = |note: &Note| wording::note(&note.without_folder(shared_folder));
        Self {
            title,
            notes: class.notes.iter().map(note).collect(),
            lines: String::new(),
            grades: csv::GRADES_HEADING.into(),
            reports: Reports::default(),
        }
    }

    pub fn add(&mut self, line: &mut Line) -> io::Result<()> {
        self.reports.add(line)?;
        let versions = Versions { line, reader: Reader::Coach };
        PageLine { line, versions }.render_into(&mut self.lines).map_err(io::Error::other)?;
        csv::write_grade(&mut self.grades, line)
    }

    pub fn finish(self, summary: &Summary) -> io::Result<Results> {
        let grades = BASE64_STANDARD.encode(&self.grades);
        let reports = BASE64_STANDARD.encode(self.reports.zip()?);
        let mut page = Vec::new();
        html::write_page(&mut page, &self.title, Body { page: &self, summary, grades, reports })?;
        Ok(Results { page, grades: self.grades, reports: self.reports.pages })
    }
}
