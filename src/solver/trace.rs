//! Reads optimal groups back from a filled table.

use super::lane::Lane;
use super::table::Table;

/// For each run, the next run of its group. It follows the choices that gave F(0,n), preferring no
/// link and then the nearest.
///
/// The interval inside a link waits on a stack. Taking the rightmost first means that the column
/// only ever moves left, so each strip is brought back at most once.
pub fn groups<L: Lane>(table: &mut Table<L>) -> Vec<Option<usize>> {
    let shape = table.shape;
    let minute = shape.scale.minute;
    let runs = shape.runs();
    let mut next = vec![None; runs];
    let mut intervals = vec![(0, runs)];
    while let Some((mut l, r)) = intervals.pop() {
        let (g, costs) = table.column(l, r);
        while l + 1 < r {
            let row = &shape.rows[l];
            let rest = g(row.place) - row.weight;
            let alone = g(shape.rows[l + 1].place).next_multiple_of(minute) + shape.scale.opening();
            if rest == alone {
                l += 1;
                continue;
            }
            let mut links = (row.place + 1..).zip(costs[l].iter());
            let link = links.find(|&(place, &cost)| cost.into() + g(place) == rest);
            let k = shape.order[link.expect("a minimum is one of its terms").0];
            next[l] = Some(k);
            intervals.push((l + 1, k));
            l = k;
        }
    }
    table.finish_trace();
    next
}
