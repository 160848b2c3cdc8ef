//! Which runs the scheduler makes, and which of them count.

mod fake;

use crate::judge::process::Execution;
use crate::judge::run::Verdict::{Accepted, TimeLimit, WrongAnswer};
use fake::Way::{Alone, Usual};
use fake::{IN_A_CLASS, ONE_JOB, Run, Setup, TWO_JOBS, wait_until};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Duration;

const FOR_EVER: u64 = u64::MAX;

#[test]
fn a_failure_ends_its_own_group_and_no_other() {
    let ran = ONE_JOB.judge(&[&[1, 2, 3, 4], &[5, 6]], |run| run.is_wrong_if(run.test == 3));
    assert_eq!(ran.verdicts(), [(2, WrongAnswer), (2, Accepted)]);
    assert_eq!(ran.tests(), [1, 2, 3, 5, 6]);
}

#[test]
fn a_free_job_goes_to_the_group_that_has_none() {
    // Test 1 keeps one job until the other job has started the last test of the second group.
    let ran = TWO_JOBS.judge(&[&[1, 2], &[3, 4, 5]], |run| {
        match run.test {
            1 => run.wait_for(5, Usual),
            3 => run.wait_for(1, Usual),
            _ => {}
        }
        run.takes(1)
    });
    assert_eq!(ran.tests()[2..], [4, 5, 2]);
}

#[test]
fn the_first_failure_in_order_counts_even_if_a_later_one_ends_first() {
    let ran = TWO_JOBS.judge(&[&[1, 2]], |run| {
        if run.test == 1 {
            wait_until(|| run.recorded() == 1);
        }
        run.is_wrong_if(true)
    });
    assert_eq!(ran.results[0].failed.as_ref().unwrap().test, "1");
}

#[test]
fn a_running_test_is_cancelled_when_an_earlier_one_fails() {
    let ran = TWO_JOBS.judge(&[&[1, 2, 3]], |run| match run.test {
        1 => {
            run.wait_for(2, Usual);
            run.is_wrong_if(true)
        }
        _ => run.wait_to_be_cancelled(),
    });
    assert_eq!((ran.verdicts(), ran.log.len()), (vec![(0, WrongAnswer)], 2));
}

#[test]
fn a_cancelled_test_runs_again_if_the_earlier_one_passes_alone() {
    let was_cancelled = AtomicBool::new(false);
    let ran = TWO_JOBS.judge(&[&[1, 2, 3]], |run| match (run.test, run.earlier) {
        (1, 0) => {
            run.wait_for(2, Usual);
            run.takes(1_900)
        }
        (1, _) => {
            wait_until(|| was_cancelled.load(SeqCst));
            assert!(!(run.cancel)());
            run.takes(500)
        }
        (2, 0) => {
            let cancelled = run.wait_to_be_cancelled();
            was_cancelled.store(true, SeqCst);
            cancelled
        }
        _ => run.takes(1),
    });
    assert_eq!((ran.verdicts(), ran.jobs), (vec![(3, Accepted)], 2));
    assert_eq!((ran.ways_of(1), ran.ways_of(2)), (vec![Usual, Alone], vec![Usual, Usual]));
}

#[test]
fn when_everything_is_cancelled_no_test_fails_and_no_other_starts() {
    let is_over = AtomicBool::new(false);
    let cancel = || is_over.load(SeqCst);
    let ran = Setup { cancel: &cancel, ..IN_A_CLASS }.judge(&[&[1, 2, 3], &[4]], |run| {
        is_over.store(run.test == 2, SeqCst);
        if run.test == 2 { run.wait_to_be_cancelled() } else { run.takes(1) }
    });
    assert_eq!((ran.verdicts(), ran.tests()), (vec![(1, Accepted), (0, Accepted)], vec![1, 2]));
}

#[test]
fn a_program_that_cannot_start_gives_an_error_and_no_result() {
    let ran =
        Setup { cannot_start: Some(2), ..ONE_JOB }.judge(&[&[1, 2], &[3]], |run| run.takes(1));
    assert_eq!((ran.verdicts(), ran.tests()), (vec![], vec![1, 2]));
}

#[test]
fn a_slow_test_runs_again_only_if_other_runs_may_have_slowed_it() {
    for (setup, tests, ways) in [
        (ONE_JOB, &[1, 2][..], &[Usual][..]),
        (TWO_JOBS, &[1], &[Usual]),
        (TWO_JOBS, &[1, 2], &[Usual, Alone]),
        (IN_A_CLASS, &[1], &[Usual, Alone]),
    ] {
        let ran = setup.judge(&[tests], |run| run.takes(if run.test == 1 { 1_300 } else { 1 }));
        assert_eq!((ran.verdicts(), &ran.ways_of(1)[..]), (vec![(0, TimeLimit)], ways));
    }
}

#[test]
fn a_test_that_is_slow_beside_others_gets_the_verdict_of_its_run_alone() {
    let ran = IN_A_CLASS.judge(&[&[1], &[2]], |run| match run.way {
        Usual => run.takes(1_900),
        _ => run.is_wrong_if(run.test == 2),
    });
    assert_eq!(ran.verdicts(), [(1, Accepted), (0, WrongAnswer)]);
    assert_eq!(ran.tests(), [1, 1, 2, 2]);
}

#[test]
fn a_close_time_gets_three_runs_and_the_best_counts() {
    for setup in [ONE_JOB, TWO_JOBS] {
        for (times, runs, best) in [
            ([1_100, 1_200, 990], 3, 990),
            ([1_100, 950, 1], 2, 950),
            ([1_200, 1_050, 1_600], 3, 1_050),
            ([1_010, 1_240, 1_100], 3, 1_010),
        ] {
            let ran = setup.judge(&[&[1, 2]], |run| {
                run.takes(if run.test == 2 { times[run.earlier] } else { 1 })
            });
            assert_eq!(ran.ways_of(2), [Usual, Alone, Alone][..runs], "{times:?}");
            assert_eq!(ran.results[0].usage.cpu, Some(Duration::from_millis(best)), "{times:?}");
            assert_eq!(ran.results[0].failed.is_none(), best <= 1_000, "{times:?}");
        }
    }
}

#[test]
fn after_a_slow_test_the_next_starts_alone_until_one_is_quick() {
    let ran = IN_A_CLASS
        .judge(&[&[1], &[2], &[3, 4]], |run| run.takes(if run.test <= 2 { FOR_EVER } else { 1 }));
    assert_eq!(ran.verdicts(), [(0, TimeLimit), (0, TimeLimit), (2, Accepted)]);
    assert_eq!(ran.log, [(1, Usual), (1, Alone), (2, Alone), (3, Alone), (4, Usual)]);
}

#[test]
fn a_tiny_test_is_stopped_a_quarter_over_the_limit_and_any_other_at_twice_the_limit() {
    let ran = ONE_JOB.judge(&[&[24], &[25]], |run| run.takes(FOR_EVER));
    let times = [0, 1].map(|group| ran.results[group].usage.cpu.unwrap().as_millis());
    assert_eq!(times, [1_250, 2_000]);
}

#[test]
fn a_run_beside_others_stops_early_and_the_time_alone_is_reported() {
    let ran = IN_A_CLASS.judge(&[&[400]], |run| {
        let execution = run.takes(1_900);
        assert_eq!(execution.is_stopped, run.way == Usual);
        execution
    });
    assert_eq!(ran.ways_of(400), [Usual, Alone]);
    assert_eq!(ran.results[0].usage.cpu, Some(Duration::from_millis(1_900)));
}

#[test]
fn a_close_time_beside_others_earns_a_third_run_on_a_test_of_any_size() {
    for test in [1, 400] {
        let ran = IN_A_CLASS.judge(&[&[test]], |run| run.takes([1_100, 1_300, 990][run.earlier]));
        assert_eq!(ran.verdicts(), [(1, Accepted)]);
        assert_eq!(ran.ways_of(test), [Usual, Alone, Alone]);
    }
}

/// What a program does on one test, and whether the test passes when it has the machine to itself.
type Behaviour = (fn(&Run) -> Execution, bool);

const BEHAVIOURS: [Behaviour; 7] = [
    (|run| run.takes(FOR_EVER), false),
    (|run| run.sleeps(FOR_EVER), false),
    (|run| run.is_wrong_if(true), false),
    (|run| run.takes(1), true),
    (|run| run.sleeps(1_500), true),
    (|run| run.takes(if run.way == Alone { 900 } else { FOR_EVER }), true),
    (|run| run.sleeps(if run.way == Alone { 0 } else { FOR_EVER }), true),
];

#[test]
fn a_subtask_has_the_same_verdict_alone_as_in_the_whole_suite() {
    let mut random = oorandom::Rand32::new(1);
    let subtasks: [&[usize]; 5] = [&[1, 2], &[3, 4], &[5, 101], &[102, 6], &[103, 400]];
    for _ in 0..300 {
        let chosen: Vec<_> =
            (0..=400).map(|_| random.rand_range(0..BEHAVIOURS.len() as u32) as usize).collect();
        let behave = |run: Run| BEHAVIOURS[chosen[run.test]].0(&run);
        let passes = |test: &&usize| BEHAVIOURS[chosen[**test]].1;
        for setup in [TWO_JOBS, IN_A_CLASS] {
            let in_the_suite = setup.judge(&subtasks, behave).verdicts();
            for (tests, verdict) in subtasks.into_iter().zip(in_the_suite) {
                assert_eq!(setup.judge(&[tests], behave).verdicts(), [verdict]);
                assert_eq!(verdict.0, tests.iter().take_while(passes).count());
            }
        }
    }
}

#[test]
fn tests_that_disturb_each_other_all_run_again_one_at_a_time() {
    let in_one_folder = Setup { has_own_folder: false, ..TWO_JOBS };
    let ran = in_one_folder
        .judge(&[&[1, 2, 3, 4]], |run| run.is_wrong_if(run.test == 3 && run.earlier == 0));
    assert_eq!((ran.verdicts(), ran.jobs), (vec![(4, Accepted)], 1));
    assert!(ran.tests().ends_with(&[1, 2, 3, 4]), "{:?}", ran.log);
    assert_eq!(ran.ways_of(3), [Usual, Alone, Usual]);
}

#[test]
fn a_wrong_answer_is_checked_alone_only_if_the_tests_share_a_folder() {
    for (has_own_folder, ways) in [(true, &[Usual][..]), (false, &[Usual, Alone])] {
        let setup = Setup { has_own_folder, ..TWO_JOBS };
        let ran = setup.judge(&[&[1, 2]], |run| run.is_wrong_if(run.test == 2));
        assert_eq!((ran.verdicts(), ran.jobs), (vec![(1, WrongAnswer)], 2));
        assert_eq!((ran.ways_of(1), &ran.ways_of(2)[..]), (vec![Usual], ways));
    }
}
