//! One row for each finding: its name, what happens once it is found, and its possible causes.

use super::causes;
use super::context::Context;
use super::evidence::Evidence::{self, *};
use super::evidence::{
    BranchModel, CapacityModel, Difference, Fault, Finding, Measure, MethodModel, Miscount, OldC,
    Slowness, Uncaught, Warning,
};
use super::possible_cause::PossibleCause::{self, *};
use crate::judge::run::Outcome;

pub struct Kind<'a> {
    /// Its name in JSON and in the grade book. These names are promised.
    pub name: &'static str,
    pub explains: Explains,
    pub shrinking: Shrinking,
    /// Whether it is reported first, because the other findings may follow from it.
    pub comes_first: bool,
    /// Whether a finding is left out, because it would add nothing to the earlier one.
    pub is_covered: fn(finding: &Finding, earlier: &Finding) -> bool,
    pub causes: Causes<'a>,
    /// Whether a mistake in almost any line could give this finding.
    pub has_many_causes: bool,
}

/// Gives the causes that could lead to a finding's example. The most likely one comes first.
type Causes<'a> = Box<dyn Fn(&Context, &Outcome) -> &'static [PossibleCause] + 'a>;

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

/// It lists no cause, because its advice says all that is known.
fn usual(name: &'static str) -> Kind<'static> {
    Kind {
        name,
        explains: Explains::Fully,
        shrinking: Shrinking::Freely,
        comes_first: false,
        is_covered: is_same_kind,
        causes: always(&[]),
        has_many_causes: false,
    }
}

fn with_many_causes(name: &'static str) -> Kind<'static> {
    Kind { has_many_causes: true, ..usual(name) }
}

/// The same causes for every example.
fn always(causes: &'static [PossibleCause]) -> Causes<'static> {
    Box::new(move |_, _| causes)
}

impl Evidence {
    pub fn kind(&self) -> Kind<'_> {
        match self {
            // The input, the output and the exit status.
            UsesFiles(_) => usual("uses_files"),
            PrintsEveryBranch => usual("prints_every_branch"),
            ExtraOutput => usual("extra_output"),
            Decimal | OnStandardError => usual("wrong_format"),
            PrintsNothing { is_on_every_probe: true } => {
                Kind { causes: always(&[NoPrinting, EarlyReturn]), ..usual("wrong_format") }
            }
            PrintsNothing { is_on_every_probe: false } => {
                Kind { causes: always(&[EarlyReturn, LoopEnds]), ..usual("wrong_format") }
            }
            MisreadsLayout(_) | ReadsExtraNumber => usual("misreads_input"),
            MisreadsTen => Kind {
                shrinking: Shrinking::Never,
                comes_first: true,
                causes: always(&[DishAsCharacter, NineDishes]),
                ..usual("misreads_input")
            },
            ExitStatus { is_main_void: true } => usual("exit_status"),
            ExitStatus { is_main_void: false } => {
                Kind { causes: always(&[MainReturns, CallsExit]), ..usual("exit_status") }
            }

            // Answers that match a wrong way to solve the task.
            Capacity { model: CapacityModel::Unlimited, .. } => {
                Kind { causes: always(causes::IGNORING_K), ..with_many_causes("ignores_k") }
            }
            // It is right for K = 1, so it does use K.
            Capacity { model: CapacityModel::UnlimitedFromTwo, .. } => Kind {
                causes: always(&[CountNeverGrows, MemoKey, CountStep]),
                ..with_many_causes("ignores_k")
            },
            Capacity { model: CapacityModel::OneMore, .. } => with_many_causes("allows_k_plus_one"),
            Capacity { model: CapacityModel::OneLess, .. } => {
                with_many_causes("allows_k_minus_one")
            }
            Method { model: MethodModel::Constant, .. } => Kind {
                causes: Box::new(causes::same_number),
                ..with_many_causes("constant_output")
            },
            Method { model: MethodModel::ConstantText, .. } => {
                Kind { causes: Box::new(causes::same_text), ..with_many_causes("constant_output") }
            }
            Method { model: MethodModel::MixesDishes, .. } => Kind {
                causes: always(&[DishesNotCompared, CountNotReset]),
                ..with_many_causes("mixes_dishes")
            },
            Method { model: MethodModel::NeverJoins, .. } => Kind {
                causes: always(&[NoJoining, KIsNotRead, EmptyRange, ReadBeforeFilled]),
                ..with_many_causes("never_joins")
            },
            WrongBranch { model, .. } => Kind {
                causes: always(match model {
                    BranchModel::First | BranchModel::SkipsFirst | BranchModel::SkipsLast => {
                        &[SharedCounter, LoopEnds, EarlyReturn]
                    }
                    BranchModel::Last | BranchModel::Least | BranchModel::Sum => &[],
                }),
                ..usual("wrong_branch")
            },
            StaleState => usual("stale_state"),

            // Crashes, and what the compiler shows.
            UndefinedBehaviour { fault, is_also_where_it_passes, .. } => Kind {
                explains: if *is_also_where_it_passes {
                    Explains::Perhaps
                } else {
                    Explains::Fully
                },
                causes: match fault {
                    Fault::BadIndex => Box::new(causes::bad_index),
                    Fault::DivisionByZero => always(&[KIsNotRead, NoValue]),
                    Fault::Overflow => always(&[InfinityStays, LargeInfinity, NoValue]),
                    Fault::EmptyContainer
                    | Fault::FreedMemory
                    | Fault::WideShift
                    | Fault::Other => always(&[]),
                },
                ..usual("undefined_behaviour")
            },
            UncaughtError { error: Uncaught::BadIndex, .. } => {
                Kind { causes: Box::new(causes::bad_index), ..usual("uncaught_error") }
            }
            UncaughtError { error: Uncaught::EndOfInput, is_after_the_answer: false, .. } => {
                Kind { causes: always(&[ExtraBranch]), ..usual("uncaught_error") }
            }
            UncaughtError { .. } => usual("uncaught_error"),
            StackOverflow(_) => Kind {
                causes: always(&[RecursionLimit, LargeLocalArray, NoBaseCase]),
                ..usual("stack_overflow")
            },
            Unstable(_) => Kind {
                causes: always(&[NoValue, BadIndex, Randomness]),
                ..with_many_causes("unstable")
            },
            Evidence::Warning { is_confirmed: false, .. } => Kind {
                explains: Explains::NoFailure,
                is_covered: would_distract,
                ..usual("compiler_warning")
            },
            Evidence::Warning { warning, .. } => Kind {
                explains: if *warning == Warning::HiddenK {
                    Explains::Perhaps
                } else {
                    Explains::Fully
                },
                is_covered: is_same_warning,
                ..usual("compiler_warning")
            },

            // Time and memory.
            NeverEnds => Kind { causes: Box::new(causes::never_ends), ..usual("never_ends") },
            ExponentialTime(_) => {
                Kind { causes: always(&[ResultsNotKept, WholeSpikes]), ..usual("exponential_time") }
            }
            GrowsWithK(_) => usual("grows_with_k"),
            TooSlow(Slowness { floods_standard_error: true, .. }) => {
                Kind { explains: Explains::Perhaps, ..usual("too_slow") }
            }
            TooSlow(slowness) => Kind {
                causes: Box::new(|_, example| causes::too_slow(slowness, example)),
                ..usual("too_slow")
            },
            TooMuchMemory { is_on_one_ticket, peak_mib, .. } => Kind {
                causes: Box::new(|_, example| {
                    causes::memory(*is_on_one_ticket, *peak_mib, example)
                }),
                ..usual("too_much_memory")
            },

            // What was seen, when no cause is found.
            WrongWithoutK { pattern, .. } => Kind {
                shrinking: Shrinking::WithTheSameK,
                is_covered: |_, earlier| {
                    matches!(earlier.evidence, Method { .. } | WrongWithoutK { .. })
                },
                causes: match pattern {
                    Some(pattern) => always(causes::by_pattern(*pattern)),
                    None => Box::new(causes::by_answer),
                },
                ..with_many_causes("wrong_without_k")
            },
            MiscountsK(Miscount::SameForEveryK { explains_the_failure }) => Kind {
                explains: if *explains_the_failure { Explains::Fully } else { Explains::Perhaps },
                shrinking: Shrinking::Never,
                is_covered: |_, earlier| explains_the_count(earlier),
                causes: Box::new(|context, _| {
                    causes::same_for_every_k(context, *explains_the_failure)
                }),
                ..with_many_causes("miscounts_k")
            },
            MiscountsK(Miscount::SameDish) => Kind {
                is_covered: |_, earlier| explains_the_count(earlier),
                causes: always(&[CountNotReset, CountStep, FullPull, Rounding, MemoKey]),
                ..with_many_causes("miscounts_k")
            },
            MiscountsK(Miscount::PerhapsTies) => Kind {
                is_covered: explains_the_count_or_the_method,
                causes: always(&[Tie, CountStep, MissingChoice, MemoKey]),
                ..with_many_causes("miscounts_k")
            },
            MiscountsK(Miscount::JoinsTooFew | Miscount::JoinsTooMany | Miscount::Other) => Kind {
                is_covered: explains_the_count_or_the_method,
                causes: always(&[CountStep, CountNotReset, FullPull, MemoKey]),
                ..with_many_causes("miscounts_k")
            },
            FailsFrom(measure) => Kind {
                shrinking: Shrinking::Never,
                causes: always(match measure {
                    Measure::Tickets | Measure::Answer => &[PartlyReset],
                    Measure::Branches | Measure::AnswerAbove(_) => &[],
                }),
                ..usual("fails_when_large")
            },
            // These three say very little, so they are given only when there is nothing better.
            FailsWhenLarge => Kind {
                is_covered: explains_wrong_answers,
                causes: always(&[PartlyReset]),
                ..usual("fails_when_large")
            },
            TooLow => Kind {
                is_covered: explains_wrong_answers,
                causes: Box::new(causes::one_direction),
                ..usual("too_low")
            },
            TooHigh => Kind { name: "too_high", ..TooLow.kind() },
            // A mistake about K would show on one branch alone.
            FailsWithBranches => Kind {
                is_covered: |finding, earlier| {
                    explains_wrong_answers(finding, earlier) && !earlier.evidence.is_about_k()
                },
                causes: always(causes::BETWEEN_BRANCHES),
                ..usual("fails_with_branches")
            },

            // The advice for `void main` fixes its `return 0` too.
            OtherJudges(Difference::OldC(fixes))
                if matches!(fixes[..], [(OldC::WrongReturn, _)]) =>
            {
                Kind {
                    explains: Explains::NoFailure,
                    is_covered: |_, earlier| {
                        matches!(earlier.evidence, ExitStatus { is_main_void: true })
                    },
                    ..usual("other_judges")
                }
            }
            OtherJudges(_) => Kind { explains: Explains::NoFailure, ..usual("other_judges") },
        }
    }
}

fn is_same_kind(finding: &Finding, earlier: &Finding) -> bool {
    finding.evidence.kind().name == earlier.evidence.kind().name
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
        earlier.evidence.kind().explains == Explains::Fully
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

/// On several dishes, a wrong method may pass with another K by luck.
fn explains_the_count_or_the_method(_: &Finding, earlier: &Finding) -> bool {
    explains_the_count(earlier) || matches!(earlier.evidence, WrongWithoutK { .. })
}

fn explains_wrong_answers(finding: &Finding, earlier: &Finding) -> bool {
    earlier.has_wrong_answer_beside(finding) && earlier.evidence.kind().explains == Explains::Fully
}
