//! `ignores_k` and `allows_k_plus_one`: the answers match a wrong reading of K.

use super::inquiry::{Finding, Inquiry};
use crate::contest::suite::spell;
use crate::problem::Problem;

/// K and one branch, a letter for each ticket. On each, the right reading and the two wrong ones
/// all differ. A pull fills from one run, from single tickets or from both, in turn, as a program
/// may count only one of those.
#[rustfmt::skip]
const PROBES: [(u64, &str); 20] = [
    (1, "aaa"),          (1, "abaca"),          (2, "aabaaca"),      (2, "baaaaaaa"),
    (2, "abacadaea"),    (3, "aabaacaaa"),      (3, "aaaaaaa"),      (1, "abacad"),
    (2, "caabaaad"),     (4, "aaaaaaaaab"),     (3, "abacadaeafaga"), (1, "abbaab"),
    (5, "aaaaaaaaaaa"),  (2, "fabacadaea"),     (4, "aaabaaacaaa"),  (1, "baaaaaa"),
    (1, "babcbdbb"),     (3, "aaabaacaad"),     (2, "aaaaabbbbb"),   (2, "abaacaaaad"),
];
/// A slow program may leave time for no more than these.
const FEWEST_PROBES: usize = 8;
/// Another bug may spoil one probe in this many.
const SPOILED_ONE_IN: usize = 10;

struct Misreading {
    kind: &'static str,
    /// The capacity that the program would be using in place of K.
    capacity: fn(u64) -> u64,
    mistake: &'static str,
    matches: &'static str,
    advice: &'static str,
}

const MISREADINGS: [Misreading; 2] = [
    Misreading {
        kind: "ignores_k",
        capacity: |_| u64::MAX,
        mistake: "ignores K",
        matches: "any number of tickets",
        advice: "count the tickets that go into each pull, and stop at K",
    },
    Misreading {
        kind: "allows_k_plus_one",
        capacity: |k| k + 1,
        mistake: "is off by one on K",
        matches: "K + 1 tickets",
        advice: "check each < and <= beside K, and whether the first ticket of a pull is counted",
    },
];

impl Misreading {
    fn minutes(&self, problem: &Problem) -> usize {
        let misread = Problem::new((self.capacity)(problem.capacity()), problem.branches());
        misread.and_then(|misread| crate::minutes(&misread)).unwrap_or(0)
    }
}

pub fn check(inquiry: &mut Inquiry) -> Option<Finding> {
    inquiry.wrong_answer()?;
    let mut tried = 0;
    let mut matched = [0; 2];
    for problem in PROBES.map(problem) {
        let Some(trial) = inquiry.rig.probe(problem) else { break };
        tried += 1;
        for (matched, misreading) in matched.iter_mut().zip(&MISREADINGS) {
            *matched += usize::from(trial.answered(misreading.minutes(&trial.problem)));
        }
        let is_hopeless =
            matched.iter().all(|matched| tried - matched > PROBES.len() / SPOILED_ONE_IN);
        if is_hopeless {
            return None;
        }
    }
    let fits = |&(matched, _): &(usize, _)| tried - matched <= tried / SPOILED_ONE_IN;
    let best = matched.into_iter().zip(&MISREADINGS).find(fits);
    let (matched, misreading) = best.filter(|_| tried >= FEWEST_PROBES)?;

    inquiry.unexplained.retain(|trial| !trial.answered(misreading.minutes(&trial.problem)));
    let Misreading { kind, mistake, matches, advice, .. } = misreading;
    let message = format!(
        "Your program {mistake}: on {matched} of {tried} inputs made to test this, it answers as \
         if a pull could take {matches}, so {advice}."
    );
    Some(Finding::new(kind, message))
}

fn problem((capacity, letters): (u64, &str)) -> Problem {
    Problem::new(capacity, [spell(letters)]).expect("the capacity is not 0")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_probe_tells_the_three_readings_apart() {
        for problem in PROBES.map(problem) {
            let [ignoring, one_more] = MISREADINGS.map(|misreading| misreading.minutes(&problem));
            let right = crate::minutes(&problem).unwrap();
            assert!(ignoring < one_more && one_more < right, "{problem}");
        }
    }
}
