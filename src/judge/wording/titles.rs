//! A few words for each kind of finding or error, for a heading or a table.

use super::Locale;
use crate::judge::error::JudgeError;
use crate::judge::findings::Evidence::{self, *};
use crate::judge::findings::evidence::CapacityModel;

pub fn finding_title(evidence: &Evidence, locale: Locale) -> String {
    match evidence {
        UsesFiles(_) => say!(locale, "Uses files", "อ่านหรือเขียนไฟล์"),
        PrintsEveryBranch(_) => say!(locale, "Prints every branch", "พิมพ์คำตอบของทุกสาขา"),
        ExtraOutput { .. } => say!(locale, "Prints more than the answer", "พิมพ์อย่างอื่นปนมากับคำตอบ"),
        Decimal { .. } | OnStandardError(_) => {
            say!(locale, "Prints the answer in the wrong way", "พิมพ์คำตอบผิดรูปแบบ")
        }
        MisreadsLayout(..) | MisreadsTen(_) => say!(locale, "Misreads the input", "อ่านข้อมูลนำเข้าผิด"),
        Capacity { model: CapacityModel::Unlimited, .. } => say!(locale, "Ignores K", "ไม่ได้ใช้ค่า K"),
        Capacity { model: CapacityModel::OneMore, .. } => {
            say!(locale, "Allows K + 1 tickets", "ยอมให้ดึงได้ K + 1 ใบ")
        }
        Capacity { model: CapacityModel::OneLess, .. } => {
            say!(locale, "Allows only K - 1 tickets", "ยอมให้ดึงได้แค่ K - 1 ใบ")
        }
        WrongBranch { .. } => say!(locale, "Misses the slowest branch", "ไม่ได้ตอบเวลาของสาขาที่ช้าที่สุด"),
        StaleState(_) => say!(locale, "Keeps values from the last branch", "มีค่าค้างจากสาขาก่อนหน้า"),
        UndefinedBehaviour { .. } => say!(locale, "Undefined behaviour", "ทำสิ่งที่ภาษาไม่อนุญาต"),
        StackOverflow(_) => say!(locale, "Runs out of stack", "สแตกล้น"),
        UncaughtError { .. } => say!(locale, "Stops with an error", "หยุดทำงานเพราะเกิดข้อผิดพลาด"),
        Unstable(_) => say!(locale, "Unstable", "ผลไม่คงที่"),
        Warning { .. } => say!(locale, "The compiler warns", "คำเตือนจากคอมไพเลอร์"),
        NeverEnds(_) => say!(locale, "Does not end", "โปรแกรมไม่ยอมจบ"),
        ExponentialTime(_) => say!(locale, "Exponential time", "เวลาเพิ่มแบบทวีคูณ"),
        GrowsWithK { .. } => say!(locale, "Time grows with K", "ยิ่ง K มากยิ่งช้า"),
        TooSlow(_) => say!(locale, "Too slow", "ช้าเกินไป"),
        TooMuchMemory { .. } => say!(locale, "Too much memory", "ใช้หน่วยความจำมากเกินไป"),
        WrongWithoutK { .. } => {
            say!(locale, "Wrong even where K cannot matter", "ผิดแม้ในกรณีที่ K ไม่มีผล")
        }
        MiscountsK { .. } => say!(locale, "Miscounts up to K", "นับจำนวนใบเทียบกับ K ผิด"),
        FailsWhenLarge { .. } => say!(locale, "Fails on larger inputs", "ผิดเมื่อข้อมูลใหญ่ขึ้น"),
        TooLow(_) => say!(locale, "Answers too low", "คำตอบน้อยเกินไป"),
        TooHigh(_) => say!(locale, "Answers too high", "คำตอบมากเกินไป"),
        OtherJudges(_) => say!(locale, "Would fail on a real judge", "จะไม่ผ่านบนระบบตรวจจริง"),
    }
}

pub fn error_title(error: &JudgeError, locale: Locale) -> String {
    match error {
        JudgeError::DoesNotCompile(_) | JudgeError::CompilerOverLimit(_) => {
            say!(locale, "Does not compile", "คอมไพล์ไม่ผ่าน")
        }
        JudgeError::NoCompiler(_) => say!(locale, "No compiler was found", "ไม่พบคอมไพเลอร์"),
        JudgeError::UnreadableSource(..) => say!(locale, "Cannot be read", "อ่านไฟล์ไม่ได้"),
        _ => say!(locale, "Cannot be judged", "ตรวจไม่ได้"),
    }
}

pub fn cut_short_title(locale: Locale) -> String {
    say!(locale, "Search for the cause cut short", "หาสาเหตุไม่ทันเวลา")
}
