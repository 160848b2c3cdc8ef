//! The built-in tests: the samples, then those of each subtask. `docs/contest.md` lists them.

mod case;
mod last_tests;
mod recipes;
#[cfg(test)]
pub mod tests;

use super::families::{Family, Random, Size};
use super::limits::{SUBTASKS, Subtask};
use crate::problem::Problem;
use case::Setting;
pub use case::{Case, SMALL, spell};
use clap::ValueEnum;
pub use recipes::cases;

const SAMPLES: [&str; 3] = [
    include_str!("../../../samples/1.in"),
    include_str!("../../../samples/2.in"),
    include_str!("../../../samples/3.in"),
];

pub fn samples() -> [Problem; 3] {
    SAMPLES.map(|text| crate::read(text.as_bytes()).expect(SMALL).problem)
}

pub struct Suite {
    pub samples: Vec<Case>,
    /// In each subtask the small tests come first.
    /// So a wrong program fails soon, on a readable input.
    pub subtasks: Vec<(&'static Subtask, Vec<Case>)>,
}

impl Suite {
    pub fn generate() -> Self {
        let sample = |(number, problem): (u32, _)| Case { name: number.to_string(), problem };
        Self {
            samples: (1..).zip(samples()).map(sample).collect(),
            subtasks: SUBTASKS.iter().map(|subtask| (subtask, cases(subtask))).collect(),
        }
    }

    pub fn count(&self) -> usize {
        self.samples.len() + self.subtasks.iter().map(|(_, cases)| cases.len()).sum::<usize>()
    }

    /// Removes spare tests until at most `most` remain, starting with the first subtask.
    pub fn thinned_to(mut self, most: usize) -> Self {
        let mut excess = self.count().saturating_sub(most);
        for (_, cases) in &mut self.subtasks {
            let mut place = 0;
            while excess > 0 && place + 1 < cases.len() {
                if recipes::is_spare(&cases[place], &cases[place + 1]) {
                    cases.remove(place);
                    excess -= 1;
                } else {
                    place += 1;
                }
            }
        }
        self
    }
}

/// Endless random tests, most of them small. Each is from any subtask, unless `only` names one.
pub fn stress(seed: u64, only: Option<&'static Subtask>) -> impl Iterator<Item = Case> {
    let mut random = Random::new(seed);
    (1u64..).map(move |number| {
        let random = &mut random;
        let subtask = only.unwrap_or_else(|| random.pick(&SUBTASKS));
        let (least, most) = subtask.capacity.clone().into_inner();
        let ceiling = random.within(least..=most);
        let capacity = random.within(least..=ceiling);
        let longest = random.within(1..=subtask.tickets(capacity));
        let tickets = random.within(longest.div_ceil(2)..=longest);
        let size = Size { tickets, dishes: random.within(2..=subtask.dishes), capacity };
        let family = *random.pick(Family::value_variants());
        let slowest = family.branch(random, size);
        let setting = Setting { tickets: longest, ..Setting::any(random, subtask, capacity) };
        let name = format!("{number}-{}", family.name());
        Case { name, problem: case::hide(random, &slowest, size, setting) }
    })
}
