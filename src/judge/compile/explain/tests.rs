//! Each rule, on the words that GCC 12 and Clang 14 give for the same source.

use super::Cause::{self, *};
use super::explain;
use crate::judge::source::{SourceFile, SourcePath, Sources};

/// Checks the cause and its line for each compiler's message. Each message starts with its place.
#[track_caller]
fn check(source: &str, messages: &[&str], expected: Option<(Cause, Option<usize>)>) {
    let file = SourceFile::new(SourcePath::new("a.cpp"), source.into(), String::new(), false);
    let sources = Sources { files: vec![file], kind: None };
    for message in messages {
        let explanation = explain(&format!("a.cpp:{message}"), &sources);
        let found = explanation.map(|found| (found.cause, found.place.map(|place| place.line)));
        assert_eq!(found, expected, "{message}");
    }
}

#[test]
fn a_missing_semicolon_is_marked_on_the_line_where_it_belongs() {
    let on_line = |line| Some((MissingSemicolon, Some(line)));
    check(
        "int main() {\nint n = 0 // ใบ;\n\nreturn n;\n}",
        &[
            "4:1: error: expected ',' or ';' before 'return'",
            "2:10: error: expected ';' at end of declaration",
        ],
        on_line(2),
    );
    check("int n\nint k;", &["2:1: error: expected initializer before 'int'"], on_line(1));
    check(
        "int main() {\nif (1)\nf()\nf();\n}",
        &["3:4: error: expected ';' before 'f'", "3:4: error: expected ';' after expression"],
        on_line(3),
    );
    check(
        "int main() { return 0 }",
        &[
            "1:22: error: expected ';' before '}' token",
            "1:22: error: expected ';' after return statement",
        ],
        on_line(1),
    );
}

#[test]
fn other_mistakes_that_ask_for_a_semicolon_get_no_guess() {
    let messages =
        ["2:12: error: expected ';' before 'n'", "2:12: error: expected ';' after expression"];
    check("int main() {\ncout << \"a\" n;\n}", &messages, None);
    let messages =
        ["2:9: error: expected ';' before '{' token", "2:9: error: expected ';' after expression"];
    check("if (a) {}\nelse (b)\n{}", &messages, None);
    check("f(a));", &["1:5: error: expected ';' before ')' token"], None);
    check("int f(int n)\nint k;\n}", &["2:1: error: expected initializer before 'int'"], None);
}

#[test]
fn a_name_that_is_not_declared_gets_the_header_that_the_compiler_names() {
    let not_declared = |name: &str| Some((NotDeclared(name.into()), Some(1)));
    let messages = [
        "1:1: error: 'ans' was not declared in this scope",
        "1:1: error: use of undeclared identifier 'ans'",
    ];
    check("ans++;", &messages, not_declared("ans"));
    let messages = [
        "1:6: error: 'cot' is not a member of 'std'",
        "1:6: error: no member named 'cot' in namespace 'std'",
    ];
    check("std::cot << 1;", &messages, not_declared("cot"));
    check(
        "std::vector<int> v;",
        &["1:6: error: 'vector' in namespace 'std' does not name a template type\n\
           a.cpp:1:1: note: 'std::vector' is defined in header '<vector>'; did you forget to '#include <vector>'?"],
        Some((MissingInclude("vector".into(), "vector".into()), Some(1))),
    );
    check(
        "cout << 1;",
        &["1:1: error: 'cout' was not declared in this scope; did you mean 'std::cout'?"],
        Some((MissingStd("cout".into()), Some(1))),
    );
    // The name is declared. The statement is outside any function.
    check(
        "int n;\nn = 1;",
        &["2:1: error: 'n' does not name a type", "2:1: error: unknown type name 'n'"],
        None,
    );
}

#[test]
fn a_pasted_or_thai_character_counts_only_outside_strings_and_comments() {
    let at_1 = |cause| Some((cause, Some(1)));
    check(
        "int\u{A0}n;",
        &["1:4: error: extended character \u{A0} is not valid in an identifier"],
        at_1(OtherCharacter('\u{A0}')),
    );
    check(
        "puts(“7”);",
        &["1:6: error: stray '\\342' in program", "1:6: error: unexpected character <U+201C>"],
        at_1(CurlyQuote('“')),
    );
    check(
        "return 0ซ",
        &["1:8: error: invalid suffix 'ซ' on integer constant"],
        at_1(ThaiLetter('ซ')),
    );
    check(
        "int nซ\nint k;",
        &["2:1: error: expected initializer before 'int'"],
        at_1(ThaiLetter('ซ')),
    );
    check("puts(\"ซ\"); @ // ซ", &["1:12: error: stray '@' in program"], None);
}

#[test]
fn a_missing_main_is_told_from_an_error_inside_main() {
    let no_main =
        ["(.text+0x17): undefined reference to `main'\ncollect2: error: ld returned 1 exit status"];
    check("int mian() {}", &no_main, Some((NoMain, None)));
    check("\n", &no_main, Some((EmptyFile, None)));
    let inside = "in function `main':\nundefined reference to `f()'\ncollect2: error: ld returned 1 exit status";
    check("int f(); int main() { f(); }", &[inside], None);
}

#[test]
fn a_wrong_shift_and_an_unclosed_brace_are_named() {
    check(
        "cin << n;",
        &[
            "1:5: error: no match for 'operator<<' (operand types are 'std::istream' {aka 'std::basic_istream<char>'} and 'int')",
            "1:5: error: invalid operands to binary expression ('std::istream' (aka 'basic_istream<char>') and 'int')",
        ],
        Some((WritesToCin, Some(1))),
    );
    check(
        "cout >> n;",
        &["1:6: error: no match for 'operator>>' (operand types are 'std::ostream' and 'int')"],
        Some((ReadsFromCout, Some(1))),
    );
    check(
        "cin >> endl;",
        &["1:5: error: no match for 'operator>>' (operand types are 'std::istream' and 'x')"],
        None,
    );
    let messages = ["2:2: error: expected '}' at end of input", "2:2: error: expected '}'"];
    check("int main() { if (1) { puts(\"}\");\n}", &messages, Some((UnclosedBrace, None)));
    check("int a[] = {1 2};\n", &["1:14: error: expected '}' before numeric constant"], None);
}
