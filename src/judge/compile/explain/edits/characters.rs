//! Characters that were pasted from a document, or typed on a Thai keyboard.

use super::edit::Edit;
use crate::judge::compile::explain::code::Change;
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::{Cause, THAI_KEYS};
use std::ops::Range;

/// It looks inside strings too, because `"text”` is a string with no end.
pub fn curly_quotes(error: &FirstError) -> Vec<Edit> {
    let line = error.code.line(error.place.line);
    let edit = replace_each(error, &error.code.text, line, |char| match char {
        '‘' | '’' => Some("'"),
        '“' | '”' => Some("\""),
        _ => None,
    });
    edit.into_iter().collect()
}

pub fn strange_characters(error: &FirstError) -> Vec<Edit> {
    let code = &error.code;
    let mut part = code.line(error.place.line);
    if let Some(above) = error.token_above().filter(|token| !token.text.is_ascii()) {
        part.start = code.line(above.line).start;
    }
    let strange: Vec<_> = code.bare[part.clone()].chars().filter(|char| !char.is_ascii()).collect();
    // In a Thai word, the letter of the `;` key is only a letter.
    let are_keys = strange.iter().all(|&char| mark_on_key(char).is_some());

    let mut edits = Vec::new();
    edits.extend(replace_each(error, &code.bare, part.clone(), |char| match char {
        _ if char.is_ascii() => None,
        _ if are_keys => mark_on_key(char),
        _ if char.is_whitespace() => Some(" "),
        '–' | '—' | '−' => Some("-"),
        _ => Some(""),
    }));
    // The student may have pressed Shift, or a key near the `;` key.
    if let [only] = strange[..]
        && mark_on_key(only) != Some(";")
        && code.bare[part.clone()].lines().any(|line| line.trim_end().ends_with(only))
    {
        edits.extend(replace_each(error, &code.bare, part, |char| (char == only).then_some(";")));
    }
    edits
}

fn mark_on_key(letter: char) -> Option<&'static str> {
    THAI_KEYS.iter().find(|key| key.0 == letter).map(|key| key.1)
}

/// Replaces the characters in a part of `text`. The explanation is about the first of them.
fn replace_each(
    error: &FirstError,
    text: &str,
    part: Range<usize>,
    replace: impl Fn(char) -> Option<&'static str>,
) -> Option<Edit> {
    let mut first = None;
    let mut changes: Vec<Change> = Vec::new();
    for (offset, found) in text[part.clone()].char_indices() {
        let Some(replacement) = replace(found) else { continue };
        let start = part.start + offset;
        changes.push((start..start + found.len_utf8(), replacement.into()));
        first.get_or_insert((start, Cause::Character { found, replacement: Some(replacement) }));
    }
    let (start, cause) = first?;
    let line = 1 + error.code.text[..start].matches('\n').count();
    Some(Edit::new(cause, line, changes))
}
