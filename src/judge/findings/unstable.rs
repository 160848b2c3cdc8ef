//! `unstable`: the same input gives different results. `examples` has seen that already.

use super::inquiry::Finding;
use crate::judge::trial::Trial;

pub fn finding(runs: &[Trial; 2]) -> Finding {
    let [first, second] = runs.each_ref().map(|trial| match trial.answer {
        Some(answer) => format!("the answer {answer}"),
        None => format!("\"{}\"", trial.verdict().name()),
    });
    let message = format!(
        "Your program is unstable: two runs on the same input gave {first} and {second}, so look \
         for a variable with no first value, an index outside its array, or a use of random \
         numbers or the time."
    );
    Finding::new("unstable", message)
}
