//! A finding's message: what was seen, an example, and what to do next.

use super::examples::example;
use super::{Locale, faults, limits, models, other_judges, seen, sentences, subject, verdict};
use crate::judge::findings::evidence::{AfterFix, FileUse};
use crate::judge::findings::{Evidence, Finding};
use crate::judge::process::FILE_MIB;
use crate::judge::run::{InputLayout, Outcome};
use crate::judge::source::Sources;
use crate::render::quote;

pub fn finding(finding: &Finding, sources: &Sources, locale: Locale) -> String {
    let subject = subject(finding.place.as_ref(), sources, locale);
    match (&finding.evidence, &finding.example) {
        (Evidence::OtherJudges(difference), _) => other_judges::difference(difference, locale),
        (Evidence::Warning { warning, said, is_confirmed }, _) => {
            faults::warning(*warning, &subject, said, *is_confirmed, locale)
        }
        (_, Some(outcome)) => with_example(finding, outcome, &subject, locale),
        // Every other finding has an example.
        (evidence, None) => super::finding_title(evidence, locale),
    }
}

fn with_example(finding: &Finding, outcome: &Outcome, subject: &str, locale: Locale) -> String {
    let around_example =
        |[seen, advice]: models::Parts| sentences([seen, example(finding, locale), advice]);
    let printed = quote::start_in_one_line(&outcome.execution.stdout, 3);
    match &finding.evidence {
        Evidence::UsesFiles(usage) => sentences([
            file_use(usage, locale),
            say!(
                locale,
                "A judge uses only standard input and output. Remove freopen, or whatever else opens a file.",
                "ระบบตรวจใช้เฉพาะ standard input และ standard output ให้ลบ freopen \
                 หรือคำสั่งอื่นที่เปิดไฟล์ออก",
            ),
        ]),
        Evidence::PrintsEveryBranch(fixed) => fixed.after(locale, say!(
            locale,
            "The program prints a number for every branch, but the task asks only for the largest. \
             Print that once, at the end.",
            "โปรแกรมพิมพ์ตัวเลขออกมาทุกสาขา แต่โจทย์ถามเฉพาะค่าที่มากที่สุด ให้พิมพ์ค่านั้นครั้งเดียวตอนจบ",
        )),
        Evidence::ExtraOutput(fixed) => fixed.after(locale, say!(
            locale,
            "The program prints more than the answer, as in \"{printed}\". Remove every prompt, debug \
             line and invisible character.",
            "โปรแกรมพิมพ์อย่างอื่นปนมากับคำตอบ เช่น \"{printed}\" ให้ลบข้อความถาม บรรทัดดีบัก \
             และอักขระที่มองไม่เห็นออกให้หมด",
        )),
        Evidence::Decimal(fixed) => fixed.after(locale, say!(
            locale,
            "The program prints a decimal, as in \"{printed}\", but a judge compares text. Print a \
             whole number, rounded up.",
            "โปรแกรมพิมพ์คำตอบเป็นทศนิยม เช่น \"{printed}\" แต่ระบบตรวจเทียบทีละตัวอักษร \
             ให้ปัดขึ้นแล้วพิมพ์เป็นจำนวนเต็ม",
        )),
        Evidence::OnStandardError(fixed) => fixed.after(locale, say!(
            locale,
            "The program prints its answer on standard error, which a judge does not read. Use cout, \
             printf or print.",
            "โปรแกรมพิมพ์คำตอบออกทาง standard error ซึ่งระบบตรวจไม่อ่าน ให้ใช้ cout, printf หรือ print แทน",
        )),
        Evidence::MisreadsLayout(layout, fixed) => fixed.after(locale, misread_layout(*layout, locale)),
        Evidence::MisreadsTen => around_example([
            say!(
                locale,
                "The program fails with dish 10, and passes when no dish has two digits.",
                "โปรแกรมผิดเมื่อมีอาหารหมายเลข 10 แต่ถูกเมื่อหมายเลขอาหารมีหลักเดียวทั้งหมด",
            ),
            say!(
                locale,
                "Read each dish as an int, not a char. Every loop and array over dishes must reach 10.",
                "ให้อ่านหมายเลขอาหารเป็น int ไม่ใช่ char และให้ลูปกับอาร์เรย์ของหมายเลขอาหารครอบคลุมถึง 10",
            ),
        ]),
        Evidence::Capacity { model, matched, probes } => {
            around_example(models::capacity(*model, *matched, *probes, locale))
        }
        Evidence::Method { model, probes } => around_example(models::method(*model, *probes, outcome, locale)),
        Evidence::WrongBranch { model, probes } => around_example(models::branch(*model, *probes, locale)),
        Evidence::StaleState => around_example([
            say!(
                locale,
                "Something is left over from one branch to the next. The program is right on each \
                 alone, but wrong \
                 on two branches together.",
                "มีค่าค้างจากสาขาหนึ่งไปยังสาขาถัดไป โปรแกรมตอบถูกถ้าแยกทีละสาขา แต่ผิดเมื่อรวมสองสาขา",
            ),
            say!(
                locale,
                "Before each branch, reset the whole of every array, vector and counter.",
                "ให้ล้างอาร์เรย์ เวกเตอร์ และตัวนับทุกตัวให้หมดก่อนเริ่มสาขาใหม่",
            ),
        ]),
        Evidence::UndefinedBehaviour { fault, said, is_also_where_it_passes } => sentences([
            faults::fault(*fault, subject, outcome, locale),
            if *is_also_where_it_passes {
                say!(
                    locale,
                    "A build with run-time checks shows it (\"{said}\"). It also happens on an input \
                     that the program gets right, \
                     so it may not be the reason for the wrong answer.",
                    "พบเมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรัน (\"{said}\") และเกิดแม้กับข้อมูลที่ตอบถูก \
                     จึงอาจไม่ใช่สาเหตุที่ตอบผิด",
                )
            } else {
                say!(
                    locale,
                    "A build with run-time checks shows it on a failing input (\"{said}\").",
                    "พบเมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรันแล้วลองกับข้อมูลที่ไม่ผ่าน (\"{said}\")",
                )
            },
        ]),
        Evidence::StackOverflow(proof) => sentences([
            faults::overflow(*proof, locale),
            say!(
                locale,
                "Look for recursion that is too deep or never ends. Also look for a large array \
                 inside a function, \
                 and make it global.",
                "ให้หาการเรียกซ้ำที่ลึกเกินไปหรือไม่รู้จบ หรืออาร์เรย์ใหญ่ที่ประกาศในฟังก์ชัน \
                 ซึ่งควรย้ายไปไว้นอกฟังก์ชัน",
            ),
        ]),
        Evidence::UncaughtError { said } => say!(
            locale,
            "{subject} stops with an error (\"{said}\"). Run it on the failing input, print the values that it \
             uses, and find the one that is not as expected.",
            "{subject}หยุดทำงานเพราะเกิดข้อผิดพลาด (\"{said}\") \
             ลองพิมพ์ค่าที่ใช้ตรงนั้นเมื่อรันกับข้อมูลที่ไม่ผ่าน แล้วหาค่าที่ผิดไปจากที่คิดไว้",
        ),
        Evidence::ExitStatus(status) => say!(
            locale,
            "The program prints the right answer, but then exits with status {status}. A judge \
             accepts only 0. \
             Usual causes: main ends with \"return 1\" or returns the answer, or the program calls exit(1). \
             End it with \"return 0\".",
            "โปรแกรมพิมพ์คำตอบถูก แต่จบด้วยรหัส {status} ซึ่งระบบตรวจรับเฉพาะรหัส 0 \
             สาเหตุที่พบบ่อยคือ main จบด้วย \"return 1\" หรือคืนค่าคำตอบ หรือเรียก exit(1) ให้จบด้วย \
             \"return 0\"",
        ),
        Evidence::Unstable(other) => {
            let [first, second] = [outcome, other].map(|run| result(run, locale));
            say!(
                locale,
                "The program is unstable: two runs on the same input gave {first} and {second}. Look \
                 for a variable with no first value, an index outside its array, or a use of random numbers \
                 or the time.",
                "รันข้อมูลชุดเดียวกันสองครั้งได้ผลต่างกัน คือ {first} กับ {second} \
                 ให้หาตัวแปรที่ไม่ได้กำหนดค่าเริ่มต้น ดัชนีที่เกินขอบอาร์เรย์ หรือการใช้เลขสุ่มหรือเวลา",
            )
        }
        Evidence::NeverEnds => limits::never_ends(outcome, locale),
        Evidence::ExponentialTime(slowness) => limits::exponential(slowness, outcome, locale),
        Evidence::GrowsWithK(slowness) => limits::grows_with_k(slowness, outcome, locale),
        Evidence::TooSlow(slowness) => limits::too_slow(slowness, outcome, locale),
        Evidence::TooMuchMemory { is_on_one_ticket, limit_mib, peak_mib } => {
            limits::memory(*is_on_one_ticket, *limit_mib, *peak_mib, locale)
        }
        Evidence::WrongWithoutK { has, lacks, pattern } => {
            around_example(seen::without_k(has, *lacks, *pattern, outcome, locale))
        }
        Evidence::MiscountsK(miscount) => around_example(seen::miscounts(*miscount, locale)),
        Evidence::FailsFrom(measure) => around_example(seen::fails_from(*measure, outcome, locale)),
        Evidence::FailsWhenLarge => around_example(seen::fails_when_large(outcome, locale)),
        Evidence::TooLow | Evidence::TooHigh | Evidence::FailsWithBranches => {
            around_example(seen::no_cause(&finding.evidence, outcome, locale))
        }
        Evidence::Warning { .. } | Evidence::OtherJudges(_) => String::new(),
    }
}

impl AfterFix {
    fn after(self, locale: Locale, mistake: String) -> String {
        let gain = match self {
            Self::Scores(score) => {
                say!(locale, "With that fixed, it would score {score}.", "แก้แล้วจะได้ {score} คะแนน")
            }
            Self::Passes(tests) => say!(
                locale,
                "With that fixed, it would pass {tests} of {tests} tests.",
                "แก้แล้วจะผ่านครบทั้ง {tests} ชุด"
            ),
            Self::Unknown => String::new(),
        };
        sentences([mistake, gain])
    }
}

fn misread_layout(layout: InputLayout, locale: Locale) -> String {
    match layout {
        InputLayout::Swapped => say!(
            locale,
            "The program answers the test inputs correctly only when R and K are swapped. Read R \
             first, and then K.",
            "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อสลับที่ R กับ K ให้อ่าน R ก่อนแล้วจึงอ่าน K",
        ),
        InputLayout::MissingTicket => say!(
            locale,
            "The program answers the test inputs correctly only when the last ticket of each branch \
             is left out. \
             Check that the loop that reads the tickets runs exactly N times.",
            "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อตัดใบสุดท้ายของทุกสาขาออก \
             ให้ตรวจว่าลูปที่อ่านใบสั่งอาหารวน N รอบพอดี",
        ),
        InputLayout::ExtraTicket => say!(
            locale,
            "The program answers the test inputs correctly only when each branch has one extra \
             number at its end. \
             Check that the loop that reads the tickets runs exactly N times.",
            "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อเติมตัวเลขอีกหนึ่งตัวท้ายทุกสาขา \
             ให้ตรวจว่าลูปที่อ่านใบสั่งอาหารวน N รอบพอดี",
        ),
        _ => say!(
            locale,
            "The program answers the test inputs correctly only when K is given for every branch. \
             Read K only once, \
             after R on the first line.",
            "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อให้ค่า K มากับทุกสาขา ให้อ่าน K \
             ครั้งเดียวต่อจาก R ในบรรทัดแรก",
        ),
    }
}

fn result(outcome: &Outcome, locale: Locale) -> String {
    match outcome.answer {
        Some(answer) => say!(locale, "the answer {answer}", "ตอบ {answer}"),
        None => format!("\"{}\"", verdict(outcome.verdict(), locale)),
    }
}

fn file_use(usage: &FileUse, locale: Locale) -> String {
    match usage {
        FileUse::Named { reads, input, output } => sentences([
            match input {
                Some(name) => say!(
                    locale,
                    "The program answers only when the input is put in \"{name}\".",
                    "โปรแกรมจะตอบได้ก็ต่อเมื่อใส่ข้อมูลนำเข้าไว้ในไฟล์ \"{name}\""
                ),
                None if *reads => say!(
                    locale,
                    "The program answers only when the input is put in a file.",
                    "โปรแกรมจะตอบได้ก็ต่อเมื่อใส่ข้อมูลนำเข้าไว้ในไฟล์"
                ),
                None => String::new(),
            },
            match output {
                Some(name) => say!(
                    locale,
                    "The program writes its answer to the file \"{name}\".",
                    "โปรแกรมเขียนคำตอบลงในไฟล์ \"{name}\""
                ),
                None => String::new(),
            },
        ]),
        FileUse::Freopen => say!(
            locale,
            "The program answers only when its calls to freopen are removed.",
            "โปรแกรมจะตอบได้ก็ต่อเมื่อตัดคำสั่ง freopen ออก",
        ),
        FileUse::Floods => say!(
            locale,
            "The program was still writing to files at the limit of {FILE_MIB} MiB. Look for a loop \
             that prints.",
            "โปรแกรมเขียนลงไฟล์ไม่หยุดจนถึงขีดจำกัด {FILE_MIB} MiB ให้หาลูปที่พิมพ์ซ้ำ ๆ",
        ),
    }
}
