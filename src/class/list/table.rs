//! Finds the students among a sheet's rows. A row is kept unless it is clearly a header or a title.

use super::file::Sheet;
use super::words::{with_plain_number, words};
use crate::class::names::is_exactly_the_task;
use crate::render::quote;
use std::collections::{HashMap, HashSet};

/// A heading in English is made only of these words.
const ENGLISH_HEADING_WORDS: &str = "name names nickname surname firstname lastname fullname \
    username first last full nick given family student students no number id code seat \
    email e mail address room class grade score note remarks title";
/// A heading in Thai is made only of these words, with or without spaces.
const THAI_HEADING_WORDS: &str = "ชื่อ เล่น จริง นาม สกุล คำนำหน้า เลข ที่ ลำดับ รหัส ประจำตัว \
    นักเรียน อีเมล ห้อง ชั้น คะแนน หมายเหตุ";
/// A student's own row may have these cells too, as a nickname or as an answer.
const COMMON_CELLS: &str = "first last nick note e mail code title no student นาม นักเรียน";
/// A title in Thai often has this word, which means "list of names".
const THAI_TITLE_WORD: &str = "รายชื่อ";
/// If more rows are above the header, they may be students, as in a sheet that was sorted.
const MOST_TITLE_ROWS: usize = 6;

/// The headings of the columns that make a student's name, without their separators.
const NAME_HEADINGS: &str = "name studentname fullname firstname lastname surname \
    ชื่อ ชื่อจริง ชื่อนักเรียน ชื่อสกุล ชื่อนามสกุล นามสกุล สกุล";

/// All its texts are safe to show.
pub struct List {
    /// The sheet's name. It is empty for a CSV file.
    pub sheet: String,
    /// One for each column. It is empty if the column has none.
    pub headings: Vec<String>,
    /// One for each student.
    pub rows: Vec<Row>,
    /// The text of each row that was taken for a title.
    pub titles: Vec<String>,
}

pub struct Row {
    pub name: String,
    pub cells: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Student,
    Header,
    Title,
}

impl List {
    pub fn new(Sheet { name, mut rows }: Sheet) -> Self {
        // A row of only dashes is as good as empty.
        rows.retain(|row| row.iter().any(|cell| cell.contains(char::is_alphanumeric)));
        let roles = roles(&rows);
        let (mut headings, mut students, mut titles) = (Vec::new(), Vec::new(), Vec::new());
        for (row, role) in rows.into_iter().zip(roles) {
            match role {
                Role::Student => students.push(row),
                Role::Title => titles.push(quote::line(&filled(&row).join(" "))),
                // Each room may have a header of its own.
                Role::Header if students.is_empty() || headings.is_empty() => headings = row,
                Role::Header => {}
            }
        }
        headings.resize(students.first().map_or(0, Vec::len), String::new());

        // A column may have been used only by a title.
        let has_text = |&column: &usize| {
            !headings[column].is_empty() || students.iter().any(|row| !row[column].is_empty())
        };
        let columns: Vec<_> = (0..headings.len()).filter(has_text).collect();
        let keep = |row: &[String]| columns.iter().map(|&column| row[column].clone()).collect();
        let students: Vec<Vec<_>> = students.iter().map(|row| keep(row)).collect();
        let headings: Vec<_> = keep(&headings);

        let names = names(&headings, &students);
        let rows = names.into_iter().zip(students).map(|(name, cells)| Row { name, cells });
        Self { sheet: name, headings, rows: rows.collect(), titles }
    }
}

fn filled(row: &[String]) -> Vec<&str> {
    row.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect()
}

fn has_letters(cell: &str) -> bool {
    cell.contains(char::is_alphabetic)
}

fn roles(rows: &[Vec<String>]) -> Vec<Role> {
    let mut roles = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let is_below_a_student = roles.last() == Some(&Role::Student);
        let is_a_nickname = || is_below_a_student && are_two_nicknames(&rows[index - 1], row);
        let may_one_cell_be_a_header = index <= MOST_TITLE_ROWS && !is_a_nickname();
        roles.push(role_by_words(&filled(row), may_one_cell_be_a_header));
    }
    mark_titles_above_the_header(rows, &mut roles);
    for first in 1..rows.len().saturating_sub(1) {
        let number = |row: usize, column: usize| words(&with_plain_number(&rows[row][column]));
        let counts = |&at: &usize| number(first, at) == "1" && number(first + 1, at) == "2";
        // The students' numbers come before their names. A later column may have their marks.
        let mut columns = (0..rows[first].len()).take_while(|&at| !has_letters(&rows[first][at]));
        if let Some(column) = columns.find(counts) {
            mark_rows_above_number_one(&rows[..first], column, &mut roles[..first]);
        }
    }
    roles
}

fn role_by_words(cells: &[&str], may_one_cell_be_a_header: bool) -> Role {
    let headings: HashSet<_> =
        cells.iter().map(|cell| words(cell)).filter(|words| is_a_heading(words)).collect();
    let is_a_header = match cells {
        [_] if !may_one_cell_be_a_header => false,
        [_] => headings.iter().any(|only| only == "student" || !has_word(COMMON_CELLS, only)),
        // One such cell among others may be a nickname, as "Name" is.
        _ => headings.len() > 1 && headings.iter().any(|cell| !has_word(COMMON_CELLS, cell)),
    };
    let starts_with_a_number = cells[0].chars().all(char::is_numeric);
    if is_a_header && !starts_with_a_number {
        Role::Header
    } else if matches!(cells, [only] if only.contains(THAI_TITLE_WORD)) {
        Role::Title
    } else {
        Role::Student
    }
}

/// Whether two rows may be from a list that has only nicknames, and the second is the nickname "Name".
fn are_two_nicknames(above: &[String], row: &[String]) -> bool {
    let ([above], [cell]) = (above, row) else { return false };
    words(cell) == "name" && !words(above).contains(' ') && !is_exactly_the_task(above)
}

fn has_word(all: &str, word: &str) -> bool {
    all.split(' ').any(|known| known == word)
}

fn is_a_heading(words: &str) -> bool {
    words.split(' ').all(|word| has_word(ENGLISH_HEADING_WORDS, word) || is_a_thai_heading(word))
}

fn is_a_thai_heading(word: &str) -> bool {
    let remove = |rest: String, known| rest.replace(known, "");
    !word.is_empty() && THAI_HEADING_WORDS.split(' ').fold(word.into(), remove).is_empty()
}

/// The rows above the first header are titles if each has one cell, or fewer than a student has.
fn mark_titles_above_the_header(rows: &[Vec<String>], roles: &mut [Role]) {
    let Some(header) = roles.iter().position(|&role| role == Role::Header) else { return };
    let longest = rows[header + 1..].iter().map(|row| filled(row).len()).max().unwrap_or(0);
    let is_short = |row: &Vec<String>| filled(row).len() == 1 || filled(row).len() < longest;
    if header <= MOST_TITLE_ROWS && rows[..header].iter().all(is_short) {
        roles[..header].fill(Role::Title);
    }
}

/// Above student 1, a row that has words in place of a number is a title or a header.
fn mark_rows_above_number_one(above: &[Vec<String>], column: usize, roles: &mut [Role]) {
    let is_at_the_top = above.len() <= MOST_TITLE_ROWS + 1;
    let mut header = roles.iter().take(MOST_TITLE_ROWS + 1).position(|&role| role == Role::Header);
    for (index, row) in above.iter().enumerate().rev() {
        if roles[index] != Role::Student {
            continue;
        }
        if !has_letters(&row[column]) && row[column] != "#" {
            return;
        }
        let has_no_digit = !row.iter().any(|cell| cell.contains(char::is_numeric));
        if filled(row).len() == 1 || header.is_some_and(|header| index < header) {
            roles[index] = Role::Title;
        } else if is_at_the_top && header.is_none() && has_no_digit {
            roles[index] = Role::Header;
            header = Some(index);
        } else {
            return;
        }
    }
}

/// Each student's name. Two students with the same name also get another of their cells.
fn names(headings: &[String], students: &[Vec<String>]) -> Vec<String> {
    let columns = name_columns(headings, students);
    let name = |row: &Vec<String>| {
        let cells: Vec<_> = columns.iter().map(|&column| row[column].clone()).collect();
        let name = filled(&cells).join(" ");
        if name.is_empty() { filled(row)[0].into() } else { name }
    };
    let names: Vec<String> = students.iter().map(name).collect();
    let mut counts = HashMap::<&str, usize>::new();
    names.iter().for_each(|name| *counts.entry(name).or_default() += 1);

    let own_name = |(name, row): (&String, &Vec<String>)| {
        let mut others = (0..row.len()).filter(|column| !columns.contains(column));
        match others.find(|&column| !row[column].is_empty()) {
            Some(column) if counts[&**name] > 1 => format!("{name} ({})", row[column]),
            _ => name.clone(),
        }
    };
    names.iter().zip(students).map(own_name).map(|name| quote::line(&name)).collect()
}

/// With no heading for a name, it is the first column in which most students have different words.
fn name_columns(headings: &[String], students: &[Vec<String>]) -> Vec<usize> {
    let is_for_a_name =
        |&column: &usize| has_word(NAME_HEADINGS, &words(&headings[column]).replace(' ', ""));
    let by_heading: Vec<_> = (0..headings.len()).filter(is_for_a_name).collect();
    if !by_heading.is_empty() {
        return by_heading;
    }
    let has_names = |&column: &usize| {
        let cells = students.iter().map(|row| &row[column]);
        let names = cells.filter(|cell| has_letters(cell) && !cell.contains('@'));
        2 * names.collect::<HashSet<_>>().len() > students.len()
    };
    (0..headings.len()).find(has_names).into_iter().collect()
}
