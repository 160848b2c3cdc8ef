//! What a rule proposes.

use crate::judge::error::Cause;
use crate::judge::source::{Code, with_line_feeds};
use std::ops::Range;

/// The usual types of a solution's variables. Many solutions define `ll`.
pub const VALUE_TYPES: [&str; 8] = ["auto", "bool", "char", "double", "int", "ll", "long", "short"];

/// A part of the text, and what to put in its place.
pub type Change = (Range<usize>, String);

pub struct Edit {
    /// What to tell the student if the edit is proven, and about which line.
    pub cause: Cause,
    pub line: usize,
    /// They are in the order of the text.
    /// They must keep every line's number, so that errors can be compared.
    pub changes: Vec<Change>,
    /// Some edits always remove the first error. Only a copy with no error at all proves them.
    pub must_compile: bool,
}

impl Edit {
    pub fn new(cause: Cause, line: usize, changes: Vec<Change>) -> Self {
        Self { cause, line, changes, must_compile: false }
    }

    /// A file's bytes with these changes. `code` is from the same file.
    /// It keeps its encoding, because another encoding alone could make an error go away.
    pub fn applied_to(&self, file: &[u8], code: &Code) -> Vec<u8> {
        let is_utf8 = str::from_utf8(file).is_ok();
        let mut edited = if is_utf8 { code.text.clone().into() } else { with_line_feeds(file) };
        // Windows-874 has one byte for each character.
        let in_bytes = |at: usize| if is_utf8 { at } else { code.text[..at].chars().count() };
        for (range, replacement) in self.changes.iter().rev() {
            edited.splice(in_bytes(range.start)..in_bytes(range.end), replacement.bytes());
        }
        edited
    }
}

pub fn insert(at: usize, text: &str) -> Change {
    (at..at, text.into())
}
