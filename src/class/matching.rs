//! Finds the row of the class list that each work belongs to. `docs/class-details.md` states the rule.

use super::folder::Part;
use super::grouping::{Work, Works};
use super::list::{Index, List, Name, common_rows};
use super::{names, services};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// A room's name may fit every row, so only this many rows are kept for a note.
const MOST_ROWS: usize = 5;

/// Whose a work is. Each number is the index of a row.
pub enum Fit {
    ByPath(usize),
    ByAuthor(usize),
    /// With the students whose work it may be.
    Nobody(Reason, FirstRows),
}

/// Why a work is on no row.
#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    NoRow,
    SeveralRows,
    /// Each of its names fits a row, but no row fits them all.
    NamesDisagree,
    /// Only its author fits a row, and that student has another source.
    AuthorHasAnother,
    /// Another account in the same download fits its row too, so they are two students.
    OtherAccount,
    OtherAssignment,
}

/// The first few of some rows.
#[derive(Default)]
pub struct FirstRows {
    pub first: Vec<usize>,
    pub has_more: bool,
}

impl FirstRows {
    fn of(rows: impl IntoIterator<Item = usize>) -> Self {
        let mut rows = rows.into_iter();
        Self { first: rows.by_ref().take(MOST_ROWS).collect(), has_more: rows.next().is_some() }
    }

    /// All the rows, if there are only a few.
    pub fn all(&self) -> Option<&[usize]> {
        (!self.has_more).then_some(&self.first)
    }
}

/// How each work fits the list.
pub fn fit(works: &Works, list: &List) -> Vec<Fit> {
    let mut index = Index::new(list);
    let shared = works.shared_folder();
    let own_names: Vec<_> =
        works.all.iter().map(|work| names_of(work, &shared, &mut index)).collect();
    let shared_names = shared_names(works, &shared, &own_names, &mut index);

    let mut fits = Vec::new();
    for (work, mut names) in works.all.iter().zip(own_names) {
        let is_nameless = names.is_empty();
        names.extend(shared_names.iter().cloned());
        let mut fit = narrow(&names);
        if is_nameless && !matches!(fit, Fit::ByPath(_)) {
            fit = by_author(work, names, &mut index).unwrap_or(fit);
        }
        let is_other_task = work.account.as_ref().is_some_and(|account| account.is_other_task);
        if is_other_task && !matches!(fit, Fit::Nobody(Reason::NoRow, _)) {
            fit = Fit::Nobody(Reason::OtherAssignment, FirstRows::default());
        }
        fits.push(fit);
    }
    refuse_authors_with_another_source(&works.all, &mut fits);
    refuse_accounts_that_share_a_row(&works.all, &mut fits);
    fits
}

/// The names of a work that fit any row, without the folders that all works share.
fn names_of(work: &Work, shared: &Path, index: &mut Index) -> Vec<Name> {
    let mut found = Vec::new();
    let mut paths: Vec<_> = work.path.ancestors().take_while(|&path| path != shared).collect();
    paths.reverse();
    let mut do_all_above_fit = true;
    for path in paths {
        let is_last = path == work.path;
        let text = match &work.account {
            Some(account) if is_last => account.name.clone(),
            _ => name_at(path, is_last && work.is_a_file()),
        };
        // `old/2.cpp` is probably a second version, and not the work of student 2.
        let name = index.find(&text).filter(|name| do_all_above_fit || !name.is_short_number);
        do_all_above_fit &= name.is_some();
        found.extend(name);
        for text in services::names_from_a_form(path, &text) {
            found.extend(index.find(text).filter(|name| !name.is_short_number));
        }
    }
    // Inside one student's work, a short number is always a version.
    let inside = work.parts.iter().flat_map(names_inside).flat_map(|text| index.find(&text));
    found.extend(inside.filter(|name| !name.is_short_number));
    found
}

fn name_at(path: &Path, is_a_file: bool) -> String {
    if is_a_file { names::own_stem(path) } else { names::own_name(path) }
}

/// The names on the way from a folder to its sources, or those of its files if it has no source.
fn names_inside(part: &Part) -> Vec<String> {
    let Part::Folder(folder) = part else { return Vec::new() };
    let mut files: Vec<_> = folder.sources().iter().map(|entry| &entry.path.shown).collect();
    if files.is_empty() {
        files.extend(folder.other_files.iter().map(|(path, _)| &path.shown));
    }
    let mut found = Vec::new();
    for file in files {
        let paths = file.ancestors().take_while(|&path| path != folder.name);
        found.extend(paths.map(|path| name_at(path, path == file)));
    }
    found
}

/// The names of the folders that all works share. One may be a room, or the only student's folder.
fn shared_names(works: &Works, shared: &Path, own: &[Vec<Name>], index: &mut Index) -> Vec<Name> {
    let mut found = Vec::new();
    for folder in shared.ancestors().filter(|folder| folder.file_name().is_some()) {
        let Some(name) = index.find(&names::own_name(folder)) else { continue };
        // A class's folder may have any name, such as `4`, or one that a student has too.
        let is_a_number = name.is_short_number && works.named_folder.as_deref() == Some(folder);
        let is_another_student = |inner: &Name| {
            !inner.is_short_number && common_rows(&[&name.rows, &inner.rows]).next().is_none()
        };
        if !is_a_number && !own.iter().flatten().any(is_another_student) {
            found.push(name);
        }
    }
    found
}

/// The row that all these names fit.
fn narrow(names: &[Name]) -> Fit {
    let sets: Vec<&[usize]> = names.iter().map(|name| &*name.rows).collect();
    let rows = FirstRows::of(common_rows(&sets));
    match rows.first[..] {
        [row] => Fit::ByPath(row),
        [] if names.is_empty() => Fit::Nobody(Reason::NoRow, rows),
        [] => {
            let few = sets.into_iter().filter(|rows| rows.len() <= MOST_ROWS);
            let mut rows = few.collect::<Vec<_>>().concat();
            rows.sort();
            rows.dedup();
            Fit::Nobody(Reason::NamesDisagree, FirstRows::of(rows))
        }
        _ => Fit::Nobody(Reason::SeveralRows, rows),
    }
}

/// `None` if no author fits a row. `names` are those of the shared folders.
fn by_author(work: &Work, mut names: Vec<Name>, index: &mut Index) -> Option<Fit> {
    let authors = work.sources().into_iter().flat_map(|entry| &entry.author);
    let authors: Vec<_> = authors.flat_map(|author| index.find(author)).collect();
    if authors.is_empty() {
        return None;
    }
    names.extend(authors);
    Some(match narrow(&names) {
        Fit::ByPath(row) => Fit::ByAuthor(row),
        nobody => nobody,
    })
}

impl Fit {
    fn row(&self) -> Option<usize> {
        match *self {
            Self::ByPath(row) | Self::ByAuthor(row) => Some(row),
            Self::Nobody(..) => None,
        }
    }
}

/// Students copy a friend's comment, so an author never joins two sources.
fn refuse_authors_with_another_source(works: &[Work], fits: &mut [Fit]) {
    let mut works_on_row = HashMap::<usize, usize>::new();
    for (work, fit) in works.iter().zip(&*fits) {
        if let Some(row) = fit.row() {
            *works_on_row.entry(row).or_default() += usize::from(work.has_source());
        }
    }
    for fit in fits {
        if let Fit::ByAuthor(row) = *fit
            && works_on_row[&row] > 1
        {
            *fit = Fit::Nobody(Reason::AuthorHasAnother, FirstRows::of([row]));
        }
    }
}

/// Two accounts in one download are two students, even if the list has only one of them.
fn refuse_accounts_that_share_a_row(works: &[Work], fits: &mut [Fit]) {
    let row_and_download = |work: &Work, fit: &Fit| -> Option<(usize, PathBuf)> {
        Some((fit.row()?, work.account.as_ref()?.download.clone()))
    };
    let mut seen = HashSet::new();
    let all = works.iter().zip(&*fits).flat_map(|(work, fit)| row_and_download(work, fit));
    let repeated: HashSet<_> = all.filter(|key| !seen.insert(key.clone())).collect();
    for (work, fit) in works.iter().zip(fits) {
        if let Some(key @ (row, _)) = &row_and_download(work, fit)
            && repeated.contains(key)
        {
            *fit = Fit::Nobody(Reason::OtherAccount, FirstRows::of([*row]));
        }
    }
}
