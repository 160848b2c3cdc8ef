//! Two slow solvers that share nothing with the real one.

use std::collections::HashMap;

/// The statement, literally: tries every legal pull.
/// `known` holds spikes already searched with this capacity.
pub fn search(spike: &[u32], capacity: usize, known: &mut HashMap<Vec<u32>, usize>) -> usize {
    if let Some(&minutes) = known.get(spike) {
        return minutes;
    }
    let mut after_a_pull = Vec::new();
    for start in 0..spike.len() {
        let same = spike[start..].iter().take_while(|&&dish| dish == spike[start]).count();
        for taken in 1..=same.min(capacity) {
            let rest = [&spike[..start], &spike[start + taken..]].concat();
            after_a_pull.push(search(&rest, capacity, known));
        }
    }
    let minutes = after_a_pull.into_iter().min().map_or(0, |rest| rest + 1);
    known.insert(spike.to_vec(), minutes);
    minutes
}

/// The usual O(N³K) DP on single tickets. `best[l][r][c]` is the fewest pulls for tickets `l..r`
/// if `c` earlier tickets wait to be pulled with ticket `l`.
pub fn counting_dp(tickets: &[u32], capacity: usize) -> usize {
    let n = tickets.len();
    let capacity = capacity.min(n.max(1));
    let at = |l: usize, r: usize| (r * (n + 1) + l) * capacity;
    let mut best = vec![0u16; at(n + 1, n)];
    for l in (0..n).rev() {
        let same: Vec<usize> = (l + 1..n).filter(|&k| tickets[k] == tickets[l]).collect();
        for r in l + 1..=n {
            let pull_now = 1 + best[at(l + 1, r)];
            best[at(l, r)..][..capacity].fill(pull_now);
            for &k in same.iter().take_while(|&&k| k < r) {
                let between = best[at(l + 1, k)];
                for c in 0..capacity - 1 {
                    best[at(l, r) + c] = best[at(l, r) + c].min(between + best[at(k, r) + c + 1]);
                }
            }
        }
    }
    best[at(0, n)].into()
}
