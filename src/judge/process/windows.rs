//! Processes on Windows: a job object for each run.
#![expect(unsafe_code, reason = "the standard library has none of these calls")]

use super::confinement::Reach;
use super::execution::{Crash, End, Limits, Streams, Usage};
use super::windows_calls::check;
use super::windows_clean_up::clean_up_now;
use super::windows_job::Job;
use super::windows_start::Suspended;
use crate::judge::error::InheritedLimit;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};
use std::{io, thread};
use windows_sys::Win32::Foundation as status;
use windows_sys::Win32::Foundation::HANDLE;
use windows_sys::Win32::System::Console;
use windows_sys::Win32::System::Diagnostics::Debug as errors;
use windows_sys::Win32::System::{ProcessStatus, SystemInformation, Threading};

/// After the console is closed, Windows ends the judge within this time.
const TIME_TO_END: Duration = Duration::from_secs(5);
/// The judge's own threads get only this part of that time, as a large class is slow to remove.
const PATIENCE: Duration = Duration::from_millis(300);

/// The most that a solution's stack can be allowed to grow. A 32-bit program could reserve no more.
pub fn largest_stack() -> u64 {
    1 << 30
}

/// Windows has no `ulimit`.
pub fn inherited_limits() -> Vec<InheritedLimit> {
    Vec::new()
}

/// Windows refuses a request for memory, and ends no process.
pub fn kills_for_memory() -> u64 {
    0
}

/// The memory that new processes can have.
pub fn available_memory() -> Option<u64> {
    let mut memory = SystemInformation::MEMORYSTATUSEX::default();
    memory.dwLength = size_of_val(&memory) as u32;
    // SAFETY: the pointer is to a live structure that states its own size.
    let is_known = unsafe { SystemInformation::GlobalMemoryStatusEx(&mut memory) } != 0;
    is_known.then_some(memory.ullAvailPhys)
}

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Windows calls this in a new thread, on Ctrl-C and similar events. Returning 1 keeps the judge alive.
///
/// Usually the judge stops its runs, cleans up and ends itself while this thread sleeps.
extern "system" fn handle_interruption(event: u32) -> i32 {
    IS_INTERRUPTED.store(true, SeqCst);
    thread::sleep(PATIENCE);
    clean_up_now();
    // When the console closes, Windows ends the judge as soon as this returns.
    // The judge may still be writing a class's results.
    if !matches!(event, Console::CTRL_C_EVENT | Console::CTRL_BREAK_EVENT) {
        thread::sleep(TIME_TO_END - PATIENCE);
    }
    1
}

pub struct System {
    /// A job for the judge itself. A new child is in this job until it gets its own.
    outer: Job,
}

impl System {
    pub fn new() -> io::Result<Self> {
        // SAFETY: no pointers are involved. Children inherit the mode, and so open no dialog.
        unsafe {
            errors::SetErrorMode(errors::SEM_FAILCRITICALERRORS | errors::SEM_NOGPFAULTERRORBOX)
        };
        let outer = Job::new()?;
        // SAFETY: no pointers are involved.
        let _ = outer.take(unsafe { Threading::GetCurrentProcess() });
        // SAFETY: the handler is safe code, and it lasts as long as the process.
        unsafe { Console::SetConsoleCtrlHandler(Some(handle_interruption), 1) };
        Ok(Self { outer })
    }

    pub fn is_interrupted(&self) -> bool {
        IS_INTERRUPTED.load(SeqCst)
    }

    pub fn start(
        &self,
        command: Command,
        streams: Streams,
        limits: Limits,
        reach: Option<&Reach>,
    ) -> io::Result<Process> {
        let job = Job::new()?;
        let container = reach.map(|reach| reach.container.prepare(&command)).transpose()?;
        if container.is_some() {
            job.allow_one_process()?;
        }
        let suspended = Suspended::start(&command, streams, container.as_ref())?;
        let taken = job.take(suspended.process.as_raw_handle());
        if let Err(error) = taken.and_then(|()| suspended.resume()) {
            suspended.kill();
            return Err(error);
        }
        let image_bytes = limits.counts_reserved.then(|| image_size(&command).unwrap_or(0));
        let handle = suspended.process;
        Ok(Process { handle, job, image_bytes, cpu: None, last_ran: Instant::now() })
    }
}

impl Drop for System {
    fn drop(&mut self) {
        if self.is_interrupted() {
            std::process::exit(status::STATUS_CONTROL_C_EXIT);
        }
        // SAFETY: this removes the handler that `new` added.
        unsafe { Console::SetConsoleCtrlHandler(Some(handle_interruption), 0) };
        // The judge goes on, and a browser that it opens must outlive it.
        let _ = self.outer.set_flags(0);
    }
}

/// The memory that a program's code and global arrays reserve, from its file's header.
fn image_size(command: &Command) -> Option<u64> {
    let file = std::fs::read(command.get_program()).ok()?;
    let number = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?));
    let header = number(0x3C)? as usize;
    number(header + 0x50).map(u64::from)
}

pub struct Process {
    handle: OwnedHandle,
    job: Job,
    /// Only if reserved memory counts.
    image_bytes: Option<u64>,
    /// Its CPU time at the last look, and when that last grew.
    cpu: Option<Duration>,
    last_ran: Instant,
}

impl Process {
    pub fn has_ended(&mut self) -> io::Result<bool> {
        self.ends_within(0)
    }

    fn ends_within(&self, milliseconds: u32) -> io::Result<bool> {
        // SAFETY: the handle is open.
        match unsafe { Threading::WaitForSingleObject(self.handle.as_raw_handle(), milliseconds) } {
            status::WAIT_FAILED => Err(io::Error::last_os_error()),
            result => Ok(result == status::WAIT_OBJECT_0),
        }
    }

    /// What it has used so far, and whether it is busy.
    /// Windows does not say, so it counts as busy for a while after its CPU time grew.
    pub fn look(&mut self) -> (Usage, bool) {
        let usage = self.usage();
        if usage.cpu > self.cpu {
            self.cpu = usage.cpu;
            self.last_ran = Instant::now();
        }
        (usage, self.last_ran.elapsed() < Duration::from_millis(250))
    }

    /// Kills it and all that it started.
    pub fn finish(self) -> io::Result<(End, Usage)> {
        self.job.kill()?;
        self.ends_within(Threading::INFINITE)?;
        let mut code = 0;
        // SAFETY: the handle is open, and the pointer is to a live local.
        check(unsafe { Threading::GetExitCodeProcess(self.handle.as_raw_handle(), &mut code) })?;
        Ok((end(code), self.usage()))
    }

    fn usage(&self) -> Usage {
        let committed = self.job.peak_committed_bytes();
        // Every process uses memory.
        // A system that reports none, as Wine does, reports no CPU time either.
        let cpu = (committed > 0).then(|| self.job.cpu());
        let peak = counters(self.handle.as_raw_handle()).PeakWorkingSetSize as u64;
        let together = self.job.members().into_iter().filter_map(resident_bytes).sum();
        let reserved = self.image_bytes.map_or(0, |image| image.max(committed));
        let memory_bytes = peak.max(together).max(reserved);
        let memory_bytes = (memory_bytes > 0).then_some(memory_bytes);
        Usage { cpu, memory_bytes, written_bytes: Some(self.job.written_bytes()) }
    }
}

/// Windows reports a crash as an exit code.
fn end(code: u32) -> End {
    if code >> 24 == 0xC0 { End::Crashed(Crash::Exception(code)) } else { End::Exited(code as i32) }
}

/// All zeros if the system gives none.
fn counters(process: HANDLE) -> ProcessStatus::PROCESS_MEMORY_COUNTERS {
    let mut counters = ProcessStatus::PROCESS_MEMORY_COUNTERS::default();
    let size = size_of_val(&counters) as u32;
    // SAFETY: the pointer is to a live structure of that size.
    unsafe { ProcessStatus::K32GetProcessMemoryInfo(process, &mut counters, size) };
    counters
}

fn resident_bytes(id: u32) -> Option<u64> {
    let access = Threading::PROCESS_QUERY_INFORMATION | Threading::PROCESS_VM_READ;
    // SAFETY: the call gives a new handle, or null.
    let process = unsafe { HandleOrNull::from_raw_handle(Threading::OpenProcess(access, 0, id)) };
    let process = OwnedHandle::try_from(process).ok()?;
    Some(counters(process.as_raw_handle()).WorkingSetSize as u64)
}
