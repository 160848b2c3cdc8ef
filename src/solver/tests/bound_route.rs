//! The bound and its witness, with no table to fall back on.

use super::*;
use crate::solver::bound::{self, Attempt};
use crate::solver::shape::{Scale, Shape};

#[derive(Debug, PartialEq)]
enum Outcome {
    Met(usize),
    AtMost(usize),
    GaveUp,
}

fn shape_of(tickets: &[u32], capacity: usize, settings: Settings) -> (Problem, Survey, Shape) {
    let problem = Problem::new(capacity as u64, [tickets]).unwrap();
    let survey = surveys(&problem)[0];
    let runs = reduce::reduce(0, tickets, capacity as u64, |_| {}).unwrap();
    let shape = Shape::new(&runs, Scale::new(survey.tickets, capacity as u64), settings);
    (problem, survey, shape)
}

/// In minutes of the whole branch. A witness is replayed.
fn attempt(
    tickets: &[u32],
    capacity: usize,
    settings: Settings,
    memory: &mut bound::Memory,
) -> Outcome {
    let (problem, survey, shape) = shape_of(tickets, capacity, settings);
    match bound::attempt(&shape, memory, true) {
        Attempt::Met(minutes, groups) => {
            let pulls = pulls::make(&problem, 0, groups, 0).unwrap();
            assert_eq!(replay(capacity as u64, tickets, &pulls), Ok(()));
            assert_eq!(pulls.len(), survey.pulls + minutes);
            Outcome::Met(pulls.len())
        }
        Attempt::AtMost(minutes) => Outcome::AtMost(survey.pulls + minutes),
        Attempt::GaveUp => Outcome::GaveUp,
    }
}

fn within_budget(tickets: &[u32], capacity: usize) -> Outcome {
    attempt(tickets, capacity, Settings::default(), &mut bound::Memory::default())
}

/// The bound by an oracle: the pulls of the reduction,
/// and the minutes of what it leaves if K is ignored.
fn bound_by_oracle(tickets: &[u32], capacity: usize) -> usize {
    let mut left: Vec<u32> = Vec::new();
    for &dish in tickets {
        left.push(dish);
        if left.len() >= capacity && left[left.len() - capacity..].iter().all(|&d| d == dish) {
            left.truncate(left.len() - capacity);
        }
    }
    let pulls = (tickets.len() - left.len()) / capacity;
    left.dedup();
    pulls + counting_dp(&left, left.len().max(1))
}

/// Checks that a witness is found exactly when one exists, and gives the bound's shortfall.
#[track_caller]
fn check_unbudgeted(
    tickets: &[u32],
    capacity: usize,
    minutes: usize,
    memory: &mut bound::Memory,
) -> usize {
    let shortfall = minutes - bound_by_oracle(tickets, capacity);
    for level in levels() {
        let settings = Settings { route: Route::Bound, level, ..Settings::default() };
        let is_right = match attempt(tickets, capacity, settings, memory) {
            Outcome::Met(found) => shortfall == 0 && found == minutes,
            Outcome::AtMost(most) => shortfall > 0 && (minutes..=tickets.len()).contains(&most),
            Outcome::GaveUp => false,
        };
        assert!(is_right, "K = {capacity}, {tickets:?}, {level:?}");
    }
    shortfall
}

#[test]
fn a_witness_is_found_exactly_when_the_bound_is_the_answer() {
    let mut random = Rand32::new(11);
    let mut memory = bound::Memory::default();
    let mut shortfalls = [0; 3];
    for case in 0..10_000 {
        let capacity = random.rand_range(2..7) as usize;
        let count = random.rand_range(1..if case % 2 == 0 { 8 } else { 30 }) as usize;
        let dishes = random.rand_range(2..5);
        let tickets = runs(&mut random, count, dishes, 1 + case % 3, false);
        let minutes = counting_dp(&tickets, capacity);
        if tickets.len() <= 12 {
            assert_eq!(search(&tickets, capacity, &mut HashMap::new()), minutes);
        }
        shortfalls[check_unbudgeted(&tickets, capacity, minutes, &mut memory).min(2)] += 1;
    }
    assert!(shortfalls[0] > 1_000 && shortfalls[1] > 500 && shortfalls[2] > 50, "{shortfalls:?}");
}

#[test]
fn the_bound_is_exact_across_strips() {
    let mut random = Rand32::new(12);
    let mut memory = bound::Memory::default();
    for count in [63, 64, 65, 127, 128, 129, 200] {
        for (dishes, capacity) in [(2, 2), (3, 3), (5, 4), (12, 9)] {
            let tickets = runs(&mut random, count, dishes, 1, false);
            check_unbudgeted(&tickets, capacity, counting_dp(&tickets, capacity), &mut memory);
        }
    }
}

#[test]
fn a_link_that_lags_by_hundreds_of_joins_does_not_win() {
    // The first ticket's link is kept at first, but cuts the mirror that comes after it in two.
    for half in [254, 255, 256, 257, 258, 300, 513] {
        let left = 1..=half;
        let tickets: Vec<u32> = [0]
            .into_iter()
            .chain(left.clone())
            .chain([0])
            .chain(left.rev())
            .chain(1_000..1_070)
            .collect();
        let settings = Settings { route: Route::Bound, ..Settings::default() };
        let outcome = attempt(&tickets, 2, settings, &mut bound::Memory::default());
        assert_eq!(outcome, Outcome::Met(half as usize + 72));
    }
}

fn alternating(count: usize) -> Vec<u32> {
    (0..count as u32).map(|place| place % 2).collect()
}

/// Its first and last runs must share a pull to meet the bound, and with K = 3 they cannot.
fn heavy_ended(runs: usize) -> Vec<u32> {
    [vec![0], alternating(runs | 1), vec![0]].concat()
}

#[test]
fn few_dishes_are_settled_within_the_budget() {
    let mut random = Rand32::new(13);
    for count in [400, 1_000, 4_000] {
        assert_eq!(within_budget(&alternating(count), 2), Outcome::Met(count / 2 + 1));
        assert!(matches!(
            within_budget(&runs(&mut random, count, 3, 1, false), 30),
            Outcome::Met(_)
        ));
        // Two heavy runs, which do not fit one pull, are where the first choices would pair them.
        let weighed =
            |(place, dish)| vec![dish; if place == 11 || place == count - 11 { 3 } else { 1 }];
        let lumpy: Vec<_> = alternating(count).into_iter().enumerate().flat_map(weighed).collect();
        assert_eq!(within_budget(&lumpy, 5), Outcome::Met(count / 2 + 1));
    }
}

#[test]
fn the_pilot_is_not_misled_by_the_ends_of_its_part() {
    // The part is the first 101 runs, and the first and last of them are heavy.
    let mut tickets = alternating(606);
    tickets.insert(100, 0);
    tickets.insert(0, 0);
    assert_eq!(within_budget(&tickets, 3), Outcome::Met(304));
}

#[test]
fn it_gives_up_where_links_survive_or_k_binds_and_a_near_miss_gives_a_ceiling() {
    let mut random = Rand32::new(14);
    for count in [400, 2_000] {
        assert_eq!(within_budget(&runs(&mut random, count, 10, 1, false), 30), Outcome::GaveUp);
        assert_eq!(within_budget(&heavy_ended(count), 3), Outcome::AtMost(count / 2 + 2));
    }
    assert_eq!(within_budget(&runs(&mut random, 2_000, 3, 2, false), 3), Outcome::GaveUp);
}

#[test]
fn the_search_stops_at_its_budget_though_a_witness_exists() {
    let mut random = Rand32::new(15);
    let is_cut_short = |_: &usize| {
        let tickets = runs(&mut random, 90, 3, 2, false);
        let has_witness = counting_dp(&tickets, 5) == bound_by_oracle(&tickets, 5);
        has_witness && matches!(within_budget(&tickets, 5), Outcome::AtMost(_))
    };
    let cut_short = (0..20).filter(is_cut_short).count();
    assert!((1..20).contains(&cut_short), "{cut_short}");
}

#[test]
fn only_a_branch_with_many_links_for_each_run_is_promising() {
    let is_promising =
        |tickets: &[u32]| bound::is_promising(&shape_of(tickets, 5, Settings::default()).2);
    assert!(is_promising(&alternating(98)) && !is_promising(&alternating(96)));
    assert!(!is_promising(&(0..400).collect::<Vec<_>>()));
    let forced =
        |route| bound::is_promising(&shape_of(&[1, 2], 5, Settings { route, ..by_table() }).2);
    assert!(forced(Route::Bound) && !forced(Route::Table));
}

/// For each branch in turn, whether it took a table. A table reports once for each strip.
fn took_tables(branches: &[Vec<u32>], goal: Goal) -> Vec<bool> {
    let settings = Settings { threads: Some(1), ..Settings::default() };
    let heard = reports(&Problem::new(3, branches).unwrap(), goal, settings);
    let whole = heard[0].1 / branches.len() as u64;
    let reports_for =
        |branch| heard.iter().filter(|report| (report.0 - 1) / whole == branch).count();
    (0..branches.len() as u64).map(|branch| reports_for(branch) > 1).collect()
}

#[test]
fn misses_put_the_bound_aside_for_a_while_but_never_for_a_plan() {
    let branches = [vec![heavy_ended(201); 2], vec![alternating(201); 17]].concat();
    assert_eq!(took_tables(&branches, Goal::EACH), [vec![true; 16], vec![false; 3]].concat());
    assert_eq!(took_tables(&branches[1..], Goal::EACH)[..3], [true, false, false]);
    assert_eq!(
        took_tables(&branches, Goal::plans(0..19)),
        [vec![true; 2], vec![false; 17]].concat()
    );
}

#[test]
fn a_ceiling_skips_a_branch_that_the_bound_does_not_settle() {
    let branches = vec![heavy_ended(201); 5];
    assert_eq!(took_tables(&branches, Goal::SLOWEST), [true, false, false, false, false]);
}
