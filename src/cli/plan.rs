//! `carte plan`

use super::failure::{Exit, Failure};
use super::progress::Bar;
use super::streams::{self, Source};
use crate::render::{self, Plans};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Show only this branch, counting from 1
    #[arg(long, value_name = "I")]
    branch: Option<usize>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Svg,
}

pub fn run(args: &Args) -> Exit {
    let problem = args.source.problem()?;
    let count = problem.branches().len();
    let indices = match args.branch {
        None => 0..count,
        Some(branch) if (1..=count).contains(&branch) => branch - 1..branch,
        Some(branch) => {
            let message =
                format!("there is no branch {branch}: they count from 1, and R is {count}");
            return Err(Failure::usage(message));
        }
    };
    let plans = Bar::while_solving(|listener| Plans::new(&problem, indices, listener));
    let plans = plans.map_err(|error| args.source.blame(error))?;
    streams::print(|out| match args.format {
        Format::Text => render::text::write(out, &plans, streams::style()),
        Format::Json => render::json::write(out, &plans),
        Format::Svg => render::svg::write(out, &plans),
    })
}
