//! A row of figures for each input of the solver.

use crate::inputs::{self, Input};
use crate::process::{Timed, build, carte};
use std::path::{Path, PathBuf};
use std::process::Command;

const ROUNDS: usize = 20;
const PLAN: &str = "plan --format json";

/// `folder` has the programs `baseline` and `empty`.
pub fn print(folder: &Path, filter: &str) {
    // Another build of `carte` takes the baseline's place, and is compared on many more inputs.
    let other = std::env::var_os("CARTE_OTHER").map(PathBuf::from);
    let rival = if other.is_some() { "other" } else { "baseline" };
    let inputs: Vec<_> = inputs::all(other.is_some())
        .into_iter()
        .filter(|input| input.name().contains(filter))
        .collect();
    if inputs.is_empty() {
        return;
    }
    println!("Median milliseconds, and peak MiB of the default command.\n");
    println!(
        "| R × N, family, dishes, K | {rival} | carte | ratio | `--each` | `plan` | empty | MiB |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for input in inputs {
        input.write(&folder.join("input"));
        println!("| {} | {} |", input.name(), measure(folder, input, other.as_deref()));
    }
}

/// The commands take turns, so that a change in the machine's speed hits them alike.
fn measure(folder: &Path, input: Input, other: Option<&Path>) -> String {
    let timed = |command, name| Timed::new(command, &folder.join("input"), name);
    let mut ours =
        [timed(carte(""), "default"), timed(carte("--each"), "each"), timed(carte(PLAN), "plan")];
    let mut empty = timed(Command::new(folder.join("empty")), "empty");
    let mut rival = match other {
        Some(other) => Some(timed(build(other, ""), "rival")),
        None => input
            .suits_the_baseline()
            .then(|| timed(Command::new(folder.join("baseline")), "rival")),
    };
    for _ in 0..ROUNDS {
        rival.iter_mut().chain(&mut ours).chain([&mut empty]).for_each(|timed| timed.sample(0.025));
    }
    for other in rival.iter().chain(&ours[1..]) {
        assert_eq!(ours[0].answer(), other.answer(), "the answers differ");
    }

    let [default, each, plan] = ours.each_mut().map(Timed::median_ms);
    let rival = rival.as_mut().map(Timed::median_ms);
    let ratio = rival.map_or("–".into(), |time| figure(time / default) + "×");
    let rival = rival.map_or("–".into(), figure);
    let [first, ..] = ours;
    let rest = [each, plan, empty.median_ms()].map(figure).join(" | ");
    format!("{rival} | {} | {ratio} | {rest} | {:.1}", figure(default), first.peak_mib())
}

/// About three digits.
fn figure(value: f64) -> String {
    let decimals = usize::from(value < 10.0) + usize::from(value < 100.0);
    format!("{value:.decimals$}")
}
