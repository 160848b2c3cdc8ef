//! An `#include` line that names a header which is not there.

use super::edit::Edit;
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::compile::library;
use crate::judge::error::Cause;
use crate::render::quote;
use strsim::damerau_levenshtein;

/// Visual Studio puts one of these in every new project.
const EDITORS_HEADERS: [&str; 2] = ["stdafx.h", "pch.h"];

pub fn wrong_header(error: &FirstError) -> Vec<Edit> {
    let line = error.code.line(error.place.line);
    let Some(header) = error.code.header_on(error.place.line) else { return Vec::new() };
    let name = header.quoted_text().unwrap_or_default();
    // The message shows the quotes or brackets too.
    let written = &header.text;
    let edit = |cause, new_line| Edit::new(cause, error.place.line, vec![(line.clone(), new_line)]);

    let mut edits = Vec::new();
    if let Some(right) = nearest_standard_header(name, error.is_cpp) {
        let new_line = format!("#include <{right}>");
        let cause = Cause::WrongHeader { written: quote::line(written), right };
        // A name in quotes, such as "stack.h", may be the student's own file.
        edits.push(Edit { must_compile: header.is_string(), ..edit(cause, new_line) });
    }
    let removal = edit(Cause::NeedlessHeader(quote::line(written)), String::new());
    let is_from_an_editor = EDITORS_HEADERS.contains(&name.to_lowercase().as_str());
    // With no `main` here, the missing file may be the whole program.
    if is_from_an_editor || error.code.has(&["main"]) {
        edits.push(Edit { must_compile: !is_from_an_editor, ..removal });
    }
    edits
}

/// The header that is spelled almost like this, such as `iostream` for `iostream.h`.
fn nearest_standard_header(written: &str, is_cpp: bool) -> Option<String> {
    let stem = |name: &str| name.to_lowercase().trim().trim_end_matches(".h").to_owned();
    let distances = |header: &String| {
        (damerau_levenshtein(&stem(written), &stem(header)), damerau_levenshtein(written, header))
    };
    let nearest = library::header_names(is_cpp).into_iter().min_by_key(distances)?;
    // A short name is only one letter away from many others.
    let most_mistakes = stem(&nearest).len() / 5;
    (nearest != written && distances(&nearest).0 <= most_mistakes).then_some(nearest)
}
