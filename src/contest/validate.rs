//! The strict check for problem setters: the statement's exact layout, and a subtask's limits.
//!
//! The Kattis package's validator is built from this text, so it may use nothing but `std`.

use super::limits::{CONTEST, Subtask};
use std::ops::RangeInclusive;

/// K and the branches, or a message that gives the place of the first violation.
pub fn validate(bytes: &[u8], subtask: &Subtask) -> Result<(u32, Vec<Vec<u32>>), String> {
    let mut cursor = Cursor { rest: bytes, line: 1, column: 1, branch: 0, subtask };
    let count = cursor.number("the number of branches R", 1..=subtask.branches, b' ')?;
    let capacity = cursor.number("the capacity K", subtask.capacity.clone(), b'\n')?;
    let mut branches = Vec::new();
    for branch in 1..=count {
        cursor.branch = branch;
        let most = subtask.tickets(capacity);
        let length = cursor.number("the number of tickets N", 1..=most, b'\n')?;
        let ticket = |ticket| {
            let name = format!("the dish of ticket {ticket} of {length}");
            cursor.number(&name, 1..=subtask.dishes, if ticket < length { b' ' } else { b'\n' })
        };
        branches.push((1..=length).map(ticket).collect::<Result<_, _>>()?);
    }
    match cursor.rest {
        [] => Ok((capacity, branches)),
        rest => Err(cursor.violation("the end of the input", &describe(rest))),
    }
}

struct Cursor<'a> {
    rest: &'a [u8],
    line: usize,
    column: usize,
    branch: u32,
    subtask: &'a Subtask,
}

impl Cursor<'_> {
    /// Takes a number and the one byte that must follow it.
    fn number(&mut self, name: &str, range: RangeInclusive<u32>, then: u8) -> Result<u32, String> {
        let digits = leading_digits(self.rest);
        if digits.is_empty() {
            return Err(self.violation(name, &describe(self.rest)));
        }
        if digits.len() > 1 && digits.starts_with('0') {
            return Err(self.violation(name, &format!("{digits}, with a leading zero")));
        }
        let Some(value) = digits.parse().ok().filter(|value| range.contains(value)) else {
            let mut expected = format!("{name} from {} to {}", range.start(), range.end());
            if self.subtask.number != CONTEST.number {
                expected += &format!(" in subtask {}", self.subtask.number);
            }
            return Err(self.violation(&expected, &digits));
        };
        self.rest = &self.rest[digits.len()..];
        self.column += digits.len();
        let Some(rest) = self.rest.strip_prefix(&[then]) else {
            let expected = format!("{} after {name}", describe(&[then]));
            return Err(self.violation(&expected, &describe(self.rest)));
        };
        self.rest = rest;
        self.column += 1;
        if then == b'\n' {
            self.line += 1;
            self.column = 1;
        }
        Ok(value)
    }

    fn violation(&self, expected: &str, found: &str) -> String {
        let branch = match self.branch {
            0 => "before branch 1".to_owned(),
            branch => format!("branch {branch}"),
        };
        let Self { line, column, .. } = self;
        format!("line {line}, column {column}, {branch}: expected {expected}, found {found}")
    }
}

/// At most 24, which is enough to be out of any range.
fn leading_digits(bytes: &[u8]) -> String {
    let digits = bytes.iter().take(24).take_while(|byte| byte.is_ascii_digit());
    digits.map(|&byte| char::from(byte)).collect()
}

/// What these bytes start with, in words.
fn describe(bytes: &[u8]) -> String {
    match *bytes {
        [] => "the end of the input".to_owned(),
        [b' ', ..] => "a space".to_owned(),
        [b'\t', ..] => "a tab".to_owned(),
        [b'\n', ..] => "a line end (LF)".to_owned(),
        [b'\r', ..] => "a carriage return (CR)".to_owned(),
        [0xEF, 0xBB, 0xBF, ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => {
            "a byte-order mark".to_owned()
        }
        [b'0'..=b'9', ..] => leading_digits(bytes),
        [byte @ b'!'..=b'~', ..] => format!("\"{}\"", char::from(byte)),
        [byte, ..] => format!("the byte 0x{byte:02X}"),
    }
}
