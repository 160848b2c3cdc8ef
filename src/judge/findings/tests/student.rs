//! A right program with a switch for each mistake that students make. The switches combine.

use super::fake::{Fake, ends, prints, taking};
use crate::judge::compile::Variant;
use crate::judge::findings::context::{LimitChange, Setup};
use crate::judge::process::{End, Execution};
use crate::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq)]
#[rustfmt::skip]
pub enum Mistake {
    Swapped, KInEveryBranch, KBeforeEveryN, CharDish,
    ReadsOneMore, ReadsOneMoreAtTheStart, SolvesOneMore, ReadsOneLess, SolvesOneLess,
    IgnoresK, OneMore, OneLess, TwiceK,
    NoRejoining, CountsDishes, OneTooMany,
    First, Last, Least, Sum, SkipsFirst, SkipsLast, Longest,
    StaleTickets, KeepsTickets, HundredTickets, TwentyBranches, CapsAt99,
    EveryBranch, NoSeparator, DebugLine, Decimal, StandardError, ExitsWithOne,
    SlowWithK, NoMemo, BigTable,
}

use Mistake::*;

pub fn student(mistakes: &[Mistake]) -> Fake<'_> {
    Fake::new(|input, setup| run(mistakes, input, setup))
}

/// The K of each branch, and the branches. As in C++, a number that is missing reads as 0.
fn read(mistakes: &[Mistake], input: &str) -> (Vec<u64>, Vec<Vec<u32>>) {
    let mut numbers = input.split_whitespace().map(|word| word.parse::<u32>().unwrap());
    let mut next = || numbers.next().unwrap_or(0);
    let has_own_k = mistakes.contains(&KInEveryBranch) || mistakes.contains(&KBeforeEveryN);
    let (mut r, mut k) = (next(), if has_own_k { 0 } else { next() });
    if mistakes.contains(&Swapped) {
        (r, k) = (k, r);
    }
    let (mut capacities, mut branches) = (Vec::new(), Vec::new());
    // As in a global array, a ticket that is not read keeps its dish from an earlier branch.
    let mut array = vec![0; 500];
    for _ in 0..r {
        if mistakes.contains(&KBeforeEveryN) {
            k = next();
        }
        let n = next() as usize;
        if mistakes.contains(&KInEveryBranch) {
            k = next();
        }
        let read_and_solved = |mistake: &Mistake| match mistake {
            ReadsOneMore => Some((n + 1, 0..n)),
            ReadsOneMoreAtTheStart => Some((n + 1, 1..n + 1)),
            SolvesOneMore => Some((n + 1, 0..n + 1)),
            ReadsOneLess => Some((n.saturating_sub(1), 0..n)),
            SolvesOneLess => Some((n.saturating_sub(1), 0..n.saturating_sub(1))),
            _ => None,
        };
        let (read, solved) = mistakes.iter().find_map(read_and_solved).unwrap_or((n, 0..n));
        array[..read].fill_with(&mut next);
        capacities.push(k.into());
        branches.push(array[solved].to_vec());
    }
    if mistakes.contains(&CharDish) {
        branches.iter_mut().flatten().filter(|dish| **dish == 10).for_each(|dish| *dish = 1);
    }
    (capacities, branches)
}

fn minutes(mistakes: &[Mistake], k: u64, tickets: &[u32]) -> usize {
    let mut k = k;
    for mistake in mistakes {
        k = match mistake {
            IgnoresK => 999,
            OneMore => k + 1,
            OneLess => k.saturating_sub(1),
            TwiceK => 2 * k,
            _ => k,
        };
    }
    let mut tickets = tickets.to_vec();
    if mistakes.contains(&HundredTickets) {
        tickets.truncate(100);
    }
    if mistakes.contains(&CountsDishes) {
        tickets.sort();
    }
    let minutes = if k == 0 {
        1_000_000
    } else if mistakes.contains(&NoRejoining) {
        tickets.chunk_by(|a, b| a == b).map(|run| run.len().div_ceil(k as usize)).sum()
    } else {
        crate::minutes(&Problem::new(k, [tickets]).unwrap()).unwrap()
    };
    let minutes = minutes + usize::from(mistakes.contains(&OneTooMany));
    if mistakes.contains(&CapsAt99) { minutes.min(99) } else { minutes }
}

pub fn run(mistakes: &[Mistake], input: &str, setup: &Setup) -> Execution {
    let has = |mistake| mistakes.contains(&mistake);
    let (capacities, mut branches) = read(mistakes, input);
    let longest = branches.iter().map(Vec::len).max().unwrap_or(0);
    let overflows =
        (has(HundredTickets) && longest > 100) || (has(TwentyBranches) && branches.len() > 20);
    if overflows && setup.variant == Some(Variant::Checked) {
        return ends(
            End::Exited(1),
            "a.cpp:7:3: runtime error: index 100 out of bounds for type 'int [100]'",
        );
    }
    if has(BigTable) && setup.limits != LimitChange::MoreMemory && setup.variant.is_none() {
        return ends(End::OverMemory, "");
    }
    for at in 1..branches.len() {
        if has(StaleTickets) {
            let stale = branches[at - 1].get(branches[at].len()).copied();
            branches[at].extend(stale);
        }
        if has(KeepsTickets) {
            // The last 400 are enough to go wrong, and keep the tests quick.
            let all = branches[at - 1..=at].concat();
            branches[at] = all[all.len().saturating_sub(400)..].to_vec();
        }
    }
    let mut each: Vec<_> = branches
        .iter()
        .zip(&capacities)
        .map(|(tickets, &k)| minutes(mistakes, k, tickets))
        .collect();
    if has(TwentyBranches) && each.len() > 20 {
        each[0] = 777;
    }
    let mut counted = each.as_slice();
    for mistake in mistakes {
        counted = match (mistake, counted) {
            (First, [first, ..]) => std::slice::from_ref(first),
            (Last, [.., last]) => std::slice::from_ref(last),
            (SkipsFirst, [_, rest @ ..]) | (SkipsLast, [rest @ .., _]) => rest,
            (Longest, [_, ..]) => {
                &each[branches.iter().position(|each| each.len() >= longest).unwrap()..][..1]
            }
            _ => counted,
        };
    }
    let mut answer = counted.iter().copied().max().unwrap_or(0);
    if has(Sum) {
        answer = counted.iter().sum();
    } else if has(Least) {
        answer = counted.iter().copied().min().unwrap_or(0);
    }

    let lines = |line: &dyn Fn(usize) -> String| (0..each.len()).map(line).collect::<String>();
    let mut execution = if has(EveryBranch) {
        prints(lines(&|at| format!("{}\n", each[at])))
    } else if has(NoSeparator) {
        prints(lines(&|at| each[at].to_string()))
    } else if has(DebugLine) {
        prints(lines(&|at| format!("\nN = {} : ", branches[at].len())) + &answer.to_string())
    } else if has(Decimal) {
        prints(format!("{answer}.0"))
    } else if has(StandardError) {
        ends(End::Exited(0), &answer.to_string())
    } else {
        prints(answer)
    };
    if has(ExitsWithOne) {
        execution.end = End::Exited(1);
    }
    execution.usage.memory_bytes = Some(if has(BigTable) { 254 << 20 } else { 1 << 20 });
    let work = |(tickets, &k): (&Vec<u32>, &u64)| {
        let n = tickets.len() as f64;
        let with_k = if has(SlowWithK) { n.powi(3) * k as f64 * 4e-10 } else { 0.0 };
        with_k + if has(NoMemo) { 2f64.powf(n.min(99.0)) * 1e-7 } else { 0.0 }
    };
    taking(branches.iter().zip(&capacities).map(work).sum(), execution)
}

pub fn right(input: &str) -> Execution {
    run(&[], input, &Setup::default())
}

/// An input in another layout reads as one ticket.
pub fn parsed(input: &str) -> Problem {
    crate::read(input.as_bytes()).map_or(Problem::new(1, [[1]]).unwrap(), |input| input.problem)
}

pub fn longest(input: &str) -> usize {
    parsed(input).branches().map(<[u32]>::len).max().unwrap_or(0)
}

pub fn exact(k: u64, tickets: &[u32]) -> usize {
    crate::minutes(&Problem::new(k, [tickets]).unwrap()).unwrap()
}

/// A program that prints the largest of these minutes.
pub fn by_branch(minutes: impl Fn(u64, &[u32]) -> usize + Sync + 'static) -> Fake<'static> {
    Fake::new(move |input, _| {
        let problem = parsed(input);
        prints(
            problem
                .branches()
                .map(|tickets| minutes(problem.capacity(), tickets))
                .max()
                .unwrap_or(0),
        )
    })
}
