//! Plans as JSON, one pull a line. Every value is a whole number, so nothing needs escaping.

use super::Plans;
use crate::schedule::Pull;
use std::io::{self, Write};

pub fn write(out: &mut impl Write, plans: &Plans) -> io::Result<()> {
    let minutes = plans.minutes;
    let capacity = plans.problem.capacity();
    write!(out, r#"{{"minutes": {minutes}, "capacity": {capacity}, "branches": ["#)?;
    for (index, branch) in plans.branches().enumerate() {
        let number = branch.number;
        let minutes = branch.pulls.len();
        out.write_all(if index == 0 { b"\n  " } else { b",\n  " })?;
        write!(out, r#"{{"branch": {number}, "minutes": {minutes}, "pulls": ["#)?;
        for (index, pull) in branch.pulls.iter().enumerate() {
            out.write_all(if index == 0 { b"\n    " } else { b",\n    " })?;
            write_pull(out, pull)?;
        }
        write!(out, "\n  ]}}")?;
    }
    writeln!(out, "\n]}}")
}

/// With `write!`, printing would take as long as solving.
fn write_pull(out: &mut impl Write, pull: &Pull) -> io::Result<()> {
    let mut digits = itoa::Buffer::new();
    out.write_all(br#"{"dish": "#)?;
    out.write_all(digits.format(pull.dish).as_bytes())?;
    out.write_all(br#", "tickets": ["#)?;
    for (index, &ticket) in pull.tickets.iter().enumerate() {
        if index > 0 {
            out.write_all(b", ")?;
        }
        out.write_all(digits.format(ticket).as_bytes())?;
    }
    out.write_all(b"]}")
}
