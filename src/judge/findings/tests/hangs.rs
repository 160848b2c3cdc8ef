//! How often the checks wait for a program that hangs on only some small inputs.

use super::fake::{Fake, taking};
use super::student::Mistake::*;
use super::student::{parsed, run};
use crate::judge::findings::context::{Executor, LimitChange, Setup};
use crate::judge::process::{End, Execution};
use std::collections::HashSet;
use std::sync::Mutex;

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
fn a_slow_method_keeps_the_time_that_it_needs() {
    let slow = |input: &str, setup: &Setup| within(setup, run(&[NoMemo, IgnoresK], input, setup));
    Fake::new(slow).gets(&["ignores_k", "exponential_time"], &["20 of 20"]);
}
