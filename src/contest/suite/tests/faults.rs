//! A right solution with a switch for each mistake that a contestant might make.

use crate::problem::Problem;

faults! {
    // The capacity.
    IgnoresK, AllowsOneMore, AllowsOneLess, KAtMost29, KAtMost15, KAtLeast2, SwapsRAndK,
    // Which tickets may share a pull.
    NoLinks, NearestLinkOnly, TwoNearestLinks, FarthestLinkOnly, LinksOfAtMost100, LinksOfAtMost398,
    AtMostTwoRuns, AtMostThreeRuns, LinkTakenWheneverItFits, TiesKeepTheFullerPull, NoLinkToTheEnd,
    OneTicketBetweenAtMost, PullsMayCross,
    // Which count is kept when two choices take equal minutes.
    TiesKeepTheFirst, TiesKeepTheLast,
    RightTiesKeepTheFirst, RightTiesKeepTheLast, RightTiesKeepTheFullerPull,
    SplitTiesKeepTheFirst, SplitTiesKeepTheLast, SplitTiesKeepTheFullerPull,
    // Counts that go wrong only in a long pull.
    JoinsAtMostTen, JoinCountsThree, RightJoinsAtMostTen, RightJoinCountsThree, SplitJoinsAtMostTen,
    SplitJoinCountsTwo,
    // Shortcuts on runs.
    RunsCountAsOne, RunsCutToK, LongRunsNeverJoin, MatchingEndsAreFree,
    // Sizes and types.
    Dish10IsDish1, MinutesInAByte, MinutesAtMost399, DropsFirstTicket, DropsLastTicket,
    DropsTicket400, DropsBranch30,
    // The branches.
    FirstBranch, LastBranch, SkipsFirstBranch, SkipsLastBranch, LongestBranch, BranchWithMostRuns,
    BranchWithMostDishes, Fastest, Sum, StopsAtAFasterBranch, StaleTickets, StartsFromTwo,
}

use Fault::*;

fn runs(tickets: &[u32]) -> impl Iterator<Item = &[u32]> {
    tickets.chunk_by(|a, b| a == b)
}

fn dishes(tickets: &[u32]) -> impl Iterator<Item = usize> {
    (1..=10).map(|dish| tickets.iter().filter(|&&d| d == dish).count()).filter(|&count| count > 0)
}

pub fn answer(fault: Fault, problem: &Problem) -> usize {
    let mut branches: Vec<Vec<u32>> = problem.branches().map(<[u32]>::to_vec).collect();
    let k = problem.capacity() as usize;
    let k = match fault {
        IgnoresK => 400,
        AllowsOneMore => k + 1,
        AllowsOneLess => (k - 1).max(1),
        KAtMost29 => k.min(29),
        KAtMost15 => k.min(15),
        KAtLeast2 => k.max(2),
        SwapsRAndK => branches.len(),
        _ => k,
    };
    let mut only_the_most = |measure: fn(&Vec<u32>) -> usize| {
        let most = branches.iter().map(measure).max();
        branches.retain(|tickets| Some(measure(tickets)) == most);
    };
    match fault {
        LongestBranch => only_the_most(Vec::len),
        BranchWithMostRuns => only_the_most(|tickets| runs(tickets).count()),
        BranchWithMostDishes => only_the_most(|tickets| dishes(tickets).count()),
        FirstBranch => branches.truncate(1),
        LastBranch => drop(branches.drain(..branches.len() - 1)),
        SkipsFirstBranch if branches.len() > 1 => drop(branches.remove(0)),
        SkipsLastBranch if branches.len() > 1 => drop(branches.pop()),
        DropsBranch30 => branches.truncate(29),
        StaleTickets => (1..branches.len()).for_each(|at| {
            let stale = branches[at - 1].get(branches[at].len()).copied();
            branches[at].extend(stale);
        }),
        _ => {}
    }
    let each: Vec<_> = branches.into_iter().map(|tickets| branch(fault, k, tickets)).collect();
    let slowest = *each.iter().max().unwrap();
    match fault {
        Fastest => *each.iter().min().unwrap(),
        Sum => each.iter().sum(),
        StopsAtAFasterBranch => each.windows(2).find(|w| w[1] < w[0]).map_or(slowest, |w| w[0]),
        StartsFromTwo => slowest.max(2),
        MinutesInAByte => slowest % 256,
        MinutesAtMost399 => slowest.min(399),
        _ => slowest,
    }
}

fn branch(fault: Fault, k: usize, mut tickets: Vec<u32>) -> usize {
    let mut extra = 0;
    match fault {
        PullsMayCross => return dishes(&tickets).map(|count| count.div_ceil(k)).sum(),
        RunsCountAsOne => tickets.dedup(),
        RunsCutToK => {
            tickets = runs(&tickets).flat_map(|run| run.iter().take(k)).copied().collect()
        }
        LongRunsNeverJoin => {
            let (long, short): (Vec<_>, Vec<_>) = runs(&tickets).partition(|run| run.len() >= k);
            extra = long.iter().map(|run| run.len().div_ceil(k)).sum();
            tickets = short.concat();
        }
        MatchingEndsAreFree if tickets.len() > 1 && tickets.first() == tickets.last() && k > 1 => {
            tickets.pop();
        }
        Dish10IsDish1 => tickets.iter_mut().filter(|dish| **dish == 10).for_each(|dish| *dish = 1),
        DropsFirstTicket if tickets.len() > 1 => drop(tickets.remove(0)),
        DropsLastTicket if tickets.len() > 1 => drop(tickets.pop()),
        DropsTicket400 => tickets.truncate(399),
        _ => {}
    }
    if let Some(mirrored) = as_if_from_the_left(fault) {
        tickets.reverse();
        return table(mirrored, k, &tickets);
    }
    match fault {
        SplitTiesKeepTheFirst
        | SplitTiesKeepTheLast
        | SplitTiesKeepTheFullerPull
        | SplitJoinsAtMostTen
        | SplitJoinCountsTwo => table_by_splitting(fault, k, &tickets),
        _ => extra + table(fault, k, &tickets),
    }
}

/// A method that grows from the right is one that grows from the left, on reversed tickets.
fn as_if_from_the_left(fault: Fault) -> Option<Fault> {
    Some(match fault {
        RightTiesKeepTheFirst => TiesKeepTheFirst,
        RightTiesKeepTheLast => TiesKeepTheLast,
        RightTiesKeepTheFullerPull => TiesKeepTheFullerPull,
        RightJoinsAtMostTen => JoinsAtMostTen,
        RightJoinCountsThree => JoinCountsThree,
        _ => return None,
    })
}

/// The last ticket joins the pull of the first, or the tickets are split in two.
/// A cell is the fewest pulls, and then the tickets in the pull of its first ticket.
pub fn table_by_splitting(fault: Fault, capacity: usize, d: &[u32]) -> usize {
    let n = d.len();
    let mut best = vec![vec![(1, 1); n]; n];
    for l in (0..n).rev() {
        for r in l + 1..n {
            let mut cell = (usize::MAX, 1);
            let (pulls, tickets) = best[l][r - 1];
            let is_refused = fault == SplitJoinsAtMostTen && tickets >= 10 && d[r - 1] != d[r];
            if d[l] == d[r] && fault == SplitJoinCountsTwo {
                // The count is 1, 3, 5 and so on, so it is equal to K only when K is odd.
                cell = (pulls + usize::from(tickets == capacity), tickets % capacity + 2);
            } else if d[l] == d[r] && !is_refused {
                cell = if tickets < capacity { (pulls, tickets + 1) } else { (pulls + 1, 1) };
            }
            for middle in l..r {
                let split = (best[l][middle].0 + best[middle + 1][r].0, best[l][middle].1);
                let is_better = match fault {
                    SplitTiesKeepTheFirst => split.0 < cell.0,
                    SplitTiesKeepTheLast => split.0 <= cell.0,
                    SplitTiesKeepTheFullerPull => (split.0, cell.1) < (cell.0, split.1),
                    _ => split < cell,
                };
                if is_better {
                    cell = split;
                }
            }
            best[l][r] = cell;
        }
    }
    best[0][n - 1].0
}

/// A cell is the fewest pulls, then the tickets and the runs in the pull of its first ticket.
fn table(fault: Fault, capacity: usize, d: &[u32]) -> usize {
    let n = d.len();
    let mut best = vec![vec![(0, 0, 0); n + 1]; n + 1];
    for l in (0..n).rev() {
        let same: Vec<usize> = (l + 1..n).filter(|&k| d[k] == d[l]).collect();
        for r in l + 1..=n {
            let mut cell = (best[l + 1][r].0 + 1, 1, 1);
            let links = &same[..same.partition_point(|&k| k < r)];
            for (nth, &k) in links.iter().enumerate() {
                let (pulls, tickets, runs) = best[k][r];
                let added = if fault == JoinCountsThree && k > l + 1 { 3 } else { 1 };
                let joined =
                    (best[l + 1][k].0 + pulls, tickets + added, runs + usize::from(k > l + 1));
                let is_tried = k == l + 1
                    || match fault {
                        NoLinks => false,
                        NearestLinkOnly => nth == 0,
                        TwoNearestLinks => nth < 2,
                        FarthestLinkOnly => nth + 1 == links.len(),
                        LinksOfAtMost100 => k - l <= 100,
                        LinksOfAtMost398 => k - l <= 398,
                        AtMostTwoRuns => joined.2 <= 2,
                        AtMostThreeRuns => joined.2 <= 3,
                        JoinsAtMostTen => joined.1 <= 10,
                        NoLinkToTheEnd => k + 1 < n,
                        OneTicketBetweenAtMost => k <= l + 2,
                        _ => true,
                    };
                let is_better = match fault {
                    LinkTakenWheneverItFits => nth == 0 || joined < cell,
                    TiesKeepTheFirst => joined.0 < cell.0,
                    TiesKeepTheLast => joined.0 <= cell.0,
                    TiesKeepTheFullerPull => (joined.0, cell.1) < (cell.0, joined.1),
                    _ => joined < cell,
                };
                if is_tried && is_better && joined.1 <= capacity {
                    cell = joined;
                }
            }
            best[l][r] = cell;
        }
    }
    best[0][n].0
}
