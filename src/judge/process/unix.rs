//! The runner on Unix: resource limits, a process group, and one loop that watches both pipes.
#![expect(unsafe_code, reason = "std has no resource limits, poll or wait4")]

use super::family::Family;
use super::{End, Limits, Run};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

/// What is kept of each stream. More than this on standard output ends the run.
const KEPT_BYTES: usize = 1 << 20;
/// How often the clock and the memory are looked at.
const TICK: Duration = Duration::from_millis(10);

/// While it exists, Ctrl-C and its like make [`Runner::run`] clean up and fail. The signal then
/// takes its usual effect when the runner is dropped.
pub struct Runner {
    caught: Arc<AtomicUsize>,
    family: Family,
}

impl Runner {
    pub fn new() -> io::Result<Self> {
        let caught = Arc::new(AtomicUsize::new(0));
        // SAFETY: no handler of ours is installed, and the old setting is only compared.
        let is_under_nohup = unsafe { libc::signal(SIGHUP, libc::SIG_IGN) } == libc::SIG_IGN;
        for signal in
            [SIGINT, SIGQUIT, SIGTERM].into_iter().chain((!is_under_nohup).then_some(SIGHUP))
        {
            signal_hook::flag::register_usize(signal, Arc::clone(&caught), signal as usize)?;
        }
        // Processes whose parent ends become our children, so that none is lost from sight.
        #[cfg(target_os = "linux")]
        rustix::process::set_child_subreaper(Some(rustix::process::getpid()))?;
        Ok(Self { caught, family: Family::new() })
    }

    /// Runs `command`, whose standard input is set. Nothing that it started is left running.
    pub fn run(&self, mut command: Command, limits: Limits) -> io::Result<Run> {
        command.stdout(Stdio::piped()).stderr(Stdio::piped()).process_group(0);
        // SAFETY: `confine` makes only system calls that are safe between fork and exec.
        let mut child = unsafe { command.pre_exec(move || confine(limits)) }.spawn()?;
        let pid = child.id() as i32;
        let mut streams = [Stream::new(child.stdout.take()), Stream::new(child.stderr.take())];

        let watched = self.watch(pid, &mut streams, limits);
        kill(-pid);
        kill(pid);
        let (status, cpu, peak) = reap(pid);
        while let strays @ [_, ..] = self.family.members().as_slice() {
            strays.iter().for_each(|&stray| kill(stray));
            reap(strays[0]);
        }
        let (stopped, seen_bytes) = watched?;
        let deadline = Instant::now() + 10 * TICK;
        while read_ready(&mut streams, Duration::ZERO)? && Instant::now() < deadline {}

        let [stdout, stderr] = streams;
        let memory_bytes = peak.max(seen_bytes);
        let end = match (stopped, status.signal()) {
            _ if stdout.has_overflowed => End::OverOutput,
            _ if memory_bytes > limits.memory_bytes => End::OverMemory,
            _ if cpu > limits.cpu => End::OverCpu,
            (Some(end), _) => end,
            (None, Some(libc::SIGXCPU)) => End::OverCpu,
            (None, Some(signal)) => End::Killed(signal),
            (None, None) => End::Exited(status.code().unwrap_or(-1)),
        };
        Ok(Run { end, cpu, memory_bytes, stdout: stdout.bytes, stderr: stderr.bytes })
    }

    /// Waits until the process ends or must be stopped. Gives the reason to stop it, if any, and
    /// the most memory seen.
    fn watch(
        &self,
        pid: i32,
        streams: &mut [Stream; 2],
        limits: Limits,
    ) -> io::Result<(Option<End>, u64)> {
        let start = Instant::now();
        let (mut next_look, mut memory_bytes) = (TICK, 0);
        loop {
            read_ready(streams, TICK)?;
            if self.caught.load(SeqCst) != 0 {
                return Err(io::Error::new(ErrorKind::Interrupted, "interrupted"));
            }
            if start.elapsed() >= next_look {
                memory_bytes = self.family.resident_bytes().max(memory_bytes);
                next_look = start.elapsed() + TICK;
            }
            let stop = if has_ended(pid)? {
                None
            } else if streams[0].has_overflowed {
                Some(End::OverOutput)
            } else if memory_bytes > limits.memory_bytes {
                Some(End::OverMemory)
            } else if start.elapsed() > limits.wall {
                Some(End::OverWall)
            } else {
                continue;
            };
            return Ok((stop, memory_bytes));
        }
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        if let signal @ 1.. = self.caught.load(SeqCst) {
            let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
        }
    }
}

/// In the child. Memory is watched, not capped: a cap on address space would turn a verdict into
/// a crash, and stop runtimes that reserve far more than they use.
fn confine(limits: Limits) -> io::Result<()> {
    let seconds = limits.cpu.as_secs_f64().ceil() as u64;
    for (resource, soft, hard) in [
        (libc::RLIMIT_CPU, seconds, seconds + 1),
        (libc::RLIMIT_STACK, limits.memory_bytes, u64::MAX),
        (libc::RLIMIT_CORE, 0, 0),
    ] {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: both calls get a pointer to a live rlimit.
        let failed = unsafe {
            libc::getrlimit(resource, &mut limit) != 0 || {
                limit.rlim_max = limit.rlim_max.min(hard as libc::rlim_t);
                limit.rlim_cur = limit.rlim_max.min(soft as libc::rlim_t);
                libc::setrlimit(resource, &limit) != 0
            }
        };
        if failed {
            return Err(io::Error::last_os_error());
        }
    }
    #[cfg(target_os = "linux")]
    rustix::process::set_parent_process_death_signal(Some(rustix::process::Signal::KILL))?;
    Ok(())
}

/// It is not reaped yet, so its number cannot pass to another process before `kill` is done.
fn has_ended(pid: i32) -> io::Result<bool> {
    use rustix::process::{Pid, WaitId, WaitIdOptions as Options, waitid};
    let pid = Pid::from_raw(pid).ok_or(ErrorKind::InvalidInput)?;
    Ok(waitid(WaitId::Pid(pid), Options::EXITED | Options::NOHANG | Options::NOWAIT)?.is_some())
}

/// A negative number names a process group.
fn kill(pid: i32) {
    // SAFETY: no pointers are involved.
    unsafe { libc::kill(pid, libc::SIGKILL) };
}

/// A child's status, CPU time and peak memory in bytes, with those of the children it waited for.
fn reap(pid: i32) -> (ExitStatus, Duration, u64) {
    let mut status = 0;
    // SAFETY: zeros are a valid rusage, and both pointers are to live locals.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::wait4(pid, &mut status, 0, &mut usage);
        usage
    };
    let time = |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1_000);
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1 << 10 };
    let cpu = time(usage.ru_utime) + time(usage.ru_stime);
    (ExitStatus::from_raw(status), cpu, usage.ru_maxrss as u64 * unit)
}

struct Stream {
    /// `None` after its end.
    pipe: Option<File>,
    bytes: Vec<u8>,
    has_overflowed: bool,
}

impl Stream {
    fn new(pipe: Option<impl Into<OwnedFd>>) -> Self {
        Self { pipe: pipe.map(|pipe| pipe.into().into()), bytes: Vec::new(), has_overflowed: false }
    }

    fn read(&mut self) -> io::Result<()> {
        let mut buffer = [0; 1 << 16];
        match self.pipe.as_mut().map_or(Ok(0), |pipe| pipe.read(&mut buffer))? {
            0 => self.pipe = None,
            length => self.bytes.extend(&buffer[..length]),
        }
        if self.bytes.len() > KEPT_BYTES {
            self.bytes.drain(KEPT_BYTES / 8..self.bytes.len() - KEPT_BYTES / 8);
            self.has_overflowed = true;
        }
        Ok(())
    }
}

/// Reads once from each stream that has something within `timeout`, and says whether any had.
fn read_ready(streams: &mut [Stream; 2], timeout: Duration) -> io::Result<bool> {
    if streams.iter().all(|stream| stream.pipe.is_none()) {
        // A process that has closed both is nearly always about to end.
        std::thread::sleep(timeout / 50);
        return Ok(false);
    }
    let mut polled = streams.each_ref().map(|stream| libc::pollfd {
        fd: stream.pipe.as_ref().map_or(-1, File::as_raw_fd),
        events: libc::POLLIN,
        revents: 0,
    });
    // SAFETY: the pointer is to two live entries. A failure leaves them marked as not ready.
    let ready = unsafe { libc::poll(polled.as_mut_ptr(), 2, timeout.as_millis() as i32) };
    for (stream, _) in streams.iter_mut().zip(polled).filter(|(_, polled)| polled.revents != 0) {
        stream.read()?;
    }
    Ok(ready > 0)
}
