//! Finds where one missing or one extra ticket would explain a whole input, whatever its layout.
//!
//! Each count says where the next branch starts. Suppose that one branch has a ticket more or less.
//! Then the counts after it must lead exactly to the end of the input,
//! in the right number of branches.
//! One pass from the right finds, for each number, how many branches lead from it to the end.

use super::words::{Word, Words};
use crate::error::{FormatError, counted};
use crate::memory;
use crate::problem::Joined;

/// Marks a number that the parser took for a count.
const IS_COUNT: u32 = 1 << 31;
/// More than any input has numbers: a count that cannot fit, or a number that leads to no end.
const NOWHERE: u32 = IS_COUNT - 1;
const NAMED_BRANCHES: usize = 5;

/// The branches where each kind of mistake fits.
#[derive(Default)]
pub struct WrongCounts {
    missing: Branches,
    extra: Branches,
}

#[derive(Default)]
struct Branches {
    count: usize,
    /// The first few, in order, each with the index of its count among the numbers.
    first: Vec<(usize, usize)>,
}

/// The numbers from R on.
fn numbers(text: &str) -> impl Iterator<Item = Word<'_>> + Clone {
    let mut line = 0;
    Words::new(text, 1).skip_while(move |word| {
        let starts_line = std::mem::replace(&mut line, word.start.line) != word.start.line;
        !(starts_line && word.looks_numeric())
    })
}

/// It looks only at the branches that `may_be` accepts, and finds none if memory is short.
pub fn find(text: &str, may_be: impl Fn(usize) -> bool) -> WrongCounts {
    values(text).map_or_else(WrongCounts::default, |values| search(values, may_be))
}

fn values(text: &str) -> Option<Vec<u32>> {
    let mut values = Vec::new();
    memory::clear_for(&mut values, numbers(text).count()).ok()?;
    for word in numbers(text) {
        values.push(word.value?.min(NOWHERE.into()) as u32);
    }
    Some(values)
}

fn search(mut values: Vec<u32>, may_be: impl Fn(usize) -> bool) -> WrongCounts {
    let branches = values.first().map_or(0, |&branches| branches as usize);
    let mut branch = 0;
    let mut at = 2;
    while branch < branches && at < values.len() {
        let count = values[at] as usize;
        values[at] |= IS_COUNT;
        branch += 1;
        at += 1 + count;
    }

    // From the right, each value is replaced by the number of branches from there to the end.
    let mut wrong_counts = WrongCounts::default();
    for at in (2..values.len()).rev() {
        let branches_from = |start: usize| match values.get(start) {
            Some(&to_end) => to_end,
            None if start == values.len() => 0,
            None => NOWHERE,
        };
        let count = (values[at] & !IS_COUNT) as usize;
        let next = at + 1 + count;
        if values[at] & IS_COUNT != 0 {
            let fits = |start| {
                let to_end = branches_from(start);
                to_end != NOWHERE && to_end as usize == branches - branch && may_be(branch)
            };
            if count > 0 && fits(next - 1) {
                wrong_counts.missing.put_first(branch, at);
            }
            if fits(next + 1) {
                wrong_counts.extra.put_first(branch, at);
            }
            branch -= 1;
        }
        values[at] = NOWHERE.min(branches_from(next) + 1);
    }
    wrong_counts
}

impl WrongCounts {
    /// An error at the count of the first branch that fits.
    /// Losing a ticket is the more common mistake.
    pub fn first(&self, text: &str) -> Option<FormatError> {
        let is_missing = self.missing.count > 0;
        let &(branch, at) = if is_missing { &self.missing } else { &self.extra }.first.first()?;
        let word = numbers(text).nth(at)?;
        let count = word.value?;
        let expected = format!("{} as this number says", counted(count, "ticket"));
        let seems = if is_missing { count - 1 } else { count + 1 };
        Some(word.start.error(text, branch, expected, format!("what seems to be {seems}")))
    }

    pub fn explanation(&self) -> Option<String> {
        let kinds = [("missing", &self.missing), ("extra", &self.extra)].into_iter();
        let fitting = kinds.filter(|(_, branches)| branches.count > 0);
        let mut wrong_counts =
            fitting.map(|(kind, branches)| format!("one {kind} ticket in {}", branches.named()));
        let first = wrong_counts.next()?;
        let second =
            wrong_counts.next().map_or(String::new(), |other| format!(", as would {other}"));
        Some(format!("{first} would explain the whole input{second}"))
    }
}

impl Branches {
    fn put_first(&mut self, branch: usize, at: usize) {
        self.count += 1;
        self.first.insert(0, (branch, at));
        self.first.truncate(NAMED_BRANCHES);
    }

    /// "branch 1, 2 or 4".
    fn named(&self) -> String {
        let mut names: Vec<_> = self.first.iter().map(|(branch, _)| branch.to_string()).collect();
        if self.count > names.len() {
            names.push(counted(self.count - names.len(), "later one"));
        }
        match names.as_slice() {
            [others @ .., last] if !others.is_empty() => {
                format!("branch {} or {last}", Joined(others, ", "))
            }
            _ => format!("branch {}", names.concat()),
        }
    }
}
