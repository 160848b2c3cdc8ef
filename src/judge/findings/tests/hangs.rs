//! How often the checks wait for a program that hangs on only some small inputs.

use super::fake::{Fake, prints, taking};
use super::student::Mistake::*;
use super::student::{parsed, run};
use crate::judge::findings::context::{Executor, LimitChange, Setup};
use crate::judge::findings::hangs::Hangs;
use crate::judge::findings::inputs::plain;
use crate::judge::process::{End, Execution};
use crate::judge::run::Outcome;
use std::collections::HashSet;
use std::sync::Mutex;
use std::time::Duration;

/// The same run, but it is stopped if it exceeds a shorter limit that was asked for.
fn within(setup: &Setup, execution: Execution) -> Execution {
    match setup.limits {
        LimitChange::AfterAHang(limit) if execution.time() > limit => {
            Execution { end: End::OverTime, is_stopped: true, ..execution }
        }
        _ => execution,
    }
}

#[test]
fn after_one_hang_the_other_small_inputs_get_a_short_wait() {
    // The second program starts slowly, as Python does.
    for start_up in [0.0, 0.05] {
        let hangs = Mutex::new(HashSet::new());
        let program = |input: &str, setup: &Setup| {
            if parsed(input).branches().len() <= 3 {
                return within(setup, taking(start_up, run(&[Longest], input, setup)));
            }
            hangs.lock().unwrap().insert((input.to_owned(), setup.limits));
            taking(9.0, run(&[], input, setup))
        };
        let mut fake = Fake::new(program);
        fake.judge_again(Default::default());
        let in_the_tests = hangs.lock().unwrap().len();
        fake.shows_examples = false;
        fake.gets(&["too_low", "never_ends"], &[]);

        let hangs = hangs.lock().unwrap();
        let full_waits = hangs.iter().filter(|(_, limits)| *limits == LimitChange::None).count();
        assert!(hangs.len() > 20, "{}", hangs.len());
        // One wait shows that it hangs, and one is for the example of `never_ends`.
        assert!(full_waits <= in_the_tests + 2, "{full_waits}");
    }
}

#[test]
fn a_run_keeps_four_times_the_time_of_the_slowest_one_that_ended() {
    let (hangs, usual) = (Hangs::default(), Duration::from_secs(1));
    let small = plain(20);
    let record = |seconds| {
        let execution = taking(seconds, prints(1));
        hangs.record(&Outcome::new(small.clone(), execution, Default::default()).unwrap());
    };
    record(0.05);
    assert_eq!(hangs.shorter_limit(&small, usual), None);

    record(9.0);
    assert!(hangs.shorter_limit(&small, usual) >= Some(Duration::from_millis(200)));
    assert_eq!(hangs.shorter_limit(&plain(400), usual), None);

    record(0.3);
    assert_eq!(hangs.shorter_limit(&small, usual), None);
}
