//! How much of the work is done.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Hears the work done and the work in all, from any thread, once for each strip.
pub type Listener<'a> = &'a (dyn Fn(u64, u64) + Sync);

pub struct Progress<'a> {
    listener: Listener<'a>,
    done: AtomicU64,
    total: u64,
}

impl<'a> Progress<'a> {
    /// For passes over tables with these numbers of columns.
    pub fn new(listener: Listener<'a>, passes: impl Iterator<Item = usize>) -> Self {
        Self { listener, done: AtomicU64::new(0), total: passes.map(work).sum() }
    }

    /// Counts these columns as filled, or as not needed.
    pub fn pass(&self, columns: Range<usize>) {
        let step = work(columns.end) - work(columns.start);
        (self.listener)(self.done.fetch_add(step, Relaxed) + step, self.total);
    }
}

fn work(columns: usize) -> u64 {
    (columns as u64).pow(3)
}
