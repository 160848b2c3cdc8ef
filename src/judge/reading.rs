//! Ways to find the answer in a program's output.
//!
//! Verdicts come from the exact one alone. The others show what a program would score if it
//! printed nothing but its answer.

#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    /// The output is one number with any white space around it, as judges want.
    Exact,
    /// The output has a number for each branch, and the largest is the answer.
    EveryBranch,
    /// The answer is the number with this many before it.
    FromStart(usize),
    /// The answer is the number with this many after it.
    FromEnd(usize),
}

impl Reading {
    pub fn answer(self, stdout: &[u8], branches: usize) -> Option<i64> {
        match self {
            Self::Exact => {
                let word = std::str::from_utf8(stdout.trim_ascii()).ok()?;
                // Judges compare text, so "07" and "+7" are not 7.
                word.parse().ok().filter(|number: &i64| number.to_string() == word)
            }
            Self::EveryBranch => {
                let all = numbers(stdout);
                // A line may have a label, as in "Case 2: 7".
                let lines = stdout.split(|&byte| byte == b'\n');
                let last_of_each_line = lines.filter_map(|line| numbers(line).pop()).collect();
                let each = [all, last_of_each_line].into_iter().find(|each| each.len() == branches);
                each?.into_iter().max()
            }
            Self::FromStart(before) => numbers(stdout).into_iter().nth(before),
            Self::FromEnd(after) => numbers(stdout).into_iter().nth_back(after),
        }
    }
}

/// The whole numbers in a text, whatever stands between them.
fn numbers(bytes: &[u8]) -> Vec<i64> {
    // UTF-16 has a zero byte beside every digit.
    let text = String::from_utf8_lossy(bytes).replace('\0', "").replace('-', " -");
    let words = text.split(|char: char| !char.is_ascii_digit() && char != '-');
    words.filter_map(|word| word.parse().ok()).collect()
}
