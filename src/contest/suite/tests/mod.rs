//! Checks the suite against wrong programs: a table with one fault, a recursion with one, and methods.
//!
//! Subtask 5 must catch every table and every method. The recursion is too slow for it.
//! A smaller subtask must catch each program that is wrong on some input within its limits.
//! For subtask 1, every possible branch is tried. For subtasks 2 to 4, only random ones are.

/// Makes the enum `Fault`, and the list `FAULTS` of all its values except `Nothing`.
macro_rules! faults {
    ($($name:ident),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Fault { Nothing, $($name),* }
        pub const FAULTS: &[Fault] = &[$(Fault::$name),*];
    };
}

pub mod faults;
mod methods;
mod recursion;
mod recursion_faults;
mod wrong_methods;

use super::*;
use crate::contest::limits::CONTEST;
use crate::contest::validate::validate;
use crate::problem::Problem;
use faults::{FAULTS, Fault};
use std::collections::HashSet;
use std::sync::LazyLock;

static SUITE: LazyLock<Suite> = LazyLock::new(Suite::generate);

fn all_cases() -> impl Iterator<Item = &'static Case> {
    SUITE.samples.iter().chain(SUITE.subtasks.iter().flat_map(|(_, cases)| cases))
}

fn catches(fault: Fault, cases: &[Case]) -> bool {
    cases.iter().any(|case| faults::answer(fault, &case.problem) != case.answer())
}

#[test]
fn no_two_tests_are_the_same() {
    let inputs: HashSet<_> = all_cases().map(|case| case.problem.to_string()).collect();
    assert_eq!(inputs.len(), all_cases().count());
}

#[test]
fn every_test_is_valid_and_each_subtask_reaches_the_statements_limits() {
    // R, the least and the largest K, N and the dishes.
    let limits = [
        (3, 1, 8, 8, 10),
        (3, 16, 30, 15, 10),
        (3, 2, 30, 29, 2),
        (5, 6, 30, 20, 10),
        (30, 1, 30, 400, 10),
    ];
    for ((subtask, cases), (r, least_k, k, n, dish)) in SUITE.subtasks.iter().zip(limits) {
        let check = |case: &Case| validate(case.problem.to_string().as_bytes(), subtask).unwrap();
        let inputs: Vec<_> = cases.iter().map(check).collect();
        let has = |wanted: &dyn Fn(u32, &[Vec<u32>]) -> bool| {
            inputs.iter().any(|(k, all)| wanted(*k, all))
        };
        assert!(has(&|capacity, all| capacity == least_k && all.concat().len() == 1));
        assert!(has(&|capacity, all| capacity == k && all.concat().contains(&dish)));
        assert!(has(&|_, all| all.len() == r && all.iter().all(|tickets| tickets.len() == n)));
    }
}

#[test]
fn all_branches_of_a_last_test_take_the_same_minutes() {
    for &(_, _, capacity, words) in last_tests::LAST {
        let each = words.split(' ').map(|letters| case::minutes(capacity, &spell(letters)));
        assert_eq!(each.collect::<HashSet<_>>().len(), 1, "{words}");
    }
}

#[test]
fn every_capacity_that_can_bind_does_in_some_test() {
    for (number, capacities) in [(1, 1..=7), (4, 6..=19), (5, 1..=30)] {
        let binds = |case: &&Case| {
            let looser = Problem::new(case.problem.capacity() + 1, case.problem.branches());
            crate::minutes(&looser.unwrap()).unwrap() < case.answer()
        };
        let binding = SUITE.subtasks[number - 1].1.iter().filter(binds);
        let binding: HashSet<_> = binding.map(|case| case.problem.capacity()).collect();
        assert_eq!(binding, capacities.collect(), "subtask {number}");
    }
}

#[test]
fn the_solution_that_the_faults_are_put_into_is_right() {
    for case in all_cases().filter(|case| case.problem.to_string().len() < 3_000) {
        assert_eq!(faults::answer(Fault::Nothing, &case.problem), case.answer(), "{}", case.name);
        let capacity = case.problem.capacity() as usize;
        let by_splitting = |tickets| faults::table_by_splitting(Fault::Nothing, capacity, tickets);
        assert_eq!(
            case.problem.branches().map(by_splitting).max(),
            Some(case.answer()),
            "{}",
            case.name
        );
    }
}

#[test]
fn the_last_subtask_catches_every_fault() {
    let missed = FAULTS.iter().filter(|&&fault| !catches(fault, &SUITE.subtasks[4].1));
    assert_eq!(missed.collect::<Vec<_>>(), [&Fault::Nothing; 0]);
}

/// A test with its answer, which is then found only once.
type Solved<'a> = (&'a Case, usize);

fn solved(cases: &[Case]) -> Vec<Solved<'_>> {
    cases.iter().map(|case| (case, case.answer())).collect()
}

fn one_branch(capacity: u32, tickets: &[u32]) -> Case {
    Case { name: String::new(), problem: Problem::new(capacity.into(), [tickets]).unwrap() }
}

/// Each has one branch within the subtask's limits.
fn random_cases(subtask: &Subtask, count: usize) -> Vec<Case> {
    let mut random = Random::new(99);
    let any = |_| {
        let capacity = random.within(subtask.capacity.clone());
        let dishes = random.within(2..=subtask.dishes);
        let size = Size { capacity, dishes, tickets: random.within(1..=subtask.tickets(capacity)) };
        one_branch(capacity, &random.pick(Family::value_variants()).branch(&mut random, size))
    };
    (0..count).map(any).collect()
}

#[test]
fn a_small_subtask_catches_every_fault_that_a_random_branch_in_it_can_show() {
    let mut missed = Vec::new();
    for (subtask, cases) in &SUITE.subtasks[..4] {
        let others = random_cases(subtask, 2_000);
        let is_missed = |&&fault: &&Fault| !catches(fault, cases) && catches(fault, &others);
        missed.extend(FAULTS.iter().filter(is_missed).map(|&fault| (subtask.number, fault)));
    }
    assert_eq!(missed, []);
}

/// Every branch of up to `length` tickets, except for the names of its dishes.
fn all_branches(length: usize) -> Vec<Vec<u32>> {
    let mut all = vec![vec![1]];
    let mut next = 0;
    while all[next].len() < length {
        let new_dish = all[next].iter().max().unwrap() + 1;
        for dish in 1..=new_dish {
            all.push([&all[next][..], &[dish]].concat());
        }
        next += 1;
    }
    all
}

/// Every branch with every K.
fn every_case_of_subtask_1() -> Vec<Case> {
    let branches = all_branches(8);
    assert_eq!(branches.iter().filter(|tickets| tickets.len() == 8).count(), 4_140);
    (1..=8).flat_map(|k| branches.iter().map(move |tickets| one_branch(k, tickets))).collect()
}

#[test]
fn subtask_1_catches_every_fault_that_any_branch_in_it_can_show() {
    let all = every_case_of_subtask_1();
    let is_missed =
        |&&fault: &&Fault| !catches(fault, &SUITE.subtasks[0].1) && catches(fault, &all);
    assert_eq!(FAULTS.iter().filter(is_missed).collect::<Vec<_>>(), [&Fault::Nothing; 0]);
}

/// Random branches rarely show these faults, so they are named here.
#[test]
fn wrong_ties_lose_subtask_4_and_miscounts_in_a_long_pull_lose_subtask_2() {
    use Fault::*;
    #[rustfmt::skip]
    let ties = [
        TiesKeepTheFirst, TiesKeepTheLast, TiesKeepTheFullerPull,
        RightTiesKeepTheFirst, RightTiesKeepTheLast, RightTiesKeepTheFullerPull,
        SplitTiesKeepTheFirst, SplitTiesKeepTheLast, SplitTiesKeepTheFullerPull,
    ];
    let long_pulls = [
        JoinsAtMostTen,
        JoinCountsThree,
        RightJoinsAtMostTen,
        RightJoinCountsThree,
        SplitJoinsAtMostTen,
        SplitJoinCountsTwo,
    ];
    let mut with_odd_k = SUITE.subtasks[1].1.clone();
    with_odd_k.retain(|case| case.problem.capacity() % 2 == 1);
    for (cases, faults) in [(&SUITE.subtasks[3].1, &ties[..]), (&with_odd_k, &long_pulls)] {
        for &fault in faults {
            assert!(catches(fault, cases), "{fault:?}");
        }
    }
}

#[test]
#[ignore = "slow"]
fn thinned_for_otog_it_gives_every_fault_the_same_score() {
    let thinned = Suite::generate().thinned_to(245);
    assert_eq!(thinned.count(), 245);
    for ((subtask, all), (_, kept)) in SUITE.subtasks.iter().zip(&thinned.subtasks) {
        if kept.len() < all.len() {
            for &fault in FAULTS {
                assert_eq!(
                    catches(fault, kept),
                    catches(fault, all),
                    "{fault:?} {}",
                    subtask.number
                );
            }
        }
    }
}

#[test]
fn stress_cases_are_valid_and_follow_their_seed() {
    let inputs = |seed| {
        stress(seed, None).take(300).map(|case| case.problem.to_string()).collect::<Vec<_>>()
    };
    let first = inputs(1);
    assert!(first.iter().all(|input| validate(input.as_bytes(), CONTEST).is_ok()));
    assert!(first == inputs(1) && first != inputs(2));
}

#[test]
fn stress_cases_for_one_subtask_are_within_its_limits() {
    for subtask in &SUBTASKS {
        for case in stress(1, Some(subtask)).take(200) {
            let input = case.problem.to_string();
            assert!(validate(input.as_bytes(), subtask).is_ok(), "{input}");
        }
    }
}
