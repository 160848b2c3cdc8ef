//! A class that is judged again, with the first run's results inside its folder.

use super::*;
use std::fs;

const LOOSE: [&str; 3] = ["a.c", "b.c", "c.png"];
const FOLDERS: [&str; 3] = ["a/carte.c", "b/carte.c", "c/shot.png"];
const MOODLE: [&str; 3] = [
    "a_1_assignsubmission_file_/carte.c",
    "b_2_assignsubmission_file_/carte.c",
    "c_3_assignsubmission_file_/shot.png",
];

fn students(coach: &Student, args: &str) -> Vec<String> {
    cells(&report(coach, &format!("{args} --format csv")))[1..]
        .iter()
        .map(|row| row[0].clone())
        .collect()
}

/// Zips what is in the folder.
fn zip_folder(coach: &Student, folder: &str, name: &str) {
    let folder = coach.path(folder);
    let entry = |path: std::path::PathBuf| {
        let name = path.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/");
        (name, fs::read(&path).unwrap())
    };
    let all: Vec<_> = files(&folder).into_iter().map(entry).collect();
    let all: Vec<_> = all.iter().map(|(name, bytes)| (&**name, &**bytes)).collect();
    coach.write(name, zip(&all));
}

fn rename(coach: &Student, from: &str, to: &str) {
    fs::rename(coach.path(from), coach.path(to)).unwrap();
}

/// What a coach may do after `--results class/results/mon`.
const STEPS: [fn(&Student); 8] = [
    |_| {},
    |coach| zip_folder(coach, "class/results/mon/reports", "class/results/mon/reports.zip"),
    |coach| zip_folder(coach, "class/results/mon/reports", "class/feedback.zip"),
    |coach| drop(report(coach, "class --results class/results/tue")),
    |coach| fs::remove_file(coach.path("class/results/mon/class.html")).unwrap(),
    |coach| {
        for name in ["grades.csv", "class.html", "reports"] {
            rename(coach, &format!("class/results/mon/{name}"), &format!("class/old {name}"));
        }
        fs::remove_dir_all(coach.path("class/results")).unwrap();
    },
    |coach| {
        // Excel saves with another separator, and a large class has a large page.
        coach.write(
            "class/a.csv",
            read(coach.path("class/results/mon/grades.csv")).replace(',', ";"),
        );
        let page = read(coach.path("class/results/mon/class.html"));
        coach.write("class/class.html", page + &" ".repeat(2 << 20));
    },
    |coach| {
        coach.write("class/saved table.txt", read("tests/data/version-4/class.csv"));
        for format in ["text", "csv", "json", "html"] {
            let output = report(coach, &format!("class --format {format}"));
            coach.write(&format!("class/output.{format}"), output);
        }
    },
];

#[test]
#[ignore = "slow"]
fn what_carte_wrote_is_never_a_student() {
    for class in [LOOSE, FOLDERS, MOODLE] {
        for (number, step) in STEPS.iter().enumerate() {
            let coach = Student::new();
            class.iter().for_each(|name| coach.write(&format!("class/{name}"), "?"));
            report(&coach, "class --results class/results/mon");
            step(&coach);
            zip_folder(&coach, "class", "class.zip");
            for named in ["class", "class.zip"] {
                assert_eq!(students(&coach, named), ["a", "b", "c"], "{class:?}, step {number}");
            }
        }
    }
}

#[test]
fn results_among_the_students_own_files_hide_nobody() {
    let coach = Student::new();
    FOLDERS.iter().for_each(|name| coach.write(&format!("class/{name}"), "?"));
    report(&coach, "class --results out");
    for name in ["a", "c"] {
        let report = read(coach.path(&format!("out/reports/{name}.html")));
        coach.write(&format!("class/{name}/{name}.html"), report);
    }
    for name in ["grades.csv", "class.html", "reports"] {
        rename(&coach, &format!("out/{name}"), &format!("class/{name}"));
    }
    let every_name = "class/a class/b class/c class/class.html class/grades.csv class/reports";
    for args in ["class", "class --one-per-folder", every_name] {
        assert_eq!(students(&coach, args), ["a", "b", "c"], "{args}");
    }
    let ran = judge(&coach, "class");
    let (_, skipped) = ran.err.split_once("were skipped").unwrap();
    assert!(
        ["a.html", "grades.csv", "reports"].iter().all(|name| skipped.contains(name)),
        "{ran:?}"
    );
}

#[test]
fn an_empty_folder_for_the_results_is_not_a_student() {
    let coach = Student::new();
    FOLDERS.iter().for_each(|name| coach.write(&format!("class/{name}"), "?"));
    fs::create_dir(coach.path("class/results")).unwrap();
    assert_eq!(students(&coach, "class --results class/results/mon"), ["a", "b", "c"]);
}

#[test]
fn a_source_is_never_skipped_as_a_result() {
    let coach = Student::new();
    let code = "// solutions\n// AUTHOR: x\n#include <stdio.h>\nint main() {}";
    let sources = ["class/a.c", "class/b.txt", "class/reports/c.c"];
    sources.iter().for_each(|name| coach.write(name, code));
    coach.write("class/reports/grades.csv", "student,score,subtask 1");
    coach.write("class/reports/class.html", "");
    for args in ["class", &sources.join(" ")] {
        assert_eq!(students(&coach, args), ["a", "b", "reports/c"], "{args}");
    }
}
