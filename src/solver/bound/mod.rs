//! The second route: a lower bound that ignores K, and a search for groups that meet it.
//!
//! Where both work they take a small part of the table's time. Either may give up, which proves
//! nothing. The last section of `docs/algorithm.md` has the proofs.

mod attempt;
mod joins;
mod sweep;
mod witness;

pub use attempt::{Attempt, Memory, attempt, is_promising};
