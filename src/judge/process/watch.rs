//! Watches a run, stops it if needed, and decides how it ended. This is the same on every system.

use super::capture::Capture;
use super::confinement::Reach;
use super::execution::{Crash, End, Execution, FILE_MIB, Limits, Streams};
use super::file_limit::WrittenFiles;
use super::system::{Process, System};
use std::fs::File;
use std::io::{self, ErrorKind};
use std::process::Command;
use std::sync::RwLock;
use std::time::{Duration, Instant};

/// How often the time and the memory are looked at.
const TICK: Duration = Duration::from_millis(10);
/// A longer gap between two looks means that the judge was suspended, and counts as this much.
const LONGEST_TICK: Duration = Duration::from_millis(100);
/// A pipe holds at least this much before its writer must wait.
const PIPE_BYTES: u64 = 4_096;

/// Says whether a run is no longer wanted.
pub type Cancel<'a> = &'a (dyn Fn() -> bool + Sync);
pub const NEVER: Cancel = &|| false;

/// Any number of threads may run programs through one runner.
///
/// While it exists, Ctrl-C and similar signals make [`Runner::run`] clean up and fail.
/// The signal has its usual effect when the runner is dropped.
pub struct Runner {
    system: System,
    /// Runs share this lock. A run that must be alone takes it for itself.
    machine: RwLock<()>,
}

/// A run in progress.
struct Watch {
    limits: Limits,
    execution: Execution,
    /// The time by the clock in which it neither ran nor waited for a core.
    asleep: Duration,
    /// Only if its files are limited.
    files: Option<WrittenFiles>,
}

impl Runner {
    pub fn new() -> io::Result<Self> {
        Ok(Self { system: System::new()?, machine: RwLock::default() })
    }

    pub fn is_interrupted(&self) -> bool {
        self.system.is_interrupted()
    }

    /// Runs `command`. Nothing that it started is left running.
    ///
    /// With a `reach`, it is confined.
    pub fn run(
        &self,
        command: Command,
        stdin: Option<File>,
        limits: Limits,
        reach: Option<&Reach>,
        cancel: Cancel,
    ) -> io::Result<Execution> {
        let _alone = limits.is_alone.then(|| self.machine.write());
        let _shared = (!limits.is_alone).then(|| self.machine.read());
        self.check_interruption()?;
        if cancel() {
            return Ok(Execution::default());
        }
        let files = limits.limits_files.then(|| WrittenFiles::start(command.get_current_dir()));
        let mut watch =
            Watch { limits, execution: Execution::default(), asleep: Duration::ZERO, files };

        let (capture, stdout, stderr) = Capture::start()?;
        let streams = Streams { stdin, stdout, stderr };
        let mut process = self.system.start(command, streams, limits, reach)?;
        let stopped = self.wait(&mut process, &capture, &mut watch, cancel);
        let finished = process.finish();
        let stopped = stopped?;
        let (own_end, last) = finished?;

        // Only a child that we could not kill can keep a stream open now.
        capture.closes_within(Duration::from_secs(2));
        watch.execution.usage = watch.execution.usage.most(last);
        let end = match (stopped, own_end) {
            (Some(End::Cancelled), _) => End::Cancelled,
            // Prefer "stack overflow" to "memory limit exceeded".
            (_, End::Crashed(Crash::STACK_OVERFLOW)) => own_end,
            _ => watch.exceeded_limit(&capture, limits.cpu).or(stopped).unwrap_or(own_end),
        };
        let mut execution = Execution { end, is_stopped: stopped.is_some(), ..watch.execution };
        // A run that the clock stopped reports the usual waiting time, without any grace.
        // So every run of a sleeping program reports the same time.
        if end == End::Asleep {
            execution.clock = limits.longest_sleep() - limits.grace;
        } else if stopped == Some(End::OverTime) && last.cpu.is_none() {
            execution.clock = limits.longest_cpu();
        }
        // Without a final figure, we do not know the peak, unless we saw it exceed the limit.
        if last.memory_bytes.is_none() && end != End::OverMemory {
            execution.usage.memory_bytes = None;
        }
        capture.move_into(&mut execution);
        Ok(execution)
    }

    /// Waits until the process ends, or gives the reason to stop it.
    fn wait(
        &self,
        process: &mut Process,
        capture: &Capture,
        watch: &mut Watch,
        cancel: Cancel,
    ) -> io::Result<Option<End>> {
        let limits = watch.limits;
        let mut last_look = Instant::now();
        let (mut printed, mut asleep_at_last_output) = (0, Duration::ZERO);
        loop {
            if capture.closes_within(TICK) {
                // A process that has closed both streams is nearly always about to end.
                std::thread::sleep(TICK / 100);
            }
            self.check_interruption()?;
            let tick = last_look.elapsed().min(LONGEST_TICK);
            if process.has_ended()? {
                watch.execution.clock += tick;
                return Ok(None);
            }
            if tick < TICK {
                continue;
            }
            last_look = Instant::now();
            let (usage, is_busy) = process.look();
            watch.execution.usage = watch.execution.usage.most(usage);
            watch.execution.clock += tick;
            if !is_busy {
                watch.asleep += tick;
            }
            if capture.bytes() > printed + PIPE_BYTES {
                (printed, asleep_at_last_output) = (capture.bytes(), watch.asleep);
            }
            let grace = if usage.cpu.is_none() { limits.grace } else { Duration::ZERO };
            if let Some(end) = watch.exceeded_limit(capture, limits.longest_cpu() + grace) {
                return Ok(Some(end));
            } else if watch.asleep > limits.longest_sleep() {
                // A program that keeps printing does not sleep. It waits for the judge to read.
                let is_printing = asleep_at_last_output > watch.asleep / 2;
                return Ok(Some(if is_printing { End::OverTime } else { End::Asleep }));
            } else if cancel() {
                return Ok(Some(End::Cancelled));
            }
        }
    }

    fn check_interruption(&self) -> io::Result<()> {
        if self.is_interrupted() { Err(ErrorKind::Interrupted.into()) } else { Ok(()) }
    }
}

impl Watch {
    fn exceeded_limit(&self, capture: &Capture, time: Duration) -> Option<End> {
        if self.limits.limits_output && capture.stdout_has_overflowed() {
            Some(End::OverOutput)
        } else if self.file_bytes(capture) >= FILE_MIB << 20 {
            Some(End::OverFiles)
        } else if self.execution.usage.memory_bytes > Some(self.limits.memory_bytes) {
            Some(End::OverMemory)
        } else if self.execution.time() > time {
            Some(End::OverTime)
        } else {
            None
        }
    }

    /// The growth of its folder, or the system's count of what it wrote anywhere if that is more.
    fn file_bytes(&self, capture: &Capture) -> u64 {
        let Some(files) = &self.files else { return 0 };
        let written = self.execution.usage.written_bytes.unwrap_or(0);
        let anywhere = written.saturating_sub(capture.bytes());
        anywhere.max(files.bytes())
    }
}
