//! A missing `;`.
//!
//! A `;` makes many mistakes compile: `x = a + b` without its `+` becomes `x = a; b`.
//! So a build is not enough proof, and a `;` is tried only at a clear end of a statement.

use super::edit::{Edit, VALUE_TYPES, insert};
use crate::judge::compile::explain::first_error::FirstError;
use crate::judge::error::Cause;
use crate::judge::source::{Code, Token, count};

/// These start a statement or a declaration, and do not continue an expression.
const KEYWORDS: &str = "auto bool break case char class const continue default do double else \
    float for if int long return short signed static struct switch typedef unsigned using void while";
/// The statement after one of these belongs to it.
const CONTROLS: [&str; 5] = ["if", "else", "for", "while", "switch"];

pub fn missing_semicolon(error: &FirstError) -> Vec<Edit> {
    let code = error.code;
    // If a bracket is missing, we cannot tell where a statement ends.
    if code.lacks_a_bracket() {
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

/// Whether a statement ends with this token, but has no `;`.
fn needs_semicolon(code: &Code, token: &Token) -> bool {
    let Some(next) = code.after(token) else { return can_end_a_statement(code, token) };
    // A list such as `= {1, 2}` has no statement in it.
    let holds_statements = |open: &Token| open.text == "{" && !code.follows(open, &["=", ",", "("]);
    // In `x = a // b;`, the student may have meant to divide, as Python does.
    let rest = code.text[token.range.end..].lines().next().unwrap_or_default().trim_start();
    let hides_a_semicolon =
        rest.split_once(';').is_some_and(|(start, _)| start.starts_with("//") && start.is_ascii());
    code.bracket(next).is_none_or(holds_statements)
        && !hides_a_semicolon
        && can_end_a_statement(code, token)
        && (next.text == "}" || (next.starts_its_line && starts_a_statement(code, token, next)))
}

fn can_end_a_statement(code: &Code, token: &Token) -> bool {
    let opening = code.bracket(token);
    let opening_follows = |texts| opening.is_some_and(|open| code.follows(open, texts));
    let statement = &code.tokens[statement_start(code, token).index..token.index];
    let has_beside =
        |texts| statement.iter().any(|other| other.inside == token.inside && other.is(texts));
    match token.text.as_str() {
        ")" if opening_follows(&["while"]) => count(&code.tokens[..token.index], "do") > 0,
        // Brackets with only a comparison in them may have lost their `if`.
        ")" if has_beside(&["<", ">", "<=", ">=", "==", "!="]) && !has_beside(&[","]) => false,
        ")" => !opening_follows(&CONTROLS),
        "}" => opening.is_some_and(|open| !opens_a_block(code, open)),
        ">" | ">>" => has_beside(&["using"]),
        // In `a = b ++`, the `++` may stand in place of the `;`.
        "++" | "--" => !has_beside(&["=", "return"]),
        "else" | "do" => false,
        text => text == "]" || token.is_quoted || token.is_word(),
    }
}

/// `next` is the first token of its line, and `last` is the token before it.
fn starts_a_statement(code: &Code, last: &Token, next: &Token) -> bool {
    let start = statement_start(code, last);
    let is_alone = !start.is(&CONTROLS);
    let reads_or_prints = next.is(&["cin", "cout", "scanf", "printf"]);
    if next.column > start.column {
        // A line with a deeper indent usually continues the statement, or is its body.
        let is_new = is_keyword(next) || (is_alone && reads_or_prints);
        return is_new && last.text != ")" && !is_keyword(last);
    }
    // Before a call that gives a value, an operator may be what is missing.
    let gives_a_value = code.is_followed_by(next, &["("])
        && (next.is(&["min", "max"]) || code.declares(&next.text, &VALUE_TYPES));
    // With no indent, nothing shows where the body of an `if` ends.
    let is_clear = (is_alone || start.column > 0) && !gives_a_value;
    is_keyword(next) || reads_or_prints || (is_clear && (next.is_name() || next.is(&["++", "--"])))
}

fn is_keyword(token: &Token) -> bool {
    KEYWORDS.split_whitespace().any(|word| word == token.text)
}

/// The first token of the statement, together with any `if (…)` or `for (…)` before it.
fn statement_start<'a>(code: &'a Code, token: &'a Token) -> &'a Token {
    let mut start = token;
    loop {
        if start.is(&[")", "]", "}"]) {
            start = code.bracket(start).unwrap_or(start);
        }
        let Some(before) = code.before(start) else { return start };
        let ends_a_label = before.text == ":" && code.ends_its_line(before);
        let is_in_a_for = code.bracket(before).is_some_and(|open| open.text == "(");
        if (before.text == ";" && !is_in_a_for) || before.is(&["{", "}"]) || ends_a_label {
            return start;
        }
        start = before;
    }
}

/// A block needs no `;` after it. A struct, a list and a lambda do.
fn opens_a_block(code: &Code, brace: &Token) -> bool {
    let parameters = code.before(brace).and_then(|before| code.bracket(before));
    let is_lambda = parameters.is_some_and(|open| open.text == "(" && code.follows(open, &["]"]));
    code.follows(brace, &[")", "else", "do", "const", ";", "}", ":"]) && !is_lambda
}
