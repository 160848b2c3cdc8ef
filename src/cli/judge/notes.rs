//! The judge's notes, on standard error.

use crate::cli::streams;
use crate::judge::{Note, wording};

pub fn print(note: &Note) {
    streams::note(wording::note(note).english);
}
