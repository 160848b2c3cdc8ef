//! Watches a run, stops it if it must, and decides how it ended, alike on every system.

use super::capture::Capture;
use super::execution::{CrashKind, End, Execution, Limits, Usage};
use super::system::{Process, System};
use std::io::{self, ErrorKind};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// How often the time and the memory are looked at.
const TICK: Duration = Duration::from_millis(10);
/// A longer gap between two looks means that the judge was suspended, and counts as this much.
const LONGEST_TICK: Duration = Duration::from_millis(100);

/// Any number of threads may run programs through one runner.
///
/// While it exists, Ctrl-C and its like make [`Runner::run`] clean up and fail. The signal then
/// takes its usual effect when the runner is dropped.
pub struct Runner {
    system: System,
}

/// What has been seen of a run so far.
#[derive(Default)]
struct Seen {
    usage: Usage,
    clock: Duration,
    /// The part of `clock` in which it neither ran nor waited for a core.
    asleep: Duration,
}

impl Runner {
    pub fn new() -> io::Result<Self> {
        Ok(Self { system: System::new()? })
    }

    /// Runs `command`, whose standard input is set. Nothing that it started is left running.
    pub fn run(&self, mut command: Command, limits: Limits) -> io::Result<Execution> {
        self.check_interruption()?;
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut process = self.system.start(command, limits)?;
        let mut seen = Seen::default();
        let watched = Capture::start(&mut process.child).and_then(|capture| {
            let stopped = self.watch(&mut process, &capture, limits, &mut seen)?;
            Ok((capture, stopped))
        });
        let finished = process.finish();
        let (capture, stopped) = watched?;
        let (own_end, last) = finished?;

        // Only a child that has escaped the system's reach can keep a stream open now.
        capture.closes_within(Duration::from_secs(2));
        seen.usage = seen.usage.most(last);
        let end = if capture.stdout_has_overflowed() {
            End::OverOutput
        } else if matches!(own_end, End::Crashed(CrashKind::StackOverflow, _)) {
            // A stack as large as the memory limit passes that too, which says less.
            own_end
        } else if seen.is_over_memory(limits) {
            End::OverMemory
        } else if seen.time() > limits.cpu {
            End::OverTime
        } else {
            stopped.unwrap_or(own_end)
        };
        // With no final figure, a look at the memory proves a limit passed, but is not the peak.
        if last.memory_bytes.is_none() && end != End::OverMemory {
            seen.usage.memory_bytes = None;
        }
        let [stdout, stderr] = capture.into_bytes();
        Ok(Execution { end, usage: seen.usage, clock: seen.clock, stdout, stderr })
    }

    /// Waits until the process ends, or gives the reason to stop it.
    fn watch(
        &self,
        process: &mut Process,
        capture: &Capture,
        limits: Limits,
        seen: &mut Seen,
    ) -> io::Result<Option<End>> {
        let mut last_look = Instant::now();
        loop {
            if capture.closes_within(TICK) {
                // A process that has closed both streams is nearly always about to end.
                std::thread::sleep(TICK / 100);
            }
            self.check_interruption()?;
            let tick = last_look.elapsed().min(LONGEST_TICK);
            if process.has_ended()? {
                seen.clock += tick;
                return Ok(None);
            }
            if tick < TICK {
                continue;
            }
            last_look = Instant::now();
            let (usage, is_busy) = process.look();
            seen.usage = seen.usage.most(usage);
            seen.clock += tick;
            if !is_busy {
                seen.asleep += tick;
            }
            if capture.stdout_has_overflowed() {
                return Ok(Some(End::OverOutput));
            }
            if let Some(end) = seen.reason_to_stop(limits) {
                return Ok(Some(end));
            }
        }
    }

    fn check_interruption(&self) -> io::Result<()> {
        if self.system.is_interrupted() { Err(ErrorKind::Interrupted.into()) } else { Ok(()) }
    }
}

impl Seen {
    fn time(&self) -> Duration {
        self.usage.cpu.unwrap_or(self.clock)
    }

    fn is_over_memory(&self, limits: Limits) -> bool {
        self.usage.memory_bytes.is_some_and(|bytes| bytes > limits.memory_bytes)
    }

    fn reason_to_stop(&self, limits: Limits) -> Option<End> {
        if self.is_over_memory(limits) {
            Some(End::OverMemory)
        } else if self.time() > limits.longest_cpu() {
            Some(End::OverTime)
        } else if self.asleep > limits.longest_sleep() {
            Some(End::Asleep)
        } else if limits.deadline.is_some_and(|deadline| Instant::now() > deadline) {
            Some(End::Abandoned)
        } else {
            None
        }
    }
}
