//! What one run of a program may use, what it did use, and how it ended.

use std::time::{Duration, Instant};

#[derive(Clone, Copy)]
pub struct Limits {
    pub cpu: Duration,
    pub memory_bytes: u64,
    /// `None` leaves the stack as it is. So does Windows, where the linker sets it.
    #[cfg_attr(windows, expect(dead_code, reason = "Windows cannot set it for one run"))]
    pub stack_bytes: Option<u64>,
    /// Whether memory that is reserved but never touched counts too.
    pub counts_reserved: bool,
    /// When to give up on the run, with no verdict.
    pub deadline: Option<Instant>,
}

impl Limits {
    pub const fn new(cpu: Duration, memory_bytes: u64) -> Self {
        Self { cpu, memory_bytes, stack_bytes: None, counts_reserved: false, deadline: None }
    }

    /// The CPU time at which a run is stopped. It is past the limit, so that a student can tell
    /// a near miss from a hopeless one.
    pub fn longest_cpu(self) -> Duration {
        2 * self.cpu
    }

    /// How long a run may sleep or wait before it is stopped.
    pub fn longest_sleep(self) -> Duration {
        self.longest_cpu() + Duration::from_secs(1)
    }
}

/// What a program and its children have used so far. `None` is a figure that the system lacks.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub cpu: Option<Duration>,
    pub memory_bytes: Option<u64>,
}

impl Usage {
    /// The larger of each figure.
    pub fn most(self, other: Self) -> Self {
        Self {
            cpu: self.cpu.max(other.cpu),
            memory_bytes: self.memory_bytes.max(other.memory_bytes),
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum End {
    Exited(i32),
    /// The kind, and what happened in words that can follow "The program".
    Crashed(CrashKind, String),
    OverTime,
    /// It slept or waited for too long.
    Asleep,
    OverMemory,
    /// It printed more than any answer could need.
    OverOutput,
    /// The deadline came first.
    Abandoned,
}

#[derive(Clone, Copy, PartialEq)]
pub enum CrashKind {
    /// It touched memory that it does not have. On Unix, a stack overflow looks like this.
    BadAccess,
    #[cfg_attr(unix, expect(dead_code, reason = "only Windows tells it from a bad access"))]
    StackOverflow,
    Other,
}

#[derive(Clone)]
pub struct Execution {
    pub end: End,
    pub usage: Usage,
    /// The time by the clock, less any time that the judge was suspended.
    pub clock: Duration,
    pub stdout: Vec<u8>,
    /// All of it, or its start and its end if it was long.
    pub stderr: Vec<u8>,
}

impl Execution {
    /// The time that counts: CPU time, or the clock where the system reports none.
    pub fn time(&self) -> Duration {
        self.usage.cpu.unwrap_or(self.clock)
    }
}
