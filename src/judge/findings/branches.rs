//! `wrong_branch`: the program prints something other than the slowest branch's minutes.

use super::inquiry::{Finding, Inquiry, easy_problem};

/// The minutes of each branch. In every probe all the rules give different answers, and all are
/// wrong. No rule's branch keeps its rank, so a habit such as "the second fastest" matches none.
const PROBES: [&[u32]; 5] =
    [&[2, 5, 1, 3], &[4, 1, 6, 2], &[3, 2, 7, 1, 5], &[5, 7, 2, 4, 3], &[2, 1, 4, 8, 6]];

type Rule = fn(&[usize]) -> Option<usize>;

const RULES: [(&str, Rule); 4] = [
    ("the first branch's minutes", |minutes| minutes.first().copied()),
    ("the last branch's minutes", |minutes| minutes.last().copied()),
    ("the least of the branches' minutes", |minutes| minutes.iter().min().copied()),
    ("the sum of the branches' minutes", |minutes| Some(minutes.iter().sum())),
];

pub fn check(inquiry: &mut Inquiry) -> Option<Finding> {
    inquiry.wrong_answer()?;
    let mut rules = RULES.to_vec();
    for minutes in PROBES {
        let trial = inquiry.rig.probe(easy_problem(minutes))?;
        rules.retain(|(_, rule)| rule(&trial.minutes).is_some_and(|value| trial.answered(value)));
        rules.first()?;
    }
    let (printed, rule) = rules[0];
    inquiry.unexplained.retain(|trial| !rule(&trial.minutes).is_some_and(|v| trial.answered(v)));
    inquiry.picks_wrong_branch = true;
    let message = format!(
        "Your program prints {printed} on all {} inputs made to test this, but the branches cook \
         at the same time, so keep the largest of their minutes and print that.",
        PROBES.len()
    );
    Some(Finding::new("wrong_branch", message))
}
