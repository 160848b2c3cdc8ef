//! What one run of a program may use, what it did use, and how it ended.

use std::borrow::Cow;
use std::fs::File;
use std::io::PipeWriter;
use std::time::Duration;

/// What a solution may write to files in one run.
pub const FILE_MIB: u64 = 32;

/// A program's standard streams.
pub struct Streams {
    /// With `None`, its input is empty.
    pub stdin: Option<File>,
    pub stdout: PipeWriter,
    pub stderr: PipeWriter,
}

#[derive(Clone, Copy, Default)]
pub struct Limits {
    pub cpu: Duration,
    pub memory_bytes: u64,
    /// `None` leaves the stack as it is. So does Windows, where the linker sets it.
    pub stack_bytes: Option<u64>,
    /// Whether memory that is reserved but never touched counts too.
    pub counts_reserved: bool,
    /// Whether only the memory of its largest process counts.
    /// On Linux, adding up the memory of a compiler's processes makes it a quarter slower.
    #[cfg_attr(not(target_os = "linux"), expect(dead_code, reason = "only Linux adds it up"))]
    pub counts_one_process: bool,
    /// Whether a flood on standard output stops the run.
    pub limits_output: bool,
    /// Whether writing more than [`FILE_MIB`] stops it.
    pub limits_files: bool,
    /// Whether every other run must end before it starts, and wait until it ends.
    pub is_alone: bool,
    pub stop: Stop,
    /// Extra time by the clock before it is stopped. It does not change the verdict.
    pub grace: Duration,
}

/// When a run that exceeds the time limit is stopped.
#[derive(Clone, Copy, Default)]
pub enum Stop {
    /// As soon as it has worked or slept for that time.
    AtTheLimit,
    /// When it is a quarter over the limit. Another run would not be likely to pass.
    WhenNotClose,
    /// A student can then see whether the program is a little or far too slow.
    #[default]
    AtTwiceTheLimit,
}

impl Limits {
    /// The CPU time at which a run is stopped.
    pub fn longest_cpu(self) -> Duration {
        match self.stop {
            Stop::AtTheLimit => self.cpu,
            Stop::WhenNotClose => self.cpu + self.cpu / 4,
            Stop::AtTwiceTheLimit => 2 * self.cpu,
        }
    }

    /// How long a run may sleep or wait before it is stopped.
    pub fn longest_sleep(self) -> Duration {
        let usual = match self.stop {
            Stop::AtTheLimit => self.cpu,
            Stop::WhenNotClose | Stop::AtTwiceTheLimit => 2 * self.cpu + Duration::from_secs(1),
        };
        usual + self.grace
    }
}

/// What a program and its children have used so far. `None` is a figure that the system lacks.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub cpu: Option<Duration>,
    pub memory_bytes: Option<u64>,
    /// To files and pipes, wherever they are.
    pub written_bytes: Option<u64>,
}

impl Usage {
    /// The larger of each figure.
    pub fn most(self, other: Self) -> Self {
        Self {
            cpu: self.cpu.max(other.cpu),
            memory_bytes: self.memory_bytes.max(other.memory_bytes),
            written_bytes: self.written_bytes.max(other.written_bytes),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum End {
    Exited(i32),
    Crashed(Crash),
    OverTime,
    /// It slept or waited for too long.
    Asleep,
    OverMemory,
    /// It printed more than any answer could need.
    OverOutput,
    /// It wrote more than [`FILE_MIB`] to files.
    OverFiles,
    /// It was not run to its end, and shows nothing about the program.
    #[default]
    Cancelled,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(dead_code, reason = "each system makes only one of them")]
pub enum Crash {
    /// On Unix: the signal's number and name.
    Signal(i32, &'static str),
    /// On Windows: the status code.
    Exception(u32),
}

impl Crash {
    pub const ACCESS_VIOLATION: Self = Self::Exception(0xC000_0005);
    pub const STACK_OVERFLOW: Self = Self::Exception(0xC000_00FD);
    /// Windows could not load the program: access is denied, a DLL is missing, or a DLL has failed.
    pub const FROM_THE_LOADER: [u32; 3] = [0xC000_0022, 0xC000_0135, 0xC000_0142];

    /// Whether it touched memory that it does not have. On Unix, a stack overflow looks like this.
    pub fn is_bad_access(self) -> bool {
        matches!(self, Self::Signal(_, "SIGSEGV" | "SIGBUS") | Self::ACCESS_VIOLATION)
    }
}

#[derive(Clone, Default)]
pub struct Execution {
    pub end: End,
    /// Whether the judge ended it. If so, it would have used more.
    pub is_stopped: bool,
    pub usage: Usage,
    /// The time by the clock, minus any time that the judge was suspended.
    pub clock: Duration,
    /// Each is all of the stream, or its start and its end if it was long.
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// The whole length of standard error.
    pub stderr_bytes: u64,
    /// The names and contents of the small files that it made, if they were asked for.
    pub files: Vec<(String, Vec<u8>)>,
}

impl Execution {
    /// The time that counts: CPU time, or the clock where the system reports none.
    pub fn time(&self) -> Duration {
        self.usage.cpu.unwrap_or(self.clock)
    }

    pub fn stdout_text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.stdout)
    }

    pub fn stderr_text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.stderr)
    }
}
