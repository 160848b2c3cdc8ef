//! A missing `;` or `)`, and `<<` in place of `>>`.

use super::edit::{Edit, insert};
use super::statements::{ends_a_value, is_before_a_statement, needs_semicolon};
use crate::judge::compile::explain::code::{Token, count};
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::Cause;

pub fn missing_semicolon(error: &FirstError) -> Vec<Edit> {
    let code = &error.code;
    // If an opening bracket is missing, we cannot tell where a statement ends.
    let lacks = |(opening, closing)| count(&code.tokens, opening) < count(&code.tokens, closing);
    if [("(", ")"), ("[", "]"), ("{", "}")].into_iter().any(lacks) {
        return Vec::new();
    }
    let after = |token: &Token| insert(token.range.end, ";");
    let edit = |token: &Token, changes| Edit::new(Cause::MissingSemicolon, token.line, changes);

    let on_the_line: Vec<_> =
        error.tokens().iter().filter(|token| needs_semicolon(code, token)).collect();
    let mut edits: Vec<_> = on_the_line.iter().map(|end| edit(end, vec![after(end)])).collect();
    let above = code.tokens.iter().rfind(|token| {
        token.line < error.place.line && code.ends_its_line(token) && needs_semicolon(code, token)
    });
    if let Some(above) = above {
        // The error's line may lack its own `;` too, which would look like a new error.
        let own_end = on_the_line.into_iter().find(|token| code.ends_its_line(token));
        edits.push(edit(above, [above].into_iter().chain(own_end).map(after).collect()));
    }
    edits
}

pub fn missing_parenthesis(error: &FirstError) -> Vec<Edit> {
    let code = &error.code;
    let is_open = |tokens: &[Token]| count(tokens, "(") > count(tokens, ")");
    let line_above = error.token_above().map(|token| code.tokens_on(token.line));
    let mut lines = line_above.into_iter().chain([error.tokens()]);
    let Some(line) = lines.find(|line| is_open(line) && is_open(&code.tokens)) else {
        return Vec::new();
    };
    let is_last_inside = |token: &&Token| {
        let Some(next) = code.after(token) else { return false };
        let Some(open) = code.bracket(next).filter(|open| open.text == "(") else { return false };
        let ends_a_statement = next.text == ";" && !code.follows(open, &["for"]);
        ends_a_value(token)
            && (ends_a_statement
                || next.text == "{"
                || code.ends_its_line(token)
                || is_before_a_statement(code, token))
    };
    let edit = |token: &Token| {
        Edit::new(Cause::MissingParenthesis, token.line, vec![insert(token.range.end, ")")])
    };
    line.iter().find(is_last_inside).map(edit).into_iter().collect()
}

pub fn wrong_shift(error: &FirstError) -> Vec<Edit> {
    let rows =
        [("cin", "<<", ">>", Cause::WritesToCin), ("cout", ">>", "<<", Cause::ReadsFromCout)];
    let code = &error.code;
    let bracket = |token| code.bracket(token).map(|bracket| bracket.index);
    let mut edits = Vec::new();
    for (name, wrong, right, cause) in rows {
        let mut stream: Option<&Token> = None;
        let mut changes = Vec::new();
        for token in error.tokens() {
            if token.is(&["cin", "cout", ";"]) {
                stream = Some(token).filter(|token| token.text == name);
            }
            // In `cout << (n >> 1)`, the `>>` is right.
            if token.text == wrong && stream.is_some_and(|stream| bracket(stream) == bracket(token))
            {
                changes.push((token.range.clone(), right.into()));
            }
        }
        if !changes.is_empty() {
            edits.push(Edit::new(cause, error.place.line, changes));
        }
    }
    edits
}
