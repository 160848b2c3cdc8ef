//! Processes on Unix: a process group and resource limits for each run.
#![expect(
    unsafe_code,
    reason = "no crate has a safe pre_exec, wait4, mallopt or way to read a handler"
)]

use super::confinement::{Reach, confine};
use super::execution::{Crash, End, FILE_MIB, Limits, Streams, Usage};
use super::this_unix::{self, ProcessList};
use crate::judge::error::{self, InheritedLimit};
use rustix::process::{self as os, Pid, Resource, Rlimit, Signal, WaitId, WaitIdOptions};
use signal_hook::consts::{SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGXFSZ};
use signal_hook::iterator::Signals;
use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock};
use std::time::Duration;

pub use this_unix::{available_memory, kills_for_memory};

/// glibc gives every new thread a stack as large as the limit, and fails if that is too large.
/// With no limit, it gives them a small stack. So above this size, we set no limit.
const LARGEST_STACK_LIMIT: u64 = 256 << 20;

/// The most that a solution's stack can be allowed to grow.
pub fn largest_stack() -> u64 {
    os::getrlimit(Resource::Stack).maximum.map_or(u64::MAX, |hard| hard.min(1 << 30))
}

/// The limits on the judge that stay on every process that it starts.
pub fn inherited_limits() -> Vec<InheritedLimit> {
    // macOS never allows a stack of 64 MiB. The user could not remove that limit.
    let is_the_users = |bytes: &u64| !cfg!(target_vendor = "apple") || *bytes < 63 << 20;
    let limits = [
        (error::Resource::AddressSpace, os::getrlimit(Resource::As).current),
        (error::Resource::Data, os::getrlimit(Resource::Data).current),
        (error::Resource::FileSize, os::getrlimit(Resource::Fsize).current),
        // `set_limits` raises these two as far as it may.
        (error::Resource::Stack, os::getrlimit(Resource::Stack).maximum.filter(is_the_users)),
        (error::Resource::CpuSeconds, os::getrlimit(Resource::Cpu).maximum),
    ];
    let if_set =
        |(resource, size): (_, Option<u64>)| Some(InheritedLimit { resource, size: size? });
    limits.into_iter().filter_map(if_set).collect()
}

/// The signals that ask the judge to end. Under `nohup`, a hang-up stays ignored.
fn ending_signals() -> Vec<i32> {
    // SAFETY: no handler of ours is installed yet, and the old setting is only compared.
    let is_under_nohup = unsafe { libc::signal(SIGHUP, libc::SIG_IGN) } == libc::SIG_IGN;
    [SIGINT, SIGQUIT, SIGTERM].into_iter().chain((!is_under_nohup).then_some(SIGHUP)).collect()
}

/// glibc reserves 64 MiB for each thread's heap. Under `ulimit -v`, the judge could not go on.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn share_one_heap_if_memory_is_limited() {
    if os::getrlimit(Resource::As).current.is_some() {
        // SAFETY: no pointers are involved, and the judge has no other thread yet.
        unsafe { libc::mallopt(libc::M_ARENA_MAX, 1) };
    }
}

pub struct System {
    running: Arc<Running>,
    processes: ProcessList,
    /// The signal that asked the judge to end, or 0.
    caught: Arc<AtomicUsize>,
    /// Once this is set, those signals end the judge at once, as they end any program.
    is_dropped: Arc<AtomicBool>,
}

#[derive(Default)]
struct Running {
    /// The first process of each run in progress. Its id is also that of the run's process group.
    first_processes: Mutex<Vec<Pid>>,
    /// Runs that are starting share this lock, until they are in the list.
    starting: RwLock<()>,
}

impl Running {
    fn list(&self) -> MutexGuard<'_, Vec<Pid>> {
        self.first_processes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The terminal sends Ctrl-Z to the judge's process group alone, so it is passed on.
    fn suspend_with_the_judge(&self) {
        let _none_is_starting = self.starting.write();
        let running = self.list();
        let tell_all = |signal| {
            for &group in running.iter() {
                let _ = os::kill_process_group(group, signal);
            }
        };
        tell_all(Signal::STOP);
        // This returns when the judge is continued.
        let _ = signal_hook::low_level::emulate_default_handler(SIGTSTP);
        tell_all(Signal::CONT);
    }
}

impl System {
    pub fn new() -> io::Result<Self> {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        share_one_heap_if_memory_is_limited();
        let caught = Arc::new(AtomicUsize::new(0));
        let is_dropped = Arc::new(AtomicBool::new(false));
        for signal in ending_signals() {
            signal_hook::flag::register_conditional_default(signal, Arc::clone(&is_dropped))?;
            signal_hook::flag::register_usize(signal, Arc::clone(&caught), signal as usize)?;
        }
        // If SIGCHLD was inherited as ignored, children would vanish with their exit status.
        // Any handler undoes that.
        signal_hook::flag::register(SIGCHLD, Arc::default())?;
        let running = Arc::new(Running::default());
        let shared = Arc::clone(&running);
        let mut suspensions = Signals::new([SIGTSTP])?;
        std::thread::Builder::new()
            .spawn(move || suspensions.forever().for_each(|_| shared.suspend_with_the_judge()))?;
        Ok(Self { running, processes: ProcessList::new(), caught, is_dropped })
    }

    pub fn is_interrupted(&self) -> bool {
        self.caught.load(SeqCst) != 0
    }

    pub fn start(
        &self,
        mut command: Command,
        streams: Streams,
        limits: Limits,
        reach: Option<&Reach>,
    ) -> io::Result<Process<'_>> {
        command.stdin(streams.stdin.map_or(Stdio::null(), Stdio::from));
        command.stdout(streams.stdout).stderr(streams.stderr);
        // SAFETY: `set_limits` makes only system calls that are safe between fork and exec.
        unsafe { command.process_group(0).pre_exec(move || set_limits(limits)) };
        // This comes last, because a confined process could not make all of those calls.
        if let Some(reach) = reach {
            confine(&mut command, reach)?;
        }
        // The lock keeps another run from taking the new process for a stray.
        let _starting = self.running.starting.read();
        let pid = Pid::from_child(&command.spawn()?);
        self.running.list().push(pid);
        let can_start_others = reach.is_none_or(Reach::can_start_processes);
        Ok(Process { pid, system: self, limits, can_start_others })
    }

    fn kill_strays(&self) {
        let _none_is_starting = self.running.starting.write();
        let running = self.running.list();
        while let strays @ [_, ..] = self.processes.strays(&running).as_slice() {
            let is_killed = |&&stray: &&Pid| os::kill_process(stray, Signal::KILL).is_ok();
            let killed: Vec<_> = strays.iter().filter(is_killed).collect();
            if killed.is_empty() {
                break;
            }
            for &stray in killed {
                let _ = reap(stray);
            }
        }
    }
}

impl Drop for System {
    fn drop(&mut self) {
        self.is_dropped.store(true, SeqCst);
        if let signal @ 1.. = self.caught.load(SeqCst) {
            let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
        }
    }
}

/// Runs in the child. Memory is watched, but not limited.
/// A limit on address space would turn "memory limit exceeded" into a crash.
/// It would also stop runtimes that reserve far more than they use.
fn set_limits(limits: Limits) -> io::Result<()> {
    let set = |resource, current| {
        let maximum = os::getrlimit(resource).maximum;
        let current = [current, maximum].into_iter().flatten().min();
        os::setrlimit(resource, Rlimit { current, maximum })
    };
    set(Resource::Core, Some(0))?;
    if limits.limits_files {
        set(Resource::Fsize, Some(FILE_MIB << 20))?;
    }
    // The watcher stops a run before this. It is for children that outlive a killed judge.
    set(Resource::Cpu, Some(limits.longest_cpu().as_secs() + 2))?;
    match limits.stack_bytes.map(|bytes| bytes.min(largest_stack())) {
        Some(bytes) if bytes > LARGEST_STACK_LIMIT && largest_stack() == u64::MAX => {
            set(Resource::Stack, None)?
        }
        Some(bytes) => set(Resource::Stack, Some(bytes))?,
        None => {}
    }
    // macOS maps gigabytes into every process, so this limit would stop them all.
    if limits.counts_reserved && cfg!(target_os = "linux") {
        set(Resource::As, Some(limits.memory_bytes))?;
    }
    this_unix::stay_with_the_judge();
    Ok(())
}

pub struct Process<'a> {
    pid: Pid,
    system: &'a System,
    limits: Limits,
    can_start_others: bool,
}

impl Process<'_> {
    /// This does not remove the process.
    /// So its id cannot go to another one before `finish` kills it.
    pub fn has_ended(&mut self) -> io::Result<bool> {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        Ok(os::waitid(WaitId::Pid(self.pid), options)?.is_some())
    }

    /// What it has used so far, and whether it is running or waiting for a core.
    pub fn look(&mut self) -> (Usage, bool) {
        self.system.processes.look(self.pid, self.limits)
    }

    /// Kills it and all that it started.
    pub fn finish(self) -> io::Result<(End, Usage)> {
        let _ = os::kill_process_group(self.pid, Signal::KILL);
        let _ = os::kill_process(self.pid, Signal::KILL);
        let reaped = reap(self.pid);
        self.system.running.list().retain(|&pid| pid != self.pid);
        if self.can_start_others {
            self.system.kill_strays();
        }
        let (status, mut usage) = reaped?;
        // A child starts as a copy of the judge.
        // So a peak below the judge's own peak proves nothing.
        if usage.memory_bytes > Some(self.limits.memory_bytes)
            && usage.memory_bytes <= this_unix::own_peak()
        {
            usage.memory_bytes = Some(self.limits.memory_bytes);
        }
        Ok((end(status), usage))
    }
}

fn end(status: ExitStatus) -> End {
    let Some(signal) = status.signal() else { return End::Exited(status.code().unwrap_or(-1)) };
    if signal == SIGXFSZ {
        return End::OverFiles;
    }
    End::Crashed(Crash::Signal(signal, signal_hook::low_level::signal_name(signal).unwrap_or("?")))
}

/// A child's status and usage, with that of the children it waited for.
fn reap(pid: Pid) -> io::Result<(ExitStatus, Usage)> {
    let mut status = 0;
    // SAFETY: zeros are a valid rusage.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live locals.
    if unsafe { libc::wait4(pid.as_raw_pid(), &mut status, 0, &mut usage) } < 0 {
        return Err(io::Error::last_os_error());
    }
    let time = |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1_000);
    let cpu = time(usage.ru_utime) + time(usage.ru_stime);
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1 << 10 };
    let memory_bytes = usage.ru_maxrss as u64 * unit;
    let usage = Usage { cpu: Some(cpu), memory_bytes: Some(memory_bytes), written_bytes: None };
    Ok((ExitStatus::from_raw(status), usage))
}
