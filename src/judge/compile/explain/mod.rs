//! Explains the first error from GCC or Clang.
//!
//! A wrong guess is worse than none. So there are only two kinds of explanation:
//! - `edits` proposes a fix, and a syntax check of an edited copy proves it;
//! - `without_edit` has no fix to try. It says only what the source or the compiler shows.

mod edits;
mod first_error;
#[cfg(test)]
mod tests;
mod without_edit;

use super::split_messages;
use crate::judge::error::Explanation;
use crate::judge::source::{Place, Sources};
use edits::Edit;
use first_error::FirstError;
pub use without_edit::what_was_seen;

/// Tries one edit after another, until one is proven or `check` gives `None`.
///
/// `check` gets the index of a file and its edited bytes.
/// It gives the compiler's messages, which have no error if the copy compiles.
pub fn by_an_edit(
    printed: &str,
    sources: &Sources,
    mut check: impl FnMut(usize, &[u8]) -> Option<String>,
) -> Option<Explanation> {
    let error = FirstError::read(printed, sources)?;
    // A syntax check does not give every warning. Then any edit would seem to fix this error.
    if error.says(&["-Werror"]) {
        return None;
    }
    for edit in edits::propose(&error) {
        let file = error.place.file;
        let after = check(file, &edit.applied_to(&sources.files[file].copy, error.code))?;
        let is_proven = if edit.must_compile {
            split_messages::errors(&after).is_empty()
        } else {
            is_first_error_gone(printed, &after, &error.place, sources)
        };
        if is_proven && !is_doubtful(&after, &edit, sources) {
            let place = Place { line: edit.line, ..error.place };
            return Some(Explanation { cause: edit.cause, place: Some(place) });
        }
    }
    None
}

/// Whether the edit leaves a statement that does nothing, or a call of an unknown function in C.
/// Such a copy compiles, but it is not what the student meant.
fn is_doubtful(after: &str, edit: &Edit, sources: &Sources) -> bool {
    const DOUBTS: [&str; 3] = ["[-Wunused-value", "[-Wunused-comparison", "[-Wimplicit-function"];
    let ends_a_statement = edit.changes.iter().any(|(_, text)| text == ";");
    let is_its_fault = |place: Place| {
        edit.must_compile || (ends_a_statement && place.line.abs_diff(edit.line) <= 1)
    };
    let mut doubts = after.lines().filter(|line| DOUBTS.iter().any(|flag| line.contains(flag)));
    doubts.any(|line| sources.place_in(line).is_some_and(is_its_fault))
}

/// Whether the first error's line has no error now, and there is no new error above it.
/// The source may have more mistakes, so the copy need not compile.
fn is_first_error_gone(before: &str, after: &str, first: &Place, sources: &Sources) -> bool {
    let places = |printed| -> Vec<_> {
        split_messages::errors(printed).iter().map(|error| error.place(sources)).collect()
    };
    let before = places(before);
    let is_below = |place: &Place| place.file != first.file || place.line > first.line;
    places(after).iter().all(|place| {
        place.as_ref().is_some_and(is_below) || (*place != before[0] && before.contains(place))
    })
}
