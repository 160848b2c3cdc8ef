//! Seeded generators of branches. They use 32-bit arithmetic only, to agree on every platform.

use clap::ValueEnum;
use oorandom::Rand32;
use std::iter::{repeat_n, repeat_with};
use std::ops::RangeInclusive;

/// PCG, whose output for a seed is fixed.
pub struct Random(Rand32);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Rand32::new(seed))
    }

    /// `range` must not be empty, nor all of `u32`.
    pub fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        range.start() + self.0.rand_range(0..range.end() - range.start() + 1)
    }

    pub fn one_in(&mut self, chances: u32) -> bool {
        self.within(1..=chances) == 1
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.within(1..=items.len() as u32) as usize - 1]
    }

    /// Any dish but `unlike`, if there is another.
    fn other_dish(&mut self, dishes: u32, unlike: u32) -> u32 {
        let step = self.within(1..=(dishes - 1).max(1));
        ((u64::from(unlike) - 1 + u64::from(step)) % u64::from(dishes)) as u32 + 1
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Family {
    /// Every ticket at random
    Random,
    /// Runs of up to K + 1 tickets
    Runs,
    /// Runs of about one, two or three times K
    LongRuns,
    /// One dish only
    Single,
    /// The dishes in turn, over and over
    Periodic,
    /// Periodic, with about one ticket in 40 changed
    NearPeriodic,
    /// The same from both ends
    Palindrome,
    /// Pulls of K tickets, put one inside another
    Nested,
    /// One dish, broken up by single tickets of others
    Scattered,
    /// One dish at both ends and nowhere between
    Bookends,
}

/// The size of a branch to make. Each field is at least 1.
#[derive(Clone, Copy)]
pub struct Size {
    pub tickets: u32,
    pub dishes: u32,
    pub capacity: u32,
}

impl Family {
    pub fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    /// Exactly `size.tickets` tickets, of dishes from 1 to `size.dishes`.
    pub fn branch(self, random: &mut Random, size: Size) -> Vec<u32> {
        let Size { tickets, dishes, .. } = size;
        let length = tickets as usize;
        let capacity = size.capacity.min(tickets);
        let first = random.within(1..=dishes);
        match self {
            Self::Random => repeat_with(|| random.within(1..=dishes)).take(length).collect(),
            Self::Runs => {
                runs(random, size, first, |random| random.within(1..=capacity.min(tickets / 4) + 1))
            }
            Self::LongRuns => runs(random, size, first, |random| {
                (capacity * random.within(1..=3) + random.within(0..=2) - 1).max(1)
            }),
            Self::Single => vec![first; length],
            Self::Periodic => (first..=dishes).chain((1..=dishes).cycle()).take(length).collect(),
            Self::NearPeriodic => {
                let mut branch = Self::Periodic.branch(random, size);
                for _ in 0..tickets.div_ceil(40) {
                    let ticket = &mut branch[random.within(1..=tickets) as usize - 1];
                    *ticket = random.other_dish(dishes, *ticket);
                }
                branch
            }
            Self::Palindrome => {
                let half =
                    runs(random, Size { tickets: tickets.div_ceil(2), ..size }, first, |_| 1);
                half.iter().chain(half[..length / 2].iter().rev()).copied().collect()
            }
            Self::Nested => nested(random, Size { capacity, ..size }),
            Self::Scattered => {
                let gap = random.within(2..=5);
                let ticket =
                    || if random.one_in(gap) { random.other_dish(dishes, first) } else { first };
                repeat_with(ticket).take(length).collect()
            }
            Self::Bookends => {
                let ends = capacity.min(tickets / 2).max(2);
                let left = random.within(1..=ends - 1);
                let between = left..tickets.saturating_sub(ends - left);
                let ticket = |at| {
                    if between.contains(&at) { random.other_dish(dishes, first) } else { first }
                };
                (0..tickets).map(ticket).collect()
            }
        }
    }
}

/// Runs of the given lengths, each of another dish than the one before.
fn runs(
    random: &mut Random,
    size: Size,
    mut dish: u32,
    length: impl Fn(&mut Random) -> u32,
) -> Vec<u32> {
    let run = || {
        dish = random.other_dish(size.dishes, dish);
        repeat_n(dish, length(random) as usize)
    };
    repeat_with(run).flatten().take(size.tickets as usize).collect()
}

/// Each ticket either goes on with the innermost open pull or opens one inside it.
fn nested(random: &mut Random, size: Size) -> Vec<u32> {
    let mut branch = Vec::new();
    // `open` has the dish of each unfinished pull, and how many tickets it still needs.
    // `lacking` is the sum of those numbers.
    let mut open = Vec::<(u32, u32)>::new();
    let mut lacking = 0;
    for room in (1..=size.tickets).rev() {
        let has_room = lacking + size.capacity <= room;
        if open.is_empty() || (has_room && random.one_in(size.capacity.clamp(2, 6))) {
            let around = open.last().map_or(random.within(1..=size.dishes), |&(dish, _)| dish);
            open.push((random.other_dish(size.dishes, around), size.capacity));
            lacking += size.capacity;
        }
        if let Some((dish, lacks)) = open.pop() {
            branch.push(dish);
            lacking -= 1;
            open.extend((lacks > 1).then_some((dish, lacks - 1)));
        }
    }
    branch
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_family_keeps_to_its_size() {
        let mut random = Random::new(1);
        for family in Family::value_variants() {
            for tickets in [1, 2, 3, 4, 7, 50] {
                for dishes in [1, 2, 10, u32::MAX] {
                    for capacity in [1, 2, 5, 50, u32::MAX] {
                        let branch = family.branch(&mut random, Size { tickets, dishes, capacity });
                        assert_eq!(branch.len(), tickets as usize, "{}", family.name());
                        assert!(branch.iter().all(|dish| (1..=dishes).contains(dish)));
                    }
                }
            }
        }
    }

    #[test]
    fn families_have_the_shape_that_their_names_promise() {
        let size = Size { tickets: 61, dishes: 3, capacity: 4 };
        let branch = |family: Family| family.branch(&mut Random::new(2), size);
        assert!(branch(Family::Palindrome).iter().eq(branch(Family::Palindrome).iter().rev()));
        assert!(branch(Family::Periodic).windows(2).all(|pair| pair[1] == pair[0] % 3 + 1));
        let bookends = branch(Family::Bookends);
        assert_eq!(bookends[0], bookends[60]);
        assert_eq!(bookends.iter().filter(|&&dish| dish == bookends[0]).count(), 4);
        let nested = crate::Problem::new(4, [branch(Family::Nested)]).unwrap();
        assert_eq!(crate::minutes(&nested).unwrap(), 16);
    }
}
