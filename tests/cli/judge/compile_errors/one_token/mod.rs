//! Removes, doubles or replaces one token of a right program, and then follows carte's advice.
//! The advice must never give a program that compiles but is wrong.
//!
//! For a longer search, set `CARTE_MISTAKES` to the number of mistakes for each program,
//! and `CARTE_SEED` to another number. `--nocapture` shows the counts.

mod follow;
mod tokens;

use super::advice;
use crate::judge::student::*;
use crate::support::*;
use follow::follow;
use oorandom::Rand32;
use std::collections::BTreeMap;
use std::process::Command;
use tokens::{texts, tokens};

const PROGRAMS: [&str; 7] = [
    "solutions/accepted/carte.c",
    "solutions/accepted/carte.cpp",
    "tests/data/programs/without-braces.cpp",
    "tests/data/styles/macros.cpp",
    "tests/data/styles/no-indent.c",
    "tests/data/styles/old.c",
    "tests/data/styles/streams.cpp",
];

/// What a student may type or paste. A token is also replaced by other tokens of its program.
const STRANGE: [&str; 14] = [
    "≠", "≥", "×", "–", "ถ", "\u{E38}", "\u{A0}", "time", "count", "cin", "cout", "else", "void",
    "break",
];

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    StillCompiles,
    NoAdvice,
    AdviceWithoutAnEdit,
    EditGivesTheSameTokens,
    EditPassesEveryTest,
    EditLeavesAnError,
    EditChangesTheMeaning,
}

/// Its lines end with LF or with CRLF.
fn with_one_mistake(right: &str, random: &mut Rand32) -> String {
    let tokens = tokens(right);
    let mut below = |end: usize| random.rand_range(0..end as u32) as usize;
    // Most edits are about the start or the end of a line, so half of the mistakes are there.
    let mut at_edges = tokens.clone();
    at_edges.retain(|token| {
        right[..token.start].trim_end_matches([' ', '\t']).ends_with('\n')
            || right[token.end..].starts_with('\n')
    });
    let choices = [&tokens, &at_edges][below(2)];
    let token = choices[below(choices.len())].clone();
    let own = &right[token.clone()];
    let new = match below(6) {
        0 | 1 => String::new(),
        2 => [own, ["", " "][below(2)], own].concat(),
        // A Thai keyboard types this letter for a `;`.
        3 if own == ";" && below(2) == 0 => "ว".into(),
        3 => STRANGE[below(STRANGE.len())].into(),
        _ => right[tokens[below(tokens.len())].clone()].into(),
    };
    // The spaces keep the new token apart from its neighbours. The indent stays as it was.
    let (before, after) = (&right[..token.start], &right[token.end..]);
    let space = if before.ends_with(char::is_whitespace) { "" } else { " " };
    let gap = if space.is_empty() && new.is_empty() { "" } else { " " };
    format!("{before}{space}{new}{gap}{after}").replace('\n', ["\n", "\r\n"][below(2)])
}

/// `compilers` are for C and for C++.
fn try_mistake(compilers: [&str; 2], name: &str, right: &str, wrong: &str) -> (Outcome, String) {
    let student = Student::new();
    let compiler = |name: &str| compilers[usize::from(name.ends_with(".cpp"))];
    let judge = |name: &str, source: &str, args: &str| {
        student.write(name, source);
        student.command(&format!("{name} --compiler {} --jobs 1 {args}", compiler(name))).run()
    };
    // Judging a program that compiles takes long, and it may never end.
    student.write(name, wrong);
    let mut check = Command::new(compiler(name));
    if check.arg("-fsyntax-only").arg(student.path(name)).run().status == Some(0) {
        return (Outcome::StillCompiles, String::new());
    }
    let ran = judge(name, wrong, "--input 1.in --time-limit 0.1");
    if ran.status != Some(2) {
        return (Outcome::StillCompiles, String::new());
    }
    let said = advice(&ran);
    let outcome = match follow(said, name, wrong) {
        None if said.is_empty() => Outcome::NoAdvice,
        None => Outcome::AdviceWithoutAnEdit,
        Some((_, edited)) if texts(&edited) == texts(right) => Outcome::EditGivesTheSameTokens,
        Some((name, edited)) => match judge(&name, &edited, "").status {
            Some(0) => Outcome::EditPassesEveryTest,
            Some(1) => Outcome::EditChangesTheMeaning,
            _ => Outcome::EditLeavesAnError,
        },
    };
    (outcome, said.into())
}

fn search(compilers: [&str; 2], seed: u64) {
    if !compilers.iter().all(|compiler| has_tool(compiler, "changing one token")) {
        return;
    }
    let number = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    let mut random = Rand32::new(seed + number("CARTE_SEED").unwrap_or(0));
    let mut counts = BTreeMap::new();
    for path in PROGRAMS {
        let right = read(path);
        let name = if path.ends_with(".c") { "a.c" } else { "a.cpp" };
        for _ in 0..number("CARTE_MISTAKES").unwrap_or(8) {
            let wrong = with_one_mistake(&right, &mut random);
            let (outcome, said) = try_mistake(compilers, name, &right, &wrong);
            if outcome >= Outcome::EditPassesEveryTest {
                let changed = wrong.lines().zip(right.lines()).find(|(new, old)| new != old);
                println!("{outcome:?} in {path}: {changed:?}: {said}");
            }
            *counts.entry(outcome).or_insert(0) += 1;
        }
    }
    println!("{counts:#?}");
    assert!(counts.contains_key(&Outcome::EditGivesTheSameTokens));
    assert!(!counts.contains_key(&Outcome::EditChangesTheMeaning));
}

#[test]
#[ignore = "slow"]
fn no_advice_changes_the_meaning_with_gcc() {
    search(["gcc", "g++"], 1);
}

#[test]
#[ignore = "slow"]
fn no_advice_changes_the_meaning_with_clang() {
    search(["clang", "clang++"], 2);
}
