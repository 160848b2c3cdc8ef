//! The findings that say only on which inputs the answers are wrong.

use super::{Locale, list, sentences, verdict};
use crate::judge::findings::evidence::{Idea, Measure};
use crate::judge::run::Outcome;
use crate::problem::Joined;
use crate::render::quote;

/// A short input, its answer and the program's.
pub fn example(outcome: &Outcome, locale: Locale) -> String {
    let (k, right) = (outcome.problem.capacity(), outcome.expected());
    let branches: Vec<_> =
        outcome.problem.branches().map(|tickets| format!("[{}]", Joined(tickets, " "))).collect();
    let tickets = list(&branches, locale);
    sentences([
        say!(
            locale,
            "With K = {k} and the tickets {tickets}, the answer is {right}.",
            "เมื่อ K = {k} และใบสั่งอาหารคือ {tickets} คำตอบที่ถูกคือ {right}"
        ),
        instead(outcome, locale),
    ])
}

fn instead(outcome: &Outcome, locale: Locale) -> String {
    let printed = quote::start_in_one_line(&outcome.execution.stdout, 2);
    let verdict = verdict(outcome.verdict(), locale);
    match outcome.answer {
        Some(answer) => say!(locale, "Yours is {answer}.", "แต่โปรแกรมตอบ {answer}"),
        None if !outcome.is_wrong_answer() => {
            say!(locale, "Yours gets \"{verdict}\".", "แต่ได้ผลเป็น \"{verdict}\"")
        }
        None if printed.is_empty() => {
            say!(locale, "Yours prints nothing.", "แต่โปรแกรมไม่พิมพ์อะไรเลย")
        }
        None => say!(locale, "Yours prints \"{printed}\".", "แต่โปรแกรมพิมพ์ \"{printed}\""),
    }
}

fn idea(idea: Idea, locale: Locale) -> String {
    match idea {
        Idea::OneTicket => say!(locale, "one ticket", "ใบสั่งอาหารใบเดียว"),
        Idea::AllDiffer => say!(locale, "dishes that all differ", "อาหารที่ต่างกันทุกใบ"),
        Idea::Neighbours => say!(locale, "neighbours of one dish", "อาหารชนิดเดียวกันที่อยู่ติดกัน"),
        Idea::Rejoining => say!(
            locale,
            "tickets that meet once those between are pulled",
            "ใบที่มาชิดกันหลังดึงใบตรงกลางออกจากแท่งเสียบกระดาษ"
        ),
        Idea::ThreeParts => {
            say!(locale, "a pull from three or more parts", "การดึงที่รวมใบจากสามส่วนขึ้นไป")
        }
        Idea::Nesting => {
            say!(locale, "such pulls inside or beside each other", "การดึงแบบนี้ที่ซ้อนกันหรืออยู่ข้างกัน")
        }
        Idea::Crossing => {
            say!(locale, "choosing between dishes that cross", "การเลือกระหว่างอาหารที่สลับไขว้กัน")
        }
        Idea::Mixed => say!(
            locale,
            "choosing the best of several ways to join",
            "การเลือกวิธีรวมใบที่ดีที่สุดจากหลายวิธี"
        ),
    }
}

pub fn without_k(has: &[Idea], lacks: Idea, outcome: &Outcome, locale: Locale) -> String {
    let right = list(&has.iter().map(|&each| idea(each, locale)).collect::<Vec<_>>(), locale);
    let lacks = idea(lacks, locale);
    sentences([
        say!(
            locale,
            "Your program is wrong even where K cannot matter.",
            "โปรแกรมตอบผิดแม้ในกรณีที่ K ไม่มีผล"
        ),
        if has.is_empty() {
            say!(locale, "It fails already on {lacks}.", "โดยผิดตั้งแต่กรณี{lacks}")
        } else {
            say!(
                locale,
                "It is right on {right}, and first fails on {lacks}.",
                "กรณีที่ทำถูกแล้วคือ {right} ส่วนกรณีแรกที่ยังผิดคือ{lacks}"
            )
        },
        example(outcome, locale),
    ])
}

pub fn miscounts(outcome: &Outcome, is_one_dish: bool, fewest: usize, locale: Locale) -> String {
    let is_impossible = !is_one_dish && outcome.answer.is_some_and(|answer| answer < fewest as i64);
    sentences([
        if is_one_dish {
            say!(
                locale,
                "Your program is wrong on one dish, where all there is to do is to count up to K tickets for each pull.",
                "โปรแกรมตอบผิดเมื่อมีอาหารชนิดเดียว ซึ่งเพียงนับใบสั่งอาหารลงกระทะครั้งละไม่เกิน K ใบก็พอ",
            )
        } else {
            say!(
                locale,
                "Your program is wrong on tickets that it gets right with K = 30, so check how it counts up to K.",
                "โปรแกรมตอบผิดกับใบสั่งอาหารชุดที่ตอบถูกเมื่อ K = 30 ให้ตรวจวิธีนับจำนวนใบลงกระทะไม่ให้เกิน K",
            )
        },
        example(outcome, locale),
        if is_impossible {
            say!(
                locale,
                "That is impossible: at K tickets a pull, its dishes need {fewest} pulls in any order.",
                "ซึ่งเป็นไปไม่ได้ เพราะเมื่อดึงได้ครั้งละ K ใบ ไม่ว่าจะเรียงอย่างไรก็ต้องดึงอย่างน้อย {fewest} ครั้ง",
            )
        } else {
            String::new()
        },
    ])
}

pub fn large(
    measure: Measure,
    from: usize,
    is_exact: bool,
    outcome: &Outcome,
    locale: Locale,
) -> String {
    let size = |size: usize| match measure {
        Measure::Branches => format!("R = {size}"),
        Measure::Tickets => format!("N = {size}"),
        Measure::Answer => say!(locale, "an answer of {size}", "คำตอบเป็น {size}"),
    };
    let (below, from) = (size(from - 1), size(from));
    let (r, k, n, right) = (
        outcome.branches(),
        outcome.problem.capacity(),
        outcome.longest_branch().len(),
        outcome.expected(),
    );
    sentences([
        if is_exact {
            say!(
                locale,
                "Your program is right on the small inputs tried and on a plain one with {below}, but fails from {from}.",
                "โปรแกรมตอบถูกกับข้อมูลเล็ก ๆ ที่ทดลอง และกับข้อมูลง่าย ๆ ที่ {below} แต่เริ่มผิดเมื่อ {from}",
            )
        } else {
            say!(
                locale,
                "The smallest failing input that was found has {from}.",
                "ข้อมูลที่เล็กที่สุดที่พบว่าผิดมี {from}",
            )
        },
        say!(
            locale,
            "There R = {r}, K = {k}, N is up to {n} and the answer is {right}.",
            "ข้อมูลนั้นมี R = {r}, K = {k}, N ไม่เกิน {n} และคำตอบที่ถูกคือ {right}"
        ),
        instead(outcome, locale),
        match measure {
            Measure::Answer => say!(
                locale,
                "Check your value for infinity, and the type that holds the minutes.",
                "ให้ตรวจค่าที่ใช้แทนอนันต์ และชนิดข้อมูลที่ใช้เก็บเวลา",
            ),
            _ => say!(
                locale,
                "Check the sizes of your arrays, and the bounds of your loops.",
                "ให้ตรวจขนาดของอาร์เรย์และขอบเขตของลูป"
            ),
        },
    ])
}

pub fn direction(outcome: &Outcome, locale: Locale) -> String {
    let (printed, right, r) = (outcome.answer.unwrap_or(0), outcome.expected(), outcome.branches());
    sentences([
        if printed < right as i64 {
            say!(
                locale,
                "Every wrong answer seen is too low, such as {printed} in place of {right}.",
                "คำตอบที่ผิดทุกครั้งที่พบน้อยเกินไป เช่น ตอบ {printed} แทนที่จะเป็น {right}",
            )
        } else {
            say!(
                locale,
                "Every wrong answer seen is too high, such as {printed} in place of {right}.",
                "คำตอบที่ผิดทุกครั้งที่พบมากเกินไป เช่น ตอบ {printed} แทนที่จะเป็น {right}",
            )
        },
        if r > 1 {
            say!(
                locale,
                "That took {r} branches, so check how you go from one branch to the next and pick the slowest.",
                "ต้องมี {r} สาขาจึงจะผิด ให้ตรวจตอนเปลี่ยนจากสาขาหนึ่งไปสาขาถัดไป และวิธีเลือกสาขาที่ช้าที่สุด",
            )
        } else {
            say!(
                locale,
                "Follow your program by hand on the failing input.",
                "ลองไล่การทำงานของโปรแกรมด้วยมือกับข้อมูลที่ไม่ผ่าน"
            )
        },
    ])
}
