//! Which real judges would fail a program, as read from their sources.

use super::phrases::{SeenAndAdvice, Words, line};
use super::text::{Text, list, say, sentences};
use crate::judge::findings::evidence::{Difference, OldC};
use crate::judge::source::{Place, Sources, Standard};

const BY_STANDARD: [(&str, Standard); 3] = [
    ("programming.in.th", Standard::Cpp14),
    ("cafe-grader", Standard::Cpp17),
    ("OTOG", Standard::Cpp17),
];

pub fn difference(difference: &Difference, sources: &Sources) -> Words {
    let title = if let Difference::OldC(_) = difference {
        say!("Newer compilers refuse it", "คอมไพเลอร์รุ่นใหม่ไม่รับโค้ดนี้")
    } else {
        say!("Would fail on a real judge", "จะไม่ผ่านบนระบบตรวจจริง")
    };
    let [seen, advice] = match difference {
        Difference::Standards { rejected, needed } => standards(rejected, *needed),
        Difference::OldC(fixes) => [
            say!(
                "The program has old C that newer compilers refuse, such as GCC 14 and later. \
                 It would not compile on a judge that has one.",
                "โปรแกรมใช้ภาษา C แบบเก่าซึ่งคอมไพเลอร์รุ่นใหม่ เช่น GCC 14 ขึ้นไป ไม่ยอมรับ \
                 จึงจะคอมไพล์ไม่ผ่านบนระบบตรวจที่ใช้รุ่นเหล่านั้น",
            ),
            sentences(fixes.iter().map(|(old, place)| how_to_fix(old, place, sources))),
        ],
        Difference::WindowsHeaders(headers) => [
            say!(
                "The program includes {headers}, which no Linux judge has, so it would not \
                 compile on programming.in.th, cafe-grader, OTOG or CMS.",
                "โปรแกรมใช้ {headers} ซึ่งไม่มีบนระบบตรวจที่เป็น Linux จึงจะคอมไพล์ไม่ผ่านบน \
                 programming.in.th, cafe-grader, OTOG และ CMS",
                headers = list(headers.iter().copied()),
            ),
            say!("Remove the include, and what needs it.", "ให้ลบออกพร้อมกับส่วนที่ต้องใช้ไฟล์นี้"),
        ],
        Difference::NeedsOnlineJudge { compiles } => [
            needs_online_judge(*compiles),
            say!(
                "Remove the code that depends on it before submitting.",
                "ให้ลบโค้ดส่วนที่ขึ้นกับมาโครนี้ก่อนส่ง",
            ),
        ],
        Difference::BeforeAnswer { blank_line, space } => [
            before_answer(*blank_line, *space),
            say!("Print the number first.", "ให้พิมพ์ตัวเลขเป็นอย่างแรก"),
        ],
        Difference::Reserves { mib } => [
            say!(
                "The program reserves more than {mib} MiB, though it uses less. cafe-grader counts \
                 all reserved memory, so the program would fail there.",
                "โปรแกรมจองหน่วยความจำเกิน {mib} MiB แม้จะใช้จริงน้อยกว่านั้น \
                 จึงไม่ผ่านเมื่อนับทั้งหมดที่จองแบบที่ cafe-grader นับ",
            ),
            say!("Make its arrays smaller.", "ให้ลดขนาดอาร์เรย์ลง"),
        ],
    };
    Words { title, seen, advice }
}

fn how_to_fix(old: &OldC, place: &Place, sources: &Sources) -> Text {
    let line = line(place, sources);
    match old {
        OldC::NoHeader(header) => say!(
            "{line} needs #include <{header}> at the top of the file.",
            "{line} ต้องมี #include <{header}> ที่ต้นไฟล์",
            line,
        ),
        OldC::NoDeclaration(name) => say!(
            "{line} needs a declaration of \"{name}\" above it.",
            "{line} ต้องมีการประกาศ \"{name}\" ไว้ก่อนหน้า",
            line,
        ),
        OldC::NoType => say!(
            "{line} needs a type, such as int, for each name.",
            "{line} ต้องมีชนิดข้อมูล เช่น int ให้ครบทุกชื่อ",
            line,
        ),
        OldC::WrongPointer => say!(
            "{line} needs types that match where it uses a pointer.",
            "{line} ต้องมีชนิดข้อมูลที่ตรงกันในจุดที่ใช้พอยน์เตอร์",
            line,
        ),
        OldC::WrongReturn => say!(
            "{line} needs a return and a function type that agree, as return 0 and int main do.",
            "{line} ต้องมีคำสั่ง return กับชนิดของฟังก์ชันที่ตรงกัน เช่น return 0 คู่กับ int main",
            line,
        ),
    }
}

fn standards(rejected: &[Standard], needed: Option<Standard>) -> SeenAndAdvice {
    let failing = BY_STANDARD.iter().filter(|(_, standard)| rejected.contains(standard));
    let judges = list(failing.map(|(judge, standard)| format!("{judge} ({})", standard.name())));
    if let Some(needed) = needed.map(Standard::name) {
        return [
            say!(
                "The program needs {needed}, and would not compile on {judges}.",
                "โปรแกรมต้องใช้ {needed} จึงจะคอมไพล์ไม่ผ่านบน {judges}",
                judges,
            ),
            say!("Avoid the newer features.", "ให้เลี่ยงความสามารถใหม่ของภาษา"),
        ];
    }
    let seen = say!(
        "The program would not compile on {judges}.",
        "โปรแกรมจะคอมไพล์ไม่ผ่านบน {judges}",
        judges
    );
    let see_the_errors = say!(
        "To see the errors, choose that standard in the editor's settings, and compile it there.",
        "ถ้าต้องการดูข้อผิดพลาด ให้เลือกมาตรฐานนั้นในการตั้งค่าของโปรแกรมที่ใช้เขียนโค้ด แล้วคอมไพล์ดู",
    );
    if rejected != [Standard::Cpp17] {
        return [seen, see_the_errors];
    }
    let possible_cause = say!(
        "One possible cause is a global name that C++17 also uses, such as size or data.",
        "สาเหตุหนึ่งที่เป็นไปได้คือตั้งชื่อตัวแปรซ้ำกับชื่อที่ C++17 ใช้ เช่น size หรือ data",
    );
    [seen, sentences([see_the_errors, possible_cause])]
}

fn needs_online_judge(compiles: bool) -> Text {
    let judges = list(["CMS", "programming.in.th", "cafe-grader", "OTOG", "problemtools"]);
    if compiles {
        say!(
            "The program fails when it is built without ONLINE_JUDGE, which {judges} do not define.",
            "โปรแกรมไม่ผ่านเมื่อคอมไพล์โดยไม่มี ONLINE_JUDGE ซึ่ง {judges} ไม่ได้กำหนดไว้",
            judges,
        )
    } else {
        say!(
            "The program does not compile without ONLINE_JUDGE, which {judges} do not define.",
            "โปรแกรมคอมไพล์ไม่ผ่านเมื่อไม่มี ONLINE_JUDGE ซึ่ง {judges} ไม่ได้กำหนดไว้",
            judges,
        )
    }
}

fn before_answer(blank_line: bool, space: bool) -> Text {
    match (blank_line, space) {
        (true, true) => say!(
            "The program prints a blank line and a space before its answer, which is a wrong \
             answer on CMS, programming.in.th, cafe-grader and OTOG.",
            "โปรแกรมพิมพ์บรรทัดว่างและช่องว่างก่อนคำตอบ \
             ซึ่ง CMS, programming.in.th, cafe-grader และ OTOG ถือว่าผิด",
        ),
        (true, false) => say!(
            "The program prints a blank line before its answer, which is a wrong answer on CMS, \
             programming.in.th and OTOG.",
            "โปรแกรมพิมพ์บรรทัดว่างก่อนคำตอบ ซึ่ง CMS, programming.in.th และ OTOG ถือว่าผิด",
        ),
        (false, _) => say!(
            "The program prints a space before its answer, which is a wrong answer on cafe-grader \
             and OTOG.",
            "โปรแกรมพิมพ์ช่องว่างก่อนคำตอบ ซึ่ง cafe-grader และ OTOG ถือว่าผิด",
        ),
    }
}
