//! The suite's own right solution, with each of its faults in turn.

use super::fake::{Fake, prints};
use super::student::parsed;
use crate::contest::suite::tests::faults::Fault::{self, *};
use crate::contest::suite::tests::faults::{FAULTS, answer};
use crate::judge::findings::{PossibleCause, is_within_limits};
use crate::judge::options::SUITE;
use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::Mutex;
use std::time::Duration;

#[rustfmt::skip]
const TIES: [Fault; 9] = [
    TiesKeepTheFirst, TiesKeepTheLast, TiesKeepTheFullerPull,
    RightTiesKeepTheFirst, RightTiesKeepTheLast, RightTiesKeepTheFullerPull,
    SplitTiesKeepTheFirst, SplitTiesKeepTheLast, SplitTiesKeepTheFullerPull,
];

fn program(fault: Fault) -> Fake<'static> {
    let known = Mutex::new(HashMap::new());
    let mut program = Fake::new(move |input, _| {
        let problem = parsed(input);
        // An input in another layout may not make sense.
        let solve = || if is_within_limits(&problem) { answer(fault, &problem) } else { 0 };
        prints(*known.lock().unwrap().entry(input.to_owned()).or_insert_with(solve))
    });
    // This ends the search for a smaller example soon, which is slow on long inputs.
    program.time_of_a_run = Duration::from_millis(40);
    program
}

/// The one kind that it must get, if its cause has a name.
fn cause(fault: Fault) -> Option<&'static str> {
    Some(match fault {
        IgnoresK => "ignores_k",
        AllowsOneMore => "allows_k_plus_one",
        AllowsOneLess => "allows_k_minus_one",
        FirstBranch | LastBranch | Fastest | Sum => "wrong_branch",
        SkipsFirstBranch | SkipsLastBranch => "wrong_branch",
        StaleTickets => "stale_state",
        Dish10IsDish1 => "misreads_input",
        MinutesInAByte | MinutesAtMost399 | DropsTicket400 | DropsBranch30 => "fails_when_large",
        LinksOfAtMost100 | LinksOfAtMost398 => "fails_when_large",
        KAtMost29 | KAtMost15 | KAtLeast2 | RunsCutToK => "miscounts_k",
        _ => return None,
    })
}

/// Whether its answer to any short test is on this side of the right one.
fn is_ever(fault: Fault, side: Ordering) -> bool {
    let cases = SUITE.subtasks.iter().flat_map(|(_, cases)| cases);
    let mut short = cases.filter(|case| case.problem.to_string().len() < 5_000);
    short.any(|case| answer(fault, &case.problem).cmp(&case.answer()) == side)
}

#[test]
#[ignore = "slow"]
fn no_finding_is_false_for_any_injected_fault() {
    for &fault in FAULTS {
        let findings = program(fault).findings();
        let kinds: Vec<_> = findings.iter().map(|finding| finding.evidence.kind().name).collect();
        let is_true = match (cause(fault), &kinds[..]) {
            (Some(cause), _) => kinds == [cause],
            (_, ["wrong_without_k"] | ["miscounts_k"] | ["wrong_without_k", "miscounts_k"]) => true,
            (_, ["fails_with_branches"]) => true,
            (_, ["too_low"]) => !is_ever(fault, Ordering::Greater),
            (_, ["too_high"]) => !is_ever(fault, Ordering::Less),
            _ => false,
        };
        assert!(is_true, "{fault:?}: {kinds:?}");
        for finding in &findings {
            let example = finding.example.as_ref().unwrap();
            let [right, theirs] = [Nothing, fault].map(|fault| answer(fault, &example.problem));
            assert!(example.expected() == right && example.answered(theirs), "{fault:?}");
            assert_ne!(right, theirs, "{fault:?}");
        }
        if TIES.contains(&fault) {
            assert!(findings[0].possible_causes.contains(&PossibleCause::Tie), "{fault:?}");
        }
    }
}
