//! The command line: one file for each command. It is no part of the library's API.

mod failure;
mod solve;
mod streams;

use clap::Parser;
use std::process::ExitCode;

const AFTER_HELP: &str = "\
Input:
  A line \"R K\": the number of branches, and the most tickets that one pull may take.
  Then for each branch a line with N, and a line with the dishes of its N tickets.

Example:
  $ printf '2 2\\n3\\n1 2 1\\n5\\n4 4 4 4 4\\n' | carte
  3

Exit status: 0 for an answer, 1 for bad input, 2 for bad usage.";

/// The fewest minutes in which every branch clears its spike of tickets (Carte, TOI16)
#[derive(Parser)]
#[command(name = "carte", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(flatten)]
    solve: solve::Args,
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    solve::run(cli.solve).map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
