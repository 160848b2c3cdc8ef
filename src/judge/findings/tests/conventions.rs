//! Mistakes in the layout and in the exit status, and the mistakes behind them.

use super::fake::{Fake, ends, prints};
use super::student::Mistake::*;
use super::student::{by_branch, exact, longest, parsed, right, run, student};
use crate::judge::process::{End, Execution};
use crate::judge::source::Language;

#[test]
fn the_checks_look_behind_one_ticket_more_or_less() {
    for (mistake, words) in [
        (ReadsOneMore, "one ticket too many"),
        (ReadsOneMoreAtTheStart, "one ticket too many"),
        (SolvesOneMore, "one ticket too many"),
        (ReadsOneLess, "one ticket too few"),
        (SolvesOneLess, "one ticket too few"),
    ] {
        // An unread ticket changes some answers, so no run can show the score after a fix.
        let score = if mistake == ReadsOneLess { "N times.\n" } else { "would score 100." };
        student(&[mistake]).gets(&["misreads_input"], &[words, score]);
        student(&[mistake, IgnoresK]).gets(&["misreads_input", "ignores_k"], &["after the fix"]);
        student(&[mistake, NoRejoining]).gets(&["misreads_input", "wrong_without_k"], &["[1 2 1]"]);
    }
    student(&[ReadsOneMore, Last]).gets(&["misreads_input", "wrong_branch"], &[]);
}

#[test]
fn a_k_in_every_branch_is_not_taken_for_a_ticket() {
    let (once, ticket) = ("Read K only once, after R", "one ticket too many");
    student(&[KBeforeEveryN]).gets(&["misreads_input"], &[once, "would score 100."]);
    student(&[KBeforeEveryN, OneMore]).gets(&["misreads_input", "allows_k_plus_one"], &[once]);
    student(&[KBeforeEveryN, NoRejoining]).gets(&["misreads_input", "wrong_without_k"], &[once]);
    student(&[ReadsOneMore]).gets(&["misreads_input"], &[ticket]).but_not(&["K only once"]);
    // If K changes nothing, these two mistakes give the same answers.
    for mistake in [KBeforeEveryN, KInEveryBranch, ReadsOneMore] {
        student(&[mistake, IgnoresK])
            .gets(&["misreads_input", "ignores_k"], &["K only once"])
            .but_not(&[ticket]);
    }
}

#[test]
fn dish_10_comes_before_a_bad_index_that_only_follows_from_it() {
    let with_bad_index = |is_bad: fn(&str) -> bool| {
        Fake::new(move |input, setup| match setup.variant {
            Some(_) if input.contains("10") && is_bad(input) => {
                ends(End::Exited(1), "a.cpp:7:3: runtime error: index -1 out of bounds")
            }
            _ => run(&[CharDish], input, setup),
        })
    };
    with_bad_index(|input| parsed(input).branches().len() > 1).gets(&["misreads_input"], &[]);
    // Here dish 10 itself is the bad index, so its line is the best advice.
    with_bad_index(|_| true).gets(&["undefined_behaviour"], &["Line 7"]);
}

#[test]
fn an_answer_that_changes_with_the_names_of_the_dishes_has_the_reading_as_one_possible_cause() {
    let n_is_a_ticket = |k, tickets: &[u32]| {
        exact(k, &[&[tickets.len() as u32], &tickets[..tickets.len() - 1]].concat())
    };
    by_branch(n_is_a_ticket)
        .gets(
            &["wrong_without_k"],
            &["are renamed", "possible causes", "another number as a ticket"],
        )
        .but_not(&["Check"]);
}

#[test]
fn a_wrong_exit_status_gets_the_score_after_a_fix_and_the_mistake_behind_it() {
    student(&[ExitsWithOne]).gets(&["exit_status"], &["status 1", "would score 100."]);
    student(&[ExitsWithOne, IgnoresK]).gets(&["exit_status", "ignores_k"], &["would score 30."]);
    student(&[ExitsWithOne, DebugLine]).gets(
        &["exit_status", "extra_output"],
        &["character. With that fixed, it would score 100."],
    );
    let exits_when_long = |input: &str, _: &_| Execution {
        end: End::Exited((longest(input) > 100).into()),
        ..right(input)
    };
    Fake::new(exits_when_long).gets(&["exit_status"], &["would score 100."]);
    student(&[ExitsWithOne, OneTooMany])
        .gets(&["exit_status", "wrong_without_k"], &["1 too high"])
        .but_not(&["would score"]);
}

#[test]
fn void_main_is_told_one_fix_that_ends_the_matter() {
    let mut fake = student(&[ExitsWithOne]);
    (fake.language, fake.line) = (Some(Language::C), "void  main () { return 0;");
    fake.compiler_messages = Some(
        "a.cpp:3:1: warning: 'return' with a value, in function returning void [-Wreturn-type]",
    );
    fake.gets(&["exit_status"], &["Line 1 has \"void main\". Write \"int main\""]);
    fake.line = "int main() { // not void main()";
    // The warning is now about another function, which needs its own fix.
    fake.gets(&["exit_status", "other_judges"], &["\"return 0\"", "Line 3 needs a return"])
        .but_not(&["void", "calls exit"]);
}

#[test]
fn reading_after_the_end_is_named_with_the_score_if_the_answer_came_first() {
    let traceback = "Traceback (most recent call last):\n  File \"a.cpp\", line 9, in <module>\n\
                     EOFError: EOF when reading a line";
    let fails = || ends(End::Exited(1), traceback);
    let words = "Line 9 reads after the input has ended";
    Fake::new(|input, _| Execution { stdout: right(input).stdout, ..fails() })
        .gets(&["uncaught_error"], &[words, "would score 100."]);
    Fake::new(|_, _| fails())
        .gets(&["uncaught_error"], &[words, "one line with all N dishes", "more than R times"])
        .but_not(&["would score"]);
    // This debug line is the right answer for one ticket.
    Fake::new(|_, _| Execution { stdout: "1".into(), ..fails() })
        .gets(&["uncaught_error"], &[words])
        .but_not(&["is printed before"]);
}

#[test]
fn a_second_mistake_of_the_same_kind_is_reported_after_a_fix() {
    student(&[Swapped, CharDish]).gets(&["misreads_input", "misreads_input"], &["dish 10"]);
}

#[test]
fn a_program_that_prints_nothing_is_told_that_and_no_more() {
    Fake::new(|_, _| prints(" \n"))
        .gets(&["wrong_format"], &["Prints nothing: The program prints nothing, for every"])
        .but_not(&["large"]);
    let returns_early =
        |input: &str, _: &_| if longest(input) == 1 { prints("") } else { right(input) };
    Fake::new(returns_early).gets(&["wrong_format"], &["prints nothing for some inputs"]);
}
