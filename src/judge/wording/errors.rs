//! Why a solution could not be judged, and what the user can do about it.

use super::files::{file_kind, holds, zip_detail, zip_fault};
use super::text::{Text, say, sentences};
use super::{compile, computer};
use crate::judge::error::{Advice, Blame, JudgeError, Obstacle, is_disk_full};
use crate::judge::source::{FileKind, LARGEST_SOURCE_MIB, Language};
use crate::render::quote;
use std::env;
use std::path::{MAIN_SEPARATOR, Path};

const TEMPORARY_VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// For a compile error, this is only the line above the compiler's messages.
pub fn error(error: &JudgeError) -> Text {
    match error {
        JudgeError::UnreadableSource(path, cause) => {
            let path = quote::path(path);
            say!("{path}: cannot read the source: {cause}", "อ่านไฟล์ {path} ไม่ได้: {cause}")
        }
        JudgeError::NoMatch(path) => {
            let path = quote::path(path);
            say!("{path}: no file matches this pattern", "ไม่มีไฟล์ที่ตรงกับ {path}")
        }
        JudgeError::QuoteInName(path) => say!(
            "{path}: there is no such file or folder. PowerShell changes a \\ at the end of a quoted name \
             into a \". Remove the last \\ from the folder's name, and try again",
            "ไม่พบ {path} เพราะ PowerShell เปลี่ยน \\ ที่ท้ายชื่อในเครื่องหมายคำพูดเป็น \" ให้ลบ \
             \\ ตัวสุดท้ายออกจากชื่อโฟลเดอร์แล้วลองอีกครั้ง",
            path = quote::path(path),
        ),
        JudgeError::InsideZip(path, zip) => say!(
            "{path}: this path leads into a zip; extract {zip} first, and name the extracted file",
            "{path} อยู่ข้างในไฟล์ zip ให้แตกไฟล์ {zip} ก่อน แล้วตรวจไฟล์ที่แตกออกมา",
            path = quote::path(path),
            zip = quote::path(zip),
        ),
        JudgeError::SourceTooLarge(path)
        | JudgeError::Link(path)
        | JudgeError::HeaderInZip(path, ..) => {
            let (path, detail) = (quote::path(path), error_detail(error));
            say!("{path}: {detail}", "{path}: {detail}", detail)
        }
        JudgeError::NotASource(path, FileKind::Unknown) => say!(
            "{path}: this is {detail}. To judge any other program, run \"carte judge -- COMMAND\"",
            "{path} เป็น{detail} ถ้าจะตรวจโปรแกรมแบบอื่น ให้ใช้ \"carte judge -- คำสั่ง\"",
            path = quote::path(path),
            detail = error_detail(error),
        ),
        JudgeError::NotASource(path, kind) if Language::of(path).is_some() => say!(
            "{path}: this is {kind}, not a source file. A new name does not change what a file \
             is, so save the code itself from the editor",
            "{path} เป็น{kind} ไม่ใช่ไฟล์โค้ด การเปลี่ยนชื่อไม่ได้เปลี่ยนชนิดของไฟล์ \
             ให้บันทึกตัวโค้ดจากโปรแกรมที่ใช้เขียนโค้ด",
            path = quote::path(path),
            kind = file_kind(*kind),
        ),
        JudgeError::NotASource(path, kind) => say!(
            "{path}: this is {kind}, not a source file. carte needs the file that has the code, \
             such as carte.cpp. It builds .c, .cpp, .cc, .cxx, .c++, .rs and .py files. \
             To judge any other program, run \"carte judge -- COMMAND\"",
            "{path} เป็น{kind} ไม่ใช่ไฟล์โค้ดที่ตรวจได้ ต้องใช้ไฟล์ที่เขียนโค้ดไว้ เช่น carte.cpp \
             ชนิดของไฟล์ที่ตรวจได้คือ .c, .cpp, .cc, .cxx, .c++, .rs และ .py \
             ถ้าจะตรวจโปรแกรมแบบอื่น ให้ใช้ \"carte judge -- คำสั่ง\"",
            path = quote::path(path),
            kind = file_kind(*kind),
        ),
        JudgeError::NoSource(path, files) => say!(
            "{path}: there is no .c, .cpp, .rs or .py file here; {holds}",
            "{path} ไม่มีไฟล์ .c, .cpp, .rs หรือ .py โดย{holds}",
            path = quote::path(path),
            holds = holds(files),
        ),
        JudgeError::NoWork => say!(
            "No folder or file fits only this student's row of the class list.",
            "ไม่มีโฟลเดอร์หรือไฟล์ที่ตรงกับแถวของนักเรียนคนนี้เพียงคนเดียว",
        ),
        JudgeError::Zip(path, fault) => {
            let (path, fault) = (quote::path(path), zip_fault(fault));
            say!("{path}: {fault}", "{path}: {fault}", fault)
        }
        JudgeError::OtherArchive(path) => say!(
            "{path}: this archive is not a zip; extract it first, and judge the folder",
            "{path} เป็นไฟล์บีบอัดที่ไม่ใช่ zip ให้แตกไฟล์ก่อน แล้วตรวจโฟลเดอร์ที่ได้",
            path = quote::path(path),
        ),
        JudgeError::NotReached(path) => say!(
            "{path}: not reached, because judging was interrupted (Ctrl-C)",
            "{path} ยังไม่ได้ตรวจ เพราะการตรวจถูกหยุดกลางคัน (Ctrl-C)",
            path = quote::path(path),
        ),
        JudgeError::Project(path, source) => say!(
            "{path}: this is an editor's project file, which holds no code; judge the source itself, \
             as in \"carte judge {source}\"",
            "{path} เป็นไฟล์โปรเจกต์ซึ่งไม่มีโค้ดอยู่ข้างใน ให้ตรวจไฟล์โค้ดโดยตรง เช่น {source}",
            path = quote::path(path),
            source = quote::path(source.as_deref().unwrap_or("main.cpp".as_ref())),
        ),
        JudgeError::NoCompiler(language) => {
            let name = language.tool_names()[0];
            sentences([
                say!(
                    "cannot run {name}: it is not installed, or not on PATH.",
                    "เรียกใช้ {name} ไม่ได้ เพราะยังไม่ได้ติดตั้งหรือไม่อยู่ใน PATH"
                ),
                how_to_install(*language),
                say!(
                    "If you have one already, give its path with --compiler PROGRAM.",
                    "ถ้าติดตั้งไว้แล้ว ให้ระบุที่อยู่ด้วย --compiler"
                ),
            ])
        }
        JudgeError::DoesNotCompile(error) => {
            let path = quote::path(&error.source);
            say!("{path} does not compile:", "{path} คอมไพล์ไม่ผ่าน คอมไพเลอร์แจ้งว่า")
        }
        JudgeError::NeedsOtherFile(path, name) => {
            let path = quote::path(path);
            let start = match name {
                Some(name) => say!(
                    "{path} does not compile, because it includes {name}.",
                    "{path} คอมไพล์ไม่ผ่าน เพราะเรียกใช้ {name}",
                ),
                None => say!("{path} does not compile.", "{path} คอมไพล์ไม่ผ่าน"),
            };
            sentences([start, compile::advice(Advice::OtherFile)])
        }
        JudgeError::CompilerOverLimit(path) => {
            let path = quote::path(path);
            say!(
                "{path} does not compile: the compiler ran out of time or memory",
                "{path} คอมไพล์ไม่ผ่าน เพราะคอมไพเลอร์ใช้เวลาหรือหน่วยความจำเกินกำหนด",
            )
        }
        JudgeError::BrokenCompiler(said) => computer::broken_compiler(said),
        JudgeError::LowMemory(said) => computer::low_memory(said),
        JudgeError::InheritedLimit(limit) => computer::inherited_limit(*limit),
        JudgeError::KilledForMemory => computer::killed_for_memory(),
        JudgeError::CompilerIsForC => computer::compiler_is_for_c(),
        JudgeError::WorksOnlyUnconfined => computer::works_only_unconfined(),
        JudgeError::UnconfinablePython => computer::unconfinable_python(),
        JudgeError::CannotRun(program, cause, obstacle) => {
            let name = quote::path(program);
            sentences([
                say!("cannot run {name}: {cause}.", "เรียกใช้ {name} ไม่ได้: {cause}"),
                obstacle.map(|obstacle| way_around(obstacle, program)).unwrap_or_default(),
            ])
        }
        JudgeError::TemporaryFolder(cause) if is_disk_full(cause) => say!(
            "cannot write in the temporary folder {folder}, because the disk is full; \
             make some room, or set {TEMPORARY_VARIABLE} to a folder on another disk",
            "เขียนลงโฟลเดอร์ชั่วคราว {folder} ไม่ได้ เพราะดิสก์เต็ม ให้ลบไฟล์ที่ไม่ใช้ \
             หรือตั้งตัวแปร {TEMPORARY_VARIABLE} เป็นโฟลเดอร์บนดิสก์อื่น",
            folder = quote::path(&env::temp_dir()),
        ),
        JudgeError::TemporaryFolder(cause) => say!(
            "cannot write in the temporary folder {folder}: {cause}; set {TEMPORARY_VARIABLE} to \
             another folder",
            "เขียนลงโฟลเดอร์ชั่วคราว {folder} ไม่ได้: {cause} ให้ตั้งตัวแปร {TEMPORARY_VARIABLE} \
             เป็นโฟลเดอร์อื่น",
            folder = quote::path(&env::temp_dir()),
        ),
        JudgeError::System(cause) => {
            say!("cannot set up the judge: {cause}", "เริ่มการตรวจไม่ได้: {cause}")
        }
        JudgeError::Solver(cause) => {
            say!("cannot solve the input: {cause}", "หาคำตอบของข้อมูลนำเข้าไม่ได้: {cause}")
        }
    }
}

/// Why this computer could not judge a source, and what to do. It does not name the source.
pub fn computers_error(cause: &JudgeError) -> Text {
    if let JudgeError::DoesNotCompile(error) = cause
        && let Some(doubt) = error.doubt
    {
        return computer::doubt(doubt);
    }
    error(cause)
}

fn how_to_install(language: Language) -> Text {
    match language {
        Language::Rust => say!("Install Rust from rustup.rs.", "ติดตั้ง Rust ได้จาก rustup.rs"),
        Language::Python => {
            say!("Install Python 3 from python.org.", "ติดตั้ง Python 3 ได้จาก python.org")
        }
        Language::C | Language::Cpp if cfg!(windows) => say!(
            "Install Code::Blocks from codeblocks.org, choosing the download with \"mingw\" in its name. \
             Dev-C++ and MSYS2 work too.",
            "ติดตั้ง Code::Blocks จาก codeblocks.org โดยเลือกไฟล์ที่มีคำว่า \"mingw\" ในชื่อ \
             หรือจะใช้ Dev-C++ หรือ MSYS2 ก็ได้",
        ),
        Language::C | Language::Cpp if cfg!(target_os = "macos") => {
            say!(
                "Install one with \"xcode-select --install\".",
                "ติดตั้งได้ด้วยคำสั่ง \"xcode-select --install\""
            )
        }
        Language::C | Language::Cpp => say!(
            "Install one with your package manager, as in \"sudo apt install g++\".",
            "ติดตั้งได้ด้วยตัวจัดการแพ็กเกจ เช่น \"sudo apt install g++\"",
        ),
    }
}

fn way_around(obstacle: Obstacle, program: &Path) -> Text {
    let (program, folder) = (quote::path(program), quote::path(&env::temp_dir()));
    match obstacle {
        Obstacle::NeedsDot => say!(
            "It is in this folder, so write it as .{MAIN_SEPARATOR}{program}",
            "ไฟล์นี้อยู่ในโฟลเดอร์ปัจจุบัน ให้พิมพ์เป็น .{MAIN_SEPARATOR}{program}",
        ),
        Obstacle::NotInstalled => {
            say!("It is not installed, or not on PATH.", "ยังไม่ได้ติดตั้ง หรือไม่อยู่ใน PATH")
        }
        Obstacle::NoInterpreter => {
            say!("Its interpreter is missing.", "ไม่พบอินเทอร์พรีเตอร์ที่ไฟล์นี้ต้องใช้")
        }
        Obstacle::NotExecutable => say!(
            "It needs permission to run (chmod +x), on a disk that allows programs.",
            "ไฟล์นี้ต้องมีสิทธิ์รัน (chmod +x) และอยู่บนดิสก์ที่อนุญาตให้รันโปรแกรม",
        ),
        Obstacle::TemporaryFolder => say!(
            "The temporary folder {folder} does not allow running programs; set {TEMPORARY_VARIABLE} to a \
             folder that does, such as your home folder.",
            "โฟลเดอร์ชั่วคราว {folder} ไม่อนุญาตให้รันโปรแกรม ให้ตั้งตัวแปร {TEMPORARY_VARIABLE} \
             เป็นโฟลเดอร์อื่น เช่น โฟลเดอร์ผู้ใช้ของคุณ",
        ),
        Obstacle::VirusScanner => say!(
            "A virus scanner seems to have blocked it. This sometimes happens to new programs. Look in its \
             history (Windows Security > Protection history), and allow the program if it is yours.",
            "ดูเหมือนโปรแกรมสแกนไวรัสจะบล็อกไว้ ซึ่งเกิดได้กับโปรแกรมที่เพิ่งคอมไพล์ ให้เปิดดูประวัติ \
             (Windows Security > Protection history) แล้วอนุญาตถ้าเป็นโปรแกรมของคุณเอง",
        ),
        Obstacle::SmartAppControl => say!(
            "Smart App Control, or a school's policy like it, blocks unsigned programs in every folder. \
             Use another computer, or ask the owner of this computer to turn that off in \
             Windows Security > App & browser control.",
            "Smart App Control หรือนโยบายแบบเดียวกันของโรงเรียนบล็อกโปรแกรมที่ไม่มีลายเซ็นในทุกโฟลเดอร์ \
             ให้ใช้เครื่องอื่น หรือขอให้เจ้าของเครื่องปิดที่ Windows Security > App & browser control",
        ),
        Obstacle::HugeArrays => say!(
            "Windows gives this error when a program's arrays are near 2 GiB. Check their sizes.",
            "Windows จะแจ้งเช่นนี้เมื่ออาร์เรย์ของโปรแกรมใหญ่เกินไปจนใกล้ 2 GiB ให้ตรวจขนาดของอาร์เรย์",
        ),
    }
}

/// What a row in a class adds to the error's title. It is empty if the title says enough.
pub fn error_detail(error: &JudgeError) -> Text {
    match error {
        JudgeError::NoSource(_, files) => holds(files),
        JudgeError::NotASource(_, FileKind::Unknown) => say!(
            "{kind}; if it has code, save it as UTF-8",
            "{kind} ถ้าในไฟล์เป็นโค้ด ให้บันทึกเป็น UTF-8",
            kind = file_kind(FileKind::Unknown),
        ),
        JudgeError::NotASource(_, kind) => file_kind(*kind),
        JudgeError::OtherArchive(_) => {
            say!("an archive that is not a zip", "ไฟล์บีบอัดที่ไม่ใช่ zip")
        }
        JudgeError::Zip(_, fault) => zip_detail(fault),
        JudgeError::CompilerOverLimit(_) => {
            say!("the compiler ran out of time or memory", "คอมไพเลอร์ใช้เวลาหรือหน่วยความจำเกินกำหนด")
        }
        JudgeError::DoesNotCompile(error) if let Some(name) = &error.others_file => not_own(name),
        JudgeError::NeedsOtherFile(_, name) => name.as_deref().map(not_own).unwrap_or_default(),
        JudgeError::DoesNotCompile(error) if let Some(doubt) = error.doubt => {
            computer::short_doubt(doubt)
        }
        JudgeError::DoesNotCompile(error) if !error.names_a_mistake() => say!(
            "the compiler shows no mistake in the source, but it can build a right test program",
            "คอมไพเลอร์ไม่ได้บอกว่าโค้ดผิดที่ใด แต่คอมไพล์โปรแกรมทดสอบที่ถูกต้องได้",
        ),
        JudgeError::BrokenCompiler(said) => sentences([
            say!("fix it, and judge again.", "ให้แก้ไขแล้วตรวจอีกครั้ง"),
            computer::compiler_says(said),
        ]),
        JudgeError::CompilerIsForC => say!(
            "it is for C, so judge again with a compiler for C++",
            "คอมไพเลอร์ตัวนี้ใช้กับภาษา C ให้ตรวจอีกครั้งด้วยคอมไพเลอร์ของ C++",
        ),
        JudgeError::WorksOnlyUnconfined => say!(
            "judge again with another compiler, or add --unconfined if you trust the code",
            "ให้ตรวจอีกครั้งด้วยคอมไพเลอร์ตัวอื่น หรือถ้าไว้ใจโค้ดได้ ให้เพิ่ม --unconfined",
        ),
        JudgeError::UnconfinablePython => say!(
            "judge again with another Python, or add --unconfined if you trust the code",
            "ให้ตรวจอีกครั้งด้วย Python ตัวอื่น หรือถ้าไว้ใจโค้ดได้ ให้เพิ่ม --unconfined",
        ),
        JudgeError::Link(_) => say!(
            "this link leads out of the student's own work, so it was not followed",
            "ลิงก์นี้ชี้ออกไปนอกงานของนักเรียนคนนี้ จึงไม่ได้เปิดตาม",
        ),
        JudgeError::InheritedLimit(limit) => say!(
            "the program may be right, so judge again without \"{command}\"",
            "โปรแกรมอาจถูกต้อง ให้ตรวจอีกครั้งโดยไม่ใช้ \"{command}\"",
            command = computer::ulimit(*limit),
        ),
        JudgeError::KilledForMemory => {
            say!("close other programs, and judge again", "ให้ปิดโปรแกรมอื่น แล้วตรวจอีกครั้ง")
        }
        JudgeError::LowMemory(_) => say!(
            "give the compiler more memory, and judge again",
            "ให้เพิ่มหน่วยความจำที่คอมไพเลอร์ใช้ได้ แล้วตรวจอีกครั้ง",
        ),
        JudgeError::TemporaryFolder(cause) if is_disk_full(cause) => {
            say!("make some room, and judge again", "ให้ลบไฟล์ที่ไม่ใช้ แล้วตรวจอีกครั้ง")
        }
        JudgeError::TemporaryFolder(_) => say!(
            "set {TEMPORARY_VARIABLE} to another folder, and judge again",
            "ให้ตั้งตัวแปร {TEMPORARY_VARIABLE} เป็นโฟลเดอร์อื่น แล้วตรวจอีกครั้ง",
        ),
        JudgeError::NoCompiler(language) => {
            let name = language.tool_names()[0];
            say!("install {name}, and judge again", "ให้ติดตั้ง {name} แล้วตรวจอีกครั้ง")
        }
        JudgeError::SourceTooLarge(_) => say!(
            "it exceeds the limit of {LARGEST_SOURCE_MIB} MiB for a source",
            "ไฟล์โค้ดใหญ่เกินขีดจำกัด {LARGEST_SOURCE_MIB} MiB",
        ),
        JudgeError::HeaderInZip(_, header, fault) => say!(
            "its header {header} was left in the zip: {why}",
            "ไม่ได้แตกไฟล์ {header}: {why}",
            why = zip_detail(fault),
        ),
        JudgeError::CannotRun(_, cause, _) if error.blame() == Blame::Computer => {
            say!("{cause}; fix that, and judge again", "{cause} ให้แก้ไขแล้วตรวจอีกครั้ง")
        }
        JudgeError::UnreadableSource(_, cause) | JudgeError::CannotRun(_, cause, _) => {
            cause.to_string().into()
        }
        JudgeError::NoMatch(_)
        | JudgeError::QuoteInName(_)
        | JudgeError::InsideZip(..)
        | JudgeError::Project(..)
        | JudgeError::NoWork
        | JudgeError::NotReached(_)
        | JudgeError::DoesNotCompile(_)
        | JudgeError::System(_)
        | JudgeError::Solver(_) => Text::default(),
    }
}

fn not_own(name: &str) -> Text {
    say!(
        "it includes {name}, which is not known to be this student's own file",
        "โค้ดเรียกใช้ {name} ซึ่งยืนยันไม่ได้ว่าเป็นไฟล์ของนักเรียนคนนี้",
    )
}

pub fn nothing_to_judge() -> Text {
    say!(
        "No .c, .cpp, .rs or .py file was found that could be read.",
        "ไม่พบไฟล์ .c, .cpp, .rs หรือ .py ที่อ่านได้",
    )
}
