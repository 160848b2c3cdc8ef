//! The inputs that the solver is timed on.

use crate::process::{carte, run};
use std::fs::{self, File};
use std::path::Path;

/// R, N, family, dishes and K.
#[derive(Clone, Copy)]
pub struct Input(u32, u32, &'static str, u32, u32);

/// The family of the slowest input found within the contest's limits. `carte gen` does not have it.
const SLOWEST: &str = "heavy ends";

/// `docs/performance.md` shows some of these.
const USUAL: [Input; 16] = [
    Input(1, 1, "single", 1, 1),
    Input(30, 400, "random", 10, 5),
    Input(30, 400, "random", 3, 3),
    Input(30, 400, "periodic", 2, 30),
    Input(30, 400, "near-periodic", 2, 5),
    Input(30, 400, "palindrome", 3, 30),
    Input(30, 400, "long-runs", 10, 30),
    Input(30, 399, SLOWEST, 2, 3),
    Input(3_000, 400, "random", 10, 5),
    Input(1, 4_000, "random", 10, 5),
    Input(1, 4_000, "periodic", 2, 30),
    Input(1, 3_999, SLOWEST, 2, 3),
    Input(1, 20_000, "random", 10, 5),
    Input(1, 20_000, "random", 3, 30),
    Input(1, 20_000, "periodic", 2, 30),
    Input(1, 19_999, SLOWEST, 2, 3),
];

/// With `is_thorough`, also each kind of input that the bound is meant to win or to fail on.
pub fn all(is_thorough: bool) -> Vec<Input> {
    let mut inputs = USUAL.to_vec();
    if !is_thorough {
        return inputs;
    }
    let won = ["periodic", "near-periodic", "palindrome"].into_iter();
    let won =
        won.flat_map(|family| [(2, 5), (2, 30), (3, 5), (3, 30)].map(|(d, k)| (family, d, k)));
    let lost = ["random", "runs", "scattered"].into_iter();
    let lost =
        lost.flat_map(|family| [(3, 2), (3, 3), (10, 3), (10, 30)].map(|(d, k)| (family, d, k)));
    for (family, dishes, capacity) in won.chain(lost) {
        let sizes = [(30, 400), (1, 4_000), (1, 20_000)];
        inputs.extend(
            sizes.map(|(branches, tickets)| Input(branches, tickets, family, dishes, capacity)),
        );
    }
    inputs
}

impl Input {
    pub fn name(self) -> String {
        let Self(branches, tickets, family, dishes, capacity) = self;
        format!("{branches} × {tickets}, {family}, {dishes}, {capacity}")
    }

    /// Whether the baseline ends within a minute.
    pub fn suits_the_baseline(self) -> bool {
        self.1 <= 4_000
    }

    pub fn write(self, path: &Path) {
        let Self(branches, tickets, family, dishes, capacity) = self;
        if family == SLOWEST {
            // Two alternating dishes give the table its most links. The doubled runs at both ends
            // keep the bound from being met, and its ceiling from skipping a branch.
            let middle = "2 1 ".repeat((tickets as usize - 9) / 2);
            let branch = format!("{tickets}\n1 1 2 2 1 {middle}2 2 1 1\n");
            let all = branch.repeat(branches as usize);
            return fs::write(path, format!("{branches} {capacity}\n{all}")).unwrap();
        }
        let flags = format!(
            "gen --seed 1 --family {family} --branches {branches} --tickets {tickets} \
             --dishes {dishes} --capacity {capacity}"
        );
        run(carte(&flags).stdout(File::create(path).unwrap()));
    }
}
