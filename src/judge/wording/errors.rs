//! Errors, the advice that goes with them, and notes.

use super::{Locale, sentences};
use crate::error::counted;
use crate::judge::error::{
    Advice, CompileError, JudgeError, Note, Obstacle, OtherStandard, Reason,
};
use crate::judge::source::Language;
use crate::render::quote;
use std::env;
use std::path::{MAIN_SEPARATOR, Path};

const TEMPORARY_VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// For a compile error, this is only the line above the compiler's messages.
pub fn error(error: &JudgeError, locale: Locale) -> String {
    match error {
        JudgeError::UnreadableSource(path, cause) => {
            let path = quote::path(path);
            say!(locale, "{path}: cannot read the source: {cause}", "อ่านไฟล์ {path} ไม่ได้: {cause}")
        }
        JudgeError::UnknownLanguage(path) => {
            let path = quote::path(path);
            say!(
                locale,
                "{path}: a source must end in .c, .cpp, .cc, .cxx, .c++, .rs or .py; to judge a ready \
                 program, use \"carte judge -- COMMAND\"",
                "{path}: ชื่อไฟล์โค้ดต้องลงท้ายด้วย .c, .cpp, .cc, .cxx, .c++, .rs หรือ .py \
                 ถ้าจะตรวจโปรแกรมที่คอมไพล์แล้ว ให้ใช้ \"carte judge -- คำสั่ง\"",
            )
        }
        JudgeError::ExtraEnding(path) => {
            let (path, wanted) = (quote::path(path), quote::path(&path.with_extension("")));
            say!(
                locale,
                "{path}: it was saved as a text file, so rename it to {wanted}. Windows hides the \".txt\" \
                 until you turn on View > File name extensions.",
                "{path} ถูกบันทึกเป็นไฟล์ข้อความ ให้เปลี่ยนชื่อเป็น {wanted} \
                 ปกติ Windows จะซ่อน \".txt\" ไว้ จนกว่าจะเปิด View > File name extensions",
            )
        }
        JudgeError::Project(path, source) => {
            let (path, source) =
                (quote::path(path), quote::path(source.as_deref().unwrap_or("main.cpp".as_ref())));
            say!(
                locale,
                "{path}: this is an editor's project file, which holds no code; judge the source itself, \
                 as in \"carte judge {source}\"",
                "{path} เป็นไฟล์โปรเจกต์ซึ่งไม่มีโค้ดอยู่ข้างใน ให้ตรวจไฟล์โค้ดโดยตรง เช่น {source}",
            )
        }
        JudgeError::NoCompiler(language) => {
            let name = language.tool_names()[0];
            sentences([
                say!(
                    locale,
                    "cannot run {name}: it is not installed, or not on PATH.",
                    "เรียกใช้ {name} ไม่ได้ เพราะยังไม่ได้ติดตั้งหรือไม่อยู่ใน PATH"
                ),
                how_to_install(*language, locale),
                say!(
                    locale,
                    "If you have one already, give its path with --compiler PROGRAM.",
                    "ถ้าติดตั้งไว้แล้ว ให้ระบุที่อยู่ด้วย --compiler"
                ),
            ])
        }
        JudgeError::DoesNotCompile(error) => {
            let path = quote::path(&error.source);
            say!(locale, "{path} does not compile:", "{path} คอมไพล์ไม่ผ่าน คอมไพเลอร์แจ้งว่า")
        }
        JudgeError::CompilerOverLimit(path) => {
            let path = quote::path(path);
            say!(
                locale,
                "{path} does not compile: the compiler ran out of time or memory",
                "{path} คอมไพล์ไม่ผ่าน เพราะคอมไพเลอร์ใช้เวลาหรือหน่วยความจำเกินกำหนด",
            )
        }
        JudgeError::CannotRun(program, cause, obstacle) => {
            let name = quote::path(program);
            sentences([
                say!(locale, "cannot run {name}: {cause}.", "เรียกใช้ {name} ไม่ได้: {cause}"),
                obstacle.map(|obstacle| way_round(obstacle, program, locale)).unwrap_or_default(),
            ])
        }
        JudgeError::TemporaryFolder(cause) => {
            let folder = quote::path(&env::temp_dir());
            say!(
                locale,
                "cannot write in the temporary folder {folder}: {cause}; set {TEMPORARY_VARIABLE} to another folder",
                "เขียนลงโฟลเดอร์ชั่วคราว {folder} ไม่ได้: {cause} ให้ตั้งตัวแปร {TEMPORARY_VARIABLE} เป็นโฟลเดอร์อื่น",
            )
        }
        JudgeError::System(cause) => {
            say!(locale, "cannot set up the judge: {cause}", "เริ่มการตรวจไม่ได้: {cause}")
        }
        JudgeError::Solver(cause) => {
            say!(locale, "cannot solve the input: {cause}", "หาคำตอบของข้อมูลนำเข้าไม่ได้: {cause}")
        }
    }
}

fn how_to_install(language: Language, locale: Locale) -> String {
    match language {
        Language::Rust => say!(locale, "Install Rust from rustup.rs.", "ติดตั้ง Rust ได้จาก rustup.rs"),
        Language::Python => {
            say!(locale, "Install Python 3 from python.org.", "ติดตั้ง Python 3 ได้จาก python.org")
        }
        _ if cfg!(windows) => say!(
            locale,
            "Install Code::Blocks from codeblocks.org, choosing the download with \"mingw\" in its name. \
             Dev-C++ and MSYS2 work too.",
            "ติดตั้ง Code::Blocks จาก codeblocks.org โดยเลือกไฟล์ที่มีคำว่า \"mingw\" ในชื่อ หรือจะใช้ Dev-C++ หรือ MSYS2 ก็ได้",
        ),
        _ if cfg!(target_os = "macos") => {
            say!(
                locale,
                "Install one with \"xcode-select --install\".",
                "ติดตั้งได้ด้วยคำสั่ง \"xcode-select --install\""
            )
        }
        _ => say!(
            locale,
            "Install one with your package manager, as in \"sudo apt install g++\".",
            "ติดตั้งได้ด้วยตัวจัดการแพ็กเกจ เช่น \"sudo apt install g++\"",
        ),
    }
}

fn way_round(obstacle: Obstacle, program: &Path, locale: Locale) -> String {
    let (program, folder) = (quote::path(program), quote::path(&env::temp_dir()));
    match obstacle {
        Obstacle::NeedsDot => say!(
            locale,
            "It is in this folder, so write it as .{MAIN_SEPARATOR}{program}",
            "ไฟล์นี้อยู่ในโฟลเดอร์ปัจจุบัน ให้พิมพ์เป็น .{MAIN_SEPARATOR}{program}",
        ),
        Obstacle::NotInstalled => {
            say!(locale, "It is not installed, or not on PATH.", "ยังไม่ได้ติดตั้ง หรือไม่อยู่ใน PATH")
        }
        Obstacle::NoInterpreter => {
            say!(locale, "Its interpreter is missing.", "ไม่พบอินเทอร์พรีเตอร์ที่ไฟล์นี้ต้องใช้")
        }
        Obstacle::NotExecutable => say!(
            locale,
            "It needs permission to run (chmod +x), on a disk that allows programs.",
            "ไฟล์นี้ต้องมีสิทธิ์รัน (chmod +x) และอยู่บนดิสก์ที่อนุญาตให้รันโปรแกรม",
        ),
        Obstacle::TemporaryFolder => say!(
            locale,
            "The temporary folder {folder} does not allow running programs; set {TEMPORARY_VARIABLE} to a \
             folder that does, such as your home folder.",
            "โฟลเดอร์ชั่วคราว {folder} ไม่อนุญาตให้รันโปรแกรม ให้ตั้งตัวแปร {TEMPORARY_VARIABLE} เป็นโฟลเดอร์อื่น เช่น โฟลเดอร์ผู้ใช้ของคุณ",
        ),
        Obstacle::VirusScanner => say!(
            locale,
            "A virus scanner seems to have blocked it, as they do some newly built programs. Look in its \
             history (Windows Security > Protection history), and allow the program if it is yours.",
            "ดูเหมือนโปรแกรมสแกนไวรัสจะบล็อกไว้ ซึ่งเกิดได้กับโปรแกรมที่เพิ่งคอมไพล์ ให้เปิดดูประวัติ \
             (Windows Security > Protection history) แล้วอนุญาตถ้าเป็นโปรแกรมของคุณเอง",
        ),
        Obstacle::SmartAppControl => say!(
            locale,
            "Smart App Control, or a school's policy like it, blocks unsigned programs in every folder. \
             Use another computer, or ask this one's owner to turn that off in Windows Security > App & \
             browser control.",
            "Smart App Control หรือนโยบายแบบเดียวกันของโรงเรียนบล็อกโปรแกรมที่ไม่มีลายเซ็นในทุกโฟลเดอร์ \
             ให้ใช้เครื่องอื่น หรือขอให้เจ้าของเครื่องปิดที่ Windows Security > App & browser control",
        ),
        Obstacle::HugeArrays => say!(
            locale,
            "Windows says so of a program whose arrays are too large, near 2 GiB, so check their sizes.",
            "Windows จะแจ้งเช่นนี้เมื่ออาร์เรย์ของโปรแกรมใหญ่เกินไปจนใกล้ 2 GiB ให้ตรวจขนาดของอาร์เรย์",
        ),
    }
}

/// What goes below the compiler's messages.
pub fn compile_notes(error: &CompileError, locale: Locale) -> Vec<String> {
    let standard = error.standard.map(|standard| note(&Note::Standard(standard), locale));
    standard.into_iter().chain(error.advice.map(|each| advice(each, locale))).collect()
}

fn advice(advice: Advice, locale: Locale) -> String {
    match advice {
        Advice::CppSavedAsC => say!(
            locale,
            "This looks like C++, but a file that ends in .c is compiled as C. Rename it to end in .cpp.",
            "โค้ดนี้ดูเป็นภาษา C++ แต่ไฟล์ที่ลงท้ายด้วย .c จะถูกคอมไพล์เป็นภาษา C ให้เปลี่ยนชื่อให้ลงท้ายด้วย .cpp",
        ),
        Advice::CCompilerForCpp => say!(
            locale,
            "That compiler is for C, and leaves out C++'s library. Use --compiler clang++ or --compiler g++.",
            "คอมไพเลอร์ตัวนี้ใช้กับภาษา C จึงไม่ลิงก์ไลบรารีของ C++ ให้ใช้ --compiler clang++ หรือ --compiler g++",
        ),
        Advice::WindowsHeader(header) => say!(
            locale,
            "{header} exists only on Windows, and the judges run Linux. Remove it and what you use from it, \
             such as getch() or Sleep().",
            "{header} มีเฉพาะบน Windows แต่ระบบตรวจใช้ Linux ให้ลบออกพร้อมกับฟังก์ชันที่ใช้จากไฟล์นี้ เช่น getch() หรือ Sleep()",
        ),
        Advice::HugeArrays => say!(
            locale,
            "The program's arrays are too large: over 2 GiB, far past the memory limit. Make them smaller.",
            "อาร์เรย์ของโปรแกรมใหญ่เกิน 2 GiB ซึ่งเกินขีดจำกัดหน่วยความจำไปมาก ให้ลดขนาดลง",
        ),
        Advice::MissingHeader => say!(
            locale,
            "Check how that header is spelt. If it is in another folder, add --flag -IFOLDER.",
            "ตรวจตัวสะกดของชื่อเฮดเดอร์นั้น ถ้าไฟล์อยู่ในโฟลเดอร์อื่น ให้เพิ่ม --flag -Iโฟลเดอร์",
        ),
        Advice::MissingLibrary => say!(
            locale,
            "If the missing part is in another file or a library, add --flag FILE or --flag -lNAME.",
            "ถ้าส่วนที่ขาดอยู่ในไฟล์อื่นหรือในไลบรารี ให้เพิ่ม --flag ชื่อไฟล์ หรือ --flag -lชื่อไลบรารี",
        ),
        Advice::Permissive => say!(
            locale,
            "Mend the code, or allow it with --flag FLAG, such as --flag -fpermissive. A real judge may not.",
            "ควรแก้โค้ด หรือจะยอมให้ผ่านด้วย --flag -fpermissive ก็ได้ แต่ระบบตรวจจริงอาจไม่ยอม",
        ),
        Advice::NewerStandard => say!(
            locale,
            "If the code needs a newer C++, try --flag -std=c++23, or a newer compiler with --compiler PROGRAM.",
            "ถ้าโค้ดต้องใช้ C++ รุ่นใหม่กว่านี้ ลองเพิ่ม --flag -std=c++23 หรือระบุคอมไพเลอร์ที่ใหม่กว่าด้วย --compiler",
        ),
        Advice::NewerCompiler => say!(
            locale,
            "If the code needs C++17, a newer compiler may help: name it with --compiler PROGRAM.",
            "ถ้าโค้ดต้องใช้ C++17 คอมไพเลอร์ที่ใหม่กว่าอาจช่วยได้ ให้ระบุด้วย --compiler",
        ),
    }
}

pub fn note(note: &Note, locale: Locale) -> String {
    match note {
        Note::Using(path) => {
            let path = quote::path(path);
            say!(locale, "using {path}", "ใช้ {path}")
        }
        Note::Standard(OtherStandard(standard, reason)) => {
            let name = standard.name();
            match reason {
                Reason::OldCompiler => say!(
                    locale,
                    "compiled as {name}, because the compiler is too old for anything newer",
                    "คอมไพล์เป็น {name} เพราะคอมไพเลอร์เก่าเกินกว่าจะรองรับรุ่นที่ใหม่กว่านี้",
                ),
                Reason::BrokenFilesystem => say!(
                    locale,
                    "compiled as {name}, because this compiler's own <filesystem> is broken in C++17",
                    "คอมไพล์เป็น {name} เพราะ <filesystem> ของคอมไพเลอร์ตัวนี้เองมีข้อบกพร่องใน C++17",
                ),
                Reason::NotCpp17 => say!(
                    locale,
                    "compiled as {name}, because it does not compile as C++17",
                    "คอมไพล์เป็น {name} เพราะคอมไพล์เป็น C++17 ไม่ผ่าน"
                ),
                Reason::FewerErrors => say!(
                    locale,
                    "compiled as {name}, because it has more errors as C++17",
                    "คอมไพล์เป็น {name} เพราะถ้าเป็น C++17 จะมีข้อผิดพลาดมากกว่านี้"
                ),
            }
        }
        Note::SmallStack(mib) => say!(
            locale,
            "the stack is limited to {mib} MiB here, below the memory limit, so deep recursion or a large \
             local array may crash; make large arrays global, or on Unix try \"ulimit -Hs unlimited\"",
            "เครื่องนี้จำกัดสแตกไว้ที่ {mib} MiB ซึ่งน้อยกว่าขีดจำกัดหน่วยความจำ การเรียกซ้ำลึก ๆ หรืออาร์เรย์ใหญ่ในฟังก์ชันจึงอาจทำให้ล่ม \
             ให้ย้ายอาร์เรย์ใหญ่ไปไว้นอกฟังก์ชัน หรือบน Unix ลองใช้ \"ulimit -Hs unlimited\"",
        ),
        Note::FewerJobs(jobs) => {
            let tests = counted(jobs, "test");
            say!(
                locale,
                "running {tests} at a time, as the memory holds no more",
                "รันครั้งละ {jobs} ชุดทดสอบ เพราะหน่วยความจำมีไม่พอ"
            )
        }
        Note::Interference => say!(
            locale,
            "a test failed beside another and ended differently alone, so all were run again one at a \
             time; the command may be writing a file, or be unstable",
            "มีชุดทดสอบที่ให้ผลต่างกันเมื่อรันพร้อมชุดอื่นกับเมื่อรันลำพัง จึงรันใหม่ทั้งหมดทีละชุด คำสั่งนี้อาจเขียนไฟล์หรือให้ผลไม่คงที่",
        ),
        Note::NoCpuTime => say!(
            locale,
            "this system reports no CPU time, so the time limit went by the clock",
            "ระบบนี้ไม่รายงานเวลาของซีพียู จึงจับเวลาตามนาฬิกาแทน",
        ),
        Note::Confined(true) => say!(
            locale,
            "each program is confined to writing in its own folder, but this is no sandbox: it can still \
             read your files, change their permissions and use the network",
            "แต่ละโปรแกรมเขียนไฟล์ได้เฉพาะในโฟลเดอร์ของตัวเอง แต่นี่ไม่ใช่แซนด์บ็อกซ์ โปรแกรมยังอ่านไฟล์ของคุณ เปลี่ยนสิทธิ์ของไฟล์ และใช้เครือข่ายได้",
        ),
        Note::Confined(false) => say!(
            locale,
            "each program has limits on time, memory and output, but is not confined, and this is no \
             sandbox: it can read, change and send any of your files",
            "แต่ละโปรแกรมถูกจำกัดเพียงเวลา หน่วยความจำ และปริมาณที่พิมพ์ออก นี่ไม่ใช่แซนด์บ็อกซ์ โปรแกรมจึงอ่าน แก้ไข และส่งไฟล์ใด ๆ ของคุณออกไปได้",
        ),
    }
}
