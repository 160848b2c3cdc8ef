//! A few words for each kind of finding or error, for a heading or a table.

use super::{Locale, warnings};
use crate::judge::error::{JudgeError, ZipFault, is_disk_full};
use crate::judge::findings::Evidence::{self, *};
use crate::judge::findings::evidence::{CapacityModel, MethodModel, Miscount};

pub fn finding_title(evidence: &Evidence, locale: Locale) -> String {
    match evidence {
        UsesFiles(_) => say!(locale, "Uses files", "อ่านหรือเขียนไฟล์"),
        PrintsEveryBranch => say!(locale, "Prints every branch", "พิมพ์คำตอบของทุกสาขา"),
        ExtraOutput => say!(locale, "Prints more than the answer", "พิมพ์อย่างอื่นปนมากับคำตอบ"),
        Decimal | OnStandardError => {
            say!(locale, "Prints the answer in the wrong way", "พิมพ์คำตอบผิดรูปแบบ")
        }
        PrintsNothing { .. } => say!(locale, "Prints nothing", "ไม่พิมพ์อะไรเลย"),
        MisreadsLayout(_) | MisreadsTen => say!(locale, "Misreads the input", "อ่านข้อมูลนำเข้าผิด"),
        Capacity { model: CapacityModel::Unlimited, .. } => say!(locale, "Ignores K", "ไม่ได้ใช้ค่า K"),
        Capacity { model: CapacityModel::OneMore, .. } => {
            say!(locale, "Allows K + 1 tickets", "ยอมให้ดึงได้ K + 1 ใบ")
        }
        Capacity { model: CapacityModel::OneLess, .. } => {
            say!(locale, "Allows only K - 1 tickets", "ยอมให้ดึงได้แค่ K - 1 ใบ")
        }
        Method { model: MethodModel::Constant, .. } => {
            say!(locale, "Always prints the same number", "พิมพ์ตัวเลขเดิมทุกครั้ง")
        }
        Method { model: MethodModel::MixesDishes, .. } => {
            say!(locale, "Treats all dishes as one", "มองอาหารทุกชนิดเป็นชนิดเดียวกัน")
        }
        Method { model: MethodModel::NeverJoins, .. } => {
            say!(locale, "Never joins tickets", "ไม่เคยดึงหลายใบพร้อมกัน")
        }
        ExitStatus { .. } => say!(locale, "Exit status is not 0", "รหัสจบการทำงานไม่ใช่ 0"),
        FailsWithBranches => {
            say!(locale, "Wrong only with several branches", "ผิดเฉพาะเมื่อมีหลายสาขา")
        }
        WrongBranch { .. } => say!(locale, "Misses the slowest branch", "ไม่ได้ตอบเวลาของสาขาที่ช้าที่สุด"),
        StaleState => say!(locale, "Keeps values from an earlier branch", "มีค่าค้างจากสาขาก่อนหน้า"),
        UndefinedBehaviour { .. } => say!(locale, "Undefined behaviour", "ทำสิ่งที่ภาษาไม่อนุญาต"),
        StackOverflow(_) => say!(locale, "Runs out of stack", "สแตกล้น"),
        UncaughtError { .. } => say!(locale, "Stops with an error", "หยุดทำงานเพราะเกิดข้อผิดพลาด"),
        Unstable(_) => say!(locale, "Unstable", "ผลไม่คงที่"),
        Warning { warning, .. } => warnings::title(*warning, locale),
        NeverEnds => say!(locale, "Does not end", "โปรแกรมไม่ยอมจบ"),
        ExponentialTime(_) => say!(locale, "Exponential time", "เวลาเพิ่มแบบทวีคูณ"),
        GrowsWithK(_) => say!(locale, "Time grows with K", "ยิ่ง K มากยิ่งช้า"),
        TooSlow(_) => say!(locale, "Too slow", "ช้าเกินไป"),
        TooMuchMemory { .. } => say!(locale, "Too much memory", "ใช้หน่วยความจำมากเกินไป"),
        WrongWithoutK { .. } => {
            say!(locale, "Wrong even with a large K", "ผิดแม้ K จะมากพอ")
        }
        MiscountsK(Miscount::SameForEveryK { .. }) => {
            say!(locale, "Answers do not change with K", "คำตอบไม่เปลี่ยนตามค่า K")
        }
        MiscountsK(_) => say!(locale, "Miscounts up to K", "นับจำนวนใบเทียบกับ K ผิด"),
        FailsFrom(_) | FailsWhenLarge => say!(locale, "Fails on larger inputs", "ผิดเมื่อข้อมูลใหญ่ขึ้น"),
        TooLow => say!(locale, "Answers too low", "คำตอบน้อยเกินไป"),
        TooHigh => say!(locale, "Answers too high", "คำตอบมากเกินไป"),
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
        JudgeError::NoMatch(_) => say!(locale, "No file matches", "ไม่มีไฟล์ที่ตรงกับชื่อนี้"),
        JudgeError::QuoteInName(_) => say!(locale, "No such folder", "ไม่พบโฟลเดอร์"),
        JudgeError::NotASource(..) => say!(locale, "Not a source file", "ไม่ใช่ไฟล์โค้ด"),
        JudgeError::Project(..) => {
            say!(locale, "A project file with no code", "เป็นไฟล์โปรเจกต์ที่ไม่มีโค้ด")
        }
        JudgeError::NoSource(..) => say!(locale, "No source file", "ไม่มีไฟล์โค้ด"),
        JudgeError::Zip(_, ZipFault::Broken(_)) => say!(locale, "Broken zip", "ไฟล์ zip เสียหาย"),
        JudgeError::Zip(_, ZipFault::Encrypted) => say!(locale, "Encrypted zip", "ไฟล์ zip มีรหัสผ่าน"),
        JudgeError::Zip(_, ZipFault::TooLarge { .. } | ZipFault::TooManyFiles { .. }) => {
            say!(locale, "Too large", "ใหญ่เกินไป")
        }
        JudgeError::Zip(_, ZipFault::Link | ZipFault::Outside) => {
            say!(locale, "Not extracted", "ไม่ได้แตกไฟล์")
        }
        JudgeError::Zip(_, ZipFault::OtherMethod | ZipFault::TooDeep { .. })
        | JudgeError::OtherArchive(_) => say!(locale, "Extract it first", "ต้องแตกไฟล์ก่อน"),
        JudgeError::NotReached(_) => say!(locale, "Not reached", "ยังไม่ได้ตรวจ"),
        JudgeError::CannotRun(..) => say!(locale, "Cannot be started", "เริ่มโปรแกรมไม่ได้"),
        JudgeError::TemporaryFolder(cause) if is_disk_full(cause) => {
            say!(locale, "The disk is full", "ดิสก์เต็ม")
        }
        JudgeError::TemporaryFolder(_) => {
            say!(locale, "No temporary folder", "ใช้โฟลเดอร์ชั่วคราวไม่ได้")
        }
        JudgeError::System(_) => say!(locale, "The judge cannot start", "เริ่มการตรวจไม่ได้"),
        JudgeError::Solver(_) => {
            say!(locale, "The input cannot be solved", "หาคำตอบของข้อมูลนำเข้าไม่ได้")
        }
    }
}

pub fn cut_short_title(locale: Locale) -> String {
    say!(locale, "No time left to find the cause", "หาสาเหตุไม่ทันเวลา")
}
