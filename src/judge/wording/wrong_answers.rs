//! The findings that say on which inputs the answers are wrong, when no cause is known.

use super::patterns;
use super::phrases::{SeenAndAdvice, follow_it};
use super::text::{Text, list, say, sentences};
use crate::contest::{LARGE_K, most_tickets};
use crate::judge::findings::evidence::{Evidence, Idea, Measure, Miscount, Pattern};
use crate::judge::run::Outcome;

fn idea(idea: Idea) -> Text {
    match idea {
        Idea::OneTicket => say!("one ticket", "ใบสั่งอาหารใบเดียว"),
        Idea::AllDiffer => say!("dishes that all differ", "อาหารที่ต่างกันทุกใบ"),
        Idea::Neighbours => {
            say!("neighbours that have the same dish", "อาหารชนิดเดียวกันที่อยู่ติดกัน")
        }
        Idea::Rejoining => say!(
            "tickets that become neighbours after those between them are pulled",
            "ใบที่มาชิดกันหลังดึงใบตรงกลางออกจากแท่งเสียบกระดาษ"
        ),
        Idea::ThreeParts => {
            say!("a pull that joins three or more parts", "การดึงที่รวมใบจากสามส่วนขึ้นไป")
        }
        Idea::Nesting => {
            say!("two dishes that both need joining", "อาหารสองชนิดที่ต้องรวมใบทั้งคู่")
        }
        Idea::Crossing => {
            say!("two dishes that cross", "อาหารสองชนิดที่สลับไขว้กัน")
        }
        Idea::Mixed => say!("several ways to join tickets", "วิธีรวมใบให้เลือกหลายวิธี"),
    }
}

pub fn without_k(
    has: &[Idea],
    lacks: Idea,
    rule: Option<Pattern>,
    example: &Outcome,
) -> SeenAndAdvice {
    let start = say!(
        "The program is wrong even when K is too large to limit any pull.",
        "โปรแกรมตอบผิดแม้ K จะมากจนไม่จำกัดการดึงครั้งใดเลย",
    );
    if let Some(rule) = rule {
        let [seen, advice] = patterns::pattern(rule);
        return [sentences([start, seen]), advice];
    }
    let right = list(has.iter().copied().map(idea));
    let lacks = idea(lacks);
    let cases = if has.is_empty() {
        say!("It already fails on {lacks}.", "โดยผิดตั้งแต่กรณี{lacks}", lacks)
    } else if has.len() > 3 {
        say!("It fails on an input with {lacks}.", "โดยผิดกับข้อมูลที่มี{lacks}", lacks)
    } else {
        say!(
            "With such a K, it passed small tests of {right}. It fails on an input with {lacks}.",
            "เมื่อ K มากเช่นนี้ โปรแกรมผ่านกรณีเล็ก ๆ ของ{right} แต่ผิดกับข้อมูลที่มี{lacks}",
            lacks,
            right,
        )
    };
    [sentences([start, cases]), by_answer(example)]
}

/// The advice that follows from the example alone.
fn by_answer(example: &Outcome) -> Text {
    let fact = match example.answer {
        Some(..=0) => say!("An answer is always at least 1.", "คำตอบต้องเป็น 1 ขึ้นไปเสมอ"),
        Some(answer) if answer > example.tickets() as i64 => {
            say!("An answer is never above N.", "คำตอบไม่มีทางเกิน N")
        }
        Some(answer) if answer > example.expected() as i64 => {
            say!("It misses the better plan.", "โปรแกรมไม่พบวิธีดึงที่ดีกว่า")
        }
        Some(_) => say!("No legal plan is that short.", "ไม่มีวิธีดึงที่ถูกกติกาวิธีใดเร็วขนาดนั้น"),
        None => say!("An answer is a whole number.", "คำตอบต้องเป็นจำนวนเต็ม"),
    };
    sentences([fact, follow_it()])
}

pub fn miscounts(miscount: Miscount) -> SeenAndAdvice {
    let with_smaller_k = say!(
        "The program is right on these tickets with K = {LARGE_K}, but wrong with a smaller K.",
        "โปรแกรมตอบใบสั่งอาหารชุดนี้ถูกเมื่อ K = {LARGE_K} แต่ตอบผิดเมื่อ K น้อยลง",
    );
    let same_dish_is_right = say!(
        "It is right when all tickets have the same dish.",
        "ส่วนข้อมูลที่ทุกใบเป็นอาหารชนิดเดียวกันนั้นตอบถูก",
    );
    let seen = match miscount {
        Miscount::SameForEveryK { .. } => say!(
            "The program's answers do not change with K. They were the same for K = 1, 2, 3 and {LARGE_K}.",
            "คำตอบของโปรแกรมไม่เปลี่ยนตามค่า K คือเท่ากันหมดเมื่อ K เป็น 1, 2, 3 และ {LARGE_K}",
        ),
        Miscount::SameDish => say!(
            "The program is wrong when all tickets have the same dish. They take N / K minutes, \
             rounded up.",
            "โปรแกรมตอบผิดเมื่อทุกใบเป็นอาหารชนิดเดียวกัน ซึ่งคำตอบคือ N หารด้วย K แล้วปัดขึ้น",
        ),
        Miscount::Other => with_smaller_k,
        _ => sentences([with_smaller_k, same_dish_is_right]),
    };
    let advice = match miscount {
        Miscount::SameForEveryK { .. } => say!(
            "Find where it should stop a pull at K tickets.",
            "ให้หาจุดที่โปรแกรมควรจำกัดการดึงไว้ที่ K ใบ",
        ),
        Miscount::JoinsTooFew => say!(
            "Follow the count of tickets when a pull joins them from both sides of another dish.",
            "ลองไล่ดูจำนวนใบที่นับไว้ เมื่อการดึงรวมใบจากสองฝั่งของอาหารชนิดอื่น",
        ),
        Miscount::JoinsTooMany => say!(
            "When a pull joins several parts, check that all of them together have at most K tickets.",
            "เมื่อการดึงรวมใบจากหลายส่วน ให้ตรวจว่าทุกส่วนรวมกันไม่เกิน K ใบ",
        ),
        Miscount::SameDish | Miscount::PerhapsTies | Miscount::Other => follow_it(),
    };
    [seen, advice]
}

pub fn stale_state() -> SeenAndAdvice {
    [
        say!(
            "Something is left over from one branch to the next. The program is right on each \
             alone, but wrong on two branches together.",
            "มีค่าค้างจากสาขาหนึ่งไปยังสาขาถัดไป โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมสองสาขา",
        ),
        say!(
            "Before each branch, reset the whole of every array, vector, memo and counter.",
            "ให้ล้างอาร์เรย์ เวกเตอร์ ตารางที่จำผล และตัวนับทุกตัวให้หมดก่อนเริ่มสาขาใหม่",
        ),
    ]
}

pub fn fails_from(measure: Measure, example: &Outcome) -> SeenAndAdvice {
    let n = most_tickets();
    let size = |less: usize| match measure {
        Measure::Branches => format!("R = {}", example.branches() - less).into(),
        Measure::Tickets => format!("N = {}", example.tickets() - less).into(),
        Measure::Answer | Measure::AnswerAbove(_) => {
            let answer = example.expected() - less;
            say!("an answer of {answer}", "คำตอบเป็น {answer}")
        }
    };
    let (below, from) = (size(1), size(0));
    let seen = say!(
        "The program is right on the small inputs that were tried, and on a simple one with \
         {below}, but fails from {from}.",
        "โปรแกรมตอบถูกกับข้อมูลเล็ก ๆ ที่ทดลอง และกับข้อมูลง่าย ๆ ที่ {below} แต่เริ่มผิดเมื่อ {from}",
        from,
        below,
    );
    let advice = match measure {
        Measure::AnswerAbove(most) => say!(
            "Its answers stop at {most}, so the value for infinity is too small. An answer can be \
             as large as {n}.",
            "คำตอบของโปรแกรมไม่เกิน {most} แสดงว่าค่าที่ใช้แทนอนันต์น้อยเกินไป คำตอบมากได้ถึง {n}",
        ),
        Measure::Answer => say!(
            "Check the value for infinity, and the type that holds the minutes.",
            "ให้ตรวจค่าที่ใช้แทนอนันต์ และชนิดข้อมูลที่ใช้เก็บเวลา",
        ),
        Measure::Branches | Measure::Tickets => say!(
            "Look for a number near that size in the code, such as the size of an array or the end of a loop.",
            "ให้หาตัวเลขที่ใกล้กับขนาดนั้นในโค้ด เช่น ขนาดของอาร์เรย์หรือขอบเขตของลูป",
        ),
    };
    [seen, advice]
}

pub fn fails_when_large(example: &Outcome) -> SeenAndAdvice {
    let tickets = example.tickets();
    let seen = say!(
        "No cause was found. The smallest failing input that was found has {tickets} tickets.",
        "ยังไม่พบสาเหตุ ข้อมูลที่เล็กที่สุดที่พบว่าผิดมีใบสั่งอาหาร {tickets} ใบ",
    );
    let advice = say!(
        "Look for a limit in the code that only a long input reaches.",
        "ให้หาขีดจำกัดในโค้ดที่ต้องใช้ข้อมูลยาว ๆ จึงจะไปถึง",
    );
    [seen, advice]
}

/// For `TooLow`, `TooHigh` and `FailsWithBranches`.
pub fn no_cause(evidence: &Evidence, example: &Outcome) -> SeenAndAdvice {
    let branches = if example.branches() > 1 {
        say!(
            "The program is right on each branch alone, but wrong when they are in one input.",
            "โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมหลายสาขาไว้ในข้อมูลชุดเดียว",
        )
    } else {
        Text::default()
    };
    let way = match evidence {
        Evidence::TooLow => {
            say!(
                "On random inputs, every wrong answer is too low.",
                "กับข้อมูลสุ่ม คำตอบที่ผิดน้อยเกินไปทุกครั้ง"
            )
        }
        Evidence::TooHigh => {
            say!(
                "On random inputs, every wrong answer is too high.",
                "กับข้อมูลสุ่ม คำตอบที่ผิดมากเกินไปทุกครั้ง"
            )
        }
        _ => Text::default(),
    };
    let advice = if example.branches() > 1 {
        say!(
            "Follow the program on this input, from the end of one branch to the next.",
            "ลองไล่โปรแกรมกับข้อมูลนี้ ตั้งแต่จบสาขาหนึ่งไปจนถึงสาขาถัดไป",
        )
    } else {
        by_answer(example)
    };
    [sentences([branches, way]), advice]
}
