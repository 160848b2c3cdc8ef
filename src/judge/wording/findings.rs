//! A finding's message: the mistake, the evidence, and what to do next.

use super::{Locale, limits, other_judges, recurrences, sentences, verdict};
use crate::judge::findings::evidence::{
    AfterFix, BranchModel, CapacityModel, Fault, FileUse, StackProof, Warning,
};
use crate::judge::findings::{Evidence, Finding};
use crate::judge::process::FILE_MIB;
use crate::judge::run::{InputLayout, Outcome};
use crate::judge::source::Sources;

pub fn finding(finding: &Finding, sources: &Sources, locale: Locale) -> String {
    let subject = subject(finding, sources, locale);
    match &finding.evidence {
        Evidence::UsesFiles(usage) => sentences([
            file_use(usage, locale),
            say!(
                locale,
                "A judge uses only standard input and output, so remove freopen or whatever else opens a file.",
                "ระบบตรวจใช้เฉพาะ standard input และ standard output ให้ลบ freopen หรือคำสั่งอื่นที่เปิดไฟล์ออก",
            ),
        ]),
        Evidence::PrintsEveryBranch(mended) => mended.after(locale, say!(
            locale,
            "Your program prints a number for every branch, but the task asks only for the largest, so \
             print that once at the end.",
            "โปรแกรมพิมพ์ตัวเลขออกมาทุกสาขา แต่โจทย์ถามเฉพาะค่าที่มากที่สุด ให้พิมพ์ค่านั้นครั้งเดียวตอนจบ",
        )),
        Evidence::ExtraOutput { printed, mended } => mended.after(locale, say!(
            locale,
            "Your program prints more than the answer, as in \"{printed}\", so remove every prompt, debug \
             line and invisible character.",
            "โปรแกรมพิมพ์อย่างอื่นปนมากับคำตอบ เช่น \"{printed}\" ให้ลบข้อความถาม บรรทัดดีบัก และอักขระที่มองไม่เห็นออกให้หมด",
        )),
        Evidence::Decimal { printed, mended } => mended.after(locale, say!(
            locale,
            "Your program prints a decimal, as in \"{printed}\", but a judge compares text, so print a \
             whole number, rounded up.",
            "โปรแกรมพิมพ์คำตอบเป็นทศนิยม เช่น \"{printed}\" แต่ระบบตรวจเทียบทีละตัวอักษร ให้ปัดขึ้นแล้วพิมพ์เป็นจำนวนเต็ม",
        )),
        Evidence::OnStandardError(mended) => mended.after(locale, say!(
            locale,
            "Your program prints its answer on standard error, which a judge does not read, so use cout, \
             printf or print.",
            "โปรแกรมพิมพ์คำตอบออกทาง standard error ซึ่งระบบตรวจไม่อ่าน ให้ใช้ cout, printf หรือ print แทน",
        )),
        Evidence::MisreadsLayout(InputLayout::Swapped, mended) => mended.after(locale, say!(
            locale,
            "Your program answers the inputs made to test this only once R and K are swapped, so read R \
             first and then K.",
            "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อสลับที่ R กับ K ให้อ่าน R ก่อนแล้วจึงอ่าน K",
        )),
        Evidence::MisreadsLayout(_, mended) => mended.after(locale, say!(
            locale,
            "Your program answers the inputs made to test this only once K is given for every branch, so \
             read K once, after R on the first line.",
            "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อให้ค่า K มากับทุกสาขา ให้อ่าน K ครั้งเดียวต่อจาก R ในบรรทัดแรก",
        )),
        Evidence::MisreadsTen(example) => sentences([
            say!(
                locale,
                "Your program fails with dish 10, and passes once no dish has two digits.",
                "โปรแกรมผิดเมื่อมีอาหารหมายเลข 10 แต่ถูกเมื่อหมายเลขอาหารมีหลักเดียวทั้งหมด",
            ),
            recurrences::example(example, locale),
            say!(
                locale,
                "Read each dish as an int, not a char, and let every loop and array over dishes reach 10.",
                "ให้อ่านหมายเลขอาหารเป็น int ไม่ใช่ char และให้ลูปกับอาร์เรย์ของหมายเลขอาหารครอบคลุมถึง 10",
            ),
        ]),
        Evidence::Capacity { model, matched, probes } => capacity(*model, *matched, *probes, locale),
        Evidence::WrongBranch { model, probes } => sentences([
            branch(*model, *probes, locale),
            say!(
                locale,
                "The branches cook at the same time, so go through all R of them and print the largest of their minutes.",
                "ทุกสาขาเริ่มทำอาหารพร้อมกัน จึงต้องคิดให้ครบทั้ง R สาขาแล้วพิมพ์เวลาที่มากที่สุด",
            ),
        ]),
        Evidence::StaleState(example) => {
            let (printed, right) = (example.answer.unwrap_or(0), example.expected());
            let tickets = example.longest_branch().len();
            say!(
                locale,
                "Something is left over from one branch to the next: on two branches of up to {tickets} \
                 tickets your program is right on each alone, but together it prints {printed} in place of \
                 {right}, so reset the whole of every array, vector and counter before each branch.",
                "มีค่าค้างจากสาขาหนึ่งไปยังสาขาถัดไป เมื่อลองสองสาขาที่มีใบสั่งอาหารไม่เกิน {tickets} ใบ โปรแกรมตอบถูกถ้าแยกทีละสาขา \
                 แต่พอรวมกันกลับตอบ {printed} แทนที่จะเป็น {right} ให้ล้างอาร์เรย์ เวกเตอร์ และตัวนับทุกตัวให้หมดก่อนเริ่มสาขาใหม่",
            )
        }
        Evidence::UndefinedBehaviour { fault: kind, said, is_also_where_it_passes } => sentences([
            fault(*kind, &subject, locale),
            if *is_also_where_it_passes {
                say!(
                    locale,
                    "A build with run-time checks shows it (\"{said}\"), even on an input that you get right.",
                    "พบเมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรัน (\"{said}\") และเกิดแม้กับข้อมูลที่ตอบถูก",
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
            overflow(*proof, locale),
            say!(
                locale,
                "Look for recursion that is too deep or never ends, or for a large array inside a function, \
                 which should be global.",
                "ให้หาการเรียกซ้ำที่ลึกเกินไปหรือไม่รู้จบ หรืออาร์เรย์ใหญ่ที่ประกาศในฟังก์ชัน ซึ่งควรย้ายไปไว้นอกฟังก์ชัน",
            ),
        ]),
        Evidence::UncaughtError { said } => say!(
            locale,
            "{subject} stops with an error (\"{said}\"), so print the values that it uses on the failing \
             input, and find the one that you did not expect.",
            "{subject}หยุดทำงานเพราะเกิดข้อผิดพลาด (\"{said}\") ลองพิมพ์ค่าที่ใช้ตรงนั้นเมื่อรันกับข้อมูลที่ไม่ผ่าน แล้วหาค่าที่ผิดไปจากที่คิดไว้",
        ),
        Evidence::Unstable(runs) => {
            let [first, second] = runs.each_ref().map(|run| result(run, locale));
            say!(
                locale,
                "Your program is unstable: two runs on the same input gave {first} and {second}, so look \
                 for a variable with no first value, an index outside its array, or a use of random numbers \
                 or the time.",
                "รันข้อมูลชุดเดียวกันสองครั้งได้ผลต่างกัน คือ {first} กับ {second} \
                 ให้หาตัวแปรที่ไม่ได้กำหนดค่าเริ่มต้น ดัชนีที่เกินขอบอาร์เรย์ หรือการใช้เลขสุ่มหรือเวลา",
            )
        }
        Evidence::Warning { warning: kind, said, is_confirmed } => sentences([
            warning(*kind, &subject, locale),
            if *is_confirmed {
                say!(locale, "The compiler warns of it (\"{said}\"), and a run confirms it.", "คอมไพเลอร์เตือนไว้ (\"{said}\") และการรันก็ยืนยันว่าเกิดขึ้นจริง")
            } else {
                say!(
                    locale,
                    "The compiler warns of it (\"{said}\"), but it is perhaps unrelated to the failure.",
                    "คอมไพเลอร์เตือนไว้ (\"{said}\") แต่อาจไม่เกี่ยวกับสาเหตุที่ไม่ผ่าน",
                )
            },
        ]),
        Evidence::NeverEnds(outcome) => limits::never_ends(outcome, locale),
        Evidence::ExponentialTime(timings) => limits::exponential(timings, locale),
        Evidence::GrowsWithK { tickets, timings } => limits::grows_with_k(*tickets, timings, locale),
        Evidence::TooSlow(slowness) => limits::too_slow(slowness, locale),
        Evidence::TooMuchMemory { is_on_one_ticket, limit_mib, peak_mib } => {
            limits::memory(*is_on_one_ticket, *limit_mib, *peak_mib, locale)
        }
        Evidence::WrongWithoutK { has, lacks, example } => recurrences::without_k(has, *lacks, example, locale),
        Evidence::MiscountsK { example, is_one_dish, fewest } => recurrences::miscounts(example, *is_one_dish, *fewest, locale),
        Evidence::FailsWhenLarge { measure, from, is_exact, example } => recurrences::large(*measure, *from, *is_exact, example, locale),
        Evidence::TooLow(example) | Evidence::TooHigh(example) => recurrences::direction(example, locale),
        Evidence::OtherJudges(difference) => other_judges::difference(difference, locale),
    }
}

/// "Line 7", or the whole program if no line is known.
fn subject(finding: &Finding, sources: &Sources, locale: Locale) -> String {
    let Some(place) = &finding.place else {
        return say!(locale, "Your program", "โปรแกรม");
    };
    let (line, file) = (place.line, sources.file_name(place));
    match place.file {
        0 => say!(locale, "Line {line}", "บรรทัด {line} "),
        _ => say!(locale, "Line {line} of {file}", "บรรทัด {line} ของ {file} "),
    }
}

impl AfterFix {
    fn after(self, locale: Locale, mistake: String) -> String {
        let outlook = match self {
            Self::Scores(score) => {
                say!(locale, "With that mended it would score {score}.", "แก้แล้วจะได้ {score} คะแนน")
            }
            Self::Passes(tests) => say!(
                locale,
                "With that mended it would pass {tests} of {tests}.",
                "แก้แล้วจะผ่านครบทั้ง {tests} ชุด"
            ),
            Self::Unknown => String::new(),
        };
        sentences([mistake, outlook])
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
                    "Your program answers only when the input is put in \"{name}\".",
                    "โปรแกรมจะตอบได้ก็ต่อเมื่อใส่ข้อมูลนำเข้าไว้ในไฟล์ \"{name}\""
                ),
                None if *reads => say!(
                    locale,
                    "Your program answers only when the input is put in a file.",
                    "โปรแกรมจะตอบได้ก็ต่อเมื่อใส่ข้อมูลนำเข้าไว้ในไฟล์"
                ),
                None => String::new(),
            },
            match output {
                Some(name) => say!(
                    locale,
                    "Your program writes its answer to the file \"{name}\".",
                    "โปรแกรมเขียนคำตอบลงในไฟล์ \"{name}\""
                ),
                None => String::new(),
            },
        ]),
        FileUse::Freopen => say!(
            locale,
            "Your program answers only when its calls to freopen are taken out.",
            "โปรแกรมจะตอบได้ก็ต่อเมื่อตัดคำสั่ง freopen ออก",
        ),
        FileUse::Floods => say!(
            locale,
            "Your program was still writing to files at the limit of {FILE_MIB} MiB, so look for a loop that prints.",
            "โปรแกรมเขียนลงไฟล์ไม่หยุดจนถึงขีดจำกัด {FILE_MIB} MiB ให้หาลูปที่พิมพ์ซ้ำ ๆ",
        ),
    }
}

fn capacity(model: CapacityModel, matched: usize, probes: usize, locale: Locale) -> String {
    match model {
        CapacityModel::Unlimited => say!(
            locale,
            "Your program ignores K: on {matched} of {probes} inputs made to test this, it answers as if a \
             pull could take any number of tickets, so count the tickets that go into each pull, and stop at K.",
            "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารครั้งละกี่ใบก็ได้ \
             แต่กระทะทำได้ครั้งละไม่เกิน K ใบ ให้นับจำนวนใบในการดึงแต่ละครั้งและหยุดที่ K",
        ),
        CapacityModel::OneMore => say!(
            locale,
            "Your program is off by one on K: on {matched} of {probes} inputs made to test this, it answers \
             as if a pull could take K + 1 tickets, so check each < and <= beside K, and whether the first \
             ticket of a pull is counted.",
            "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารได้ครั้งละ K + 1 ใบ \
             ให้ตรวจ < กับ <= ทุกจุดที่เทียบกับ K และดูว่านับใบแรกของการดึงแล้วหรือยัง",
        ),
        CapacityModel::OneLess => say!(
            locale,
            "Your program is off by one on K: on {matched} of {probes} inputs made to test this, it answers \
             as if a pull could take only K - 1 tickets, so check each < and <= beside K, and whether a \
             ticket is counted twice.",
            "ในข้อมูลที่ใช้ทดลอง {matched} จาก {probes} ชุด โปรแกรมตอบเหมือนกับว่าแม่ครัวดึงใบสั่งอาหารได้ครั้งละแค่ K - 1 ใบ \
             ให้ตรวจ < กับ <= ทุกจุดที่เทียบกับ K และดูว่านับใบไหนซ้ำหรือไม่",
        ),
    }
}

fn branch(model: BranchModel, probes: usize, locale: Locale) -> String {
    match model {
        BranchModel::First => say!(
            locale,
            "Your program prints the first branch's minutes on all {probes} inputs made to test this.",
            "โปรแกรมตอบเวลาของสาขาแรกในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
        BranchModel::Last => say!(
            locale,
            "Your program prints the last branch's minutes on all {probes} inputs made to test this.",
            "โปรแกรมตอบเวลาของสาขาสุดท้ายในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
        BranchModel::Least => say!(
            locale,
            "Your program prints the least of the branches' minutes on all {probes} inputs made to test this.",
            "โปรแกรมตอบเวลาของสาขาที่เร็วที่สุดในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
        BranchModel::Sum => say!(
            locale,
            "Your program prints the sum of the branches' minutes on all {probes} inputs made to test this.",
            "โปรแกรมตอบผลรวมของเวลาทุกสาขาในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
        BranchModel::SkipsFirst => say!(
            locale,
            "Your program skips the first branch on all {probes} inputs made to test this.",
            "โปรแกรมข้ามสาขาแรกไปในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
        BranchModel::SkipsLast => say!(
            locale,
            "Your program skips the last branch on all {probes} inputs made to test this.",
            "โปรแกรมข้ามสาขาสุดท้ายไปในข้อมูลที่ใช้ทดลองทั้ง {probes} ชุด",
        ),
    }
}

fn fault(fault: Fault, subject: &str, locale: Locale) -> String {
    match fault {
        Fault::BadIndex => say!(
            locale,
            "{subject} uses an index outside an array, so check the index, and that the array has room for \
             400 tickets and 30 branches.",
            "{subject}ใช้ดัชนีเกินขอบอาร์เรย์ ให้ตรวจค่าดัชนี และดูว่าอาร์เรย์ใหญ่พอสำหรับใบสั่งอาหาร 400 ใบและ 30 สาขา",
        ),
        Fault::EmptyContainer => say!(
            locale,
            "{subject} takes an item from an empty container, so check its size first.",
            "{subject}หยิบข้อมูลจากคอนเทนเนอร์ที่ว่างอยู่ ให้ตรวจขนาดก่อนหยิบ",
        ),
        Fault::Overflow => say!(
            locale,
            "{subject} computes a number too large for its type, so use a smaller value for infinity, or long long.",
            "{subject}คำนวณได้ค่าที่ล้นชนิดข้อมูล ให้ใช้ค่าแทนอนันต์ที่น้อยลง หรือใช้ long long",
        ),
        Fault::DivisionByZero => say!(
            locale,
            "{subject} divides by zero, so check the divisor first.",
            "{subject}หารด้วยศูนย์ ให้ตรวจตัวหารก่อนหาร"
        ),
        Fault::FreedMemory => say!(
            locale,
            "{subject} uses memory that is gone, so check what the pointer or reference leads to.",
            "{subject}ใช้หน่วยความจำที่คืนไปแล้ว ให้ตรวจว่าพอยน์เตอร์หรือรีเฟอเรนซ์ชี้ไปที่ใด",
        ),
        Fault::WideShift => say!(
            locale,
            "{subject} shifts by more bits than its type has, and no type has a bit for each of 400 tickets.",
            "{subject}เลื่อนบิตเกินขนาดของชนิดข้อมูล และไม่มีชนิดข้อมูลใดมีบิตพอสำหรับใบสั่งอาหาร 400 ใบ",
        ),
        Fault::Other => say!(
            locale,
            "{subject} does something that the language forbids, so check its indices and pointers.",
            "{subject}ทำสิ่งที่ภาษาไม่อนุญาต ให้ตรวจดัชนีและพอยน์เตอร์",
        ),
    }
}

fn overflow(proof: StackProof, locale: Locale) -> String {
    match proof {
        StackProof::System => say!(
            locale,
            "Your program runs out of stack, as Windows reports.",
            "Windows รายงานว่าสแตกของโปรแกรมล้น"
        ),
        StackProof::OwnMessage => say!(
            locale,
            "Your program runs out of stack, as its error message says.",
            "ข้อความผิดพลาดของโปรแกรมบอกว่าสแตกล้น"
        ),
        StackProof::CheckedBuild => say!(
            locale,
            "Your program runs out of stack, as a build with run-time checks shows.",
            "เมื่อคอมไพล์แบบเปิดการตรวจสอบขณะรัน พบว่าสแตกของโปรแกรมล้น",
        ),
        StackProof::LargerStack => say!(
            locale,
            "Your program runs out of stack: it gets further when it is given more.",
            "สแตกของโปรแกรมล้น เพราะเมื่อให้สแตกมากขึ้นก็ทำงานต่อไปได้ไกลกว่าเดิม",
        ),
    }
}

fn warning(warning: Warning, subject: &str, locale: Locale) -> String {
    match warning {
        Warning::MissingReturn => say!(
            locale,
            "{subject} ends a function that may not return a value, so add the missing return, or make the \
             function void.",
            "{subject}มีฟังก์ชันที่อาจจบโดยไม่คืนค่า ให้เติม return หรือเปลี่ยนฟังก์ชันเป็น void",
        ),
        Warning::NoValue => say!(
            locale,
            "{subject} may use a variable that has no value yet, so give it a first value.",
            "{subject}อาจใช้ตัวแปรที่ยังไม่มีค่า ให้กำหนดค่าเริ่มต้นก่อนใช้",
        ),
        Warning::Format => say!(
            locale,
            "{subject} has a format that does not fit its argument, so use %d for int and %lld for long \
             long, and put & before each scanf argument.",
            "{subject}ใช้รูปแบบไม่ตรงกับชนิดข้อมูล ให้ใช้ %d กับ int ใช้ %lld กับ long long และใส่ & หน้าตัวแปรใน scanf",
        ),
    }
}
