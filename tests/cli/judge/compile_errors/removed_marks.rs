//! Removes each punctuation mark of a right program in turn.
//! The mark that was removed says which explanations are right.

use super::advice;
use crate::judge::student::*;
use crate::support::*;
use std::process::Command;

const PROGRAM: &str = "tests/data/programs/without-braces.cpp";

fn remove_each_mark(compiler: &str) {
    if !has_tool(compiler, "removing marks") {
        return;
    }
    let student = Student::new();
    let args = format!("a.cpp --input 3.in --jobs 1 --compiler {compiler}");
    let right = read(PROGRAM);
    student.write("a.cpp", &right);
    assert_eq!(student.judge(&args).status, Some(0));

    let mut final_semicolons = 0;
    for (at, mark) in right.char_indices().filter(|(_, mark)| mark.is_ascii_punctuation()) {
        student.write("a.cpp", format!("{}{}", &right[..at], &right[at + 1..]));
        // Some marks change only what the program does.
        let mut syntax_check = Command::new(compiler);
        if syntax_check.arg("-fsyntax-only").arg(student.path("a.cpp")).run().status == Some(0) {
            continue;
        }
        let ran = student.judge(&args);
        let advice = advice(&ran);

        let line = 1 + right[..at].matches('\n').count();
        let is_final_semicolon = mark == ';' && right[at + 1..].starts_with('\n');
        final_semicolons += usize::from(is_final_semicolon);

        let right_advice = match mark {
            ';' => format!("Line {line} needs a ;"),
            ')' => format!("Line {line} has a ( that is not closed"),
            '#' => format!("Line {line} needs a #"),
            '{' => "The program has more } than {".into(),
            '}' => "The program has more { than }".into(),
            _ => String::new(),
        };
        let is_right = !right_advice.is_empty() && advice.starts_with(&right_advice);
        let is_harmless = advice.is_empty() || names_a_new_word(advice, &right);
        assert!(is_right || (is_harmless && !is_final_semicolon), "{mark} on line {line}: {ran:?}");
    }
    assert!(final_semicolons > 20);
}

/// Without its `.`, `limit.k` becomes `limitk`, which really is not declared.
fn names_a_new_word(advice: &str, right: &str) -> bool {
    let name = advice.strip_suffix("\", which is not declared there.");
    let Some((_, name)) = name.and_then(|start| start.split_once('"')) else { return false };
    !right.split(|char: char| !char.is_alphanumeric()).any(|word| word == name)
}

#[test]
#[ignore = "slow"]
fn no_explanation_is_wrong_with_gcc() {
    remove_each_mark("g++");
}

#[test]
#[ignore = "slow"]
fn no_explanation_is_wrong_with_clang() {
    remove_each_mark("clang++");
}
