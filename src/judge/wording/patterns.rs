//! The rules that a wrong program's answers may follow when K is large.
//!
//! Many mistakes give the same pattern, so the advice names none of them.

use super::phrases::{SeenAndAdvice, follow_it};
use super::text::{Text, say, sentences};
use crate::judge::findings::evidence::Pattern;

pub fn pattern(pattern: Pattern) -> SeenAndAdvice {
    [seen(pattern), advice(pattern)]
}

fn seen(pattern: Pattern) -> Text {
    match pattern {
        Pattern::OneTooMany => say!(
            "On every small input that was tried, it is exactly 1 too high.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง คำตอบมากเกินไป 1 พอดี",
        ),
        Pattern::OneTooFew => say!(
            "On every small input that was tried, it is exactly 1 too low.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง คำตอบน้อยเกินไป 1 พอดี",
        ),
        Pattern::DropsFirst => say!(
            "On every small input that was tried, it answers as if the first ticket were not there.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนไม่มีใบสั่งอาหารใบแรก",
        ),
        Pattern::DropsLast => say!(
            "On every small input that was tried, it answers as if the last ticket were not there.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนไม่มีใบสั่งอาหารใบสุดท้าย",
        ),
        Pattern::FirstIsAlone => say!(
            "On every small input that was tried, it answers as if the first ticket never shared a pull.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนใบแรกไม่เคยถูกดึงร่วมกับใบอื่น",
        ),
        Pattern::LastIsAlone => say!(
            "On every small input that was tried, it answers as if the last ticket never shared a pull.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนใบสุดท้ายไม่เคยถูกดึงร่วมกับใบอื่น",
        ),
        Pattern::CountsRuns => say!(
            "On every small input that was tried, it answers as if a pull could take only tickets \
             that are neighbours from the start.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนดึงพร้อมกันได้เฉพาะใบที่อยู่ติดกันตั้งแต่แรก",
        ),
        Pattern::CountsDishes => say!(
            "On every small input that was tried, it prints the number of different dishes.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบจำนวนชนิดของอาหาร",
        ),
        Pattern::SkipsTheEnd => say!(
            "On every small input that was tried, it answers as if the two ends of a range of \
             tickets never shared a pull.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนใบที่อยู่ปลายสองข้างของช่วงไม่เคยถูกดึงร่วมกัน",
        ),
        Pattern::OnlyNearest => say!(
            "On every small input that was tried, it answers as if a ticket could share a pull \
             only with the nearest one of the same dish.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนแต่ละใบดึงร่วมได้เฉพาะกับใบชนิดเดียวกันที่ใกล้ที่สุด",
        ),
        Pattern::SkipsNeighbours => say!(
            "On every small input that was tried, it answers as if a ticket never shared a pull \
             with the very next one.",
            "ในข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง โปรแกรมตอบเหมือนแต่ละใบไม่เคยถูกดึงร่วมกับใบที่อยู่ถัดไปทันที",
        ),
        Pattern::ChangesWithNames => say!(
            "On this input, its answer depends on the dishes' numbers. It changes when the dishes \
             are renamed, though the right answer does not.",
            "ในข้อมูลชุดนี้ คำตอบของโปรแกรมเปลี่ยนเมื่อเปลี่ยนหมายเลขอาหาร ทั้งที่คำตอบที่ถูกยังเท่าเดิม",
        ),
    }
}

fn advice(pattern: Pattern) -> Text {
    let fact_about_the_task = match pattern {
        Pattern::CountsRuns => say!(
            "Two tickets also become neighbours when those between them are pulled.",
            "ใบสองใบจะมาชิดกันได้อีกเมื่อดึงใบตรงกลางออก",
        ),
        Pattern::CountsDishes => say!(
            "Tickets can share a pull only after all those between them are pulled.",
            "ใบสั่งอาหารจะดึงพร้อมกันได้ก็ต่อเมื่อดึงใบที่คั่นอยู่ออกหมดแล้ว",
        ),
        Pattern::OnlyNearest => {
            say!("A farther ticket can be the better choice.", "ใบที่อยู่ไกลกว่าอาจเป็นทางเลือกที่ดีกว่า")
        }
        Pattern::ChangesWithNames => say!(
            "A dish's number only tells which tickets have the same dish.",
            "หมายเลขอาหารมีไว้บอกเพียงว่าใบไหนเป็นอาหารชนิดเดียวกัน",
        ),
        Pattern::OneTooMany
        | Pattern::OneTooFew
        | Pattern::DropsFirst
        | Pattern::DropsLast
        | Pattern::FirstIsAlone
        | Pattern::LastIsAlone
        | Pattern::SkipsNeighbours
        | Pattern::SkipsTheEnd => Text::default(),
    };
    sentences([fact_about_the_task, follow_it()])
}
