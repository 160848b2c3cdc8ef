//! The judge's findings, errors, notes and verdicts, in English and in Thai.
//!
//! Each sentence is written whole in both languages, so neither has to follow the other's grammar.
//! A finding says "the program", because a coach reads it too.
//! The Thai uses the statement's terms. The page's own headings and labels are in `templates/`.

/// One text in the locale that is asked for. It does not compile without both.
macro_rules! say {
    ($locale:expr, $english:literal, $thai:literal $(,)?) => {
        match $locale {
            $crate::judge::wording::Locale::English => format!($english),
            $crate::judge::wording::Locale::Thai => format!($thai),
        }
    };
}

mod compile;
mod conventions;
mod crashes;
mod errors;
mod examples;
mod files;
mod findings;
mod models;
mod notes;
mod other_judges;
mod patterns;
mod possible_causes;
mod time_and_memory;
mod titles;
mod verdicts;
mod warnings;
mod wrong_answers;

use super::source::{Place, Sources};
pub use compile::{compile_notes, explanation};
pub use errors::{error, error_detail, nothing_to_judge};
pub use findings::{Parts, finding, finding_with_times};
pub use notes::{note, score_note, short_score_note, would_score};
pub use time_and_memory::{bars_caption, time};
pub use titles::{cut_short_title, error_title, finding_title};
pub use verdicts::{cut_short, group, hint, seconds, subtask_limits, test_name, verdict};

#[derive(Clone, Copy, PartialEq)]
pub enum Locale {
    English,
    Thai,
}

/// What a finding has seen, and what the student should do.
type SeenAndAdvice = [String; 2];

/// The advice when no cause is known.
fn follow_it(locale: Locale) -> String {
    say!(
        locale,
        "Follow the program on this input, and find its first wrong value.",
        "ลองไล่โปรแกรมกับข้อมูลนี้ แล้วหาค่าแรกที่ผิด",
    )
}

/// "Line 7", or "Line 7 of a.h" for a header.
pub fn line(place: &Place, sources: &Sources, locale: Locale) -> String {
    let (line, file) = (place.line, sources.file_name(place));
    match place.file {
        0 => say!(locale, "Line {line}", "บรรทัด {line}"),
        _ => say!(locale, "Line {line} of {file}", "บรรทัด {line} ของ {file}"),
    }
}

/// The start of a sentence about a line, or about the whole program if no line is known.
fn subject(place: Option<&Place>, sources: &Sources, locale: Locale) -> String {
    let Some(place) = place else { return say!(locale, "The program", "โปรแกรม") };
    let line = line(place, sources, locale);
    // Thai has no spaces between words, but needs one after a number.
    say!(locale, "{line}", "{line} ")
}

/// "a, b and c"
fn list(items: &[impl AsRef<str>], locale: Locale) -> String {
    let Some((last, others)) = items.split_last() else { return String::new() };
    let last = last.as_ref();
    if others.is_empty() {
        return last.into();
    }
    let others = others.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", ");
    say!(locale, "{others} and {last}", "{others} และ {last}")
}

/// One after another, without any that are empty.
fn sentences<const N: usize>(all: [String; N]) -> String {
    all.into_iter().filter(|sentence| !sentence.is_empty()).collect::<Vec<_>>().join(" ")
}
