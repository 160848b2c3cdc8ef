//! Reads the cells of an `.xlsx` or a CSV file, as text.

use crate::input;
use crate::judge::source::{FileKind, other_than_code};
use crate::render::quote;
use calamine::{Data, DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

/// The limit for the file, and for the text in the cells of one sheet.
pub const LARGEST_MIB: usize = 8;
/// Empty rows and columns do not count.
pub const MOST_ROWS: usize = 10_000;
pub const MOST_COLUMNS: usize = 256;
/// An `.xlsx` file is a zip, whose contents may be this many times the limit for the file.
const MOST_GROWTH: usize = 16;

/// Of two that fit equally well, the later is used. A name may hold a comma, but never a tab.
const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];

/// Why a file cannot be a class list.
pub enum Fault {
    Unreadable(io::Error),
    TooLarge,
    OtherFormat,
    /// With the reason, in the library's words.
    Broken(String),
    /// The row that starts on this line has a `"` that is never closed.
    OpenQuote {
        line: usize,
    },
    NoStudent,
}

pub struct Sheet {
    /// It is empty for a CSV file.
    pub name: String,
    /// No row and no column is empty, and all rows have the same length. Safe to show.
    pub rows: Vec<Vec<String>>,
}

pub fn read(path: &Path) -> Result<Vec<Sheet>, Fault> {
    let mut bytes = Vec::new();
    let file = File::open(path).map_err(Fault::Unreadable)?;
    let largest = LARGEST_MIB << 20;
    file.take(largest as u64 + 1).read_to_end(&mut bytes).map_err(Fault::Unreadable)?;
    if bytes.len() > largest {
        return Err(Fault::TooLarge);
    }
    match other_than_code(&bytes) {
        Some(FileKind::Zip) => read_xlsx(&bytes),
        Some(_) => Err(Fault::OtherFormat),
        None => Ok(vec![read_csv(&input::decode(bytes).map_err(Fault::Unreadable)?)?]),
    }
}

/// The cells of a sheet that are not empty, by their row and then by their column.
#[derive(Default)]
struct Cells {
    rows: BTreeMap<usize, BTreeMap<usize, String>>,
    columns: BTreeSet<usize>,
    bytes: usize,
}

impl Cells {
    fn add(&mut self, row: usize, column: usize, text: &str) -> Result<(), Fault> {
        let text = quote::without_zero_widths(text);
        let text = quote::escape(&text.split_whitespace().collect::<Vec<_>>().join(" "));
        if !text.is_empty() {
            self.bytes += text.len();
            self.columns.insert(column);
            self.rows.entry(row).or_default().insert(column, text);
        }
        let is_too_large = self.rows.len() > MOST_ROWS
            || self.columns.len() > MOST_COLUMNS
            || self.bytes > LARGEST_MIB << 20;
        if is_too_large { Err(Fault::TooLarge) } else { Ok(()) }
    }

    /// A room's name may be in one tall cell beside its students. It belongs to each of them.
    fn copy_down(&mut self, Dimensions { start, end }: Dimensions) -> Result<(), Fault> {
        let (top, column) = (start.0 as usize, start.1 as usize);
        let Some(text) = self.rows.get(&top).and_then(|row| row.get(&column)).cloned() else {
            return Ok(());
        };
        let below = self.rows.range(top + 1..).map(|(&row, _)| row);
        let below: Vec<_> = below.take_while(|&row| row <= end.0 as usize).collect();
        below.into_iter().try_for_each(|row| self.add(row, column, &text))
    }

    fn into_sheet(self, name: &str) -> Sheet {
        let whole_row = |mut cells: BTreeMap<usize, String>| {
            self.columns.iter().map(|column| cells.remove(column).unwrap_or_default()).collect()
        };
        Sheet { name: quote::line(name), rows: self.rows.into_values().map(whole_row).collect() }
    }
}

fn read_csv(text: &str) -> Result<Sheet, Fault> {
    // A quote that is never closed takes all later rows into its cell, and so this last row too.
    const LAST_ROW: &str = "the end";
    let text = format!("{text}\n{LAST_ROW}");
    let separator = SEPARATORS.into_iter().max_by_key(|&separator| usual_width(&text, separator));
    let mut records = records(&text, separator.unwrap_or(b',')).enumerate().peekable();
    let mut cells = Cells::default();
    while let Some((row, record)) = records.next() {
        if records.peek().is_some() {
            record
                .iter()
                .enumerate()
                .try_for_each(|(column, text)| cells.add(row, column, text))?;
        } else if &record[0] != LAST_ROW {
            let start = record.position().map_or(0, |position| position.byte() as usize);
            let after_empty_lines = text[start..].trim_start_matches(['\r', '\n']);
            let before = &text[..text.len() - after_empty_lines.len()];
            return Err(Fault::OpenQuote { line: before.lines().count() + 1 });
        }
    }
    Ok(cells.into_sheet(""))
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    // Text in memory is valid, and rows may have any length, so there is no error.
    builder.from_reader(text.as_bytes()).into_records().flatten()
}

/// The most rows that this separator cuts into the same number of cells, and that number.
fn usual_width(text: &str, separator: u8) -> Option<(usize, usize)> {
    let mut rows_by_width = HashMap::<usize, usize>::new();
    for record in records(text, separator).filter(|record| record.len() > 1) {
        *rows_by_width.entry(record.len()).or_default() += 1;
    }
    rows_by_width.into_iter().map(|(width, rows)| (rows, width)).max()
}

fn read_xlsx(bytes: &[u8]) -> Result<Vec<Sheet>, Fault> {
    let zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(XlsxError::Zip)?;
    if zip.decompressed_size().unwrap_or(0) > (MOST_GROWTH * (LARGEST_MIB << 20)) as u128 {
        return Err(Fault::TooLarge);
    }
    let mut book = Xlsx::new(Cursor::new(bytes))?;
    let mut sheets = Vec::new();
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            continue;
        }
        let merged = book.merge_cells_by_sheet_name(&sheet.name)?;
        let mut cells = Cells::default();
        let mut reader = book.worksheet_cells_reader(&sheet.name)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id()? {
            let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
            let text = as_shown(cell.get_value(), format.map_or("", |format| &format.format_code));
            let (row, column) = cell.get_position();
            cells.add(row as usize, column as usize, &text)?;
        }
        merged.into_iter().try_for_each(|range| cells.copy_down(range))?;
        sheets.push(cells.into_sheet(&sheet.name));
    }
    Ok(sheets)
}

fn as_shown(value: &DataRef, format: &str) -> String {
    match value {
        DataRef::DateTime(date) if date.is_datetime() => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        // The format `00000` shows a student's ID with zeros before it.
        DataRef::Float(number) if format.bytes().all(|byte| byte == b'0') => {
            format!("{number:0width$}", width = format.len())
        }
        other => Data::from(other.clone()).to_string(),
    }
}

impl From<XlsxError> for Fault {
    fn from(error: XlsxError) -> Self {
        Self::Broken(error.to_string())
    }
}
