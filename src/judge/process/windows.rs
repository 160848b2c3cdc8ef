//! Processes on Windows: a job object for each run.
#![expect(unsafe_code, reason = "the standard library has none of these calls")]

use super::confinement::{Reach, confine};
use super::execution::{Crash, End, Limits, Usage};
use super::windows_job::Job;
use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};
use windows_sys::Win32::Foundation as status;
use windows_sys::Win32::Foundation::HANDLE;
use windows_sys::Win32::System::Console;
use windows_sys::Win32::System::Diagnostics::Debug as errors;
use windows_sys::Win32::System::{ProcessStatus, SystemInformation, Threading};

#[link(name = "ntdll")]
unsafe extern "system" {
    /// The documented `ResumeThread` needs a handle that stable Rust does not give out.
    fn NtResumeProcess(process: HANDLE) -> i32;
}

/// The most that a solution's stack can be allowed to grow. A 32-bit program could reserve no more.
pub fn largest_stack() -> u64 {
    1 << 30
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

/// Windows calls this on Ctrl-C and similar events. Returning 1 keeps the judge alive.
extern "system" fn note_interruption(event: u32) -> i32 {
    IS_INTERRUPTED.store(true, SeqCst);
    // When the console closes, Windows ends the judge as soon as this returns. So it waits here,
    // while the judge removes its folders and then ends itself.
    if !matches!(event, Console::CTRL_C_EVENT | Console::CTRL_BREAK_EVENT) {
        std::thread::sleep(Duration::from_secs(20));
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
        // SAFETY: the handler only sets a flag and sleeps.
        unsafe { Console::SetConsoleCtrlHandler(Some(note_interruption), 1) };
        Ok(Self { outer })
    }

    pub fn is_interrupted(&self) -> bool {
        IS_INTERRUPTED.load(SeqCst)
    }

    pub fn start(
        &self,
        mut command: Command,
        limits: Limits,
        reach: Option<&Reach>,
    ) -> io::Result<Process> {
        if let Some(reach) = reach {
            confine(&mut command, reach)?;
        }
        let job = Job::new()?;
        // In a group of its own, it leaves Ctrl-C to the judge.
        command.creation_flags(Threading::CREATE_SUSPENDED | Threading::CREATE_NEW_PROCESS_GROUP);
        // Wine fails to start about one process in some thousands, and says only this.
        let is_by_chance =
            |error: &io::Error| error.raw_os_error() == Some(status::ERROR_INTERNAL_ERROR as i32);
        let mut child = command
            .spawn()
            .or_else(|error| if is_by_chance(&error) { command.spawn() } else { Err(error) })?;
        let handle = child.as_raw_handle();
        // SAFETY: `child` keeps the handle open.
        let resume = |()| match unsafe { NtResumeProcess(handle) } {
            0.. => Ok(()),
            code => Err(io::Error::other(format!("it cannot be resumed ({code:#010X})"))),
        };
        if let Err(error) = job.take(handle).and_then(resume) {
            child.kill()?;
            return Err(error);
        }
        let image_bytes = limits.counts_reserved.then(|| image_size(&command).unwrap_or(0));
        Ok(Process { child, job, image_bytes, cpu: None, last_ran: Instant::now() })
    }
}

impl Drop for System {
    fn drop(&mut self) {
        if self.is_interrupted() {
            std::process::exit(status::STATUS_CONTROL_C_EXIT);
        }
        // SAFETY: this removes the handler that `new` added.
        unsafe { Console::SetConsoleCtrlHandler(Some(note_interruption), 0) };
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
    pub child: Child,
    job: Job,
    /// Only if reserved memory counts.
    image_bytes: Option<u64>,
    /// Its CPU time at the last look, and when that last grew.
    cpu: Option<Duration>,
    last_ran: Instant,
}

impl Process {
    pub fn has_ended(&mut self) -> io::Result<bool> {
        Ok(self.child.try_wait()?.is_some())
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
    pub fn finish(mut self) -> io::Result<(End, Usage)> {
        self.job.kill()?;
        let code = self.child.wait()?.code().unwrap_or(-1);
        Ok((end(code), self.usage()))
    }

    fn usage(&self) -> Usage {
        let committed = self.job.peak_committed_bytes();
        // Every process uses memory.
        // A system that reports none, as Wine does, reports no CPU time either.
        let cpu = (committed > 0).then(|| self.job.cpu());
        let peak = counters(self.child.as_raw_handle()).PeakWorkingSetSize as u64;
        let together = self.job.members().into_iter().filter_map(resident_bytes).sum();
        let reserved = self.image_bytes.map_or(0, |image| image.max(committed));
        let memory_bytes = peak.max(together).max(reserved);
        let memory_bytes = (memory_bytes > 0).then_some(memory_bytes);
        Usage { cpu, memory_bytes, written_bytes: Some(self.job.written_bytes()) }
    }
}

/// Windows reports a crash as an exit code.
fn end(code: i32) -> End {
    if code as u32 >> 24 == 0xC0 {
        End::Crashed(Crash::Exception(code as u32))
    } else {
        End::Exited(code)
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[ignore = "after it, any test that has a runner ends the whole process"]
    fn a_closing_console_is_kept_waiting_for_the_clean_up_and_ctrl_c_is_not() {
        let closing = std::thread::spawn(|| note_interruption(Console::CTRL_CLOSE_EVENT));
        while !IS_INTERRUPTED.load(SeqCst) {
            std::thread::yield_now();
        }
        std::thread::spawn(|| note_interruption(Console::CTRL_C_EVENT)).join().unwrap();
        assert!(!closing.is_finished());
    }
}
