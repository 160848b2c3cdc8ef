//! Splits a source into tokens, without any of carte's own code.

use std::ops::Range;

const LONG_MARKS: [&str; 16] = [
    "++", "--", "<<", ">>", "::", "->", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=", "/*", "*/",
];

/// Where each token is. The start and the end of a comment are tokens too, but its text is not.
pub fn tokens(source: &str) -> Vec<Range<usize>> {
    let is_in_a_word = |char: char| char.is_ascii_alphanumeric() || char == '_';
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(first) = source[at..].chars().next() {
        let rest = &source[at..];
        let line = rest.lines().next().unwrap();
        let length = if rest.starts_with("R\"(") {
            line.find(")\"").map_or(line.len(), |end| end + 2)
        } else if first == '"' {
            line[1..].find('"').map_or(line.len(), |end| end + 2)
        } else if is_in_a_word(first) {
            rest.find(|char| !is_in_a_word(char)).unwrap_or(rest.len())
        } else if rest.starts_with("//") || LONG_MARKS.iter().any(|mark| rest.starts_with(mark)) {
            2
        } else {
            first.len_utf8()
        };
        if !first.is_ascii_whitespace() {
            tokens.push(at..at + length);
        }
        at += match &rest[..length] {
            "//" => line.len(),
            "/*" => rest.find("*/").unwrap_or(rest.len()),
            _ => length,
        };
    }
    tokens
}

pub fn texts(source: &str) -> Vec<&str> {
    tokens(source).into_iter().map(|token| &source[token]).collect()
}
