//! The findings about crashes, undefined behaviour and the compiler's warnings.
//!
//! `subject` is "Line 7", or "The program".

use super::{Locale, sentences};
use crate::judge::findings::evidence::{Fault, StackProof, Warning};
use crate::judge::run::Outcome;

/// On an input this small, a bad index cannot come from an array that is too short.
const FEW_TICKETS: usize = 8;

pub fn fault(fault: Fault, subject: &str, example: &Outcome, locale: Locale) -> String {
    match fault {
        Fault::BadIndex if example.tickets() <= FEW_TICKETS => say!(
            locale,
            "{subject} uses an index outside an array, even on a very small input. Check the index \
             at the first and \
             last step of each loop, and the size that the array has at that moment.",
            "{subject}ใช้ดัชนีเกินขอบอาร์เรย์ แม้ข้อมูลจะเล็กมาก \
             ให้ตรวจค่าดัชนีในรอบแรกและรอบสุดท้ายของลูป และขนาดของอาร์เรย์ในขณะนั้น",
        ),
        Fault::BadIndex => say!(
            locale,
            "{subject} uses an index outside an array. Check the index and the array's size. An input can have \
             30 branches, 400 tickets in each, and K = 30.",
            "{subject}ใช้ดัชนีเกินขอบอาร์เรย์ ให้ตรวจค่าดัชนีและขนาดของอาร์เรย์ ข้อมูลมีได้ถึง 30 \
             สาขา สาขาละ 400 ใบ และ K = 30",
        ),
        Fault::EmptyContainer => say!(
            locale,
            "{subject} takes an item from an empty container. Check its size first.",
            "{subject}หยิบข้อมูลจากคอนเทนเนอร์ที่ว่างอยู่ ให้ตรวจขนาดก่อนหยิบ",
        ),
        Fault::Overflow => say!(
            locale,
            "{subject} computes a number too large for its type. Use a smaller value for infinity, \
             or long long.",
            "{subject}คำนวณได้ค่าที่ล้นชนิดข้อมูล ให้ใช้ค่าแทนอนันต์ที่น้อยลง หรือใช้ long long",
        ),
        Fault::DivisionByZero => say!(
            locale,
            "{subject} divides by zero. Check the divisor first.",
            "{subject}หารด้วยศูนย์ ให้ตรวจตัวหารก่อนหาร"
        ),
        Fault::FreedMemory => say!(
            locale,
            "{subject} uses memory that has been freed. Check what the pointer or reference points to.",
            "{subject}ใช้หน่วยความจำที่คืนไปแล้ว ให้ตรวจว่าพอยน์เตอร์หรือรีเฟอเรนซ์ชี้ไปที่ใด",
        ),
        Fault::WideShift => say!(
            locale,
            "{subject} shifts by more bits than its type has. No type has a bit for each of 400 tickets.",
            "{subject}เลื่อนบิตเกินขนาดของชนิดข้อมูล และไม่มีชนิดข้อมูลใดมีบิตพอสำหรับใบสั่งอาหาร 400 ใบ",
        ),
        Fault::Other => say!(
            locale,
            "{subject} does something that the language forbids. Check its indices and pointers.",
            "{subject}ทำสิ่งที่ภาษาไม่อนุญาต ให้ตรวจดัชนีและพอยน์เตอร์",
        ),
    }
}

pub fn overflow(proof: StackProof, locale: Locale) -> String {
    match proof {
        StackProof::System => say!(
            locale,
            "The program runs out of stack, as Windows reports.",
            "Windows รายงานว่าสแตกของโปรแกรมล้น"
        ),
        StackProof::OwnMessage => say!(
            locale,
            "The program runs out of stack, as its error message says.",
            "ข้อความผิดพลาดของโปรแกรมบอกว่าสแตกล้น"
        ),
        StackProof::CheckedBuild => say!(
            locale,
            "The program runs out of stack, as a build with run-time checks shows.",
            "เมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรัน พบว่าสแตกของโปรแกรมล้น",
        ),
        StackProof::LargerStack => say!(
            locale,
            "The program runs out of stack: it runs further when it is given more stack.",
            "สแตกของโปรแกรมล้น เพราะเมื่อให้สแตกมากขึ้นก็ทำงานต่อไปได้ไกลกว่าเดิม",
        ),
    }
}

pub fn warning(
    warning: Warning,
    subject: &str,
    said: &str,
    is_confirmed: bool,
    locale: Locale,
) -> String {
    let proof = match warning {
        Warning::HiddenK => say!(
            locale,
            "The compiler warns about it (\"{said}\").",
            "คอมไพเลอร์เตือนไว้ (\"{said}\")"
        ),
        _ if is_confirmed => say!(
            locale,
            "The compiler warns about it (\"{said}\"), and a run confirms it.",
            "คอมไพเลอร์เตือนไว้ (\"{said}\") และการรันก็ยืนยันว่าเกิดขึ้นจริง",
        ),
        _ => say!(
            locale,
            "The compiler warns about it (\"{said}\"), but it is perhaps unrelated to the failure.",
            "คอมไพเลอร์เตือนไว้ (\"{said}\") แต่อาจไม่เกี่ยวกับสาเหตุที่ไม่ผ่าน",
        ),
    };
    sentences([warned_mistake(warning, subject, locale), proof])
}

fn warned_mistake(warning: Warning, subject: &str, locale: Locale) -> String {
    match warning {
        Warning::MissingReturn => say!(
            locale,
            "{subject} ends a function that may not return a value. Add the missing return, or make the \
             function void.",
            "{subject}มีฟังก์ชันที่อาจจบโดยไม่คืนค่า ให้เติม return หรือเปลี่ยนฟังก์ชันเป็น void",
        ),
        Warning::NoValue => say!(
            locale,
            "{subject} may use a variable that has no value yet. Give it a first value.",
            "{subject}อาจใช้ตัวแปรที่ยังไม่มีค่า ให้กำหนดค่าเริ่มต้นก่อนใช้",
        ),
        Warning::Format => say!(
            locale,
            "{subject} has a format that does not fit its argument. Use %d for int and %lld for long \
             long, and put & before each scanf argument.",
            "{subject}ใช้รูปแบบไม่ตรงกับชนิดข้อมูล ให้ใช้ %d กับ int ใช้ %lld กับ long long และใส่ & \
             หน้าตัวแปรใน scanf",
        ),
        Warning::Assignment => say!(
            locale,
            "{subject} uses = in a condition, which changes the variable. To compare, use ==.",
            "{subject}ใช้ = ในเงื่อนไข ซึ่งเป็นการกำหนดค่า ถ้าจะเปรียบเทียบต้องใช้ ==",
        ),
        Warning::EmptyBody => say!(
            locale,
            "{subject} has a ; straight after an if, an else or a loop, so that has an empty body. \
             Remove the ;.",
            "{subject}มี ; ต่อท้าย if, else หรือลูปทันที คำสั่งถัดไปจึงไม่ได้อยู่ข้างใน ให้ลบ ; ออก",
        ),
        Warning::HiddenK => say!(
            locale,
            "{subject} declares a new k or K, which hides the one from outside, and the program's answers do \
             not change with K. \
             If the outer one is the capacity, rename or remove the new one.",
            "{subject}ประกาศ k หรือ K ตัวใหม่ซึ่งบังตัวที่อยู่ข้างนอก และคำตอบของโปรแกรมไม่เปลี่ยนตามค่า K \
             ถ้าตัวข้างนอกคือความจุของกระทะ ให้เปลี่ยนชื่อหรือลบตัวใหม่ออก",
        ),
    }
}
