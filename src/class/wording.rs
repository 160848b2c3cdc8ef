//! What a coach is told about a class, in English and in Thai.
//! The words about one program are in `judge::wording`.

use super::list::{Fault, LARGEST_MIB, List, MOST_COLUMNS, MOST_ROWS};
use super::matching::{FirstRows, Reason};
use crate::error::counted;
use crate::judge::error::{JudgeError, Unconfinable};
use crate::judge::wording::{self, Text, list, names, say};
use crate::render::quote;
use std::path::{Path, PathBuf};

/// A doubt is at the top of the page, so it must stay short. Each of its lines has a note too.
const MOST_NAMES_IN_A_DOUBT: usize = 20;

pub fn confined() -> Text {
    if cfg!(windows) {
        return say!(
            "each program is confined, so it cannot open your files or use the network",
            "แต่ละโปรแกรมถูกจำกัดการเข้าถึง จึงเปิดไฟล์ของคุณหรือใช้เครือข่ายไม่ได้",
        );
    }
    say!(
        "each program and its compiler are confined, so they cannot open your files or use the network",
        "แต่ละโปรแกรมและคอมไพเลอร์ถูกจำกัดการเข้าถึง จึงเปิดไฟล์ของคุณหรือใช้เครือข่ายไม่ได้",
    )
}

pub fn not_confined() -> Text {
    say!(
        "the programs are not confined, so each can read, change and send any of your files",
        "โปรแกรมไม่ถูกจำกัดการเข้าถึง แต่ละโปรแกรมจึงอ่าน แก้ไข และส่งไฟล์ใดก็ได้ของคุณ",
    )
}

pub fn why_unconfinable(why: &Unconfinable) -> Text {
    let is_not_refused = |could: Text| {
        if cfg!(windows) {
            return say!(
                "A test program in an AppContainer could {could}.",
                "โปรแกรมทดสอบใน AppContainer ยัง{could}ได้",
                could,
            );
        }
        say!(
            "carte needs Linux with Landlock and seccomp turned on, but here a test program could {could}.",
            "carte ต้องใช้ Linux ที่เปิด Landlock และ seccomp ไว้ แต่ในเครื่องนี้โปรแกรมทดสอบยัง{could}ได้",
            could,
        )
    };
    match why {
        Unconfinable::OtherSystem => {
            say!(
                "carte can do that only on Linux and Windows.",
                "carte จำกัดการเข้าถึงได้เฉพาะบน Linux และ Windows"
            )
        }
        Unconfinable::CannotStart(cause) => say!(
            "A confined test program could not be started: {cause}.",
            "เริ่มโปรแกรมทดสอบแบบจำกัดการเข้าถึงไม่ได้: {cause}",
        ),
        Unconfinable::DoesNotFinish => say!(
            "A confined test program could not do its own work.",
            "โปรแกรมทดสอบที่ถูกจำกัดการเข้าถึงทำงานของตัวเองไม่สำเร็จ",
        ),
        Unconfinable::Reads => {
            is_not_refused(say!("read a file outside its folder", "อ่านไฟล์นอกโฟลเดอร์ของตัวเอง"))
        }
        Unconfinable::Writes => {
            is_not_refused(say!("change a file outside its folder", "แก้ไขไฟล์นอกโฟลเดอร์ของตัวเอง"))
        }
        Unconfinable::Connects => is_not_refused(say!("use the network", "ใช้เครือข่าย")),
        Unconfinable::ReadsTheClass => say!(
            "A confined test program could open the class's files. They may be on a disk that cannot keep \
             a program out, such as a USB stick. If so, copy them to this computer, and remove the stick.",
            "โปรแกรมทดสอบที่ถูกจำกัดการเข้าถึงยังเปิดไฟล์งานของห้องได้ ไฟล์อาจอยู่ในดิสก์ที่กันโปรแกรมไม่ได้ \
             เช่น แฟลชไดรฟ์ ถ้าใช่ ให้คัดลอกงานมาไว้ในเครื่อง แล้วถอดแฟลชไดรฟ์ออก",
        ),
    }
}

pub fn cannot_confine(why: &Unconfinable) -> Text {
    let why = why_unconfinable(why);
    say!(
        "the class was not judged, because this computer cannot confine a program. {why} \
         So a student's program could read, change and send any of your files. \
         If you trust every source, add --unconfined to judge them anyway",
        "ยังไม่ได้ตรวจงาน เพราะเครื่องนี้จำกัดการเข้าถึงของโปรแกรมนักเรียนไม่ได้ {why} \
         โปรแกรมจึงอาจอ่าน แก้ไข และส่งไฟล์ใดก็ได้ของคุณ ถ้าไว้ใจโค้ดทุกไฟล์ ให้เพิ่ม --unconfined เพื่อตรวจต่อ",
        why,
    )
}

pub fn list_fault(path: &Path, fault: &Fault) -> Text {
    let path = quote::path(path);
    match fault {
        Fault::Unreadable(cause) => {
            say!("{path}: cannot read the class list: {cause}", "อ่านไฟล์รายชื่อ {path} ไม่ได้: {cause}",)
        }
        Fault::TooLarge => say!(
            "{path}: the class list is too large. The limits are {LARGEST_MIB} MiB, {MOST_ROWS} rows \
             and {MOST_COLUMNS} columns. Copy only this class's names to a new file",
            "ไฟล์รายชื่อ {path} ใหญ่เกินไป ขีดจำกัดคือ {LARGEST_MIB} MiB, {MOST_ROWS} แถว และ \
             {MOST_COLUMNS} คอลัมน์ ให้คัดลอกเฉพาะรายชื่อของห้องนี้ไปไว้ในไฟล์ใหม่",
        ),
        Fault::OtherFormat => say!(
            "{path}: the class list is not an .xlsx or a CSV file, or it has a password. \
             Save it as .xlsx, or as CSV in UTF-8, with no password",
            "ไฟล์รายชื่อ {path} ไม่ใช่ไฟล์ .xlsx หรือ CSV หรือมีรหัสผ่าน \
             ให้บันทึกเป็น .xlsx หรือ CSV แบบ UTF-8 โดยไม่ใส่รหัสผ่าน",
        ),
        Fault::Broken(cause) => say!(
            "{path}: the class list is broken, or is not an .xlsx file ({cause}). \
             Open it, and save it again as .xlsx or CSV",
            "ไฟล์รายชื่อ {path} เสียหาย หรือไม่ใช่ไฟล์ .xlsx ({cause}) \
             ให้เปิดแล้วบันทึกใหม่เป็น .xlsx หรือ CSV",
            cause = quote::line(cause),
        ),
        Fault::OpenQuote { line } => say!(
            "{path}: line {line} of the class list has a \" that is never closed. Remove it",
            "บรรทัด {line} ของไฟล์รายชื่อ {path} มีเครื่องหมาย \" ที่ไม่ได้ปิด ให้ลบออก",
        ),
        Fault::NoStudent => say!(
            "{path}: the class list has no student. It needs a row for each one",
            "ไฟล์รายชื่อ {path} ไม่มีนักเรียนเลย ต้องมีนักเรียนแถวละหนึ่งคน",
        ),
    }
}

/// `row` and `source` are examples.
pub fn list_fits_nothing(path: &Path, row: &[String], source: &Path) -> Text {
    say!(
        "{path}: the class list fits no source, so it may be another class's. A folder or a file \
         must be named with whole cells of a row, such as a number or a full name. \
         The first row is \"{row}\", and the first source is {source}",
        "ไฟล์รายชื่อ {path} ไม่ตรงกับงานชิ้นใดเลย จึงอาจเป็นของห้องอื่น ชื่อโฟลเดอร์หรือชื่อไฟล์ต้องตรงกับ\
         ข้อความทั้งช่องในแถวของนักเรียน เช่น เลขที่หรือชื่อ-สกุล แถวแรกคือ \"{row}\" และงานชิ้นแรกคือ {source}",
        path = quote::path(path),
        row = quote::line(&row.join(", ")),
        source = quote::path(source),
    )
}

pub fn several_sheets_fit(path: &Path, sheets: &[String]) -> Text {
    say!(
        "{path}: more than one sheet of the class list fits the sources: {sheets}. \
         Save this class's sheet as a file of its own, or as CSV",
        "ไฟล์รายชื่อ {path} มีแผ่นงานที่ตรงกับงานของนักเรียนมากกว่าหนึ่งแผ่น: {sheets} \
         ให้บันทึกแผ่นงานของห้องนี้เป็นไฟล์แยก หรือบันทึกเป็น CSV",
        path = quote::path(path),
        sheets = first_names(sheets),
    )
}

pub fn uses_one_sheet(sheet: &str) -> Text {
    say!(
        "the class list is the sheet \"{sheet}\", because the other sheets fit no source",
        "ใช้รายชื่อจากแผ่นงาน \"{sheet}\" เพราะแผ่นงานอื่นไม่ตรงกับงานชิ้นใดเลย",
    )
}

pub fn skipped_titles(titles: &[String]) -> Text {
    say!(
        "these rows of the class list are titles, and were skipped: {titles}",
        "ข้ามแถวเหล่านี้ในไฟล์รายชื่อ เพราะเป็นชื่อเรื่อง: {titles}",
        titles = titles.join("; "),
    )
}

/// `error` is that of a zip that the user named.
pub fn broken_download(error: &JudgeError) -> Text {
    say!(
        "{error}. Students may be missing from it, so nothing was judged. \
         Download it again, or leave it out",
        "{error} งานของนักเรียนอาจมาไม่ครบ จึงยังไม่ได้ตรวจ ให้ดาวน์โหลดใหม่ หรือตรวจโดยไม่มีไฟล์นี้",
        error = wording::error(error),
    )
}

pub fn broken_zips(paths: &[PathBuf]) -> Text {
    let paths: Vec<_> = paths.iter().map(|path| quote::path(path)).collect();
    say!(
        "these zips are broken, so no work in them was judged: {paths}. Get them again",
        "ไฟล์ zip เหล่านี้เสียหาย จึงไม่ได้ตรวจงานที่อยู่ข้างใน: {paths} ให้ขอหรือดาวน์โหลดใหม่",
        paths = first_names(&paths),
    )
}

pub fn folders_with_several_lines(folders: &[String]) -> Text {
    say!(
        "each of these folders has several lines, which may be one student's or several students': \
         {folders}. Read those lines, and choose which scores count",
        "โฟลเดอร์เหล่านี้มีหลายบรรทัด ซึ่งอาจเป็นของนักเรียนคนเดียวหรือหลายคน: {folders} \
         ให้ดูบรรทัดเหล่านั้น แล้วเลือกว่าจะใช้คะแนนใด",
        folders = first_names(folders),
    )
}

pub fn shares_a_folder(folder: &str, lines: usize) -> Text {
    say!(
        "one of {lines} lines from the folder {folder}, which may be one student's",
        "เป็นหนึ่งใน {lines} บรรทัดจากโฟลเดอร์ {folder} ซึ่งอาจเป็นของนักเรียนคนเดียวกัน",
    )
}

pub fn joined_by_folder(sources: usize) -> Text {
    say!(
        "joined {sources} sources that are in one folder",
        "รวมโค้ด {sources} ไฟล์ที่อยู่ในโฟลเดอร์เดียวกัน"
    )
}

pub fn lines_after_the_list(lines: &[String]) -> Text {
    say!(
        "these lines come after the class list, because carte cannot tell whose they are: {lines}. \
         To give one to a student, rename or move it, so that its path has only that student's \
         number and name. Then judge again",
        "บรรทัดเหล่านี้อยู่ท้ายรายชื่อ เพราะ carte บอกไม่ได้ว่าเป็นของใคร: {lines} \
         ถ้าจะระบุเจ้าของ ให้เปลี่ยนชื่อหรือย้ายงานชิ้นนั้น ให้ชื่อโฟลเดอร์และไฟล์มีเพียงเลขที่และชื่อของนักเรียนคนนั้น แล้วตรวจอีกครั้ง",
        lines = first_names(lines),
    )
}

/// Why a work is on no student's line, and what to do. `rows` are those that it may belong to.
pub fn on_no_row(reason: Reason, rows: &FirstRows, class_list: &List) -> Text {
    let names: Vec<_> = rows.first.iter().map(|&row| &*class_list.rows[row].name).collect();
    let students = if rows.has_more {
        let names = names.join(", ");
        say!("{names} and others", "{names} และคนอื่น ๆ")
    } else {
        list(names)
    };
    let why = match reason {
        Reason::NoRow => say!("it fits no row of the class list", "ไม่ตรงกับแถวใดในรายชื่อ"),
        Reason::SeveralRows => say!(
            "it fits several rows of the class list: {students}",
            "ตรงกับหลายแถวในรายชื่อ: {students}",
            students,
        ),
        Reason::NamesDisagree if students.is_empty() => say!(
            "its names disagree, because they fit different rows of the class list",
            "ชื่อของงานชิ้นนี้ขัดกัน เพราะตรงกับคนละแถวในรายชื่อ",
        ),
        Reason::NamesDisagree => say!(
            "its names disagree, because they fit different rows of the class list, such as {students}",
            "ชื่อของงานชิ้นนี้ขัดกัน เพราะตรงกับคนละแถวในรายชื่อ เช่น {students}",
            students,
        ),
        Reason::AuthorHasAnother => say!(
            "its path fits no row, and its AUTHOR: is {students}, who may have sent another source",
            "ชื่อไฟล์ไม่ตรงกับแถวใดในรายชื่อ และ AUTHOR: คือ {students} ซึ่งอาจส่งไฟล์อื่นมาแล้ว",
            students,
        ),
        Reason::OtherAccount => say!(
            "several accounts fit the row of {students}",
            "มีหลายบัญชีที่ตรงกับแถวของ {students}",
            students,
        ),
        Reason::OtherAssignment => {
            say!("the title of its assignment does not name this task", "ชื่องานที่มอบหมายไม่มีชื่อโจทย์ข้อนี้",)
        }
    };
    say!(
        "{why}; to give it to a student, rename or move it",
        "{why}; ถ้าจะระบุเจ้าของ ให้เปลี่ยนชื่อหรือย้ายงานชิ้นนี้",
        why,
    )
}

/// For a student on the list. `line` comes after the list.
pub fn may_be_theirs(line: &str) -> Text {
    say!("the line {line} may be this student's", "บรรทัด {line} อาจเป็นของนักเรียนคนนี้")
}

pub fn found_by_author() -> Text {
    say!("only its AUTHOR: says whose this source is", "ระบุเจ้าของจาก AUTHOR: เพียงอย่างเดียว")
}

pub fn not_judged(paths: &[PathBuf]) -> Text {
    say!(
        "these files are not C, C++, Python or Rust sources, and were not judged: {names}",
        "ไฟล์เหล่านี้ไม่ใช่ไฟล์โค้ดภาษา C, C++, Python หรือ Rust จึงไม่ได้ตรวจ: {names}",
        names = names(paths),
    )
}

pub fn skipped(paths: &[PathBuf]) -> Text {
    say!(
        "these were skipped, because they are hidden, made by a tool, carte's own results, \
         or a link in a loop: {names}",
        "ข้ามรายการเหล่านี้ เพราะเป็นรายการที่ซ่อนไว้ เครื่องมือสร้างขึ้น เป็นผลตรวจของ carte เอง \
         หรือเป็นลิงก์ที่วนกลับ: {names}",
        names = names(paths),
    )
}

pub fn built(count: usize) -> Text {
    let items = counted(count, "item");
    say!(
        "skipped {items} that a compiler made: programs, object files or build folders",
        "ข้ามสิ่งที่คอมไพเลอร์สร้างขึ้น {count} รายการ ได้แก่โปรแกรม ไฟล์ object หรือโฟลเดอร์สำหรับคอมไพล์",
    )
}

pub fn lines_with_different_authors(lines: &[String]) -> Text {
    say!(
        "each of these lines has sources with different authors, so check that it is one student's: {lines}",
        "บรรทัดเหล่านี้มีไฟล์ที่ระบุชื่อผู้เขียนไม่ตรงกัน ให้ตรวจดูว่าเป็นของนักเรียนคนเดียวหรือไม่: {lines}",
        lines = first_names(lines),
    )
}

fn first_names(names: &[String]) -> Text {
    let more = names.len().saturating_sub(MOST_NAMES_IN_A_DOUBT);
    let first = names[..names.len() - more].join(", ");
    if more == 0 {
        first.into()
    } else {
        say!("{first} and {more} more", "{first} และอีก {more} รายการ")
    }
}

pub fn points(score: u32) -> Text {
    say!("{score} points", "{score} คะแนน")
}

pub fn would_score(score: u32) -> Text {
    say!("would score {score}", "แก้แล้วจะได้ {score} คะแนน")
}

/// One of a student's sources that did not give their score.
pub fn other_source(name: &str, result: Text) -> Text {
    say!("also sent {name}: {result}", "ส่งมาอีกไฟล์คือ {name}: {result}", result)
}

pub fn different_authors() -> Text {
    say!(
        "the sources name different authors, so check that this is one student",
        "ไฟล์เหล่านี้ระบุชื่อผู้เขียนไม่ตรงกัน ให้ตรวจดูว่าเป็นนักเรียนคนเดียวกันหรือไม่",
    )
}

/// `source` is this student's. `more` counts the other students who are not named.
pub fn same_code(source: &str, others: &[String], more: usize) -> Text {
    let others = if more == 0 {
        list(others)
    } else {
        let named = others.join(", ");
        say!("{named} and {more} more", "{named} และอีก {more} คน")
    };
    say!(
        "{source} has the same code as a source from {others}, apart from comments and spaces",
        "{source} มีโค้ดเหมือนกับของ {others} เมื่อไม่นับคอมเมนต์และช่องว่าง",
        others,
    )
}

pub fn same_author(author: &str) -> Text {
    say!(
        "another line also has AUTHOR: {author}, so this may be the same student, or a copy",
        "มีบรรทัดอื่นที่ระบุ AUTHOR: {author} เหมือนกัน จึงอาจเป็นนักเรียนคนเดียวกัน หรือคัดลอกกันมา",
        author = quote::line(author),
    )
}

/// For a student whose report got another name, because the usual one was taken.
pub fn report_is(path: &str) -> Text {
    say!("the report is {path}", "รายงานของคนนี้คือ {path}")
}
