//! A class: from its download to a line and a report for each student.
//!
//! Start with [`Class::find`], which has the steps that come before the judging.

mod archive;
mod copies;
mod earlier;
mod entries;
mod folder;
mod grouping;
mod headers;
mod judging;
mod list;
mod matching;
mod names;
mod naming;
mod order;
mod others;
mod owners;
pub mod report;
mod search;
mod services;
mod students;
#[cfg(test)]
mod tests;
#[cfg_attr(not(test), warn(clippy::wildcard_enum_match_arm))]
mod wording;

use crate::judge::error::{JudgeError, ZipFault};
use crate::judge::process::{Runner, Workspace};
use crate::judge::source::is_zip;
use crate::judge::wording::{self as judges_wording, Text};
use archive::Extractor;
use copies::Match;
#[cfg(any(windows, test))]
pub use earlier::is_from_carte;
use entries::{Entries, LeftOut};
use folder::Entry;
pub use grouping::Rule;
pub use names::is_archive;
use owners::Owners;
use std::path::{Path, PathBuf};
use students::Student;
pub use wording::{cannot_confine, why_unconfinable};

/// What the coach has said about the class.
pub struct Request<'a> {
    /// Its files, folders and zips.
    pub named: &'a [PathBuf],
    pub list: Option<&'a Path>,
    /// The folder where carte will write.
    pub results: Option<&'a Path>,
    pub rule: Rule,
    /// Whether the sources will be confined.
    pub is_confined: bool,
}

/// What was found in the files, folders and zips that the user named.
pub struct Class<'a> {
    /// In the order of their lines.
    students: Vec<Student>,
    /// They are judged in this order. Each student has at least one.
    pub entries: Vec<Entry>,
    /// For each student, what their sources have in common with other students'.
    matches: Vec<Vec<Match>>,
    /// The headings of the class list's columns.
    list_headings: Vec<String>,
    /// What the coach must read before entering the scores.
    doubts: Vec<Text>,
    /// What was left out of the class list.
    list_notes: Vec<Text>,
    left_out: LeftOut,
    owners: Owners,
    is_confined: bool,
    /// Zips are extracted here.
    _workspace: Workspace<'a>,
}

impl<'a> Class<'a> {
    /// The error says why the class cannot be judged.
    pub fn find(runner: &'a Runner, request: &Request) -> Result<Self, Text> {
        let read_list = |path| list::read(path).map_err(|fault| wording::list_fault(path, &fault));
        let sheets = request.list.map(read_list).transpose()?;

        let workspace = Workspace::new(runner).map_err(|error| judges_wording::error(&error))?;
        let mut extractor = Extractor::new(&workspace);
        let not_students: Vec<_> = request.results.into_iter().chain(request.list).collect();
        let mut top = search::read(&mut extractor, request.named, &not_students);
        if let Some(error) = top.entries.iter().find_map(broken_zip) {
            return Err(wording::broken_download(error));
        }
        earlier::skip_results(&mut top);

        let (mut works, mut others) = grouping::group(top, request.rule);
        let are_on_the_list =
            students::are_on_the_list(&works, sheets.as_deref().unwrap_or_default());
        let mut owners =
            headers::join_to_works(&mut works, &are_on_the_list, &mut others, &extractor);
        let mut found = match request.list.zip(sheets) {
            Some((path, sheets)) if works.has_source_to_judge() => {
                students::from_list(works, sheets, path)?
            }
            _ => students::without_list(works),
        };
        headers::join_to_students(&mut found.students, &mut others, &mut owners, &extractor);
        let Entries { students, entries, left_out } = entries::choose(found.students, others);

        let mut doubts = found.doubts;
        let broken = entries.iter().filter(|entry| broken_zip(entry).is_some());
        let broken: Vec<_> = broken.map(|entry| entry.path.shown.clone()).collect();
        if !broken.is_empty() {
            doubts.push(wording::broken_zips(&broken));
        }
        Ok(Self {
            matches: copies::find(&students, &entries),
            students,
            entries,
            list_headings: found.list_headings,
            doubts,
            list_notes: found.list_notes,
            left_out,
            owners,
            is_confined: request.is_confined,
            _workspace: workspace,
        })
    }

    /// The entries come student by student, unless this is called.
    pub fn sort_by_path(&mut self) {
        self.entries.sort_by_cached_key(|entry| order::key(&entry.path.shown));
    }

    /// How many of the entries are files to judge.
    pub fn sources(&self) -> usize {
        self.entries.iter().filter(|entry| entry.error.is_none()).count()
    }

    /// How the programs are run, and what was left out. The paths do not start with `folder`.
    pub fn notes(&self, folder: &Path) -> Vec<Text> {
        let mut notes = self.list_notes.clone();
        if self.sources() > 0 {
            notes.push(if self.is_confined {
                wording::confined()
            } else {
                wording::not_confined()
            });
        }
        notes.extend(self.left_out.notes(folder));
        notes
    }
}

/// The entry's error, if it is a whole zip that is broken. It may hold any number of students.
fn broken_zip(entry: &Entry) -> Option<&JudgeError> {
    let is_broken = |error: &&JudgeError| matches!(error, JudgeError::Zip(_, ZipFault::Broken(_)));
    if is_zip(&entry.path.shown) { entry.error.as_ref().filter(is_broken) } else { None }
}
