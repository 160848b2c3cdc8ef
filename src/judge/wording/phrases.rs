//! The words that many messages share.

use super::text::{Text, say};
use crate::judge::source::{Place, Sources};

/// The words of one finding, apart from its example.
#[derive(Default)]
pub struct Words {
    /// A few words for a heading or a table.
    pub title: Text,
    pub seen: Text,
    pub advice: Text,
}

/// What a finding has seen, and what the student should do.
pub type SeenAndAdvice = [Text; 2];

/// The advice when no cause is known.
pub fn follow_it() -> Text {
    say!(
        "Follow the program on this input, and find its first wrong value.",
        "ลองไล่โปรแกรมกับข้อมูลนี้ แล้วหาค่าแรกที่ผิด",
    )
}

/// "Line 7", or "Line 7 of a.h" for a header.
pub fn line(place: &Place, sources: &Sources) -> Text {
    let (line, file) = (place.line, sources.file_name(place));
    match place.file {
        0 => say!("Line {line}", "บรรทัด {line}"),
        _ => say!("Line {line} of {file}", "บรรทัด {line} ของ {file}"),
    }
}

/// The subject of a sentence: "Line 7", or "The program" if no line is known.
pub fn subject(place: Option<&Place>, sources: &Sources) -> Text {
    let Some(place) = place else { return say!("The program", "โปรแกรม") };
    let line = line(place, sources);
    // Thai has no spaces between words, but needs one after a number.
    say!("{line}", "{line} ", line)
}
