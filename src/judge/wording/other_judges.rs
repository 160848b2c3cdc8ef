//! Which real judges would fail a program, as read from their sources.

use super::{Locale, list};
use crate::judge::findings::evidence::Difference;
use crate::judge::source::Standard;

const BY_STANDARD: [(&str, Standard); 3] = [
    ("programming.in.th", Standard::Cpp14),
    ("cafe-grader", Standard::Cpp17),
    ("OTOG", Standard::Cpp17),
];

pub fn difference(difference: &Difference, locale: Locale) -> String {
    match difference {
        Difference::Standards { rejected: standards, builds_as_cpp17, builds_as_cpp20 } => {
            let failing = BY_STANDARD.iter().filter(|(_, standard)| standards.contains(standard));
            let judges: Vec<_> =
                failing.map(|(judge, standard)| format!("{judge} ({})", standard.name())).collect();
            let judges = list(&judges, locale);
            match standards[..] {
                _ if *builds_as_cpp17 => say!(
                    locale,
                    "The program needs C++17, and would not compile on {judges}. Avoid the newer features.",
                    "โปรแกรมต้องใช้ C++17 จึงจะคอมไพล์ไม่ผ่านบน {judges} ให้เลี่ยงความสามารถใหม่ของภาษา",
                ),
                [Standard::Cpp17] => say!(
                    locale,
                    "The program would not compile on {judges}. A common cause is a global name that C++17 \
                     also uses, such as size or data.",
                    "โปรแกรมจะคอมไพล์ไม่ผ่านบน {judges} \
                     สาเหตุที่พบบ่อยคือตั้งชื่อตัวแปรซ้ำกับชื่อที่ C++17 ใช้ เช่น size หรือ data",
                ),
                _ if *builds_as_cpp20 => say!(
                    locale,
                    "The program needs C++20, and would not compile on {judges}. Avoid the newer features.",
                    "โปรแกรมต้องใช้ C++20 จึงจะคอมไพล์ไม่ผ่านบน {judges} ให้เลี่ยงความสามารถใหม่ของภาษา",
                ),
                _ => say!(
                    locale,
                    "The program would not compile on {judges}. To see the errors, choose that \
                     standard in the editor's settings, and compile it there.",
                    "โปรแกรมจะคอมไพล์ไม่ผ่านบน {judges} ถ้าต้องการดูข้อผิดพลาด \
                     ให้เลือกมาตรฐานนั้นในการตั้งค่าของโปรแกรมที่ใช้เขียนโค้ด แล้วคอมไพล์ดู",
                ),
            }
        }
        Difference::WindowsHeaders(headers) => {
            let headers = list(headers, locale);
            say!(
                locale,
                "The program includes {headers}, which no Linux judge has, so it would not compile on \
                 programming.in.th, cafe-grader, OTOG or CMS. Remove the include, and what needs it.",
                "โปรแกรมใช้ {headers} ซึ่งไม่มีบนระบบตรวจที่เป็น Linux จึงจะคอมไพล์ไม่ผ่านบน \
                 programming.in.th, cafe-grader, OTOG และ CMS \
                 ให้ลบออกพร้อมกับส่วนที่ต้องใช้ไฟล์นี้",
            )
        }
        Difference::NeedsOnlineJudge { compiles } => {
            let judges =
                list(&["CMS", "programming.in.th", "cafe-grader", "OTOG", "problemtools"], locale);
            match compiles {
                true => say!(
                    locale,
                    "The program fails when it is built without ONLINE_JUDGE, which {judges} do not define. \
                     Remove the code that depends on it before submitting.",
                    "โปรแกรมไม่ผ่านเมื่อคอมไพล์โดยไม่มี ONLINE_JUDGE ซึ่ง {judges} ไม่ได้กำหนดไว้ \
                     ให้ลบโค้ดส่วนที่ขึ้นกับมาโครนี้ก่อนส่ง",
                ),
                false => say!(
                    locale,
                    "The program does not compile without ONLINE_JUDGE, which {judges} do not define. \
                     Remove the code that depends on it before submitting.",
                    "โปรแกรมคอมไพล์ไม่ผ่านเมื่อไม่มี ONLINE_JUDGE ซึ่ง {judges} ไม่ได้กำหนดไว้ \
                     ให้ลบโค้ดส่วนที่ขึ้นกับมาโครนี้ก่อนส่ง",
                ),
            }
        }
        Difference::BeforeAnswer { blank_line: true, space: true } => say!(
            locale,
            "The program prints a blank line and a space before its answer, which is a wrong answer on \
             CMS, programming.in.th, cafe-grader and OTOG. Print the number first.",
            "โปรแกรมพิมพ์บรรทัดว่างและช่องว่างก่อนคำตอบ ซึ่ง CMS, programming.in.th, cafe-grader และ \
             OTOG ถือว่าผิด ให้พิมพ์ตัวเลขเป็นอย่างแรก",
        ),
        Difference::BeforeAnswer { blank_line: true, .. } => say!(
            locale,
            "The program prints a blank line before its answer, which is a wrong answer on CMS, \
             programming.in.th and OTOG. Print the number first.",
            "โปรแกรมพิมพ์บรรทัดว่างก่อนคำตอบ ซึ่ง CMS, programming.in.th และ OTOG ถือว่าผิด \
             ให้พิมพ์ตัวเลขเป็นอย่างแรก",
        ),
        Difference::BeforeAnswer { .. } => say!(
            locale,
            "The program prints a space before its answer, which is a wrong answer on cafe-grader and \
             OTOG. Print the number first.",
            "โปรแกรมพิมพ์ช่องว่างก่อนคำตอบ ซึ่ง cafe-grader และ OTOG ถือว่าผิด ให้พิมพ์ตัวเลขเป็นอย่างแรก",
        ),
        Difference::Reserves { mib } => say!(
            locale,
            "The program reserves more than {mib} MiB, though it uses less. cafe-grader counts all reserved \
             memory, so the program would fail there. Make its arrays smaller.",
            "โปรแกรมจองหน่วยความจำเกิน {mib} MiB แม้จะใช้จริงน้อยกว่านั้น \
             จึงไม่ผ่านเมื่อนับทั้งหมดที่จองแบบที่ cafe-grader นับ ให้ลดขนาดอาร์เรย์ลง",
        ),
    }
}
