//! `carte [FILE]`

use super::failure::Exit;
use super::progress::Bar;
use super::streams::{self, Source};
use crate::solver::{self, Goal};
use std::io::Write;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Print the minutes of every branch, one a line
    #[arg(long)]
    each: bool,
}

pub fn run(args: &Args) -> Exit {
    let problem = args.source.problem()?;
    let goal = if args.each { Goal::EACH } else { Goal::SLOWEST };
    let answer = Bar::while_solving(|listener| solver::solve(&problem, &goal, listener));
    let answer = answer.map_err(|error| args.source.blame(error))?;
    streams::print(|out| {
        if args.each {
            answer.each.iter().try_for_each(|minutes| writeln!(out, "{minutes}"))
        } else {
            writeln!(out, "{}", answer.slowest)
        }
    })
}
