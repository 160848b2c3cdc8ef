//! The checks, and their order.
//! No check uses another, changes what another sees, or writes a message.

pub mod convention;
pub mod crashes;
pub mod dish_ten;
pub mod exit_status;
pub mod files;
pub mod large_inputs;
pub mod memory;
pub mod models;
pub mod no_cause;
pub mod old_c;
pub mod other_judges;
pub mod sanitizers;
pub mod stale_state;
pub mod time;
pub mod warnings;

use super::context::Context;
use super::evidence::Finding;
use super::other_convention::OtherConvention;
use crate::judge::run::{GroupResult, Outcome};
use Needs::{Nothing, SteadyRuns, SteadyTimes};

type ConventionCheck = fn(&Context, &[GroupResult]) -> Option<OtherConvention>;

/// These come before all other checks, which then look at the program as if it were fixed.
pub const CONVENTIONS: [ConventionCheck; 2] = [exit_status::check, convention::check];

/// A check gives a finding only if it can show the cause on this failure.
pub type Check = fn(&Context, &Outcome) -> Option<Finding>;

#[derive(Clone, Copy, PartialEq)]
pub enum Needs {
    Nothing,
    /// The check compares answers from several runs, so the same input must give the same answer.
    SteadyRuns,
    /// The check compares times, so a run that was stopped must not end when it is repeated.
    SteadyTimes,
}

/// A failure gets the first finding that fits. Causes come first, and then what was only seen.
pub const CHECKS: &[(Check, Needs)] = &[
    (warnings::unread_variable, Nothing),
    (dish_ten::with_no_other_sign, SteadyRuns),
    (models::capacity, SteadyRuns),
    (models::branches, SteadyRuns),
    (warnings::hidden_k, SteadyRuns),
    (files::flood, Nothing),
    (crashes::reported_overflow, Nothing),
    (crashes::uncaught_error, Nothing),
    (time::flood, SteadyTimes),
    (time::exponential, SteadyTimes),
    (time::grows_with_k, SteadyTimes),
    (sanitizers::check, Nothing),
    (warnings::no_value, Nothing),
    (crashes::overflow_by_experiment, SteadyRuns),
    (memory::check, Nothing),
    (time::never_ends, SteadyTimes),
    (time::too_slow, SteadyTimes),
    (no_cause::prints_nothing, SteadyRuns),
    (models::method, SteadyRuns),
    (dish_ten::check, SteadyRuns),
    (stale_state::check, SteadyRuns),
    (large_inputs::check, SteadyRuns),
    (no_cause::same_for_every_k, SteadyRuns),
    (no_cause::without_k, SteadyRuns),
    (no_cause::with_k, SteadyRuns),
    (no_cause::with_branches, SteadyRuns),
    (no_cause::last_resort, SteadyRuns),
];
