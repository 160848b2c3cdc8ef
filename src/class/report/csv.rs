//! The grade book, as a CSV file for Excel. Its columns and their order are promised.

use super::line::Line;
use super::row::in_one_note;
use std::io;

/// The class list's own columns come after these.
const HEADINGS: [&str; 14] = [
    "student",
    "score",
    "subtask 1",
    "subtask 2",
    "subtask 3",
    "subtask 4",
    "subtask 5",
    "source",
    "finding in Thai",
    "finding in English",
    "note",
    "note in Thai",
    "author",
    "first finding",
];

/// Without this mark at the start, Excel does not read the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// Excel shows a longer number as `1.23457E+11`, and saves it like that in a CSV file.
const MOST_DIGITS_IN_EXCEL: usize = 11;

const MONTHS: &str =
    "january february march april may june july august september october november december";

/// The start of the file.
pub fn heading(list_headings: &[String]) -> io::Result<Vec<u8>> {
    let mut cells: Vec<_> = HEADINGS.map(String::from).into();
    for (number, heading) in (1..).zip(list_headings) {
        cells.push(if heading.is_empty() {
            format!("list {number}")
        } else if HEADINGS.iter().any(|ours| ours.eq_ignore_ascii_case(heading)) {
            // A script that looks for our `score` must not find the coach's.
            format!("{heading} (list)")
        } else {
            as_text(heading)
        });
    }
    Ok([BYTE_ORDER_MARK.into(), record(cells)?].concat())
}

pub fn line(line: &Line, list_columns: usize) -> io::Result<Vec<u8>> {
    let best = line.best();
    let mut notes = line.notes.clone();
    // This says why there is no score.
    if best.grade().is_none() && !notes.contains(&best.result()) {
        notes.insert(0, best.result());
    }
    let note = in_one_note(&notes);
    let first = best.mistakes.first();
    let title = first.map(|first| first.title.clone()).unwrap_or_default();

    let mut cells = vec![as_text(&line.student.name), number(&best.grade())];
    cells.extend(line.subtasks().iter().map(number));
    cells.extend([as_text(&best.name), title.thai, title.english]);
    cells.extend([as_text(&note.english), as_text(&note.thai), as_text(&best.author)]);
    cells.push(first.map(|first| first.short_name()).unwrap_or_default());
    cells.extend(line.student.cells.iter().map(|cell| as_text(cell)));
    cells.resize(HEADINGS.len() + list_columns, String::new());
    record(cells)
}

fn number(points: &Option<u32>) -> String {
    points.map(|points| points.to_string()).unwrap_or_default()
}

fn record(cells: Vec<String>) -> io::Result<Vec<u8>> {
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder.terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    writer.write_record(cells)?;
    writer.into_inner().map_err(|error| error.into_error())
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
