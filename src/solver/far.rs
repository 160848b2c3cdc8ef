//! The links that lie between a band of rows and a strip. A large table has little else.
//!
//! Their costs and their rows of G are all known before the band starts, which allows two things.
//! Two rows of a dish can share each load, so the cache keeps up. And values can be counted from a
//! floor, so they fit 16 bits however wide the table's lanes are.
//!
//! That makes a table of 20,000 runs over twice as fast, but gains nothing at contest size. Three
//! rows for each load do not fit the registers.

use super::cells::{CHUNK, Cells, WIDTH};
use super::lane::Lane;
use super::shape::Shape;
use super::strip::Strip;
use fearless_simd::prelude::*;

/// Offsets are cut off here, so the sum of two never wraps.
const CEILING: u16 = u16::MAX / 2;

/// Whether to use this file's method when this many rows lie between a band and a strip.
///
/// A cell is above the floor by at most a minute for each row of its band and each column of its
/// strip. While that is within [`CEILING`], a link that is cut off there is sure to lose.
pub fn pays<L: Lane>(shape: &Shape, rows: usize) -> bool {
    // A 16-bit table gains only from the shared loads, so it needs many more links.
    let links = shape.settings.far_links * if size_of::<L>() == 2 { 8 } else { 1 };
    rows >= links * shape.dishes.len()
        && shape.scale.minute <= u64::from(CEILING) / (2 * WIDTH as u64)
}

/// Leaves in each row of the band the least cost + G(k,r) of its far links, and notes in each
/// [`Span`](super::strip::Span) where these begin. The band is `first..first + costs.len()`.
#[inline(always)]
pub fn apply<S: Simd, L: Lane>(
    simd: S,
    shape: &Shape,
    strip: &mut Strip<L>,
    first: usize,
    costs: &[&mut [L]],
) {
    let end = first + costs.len();
    let least = |row: &[L]| row.iter().copied().fold(L::NEVER, L::min);
    // Rows that have just become far get their 16-bit copy, counted from their own least value.
    for row in shape.rows[end..strip.narrowed].iter().rev() {
        let g = &strip.g[row.place].0;
        let base = least(g);
        strip.bases[row.place] = base;
        for (narrow, &cell) in strip.narrow[row.place].0.iter_mut().zip(g) {
            *narrow = above(base, cell);
        }
        strip.spans[row.dish].far = row.place;
    }
    strip.narrowed = end;

    // No G in the band is below this floor: F only grows as its interval grows to the left, and G
    // is less than a minute below F.
    let floor = L::of(least(&strip.f.0).into().saturating_sub(shape.scale.minute));
    for (dish, span) in shape.dishes.iter().zip(&strip.spans) {
        let rows = &strip.narrow[span.far..span.places.start];
        let bases = &strip.bases[span.far..];
        // The band's rows of this dish, two at a time. A last single row is paired with itself.
        let mut band = (dish.start..span.far).rev().take_while(|&at| shape.order[at] >= first);
        while let Some(one) = band.next() {
            let other = band.next().unwrap_or(one);
            let costs = |place: usize| &costs[shape.order[place] - first][span.far - place - 1..];
            let best = sweep(simd, rows, bases, [costs(one), costs(other)], floor);
            for (best, place) in best.iter().zip([one, other]) {
                for (cell, &best) in strip.g[place].0.iter_mut().zip(&best.0) {
                    *cell = floor.plus(L::of(best.into()));
                }
            }
        }
    }
}

/// How far `value` is above `floor`, from 0 to [`CEILING`].
#[inline(always)]
fn above<L: Lane>(floor: L, value: L) -> u16 {
    (value.max(floor) - floor).min(L::of(CEILING.into())).into() as u16
}

/// For each of two lists of costs, the least of cost + base + row, counted from `floor`.
#[inline(always)]
fn sweep<S: Simd, L: Lane>(
    simd: S,
    rows: &[Cells<u16>],
    bases: &[L],
    costs: [&[L]; 2],
    floor: L,
) -> [Cells<u16>; 2] {
    let lanes = S::u16s::LEN;
    let mut best = [[S::u16s::splat(simd, u16::MAX); WIDTH / 8]; 2];
    // A chunk at a time, so that the next costs arrive from memory while these are in use.
    for (chunk, rows) in rows.chunks(CHUNK).enumerate() {
        let mut narrow = [[0; CHUNK]; 2];
        for (narrow, costs) in narrow.iter_mut().zip(costs) {
            let links =
                costs[chunk * CHUNK..][..CHUNK].iter().zip(&bases[chunk * CHUNK..][..CHUNK]);
            for (narrow, (&cost, &base)) in narrow.iter_mut().zip(links) {
                *narrow = above(floor, cost.plus(base));
            }
        }
        for (link, row) in rows.iter().enumerate() {
            for (part, cells) in row.0.chunks_exact(lanes).enumerate() {
                let cells = S::u16s::from_slice(simd, cells);
                best[0][part] = best[0][part].min(cells + narrow[0][link]);
                best[1][part] = best[1][part].min(cells + narrow[1][link]);
            }
        }
    }
    let mut out = [Cells([0; WIDTH]); 2];
    for (out, best) in out.iter_mut().zip(&best) {
        for (cells, best) in out.0.chunks_exact_mut(lanes).zip(best) {
            best.store_slice(cells);
        }
    }
    out
}
