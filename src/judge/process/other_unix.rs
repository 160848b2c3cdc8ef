//! What takes the place of `linux.rs` on a Unix with no `/proc`, such as macOS.
//!
//! There, a run is only its process group. Its time and memory are known only when it ends.

use super::execution::{Limits, Usage};
use rustix::process::Pid;
use std::time::Duration;

pub fn available_memory() -> Option<u64> {
    #[expect(unsafe_code, reason = "rustix has no sysconf")]
    // SAFETY: no pointers are involved.
    let pages = unsafe { libc::sysconf(libc::_SC_PHYS_PAGES) };
    Some(u64::try_from(pages).ok()? * rustix::param::page_size() as u64)
}

pub fn kills_for_memory() -> u64 {
    0
}

pub fn own_peak() -> Option<u64> {
    None
}

pub fn stay_with_the_judge() {}

pub struct ProcessList;

impl ProcessList {
    pub fn new() -> Self {
        Self
    }

    /// The run is never seen to be busy, so the limit on sleep stops it by the clock.
    pub fn look(&self, _first: Pid, _limits: Limits) -> (Usage, bool) {
        (Usage { cpu: Some(Duration::ZERO), ..Usage::default() }, false)
    }

    pub fn strays(&self, _running: &[Pid]) -> Vec<Pid> {
        Vec::new()
    }
}
