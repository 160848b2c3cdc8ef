//! Names the mistake behind a failure. `docs/findings.md` has the evidence for each kind.
//!
//! A false finding is worse than none, so each rests on runs or on the compiler's word. A check
//! asks a `Context` for runs and returns `Evidence`. Only `rank` decides what is reported.

mod checks;
mod context;
pub mod counterexample;
pub mod evidence;
mod experiments;
mod inputs;
mod rank;
mod shrink;
#[cfg(test)]
mod tests;

pub use context::Context;
pub use evidence::{Evidence, Finding};
pub use experiments::Experiments;
pub use inputs::is_within_limits;
pub use rank::diagnose;
