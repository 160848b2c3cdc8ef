//! The inputs, and a row of figures for each.

use crate::process::Timed;
use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

const CARTE: &str = env!("CARGO_BIN_EXE_carte");
const ROUNDS: usize = 5;

/// R, N, family, dishes, K, and whether the baseline ends within a minute.
type Case = (u32, u32, &'static str, u32, u32, bool);

fn cases() -> Vec<Case> {
    let families = [
        ("random", 10),
        ("random", 3),
        ("random", 2),
        ("periodic", 2),
        ("periodic", 10),
        ("near-periodic", 2),
        ("palindrome", 3),
        ("long-runs", 10),
    ];
    let contest =
        families.map(|(family, dishes)| [5, 30].map(|k| (30, 400, family, dishes, k, true)));
    let scaling = [
        (1, 1, "single", 1, 1, true),
        (1, 400, "random", 10, 5, true),
        (1, 4_000, "random", 10, 5, true),
        (1, 20_000, "random", 10, 5, false),
        (1, 400, "periodic", 2, 30, true),
        (1, 4_000, "periodic", 2, 30, true),
        (1, 20_000, "periodic", 2, 30, false),
        (1, 4_000, "periodic", 2, 1_000, false),
        (1, 4_000, "periodic", 2, 4_000, false),
        (30, 4_000, "random", 10, 5, false),
        (30, 4_000, "scattered", 10, 30, false),
        (3_000, 400, "random", 10, 5, true),
    ];
    [contest.as_flattened(), &scaling].concat()
}

pub fn print(filter: &str) {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("baseline.cpp"), include_str!("baseline.cpp")).unwrap();
    fs::write(path("empty.rs"), "fn main() {}").unwrap();
    for (compiler, flag, source) in [("g++", "-O2", "baseline.cpp"), ("rustc", "-O", "empty.rs")] {
        let program = path(source).with_extension("");
        run(Command::new(compiler).arg(flag).arg(path(source)).arg("-o").arg(program));
    }

    println!("Median milliseconds, and peak MiB of the default command.\n");
    println!(
        "| R × N, family, dishes, K | baseline | carte | ratio | `--each` | one thread | `plan` | empty | MiB |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (branches, tickets, family, dishes, capacity, has_baseline) in cases() {
        let name = format!("{branches} × {tickets}, {family}, {dishes}, {capacity}");
        if name.contains(filter) {
            let flags = format!(
                "gen --seed 1 --family {family} --branches {branches} --tickets {tickets} \
                 --dishes {dishes} --capacity {capacity}"
            );
            run(carte(&flags).stdout(File::create(path("input")).unwrap()));
            println!("| {name} | {} |", measure(folder.path(), has_baseline));
        }
    }
}

/// The commands take turns, so that a change in the machine's speed hits them alike.
fn measure(folder: &Path, has_baseline: bool) -> String {
    let timed = |command, name| Timed::new(command, &folder.join("input"), name);
    let mut one_thread = carte("--each");
    one_thread.env("RAYON_NUM_THREADS", "1");
    let mut ours = [
        timed(carte(""), "default"),
        timed(carte("--each"), "each"),
        timed(one_thread, "one"),
        timed(carte("plan --format json"), "plan"),
    ];
    let mut empty = timed(Command::new(folder.join("empty")), "empty");
    let mut baseline =
        has_baseline.then(|| timed(Command::new(folder.join("baseline")), "baseline"));
    for _ in 0..ROUNDS {
        baseline
            .iter_mut()
            .chain(&mut ours)
            .chain([&mut empty])
            .for_each(|timed| timed.sample(0.1));
    }
    for other in baseline.iter().chain(&ours[1..]) {
        assert_eq!(ours[0].answer(), other.answer(), "the answers differ");
    }

    let [default, each, one, plan] = ours.each_mut().map(Timed::median_ms);
    let (baseline, ratio) = match baseline.as_mut().map(Timed::median_ms) {
        Some(time) => (figure(time), format!("{:.0}×", time / default)),
        None => ("–".to_owned(), "–".to_owned()),
    };
    let [first, ..] = ours;
    let rest = [each, one, plan, empty.median_ms()].map(figure).join(" | ");
    format!("{baseline} | {} | {ratio} | {rest} | {:.1}", figure(default), first.peak_mib())
}

fn figure(ms: f64) -> String {
    let decimals = usize::from(ms < 10.0) + usize::from(ms < 100.0);
    format!("{ms:.decimals$}")
}

fn carte(flags: &str) -> Command {
    let mut command = Command::new(CARTE);
    command.args(flags.split_whitespace()).env_remove("RAYON_NUM_THREADS");
    command
}

fn run(command: &mut Command) {
    let status = command.status().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(status.success(), "{command:?} ended with {status}");
}
