//! Finds the short or long line in an input that is laid out in lines.
//!
//! The parser ignores line breaks. So after a missing ticket, it reads the next count as a dish.
//! This file compares the lines with the layouts that people use, to find the real mistake.

use super::words::{Spot, Word, Words};
use crate::error::{FormatError, counted};
use std::iter::Peekable;

/// A line with too few or too many tickets.
pub struct Misfit {
    pub error: FormatError,
    pub is_contest_layout: bool,
}

/// The line that explains why there were too few or too many numbers.
pub fn explain_failure(text: &str) -> Option<Misfit> {
    let mut layouts = [Layout::Contest, Layout::CountFirst, Layout::Wrapped].into_iter();
    let (layout, fit) = layouts.find_map(|layout| Some((layout, fit(text, layout)?)))?;
    Some(Misfit { error: fit.misfit?, is_contest_layout: layout == Layout::Contest })
}

/// A line that is too short or too long, in an input whose numbers still add up.
///
/// Only an input with exactly the contest's lines is checked. Any other layout may be intended.
pub fn contradict_success(text: &str) -> Option<FormatError> {
    fit(text, Layout::Contest).filter(|fit| fit.exact)?.misfit
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// A line with the count, then a line of tickets.
    Contest,
    /// The count and the tickets on one line.
    CountFirst,
    /// A line with the count, then several lines of tickets.
    Wrapped,
}

struct Fit {
    /// The first branch with too few or too many tickets.
    misfit: Option<FormatError>,
    /// Whether the lines made up R branches, no fewer and no more.
    exact: bool,
}

/// `None` if the lines do not have this layout.
fn fit(text: &str, layout: Layout) -> Option<Fit> {
    let lines = Lines(Words::new(text, 1).peekable());
    let mut lines = lines.skip_while(|line| !line.first.looks_numeric()).peekable();
    let branches = lines.next().filter(|line| line.length == 2)?.first.value?;
    let mut misfit = None;
    let mut branch = 0;
    let mut has_rows = false;
    while (branch as u64) < branches {
        let Some(head) = lines.next() else { break };
        let count = head.first.value?;
        if head.length > 1 && layout != Layout::CountFirst {
            return None;
        }
        let mut last = head.clone();
        let mut found = head.length - 1;
        if layout != Layout::CountFirst && count > 0 {
            let Some(line) = lines.next() else { break };
            found = line.length;
            last = line;
        }
        while layout == Layout::Wrapped && continues(lines.clone(), found + 1 == count) {
            last = lines.next()?;
            found += last.length;
        }
        branch += 1;
        has_rows |= found > 1;
        if found != count && misfit.is_none() {
            let says = head.first.start.line;
            let expected = format!("{} as line {says} says", counted(count, "ticket"));
            let spot = last.spot_of_excess(found.saturating_sub(count));
            misfit = Some(spot.error(text, branch, expected, found.to_string()));
        }
    }
    let exact = branch as u64 == branches && lines.peek().is_none();
    // One more line may be an answer pasted after the input.
    lines.next_if(|line| line.length == 1);
    // With one number on every line, the lines say nothing about the branches.
    (has_rows && lines.peek().is_none()).then_some(Fit { misfit, exact })
}

/// Whether the next line holds more tickets of a branch that has several lines.
/// A single number is the next count, unless one ticket is missing and no line of tickets follows.
fn continues<'a>(mut lines: impl Iterator<Item = Line<'a>>, lacks_one: bool) -> bool {
    lines.next().is_some_and(|line| {
        line.length > 1 || (lacks_one && lines.next().is_none_or(|after| after.length == 1))
    })
}

/// A line that has words.
#[derive(Clone)]
struct Line<'a> {
    first: Word<'a>,
    /// The words of the text from `first` on.
    words: Peekable<Words<'a>>,
    length: u64,
    end: Spot,
}

impl Line<'_> {
    /// Where its last `excess` words start: the end of the line if there are none.
    fn spot_of_excess(mut self, excess: u64) -> Spot {
        let kept = self.length.saturating_sub(excess) as usize;
        match self.words.nth(kept) {
            Some(word) if excess > 0 => word.start,
            _ => self.end,
        }
    }
}

#[derive(Clone)]
struct Lines<'a>(Peekable<Words<'a>>);

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let words = self.0.clone();
        let first = self.0.next()?;
        let mut line = Line { first, words, length: 1, end: first.end() };
        while let Some(word) = self.0.next_if(|word| word.start.line == first.start.line) {
            line.length += 1;
            line.end = word.end();
        }
        Some(line)
    }
}
