//! `carte [FILE]`

use super::failure::Failure;
use super::streams::{self, Source};
use crate::solver;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Print the minutes of every branch, one a line
    #[arg(long)]
    each: bool,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let problem = args.source.problem()?;
    let minutes = if args.each {
        solver::each_minutes(&problem)
    } else {
        solver::minutes(&problem).map(|m| vec![m])
    };
    let minutes = minutes.map_err(|error| args.source.blame(error))?;
    streams::print(|out| minutes.iter().try_for_each(|minutes| writeln!(out, "{minutes}")))
}
