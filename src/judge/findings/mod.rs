//! Names the mistake behind a failure. `docs/findings.md` lists the kinds.
//!
//! A false finding is worse than none, so each one needs proof from runs or from the compiler.
//! A check asks a `Context` for runs, and returns a `Finding`.
//! Only `rank` decides what is reported, and it follows each finding's row in `kinds`.

mod branch_models;
mod causes;
mod checks;
mod compiler_messages;
mod context;
mod diagnosis;
mod error_messages;
pub mod evidence;
mod example;
mod experiments;
mod failures;
mod found;
mod guesses;
mod hangs;
mod inputs;
mod kinds;
mod other_convention;
mod patterns;
mod possible_cause;
mod probes;
mod rank;
mod shrink;
#[cfg(test)]
mod tests;
mod ties;

pub use context::Context;
pub use diagnosis::{Diagnosis, diagnose};
pub use evidence::{Evidence, Finding};
pub use experiments::Experiments;
pub use hangs::Hangs;
pub use inputs::is_within_limits;
pub use kinds::Explains;
pub use possible_cause::PossibleCause;
