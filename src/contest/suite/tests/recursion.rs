//! The usual O(N³K) recursion, in several styles, with a switch for each fault.
//!
//! `solve(l, r, count)` is the fewest pulls for the tickets from `l` to `r`.
//! `count` is the number of tickets in the pull of ticket `l` so far, with that ticket.

use Fault::*;

/// A memo that is written at the wrong place may save no work, so a run ends after this many calls.
const MOST_CALLS: usize = 300_000;

faults! {
    // The count.
    StartsAtZero, StartsAtTwo, CountStays, CountGrowsByTwo, CountBecomesTwo, CountsTicketsBetween,
    NextPullKeepsCount, NextPullStartsAtZero, NextPullStartsAtTwo, AllowsOneMore, AllowsOneLess,
    // The inner range, which is between two tickets of one pull.
    InnerKeepsCount, InnerAddsToCount, InnerStartsAtZero, InnerStartsAtTwo,
    InnerSkipsFirst, InnerSkipsLast, InnerHasThePartner,
    // The bounds.
    LoopStartsLate, LoopEndsEarly, LoopEndsLate, LoopEndsAfterK, ThreePartnersAtMost,
    OneTicketIsFree, TwoTicketsIgnoreK, OnlyFirstTicketMayEndAPull,
    // The memo's key.
    KeyHasNoCount, KeyHasNoLeft, KeyHasNoRight, KeyHasLength, KeyHasWhetherFull, KeyHasWhetherFirst,
    KeyIsASum, StoresAtFirstCount, StoresAtFirstLeft, StoresAtCountOne,
    MemoHas10Counts, MemoHas11Counts, MemoHas16Counts, MemoHas20Counts,
    // The shortcut for equal neighbours.
    ShortcutIgnoresK, ShortcutAllowsOneMore, ShortcutKeepsCount, ShortcutAddsTwo,
    ShortcutLeavesTheRange,
}

/// Two equal neighbours can always share a pull that has room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortcut {
    None,
    /// It calls itself for the next ticket.
    Call,
    /// A loop moves `l` and `count`, after the memo was read.
    Loop,
}

#[derive(Clone, Copy, Debug)]
pub struct Program {
    pub fault: Fault,
    pub shortcut: Shortcut,
    pub is_from_the_right: bool,
    /// Whether the count may exceed K. It is then divided by K when the pull ends.
    pub rounds_up: bool,
}

impl Program {
    /// Every style, with this fault.
    pub fn all_with(fault: Fault) -> Vec<Self> {
        let mut all = Vec::new();
        for shortcut in [Shortcut::None, Shortcut::Call, Shortcut::Loop] {
            for is_from_the_right in [false, true] {
                for rounds_up in [false, true] {
                    all.push(Self { fault, shortcut, is_from_the_right, rounds_up });
                }
            }
        }
        all
    }

    /// It is `None` if the program needs too many calls.
    pub fn minutes(self, capacity: usize, tickets: &[u32]) -> Option<usize> {
        // As in a global array, the places before and after the tickets hold 0.
        let mut dishes = [&[0], tickets, &[0, 0]].concat();
        if self.is_from_the_right {
            dishes[1..=tickets.len()].reverse();
        }
        let count = match self.fault {
            StartsAtZero => 0,
            StartsAtTwo => 2,
            _ => 1,
        };
        let memo = vec![None; dishes.len().pow(2) * (2 * dishes.len() + 20)];
        let mut branch = Branch { program: self, capacity, dishes, memo, calls: 0 };
        let minutes = branch.solve(1, tickets.len(), count);
        (branch.calls <= MOST_CALLS).then_some(minutes)
    }
}

struct Branch {
    program: Program,
    capacity: usize,
    dishes: Vec<u32>,
    memo: Vec<Option<u8>>,
    calls: usize,
}

impl Branch {
    fn solve(&mut self, first_l: usize, r: usize, first_count: usize) -> usize {
        let Program { fault, shortcut, .. } = self.program;
        self.calls += 1;
        if self.calls > MOST_CALLS {
            return 0;
        }
        if let Some(minutes) = self.base_case(first_l, r) {
            return minutes;
        }
        if let Some(known) = self.memo[self.key(first_l, r, first_count)] {
            return known.into();
        }

        let (mut l, mut count) = (first_l, first_count);
        while shortcut == Shortcut::Loop && self.has_shortcut(l, r, count) {
            (l, count) = (l + 1, self.count_after_shortcut(count));
        }
        let best = if shortcut == Shortcut::Call && self.has_shortcut(l, r, count) {
            self.solve(l + 1, r, self.count_after_shortcut(count))
        } else {
            self.best_choice(l, r, count)
        };

        let key = match fault {
            StoresAtFirstCount => self.key(l, r, first_count),
            StoresAtFirstLeft => self.key(first_l, r, count),
            StoresAtCountOne => self.key(first_l, r, 1),
            _ => self.key(first_l, r, first_count),
        };
        self.memo[key] = Some(best as u8);
        best
    }

    fn base_case(&self, l: usize, r: usize) -> Option<usize> {
        match self.program.fault {
            _ if l > r => Some(0),
            OneTicketIsFree if l == r => Some(0),
            TwoTicketsIgnoreK if l + 1 == r => {
                Some(if self.dishes[l] == self.dishes[r] { 1 } else { 2 })
            }
            _ => None,
        }
    }

    /// A place in the memo. In an array that is too short, a large count reaches the next `r`.
    fn key(&self, l: usize, r: usize, count: usize) -> usize {
        let places = self.dishes.len();
        let in_array = |counts: usize| (l * places + r) * counts + count;
        let key = |l: usize, r: usize, count: usize| (count * places + l) * places + r;
        match self.program.fault {
            KeyHasNoCount => key(l, r, 0),
            KeyHasNoLeft => key(0, r, count),
            KeyHasNoRight => key(l, 0, count),
            KeyHasLength => key(0, r - l, count),
            KeyHasWhetherFull => key(l, r, usize::from(count == self.capacity)),
            KeyHasWhetherFirst => key(l, r, usize::from(count > 1)),
            KeyIsASum => l * (places - 3) + r + count,
            MemoHas10Counts => in_array(10),
            MemoHas11Counts => in_array(11),
            MemoHas16Counts => in_array(16),
            MemoHas20Counts => in_array(20),
            _ => key(l, r, count),
        }
    }

    fn has_room(&self, count: usize) -> bool {
        match self.program.fault {
            AllowsOneMore => count <= self.capacity,
            AllowsOneLess => count + 1 < self.capacity,
            _ => self.program.rounds_up || count < self.capacity,
        }
    }

    fn has_shortcut(&self, l: usize, r: usize, count: usize) -> bool {
        let fault = self.program.fault;
        let is_in_range = if fault == ShortcutLeavesTheRange { l <= r } else { l < r };
        let has_room = match fault {
            ShortcutIgnoresK => true,
            ShortcutAllowsOneMore => count <= self.capacity,
            _ => self.program.rounds_up || count < self.capacity,
        };
        is_in_range && has_room && self.dishes[l] == self.dishes[l + 1]
    }

    fn count_after_shortcut(&self, count: usize) -> usize {
        match self.program.fault {
            ShortcutKeepsCount => count,
            ShortcutAddsTwo => count + 2,
            _ => count + 1,
        }
    }

    /// The pull ends with ticket `l`, or it goes on with a partner: a later ticket of the same dish.
    fn best_choice(&mut self, l: usize, r: usize, count: usize) -> usize {
        let partners = if self.has_room(count) { self.partners(l, r) } else { Vec::new() };
        let must_go_on = self.program.fault == OnlyFirstTicketMayEndAPull && count > 1;
        let mut best = usize::MAX;
        if partners.is_empty() || !must_go_on {
            best = self.end_the_pull(l, r, count);
        }
        for partner in partners {
            let inner = self.inner_range(l, partner, count);
            let count = match self.program.fault {
                CountStays => count,
                CountGrowsByTwo => count + 2,
                CountBecomesTwo => 2,
                CountsTicketsBetween => count + partner - l,
                _ => count + 1,
            };
            best = best.min(inner + self.solve(partner, r, count));
        }
        best
    }

    fn partners(&self, l: usize, r: usize) -> Vec<usize> {
        let fault = self.program.fault;
        let skips_the_neighbour = self.program.shortcut == Shortcut::Call;
        let first = l + 1 + usize::from(skips_the_neighbour) + usize::from(fault == LoopStartsLate);
        let last = match fault {
            LoopEndsEarly => r - 1,
            LoopEndsLate => r + 1,
            LoopEndsAfterK => r.min(l + self.capacity),
            _ => r,
        };
        let most = if fault == ThreePartnersAtMost { 3 } else { usize::MAX };
        (first..=last).filter(|&other| self.dishes[other] == self.dishes[l]).take(most).collect()
    }

    fn end_the_pull(&mut self, l: usize, r: usize, count: usize) -> usize {
        let pulls = if self.program.rounds_up { count.div_ceil(self.capacity) } else { 1 };
        let next_count = match self.program.fault {
            NextPullKeepsCount => count,
            NextPullStartsAtZero => 0,
            NextPullStartsAtTwo => 2,
            _ => 1,
        };
        pulls + self.solve(l + 1, r, next_count)
    }

    fn inner_range(&mut self, l: usize, partner: usize, count: usize) -> usize {
        let (first, last) = (l + 1, partner - 1);
        match self.program.fault {
            InnerKeepsCount => self.solve(first, last, count),
            InnerAddsToCount => self.solve(first, last, count + 1),
            InnerStartsAtZero => self.solve(first, last, 0),
            InnerStartsAtTwo => self.solve(first, last, 2),
            InnerSkipsFirst => self.solve(first + 1, last, 1),
            InnerSkipsLast => self.solve(first, last - 1, 1),
            InnerHasThePartner => self.solve(first, partner, 1),
            _ => self.solve(first, last, 1),
        }
    }
}
