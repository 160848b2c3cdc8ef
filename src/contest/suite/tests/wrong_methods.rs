//! Subtasks 1 to 4 must catch each method that is wrong anywhere within their limits.

use super::methods::{Form, Idea, Limit, Method, Partners, Pieces, Rules};
use super::{SUITE, Solved, every_case_of_subtask_1, one_branch, solved};
use crate::contest::families::Random;
use crate::contest::limits::Subtask;
use crate::contest::suite::{Case, Suite, spell};
use std::iter::repeat_n;

/// Each form, from each end.
fn written_with(pieces: Pieces, limit: Limit, partners: Partners) -> Vec<Method> {
    let rules = Rules { pieces, limit, partners };
    let ideas = [Form::Table, Form::Recursion].map(|form| Idea::Joining(rules, form));
    let methods: Vec<_> = Method::all().into_iter().filter(|it| ideas.contains(&it.idea)).collect();
    assert_eq!(methods.len(), 4);
    methods
}

fn catches(method: Method, cases: &[Solved]) -> bool {
    cases.iter().any(|&(case, answer)| {
        let minutes = |tickets| method.minutes(case.problem.capacity() as usize, tickets);
        case.problem.branches().map(minutes).max() != Some(answer)
    })
}

/// The methods that pass the tests, though they fail one of the other inputs.
fn missed(methods: &[Method], tests: &[Case], others: &[Case]) -> Vec<Method> {
    let (tests, others) = (solved(tests), solved(others));
    let is_missed = |&method: &Method| !catches(method, &tests) && catches(method, &others);
    methods.iter().copied().filter(is_missed).collect()
}

/// The dishes of some runs. Neighbours always differ.
fn pattern(random: &mut Random, runs: u32, dishes: u32) -> Vec<u32> {
    let mut pattern = vec![1];
    while pattern.len() < runs as usize {
        pattern.push(random.within(1..=dishes));
        pattern.dedup();
    }
    pattern
}

/// Each branch has a pattern of runs, in which only the runs of one or two dishes are long.
/// A method goes wrong where such runs nearly fill a pull, and random tickets rarely do that.
fn patterns_of_runs(subtask: &Subtask, count: usize) -> Vec<Case> {
    let random = &mut Random::new(1);
    let (least, most) = subtask.capacity.clone().into_inner();
    let longest = subtask.tickets(most);
    let any = |_| {
        // K matters most when it is small. If it cannot matter, the largest allows the most tickets.
        let can_matter = least < subtask.tickets(least);
        let capacity = if can_matter { random.within(least..=least + 3) } else { most };
        let most_runs = random.within(3..=longest);
        let runs = random.within(3..=most_runs);
        let dishes = random.within(2..=subtask.dishes.min(5));
        let pattern = pattern(random, runs, dishes);

        let long_dishes = [*random.pick(&pattern), *random.pick(&pattern)];
        let mut long_runs: Vec<_> = (0..pattern.len()).collect();
        long_runs.retain(|&run| long_dishes.contains(&pattern[run]));
        let mut lengths = vec![1; pattern.len()];
        let fewest_tickets = random.within(runs..=longest);
        for _ in runs..random.within(fewest_tickets..=longest) {
            lengths[*random.pick(&long_runs)] += 1;
        }
        let tickets = pattern.into_iter().zip(lengths).flat_map(|(dish, n)| repeat_n(dish, n));
        one_branch(capacity, &tickets.collect::<Vec<_>>())
    };
    (0..count).map(any).collect()
}

/// A subtask, and how many patterns are tried in it. Two dishes make only a few different patterns.
const SEARCHES: [(usize, usize); 3] = [(2, 3_000), (3, 60), (4, 10_000)];

#[test]
fn the_methods_with_no_mistake_are_right() {
    let mut right = written_with(Pieces::Tickets, Limit::MustFit, Partners::All);
    for pieces in [Pieces::WholeRuns, Pieces::CutFromTheStart, Pieces::Reduced] {
        right.extend(written_with(pieces, Limit::RoundsUp, Partners::All));
    }
    for (_, cases) in &SUITE.subtasks[..4] {
        let cases = solved(cases);
        for &method in &right {
            assert!(!catches(method, &cases), "{method:?}");
        }
    }
}

#[test]
fn each_shortcut_gives_what_the_editorials_table_says() {
    use {Limit::*, Partners::*, Pieces::*};
    let from_the_left = |idea| vec![Method { idea, is_from_the_right: false }];
    for (methods, capacity, letters, minutes) in [
        (written_with(Tickets, JoinsAreFree, All), 1, "aa", 1),
        (written_with(Tickets, NotOverBefore, All), 1, "aa", 1),
        (written_with(Reduced, TwoPiecesFit, All), 2, "abaca", 3),
        (written_with(WholeRuns, JoinsAreFree, All), 4, "aabaaa", 2),
        (from_the_left(Idea::LongestRunFirst), 2, "aba", 3),
        (from_the_left(Idea::EachDishAlone), 2, "abab", 2),
        (written_with(Tickets, MustFit, Nearest), 7, "abcacba", 5),
        (written_with(CutFromTheStart, MustFit, All), 3, "aabaacaa", 5),
    ] {
        for method in methods {
            assert_eq!(method.minutes(capacity, &spell(letters)), minutes, "{method:?}");
        }
    }
}

#[test]
fn a_method_that_never_shares_a_run_wins_only_the_subtasks_where_k_cannot_matter() {
    use Pieces::*;
    for pieces in [WholeRuns, CutFromTheStart, CutFromTheEnd, Remainders, Reduced] {
        for method in written_with(pieces, Limit::MustFit, Partners::All) {
            let subtasks = SUITE.subtasks[..4].iter();
            let caught: Vec<_> = subtasks.map(|(_, all)| catches(method, &solved(all))).collect();
            assert_eq!(caught, [true, false, false, true], "{method:?}");
        }
    }
}

#[test]
#[ignore = "slow"]
fn subtask_1_catches_every_method_that_any_branch_in_it_can_show() {
    assert_eq!(missed(&Method::all(), &SUITE.subtasks[0].1, &every_case_of_subtask_1()), []);
}

#[test]
#[ignore = "slow"]
fn subtasks_2_to_4_catch_every_method_that_a_pattern_of_runs_in_them_can_show() {
    for (number, count) in SEARCHES {
        let (subtask, tests) = &SUITE.subtasks[number - 1];
        let missed = missed(&Method::all(), tests, &patterns_of_runs(subtask, count));
        assert_eq!(missed, [], "subtask {number}");
    }
}

#[test]
#[ignore = "slow"]
fn the_search_finds_what_only_the_tests_for_methods_catch() {
    for ((number, count), methods) in [
        (SEARCHES[0], written_with(Pieces::Tickets, Limit::MustFit, Partners::NearestOrFarthest)),
        (SEARCHES[2], written_with(Pieces::CutFromTheStart, Limit::MustFit, Partners::All)),
    ] {
        let (subtask, mut tests) = SUITE.subtasks[number - 1].clone();
        tests.retain(|case| !case.name.ends_with("-methods"));
        assert_ne!(missed(&methods, &tests, &patterns_of_runs(subtask, count)), []);
    }
}

#[test]
#[ignore = "slow"]
fn thinned_for_otog_the_subtasks_catch_the_same_methods() {
    let thinned = Suite::generate().thinned_to(245);
    for ((subtask, all), (_, kept)) in SUITE.subtasks[..4].iter().zip(&thinned.subtasks) {
        assert_eq!(missed(&Method::all(), kept, all), [], "subtask {}", subtask.number);
    }
    // The last subtask must catch them all. Its long tests would take minutes here.
    let mut short = thinned.subtasks[4].1.clone();
    short.retain(|case| case.problem.branches().all(|tickets| tickets.len() <= 40));
    let smaller: Vec<_> = SUITE.subtasks[..4].iter().flat_map(|(_, all)| all.clone()).collect();
    assert_eq!(missed(&Method::all(), &short, &smaller), []);
}
