//! The edits that may fix a first error.
//!
//! A row finds its edits in the source. The compiler's words only choose which row goes first.

mod characters;
mod edit;
mod headers;
mod lines;
mod names;
mod punctuation;
mod statements;

use super::first_error::FirstError;
use edit::Edit;

type Row = fn(&FirstError) -> Vec<Edit>;

/// A solution has about a thousand tokens. Some rows would be slow on a huge table of numbers.
const MOST_TOKENS: usize = 10_000;

/// The source alone shows these mistakes, so their edits are always tried first.
const CLEAR_ROWS: &[Row] = &[
    lines::markdown_fence,
    lines::heading_outside_a_comment,
    lines::missing_hash,
    headers::wrong_header,
    characters::curly_quotes,
    characters::strange_characters,
    names::type_of_main,
    punctuation::wrong_shift,
];

/// These also propose edits for right code. A row goes first if the error has one of its words.
const OTHER_ROWS: &[(Row, &[&str])] = &[
    (punctuation::missing_parenthesis, &["expected"]),
    (punctuation::missing_semicolon, &["expected"]),
    (names::taken_name, &["ambiguous", "redeclared", "redefinition", "conflicting"]),
    (names::from_the_library, &["not declared", "undeclared", "does not name", "'std'"]),
];

/// In the order in which to try them.
pub fn propose(error: &FirstError) -> Vec<Edit> {
    if error.code.tokens.len() > MOST_TOKENS {
        return Vec::new();
    }
    let mut other_rows = OTHER_ROWS.to_vec();
    other_rows.sort_by_key(|(_, words)| !error.says(words));
    let rows = CLEAR_ROWS.iter().chain(other_rows.iter().map(|(row, _)| row));
    rows.flat_map(|row| row(error)).collect()
}
