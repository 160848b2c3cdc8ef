//! A page for each student, which the coach hands back. It has nothing about any other student.

use super::line::Line;
use crate::class::archive::{FORBIDDEN_ON_WINDOWS, free_name, valid_name};
use crate::class::students::Student;
use crate::class::wording;
use crate::judge::report::html::{self, Reader, Report};
use crate::judge::report::markup::label;
use askama::Template;
use askama::filters::HtmlSafe;
use std::collections::HashSet;
use std::io::{self, Cursor, Write};
use zip::CompressionMethod;
use zip::write::{SimpleFileOptions, ZipWriter};

/// A Thai letter takes three bytes, and many Windows programs allow only 260 letters in a path.
const LONGEST_NAME: usize = 50;

#[derive(Default)]
pub struct Reports {
    /// Each page has its path in the folder of reports.
    pub pages: Vec<(String, Vec<u8>)>,
}

/// The paths that the reports have so far.
/// They are in capitals, because Windows takes `Bank` and `bank` for one name.
#[derive(Default)]
pub struct ReportPaths(HashSet<String>);

/// The report on each of a student's sources.
#[derive(Template)]
#[template(path = "student.html")]
pub struct Versions<'a> {
    pub line: &'a Line<'a>,
    pub reader: Reader,
}

impl HtmlSafe for Versions<'_> {}

impl ReportPaths {
    /// If another student's report has the same name, the line gets a note with this one's name.
    pub fn choose(&mut self, line: &mut Line) -> String {
        let is_taken = |path: &str| self.0.contains(&path.to_uppercase());
        let usual = path_for(line.student);
        let path = free_name(&usual, self.0.len(), is_taken);
        if path != usual {
            line.notes.push(wording::report_is(&path));
        }
        self.0.insert(path.to_uppercase());
        path
    }
}

impl Reports {
    pub fn add(&mut self, line: &Line, path: String) -> io::Result<()> {
        let mut page = Vec::new();
        let versions = Versions { line, reader: Reader::Student };
        html::write_page(&mut page, &line.student.name, versions)?;
        self.pages.push((path, page));
        Ok(())
    }

    pub fn zip(&self) -> io::Result<Vec<u8>> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, page) in &self.pages {
            zip.start_file(path, options)?;
            zip.write_all(page)?;
        }
        Ok(zip.finish()?.into_inner())
    }
}

/// The path is valid on Windows, whichever system writes it.
fn path_for(student: &Student) -> String {
    let moodle_folder = student.moodle_folder.as_ref();
    let name = moodle_folder.map_or(&student.name, |folder| &folder.name);
    // Moodle looks for the ID after the first "_", so that cannot replace a forbidden character.
    let name = shortened(name).replace(['/', '\\'], "-");
    let name = name.replace(FORBIDDEN_ON_WINDOWS, "-");
    // A name that starts with one of these is hidden, or is skipped by Moodle.
    let name = name.trim_start_matches(['.', '~', ' ']);
    let name = if name.is_empty() { "student" } else { name };
    // For group work, the ID is the group's. Moodle takes it for a student's, so the manual warns.
    match moodle_folder {
        Some(folder) => valid_name(&format!("{name}{}", folder.end), true) + "/report.html",
        None => valid_name(&format!("{name}.html"), true),
    }
}

/// In a name such as `late/Bank`, each part keeps its start, so that the student's name stays.
fn shortened(name: &str) -> String {
    if name.chars().count() <= LONGEST_NAME {
        return name.into();
    }
    let longest_part = LONGEST_NAME / name.split('/').count();
    let parts = name.split('/').map(|part| part.chars().take(longest_part).collect::<String>());
    parts.collect::<Vec<_>>().join("/")
}
