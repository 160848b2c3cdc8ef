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
//! then one add and one minimum per register. Cells with r ≤ l hold [`Lane::NEVER`], so no row has
//! a ragged end. `docs/performance.md` has the alternatives that were slower.

use super::far;
use super::lane::Lane;
use super::shape::Shape;
use super::strip::{CHUNK, Cells, Strip, WIDTH};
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
    let (minute, opening) = (splat(shape.scale.minute), splat(shape.scale.opening()));
    // Locals, so that a store to G does not make the compiler load these again.
    let (g, spans, start) = (&mut strip.g[..], &strip.spans[..], strip.columns.start);
    let mut f = strip.f;

    let rows = &shape.rows[first..][..costs.len()];
    for (offset, (row, costs)) in rows.iter().zip(costs).enumerate().rev() {
        let (l, costs, span) = (first + offset, &mut **costs, &spans[row.dish]);
        let first_link = row.place + 1;
        let (upper, linked) = g[..span.places.end].split_at_mut(first_link);
        let out = &mut upper[row.place].0;

        // Whole chunks spare a hard-to-predict loop. What they write too much belongs to links
        // right of the strip, whose turn is yet to come.
        let mut place = first_link.max(span.places.start);
        loop {
            let lane = span.lane + place - span.places.start;
            costs[place - first_link..][..CHUNK].copy_from_slice(&f.0[lane..][..CHUNK]);
            place += CHUNK;
            if place >= span.places.end {
                break;
            }
        }

        // Room for the narrowest vectors. The parts that are not used compile to nothing.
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
            // One more run adds one minute or none, so rounding G up needs no division.
            let below = load(simd, &f.0, part);
            let mut rounded = cell.simd_le(below).select(below, below.saturating_add(minute));
            if l >= start {
                let is_empty = load(simd, &strip.lanes.0, part).simd_eq(splat(l as u64));
                rounded = is_empty.select(splat(0), rounded);
            }
            rounded.store_slice(&mut f.0[part * lanes..][..lanes]);
        }
    }
    strip.f = f;
}

/// Lowers `best` to cost + row for each link.
#[inline(always)]
fn follow<S: Simd, L: Lane>(simd: S, best: &mut [L::Native<S>], rows: &[Cells<L>], costs: &[L]) {
    for (row, &cost) in rows.iter().zip(costs) {
        let cost = L::Native::<S>::splat(simd, cost);
        for (part, best) in best.iter_mut().enumerate() {
            *best = best.min(load(simd, &row.0, part).saturating_add(cost));
        }
    }
}

#[inline(always)]
fn load<S: Simd, L: Lane>(simd: S, row: &[L], part: usize) -> L::Native<S> {
    let lanes = L::Native::<S>::LEN;
    L::Native::<S>::from_slice(simd, &row[part * lanes..][..lanes])
}
