//! The inner loop, written once for every instruction set and lane width.
//!
//! ```text
//! G(l,r) = w[l] + min( F(l+1,r),  F(l+1,k) + G(k,r) for each link k: l < k < r, d[k] = d[l] )
//!
//!                  k         the strip's columns r
//!                  ┊        ┌─────────────────────┐
//!     row l        ┊        │ G(l,r)              │ = w[l] + the least of
//!     row l+1   F(l+1,k)    │ F(l+1,r)            │   this row, and
//!                  ╰─────╮  │ ...                 │
//!     row k              ╰+ │ G(k,r)              │   each such row plus the link's cost
//!                           └─────────────────────┘
//! ```
//!
//! The strip's row stays in registers while the links stream past, so a link is one broadcast,
//! then one add and one minimum per register.
//! Cells with r ≤ l hold [`Lane::NEVER`], so no row has a ragged end.
//!
//! These were slower:
//! - one auto-vectorised loop for each row, as short rows pay for their tails;
//! - a separate loop for the links inside the strip, a hard-to-predict branch in every row;
//! - keeping only the links that could win, as nearly all could;
//! - dropping a link that loses in its own column:
//!   under a third do on random input, and none on periodic.

use super::cells::{CHUNK, Cells, WIDTH};
use super::far;
use super::lane::Lane;
use super::shape::Shape;
use super::strip::Strip;
use fearless_simd::{dispatch, prelude::*};

/// Fills the band of rows `first..first + costs.len()` in a strip whose later rows are filled.
///
/// `costs` has F(l+1,k) for each link of each of these rows. Those left of the strip must be
/// known, and those within it are written.
pub fn fill<L: Lane>(shape: &Shape, strip: &mut Strip<L>, first: usize, costs: &mut [&mut [L]]) {
    let level = shape.settings.level;
    let between = strip.columns.start.checked_sub(first + costs.len());
    if between.is_some_and(|rows| far::pays::<L>(shape, rows)) {
        dispatch!(level, simd => far::apply(simd, shape, strip, first, costs));
        dispatch!(level, simd => fill_rows::<_, _, true>(simd, shape, strip, first, costs));
    } else {
        dispatch!(level, simd => fill_rows::<_, _, false>(simd, shape, strip, first, costs));
    }
}

#[inline(always)]
fn fill_rows<S: Simd, L: Lane, const FAR_IS_DONE: bool>(
    simd: S,
    shape: &Shape,
    strip: &mut Strip<L>,
    first: usize,
    costs: &mut [&mut [L]],
) {
    let lanes = L::Native::<S>::LEN;
    let splat = |value: u64| L::Native::<S>::splat(simd, L::of(value));
    let minute = splat(shape.scale.minute);
    let opening = splat(shape.scale.opening());
    // Locals, so that a store to G does not make the compiler load these again.
    let g = &mut strip.g[..];
    let spans = &strip.spans[..];
    let start = strip.columns.start;
    let mut f = strip.f;

    let rows = &shape.rows[first..][..costs.len()];
    for (offset, (row, costs)) in rows.iter().zip(costs).enumerate().rev() {
        let l = first + offset;
        let costs = &mut **costs;
        let span = &spans[row.dish];
        let first_link = row.place + 1;
        let (upper, linked) = g[..span.places.end].split_at_mut(first_link);
        let out = &mut upper[row.place].0;

        // Saves F(l+1,k) as the cost of each link k that lies in this strip. Copying whole chunks
        // avoids a loop whose length the processor cannot predict. The surplus lands on links right
        // of the strip, and is overwritten when their strip is filled.
        let mut place = first_link.max(span.places.start);
        loop {
            let lane = span.lane + place - span.places.start;
            costs[place - first_link..][..CHUNK].copy_from_slice(&f.0[lane..][..CHUNK]);
            place += CHUNK;
            if place >= span.places.end {
                break;
            }
        }

        // The row's least values so far, starting with run l alone in its group. The array has room
        // for vectors of two lanes, and the compiler drops the part that wider ones do not use.
        let mut best = [minute; WIDTH / 2];
        let best = &mut best[..WIDTH / lanes];
        for (part, best) in best.iter_mut().enumerate() {
            *best = load(simd, &f.0, part).saturating_add(opening);
            if FAR_IS_DONE {
                *best = best.min(load(simd, out, part));
            }
        }
        if FAR_IS_DONE {
            let in_strip = span.places.start - first_link;
            follow(simd, best, &linked[..span.far - first_link], costs);
            follow(simd, best, &linked[in_strip..], &costs[in_strip..]);
        } else {
            follow(simd, best, linked, costs);
        }

        let weight = splat(row.weight);
        for (part, best) in best.iter().enumerate() {
            let cell = best.saturating_add(weight);
            cell.store_slice(&mut out[part * lanes..][..lanes]);
            // F(l,r) is G rounded up to whole minutes. It can only be F(l+1,r) or a minute more, so
            // a comparison takes the place of a division.
            let below = load(simd, &f.0, part);
            let mut rounded = cell.simd_le(below).select(below, below.saturating_add(minute));
            if l >= start {
                // Column l is in this strip, and F(l,l) is 0.
                let is_empty = load(simd, &strip.lanes.0, part).simd_eq(splat(l as u64));
                rounded = is_empty.select(splat(0), rounded);
            }
            rounded.store_slice(&mut f.0[part * lanes..][..lanes]);
        }
    }
    strip.f = f;
}

/// Lowers `best` to cost + row for each link.
///
/// Each minimum waits for the one before it, so a step takes two links, one from each half.
/// With an odd number, the middle link is in both halves, which does no harm.
#[inline(always)]
fn follow<S: Simd, L: Lane>(simd: S, best: &mut [L::Native<S>], rows: &[Cells<L>], costs: &[L]) {
    let middle = rows.len() / 2;
    let second_half = rows[middle..].iter().zip(&costs[middle..]);
    for (first, second) in rows.iter().zip(costs).zip(second_half) {
        for (part, best) in best.iter_mut().enumerate() {
            *best = best.min(through(simd, first, part).min(through(simd, second, part)));
        }
    }
}

/// One part of cost + row.
#[inline(always)]
fn through<S: Simd, L: Lane>(simd: S, (row, &cost): (&Cells<L>, &L), part: usize) -> L::Native<S> {
    load(simd, &row.0, part).saturating_add(L::Native::<S>::splat(simd, cost))
}

#[inline(always)]
fn load<S: Simd, L: Lane>(simd: S, row: &[L], part: usize) -> L::Native<S> {
    let lanes = L::Native::<S>::LEN;
    L::Native::<S>::from_slice(simd, &row[part * lanes..][..lanes])
}
