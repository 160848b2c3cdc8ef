//! Two mistakes at once, where one must not pass for a third.

use super::student::Mistake::{self, *};
use super::student::{run, student};
use crate::judge::findings::context::Setup;
use crate::judge::findings::{Evidence, Finding};
use crate::judge::process::End;

const WRONG: &[&str] = &["wrong_without_k"];

/// Each mistake with the kinds that are true of it. Those in one list exclude each other.
const MISTAKES: [&[(Mistake, &[&str])]; 9] = [
    &[
        // Its answers do not change with K, because it takes R in place of K.
        (Swapped, &["misreads_input", "miscounts_k"]),
        (KInEveryBranch, &["misreads_input"]),
        (KBeforeEveryN, &["misreads_input"]),
        (CharDish, &["misreads_input"]),
        (ReadsOneMore, &["misreads_input"]),
        (ReadsOneMoreAtTheStart, &["misreads_input"]),
        (SolvesOneMore, &["misreads_input"]),
        // The ticket that it does not read keeps a dish from an earlier branch.
        (ReadsOneLess, &["misreads_input", "stale_state"]),
        (SolvesOneLess, &["misreads_input"]),
    ],
    &[
        (IgnoresK, &["ignores_k", "miscounts_k"]),
        (OneMore, &["allows_k_plus_one", "miscounts_k"]),
        (OneLess, &["allows_k_minus_one", "miscounts_k"]),
        (TwiceK, &["miscounts_k"]),
    ],
    &[(NoRejoining, WRONG), (CountsDishes, WRONG), (OneTooMany, WRONG)],
    &[
        (First, &["wrong_branch", "fails_with_branches"]),
        (Last, &["wrong_branch"]),
        (Least, &["wrong_branch"]),
        (Sum, &["wrong_branch"]),
        (SkipsFirst, &["wrong_branch", "wrong_without_k"]),
        (SkipsLast, &["wrong_branch", "wrong_without_k"]),
        (Longest, &["too_low", "fails_with_branches"]),
    ],
    &[(StaleTickets, &["stale_state", "too_high"]), (KeepsTickets, &["stale_state"])],
    &[
        (HundredTickets, &["undefined_behaviour"]),
        (TwentyBranches, &["undefined_behaviour"]),
        (CapsAt99, &["fails_when_large"]),
    ],
    &[
        (EveryBranch, &["prints_every_branch"]),
        (NoSeparator, &["prints_every_branch"]),
        (DebugLine, &["extra_output"]),
        (Decimal, &["wrong_format"]),
        (StandardError, &["wrong_format"]),
        (ExitsWithOne, &["exit_status"]),
    ],
    &[(SlowWithK, &["grows_with_k", "too_slow"]), (NoMemo, &["exponential_time", "too_slow"])],
    &[(BigTable, &["too_much_memory"])],
];

/// These change how the answer is printed, and not the answer.
const IN_THE_OUTPUT: [Mistake; 6] =
    [EveryBranch, NoSeparator, DebugLine, Decimal, StandardError, ExitsWithOne];

/// A finding that names no cause is true if the program does get a wrong number on its example.
fn is_merely_seen(finding: &Finding, unfixed: &[Mistake]) -> bool {
    let names_no_cause =
        ["wrong_without_k", "fails_when_large"].contains(&finding.evidence.kind().name);
    let (true, Some(example)) = (names_no_cause, &finding.example) else { return false };
    let mut in_the_answer = unfixed.to_vec();
    in_the_answer.retain(|mistake| !IN_THE_OUTPUT.contains(mistake));
    let ran = run(&in_the_answer, &example.problem.to_string(), &Setup::default());
    ran.end == End::Exited(0) && ran.stdout != example.expected().to_string().as_bytes()
}

#[test]
fn no_finding_is_false_and_no_program_goes_without() {
    let mut false_findings = Vec::new();
    let mut pairs = Vec::new();
    for (index, list) in MISTAKES.iter().enumerate() {
        for second in MISTAKES[index + 1..].concat() {
            pairs.extend(list.iter().map(|&first| [first, second]));
        }
    }
    for pair in pairs {
        let mistakes = pair.map(|(mistake, _)| mistake);
        let mut program = student(&mistakes);
        program.shows_examples = false;
        let findings = program.findings();
        assert!(!findings.is_empty(), "{mistakes:?}");
        let mut unfixed = mistakes.to_vec();
        for finding in findings {
            let kind = finding.evidence.kind().name;
            if !pair.iter().any(|(_, kinds)| kinds.contains(&kind))
                && !is_merely_seen(&finding, &unfixed)
            {
                false_findings.push((mistakes, kind));
            }
            // The later findings are about the program with this fixed. It is first in its pair.
            if matches!(finding.evidence, Evidence::MisreadsLayout(_) | Evidence::ReadsExtraNumber)
            {
                unfixed.remove(0);
            }
        }
    }
    assert_eq!(false_findings, []);
}

#[test]
fn a_run_that_is_cut_short_adds_no_finding() {
    for mistakes in [[EveryBranch, IgnoresK], [NoRejoining, TwiceK], [StaleTickets, CapsAt99]] {
        let kinds = |findings: Vec<Finding>| {
            findings.iter().map(|each| each.evidence.kind().name).collect::<Vec<_>>()
        };
        let mut whole = student(&mistakes);
        whole.shows_examples = false;
        let all = kinds(whole.findings());
        for cap in (0..whole.runs.into_inner()).step_by(23) {
            let mut cut = student(&mistakes);
            (cut.cap, cut.shows_examples) = (cap, false);
            let found = kinds(cut.findings());
            assert!(all.starts_with(&found), "{mistakes:?} after {cap}: {found:?}");
        }
    }
}

#[test]
fn the_number_of_cores_changes_nothing() {
    for jobs in [1, 5] {
        let mut fake = student(&[NoRejoining, TwiceK]);
        fake.jobs = jobs;
        fake.gets(&["wrong_without_k", "miscounts_k"], &["[1 2 1]", "K = 1 and the tickets [1 1]"]);
    }
}
