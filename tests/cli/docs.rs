//! Runs the examples in the docs, and follows their links.

use crate::support::*;
use std::path::{Path, PathBuf};
use std::process::Command;

fn pages() -> Vec<PathBuf> {
    let top = ["README.md", "README.th.md", "ARCHITECTURE.md", "CHANGELOG.md"].map(PathBuf::from);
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
                let judge = if has_landlock() { "carte judge" } else { "carte judge --unconfined" };
                let line = line.replace("carte judge", judge);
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

#[test]
fn the_task_shows_an_official_sample_and_its_answer() {
    for page in ["docs/task.md", "docs/task.th.md"] {
        for sample in ["samples/3.in", "samples/3.out"] {
            assert!(read(page).contains(&format!("```text\n{}```", read(sample))), "{page}");
        }
    }
}

/// The manual's failing input is as small as it can be, so no search changes it.
#[test]
fn the_failing_input_in_the_manual_is_reported_as_it_is_shown() {
    if has_tool("g++", "the failing input in the manual") {
        let manual = read("docs/student.md");
        let mut judge = carte("judge solutions/wrong_answer/ignores_k.cpp --input -");
        let report = judge.feed("1 1 2 1 1").out;
        let example = report.lines().find(|line| line.starts_with("  With K")).unwrap();
        let (_, failure) = report.split_once("\nInput:\n").unwrap();
        assert!(manual.contains(example) && manual.contains(failure), "{report}");
    }
}

/// The trees in a page about a class. Each file has its path, and what is written beside it.
fn class_trees(manual: &str) -> Vec<Vec<(PathBuf, &str)>> {
    let tree = |block| {
        let mut path = Vec::new();
        let mut files = Vec::new();
        for line in str::lines(block) {
            let (name, beside) = line.trim().split_once("  ").unwrap_or((line.trim(), ""));
            path.truncate((line.len() - line.trim_start().len()) / 2);
            path.push(name);
            if !name.ends_with('/') {
                files.push((path.concat().into(), beside.trim()));
            }
        }
        files
    };
    let blocks = manual.split("```").filter_map(|block| block.strip_prefix("text\n"));
    blocks.filter(|block| block.starts_with("class/")).map(tree).collect()
}

fn write(path: &Path, text: &str) {
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, text).unwrap();
}

#[test]
#[ignore = "slow"]
fn the_class_on_the_coachs_page_prints_what_is_shown() {
    if !has_tool("g++", "the class in the manual") {
        return;
    }
    let solution = |name| read(format!("solutions/{name}"));
    let texts = [
        solution("accepted/carte.cpp"),
        solution("wrong_answer/ignores_k.cpp"),
        solution("wrong_answer/greedy.cpp"),
        String::new(),
        solution("wrong_answer/allows_k_plus_one.cpp"),
        solution("accepted/carte.c"),
    ];
    let (manual, home) = (read("docs/class.md"), tempfile::tempdir().unwrap());
    for ((path, _), text) in class_trees(&manual)[0].iter().zip(texts) {
        write(&home.path().join(path), &text);
    }
    let (_, list) = manual.split_once("```csv\n").unwrap();
    write(&home.path().join("list.csv"), list.split("```").next().unwrap());
    let mut judge = carte("judge class --students list.csv --results results --time-limit 20");
    let ran = judge.current_dir(&home).run();
    assert!(manual.contains(&format!("```text\n{}```", ran.out)), "{ran:?}");
}

#[test]
fn each_file_in_a_tree_is_on_the_line_that_is_shown_beside_it() {
    let manual = read("docs/class-details.md");
    let trees = class_trees(&manual);
    assert!(!trees.is_empty());
    for tree in &trees {
        let home = tempfile::tempdir().unwrap();
        let mut shown = Vec::new();
        for (path, beside) in tree {
            let (author, line) = beside.split_once("→ ").unwrap();
            write(&home.path().join(path), &format!("// {author}"));
            shown.push([path.strip_prefix("class").unwrap().to_str().unwrap(), line]);
        }
        let ran = carte("judge class --format csv --compiler absent").current_dir(&home).run();
        let rows = cells(&ran.out);
        let mut found: Vec<_> = rows[1..].iter().map(|row| [&*row[7], &*row[0]]).collect();
        found.sort();
        shown.sort();
        assert_eq!(found, shown);
    }
}

/// The names that a link can have after its `#`. GitHub makes one from each heading.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let is_dropped = |char: char| char.is_ascii_punctuation() && !"-_".contains(char);
        heading.to_lowercase().replace(is_dropped, "").trim().replace(' ', "-")
    };
    read(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn links_lead_to_files_and_headings_and_the_readme_lists_every_page() {
    for page in pages() {
        for rest in read(&page).split("](").skip(1) {
            let link = rest.split(')').next().unwrap();
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{page:?}: {link}");
            let has_anchor = anchor.is_empty() || anchors(&target).contains(&anchor.to_owned());
            assert!(has_anchor, "{page:?}: {link}");
        }
        let is_listed = read("README.md").contains(&format!("]({})", page.display()));
        assert!(is_listed || page == Path::new("README.md"), "{page:?}");
    }
}

#[test]
fn the_manual_names_every_option() {
    let manual: String = pages().iter().map(read).collect();
    let words: Vec<_> = manual.split([' ', '`', '[', ']', '\n']).collect();
    for command in ["", "plan", "judge", "gen", "validate", "export"] {
        let help = carte(&format!("{command} --help")).run().ok();
        let first_words = help.lines().filter_map(|line| line.split_whitespace().next());
        for option in first_words.filter(|word| word.starts_with("--")) {
            assert!(words.contains(&option), "{command} {option}");
        }
    }
}
