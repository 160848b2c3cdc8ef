//! A few words for each kind of error, for a heading or a table.

use super::computer;
use super::text::{Text, say};
use crate::judge::error::{JudgeError, ZipFault, is_disk_full};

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
