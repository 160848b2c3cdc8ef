//! Plans as a table, one minute a line.

use super::{Branch, Plans, digits};
use crate::schedule::Pull;
use std::io::{self, Write};

/// Longer lists of tickets do not widen their column, or no spike would fit beside it.
const TICKETS_COLUMN: usize = 20;

#[derive(Clone, Copy)]
pub struct Style {
    /// The columns that a line with a spike may take.
    pub width: usize,
    pub colour: bool,
}

impl Style {
    /// The escape codes that begin and end an emphasis.
    fn emphasis(self, is_wanted: bool) -> (&'static str, &'static str) {
        if self.colour && is_wanted { ("\x1B[1;32m", "\x1B[0m") } else { ("", "") }
    }
}

pub fn write(out: &mut impl Write, plans: &Plans, style: Style) -> io::Result<()> {
    writeln!(out, "{}", plans.heading())?;
    for branch in plans.branches() {
        let (on, off) = style.emphasis(branch.is_slowest);
        writeln!(out, "\n{on}{}{off}", branch.heading())?;
        if !branch.pulls.is_empty() {
            write_table(out, &branch, style)?;
        }
    }
    Ok(())
}

fn write_table(out: &mut impl Write, branch: &Branch, style: Style) -> io::Result<()> {
    let mut line = Vec::new();
    let dish_width = branch.dish_digits().max("dish".len());
    let mut list_width = "tickets".len();
    for pull in branch.pulls {
        line.clear();
        list(&mut line, &pull.tickets);
        list_width = list_width.max(line.len().min(TICKETS_COLUMN));
    }
    writeln!(out, "  minute  {:>dish_width$}  {:list_width$}  spike", "dish", "tickets")?;

    let mut spike = SpikeColumn::new(branch.tickets);
    for (minute, pull) in (1..).zip(branch.pulls) {
        line.clear();
        number(&mut line, minute, "  minute".len());
        number(&mut line, pull.dish as usize, 2 + dish_width);
        line.extend(b"  ");
        let list_start = line.len();
        list(&mut line, &pull.tickets);
        let spike_start = line.len().max(list_start + list_width) + 2;
        if spike_start + spike.width <= style.width {
            line.resize(spike_start, b' ');
            spike.draw(&mut line, pull, style);
        }
        spike.remove(pull);
        line.push(b'\n');
        out.write_all(&line)?;
    }
    Ok(())
}

/// Appends a number, aligned to the right. With `format!`, printing would take longer than solving.
fn number(line: &mut Vec<u8>, number: usize, width: usize) {
    line.resize(line.len() + width.saturating_sub(digits(number)), b' ');
    line.extend(itoa::Buffer::new().format(number).bytes());
}

/// Appends ascending tickets as `1,4-6`.
fn list(line: &mut Vec<u8>, tickets: &[usize]) {
    for (index, range) in tickets.chunk_by(|a, b| a + 1 == *b).enumerate() {
        if index > 0 {
            line.push(b',');
        }
        number(line, range[0], 0);
        if let [_, .., last] = *range {
            line.push(b'-');
            number(line, last, 0);
        }
    }
}

/// Draws the tickets that have not been pulled yet.
struct SpikeColumn<'a> {
    dishes: &'a [u32],
    is_pulled: Vec<bool>,
    /// The columns that drawing it takes.
    width: usize,
    /// The tickets at the last drawing. This saves searching a long branch every minute.
    drawn: Vec<usize>,
}

impl<'a> SpikeColumn<'a> {
    fn new(dishes: &'a [u32]) -> Self {
        let width = dishes.iter().map(|&dish| digits(dish as usize) + 1).sum::<usize>() + 1;
        let drawn = (1..=dishes.len()).collect();
        Self { dishes, is_pulled: vec![false; dishes.len() + 1], width, drawn }
    }

    fn draw(&mut self, line: &mut Vec<u8>, pull: &Pull, style: Style) {
        let (on, off) = style.emphasis(true);
        self.drawn.retain(|&ticket| !self.is_pulled[ticket]);
        for ticket in &self.drawn {
            if pull.tickets.first() == Some(ticket) {
                line.extend(on.bytes().chain(*b"["));
            }
            number(line, self.dishes[ticket - 1] as usize, 0);
            if pull.tickets.last() == Some(ticket) {
                line.extend("]".bytes().chain(off.bytes()));
            }
            line.push(b' ');
        }
        line.pop();
    }

    fn remove(&mut self, pull: &Pull) {
        self.width -= pull.tickets.len() * (digits(pull.dish as usize) + 1);
        pull.tickets.iter().for_each(|&ticket| self.is_pulled[ticket] = true);
    }
}
