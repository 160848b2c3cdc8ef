//! The part of a table that is in memory: all rows of up to [`WIDTH`] neighbouring columns.

use super::cells::{CHUNK, Cells, WIDTH};
use super::lane::Lane;
use super::shape::Shape;
use std::ops::Range;

/// The columns of one dish in a strip.
pub struct Span {
    /// Their places in [`Shape::order`].
    pub places: Range<usize>,
    /// The lane of the first. The others follow it.
    pub lane: usize,
    /// The first place that is a far link for the band being filled.
    pub far: usize,
}

/// Lanes hold the columns sorted by dish, not from left to right. The kernel never combines two
/// lanes, so the order is free, and this one puts the costs of a row's links side by side.
pub struct Strip<L> {
    pub columns: Range<usize>,
    pub spans: Vec<Span>,
    /// The column in each lane.
    pub lanes: Cells<L>,
    /// F of the row that was filled last.
    pub f: Cells<L, { WIDTH + CHUNK }>,
    /// G of each filled row, by its place, so that a row's links are read in one sweep.
    pub g: Vec<Cells<L>>,
    /// For far links, G of the rows from `narrowed` to the strip again, as base + 16 bits.
    pub narrowed: usize,
    pub bases: Vec<L>,
    pub narrow: Vec<Cells<u16>>,
}

impl<L: Lane> Strip<L> {
    pub fn new() -> Self {
        Self {
            columns: 0..0,
            spans: Vec::new(),
            lanes: Cells([L::NEVER; WIDTH]),
            f: Cells([L::NEVER; WIDTH + CHUNK]),
            g: Vec::new(),
            narrowed: 0,
            bases: Vec::new(),
            narrow: Vec::new(),
        }
    }

    /// Moves to other columns, with no row filled. Before a new shape, `columns` must be emptied.
    pub fn open(&mut self, shape: &Shape, columns: Range<usize>) {
        // Each span is moved past its dish's runs left of the strip, and then stretched over those
        // within it. It starts from where the last strip left it, if that lay to the left.
        let mut passed = self.columns.end;
        if passed == 0 || passed > columns.start {
            let unseen = |dish: &Range<usize>| Span { places: 0..dish.start, lane: 0, far: 0 };
            self.spans.clear();
            self.spans.extend(shape.dishes.iter().map(unseen));
            passed = 0;
        }
        for row in &shape.rows[passed..columns.start] {
            self.spans[row.dish].places.end = row.place + 1;
        }
        for span in &mut self.spans {
            span.places.start = span.places.end;
            span.far = span.places.end;
        }
        for row in &shape.rows[columns.clone()] {
            self.spans[row.dish].places.end = row.place + 1;
        }

        let mut lane = 0;
        for span in &mut self.spans {
            span.lane = lane;
            lane += span.places.len();
        }
        self.lanes.0.fill(L::NEVER);
        for column in columns.clone() {
            self.lanes.0[self.lane(shape, column)] = L::of(column as u64);
        }
        self.f.0.fill(L::NEVER);
        self.narrowed = columns.start;
        self.columns = columns;
    }

    /// The lane of one of its columns.
    pub fn lane(&self, shape: &Shape, column: usize) -> usize {
        let row = &shape.rows[column];
        let span = &self.spans[row.dish];
        span.lane + row.place - span.places.start
    }
}
