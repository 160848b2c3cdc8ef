//! Whether a source has a function that calls itself.
//!
//! This reads only the text, so it can be wrong. It may choose advice, but never a finding.

use super::language::Language;
use std::collections::HashSet;

/// A function's name, and its body or one line of that.
struct Function<'a> {
    name: &'a str,
    body: &'a str,
}

/// Whether a function calls itself, or two functions call each other.
/// `code` comes from [`bare_code`](super::bare_code).
pub fn has_recursion(code: &str, language: Language) -> bool {
    let functions = match language {
        Language::C | Language::Cpp => in_braces(code),
        Language::Rust => by_indent(code, "fn"),
        Language::Python => by_indent(code, "def"),
    };
    let mut calls = HashSet::new();
    for function in functions {
        for (bracket, _) in function.body.match_indices('(') {
            let before = function.body[..bracket].trim_end();
            let name = last_word(before);
            // A lambda in C++ usually gets itself as an argument with this name.
            if name == "self" {
                return true;
            }
            if !is_another_owner(&before[..before.len() - name.len()]) {
                calls.insert((function.name, name));
            }
        }
    }
    calls.iter().any(|&(caller, called)| calls.contains(&(called, caller)))
}

/// Whether the name after this code belongs to something else, as `read` does in `stdin.read`.
fn is_another_owner(code: &str) -> bool {
    let is_own = code.ends_with("self.") || code.ends_with("Self::");
    (code.ends_with('.') || code.ends_with("::")) && !is_own
}

/// The name at the end of this code, or an empty text.
fn last_word(code: &str) -> &str {
    let is_in_a_name = |char: char| char.is_alphanumeric() || char == '_';
    code.trim_end().rsplit(|char| !is_in_a_name(char)).next().unwrap_or_default()
}

/// The functions and the named lambdas of C or C++.
fn in_braces(code: &str) -> Vec<Function<'_>> {
    let mut functions = Vec::new();
    // Each open block: its start, and its name if it is a function.
    let mut open: Vec<(usize, Option<&str>)> = Vec::new();
    let mut statement_start = 0;
    for (at, mark) in code.match_indices(['{', '}', ';']) {
        let head = &code[statement_start..at];
        statement_start = at + 1;
        if mark == "{" {
            let is_in_a_function = open.iter().any(|(_, name)| name.is_some());
            open.push((at, name_in(head, is_in_a_function)));
        } else if mark == "}"
            && let Some((start, Some(name))) = open.pop()
        {
            functions.push(Function { name, body: &code[start..at] });
        }
    }
    functions
}

/// The name of the function that a block belongs to. `head` is the code before the block's `{`.
fn name_in(head: &str, is_in_a_function: bool) -> Option<&str> {
    if let Some((variable, value)) = head.split_once('=')
        && value.trim_start().starts_with('[')
    {
        return Some(last_word(variable));
    }
    let (before_parameters, _) = head.rsplit_once('(')?;
    let name = last_word(before_parameters);
    (!is_in_a_function && !name.is_empty()).then_some(name)
}

/// The functions of Python or Rust. A body ends before the next line that is not indented more.
fn by_indent<'a>(code: &'a str, keyword: &str) -> Vec<Function<'a>> {
    let mut functions = Vec::new();
    // Each function that the current line is in, with its indent.
    let mut open: Vec<(usize, &str)> = Vec::new();
    for mut line in code.lines().filter(|line| !line.trim().is_empty()) {
        let indent = line.len() - line.trim_start().len();
        // These lines go on with the function's first line.
        if !line.trim_start().starts_with([')', '{']) {
            open.retain(|&(outer, _)| outer < indent);
        }
        if let Some((head, rest)) = line.split_once('(')
            && let [.., word, name] = head.split_whitespace().collect::<Vec<_>>()[..]
            && word == keyword
        {
            open.push((indent, name));
            line = rest;
        }
        functions.extend(open.iter().map(|&(_, name)| Function { name, body: line }));
    }
    functions
}

#[cfg(test)]
mod tests {
    use super::Language::*;
    use super::*;
    use crate::judge::source::bare_code;

    #[test]
    fn a_function_that_calls_itself_is_found() {
        for (language, text) in [
            (C, "#define LOW(a, b) a\nint f(int l) { if (l) { return f (l - 1); } return 0; }"),
            (C, "int g(int);\nint f(int l) { return g(l); }\nint g(int l) { return f(l - 1); }"),
            (Cpp, "struct S { pair<int, int> f(int l) const { return f(l - 1); } };"),
            (Cpp, "int main() { function<int(int)> f = [&](int l) { return f(l - 1); }; }"),
            (Cpp, "int main() { auto f = [&](auto&& self) -> int { return self(self); }; }"),
            (Python, "def main():\n  @cache\n  def f(l):\n\n    return f(l - 1)\n  f(3)"),
            (Python, "def f(l): return f(l - 1)"),
            (Python, "class S:\n  def f(self, l):\n    return self.f(l - 1)"),
            (Rust, "pub fn f(\n    a: [u8; 9],\n) -> u8 {\n    1 + f(a)\n}"),
        ] {
            assert!(has_recursion(&bare_code(text, language), language), "{text}");
        }
    }

    #[test]
    fn loops_and_helpers_are_not_recursion() {
        for (language, text) in [
            (C, "int up(int x) { return x; }\nint f() { if (up(1)) { up(2); } /* f() */ }"),
            (C, "int f() { for (;;) { for (;;) {} } }\nint main() { f(); f(); puts(\"main()\"); }"),
            (
                Cpp,
                "int main() { FOR(i, n) { FOR(j, n) {} } auto up = [](int x) { return x; }; up(1); }",
            ),
            (Cpp, "int min(int a, int b) { return std::min(a, b); }"),
            (Python, "def read():\n  return sys.stdin.read()"),
            (Python, "def f(a):\n  def up(x):\n    return x\n  return up(a)  # f(a)\nprint(f(1))"),
            (
                Rust,
                "fn f(a: &[u8]) {\n    for i in 0..a.len() {\n        a.len();\n    }\n}\nfn main() { f(&[]) }",
            ),
        ] {
            assert!(!has_recursion(&bare_code(text, language), language), "{text}");
        }
    }
}
