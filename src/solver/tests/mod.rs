mod bound_route;
mod oracles;

use super::settings::{Route, Settings};
use super::survey::Survey;
use super::*;
use crate::{MAX_RUNS, replay};
use fearless_simd::Level;
use oorandom::Rand32;
use oracles::{counting_dp, search};
use std::collections::{HashMap, HashSet};
use std::sync::Mutex;

/// Every instruction set that this machine has, and the portable fallback.
fn levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let lower = [
        best.as_avx512().and(best.as_avx2()).map(Level::Avx2),
        best.as_sse4_2().map(Level::Sse4_2),
        best.as_sse2().map(Level::Sse2),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let lower = [None];
    [best, Level::fallback()].into_iter().chain(lower.into_iter().flatten()).collect()
}

#[cfg(target_arch = "aarch64")]
#[test]
fn arm_is_tested_on_its_vector_instructions() {
    assert!(levels()[0].as_neon().is_some());
}

/// Each route on every level, and every lane width, with far links, narrow strips and threads
/// forced onto any input.
fn all_settings() -> Vec<Settings> {
    let usual = by_table();
    let mut all = vec![Settings::default(), Settings { block: 2, ..Settings::default() }];
    all.push(Settings { route: Route::Bound, ..threaded(20, 3) });
    for level in levels() {
        all.push(Settings { level, route: Route::Bound, ..usual });
        for headroom in [0, 1 << 16, 1 << 32] {
            all.push(Settings { level, headroom, ..usual });
            all.push(Settings { level, headroom, far_links: 0, width: 7, ..usual });
        }
    }
    all.push(Settings { far_links: 0, ..usual });
    all.push(Settings { far_links: 1, headroom: 1 << 16, ..threaded(0, 2) });
    all.extend([1, 3, 17].map(|width| Settings { width, ..usual }));
    all.extend([0, 20, usize::MAX].map(|shared_runs| threaded(shared_runs, 3)));
    all
}

fn by_table() -> Settings {
    Settings { route: Route::Table, ..Settings::default() }
}

fn solve_with(problem: &Problem, goal: Goal, settings: &Settings) -> Answer {
    blocks::solve(problem, &goal, settings, &|_, _| {}).unwrap()
}

fn surveys(problem: &Problem) -> Vec<Survey> {
    (0..problem.branches().len()).map(|index| Survey::of(problem, index).unwrap()).collect()
}

fn threaded(shared_runs: usize, threads: usize) -> Settings {
    let threads = Some(threads);
    Settings { width: 5, shared_runs, cells_per_thread: 1, threads, ..by_table() }
}

/// Checks the minutes, and that the plans are legal, that short, and alike for each route.
#[track_caller]
fn check(capacity: usize, branches: &[Vec<u32>], expected: &[usize], settings: &[Settings]) {
    let problem = Problem::new(capacity as u64, branches).unwrap();
    assert_eq!(each_minutes(&problem).unwrap(), expected);
    let mut plans_by_route = vec![(Route::Quickest, plan(&problem).unwrap())];
    for settings in settings {
        let solve = |goal| solve_with(&problem, goal, settings);
        let all = solve(Goal { each: true, plans: 0..branches.len() });
        assert_eq!(all.each.iter().collect::<Vec<_>>(), expected, "K = {capacity}, {settings:?}");
        assert_eq!(Some(&solve(Goal::SLOWEST).slowest), expected.iter().max());
        match plans_by_route.iter().find(|(route, _)| *route == settings.route) {
            Some((_, plans)) => assert!(all.plans == *plans, "K = {capacity}, {settings:?}"),
            None => plans_by_route.push((settings.route, all.plans)),
        }
    }
    for (_, plans) in plans_by_route {
        assert_eq!(plans.iter().map(Vec::len).collect::<Vec<_>>(), expected);
        for (tickets, pulls) in branches.iter().zip(&plans) {
            assert_eq!(
                replay(capacity as u64, tickets, pulls),
                Ok(()),
                "K = {capacity}, {tickets:?}"
            );
            assert!(pulls.iter().all(|pull| pull.tickets.is_sorted()));
        }
    }
}

#[track_caller]
fn check_against_dp(capacity: usize, branches: &[Vec<u32>]) {
    let expected: Vec<_> = branches.iter().map(|tickets| counting_dp(tickets, capacity)).collect();
    check(capacity, branches, &expected, &all_settings());
}

/// Runs of 1 to `longest` tickets, neighbours differing, at random or in a cycle.
fn runs(random: &mut Rand32, count: usize, dishes: u32, longest: u32, cycle: bool) -> Vec<u32> {
    let mut dish = 0;
    let run = |_| {
        dish = (dish + if cycle { 1 } else { random.rand_range(1..dishes) }) % dishes;
        vec![dish; random.rand_range(1..longest + 1) as usize]
    };
    (0..count).flat_map(run).collect()
}

fn any_branch(random: &mut Rand32) -> Vec<u32> {
    let count = random.rand_range(0..40) as usize;
    let dishes = random.rand_range(2..7);
    let longest = 1 << random.rand_range(0..4);
    let cycle = random.rand_range(0..4) == 0;
    runs(random, count, dishes, longest, cycle)
}

#[test]
fn every_short_sequence_agrees_with_a_search_over_all_pulls() {
    let routes =
        [Route::Table, Route::Bound].map(|route| Settings { route, width: 2, ..by_table() });
    for (dishes, longest) in [(2u32, 12), (3, 8), (4, 6)] {
        let spell =
            |length, code: u32| (0..length).map(|i| code / dishes.pow(i) % dishes).collect();
        let all = (0..=longest).flat_map(|n| (0..dishes.pow(n)).map(move |code| spell(n, code)));
        let all: Vec<Vec<u32>> = all.collect();
        for capacity in [1, 2, 3, 4, 5, 6, 12] {
            let mut known = HashMap::new();
            let expected: Vec<_> = all.iter().map(|s| search(s, capacity, &mut known)).collect();
            assert!(all.iter().zip(&expected).all(|(s, &m)| counting_dp(s, capacity) == m));
            check(capacity, &all, &expected, &routes);
        }
    }
}

#[test]
fn random_run_heavy_and_periodic_branches_agree_with_the_counting_dp() {
    let mut random = Rand32::new(2);
    for capacity in [1, 2, 3, 4, 5, 7, 9, 16, 30, 100] {
        check_against_dp(capacity, &(0..25).map(|_| any_branch(&mut random)).collect::<Vec<_>>());
    }
}

#[test]
fn lengths_around_every_vector_chunk_and_strip_boundary_are_exact() {
    let mut random = Rand32::new(3);
    for boundary in [2, 4, 8, 16, 32, 48, 64, 128, 192] {
        let mut branches = Vec::new();
        for count in boundary - 2..=boundary + 1 {
            branches.push(runs(&mut random, count, 2, 2, true));
            branches.push(runs(&mut random, count, 4, 1, false));
        }
        check_against_dp(5, &branches);
    }
}

#[test]
fn contest_sized_branches_agree_with_the_counting_dp() {
    let mut random = Rand32::new(4);
    for (capacity, dishes) in [(2, 10), (5, 3), (30, 10)] {
        check_against_dp(capacity, &[runs(&mut random, 400, dishes, 1, false)]);
    }
}

/// `count` runs of K - 1 tickets. The first and last share a dish, and need two pulls anyway.
fn heavy_runs(count: u32, capacity: usize) -> Vec<u32> {
    (0..count).flat_map(|run| vec![run % (count - 1); capacity - 1]).collect()
}

#[test]
fn values_on_both_sides_of_16_bits_are_exact() {
    // 255 × 257 is the largest 16-bit value.
    for (count, capacity) in [(254, 257), (255, 257), (256, 256), (256, 257), (3, 21_846)] {
        check(capacity, &[heavy_runs(count, capacity)], &[count as usize], &[]);
    }
    // Each new dish at the end adds one minute to a branch that the oracle can solve.
    let mut tickets = runs(&mut Rand32::new(5), 40, 3, 9, false);
    let minutes = counting_dp(&tickets, 30);
    tickets.extend(100..2_300);
    check(30, &[tickets], &[minutes + 2_200], &[Settings::default()]);
}

#[test]
fn far_links_are_exact_where_their_offsets_are_cut_off() {
    // Two mirrors that share no dish take one pull for each dish. The last ticket takes one more,
    // as its link into the first mirror loses hundreds of minutes.
    let mirrored = |from: u32| (from..from + 300).chain((from..from + 300).rev());
    let tickets: Vec<u32> = mirrored(0).chain(mirrored(300)).chain([299]).collect();
    let steep: Vec<u32> = (0..1_100).chain([0]).collect();
    let forced = [Settings { far_links: 0, ..by_table() }];
    for capacity in [254, 255, 256, 300, 511, 1_000] {
        check(capacity, &[tickets.clone(), steep.clone()], &[601, 1_100], &forced);
    }
}

#[test]
fn far_links_are_not_cut_off_where_one_could_win() {
    // The first row's link is far, and as far above the floor as a winner can be: the first band
    // and the last strip each add a minute for every run.
    let band = 1..64;
    let row = 100..206;
    let mut tickets: Vec<u32> = [0].into_iter().chain(band).chain(row.clone()).collect();
    tickets.extend([0].into_iter().chain(row.clone().rev()).chain(row));
    let forced = [Settings { far_links: 0, ..by_table() }];
    for capacity in [255, 262] {
        check(capacity, &[tickets.clone()], &[counting_dp(&tickets, capacity)], &forced);
    }
}

#[test]
fn far_links_are_handled_apart_in_large_tables_and_when_forced() {
    let runs = reduce::reduce(0, &[0, 1], 9, |_| {}).unwrap();
    let shape = |settings| shape::Shape::new(&runs, shape::Scale::new(256, 255), settings);
    let usual = shape(Settings::default());
    assert!(far::pays::<u16>(&usual, 1_000) && !far::pays::<u16>(&usual, 400));
    assert!(far::pays::<u32>(&usual, 100) && !far::pays::<u32>(&usual, 64));
    assert!(far::pays::<u16>(&shape(Settings { far_links: 0, ..Settings::default() }), 0));
}

#[test]
fn values_on_both_sides_of_32_bits_are_exact() {
    // 4,369 × 983,055 is the largest 32-bit value.
    for count in [4_369, 4_370] {
        let mut tickets = vec![0; 983_054];
        tickets.extend(1..count);
        assert_eq!(minutes(&Problem::new(983_055, [tickets]).unwrap()).unwrap(), count as usize);
    }
}

#[test]
fn a_capacity_of_all_the_tickets_or_more_never_binds() {
    let tickets = vec![0, 0, u32::MAX, 0, 0, 0];
    for (capacity, minutes) in [(4, 3), (5, 2), (6, 2), (7, 2), (usize::MAX, 2)] {
        check(capacity, std::slice::from_ref(&tickets), &[minutes], &all_settings());
    }
}

#[test]
fn a_table_is_sized_by_what_reduction_leaves() {
    let tickets = [7, 2, 2, 2, 7, 1, 7, 1, 1];
    let survey = surveys(&Problem::new(3, [tickets]).unwrap())[0];
    assert_eq!((survey.pulls, survey.runs, survey.tickets), (1, 4, 6));

    let runs = reduce::reduce(0, &tickets, 3, |_| {}).unwrap();
    let shape = shape::Shape::new(&runs, shape::Scale::new(6, 3), Settings::default());
    assert_eq!(shape.rows.iter().map(|row| shape.links(row)).collect::<Vec<_>>(), [1, 1, 0, 0, 0]);
}

#[test]
fn reversing_or_renaming_changes_nothing_and_a_larger_capacity_never_costs_more() {
    let mut random = Rand32::new(6);
    for _ in 0..200 {
        let tickets = [any_branch(&mut random), any_branch(&mut random)].concat();
        let reversed = tickets.iter().rev().copied().collect();
        let key = random.rand_u32();
        let renamed = tickets.iter().map(|dish| dish.wrapping_mul(0x9E37_79B1) ^ key).collect();
        let branches = [tickets, reversed, renamed];
        let mut before = branches[0].len();
        for capacity in [1, 2, 3, 4, 6, 10, 30, 1_000] {
            let each = each_minutes(&Problem::new(capacity, &branches).unwrap()).unwrap();
            assert!(each[0] <= before && each == [each[0]; 3], "K = {capacity}, {branches:?}");
            before = each[0];
        }
    }
}

#[test]
fn the_deepest_nesting_is_planned_on_a_small_stack() {
    let half = MAX_RUNS as u32 / 2;
    let tickets: Vec<u32> = (0..half).chain([half]).chain((1..half).rev()).collect();
    let planner = std::thread::Builder::new().stack_size(256 << 10);
    let planner = planner.spawn(move || {
        check(
            3,
            &[tickets],
            &[half as usize + 1],
            &[Settings { route: Route::Bound, ..by_table() }],
        )
    });
    planner.unwrap().join().unwrap();
}

#[test]
fn too_many_runs_are_refused_before_any_solving() {
    let alternating = |count: usize| (0..count).map(|i| i as u32 % 2).collect::<Vec<_>>();
    let problem = Problem::new(2, [alternating(9), alternating(MAX_RUNS + 1)]).unwrap();
    let error = solve(&problem, &Goal::EACH, &|_, _| panic!("solving began")).err().unwrap();
    let message = "branch 2 has 20001 runs after reduction, more than the limit of 20000";
    assert_eq!(error.to_string(), message);

    // The limit is on what is left in the end, and for each branch on its own.
    let pile = || (0..90_000).flat_map(|run| vec![run * 40_000; 1 + run as usize % 2]);
    let clearing = (0..90_000).rev().flat_map(|run| vec![run * 40_000; 2 - run as usize % 2]);
    check(3, &[pile().chain(clearing).collect()], &[90_000], &[]);
    let refused = minutes(&Problem::new(3, [pile().collect::<Vec<_>>()]).unwrap());
    assert!(matches!(refused, Err(Error::TooManyRuns { branch: 1, runs: 90_000 })));
    check(2, &vec![alternating(3); 7_000], &[2; 7_000], &[]);
}

#[test]
fn no_branches_take_no_time_and_no_capacity_is_an_error() {
    let none: [[u32; 0]; 0] = [];
    assert_eq!(minutes(&Problem::new(1, none).unwrap()).unwrap(), 0);
    assert!(matches!(Problem::new(0, none), Err(Error::ZeroCapacity)));
}

#[test]
fn only_a_branch_that_cannot_be_slowest_is_skipped() {
    // Their bounds are 2, 7 and 5 minutes, and they take 2, 4 and 5.
    let branches = [vec![1, 2], vec![1, 2, 1, 2, 1, 2, 1], vec![1, 2, 3, 4, 5]];
    let problem = Problem::new(9, branches).unwrap();
    let settings = Settings::default();
    let job = branches::Job::new(
        &problem,
        &Goal::SLOWEST,
        &settings,
        progress::Progress::new(&|_, _| {}, 0),
    );
    let solved = job.solve_block(&surveys(&problem)).unwrap();
    assert_eq!(
        solved.iter().map(|one| (one.index, one.minutes)).collect::<Vec<_>>(),
        [(1, 4), (2, 5)]
    );
    let first = solve(&problem, &Goal::plans(0..1), &|_, _| {}).unwrap();
    assert_eq!((first.slowest, first.plans[0].len()), (5, 2));
    let last = solve(&problem, &Goal::plans(2..3), &|_, _| {}).unwrap();
    assert_eq!(last.plans.iter().map(Vec::len).collect::<Vec<_>>(), [5]);
}

/// What the listener hears, with the thread that it heard it on.
fn reports(problem: &Problem, goal: Goal, settings: Settings) -> Vec<(u64, u64, String)> {
    let heard = Mutex::new(Vec::new());
    let thread = || format!("{:?}", std::thread::current().id());
    let listener = |done, total| heard.lock().unwrap().push((done, total, thread()));
    blocks::solve(problem, &goal, &settings, &listener).unwrap();
    heard.into_inner().unwrap()
}

#[test]
fn progress_rises_to_its_total() {
    let long = runs(&mut Rand32::new(7), 300, 3, 1, false);
    let problem = Problem::new(5, [&long[..9], &long, &long[..299]]).unwrap();
    for (settings, reports_at_least) in [(by_table(), 10), (Settings::default(), 3)] {
        for goal in [Goal::SLOWEST, Goal::EACH, Goal::plans(1..2)] {
            let heard = reports(&problem, goal, settings);
            assert!(heard.len() >= reports_at_least);
            assert!(heard.is_sorted_by(|a, b| a.0 < b.0 && a.1 == b.1));
            let (done, total, _) = heard[heard.len() - 1];
            assert_eq!(done, total);
        }
    }
}

#[test]
fn threads_start_only_for_enough_work_and_keep_to_their_cap() {
    let tickets = runs(&mut Rand32::new(8), 400, 3, 1, false);
    let worth = |branches: usize, threads: usize| {
        let problem = Problem::new(5, vec![&tickets; branches]).unwrap();
        let settings = Settings { threads: Some(threads), ..Settings::default() };
        threads::worth(&surveys(&problem), &settings)
    };
    assert_eq!([worth(13, 8), worth(30, 2), worth(30, 1), worth(300, 99)], [1, 2, 1, 16]);

    let problem = Problem::new(5, vec![&tickets; 4]).unwrap();
    let heard = reports(&problem, Goal::EACH, threaded(usize::MAX, 2));
    assert!(heard.into_iter().map(|report| report.2).collect::<HashSet<_>>().len() <= 2);
}
