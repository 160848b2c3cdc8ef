//! Makes a failing input smaller, without ever leaving the contest's limits.

use super::context::Context;
use crate::contest::limits::CONTEST;
use crate::judge::run::Outcome;
use crate::problem::Problem;
use std::collections::HashSet;

/// Every single branch of up to this many tickets is tried, which takes about 1,500 runs.
const SEARCHED_TICKETS: usize = 6;
/// If cutting leaves more tickets than this, the mistake needs a long input.
/// That search is then skipped.
const MOST_TICKETS_FOR_SEARCH: usize = 24;

/// This many inputs may run before the search looks at the clock.
const BATCH: usize = 4;

/// What a try of one input showed.
enum Try {
    Fails,
    Passes,
    /// It was not tried, and no other will be.
    Stop,
}

/// The smallest run found that `is_alike` accepts, or else `failure`.
///
/// `may_go_on` is asked before each try. With `keeps_capacity`, K does not change.
pub fn smallest(
    context: &Context,
    failure: &Outcome,
    keeps_capacity: bool,
    mut may_go_on: impl FnMut() -> bool,
    is_alike: impl Fn(&Outcome) -> bool,
) -> Outcome {
    let mut smallest = failure.clone();
    // The runs are remembered, so each try then finds its result ready.
    let run_ahead = |problems: Vec<Problem>| {
        if context.jobs > 1 {
            context.run_each(problems).any(|outcome| outcome.is_wrong_or_crashed());
        }
    };
    shrink(&failure.problem, keeps_capacity, &run_ahead, |problem| {
        if !may_go_on() {
            return Try::Stop;
        }
        let outcome = context.run(&problem);
        if !is_alike(&outcome) {
            return Try::Passes;
        }
        smallest = outcome;
        Try::Fails
    });
    smallest
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Input {
    capacity: u64,
    branches: Vec<Vec<u32>>,
}

impl Input {
    /// Smaller is better, in this order.
    fn size(&self) -> (usize, usize, u64, Option<u32>, Vec<u32>) {
        let tickets = self.branches.concat();
        (tickets.len(), self.branches.len(), self.capacity, tickets.iter().copied().max(), tickets)
    }

    fn problem(&self) -> Option<Problem> {
        Problem::new(self.capacity, &self.branches).ok()
    }

    fn with(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut changed = self.clone();
        change(&mut changed);
        changed.branches.retain(|tickets| !tickets.is_empty());
        changed
    }

    fn renamed(&self, mut rename: impl FnMut(u32) -> u32) -> Self {
        self.with(|input| {
            input.branches.iter_mut().flatten().for_each(|dish| *dish = rename(*dish))
        })
    }
}

/// Tries smaller and smaller inputs. The last one that fails is the smallest found.
///
/// `run_ahead` gets inputs that will probably be tried next, so it can run them on every core.
fn shrink(
    failing: &Problem,
    keeps_capacity: bool,
    run_ahead: &dyn Fn(Vec<Problem>),
    attempt: impl FnMut(Problem) -> Try,
) {
    let branches = failing.branches().map(<[u32]>::to_vec).collect();
    let best = Input { capacity: failing.capacity(), branches };
    let tried = HashSet::new();
    let mut search = Search { best, keeps_capacity, tried, run_ahead, attempt, is_stopped: false };
    search.cut_down();
    // Cutting stops when no single cut keeps the failure.
    // But a very different input may be smaller, unless the mistake needs several branches.
    if search.best.size().0 <= MOST_TICKETS_FOR_SEARCH && search.best.branches.len() == 1 {
        search.try_all_short();
    }
}

struct Search<'a, F> {
    best: Input,
    keeps_capacity: bool,
    tried: HashSet<Input>,
    run_ahead: &'a dyn Fn(Vec<Problem>),
    attempt: F,
    is_stopped: bool,
}

impl<F: FnMut(Problem) -> Try> Search<'_, F> {
    fn is_worth_a_try(&self, input: &Input) -> bool {
        let is_smaller = !input.branches.is_empty() && input.size() < self.best.size();
        !self.is_stopped && is_smaller && !self.tried.contains(input)
    }

    /// Takes `input` as the best if it is smaller and fails.
    fn offer(&mut self, input: Input) -> bool {
        if !self.is_worth_a_try(&input) {
            return false;
        }
        self.tried.insert(input.clone());
        let result = input.problem().map(&mut self.attempt);
        self.is_stopped = matches!(result, Some(Try::Stop));
        let fails = matches!(result, Some(Try::Fails));
        if fails {
            self.best = input;
        }
        fails
    }

    /// Offers these in order, until one fails. Gives how many came before that one.
    fn offer_each(&mut self, mut inputs: impl Iterator<Item = Input>) -> Option<usize> {
        let mut skipped = 0;
        loop {
            let batch: Vec<_> = inputs.by_ref().take(BATCH).collect();
            if batch.is_empty() || self.is_stopped {
                return None;
            }
            let new = batch.iter().filter(|input| self.is_worth_a_try(input));
            (self.run_ahead)(new.filter_map(Input::problem).collect());
            for input in batch {
                if self.offer(input) {
                    return Some(skipped);
                }
                skipped += 1;
            }
        }
    }

    fn cut_down(&mut self) {
        loop {
            let before = self.best.clone();
            self.fewer_branches();
            if !self.keeps_capacity {
                self.smaller_capacity();
            }
            self.fewer_tickets();
            self.shorter_branches();
            self.fewer_dishes();
            if self.best == before && !self.keeps_capacity {
                self.one_less_in_a_pull();
            }
            if self.best == before {
                break;
            }
        }
    }

    fn fewer_branches(&mut self) {
        for only in self.best.branches.clone() {
            self.offer(Input { capacity: self.best.capacity, branches: vec![only] });
        }
        for index in (0..self.best.branches.len()).rev() {
            self.offer(self.best.with(|input| input.branches[index].clear()));
        }
    }

    /// If a failure needs a full pull, a smaller K keeps it only when the runs get shorter too.
    fn smaller_capacity(&mut self) {
        let old = self.best.capacity as usize;
        for new in 1..old {
            let plain = self.best.with(|input| input.capacity = new as u64);
            let scaled = plain.with(|input| {
                for tickets in &mut input.branches {
                    let runs = tickets.chunk_by(|a, b| a == b);
                    let runs = runs.flat_map(|run| &run[..(run.len() * new).div_ceil(old)]);
                    *tickets = runs.copied().collect();
                }
            });
            if self.offer(scaled) || self.offer(plain) {
                break;
            }
        }
    }

    /// Lowers K by one and removes one ticket, so that a full pull stays full.
    fn one_less_in_a_pull(&mut self) {
        let tickets = self.best.size().0;
        if self.best.capacity == 1
            || self.best.branches.len() > 1
            || tickets > MOST_TICKETS_FOR_SEARCH
        {
            return;
        }
        let best = self.best.clone();
        self.offer_each((0..tickets).map(|place| {
            best.with(|input| {
                input.capacity -= 1;
                input.branches[0].remove(place);
            })
        }));
    }

    /// Removes neighbouring tickets: first half a branch at a time, and at last one at a time.
    fn fewer_tickets(&mut self) {
        for index in (0..self.best.branches.len()).rev() {
            let mut count = self.best.branches[index].len();
            while count > 1 {
                count = if count > 4 { count / 2 } else { count - 1 };
                let step = if count > 4 { count } else { 1 };
                let mut first = 0;
                while let length = self.best.branches[index].len()
                    && count < length
                {
                    let best = self.best.clone();
                    let cuts = (first..length).step_by(step).map(|start| {
                        let cut = start..length.min(start + count);
                        best.with(|input| drop(input.branches[index].drain(cut)))
                    });
                    let Some(skipped) = self.offer_each(cuts) else { break };
                    first += skipped * step;
                }
            }
        }
    }

    /// Removes one ticket from every branch. Some mistakes show only on branches of equal length.
    fn shorter_branches(&mut self) {
        let shortest = self.best.branches.iter().map(Vec::len).min().unwrap_or(0);
        for place in (0..shortest).rev() {
            self.offer(self.best.with(|input| {
                for tickets in &mut input.branches {
                    tickets.remove(place);
                }
            }));
        }
    }

    /// Numbers the dishes in the order they appear, and makes two dishes one.
    fn fewer_dishes(&mut self) {
        let mut seen = Vec::new();
        self.offer(self.best.renamed(|dish| {
            if !seen.contains(&dish) {
                seen.push(dish);
            }
            seen.iter().take_while(|&&earlier| earlier != dish).count() as u32 + 1
        }));
        for from in (2..=CONTEST.dishes).rev() {
            let best = self.best.clone();
            let merged = |to| best.renamed(|dish| if dish == from { to } else { dish });
            self.offer_each((1..from).map(merged));
        }
    }

    /// Tries every short branch with every K that could matter. The names of the dishes are fixed.
    fn try_all_short(&mut self) {
        let mut branches = vec![Vec::new()];
        for length in 1..=SEARCHED_TICKETS {
            let longer = |tickets: &Vec<u32>| {
                let unused = tickets.iter().max().map_or(1, |dish| dish + 1);
                (1..=unused).map(|dish| [tickets.as_slice(), &[dish]].concat()).collect::<Vec<_>>()
            };
            branches = branches.iter().flat_map(longer).collect();
            let own = self.best.capacity;
            let capacities = if self.keeps_capacity { own..=own } else { 1..=length as u64 };
            for capacity in capacities {
                let input =
                    |tickets: &Vec<u32>| Input { capacity, branches: vec![tickets.clone()] };
                self.offer_each(branches.iter().map(input));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::contest::validate::validate;

    fn smallest(start: &str, fails: impl Fn(u64, &[&[u32]]) -> bool) -> String {
        let mut last = start.to_owned();
        shrink(&crate::read(start.as_bytes()).unwrap().problem, false, &|_| {}, |problem| {
            assert!(validate(problem.to_string().as_bytes(), CONTEST).is_ok(), "{problem}");
            if !fails(problem.capacity(), &problem.branches().collect::<Vec<_>>()) {
                return Try::Passes;
            }
            last = problem.to_string();
            Try::Fails
        });
        last
    }

    #[test]
    fn branches_tickets_capacity_and_dishes_all_shrink() {
        let start = "3 9  4 5 6 7 8  12 9 9 4 4 7 7 9 9 3 3 9 9  2 10 10";
        let long_second =
            |k, branches: &[&[u32]]| k >= 3 && branches.get(1).is_some_and(|b| b.len() > 7);
        assert_eq!(smallest(start, long_second), "2 3\n1\n1\n8\n1 1 1 1 1 1 1 1\n");
        let has_ten = |_, branches: &[&[u32]]| branches.concat().contains(&10);
        assert_eq!(smallest(start, has_ten), "1 1\n1\n10\n");
    }

    #[test]
    fn a_short_failure_is_found_where_no_cut_leads() {
        let two_inputs =
            |k, branches: &[&[u32]]| (k == 2 && branches == [[1, 2, 1]]) || branches == [[7; 9]];
        assert_eq!(smallest("1 1 9 7 7 7 7 7 7 7 7 7", two_inputs), "1 2\n3\n1 2 1\n");
    }

    #[test]
    fn a_failure_that_needs_a_full_pull_shrinks_with_the_capacity() {
        let needs_a_full_pull = |k, branches: &[&[u32]]| {
            let ones = branches[0].iter().filter(|&&dish| dish == 1).count();
            k >= 3 && ones as u64 == k + 2 && branches[0].chunk_by(|a, b| a == b).count() == 9
        };
        let smallest = smallest("1 7 13 1 1 2 1 1 2 1 1 2 1 1 2 1", needs_a_full_pull);
        assert_eq!(smallest, "1 3\n9\n1 2 1 2 1 2 1 2 1\n");
    }

    #[test]
    fn nothing_is_tried_after_a_stop() {
        let mut tries = 0;
        shrink(&Problem::new(9, [[1, 2, 3], [4, 5, 6]]).unwrap(), false, &|_| {}, |_| {
            tries += 1;
            Try::Stop
        });
        assert_eq!(tries, 1);
    }
}
