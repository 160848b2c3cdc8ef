//! Which real judges would fail a program, as read from their sources.

use super::phrases::{SeenAndAdvice, subject};
use super::text::{Text, list, say, sentences};
use crate::judge::findings::evidence::{Difference, OldC};
use crate::judge::source::{Place, Sources, Standard};

const BY_STANDARD: [(&str, Standard); 3] = [
    ("programming.in.th", Standard::Cpp14),
    ("cafe-grader", Standard::Cpp17),
    ("OTOG", Standard::Cpp17),
];

pub fn difference(difference: &Difference, sources: &Sources) -> SeenAndAdvice {
    match difference {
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
    }
}

fn how_to_fix(old: &OldC, place: &Place, sources: &Sources) -> Text {
    let needed = match old {
        OldC::NoHeader(header) => {
            say!("#include <{header}> at the top of the file", " #include <{header}> ที่ต้นไฟล์")
        }
        OldC::NoDeclaration(name) => {
            say!("a declaration of \"{name}\" above it", "การประกาศ \"{name}\" ไว้ก่อนหน้า")
        }
        OldC::NoType => say!("a type, such as int, for each name", "ชนิดข้อมูล เช่น int ให้ครบทุกชื่อ"),
        OldC::WrongPointer => {
            say!("types that match where it uses a pointer", "ชนิดข้อมูลที่ตรงกันในจุดที่ใช้พอยน์เตอร์",)
        }
        OldC::WrongReturn => say!(
            "a return and a function type that agree, as return 0 and int main do",
            "คำสั่ง return กับชนิดของฟังก์ชันที่ตรงกัน เช่น return 0 คู่กับ int main",
        ),
    };
    let subject = subject(Some(place), sources);
    say!("{subject} needs {needed}.", "{subject}ต้องมี{needed}", subject, needed)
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
    let advice = if rejected == [Standard::Cpp17] {
        say!(
            "One possible cause is a global name that C++17 also uses, such as size or data.",
            "สาเหตุหนึ่งที่เป็นไปได้คือตั้งชื่อตัวแปรซ้ำกับชื่อที่ C++17 ใช้ เช่น size หรือ data",
        )
    } else {
        say!(
            "To see the errors, choose that standard in the editor's settings, and compile it there.",
            "ถ้าต้องการดูข้อผิดพลาด ให้เลือกมาตรฐานนั้นในการตั้งค่าของโปรแกรมที่ใช้เขียนโค้ด แล้วคอมไพล์ดู",
        )
    };
    [seen, advice]
}

fn needs_online_judge(compiles: bool) -> Text {
    let trouble = if compiles {
        say!("fails when it is built", "ไม่ผ่านเมื่อคอมไพล์โดย")
    } else {
        say!("does not compile", "คอมไพล์ไม่ผ่านเมื่อ")
    };
    say!(
        "The program {trouble} without ONLINE_JUDGE, which {judges} do not define.",
        "โปรแกรม{trouble}ไม่มี ONLINE_JUDGE ซึ่ง {judges} ไม่ได้กำหนดไว้",
        trouble,
        judges = list(["CMS", "programming.in.th", "cafe-grader", "OTOG", "problemtools"]),
    )
}

fn before_answer(blank_line: bool, space: bool) -> Text {
    let (extra, judges) = match (blank_line, space) {
        (true, true) => (
            say!("a blank line and a space", "บรรทัดว่างและช่องว่าง"),
            list(["CMS", "programming.in.th", "cafe-grader", "OTOG"]),
        ),
        (true, _) => (say!("a blank line", "บรรทัดว่าง"), list(["CMS", "programming.in.th", "OTOG"])),
        _ => (say!("a space", "ช่องว่าง"), list(["cafe-grader", "OTOG"])),
    };
    say!(
        "The program prints {extra} before its answer, which is a wrong answer on {judges}.",
        "โปรแกรมพิมพ์{extra}ก่อนคำตอบ ซึ่ง {judges} ถือว่าผิด",
        extra,
        judges,
    )
}
