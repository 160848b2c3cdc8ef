//! Every program in `solutions/` gets the verdict of its folder and the score that it should.

use crate::support::*;
use std::process::Command;

/// K cannot bind in subtasks 2 and 3, so a mistake about K scores their 30 points.
const SCORES: [(&str, u32); 8] = [
    ("accepted/carte.cpp", 100),
    ("accepted/carte.rs", 100),
    ("time_limit_exceeded/counts_every_pull.cpp", 60),
    ("wrong_answer/allows_k_plus_one.cpp", 30),
    ("wrong_answer/counts_across_one_split.cpp", 30),
    ("wrong_answer/greedy.cpp", 0),
    ("wrong_answer/ignores_k.cpp", 30),
    ("wrong_answer/peels_end_runs.cpp", 30),
];

#[test]
fn each_gets_its_verdict_and_score() {
    let paths = SCORES.map(|(name, _)| std::path::Path::new("solutions").join(name));
    assert_eq!(files("solutions"), paths);
    for ((name, score), path) in SCORES.into_iter().zip(paths) {
        if name.ends_with(".cpp") && !has_tool("g++", &format!("the score of {name}")) {
            continue;
        }
        let verdict = name.split('/').next().unwrap();
        // A slow machine must not change a verdict.
        let seconds = if verdict == "time_limit_exceeded" { "1" } else { "20" };
        let ran = carte("judge --format json --time-limit").arg(seconds).arg(path).run();
        assert_eq!(ran.status, Some((score < 100).into()), "{name}");
        assert_eq!(
            (&ran.json()["verdict"], &ran.json()["score"]),
            (&verdict.into(), &score.into()),
            "{name}"
        );
    }
}

#[test]
fn the_accepted_ones_compile_cleanly_as_judges_compile_them() {
    let folder = tempfile::tempdir().unwrap();
    let binary = folder.path().join("carte");
    for (compiler, flags, name) in [
        ("rustc", "-O", "carte.rs"),
        ("rustc", "-O --edition=2021", "carte.rs"),
        ("g++", "-O2 -std=c++14 -Wall -Wextra -pedantic", "carte.cpp"),
    ] {
        let source = format!("solutions/accepted/{name}");
        let header: Vec<_> =
            read(&source).lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect();
        assert_eq!(header[..6], ["/*", "TASK:", "LANG:", "AUTHOR:", "Center:", "*/"]);
        if has_tool(compiler, &format!("compiling {name}")) {
            Command::new(compiler)
                .args(flags.split(' '))
                .args([&source, "-o"])
                .arg(&binary)
                .run()
                .ok();
            assert_eq!(Command::new(&binary).feed(read("samples/3.in")).ok(), "7\n");
        }
    }
}
