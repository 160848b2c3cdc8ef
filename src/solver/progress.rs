//! How much of the work is done. A table's work grows as the cube of its columns.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Receives the work done and the total work, from any thread, after each strip or branch.
pub type Listener<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// The work of a branch's table, which is filled a second time for a plan.
pub fn work(runs: usize, is_planned: bool) -> u64 {
    let passes = if is_planned { 2 } else { 1 };
    passes * cube(runs + 1)
}

fn cube(columns: usize) -> u64 {
    (columns as u64).pow(3)
}

pub struct Progress<'a> {
    listener: Listener<'a>,
    done: AtomicU64,
    total: u64,
}

impl<'a> Progress<'a> {
    pub fn new(listener: Listener<'a>, total: u64) -> Self {
        Self { listener, done: AtomicU64::new(0), total }
    }

    /// Counts this work as done, or as not needed.
    pub fn advance(&self, work: u64) {
        (self.listener)(self.done.fetch_add(work, Relaxed) + work, self.total);
    }

    /// Counts these columns of a table.
    pub fn pass(&self, columns: Range<usize>) {
        self.advance(cube(columns.end) - cube(columns.start));
    }
}
