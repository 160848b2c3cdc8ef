//! The policy of each kind of finding: when it is looked for, and what happens once it is found.
//!
//! A new finding needs its place in [`CHECKS`], and a row in [`Evidence::policy`].

use super::checks::{
    convention, crashes, dish_ten, exit_status, files, large_inputs, memory, models, no_cause,
    sanitizers, stale_state, time, warnings,
};
use super::context::Context;
use super::evidence::Evidence::{self, *};
use super::evidence::{Difference, Finding, Miscount, OldC::WrongReturn, Slowness, Warning};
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

pub struct Policy {
    pub explains: Explains,
    pub shrinking: Shrinking,
    /// Whether it is reported first, because the other findings may follow from it.
    pub comes_first: bool,
    /// Whether a finding is left out, because it would add nothing to the earlier one.
    pub is_covered: fn(finding: &Finding, earlier: &Finding) -> bool,
}

/// What a finding says about the failure that it was found on.
#[derive(Clone, Copy, PartialEq)]
pub enum Explains {
    /// No later check looks at that failure.
    Fully,
    /// The failure may have another cause, so the later checks look at it too.
    Perhaps,
    /// No run has connected it to a failure.
    NoFailure,
}

/// How a finding's example is made smaller.
#[derive(Clone, Copy, PartialEq)]
pub enum Shrinking {
    Freely,
    WithTheSameK,
    /// Its check has already searched for the smallest input of its kind.
    Never,
}

const USUAL: Policy = Policy {
    explains: Explains::Fully,
    shrinking: Shrinking::Freely,
    comes_first: false,
    is_covered: is_same_kind,
};

impl Evidence {
    pub fn policy(&self) -> Policy {
        match self {
            MisreadsTen => Policy { shrinking: Shrinking::Never, comes_first: true, ..USUAL },
            FailsFrom(_) => Policy { shrinking: Shrinking::Never, ..USUAL },
            UndefinedBehaviour { is_also_where_it_passes: true, .. }
            | TooSlow(Slowness { floods_standard_error: true, .. }) => {
                Policy { explains: Explains::Perhaps, ..USUAL }
            }
            Evidence::Warning { is_confirmed: false, .. } => {
                Policy { explains: Explains::NoFailure, is_covered: would_distract, ..USUAL }
            }
            Evidence::Warning { warning: Warning::HiddenK, .. } => {
                Policy { explains: Explains::Perhaps, is_covered: is_same_warning, ..USUAL }
            }
            Evidence::Warning { .. } => Policy { is_covered: is_same_warning, ..USUAL },
            WrongWithoutK { .. } => Policy {
                shrinking: Shrinking::WithTheSameK,
                is_covered: |_, earlier| {
                    matches!(earlier.evidence, Method { .. } | WrongWithoutK { .. })
                },
                ..USUAL
            },
            MiscountsK(Miscount::SameForEveryK { explains_the_failure }) => Policy {
                explains: if *explains_the_failure { Explains::Fully } else { Explains::Perhaps },
                shrinking: Shrinking::Never,
                is_covered: |_, earlier| explains_the_count(earlier),
                ..USUAL
            },
            MiscountsK(Miscount::SameDish) => {
                Policy { is_covered: |_, earlier| explains_the_count(earlier), ..USUAL }
            }
            // On several dishes, a wrong method may pass with another K by luck.
            MiscountsK(
                Miscount::JoinsTooFew
                | Miscount::JoinsTooMany
                | Miscount::PerhapsTies
                | Miscount::Other,
            ) => Policy {
                is_covered: |_, earlier| {
                    explains_the_count(earlier) || matches!(earlier.evidence, WrongWithoutK { .. })
                },
                ..USUAL
            },
            // These say very little, so they are given only when there is nothing better.
            TooLow | TooHigh | FailsWhenLarge => {
                Policy { is_covered: explains_wrong_answers, ..USUAL }
            }
            // A mistake about K would show on one branch alone.
            FailsWithBranches => Policy {
                is_covered: |finding, earlier| {
                    explains_wrong_answers(finding, earlier) && !earlier.evidence.is_about_k()
                },
                ..USUAL
            },
            // The advice for `void main` fixes its `return 0` too.
            OtherJudges(Difference::OldC(fixes)) if matches!(fixes[..], [(WrongReturn, _)]) => {
                Policy {
                    explains: Explains::NoFailure,
                    is_covered: |_, earlier| {
                        matches!(earlier.evidence, ExitStatus { is_main_void: true })
                    },
                    ..USUAL
                }
            }
            OtherJudges(_) => Policy { explains: Explains::NoFailure, ..USUAL },
            UsesFiles(_)
            | PrintsEveryBranch
            | ExtraOutput
            | Decimal
            | OnStandardError
            | PrintsNothing { .. }
            | MisreadsLayout(_)
            | ReadsExtraNumber
            | Capacity { .. }
            | Method { .. }
            | WrongBranch { .. }
            | StaleState
            | UndefinedBehaviour { is_also_where_it_passes: false, .. }
            | StackOverflow(_)
            | UncaughtError { .. }
            | ExitStatus { .. }
            | Unstable(_)
            | NeverEnds
            | ExponentialTime(_)
            | GrowsWithK(_)
            | TooSlow(Slowness { floods_standard_error: false, .. })
            | TooMuchMemory { .. } => USUAL,
        }
    }
}

fn is_same_kind(finding: &Finding, earlier: &Finding) -> bool {
    finding.evidence.kind() == earlier.evidence.kind()
        && finding.is_after_a_fix == earlier.is_after_a_fix
}

fn is_same_warning(finding: &Finding, earlier: &Finding) -> bool {
    match (&finding.evidence, &earlier.evidence) {
        (Evidence::Warning { warning, .. }, Evidence::Warning { warning: other, .. }) => {
            warning == other
        }
        _ => false,
    }
}

/// A warning that no run confirms only distracts from one that explains the failure,
/// or from another finding about the same line.
fn would_distract(finding: &Finding, earlier: &Finding) -> bool {
    if let Evidence::Warning { .. } = earlier.evidence {
        earlier.evidence.policy().explains == Explains::Fully
    } else {
        earlier.place == finding.place
    }
}

fn explains_the_count(earlier: &Finding) -> bool {
    matches!(
        earlier.evidence,
        Capacity { .. }
            | Method { .. }
            | MiscountsK(_)
            | Evidence::Warning { warning: Warning::HiddenK, .. }
    )
}

fn explains_wrong_answers(finding: &Finding, earlier: &Finding) -> bool {
    earlier.has_wrong_answer_beside(finding)
        && earlier.evidence.policy().explains == Explains::Fully
}
