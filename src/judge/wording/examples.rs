//! The part of a finding that gives its example.

use super::text::{Text, list, say, sentences};
use super::time_and_memory::time;
use super::verdicts::{seconds, verdict};
use crate::judge::findings::evidence::{Slowness, Timing};
use crate::judge::findings::{Evidence, Finding};
use crate::judge::process::End;
use crate::judge::run::Outcome;
use crate::judge::source::Sources;
use crate::problem::Joined;
use crate::render::quote;

/// A longer example is described by its sizes.
const MOST_LISTED_TICKETS: usize = 24;
const MOST_LISTED_BRANCHES: usize = 4;

pub fn example(finding: &Finding, sources: &Sources) -> Text {
    let Some(outcome) = &finding.example else { return Text::default() };
    let example = match (&finding.evidence, finding.evidence.slowness()) {
        (Evidence::Unstable(other), _) => two_results(outcome, other),
        (_, Some(slowness)) => failed_test(slowness, outcome),
        _ => sentences([input_and_answer(outcome), program_result(outcome, sources)]),
    };
    if finding.is_after_a_fix {
        say!("{example} (This is after the fix above.)", "{example} (เมื่อแก้ข้อก่อนหน้าแล้ว)", example)
    } else {
        example
    }
}

fn input_and_answer(outcome: &Outcome) -> Text {
    let (k, right) = (outcome.problem.capacity(), outcome.expected());
    let (r, n) = (outcome.branches(), outcome.longest_branch().len());
    if outcome.tickets() <= MOST_LISTED_TICKETS && r <= MOST_LISTED_BRANCHES {
        let in_brackets = |tickets| format!("[{}]", Joined(tickets, " "));
        let tickets = list(outcome.problem.branches().map(in_brackets));
        say!(
            "With K = {k} and the tickets {tickets}, the answer is {right}.",
            "เมื่อ K = {k} และใบสั่งอาหารคือ {tickets} คำตอบที่ถูกคือ {right}",
            tickets,
        )
    } else {
        say!(
            "On an input with R = {r}, K = {k} and N up to {n}, the answer is {right}.",
            "ในข้อมูลชุดหนึ่งที่ R = {r}, K = {k} และ N ไม่เกิน {n} คำตอบที่ถูกคือ {right}",
        )
    }
}

fn program_result(outcome: &Outcome, sources: &Sources) -> Text {
    let printed = sources.without_folders(&outcome.execution.stdout_text());
    let printed = quote::start_in_one_line(printed.as_bytes(), 3);
    let verdict = verdict(outcome.verdict());
    let time = seconds(Timing::of(0, &outcome.execution).time);
    match (outcome.answer, outcome.execution.end) {
        (Some(answer), _) => say!("The program prints {answer}.", "แต่โปรแกรมตอบ {answer}"),
        (_, End::Exited(status)) if status != 0 && !printed.is_empty() => say!(
            "The program prints \"{printed}\", and exits with status {status}.",
            "โปรแกรมพิมพ์ \"{printed}\" แล้วจบด้วยรหัส {status}",
        ),
        (_, End::OverTime | End::Asleep) if outcome.execution.is_stopped => say!(
            "The program is stopped after {time} s.",
            "แต่โปรแกรมยังไม่จบจนถูกหยุดหลังผ่านไป {time} วินาที",
        ),
        _ if !outcome.is_wrong_answer() => {
            say!("The program gets \"{verdict}\".", "แต่ได้ผลเป็น \"{verdict}\"", verdict)
        }
        _ if printed.is_empty() => {
            say!("The program prints nothing.", "แต่โปรแกรมไม่พิมพ์อะไรเลย")
        }
        _ => say!("The program prints \"{printed}\".", "แต่โปรแกรมพิมพ์ \"{printed}\""),
    }
}

/// The input may pass on another run, so it is not shown.
fn two_results(first: &Outcome, second: &Outcome) -> Text {
    let [first, second] = [first, second].map(|run| match run.answer {
        Some(answer) => say!("the answer {answer}", "ตอบ {answer}"),
        None => say!("\"{verdict}\"", "\"{verdict}\"", verdict = verdict(run.verdict())),
    });
    say!(
        "Two runs gave {first} and {second}.",
        "รันสองครั้งได้ผลเป็น {first} กับ {second}",
        first,
        second,
    )
}

/// The failed test's own time, and the limit.
fn failed_test(slowness: &Slowness, failure: &Outcome) -> Text {
    let (r, n, limit) =
        (failure.branches(), failure.longest_branch().len(), slowness.limit.as_secs_f64());
    let taken = time(Timing::of(n, &failure.execution));
    if failure.execution.end == End::Asleep {
        return say!(
            "The program sleeps or waits until it is stopped, on a test with R = {r} and N up to {n}.",
            "โปรแกรมหยุดนิ่งรอจนถูกหยุด ในชุดทดสอบที่ R = {r} และ N ไม่เกิน {n}",
        );
    }
    say!(
        "The program takes {taken} on a test with R = {r} and N up to {n}, but the limit is {limit} s.",
        "โปรแกรมใช้เวลา {taken} ในชุดทดสอบที่ R = {r} และ N ไม่เกิน {n} ขณะที่โจทย์ให้ {limit} วินาที",
        taken,
    )
}
