//! The findings that say on which inputs the answers are wrong, when no cause is known.

use super::patterns;
use super::phrases::{Words, follow_it};
use super::text::{Text, list, say, sentences};
use crate::contest::{LARGE_K, most_tickets};
use crate::judge::findings::evidence::{Idea, Measure, Miscount, Pattern};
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

pub fn without_k(has: &[Idea], lacks: Idea, rule: Option<Pattern>, example: &Outcome) -> Words {
    let title = say!("Wrong even with a large K", "ผิดแม้ K จะมากพอ");
    let start = say!(
        "The program is wrong even when K is too large to limit any pull.",
        "โปรแกรมตอบผิดแม้ K จะมากจนไม่จำกัดการดึงครั้งใดเลย",
    );
    if let Some(rule) = rule {
        let [seen, advice] = patterns::pattern(rule);
        return Words { title, seen: sentences([start, seen]), advice };
    }
    let right = list(has.iter().copied().map(idea));
    let lacks = idea(lacks);
    let cases = if has.is_empty() {
        say!("It already fails on {lacks}.", "โปรแกรมผิดตั้งแต่กรณี{lacks}", lacks)
    } else if has.len() > 3 {
        say!("It fails on an input with {lacks}.", "โปรแกรมผิดกับข้อมูลที่มี{lacks}", lacks)
    } else {
        say!(
            "With such a K, it passed small tests of {right}. It fails on an input with {lacks}.",
            "เมื่อ K มากเช่นนี้ โปรแกรมผ่านกรณีเล็ก ๆ ของ{right} แต่ผิดกับข้อมูลที่มี{lacks}",
            lacks,
            right,
        )
    };
    Words { title, seen: sentences([start, cases]), advice: by_answer(example) }
}

/// The advice that follows from the example alone.
fn by_answer(example: &Outcome) -> Text {
    let fact = match example.answer {
        Some(..=0) => say!("An answer is always at least 1.", "คำตอบต้องเป็น 1 ขึ้นไปเสมอ"),
        Some(answer) if answer > example.tickets() as i64 => {
            say!("An answer is never above N.", "คำตอบไม่มีทางเกิน N")
        }
        Some(answer) if answer > example.expected() as i64 => {
            say!("Its answer is too high.", "คำตอบของโปรแกรมมากกว่าคำตอบที่ถูก")
        }
        Some(_) => say!(
            "Its answer is too low, and no legal plan is that short.",
            "คำตอบของโปรแกรมน้อยกว่าคำตอบที่ถูก และไม่มีวิธีดึงที่ถูกกติกาวิธีใดเร็วขนาดนั้น",
        ),
        None => say!("An answer is a whole number.", "คำตอบต้องเป็นจำนวนเต็ม"),
    };
    sentences([fact, follow_it()])
}

pub fn miscounts(miscount: Miscount) -> Words {
    let title = if let Miscount::SameForEveryK { .. } = miscount {
        say!("Answers do not change with K", "คำตอบไม่เปลี่ยนตามค่า K")
    } else {
        say!("Miscounts up to K", "นับจำนวนใบเทียบกับ K ผิด")
    };
    let with_smaller_k = say!(
        "The program is right on these tickets with K = {LARGE_K}, but wrong with a smaller K.",
        "โปรแกรมตอบใบสั่งอาหารชุดนี้ถูกเมื่อ K = {LARGE_K} แต่ตอบผิดเมื่อ K น้อยลง",
    );
    let same_dish_is_right = say!(
        "It was right on the inputs where all tickets have the same dish.",
        "ส่วนข้อมูลที่ใช้ทดลองซึ่งทุกใบเป็นอาหารชนิดเดียวกันนั้น โปรแกรมตอบถูก",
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
        Miscount::JoinsTooFew | Miscount::JoinsTooMany | Miscount::PerhapsTies => {
            sentences([with_smaller_k, same_dish_is_right])
        }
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
            "Follow the count when a pull joins several parts. Together they may have at most K tickets.",
            "ลองไล่ดูจำนวนใบที่นับไว้เมื่อการดึงรวมใบจากหลายส่วน ทุกส่วนรวมกันต้องไม่เกิน K ใบ",
        ),
        Miscount::SameDish | Miscount::PerhapsTies | Miscount::Other => follow_it(),
    };
    Words { title, seen, advice }
}

pub fn stale_state() -> Words {
    Words {
        title: say!("Keeps values from an earlier branch", "มีค่าค้างจากสาขาก่อนหน้า"),
        seen: say!(
            "Something is left over from one branch to the next. The program is right on each \
             alone, but wrong on two branches together.",
            "มีค่าค้างจากสาขาหนึ่งไปยังสาขาถัดไป โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมสองสาขา",
        ),
        advice: say!(
            "Before each branch, reset the whole of every array, vector, memo and counter.",
            "ให้ล้างอาร์เรย์ เวกเตอร์ ตารางที่จำผล และตัวนับทุกตัวให้หมดก่อนเริ่มสาขาใหม่",
        ),
    }
}

fn larger_inputs() -> Text {
    say!("Fails on larger inputs", "ผิดเมื่อข้อมูลใหญ่ขึ้น")
}

pub fn fails_from(measure: Measure, example: &Outcome) -> Words {
    let small_inputs = say!(
        "The program is right on the small inputs that were tried.",
        "โปรแกรมตอบถูกกับข้อมูลเล็ก ๆ ที่ทดลอง",
    );
    Words {
        title: larger_inputs(),
        seen: sentences([small_inputs, first_failing_size(measure, example)]),
        advice: at_that_size(measure),
    }
}

fn first_failing_size(measure: Measure, example: &Outcome) -> Text {
    let from = match measure {
        Measure::Branches => example.branches(),
        Measure::Tickets => example.tickets(),
        Measure::Answer | Measure::AnswerAbove(_) => example.expected(),
    };
    let below = from - 1;
    match measure {
        Measure::Branches => say!(
            "It is right on a simple one with R = {below}, but fails from R = {from}.",
            "กับข้อมูลง่าย ๆ โปรแกรมตอบถูกเมื่อ R = {below} แต่เริ่มผิดเมื่อ R = {from}",
        ),
        Measure::Tickets => say!(
            "It is right on a simple one with N = {below}, but fails from N = {from}.",
            "กับข้อมูลง่าย ๆ โปรแกรมตอบถูกเมื่อ N = {below} แต่เริ่มผิดเมื่อ N = {from}",
        ),
        Measure::Answer | Measure::AnswerAbove(_) => say!(
            "It is right on a simple one with an answer of {below}, but fails from an answer of {from}.",
            "กับข้อมูลง่าย ๆ โปรแกรมตอบถูกเมื่อคำตอบเป็น {below} แต่เริ่มผิดเมื่อคำตอบเป็น {from}",
        ),
    }
}

fn at_that_size(measure: Measure) -> Text {
    let n = most_tickets();
    match measure {
        Measure::AnswerAbove(most) => say!(
            "Its answers stop at {most}, but an answer can be as large as {n}. \
             Find where that limit comes from. The value for infinity may be too small.",
            "คำตอบของโปรแกรมไม่เกิน {most} แต่คำตอบมากได้ถึง {n} \
             ให้หาว่าขีดจำกัดนี้มาจากไหน ค่าที่ใช้แทนอนันต์อาจน้อยเกินไป",
        ),
        Measure::Answer => say!(
            "Find what changes at that size. \
             The value for infinity, or the type that holds the minutes, may be too small.",
            "ให้หาว่าอะไรเปลี่ยนไปที่ขนาดนั้น ค่าที่ใช้แทนอนันต์ หรือชนิดข้อมูลที่ใช้เก็บเวลา อาจเล็กเกินไป",
        ),
        Measure::Branches | Measure::Tickets => say!(
            "Find what changes at that size. The code may have a number near that size, \
             such as the size of an array or the end of a loop.",
            "ให้หาว่าอะไรเปลี่ยนไปที่ขนาดนั้น \
             ในโค้ดอาจมีตัวเลขที่ใกล้กับขนาดนั้น เช่น ขนาดของอาร์เรย์หรือขอบเขตของลูป",
        ),
    }
}

pub fn fails_when_large(example: &Outcome) -> Words {
    let tickets = example.tickets();
    let seen = say!(
        "No cause was found. The smallest failing input that was found has {tickets} tickets.",
        "ยังไม่พบสาเหตุ ข้อมูลที่เล็กที่สุดที่พบว่าผิดมีใบสั่งอาหาร {tickets} ใบ",
    );
    let advice = say!(
        "Find what the program does on this input that it does not do on a short one. \
         The code may have a limit that only a long input reaches.",
        "ให้หาว่าโปรแกรมทำอะไรกับข้อมูลชุดนี้ต่างไปจากข้อมูลสั้น ๆ \
         ในโค้ดอาจมีขีดจำกัดที่ต้องใช้ข้อมูลยาว ๆ จึงจะไปถึง",
    );
    Words { title: larger_inputs(), seen, advice }
}

pub fn fails_with_branches() -> Words {
    Words {
        title: say!("Wrong only with several branches", "ผิดเฉพาะเมื่อมีหลายสาขา"),
        seen: say!(
            "The program is right on each branch alone, but wrong when they are in one input.",
            "โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมหลายสาขาไว้ในข้อมูลชุดเดียว",
        ),
        advice: say!(
            "Follow the program on this input, from the end of one branch to the next.",
            "ลองไล่โปรแกรมกับข้อมูลนี้ ตั้งแต่จบสาขาหนึ่งไปจนถึงสาขาถัดไป",
        ),
    }
}

pub fn too_low(example: &Outcome) -> Words {
    let seen = say!(
        "On random inputs, every wrong answer is too low.",
        "กับข้อมูลสุ่ม ทุกครั้งที่ตอบผิด คำตอบของโปรแกรมน้อยกว่าคำตอบที่ถูก",
    );
    in_one_direction(say!("Answers too low", "คำตอบน้อยเกินไป"), seen, example)
}

pub fn too_high(example: &Outcome) -> Words {
    let seen = say!(
        "On random inputs, every wrong answer is too high.",
        "กับข้อมูลสุ่ม ทุกครั้งที่ตอบผิด คำตอบของโปรแกรมมากกว่าคำตอบที่ถูก",
    );
    in_one_direction(say!("Answers too high", "คำตอบมากเกินไป"), seen, example)
}

fn in_one_direction(title: Text, direction: Text, example: &Outcome) -> Words {
    if example.branches() == 1 {
        return Words { title, seen: direction, advice: by_answer(example) };
    }
    let Words { seen, advice, .. } = fails_with_branches();
    Words { title, seen: sentences([seen, direction]), advice }
}
