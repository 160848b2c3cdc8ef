//! Files that each format version wrote. They still open, and their keys and columns still exist.

use crate::support::*;
use serde_json::Value;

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
    // The saved input is as small as it can be, so no search changes it.
    let mut judge = carte("judge --format json --time-limit 20 --input");
    let again = judge.args(["tests/data/version-1/saved.in", "--", CARTE, "--each"]).run().json();
    let (before, now) = (&stored("judge.json")["failure"], &again["failure"]);
    for key in ["input", "expected", "output", "stderr", "hint", "plan"] {
        assert_eq!(now[key], before[key], "{key}");
    }
    for key in ["group", "test"] {
        assert_eq!(report["failure"][key], before[key], "{key}");
    }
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
#[ignore = "slow"]
fn the_json_keys_of_a_class_are_kept() {
    if !has_tool("g++", "the formats of a class") {
        return;
    }
    let mut judge = carte("judge class --time-limit 20 --format json --flag -I../programs");
    let stored: Value = serde_json::from_str(&read("tests/data/version-3/class.json")).unwrap();
    assert_keeps(&stored, &judge.current_dir("tests/data/version-3").run().json());
}

#[test]
#[ignore = "slow"]
fn the_grade_book_has_the_results_of_saved_tables() {
    if has_tool("g++", "a class in a zip") {
        assert_has_the_same_results("tests/data/version-4");
        assert_has_the_same_results("tests/data/version-5");
    }
}

/// The zip also holds its saved results. They must not become students.
#[test]
fn the_grade_book_keeps_its_lines_and_eleven_columns() {
    if !has_tool("gcc", "the columns of the grade book") {
        return;
    }
    let results = tempfile::tempdir().unwrap();
    let mut judge = carte("judge tests/data/version-6/class.zip --time-limit 20 --results");
    let ran = judge.arg(results.path()).run();
    let stored = cells(&read("tests/data/version-6/grades.csv"));
    let now = cells(&read(results.path().join("grades.csv")).replace('\\', "/"));
    assert_eq!((now.len(), &now[0][..11]), (stored.len(), &*stored[0]), "{ran:?}");
    for (stored, now) in stored.iter().zip(&now) {
        // The other three are for people, so their words may improve.
        assert_eq!(now[..8], stored[..8]);
    }
    assert!(results.path().join("reports/A_1_assignsubmission_file/report.html").exists());
}

fn assert_has_the_same_results(folder: &str) {
    let ran = carte("judge class.zip --time-limit 20 --format csv").current_dir(folder).run();
    let stored = cells(&read(format!("{folder}/class.csv")));
    let now = cells(&ran.out.replace('\\', "/"));
    assert_eq!((ran.status, now.len()), (Some(1), stored.len()), "{ran:?}");
    for stored in &stored[1..] {
        let line = now.iter().find(|line| stored[0] == format!("class.zip/{}", line[7])).unwrap();
        let (author, score, first_finding) = (&stored[1], &*stored[7], &stored[8]);
        let score = if first_finding == "does not compile" { "0" } else { score };
        assert_eq!((&line[12], &*line[1], &line[13]), (author, score, first_finding));
    }
}
