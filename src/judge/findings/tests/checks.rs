//! Each check, on the programs that it is for and on their nearest neighbours.

use super::fake::{Fake, ends, prints, taking};
use super::student::Mistake::*;
use super::student::{by_branch, exact, longest, parsed, right, run, student};
use crate::contest::suite::samples;
use crate::judge::compile::Variant;
use crate::judge::findings::context::{LimitChange, Setup};
use crate::judge::findings::inputs::dish_counts;
use crate::judge::process::{Crash, End, Execution};
use crate::judge::source::Standard;

const SEGV: End = End::Crashed(Crash::Signal(11, "SIGSEGV"));

#[test]
fn a_simple_wrong_method_is_named_only_if_every_answer_fits_it() {
    by_branch(|_, _| 0)
        .gets(&["constant_output"], &["same number, 0,", "starts from the wrong value"]);
    by_branch(|k, tickets| tickets.len().div_ceil(k as usize)).gets(&["mixes_dishes"], &["[1 2]"]);
    by_branch(|_, tickets| tickets.len()).gets(&["never_joins"], &["K = 2 and the tickets [1 1]"]);
    by_branch(|_, tickets| tickets.len().min(9)).gets(&["miscounts_k"], &["do not change with K"]);
}

#[test]
fn a_headline_is_true_of_the_other_runs_too() {
    // Where a dish repeats, K changes nothing. Where all differ, K changes the answer.
    let mixes_up_to_k = |k, tickets: &[u32]| match dish_counts(tickets).max() {
        Some(1) => tickets.len().div_ceil(k as usize),
        _ => exact(99, tickets),
    };
    by_branch(mixes_up_to_k)
        .gets(&["wrong_without_k"], &[])
        .but_not(&["ignores K", "change with K"]);
    let knows_the_samples = |input: &str, _: &Setup| {
        if samples().contains(&parsed(input)) { right(input) } else { prints(0) }
    };
    Fake::new(knows_the_samples).gets(&["wrong_without_k"], &[]);
}

#[test]
fn the_same_text_for_every_input_may_be_the_wrong_file() {
    Fake::new(|_, _| prints("Hello"))
        .gets(&["constant_output"], &["same text", "causes: it may be the wrong file"])
        .but_not(&["range", "cell"]);
    Fake::new(|_, _| prints("Answer: 0")).gets(&["constant_output"], &["causes: the answer is"]);
}

#[test]
fn a_stopped_run_is_repeated_before_it_is_called_endless() {
    use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
    for (seed, one_in) in (0..30).zip([3, 10, 50].into_iter().cycle()) {
        let hangs = |input: &str, setup: &Setup| {
            let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one((seed, input, setup));
            taking(if hash.is_multiple_of(one_in) { 9.0 } else { 0.0 }, right(input))
        };
        Fake::new(hangs).gets(&["unstable"], &["\"time limit exceeded\" and the answer"]);
    }
}

#[test]
fn a_hidden_k_is_named_only_if_the_answers_do_not_change_with_k() {
    let with_warning = |mut fake: Fake<'static>, line| {
        fake.line = line;
        fake.compiler_messages =
            Some("a.cpp:3:10: warning: declaration of 'k' shadows a global declaration [-Wshadow]");
        fake
    };
    let (in_a_loop, in_main) = ("for (int k = 0; k < n; k++)", "int main() { int r, k;");
    let never_joins = || by_branch(|_, tickets| tickets.len());
    with_warning(by_branch(|_, tickets| exact(3, tickets)), in_a_loop)
        .gets(&["compiler_warning"], &["Line 3 declares a new k"]);
    with_warning(never_joins(), in_main).gets(&["compiler_warning", "never_joins"], &[]);
    with_warning(never_joins(), in_a_loop).gets(&["never_joins"], &[]);
    with_warning(by_branch(|_, _| 0), in_main).gets(&["constant_output"], &[]);
    with_warning(student(&[TwiceK]), in_a_loop).gets(&["miscounts_k"], &[]);
}

#[test]
fn a_program_that_passes_by_chance_gets_no_finding_that_compares_runs() {
    use std::hash::{DefaultHasher, Hash, Hasher};
    for seed in 0..40 {
        let sometimes_wrong = |input: &str, setup: &Setup| {
            let mut hasher = DefaultHasher::new();
            (seed, input, setup).hash(&mut hasher);
            run(
                if hasher.finish().is_multiple_of(3) { &[OneTooMany] } else { &[] },
                input,
                &Setup::default(),
            )
        };
        Fake::new(sometimes_wrong).gets(&["unstable"], &[]);
    }
}

#[test]
fn without_cpu_time_a_slow_program_is_only_too_slow() {
    let by_the_clock = |input: &str, setup: &Setup| {
        let mut execution = run(&[SlowWithK], input, setup);
        execution.clock = execution.usage.cpu.take().unwrap();
        execution
    };
    Fake::new(by_the_clock).gets(&["too_slow"], &[]);
}

#[test]
fn a_slow_start_does_not_hide_how_the_time_grows() {
    for (mistake, kind) in [(SlowWithK, "grows_with_k"), (NoMemo, "exponential_time")] {
        let starts_slowly = |input: &str, setup: &Setup| {
            let execution = run(&[mistake], input, setup);
            taking(0.3 + execution.time().as_secs_f64(), execution)
        };
        Fake::new(starts_slowly).gets(&[kind], &[]);
    }
}

#[test]
fn a_right_program_gets_nothing() {
    student(&[]).gets(&[], &[]);
}

#[test]
fn a_reading_of_k_is_named_only_if_it_is_that_one() {
    student(&[IgnoresK]).gets(&["ignores_k"], &["20 of 20"]);
    student(&[OneMore]).gets(&["allows_k_plus_one"], &["20 of 20", "K + 1"]);
    student(&[OneLess]).gets(&["allows_k_minus_one"], &["18 of 18", "K - 1"]);
    student(&[TwiceK]).gets(
        &["miscounts_k"],
        &["when all tickets have the same dish", "K = 1 and the tickets [1 1]"],
    );
    student(&[OneMore, OneMore]).gets(&["miscounts_k"], &[]);
}

#[test]
fn each_choice_of_branch_is_named() {
    for (mistake, words) in [
        (First, "the first branch's"),
        (Last, "the last branch's"),
        (Least, "the smallest"),
        (Sum, "the sum"),
        (SkipsFirst, "skips the first"),
        (SkipsLast, "skips the last"),
    ] {
        student(&[mistake]).gets(&["wrong_branch"], &[words]);
    }
    student(&[Longest]).gets(&["too_low"], &["too low"]);
    let adds_one_to_a_pair = |input: &str, setup: &Setup| {
        run(if input.starts_with("2 ") { &[OneTooMany] } else { &[] }, input, setup)
    };
    Fake::new(adds_one_to_a_pair).gets(
        &["too_high"],
        &["right on each branch alone", "[1] and [1], the answer is 1. The program prints 2."],
    );
    student(&[Last, IgnoresK]).gets(&["ignores_k", "wrong_branch"], &[]);
}

#[test]
fn output_is_read_in_the_way_that_is_most_often_right() {
    student(&[EveryBranch]).gets(&["prints_every_branch"], &["would score 100."]);
    student(&[NoSeparator]).gets(&["prints_every_branch"], &["would score 100."]);
    student(&[DebugLine]).gets(&["extra_output"], &["\"N = 1 : 1\"", "would score 100."]);
    student(&[Decimal]).gets(&["wrong_format"], &["\"1.0\"", "would score 100."]);
    student(&[StandardError]).gets(&["wrong_format"], &["standard error", "would score 100."]);
    // The first number is the first branch's, but the program has not chosen that branch.
    let every_branch_and_zero = |input: &str, setup: &Setup| {
        let every_branch = run(&[EveryBranch], input, setup).stdout;
        prints(format!("{}0", String::from_utf8(every_branch).unwrap()))
    };
    Fake::new(every_branch_and_zero).gets(&["extra_output"], &[]);
    student(&[DebugLine, Sum]).gets(&["extra_output", "wrong_branch"], &[]);
    Fake::new(|_, _| prints("hello 1")).gets(&["constant_output"], &["prints \"hello 1\""]);
}

#[test]
fn the_checks_look_behind_a_fixed_output_and_promise_only_a_true_gain() {
    student(&[EveryBranch, SlowWithK])
        .gets(&["prints_every_branch", "grows_with_k"], &["score 60."]);
    student(&[EveryBranch, OneMore])
        .gets(&["prints_every_branch", "allows_k_plus_one"], &["score 30."]);
    student(&[EveryBranch, OneTooMany])
        .gets(&["prints_every_branch", "wrong_without_k"], &["at the end.\n"]);
    // Printing so much may be all that makes it slow, so its score cannot be told.
    let floods = |input: &str, _: &Setup| {
        let noise = "x".repeat(longest(input).pow(2));
        taking(
            noise.len() as f64 / 1e5,
            prints(format!("{noise}\n{}", crate::minutes(&parsed(input)).unwrap())),
        )
    };
    Fake::new(floods).gets(&["extra_output"], &[]).but_not(&["would score"]);
}

#[test]
fn a_misread_input_is_named_by_what_fixes_it() {
    student(&[Swapped]).gets(&["misreads_input"], &["R and K are swapped", "score 100."]);
    student(&[KInEveryBranch]).gets(&["misreads_input"], &["for every branch", "score 100."]);
    student(&[CharDish]).gets(&["misreads_input"], &["[1 10]"]);
    student(&[Swapped, EveryBranch]).gets(&["misreads_input", "prints_every_branch"], &[]);
    student(&[Swapped, IgnoresK]).gets(&["misreads_input", "ignores_k"], &[]);
}

#[test]
fn stale_state_is_what_no_other_cause_explains() {
    student(&[StaleTickets]).gets(&["stale_state"], &["right on each alone"]);
    student(&[KeepsTickets]).gets(&["stale_state"], &["right on each alone"]);
    student(&[TwentyBranches]).gets(&["undefined_behaviour"], &["Line 7 uses an index"]);
    let mut unchecked = student(&[TwentyBranches]);
    unchecked.variants = &[];
    unchecked.gets(&["fails_when_large"], &["from R = 21"]);
}

#[test]
fn a_wrong_method_gets_its_pattern_or_the_idea_that_it_lacks() {
    student(&[OneTooMany]).gets(&["wrong_without_k"], &["exactly 1 too high", "tickets [1],"]);
    student(&[NoRejoining]).gets(&["wrong_without_k"], &["neighbours from the start", "[1 2 1]"]);
    student(&[CountsDishes])
        .gets(&["wrong_without_k"], &["number of different dishes", "[1 2 1 2]"]);
    by_branch(|k, tickets| exact(k, &tickets[1..]))
        .gets(&["wrong_without_k"], &["first ticket were not"]);
    let skips_a_dish = |tickets: &[u32]| matches!(*tickets, [.., a, b, c] if a == c && b == a + 2);
    by_branch(move |k, tickets| exact(k, tickets) + usize::from(skips_a_dish(tickets))).gets(
        &["wrong_without_k"],
        &["passed small tests of one ticket", "Its answer is too high."],
    );
    // It ignores K only where a pull joins two parts.
    let joins_freely = |input: &str, _: &Setup| {
        let has_parts = |tickets: &[u32]| tickets.chunk_by(|a, b| a == b).count() > 2;
        run(
            if parsed(input).branches().any(has_parts) { &[IgnoresK] } else { &[] },
            input,
            &Setup::default(),
        )
    };
    Fake::new(joins_freely)
        .gets(&["miscounts_k"], &["these tickets with K = 30", "[1 2 1]", "at most K tickets"]);
}

#[test]
fn the_size_from_which_it_fails_is_exact() {
    student(&[CapsAt99]).gets(&["fails_when_large"], &["from an answer of 100", "stop at 99"]);
    let mut unchecked = student(&[HundredTickets]);
    unchecked.variants = &[];
    unchecked.gets(&["fails_when_large"], &["N = 100, but fails from N = 101"]);
}

#[test]
fn each_cause_of_slowness_is_told_from_the_others() {
    student(&[SlowWithK]).gets(&["grows_with_k"], &["0.02 s at K = 2", "0.27 s at K = 30"]);
    student(&[NoMemo]).gets(&["exponential_time"], &["0.21 s at N = 21"]);
    Fake::new(|_, _| taking(9.0, prints(""))).gets(&["never_ends"], &["endless loop"]);
    Fake::new(|_, _| Execution { is_stopped: true, ..ends(End::Asleep, "") })
        .gets(&["never_ends"], &["a key"]);

    let by_tickets = |seconds: fn(f64) -> f64| {
        Fake::new(move |input, _| taking(seconds(longest(input) as f64), right(input)))
    };
    by_tickets(|n| n.powi(5) * 1e-9).gets(&["too_slow"], &["the limit is 1 s"]);
    by_tickets(|n| if n > 25.0 { 9.0 } else { 0.0 }).gets(&["too_slow"], &["over 2.00 s"]);
    by_tickets(|_| 1.2).gets(&["too_slow"], &["takes 1.20 s"]);
    let mut python = by_tickets(|n| n / 300.0);
    python.is_cpython = true;
    python.gets(&["too_slow"], &["PyPy"]);
    let hangs_from_a_k = |input: &str, _: &Setup| {
        taking(if parsed(input).capacity() > 9 { 9.0 } else { 0.0 }, right(input))
    };
    Fake::new(hangs_from_a_k).gets(&["never_ends"], &["even on one ticket"]);
    let debugs = |input: &str, _: &Setup| {
        let stderr_bytes = 10 * longest(input).pow(2) as u64;
        taking(stderr_bytes as f64 / 1e6, Execution { stderr_bytes, ..right(input) })
    };
    Fake::new(debugs).gets(&["too_slow"], &["1600 kB to standard error"]);
}

#[test]
fn memory_is_told_from_the_stack() {
    student(&[BigTable]).gets(&["too_much_memory"], &["even on one ticket", "254 MiB"]);
    let grows = |input: &str, _: &Setup| {
        if longest(input) > 99 { ends(End::OverMemory, "") } else { right(input) }
    };
    Fake::new(grows).gets(&["too_much_memory"], &["but not on a larger input"]);
    let recurses = |_: &str, setup: &Setup| {
        ends(if setup.limits == LimitChange::SmallStack { SEGV } else { End::OverMemory }, "")
    };
    Fake::new(recurses).gets(&["stack_overflow"], &["given more"]);
    Fake::new(|_, _| ends(End::Crashed(Crash::STACK_OVERFLOW), ""))
        .gets(&["stack_overflow"], &["Windows"]);
    Fake::new(|_, _| ends(SEGV, "")).gets(&[], &[]);
}

#[test]
fn an_uncaught_error_is_read_from_each_runtimes_words() {
    let traceback = "Traceback (most recent call last):\n  File \"/a.cpp\", line 19, in <module>\n    f()\n  \
                     File \"/a.cpp\", line 8, in f\n    g()\n  File \"/lib.py\", line 2, in g\n";
    for (stderr, kind, words) in [
        (
            &*format!("{traceback}IndexError: too far"),
            "uncaught_error",
            "Line 8 stops with an error (\"IndexError: too far\")",
        ),
        (&format!("{traceback}TypeError: 'NoneType'"), "uncaught_error", "without a return"),
        (
            &format!("{traceback}ValueError: invalid literal for int()"),
            "uncaught_error",
            "from each line",
        ),
        (&format!("{traceback}RecursionError: deep"), "stack_overflow", "its error message"),
        (
            "thread 'main' panicked at a.cpp:5:9:\nno dish",
            "uncaught_error",
            "Line 5 stops with an error (\"no dish\")",
        ),
        ("a: a.cpp:3: int main(): Assertion `a < 3' failed.", "uncaught_error", "Line 3 stops"),
        (
            "Assertion failed: a < 3, file a.cpp, line 4",
            "uncaught_error",
            "Line 4 stops with an error (\"Assertion failed: a < 3\")",
        ),
        (
            "Assertion failed!\n\nProgram: a\nFile: a.cpp, Line 6\n\nExpression: a < 3",
            "uncaught_error",
            "Line 6 stops",
        ),
    ] {
        Fake::new(|_, _| ends(End::Exited(3), stderr)).gets(&[kind], &[words]);
    }
    let is_silent_unless_checked = |_: &str, setup: &Setup| match setup.variant {
        Some(_) => {
            ends(End::Exited(1), "terminate called after throwing\n  what():  at\n/x/a.cpp:9\n")
        }
        None => ends(End::Crashed(Crash::Exception(0xC000_001D)), ""),
    };
    Fake::new(is_silent_unless_checked)
        .gets(&["uncaught_error"], &["Line 9 stops with an error (\"at\")"]);
}

#[test]
fn undefined_behaviour_that_does_no_harm_hides_no_wrong_method() {
    let program = |input: &str, setup: &Setup| match setup.variant {
        Some(_) => ends(End::Exited(1), "a.cpp:2:1: runtime error: signed integer overflow"),
        None => run(&[NoRejoining], input, setup),
    };
    Fake::new(program)
        .gets(&["undefined_behaviour", "wrong_without_k"], &["too large for its type"]);
}

#[test]
fn a_warning_comes_first_only_if_a_run_confirms_it() {
    let returns = "a.cpp:2:1: warning: no return [-Wreturn-type]\na.cpp:9:1: warning: no return [-Wreturn-type]";
    let mut unused = student(&[IgnoresK]);
    unused.compiler_messages = Some(returns);
    unused.gets(&["ignores_k", "compiler_warning"], &["Line 2", "perhaps unrelated"]);
    let mut called = Fake::new(|_, _| {
        ends(SEGV, "a.cpp:5:1: runtime error: it ended without returning a value")
    });
    called.compiler_messages = Some(returns);
    called.gets(
        &["compiler_warning"],
        &["Line 9", "a run confirms it", "A function returns no value:"],
    );

    let mut unset =
        Fake::new(
            |input, setup| {
                if setup.variant == Some(Variant::Zeroed) { right(input) } else { prints(4096) }
            },
        );
    unset.compiler_messages = Some("a.cpp:4:1: warning: 'best' is unset [-Wuninitialized]");
    unset.gets(&["constant_output", "compiler_warning"], &["perhaps unrelated"]);
    assert_eq!(
        unset.findings()[0].possible_causes,
        by_branch(|_, _| 4096).findings()[0].possible_causes
    );
    unset.variants = &[Variant::Zeroed];
    unset.gets(&["compiler_warning"], &["Line 4 may use", "a run confirms it"]);
}

#[test]
fn a_failure_that_does_not_repeat_is_only_called_unstable() {
    let flaky = |input: &str, setup: &Setup| {
        if setup.attempt == 0 && input.len().is_multiple_of(7) { prints(0) } else { right(input) }
    };
    Fake::new(flaky).gets(&["unstable"], &["the answer 0 and the answer"]);
}

#[test]
fn files_are_found_by_supplying_them() {
    let has_file = |setup: &Setup| setup.files.iter().flatten().any(|name| name == "toi.in");
    let mut reads =
        Fake::new(|input, setup| if has_file(setup) { right(input) } else { prints("") });
    reads.line = "fopen(\"toi.in\")";
    reads.gets(&["uses_files"], &["put in \"toi.in\""]);
    let writes = |input: &str, printed: &str| Execution {
        files: vec![("out".into(), right(input).stdout)],
        ..prints(printed)
    };
    Fake::new(|input, setup| if setup.files.is_some() { writes(input, "") } else { prints("") })
        .gets(&["uses_files"], &["the file \"out\""]);
    Fake::new(|input, _| writes(input, "0")).gets(&["constant_output"], &[]);
    let mut far =
        Fake::new(|input, setup| if setup.variant.is_some() { right(input) } else { prints("") });
    (far.line, far.variants) = ("freopen", &[Variant::NoFreopen]);
    far.gets(&["uses_files"], &["calls to freopen"]);
    Fake::new(|_, _| ends(End::OverFiles, "")).gets(&["uses_files"], &["32 MiB"]);
}

#[test]
fn other_judges_are_those_that_would_fail_it() {
    let mut fake = student(&[]);
    for (rejected, judges) in [
        (
            &[Standard::Cpp14][..],
            "needs C++17, and would not compile on programming.in.th (C++14).",
        ),
        (&[Standard::Cpp17], "on cafe-grader (C++17) and OTOG (C++17)."),
        (
            &[Standard::Cpp14, Standard::Cpp17],
            "programming.in.th (C++14), cafe-grader (C++17) and OTOG",
        ),
    ] {
        fake.rejected = rejected;
        fake.gets(&["other_judges"], &[judges]);
    }
    fake.gets(&["other_judges"], &["needs C++20"]);
    fake.rejected = &[Standard::Cpp14, Standard::Cpp17, Standard::Cpp20];
    fake.gets(&["other_judges"], &["The program would not compile on programming.in.th"]);
    (fake.rejected, fake.headers) = (&[], &["conio.h"]);
    fake.gets(&["other_judges"], &["conio.h, which no Linux judge has"]);

    let offline =
        |change: fn(Execution) -> Execution| {
            let mut fake = Fake::new(move |input, setup| {
                if setup.variant.is_some() { change(right(input)) } else { right(input) }
            });
            (fake.line, fake.variants) = ("#ifndef ONLINE_JUDGE", &[Variant::Offline]);
            fake
        };
    offline(|_| prints("debug")).gets(&["other_judges"], &["fails when it is built without"]);
    offline(|run| taking(0.9, run)).gets(&[], &[]);
    offline(|_| Execution::default()).gets(&[], &[]);
    let reserves = |input: &str, setup: &Setup| {
        if setup.limits == (LimitChange::Reserving { counts: true }) {
            ends(SEGV, "")
        } else {
            right(input)
        }
    };
    Fake::new(reserves).gets(&["other_judges"], &["reserves more than 128 MiB"]);
    let padded =
        |input: &str, _: &Setup| prints(format!(" {}", crate::minutes(&parsed(input)).unwrap()));
    Fake::new(padded).gets(&["other_judges"], &["a space before"]);
}
