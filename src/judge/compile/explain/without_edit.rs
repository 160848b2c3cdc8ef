//! Explanations that have no edit to try. They say what was seen, and guess no fix.

use super::code::{Code, count};
use super::first_error::FirstError;
use crate::judge::compile::messages;
use crate::judge::error::{Cause, Explanation};
use crate::judge::source::Sources;
use crate::render::quote;

pub fn what_was_seen(printed: &str, sources: &Sources) -> Option<Explanation> {
    if messages::has_no_main(printed) {
        let is_empty = sources.main_file().text.trim().is_empty();
        let cause = if is_empty { Cause::EmptyFile } else { Cause::NoMain };
        return Some(Explanation { cause, place: None });
    }
    let error = FirstError::read(printed, sources)?;
    let on_its_line = |cause| Explanation { cause, place: Some(error.place.clone()) };
    // The compiler notices a brace much later, so its line is not where the brace belongs.
    let on_no_line = |cause| Explanation { cause, place: None };
    strange_character(&error)
        .map(on_its_line)
        .or_else(|| unequal_braces(&error, printed).map(on_no_line))
        .or_else(|| not_declared(&error).map(on_its_line))
}

fn strange_character(error: &FirstError) -> Option<Cause> {
    const MARKS: [&str; 6] =
        ["stray '\\", "extended character", "\\U000", "non-ASCII", "unexpected character", "<U+"];
    let line = error.code.line(error.place.line);
    let accepted_above = &error.code.bare[..line.start];
    let mut chars = error.code.bare[line].chars();
    let found = chars.find(|&char| !char.is_ascii() && !accepted_above.contains(char))?;
    // Thai letters are allowed in a name, so the error itself must be about the character.
    let is_about_it = error.says(&MARKS) || error.message.words().contains(found);
    is_about_it.then_some(Cause::Character { found, replacement: None })
}

fn unequal_braces(error: &FirstError, printed: &str) -> Option<Cause> {
    // A string or a comment with no end hides the braces that follow it.
    let may_be_hidden = printed.contains("missing terminating") || printed.contains("unterminated");
    let (opening, closing) = (count(&error.code.tokens, "{"), count(&error.code.tokens, "}"));
    (opening != closing && !may_be_hidden && !directives_may_change_the_count(&error.code))
        .then_some(Cause::UnequalBraces { opening, closing })
}

/// The compiler may skip a brace that is under `#if`, or repeat one that is in a `#define`.
fn directives_may_change_the_count(code: &Code) -> bool {
    let mut open_ifs = 0;
    let mut doubtful = String::new();
    for (number, line) in (1..).zip(code.bare.lines()) {
        let directive = line.trim_start().strip_prefix('#').unwrap_or_default().trim_start();
        open_ifs += i32::from(directive.starts_with("if"));
        open_ifs -= i32::from(directive.starts_with("endif"));
        if open_ifs > 0 || code.tokens_on(number).is_empty() {
            doubtful += line;
        }
    }
    doubtful.matches('{').count() != doubtful.matches('}').count()
}

fn not_declared(error: &FirstError) -> Option<Cause> {
    const MARKS: [&str; 7] = [
        "was not declared in this scope",
        "' undeclared",
        "undeclared identifier",
        "undeclared function",
        "implicit declaration of function",
        "is not a member of 'std'",
        "in namespace 'std'",
    ];
    // A compiler also says these about a declared name, where it expected a type.
    const TYPE_MARKS: [&str; 3] =
        ["unknown type name", "no template named", "has not been declared"];
    let name = error.quoted()?;
    let first_use = error.code.tokens.iter().find(|token| token.text == name);
    let is_new = first_use.is_some_and(|token| {
        token.line == error.place.line
            && !token.is(&["cin", "cout"])
            && count(error.tokens(), name) == 1
    });
    (error.says(&MARKS) || (error.says(&TYPE_MARKS) && is_new))
        .then(|| Cause::NotDeclared(quote::line(name)))
}
