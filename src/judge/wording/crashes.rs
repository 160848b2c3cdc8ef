//! The findings about crashes and undefined behaviour.
//!
//! `subject` is "Line 7", or "The program".

use super::phrases::{SeenAndAdvice, Words};
use super::text::{Text, say, sentences};
use crate::contest::{LARGE_K, MOST_BRANCHES, most_tickets};
use crate::judge::findings::evidence::{Fault, StackProof, Uncaught};
use crate::judge::run::Outcome;

/// On an input this small, a bad index cannot come from an array that is too short.
const FEW_TICKETS: usize = 8;

pub fn undefined_behaviour(
    fault: Fault,
    subject: &Text,
    said: &str,
    is_also_where_it_passes: bool,
    example: &Outcome,
) -> Words {
    let [seen, advice] = mistake(fault, subject, example);
    Words {
        title: say!("Undefined behaviour", "ทำสิ่งที่ภาษาไม่อนุญาต"),
        seen: sentences([seen, proof(said, is_also_where_it_passes)]),
        advice,
    }
}

fn mistake(fault: Fault, subject: &Text, example: &Outcome) -> SeenAndAdvice {
    let n = most_tickets();
    match fault {
        Fault::BadIndex => [
            say!(
                "{subject} uses an index outside an array.",
                "{subject}ใช้ดัชนีเกินขอบอาร์เรย์",
                subject,
            ),
            check_the_index(example),
        ],
        Fault::EmptyContainer => [
            say!(
                "{subject} takes an item from an empty container.",
                "{subject}หยิบข้อมูลจากคอนเทนเนอร์ที่ว่างอยู่",
                subject,
            ),
            say!("Check its size first.", "ให้ตรวจขนาดก่อนหยิบ"),
        ],
        Fault::Overflow => [
            say!(
                "{subject} computes a number too large for its type.",
                "{subject}คำนวณได้ค่าที่ล้นชนิดข้อมูล",
                subject,
            ),
            say!("Find where the large value comes from.", "ให้หาว่าค่าที่มากนั้นมาจากไหน"),
        ],
        Fault::DivisionByZero => [
            say!("{subject} divides by zero.", "{subject}หารด้วยศูนย์", subject),
            say!(
                "Find where the divisor gets its value. No number in the input is 0.",
                "ให้หาว่าตัวหารได้ค่ามาจากไหน ข้อมูลนำเข้าไม่มีตัวเลขใดเป็น 0",
            ),
        ],
        Fault::FreedMemory => [
            say!(
                "{subject} uses memory that has been freed.",
                "{subject}ใช้หน่วยความจำที่คืนไปแล้ว",
                subject,
            ),
            say!(
                "Check what the pointer or reference points to.",
                "ให้ตรวจว่าพอยน์เตอร์หรือรีเฟอเรนซ์ชี้ไปที่ใด",
            ),
        ],
        Fault::WideShift => [
            say!(
                "{subject} shifts by more bits than its type has.",
                "{subject}เลื่อนบิตเกินขนาดของชนิดข้อมูล",
                subject,
            ),
            say!(
                "Find where the size of the shift comes from. \
                 N can be {n}, and no integer type has so many bits.",
                "ให้หาว่าจำนวนบิตที่เลื่อนมาจากไหน N มากได้ถึง {n} และไม่มีจำนวนเต็มชนิดใดมีบิตมากขนาดนั้น",
            ),
        ],
        Fault::Other => [
            say!(
                "{subject} does something that the language forbids.",
                "{subject}ทำสิ่งที่ภาษาไม่อนุญาต",
                subject,
            ),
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
fn proof(said: &str, is_also_where_it_passes: bool) -> Text {
    let shown = say!(
        "A build with run-time checks shows it (\"{said}\").",
        "พบเมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรัน (\"{said}\")",
    );
    let doubt = say!(
        "It also happens on an input that the program gets right, so it may not be the reason for \
         the wrong answer.",
        "ปัญหานี้เกิดแม้กับข้อมูลที่ตอบถูก จึงอาจไม่ใช่สาเหตุที่ตอบผิด",
    );
    if is_also_where_it_passes { sentences([shown, doubt]) } else { shown }
}

fn error_title() -> Text {
    say!("Stops with an error", "หยุดทำงานเพราะเกิดข้อผิดพลาด")
}

pub fn error(error: Uncaught, subject: &Text, said: &str, example: &Outcome) -> Words {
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
        Uncaught::MissingModule => say!(
            "Check the module's spelling. If it is not a standard module, copy its code into the source, \
             because the contest takes one file.",
            "ให้ตรวจตัวสะกดของชื่อโมดูล ถ้าไม่ใช่โมดูลมาตรฐาน ให้คัดลอกโค้ดมารวมไว้ในไฟล์นี้ \
             เพราะการแข่งขันรับโค้ดเพียงไฟล์เดียว",
        ),
        Uncaught::Other => say!(
            "Print the values that it uses there, and find the one that is not as expected.",
            "ลองพิมพ์ค่าที่ใช้ตรงนั้น แล้วหาค่าที่ผิดไปจากที่คิดไว้",
        ),
    };
    Words { title: error_title(), seen: stops(error, subject, said), advice }
}

pub fn error_after_the_answer(error: Uncaught, subject: &Text, said: &str) -> Words {
    let too_late = say!(
        "The right answer is printed before that, but a judge does not accept it.",
        "แม้จะพิมพ์คำตอบที่ถูกไปก่อนแล้ว ระบบตรวจก็ไม่รับ",
    );
    let seen = sentences([stops(error, subject, said), too_late]);
    let advice = say!(
        "Make the program end when it has printed the answer.",
        "ให้จบโปรแกรมทันทีที่พิมพ์คำตอบเสร็จ",
    );
    Words { title: error_title(), seen, advice }
}

fn stops(error: Uncaught, subject: &Text, said: &str) -> Text {
    if error == Uncaught::EndOfInput {
        say!(
            "{subject} reads after the input has ended, and stops with an error (\"{said}\").",
            "{subject}อ่านข้อมูลอีกทั้งที่ข้อมูลนำเข้าหมดแล้ว จึงหยุดทำงาน (\"{said}\")",
            subject,
        )
    } else {
        say!(
            "{subject} stops with an error (\"{said}\").",
            "{subject}หยุดทำงานเพราะเกิดข้อผิดพลาด (\"{said}\")",
            subject,
        )
    }
}

pub fn unstable() -> Words {
    Words {
        title: say!("Unstable", "ผลไม่คงที่"),
        seen: say!(
            "The program is unstable: two runs on the same input end differently.",
            "โปรแกรมให้ผลต่างกันเมื่อรันข้อมูลชุดเดียวกันสองครั้ง",
        ),
        advice: say!(
            "Look for a value that does not come from the input.",
            "ให้หาค่าที่ไม่ได้มาจากข้อมูลนำเข้า"
        ),
    }
}

pub fn overflow(proof: StackProof) -> Words {
    let seen = match proof {
        StackProof::System => say!(
            "The program runs out of stack, as Windows reports.",
            "Windows รายงานว่าสแตกของโปรแกรมล้น",
        ),
        StackProof::OwnMessage => say!(
            "The program runs out of stack, as its error message says.",
            "ข้อความแจ้งข้อผิดพลาดของโปรแกรมบอกว่าสแตกล้น",
        ),
        StackProof::CheckedBuild => say!(
            "The program runs out of stack, as a build with run-time checks shows.",
            "การตรวจขณะรันพบว่าสแตกของโปรแกรมล้น",
        ),
        StackProof::LargerStack => say!(
            "The program runs out of stack, as a run that is given more stack shows.",
            "การลองรันโดยเพิ่มขนาดสแตกแสดงว่าสแตกของโปรแกรมล้น",
        ),
    };
    Words {
        title: say!("Runs out of stack", "สแตกล้น"),
        seen,
        advice: say!("Find what fills the stack.", "ให้หาว่าอะไรทำให้สแตกเต็ม"),
    }
}
