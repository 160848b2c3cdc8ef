//! A class's rows, and its grade book, as CSV files for Excel. Their columns are promised.

use super::line::Line;
use super::row::{Row, in_one_note};
use crate::class::Student;
use crate::render::quote;
use std::io::{self, Write};

// Without the mark at the start, Excel does not read the file as UTF-8.
pub const ROWS_HEADING: &str = "\u{FEFF}source,author,\
    subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,score,\
    first finding,finding in Thai,finding in English,note,student\r\n";
pub const GRADES_HEADING: &str = "\u{FEFF}student,score,\
    subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,\
    source,finding in Thai,finding in English,note,note in Thai\r\n";

/// Excel shows a longer number as `1.23457E+11`, and saves it like that in a CSV file.
const MOST_DIGITS_IN_EXCEL: usize = 11;

const MONTHS: &str =
    "january february march april may june july august september october november december";

pub fn write_row(out: &mut impl Write, row: &Row, student: &Student) -> io::Result<()> {
    let mut cells = vec![as_text(&quote::path(&row.path)), as_text(&row.author)];
    cells.extend(row.subtasks.iter().chain([&row.score]).map(number));
    cells.push(row.mistakes.first().map(|first| first.short_name()).unwrap_or_default());
    cells.extend(first_finding(row));
    cells.extend([as_text(&in_one_note(&row.notes).english), as_text(&student.name)]);
    write_cells(out, cells)
}

pub fn write_grade(out: &mut impl Write, line: &Line) -> io::Result<()> {
    let best = line.best();
    let mut notes = line.notes.clone();
    if best.grade().is_none() {
        // This says why there is no score.
        notes.insert(0, best.result());
    }
    let mut cells = vec![as_text(&line.student.name), number(&best.grade())];
    cells.extend(line.subtasks().iter().map(number));
    cells.push(as_text(&best.name));
    cells.extend(first_finding(best));
    let note = in_one_note(&notes);
    cells.extend([as_text(&note.english), as_text(&note.thai)]);
    write_cells(out, cells)
}

fn number(points: &Option<u32>) -> String {
    points.map(|points| points.to_string()).unwrap_or_default()
}

fn first_finding(row: &Row) -> [String; 2] {
    let title = row.mistakes.first().map(|first| first.title.clone()).unwrap_or_default();
    [title.thai, title.english]
}

fn write_cells(out: &mut impl Write, cells: Vec<String>) -> io::Result<()> {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    writer.write_record(cells)?;
    writer.flush()
}

/// Puts `'` before a text that Excel would change into a formula, a number or a date.
fn as_text(cell: &str) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || cell.starts_with('\t');
    let would_change = is_formula || (looks_like_a_value(cell) && !is_a_plain_number(cell));
    if would_change { format!("'{cell}") } else { cell.into() }
}

/// Excel keeps all the digits of `12` or `65012`, and can then look it up in a class list.
fn is_a_plain_number(cell: &str) -> bool {
    let is_written_plainly = cell.parse::<u64>().is_ok_and(|number| number.to_string() == cell);
    is_written_plainly && cell.len() <= MOST_DIGITS_IN_EXCEL
}

/// Such as `06301234`, `5/1`, `1e5`, `3 May` or `TRUE`.
fn looks_like_a_value(cell: &str) -> bool {
    let cell = cell.trim().to_lowercase();
    let is_part_of_a_value = |word: &str| {
        // Excel also knows a month by its first three letters or more.
        let is_month = word.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(word));
        is_month || ["", "e", "am", "pm"].contains(&word)
    };
    let mut words = cell.split(|char: char| !char.is_alphabetic());
    (cell.contains(char::is_numeric) && words.all(is_part_of_a_value))
        || ["true", "false"].contains(&&*cell)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_excel_would_change_gets_a_mark() {
        for cell in [
            "06301234", "5/1", "1-2", "12:30", "1e5", "3 May", "Sept 5", "50%", "๑๒", "TRUE", "=A1",
        ] {
            assert_eq!(as_text(cell), format!("'{cell}"));
        }
        for cell in ["007", "+12", "12.0", "123456789012", "1234567890123456789012"] {
            assert_eq!(as_text(cell), format!("'{cell}"));
        }
        for cell in ["0", "12", "65012", "12345678901"] {
            assert_eq!(as_text(cell), cell);
        }
        for cell in
            ["", "1.cpp", "5/1/carte.c", "May", "ม.5/1", "Somchai 2", "Mayuree 5/1", "Mark 2"]
        {
            assert_eq!(as_text(cell), cell);
        }
    }
}
