//! The findings in which the program's answers match a simple wrong way to solve the task.

use super::phrases::{Words, follow_it};
use super::text::say;
use crate::judge::findings::evidence::{BranchModel, CapacityModel, MethodModel};
use crate::judge::run::Outcome;

pub fn capacity(model: CapacityModel, matched: usize, probes: usize) -> Words {
    let title = match model {
        CapacityModel::Unlimited | CapacityModel::UnlimitedFromTwo => {
            say!("Ignores K", "ไม่ได้ใช้ค่า K")
        }
        CapacityModel::OneMore => say!("Allows K + 1 tickets", "ยอมให้ดึงได้ K + 1 ใบ"),
        CapacityModel::OneLess => say!("Allows only K - 1 tickets", "ยอมให้ดึงได้แค่ K - 1 ใบ"),
    };
    let count_the_tickets = say!(
        "Count the tickets in each pull, and stop at K.",
        "ให้นับจำนวนใบในการดึงแต่ละครั้งและหยุดที่ K"
    );
    let [seen, advice] = match model {
        CapacityModel::Unlimited => [
            say!(
                "The program ignores K. On {matched} of {probes} test inputs, it answers as if a \
                 pull could take any number of tickets.",
                "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด \
                 โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารครั้งละกี่ใบก็ได้ \
                 แต่กระทะทำได้ครั้งละไม่เกิน K ใบ",
            ),
            count_the_tickets,
        ],
        CapacityModel::UnlimitedFromTwo => [
            say!(
                "The program ignores every K from 2. On {matched} of {probes} test inputs, it answers as \
                 if a pull could take any number of tickets, except when K = 1.",
                "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด \
                 โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารครั้งละกี่ใบก็ได้ ยกเว้นเมื่อ K = 1 \
                 แต่กระทะทำได้ครั้งละไม่เกิน K ใบ",
            ),
            count_the_tickets,
        ],
        CapacityModel::OneMore => [
            say!(
                "On {matched} of {probes} test inputs, the program answers as if a pull could take \
                 K + 1 tickets.",
                "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด \
                 โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารได้ครั้งละ K + 1 ใบ",
            ),
            say!(
                "Follow the count of tickets in a pull. A comparison with K may have <= in place \
                 of <, or the first ticket of a pull may not be counted.",
                "ลองไล่ดูจำนวนใบที่นับไว้ในการดึงแต่ละครั้ง \
                 อาจใช้ <= แทน < ตอนเทียบกับ K หรืออาจไม่ได้นับใบแรกของการดึง",
            ),
        ],
        CapacityModel::OneLess => [
            say!(
                "On {matched} of {probes} test inputs, the program answers as if a pull could take \
                 only K - 1 tickets.",
                "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด \
                 โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารได้ครั้งละแค่ K - 1 ใบ",
            ),
            say!(
                "Follow the count of tickets in a pull. A comparison with K may have < in place \
                 of <=, or a ticket may be counted twice.",
                "ลองไล่ดูจำนวนใบที่นับไว้ในการดึงแต่ละครั้ง \
                 อาจใช้ < แทน <= ตอนเทียบกับ K หรืออาจนับบางใบซ้ำ",
            ),
        ],
    };
    Words { title, seen, advice }
}

pub fn method(model: MethodModel, probes: usize, example: &Outcome) -> Words {
    let title = match model {
        MethodModel::Constant => say!("Always prints the same number", "พิมพ์ตัวเลขเดิมทุกครั้ง"),
        MethodModel::ConstantText => say!("Always prints the same text", "พิมพ์ข้อความเดิมทุกครั้ง"),
        MethodModel::MixesDishes => say!("Treats all dishes as one", "มองอาหารทุกชนิดเป็นชนิดเดียวกัน"),
        MethodModel::NeverJoins => say!("Never joins tickets", "ไม่เคยดึงหลายใบพร้อมกัน"),
    };
    let number = example.answer.unwrap_or(0);
    let seen = match model {
        MethodModel::Constant => say!(
            "The program prints the same number, {number}, for all {probes} different inputs that \
             were tried.",
            "โปรแกรมพิมพ์ตัวเลขเดิมคือ {number} กับข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
        MethodModel::ConstantText => say!(
            "The program prints the same text for every input that was tried.",
            "โปรแกรมพิมพ์ข้อความเดิมกับข้อมูลทุกชุดที่ทดลอง",
        ),
        MethodModel::MixesDishes => say!(
            "On all {probes} test inputs, the program answers as if all tickets had the same dish.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด \
             โปรแกรมตอบเหมือนกับว่าใบสั่งอาหารทุกใบเป็นอาหารชนิดเดียวกัน",
        ),
        MethodModel::NeverJoins => say!(
            "On all {probes} test inputs, the program prints N, as if each pull could take only \
             one ticket.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบ N เหมือนกับว่าดึงใบสั่งอาหารได้ครั้งละใบเดียว",
        ),
    };
    let advice = match model {
        MethodModel::ConstantText => say!(
            "It must read the input, and print one whole number.",
            "โปรแกรมต้องอ่านข้อมูลนำเข้า แล้วพิมพ์จำนวนเต็มหนึ่งตัว",
        ),
        MethodModel::Constant | MethodModel::MixesDishes | MethodModel::NeverJoins => follow_it(),
    };
    Words { title, seen, advice }
}

pub fn branch(model: BranchModel, probes: usize) -> Words {
    let seen = match model {
        BranchModel::First => say!(
            "On all {probes} test inputs, the program prints the first branch's minutes.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบเวลาของสาขาแรก",
        ),
        BranchModel::Last => say!(
            "On all {probes} test inputs, the program prints the last branch's minutes.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบเวลาของสาขาสุดท้าย",
        ),
        BranchModel::Least => say!(
            "On all {probes} test inputs, the program prints the smallest of the branches' minutes.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบเวลาของสาขาที่เร็วที่สุด",
        ),
        BranchModel::Sum => say!(
            "On all {probes} test inputs, the program prints the sum of the branches' minutes.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบผลรวมของเวลาทุกสาขา",
        ),
        BranchModel::SkipsFirst => say!(
            "On all {probes} test inputs, the program answers as if it skips the first branch.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบเหมือนข้ามสาขาแรกไป",
        ),
        BranchModel::SkipsLast => say!(
            "On all {probes} test inputs, the program answers as if it skips the last branch.",
            "ในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด โปรแกรมตอบเหมือนข้ามสาขาสุดท้ายไป",
        ),
    };
    let advice = say!(
        "The branches cook at the same time. Solve all R of them, and print the largest of their minutes.",
        "ทุกสาขาเริ่มทำอาหารพร้อมกัน จึงต้องคิดให้ครบทั้ง R สาขาแล้วพิมพ์เวลาที่มากที่สุด",
    );
    Words {
        title: say!("Misses the slowest branch", "ไม่ได้ตอบเวลาของสาขาที่ช้าที่สุด"), seen, advice
    }
}
