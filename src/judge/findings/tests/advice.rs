//! A hint is given only if no run rules it out, and if it fits the language and the source.

use super::fake::{Fake, ends, prints, taking};
use super::student::Mistake::*;
use super::student::{by_branch, exact, longest, parsed, right, student};
use crate::judge::findings::Evidence;
use crate::judge::process::{Crash, End};
use crate::judge::source::Language;

/// Some programs with a wrong tie are 1 too high on these tickets with K = 2.
const TIE: [u32; 5] = [1, 1, 2, 1, 2];

type More = fn(u64, &[u32]) -> usize;

/// It is too high on `TIE`, and on each branch for which `more` gives some minutes.
fn wrong_on_a_tie_and(more: More) -> Fake<'static> {
    by_branch(move |k, tickets| {
        let is_tie = k == 2 && tickets.len() == 5 && tickets.chunk_by(|a, b| a == b).count() == 4;
        exact(k, tickets) + usize::from(is_tie && tickets[1] == tickets[3]) + more(k, tickets)
    })
}

#[test]
fn the_hint_about_ties_needs_all_three_tests() {
    wrong_on_a_tie_and(|_, _| 0).gets(&["miscounts_k"], &["a tie"]);
    let with_k_1: More = |k, tickets| usize::from(k == 1 && tickets == TIE);
    let above_n: More = |k, tickets| 9 * usize::from(k == 2 && tickets == TIE);
    let on_two_halves: More = |k, tickets| usize::from(k == 3 && tickets == [1, 1, 1, 2, 2, 2]);
    let around_a_part: More = |k, tickets| usize::from(k == 3 && tickets == [1, 1, 2, 2, 2, 1]);
    for more in [with_k_1, above_n, on_two_halves, around_a_part] {
        wrong_on_a_tie_and(more).gets(&["miscounts_k"], &["possible causes"]).but_not(&["a tie"]);
    }
}

#[test]
fn answers_that_do_not_change_with_k_come_before_any_pattern() {
    let same = "Answers do not change with K: The program's answers do not change with K.";
    // A wrong limit explains why the first ticket stays alone.
    by_branch(|_, tickets| 1 + exact(99, &tickets[1..]))
        .gets(&["miscounts_k"], &[same, "another variable"])
        .but_not(&["first ticket"]);
    // No limit can explain an answer that is too low.
    by_branch(|_, tickets| exact(99, &tickets[1..]))
        .gets(&["miscounts_k", "wrong_without_k"], &[same, "first ticket were not there"]);
    // It is too low on longer inputs only, in no pattern, so K may not be the cause.
    by_branch(|_, tickets| exact(3, tickets).min(3))
        .gets(&["miscounts_k", "wrong_without_k"], &[same, "causes: another mistake hides"])
        .but_not(&["the mistake above"]);
    // This table is read before it is filled, so it is 0 wherever two tickets can join.
    let unfilled = |_, tickets: &[u32]| usize::from(!tickets[1..].contains(&tickets[0]));
    by_branch(unfilled).gets(&["wrong_without_k"], &["read before it is filled"]).but_not(&[same]);
}

#[test]
fn a_possible_cause_fits_the_language_and_the_source() {
    let never_joins = |language, line| {
        let mut fake = by_branch(|_, tickets| tickets.len());
        (fake.language, fake.line) = (Some(language), line);
        fake
    };
    let (rows, unread_k) = ("makes with *", "K is still 0");
    never_joins(Language::Python, "dp = [[0] * n] * n")
        .gets(&["never_joins"], &["possible causes: the rows that line 1 makes with *"])
        .but_not(&[unread_k]);
    never_joins(Language::Python, "dp = [[0] * n for _ in a]")
        .gets(&["never_joins"], &[])
        .but_not(&[rows]);
    never_joins(Language::C, "x = a[[0]] * n").gets(&["never_joins"], &[unread_k]).but_not(&[rows]);

    let mut mixes = by_branch(|k, tickets| tickets.len().div_ceil(k as usize));
    mixes.language = Some(Language::Cpp);
    mixes.gets(&["mixes_dishes"], &[]).but_not(&["scanf", "in place of =="]);
    mixes.line = "sync_with_stdio(false); cin >> r; scanf";
    mixes.gets(&["mixes_dishes"], &["scanf after"]);
}

fn in_cpp(mut fake: Fake<'static>, line: &'static str) -> Fake<'static> {
    (fake.language, fake.line) = (Some(Language::Cpp), line);
    fake
}

#[test]
fn cin_beside_scanf_comes_first_if_easy_inputs_fail_too() {
    let both = "sync_with_stdio(false); cin >> r; scanf";
    let only_scanf = "sync_with_stdio(false); cin.tie(0); scanf // cin >> r";
    let zero = || by_branch(|_, _| 0);
    in_cpp(zero(), both).gets(&["constant_output"], &["causes: it uses cin and scanf"]);
    in_cpp(zero(), only_scanf).gets(&["constant_output"], &[]).but_not(&["scanf"]);
    in_cpp(student(&[TwiceK]), both).gets(&["miscounts_k"], &[]).but_not(&["scanf"]);
}

#[test]
fn a_table_and_a_recursion_get_the_same_causes() {
    let (recursion, loops) = ("int f(int l) { return f(l - 1); }", "int f(int l) { g(l); }");
    let endless: fn() -> Fake<'static> = || Fake::new(|_, _| taking(9.0, prints("")));
    for (program, kind, cause) in [
        (endless, "never_ends", "the case that stops it"),
        (|| student(&[TwiceK]), "miscounts_k", "its index leaves something out"),
        (|| student(&[NoMemo]), "exponential_time", "solved many times"),
        (|| by_branch(|_, tickets| tickets.len()), "never_joins", "in the wrong order"),
    ] {
        for line in [recursion, loops] {
            in_cpp(program(), line).gets(&[kind], &[cause]).but_not(&["memo", "calls itself"]);
        }
    }
}

#[test]
fn a_comment_or_a_string_changes_no_cause() {
    let mut fake = student(&[Longest]);
    (fake.language, fake.line) = (Some(Language::Python), "'''dp = [[0] * n] * n, while'''");
    fake.gets(&["too_low"], &[]).but_not(&["counter of another loop"]);
    let mut fake = by_branch(|_, tickets| tickets.len());
    (fake.language, fake.line) = (Some(Language::Python), "'''dp = [[0] * n] * n'''");
    fake.gets(&["never_joins"], &[]).but_not(&["makes with *"]);
}

#[test]
fn a_program_that_is_right_only_for_k_1_ignores_k() {
    by_branch(|k, tickets| exact(if k == 1 { 1 } else { 999 }, tickets))
        .gets(&["ignores_k"], &["every K from 2", "20 of 20", "causes: the count does not grow"])
        .but_not(&["never compared", "start again"]);
    // This one is right for K = 2 as well, so that would be false.
    by_branch(|k, tickets| exact(if k <= 2 { k } else { 999 }, tickets))
        .gets(&["miscounts_k"], &[]);
}

#[test]
fn an_empty_body_is_not_reported_again_as_misleading_indentation() {
    let indentation = "a.cpp:3:5: warning: does not guard... [-Wmisleading-indentation]";
    let both = format!("a.cpp:3:9: warning: suggest braces [-Wempty-body]\n{indentation}");
    let mut fake = student(&[IgnoresK]);
    fake.compiler_messages = Some(indentation);
    fake.gets(&["ignores_k", "compiler_warning"], &["Line 3 has misleading indentation"]);
    fake.compiler_messages = Some(&both);
    fake.gets(&["ignores_k", "compiler_warning"], &["Line 3 has a ;"]);
}

#[test]
fn an_answer_of_zero_is_blamed_first_on_a_first_value() {
    by_branch(|k, tickets| if tickets.len() > 2 { 0 } else { exact(k, tickets) })
        .gets(&["wrong_without_k"], &["causes: a cell, a sum or a minimum starts from"]);
}

#[test]
fn a_mistake_on_one_ticket_is_not_blamed_on_the_order_of_the_loops() {
    let order = "before it is filled";
    by_branch(|k, tickets| exact(k, tickets) * k as usize)
        .gets(&["wrong_without_k"], &["causes: a division by K is missing"])
        .but_not(&[order]);
    by_branch(|k, tickets| exact(k, tickets) / 2)
        .gets(&["wrong_without_k"], &["causes: a range with one ticket"])
        .but_not(&[order, "division"]);
}

#[test]
fn a_mistake_on_tickets_that_all_differ_is_not_blamed_on_joining() {
    let joining = "every way to join";
    let last_pull = |k, tickets: &[u32]| {
        let run = tickets.chunk_by(|a, b| a == b).next_back().map_or(0, <[u32]>::len);
        run.min(k as usize)
    };
    by_branch(last_pull).gets(&["wrong_without_k"], &["the wrong variable"]).but_not(&[joining]);
    by_branch(|k, tickets| exact(k, tickets) + usize::from(tickets.len() > 2 && k > 2))
        .gets(&["wrong_without_k"], &["causes: a division by K"])
        .but_not(&[joining]);
}

#[test]
fn a_counter_is_suspected_only_if_a_loop_does_not_declare_its_own() {
    let mut fake = student(&[Longest]);
    (fake.language, fake.line) = (Some(Language::C), "for (i = 0; i < n; i++)");
    fake.gets(&["too_low"], &["counter of another loop"]);
    fake.line = "for (int i = 0; i < n; i++) // for (i = 0";
    fake.gets(&["too_low"], &[]).but_not(&["counter of another loop"]);
}

#[test]
fn a_division_by_zero_is_blamed_on_k_only_if_easy_inputs_fail_too() {
    let divides = || ends(End::Exited(1), "a.cpp:9:1: runtime error: division by zero");
    Fake::new(|_, _| divides()).gets(&["undefined_behaviour"], &["K is still 0"]);
    Fake::new(|input, _| if parsed(input).capacity() == 1 { divides() } else { right(input) })
        .gets(&["undefined_behaviour"], &["divides by zero"])
        .but_not(&["K is still 0"]);
}

#[test]
fn a_later_finding_may_come_from_the_one_above() {
    let said = student(&[NoRejoining, TwiceK]).gets(
        &["wrong_without_k", "miscounts_k"],
        &["causes: the mistake above", "a saved result"],
    );
    said.but_not(&["pulled. Some possible causes: the mistake above"]);
}

#[test]
fn a_tiny_input_that_does_not_end_is_an_endless_loop_unless_the_time_grew_step_by_step() {
    let with_time = |seconds: fn(usize, usize) -> f64| {
        Fake::new(move |input, _| {
            taking(seconds(parsed(input).branches().len(), longest(input)), right(input))
        })
    };
    with_time(|r, _| if r > 5 { 9.0 } else { 0.0 })
        .gets(&["never_ends"], &["tiny input", "R = 6", "counter of another loop"])
        .but_not(&["waits for more input"]);
    with_time(|_, n| if n > 6 { 9.0 } else { 0.0 }).gets(&["never_ends"], &["tiny input"]);
    with_time(|r, _| r as f64 * 0.2).gets(&["too_slow"], &[]);
    with_time(|_, n| 1e-7 * 9f64.powi(n as i32)).gets(&["exponential_time"], &["every count"]);
}

#[test]
fn a_stack_overflow_lists_only_what_could_fill_the_stack() {
    let from = |tickets, language| {
        let overflows = ends(End::Crashed(Crash::STACK_OVERFLOW), "");
        let mut fake =
            Fake::new(
                move |input, _| {
                    if longest(input) >= tickets { overflows.clone() } else { right(input) }
                },
            );
        fake.language = Some(language);
        fake
    };
    let [array, endless, limit] = ["large array", "goes on too far", "setrecursionlimit"];
    from(1, Language::C).gets(&["stack_overflow"], &[array, endless]).but_not(&[limit]);
    from(2, Language::C).gets(&["stack_overflow"], &[endless]).but_not(&[array]);
    from(2, Language::Python).gets(&["stack_overflow"], &[endless]).but_not(&[array, limit]);
    from(300, Language::Python).gets(&["stack_overflow"], &[limit]).but_not(&[array]);
}

#[test]
fn a_variable_that_is_never_read_comes_before_the_crash_that_it_causes() {
    let comma =
        "a.cpp:6:9: warning: right operand of comma operator has no effect [-Wunused-value]";
    let short = "a.cpp:6:9: warning: too many arguments for format [-Wformat-extra-args]";
    let crashes =
        |_: &str, _: &_| ends(End::Exited(1), "a.cpp:9:1: runtime error: division by zero");
    for (line, warning) in [("cin >> r, k;", comma), ("scanf(\"%d\", &r, &k);", short)] {
        let mut fake = Fake::new(crashes);
        (fake.line, fake.compiler_messages) = (line, Some(warning));
        fake.gets(&["compiler_warning"], &["A variable is never read: Line 6"]);
        // This one solves easy inputs, so it reads all that it needs.
        let mut reads_well = student(&[IgnoresK]);
        (reads_well.line, reads_well.compiler_messages) = (line, Some(warning));
        assert_eq!(reads_well.findings()[0].evidence.kind().name, "ignores_k");
    }
    let mut elsewhere = Fake::new(|_, _| prints(0));
    (elsewhere.line, elsewhere.compiler_messages) = ("cin >> r; best[l, r] = 1;", Some(comma));
    elsewhere
        .gets(&["constant_output", "compiler_warning"], &["does not use it", "perhaps unrelated"]);
}

#[test]
fn a_warning_is_matched_to_the_code_of_its_line_and_not_to_a_comment_or_a_part_of_a_name() {
    let no_effect = "a.cpp:6:9: warning: it has no effect [-Wunused-value]";
    let short = "a.cpp:6:9: warning: too many arguments for format [-Wformat-extra-args]";
    let unused = "does not use it";
    let prints_zero = |line, warning| {
        let mut fake = Fake::new(|_, _| prints(0));
        (fake.line, fake.compiler_messages) = (line, Some(warning));
        fake
    };
    let with_a_later_warning = ["constant_output", "compiler_warning"];
    prints_zero("best == 1; // cin >> r, k", no_effect).gets(&with_a_later_warning, &[unused]);
    prints_zero("forward == 1;", no_effect).gets(&with_a_later_warning, &[unused]);
    prints_zero("/* all */ for (i; i < n; i++)", no_effect).gets(&["constant_output"], &[]);
    for (line, warning) in
        [("scanf(\"%d\", &r, &k); // printf", short), ("#define READ cin >> r, k", no_effect)]
    {
        let first = &prints_zero(line, warning).findings()[0];
        assert!(matches!(first.evidence, Evidence::Warning { is_confirmed: true, .. }), "{line}");
    }
}

#[test]
fn results_that_are_kept_by_n_are_told_from_a_choice_of_the_longest_branch() {
    let memo_by_length = |input: &str, _: &_| {
        let problem = parsed(input);
        let as_remembered = |tickets: &[u32]| {
            let first = problem.branches().find(|earlier| earlier.len() == tickets.len());
            exact(problem.capacity(), first.unwrap())
        };
        prints(problem.branches().map(as_remembered).max().unwrap())
    };
    Fake::new(memo_by_length).gets(&["stale_state"], &[]);
    student(&[Longest]).gets(&["too_low"], &["skips a branch"]);
}

#[test]
fn a_table_is_said_to_be_partly_reset_only_if_a_memset_has_no_sizeof() {
    let mut fake = student(&[HundredTickets]);
    (fake.language, fake.variants) = (Some(Language::C), &[]);
    fake.gets(&["fails_when_large"], &["near that size"]).but_not(&["partly reset"]);
    fake.line = "memset(memo, -1, sizeof memo); // memset(memo, -1, 401);";
    fake.gets(&["fails_when_large"], &[]).but_not(&["partly reset"]);
    fake.line = "memset(memo, -1, 401 * 401);";
    fake.gets(&["fails_when_large"], &["near that size", "partly reset"]);
}

#[test]
fn a_slow_program_is_told_how_far_it_is_from_the_limit() {
    let with_full_test = |seconds: f64| {
        Fake::new(move |input, _| {
            let work = |tickets: &[u32]| (tickets.len() as f64 / 400.0).powi(3) * seconds / 30.0;
            taking(parsed(input).branches().map(work).sum(), right(input))
        })
    };
    let (loops, four, steps) = ("a recursive call", "four loops", "N³ / 6 simple steps");
    with_full_test(1.5)
        .gets(&["too_slow"], &["30 such branches of 400 tickets take 1.5", loops])
        .but_not(&[four, "counter"]);
    with_full_test(20.0)
        .gets(&["too_slow"], &["400 tickets take over 2.00 s", four, steps])
        .but_not(&["not far from"]);
}

#[test]
fn advice_about_time_needs_no_other_file() {
    let other_files = ["editorial", ".md"];
    student(&[SlowWithK]).gets(&["grows_with_k"], &["one value for every"]).but_not(&other_files);
    student(&[NoMemo]).gets(&["exponential_time"], &["in a table"]).but_not(&other_files);
}
