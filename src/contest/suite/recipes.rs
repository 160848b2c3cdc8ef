//! Which tests each subtask has.

use super::case::{self, Case, SMALL, Setting};
use super::last_tests::LAST;
use crate::contest::families::{Family, Random, Size};
use crate::contest::limits::{CONTEST, Subtask};
use crate::contest::validate::validate;
use crate::problem::Problem;
use Family::{
    Bookends, LongRuns, NearPeriodic, Nested, Palindrome, Periodic, Runs, Scattered, Single,
};
use clap::ValueEnum;

/// Short inputs that break a tempting method: K, then a letter for each ticket and a word for each
/// branch. Each goes into every subtask that can hold it. A K of 0 stands for a large one.
const TRAPS: &[(&str, u32, &str)] = &[
    ("end-runs", 4, "aabaaa"),
    ("end-runs", 6, "aaabaaaa"),
    ("two-gaps", 2, "abaca"),
    ("two-gaps", 6, "aaabaaacaaa"),
    ("skip-a-run", 3, "aabaabaa"),
    ("split-a-run", 2, "abaaa"),
    ("split-a-run", 6, "abaaaaaaa"),
    ("emptier-pull", 2, "aabab"),
    ("crossing", 0, "abab"),
    ("four-runs", 0, "abacada"),
    ("far-partner", 0, "abcacba"),
    ("farther-partner", 0, "abcaacba"),
    ("wrong-partner", 0, "abcacb"),
    ("one-and-ten", 0, "aj"),
    ("fastest-between", 0, "ab a abab"),
    ("shorter-after-longer", 0, "aaaaab ababa"),
    ("fewer-runs-slower", 0, "ababa abcd"),
];

/// The larger tests of the last subtask: family, K and dishes, at the largest N.
const LONG: &[(Family, u32, u32)] = &[
    (Family::Random, 1, 10),
    (Family::Random, 2, 10),
    (Family::Random, 3, 4),
    (Family::Random, 7, 2),
    (Family::Random, 29, 3),
    (Runs, 4, 3),
    (Runs, 9, 2),
    (Runs, 17, 3),
    (LongRuns, 3, 3),
    (LongRuns, 30, 2),
    (Single, 1, 10),
    (Single, 21, 10),
    (Single, 30, 10),
    (Periodic, 2, 3),
    (NearPeriodic, 4, 2),
    (Palindrome, 2, 10),
    (Palindrome, 3, 10),
    (Nested, 3, 10),
    (Nested, 8, 4),
    (Nested, 16, 10),
    (Nested, 30, 3),
    (Scattered, 11, 10),
    (Scattered, 29, 10),
    (Scattered, 30, 10),
    (Bookends, 2, 10),
    (Bookends, 30, 10),
];

/// The tests of running time and memory, where every branch is as long as it may be.
const FULL: &[(Family, u32, u32)] = &[
    (Family::Random, 5, 10),
    (Family::Random, 30, 10),
    (Family::Random, 30, 2),
    (Runs, 6, 3),
    (Palindrome, 30, 3),
    (Scattered, 30, 2),
    (NearPeriodic, 30, 2),
    (Periodic, 30, 2),
];

pub fn cases(subtask: &'static Subtask) -> Vec<Case> {
    let random = Random::new(subtask.number.into());
    let mut builder = Builder { subtask, random, cases: Vec::new() };
    builder.edges();
    builder.traps();
    builder.families();
    builder.capacities();
    builder.ties();
    if subtask.number == CONTEST.number {
        builder.long();
    }
    builder.full();
    // A new kind of test goes here, so that the earlier tests keep their names and bytes.
    builder.last();
    builder.cases
}

/// Whether a judge that takes only some of the tests loses little without this one.
///
/// That is so for a random test if the next one was made in the same way.
/// It is also so for the families whose short branches are easy.
pub fn is_spare(case: &Case, next: &Case) -> bool {
    let [recipe, next_recipe] =
        [case, next].map(|case| case.name.split_once('-').map_or("", |(_, recipe)| recipe));
    match Family::from_str(recipe, false) {
        Ok(LongRuns | Periodic | NearPeriodic | Bookends) => true,
        Ok(_) => recipe == next_recipe,
        Err(_) => recipe == "ties" && next_recipe == "ties",
    }
}

/// Collects the tests of one subtask.
struct Builder {
    subtask: &'static Subtask,
    random: Random,
    cases: Vec<Case>,
}

impl Builder {
    fn size(&self, capacity: u32) -> Size {
        Size { tickets: self.subtask.tickets(capacity), dishes: self.subtask.dishes, capacity }
    }

    /// The allowed K that is nearest to this one and leaves room for the largest N.
    fn nearest(&self, capacity: u32) -> u32 {
        let (least, most) = self.subtask.capacity.clone().into_inner();
        let limits_tickets = self.subtask.tickets(least) < self.subtask.tickets(most);
        if limits_tickets { most } else { capacity.clamp(least, most) }
    }

    /// The smallest input, and one dish at the lengths where it needs one more minute.
    fn edges(&mut self) {
        let (least, most) = self.subtask.capacity.clone().into_inner();
        // Each subtask uses a different dish, because judges warn about identical tests.
        let dish = self.subtask.number.min(self.subtask.dishes);
        self.add("smallest", Problem::new(least.into(), [[dish]]).expect(SMALL));
        for capacity in [least, most] {
            let size = self.size(capacity);
            let mut lengths =
                [capacity, capacity + 1, size.tickets].map(|n| n.min(size.tickets)).to_vec();
            lengths.dedup();
            for tickets in lengths {
                let tickets = vec![size.dishes; tickets as usize];
                self.hide("one-dish", capacity, &tickets, 40);
            }
        }
        let size = self.size(most);
        let all: Vec<u32> = (1..=size.dishes).rev().take(size.tickets as usize).collect();
        self.hide("every-dish", most, &all, 40);
    }

    fn traps(&mut self) {
        for &(name, capacity, words) in TRAPS {
            let large = self.subtask.capacity.end() - self.subtask.number;
            let capacity = if capacity == 0 { large } else { capacity };
            let branches: Vec<Vec<u32>> = words.split(' ').map(case::spell).collect();
            let problem = Problem::new(capacity.into(), &branches).expect(SMALL);
            if validate(problem.to_string().as_bytes(), self.subtask).is_ok() {
                match branches.as_slice() {
                    [only] => self.hide(name, capacity, only, 40),
                    _ => self.add(name, problem),
                }
            }
        }
    }

    /// Every family with few dishes and with many.
    /// K is small enough to matter, if the subtask allows.
    fn families(&mut self) {
        let (least, most) = self.subtask.capacity.clone().into_inner();
        let longest = self.subtask.tickets(most).min(60);
        // `edges` has K = 1 already. If K must be above N, the largest K allows the most tickets.
        let binds = least < self.subtask.tickets(least);
        let capacities =
            if binds { least.max(2)..=(longest / 2).clamp(least, 12) } else { most - 4..=most };
        for &family in Family::value_variants().iter().filter(|family| !matches!(family, Single)) {
            for (fewest, most) in [(2, 3), (3, self.subtask.dishes)] {
                let capacity = self.random.within(capacities.clone());
                let limit = self.size(capacity);
                let size = Size {
                    tickets: limit.tickets.min(longest) - self.random.within(0..=longest / 8),
                    dishes: self.random.within(fewest.min(most)..=most).min(limit.dishes),
                    capacity,
                };
                self.hide_family(family, size, longest + 20);
            }
        }
    }

    /// Every K that can matter, on a branch where K + 1 would save a minute.
    fn capacities(&mut self) {
        let families = [Scattered, Runs].into_iter().cycle();
        for (capacity, family) in self.subtask.capacity.clone().zip(families) {
            let limit = self.size(capacity);
            if !(2..limit.tickets).contains(&capacity) {
                continue;
            }
            let size = Size { tickets: limit.tickets.min(20 + 4 * capacity), dishes: 3, capacity };
            let mut slowest = case::trickiest(&mut self.random, family, size);
            if !case::binds(capacity, &slowest) {
                // K always matters for K + 1 tickets of one dish, even with other dishes between.
                slowest = vec![1; capacity as usize + 1];
                for dish in 2..=size.tickets.min(capacity + 4) - capacity {
                    slowest.insert(self.random.within(1..=capacity) as usize, dish);
                }
            }
            self.hide(&format!("capacity-{capacity}"), capacity, &slowest, size.tickets);
        }
    }

    /// All branches equally slow, so that missing the best plan in any one of them shows.
    fn ties(&mut self) {
        for (capacity, dishes) in [(2, 3), (3, 4), (4, 2), (6, 3), (30, 5)] {
            let limit = self.size(self.nearest(capacity));
            let size =
                Size { tickets: limit.tickets.min(100), dishes: dishes.min(limit.dishes), ..limit };
            let branch = |_| case::trickiest(&mut self.random, Family::Random, size);
            let mut all: Vec<_> = (0..self.subtask.branches).map(branch).collect();
            let minutes = |tickets: &Vec<u32>| case::minutes(size.capacity, tickets);
            let least = all.iter().map(minutes).min().unwrap_or(0);
            for tickets in &mut all {
                while minutes(tickets) > least {
                    tickets.pop();
                }
            }
            self.add("ties", Problem::new(size.capacity.into(), all).expect(SMALL));
        }
    }

    fn long(&mut self) {
        for &(family, capacity, dishes) in LONG {
            let size = Size { dishes, ..self.size(capacity) };
            self.hide_family(family, size, size.tickets);
        }
    }

    /// Every limit at once, with the slowest branch last, first and in the middle in turn.
    fn full(&mut self) {
        let branches = self.subtask.branches;
        let count = if self.subtask.number == CONTEST.number { FULL.len() } else { 3 };
        let places = [branches as usize - 1, 0, branches as usize / 2].into_iter().cycle();
        for (&(family, capacity, dishes), place) in FULL.iter().zip(places).take(count) {
            let limit = self.size(self.nearest(capacity));
            let size = Size { dishes: dishes.min(limit.dishes), ..limit };
            let mut all: Vec<_> =
                (0..branches).map(|_| family.branch(&mut self.random, size)).collect();
            all.sort_by_cached_key(|tickets| case::minutes(size.capacity, tickets));
            all.swap(place, branches as usize - 1);
            let problem = Problem::new(size.capacity.into(), all).expect(SMALL);
            self.add(&format!("full-{}", family.name()), problem);
        }
    }

    fn last(&mut self) {
        for &(subtask, name, capacity, words) in LAST {
            if subtask == self.subtask.number {
                let branches = words.split(' ').map(case::spell);
                self.add(name, Problem::new(capacity.into(), branches).expect(SMALL));
            }
        }
    }

    fn hide_family(&mut self, family: Family, size: Size, others: u32) {
        let slowest = case::trickiest(&mut self.random, family, size);
        self.hide(&family.name(), size.capacity, &slowest, others);
    }

    /// Adds a test whose other branches have at most `others` tickets.
    fn hide(&mut self, name: &str, capacity: u32, slowest: &[u32], others: u32) {
        let size = self.size(capacity);
        let setting = Setting::any(&mut self.random, self.subtask, capacity);
        let setting = Setting { tickets: setting.tickets.min(others), ..setting };
        let problem = case::hide(&mut self.random, slowest, size, setting);
        self.add(name, problem);
    }

    fn add(&mut self, name: &str, problem: Problem) {
        if self.cases.iter().all(|case| case.problem != problem) {
            self.cases.push(Case { name: format!("{:03}-{name}", self.cases.len() + 1), problem });
        }
    }
}
