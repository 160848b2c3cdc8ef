//! Every program in `solutions/` gets the verdict of its folder and the score that it should.

use crate::support::*;
use std::process::Command;

/// With the kind of each one's finding. K cannot bind in subtasks 2 and 3, so a mistake about K
/// scores their 30 points.
const SCORES: [(&str, u32, Option<&str>); 9] = [
    ("accepted/carte.c", 100, None),
    ("accepted/carte.cpp", 100, None),
    ("accepted/carte.rs", 100, None),
    ("time_limit_exceeded/counts_every_pull.cpp", 60, Some("grows_with_k")),
    ("wrong_answer/allows_k_plus_one.cpp", 30, Some("allows_k_plus_one")),
    ("wrong_answer/counts_across_one_split.cpp", 30, Some("miscounts_k")),
    ("wrong_answer/greedy.cpp", 0, Some("wrong_without_k")),
    ("wrong_answer/ignores_k.cpp", 30, Some("ignores_k")),
    ("wrong_answer/peels_end_runs.cpp", 30, Some("miscounts_k")),
];

#[test]
fn an_accepted_solution_scores_100() {
    // The long limit keeps a slow machine from changing a verdict.
    check_scores(|name| name == "accepted/carte.cpp", "20");
}

#[test]
#[ignore = "slow"]
fn each_other_one_gets_its_verdict_score_and_finding() {
    check_scores(|name| name != "accepted/carte.cpp" && !name.starts_with("time_limit"), "20");
}

#[test]
#[ignore = "slow"]
fn one_over_the_time_limit_gets_its_score_and_finding() {
    check_scores(|name| name.starts_with("time_limit"), "1");
}

fn check_scores(is_chosen: fn(&str) -> bool, seconds: &str) {
    let paths = SCORES.map(|(name, ..)| std::path::Path::new("solutions").join(name));
    assert_eq!(files("solutions"), paths);
    for ((name, score, finding), path) in SCORES.into_iter().zip(paths) {
        let compiler = if name.ends_with(".rs") { "rustc" } else { "g++" };
        let verdict = name.split('/').next().unwrap();
        if !is_chosen(name) || !has_tool(compiler, &format!("the score of {name}")) {
            continue;
        }
        let ran = carte("judge --format json --time-limit").arg(seconds).arg(path).run();
        let report = ran.json();
        assert_eq!(ran.status, Some((score < 100).into()), "{name}");
        assert_eq!(
            (&report["verdict"], &report["score"]),
            (&verdict.into(), &score.into()),
            "{name}"
        );
        let kinds = report["findings"].as_array().unwrap().iter().map(|finding| &finding["kind"]);
        let kinds: Vec<_> = kinds.collect();
        // Without CPU time, carte cannot say why a program is slow.
        let has_cpu_time = !report["groups"][0]["cpu_seconds"].is_null();
        let finding = if finding == Some("grows_with_k") && !has_cpu_time {
            Some("too_slow")
        } else {
            finding
        };
        assert_eq!(kinds, finding.into_iter().collect::<Vec<_>>(), "{name}");
    }
}

#[cfg(unix)]
#[test]
#[ignore = "slow"]
fn each_gets_the_same_score_from_the_otog_tests() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    carte("export --format otog").arg(path("otog")).run();
    let config: serde_json::Value = serde_json::from_str(&read(path("otog/subtask.json"))).unwrap();
    for (name, score, _) in SCORES {
        let (compiler, flag) = if name.ends_with(".rs") { ("rustc", "-O") } else { ("g++", "-O2") };
        if !has_tool(compiler, &format!("the OTOG score of {name}")) {
            continue;
        }
        let source = format!("solutions/{name}");
        Command::new(compiler).args([flag, &source, "-o"]).arg(path("program")).run().ok();
        let seconds = if name.starts_with("time_limit") { "1" } else { "20" };
        let passes = |test: u32| {
            let input = read(path(&format!("otog/{test}.in")));
            let ran = Command::new("timeout").arg(seconds).arg(path("program")).feed(input);
            ran.out == read(path(&format!("otog/{test}.sol")))
        };
        let mut won = 0;
        for subtask in config["data"].as_object().unwrap().values() {
            let (first, last) = subtask["case"].as_str().unwrap().split_once('-').unwrap();
            if (first.parse().unwrap()..=last.parse().unwrap()).all(passes) {
                won += subtask["score"].as_u64().unwrap();
            }
        }
        assert_eq!(won, u64::from(score), "{name}");
    }
}

#[test]
fn the_accepted_ones_compile_cleanly_as_judges_compile_them() {
    let folder = tempfile::tempdir().unwrap();
    let binary = format!("carte{}", std::env::consts::EXE_SUFFIX);
    for (compiler, flags, name) in [
        ("rustc", "-O", "carte.rs"),
        ("rustc", "-O --edition=2021", "carte.rs"),
        ("g++", "-O2 -std=c++14 -Wall -Wextra -pedantic", "carte.cpp"),
        ("gcc", "-O2 -std=c99 -Wall -Wextra -pedantic", "carte.c"),
    ] {
        let source = format!("solutions/accepted/{name}");
        let header: Vec<_> =
            read(&source).lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect();
        assert_eq!(header[..6], ["/*", "TASK:", "LANG:", "AUTHOR:", "Center:", "*/"]);
        if has_tool(compiler, &format!("compiling {name}")) {
            std::fs::copy(source, folder.path().join(name)).unwrap();
            let mut command = Command::new(compiler);
            command.args(flags.split(' ')).args([name, "-o", &binary]);
            command.args((cfg!(windows) && compiler != "rustc").then_some("-static"));
            command.current_dir(&folder).run().ok();
            let printed = Command::new(folder.path().join(&binary)).feed(read("samples/3.in")).ok();
            assert_eq!(printed.trim_end(), "7");
        }
    }
}
