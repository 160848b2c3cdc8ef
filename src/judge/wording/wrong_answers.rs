//! The findings that say on which inputs the answers are wrong, when no cause is known.

use super::{Locale, SeenAndAdvice, follow_it, list, patterns, sentences};
use crate::judge::findings::evidence::{Evidence, Idea, Measure, Miscount, Pattern};
use crate::judge::run::Outcome;

fn idea(idea: Idea, locale: Locale) -> String {
    match idea {
        Idea::OneTicket => say!(locale, "one ticket", "ใบสั่งอาหารใบเดียว"),
        Idea::AllDiffer => say!(locale, "dishes that all differ", "อาหารที่ต่างกันทุกใบ"),
        Idea::Neighbours => {
            say!(locale, "neighbours that have the same dish", "อาหารชนิดเดียวกันที่อยู่ติดกัน")
        }
        Idea::Rejoining => say!(
            locale,
            "tickets that become neighbours after those between them are pulled",
            "ใบที่มาชิดกันหลังดึงใบตรงกลางออกจากแท่งเสียบกระดาษ"
        ),
        Idea::ThreeParts => {
            say!(locale, "a pull that joins three or more parts", "การดึงที่รวมใบจากสามส่วนขึ้นไป")
        }
        Idea::Nesting => {
            say!(locale, "two dishes that both need joining", "อาหารสองชนิดที่ต้องรวมใบทั้งคู่")
        }
        Idea::Crossing => {
            say!(locale, "two dishes that cross", "อาหารสองชนิดที่สลับไขว้กัน")
        }
        Idea::Mixed => say!(locale, "several ways to join tickets", "วิธีรวมใบให้เลือกหลายวิธี"),
    }
}

pub fn without_k(
    has: &[Idea],
    lacks: Idea,
    rule: Option<Pattern>,
    example: &Outcome,
    locale: Locale,
) -> SeenAndAdvice {
    let start = say!(
        locale,
        "The program is wrong even when K is too large to limit any pull.",
        "โปรแกรมตอบผิดแม้ K จะมากจนไม่จำกัดการดึงครั้งใดเลย",
    );
    if let Some(rule) = rule {
        let [seen, advice] = patterns::pattern(rule, locale);
        return [sentences([start, seen]), advice];
    }
    let right = list(&has.iter().map(|&each| idea(each, locale)).collect::<Vec<_>>(), locale);
    let lacks = idea(lacks, locale);
    let cases = if has.is_empty() {
        say!(locale, "It already fails on {lacks}.", "โดยผิดตั้งแต่กรณี{lacks}")
    } else if has.len() > 3 {
        say!(locale, "It fails on an input with {lacks}.", "โดยผิดกับข้อมูลที่มี{lacks}",)
    } else {
        say!(
            locale,
            "With such a K, it passed small tests of {right}. It fails on an input with {lacks}.",
            "เมื่อ K มากเช่นนี้ โปรแกรมผ่านกรณีเล็ก ๆ ของ{right} แต่ผิดกับข้อมูลที่มี{lacks}",
        )
    };
    [sentences([start, cases]), by_answer(example, locale)]
}

/// The advice that follows from the example alone.
fn by_answer(example: &Outcome, locale: Locale) -> String {
    let fact = match example.answer {
        Some(..=0) => say!(locale, "An answer is always at least 1.", "คำตอบต้องเป็น 1 ขึ้นไปเสมอ"),
        Some(answer) if answer > example.tickets() as i64 => {
            say!(locale, "An answer is never above N.", "คำตอบไม่มีทางเกิน N")
        }
        Some(answer) if answer > example.expected() as i64 => {
            say!(locale, "It misses the better plan.", "โปรแกรมไม่พบวิธีดึงที่ดีกว่า")
        }
        Some(_) => say!(locale, "No legal plan is that short.", "ไม่มีวิธีดึงที่ถูกกติกาวิธีใดเร็วขนาดนั้น"),
        None => say!(locale, "An answer is a whole number.", "คำตอบต้องเป็นจำนวนเต็ม"),
    };
    sentences([fact, follow_it(locale)])
}

pub fn miscounts(miscount: Miscount, locale: Locale) -> SeenAndAdvice {
    let with_smaller_k = say!(
        locale,
        "The program is right on these tickets with K = 30, but wrong with a smaller K.",
        "โปรแกรมตอบใบสั่งอาหารชุดนี้ถูกเมื่อ K = 30 แต่ตอบผิดเมื่อ K น้อยลง",
    );
    let same_dish_is_right = say!(
        locale,
        "It is right when all tickets have the same dish.",
        "ส่วนข้อมูลที่ทุกใบเป็นอาหารชนิดเดียวกันนั้นตอบถูก",
    );
    let seen = match miscount {
        Miscount::SameForEveryK { .. } => say!(
            locale,
            "The program's answers do not change with K. They were the same for K = 1, 2, 3 and 30.",
            "คำตอบของโปรแกรมไม่เปลี่ยนตามค่า K คือเท่ากันหมดเมื่อ K เป็น 1, 2, 3 และ 30",
        ),
        Miscount::SameDish => say!(
            locale,
            "The program is wrong when all tickets have the same dish. They take N / K minutes, \
             rounded up.",
            "โปรแกรมตอบผิดเมื่อทุกใบเป็นอาหารชนิดเดียวกัน ซึ่งคำตอบคือ N หารด้วย K แล้วปัดขึ้น",
        ),
        Miscount::Other => with_smaller_k,
        _ => sentences([with_smaller_k, same_dish_is_right]),
    };
    let advice = match miscount {
        Miscount::SameForEveryK { .. } => say!(
            locale,
            "Find where it should stop a pull at K tickets.",
            "ให้หาจุดที่โปรแกรมควรจำกัดการดึงไว้ที่ K ใบ",
        ),
        Miscount::JoinsTooFew => say!(
            locale,
            "Follow the count of tickets when a pull joins them from both sides of another dish.",
            "ลองไล่ดูจำนวนใบที่นับไว้ เมื่อการดึงรวมใบจากสองฝั่งของอาหารชนิดอื่น",
        ),
        Miscount::JoinsTooMany => say!(
            locale,
            "When a pull joins several parts, check that all of them together have at most K tickets.",
            "เมื่อการดึงรวมใบจากหลายส่วน ให้ตรวจว่าทุกส่วนรวมกันไม่เกิน K ใบ",
        ),
        Miscount::SameDish | Miscount::PerhapsTies | Miscount::Other => follow_it(locale),
    };
    [seen, advice]
}

pub fn stale_state(locale: Locale) -> SeenAndAdvice {
    [
        say!(
            locale,
            "Something is left over from one branch to the next. The program is right on each \
             alone, but wrong on two branches together.",
            "มีค่าค้างจากสาขาหนึ่งไปยังสาขาถัดไป โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมสองสาขา",
        ),
        say!(
            locale,
            "Before each branch, reset the whole of every array, vector, memo and counter.",
            "ให้ล้างอาร์เรย์ เวกเตอร์ ตารางที่จำผล และตัวนับทุกตัวให้หมดก่อนเริ่มสาขาใหม่",
        ),
    ]
}

pub fn fails_from(measure: Measure, example: &Outcome, locale: Locale) -> SeenAndAdvice {
    let size = |less: usize| match measure {
        Measure::Branches => format!("R = {}", example.branches() - less),
        Measure::Tickets => format!("N = {}", example.tickets() - less),
        Measure::Answer | Measure::AnswerAbove(_) => {
            let answer = example.expected() - less;
            say!(locale, "an answer of {answer}", "คำตอบเป็น {answer}")
        }
    };
    let (below, from) = (size(1), size(0));
    let seen = say!(
        locale,
        "The program is right on the small inputs that were tried, and on a simple one with \
         {below}, but fails from {from}.",
        "โปรแกรมตอบถูกกับข้อมูลเล็ก ๆ ที่ทดลอง และกับข้อมูลง่าย ๆ ที่ {below} แต่เริ่มผิดเมื่อ {from}",
    );
    let advice = match measure {
        Measure::AnswerAbove(most) => say!(
            locale,
            "Its answers stop at {most}, so the value for infinity is too small. An answer can be \
             as large as 400.",
            "คำตอบของโปรแกรมไม่เกิน {most} แสดงว่าค่าที่ใช้แทนอนันต์น้อยเกินไป คำตอบมากได้ถึง 400",
        ),
        Measure::Answer => say!(
            locale,
            "Check the value for infinity, and the type that holds the minutes.",
            "ให้ตรวจค่าที่ใช้แทนอนันต์ และชนิดข้อมูลที่ใช้เก็บเวลา",
        ),
        Measure::Branches | Measure::Tickets => say!(
            locale,
            "Look for a number near that size in the code, such as the size of an array or the end of a loop.",
            "ให้หาตัวเลขที่ใกล้กับขนาดนั้นในโค้ด เช่น ขนาดของอาร์เรย์หรือขอบเขตของลูป",
        ),
    };
    [seen, advice]
}

pub fn fails_when_large(example: &Outcome, locale: Locale) -> SeenAndAdvice {
    let tickets = example.tickets();
    let seen = say!(
        locale,
        "No cause was found. The smallest failing input that was found has {tickets} tickets.",
        "ยังไม่พบสาเหตุ ข้อมูลที่เล็กที่สุดที่พบว่าผิดมีใบสั่งอาหาร {tickets} ใบ",
    );
    let advice = say!(
        locale,
        "Look for a limit in the code that only a long input reaches.",
        "ให้หาขีดจำกัดในโค้ดที่ต้องใช้ข้อมูลยาว ๆ จึงจะไปถึง",
    );
    [seen, advice]
}

/// For `TooLow`, `TooHigh` and `FailsWithBranches`.
pub fn no_cause(evidence: &Evidence, example: &Outcome, locale: Locale) -> SeenAndAdvice {
    let branches = if example.branches() > 1 {
        say!(
            locale,
            "The program is right on each branch alone, but wrong when they are in one input.",
            "โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมหลายสาขาไว้ในข้อมูลชุดเดียว",
        )
    } else {
        String::new()
    };
    let way = match evidence {
        Evidence::TooLow => {
            say!(locale, "Every wrong answer that was seen is too low.", "คำตอบที่ผิดทุกครั้งที่พบน้อยเกินไป")
        }
        Evidence::TooHigh => say!(
            locale,
            "Every wrong answer that was seen is too high.",
            "คำตอบที่ผิดทุกครั้งที่พบมากเกินไป"
        ),
        _ => String::new(),
    };
    let advice = if example.branches() > 1 {
        say!(
            locale,
            "Follow the program on this input, from the end of one branch to the next.",
            "ลองไล่โปรแกรมกับข้อมูลนี้ ตั้งแต่จบสาขาหนึ่งไปจนถึงสาขาถัดไป",
        )
    } else {
        by_answer(example, locale)
    };
    [sentences([branches, way]), advice]
}
