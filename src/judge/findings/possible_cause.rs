//! The mistakes that a finding may list as possible causes. `guesses` chooses among them.
//!
//! carte cannot tell a table from a recursion, so the words of each cause must fit both.
//! A cause is not proved, so it is never the only advice, and never asks for a change of the code.
//! Add one only if it helps many programs. A cause that fits only one often misleads the next.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PossibleCause {
    // Another finding in the report.
    FindingAbove,
    AnotherMistake,
    // The file.
    WrongFile,
    // Reading the input.
    KIsNotRead,
    DishAsCharacter,
    NineDishes,
    MixedReading,
    // The table or the memo.
    /// Python's `[[0] * n] * n`, on this line.
    SharedRows(usize),
    NeverFilled,
    ReadBeforeFilled,
    ShortArray,
    PartlyReset,
    MemoKey,
    FirstValue,
    EmptyRange,
    OneTicket,
    ExtraTicket,
    LoopEnds,
    MixedIndices,
    WrongCells,
    WrongCellPrinted,
    // Joining tickets.
    NoJoining,
    MissingChoice,
    UncountedPull,
    DishesNotCompared,
    // Counting up to K.
    KIsNotUsed,
    OtherVariable,
    CountNeverGrows,
    CountNotReset,
    CountStep,
    FullPull,
    Rounding,
    Tie,
    // The branches.
    SharedCounter,
    ExtraBranch,
    LeftOver,
    ChoiceOfBranch,
    // The end of the program.
    NoPrinting,
    EarlyReturn,
    MainReturns,
    CallsExit,
    // Time and memory.
    StuckLoop,
    WaitForInput,
    WaitForKey,
    NoBaseCase,
    RecursionLimit,
    LargeLocalArray,
    EndlessGrowth,
    LargeTable,
    WholeSpikes,
    ResultsNotKept,
    RepeatedWork,
    SlowSteps,
    // Values that cannot be trusted.
    NoValue,
    BadIndex,
    Randomness,
    InfinityStays,
    LargeInfinity,
}
