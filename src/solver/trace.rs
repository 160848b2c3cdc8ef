//! Reads an optimal plan back from a filled table.

use super::lane::Lane;
use super::reduce::reduce;
use super::table::Table;
use crate::schedule::Pull;

/// For each run, the next run of its group.
pub type Groups = Vec<Option<usize>>;

/// Follows the choices that gave F(0,n), preferring no link and then the nearest.
///
/// The interval inside a link waits on a stack. Taking the rightmost first means that the column
/// only ever moves left, so each strip is brought back at most once.
pub fn groups<L: Lane>(table: &mut Table<L>) -> Groups {
    let shape = table.shape;
    let (minute, runs) = (shape.scale.minute, shape.rows.len() - 1);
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
    next
}

/// The pulls of a branch, given the groups of its runs, in an order in which they can be made.
pub fn pulls(tickets: &[u32], capacity: u64, groups: &Groups) -> Vec<Pull> {
    let full = usize::try_from(capacity).unwrap_or(usize::MAX);
    let mut pulls = Vec::new();
    let mut pull_last = |passed: &mut Vec<usize>, count: usize| {
        let kept = passed.len() - count;
        let pull = |taken: &[usize]| Pull { dish: tickets[taken[0] - 1], tickets: taken.to_vec() };
        pulls.extend(passed[kept..].chunks(full).map(pull));
        passed.truncate(kept);
    };

    // The full pulls of the reduction come first.
    let (mut left, mut seen) = (Vec::new(), 0);
    let runs = reduce(tickets, capacity, |index| {
        left.extend(seen + 1..=index + 1);
        seen = index + 1;
        pull_last(&mut left, full);
    });
    left.extend(seen + 1..=tickets.len());

    // Then each group, on reaching its last run: by then all that was nested in it is gone.
    let (mut left, mut passed) = (left.into_iter(), Vec::new());
    let mut carried = vec![0; runs.len()];
    for (l, (run, next)) in runs.iter().zip(groups).enumerate() {
        passed.extend(left.by_ref().take(run.weight as usize));
        let size = carried[l] + run.weight as usize;
        match *next {
            Some(k) => carried[k] = size,
            None => pull_last(&mut passed, size),
        }
    }
    pulls
}
