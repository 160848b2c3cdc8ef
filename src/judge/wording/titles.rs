//! A few words for each kind of finding or error, for a heading or a table.

use super::text::{Text, say};
use super::{computer, warnings};
use crate::judge::error::{JudgeError, ZipFault, is_disk_full};
use crate::judge::findings::Evidence::{self, *};
use crate::judge::findings::evidence::{CapacityModel::*, Difference, MethodModel::*, Miscount};

pub fn finding_title(evidence: &Evidence) -> Text {
    match evidence {
        UsesFiles(_) => say!("Uses files", "อ่านหรือเขียนไฟล์"),
        PrintsEveryBranch => say!("Prints every branch", "พิมพ์คำตอบของทุกสาขา"),
        ExtraOutput => say!("Prints more than the answer", "พิมพ์อย่างอื่นปนมากับคำตอบ"),
        Decimal | OnStandardError => {
            say!("Prints the answer in the wrong way", "พิมพ์คำตอบผิดรูปแบบ")
        }
        PrintsNothing { .. } => say!("Prints nothing", "ไม่พิมพ์อะไรเลย"),
        MisreadsLayout(_) | ReadsExtraNumber | MisreadsTen => {
            say!("Misreads the input", "อ่านข้อมูลนำเข้าผิด")
        }
        Capacity { model: Unlimited | UnlimitedFromTwo, .. } => say!("Ignores K", "ไม่ได้ใช้ค่า K"),
        Capacity { model: OneMore, .. } => {
            say!("Allows K + 1 tickets", "ยอมให้ดึงได้ K + 1 ใบ")
        }
        Capacity { model: OneLess, .. } => {
            say!("Allows only K - 1 tickets", "ยอมให้ดึงได้แค่ K - 1 ใบ")
        }
        Method { model: Constant, .. } => {
            say!("Always prints the same number", "พิมพ์ตัวเลขเดิมทุกครั้ง")
        }
        Method { model: ConstantText, .. } => {
            say!("Always prints the same text", "พิมพ์ข้อความเดิมทุกครั้ง")
        }
        Method { model: MixesDishes, .. } => {
            say!("Treats all dishes as one", "มองอาหารทุกชนิดเป็นชนิดเดียวกัน")
        }
        Method { model: NeverJoins, .. } => {
            say!("Never joins tickets", "ไม่เคยดึงหลายใบพร้อมกัน")
        }
        ExitStatus { .. } => say!("Exit status is not 0", "รหัสจบการทำงานไม่ใช่ 0"),
        FailsWithBranches => {
            say!("Wrong only with several branches", "ผิดเฉพาะเมื่อมีหลายสาขา")
        }
        WrongBranch { .. } => say!("Misses the slowest branch", "ไม่ได้ตอบเวลาของสาขาที่ช้าที่สุด"),
        StaleState => say!("Keeps values from an earlier branch", "มีค่าค้างจากสาขาก่อนหน้า"),
        UndefinedBehaviour { .. } => say!("Undefined behaviour", "ทำสิ่งที่ภาษาไม่อนุญาต"),
        StackOverflow(_) => say!("Runs out of stack", "สแตกล้น"),
        UncaughtError { .. } => say!("Stops with an error", "หยุดทำงานเพราะเกิดข้อผิดพลาด"),
        Unstable(_) => say!("Unstable", "ผลไม่คงที่"),
        Warning { warning, .. } => warnings::title(*warning),
        NeverEnds => say!("Does not end", "โปรแกรมไม่ยอมจบ"),
        ExponentialTime(_) => say!("Exponential time", "เวลาเพิ่มแบบทวีคูณ"),
        GrowsWithK(_) => say!("Time grows with K", "ยิ่ง K มากยิ่งช้า"),
        TooSlow(_) => say!("Too slow", "ช้าเกินไป"),
        TooMuchMemory { .. } => say!("Too much memory", "ใช้หน่วยความจำมากเกินไป"),
        WrongWithoutK { .. } => {
            say!("Wrong even with a large K", "ผิดแม้ K จะมากพอ")
        }
        MiscountsK(Miscount::SameForEveryK { .. }) => {
            say!("Answers do not change with K", "คำตอบไม่เปลี่ยนตามค่า K")
        }
        MiscountsK(_) => say!("Miscounts up to K", "นับจำนวนใบเทียบกับ K ผิด"),
        FailsFrom(_) | FailsWhenLarge => say!("Fails on larger inputs", "ผิดเมื่อข้อมูลใหญ่ขึ้น"),
        TooLow => say!("Answers too low", "คำตอบน้อยเกินไป"),
        TooHigh => say!("Answers too high", "คำตอบมากเกินไป"),
        OtherJudges(Difference::OldC(_)) => {
            say!("Newer compilers refuse it", "คอมไพเลอร์รุ่นใหม่ไม่รับโค้ดนี้")
        }
        OtherJudges(_) => say!("Would fail on a real judge", "จะไม่ผ่านบนระบบตรวจจริง"),
    }
}

pub fn error_title(error: &JudgeError) -> Text {
    match error {
        JudgeError::DoesNotCompile(error) if let Some(doubt) = error.doubt => {
            computer::doubt_title(doubt)
        }
        JudgeError::BrokenCompiler(_) | JudgeError::CompilerIsForC => {
            say!("The compiler does not work", "คอมไพเลอร์ใช้งานไม่ได้")
        }
        JudgeError::WorksOnlyUnconfined => {
            say!(
                "Even a right program fails when confined",
                "แม้แต่โปรแกรมที่ถูกต้องก็ทำงานไม่ได้เมื่อถูกจำกัดการเข้าถึง"
            )
        }
        JudgeError::UnconfinablePython => {
            say!("Python cannot be confined", "จำกัดการเข้าถึงของ Python ไม่ได้")
        }
        JudgeError::InheritedLimit(_) => {
            say!("A limit on carte may be the cause", "สาเหตุอาจเป็นขีดจำกัดที่ตั้งไว้กับ carte")
        }
        JudgeError::LowMemory(_) | JudgeError::KilledForMemory => {
            say!("The computer has too little memory", "เครื่องมีหน่วยความจำไม่พอ")
        }
        JudgeError::DoesNotCompile(_)
        | JudgeError::NeedsOtherFile(..)
        | JudgeError::CompilerOverLimit(_) => {
            say!("Does not compile", "คอมไพล์ไม่ผ่าน")
        }
        JudgeError::NoCompiler(_) => say!("No compiler was found", "ไม่พบคอมไพเลอร์"),
        JudgeError::UnreadableSource(..) => say!("Cannot be read", "อ่านไฟล์ไม่ได้"),
        JudgeError::NoMatch(_) => say!("No file matches", "ไม่มีไฟล์ที่ตรงกับชื่อนี้"),
        JudgeError::QuoteInName(_) => say!("No such folder", "ไม่พบโฟลเดอร์"),
        JudgeError::Link(_) => say!("Only a link", "เป็นเพียงลิงก์"),
        JudgeError::NotASource(..) => say!("Not a source file", "ไม่ใช่ไฟล์โค้ด"),
        JudgeError::Project(..) => {
            say!("A project file with no code", "เป็นไฟล์โปรเจกต์ที่ไม่มีโค้ด")
        }
        JudgeError::NoSource(..) => say!("No source file", "ไม่มีไฟล์โค้ด"),
        JudgeError::NoWork => say!("No work was found", "ไม่พบงานที่ส่ง"),
        JudgeError::Zip(_, ZipFault::Broken(_)) => say!("Broken zip", "ไฟล์ zip เสียหาย"),
        JudgeError::Zip(_, ZipFault::Encrypted) => say!("Encrypted zip", "ไฟล์ zip มีรหัสผ่าน"),
        JudgeError::Zip(_, ZipFault::TooLarge { .. } | ZipFault::TooManyFiles { .. })
        | JudgeError::SourceTooLarge(_) => say!("Too large", "ใหญ่เกินไป"),
        JudgeError::Zip(_, ZipFault::OtherMethod | ZipFault::TooDeep { .. })
        | JudgeError::OtherArchive(_)
        | JudgeError::InsideZip(..) => say!("Extract it first", "ต้องแตกไฟล์ก่อน"),
        JudgeError::Zip(..) | JudgeError::HeaderInZip(..) => say!("Not extracted", "ไม่ได้แตกไฟล์"),
        JudgeError::NotReached(_) => say!("Not reached", "ยังไม่ได้ตรวจ"),
        JudgeError::CannotRun(..) => say!("Cannot be started", "เริ่มโปรแกรมไม่ได้"),
        JudgeError::TemporaryFolder(cause) if is_disk_full(cause) => {
            say!("The disk is full", "ดิสก์เต็ม")
        }
        JudgeError::TemporaryFolder(_) => {
            say!("No temporary folder", "ใช้โฟลเดอร์ชั่วคราวไม่ได้")
        }
        JudgeError::System(_) => say!("The judge cannot start", "เริ่มการตรวจไม่ได้"),
        JudgeError::Solver(_) => {
            say!("The input cannot be solved", "หาคำตอบของข้อมูลนำเข้าไม่ได้")
        }
    }
}

pub fn cut_short_title() -> Text {
    say!("No time left to find the cause", "หาสาเหตุไม่ทันเวลา")
}
