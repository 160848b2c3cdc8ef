//! Explanations that have no edit to try. They say what was seen, and guess no fix.

use super::first_error::FirstError;
use crate::judge::compile::messages;
use crate::judge::error::{Cause, Explanation};
use crate::judge::source::{Code, Place, Sources, Token, count};
use crate::render::quote;

pub fn what_was_seen(printed: &str, sources: &Sources) -> Option<Explanation> {
    if messages::is_undefined(printed, "main") || messages::is_undefined(printed, "WinMain") {
        let is_empty = sources.main_file().text.trim().is_empty();
        let cause = if is_empty { Cause::EmptyFile } else { Cause::NoMain };
        return Some(Explanation { cause, place: None });
    }
    if let Some(explanation) = undeclared_call(printed, sources) {
        return Some(explanation);
    }
    let error = FirstError::read(printed, sources)?;
    let on_line = |cause, line| Explanation { cause, place: Some(Place { line, ..error.place }) };
    let on_its_line = |cause| on_line(cause, error.place.line);
    strange_character(&error)
        .or_else(|| type_of_main(&error))
        .map(on_its_line)
        .or_else(|| {
            let open = open_parenthesis(&error, printed)?;
            Some(on_line(Cause::OpenParenthesis, open.line))
        })
        // The compiler notices a brace much later, so its line is not where the brace belongs.
        .or_else(|| Some(Explanation { cause: unequal_braces(&error, printed)?, place: None }))
        .or_else(|| not_declared(&error).or_else(|| wrong_shift(&error)).map(on_its_line))
}

/// C only warns about the call of a function that is not declared. The linker then refuses it.
fn undeclared_call(printed: &str, sources: &Sources) -> Option<Explanation> {
    printed.lines().find_map(|line| {
        let name = messages::undeclared_function(line)?;
        let cause = Cause::NotDeclared(quote::line(name));
        messages::is_undefined(printed, name)
            .then(|| Explanation { cause, place: sources.place_in(line) })
    })
}

fn strange_character(error: &FirstError) -> Option<Cause> {
    const MARKS: [&str; 6] =
        ["stray '\\", "extended character", "\\U000", "non-ASCII", "unexpected character", "<U+"];
    let mut tokens = error.code.with_directives();
    tokens.retain(|token| !token.is_quoted && !token.text.is_ascii());
    let line = error.place.line;
    let is_accepted_above =
        |char| tokens.iter().any(|token| token.line < line && token.text.contains(char));
    let on_the_line = tokens.iter().filter(|token| token.line == line);
    let mut chars = on_the_line.flat_map(|token| token.text.chars());
    let found = chars.find(|&char| !char.is_ascii() && !is_accepted_above(char))?;
    // Thai letters are allowed in a name, so the error itself must be about the character.
    let is_about_it = error.says(&MARKS) || error.message.words().contains(found);
    is_about_it.then_some(Cause::Character { found, replacement: None })
}

fn type_of_main(error: &FirstError) -> Option<Cause> {
    let code = error.code;
    let main = code.main().filter(|main| main.line == error.place.line)?;
    let is_int_a_macro = code.find(&["define", "int"]).is_some_and(|word| word.line < main.line);
    let is_right = code.follows(main, &["signed", "int32_t"])
        || (code.follows(main, &["int"]) && !is_int_a_macro);
    let is_about_it = error.says(&["'main'", "'::main'", "type specifier"]);
    (is_about_it && !is_right).then_some(Cause::TypeOfMain { is_int_a_macro })
}

/// The first `(` that nothing closes, if the error is not above it.
fn open_parenthesis<'a>(error: &'a FirstError, printed: &str) -> Option<&'a Token> {
    let mut open = Vec::new();
    for token in &error.code.tokens {
        match token.text.as_str() {
            "(" => open.push(token),
            ")" => drop(open.pop()?),
            _ => {}
        }
    }
    let first = open.into_iter().next()?;
    (first.line <= error.place.line && can_count(error.code, printed, "(", ")")).then_some(first)
}

fn unequal_braces(error: &FirstError, printed: &str) -> Option<Cause> {
    let (opening, closing) = (count(&error.code.tokens, "{"), count(&error.code.tokens, "}"));
    (opening != closing && can_count(error.code, printed, "{", "}"))
        .then_some(Cause::UnequalBraces { opening, closing })
}

/// Whether the tokens have the same brackets that the compiler saw.
fn can_count(code: &Code, printed: &str, opening: &str, closing: &str) -> bool {
    // A string or a comment with no end hides the brackets that follow it.
    const NO_END: [&str; 4] =
        ["missing terminating", "unterminated comment", "unterminated /*", "unterminated raw"];
    if NO_END.iter().any(|mark| printed.contains(mark)) {
        return false;
    }
    // The compiler may skip a bracket that is under `#if`, or repeat one that is in a `#define`.
    let mut open_ifs = 0;
    let mut surplus = 0;
    let mut follows_a_hash = false;
    for token in code.with_directives() {
        if follows_a_hash {
            open_ifs += i32::from(token.is(&["if", "ifdef", "ifndef"]));
            open_ifs -= i32::from(token.text == "endif");
        }
        if open_ifs > 0 || token.is_in_a_directive {
            surplus += i32::from(token.text == opening) - i32::from(token.text == closing);
        }
        follows_a_hash = token.text == "#";
    }
    surplus == 0
}

fn not_declared(error: &FirstError) -> Option<Cause> {
    const MARKS: [&str; 5] = [
        "was not declared in this scope",
        "' undeclared",
        "undeclared identifier",
        "is not a member of 'std'",
        "in namespace 'std'",
    ];
    // A compiler also says these about a declared name, where it expected a type.
    const TYPE_MARKS: [&str; 4] =
        ["unknown type name", "does not name a type", "no template named", "has not been declared"];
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

/// In `cin << n`, either the operator or the name may be the mistake.
fn wrong_shift(error: &FirstError) -> Option<Cause> {
    let mut stream: Option<&Token> = None;
    error.tokens().iter().find_map(|token| {
        if token.is(&["cin", "cout", ";"]) {
            stream = Some(token);
        }
        // In `cout << (n >> 1)`, the `>>` is right.
        let stream = stream.filter(|stream| stream.inside == token.inside)?;
        let is_here = |&(name, shift): &(_, _)| stream.text == name && token.text == shift;
        let (stream, shift) = [("cin", "<<"), ("cout", ">>")].into_iter().find(is_here)?;
        Some(Cause::WrongShift(stream, shift))
    })
}
