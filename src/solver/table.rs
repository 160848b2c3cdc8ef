//! One branch's table, filled strip by strip.
//!
//! A strip needs nothing from those left of it but the cost of each link. So the table keeps just
//! these, a σ-th of its cells for σ dishes, and any strip can be brought back from them.

use super::cells::{CHUNK, Cells, WIDTH};
use super::lane::Lane;
use super::progress::Progress;
use super::shape::Shape;
use super::strip::Strip;
use super::threads;
use super::{far, kernel};
use crate::memory::{self, Refused};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, PoisonError};

/// A table's memory. It is reused for each branch.
/// Getting new memory from the system takes longer than filling a small table.
pub struct Memory<L> {
    costs: Vec<L>,
    /// One for each thread that shares the table.
    strips: Vec<Strip<L>>,
}

impl<L: Lane> Memory<L> {
    pub fn new(threads: usize) -> Self {
        Self { costs: Vec::new(), strips: (0..threads).map(|_| Strip::new()).collect() }
    }
}

/// The most memory that a branch of this many runs needs for its rows, and for its cells if asked.
pub fn bytes_needed(runs: usize, with_cells: bool) -> usize {
    let cells = if with_cells { 2 * runs + 1_000 } else { 0 };
    runs * (200 + cells)
}

pub struct Table<'a, L> {
    pub shape: &'a Shape,
    progress: &'a Progress<'a>,
    /// For row l, F(l+1,k) of each of its links k.
    costs: Vec<&'a mut [L]>,
    strip: &'a mut Strip<L>,
    /// The first row of `strip` that is filled.
    filled: usize,
}

impl<'a, L: Lane> Table<'a, L> {
    /// Fills the table, and returns it with F(0,n) in minutes.
    pub fn fill(
        shape: &'a Shape,
        memory: &'a mut Memory<L>,
        progress: &'a Progress<'a>,
    ) -> Result<(Self, usize), Refused> {
        let lengths = || shape.rows.iter().map(|row| shape.links(row) + CHUNK);
        memory::grow(&mut memory.costs, lengths().sum(), L::NEVER)?;
        for strip in &mut memory.strips {
            memory::grow(&mut strip.g, shape.rows.len(), Cells([L::NEVER; WIDTH]))?;
            if far::pays::<L>(shape, shape.rows.len()) {
                memory::grow(&mut strip.narrow, shape.rows.len(), Cells([0; WIDTH]))?;
                memory::grow(&mut strip.bases, shape.rows.len() + CHUNK, L::NEVER)?;
            }
            strip.columns = 0..0;
        }
        if shape.runs() >= shape.settings.shared_runs {
            memory::ensure(bytes_needed(shape.runs(), false))?;
        }
        let mut free = memory.costs.as_mut_slice();
        let mut costs = Vec::with_capacity(shape.rows.len());
        costs.extend(lengths().filter_map(|length| free.split_off_mut(..length)));
        fill_strips(shape, progress, &mut costs, &mut memory.strips);

        let last = memory.strips.iter_mut().max_by_key(|strip| strip.columns.end);
        let strip = last.expect("there is a strip for this thread");
        let value: u64 = strip.f.0[strip.lane(shape, shape.runs())].into();
        let minutes = (value / shape.scale.minute) as usize;
        Ok((Self { shape, progress, costs, strip, filled: 0 }, minutes))
    }

    /// Counts the strips that a trace has not needed.
    pub fn finish_trace(&self) {
        self.progress.pass(0..self.strip.columns.end);
    }

    /// G of column `r` by place, for the rows from `l` on, and the link costs of every row.
    /// `r` must never grow from one call to the next.
    pub fn column(&mut self, l: usize, r: usize) -> (impl Fn(usize) -> u64, &[&'a mut [L]]) {
        if r < self.strip.columns.start {
            let columns = self.shape.strips().find(|columns| r < columns.end);
            let columns = columns.expect("the strips cover every column");
            self.progress.pass(columns.end..self.strip.columns.end);
            self.filled = columns.end;
            self.strip.open(self.shape, columns);
        }
        while l < self.filled {
            let first = self.filled.saturating_sub(self.shape.settings.width);
            kernel::fill(self.shape, self.strip, first, &mut self.costs[first..self.filled]);
            self.filled = first;
        }
        let g = &self.strip.g;
        let lane = self.strip.lane(self.shape, r);
        (move |place: usize| g[place].0[lane].into(), &self.costs)
    }
}

/// Threads take the strips in order and follow each other up the table, band by band. A band is
/// the rows with one strip's numbers, and its link costs pass from strip to strip in turn.
fn fill_strips<L: Lane>(
    shape: &Shape,
    progress: &Progress,
    costs: &mut [&mut [L]],
    strips: &mut [Strip<L>],
) {
    let bands = shape.strips().zip(costs.rchunks_mut(shape.settings.width).rev()).enumerate();
    let bands: Vec<_> = bands
        .map(|(turn, (rows, costs))| (rows, AtomicUsize::new(turn), Mutex::new(costs)))
        .collect();
    let taken = AtomicUsize::new(0);
    threads::run(strips, |strip| {
        loop {
            let index = taken.fetch_add(1, SeqCst);
            let Some((columns, ..)) = bands.get(index) else { break };
            strip.open(shape, columns.clone());
            for (rows, turn, costs) in bands[..=index].iter().rev() {
                // Waits for the strip to the left to be done with this band. That takes less time
                // than putting the thread to sleep would.
                while turn.load(SeqCst) != index {
                    std::thread::yield_now();
                }
                let mut costs = costs.lock().unwrap_or_else(PoisonError::into_inner);
                kernel::fill(shape, strip, rows.start, &mut costs);
                drop(costs);
                turn.store(index + 1, SeqCst);
            }
            progress.pass(columns.clone());
        }
    });
}
