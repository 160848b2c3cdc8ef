//! Notes about how the judging went, and about a score.

use super::text::{Text, say, sentences};
use super::verdicts::seconds;
use crate::error::counted;
use crate::judge::error::{Blame, OtherStandard, Reason};
use crate::judge::events::Note;
use crate::judge::judgement::{Conditions, Judged};
use crate::judge::score_note::ScoreNote;
use crate::render::quote;
use std::path::PathBuf;

pub fn note(note: &Note) -> Text {
    match note {
        Note::Using(path) => say!("using {path}", "ใช้ {path}", path = quote::path(path)),
        Note::Standard(standard) => other_standard(*standard),
        Note::SmallStack(mib) => say!(
            "the stack is limited to {mib} MiB here, which is below the memory limit. \
             Deep recursion or a large local array may crash. \
             Make large arrays global, or on Unix try \"ulimit -Hs unlimited\"",
            "เครื่องนี้จำกัดสแตกไว้ที่ {mib} MiB ซึ่งน้อยกว่าขีดจำกัดหน่วยความจำ การเรียกซ้ำลึก ๆ \
             หรืออาร์เรย์ใหญ่ในฟังก์ชันจึงอาจทำให้ล่ม \
             ให้ย้ายอาร์เรย์ใหญ่ไปไว้นอกฟังก์ชัน หรือบน Unix ลองใช้ \"ulimit -Hs unlimited\"",
        ),
        Note::FewerJobs(jobs) => {
            let tests = counted(jobs, "test");
            say!(
                "running {tests} at a time, because there is not enough memory for more",
                "รันครั้งละ {jobs} ชุดทดสอบ เพราะหน่วยความจำมีไม่พอ",
            )
        }
        Note::Interference => say!(
            "a test gave a different result when it ran alone, so all tests were run again one at a \
             time. The command may write to a file, or it may be unstable",
            "มีชุดทดสอบที่ให้ผลต่างกันเมื่อรันพร้อมชุดอื่นกับเมื่อรันลำพัง จึงรันใหม่ทั้งหมดทีละชุด \
             คำสั่งนี้อาจเขียนไฟล์หรือให้ผลไม่คงที่",
        ),
        Note::NoCpuTime => say!(
            "this system reports no CPU time, so times were measured by the clock",
            "ระบบนี้ไม่รายงานเวลาของซีพียู จึงจับเวลาตามนาฬิกาแทน",
        ),
        Note::NotConfined => say!(
            "this computer cannot confine the program, so it runs with all your rights",
            "เครื่องนี้จำกัดการเข้าถึงของโปรแกรมไม่ได้ โปรแกรมจึงทำงานด้วยสิทธิ์ทั้งหมดของคุณ",
        ),
    }
}

pub fn names(paths: &[PathBuf]) -> String {
    paths.iter().map(|path| quote::path(path)).collect::<Vec<_>>().join(", ")
}

pub fn other_standard(OtherStandard(standard, reason): OtherStandard) -> Text {
    let name = standard.name();
    match reason {
        Reason::OldCompiler => say!(
            "compiled as {name}, because the compiler is too old for anything newer",
            "คอมไพล์เป็น {name} เพราะคอมไพเลอร์เก่าเกินกว่าจะรองรับรุ่นที่ใหม่กว่านี้",
        ),
        Reason::BrokenFilesystem => say!(
            "compiled as {name}, because this compiler's own <filesystem> is broken in C++17",
            "คอมไพล์เป็น {name} เพราะ <filesystem> ของคอมไพเลอร์ตัวนี้เองมีข้อบกพร่องใน C++17",
        ),
        Reason::NotCpp17 => say!(
            "compiled as {name}, because it does not compile as C++17",
            "คอมไพล์เป็น {name} เพราะคอมไพล์เป็น C++17 ไม่ผ่าน",
        ),
        Reason::FewerErrors => say!(
            "compiled as {name}, because it has more errors as C++17",
            "คอมไพล์เป็น {name} เพราะถ้าเป็น C++17 จะมีข้อผิดพลาดมากกว่านี้",
        ),
    }
}

pub fn score_note(score_note: ScoreNote) -> Text {
    match score_note {
        ScoreNote::WrongName(language) => {
            let (name, ending) = language.name_and_ending();
            say!(
                "This file was judged as {name}, but its name does not end in .{ending}. \
                 Another judge may refuse it, so rename it. \
                 Windows hides the end of a name until View > File name extensions is turned on.",
                "ตรวจไฟล์นี้เป็นภาษา {name} แต่ชื่อไฟล์ไม่ได้ลงท้ายด้วย .{ending} \
                 ระบบตรวจอื่นอาจไม่รับ จึงควรเปลี่ยนชื่อ \
                 ปกติ Windows จะซ่อนนามสกุลไฟล์ไว้ จนกว่าจะเปิด View > File name extensions",
            )
        }
        ScoreNote::CloseTime { time, limit } => {
            let (time, limit) = (seconds(time), limit.as_secs_f64());
            say!(
                "A test took {time} s, which is close to the limit of {limit} s. The score may be different on \
                 another run or another computer.",
                "มีชุดทดสอบที่ใช้เวลา {time} วินาที ซึ่งใกล้กับขีดจำกัด {limit} วินาที \
                 คะแนนจึงอาจเปลี่ยนเมื่อตรวจอีกครั้งหรือใช้เครื่องอื่น",
            )
        }
        ScoreNote::SkippedChecks => say!(
            "The compiler could not build this program with all the run-time checks, so those checks \
             were skipped. A mistake such as a bad index may be missing from the findings.",
            "คอมไพเลอร์สร้างโปรแกรมนี้พร้อมการตรวจขณะรันได้ไม่ครบ จึงข้ามการตรวจเหล่านั้นไป \
             อาจมีข้อผิดพลาดที่ยังตรวจไม่พบ เช่น การใช้ดัชนีเกินขอบเขต",
        ),
    }
}

/// For a row in a class.
pub fn short_score_note(score_note: ScoreNote) -> Text {
    match score_note {
        ScoreNote::WrongName(language) => {
            let (name, ending) = language.name_and_ending();
            say!(
                "judged as {name}, though its name does not end in .{ending}",
                "ตรวจเป็นภาษา {name} แม้ชื่อไฟล์ไม่ได้ลงท้ายด้วย .{ending}",
            )
        }
        ScoreNote::CloseTime { time, .. } => {
            let time = seconds(time);
            say!("close to the time limit: {time} s", "เวลาใกล้ขีดจำกัด: {time} วินาที")
        }
        ScoreNote::SkippedChecks => say!("run-time checks were skipped", "ข้ามการตรวจขณะรัน"),
    }
}

/// How and when a solution was judged, for anyone who doubts its score.
pub fn conditions(judged: &Judged) -> Text {
    let Conditions { compiler, time_limit, memory_mib: mib, date, .. } = &judged.conditions;
    let version = env!("CARGO_PKG_VERSION");
    if judged.result.as_ref().is_err_and(|error| error.blame() != Blame::Source) {
        return say!(
            "This report was written by carte {version} on {date}.",
            "รายงานนี้สร้างด้วย carte {version} เมื่อวันที่ {date}",
        );
    }
    let judged_by = match compiler {
        Some(compiler) => say!(
            "Judged by carte {version} with {compiler}, on {date}.",
            "ตรวจด้วย carte {version} และ {compiler} เมื่อวันที่ {date}",
        ),
        None => {
            say!("Judged by carte {version} on {date}.", "ตรวจด้วย carte {version} เมื่อวันที่ {date}")
        }
    };
    let seconds = time_limit.as_secs_f64();
    let limits = say!(
        "The limits for each test are {seconds} s and {mib} MiB.",
        "แต่ละชุดทดสอบให้เวลา {seconds} วินาที และหน่วยความจำ {mib} MiB",
    );
    sentences([judged_by, limits])
}
