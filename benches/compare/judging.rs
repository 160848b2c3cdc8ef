//! How long a student waits for a report, and a coach for a class's.

use crate::process::{Timed, build, carte, seconds_and_own_mib};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

const ROUNDS: usize = 5;
const PROGRAMS: &str = "tests/data/programs";
/// Most students include it, and it is most of their build.
const BITS: &str = "#include <bits/stdc++.h>\n";

/// A name, the source, what is put before that, and the exit status of judging it.
const STUDENTS: [(&str, &str, &str, i32); 7] = [
    (
        "a wrong recurrence with `<bits/stdc++.h>`",
        "solutions/wrong_answer/peels_end_runs.cpp",
        BITS,
        1,
    ),
    ("an endless loop", "tests/data/programs/forever.cpp", "", 1),
    ("a loop that is endless on only some inputs", "tests/data/programs/shared-counter.c", "", 1),
    ("a slow Python program that is also wrong", "tests/data/programs/max-of-strings.py", "", 1),
    ("one whose time grows with K", "tests/data/programs/cache-kept.py", "", 1),
    ("a right O(N³) program", "benches/compare/baseline.cpp", "", 0),
    (
        "a compile error with `<bits/stdc++.h>`",
        "tests/data/programs/global-named-count.cpp",
        BITS,
        2,
    ),
];

/// A class has these in turn. Two in three of those in C++ include `BITS`.
const CLASS: [&str; 10] = [
    "solutions/accepted/carte.cpp",
    "solutions/wrong_answer/ignores_k.cpp",
    "solutions/wrong_answer/greedy.cpp",
    "solutions/wrong_answer/peels_end_runs.cpp",
    "tests/data/programs/n3k.c",
    "solutions/wrong_answer/allows_k_plus_one.cpp",
    "tests/data/programs/stale-tickets.cpp",
    "tests/data/programs/warnings-before-the-error.cpp",
    "tests/data/programs/prompt.cpp",
    "tests/data/programs/small-array.cpp",
];

pub fn print(folder: &Path, filter: &str) {
    if "judge".contains(filter) {
        students(folder);
    }
    if "class".contains(filter) {
        class(folder);
    }
    if "confinement".contains(filter) {
        confinement(folder);
    }
    if "school".contains(filter) {
        school(folder);
    }
}

/// Writes the source as `carte` in a folder of its own, beside the header that it may need.
fn hand_in(folder: &Path, source: &str, before: &str) -> PathBuf {
    fs::create_dir_all(folder).unwrap();
    fs::copy(format!("{PROGRAMS}/right.h"), folder.join("right.h")).unwrap();
    let path = folder.join("carte").with_extension(Path::new(source).extension().unwrap());
    fs::write(&path, before.to_owned() + &fs::read_to_string(source).unwrap()).unwrap();
    path
}

fn timed(mut command: Command, folder: &Path, status: i32) -> Timed {
    command.stderr(Stdio::null());
    let mut timed = Timed::new(command, &folder.join("baseline.cpp"), "judged");
    timed.status = status;
    timed.most_seconds = 40.0;
    timed
}

/// This build's `judge` command, and then that of `CARTE_OTHER` if it is set.
fn judges(argument: &Path, folder: &Path, status: i32) -> Vec<Timed> {
    let other = std::env::var_os("CARTE_OTHER").map(|other| build(other.as_ref(), "judge"));
    let timed = |mut judge: Command| {
        judge.arg(argument);
        timed(judge, folder, status)
    };
    [carte("judge")].into_iter().chain(other).map(timed).collect()
}

/// The commands take turns. Gives the median seconds of each.
fn seconds(mut commands: Vec<Timed>, rounds: usize) -> Vec<f64> {
    for _ in 0..rounds {
        commands.iter_mut().for_each(|command| command.sample(0.0));
    }
    commands.iter_mut().map(|command| command.median_ms() / 1e3).collect()
}

/// `seconds` has the time of what we compare with, our time, and perhaps the other build's.
fn print_row(name: &str, seconds: &[f64]) {
    let (base, ours) = (seconds[0], seconds[1]);
    let other = seconds.get(2).map(|other| format!(" {:.2} of the other build", ours / other));
    println!(
        "| {name} | {ours:.2} | {base:.2} | {:.2} |{}",
        ours / base,
        other.unwrap_or_default()
    );
}

fn compile(source: &Path) -> Command {
    if source.extension().unwrap() == "py" {
        let mut python = Command::new("python3");
        python.args(["-m", "py_compile"]).arg(source);
        return python;
    }
    let mut compile = Command::new("g++");
    compile.args(["-O2", "-std=gnu++17"]).arg(source).arg("-o").arg(source.with_extension(""));
    compile
}

fn students(folder: &Path) {
    println!("\n| one program | judging | one compile | ratio |\n|---|--:|--:|--:|");
    for (name, source, before, status) in STUDENTS {
        let path = hand_in(&folder.join("student"), source, before);
        let compilers_status = if status == 2 { 1 } else { 0 };
        let mut commands = vec![timed(compile(&path), folder, compilers_status)];
        commands.extend(judges(&path, folder, status));
        print_row(name, &seconds(commands, ROUNDS));
    }
}

/// The students hand in these programs in turn. Gives the class's folder.
fn write_class(folder: &Path, students: usize, programs: &[&str], before: &str) -> PathBuf {
    let class = folder.join(format!("class-{students}"));
    for (student, source) in programs.iter().cycle().take(students).enumerate() {
        let before = if source.ends_with(".cpp") && student % 3 != 0 { before } else { "" };
        hand_in(&class.join(format!("{student:02}")), source, before);
    }
    class
}

fn class(folder: &Path) {
    let class = write_class(folder, 30, &CLASS, BITS);
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"for source in */carte.c*; do "$0" judge "$source"; done; true"#]);
    shell.arg(carte("").get_program()).current_dir(&class);
    let mut commands = vec![timed(shell, folder, 0)];
    commands.extend(judges(&class, folder, 1));
    println!("\n| a class | one command | one at a time | ratio |\n|---|--:|--:|--:|");
    print_row("30 programs", &seconds(commands, 1));
}

/// The quicker a program is, the more of its wait is the start of each test.
/// So confinement costs our own solution in C the most.
fn confinement(folder: &Path) {
    let commands = ["judge --unconfined", "judge"].map(|args| {
        let mut judge = carte(args);
        judge.arg("solutions/accepted/carte.c");
        timed(judge, folder, 0)
    });
    println!("\n| what is judged | confined | `--unconfined` | ratio |\n|---|--:|--:|--:|");
    print_row("our own solution in C", &seconds(commands.into(), 5 * ROUNDS));
}

/// How `--results` grows with the number of students.
fn school(folder: &Path) {
    println!("\n| students | judging | MiB | page, MiB | Chromium |\n|--:|--:|--:|--:|--:|");
    for students in [40, 400] {
        let results = folder.join(format!("results-{students}"));
        let mut judge = carte("judge");
        judge.arg(write_class(folder, students, &CLASS[1..4], "")).arg("--results").arg(&results);
        let (judging, mib) = seconds_and_own_mib(&mut judge);
        assert_eq!(fs::read_dir(results.join("reports")).unwrap().count(), students);
        let page = results.join("class.html");
        let page_mib = page.metadata().unwrap().len() as f64 / f64::from(1 << 20);
        let opening = seconds_to_open(&page, students).map_or("–".into(), |s| format!("{s:.2}"));
        println!("| {students} | {judging:.1} | {mib:.1} | {page_mib:.1} | {opening} |");
    }
}

/// From Chromium's start until it has loaded every line. It is `None` without Chromium.
fn seconds_to_open(page: &Path, students: usize) -> Option<f64> {
    let profile = tempfile::tempdir().unwrap();
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--disable-background-networking", "--dump-dom"]);
    chromium.arg(format!("--user-data-dir={}", profile.path().display()));
    // Chromium refuses to start as root with its sandbox.
    chromium.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
    let start = Instant::now();
    let loaded = chromium.arg(page).output().ok()?.stdout;
    let seconds = start.elapsed().as_secs_f64();
    assert_eq!(String::from_utf8_lossy(&loaded).matches("card student").count(), students);
    Some(seconds)
}
