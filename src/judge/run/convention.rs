//! Ways to give a program its input and to find its answer.
//!
//! Verdicts come only from the statement's way. The other ways show what a program would score
//! after a fix of its input, its output or its exit status.

use crate::judge::process::Execution;
use crate::problem::{Joined, Problem};

/// The default is the statement's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Convention {
    pub input: InputLayout,
    pub output: OutputFormat,
    /// Whether a run that has printed a number ends well with any exit status.
    pub allows_any_status: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum InputLayout {
    #[default]
    Statement,
    /// The first line is "K R".
    Swapped,
    /// Every branch has its own K, before or after its N.
    KInEveryBranch { is_before_n: bool, is_in_first_line_too: bool },
    /// For a program that reads N + 1 tickets, and solves N of them.
    ExtraTicket { is_first: bool },
    /// For a program that reads and solves N + 1 tickets. Each N is written 1 too low.
    LowerN,
    /// For a program that reads N - 1 tickets. Each N is written 1 too high.
    ///
    /// It may also solve the ticket that it has not read, and that adds a minute to its answer.
    HigherN { solves_unread_ticket: bool },
}

impl InputLayout {
    pub const MISREADINGS: [Self; 10] = [
        Self::Swapped,
        Self::ExtraTicket { is_first: false },
        Self::ExtraTicket { is_first: true },
        Self::LowerN,
        Self::HigherN { solves_unread_ticket: false },
        Self::HigherN { solves_unread_ticket: true },
        Self::KInEveryBranch { is_before_n: true, is_in_first_line_too: false },
        Self::KInEveryBranch { is_before_n: false, is_in_first_line_too: false },
        Self::KInEveryBranch { is_before_n: true, is_in_first_line_too: true },
        Self::KInEveryBranch { is_before_n: false, is_in_first_line_too: true },
    ];

    pub fn write(self, problem: &Problem) -> String {
        let (r, k) = (problem.branches().len(), problem.capacity());
        let mut text = match self {
            Self::Swapped => format!("{k} {r}\n"),
            Self::KInEveryBranch { is_in_first_line_too: false, .. } => format!("{r}\n"),
            _ => format!("{r} {k}\n"),
        };
        for tickets in problem.branches() {
            let n = tickets.len();
            text += &match self {
                Self::KInEveryBranch { is_before_n: true, .. } => format!("{k} {n}\n"),
                Self::KInEveryBranch { .. } => format!("{n} {k}\n"),
                Self::LowerN => format!("{}\n", n - 1),
                Self::HigherN { .. } => format!("{}\n", n + 1),
                _ => format!("{n}\n"),
            };
            let written = match self {
                // A program that reads this 1 as K gives a wrong answer.
                Self::ExtraTicket { is_first: true } => &[&[1], tickets].concat(),
                // So does a program that solves this ticket, because it is another dish.
                // It is also small, in case the program reads it as the next branch's K.
                Self::ExtraTicket { .. } => &[tickets, &[tickets[n - 1] % 2 + 1]].concat(),
                _ => tickets,
            };
            text += &format!("{}\n", Joined(written, " "));
        }
        match self {
            // With no lines, only a program that counts the numbers can read these layouts.
            Self::ExtraTicket { .. } | Self::LowerN | Self::HigherN { .. } => {
                text.replace('\n', " ")
            }
            _ => text,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum OutputFormat {
    /// One whole number with any white space around it, as judges want.
    #[default]
    Exact,
    /// One number that may have a decimal point, and is rounded up.
    Decimal,
    /// The last number on standard error, with none on standard output.
    StandardError,
    /// The only number among other text.
    OnlyNumber,
    /// The number with this many after it.
    FromEnd(usize),
    /// The number with this many before it.
    FromStart(usize),
    /// The largest of the branches' numbers. Each has this many others after it in its part.
    EveryBranch(usize),
}

impl OutputFormat {
    /// `minutes` are the right ones of each branch.
    pub fn answer(self, execution: &Execution, minutes: &[usize]) -> Option<i64> {
        let stdout = &execution.stdout;
        let word = || std::str::from_utf8(stdout.trim_ascii()).ok();
        match self {
            // Judges compare text, so "07" and "+7" are not 7.
            Self::Exact => {
                word()?.parse().ok().filter(|number: &i64| word() == Some(&number.to_string()))
            }
            Self::Decimal => {
                let word = word().filter(|word| word.contains(['.', 'e']))?;
                word.parse::<f64>().ok().map(|number| number.ceil() as i64)
            }
            Self::StandardError if numbers(stdout).is_empty() => numbers(&execution.stderr).pop(),
            Self::StandardError => None,
            Self::OnlyNumber => <[i64; 1]>::try_from(numbers(stdout)).ok().map(|[only]| only),
            Self::FromEnd(after) => numbers(stdout).into_iter().nth_back(after),
            Self::FromStart(before) => numbers(stdout).into_iter().nth(before),
            Self::EveryBranch(after) => {
                Self::each_branch(stdout, minutes, after)?.into_iter().max()
            }
        }
    }

    /// A number for each branch, if the output has a part for each: as many numbers, or a line,
    /// or digits with nothing between them.
    pub fn each_branch(stdout: &[u8], minutes: &[usize], after: usize) -> Option<Vec<i64>> {
        let branches = minutes.len();
        let pick = |part: &[i64]| part.iter().nth_back(after).copied();
        let all = numbers(stdout);
        let mut lines: Vec<_> = stdout.split(|&byte| byte == b'\n').map(numbers).collect();
        lines.retain(|line| !line.is_empty());
        let digits = stdout.trim_ascii();
        if after == 0 && digits == Joined(minutes, "").to_string().as_bytes() {
            // With no separator, only the right minutes can show where each number starts.
            Some(minutes.iter().map(|&minutes| minutes as i64).collect())
        } else if lines.len() == branches {
            lines.iter().map(|line| pick(line)).collect()
        } else if !all.is_empty() && all.len().is_multiple_of(branches) {
            all.chunks(all.len() / branches).map(pick).collect()
        } else if after == 0 && digits.len() == branches && digits.iter().all(u8::is_ascii_digit) {
            Some(digits.iter().map(|digit| i64::from(digit - b'0')).collect())
        } else {
            None
        }
    }
}

/// The numbers in a text, whatever stands between them. "7.0" is 7.
pub fn numbers(bytes: &[u8]) -> Vec<i64> {
    // UTF-16 has a zero byte beside every digit.
    let text = String::from_utf8_lossy(bytes).replace('\0', "").replace('-', " -");
    let mut numbers = Vec::new();
    for word in text.split(|char: char| !char.is_ascii_digit() && !"-.".contains(char)) {
        let parts = word.split('.').filter(|part| !part.is_empty()).enumerate();
        let parts =
            parts.filter(|(place, part)| *place == 0 || part.contains(|digit| digit != '0'));
        numbers.extend(parts.filter_map(|(_, part)| part.parse::<i64>().ok()));
    }
    numbers
}
