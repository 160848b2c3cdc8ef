//! The findings about time and memory.

use super::phrases::Words;
use super::text::{Text, list, say, sentences};
use super::verdicts::seconds;
use crate::contest::{MOST_BRANCHES, most_tickets};
use crate::judge::findings::evidence::{Slowness, Timing};
use crate::judge::process::End;
use crate::judge::run::Outcome;

/// "0.40 s", or "over 2.00 s".
pub fn time(timing: Timing) -> Text {
    let seconds = seconds(timing.time);
    if timing.is_stopped {
        say!("over {seconds} s", "เกิน {seconds} วินาที")
    } else {
        say!("{seconds} s", "{seconds} วินาที")
    }
}

/// What the page's chart shows, as a sentence. Only the English reports have no chart.
pub fn times(slowness: &Slowness) -> Option<String> {
    let (letter, input) = match (slowness.tickets, slowness.branches) {
        (Some(n), r) => ('K', format!("The same tickets, with R = {r} and N = {n}, take")),
        (None, _) => ('N', "One branch takes".into()),
    };
    let each = |&timing: &Timing| format!("{} at {letter} = {}", time(timing).english, timing.at);
    let times = list(slowness.timings.iter().map(each)).english;
    let full_test = full_test(slowness).map(|text| format!(" {}", text.english));
    (!times.is_empty()).then(|| format!("{input} {times}.{}", full_test.unwrap_or_default()))
}

fn full_test(slowness: &Slowness) -> Option<Text> {
    let (n, time) = (most_tickets(), time(slowness.full_test?));
    Some(say!(
        "{MOST_BRANCHES} such branches of {n} tickets take {time}.",
        "ถ้ามีสาขาแบบนี้ {MOST_BRANCHES} สาขา สาขาละ {n} ใบ จะใช้เวลา {time}",
        time,
    ))
}

pub fn never_ends(example: &Outcome) -> Words {
    let seen = if example.tickets() == 1 {
        say!("The program does not end even on one ticket.", "แม้มีใบสั่งอาหารใบเดียว โปรแกรมก็ไม่ยอมจบ")
    } else {
        say!(
            "The program does not end on a tiny input, though it ends at once with one ticket less.",
            "โปรแกรมไม่ยอมจบกับข้อมูลที่เล็กมาก ทั้งที่จบทันทีเมื่อมีใบสั่งอาหารน้อยลงหนึ่งใบ",
        )
    };
    let advice = if example.execution.end == End::Asleep {
        say!(
            "It was not working in that time, so look for a wait.",
            "ระหว่างนั้นโปรแกรมหยุดนิ่ง จึงควรหาคำสั่งที่ทำให้ต้องรอ",
        )
    } else {
        say!(
            "Look for an endless loop, and not for a faster method.",
            "ให้หาลูปที่ไม่รู้จบ ไม่ต้องหาวิธีที่เร็วขึ้น",
        )
    };
    Words {
        title: say!("Does not end", "โปรแกรมไม่ยอมจบ"), seen, advice
    }
}

/// Says what the bars on the page were measured on.
pub fn bars_caption(slowness: &Slowness) -> Text {
    let bars = match slowness.branches {
        1 => say!("These bars are for one branch.", "แถบเหล่านี้คือเวลาของสาขาเดียว"),
        count => say!("These bars are for {count} branches.", "แถบเหล่านี้คือเวลาของ {count} สาขา"),
    };
    let most = full_test(slowness).unwrap_or(say!(
        "A test has up to {MOST_BRANCHES} branches.",
        "ชุดทดสอบมีได้ถึง {MOST_BRANCHES} สาขา",
    ));
    sentences([bars, most])
}

pub fn exponential() -> Words {
    let n = most_tickets();
    Words {
        title: say!("Exponential time", "เวลาเพิ่มแบบทวีคูณ"),
        seen: say!(
            "A few more tickets multiply the program's time, and N goes up to {n}.",
            "เพิ่มใบสั่งอาหารไม่กี่ใบ เวลาก็เพิ่มเป็นหลายเท่า ขณะที่ N มากได้ถึง {n}",
        ),
        advice: say!(
            "A fast method solves each range of tickets from l to r only once, \
             and keeps its result in a table.",
            "วิธีที่เร็วพอจะคิดใบสั่งอาหารช่วง l ถึง r แต่ละช่วงเพียงครั้งเดียว แล้วเก็บผลไว้ในตาราง",
        ),
    }
}

pub fn grows_with_k() -> Words {
    Words {
        title: say!("Time grows with K", "ยิ่ง K มากยิ่งช้า"),
        seen: say!(
            "The program's time grows with K. A full solution takes the same time for every K.",
            "ยิ่ง K มาก โปรแกรมยิ่งช้า แต่วิธีที่ได้คะแนนเต็มใช้เวลาเท่ากันทุกค่า K",
        ),
        advice: say!(
            "Do you need one value for every count up to K, or is one of them always best?",
            "ลองคิดดูว่าต้องเก็บค่าสำหรับทุกจำนวนใบจนถึง K จริงหรือ หรือมีค่าหนึ่งที่ดีที่สุดเสมอ",
        ),
    }
}

pub fn too_slow(slowness: &Slowness, failure: &Outcome) -> Words {
    let n = most_tickets();
    let seen = say!(
        "The program exceeds the time limit. A test may have {MOST_BRANCHES} branches of {n} tickets.",
        "โปรแกรมใช้เวลาเกินกำหนด และชุดทดสอบมีได้ถึง {MOST_BRANCHES} สาขา สาขาละ {n} ใบ",
    );
    let kilobytes = failure.execution.stderr_bytes / 1_000;
    let advice = if slowness.floods_standard_error {
        say!(
            "Remove the debug output first. On that test it writes {kilobytes} kB to standard \
             error, which takes time.",
            "ให้ลบคำสั่งพิมพ์ดีบักออกก่อน เพราะในชุดทดสอบนั้นโปรแกรมพิมพ์ออกทาง standard error ถึง \
             {kilobytes} kB ซึ่งกินเวลา",
        )
    } else if slowness.is_cpython {
        say!(
            "It ran on CPython, which is slow at loops. Try PyPy (--compiler pypy3) or C++.",
            "โปรแกรมรันด้วย CPython ซึ่งวนลูปได้ช้า ลองใช้ PyPy (--compiler pypy3) หรือเขียนเป็น C++",
        )
    } else if slowness.is_nearly_fast_enough() {
        say!(
            "It is not far from the limit, so first try to make each step faster.",
            "เวลาเกินไปไม่มาก จึงควรลองทำแต่ละขั้นให้เร็วขึ้นก่อน",
        )
    } else {
        say!(
            "Find where the time goes. With the contest's limit, a branch of N tickets has time \
             for about N³ / 6 simple steps, but not for N⁴.",
            "ให้หาว่าเวลาหมดไปกับส่วนใด ในเวลาที่โจทย์ให้ สาขาที่มีใบสั่งอาหาร N ใบ \
             คำนวณขั้นง่าย ๆ ได้ประมาณ N³ / 6 ขั้น แต่ N⁴ ขั้นจะไม่ทัน",
        )
    };
    Words { title: say!("Too slow", "ช้าเกินไป"), seen, advice }
}

pub fn memory(is_on_one_ticket: bool, limit: u64, peak: Option<u64>) -> Words {
    let seen = if is_on_one_ticket {
        say!(
            "The program exceeds the limit of {limit} MiB even on one ticket.",
            "แม้มีใบสั่งอาหารใบเดียว โปรแกรมก็ใช้หน่วยความจำเกิน {limit} MiB",
        )
    } else {
        say!(
            "The program fits in {limit} MiB on one ticket, but not on a larger input.",
            "โปรแกรมใช้หน่วยความจำไม่เกิน {limit} MiB เมื่อมีใบสั่งอาหารใบเดียว แต่เกินเมื่อข้อมูลใหญ่ขึ้น",
        )
    };
    let needed = peak.map(|mib| say!("It takes {mib} MiB.", "โปรแกรมใช้ไป {mib} MiB"));
    let millions = (limit << 20) / 4 / 1_000_000;
    let advice = say!(
        "Keep less in memory. The limit is enough for {millions} million ints.",
        "ให้เก็บข้อมูลให้น้อยลง ขีดจำกัดนี้เก็บ int ได้ {millions} ล้านตัว",
    );
    Words {
        title: say!("Too much memory", "ใช้หน่วยความจำมากเกินไป"),
        seen: sentences([seen, needed.unwrap_or_default()]),
        advice,
    }
}
