//! A Kattis problem package, in the legacy version of the format.

use super::package::Package;
use crate::contest::TOTAL_POINTS;
use crate::contest::limits::{CONTEST, CPU_SECONDS, MEMORY_MIB, SUBTASKS, Subtask};
use crate::contest::suite::{Case, Suite};

/// A program of `solutions/`: its folder there, its name, its text and whether it wins any points.
macro_rules! submission {
    ($verdict:literal, $name:literal, $has_points:literal) => {
        (
            $verdict,
            $name,
            include_str!(concat!("../../../solutions/", $verdict, "/", $name)),
            $has_points,
        )
    };
}

const SUBMISSIONS: [(&str, &str, &str, bool); 9] = [
    submission!("accepted", "carte.c", true),
    submission!("accepted", "carte.cpp", true),
    submission!("accepted", "carte.rs", true),
    submission!("time_limit_exceeded", "counts_every_pull.cpp", true),
    submission!("wrong_answer", "allows_k_plus_one.cpp", true),
    submission!("wrong_answer", "counts_across_one_split.cpp", true),
    submission!("wrong_answer", "ignores_k.cpp", true),
    submission!("wrong_answer", "peels_end_runs.cpp", true),
    submission!("wrong_answer", "greedy.cpp", false),
];

/// The validator is compiled from the same files as `carte validate`.
const VALIDATOR: [(&str, &str); 3] = [
    ("input_validators/strict/main.rs", include_str!("validator.rs")),
    ("input_validators/strict/limits.rs", include_str!("../../contest/limits.rs")),
    ("input_validators/strict/validate.rs", include_str!("../../contest/validate.rs")),
];

#[derive(Clone, Copy, PartialEq)]
enum Grading {
    Scoring,
    PassFail,
}

/// Whether Kattis takes a package in a folder of this name.
pub fn is_good_name(name: &str) -> bool {
    name.chars().all(|char| char.is_ascii_lowercase() || char.is_ascii_digit())
}

pub fn package(suite: &Suite) -> Package {
    graded(suite, Grading::Scoring)
}

/// DOMjudge has no points. It shows a statement only if that is a PDF at the top of the package.
pub fn for_domjudge(suite: &Suite, statement: Option<Vec<u8>>) -> Package {
    let mut package = graded(suite, Grading::PassFail);
    if let Some(pdf) = statement {
        package.add("problem.pdf", pdf);
    }
    package
}

fn graded(suite: &Suite, grading: Grading) -> Package {
    let is_scored = grading == Grading::Scoring;
    let mut package = Package::default();
    VALIDATOR.iter().for_each(|&(path, text)| package.add(path, text));
    for (verdict, name, text, has_points) in SUBMISSIONS {
        // A program with any points is partially accepted, whatever its verdict is.
        let is_partial = is_scored && has_points && verdict != "accepted";
        let folder = if is_partial { "partially_accepted" } else { verdict };
        package.add(format!("submissions/{folder}/{name}"), text);
    }
    package.add("problem.yaml", problem_yaml(is_scored));
    // Without this, DOMjudge allows 10 s.
    package.add(".timelimit", format!("{CPU_SECONDS}\n"));
    package.add("problem_statement/problem.en.tex", statement());

    let mut add =
        |folder: &str, on_reject: &str, flags: &str, points: u32, more: &str, cases: &[Case]| {
            if is_scored {
                let grader = format!("on_reject: {on_reject}\ngrader_flags: {flags}");
                let yaml = format!("{grader}\nrange: 0 {points}\n{more}");
                package.add(format!("{folder}/testdata.yaml"), yaml);
            }
            for case in cases {
                let stem = format!("{folder}/{}", case.name);
                package.add_case(format!("{stem}.in"), format!("{stem}.ans"), case);
            }
        };
    add("data", "continue", "ignore_sample", TOTAL_POINTS, "", &[]);
    add("data/sample", "continue", "first_error", 0, "accept_score: 0\n", &suite.samples);
    add("data/secret", "continue", "first_error accept_if_any_accepted", TOTAL_POINTS, "", &[]);
    for (Subtask { number, points, .. }, cases) in &suite.subtasks {
        // Without quotes, YAML would read this as a number and not as a flag.
        let more = format!("accept_score: {points}\ninput_validator_flags: \"{number}\"\n");
        add(&format!("data/secret/subtask{number}"), "break", "min", *points, &more, cases);
    }
    package
}

/// Kattis derives the time limit from the accepted programs. With its usual multiplier of 5, a slow
/// machine would get more than the contest's second.
fn problem_yaml(is_scored: bool) -> String {
    let (kind, groups) = if is_scored {
        ("scoring", "grading:\n  show_test_data_groups: true\n")
    } else {
        ("pass-fail", "")
    };
    format!(
        "type: {kind}
name: Carte
uuid: 6f0b6c1e-52d7-4a39-9c58-0e7a41d3b216
source: 16th Thailand Olympiad in Informatics (TOI16)
license: permission
rights_owner: The carte authors
limits:
  memory: {MEMORY_MIB}
  time_multiplier: 2
{groups}"
    )
}

fn statement() -> String {
    let row = |subtask: &Subtask| {
        let Subtask { number, points, branches, dishes, .. } = subtask;
        let (least, most) = subtask.capacity.clone().into_inner();
        let tickets = subtask.tickets(most);
        let below = if subtask.tickets(least) < tickets { ", $N < K$" } else { "" };
        format!(
            "{number} & {points} & $R \\le {branches}$, ${least} \\le K \\le {most}$, \
             $N \\le {tickets}${below}, dishes at most ${dishes}$ \\\\ \\hline\n"
        )
    };
    let most = *CONTEST.capacity.end();
    include_str!("statement.tex")
        .replace("@R", &CONTEST.branches.to_string())
        .replace("@K", &most.to_string())
        .replace("@N", &CONTEST.tickets(most).to_string())
        .replace("@D", &CONTEST.dishes.to_string())
        .replace("@SUBTASKS\n", &SUBTASKS.iter().map(row).collect::<String>())
}
