//! How long a student waits for the verdict on a right O(N³) program.

use crate::process::{Timed, carte, run};
use std::path::Path;
use std::process::{Command, Stdio};

const ROUNDS: usize = 3;
const ONE_AFTER_ANOTHER: &str = r#"for input in tests/*.in; do ./baseline < "$input"; done"#;

/// `folder` has `baseline` and its source.
pub fn print(folder: &Path) {
    run(carte("export --format oj tests").current_dir(folder));
    let mut shell = Command::new("sh");
    shell.args(["-c", ONE_AFTER_ANOTHER]);
    let cores = std::thread::available_parallelism().unwrap().to_string();
    let mut oj = Command::new("oj");
    oj.args(["test", "-d", "tests", "-c", "./baseline", "-j", &cores]).stderr(Stdio::null());
    let has_oj = Command::new("oj").arg("--help").output().is_ok();

    let mut commands = vec![
        ("its tests one after another, from a shell".to_owned(), shell),
        ("`carte judge`, with the build".into(), carte("judge baseline.cpp --time-limit 9")),
        ("`carte judge --jobs 1`".into(), carte("judge baseline.cpp --time-limit 9 --jobs 1")),
    ];
    commands.extend(has_oj.then(|| (format!("`oj test -j {cores}`, with no build"), oj)));
    let timed = |(name, mut command): (String, Command)| {
        command.current_dir(folder);
        (name, Timed::new(command, &folder.join("baseline.cpp"), "judged"))
    };
    let mut rows: Vec<_> = commands.into_iter().map(timed).collect();
    for _ in 0..ROUNDS {
        rows.iter_mut().for_each(|(_, timed)| timed.sample(0.0));
    }

    println!("\n| judging the baseline | seconds | ratio |\n|---|--:|--:|");
    let serial = rows[0].1.median_ms();
    for (name, timed) in &mut rows {
        println!("| {name} | {:.2} | {:.2} |", timed.median_ms() / 1e3, timed.median_ms() / serial);
    }
}
