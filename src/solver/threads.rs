//! How many threads to start, and starting them.
//!
//! Scoped threads, not a pool: the caller works too,
//! and a run of a millisecond cannot wait for a pool to start.

use super::settings::Settings;
use super::survey::Survey;
use crate::memory;
use std::thread;

/// Each thread has memory of its own, so this keeps the peak within its stated bound.
const MAX_THREADS: usize = 16;

/// The address space that glibc reserves for a thread, and some more to work in.
/// If a limit leaves less than this, starting a thread could end the process.
const THREAD_BYTES: usize = 192 << 20;

/// How many threads are worth using for these branches, including the caller.
pub fn worth(surveys: &[Survey], settings: &Settings) -> usize {
    let cells: u64 = surveys.iter().map(|survey| (survey.runs as u64).pow(2) / 2).sum();
    let wanted = (cells / settings.cells_per_thread).min(MAX_THREADS as u64) as usize;
    let allowed = match wanted {
        0 | 1 => return 1,
        MAX_THREADS => cores_within_the_quota,
        // This is a few milliseconds of work. A quota does not slow that, but reading it does.
        _ => core::count,
    };
    wanted.min(settings.threads.unwrap_or_else(allowed))
}

/// A container may have a quota of CPU time, which is less than all of its cores give.
fn cores_within_the_quota() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

/// Calls `work` for every state at once, for the first on this thread.
///
/// The system may refuse a thread, so `work` must take its tasks from a shared queue.
pub fn run<T: Send>(states: &mut [T], work: impl Fn(&mut T) + Sync) {
    let Some((own, others)) = states.split_first_mut() else { return };
    let work = &work;
    thread::scope(|scope| {
        for (started, state) in others.iter_mut().enumerate() {
            if cfg!(target_os = "linux") && memory::ensure((started + 1) * THREAD_BYTES).is_err() {
                break;
            }
            let busy = core::current();
            let _ = thread::Builder::new().spawn_scoped(scope, move || {
                core::leave(busy);
                work(state);
            });
            thread::yield_now();
        }
        work(own);
    });
}

#[cfg(target_os = "linux")]
mod core {
    use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};

    pub use rustix::thread::sched_getcpu as current;

    pub fn count() -> usize {
        sched_getaffinity(None).map_or(1, |allowed| allowed.count() as usize)
    }

    /// Linux may make a new thread wait behind its parent for milliseconds,
    /// even while another core is free.
    /// So the parent yields, and the new thread moves itself to another core.
    pub fn leave(busy: usize) {
        if busy < CpuSet::MAX_CPU
            && let Ok(allowed) = sched_getaffinity(None)
        {
            let mut others = allowed;
            others.unset(busy);
            let _ = sched_setaffinity(None, &others);
            let _ = sched_setaffinity(None, &allowed);
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod core {
    pub fn current() -> usize {
        0
    }

    pub fn count() -> usize {
        super::cores_within_the_quota()
    }

    pub fn leave(_busy: usize) {}
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn every_thread_works_and_may_use_all_the_callers_cores() {
        let cores = || rustix::thread::sched_getaffinity(None).ok();
        let mut seen = [None; 3];
        run(&mut seen, |seen| *seen = cores());
        assert!(cores().is_some() && seen == [cores(); 3]);
    }
}
