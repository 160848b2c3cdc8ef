//! Groups, verdicts, and what a verdict alone does not tell.

use super::text::{Text, say};
use crate::contest::limits::{CONTEST, Subtask};
use crate::judge::findings::Evidence;
use crate::judge::judgement::Judgement;
use crate::judge::process::{Crash, End, FILE_MIB};
use crate::judge::run::{FailedTest, GroupName, Outcome, Verdict};
use crate::render::quote;
use std::time::Duration;

pub fn verdict(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Accepted => say!("accepted", "ผ่าน"),
        Verdict::WrongAnswer => say!("wrong answer", "ตอบผิด"),
        Verdict::RunTimeError => say!("run-time error", "โปรแกรมล่ม"),
        Verdict::TimeLimit => say!("time limit exceeded", "ใช้เวลาเกิน"),
        Verdict::MemoryLimit => say!("memory limit exceeded", "ใช้หน่วยความจำเกิน"),
        Verdict::OutputLimit => say!("output limit exceeded", "พิมพ์ออกมากเกิน"),
    }
}

pub fn group(name: &GroupName) -> Text {
    match name {
        GroupName::Samples => say!("samples", "ตัวอย่าง"),
        GroupName::Subtask(Subtask { number, .. }) => say!("subtask {number}", "ปัญหาย่อย {number}"),
        GroupName::Stress => say!("stress", "ชุดสุ่ม"),
        GroupName::Input(name) => quote::line(name).into(),
    }
}

/// Such as "R ≤ 3", "N ≤ 8" and "1 ≤ K ≤ 8". Only a subtask has limits.
pub fn group_limits(name: &GroupName) -> Vec<Text> {
    let Some(subtask) = name.subtask() else { return Vec::new() };
    let (least, most) = subtask.capacity.clone().into_inner();
    let (n, dishes) = (subtask.tickets(most), subtask.dishes);
    let mut limits = vec![format!("R ≤ {}", subtask.branches)];
    if subtask.tickets(least) < n {
        limits.push(format!("N < K ≤ {most}"));
    } else {
        limits.extend([format!("N ≤ {n}"), format!("{least} ≤ K ≤ {most}")]);
    }
    let mut limits: Vec<_> = limits.into_iter().map(Text::from).collect();
    if dishes < CONTEST.dishes {
        limits.push(say!("{dishes} dishes", "อาหาร {dishes} ชนิด"));
    }
    limits
}

pub fn test_name(name: &GroupName, test: &str) -> Text {
    let group = group(name);
    match name {
        GroupName::Input(_) => group,
        GroupName::Samples | GroupName::Subtask(_) | GroupName::Stress => {
            say!("{group}, test {test}", "{group} ชุดทดสอบ {test}", group)
        }
    }
}

/// It is rounded up, so a time above the limit never looks equal to the limit.
/// The few milliseconds that starting takes are shown as 0.
pub fn seconds(time: Duration) -> String {
    let hundredths = if time.as_millis() < 10 { 0 } else { time.as_micros().div_ceil(10_000) };
    format!("{:.2}", hundredths as f64 / 100.0)
}

pub fn cut_short() -> Text {
    say!(
        "The search for the cause ran out of time, so a finding may be missing.",
        "การหาสาเหตุใช้เวลาจนครบกำหนดแล้วจึงหยุดกลางคัน อาจมีข้อผิดพลาดที่ยังตรวจไม่พบ",
    )
}

/// One sentence on how a failed run ended, if its verdict does not say enough.
pub fn hint(failed: &FailedTest, judgement: &Judgement) -> Option<Text> {
    let outcome = &failed.outcome;
    let has = |is_wanted: fn(&Evidence) -> bool| {
        judgement.findings.iter().any(|finding| is_wanted(&finding.evidence))
    };
    let prints_each = has(|evidence| matches!(evidence, Evidence::PrintsEveryBranch));
    Some(match outcome.execution.end {
        _ if failed.is_chance => say!(
            "The same input passed when it was run again, so it is not shown.",
            "เมื่อรันข้อมูลชุดเดิมอีกครั้งกลับตอบถูก จึงใช้เป็นตัวอย่างที่ผิดไม่ได้",
        ),
        End::Exited(0) if prints_each && outcome.branches() > 1 && outcome.answer.is_none() => {
            say!(
                "The program prints every branch's minutes. The task asks only for the maximum.",
                "โปรแกรมพิมพ์เวลาของทุกสาขา แต่โจทย์ถามเฉพาะค่าที่มากที่สุด",
            )
        }
        End::Exited(0) => return None,
        End::Exited(status)
            if has(|evidence| matches!(evidence, Evidence::UncaughtError { .. })) =>
        {
            say!("The program stopped with status {status}.", "โปรแกรมหยุดทำงานด้วยรหัส {status}")
        }
        End::Exited(status) => say!(
            "The program exited with status {status}. A judge accepts only 0.",
            "โปรแกรมจบด้วยรหัส {status} แต่ระบบตรวจรับเฉพาะรหัส 0",
        ),
        End::Crashed(Crash::Signal(number, name)) => say!(
            "The program was killed by signal {number} ({name}).",
            "โปรแกรมถูกระบบหยุดด้วยสัญญาณ {number} ({name})",
        ),
        End::Crashed(Crash::Exception(code)) => say!(
            "The program crashed with {cause} ({code:#010X}).",
            "โปรแกรมล่มเพราะ{cause} ({code:#010X})",
            cause = exception(code),
        ),
        End::Asleep => say!(
            "The program was stopped at the wall-clock limit, because it was sleeping or waiting.",
            "โปรแกรมหยุดนิ่งจนหมดเวลา อาจกำลังรออะไรบางอย่างอยู่",
        ),
        End::OverFiles => say!(
            "The program was stopped at the limit of {FILE_MIB} MiB written to files.",
            "โปรแกรมถูกหยุดเมื่อเขียนลงไฟล์ครบ {FILE_MIB} MiB ซึ่งเป็นขีดจำกัด",
        ),
        End::OverTime => too_late(outcome, judgement.time_limit),
        End::OverMemory | End::OverOutput | End::Cancelled => return None,
    })
}

fn too_late(outcome: &Outcome, limit: Duration) -> Text {
    let (time, limit) = (seconds(outcome.execution.time()), limit.as_secs_f64());
    if outcome.execution.is_stopped {
        say!(
            "The limit is {limit} s. The program was still running after {time} s, and was stopped.",
            "โจทย์ให้เวลา {limit} วินาที แต่ผ่านไป {time} วินาทีแล้วโปรแกรมยังไม่จบ จึงถูกหยุด",
        )
    } else if outcome.has_printed_the_answer() {
        say!(
            "The answer is right, but it came too late: after {time} s, and the limit is {limit} s.",
            "คำตอบถูก แต่ตอบช้าเกินไป คือใช้ {time} วินาที ขณะที่โจทย์ให้ {limit} วินาที",
        )
    } else {
        say!(
            "The program ended too late: after {time} s, and the limit is {limit} s.",
            "โปรแกรมจบช้าเกินไป คือใช้ {time} วินาที ขณะที่โจทย์ให้ {limit} วินาที",
        )
    }
}

/// What one of Windows's status codes stands for.
fn exception(code: u32) -> Text {
    match code {
        0xC000_0005 => say!("an access violation", "เข้าถึงหน่วยความจำที่ไม่ใช่ของตน"),
        0xC000_00FD => say!("a stack overflow", "สแตกล้น"),
        0xC000_0094 => say!("a division by zero", "หารด้วยศูนย์"),
        0xC000_001D => say!("an illegal instruction", "พบคำสั่งที่ทำงานไม่ได้"),
        0xC000_0374 => say!("a damaged heap", "ฮีปเสียหาย"),
        0xC000_0409 => say!("an abort or a damaged stack", "เรียก abort หรือสแตกเสียหาย"),
        0xC000_0135 => say!("a missing DLL", "หาไฟล์ DLL ไม่พบ"),
        _ => say!("an exception", "เกิดข้อผิดพลาด"),
    }
}
