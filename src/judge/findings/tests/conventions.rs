//! Mistakes in the layout and in the exit status, and the mistakes behind them.

use super::fake::{Fake, ends, prints};
use super::student::Mistake::*;
use super::student::{longest, right, student};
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
