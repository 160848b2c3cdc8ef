//! Finds and measures a run's processes through Linux's `/proc`.
//!
//! A process whose parent ends is adopted by the first process of its run. When that ends too,
//! the judge adopts it. So a run is always one tree, and any other child of the judge is a stray.

use super::execution::{Limits, Usage};
use rustix::process::{self as os, Pid, Signal};
use std::collections::HashSet;
use std::fs;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// The memory that new processes can have, within a container's limit if there is one.
pub fn available_memory() -> Option<u64> {
    let container = |path| fs::read_to_string(path).ok()?.trim().parse().ok();
    let limits = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"];
    limits.into_iter().filter_map(container).chain(bytes("/proc/meminfo", "MemAvailable:")).min()
}

/// How many processes the system has ended so far, because it or a container had no more memory.
pub fn kills_for_memory() -> u64 {
    let counts = fs::read_to_string("/proc/vmstat").unwrap_or_default();
    counts.lines().find_map(|line| line.strip_prefix("oom_kill ")?.parse().ok()).unwrap_or(0)
}

/// The most memory that the judge itself has held.
pub fn own_peak() -> Option<u64> {
    bytes("/proc/self/status", "VmHWM:")
}

/// Runs in the first process of a run: it adopts the run's orphans, and dies with the judge.
pub fn stay_with_the_judge() {
    adopt_orphans();
    let _ = os::set_parent_process_death_signal(Some(Signal::KILL));
}

fn adopt_orphans() {
    // Some emulators refuse this. The process group still reaches most children then.
    let _ = os::set_child_subreaper(Some(os::getpid()));
}

pub struct ProcessList {
    /// Processes from before the first run, such as a shell's `>(tee log)`. They are never read.
    older: Mutex<HashSet<Pid>>,
}

impl ProcessList {
    pub fn new() -> Self {
        adopt_orphans();
        Self { older: Mutex::new(ids_in("/proc")) }
    }

    /// What the tree below `first` has used, and whether any of it is running or ready to.
    pub fn look(&self, first: Pid, limits: Limits) -> (Usage, bool) {
        let newer = self.newer();
        let mut tree: Vec<_> = Status::of(first).into_iter().collect();
        let mut next = 0;
        while let Some(parent) = tree.get(next).map(|status| status.pid) {
            tree.extend(newer.iter().filter(|status| status.parent == Some(parent)));
            next += 1;
        }
        let ticks: u64 = tree.iter().map(|status| status.cpu_ticks).sum();
        let cpu = Duration::from_millis(ticks * 1_000 / rustix::param::clock_ticks_per_second());
        let usage = Usage {
            cpu: Some(cpu),
            memory_bytes: Some(memory(&tree, limits)),
            written_bytes: None,
        };
        (usage, tree.iter().any(Status::is_busy))
    }

    /// The judge's children that belong to none of the `running` runs.
    pub fn strays(&self, running: &[Pid]) -> Vec<Pid> {
        let children =
            self.newer().into_iter().filter(|status| status.parent == Some(os::getpid()));
        children.map(|status| status.pid).filter(|pid| !running.contains(pid)).collect()
    }

    /// Not every kernel lists a process's children, so all new processes are asked for a parent.
    fn newer(&self) -> Vec<Status> {
        let all = ids_in("/proc");
        let mut older = self.older.lock().unwrap_or_else(PoisonError::into_inner);
        // The id of one that has ended may be given out again.
        older.retain(|pid| all.contains(pid));
        all.difference(&older).filter_map(|&pid| Status::of(pid)).collect()
    }
}

/// The resident memory of a tree of processes, with a page that they share counted once.
fn memory(tree: &[Status], limits: Limits) -> u64 {
    let own = |status: &Status| bytes(&format!("/proc/{}/status", status.pid), "VmRSS:");
    let share = |status: &Status| bytes(&format!("/proc/{}/smaps_rollup", status.pid), "Pss:");
    let largest = tree.iter().filter_map(own).max().unwrap_or(0);
    if tree.len() <= 1 || limits.counts_one_process {
        return largest;
    }
    // If a process ends while we add, its share moves to another process and is counted twice.
    // So we add twice, and take the smaller sum.
    let sum = || tree.iter().filter(|status| !status.is_vfork_child()).filter_map(share).sum();
    largest.max(u64::min(sum(), sum()))
}

/// The fields of `/proc/PID/stat` that matter here.
#[derive(Clone, Copy)]
struct Status {
    pid: Pid,
    parent: Option<Pid>,
    /// Its own, and those of the children that it has waited for.
    cpu_ticks: u64,
}

impl Status {
    fn of(pid: Pid) -> Option<Self> {
        let fields = stat_fields(&format!("/proc/{pid}"))?;
        let parent = Pid::from_raw(fields.get(1)?.parse().ok()?);
        let cpu_ticks = fields.get(11..15)?.iter().filter_map(|ticks| ticks.parse::<u64>().ok());
        Some(Self { pid, parent, cpu_ticks: cpu_ticks.sum() })
    }

    fn is_busy(&self) -> bool {
        let threads = format!("/proc/{}/task", self.pid);
        let state = |thread| stat_fields(&format!("{threads}/{thread}"))?.into_iter().next();
        ids_in(&threads).into_iter().filter_map(state).any(|state| state == "R")
    }

    /// Until a child of `system()` starts its program, it shares its parent's memory.
    /// Both report that memory, and the parent waits in state D.
    fn is_vfork_child(&self) -> bool {
        let fields = |pid| stat_fields(&format!("/proc/{pid}"));
        let Some((own, parent)) = fields(self.pid).zip(self.parent.and_then(fields)) else {
            return false;
        };
        const SIZE: usize = 20;
        parent.first().is_some_and(|state| state == "D") && own.get(SIZE) == parent.get(SIZE)
    }
}

/// The fields that follow the program's name, which may itself hold any bytes.
fn stat_fields(folder: &str) -> Option<Vec<String>> {
    let stat = fs::read(format!("{folder}/stat")).ok()?;
    let stat = String::from_utf8_lossy(&stat);
    Some(stat.rsplit_once(')')?.1.split_whitespace().map(str::to_owned).collect())
}

fn ids_in(folder: &str) -> HashSet<Pid> {
    let id = |entry: fs::DirEntry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?);
    fs::read_dir(folder).into_iter().flatten().flatten().filter_map(id).collect()
}

/// The figure on a line such as "VmRSS: 12 kB".
fn bytes(path: &str, label: &str) -> Option<u64> {
    let text = fs::read(path).ok()?;
    let text = String::from_utf8_lossy(&text);
    let line = text.lines().find_map(|line| line.strip_prefix(label))?;
    Some(line.split_whitespace().next()?.parse::<u64>().ok()? << 10)
}
