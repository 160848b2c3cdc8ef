//! What commits 06ee5cc, 47e7be8 and 2ab5230 released, and every later release keeps.
//!
//! Those commits' binaries made the hashes, and the reports in `tests/data/version-1` to
//! `version-3`.

use crate::support::*;
use carte::{Error, Fault, FormatError, IllegalPlan, Input, Problem, Pull};
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::fmt::{Debug, Display};
use std::path::{Path, PathBuf};
use tempfile::TempDir;

/// Most of this is checked by the compiler.
#[test]
fn the_api_is_kept() {
    fn is_a_value<T: Clone + Debug + Eq + Send + Sync>() {}
    fn is_an_error<T: std::error::Error + Send + Sync + 'static>() {}
    is_a_value::<(Problem, Input, Pull, Fault, IllegalPlan, FormatError)>();
    is_an_error::<Error>();
    is_an_error::<FormatError>();
    is_an_error::<IllegalPlan>();

    type Solver<T> = fn(&Problem) -> Result<T, Error>;
    type Replay = fn(u64, &[u32], &[Pull]) -> Result<(), IllegalPlan>;
    let _: Solver<usize> = carte::minutes;
    let _: Solver<Vec<usize>> = carte::each_minutes;
    let _: Solver<Vec<Vec<Pull>>> = carte::plan;
    let _: Replay = carte::replay;
    let _: fn(std::fs::File) -> Result<Input, Error> = carte::read;
    let _ = |input: Input| -> (Problem, usize) { (input.problem, input.title_lines) };
    let _ = |Pull { dish, tickets }| -> (u32, Vec<usize>) { (dish, tickets) };
    let _ = |plan: &IllegalPlan| -> (usize, Fault) { (plan.pull, plan.fault) };
    let _ = |e: FormatError| -> ([usize; 3], Option<usize>, [String; 2]) {
        ([e.line, e.column, e.title_lines], e.branch, [e.expected, e.found])
    };
    let _ = [Error::ZeroCapacity, Error::InputTooLarge];
    let _ = [Error::TooManyRuns { branch: 1, runs: 1 }, Error::OutOfMemory { branch: 1, bytes: 1 }];
    let _: fn(std::io::Error) -> Error = Error::Io;
    let _: fn(FormatError) -> Error = Error::Format;
    let _ = [Fault::Empty, Fault::OverCapacity];
    let _: [fn(usize) -> Fault; 5] = [
        Fault::NoSuchTicket,
        Fault::AlreadyPulled,
        Fault::WrongDish,
        Fault::InTheWay,
        Fault::LeftOver,
    ];

    let problem = Problem::new(2u64, [vec![1u32, 2], vec![]]).unwrap();
    let branches: &dyn ExactSizeIterator<Item = &[u32]> = &problem.branches();
    assert_eq!((problem.capacity(), branches.len()), (2u64, 2));
    assert_eq!((&problem as &dyn Display).to_string(), "2 2\n2\n1 2\n0\n\n");
    assert_eq!([carte::MAX_INPUT_BYTES, carte::MAX_RUNS], [64usize << 20, 20_000]);
}

#[test]
fn the_flags_and_their_values_are_kept() {
    for (command, words) in [
        ("", "--each --version plan judge gen validate export"),
        ("plan", "--branch --format text json svg"),
        ("judge", "--time-limit --memory-limit --stress --seed --save --format text json"),
        ("judge", "--input --subtask --force --compiler --flag --jobs"),
        ("judge", "--open html csv"),
        ("gen", "--seed --family --subtask --branches --capacity --tickets --dishes"),
        ("validate", "--subtask"),
        (
            "export",
            "--format --statement oj kattis cms programming-in-th cafe-grader otog domjudge",
        ),
    ] {
        let help = carte(&format!("{command} --help")).run().ok();
        let offered: Vec<_> = help.split([' ', '\n', ',', ']']).collect();
        assert!(words.split(' ').all(|word| offered.contains(&word)), "{command}: {help}");
    }
}

/// Every key of `old` is in `new`, with the same kind of value.
#[track_caller]
fn assert_keeps(old: &Value, new: &Value) {
    assert_eq!(std::mem::discriminant(old), std::mem::discriminant(new), "{old} became {new}");
    for (key, value) in old.as_object().into_iter().flatten() {
        let kept = new.get(key).unwrap_or_else(|| panic!("{key} is gone"));
        // Wine has no figure for these.
        if !(cfg!(windows) && ["cpu_seconds", "memory_bytes"].contains(&key.as_str())) {
            assert_keeps(value, kept);
        }
    }
    for (index, item) in old.as_array().into_iter().flatten().enumerate() {
        assert_keeps(item, &new[index]);
    }
}

#[test]
fn the_json_keys_are_kept_and_stored_files_still_open() {
    let stored = |name| {
        serde_json::from_str::<Value>(&read(format!("tests/data/version-1/{name}"))).unwrap()
    };
    assert_keeps(&stored("plan.json"), &carte("plan samples/3.in --format json").run().json());
    let mut judge = carte("judge --format json --time-limit 20 --stress 1 --seed 1 --");
    let report = judge.args([CARTE, "--each"]).run().json();
    assert_keeps(&stored("judge.json"), &report);
    assert_eq!(report["failure"], stored("judge.json")["failure"]);
    assert_eq!(carte("--each tests/data/version-1/saved.in").run().ok(), "1\n1\n");
}

#[test]
fn the_keys_of_a_finding_are_kept() {
    if has_tool("g++", "the keys of a finding") {
        let stored: Value = serde_json::from_str(&read("tests/data/version-2/judge.json")).unwrap();
        let judge = "judge tests/data/programs/missing-return.cpp --format json --time-limit 20";
        assert_keeps(&stored, &carte(judge).run().json());
    }
}

#[test]
fn the_json_keys_and_csv_columns_of_a_class_are_kept() {
    if !has_tool("g++", "the formats of a class") {
        return;
    }
    let judge = |format| {
        let mut judge = carte(&format!("judge class --time-limit 20 --format {format}"));
        judge.current_dir("tests/data/version-3").run()
    };
    let stored: Value = serde_json::from_str(&read("tests/data/version-3/class.json")).unwrap();
    assert_keeps(&stored, &judge("json").json());

    let (stored, now) =
        (read("tests/data/version-3/class.csv"), judge("csv").out.replace('\\', "/"));
    assert_eq!(stored.lines().count(), now.lines().count());
    for (stored, now) in stored.lines().zip(now.lines()) {
        assert!(now.starts_with(&format!("{stored},")), "{stored} became {now}");
    }
}

/// Every kind of finding that has been released.
#[rustfmt::skip]
const KINDS: [&str; 26] = [
    "uses_files", "prints_every_branch", "extra_output", "ignores_k", "allows_k_plus_one",
    "wrong_branch", "stale_state", "undefined_behaviour", "stack_overflow", "unstable",
    "compiler_warning", "too_low", "too_high", "other_judges",
    // From 2ab5230.
    "misreads_input", "wrong_format", "allows_k_minus_one", "uncaught_error", "never_ends",
    "exponential_time", "grows_with_k", "too_slow", "too_much_memory", "wrong_without_k",
    "miscounts_k", "fails_when_large",
];

/// The slow tests judge every program in that table, and check that it gets its kind.
#[test]
fn every_released_kind_of_finding_has_a_program_that_gets_it() {
    let tested: Vec<_> = crate::judge::programs::first_kinds().collect();
    for kind in KINDS {
        assert!(tested.contains(&kind), "{kind}");
    }
}

fn short(hash: Sha256) -> String {
    format!("{:x}", hash.finalize())[..16].to_owned()
}

#[test]
fn the_bytes_of_gen_are_kept() {
    let sizes = [
        "--seed 1",
        "--seed 2 --subtask 3",
        "--seed 18446744073709551615 --branches 2 --capacity 77 --tickets 999 --dishes 4000000000",
    ];
    for (family, expected) in [
        ("random", "d5b8bce85e7df7ea"),
        ("runs", "e04660392787e0c4"),
        ("long-runs", "1430bc1427b1639e"),
        ("single", "95b956a75a2fe5a9"),
        ("periodic", "8966d2bc7895a436"),
        ("near-periodic", "89eadf58441955ad"),
        ("palindrome", "adbbbb52bc90c542"),
        ("nested", "87d1b2150f86c0fe"),
        ("scattered", "f475d31cc7a5a958"),
        ("bookends", "7b5852d3f5b08d67"),
    ] {
        let mut hash = Sha256::new();
        for flags in sizes {
            hash.update(carte(&format!("gen --family {family} {flags}")).run().ok());
        }
        assert_eq!(short(hash), expected, "{family}");
    }
}

/// The suite has gained these tests since 2ab5230.
fn is_new_test(path: &Path) -> bool {
    let name = path.file_name().unwrap().to_string_lossy();
    name.contains("-equal-choices.") || name.contains("-long-pull.")
}

fn export(format: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    carte(&format!("export --format {format}")).arg(folder.path()).run();
    folder
}

#[test]
fn exports_with_named_tests_keep_every_released_file() {
    for (format, expected) in [
        ("oj", "d3a84135d34806b9"),
        ("kattis", "e2bb0abbc13ef6aa"),
        ("domjudge", "ac051b3d6a11c32b"),
    ] {
        let (folder, mut hash) = (export(format), Sha256::new());
        for path in files(&folder).into_iter().filter(|path| !is_new_test(path)) {
            hash.update(path.file_name().unwrap().as_encoded_bytes());
            hash.update(read(path));
        }
        assert_eq!(short(hash), expected, "{format}");
    }
}

/// New tests change the numbers here. `export.rs` checks the answers and the other files.
/// OTOG has room for only some of the tests.
#[test]
fn exports_with_numbered_tests_keep_every_released_input() {
    let named = export("oj");
    let new_tests: Vec<_> =
        files(&named).into_iter().filter(|path| is_new_test(path)).map(read).collect();
    let is_input = |path: &PathBuf| {
        path.extension().is_some_and(|end| end == "in") || path.parent().unwrap().ends_with("input")
    };
    for format in ["cms", "programming-in-th", "cafe-grader"] {
        let folder = export(format);
        let mut inputs: Vec<_> = files(&folder).into_iter().filter(is_input).map(read).collect();
        inputs.retain(|input| !new_tests.contains(input));
        inputs.sort();
        assert_eq!(short(Sha256::new_with_prefix(inputs.concat())), "45fe236aa11518b1", "{format}");
    }
}
