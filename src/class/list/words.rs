//! Takes out of a name or a cell all that does not say whose it is.

use crate::class::names::{TASK_WORDS, without_copy_number};
use crate::render::quote;

/// A space here is the start or the end of a word. A Thai title may touch the name after it.
const TITLES: &[&str] = &[
    " นางสาว",
    " นาย",
    " นาง",
    " เด็กชาย",
    " เด็กหญิง",
    " น ส ",
    " ด ช ",
    " ด ญ ",
    " นส ",
    " ดช ",
    " ดญ ",
    " mr ",
    " mrs ",
    " ms ",
    " miss ",
];

/// Other words for the task, and those that systems add to the name of a copy.
const FILE_WORDS: &[&str] =
    &[" toi 16 ", " main ", " src ", " copy of ", " copy ", " สำเนาของ", " สำเนา "];

#[derive(PartialEq)]
enum Kind {
    Digit,
    Letter,
    Separator,
}

/// Its words in small letters, with one space between them. A number is a word with no leading zeros.
pub fn words(text: &str) -> String {
    let text = quote::without_zero_widths(text).to_lowercase();
    let chars: Vec<char> = text.chars().map(with_western_digit).collect();
    let mut words = Vec::new();
    for part in chars.chunk_by(|&first, &second| kind(first) == kind(second)) {
        let word: String = part.iter().collect();
        match kind(part[0]) {
            Kind::Digit => words.push(format!("{:0>1}", word.trim_start_matches('0'))),
            Kind::Letter => words.push(word),
            Kind::Separator => {}
        }
    }
    words.join(" ")
}

/// Its [`words`], without a title, the task's name or a copy number.
pub fn naming_words(text: &str) -> String {
    let mut text = format!(" {} ", words(without_copy_number(text.trim_end())));
    for ignored in TASK_WORDS.iter().chain(TITLES).chain(FILE_WORDS) {
        text = text.replace(ignored, " ");
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A sheet may save the number 7 as `7.0` or `7E+00`. Any other cell stays as it is.
pub fn with_plain_number(cell: &str) -> String {
    match cell.parse::<f64>() {
        Ok(number) if cell.contains(['.', '+']) && number.fract() == 0.0 => number.to_string(),
        _ => cell.into(),
    }
}

fn with_western_digit(char: char) -> char {
    let zero = match char {
        '๐'..='๙' => '๐',
        '０'..='９' => '０',
        _ => return char,
    };
    char::from(b'0' + (u32::from(char) - u32::from(zero)) as u8)
}

fn kind(char: char) -> Kind {
    // Unicode does not count an accent or a Thai tone mark as a letter, but it changes a name.
    let is_an_accent = ('\u{300}'..='\u{36F}').contains(&char);
    if char.is_ascii_digit() {
        Kind::Digit
    } else if char.is_alphanumeric() || quote::is_thai(char) || is_an_accent {
        Kind::Letter
    } else {
        Kind::Separator
    }
}
