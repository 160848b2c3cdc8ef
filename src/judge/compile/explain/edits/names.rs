//! A name that needs a header or `std`, and a name that is already taken.

use super::edit::{Edit, VALUE_TYPES, insert};
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::compile::library;
use crate::judge::error::Cause;
use crate::judge::source::{Code, Token, is_in_a_word};
use crate::render::quote;

pub fn from_the_library(error: &FirstError) -> Vec<Edit> {
    let mut names: Vec<_> = error.tokens().iter().collect();
    names.retain(|token| token.is_name() && token.text != "std");
    // If the error does not say which name it is about, each name on its line gets an edit.
    if names.iter().any(|name| error.quoted() == Some(&name.text)) {
        names.retain(|name| error.quoted() == Some(&name.text));
    }
    names.retain(|name| !is_the_students_own(error.code, name));
    let mut edits: Vec<Edit> = Vec::new();
    for edit in names.iter().filter_map(|name| declare(error, name)) {
        if edits.iter().all(|other| other.changes != edit.changes) {
            edits.push(edit);
        }
    }
    edits
}

/// A header makes `cout << time` compile, though the student meant a variable.
fn is_the_students_own(code: &Code, name: &Token) -> bool {
    code.follows(name, &[".", "->"])
        || (library::is_c_function(&name.text) && !code.is_followed_by(name, &["("]))
        || code.declares(&name.text, &[&VALUE_TYPES[..], &["void"]].concat())
}

/// Adds the first of the name's headers, or `using namespace std`, or both.
fn declare(error: &FirstError, name: &Token) -> Option<Edit> {
    let code = error.code;
    let headers = library::headers_with(&name.text, error.is_cpp);
    let header = headers.first()?.clone();
    let is_included =
        |wanted: &str| code.headers().any(|(header, line)| header == wanted && line < name.line);
    // From GCC 16, <bits/stdc++.h> has every header except <cassert>.
    let has_header = headers.iter().any(|header| is_included(header))
        || (is_included(library::ALL_OF_CPP) && error.quoted() != Some("assert"));
    let has_using =
        code.find(&["namespace", "std"]).is_some_and(|using| using.range.start < name.range.start);
    // `std:cout` lacks a `:`, but it compiles with `using namespace std`.
    let has_prefix = code.follows(name, &["::", ":"])
        && code.before(name).is_some_and(|colon| code.follows(colon, &["std"]));
    let lacks_std = error.is_cpp && !has_using && !has_prefix && !library::is_from_c(&name.text);

    let mut changes = Vec::new();
    let name = quote::line(&name.text);
    let cause = if !has_header {
        changes.push(insert(0, &format!("#include <{header}>\n#line 1\n")));
        Cause::MissingInclude { name, header, lacks_std }
    } else if lacks_std {
        Cause::MissingStd(name)
    } else {
        return None;
    };
    if lacks_std {
        changes.push(insert(code.tokens[0].range.start, "using namespace std; "));
    }
    Some(Edit::new(cause, error.place.line, changes))
}

/// A global such as `count` or `time` has the same name as something in the library.
pub fn taken_name(error: &FirstError) -> Vec<Edit> {
    let code = error.code;
    let words: Vec<_> = error.message.words().split(|char| !is_in_a_word(char)).collect();
    let uses = |name: &Token| -> Vec<&Token> {
        let is_a_use = |token: &&Token| !code.follows(token, &[".", "->", "::"]);
        code.tokens.iter().filter(|token| token.text == name.text).filter(is_a_use).collect()
    };
    let is_global = |name: &Token| uses(name).iter().any(|token| declares_a_global(code, token));
    let mut names = error.tokens().iter().filter(|token| token.is_name() && token.is(&words));
    let Some(name) = names.find(|name| is_global(name)) else { return Vec::new() };

    let mut renamed = uses(name);
    let is_called = |token: &Token| code.is_followed_by(token, &["("]);
    // With a variable named `max`, the call `max(a, b)` is still the library's.
    if error.is_cpp && !renamed.iter().any(|token| token.is_global() && is_called(token)) {
        renamed.retain(|token| !is_called(token));
    }
    let changes = renamed.iter().map(|token| insert(token.range.start, "my_")).collect();
    vec![Edit::new(Cause::TakenName(quote::line(&name.text)), error.place.line, changes)]
}

fn declares_a_global(code: &Code, name: &Token) -> bool {
    let follows_a_type = code.before(name).is_some_and(|before| {
        (before.is_name() && before.text != "namespace") || before.is(&[",", "*", ">", ">>", "}"])
    });
    // If a bracket is missing, the body of a function may look global.
    name.is_global()
        && !code.lacks_a_bracket()
        && name.text != "main"
        && follows_a_type
        && code.is_followed_by(name, &[";", ",", "=", "[", "(", "{"])
}
