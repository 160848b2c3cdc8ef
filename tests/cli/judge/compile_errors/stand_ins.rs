//! A script around g++ counts its runs, or changes its words.

use super::listed::{PROVEN, check};
use crate::judge::student::*;
use crate::judge::unix::wrap_compiler;
use crate::support::*;

const WRAPPED: &str = "--compiler ./cc --jobs 1";

/// A student whose `cc` passes the messages of g++ through this `sed` script.
fn with_other_words(script: &str) -> Option<Student> {
    let student = Student::with("")?;
    let line = format!(
        r#"said=$(g++ "$@" 2>&1); status=$?; echo "$said" | sed -E '{script}' >&2; exit $status"#
    );
    wrap_compiler(&student, &line);
    Some(student)
}

#[test]
#[ignore = "slow"]
fn an_edit_is_found_whatever_words_the_compiler_uses() {
    // The notes that name a header are removed.
    // Every lower-case word that is not in quotes gets a new first letter.
    let script = r"/note:.*include/d; :again; s/(error:.* )[a-y]([a-z]*)( |$)/\1z\2\3/; t again";
    let Some(student) = with_other_words(script) else { return };
    check(&student, "a.cpp", WRAPPED, PROVEN);
}

#[test]
fn a_semicolon_is_found_above_the_line_that_an_old_gcc_names() {
    // Before version 8, GCC names the line of the next token.
    let Some(student) = with_other_words("s/:3:[0-9]+: error/:5:1: error/") else { return };
    let code = "int main() {\nfor (int i = 0; i < 9; i++) {\nreturn i\n\n}\n}";
    check(&student, "a.cpp", WRAPPED, &[(code, "Line 3 needs a ;")]);
}

#[test]
fn a_compile_error_costs_at_most_three_syntax_checks() {
    for (code, checks) in [
        ("int main() { return 0; }", 0),
        ("int main() { return 0 }", 1),
        // Each of these names proposes a header.
        ("int main() { return @ abs(sqrt(clock(memset(assert(puts))))); }", 3),
        // Other standards are tried first, and leave fewer checks for the edits.
        ("int main() { return *1.5 + abs(sqrt(clock(memset(assert(puts))))); }", 3),
    ] {
        let Some(student) = Student::with("") else { return };
        student.write("a.cpp", code);
        wrap_compiler(&student, &format!(r#"echo "$*" >> '{}'"#, student.path("calls").display()));
        student.command(&format!("a.cpp --input 1.in --unconfined {WRAPPED}")).run();
        let calls = read(student.path("calls"));
        if checks == 0 {
            assert!(!calls.contains("edited"), "{calls}");
        } else {
            // The tests of the compiler itself read no header, so they take almost no time.
            let is_quick = |call: &str| call.ends_with("cpp17.cpp") || call.ends_with("compiler.h");
            let slow: Vec<_> = calls.lines().filter(|call| !is_quick(call)).collect();
            assert_eq!(slow.len(), 1 + checks, "{calls}");
            assert!(slow[1..].iter().all(|call| call.contains("-fsyntax-only")), "{calls}");
        }
    }
}
