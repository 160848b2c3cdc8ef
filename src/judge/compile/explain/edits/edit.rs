//! What a rule proposes.

use crate::judge::compile::explain::code::Change;
use crate::judge::error::Cause;

pub struct Edit {
    /// What to tell the student if the edit is proven, and about which line.
    pub cause: Cause,
    pub line: usize,
    /// They must keep every line's number, so that errors can be compared.
    pub changes: Vec<Change>,
    /// Some edits always remove the first error. Only a copy with no error at all proves them.
    pub must_compile: bool,
}

impl Edit {
    pub fn new(cause: Cause, line: usize, changes: Vec<Change>) -> Self {
        Self { cause, line, changes, must_compile: false }
    }
}

pub fn insert(at: usize, text: &str) -> Change {
    (at..at, text.into())
}
