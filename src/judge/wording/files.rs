//! What a file is, and why it was not judged.

use super::notes;
use super::text::{Text, say};
use crate::judge::error::ZipFault;
use crate::judge::source::FileKind;
use crate::render::quote;
use std::path::PathBuf;

pub fn file_kind(kind: FileKind) -> Text {
    match kind {
        FileKind::Document => say!("a document", "ไฟล์เอกสาร"),
        FileKind::Pdf => say!("a PDF document", "เอกสาร PDF"),
        FileKind::Spreadsheet => say!("a spreadsheet", "ไฟล์ตาราง"),
        FileKind::Slides => say!("a presentation", "ไฟล์สไลด์"),
        FileKind::WebPage => say!("a web page", "หน้าเว็บ"),
        FileKind::Notebook => {
            say!("a Jupyter or Colab notebook", "โน้ตบุ๊กของ Jupyter หรือ Colab")
        }
        FileKind::Picture => say!("a picture", "รูปภาพ"),
        FileKind::Shortcut => say!("a shortcut", "ทางลัด (shortcut)"),
        FileKind::Built => say!("a compiled program", "โปรแกรมที่คอมไพล์แล้ว"),
        FileKind::Zip => {
            say!("a zip or a document under another name", "ไฟล์ zip หรือเอกสารที่ถูกเปลี่ยนชื่อ")
        }
        FileKind::Header => say!("a header", "ไฟล์ header"),
        FileKind::Project => say!("an editor's project file", "ไฟล์โปรเจกต์"),
        FileKind::OtherLanguage => {
            say!("code in a language that carte cannot build", "โค้ดภาษาที่ carte คอมไพล์ไม่ได้")
        }
        FileKind::Text => say!("a text file", "ไฟล์ข้อความ"),
        FileKind::Empty => say!("an empty file", "ไฟล์ว่าง"),
        FileKind::Unknown => say!("a file of an unknown kind", "ไฟล์ที่ไม่ทราบชนิด"),
    }
}

/// What a folder with no source holds.
pub fn holds(files: &[PathBuf]) -> Text {
    const MOST_NAMES: usize = 12;
    let names = notes::names(&files[..files.len().min(MOST_NAMES)]);
    match files.len().saturating_sub(MOST_NAMES) {
        _ if files.is_empty() => say!("it is empty", "ไม่มีไฟล์อยู่เลย"),
        0 => say!("it holds {names}", "มีเพียง {names}"),
        more => say!("it holds {names} and {more} more", "มีเพียง {names} และอีก {more} ไฟล์"),
    }
}

/// What happened to a zip, or to a file in a zip.
pub fn zip_fault(fault: &ZipFault) -> Text {
    let detail = zip_detail(fault);
    match fault {
        ZipFault::Broken(_) => {
            say!("the zip is broken ({detail})", "ไฟล์ zip เสียหาย ({detail})", detail)
        }
        ZipFault::Encrypted => {
            say!("the zip is encrypted; {detail}", "ไฟล์ zip มีรหัสผ่าน {detail}", detail)
        }
        ZipFault::TooLarge { .. } | ZipFault::TooManyFiles { .. } => {
            say!("it is too large: {detail}", "ใหญ่เกินไป {detail}", detail)
        }
        ZipFault::OtherMethod | ZipFault::TooDeep { .. } => {
            say!("{detail}; extract it first", "{detail} ให้แตกไฟล์ก่อน", detail)
        }
        ZipFault::Link
        | ZipFault::Outside
        | ZipFault::TooManyFolders { .. }
        | ZipFault::LongPath => {
            say!("it was not extracted: {detail}", "ไม่ได้แตกไฟล์ เพราะ{detail}", detail)
        }
    }
}

/// The part of [`zip_fault`] that the error's title does not say.
pub fn zip_detail(fault: &ZipFault) -> Text {
    match fault {
        ZipFault::Broken(cause) => quote::line(cause).into(),
        ZipFault::Encrypted => {
            say!("extract it with its password first", "ให้แตกไฟล์ก่อน")
        }
        ZipFault::OtherMethod => say!(
            "the zip is compressed or split in a way that carte cannot read",
            "ไฟล์ zip บีบอัดหรือแบ่งส่วนด้วยวิธีที่ carte อ่านไม่ได้",
        ),
        ZipFault::TooLarge { most_mib } => say!(
            "extracting it would exceed the limit of {most_mib} MiB",
            "เมื่อแตกไฟล์แล้วจะเกินขีดจำกัด {most_mib} MiB",
        ),
        ZipFault::TooManyFiles { most } => say!(
            "extracting it would exceed the limit of {most} files",
            "เมื่อแตกไฟล์แล้วจะเกินขีดจำกัด {most} ไฟล์",
        ),
        ZipFault::TooDeep { most } => say!(
            "the zips are nested too deeply: the limit is {most} levels",
            "มี zip ซ้อนกันเกิน {most} ชั้น",
        ),
        ZipFault::TooManyFolders { most } => say!(
            "its path exceeds the limit of {most} folders",
            "ไฟล์อยู่ในโฟลเดอร์ที่ซ้อนกันเกิน {most} ชั้น",
        ),
        ZipFault::LongPath => say!("its path is too long", "ชื่อโฟลเดอร์รวมกันยาวเกินไป"),
        ZipFault::Link => say!(
            "it is a link, and a link in a zip is never followed",
            "เป็นลิงก์ ซึ่ง carte ไม่ตามลิงก์ที่อยู่ใน zip",
        ),
        ZipFault::Outside => {
            say!("its name points outside the zip", "ชื่อไฟล์ชี้ออกไปนอก zip")
        }
    }
}
