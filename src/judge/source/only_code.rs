//! A source without its comments and strings, or without its comments and layout.

use super::language::Language;
use std::iter;

enum Piece {
    Code,
    Comment,
    /// A string or a character, with its quotes.
    Quoted,
}

/// The same as [`bare_code`], for C and C++.
pub fn only_code(text: &str) -> String {
    bare_code(text, Language::Cpp)
}

/// Each byte of a comment, or inside a string or a character, becomes a space.
/// So every byte keeps its place.
pub fn bare_code(text: &str, language: Language) -> String {
    let hidden = |bytes: &[u8]| -> String {
        bytes.iter().map(|&byte| if byte == b'\n' { '\n' } else { ' ' }).collect()
    };
    let mut code = String::new();
    for (piece, text) in pieces(text, language) {
        match piece {
            Piece::Code => code += text,
            Piece::Comment => code += &hidden(text.as_bytes()),
            // A string leaves one quote, so that a line with only a string is not empty.
            Piece::Quoted => {
                code += &hidden(&text.as_bytes()[..text.len() - 1]);
                code.push('"');
            }
        }
    }
    code
}

/// The code without its comments, and without the spaces that do not change its meaning.
/// In Python, each statement keeps the number of blocks that it is in.
pub fn without_layout(text: &str, language: Language) -> String {
    let mut code = String::new();
    // The indent of each block that is open.
    let mut blocks = Vec::new();
    // It is `None` once the current statement has started.
    let mut indent = Some(0);
    let mut open_brackets = 0;
    for (piece, text) in pieces(text, language) {
        match piece {
            Piece::Comment => {}
            Piece::Code if text == "\n" && open_brackets == 0 => indent = Some(0),
            Piece::Code if text.trim().is_empty() => indent = indent.map(|spaces| spaces + 1),
            Piece::Code | Piece::Quoted => {
                if let Some(spaces) = indent.take()
                    && language == Language::Python
                {
                    blocks.retain(|&outer| outer < spaces);
                    blocks.push(spaces);
                    code += &format!("\n{} ", blocks.len());
                }
                open_brackets += i32::from(matches!(text, "(" | "[" | "{"));
                open_brackets -= i32::from(matches!(text, ")" | "]" | "}"));
                code += text;
            }
        }
    }
    code
}

/// Each comment, each string, and each other character.
fn pieces(text: &str, language: Language) -> impl Iterator<Item = (Piece, &str)> {
    let mut done = 0;
    iter::from_fn(move || {
        let (before, rest) = text.split_at(done);
        let first = rest.chars().next()?;
        let found = match language {
            Language::C | Language::Cpp | Language::Rust => next_in_c(before, rest, first),
            Language::Python => next_in_python(rest, first),
        };
        let (piece, length) = found.unwrap_or((Piece::Code, first.len_utf8()));
        done += length;
        Some((piece, &rest[..length]))
    })
}

/// The comment or the string that `rest` starts with, and its length.
fn next_in_c(before: &str, rest: &str, first: char) -> Option<(Piece, usize)> {
    match first {
        '/' if rest.starts_with("//") => Some((Piece::Comment, line_length(rest))),
        '/' if rest.starts_with("/*") => Some((Piece::Comment, length_to(rest, "*/"))),
        // In 1'000 the quote only separates digits.
        '\'' if before.ends_with(|char: char| char.is_ascii_digit()) => None,
        '"' if before.ends_with('R') => {
            Some((Piece::Quoted, raw_length(rest).unwrap_or(quoted_length(rest, first))))
        }
        '"' | '\'' => Some((Piece::Quoted, quoted_length(rest, first))),
        _ => None,
    }
}

fn next_in_python(rest: &str, first: char) -> Option<(Piece, usize)> {
    match first {
        '#' => Some((Piece::Comment, line_length(rest))),
        _ if rest.starts_with("\"\"\"") || rest.starts_with("'''") => {
            Some((Piece::Quoted, length_to(rest, &rest[..3])))
        }
        '"' | '\'' => Some((Piece::Quoted, quoted_length(rest, first))),
        _ => None,
    }
}

fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// The bytes up to the closing mark. The text starts with an opening mark of the same length.
fn length_to(text: &str, closing: &str) -> usize {
    text[closing.len()..].find(closing).map_or(text.len(), |inside| inside + 2 * closing.len())
}

/// A raw string, such as `R"x( ... )x"`, may hold quotes and line breaks.
fn raw_length(text: &str) -> Option<usize> {
    let (label, _) = text[1..].split_once('(')?;
    let end = format!("){label}\"");
    Some(text.find(&end)? + end.len())
}

/// The bytes up to the closing quote, or up to the end of the line if there is none.
fn quoted_length(text: &str, quote: char) -> usize {
    let mut chars = text.char_indices().skip(1);
    while let Some((at, char)) = chars.next() {
        match char {
            '\\' => drop(chars.next()),
            '\n' => return at,
            _ if char == quote => return at + 1,
            _ => {}
        }
    }
    text.len()
}
