//! Runs the examples in the docs, and follows their links.

use crate::support::*;
use std::path::{Path, PathBuf};
use std::process::Command;

fn pages() -> Vec<PathBuf> {
    let top = ["README.md", "README.th.md", "ARCHITECTURE.md"].map(PathBuf::from);
    let docs = files("docs").into_iter().filter(|path| path.extension().unwrap() == "md");
    top.into_iter().chain(docs).collect()
}

/// The words of a text, without what the clock decides in a judged run.
/// That is its time and memory, and how small its failing input was made.
fn without_measurements(text: &str) -> Vec<&str> {
    let (start, rest) = text.split_once("\nFailure: ").unwrap_or((text, ""));
    let score = rest.lines().filter(|line| line.starts_with("Score: "));
    let is_measured = |line: &str| line.starts_with("Slowest test") || line.starts_with("  With K");
    let lines = start.lines().filter(|line| !is_measured(line)).chain(score);
    let words: Vec<_> = lines.flat_map(str::split_whitespace).chain([""]).collect();
    let kept = words.windows(2).filter(|pair| !["s", "MiB"].contains(&pair[1]));
    kept.map(|pair| pair[0]).collect()
}

/// In a `console` block, each line after "$ " is run, and must print what follows it.
#[test]
fn console_examples_print_what_they_show() {
    let path = format!(
        "{}:{}",
        Path::new(CARTE).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let mut examples = 0;
    for page in pages() {
        let home = tempfile::tempdir().unwrap();
        for name in ["samples", "solutions"] {
            std::os::unix::fs::symlink(
                Path::new(name).canonicalize().unwrap(),
                home.path().join(name),
            )
            .unwrap();
        }
        for block in read(&page).split("```console").skip(1) {
            let block = block.split("```").next().unwrap();
            if block.contains(".cpp") && !has_tool("g++", &format!("an example in {page:?}")) {
                continue;
            }
            for example in block.split("\n$ ").skip(1) {
                let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
                let mut shell = Command::new("sh");
                shell.args(["-c", &format!("exec 2>&1; {line}")]).env("PATH", &path);
                let printed = shell.current_dir(&home).run().out;
                assert_eq!(
                    without_measurements(&printed),
                    without_measurements(shown),
                    "{page:?}: {line}"
                );
                examples += 1;
            }
        }
    }
    assert!(examples >= 10);
}

/// The manual's failing input is as small as it can be, so no search changes it.
#[test]
fn the_failing_input_in_the_manual_is_reported_as_it_is_shown() {
    if has_tool("g++", "the failing input in the manual") {
        let manual = read("docs/judge.md");
        let mut judge = carte("judge solutions/wrong_answer/ignores_k.cpp --input -");
        let report = judge.feed("1 1 2 1 1").out;
        let example = report.lines().find(|line| line.starts_with("  With K")).unwrap();
        let (_, failure) = report.split_once("\nInput:\n").unwrap();
        assert!(manual.contains(example) && manual.contains(failure), "{report}");
    }
}

#[test]
fn links_lead_to_files_and_the_readme_lists_every_page() {
    for page in pages() {
        for link in read(&page).split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(page.parent().unwrap().join(target).exists(), "{page:?}: {target}");
        }
        let is_listed = read("README.md").contains(&format!("]({})", page.display()));
        assert!(is_listed || page == Path::new("README.md"), "{page:?}");
    }
}
