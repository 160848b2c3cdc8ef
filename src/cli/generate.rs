//! `carte gen`

use super::failure::{Exit, Failure};
use super::streams;
use crate::contest::families::{Family, Random, Size};
use crate::contest::limits::{CONTEST, Subtask};
use crate::problem::Joined;
use clap::value_parser;
use std::hash::{BuildHasher, RandomState};
use std::io::Write;

/// A branch is built in memory, so it needs a limit. This is more than carte can read back.
const MAX_TICKETS: i64 = 50_000_000;

#[derive(clap::Args)]
pub struct Args {
    /// The same seed gives the same input [default: a new one, reported on standard error]
    #[arg(long)]
    seed: Option<u64>,
    /// The kind of branch
    #[arg(long, value_enum, default_value = "random")]
    family: Family,
    /// Stay within the limits of this subtask, 1 to 5;
    /// without it, sizes may exceed the contest's limits
    #[arg(long, value_name = "S", value_parser = Subtask::named)]
    subtask: Option<&'static Subtask>,
    /// The number of branches [default: the limit]
    #[arg(long, value_name = "R", value_parser = value_parser!(u32).range(1..))]
    branches: Option<u32>,
    /// The most tickets in a pull [default: at random within the limits]
    #[arg(long, value_name = "K", value_parser = value_parser!(u32).range(1..))]
    capacity: Option<u32>,
    /// The tickets in each branch [default: the limit]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=MAX_TICKETS))]
    tickets: Option<u32>,
    /// The largest dish number [default: the limit]
    #[arg(long, value_name = "D", value_parser = value_parser!(u32).range(1..))]
    dishes: Option<u32>,
}

pub fn run(args: &Args) -> Exit {
    let limits = args.subtask.unwrap_or(CONTEST);
    let within = |flag: &str, given: Option<u32>, least: u32, most: u32| match given {
        Some(value) if args.subtask.is_some() && !(least..=most).contains(&value) => {
            let limit = format!("subtask {} allows {least} to {most}", limits.number);
            Err(Failure::usage(format_args!("--{flag} {value} is out of range: {limit}")))
        }
        _ => Ok(given.unwrap_or(most)),
    };
    let (least, most) = limits.capacity.clone().into_inner();
    let branches = within("branches", args.branches, 1, limits.branches)?;
    let dishes = within("dishes", args.dishes, 1, limits.dishes)?;
    let most = within("capacity", args.capacity, least, most)?;
    let tickets = within("tickets", args.tickets, 1, limits.tickets(most))?;

    let mut random = Random::new(seed_or_fresh(args.seed));
    let holds_tickets =
        |&capacity: &u32| args.subtask.is_none() || limits.tickets(capacity) >= tickets;
    let drawn = random.within((least..most).find(holds_tickets).unwrap_or(most)..=most);
    let size = Size { tickets, dishes, capacity: args.capacity.unwrap_or(drawn) };
    streams::print(|out| {
        writeln!(out, "{branches} {}", size.capacity)?;
        (0..branches).try_for_each(|_| {
            writeln!(out, "{tickets}\n{}", Joined(&args.family.branch(&mut random, size), " "))
        })
    })
}

/// A fresh seed comes from the system's randomness, is short enough to type, and is reported.
pub fn seed_or_fresh(given: Option<u64>) -> u64 {
    given.unwrap_or_else(|| {
        let seed = RandomState::new().hash_one(()) % 1_000_000_000;
        streams::tell(format_args!("seed: {seed}"));
        seed
    })
}
