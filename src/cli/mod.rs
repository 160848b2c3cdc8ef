//! The command line, with one file for each command. It is not part of the library's API.

mod export;
mod failure;
mod generate;
mod judge;
mod plan;
mod progress;
mod solve;
mod streams;
mod suggestions;
mod validate;
#[cfg(windows)]
mod window;

use clap::Parser;
use std::ffi::OsString;

const AFTER_HELP: &str = "\
To score your own program and see what is wrong with it:
  carte judge carte.cpp          (add --open for a page in Thai and English)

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

// With `defer`, only the command that is used takes the time to set up its flags.
#[derive(clap::Subcommand)]
#[command(defer = true)]
enum Command {
    /// Show the optimal pulls
    Plan(plan::Args),
    /// Score a solution or a class, name its mistake, and find a small input that it fails
    Judge(Box<judge::Args>),
    /// Print a generated input
    Gen(generate::Args),
    /// Check an input's exact layout and the contest's limits
    Validate(validate::Args),
    /// Write the test suite as a package for another judge
    Export(export::Args),
}

/// Runs the command that the process's arguments name, and gives the exit status.
pub fn main() -> u8 {
    #[cfg(windows)]
    if crate::judge::is_started_as_the_shell() {
        return 0;
    }
    if let Some(status) = crate::judge::act_as_the_test_program() {
        std::process::exit(status);
    }
    let arguments: Vec<_> = std::env::args_os().collect();
    #[cfg(windows)]
    let (window, arguments) = window::OwnWindow::open(arguments);
    // After a drop, the user cannot add `--unconfined`. Anywhere else, that is the only way to agree.
    #[cfg(windows)]
    let agrees_to_run_unconfined = |runner: &_, reason: &_| {
        window.as_ref().is_some_and(|window| window.asks_to_run_unconfined(runner, reason))
    };
    #[cfg(not(windows))]
    let agrees_to_run_unconfined = |_: &_, _: &_| false;

    let cli = match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => return refuse(&error, &arguments),
        Err(help) => help.exit(),
    };
    let exit = match &cli.command {
        None => solve::run(&cli.solve),
        Some(Command::Plan(args)) => plan::run(args),
        Some(Command::Judge(args)) => judge::run(args, &agrees_to_run_unconfined),
        Some(Command::Gen(args)) => generate::run(args),
        Some(Command::Validate(args)) => validate::run(args),
        Some(Command::Export(args)) => export::run(args),
    };
    exit.unwrap_or_else(|failure| {
        streams::tell(format_args!("error: {}", failure.message));
        failure.status
    })
}

/// Says what is wrong with the arguments. The parser takes a mistyped command for a file's name.
fn refuse(error: &clap::Error, arguments: &[OsString]) -> u8 {
    let first = std::path::Path::new(arguments.get(1).map_or("".as_ref(), OsString::as_os_str));
    let name = first.display();
    if let Some(tip) = suggestions::did_you_mean(first) {
        streams::tell(format_args!("error: there is no command or file \"{name}\"; {tip}"));
    } else if let Some(cause) = suggestions::not_an_input(first) {
        streams::tell(format_args!("error: {name}: {cause}"));
    } else if let Some(cause) = suggestions::too_many_inputs(arguments.get(1..).unwrap_or_default())
    {
        streams::tell(format_args!("error: {cause}"));
    } else {
        streams::tell(error.to_string().trim_end());
    }
    2
}
