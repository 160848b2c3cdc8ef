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
    let after = seconds(Timing::of(1, execution).time);
    sentences([
        say!(
            locale,
            "The program does not end even on one ticket with K = 1, and was stopped after {after} s.",
            "แม้มีใบสั่งอาหารใบเดียวและ K = 1 โปรแกรมก็ไม่ยอมจบ จนถูกหยุดหลังผ่านไป {after} วินาที",
        ),
        match (execution.end, execution.usage.cpu) {
            (End::Asleep, _) => say!(
                locale,
                "It was not working in that time. Look for a wait for a key, such as getch(), or for a sleep.",
                "ระหว่างนั้นโปรแกรมหยุดนิ่ง ให้หาคำสั่งที่รอการกดปุ่ม เช่น getch() หรือคำสั่งหน่วงเวลา",
            ),
            (_, Some(_)) => say!(
                locale,
                "It was busy all the time. Look for a loop that never ends, or one that waits for \
                 more input than there is.",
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

/// The failed test's own time, and the limit.
fn failed_test(slowness: &Slowness, failure: &Outcome, locale: Locale) -> String {
    let (r, n, limit) =
        (failure.branches(), failure.longest_branch().len(), slowness.limit.as_secs_f64());
    let taken = time(Timing::of(n, &failure.execution), locale);
    if failure.execution.end == End::Asleep {
        return say!(
            locale,
            "The program sleeps or waits until it is stopped, on a test with R = {r} and N up to {n}.",
            "โปรแกรมหยุดนิ่งรอจนถูกหยุด ในชุดทดสอบที่ R = {r} และ N ไม่เกิน {n}",
        );
    }
    say!(
        locale,
        "The program takes {taken} on a test with R = {r} and N up to {n}, but the limit is {limit} s.",
        "โปรแกรมใช้เวลา {taken} ในชุดทดสอบที่ R = {r} และ N ไม่เกิน {n} ขณะที่โจทย์ให้ {limit} วินาที",
    )
}

/// Says what the bars on the page were measured on.
pub fn bars_caption(slowness: &Slowness, locale: Locale) -> String {
    match slowness.branches {
        1 => say!(
            locale,
            "These bars are for one branch. A test has up to 30 branches.",
            "แถบเหล่านี้คือเวลาของสาขาเดียว แต่ชุดทดสอบมีได้ถึง 30 สาขา",
        ),
        branches => say!(
            locale,
            "These bars are for {branches} branches. A test has up to 30 branches.",
            "แถบเหล่านี้คือเวลาของ {branches} สาขา และชุดทดสอบมีได้ถึง 30 สาขา",
        ),
    }
}

pub fn exponential(slowness: &Slowness, failure: &Outcome, locale: Locale) -> String {
    let times = times('N', &slowness.timings, locale);
    let growth = say!(
        locale,
        "A few more tickets multiply its time: one branch takes {times}, and N goes up to 400. \
         There are far too many ways to pull, and too many different spikes, to try or to remember them all. \
         Solve each range of tickets from l to r only once, and keep its result in a table by l and r.",
        "เพิ่มใบสั่งอาหารไม่กี่ใบ เวลาก็เพิ่มเป็นหลายเท่า คือสาขาเดียวใช้ {times} ขณะที่ N มากได้ถึง 400 \
         ลำดับการดึงและสภาพของแท่งเสียบกระดาษมีมากเกินกว่าจะลองหรือจำได้ครบ \
         ให้คิดใบสั่งอาหารช่วง l ถึง r แต่ละช่วงเพียงครั้งเดียว แล้วเก็บผลไว้ในตารางตาม l และ r",
    );
    sentences([failed_test(slowness, failure, locale), growth])
}

pub fn grows_with_k(slowness: &Slowness, failure: &Outcome, locale: Locale) -> String {
    let times = times('K', &slowness.timings, locale);
    let (r, n) = (slowness.branches, slowness.tickets.unwrap_or(0));
    let growth = say!(
        locale,
        "Its time grows with K: on the same tickets, with R = {r} and N = {n}, it takes {times}. \
         A full solution takes the same time for every K. Is one value needed for every count up to K, \
         or is one of them always best?",
        "ยิ่ง K มาก โปรแกรมยิ่งช้า ใบสั่งอาหารชุดเดียวกันที่ R = {r} และ N = {n} ใช้ {times} \
         วิธีที่ได้คะแนนเต็มใช้เวลาเท่ากันทุกค่า K ลองคิดดูว่าต้องเก็บค่าสำหรับทุกจำนวนใบจนถึง K \
         จริงหรือ หรือมีค่าหนึ่งที่ดีที่สุดเสมอ",
    );
    sentences([failed_test(slowness, failure, locale), growth])
}

pub fn too_slow(slowness: &Slowness, failure: &Outcome, locale: Locale) -> String {
    let Slowness { timings, floods_standard_error, is_cpython, .. } = slowness;
    let mut all = vec![failed_test(slowness, failure, locale)];
    if let Some(&longest) = timings.last() {
        let (time, tickets) = (time(longest, locale), longest.at);
        all.push(say!(
            locale,
            "One random branch of {tickets} tickets takes {time}. A test may have 30 branches of 400 tickets.",
            "สาขาเดียวที่มีใบสั่งอาหารแบบสุ่ม {tickets} ใบใช้ {time} แต่ชุดทดสอบมีได้ถึง 30 สาขา สาขาละ 400 ใบ",
        ));
    }
    if *floods_standard_error {
        let kilobytes = failure.execution.stderr_bytes / 1_000;
        all.push(say!(
            locale,
            "On that test it writes {kilobytes} kB to standard error, which takes time. Remove the \
             debug output first.",
            "ในชุดทดสอบนั้นโปรแกรมพิมพ์ออกทาง standard error ถึง {kilobytes} kB ซึ่งกินเวลา \
             ให้ลบคำสั่งพิมพ์ดีบักออกก่อน",
        ));
    }
    if *is_cpython {
        all.push(say!(
            locale,
            "It ran on CPython, which is slow at loops. Try PyPy (--compiler pypy3) or C++.",
            "โปรแกรมรันด้วย CPython ซึ่งวนลูปได้ช้า ลองใช้ PyPy (--compiler pypy3) หรือเขียนเป็น C++",
        ));
    }
    all.join(" ")
}

pub fn memory(is_on_one_ticket: bool, limit: u64, peak: Option<u64>, locale: Locale) -> String {
    let size = peak.unwrap_or(limit);
    let millions = (size << 20) / 4 / 1_000_000;
    sentences([
        if is_on_one_ticket {
            say!(
                locale,
                "The program exceeds the limit of {limit} MiB even on one ticket. So the cause is \
                 not the size of the input.",
                "แม้มีใบสั่งอาหารใบเดียว โปรแกรมก็ใช้หน่วยความจำเกิน {limit} MiB \
                 ปัญหาจึงไม่ได้มาจากขนาดของข้อมูล",
            )
        } else {
            say!(
                locale,
                "The program fits in {limit} MiB on one ticket, but not on a larger input.",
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
                "The limit is enough for {millions} million ints.",
                "ขีดจำกัดนี้เก็บ int ได้ {millions} ล้านตัว"
            ),
        },
        say!(
            locale,
            "A table of 400 x 400 x 400 ints takes 244 MiB. One of 400 x 400 x 30 takes 18 MiB, and \
             one of 400 x 400 takes less than 1 MiB.",
            "ตาราง int ขนาด 400 x 400 x 400 ใช้ 244 MiB ขนาด 400 x 400 x 30 ใช้ 18 MiB และขนาด 400 x \
             400 ใช้ไม่ถึง 1 MiB",
        ),
    ])
}
