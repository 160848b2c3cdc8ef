//! The sentence that gives a finding's example.

use super::{Locale, list, sentences, verdict};
use crate::judge::findings::Finding;
use crate::judge::run::Outcome;
use crate::problem::Joined;
use crate::render::quote;

/// A longer example is described by its sizes.
const MOST_LISTED_TICKETS: usize = 24;
const MOST_LISTED_BRANCHES: usize = 4;

/// The input, the right answer and the program's answer.
pub fn example(finding: &Finding, locale: Locale) -> String {
    let Some(outcome) = &finding.example else { return String::new() };
    let (k, right) = (outcome.problem.capacity(), outcome.expected());
    let (r, n) = (outcome.branches(), outcome.longest_branch().len());
    let input = if outcome.tickets() <= MOST_LISTED_TICKETS && r <= MOST_LISTED_BRANCHES {
        let branches: Vec<_> = outcome
            .problem
            .branches()
            .map(|tickets| format!("[{}]", Joined(tickets, " ")))
            .collect();
        let tickets = list(&branches, locale);
        say!(
            locale,
            "With K = {k} and the tickets {tickets}, the answer is {right}.",
            "เมื่อ K = {k} และใบสั่งอาหารคือ {tickets} คำตอบที่ถูกคือ {right}",
        )
    } else {
        say!(
            locale,
            "On an input with R = {r}, K = {k} and N up to {n}, the answer is {right}.",
            "ในข้อมูลชุดหนึ่งที่ R = {r}, K = {k} และ N ไม่เกิน {n} คำตอบที่ถูกคือ {right}",
        )
    };
    let condition = if finding.is_after_a_fix {
        say!(locale, "(This is after the fix above.)", "(เมื่อแก้ข้อก่อนหน้าแล้ว)")
    } else {
        String::new()
    };
    sentences([input, program_result(outcome, locale), condition])
}

fn program_result(outcome: &Outcome, locale: Locale) -> String {
    let printed = quote::start_in_one_line(&outcome.execution.stdout, 2);
    let verdict = verdict(outcome.verdict(), locale);
    match outcome.answer {
        Some(answer) => say!(locale, "The program prints {answer}.", "แต่โปรแกรมตอบ {answer}"),
        None if !outcome.is_wrong_answer() => {
            say!(locale, "The program gets \"{verdict}\".", "แต่ได้ผลเป็น \"{verdict}\"")
        }
        None if printed.is_empty() => {
            say!(locale, "The program prints nothing.", "แต่โปรแกรมไม่พิมพ์อะไรเลย")
        }
        None => say!(locale, "The program prints \"{printed}\".", "แต่โปรแกรมพิมพ์ \"{printed}\""),
    }
}
