//! The processes that a solution started, found through Linux's `/proc`. Elsewhere none are
//! found, and the runner has only the solution's process group to go by.

use std::fs;

pub struct Family {
    /// Children that this process had from the start, as a shell's `>(tee log)` is.
    foreign: Vec<i32>,
}

impl Family {
    pub fn new() -> Self {
        Self { foreign: children("self") }
    }

    /// Every process below this one, its own children first. Orphans count, as it adopts them.
    pub fn members(&self) -> Vec<i32> {
        let mut found = children("self");
        found.retain(|pid| !self.foreign.contains(pid));
        let mut next = 0;
        while let Some(pid) = found.get(next) {
            found.extend(children(&pid.to_string()));
            next += 1;
        }
        found
    }

    /// The memory that they all hold now.
    pub fn resident_bytes(&self) -> u64 {
        let kib = |pid: i32| {
            let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
            let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
            line.split_whitespace().next()?.parse::<u64>().ok()
        };
        self.members().into_iter().filter_map(kib).sum::<u64>() << 10
    }
}

fn children(process: &str) -> Vec<i32> {
    let threads = fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let list = |thread: fs::DirEntry| fs::read_to_string(thread.path().join("children")).ok();
    let lists: String = threads.filter_map(list).collect();
    lists.split_whitespace().filter_map(|pid| pid.parse().ok()).collect()
}
