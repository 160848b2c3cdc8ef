//! `.ci/judges` also loads two of these packages with the real tools.

use crate::support::*;
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;
use yaml_rust2::{Yaml, YamlLoader};

const POINTS: [i64; 5] = [10, 10, 20, 20, 40];

/// Exports into `task` in a folder of its own, far from the checkout.
fn export(flags: &str) -> (TempDir, PathBuf, String) {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("mine.pdf"), "%PDF-1.4 mine").unwrap();
    let ran = carte(&format!("export task --format {flags}")).current_dir(&home).run();
    assert_eq!((ran.status, ran.out.as_str()), (Some(0), ""), "{ran:?}");
    assert_eq!(fs::read_dir(&home).unwrap().count(), 2);
    let task = home.path().join("task");
    (home, task, ran.err)
}

fn yaml(path: PathBuf) -> Yaml {
    YamlLoader::load_from_str(&read(path)).unwrap().remove(0)
}

/// Checks consecutive tests against their groups, and returns how many there are.
fn check_groups(groups: &[(i64, i64)], paths: impl Fn(i64) -> [PathBuf; 2]) -> usize {
    assert!(groups.iter().map(|group| group.0).eq(POINTS));
    let subtasks = (1..).zip(groups).flat_map(|(subtask, group)| vec![subtask; group.1 as usize]);
    let subtasks: Vec<_> = subtasks.collect();
    for (index, subtask) in subtasks.iter().enumerate() {
        let [input, answer] = paths(index as i64);
        let problem = carte::read(read(&input).as_bytes()).unwrap().problem;
        assert_eq!(format!("{}\n", carte::minutes(&problem).unwrap()), read(answer));
        // A subtask's first and last tests are the ones that a wrong count would move.
        let neighbours = [index.wrapping_sub(1), index + 1].map(|at| subtasks.get(at));
        if neighbours != [Some(subtask); 2] {
            carte(&format!("validate --subtask {subtask}")).arg(&input).run().ok();
        }
    }
    subtasks.len()
}

#[test]
fn the_cms_task_describes_its_files() {
    let (_home, task, notes) = export("cms --statement mine.pdf");
    let config = yaml(task.join("task.yaml"));
    for (key, value) in
        [("infile", ""), ("outfile", ""), ("score_type", "GroupMin"), ("score_mode", "max_subtask")]
    {
        assert_eq!(config[key].as_str(), Some(value));
    }
    assert_ne!(config["name"].as_str().unwrap(), config["title"].as_str().unwrap());
    assert_eq!(
        (config["time_limit"].as_i64(), config["memory_limit"].as_i64()),
        (Some(1), Some(128))
    );
    let groups = config["score_type_parameters"].as_vec().unwrap().iter();
    let groups: Vec<_> =
        groups.map(|pair| (pair[0].as_i64().unwrap(), pair[1].as_i64().unwrap())).collect();
    let paths =
        |index| ["input", "output"].map(|kind| task.join(format!("{kind}/{kind}{index}.txt")));
    let tests = check_groups(&groups, paths);
    assert_eq!(
        (config["n_input"].as_i64(), files(&task).len()),
        (Some(tests as i64), 2 * tests + 2)
    );
    assert_eq!(
        (read(task.join("statement/statement.pdf")), notes),
        ("%PDF-1.4 mine".into(), "".into())
    );
}

#[test]
fn without_a_statement_cms_says_which_file_to_add() {
    let (_home, task, notes) = export("cms");
    assert!(notes.starts_with("note: add task") && notes.contains("statement/statement.pdf"));
    assert!(files(task.join("statement")).is_empty());
}

#[test]
fn the_programming_in_th_manifest_describes_its_files() {
    let (_home, task, _) = export("programming-in-th");
    let config = yaml(task.join("manifest.yaml"));
    for (key, value) in [("task_id", "toi16_carte"), ("checker", "lcmp"), ("grouper", "min")] {
        assert_eq!(config[key].as_str(), Some(value));
    }
    assert_eq!(
        (config["time_limit"].as_i64(), config["memory_limit"].as_i64()),
        (Some(1), Some(128))
    );
    let group =
        |group: &Yaml| (group["full_score"].as_i64().unwrap(), group["tests"].as_i64().unwrap());
    let groups: Vec<_> = config["groups"].as_vec().unwrap().iter().map(group).collect();
    let paths =
        |index: i64| ["in", "sol"].map(|kind| task.join(format!("testcases/{}.{kind}", index + 1)));
    assert_eq!(files(&task).len(), 2 * check_groups(&groups, paths) + 1);
}

fn numbered(task: &Path) -> impl Fn(i64) -> [PathBuf; 2] {
    move |index| ["in", "sol"].map(|kind| task.join(format!("{}.{kind}", index + 1)))
}

#[test]
fn the_cafe_grader_config_gives_every_test_its_subtask_under_a_quoted_name() {
    let (_home, task, notes) = export("cafe-grader --statement mine.pdf");
    let config = yaml(task.join("config.yml"));
    assert_eq!(config["score_type"].as_str(), Some("group_min"));
    assert_eq!(
        (config["time_limit"].as_i64(), config["memory_limit"].as_i64()),
        (Some(1), Some(128))
    );
    let mut groups = POINTS.map(|points| (points, 0));
    for (test, (name, fields)) in (1..).zip(config["testcases"].as_hash().unwrap()) {
        let subtask = fields["group"].as_i64().unwrap();
        assert_eq!(name, &Yaml::String(format!("{test}")));
        assert_eq!(fields["group_name"], Yaml::String(subtask.to_string()));
        let (points, count) = &mut groups[subtask as usize - 1];
        assert_eq!(fields["weight"].as_i64(), Some(*points));
        *count += 1;
    }
    assert_eq!(files(&task).len(), 2 * check_groups(&groups, numbered(&task)) + 2);
    assert_eq!((read(task.join("statement.pdf")), notes), ("%PDF-1.4 mine".into(), "".into()));
}

#[test]
fn the_otog_subtasks_cover_the_tests_and_the_note_counts_them() {
    let (_home, task, notes) = export("otog");
    let config: serde_json::Value = serde_json::from_str(&read(task.join("subtask.json"))).unwrap();
    assert_eq!(config["version"], 1.0);
    let mut next = 1;
    let groups = [1, 2, 3, 4, 5].map(|subtask| {
        let fields = &config["data"][format!("subtask {subtask}")];
        let (first, last) = fields["case"].as_str().unwrap().split_once('-').unwrap();
        assert!(fields["group"] == true && first == next.to_string());
        let count = last.parse::<i64>().unwrap() + 1 - next;
        next += count;
        (fields["score"].as_i64().unwrap(), count)
    });
    let tests = check_groups(&groups, numbered(&task));
    assert_eq!(files(&task).len(), 2 * tests + 1);
    assert_eq!(tests, 245);
    assert!(notes.contains("1 s, 128 MB, 245 tests and 100 points"), "{notes}");
}

#[test]
fn the_domjudge_package_has_the_pdf_and_expects_each_solutions_verdict() {
    let (_home, task, notes) = export("domjudge --statement mine.pdf");
    assert_eq!((read(task.join("problem.pdf")), notes), ("%PDF-1.4 mine".into(), "".into()));
    assert_eq!(read(task.join(".timelimit")), "1\n");
    assert_eq!(yaml(task.join("problem.yaml"))["type"].as_str(), Some("pass-fail"));
    assert!(contents(&task.join("submissions")) == contents(Path::new("solutions")));
    assert_eq!(files(task.join("data")).len(), 2 * 335);
    assert!(export("domjudge").2.contains("--statement"));
}

#[test]
fn the_kattis_package_has_every_solution_and_a_validator_that_knows_the_subtasks() {
    let (home, task, notes) = export("kattis");
    assert_eq!((notes, read(task.join(".timelimit"))), ("".into(), "1\n".into()));
    let texts = |folder: &Path| {
        files(folder).into_iter().map(read).collect::<std::collections::BTreeSet<_>>()
    };
    assert!(texts(&task.join("submissions")) == texts(Path::new("solutions")));
    for (subtask, points) in (1..).zip(POINTS) {
        let config = yaml(task.join(format!("data/secret/subtask{subtask}/testdata.yaml")));
        assert_eq!(config["accept_score"].as_i64(), Some(points));
        assert_eq!(config["input_validator_flags"], Yaml::String(subtask.to_string()));
    }

    let renamed = carte("export --format kattis My-Task").current_dir(&home).run();
    assert!(renamed.err.starts_with("note: rename"), "{renamed:?}");

    if !has_tool("rustc", "the Kattis validator") {
        return;
    }
    let validator = home.path().join(format!("validator{}", std::env::consts::EXE_SUFFIX));
    let mut rustc = std::process::Command::new("rustc");
    rustc.arg("--edition=2021").arg(task.join("input_validators/strict/main.rs"));
    rustc.arg("-o").arg(&validator).run().ok();
    let status = |args: &[&str], input: &str| {
        std::process::Command::new(&validator).args(args).feed(input).status
    };
    assert_eq!(status(&[], "1 9\n1\n1\n"), Some(42));
    assert_eq!(status(&["4"], "1 9\n1\n1\n"), Some(42));
    assert_eq!(status(&["1"], "1 9\n1\n1\n"), Some(43));
    assert_eq!(status(&[], "1 9\n1\n1 \n"), Some(43));
}

fn contents(root: &Path) -> Vec<(PathBuf, String)> {
    let file = |path: PathBuf| (path.strip_prefix(root).unwrap().to_owned(), read(&path));
    files(root).into_iter().map(file).collect()
}

/// `.ci/judges` also opens the zips with another reader than the one that wrote them.
fn check_every_kind_of_destination(format: &str) {
    let (home, folder, _) = export(format);
    let export_to = |name: &str, within: &Path| {
        let ran = carte(&format!("export --format {format}")).arg(name).current_dir(within).run();
        assert_eq!(ran.status, Some(0), "{ran:?}");
        within.join(name)
    };
    let empty = tempfile::tempdir().unwrap();
    assert!(contents(&folder) == contents(&export_to(".", empty.path())), "{format}");

    let zips =
        ["ชุด ทดสอบ/a.zip", "B.ZIP"].map(|name| fs::read(export_to(name, home.path())).unwrap());
    assert!(zips[0] == zips[1], "{format}");
    let unzipped = home.path().join("unzipped");
    zip::ZipArchive::new(std::io::Cursor::new(&zips[0])).unwrap().extract(&unzipped).unwrap();
    assert!(contents(&folder) == contents(&unzipped), "{format}");
}

#[test]
#[ignore = "slow"]
fn the_bytes_are_the_same_in_a_new_folder_an_empty_one_or_a_zip() {
    check_every_kind_of_destination("kattis");
}

#[test]
#[ignore = "slow"]
fn every_format_is_alike_in_every_kind_of_destination() {
    for format in ["oj", "cms", "programming-in-th", "cafe-grader", "otog", "domjudge"] {
        check_every_kind_of_destination(format);
    }
}

#[test]
fn a_refused_export_changes_nothing() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("mine"), "kept").unwrap();
    fs::write(home.path().join("mine.zip"), "kept").unwrap();
    let export = |args: &str| carte(&format!("export {args}")).current_dir(&home).run();
    export("--format oj .").fails(1, "the folder is not empty");
    export("--format otog mine.zip").fails(1, "mine.zip: cannot export: it exists already");
    export("--format cms . --statement absent.pdf").fails(1, "the folder is not empty");
    export("--format oj mine").fails(1, "mine: cannot export");
    export("--format cms new --statement absent.pdf").fails(1, "absent.pdf: cannot read");
    export("--format cms new --statement mine").fails(1, "not a PDF");
    export("--format oj new --statement mine").fails(2, "only for --format cms");
    export("new").fails(2, "--format");
    assert_eq!(
        contents(home.path()),
        ["mine", "mine.zip"].map(|name| (name.into(), "kept".into()))
    );
    assert_eq!(fs::read_dir(&home).unwrap().count(), 2);
}
