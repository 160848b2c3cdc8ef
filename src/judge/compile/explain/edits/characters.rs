//! Characters that were pasted from a document, or typed on a Thai keyboard.

use super::edit::{Change, Edit};
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::{Cause, THAI_KEYS};
use crate::render::quote::is_thai;

/// It looks inside strings too, because `"text”` is a string with no end.
pub fn curly_quotes(error: &FirstError) -> Vec<Edit> {
    let line = error.code.line(error.place.line);
    let parts = [(line.start, &error.code.text[line])];
    let edit = replace_each(error, &parts, |char| match char {
        '‘' | '’' => Some("'"),
        '“' | '”' => Some("\""),
        _ => None,
    });
    edit.into_iter().collect()
}

/// Any other character is only named. It may stand for an operator or a digit, as `≠` does.
pub fn strange_characters(error: &FirstError) -> Vec<Edit> {
    let above = error.token_above().filter(|token| !token.is_quoted && !token.text.is_ascii());
    let lines = above.map_or(error.place.line, |token| token.line)..=error.place.line;
    let mut tokens = error.code.with_directives();
    tokens.retain(|token| lines.contains(&token.line));
    // What a string holds does not matter here.
    let parts: Vec<_> = tokens
        .iter()
        .map(|token| (token.range.start, if token.is_quoted { "\"" } else { &token.text }))
        .collect();
    let text: String = parts.iter().map(|&(_, part)| part).collect();
    let mark_on_key = |char| THAI_KEYS.iter().find(|key| key.0 == char).map(|key| key.1);
    // In a Thai word, the letter of the `;` key is only a letter.
    let are_keys = text.chars().all(|char| !is_thai(char) || mark_on_key(char).is_some());
    // Thai letters share their keys with digits and marks. After the last `;`, they can be neither.
    let are_after_the_code = text.rsplit_once(';').is_some_and(|(code, rest)| {
        code.is_ascii() && rest.chars().all(|char| !char.is_ascii_graphic() || char == '}')
    });
    let edit = replace_each(error, &parts, |char| match char {
        '\u{A0}' => Some(" "),
        '\u{200B}' | '\u{FEFF}' => Some(""),
        _ if are_keys => mark_on_key(char),
        _ => (is_thai(char) && are_after_the_code).then_some(""),
    });
    let mut edits: Vec<_> = edit.into_iter().collect();
    // The student may have pressed Shift with the `;` key.
    let mut lines = tokens.chunk_by(|first, second| first.line == second.line);
    if are_keys && lines.any(|line| line.last().is_some_and(|last| last.text.ends_with('ซ'))) {
        edits.extend(replace_each(error, &parts, |char| (char == 'ซ').then_some(";")));
    }
    edits
}

/// Replaces the characters in some parts of the text. Each part comes with its offset.
/// The explanation is about the first character that is replaced.
fn replace_each(
    error: &FirstError,
    parts: &[(usize, &str)],
    replace: impl Fn(char) -> Option<&'static str>,
) -> Option<Edit> {
    let mut first = None;
    let mut changes: Vec<Change> = Vec::new();
    let characters = parts.iter().flat_map(|&(start, part)| {
        part.char_indices().map(move |(offset, found)| (start + offset, found))
    });
    for (start, found) in characters {
        let Some(replacement) = replace(found) else { continue };
        changes.push((start..start + found.len_utf8(), replacement.into()));
        first.get_or_insert((start, Cause::Character { found, replacement: Some(replacement) }));
    }
    let (start, cause) = first?;
    let line = 1 + error.code.text[..start].matches('\n').count();
    Some(Edit::new(cause, line, changes))
}
