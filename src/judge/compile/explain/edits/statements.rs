//! Where a statement ends, in code that may lack its `;`.
//!
//! A `;` makes many mistakes compile: `x = a + b` without its `+` becomes `x = a; b`.
//! So a build is not enough proof, and these rules accept only a clear end.

use crate::judge::compile::explain::code::{Code, Token, count};

/// These start a statement or a declaration, and do not continue an expression.
const KEYWORDS: &str = "auto bool break case char class const continue default do double else \
    float for if int long return short signed static struct switch typedef unsigned using void while";

/// Whether a statement ends with this token, but has no `;`.
pub fn needs_semicolon(code: &Code, token: &Token) -> bool {
    let Some(next) = code.after(token) else { return can_end_a_statement(code, token) };
    let is_among_statements =
        code.bracket(next).is_none_or(|open| open.text == "{" && !opens_a_list(code, open));
    is_among_statements && can_end_a_statement(code, token) && is_before_a_statement(code, token)
}

fn can_end_a_statement(code: &Code, token: &Token) -> bool {
    let opening = code.bracket(token);
    let opening_follows = |texts| opening.is_some_and(|open| code.follows(open, texts));
    match token.text.as_str() {
        ")" if opening_follows(&["while"]) => count(&code.tokens[..token.index], "do") > 0,
        ")" => !opening_follows(&["if", "for", "switch"]),
        "}" => opening.is_some_and(|open| !opens_a_block(code, open)),
        ">" | ">>" => statement_start(code, token).text == "using",
        "else" | "do" => false,
        _ => ends_a_value(token),
    }
}

pub fn ends_a_value(token: &Token) -> bool {
    let is_number = token.text.starts_with(|char: char| char.is_ascii_digit());
    token.is_name() || is_number || token.is(&[")", "]", "}", "++", "--", "\""])
}

/// Whether the token after this one starts a new statement, or ends the block.
pub fn is_before_a_statement(code: &Code, token: &Token) -> bool {
    let Some(next) = code.after(token) else { return false };
    let start = statement_start(code, token);
    if next.text == "}" {
        true
    } else if code.ends_its_line(token) {
        let can_start = next.is_name() || next.is(&["++", "--", "(", "*"]);
        // A line with a deeper indent usually continues the statement.
        let is_not_deeper = can_start && next.column <= start.column;
        // Under an `if` with no braces, a `,` may be what is missing.
        let is_alone = !start.is(&["if", "else", "for", "while"]);
        let reads_or_prints = is_alone && next.is(&["cin", "cout", "scanf", "printf"]);
        // Below `int main()`, a deeper line is a body that lacks its braces.
        let is_a_body = token.text == ")" && next.is_global();
        is_not_deeper || (!is_a_body && (is_keyword(next) || reads_or_prints))
    } else if is_keyword(token) {
        // In `long long n`, the declaration only continues.
        token.is(&["break", "continue"])
    } else {
        // In the middle of a line, a `,` or an operator is often what is missing.
        let is_a_cast = next.is(&["int", "double"]) && code.is_followed_by(next, &["("]);
        start.index < token.index
            && !is_a_cast
            && (is_keyword(next) || is_declared_and_read(code, start, token))
    }
}

fn is_keyword(token: &Token) -> bool {
    KEYWORDS.split_whitespace().any(|word| word == token.text)
}

/// As `n` is in `int n; cin >> n;`.
fn is_declared_and_read(code: &Code, start: &Token, name: &Token) -> bool {
    let is_declaration = code.after(start).is_some_and(Token::is_name) && start.text != "else";
    let uses = count(code.tokens_on(name.line), &name.text);
    is_declaration && code.is_followed_by(name, &["cin", "scanf"]) && uses > 1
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

/// Such as `{1, 2}`, which has no statement in it.
fn opens_a_list(code: &Code, brace: &Token) -> bool {
    let mut inside = code.tokens[brace.index + 1..].iter().take_while(|token| token.text != "}");
    let names_a_type = code.before(brace).is_some_and(|name| code.follows(name, &["struct"]));
    !code.follows(brace, &[")", "else", "do", "const"])
        && !names_a_type
        && !inside.any(|token| token.text == ";" || is_keyword(token))
}
