//! What the checks find, as plain data.
//! Each value of [`Evidence`] has a row in `kinds`, and `wording` puts it into words.

use super::possible_cause::PossibleCause;
use crate::judge::process::{End, Execution};
use crate::judge::run::{InputLayout, Outcome};
use crate::judge::source::{Place, Standard};
use std::time::Duration;

#[derive(Clone)]
pub struct Finding {
    pub evidence: Evidence,
    pub place: Option<Place>,
    /// The smallest failing run that shows the mistake. It is `None` if no run shows it.
    pub example: Option<Outcome>,
    /// Whether the example was run as if an earlier finding had been fixed.
    pub is_after_a_fix: bool,
    pub gain: Option<Gain>,
    /// Mistakes that fit what was seen. None of them is proved.
    pub possible_causes: Vec<PossibleCause>,
}

impl Finding {
    pub fn at(self, place: Option<Place>) -> Self {
        Self { place, ..self }
    }

    /// Whether its example is a wrong answer, and both findings are before a fix or both after one.
    pub fn has_wrong_answer_beside(&self, other: &Self) -> bool {
        self.example.as_ref().is_some_and(Outcome::is_wrong_answer)
            && self.is_after_a_fix == other.is_after_a_fix
    }

    /// The same finding, with another example.
    pub fn shown_by(&self, example: &Outcome) -> Self {
        Self { example: Some(example.clone()), ..self.clone() }
    }
}

impl From<Evidence> for Finding {
    fn from(evidence: Evidence) -> Self {
        Self {
            evidence,
            place: None,
            example: None,
            is_after_a_fix: false,
            gain: None,
            possible_causes: Vec::new(),
        }
    }
}

/// A `String` here is a name, or the words of a program or a compiler. It is safe to show.
#[derive(Clone)]
pub enum Evidence {
    UsesFiles(FileUse),
    PrintsEveryBranch,
    ExtraOutput,
    Decimal,
    OnStandardError,
    PrintsNothing {
        is_on_every_probe: bool,
    },
    MisreadsLayout(InputLayout),
    /// The extra number may be a ticket or a K. No run can tell, because K changes nothing.
    ReadsExtraNumber,
    MisreadsTen,
    Capacity {
        model: CapacityModel,
        matched: usize,
        probes: usize,
    },
    Method {
        model: MethodModel,
        probes: usize,
    },
    WrongBranch {
        model: BranchModel,
        probes: usize,
    },
    StaleState,
    /// If it also happens on an input that passes, it may not be what makes the answer wrong.
    UndefinedBehaviour {
        fault: Fault,
        said: String,
        is_also_where_it_passes: bool,
    },
    StackOverflow(StackProof),
    UncaughtError {
        error: Uncaught,
        said: String,
        is_after_the_answer: bool,
    },
    ExitStatus {
        is_main_void: bool,
    },
    /// With another run on the example's input, which ended differently.
    Unstable(Box<Outcome>),
    Warning {
        warning: Warning,
        said: String,
        is_confirmed: bool,
    },
    NeverEnds,
    ExponentialTime(Slowness),
    GrowsWithK(Slowness),
    TooSlow(Slowness),
    TooMuchMemory {
        is_on_one_ticket: bool,
        limit_mib: u64,
        peak_mib: Option<u64>,
    },
    /// The example needs the idea `lacks`. The program is right on the simpler ideas in `has`.
    WrongWithoutK {
        has: Vec<Idea>,
        lacks: Idea,
        pattern: Option<Pattern>,
    },
    MiscountsK(Miscount),
    /// It is right on an input like the example that is one smaller in this measure.
    FailsFrom(Measure),
    /// No small input was found that it fails.
    FailsWhenLarge,
    TooLow,
    TooHigh,
    /// It is right on each branch of the example alone.
    FailsWithBranches,
    OtherJudges(Difference),
}

impl Evidence {
    pub fn shown_by(self, example: &Outcome) -> Finding {
        Finding { example: Some(example.clone()), ..self.into() }
    }

    /// Whether it shows that the program passes the example's input on some runs.
    pub fn sometimes_passes(&self) -> bool {
        matches!(self, Self::Unstable(other) if other.has_passed())
    }

    pub fn is_about_k(&self) -> bool {
        matches!(self, Self::Capacity { .. } | Self::MiscountsK(_))
    }

    pub fn slowness(&self) -> Option<&Slowness> {
        let (Self::ExponentialTime(slowness)
        | Self::GrowsWithK(slowness)
        | Self::TooSlow(slowness)) = self
        else {
            return None;
        };
        Some(slowness)
    }
}

#[derive(Clone)]
pub enum FileUse {
    /// It needs its input in a file, or it writes its answer to a file. The names may be known.
    Named {
        reads: bool,
        input: Option<String>,
        output: Option<String>,
    },
    Freopen,
    Floods,
}

/// What the program would get with one mistake fixed, if runs show that it is more than now.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gain {
    Scores(u32),
    /// It would pass all of the tests that were asked for. This is their number.
    Passes(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CapacityModel {
    Unlimited,
    /// Only K = 1 limits a pull.
    UnlimitedFromTwo,
    OneMore,
    OneLess,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MethodModel {
    Constant,
    /// The same output every time, which is not a number.
    ConstantText,
    MixesDishes,
    NeverJoins,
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

/// What an exception or a panic is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Uncaught {
    EndOfInput,
    /// A line of the input does not have the numbers that the program expects.
    UnexpectedLine,
    BadIndex,
    /// Python has used `None` as a value.
    NoValue,
    /// Python cannot find a module that the program imports.
    MissingModule,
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
    Assignment,
    EmptyBody,
    /// A statement looks as if it were inside an `if` or a loop that has no braces.
    Indentation,
    NoEffect,
    HiddenK,
    /// As in `cin >> r, k`.
    CommaInCin,
    /// As in `scanf("%d", &r, &k)`.
    ShortScanf,
}

/// One run's time, at some N or K.
#[derive(Clone, Copy)]
pub struct Timing {
    pub at: usize,
    pub time: Duration,
    /// If the run was stopped, it would have taken longer.
    pub is_stopped: bool,
}

impl Timing {
    pub fn of(at: usize, execution: &Execution) -> Self {
        let time = if execution.end == End::Asleep { execution.clock } else { execution.time() };
        Self { at, time, is_stopped: execution.is_stopped }
    }
}

#[derive(Clone)]
pub struct Slowness {
    pub limit: Duration,
    /// By K for `GrowsWithK`, and otherwise by N.
    pub timings: Vec<Timing>,
    /// R in those runs.
    pub branches: usize,
    /// N in those runs, if it was K that changed.
    pub tickets: Option<usize>,
    /// The time of a full test that repeats the last of those branches, if one is quick enough.
    pub full_test: Option<Timing>,
    pub floods_standard_error: bool,
    pub is_cpython: bool,
}

impl Slowness {
    /// Whether a full test takes near the limit, or a few times as long.
    /// The number of its steps is then not the trouble.
    pub fn is_nearly_fast_enough(&self) -> bool {
        self.full_test.is_some_and(|full| full.time > self.limit / 2)
            && self.timings.last().is_some_and(|one_branch| one_branch.time < self.limit / 5)
    }
}

/// What a method must know to solve an input when K is large. The simplest comes first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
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

/// A rule that all of a program's answers follow when K is large.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pattern {
    OneTooMany,
    OneTooFew,
    DropsFirst,
    DropsLast,
    FirstIsAlone,
    LastIsAlone,
    CountsRuns,
    CountsDishes,
    SkipsNeighbours,
    SkipsTheEnd,
    OnlyNearest,
    /// Its answer to the example changes when the dishes get other numbers.
    ChangesWithNames,
}

/// Where a program counts up to K wrongly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Miscount {
    /// Its answers do not change with K. The failure may also need another mistake.
    SameForEveryK {
        explains_the_failure: bool,
    },
    /// It is wrong when all tickets have the same dish.
    SameDish,
    /// It is right on those, but a pull that joins parts takes fewer than K tickets.
    JoinsTooFew,
    /// It is right on those, but its answer is too low when a pull joins parts.
    JoinsTooMany,
    /// It fills simple pulls correctly, and no run rules out a wrong choice in a tie.
    PerhapsTies,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Branches,
    Tickets,
    Answer,
    /// Like `Answer`, and the program never prints a number above this one.
    AnswerAbove(i64),
}

/// C that GCC 12 accepts with a warning, and that GCC 14 and later refuse.
#[derive(Clone, PartialEq)]
pub enum OldC {
    /// A function of the library is called without this header.
    NoHeader(String),
    /// Another function, with this name, is called above its declaration.
    NoDeclaration(String),
    NoType,
    WrongPointer,
    WrongReturn,
}

/// Why a real judge would fail a program.
#[derive(Clone)]
pub enum Difference {
    /// The judges' standards that it does not compile in, and a newer one in which it does.
    Standards {
        rejected: Vec<Standard>,
        needed: Option<Standard>,
    },
    /// Each thing to fix, with the line that needs it.
    OldC(Vec<(OldC, Place)>),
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
