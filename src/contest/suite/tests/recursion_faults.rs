//! Subtasks 1 to 4 are small enough for the O(N³K) recursion, so they must catch its faults.

use super::recursion::Fault::{self, *};
use super::recursion::{FAULTS, Program};
use super::{SUITE, Solved, every_case_of_subtask_1, random_cases, solved};
use crate::contest::suite::{Case, Suite};

/// Whether a test gets a wrong answer. A run with too many calls shows nothing.
fn catches(program: Program, cases: &[Solved]) -> bool {
    cases.iter().any(|&(case, answer)| {
        let minutes = |tickets| program.minutes(case.problem.capacity() as usize, tickets);
        let each: Option<Vec<_>> = case.problem.branches().map(minutes).collect();
        each.is_some_and(|each| each.into_iter().max() != Some(answer))
    })
}

/// The programs that pass a subtask's tests, though they fail one of the other inputs.
fn missed(subtask: u32, tests: &[Case], others: &[Case]) -> Vec<String> {
    let (cases, others) = (solved(tests), solved(others));
    let programs = FAULTS.iter().flat_map(|&fault| Program::all_with(fault));
    let missed = programs.filter(|&program| !catches(program, &cases) && catches(program, &others));
    missed.map(|program| format!("subtask {subtask}: {program:?}")).collect()
}

#[test]
fn the_recursion_is_right_in_every_style() {
    for (subtask, cases) in &SUITE.subtasks[..4] {
        for program in Program::all_with(Nothing) {
            assert!(!catches(program, &solved(cases)), "subtask {}: {program:?}", subtask.number);
        }
    }
}

#[test]
#[ignore = "slow"]
fn subtask_1_catches_every_fault_that_any_branch_in_it_can_show() {
    assert_eq!(missed(1, &SUITE.subtasks[0].1, &every_case_of_subtask_1()), [""; 0]);
}

#[test]
#[ignore = "slow"]
fn subtasks_2_to_4_catch_every_fault_that_a_random_branch_in_them_can_show() {
    for (subtask, tests) in &SUITE.subtasks[1..4] {
        assert_eq!(missed(subtask.number, tests, &random_cases(subtask, 500)), [""; 0]);
    }
}

/// Random branches rarely show these faults, so they are named here.
#[test]
fn a_subtask_catches_its_rare_faults_in_every_style() {
    let rare: [(usize, &[Fault]); 4] = [
        (1, &[InnerKeepsCount, ThreePartnersAtMost, StoresAtCountOne]),
        (2, &[MemoHas10Counts]),
        (3, &[MemoHas10Counts, MemoHas11Counts, MemoHas16Counts]),
        (4, &[NextPullStartsAtTwo, TwoTicketsIgnoreK, StoresAtCountOne, MemoHas10Counts]),
    ];
    let mut missed = Vec::new();
    for (subtask, faults) in rare {
        let cases = solved(&SUITE.subtasks[subtask - 1].1);
        for program in faults.iter().flat_map(|&fault| Program::all_with(fault)) {
            if !catches(program, &cases) {
                missed.push(format!("subtask {subtask}: {program:?}"));
            }
        }
    }
    assert_eq!(missed, [""; 0]);
}

#[test]
#[ignore = "slow"]
fn thinned_for_otog_the_subtasks_catch_the_same_programs() {
    let thinned = Suite::generate().thinned_to(245);
    let mut missed_by_otog = Vec::new();
    for (subtask, kept) in &thinned.subtasks[..4] {
        let all = &SUITE.subtasks[subtask.number as usize - 1].1;
        missed_by_otog.extend(missed(subtask.number, kept, all));
    }
    assert_eq!(missed_by_otog, [""; 0]);
}
