//! Whole lines that are not code as they stand.

use super::edit::{Change, Edit, insert};
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::Cause;
use crate::judge::source::Token;

/// Code that is copied from a chat or a web page often has ``` above and below it.
pub fn markdown_fence(error: &FirstError) -> Vec<Edit> {
    change_each_line(error, Cause::MarkdownFence, |line| {
        let fence = &line.windows(3).find(|marks| marks.iter().all(|mark| mark.text == "`"))?[0];
        Some((fence.range.start..error.code.line(fence.line).end, String::new()))
    })
}

/// The statement asks for these four lines, in a comment.
pub fn heading_outside_a_comment(error: &FirstError) -> Vec<Edit> {
    const LABELS: [&str; 4] = ["TASK", "LANG", "AUTHOR", "CENTER"];
    // A comment removes any error, so the line must not be code, such as `center : left;`.
    if !error.tokens().first().is_some_and(Token::is_global) {
        return Vec::new();
    }
    change_each_line(error, Cause::HeadingOutsideComment, |line| {
        let [label, colon, ..] = line else { return None };
        let is_label = LABELS.contains(&label.text.to_ascii_uppercase().as_str());
        (is_label && colon.text == ":").then(|| insert(label.range.start, "//"))
    })
}

pub fn missing_hash(error: &FirstError) -> Vec<Edit> {
    change_each_line(error, Cause::MissingHash, |line| {
        let word = line.first()?;
        word.is(&["include", "define"]).then(|| insert(word.range.start, "#"))
    })
}

/// One edit for all the lines that have the mistake, if the error's line is one of them.
fn change_each_line(
    error: &FirstError,
    cause: Cause,
    change: impl Fn(&[Token]) -> Option<Change>,
) -> Vec<Edit> {
    if change(error.tokens()).is_none() {
        return Vec::new();
    }
    vec![Edit::new(cause, error.place.line, error.code.lines().filter_map(change).collect())]
}
