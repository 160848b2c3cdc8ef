//! The lower bound: how few groups an interval of runs can have if K is ignored.
//!
//! It is counted in joins: J(l,r) is the number of runs in l..r-1, minus their fewest groups.
//!
//! ```text
//! J(l,r) = max( J(l+1,r),  J(l+1,k) + 1 + J(k,r) for each link k: l < k < r, d[k] = d[l] )
//! ```
//!
//! One more run adds one join or none, so a row is kept as one bit a cell. The columns are filled
//! in strips, by `sweep`.

use super::sweep::{Link, Sweep, WIDTH};
use crate::memory::{self, Refused};
use crate::solver::cells::Cells;
use crate::solver::shape::Shape;
use fearless_simd::dispatch;

/// All values of J for one branch, and the memory to find them. That is reused for the next branch.
/// [`Sweep`] describes each field for one strip.
#[derive(Default)]
pub struct Joins {
    /// The columns that the first strip lacks. It has the fewest rows, so it is the narrow one.
    lacking: usize,
    /// These two hold every strip, one after another.
    steps: Vec<u64>,
    bases: Vec<u16>,
    cells: Vec<Cells<u8, WIDTH>>,
    lanes_of_dish: Vec<u64>,
    kept: Vec<Link>,
    keeping: Vec<Link>,
}

/// Where a strip's rows start in `steps` and `bases`. Each has room for `WIDTH` more than the last.
fn offset(strip: usize) -> usize {
    WIDTH * strip * (strip + 1) / 2
}

impl Joins {
    /// J(l,r), within the runs that `fill` has succeeded on.
    #[inline(always)]
    pub fn of(&self, l: usize, r: usize) -> usize {
        if r <= l {
            return 0;
        }
        let last = r - 1;
        let strip = (last + self.lacking) / WIDTH;
        let lane = last - self.start(strip);
        let row = offset(strip) + l;
        let steps = self.steps[row] << (WIDTH - 1 - lane);
        usize::from(self.bases[row]) + steps.count_ones() as usize
    }

    /// The first run that ends an interval of this strip.
    #[inline(always)]
    fn start(&self, strip: usize) -> usize {
        (strip * WIDTH).saturating_sub(self.lacking)
    }

    /// Finds J within the first `runs` runs.
    /// It gives up, and returns `false`, as soon as it expects to apply more than `budget` links.
    pub fn fill(&mut self, shape: &Shape, runs: usize, budget: usize) -> Result<bool, Refused> {
        let strips = runs.div_ceil(WIDTH);
        self.lacking = strips * WIDTH - runs;
        memory::grow(&mut self.cells, runs, Cells([0; WIDTH]))?;
        // These grow only as needed, so no memory is touched for nothing if it gives up.
        memory::clear_for(&mut self.steps, offset(strips))?;
        memory::clear_for(&mut self.bases, offset(strips))?;

        let mut kept = 0;
        let mut spent = 0;
        for strip in 0..strips {
            let Some(now_kept) = self.fill_strip(shape, strip, kept)? else {
                return Ok(false);
            };
            kept = now_kept;
            spent += kept;
            // A row keeps its links, so each later strip has at least as many for each row.
            let rows_to_come = offset(strips) - offset(strip + 1);
            let to_come = kept.saturating_mul(rows_to_come) / (WIDTH * (strip + 1));
            if rows_to_come > 0 && spent + to_come > budget {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Given how many links were kept before this strip, gives how many are after it.
    fn fill_strip(
        &mut self,
        shape: &Shape,
        strip: usize,
        kept: usize,
    ) -> Result<Option<usize>, Refused> {
        let start = self.start(strip);
        let end = self.start(strip + 1);
        self.steps.resize(offset(strip + 1), 0);
        self.bases.resize(offset(strip + 1), 0);
        memory::refill(&mut self.lanes_of_dish, shape.dishes.len(), 0)?;
        // A branch whose rows gain more links than this in one strip is left to the table.
        let room = kept + 3 * end + 4 * WIDTH;
        memory::grow(&mut self.keeping, room, Link::default())?;

        let (earlier_bases, bases) = self.bases.split_at_mut(offset(strip));
        let (earlier_steps, steps) = self.steps.split_at_mut(offset(strip));
        let before = offset(strip.saturating_sub(1));
        let sweep = Sweep {
            start,
            rows: &shape.rows[..end],
            bases_before: &earlier_bases[before..],
            steps_before: &earlier_steps[before..],
            bases,
            steps,
            cells: &mut self.cells,
            lanes_of_dish: &mut self.lanes_of_dish,
            kept: &self.kept[..kept],
            keeping: &mut self.keeping[..room],
        };
        let kept = dispatch!(shape.settings.level, simd => sweep.run(simd));
        std::mem::swap(&mut self.kept, &mut self.keeping);
        Ok(kept)
    }
}
