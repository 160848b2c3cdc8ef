//! What is known of a table before it is filled: its rows, their order in memory, and its strips.

use super::reduce::Run;
use super::settings::Settings;
use std::ops::Range;

/// What things cost in a table's values.
#[derive(Clone, Copy)]
pub struct Scale {
    pub minute: u64,
    pub ticket: u64,
}

impl Scale {
    /// Usually a minute costs K and a ticket 1. If K is at least all the tickets, every group takes
    /// one minute whatever its size. Then a minute costs 1 and a ticket 0, so that the values fit
    /// 16 bits however large K is.
    pub fn new(tickets: u64, capacity: u64) -> Self {
        if tickets <= capacity {
            Self { minute: 1, ticket: 0 }
        } else {
            Self { minute: capacity, ticket: 1 }
        }
    }

    /// What a group costs before its tickets, so that it rounds up to at least a minute.
    pub fn opening(self) -> u64 {
        1 - self.ticket
    }
}

/// One run as the kernel sees it.
#[derive(Clone, Copy)]
pub struct Row {
    /// Its dish, as an index into [`Shape::dishes`].
    pub dish: usize,
    /// Its place in [`Shape::order`]. The places after it, to the end of its dish, are its links.
    pub place: usize,
    pub weight: u64,
}

pub struct Shape {
    pub scale: Scale,
    /// The n runs, and one extra row with a new dish, which marks the end of the spike.
    pub rows: Vec<Row>,
    /// The rows sorted by dish, then from left to right.
    pub order: Vec<usize>,
    /// The places of each dish in `order`.
    pub dishes: Vec<Range<usize>>,
    pub settings: Settings,
}

impl Shape {
    pub fn new(runs: &[Run], scale: Scale, settings: Settings) -> Self {
        let mut rows = Vec::with_capacity(runs.len() + 1);
        rows.extend(runs.iter().map(|run| Row {
            dish: run.dish as usize,
            place: 0,
            weight: u64::from(run.weight) * scale.ticket,
        }));
        let end_dish = number_dishes(&mut rows);
        rows.push(Row { dish: end_dish, place: 0, weight: 0 });

        // A counting sort: count each dish, give it an empty range at its start, then fill that.
        let mut dishes = vec![0..0; end_dish + 1];
        for row in &rows {
            dishes[row.dish].end += 1;
        }
        let mut start = 0;
        for places in &mut dishes {
            let count = places.end;
            *places = start..start;
            start += count;
        }
        let mut order = vec![0; rows.len()];
        for (l, row) in rows.iter_mut().enumerate() {
            row.place = dishes[row.dish].end;
            dishes[row.dish].end += 1;
            order[row.place] = l;
        }
        Self { scale, rows, order, dishes, settings }
    }

    /// n, the number of runs.
    pub fn runs(&self) -> usize {
        self.rows.len() - 1
    }

    /// How many later runs have this row's dish.
    pub fn links(&self, row: &Row) -> usize {
        self.dishes[row.dish].end - row.place - 1
    }

    /// The links of all rows together.
    pub fn all_links(&self) -> usize {
        self.dishes.iter().map(|places| places.len() * places.len().saturating_sub(1) / 2).sum()
    }

    /// The columns of each strip, from the left. A strip costs more the further right it lies, so
    /// the narrow one comes first.
    pub fn strips(&self) -> impl Iterator<Item = Range<usize>> {
        let width = self.settings.width;
        let ends = (1..self.rows.len() + 1).rev().step_by(width).rev();
        ends.map(move |end| end.saturating_sub(width)..end)
    }
}

/// Makes the dishes small indices, and returns one that is above them all. The contest's dishes
/// are small already, and sorting them would add an eighth to the time of many short branches.
fn number_dishes(rows: &mut [Row]) -> usize {
    let largest = rows.iter().map(|row| row.dish).max().unwrap_or(0);
    if largest < 16 {
        return largest + 1;
    }
    let mut dishes: Vec<usize> = rows.iter().map(|row| row.dish).collect();
    dishes.sort_unstable();
    dishes.dedup();
    for row in rows {
        row.dish = dishes.partition_point(|&dish| dish < row.dish);
    }
    dishes.len()
}
