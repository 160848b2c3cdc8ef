//! What a coach sees about one student: the result of their best source.

use super::row::{Row, short_name};
use crate::class::copies::Match;
use crate::class::folder::shared_folder;
use crate::class::names::{are_different_people, lowercase_name};
use crate::class::students::Student;
use crate::class::{order, wording};
use crate::judge::error::JudgeError;
use crate::judge::source::Language;
use crate::judge::wording::Text;
use crate::render::quote;
use std::path::{Path, PathBuf};

pub struct Line<'a> {
    pub student: &'a Student,
    /// There is at least one, and the best is first.
    pub rows: Vec<Row>,
    /// The best row's notes, and then those about the student.
    /// They may name other students, so the student's own report does not have them.
    pub notes: Vec<Text>,
    /// The folder that all the student's rows are in.
    folder: PathBuf,
}

impl<'a> Line<'a> {
    pub fn new(student: &'a Student, mut rows: Vec<Row>, matches: &[Match]) -> Self {
        let folder = shared_folder(rows.iter().map(|row| &*row.path));
        let with_points = rows.iter().filter(|row| row.grade() > Some(0));
        let languages: Vec<_> = with_points.map(|row| row.judged.sources.language()).collect();
        rows.sort_by_cached_key(|row| rank(row, &folder, &languages));
        rows.reverse();
        let mut line = Self { student, notes: rows[0].notes.clone(), rows, folder };

        line.notes.extend(student.notes.iter().cloned());
        for other in &line.rows[1..] {
            line.notes.push(wording::other_source(&line.name_of(other), other.result()));
        }
        if line.has_different_authors() {
            line.notes.push(wording::different_authors());
        }
        for found in matches {
            line.notes.push(match found {
                Match::Code { source, others, more } => {
                    wording::same_code(&short_name(source, &line.folder), others, *more)
                }
                Match::Author(author) => wording::same_author(author),
            });
        }
        line
    }

    pub fn best(&self) -> &Row {
        &self.rows[0]
    }

    pub fn has_different_authors(&self) -> bool {
        let authors = self.rows.iter().map(|row| &row.author);
        are_different_people(authors.filter(|author| !author.is_empty()))
    }

    /// The cells of the student's row in the class list, apart from their name.
    pub fn other_cells(&self) -> String {
        let is_other = |cell: &&str| !cell.is_empty() && *cell != self.student.name;
        let cells = self.student.cells.iter().map(String::as_str).filter(is_other);
        quote::line(&cells.collect::<Vec<_>>().join(" · "))
    }

    /// The points of each subtask. A source that does not compile has 0 for each.
    pub fn subtasks(&self) -> Vec<Option<u32>> {
        self.best().subtasks.iter().map(|points| points.or(self.best().grade())).collect()
    }

    /// The name of a row among the student's other rows, safe to show.
    pub fn name_of(&self, row: &Row) -> String {
        short_name(&row.path, &self.folder)
    }
}

/// Whether a source with no result might have scored more than the others.
/// If so, the student has no score yet.
///
/// `languages` are those of the student's sources that have points.
fn may_be_the_best(row: &Row, languages: &[Option<Language>]) -> bool {
    // Beside a solution, a source in another language is usually a tool, such as `gen.py`.
    let is_a_tool = !languages.is_empty() && !languages.contains(&row.judged.sources.language());
    matches!(row.judged.result, Err(JudgeError::NotReached(_)))
        || (row.judged.computers_error().is_some() && !is_a_tool)
}

/// The best source has the highest rank. `folder` holds all the student's sources.
fn rank(row: &Row, folder: &Path, languages: &[Option<Language>]) -> impl Ord + use<> {
    let result = &row.judged.result;
    let groups = result.iter().flat_map(|judgement| &judgement.groups);
    // With --input or --subtask, there is no grade to compare.
    let passed_groups = groups.filter(|group| group.failed.is_none()).count();
    let points = row.grade().map_or(passed_groups, |grade| grade as usize);
    let by_result =
        (row.judged.has_passed(), may_be_the_best(row, languages), row.grade().is_some(), points);
    // If both fail, the findings about `carte.cpp` help more than those about `gen.py`.
    let name = lowercase_name(&row.path);
    let by_name = (row.is_in_json, Language::of(&row.path).is_some(), name.contains("carte"));
    // A source in an inner folder, such as `old/carte.cpp`, is usually a backup.
    let is_outermost = row.path.parent() == Some(folder);
    // Of two equal sources, the later name is usually the later version.
    // The ending is left out, so that `carte(1).cpp` comes after `carte.cpp`.
    let version = order::key(&row.path.with_extension(""));
    (by_result, by_name, result.is_ok(), is_outermost, version)
}
