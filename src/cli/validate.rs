//! `carte validate`

use super::failure::Exit;
use super::streams::{self, Source};
use crate::contest::limits::{CONTEST, SUBTASKS, Subtask};
use crate::contest::validate::validate;
use crate::problem::Joined;
use std::io::Write;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Require the limits of this subtask, 1 to 5
    #[arg(long, value_name = "S", value_parser = Subtask::named)]
    subtask: Option<&'static Subtask>,
}

pub fn run(args: &Args) -> Exit {
    let bytes = args.source.bytes()?;
    validate(&bytes, args.subtask.unwrap_or(CONTEST)).map_err(|cause| args.source.blame(cause))?;
    let fits = SUBTASKS.iter().filter(|subtask| validate(&bytes, subtask).is_ok());
    let fits: Vec<u32> = fits.map(|subtask| subtask.number).collect();
    let plural = if fits.len() == 1 { "" } else { "s" };
    streams::print(|out| writeln!(out, "valid for subtask{plural} {}", Joined(&fits, ", ")))
}
