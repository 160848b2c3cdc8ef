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

use super::lane::Lane;
use super::shape::Shape;
use super::strip::{CHUNK, Strip, WIDTH};
use fearless_simd::{Level, dispatch, prelude::*};

/// Fills rows `first..first + costs.len()` of a strip whose later rows are filled.
///
/// `costs` has F(l+1,k) for each link of each of these rows. Those left of the strip must be
/// known, and those within it are written.
pub fn fill<L: Lane>(
    level: Level,
    shape: &Shape,
    strip: &mut Strip<L>,
    first: usize,
    costs: &mut [&mut [L]],
) {
    dispatch!(level, simd => fill_rows(simd, shape, strip, first, costs));
}

#[inline(always)]
fn fill_rows<S: Simd, L: Lane>(
    simd: S,
    shape: &Shape,
    strip: &mut Strip<L>,
    first: usize,
    costs: &mut [&mut [L]],
) {
    let lanes = L::Native::<S>::LEN;
    let splat = |value| L::Native::<S>::splat(simd, value);
    let load =
        |row: &[L], part: usize| L::Native::<S>::from_slice(simd, &row[part * lanes..][..lanes]);
    let minute = splat(L::of(shape.scale.minute));
    let opening = splat(L::of(shape.scale.opening()));

    for (offset, costs) in costs.iter_mut().enumerate().rev() {
        let l = first + offset;
        let row = &shape.rows[l];
        let span = &strip.spans[row.dish];
        let links = row.place + 1..span.places.end;

        // Whole chunks spare a hard-to-predict loop. What they write too much belongs to links
        // right of the strip, whose turn is yet to come.
        for place in (links.start.max(span.places.start)..links.end).step_by(CHUNK) {
            let lane = span.lane + place - span.places.start;
            costs[place - links.start..][..CHUNK].copy_from_slice(&strip.f.0[lane..][..CHUNK]);
        }

        // Room for the narrowest vectors. The parts that are not used compile to nothing.
        let mut best = [minute; WIDTH / 2];
        let best = &mut best[..WIDTH / lanes];
        for (part, best) in best.iter_mut().enumerate() {
            *best = load(&strip.f.0, part).saturating_add(opening);
        }
        for (linked, &cost) in strip.g[links].iter().zip(costs.iter()) {
            let cost = splat(cost);
            for (part, best) in best.iter_mut().enumerate() {
                *best = best.min(load(&linked.0, part).saturating_add(cost));
            }
        }

        let out = &mut strip.g[row.place].0;
        for (part, best) in best.iter().enumerate() {
            let g = best.saturating_add(splat(L::of(row.weight)));
            g.store_slice(&mut out[part * lanes..][..lanes]);
            // One more run adds one minute or none, so rounding G up needs no division.
            let below = load(&strip.f.0, part);
            let mut f = g.simd_le(below).select(below, below.saturating_add(minute));
            if l >= strip.columns.start {
                let empty = load(&strip.lanes.0, part).simd_eq(splat(L::of(l as u64)));
                f = empty.select(splat(L::of(0)), f);
            }
            f.store_slice(&mut strip.f.0[part * lanes..][..lanes]);
        }
    }
}
