//! Words to a problem, one word at a time and whatever the layout.

use super::words::{Spot, Word, Words};
use crate::error::{Error, FormatError};
use crate::memory::{self, Refused};
use crate::problem::Problem;
use std::io::ErrorKind;

/// Why the parser cannot go on.
#[derive(Clone, Copy)]
pub enum Stop<'a> {
    Malformed(Word<'a>),
    LeftOver(Word<'a>),
    EndedEarly,
    OutOfMemory,
}

/// What the next word must be.
#[derive(Clone, Copy, Default, PartialEq)]
enum Want {
    #[default]
    Branches,
    Capacity,
    Count,
    Ticket,
    Nothing,
}

/// Memory is bounded by the length of the text, whatever a count in it claims.
#[derive(Default)]
pub struct Parser {
    want: Want,
    branches: u64,
    capacity: u64,
    /// The tickets that this branch should have, and has so far.
    count: u64,
    seen: u64,
    tickets: Vec<u32>,
    ends: Vec<u32>,
    title_lines: usize,
    /// The end of the last word.
    last: Spot,
    other_layout: bool,
}

impl Parser {
    /// Takes all of `words`. More may follow in another call, starting on a new line.
    pub fn feed<'a>(&mut self, mut words: Words<'a>) -> Result<(), Stop<'a>> {
        while let Some(word) = words.next() {
            self.make_room(&words).map_err(|_| Stop::OutOfMemory)?;
            self.push(word)?;
            if self.seen > 0 {
                // The last ticket is left for `push`, which ends the branch.
                let before = self.tickets.len();
                words.take_plain(self.count - self.seen - 1, &mut self.tickets);
                self.seen += (self.tickets.len() - before) as u64;
                self.last = words.spot();
            }
        }
        Ok(())
    }

    /// Makes room for the rest of this branch, given the words after the next one.
    fn make_room(&mut self, rest: &Words) -> Result<(), Refused> {
        if self.want == Want::Ticket {
            let lacking = (self.count - self.seen).min(1 + rest.most_left() as u64);
            memory::reserve(&mut self.tickets, lacking as usize)?;
        }
        memory::reserve(&mut self.ends, 1)
    }

    fn push<'a>(&mut self, word: Word<'a>) -> Result<(), Stop<'a>> {
        let starts_line = word.start.line != self.last.line;
        self.last = word.end();
        let should_start_line = self.want != Want::Capacity && self.seen == 0;
        self.other_layout |= starts_line != should_start_line && self.want != Want::Branches;
        match (self.want, word.value) {
            (Want::Ticket, Some(dish)) => {
                self.tickets.push(dish.try_into().map_err(|_| Stop::Malformed(word))?);
                self.seen += 1;
                self.end_branch_if_full();
            }
            (Want::Count, Some(count)) => {
                self.count = count;
                self.want = Want::Ticket;
                self.end_branch_if_full();
            }
            // Without this, a whole file in UTF-32 would be skipped as a title.
            (Want::Branches, None) if starts_line && word.text.starts_with('\0') => {
                return Err(Stop::Malformed(word));
            }
            (Want::Branches, _) if !starts_line || !word.looks_numeric() => {
                self.title_lines += usize::from(starts_line);
            }
            (Want::Branches, Some(branches)) => {
                self.branches = branches;
                self.want = Want::Capacity;
            }
            (Want::Capacity, Some(capacity @ 1..)) => {
                self.capacity = capacity;
                self.await_branch();
            }
            (Want::Nothing, _) => return Err(Stop::LeftOver(word)),
            _ => return Err(Stop::Malformed(word)),
        }
        Ok(())
    }

    fn end_branch_if_full(&mut self) {
        if self.seen == self.count {
            self.seen = 0;
            // An input within the limit has far fewer than 2³² tickets.
            self.ends.push(self.tickets.len() as u32);
            self.await_branch();
        }
    }

    fn await_branch(&mut self) {
        let all_read = self.ends.len() as u64 == self.branches;
        self.want = if all_read { Want::Nothing } else { Want::Count };
    }

    pub fn is_complete(&self) -> bool {
        self.want == Want::Nothing
    }

    /// Whether lines broke exactly where the statement has them.
    pub fn has_contest_layout(&self) -> bool {
        !self.other_layout
    }

    pub fn title_lines(&self) -> usize {
        self.title_lines
    }

    /// Only for a parser that is complete.
    pub fn into_problem(mut self) -> Problem {
        self.tickets.shrink_to_fit();
        self.ends.shrink_to_fit();
        Problem::from_parts(self.capacity, self.tickets, self.ends)
    }

    pub fn describe(&self, stop: Stop, text: &str) -> Result<FormatError, Error> {
        let done = self.ends.len();
        let (branch, mut expected) = match self.want {
            Want::Branches => (0, "the number of branches R".to_owned()),
            Want::Capacity => (0, "the capacity K".to_owned()),
            Want::Count => (done + 1, "the number of tickets N".to_owned()),
            Want::Ticket => {
                (done + 1, format!("the dish of ticket {} of {}", self.seen + 1, self.count))
            }
            Want::Nothing => (done, format!("the end of the input, as R is {done}")),
        };
        let (spot, found) = match stop {
            Stop::OutOfMemory => return Err(Error::Io(ErrorKind::OutOfMemory.into())),
            Stop::EndedEarly => (self.last, "the end of the input".to_owned()),
            Stop::LeftOver(word) => (word.start, format!("{} left over", word.quoted())),
            Stop::Malformed(word) => {
                let least = u8::from(self.want == Want::Capacity);
                let most = if self.want == Want::Ticket { u32::MAX.into() } else { u64::MAX };
                expected += &format!(" (a whole number from {least} to {most})");
                (word.start, word.quoted())
            }
        };
        Ok(spot.error(text, branch, expected, found))
    }
}
