//! The proof, and the places where no edit may be proposed.
//! `tests/cli/judge/compile_errors` tries every rule with real compilers.

use super::{by_an_edit, what_was_seen};
use crate::judge::error::Cause;
use crate::judge::source::{Language, SourceFile, SourcePath, Sources};

fn sources(bytes: &[u8]) -> Sources {
    let file = SourceFile::new(SourcePath::new("a.cpp"), bytes.into(), None);
    Sources { files: vec![file], kind: Some(Ok(Language::Cpp)), modules: Vec::new() }
}

/// Each error is a line and its words.
fn printed(errors: &[(usize, &str)]) -> String {
    errors.iter().map(|(line, words)| format!("a.cpp:{line}:1: error: {words}\n")).collect()
}

/// The copies that are tried for an error on this line, if none of them helps.
fn copies(bytes: &[u8], line: usize) -> Vec<Vec<u8>> {
    let printed = printed(&[(line, "wrong")]);
    let mut copies = Vec::new();
    let explanation = by_an_edit(&printed, &sources(bytes), |_, copy| {
        copies.push(copy.to_vec());
        Some(printed.clone())
    });
    assert!(explanation.is_none());
    copies
}

#[test]
fn an_edit_is_proven_only_if_the_first_error_goes_and_no_new_one_takes_its_place() {
    let sources = sources(b"int main() {\nreturn 0\n}\n");
    let before = printed(&[(2, "first"), (2, "second")]);
    for (after, is_proven) in [
        (printed(&[]), true),
        (printed(&[(2, "second")]), false),
        (printed(&[(3, "new")]), true),
        (printed(&[(2, "first")]), false),
        (printed(&[(2, "new")]), false),
        (printed(&[(3, "new"), (1, "new")]), false),
        ("vector:9:1: error: new".into(), false),
        ("a.cpp:3:1: warning: statement has no effect [-Wunused-value]".into(), false),
    ] {
        let explanation = by_an_edit(&before, &sources, |_, _| Some(after.clone()));
        assert_eq!(explanation.is_some(), is_proven, "{after}");
    }
    assert!(by_an_edit(&before, &sources, |_, _| None).is_none());
    let warning = printed(&[(2, "unused [-Werror=unused]")]);
    assert!(by_an_edit(&warning, &sources, |_, _| Some(String::new())).is_none());
}

#[test]
fn a_header_is_needless_only_if_the_whole_copy_compiles() {
    let sources = sources(b"#include \"mine.h\"\nint main() { f(); }");
    let before = printed(&[(1, "no such file")]);
    let is_proven = |after: String| by_an_edit(&before, &sources, |_, _| Some(after.clone()));
    assert!(is_proven(printed(&[])).is_some());
    assert!(is_proven(printed(&[(2, "no f")])).is_none());
}

#[test]
fn a_copy_keeps_the_encoding_and_the_numbers_of_its_lines() {
    assert_eq!(copies(b"// \xC2\xA1\r\nint n\r\nint k;", 3), [b"// \xC2\xA1\nint n;\nint k;"]);
    assert_eq!(copies(b"\r\r\nint n\rint k;\n", 4), [b"\n\nint n;\nint k;\n"]);
    let with_mark = "\u{FEFF}// ยก\rint n\rint k;".as_bytes();
    assert_eq!(copies(with_mark, 3), ["// ยก\nint n;\nint k;".as_bytes()]);
}

#[test]
fn no_edit_is_proposed_where_it_could_hide_another_mistake() {
    for code in [
        "void f() {\nx = a b;\n}",
        "void f() {\nx = a\n    b;\n}",
        "void f() {\nx = a f(b);\n}",
        "void f() {\nx = y z = 0;\n}",
        "#include <cstdio>\nvoid f() { int read scanf(\"%d\", &n); }",
        "void f() {\nif (a)\nx = 1;\n}",
        "void f() {\nelse (b)\n{}\n}",
        "\nint f()\nint k;\n}",
        "\nint main()\n    int k;",
        "void f() {\nint n int(v.size());\n}",
        "\nint f int a,\nint b) {}",
        "\nint a[] = {b\nc};",
        "void f() { x = a ?\ncenter : b; }",
        "\nTask::Task() { x = ; }",
        "void f() {\nint n int k;\n}",
        "void f() {\nif (a) {} else (b) return;\n}",
        "void f() {\nok(a < b)\nreturn;\n}",
        "void f() {\n  ok(a)\n    return;\n}",
        "void f() {\n  a = b ++\n  c = d;\n}",
        "int g(); void f() {\n  a = b\n  g();\n}",
        "void f() {\nif (a) b = 1\nc = 2;\n}",
        "void f() {\n  a = b ×\n    c;\n}",
        "void f() {\n  a = 40ถ;\n}",
        "void f() {\n  a = –b;\n}",
        "void f() {\n  a = time;\n}",
        "\n#include \"cstdio>\nint main() {}",
        "void f() {\n  a = pow(2, 3);\n}\nint pow(int, int);",
    ] {
        assert_eq!(copies(code.as_bytes(), 2), Vec::<Vec<u8>>::new(), "{code}");
    }
}

#[test]
fn no_source_makes_a_rule_panic() {
    let parts: Vec<_> =
        "( ) { } [ ] ; : # \" ' \\ < > \n \n \r \t /* // ``` R\" ว ซ ่ “ \u{A0} \u{FEFF} \
        #include<  include TASK: main int cin << while vector std ="
            .split(' ')
            .collect();
    let mut random = oorandom::Rand32::new(1);
    let mut tried = 0;
    for _ in 0..3000 {
        let mut pick = || parts[random.rand_range(0..parts.len() as u32) as usize];
        let mut bytes = (0..12).map(|_| pick()).collect::<String>().into_bytes();
        // Cutting a letter in two makes it another encoding.
        bytes.remove(0);
        for line in 1..=3 {
            tried += copies(&bytes, line).len();
            what_was_seen(&printed(&[(line, "'int' undeclared")]), &sources(&bytes));
        }
    }
    assert!(tried > 1000);
    // This string has no end, and its last letter is Thai.
    assert!(!copies(b"\"\xA1\nvector", 2).is_empty());
}

#[test]
fn braces_are_counted_only_where_the_compiler_sees_them() {
    let seen = |code: &str| {
        what_was_seen(&printed(&[(1, "wrong")]), &sources(code.as_bytes())).map(|seen| seen.cause)
    };
    let one_too_few = Some(Cause::UnequalBraces { opening: 2, closing: 1 });
    assert_eq!(seen("void f() { { puts(\"}\"); } // }"), one_too_few);
    assert_eq!(seen("void f() { { puts(R\"x(\"}\n)\"})x\"); }"), one_too_few);
    assert_eq!(seen("void f() {\n#ifdef LOCAL\n{}\n#endif"), one_too_few);
    assert_eq!(seen("#if A\nvoid f() {\n#else\nint f() {\n#endif\n}"), None);
    assert_eq!(seen("#define END }\nvoid f() { END"), None);
}

#[test]
fn only_a_name_that_the_compiler_calls_undeclared_is_called_so() {
    let seen = |code: &str, words| {
        what_was_seen(&printed(&[(1, words)]), &sources(code.as_bytes())).map(|seen| seen.cause)
    };
    assert_eq!(seen("ll n;", "unknown type name 'll'"), Some(Cause::NotDeclared("ll".into())));
    // The name is declared. The statement is outside any function.
    assert_eq!(seen("int n; n = 1;", "unknown type name 'n'"), None);
    assert_eq!(seen("int n; n = 1;", "'n' does not name a type"), None);
}

#[test]
fn a_thai_letter_is_named_only_if_the_compiler_refuses_it() {
    let seen = |code: &str, words| {
        what_was_seen(&printed(&[(2, words)]), &sources(code.as_bytes())).map(|seen| seen.cause)
    };
    let refused = Some(Cause::Character { found: 'ก', replacement: None });
    assert_eq!(seen("\nint n = ก;", "stray '\\340' in program"), refused);
    assert_eq!(seen("\nputs(\"ซ\"); @ // ซ", "stray '\\' in program"), None);
    assert_eq!(seen("int ก;\nint n = ก();", "'ก' cannot be used as a function"), None);
}

#[test]
fn a_missing_main_is_told_from_an_error_inside_main() {
    let seen = |code: &str, linker: &str| {
        let printed = format!("{linker}\ncollect2: error: ld returned 1 exit status");
        what_was_seen(&printed, &sources(code.as_bytes())).map(|seen| seen.cause)
    };
    let no_main = "(.text+0x17): undefined reference to `main'";
    assert_eq!(seen("int mian() {}", no_main), Some(Cause::NoMain));
    assert_eq!(seen("\n", no_main), Some(Cause::EmptyFile));
    let inside = "in function `main':\nundefined reference to `f()'";
    assert_eq!(seen("int f(); int main() { f(); }", inside), None);
}
