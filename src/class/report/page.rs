//! A class as one page, which also holds the grade book and every student's report.
//!
//! The summary is at the top, so the page is written after the last line.

use super::line::Line;
use super::reports::{Reports, Versions};
use super::summary::Summary;
use crate::class::Class;
use crate::judge::report::html::{self, Reader};
use crate::judge::report::markup::label;
use crate::judge::wording::{self, Text};
use crate::render::quote;
use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use std::io::{self, Write};
use std::path::Path;

const DEFAULT_TITLE: &str = "Carte (TOI16)";

pub struct Page {
    title: String,
    notes: Vec<Text>,
    /// The markup of the lines so far.
    lines: String,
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

#[derive(Template)]
#[template(path = "class_error.html")]
struct ErrorBody<'a> {
    error: &'a Text,
}

/// A page that only says why a class was not judged.
pub fn write_error_page(out: &mut impl Write, error: &Text) -> io::Result<()> {
    html::write_page(out, DEFAULT_TITLE, ErrorBody { error })
}

impl Page {
    pub fn new(class: &Class, shared_folder: &Path) -> Self {
        let title = match shared_folder.file_name() {
            Some(name) => quote::path(name.as_ref()),
            None => DEFAULT_TITLE.into(),
        };
        Self {
            title,
            notes: class.notes(shared_folder),
            lines: String::new(),
            reports: Reports::default(),
        }
    }

    pub fn add(&mut self, line: &Line, report_path: String) -> io::Result<()> {
        self.reports.add(line, report_path)?;
        let versions = Versions { line, reader: Reader::Coach };
        PageLine { line, versions }.render_into(&mut self.lines).map_err(io::Error::other)
    }

    pub fn finish(self, summary: &Summary, grade_book: Vec<u8>) -> io::Result<Results> {
        let grades = BASE64_STANDARD.encode(&grade_book);
        let reports = BASE64_STANDARD.encode(self.reports.zip()?);
        let mut page = Vec::new();
        html::write_page(&mut page, &self.title, Body { page: &self, summary, grades, reports })?;
        Ok(Results { page, grades: grade_book, reports: self.reports.pages })
    }
}
