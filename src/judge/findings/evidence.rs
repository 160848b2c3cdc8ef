//! What the checks find, as plain data. `wording` puts it into words.

use crate::judge::process::{End, Execution};
use crate::judge::run::{InputLayout, Outcome};
use crate::judge::source::{Place, Standard};
use std::time::Duration;

pub struct Finding {
    pub evidence: Evidence,
    pub place: Option<Place>,
}

impl From<Evidence> for Finding {
    fn from(evidence: Evidence) -> Self {
        Self { evidence, place: None }
    }
}

/// A `String` here is a name, or the words of a program or a compiler, fit to show. An `Outcome`
/// is the run that shows the mistake.
pub enum Evidence {
    UsesFiles(FileUse),
    PrintsEveryBranch(AfterFix),
    ExtraOutput {
        printed: String,
        mended: AfterFix,
    },
    Decimal {
        printed: String,
        mended: AfterFix,
    },
    OnStandardError(AfterFix),
    MisreadsLayout(InputLayout, AfterFix),
    MisreadsTen(Outcome),
    Capacity {
        model: CapacityModel,
        matched: usize,
        probes: usize,
    },
    WrongBranch {
        model: BranchModel,
        probes: usize,
    },
    StaleState(Outcome),
    /// With `is_also_where_it_passes`, it may not be what makes the answer wrong.
    UndefinedBehaviour {
        fault: Fault,
        said: String,
        is_also_where_it_passes: bool,
    },
    StackOverflow(StackProof),
    UncaughtError {
        said: String,
    },
    Unstable(Box<[Outcome; 2]>),
    Warning {
        warning: Warning,
        said: String,
        is_confirmed: bool,
    },
    NeverEnds(Outcome),
    /// By the number of tickets.
    ExponentialTime(Vec<Timing>),
    /// By K, on branches of this many tickets.
    GrowsWithK {
        tickets: usize,
        timings: Vec<Timing>,
    },
    TooSlow(Slowness),
    TooMuchMemory {
        is_on_one_ticket: bool,
        limit_mib: u64,
        peak_mib: Option<u64>,
    },
    WrongWithoutK {
        has: Vec<Idea>,
        lacks: Idea,
        example: Outcome,
    },
    /// `fewest` is what the dishes would take if each could be pulled by itself.
    MiscountsK {
        example: Outcome,
        is_one_dish: bool,
        fewest: usize,
    },
    /// With `is_exact`, it is right on an input of the same shape that is one smaller.
    FailsWhenLarge {
        measure: Measure,
        from: usize,
        is_exact: bool,
        example: Outcome,
    },
    TooLow(Outcome),
    TooHigh(Outcome),
    OtherJudges(Difference),
}

impl Evidence {
    /// Its name in JSON. These are promised.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::UsesFiles(_) => "uses_files",
            Self::PrintsEveryBranch(_) => "prints_every_branch",
            Self::ExtraOutput { .. } => "extra_output",
            Self::Decimal { .. } | Self::OnStandardError(_) => "wrong_format",
            Self::MisreadsLayout(..) | Self::MisreadsTen(_) => "misreads_input",
            Self::Capacity { model: CapacityModel::Unlimited, .. } => "ignores_k",
            Self::Capacity { model: CapacityModel::OneMore, .. } => "allows_k_plus_one",
            Self::Capacity { model: CapacityModel::OneLess, .. } => "allows_k_minus_one",
            Self::WrongBranch { .. } => "wrong_branch",
            Self::StaleState(_) => "stale_state",
            Self::UndefinedBehaviour { .. } => "undefined_behaviour",
            Self::StackOverflow(_) => "stack_overflow",
            Self::UncaughtError { .. } => "uncaught_error",
            Self::Unstable(_) => "unstable",
            Self::Warning { .. } => "compiler_warning",
            Self::NeverEnds(_) => "never_ends",
            Self::ExponentialTime(_) => "exponential_time",
            Self::GrowsWithK { .. } => "grows_with_k",
            Self::TooSlow(_) => "too_slow",
            Self::TooMuchMemory { .. } => "too_much_memory",
            Self::WrongWithoutK { .. } => "wrong_without_k",
            Self::MiscountsK { .. } => "miscounts_k",
            Self::FailsWhenLarge { .. } => "fails_when_large",
            Self::TooLow(_) => "too_low",
            Self::TooHigh(_) => "too_high",
            Self::OtherJudges(_) => "other_judges",
        }
    }

    pub fn is_about_a_limit(&self) -> bool {
        matches!(
            self,
            Self::ExponentialTime(_)
                | Self::GrowsWithK { .. }
                | Self::TooSlow(_)
                | Self::TooMuchMemory { .. }
        )
    }

    /// Whether the failure that it was found in may still have another cause.
    pub fn may_be_unrelated(&self) -> bool {
        matches!(
            self,
            Self::UndefinedBehaviour { is_also_where_it_passes: true, .. }
                | Self::TooSlow(Slowness { floods_standard_error: true, .. })
        )
    }

    /// The run whose input its message spells out.
    pub fn example(&self) -> Option<&Outcome> {
        match self {
            Self::MisreadsTen(example)
            | Self::WrongWithoutK { example, .. }
            | Self::MiscountsK { example, .. } => Some(example),
            _ => None,
        }
    }
}

pub enum FileUse {
    /// It answers only with the input in a file, whose name may be known, or it answers in a file.
    Named {
        reads: bool,
        input: Option<String>,
        output: Option<String>,
    },
    Freopen,
    Floods,
}

/// What the program would get with one mistake mended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AfterFix {
    Scores(u32),
    /// All of the tests that were asked for.
    Passes(usize),
    /// No more than now, or the runs cannot tell.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CapacityModel {
    Unlimited,
    OneMore,
    OneLess,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BranchModel {
    First,
    Last,
    Least,
    Sum,
    SkipsFirst,
    SkipsLast,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    BadIndex,
    EmptyContainer,
    Overflow,
    DivisionByZero,
    FreedMemory,
    WideShift,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StackProof {
    System,
    OwnMessage,
    CheckedBuild,
    LargerStack,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Warning {
    MissingReturn,
    NoValue,
    Format,
}

/// One run's time, at some N or K.
#[derive(Clone, Copy)]
pub struct Timing {
    pub at: usize,
    pub time: Duration,
    /// If so, it would have taken longer.
    pub is_stopped: bool,
}

impl Timing {
    pub fn of(at: usize, execution: &Execution) -> Self {
        let time = if execution.end == End::Asleep { execution.clock } else { execution.time() };
        Self { at, time, is_stopped: execution.is_stopped }
    }
}

pub struct Slowness {
    pub failure: Outcome,
    pub limit: Duration,
    /// Of one branch, by its tickets.
    pub timings: Vec<Timing>,
    pub floods_standard_error: bool,
    pub is_cpython: bool,
}

/// What an input needs a method to know, where K cannot matter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Idea {
    OneTicket,
    AllDiffer,
    Neighbours,
    Rejoining,
    ThreeParts,
    Nesting,
    Crossing,
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Branches,
    Tickets,
    Answer,
}

/// Why a real judge would fail a program.
#[derive(Debug, PartialEq)]
pub enum Difference {
    /// The standards that it does not compile in, of those that judges use.
    Standards(Vec<Standard>),
    WindowsHeaders(Vec<&'static str>),
    NeedsOnlineJudge {
        compiles: bool,
    },
    BeforeAnswer {
        blank_line: bool,
        space: bool,
    },
    Reserves {
        mib: u64,
    },
}
