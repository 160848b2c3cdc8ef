//! One input of the task.

use crate::error::Error;
use crate::memory::{self, Refused};
use std::fmt;

/// A capacity, and the tickets of every branch.
///
/// A ticket is the number of its dish. It displays in the contest's input format.
///
/// ```
/// let problem = carte::Problem::new(2, [vec![1, 2, 1], vec![7]])?;
/// assert_eq!(problem.to_string(), "2 2\n3\n1 2 1\n1\n7\n");
/// # Ok::<(), carte::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    capacity: u64,
    tickets: Vec<u32>,
    /// Where each branch ends in `tickets`, in its low 32 bits. That halves the memory of an input
    /// with millions of short branches.
    ends: Vec<u32>,
    /// For each multiple of 2³² tickets, the first branch that ends at or past it. An input that
    /// was read has none.
    wraps: Vec<usize>,
}

impl Problem {
    /// Builds a problem from any number of branches, which may be empty.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroCapacity`] if `capacity` is 0, or [`Error::OutOfMemory`].
    pub fn new(
        capacity: u64,
        branches: impl IntoIterator<Item = impl AsRef<[u32]>>,
    ) -> Result<Self, Error> {
        if capacity == 0 {
            return Err(Error::ZeroCapacity);
        }
        let mut problem = Self::from_parts(capacity, Vec::new(), Vec::new());
        for (index, branch) in branches.into_iter().enumerate() {
            problem.push(branch.as_ref()).map_err(|refused| refused.in_branch(index))?;
        }
        Ok(problem)
    }

    fn push(&mut self, branch: &[u32]) -> Result<(), Refused> {
        memory::reserve(&mut self.tickets, branch.len())?;
        memory::reserve(&mut self.ends, 1)?;
        self.tickets.extend_from_slice(branch);
        let end = self.tickets.len() as u64;
        self.wraps.resize((end >> 32) as usize, self.ends.len());
        self.ends.push(end as u32);
        Ok(())
    }

    /// `capacity` must not be 0, and `ends` must ascend to the number of tickets.
    pub(crate) fn from_parts(capacity: u64, tickets: Vec<u32>, ends: Vec<u32>) -> Self {
        Self { capacity, tickets, ends, wraps: Vec::new() }
    }

    /// K, the most tickets that one pull may take.
    pub fn capacity(&self) -> u64 {
        self.capacity
    }

    /// The tickets of each branch, in order.
    pub fn branches(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.ends.len()).map(|index| self.branch(index))
    }

    /// The tickets of the branch at `index`, from 0.
    pub(crate) fn branch(&self, index: usize) -> &[u32] {
        let start = index.checked_sub(1).map_or(0, |before| self.end(before));
        &self.tickets[start..self.end(index)]
    }

    fn end(&self, index: usize) -> usize {
        let high = self.wraps.partition_point(|&first| first <= index) as u64;
        ((high << 32) + u64::from(self.ends[index])) as usize
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} {}", self.ends.len(), self.capacity)?;
        for tickets in self.branches() {
            writeln!(f, "{}\n{}", tickets.len(), Joined(tickets, " "))?;
        }
        Ok(())
    }
}

/// Displays items with a separator between them.
pub(crate) struct Joined<'a, T>(pub &'a [T], pub &'a str);

impl<T: fmt::Display> fmt::Display for Joined<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, item) in self.0.iter().enumerate() {
            if index > 0 {
                f.write_str(self.1)?;
            }
            item.fmt(f)?;
        }
        Ok(())
    }
}
