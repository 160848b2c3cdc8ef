//! The inner loop of the bound: one strip of J, from its last row to its first.
//!
//! A cell of row l is the one below it or one more, so all that a link can do is to *raise* some
//! lanes. A link k that does not raise its own first cell, J(l,k+1), raises no other either, and is
//! dropped. With few dishes, a row keeps only one or two.

use crate::solver::cells::Cells;
use crate::solver::shape::Row;
use fearless_simd::{mask8x64, prelude::*, u8x64};

/// The columns in a strip. Lane i holds the intervals whose last run is `start + i`.
pub const WIDTH: usize = u64::BITS as usize;

/// A link that was kept.
#[derive(Clone, Copy, Default)]
pub struct Link {
    /// The runs l and k.
    from: u16,
    to: u16,
    /// J(l+1,k).
    inside: u16,
}

pub struct Sweep<'a> {
    /// The first run that ends an interval of this strip.
    pub start: usize,
    /// Up to the last such run.
    pub rows: &'a [Row],
    /// For each row, J just left of the strip, and a bit for each lane in which J is more than in
    /// the lane before. Those of the strip before are given, and these are written.
    pub bases_before: &'a [u16],
    pub steps_before: &'a [u64],
    pub bases: &'a mut [u16],
    pub steps: &'a mut [u64],
    /// Room for each row's J minus its base.
    pub cells: &'a mut [Cells<u8, WIDTH>],
    /// Zeros, to become the lanes of each dish's runs right of the present row.
    pub lanes_of_dish: &'a mut [u64],
    /// The links that the strips before have kept, from the last row to the first.
    pub kept: &'a [Link],
    /// Room for the same list with this strip's links added.
    pub keeping: &'a mut [Link],
}

impl Sweep<'_> {
    /// Gives the length of the list in `keeping`, or `None` if that had too little room.
    #[inline(always)]
    pub fn run<S: Simd>(self, simd: S) -> Option<usize> {
        let Self { start, rows, lanes_of_dish, mut kept, keeping, .. } = self;
        // These all have the same length, so the compiler needs only one bounds check.
        let bases = &mut self.bases[..rows.len()];
        let all_steps = &mut self.steps[..rows.len()];
        let cells = &mut self.cells[..rows.len()];
        let before = self.bases_before.iter().zip(self.steps_before);
        for (base, (base_before, steps)) in bases.iter_mut().zip(before) {
            *base = base_before + steps.count_ones() as u16;
        }

        // Row l + 1, which is all zeros below the last row.
        let mut below = u8x64::splat(simd, 0);
        let mut below_base = 0;
        let mut steps = 0u64;
        let mut count = 0;
        for l in (0..rows.len()).rev() {
            // Row l, counted from the base of row l + 1 until its links are done.
            let mut row = below;
            let one_more_than =
                |row_k: &Cells<u8, WIDTH>| u8x64::load_array_ref(simd, &row_k.0) + 1;
            while let Some((link, rest)) = kept.split_first()
                && link.from == l as u16
            {
                let k = usize::from(link.to);
                // How far J(l+1,k) + J(k,r) lags behind J(l+1,r) just left of the strip.
                let lag = (below_base - link.inside - bases[k]).min(u8::MAX.into()) as u8;
                row = row.max(one_more_than(&cells[k]).saturating_sub(lag));
                *keeping.get_mut(count)? = *link;
                count += 1;
                kept = rest;
            }

            // A link within the strip raises its own lane, unless the row below steps up there or
            // an earlier link has raised it.
            let mut raised = row.simd_ne(below).to_bitmask();
            let same_dish = &mut lanes_of_dish[rows[l].dish];
            let mut winners = *same_dish & !steps & !raised;
            if l >= start {
                *same_dish |= 1 << (l - start);
            }
            while winners != 0 {
                let lane = winners.trailing_zeros() as usize;
                let k = start + lane;
                let shift = (steps << (WIDTH - 1 - lane)).count_ones() as u16;
                let reached = mask8x64::from_bitmask(simd, u64::MAX << lane);
                row = reached.select(row.max(one_more_than(&cells[k]) + shift as u8), row);
                raised = row.simd_ne(below).to_bitmask();
                winners &= !raised;
                *keeping.get_mut(count)? =
                    Link { from: l as u16, to: k as u16, inside: below_base + shift };
                count += 1;
            }

            // The base too may be raised.
            // A step moves wherever a lane and the one before it differ in being raised.
            let base_raised = bases[l] - below_base;
            steps ^= raised ^ ((raised << 1) + u64::from(base_raised));
            below = row - base_raised as u8;
            below_base = bases[l];
            below.store_array(&mut cells[l].0);
            all_steps[l] = steps;
        }
        Some(count)
    }
}
