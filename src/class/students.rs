//! Makes the students, one for each line of the grade book, from the works and the class list.

use super::folder::Part;
use super::grouping::{Rule, Work, Works};
use super::list::List;
use super::matching::{self, Fit, Reason};
use super::naming::Naming;
use super::services::MoodleFolder;
use super::{order, wording};
use crate::judge::wording::Text;
use std::path::Path;

#[derive(Clone, Default)]
pub struct Student {
    /// Safe to show.
    pub name: String,
    /// Their row of the class list, if they have one. Safe to show.
    pub cells: Vec<String>,
    /// How their sources were found. Only the coach sees these, as they may name other students.
    pub notes: Vec<Text>,
    pub moodle_folder: Option<MoodleFolder>,
}

/// A student, and all that they have handed in.
#[derive(Default)]
pub struct HandedIn {
    pub student: Student,
    /// It is empty for a student on the class list who has no work.
    pub parts: Vec<Part>,
    /// As in [`Work::is_optional`].
    pub is_optional: bool,
}

#[derive(Default)]
pub struct Found {
    /// In the order of their lines.
    pub students: Vec<HandedIn>,
    pub doubts: Vec<Text>,
    pub list_headings: Vec<String>,
    pub list_notes: Vec<Text>,
}

/// Each work is a student.
pub fn without_list(works: Works) -> Found {
    let naming = Naming::new(&works);
    let names = naming.names(true);
    let order = order_of_lines(&works, &naming, &names);
    let in_doubt = naming.folders_in_doubt();

    let alone = |(work, name)| HandedIn::alone(work, name, works.rule);
    let mut students: Vec<_> = works.all.into_iter().zip(names).map(alone).collect();
    for (folder, indices) in &in_doubt {
        let note = wording::shares_a_folder(folder, indices.len());
        indices.iter().for_each(|&index| students[index].student.notes.push(note.clone()));
    }
    let mut doubts = Vec::new();
    if !in_doubt.is_empty() {
        let folders: Vec<_> = in_doubt.into_iter().map(|(folder, _)| folder).collect();
        doubts.push(wording::folders_with_several_lines(&folders));
    }
    Found { students: in_order(students, &order), doubts, ..Found::default() }
}

/// Each row of the list is a student. The works that are on no row come after them.
///
/// `sheets` are those of the file at `path`. The error says why none can be used.
pub fn from_list(works: Works, sheets: Vec<List>, path: &Path) -> Result<Found, Text> {
    let naming = Naming::new(&works);
    // A student whose name was copied with a source must not get a second line.
    let names = naming.names(false);
    let order = order_of_lines(&works, &naming, &names);
    let has_other_sheets = sheets.len() > 1;
    let (list, fits) = choose_sheet(&works, sheets, path)?;

    let mut students: Vec<_> = list.rows.iter().map(|_| HandedIn::default()).collect();
    for (handed_in, row) in students.iter_mut().zip(&list.rows) {
        handed_in.student.name = row.name.clone();
        handed_in.student.cells = row.cells.clone();
    }
    let mut on_no_row = Vec::new();
    let each_work = works.all.into_iter().zip(names).zip(fits).collect();
    for ((work, name), fit) in in_order(each_work, &order) {
        match fit {
            Fit::ByPath(row) => students[row].add(work, works.rule),
            Fit::ByAuthor(row) => {
                students[row].student.notes.push(wording::found_by_author());
                students[row].add(work, works.rule);
            }
            Fit::Nobody(reason, rows) => {
                for &row in rows.all().unwrap_or_default() {
                    students[row].student.notes.push(wording::may_be_theirs(&name));
                }
                let mut alone = HandedIn::alone(work, name, works.rule);
                alone.student.notes.insert(0, wording::on_no_row(reason, &rows, &list));
                on_no_row.push(alone);
            }
        }
    }

    let mut found = Found { list_headings: list.headings, ..Found::default() };
    if !on_no_row.is_empty() {
        let names: Vec<_> = on_no_row.iter().map(|alone| alone.student.name.clone()).collect();
        found.doubts.push(wording::lines_after_the_list(&names));
    }
    if has_other_sheets {
        found.list_notes.push(wording::uses_one_sheet(&list.sheet));
    }
    if !list.titles.is_empty() {
        found.list_notes.push(wording::skipped_titles(&list.titles));
    }
    found.students = students.into_iter().chain(on_no_row).collect();
    Ok(found)
}

/// For each work, whether its path fits a row of any sheet. This matters only for a header.
pub fn are_on_the_list(works: &Works, sheets: &[List]) -> Vec<bool> {
    let mut are_on_the_list = vec![false; works.all.len()];
    // Matching takes time, and few classes have a header.
    if works.all.iter().flat_map(|work| &work.parts).any(Part::has_header) {
        for sheet in sheets {
            for (index, fit) in matching::fit(works, sheet).into_iter().enumerate() {
                are_on_the_list[index] |= matches!(fit, Fit::ByPath(_));
            }
        }
    }
    are_on_the_list
}

/// The only sheet that fits a source, and how each work fits it.
fn choose_sheet(works: &Works, sheets: Vec<List>, path: &Path) -> Result<(List, Vec<Fit>), Text> {
    let first_row = sheets[0].rows[0].cells.clone();
    let mut fitting = Vec::new();
    for sheet in sheets {
        let fits = matching::fit(works, &sheet);
        let fits_a_source = |(work, fit): (&Work, &Fit)| {
            work.has_source() && !matches!(fit, Fit::Nobody(Reason::NoRow, _))
        };
        if works.all.iter().zip(&fits).any(fits_a_source) {
            fitting.push((sheet, fits));
        }
    }
    match fitting.len() {
        0 => {
            let work = works.all.iter().find(|work| work.has_source()).unwrap_or(&works.all[0]);
            Err(wording::list_fits_nothing(path, &first_row, &work.path))
        }
        1 => Ok(fitting.remove(0)),
        _ => {
            let names: Vec<_> = fitting.into_iter().map(|(list, _)| list.sheet).collect();
            Err(wording::several_sheets_fit(path, &names))
        }
    }
}

/// Each work's place among the lines: room by room, in the order of the names.
fn order_of_lines(works: &Works, naming: &Naming, names: &[String]) -> Vec<order::Key> {
    let key = |(work, name): (&Work, &String)| {
        let mut parts = naming.room(work);
        parts.push(work.account.as_ref().map_or(name, |account| &account.name).clone());
        order::key(parts.join("/").as_ref())
    };
    works.all.iter().zip(names).map(key).collect()
}

/// `keys` has one for each item.
fn in_order<T>(items: Vec<T>, keys: &[order::Key]) -> Vec<T> {
    let mut items: Vec<_> = keys.iter().zip(items).collect();
    items.sort_by_key(|&(key, _)| key);
    items.into_iter().map(|(_, item)| item).collect()
}

impl HandedIn {
    /// A student who has only this work.
    fn alone(work: Work, name: String, rule: Rule) -> Self {
        let student = Student { name, ..Student::default() };
        let mut alone = Self { student, parts: Vec::new(), is_optional: work.is_optional };
        alone.add(work, rule);
        alone
    }

    fn add(&mut self, mut work: Work, rule: Rule) {
        let sources = work.sources().len();
        if rule == Rule::OnePerFolder && sources > 1 {
            self.student.notes.push(wording::joined_by_folder(sources));
        }
        if let Some(folder) = work.account.and_then(|account| account.moodle_folder) {
            self.student.moodle_folder = Some(folder);
        }
        self.parts.append(&mut work.parts);
    }
}
