//! The findings that say on which inputs the answers are wrong, when no cause is known.

use super::models::Parts;
use super::{Locale, list, sentences};
use crate::judge::findings::evidence::{Evidence, Idea, Measure, Miscount, Pattern};
use crate::judge::run::Outcome;
use std::cmp::Ordering;

fn idea(idea: Idea, locale: Locale) -> String {
    match idea {
        Idea::OneTicket => say!(locale, "one ticket", "ใบสั่งอาหารใบเดียว"),
        Idea::AllDiffer => say!(locale, "dishes that all differ", "อาหารที่ต่างกันทุกใบ"),
        Idea::Neighbours => say!(locale, "neighbours of one dish", "อาหารชนิดเดียวกันที่อยู่ติดกัน"),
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
) -> Parts {
    let start = say!(
        locale,
        "The program is wrong even when K is too large to limit any pull.",
        "โปรแกรมตอบผิดแม้ K จะมากจนไม่จำกัดการดึงครั้งใดเลย",
    );
    if let Some(rule) = rule {
        return [start, pattern(rule, locale)];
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
    [sentences([start, cases]), direction(example, locale)]
}

/// What follows from the example alone.
fn direction(example: &Outcome, locale: Locale) -> String {
    match example.direction() {
        Some(_) if example.answered(0) => say!(
            locale,
            "An answer is never 0. Usual causes: the variable or cell that is printed is never set, \
             a loop ends too early, or a first value is 0 where it should not be.",
            "คำตอบไม่มีทางเป็น 0 สาเหตุที่พบบ่อยคือ ตัวแปรหรือช่องของตารางที่พิมพ์ไม่เคยถูกกำหนดค่า \
             ลูปจบเร็วเกินไป หรือค่าเริ่มต้นเป็น 0 ทั้งที่ไม่ควรเป็น",
        ),
        Some(_) if example.answer > Some(example.tickets() as i64 + 50) => say!(
            locale,
            "An answer is never above N. If that number comes from the value for infinity, some \
             range of tickets \
             never got a real value. Check the ends of the loops, and the indices of the cells that are added.",
            "คำตอบไม่มีทางเกิน N ถ้าตัวเลขนั้นมาจากค่าที่ใช้แทนอนันต์ \
             แสดงว่ามีใบสั่งอาหารบางช่วงที่ไม่เคยได้ค่าจริง \
             ให้ตรวจขอบเขตของลูป และดัชนีของช่องที่นำมาบวกกัน",
        ),
        Some(_) if example.answer > Some(example.tickets() as i64) => say!(
            locale,
            "An answer is never above N. Follow the program on this input, and see where that \
             number comes from.",
            "คำตอบไม่มีทางเกิน N ลองไล่โปรแกรมกับข้อมูลนี้ แล้วดูว่าตัวเลขนั้นมาจากไหน",
        ),
        Some(Ordering::Less) => say!(
            locale,
            "No legal plan is that short. Follow the program on this input, and find the pull that \
             it does not count.",
            "ไม่มีวิธีดึงที่ถูกกติกาวิธีใดเร็วขนาดนั้น ลองไล่โปรแกรมกับข้อมูลนี้ แล้วหาการดึงที่ไม่ได้นับ",
        ),
        Some(_) => say!(
            locale,
            "Follow the program on this input, and see why it misses the better plan.",
            "ลองไล่โปรแกรมกับข้อมูลนี้ แล้วดูว่าทำไมจึงไม่พบวิธีดึงที่ดีกว่า",
        ),
        None => String::new(),
    }
}

fn pattern(pattern: Pattern, locale: Locale) -> String {
    match pattern {
        Pattern::PrintsNothing => say!(
            locale,
            "It printed nothing for any small input that was tried. Check that it reaches the line \
             that prints the answer.",
            "โปรแกรมไม่พิมพ์อะไรเลยกับข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง ให้ตรวจว่าทำงานไปถึงคำสั่งที่พิมพ์คำตอบ",
        ),
        Pattern::OneTooMany => say!(
            locale,
            "On every small input that was tried, it is exactly 1 too high. Usual causes: it solves \
             N + 1 tickets, or a first value is 1 too high.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง คำตอบมากเกินไป 1 พอดี สาเหตุที่พบบ่อยคือ คิดใบสั่งอาหาร N \
             + 1 ใบ หรือค่าเริ่มต้นมากเกินไป 1",
        ),
        Pattern::OneTooFew => say!(
            locale,
            "On every small input that was tried, it is exactly 1 too low. Usual causes: the last \
             pull is not counted, or a division rounds down.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง คำตอบน้อยเกินไป 1 พอดี สาเหตุที่พบบ่อยคือ \
             ไม่ได้นับการดึงครั้งสุดท้าย หรือหารแล้วปัดลง",
        ),
        Pattern::DropsFirst => say!(
            locale,
            "On every small input that was tried, it answers as if the first ticket were not there. \
             Check whether the indices start at 0 or at 1.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนไม่มีใบสั่งอาหารใบแรก \
             ให้ตรวจว่าดัชนีเริ่มที่ 0 หรือ 1",
        ),
        Pattern::DropsLast => say!(
            locale,
            "On every small input that was tried, it answers as if the last ticket were not there. \
             Check where the indices end: at N - 1 or at N.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนไม่มีใบสั่งอาหารใบสุดท้าย \
             ให้ตรวจว่าดัชนีจบที่ N - 1 หรือ N",
        ),
        Pattern::FirstIsAlone => say!(
            locale,
            "On every small input that was tried, the first ticket never shares a pull. Check where \
             the loops start, in the reading too.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง ใบแรกไม่เคยถูกดึงร่วมกับใบอื่น ให้ตรวจจุดเริ่มของลูป \
             รวมทั้งลูปที่อ่านข้อมูล",
        ),
        Pattern::LastIsAlone => say!(
            locale,
            "On every small input that was tried, the last ticket never shares a pull. Check each < \
             and <= where a loop ends, in the reading too.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง ใบสุดท้ายไม่เคยถูกดึงร่วมกับใบอื่น ให้ตรวจ < กับ <= \
             ตรงจุดจบของลูป รวมทั้งลูปที่อ่านข้อมูล",
        ),
        Pattern::CountsRuns => say!(
            locale,
            "On every small input that was tried, it joins only tickets that are neighbours from the \
             start. Two tickets also become neighbours when those between them are pulled.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมรวมเฉพาะใบที่อยู่ติดกันตั้งแต่แรก \
             แต่ใบสองใบจะมาชิดกันได้อีกเมื่อดึงใบตรงกลางออก",
        ),
        Pattern::CountsDishes => say!(
            locale,
            "On every small input that was tried, it prints the number of different dishes. But \
             tickets can share a pull only after all those between them are pulled.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบจำนวนชนิดของอาหาร \
             แต่ใบสั่งอาหารจะดึงพร้อมกันได้ก็ต่อเมื่อดึงใบที่คั่นอยู่ออกหมดแล้ว",
        ),
        Pattern::SkipsTheEnd => say!(
            locale,
            "On every small input that was tried, it never joins the two ends of a range of tickets. \
             Check each < and <= in the loop that looks for the same dish.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมไม่เคยรวมใบที่อยู่ปลายสองข้างของช่วงเข้าด้วยกัน \
             ให้ตรวจ < กับ <= ในลูปที่หาอาหารชนิดเดียวกัน",
        ),
        Pattern::OnlyNearest => say!(
            locale,
            "On every small input that was tried, it joins a ticket only with the nearest one of the \
             same dish. A farther one can be better, so try them all.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง \
             โปรแกรมรวมใบสั่งอาหารกับใบชนิดเดียวกันที่ใกล้ที่สุดเท่านั้น แต่ใบที่ไกลกว่าอาจดีกว่า \
             จึงต้องลองให้ครบ",
        ),
        Pattern::SkipsNeighbours => say!(
            locale,
            "On every small input that was tried, a ticket never shares a pull with the very next \
             one. Check the case with no tickets between the two.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง ใบสั่งอาหารไม่เคยถูกดึงร่วมกับใบที่อยู่ถัดไปทันที \
             ให้ตรวจกรณีที่ไม่มีใบคั่นกลาง",
        ),
    }
}

pub fn miscounts(miscount: Miscount, locale: Locale) -> Parts {
    let seen = if miscount == Miscount::OneDish {
        say!(
            locale,
            "The program is wrong on one dish, which takes N / K minutes, rounded up.",
            "โปรแกรมตอบผิดเมื่อมีอาหารชนิดเดียว ซึ่งคำตอบคือ N หารด้วย K แล้วปัดขึ้น",
        )
    } else {
        say!(
            locale,
            "The program is wrong on tickets that it gets right with K = 30.",
            "โปรแกรมตอบผิดกับใบสั่งอาหารชุดที่ตอบถูกเมื่อ K = 30",
        )
    };
    let advice = match miscount {
        Miscount::OneDish | Miscount::Other => say!(
            locale,
            "Check how it counts the tickets in a pull, and what it does when the count reaches K.",
            "ให้ตรวจวิธีนับจำนวนใบในการดึงแต่ละครั้ง และสิ่งที่ทำเมื่อนับครบ K ใบ",
        ),
        Miscount::JoinsTooFew => say!(
            locale,
            "It is right on one dish, so check how it counts up to K when a pull joins tickets from \
             both sides of another dish.",
            "โปรแกรมตอบถูกเมื่อมีอาหารชนิดเดียว จึงควรตรวจการนับให้ครบ K ใบ \
             เมื่อการดึงรวมใบจากสองฝั่งของอาหารชนิดอื่น",
        ),
        Miscount::JoinsTooMany => say!(
            locale,
            "It is right on one dish. When a pull joins several parts, check that all of them \
             together have at most K tickets.",
            "โปรแกรมตอบถูกเมื่อมีอาหารชนิดเดียว เมื่อการดึงรวมใบจากหลายส่วน \
             ให้ตรวจว่าทุกส่วนรวมกันไม่เกิน K ใบ",
        ),
        Miscount::PerhapsTies => say!(
            locale,
            "It is right on one dish, and its wrong answers are all too high. One possible cause is \
             a tie: when two \
             choices take equal minutes, keep the one with fewer tickets in its unfinished pull.",
            "โปรแกรมตอบถูกเมื่อมีอาหารชนิดเดียว และคำตอบที่ผิดล้วนมากเกินไป \
             สาเหตุหนึ่งที่เป็นไปได้คือกรณีเสมอกัน \
             เมื่อสองทางเลือกใช้เวลาเท่ากัน ให้เก็บทางที่มีจำนวนใบในการดึงที่ยังค้างอยู่น้อยกว่า",
        ),
    };
    [seen, advice]
}

pub fn fails_from(measure: Measure, example: &Outcome, locale: Locale) -> Parts {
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

pub fn fails_when_large(example: &Outcome, locale: Locale) -> Parts {
    let tickets = example.tickets();
    let seen = say!(
        locale,
        "No cause was found. The smallest failing input that was found has {tickets} tickets.",
        "ยังไม่พบสาเหตุ ข้อมูลที่เล็กที่สุดที่พบว่าผิดมีใบสั่งอาหาร {tickets} ใบ",
    );
    [seen, String::new()]
}

/// For `TooLow`, `TooHigh` and `FailsWithBranches`.
pub fn no_cause(evidence: &Evidence, example: &Outcome, locale: Locale) -> Parts {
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
        direction(example, locale)
    };
    [sentences([branches, way]), advice]
}
