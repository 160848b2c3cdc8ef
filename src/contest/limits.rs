//! The contest's limits and subtasks, as `docs/task.md` reads them.
//!
//! The Kattis package's validator is built from this text, so it may use nothing but `std`.

use std::ops::RangeInclusive;

pub const CPU_SECONDS: u32 = 1;
pub const MEMORY_MIB: u32 = 128;

/// R, N and the dishes start at 1 in every subtask. The fields give their largest values.
pub struct Subtask {
    pub number: u32,
    pub points: u32,
    pub branches: u32,
    pub capacity: RangeInclusive<u32>,
    tickets: u32,
    pub dishes: u32,
    /// Whether K must be more than every N.
    capacity_above_tickets: bool,
}

#[rustfmt::skip]
pub static SUBTASKS: [Subtask; 5] = [
    Subtask { number: 1, points: 10, branches: 3, capacity: 1..=8, tickets: 8, dishes: 10, capacity_above_tickets: false },
    Subtask { number: 2, points: 10, branches: 3, capacity: 16..=30, tickets: 15, dishes: 10, capacity_above_tickets: false },
    Subtask { number: 3, points: 20, branches: 3, capacity: 2..=30, tickets: 30, dishes: 2, capacity_above_tickets: true },
    Subtask { number: 4, points: 20, branches: 5, capacity: 6..=30, tickets: 20, dishes: 10, capacity_above_tickets: false },
    Subtask { number: 5, points: 40, branches: 30, capacity: 1..=30, tickets: 400, dishes: 10, capacity_above_tickets: false },
];

/// The last subtask has no limits but the contest's.
pub static CONTEST: &Subtask = &SUBTASKS[4];

impl Subtask {
    /// The subtask that has this number, as typed.
    pub fn named(name: &str) -> Result<&'static Self, String> {
        let found = SUBTASKS.iter().find(|subtask| subtask.number.to_string() == name);
        found.ok_or_else(|| format!("the subtasks are 1 to {}", SUBTASKS.len()))
    }

    /// The largest N for this K.
    pub fn tickets(&self, capacity: u32) -> u32 {
        if self.capacity_above_tickets {
            self.tickets.min(capacity.saturating_sub(1))
        } else {
            self.tickets
        }
    }
}
