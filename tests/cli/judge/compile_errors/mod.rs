//! What a student is told about a source that does not compile.

pub mod listed;
#[cfg(unix)]
mod one_token;
#[cfg(unix)]
mod removed_marks;
mod shown;
#[cfg(unix)]
mod stand_ins;

use crate::support::*;

/// Words in each note that says why a source has no score.
pub const DOUBT: &str = "may come from the compiler";

/// The explanation or the advice. It is empty if there is neither.
#[track_caller]
pub fn advice(ran: &Ran) -> &str {
    let (_, error) = ran.err.split_once("does not compile:\n").unwrap_or_else(|| panic!("{ran:?}"));
    assert_eq!(ran.status, Some(2));
    let mut notes: Vec<_> = error.lines().filter_map(|line| line.strip_prefix("note: ")).collect();
    notes.retain(|note| !note.contains(DOUBT));
    assert!(notes.len() <= 1, "{ran:?}");
    notes.first().copied().unwrap_or_default()
}
