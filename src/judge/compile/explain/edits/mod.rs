//! The edits that may fix a first error.
//!
//! A rule finds its edits in the source. The compiler's words only choose which rule goes first.
//! An edit must be the only thing that the student can have meant. If it is not, propose nothing.

mod characters;
mod edit;
mod headers;
mod lines;
mod names;
mod semicolons;

use super::first_error::FirstError;
pub use edit::Edit;

type Rule = fn(&FirstError) -> Vec<Edit>;

/// A solution has about a thousand tokens. Some rules would be slow on a huge table of numbers.
const MOST_TOKENS: usize = 10_000;

/// The source alone shows these mistakes, so their edits are always tried first.
const CLEAR_RULES: &[Rule] = &[
    lines::markdown_fence,
    lines::heading_outside_a_comment,
    lines::missing_hash,
    headers::wrong_header,
    characters::curly_quotes,
    characters::strange_characters,
];

/// These also propose edits for right code. A rule goes first if the error has one of its words.
const OTHER_RULES: &[(Rule, &[&str])] = &[
    (semicolons::missing_semicolon, &["expected"]),
    (names::taken_name, &["ambiguous", "redeclared", "redefinition", "conflicting"]),
    (names::from_the_library, &["not declared", "undeclared", "does not name", "'std'"]),
];

/// In the order in which to try them.
pub fn propose(error: &FirstError) -> Vec<Edit> {
    if error.code.tokens.len() > MOST_TOKENS {
        return Vec::new();
    }
    let mut other_rules = OTHER_RULES.to_vec();
    other_rules.sort_by_key(|(_, words)| !error.says(words));
    let rules = CLEAR_RULES.iter().chain(other_rules.iter().map(|(rule, _)| rule));
    rules.flat_map(|rule| rule(error)).collect()
}
