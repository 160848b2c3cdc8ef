//! The command line: one file for each command. It is no part of the library's API.

mod export;
mod failure;
mod generate;
mod judge;
mod plan;
mod progress;
mod solve;
mod streams;
mod validate;
#[cfg(windows)]
mod window;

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
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
struct Cli {
    #[command(flatten)]
    solve: solve::Args,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Show the optimal pulls
    Plan(plan::Args),
    /// Score a solution, find the smallest input that breaks it, and name its mistake
    Judge(judge::Args),
    /// Print a generated input
    Gen(generate::Args),
    /// Check an input's exact layout and the contest's limits
    Validate(validate::Args),
    /// Write the test suite as a package for another judge
    Export(export::Args),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    #[cfg(windows)]
    if let Some(status) = crate::judge::pause::stand_in_for_the_shell() {
        std::process::exit(status);
    }
    #[cfg(windows)]
    let _window = window::OwnWindow::open();

    let cli = Cli::parse();
    let outcome = match &cli.command {
        None => solve::run(&cli.solve),
        Some(Command::Plan(args)) => plan::run(args),
        Some(Command::Judge(args)) => judge::run(args),
        Some(Command::Gen(args)) => generate::run(args),
        Some(Command::Validate(args)) => validate::run(args),
        Some(Command::Export(args)) => export::run(args),
    };
    outcome.unwrap_or_else(|failure| {
        streams::tell(format_args!("error: {}", failure.message));
        ExitCode::from(failure.status)
    })
}
