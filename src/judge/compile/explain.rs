//! Explains the first error from GCC or Clang, if it is one of a few common ones.
//!
//! A wrong guess is worse than none, so a rule needs both the compiler's words and the source to
//! agree.

use super::messages;
use crate::judge::error::{Cause, Explanation};
use crate::judge::source::{Place, Sources, only_code};
use crate::render::quote;

/// The first rule that fits gives the explanation.
const RULES: [fn(&FirstError) -> Option<Explanation>; 5] =
    [strange_character, missing_semicolon, not_declared, wrong_shift, unclosed_brace];

struct FirstError<'a> {
    /// What follows "error: ".
    said: &'a str,
    /// The compiler's lines after that, up to the next error.
    notes: String,
    place: Place,
    /// From 1. Clang counts bytes, but GCC may count in another way.
    column: usize,
    /// The lines of the error's file, with spaces in place of comments and the insides of strings.
    code: Vec<String>,
}

pub fn explain(messages: &str, sources: &Sources) -> Option<Explanation> {
    if messages::has_no_main(messages) {
        let is_empty = sources.main_file().text.trim().is_empty();
        let cause = if is_empty { Cause::EmptyFile } else { Cause::NoMain };
        return Some(Explanation { cause, place: None });
    }
    let mut lines = messages.lines().skip_while(|line| !messages::is_error(line));
    let (start, said) = lines.next()?.split_once(": error: ")?;
    let notes: Vec<_> = lines.take_while(|line| !messages::is_error(line)).collect();
    let place = sources.place_in(start)?;
    let error = FirstError {
        said,
        notes: notes.join("\n"),
        column: start.rsplit(':').next()?.parse().ok()?,
        code: only_code(&sources.files[place.file].text).lines().map(String::from).collect(),
        place,
    };
    RULES.iter().find_map(|rule| rule(&error))
}

impl FirstError<'_> {
    fn says(&self, marks: &[&str]) -> bool {
        marks.iter().any(|mark| self.said.contains(mark))
    }

    /// `line` counts from 1.
    fn code(&self, line: usize) -> &str {
        self.code.get(line - 1).map_or("", |code| code.trim_ascii())
    }

    fn at(&self, line: usize, cause: Cause) -> Option<Explanation> {
        Some(Explanation { cause, place: Some(Place { line, ..self.place }) })
    }

    fn here(&self, cause: Cause) -> Option<Explanation> {
        self.at(self.place.line, cause)
    }
}

fn strange_character(error: &FirstError) -> Option<Explanation> {
    const MARKS: [&str; 6] =
        ["stray '", "extended character", "\\U000", "non-ASCII", "unexpected character", "<U+"];
    let strange = error.code(error.place.line).chars().find(|char| !char.is_ascii())?;
    // Thai letters are allowed in a name, so the error itself must be about the character.
    if !error.says(&MARKS) && !error.said.contains(strange) {
        return None;
    }
    error.here(match strange {
        '\u{E01}'..='\u{E5B}' => Cause::ThaiLetter(strange),
        '‘' | '’' | '“' | '”' => Cause::CurlyQuote(strange),
        _ => Cause::OtherCharacter(strange),
    })
}

fn missing_semicolon(error: &FirstError) -> Option<Explanation> {
    let is_declaration = error.says(&["expected initializer before"]);
    let names_a_semicolon = error.said.starts_with("expected") && error.says(&["';'"]);
    if !is_declaration && !names_a_semicolon {
        return None;
    }
    let line = semicolon_line(error)?;
    let code = error.code(line);
    // After `void f()`, the missing part may be a `{`.
    if is_declaration && code.ends_with(')') {
        return None;
    }
    // The key for `;` gives this letter on a Thai keyboard.
    error.at(
        line,
        if code.ends_with('ซ') { Cause::ThaiLetter('ซ') } else { Cause::MissingSemicolon },
    )
}

/// The line that lacks its `;`. In the middle of a line, the missing part is often something else.
fn semicolon_line(error: &FirstError) -> Option<usize> {
    let line = error.place.line;
    let has_code = |&other: &usize| !error.code(other).is_empty();
    let is_open = |&other: &usize| {
        let code = error.code(other);
        !code.ends_with([';', '{', ',']) && !code.starts_with('#')
    };
    let next_code =
        (line + 1..=error.code.len()).find(has_code).map_or("", |next| error.code(next));
    let ends_open = is_open(&line) && !next_code.starts_with('{');

    // GCC names the word that it found in place of the `;`.
    if let Some((_, found)) = error.said.split_once(" before ") {
        let word = found.split('\'').nth(1).filter(|&word| word != "{")?;
        let previous = (1..line).rev().find(has_code).filter(is_open);
        let ends_here = ends_open && next_code.starts_with(word);
        return match previous {
            // GCC points at the word itself in these messages, and otherwise at the missing `;`.
            Some(previous)
                if error.code(line).starts_with(word) && !error.says(&["expected ';'"]) =>
            {
                Some(previous)
            }
            _ if ends_here => Some(line),
            Some(previous) if error.code(line).starts_with(word) => Some(previous),
            _ => (word == "}").then_some(line),
        };
    }
    // Clang points at the place for the `;`.
    let rest = error.code.get(line - 1)?.get(error.column.checked_sub(1)?..).unwrap_or("").trim();
    let is_after_a_type = error.says(&["after struct", "after class"]);
    ((rest.is_empty() && ends_open) || rest.starts_with('}') || is_after_a_type).then_some(line)
}

fn not_declared(error: &FirstError) -> Option<Explanation> {
    const MARKS: [&str; 8] = [
        "was not declared in this scope",
        "' undeclared",
        "undeclared identifier",
        "is not a member of 'std'",
        "in namespace 'std'",
        "no template named",
        "unknown type name",
        "has not been declared",
    ];
    let header = error.notes.split_once("did you forget to '#include <");
    let header = header.and_then(|(_, rest)| rest.split('>').next());
    // GCC also says "does not name a type" about a statement that is outside any function.
    let lacks_a_type = error.says(&["does not name a"]) && header.is_some();
    if !error.says(&MARKS) && !lacks_a_type {
        return None;
    }
    let name = quote::line(error.said.split('\'').nth(1)?);
    let suggests = |text: &str| text.contains(&format!("'std::{name}'"));
    let is_included = |header: &str| {
        error
            .code
            .iter()
            .any(|code| code.contains(&format!("<{header}>")) || code.contains("stdc++.h"))
    };
    match header {
        Some(header) if !is_included(header) => {
            error.here(Cause::MissingInclude(name, quote::line(header)))
        }
        _ if suggests(error.said) => error.here(Cause::MissingStd(name)),
        // Clang says this about a statement outside any function too.
        _ if error.says(&["unknown type name"]) && is_used_earlier(error, &name) => None,
        _ => error.here(Cause::NotDeclared(name)),
    }
}

fn is_used_earlier(error: &FirstError, name: &str) -> bool {
    let is_name = |char: char| char.is_alphanumeric() || char == '_';
    let mut words = error.code[..error.place.line - 1]
        .iter()
        .flat_map(|code| code.split(|char| !is_name(char)));
    name == "cout" || name == "cin" || words.any(|word| word == name)
}

fn wrong_shift(error: &FirstError) -> Option<Explanation> {
    let marks = ["operand types are '", "invalid operands to binary expression ('"];
    let (_, operands) = marks.iter().find_map(|mark| error.said.split_once(mark))?;
    let left = operands.split('\'').next()?;
    let code = error.code(error.place.line);
    // GCC names the operator. Clang does not.
    let uses = |shift: &str| {
        code.contains(shift)
            && (!error.says(&["'operator"]) || error.says(&[&format!("'operator{shift}'")]))
    };
    if left.contains("istream") && uses("<<") {
        error.here(Cause::WritesToCin)
    } else if left.contains("ostream") && uses(">>") {
        error.here(Cause::ReadsFromCout)
    } else {
        None
    }
}

fn unclosed_brace(error: &FirstError) -> Option<Explanation> {
    const MARKS: [&str; 3] = ["expected '}'", "at end of input", "definition is not allowed here"];
    let count = |brace| error.code.iter().map(|code| code.matches(brace).count()).sum::<usize>();
    // The compiler notices it much later, so its line is not where the brace belongs.
    let is_unclosed = error.says(&MARKS) && count('{') > count('}');
    is_unclosed.then_some(Explanation { cause: Cause::UnclosedBrace, place: None })
}

#[cfg(test)]
mod tests;
