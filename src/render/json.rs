//! Plans as JSON, one pull a line. Every value is a whole number, so nothing needs escaping.

use super::Plans;
use crate::problem::Joined;
use std::io::{self, Write};

pub fn write(out: &mut impl Write, plans: &Plans) -> io::Result<()> {
    let (minutes, capacity) = (plans.minutes, plans.problem.capacity());
    write!(out, r#"{{"minutes": {minutes}, "capacity": {capacity}, "branches": ["#)?;
    for (index, branch) in plans.branches().enumerate() {
        let (number, minutes) = (branch.number, branch.pulls.len());
        out.write_all(if index == 0 { b"\n  " } else { b",\n  " })?;
        write!(out, r#"{{"branch": {number}, "minutes": {minutes}, "pulls": ["#)?;
        for (index, pull) in branch.pulls.iter().enumerate() {
            out.write_all(if index == 0 { b"\n    " } else { b",\n    " })?;
            let (dish, tickets) = (pull.dish, Joined(&pull.tickets, ", "));
            write!(out, r#"{{"dish": {dish}, "tickets": [{tickets}]}}"#)?;
        }
        write!(out, "\n  ]}}")?;
    }
    writeln!(out, "\n]}}")
}
