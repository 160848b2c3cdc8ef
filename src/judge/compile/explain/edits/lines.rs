//! Whole lines that are not code as they stand.

use super::edit::{Edit, insert};
use crate::judge::compile::explain::code::{Change, Token};
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::Cause;
use std::ops::Range;

/// Code that is copied from a chat or a web page often has ``` above and below it.
pub fn markdown_fence(error: &FirstError) -> Vec<Edit> {
    change_each_line(error, Cause::MarkdownFence, |line, start| {
        let fence = line.find("```")?;
        Some((start + fence..start + line.len(), String::new()))
    })
}

/// The statement asks for these four lines, in a comment.
pub fn heading_outside_a_comment(error: &FirstError) -> Vec<Edit> {
    const LABELS: [&str; 4] = ["TASK", "LANG", "AUTHOR", "CENTER"];
    // A comment removes any error, so the line must not be code, such as `center : left;`.
    if !error.tokens().first().is_some_and(Token::is_global) {
        return Vec::new();
    }
    change_each_line(error, Cause::HeadingOutsideComment, |line, start| {
        let (label, rest) = line.split_once(':')?;
        let is_label = LABELS.contains(&label.trim().to_ascii_uppercase().as_str());
        (is_label && !rest.starts_with(':')).then(|| insert(start, "//"))
    })
}

pub fn missing_hash(error: &FirstError) -> Vec<Edit> {
    change_each_line(error, Cause::MissingHash, |line, start| {
        let word = line.trim_start().split([' ', '\t', '<']).next()?;
        ["include", "define"].contains(&word).then(|| insert(start, "#"))
    })
}

/// One edit for all the lines that have the mistake, if the error's line is one of them.
/// `change` gets a line without its comments, and where that line starts.
fn change_each_line(
    error: &FirstError,
    cause: Cause,
    change: impl Fn(&str, usize) -> Option<Change>,
) -> Vec<Edit> {
    let code = &error.code;
    let change = |line: Range<usize>| change(&code.bare[line.clone()], line.start);
    if change(code.line(error.place.line)).is_none() {
        return Vec::new();
    }
    vec![Edit::new(cause, error.place.line, code.lines().filter_map(change).collect())]
}
