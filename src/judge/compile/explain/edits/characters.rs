//! Characters that were pasted from a document, or typed on a Thai keyboard.

use super::edit::Edit;
use crate::judge::compile::explain::code::Change;
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::{Cause, THAI_KEYS};
use crate::render::quote::is_thai;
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

/// Any other character is only named. It may stand for an operator or a digit, as `≠` does.
pub fn strange_characters(error: &FirstError) -> Vec<Edit> {
    let code = &error.code;
    let mut part = code.line(error.place.line);
    if let Some(above) = error.token_above().filter(|token| !token.text.is_ascii()) {
        part.start = code.line(above.line).start;
    }
    let text = &code.bare[part.clone()];
    let mark_on_key = |char| THAI_KEYS.iter().find(|key| key.0 == char).map(|key| key.1);
    // In a Thai word, the letter of the `;` key is only a letter.
    let are_keys = text.chars().all(|char| !is_thai(char) || mark_on_key(char).is_some());
    // Thai letters share their keys with digits and marks. After the last `;`, they can be neither.
    let are_after_the_code = text.rsplit_once(';').is_some_and(|(code, rest)| {
        code.is_ascii() && rest.chars().all(|char| !char.is_ascii_graphic() || char == '}')
    });
    let edit = replace_each(error, &code.bare, part.clone(), |char| match char {
        '\u{A0}' => Some(" "),
        '\u{200B}' | '\u{FEFF}' => Some(""),
        _ if are_keys => mark_on_key(char),
        _ => (is_thai(char) && are_after_the_code).then_some(""),
    });
    let mut edits: Vec<_> = edit.into_iter().collect();
    // The student may have pressed Shift with the `;` key.
    if are_keys && text.lines().any(|line| line.trim_end().ends_with('ซ')) {
        edits.extend(replace_each(error, &code.bare, part, |char| (char == 'ซ').then_some(";")));
    }
    edits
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
