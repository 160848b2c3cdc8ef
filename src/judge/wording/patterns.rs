//! The rules that a wrong program's answers may follow when K is large.

use super::phrases::{SeenAndAdvice, follow_it};
use super::text::{Text, say};
use crate::judge::findings::evidence::Pattern;

pub fn pattern(pattern: Pattern) -> SeenAndAdvice {
    let rule = rule(pattern);
    let inputs = match pattern {
        Pattern::ChangesWithNames => say!("On this input", "ในข้อมูลชุดนี้"),
        _ => say!("On every small input that was tried", "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง"),
    };
    let seen = say!("{inputs}, {rule}.", "{inputs} {rule}", inputs, rule);
    [seen, advice(pattern)]
}

fn rule(pattern: Pattern) -> Text {
    match pattern {
        Pattern::OneTooMany => say!("it is exactly 1 too high", "คำตอบมากเกินไป 1 พอดี"),
        Pattern::OneTooFew => say!("it is exactly 1 too low", "คำตอบน้อยเกินไป 1 พอดี"),
        Pattern::DropsFirst => say!(
            "it answers as if the first ticket were not there",
            "โปรแกรมตอบเหมือนไม่มีใบสั่งอาหารใบแรก",
        ),
        Pattern::DropsLast => say!(
            "it answers as if the last ticket were not there",
            "โปรแกรมตอบเหมือนไม่มีใบสั่งอาหารใบสุดท้าย",
        ),
        Pattern::FirstIsAlone => say!(
            "it answers as if the first ticket never shared a pull",
            "โปรแกรมตอบเหมือนใบแรกไม่เคยถูกดึงร่วมกับใบอื่น",
        ),
        Pattern::LastIsAlone => say!(
            "it answers as if the last ticket never shared a pull",
            "โปรแกรมตอบเหมือนใบสุดท้ายไม่เคยถูกดึงร่วมกับใบอื่น",
        ),
        Pattern::CountsRuns => say!(
            "it joins only tickets that are neighbours from the start",
            "โปรแกรมรวมเฉพาะใบที่อยู่ติดกันตั้งแต่แรก",
        ),
        Pattern::CountsDishes => {
            say!("it prints the number of different dishes", "โปรแกรมตอบจำนวนชนิดของอาหาร")
        }
        Pattern::SkipsTheEnd => say!(
            "it never joins the two ends of a range of tickets",
            "โปรแกรมไม่เคยรวมใบที่อยู่ปลายสองข้างของช่วงเข้าด้วยกัน",
        ),
        Pattern::OnlyNearest => say!(
            "it joins a ticket only with the nearest one of the same dish",
            "โปรแกรมรวมใบสั่งอาหารกับใบชนิดเดียวกันที่ใกล้ที่สุดเท่านั้น",
        ),
        Pattern::ChangesWithNames => say!(
            "its answer changes when the dishes are renamed, though the right answer does not",
            "คำตอบของโปรแกรมเปลี่ยนเมื่อเปลี่ยนหมายเลขอาหาร ทั้งที่คำตอบที่ถูกยังเท่าเดิม",
        ),
        Pattern::SkipsNeighbours => say!(
            "a ticket never shares a pull with the very next one",
            "ใบสั่งอาหารไม่เคยถูกดึงร่วมกับใบที่อยู่ถัดไปทันที",
        ),
    }
}

fn advice(pattern: Pattern) -> Text {
    match pattern {
        Pattern::CountsRuns => say!(
            "Two tickets also become neighbours when those between them are pulled.",
            "ใบสองใบจะมาชิดกันได้อีกเมื่อดึงใบตรงกลางออก",
        ),
        Pattern::CountsDishes => say!(
            "Tickets can share a pull only after all those between them are pulled.",
            "ใบสั่งอาหารจะดึงพร้อมกันได้ก็ต่อเมื่อดึงใบที่คั่นอยู่ออกหมดแล้ว",
        ),
        Pattern::SkipsTheEnd => say!(
            "Check where the loop that looks for the same dish starts and ends.",
            "ให้ตรวจจุดเริ่มและจุดจบของลูปที่หาอาหารชนิดเดียวกัน",
        ),
        Pattern::OnlyNearest => say!(
            "A farther ticket can be better, so try them all.",
            "ใบที่ไกลกว่าอาจดีกว่า จึงต้องลองให้ครบ",
        ),
        Pattern::ChangesWithNames => say!(
            "Check the reading: print the tickets that it has read, and look for N or another number \
             among them. Then check that a dish is compared only with another dish.",
            "ให้ตรวจการอ่านข้อมูล โดยพิมพ์ใบสั่งอาหารที่อ่านได้ออกมาดูว่ามี N หรือเลขอื่นปนมาหรือไม่ \
             แล้วตรวจว่านำหมายเลขอาหารไปเทียบกับหมายเลขอาหารด้วยกันเท่านั้น",
        ),
        _ => follow_it(),
    }
}
