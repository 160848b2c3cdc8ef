//! The findings about crashes and undefined behaviour.
//!
//! `subject` is "Line 7", or "The program".

use super::phrases::{SeenAndAdvice, about};
use super::text::{Text, say, sentences};
use crate::contest::{LARGE_K, MOST_BRANCHES, most_tickets};
use crate::judge::findings::evidence::{Fault, StackProof, Uncaught};
use crate::judge::run::Outcome;

/// On an input this small, a bad index cannot come from an array that is too short.
const FEW_TICKETS: usize = 8;

/// What was seen follows the subject.
pub fn fault(fault: Fault, example: &Outcome) -> SeenAndAdvice {
    let n = most_tickets();
    match fault {
        Fault::BadIndex => {
            [say!("uses an index outside an array.", "ใช้ดัชนีเกินขอบอาร์เรย์"), check_the_index(example)]
        }
        Fault::EmptyContainer => [
            say!("takes an item from an empty container.", "หยิบข้อมูลจากคอนเทนเนอร์ที่ว่างอยู่"),
            say!("Check its size first.", "ให้ตรวจขนาดก่อนหยิบ"),
        ],
        Fault::Overflow => [
            say!("computes a number too large for its type.", "คำนวณได้ค่าที่ล้นชนิดข้อมูล"),
            say!("Find where the large value comes from.", "ให้หาว่าค่าที่มากนั้นมาจากไหน"),
        ],
        Fault::DivisionByZero => [
            say!("divides by zero.", "หารด้วยศูนย์"),
            say!(
                "Find where the divisor gets its value. No number in the input is 0.",
                "ให้หาว่าตัวหารได้ค่ามาจากไหน ข้อมูลนำเข้าไม่มีตัวเลขใดเป็น 0",
            ),
        ],
        Fault::FreedMemory => [
            say!("uses memory that has been freed.", "ใช้หน่วยความจำที่คืนไปแล้ว"),
            say!(
                "Check what the pointer or reference points to.",
                "ให้ตรวจว่าพอยน์เตอร์หรือรีเฟอเรนซ์ชี้ไปที่ใด",
            ),
        ],
        Fault::WideShift => [
            say!("shifts by more bits than its type has.", "เลื่อนบิตเกินขนาดของชนิดข้อมูล"),
            say!(
                "Do not use a bit for each ticket. No type has {n} bits.",
                "อย่าใช้หนึ่งบิตแทนใบสั่งอาหารหนึ่งใบ เพราะไม่มีชนิดข้อมูลใดมีถึง {n} บิต",
            ),
        ],
        Fault::Other => [
            say!("does something that the language forbids.", "ทำสิ่งที่ภาษาไม่อนุญาต"),
            say!("Check its indices and pointers.", "ให้ตรวจดัชนีและพอยน์เตอร์"),
        ],
    }
}

fn check_the_index(example: &Outcome) -> Text {
    let n = most_tickets();
    if example.tickets() <= FEW_TICKETS {
        say!(
            "Check the index at the first and last step of each loop, and the size that the array \
             has at that moment.",
            "ให้ตรวจค่าดัชนีในรอบแรกและรอบสุดท้ายของลูป และขนาดของอาร์เรย์ในขณะนั้น",
        )
    } else {
        say!(
            "Check the index and the array's size. \
             An input can have {MOST_BRANCHES} branches, {n} tickets in each, and K = {LARGE_K}.",
            "ให้ตรวจค่าดัชนีและขนาดของอาร์เรย์ ข้อมูลมีได้ถึง {MOST_BRANCHES} สาขา สาขาละ {n} ใบ และ K = {LARGE_K}",
        )
    }
}

/// How carte knows of the undefined behaviour.
pub fn proof(said: &str, is_also_where_it_passes: bool) -> Text {
    let shown = say!(
        "A build with run-time checks shows it (\"{said}\").",
        "พบเมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรัน (\"{said}\")",
    );
    let doubt = say!(
        "It also happens on an input that the program gets right, so it may not be the reason for \
         the wrong answer.",
        "และเกิดแม้กับข้อมูลที่ตอบถูก จึงอาจไม่ใช่สาเหตุที่ตอบผิด",
    );
    if is_also_where_it_passes { sentences([shown, doubt]) } else { shown }
}

pub fn error(error: Uncaught, subject: &Text, said: &str, example: &Outcome) -> SeenAndAdvice {
    let advice = match error {
        Uncaught::EndOfInput | Uncaught::UnexpectedLine => say!(
            "Check what it reads from each line. The first line has R and K. Each branch then has \
             one line with N, and one line with all N dishes.",
            "ให้ตรวจว่าอ่านอะไรจากแต่ละบรรทัด บรรทัดแรกมี R กับ K จากนั้นแต่ละสาขามีสองบรรทัด \
             คือบรรทัดของ N และบรรทัดของหมายเลขอาหารทั้ง N ตัว",
        ),
        Uncaught::BadIndex => check_the_index(example),
        Uncaught::NoValue => say!(
            "Find which value is None. A function gives None if it ends without a return.",
            "ให้หาว่าค่าใดเป็น None ฟังก์ชันที่จบโดยไม่มี return จะให้ค่า None",
        ),
        Uncaught::Other => say!(
            "Print the values that it uses there, and find the one that is not as expected.",
            "ลองพิมพ์ค่าที่ใช้ตรงนั้น แล้วหาค่าที่ผิดไปจากที่คิดไว้",
        ),
    };
    [stops(error, subject, said), advice]
}

pub fn error_after_the_answer(error: Uncaught, subject: &Text, said: &str) -> SeenAndAdvice {
    let stops = stops(error, subject, said);
    let seen = say!(
        "{stops} The right answer is printed before that, but a judge does not accept it.",
        "{stops} แม้จะพิมพ์คำตอบที่ถูกไปก่อนแล้ว ระบบตรวจก็ไม่รับ",
        stops,
    );
    let advice = say!(
        "Make the program end when it has printed the answer.",
        "ให้จบโปรแกรมทันทีที่พิมพ์คำตอบเสร็จ",
    );
    [seen, advice]
}

fn stops(error: Uncaught, subject: &Text, said: &str) -> Text {
    let how = if error == Uncaught::EndOfInput {
        say!("reads after the input has ended, and stops", "อ่านข้อมูลอีกทั้งที่ข้อมูลนำเข้าหมดแล้ว จึงหยุดทำงาน")
    } else {
        say!("stops", "หยุดทำงานเพราะเกิดข้อผิดพลาด")
    };
    about(subject, say!("{how} with an error (\"{said}\").", "{how} (\"{said}\")", how))
}

pub fn unstable() -> SeenAndAdvice {
    [
        say!(
            "The program is unstable: two runs on the same input end differently.",
            "โปรแกรมให้ผลต่างกันเมื่อรันข้อมูลชุดเดียวกันสองครั้ง",
        ),
        say!("Look for a value that does not come from the input.", "ให้หาค่าที่ไม่ได้มาจากข้อมูลนำเข้า"),
    ]
}

pub fn overflow(proof: StackProof) -> SeenAndAdvice {
    let proof = match proof {
        StackProof::System => say!("Windows reports", "Windows รายงาน"),
        StackProof::OwnMessage => say!("its error message says", "ข้อความผิดพลาดของโปรแกรมบอก"),
        StackProof::CheckedBuild => say!("a build with run-time checks shows", "การตรวจขณะรันพบ"),
        StackProof::LargerStack => {
            say!("a run that is given more stack shows", "การลองเพิ่มสแตกแสดง")
        }
    };
    [
        say!("The program runs out of stack, as {proof}.", "{proof}ว่าสแตกของโปรแกรมล้น", proof),
        say!("Find what fills the stack.", "ให้หาว่าอะไรทำให้สแตกเต็ม"),
    ]
}
