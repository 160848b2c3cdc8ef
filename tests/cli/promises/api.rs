//! The library's API, and the command's flags.

use crate::support::*;
use carte::{Error, Fault, FormatError, IllegalPlan, Input, Problem, Pull};
use std::fmt::{Debug, Display};

/// Most of this is checked by the compiler.
#[test]
fn the_api_is_kept() {
    fn is_a_value<T: Clone + Debug + Eq + Send + Sync>() {}
    fn is_an_error<T: std::error::Error + Send + Sync + 'static>() {}
    is_a_value::<(Problem, Input, Pull, Fault, IllegalPlan, FormatError)>();
    is_an_error::<Error>();
    is_an_error::<FormatError>();
    is_an_error::<IllegalPlan>();

    type Solver<T> = fn(&Problem) -> Result<T, Error>;
    type Replay = fn(u64, &[u32], &[Pull]) -> Result<(), IllegalPlan>;
    let _: Solver<usize> = carte::minutes;
    let _: Solver<Vec<usize>> = carte::each_minutes;
    let _: Solver<Vec<Vec<Pull>>> = carte::plan;
    let _: Replay = carte::replay;
    let _: fn(std::fs::File) -> Result<Input, Error> = carte::read;
    let _ = |input: Input| -> (Problem, usize) { (input.problem, input.title_lines) };
    let _ = |Pull { dish, tickets }| -> (u32, Vec<usize>) { (dish, tickets) };
    let _ = |plan: &IllegalPlan| -> (usize, Fault) { (plan.pull, plan.fault) };
    let _ = |e: FormatError| -> ([usize; 3], Option<usize>, [String; 2]) {
        ([e.line, e.column, e.title_lines], e.branch, [e.expected, e.found])
    };
    let _ = [Error::ZeroCapacity, Error::InputTooLarge];
    let _ = [Error::TooManyRuns { branch: 1, runs: 1 }, Error::OutOfMemory { branch: 1, bytes: 1 }];
    let _: fn(std::io::Error) -> Error = Error::Io;
    let _: fn(FormatError) -> Error = Error::Format;
    let _ = [Fault::Empty, Fault::OverCapacity];
    let _: [fn(usize) -> Fault; 5] = [
        Fault::NoSuchTicket,
        Fault::AlreadyPulled,
        Fault::WrongDish,
        Fault::InTheWay,
        Fault::LeftOver,
    ];

    let problem = Problem::new(2u64, [vec![1u32, 2], vec![]]).unwrap();
    let branches: &dyn ExactSizeIterator<Item = &[u32]> = &problem.branches();
    assert_eq!((problem.capacity(), branches.len()), (2u64, 2));
    assert_eq!((&problem as &dyn Display).to_string(), "2 2\n2\n1 2\n0\n\n");
    assert_eq!([carte::MAX_INPUT_BYTES, carte::MAX_RUNS], [64usize << 20, 20_000]);
}

#[test]
fn the_flags_and_their_values_are_kept() {
    for (command, words) in [
        ("", "--each --version plan judge gen validate export"),
        ("plan", "--branch --format text json svg"),
        ("judge", "--time-limit --memory-limit --stress --seed --save --format text json"),
        ("judge", "--input --subtask --force --compiler --flag --jobs --unconfined"),
        ("judge", "--open html csv --results --one-per-folder --students"),
        ("gen", "--seed --family --subtask --branches --capacity --tickets --dishes"),
        ("validate", "--subtask"),
        (
            "export",
            "--format --statement oj kattis cms programming-in-th cafe-grader otog domjudge",
        ),
    ] {
        let help = carte(&format!("{command} --help")).run().ok();
        let offered: Vec<_> = help.split([' ', '\n', ',', ']']).collect();
        assert!(words.split(' ').all(|word| offered.contains(&word)), "{command}: {help}");
    }
}
