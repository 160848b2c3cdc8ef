//! A class as a CSV file for Excel. Its columns are promised.

use super::row::Row;
use crate::render::quote;
use std::io::{self, Write};

const HEADING: &str = "source,author,subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,score,\
                       first finding,finding in Thai,finding in English,note";

const MONTHS: &str =
    "january february march april may june july august september october november december";

pub fn write_heading(out: &mut impl Write) -> io::Result<()> {
    // Without this mark, Excel does not read the file as UTF-8.
    write!(out, "\u{FEFF}{HEADING}\r\n")
}

pub fn write_row(out: &mut impl Write, row: &Row) -> io::Result<()> {
    let mut cells = vec![as_text(&quote::path(row.path)), as_text(&row.author)];
    for points in row.subtasks.iter().chain([&row.score]) {
        cells.push(points.map(|points| points.to_string()).unwrap_or_default());
    }
    cells.extend(match row.mistakes.first() {
        Some(first) => [first.short_name(), first.title.thai.clone(), first.title.english.clone()],
        None => Default::default(),
    });
    cells.push(as_text(&row.note()));
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    writer.write_record(cells)?;
    writer.flush()
}

/// Puts `'` before a text that Excel would change into a formula, a number or a date.
fn as_text(cell: &str) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || cell.starts_with('\t');
    if is_formula || looks_like_a_value(cell) { format!("'{cell}") } else { cell.into() }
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
        for cell in
            ["", "1.cpp", "5/1/carte.c", "May", "ม.5/1", "Somchai 2", "Mayuree 5/1", "Mark 2"]
        {
            assert_eq!(as_text(cell), cell);
        }
    }
}
