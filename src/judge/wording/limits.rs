//! The findings about time and memory.

use super::{Locale, list, seconds, sentences};
use crate::judge::findings::evidence::{Slowness, Timing};
use crate::judge::process::End;
use crate::judge::run::Outcome;

/// "0.40 s", or "over 2.00 s".
pub fn time(timing: Timing, locale: Locale) -> String {
    let seconds = seconds(timing.time);
    if timing.is_stopped {
        say!(locale, "over {seconds} s", "เกิน {seconds} วินาที")
    } else {
        say!(locale, "{seconds} s", "{seconds} วินาที")
    }
}

/// `letter` is what was varied: N or K.
fn times(letter: char, timings: &[Timing], locale: Locale) -> String {
    let each = |&timing: &Timing| {
        let (time, at) = (time(timing, locale), timing.at);
        say!(locale, "{time} at {letter} = {at}", "{time}เมื่อ {letter} = {at}")
    };
    list(&timings.iter().map(each).collect::<Vec<_>>(), locale)
}

pub fn never_ends(outcome: &Outcome, locale: Locale) -> String {
    let execution = &outcome.execution;
    let after = seconds(execution.clock);
    sentences([
        say!(
            locale,
            "Your program does not end even on one ticket with K = 1, and was stopped after {after} s.",
            "แม้มีใบสั่งอาหารใบเดียวและ K = 1 โปรแกรมก็ไม่ยอมจบ จนถูกหยุดหลังผ่านไป {after} วินาที",
        ),
        match (execution.end, execution.usage.cpu) {
            (End::Asleep, _) => say!(
                locale,
                "It was idle, so look for a wait for a key, such as getch(), or for a sleep.",
                "ระหว่างนั้นโปรแกรมหยุดนิ่ง ให้หาคำสั่งที่รอการกดปุ่ม เช่น getch() หรือคำสั่งหน่วงเวลา",
            ),
            (_, Some(_)) => say!(
                locale,
                "It was busy, so look for a loop that never ends, or one that waits for more input than there is.",
                "ระหว่างนั้นโปรแกรมทำงานตลอด ให้หาลูปที่ไม่รู้จบ หรือลูปที่รออ่านข้อมูลมากกว่าที่มี",
            ),
            (_, None) => say!(
                locale,
                "Look for a loop that never ends, or a wait for more input or for a key, such as getch().",
                "ให้หาลูปที่ไม่รู้จบ การรออ่านข้อมูลเพิ่ม หรือการรอกดปุ่ม เช่น getch()",
            ),
        },
    ])
}

pub fn exponential(timings: &[Timing], locale: Locale) -> String {
    let times = times('N', timings, locale);
    say!(
        locale,
        "A few more tickets multiply your program's time: it takes {times}, and N goes up to 400. It \
         probably solves the same stretch of tickets again and again, so keep each result in a table.",
        "เพิ่มใบสั่งอาหารไม่กี่ใบ เวลาก็เพิ่มเป็นหลายเท่า คือใช้ {times} ขณะที่ N มากได้ถึง 400 \
         โปรแกรมน่าจะคิดใบสั่งอาหารช่วงเดิมซ้ำแล้วซ้ำอีก ลองเก็บผลของแต่ละช่วงไว้ในตาราง",
    )
}

pub fn grows_with_k(tickets: usize, timings: &[Timing], locale: Locale) -> String {
    let times = times('K', timings, locale);
    say!(
        locale,
        "Your program's time grows with K: on the same tickets, with N = {tickets}, it takes {times}. A \
         full solution is as quick for every K. Of all that you keep for one stretch of tickets, how much \
         could ever be the best choice?",
        "ยิ่ง K มาก โปรแกรมยิ่งช้า ใบสั่งอาหารชุดเดียวกันที่ N = {tickets} ใช้ {times} \
         วิธีที่ได้คะแนนเต็มใช้เวลาเท่ากันทุกค่า K ลองคิดดูว่าในบรรดาค่าที่เก็บไว้สำหรับใบสั่งอาหารช่วงหนึ่ง มีกี่ค่าที่มีโอกาสเป็นทางเลือกที่ดีที่สุด",
    )
}

pub fn too_slow(slowness: &Slowness, locale: Locale) -> String {
    let Slowness { failure, limit, timings, floods_standard_error, is_cpython } = slowness;
    let execution = &failure.execution;
    let (r, n, limit) = (failure.branches(), failure.longest_branch().len(), limit.as_secs_f64());
    let taken = time(Timing::of(n, execution), locale);
    let mut all = [const { String::new() }; 4];
    all[0] = if execution.end == End::Asleep {
        say!(
            locale,
            "Your program sleeps or waits until it is stopped, on a test with R = {r} and N up to {n}.",
            "โปรแกรมหยุดนิ่งรอจนถูกหยุด ในชุดทดสอบที่ R = {r} และ N ไม่เกิน {n}",
        )
    } else {
        say!(
            locale,
            "Your program takes {taken} on a test with R = {r} and N up to {n}, where the limit is {limit} s.",
            "โปรแกรมใช้เวลา {taken} ในชุดทดสอบที่ R = {r} และ N ไม่เกิน {n} ขณะที่โจทย์ให้ {limit} วินาที",
        )
    };
    if let Some(&longest) = timings.last() {
        let (time, tickets) = (time(longest, locale), longest.at);
        all[1] = say!(
            locale,
            "One random branch of {tickets} tickets takes it {time}, and a test may have 30 of 400.",
            "สาขาเดียวที่มีใบสั่งอาหารแบบสุ่ม {tickets} ใบใช้ {time} แต่ชุดทดสอบมีได้ถึง 30 สาขา สาขาละ 400 ใบ",
        );
    }
    if *floods_standard_error {
        let kilobytes = execution.stderr_bytes / 1_000;
        all[2] = say!(
            locale,
            "On that test it writes {kilobytes} kB to standard error, which takes time, so remove the debug output first.",
            "ในชุดทดสอบนั้นโปรแกรมพิมพ์ออกทาง standard error ถึง {kilobytes} kB ซึ่งกินเวลา ให้ลบคำสั่งพิมพ์ดีบักออกก่อน",
        );
    }
    if *is_cpython {
        all[3] = say!(
            locale,
            "It ran on CPython, which is slow at loops, so try PyPy (--compiler pypy3) or C++.",
            "โปรแกรมรันด้วย CPython ซึ่งวนลูปได้ช้า ลองใช้ PyPy (--compiler pypy3) หรือเขียนเป็น C++",
        );
    }
    sentences(all)
}

pub fn memory(is_on_one_ticket: bool, limit: u64, peak: Option<u64>, locale: Locale) -> String {
    let size = peak.unwrap_or(limit);
    let millions = (size << 20) / 4 / 1_000_000;
    sentences([
        if is_on_one_ticket {
            say!(
                locale,
                "Your program is over the limit of {limit} MiB even on one ticket, so its use does not come from the input's size.",
                "แม้มีใบสั่งอาหารใบเดียว โปรแกรมก็ใช้หน่วยความจำเกิน {limit} MiB ปัญหาจึงไม่ได้มาจากขนาดของข้อมูล",
            )
        } else {
            say!(
                locale,
                "Your program fits in {limit} MiB on one ticket, but not on a larger input.",
                "โปรแกรมใช้หน่วยความจำไม่เกิน {limit} MiB เมื่อมีใบสั่งอาหารใบเดียว แต่เกินเมื่อข้อมูลใหญ่ขึ้น",
            )
        },
        match peak {
            Some(_) => say!(
                locale,
                "It takes {size} MiB, as much as {millions} million ints.",
                "โดยใช้ไป {size} MiB เท่ากับ int จำนวน {millions} ล้านตัว"
            ),
            None => say!(
                locale,
                "The limit holds {millions} million ints.",
                "ขีดจำกัดนี้เก็บ int ได้ {millions} ล้านตัว"
            ),
        },
        say!(
            locale,
            "A table of 400 x 400 x 400 ints takes 244 MiB, one of 400 x 400 x 30 takes 18 MiB, and one of 400 x 400 under 1 MiB.",
            "ตาราง int ขนาด 400 x 400 x 400 ใช้ 244 MiB ขนาด 400 x 400 x 30 ใช้ 18 MiB และขนาด 400 x 400 ใช้ไม่ถึง 1 MiB",
        ),
    ])
}
