//! What the judge adds to a compiler's own messages.

use super::phrases::{line, subject};
use super::text::{Text, say, sentences};
use super::{computer, notes};
use crate::judge::error::{Advice, Cause, CompileError, Explanation, THAI_KEYS};
use crate::judge::source::{Place, Sources};
use crate::render::quote;

/// The first error, in plain words.
pub fn explanation(explanation: &Explanation, sources: &Sources) -> Text {
    let subject = subject(explanation.place.as_ref(), sources);
    match &explanation.cause {
        Cause::MissingSemicolon => {
            say!(
                "{subject} needs a ; at the end of its statement.",
                "{subject}ขาดเครื่องหมาย ; ที่ท้ายคำสั่ง",
                subject,
            )
        }
        Cause::OpenParenthesis => {
            say!("{subject} has a ( that is not closed.", "{subject}มีวงเล็บ ( ที่ยังไม่ได้ปิด", subject)
        }
        Cause::MissingHash => say!(
            "{subject} needs a # at its start, as in #include and #define.",
            "{subject}ขาดเครื่องหมาย # ที่ต้นบรรทัด ซึ่งต้องมีใน #include และ #define",
            subject,
        ),
        Cause::MissingInclude { name, header, lacks_std: false } => say!(
            "{subject} uses \"{name}\", which needs #include <{header}> at the top of the file.",
            "{subject}ใช้ \"{name}\" จึงต้องเพิ่ม #include <{header}> ไว้ที่ต้นไฟล์",
            subject,
        ),
        Cause::MissingInclude { name, header, lacks_std: true } => say!(
            "{subject} uses \"{name}\", which needs #include <{header}> and then \
             \"using namespace std;\" at the top of the file.",
            "{subject}ใช้ \"{name}\" จึงต้องเพิ่ม #include <{header}> แล้วตามด้วย \
             \"using namespace std;\" ไว้ที่ต้นไฟล์",
            subject,
        ),
        Cause::MissingStd(name) => say!(
            "{subject} uses \"{name}\", which needs \"using namespace std;\" near the top of the file.",
            "{subject}ใช้ \"{name}\" จึงต้องเพิ่ม \"using namespace std;\" ไว้ที่ต้นไฟล์",
            subject,
        ),
        Cause::WrongHeader { written, right } => say!(
            "{subject} includes {written}, which the compiler cannot find. \
             Change that line to #include <{right}>.",
            "{subject}เรียกใช้ {written} ซึ่งคอมไพเลอร์หาไม่พบ ให้แก้บรรทัดนี้เป็น #include <{right}>",
            subject,
        ),
        Cause::NeedlessHeader(written) => say!(
            "{subject} includes {written}, which the compiler cannot find. Remove that line.",
            "{subject}เรียกใช้ {written} ซึ่งคอมไพเลอร์หาไม่พบ ให้ลบบรรทัดนี้ออก",
            subject,
        ),
        Cause::TakenName(name) => say!(
            "{subject} uses the name \"{name}\", which is already taken, for example by the standard \
             library. Rename the program's own \"{name}\" everywhere, as in \"my_{name}\".",
            "{subject}ใช้ชื่อ \"{name}\" ซึ่งซ้ำกับชื่อที่มีอยู่แล้ว เช่น ชื่อในไลบรารีมาตรฐาน \
             ให้เปลี่ยนชื่อ \"{name}\" ที่ตั้งเองทุกแห่งเป็นชื่ออื่น เช่น \"my_{name}\"",
            subject,
        ),
        Cause::TypeOfMain { is_int_a_macro: true } => say!(
            "{subject} does not give main the real type int, because a #define has changed the word \
             int. Write \"signed main\".",
            "{subject}ไม่ได้ประกาศ main เป็นชนิด int จริง ๆ เพราะ #define เปลี่ยนความหมายของคำว่า int \
             ไปแล้ว ให้เขียนเป็น \"signed main\"",
            subject,
        ),
        Cause::TypeOfMain { is_int_a_macro: false } => say!(
            "{subject} does not give main the type int. Write \"int main\".",
            "{subject}ไม่ได้ประกาศ main เป็นชนิด int ให้เขียนเป็น \"int main\"",
            subject,
        ),
        Cause::MarkdownFence => say!(
            "{subject} has ```, which marks code in a chat or on a web page, but is not code. \
             Remove each ``` and any word after it.",
            "{subject}มี ``` ซึ่งใช้ครอบโค้ดในแชตหรือหน้าเว็บ แต่ไม่ใช่ส่วนหนึ่งของโค้ด \
             ให้ลบ ``` ออกทุกแห่ง พร้อมกับคำที่ตามหลัง",
            subject,
        ),
        Cause::HeadingOutsideComment => say!(
            "{subject} is outside a comment. Put the lines TASK, LANG, AUTHOR and CENTER in a \
             comment, between /* and */.",
            "{subject}อยู่นอกคอมเมนต์ ให้ใส่บรรทัด TASK, LANG, AUTHOR และ CENTER ไว้ในคอมเมนต์ \
             คือระหว่าง /* กับ */",
            subject,
        ),
        Cause::WrongShift(stream, operator) => say!(
            "{subject} has {stream} with {operator}. To read, cin needs >>. To print, cout needs <<.",
            "{subject}ใช้ {stream} กับ {operator} การรับข้อมูลต้องใช้ cin กับ >> \
             ส่วนการพิมพ์ต้องใช้ cout กับ <<",
            subject,
        ),
        Cause::UnknownEncoding => say!(
            "{subject} names an encoding that Python cannot use for this file. \
             Remove that line, and save the file as UTF-8.",
            "{subject}ระบุ encoding ที่ Python ใช้กับไฟล์นี้ไม่ได้ ให้ลบบรรทัดนี้ออก แล้วบันทึกไฟล์เป็น UTF-8",
            subject,
        ),
        Cause::NotUtf8 => say!(
            "{subject} has letters that Python cannot read in this file's encoding. \
             Save the file as UTF-8: in the editor, choose Save As, and then the encoding UTF-8.",
            "{subject}มีตัวอักษรที่ Python อ่านไม่ได้ เพราะไฟล์นี้ไม่ได้บันทึกเป็น UTF-8 \
             ให้เลือก Save As ในโปรแกรมที่ใช้เขียนโค้ด แล้วเลือก Encoding เป็น UTF-8",
            subject,
        ),
        Cause::Character { found, replacement } => sentences([
            has_character(&subject, *found),
            replacement.map(|text| how_to_replace(*found, text)).unwrap_or_default(),
        ]),
        Cause::NotDeclared(name) => say!(
            "{subject} uses \"{name}\", which is not declared there.",
            "{subject}ใช้ชื่อ \"{name}\" ซึ่งยังไม่ได้ประกาศไว้ ณ จุดนั้น",
            subject,
        ),
        Cause::UnequalBraces { opening, closing } => {
            let (more, fewer) = if opening > closing { ('{', '}') } else { ('}', '{') };
            say!(
                "{subject} has more {more} than {fewer}: it opens {opening} and closes {closing}. \
                 The place of the mistake is not known, and it may be far from the compiler's line. \
                 Check where each block starts and ends.",
                "{subject}มี {more} มากกว่า {fewer} คือเปิด {opening} ครั้ง แต่ปิด {closing} ครั้ง \
                 ยังไม่ทราบว่าผิดที่บรรทัดใด และอาจอยู่ไกลจากบรรทัดที่คอมไพเลอร์แจ้ง \
                 ให้ตรวจว่าแต่ละบล็อกเริ่มและจบที่ใด",
                subject,
            )
        }
        Cause::NoMain => say!(
            "{subject} has no function called main. \
             The contest takes one file, which must hold main and all the other code.",
            "{subject}ไม่มีฟังก์ชันชื่อ main การแข่งขันรับโค้ดเพียงไฟล์เดียว ไฟล์นั้นจึงต้องมีทั้ง main และโค้ดส่วนอื่นทั้งหมด",
            subject,
        ),
        Cause::EmptyFile => say!(
            "The file is empty. Save the code in the editor, and try again.",
            "ไฟล์นี้ว่างเปล่า ให้บันทึกโค้ดในโปรแกรมที่ใช้เขียนก่อน แล้วลองอีกครั้ง",
        ),
    }
}

/// For an error that has no explanation.
pub fn first_error_is_at(place: &Place, sources: &Sources) -> Text {
    let line = line(place, sources);
    say!("{line} is where the first error appears.", "ข้อผิดพลาดข้อแรกเกิดที่{line}", line)
}

/// A terminal may draw the character badly, so its number is given too.
fn has_character(subject: &Text, found: char) -> Text {
    let number = format!("U+{:04X}", u32::from(found));
    let shown = quote::with_dotted_circles(&found.to_string());
    match found {
        _ if quote::is_thai(found) => say!(
            "{subject} has the Thai letter \"{shown}\" ({number}) outside a string or a comment.",
            "{subject}มีอักษรไทย \"{shown}\" ({number}) อยู่นอกสตริงและคอมเมนต์",
            subject,
        ),
        '‘' | '’' | '“' | '”' => say!(
            "{subject} has a curly quote ({shown}), as text pasted from a document often does.",
            "{subject}มีเครื่องหมายคำพูดแบบโค้ง ({shown}) ซึ่งมักติดมากับข้อความที่คัดลอกจากเอกสาร",
            subject,
        ),
        '\u{A0}' => say!(
            "{subject} has a non-breaking space, which looks like a space and often comes with pasted text.",
            "{subject}มีช่องว่างพิเศษ (non-breaking space) ซึ่งดูเหมือนช่องว่างปกติและมักติดมากับข้อความที่คัดลอก",
            subject,
        ),
        _ if quote::escape(&shown) != shown => say!(
            "{subject} has an invisible character ({number}) outside a string or a comment.",
            "{subject}มีอักขระที่มองไม่เห็น ({number}) อยู่นอกสตริงและคอมเมนต์",
            subject,
        ),
        _ => say!(
            "{subject} has the character \"{shown}\" ({number}) outside a string or a comment.",
            "{subject}มีอักขระ \"{shown}\" ({number}) อยู่นอกสตริงและคอมเมนต์",
            subject,
        ),
    }
}

fn how_to_replace(found: char, replacement: &str) -> Text {
    match replacement {
        mark if THAI_KEYS.contains(&(found, mark)) => say!(
            "That letter is on the {mark} key, so switch the keyboard to English and type {mark} in \
             its place.",
            "ตัวอักษรนี้อยู่ปุ่มเดียวกับ {mark} ให้เปลี่ยนแป้นพิมพ์เป็นภาษาอังกฤษแล้วพิมพ์ {mark} แทน",
        ),
        "" => say!(
            "Delete it, and any others like it on that line.",
            "ให้ลบออก รวมทั้งตัวอื่นที่เป็นแบบเดียวกันในบรรทัดนี้",
        ),
        " " => say!("Type that line's spaces again.", "ให้พิมพ์ช่องว่างในบรรทัดนี้ใหม่"),
        mark => say!("Type {mark} in its place.", "ให้พิมพ์ {mark} แทน"),
    }
}

/// What goes below the compiler's messages.
pub fn compile_notes(error: &CompileError) -> Vec<Text> {
    let standard = error.standard.map(notes::other_standard);
    let notes = [standard, error.advice.map(advice), error.doubt.map(computer::doubt)];
    notes.into_iter().flatten().collect()
}

pub fn advice(advice: Advice) -> Text {
    match advice {
        Advice::CppSavedAsC => say!(
            "This looks like C++, but a file with .c in its name is compiled as C. Rename it to end in .cpp.",
            "โค้ดนี้ดูเป็นภาษา C++ แต่ไฟล์ที่มี .c ในชื่อจะถูกคอมไพล์เป็นภาษา C \
             ให้เปลี่ยนชื่อให้ลงท้ายด้วย .cpp",
        ),
        Advice::CCompilerForCpp => computer::compiler_is_for_c(),
        Advice::WindowsHeader(header) => say!(
            "{header} exists only on Windows, and the judges run Linux. Remove it and all that comes from it, \
             such as getch() or Sleep().",
            "{header} มีเฉพาะบน Windows แต่ระบบตรวจใช้ Linux \
             ให้ลบออกพร้อมกับฟังก์ชันที่ใช้จากไฟล์นี้ เช่น getch() หรือ Sleep()",
        ),
        Advice::HugeArrays => say!(
            "The program's arrays are too large: over 2 GiB, which is far above the memory limit. \
             Make them smaller.",
            "อาร์เรย์ของโปรแกรมใหญ่เกิน 2 GiB ซึ่งเกินขีดจำกัดหน่วยความจำไปมาก ให้ลดขนาดลง",
        ),
        Advice::MissingHeader => say!(
            "The compiler cannot find that header. Check its spelling. \
             If it is not a standard header, copy its code into the source, because the contest takes one file.",
            "คอมไพเลอร์หาเฮดเดอร์นั้นไม่พบ ให้ตรวจตัวสะกดของชื่อ ถ้าเป็นไฟล์ที่เขียนเอง \
             ให้คัดลอกโค้ดมารวมไว้ในไฟล์นี้ เพราะการแข่งขันรับโค้ดเพียงไฟล์เดียว",
        ),
        Advice::OtherFile => say!(
            "This source needs another file, which it may not use. The contest takes one file, \
             so write all of your own code in this one.",
            "โค้ดนี้ต้องใช้ไฟล์อื่นซึ่งไม่อนุญาตให้ใช้ การแข่งขันรับโค้ดเพียงไฟล์เดียว \
             จึงต้องเขียนโค้ดทั้งหมดของตัวเองไว้ในไฟล์นี้",
        ),
        Advice::MissingDefinition => say!(
            "A function or variable is used, but this file does not define it. \
             If its name is spelled right, write its definition here, or copy it from the other source. \
             The contest takes one file.",
            "มีฟังก์ชันหรือตัวแปรที่เรียกใช้แต่ไม่มีนิยามอยู่ในไฟล์นี้ ถ้าสะกดชื่อถูกแล้ว \
             ให้เขียนนิยามไว้ในไฟล์นี้ หรือคัดลอกมาจากไฟล์โค้ดอื่นที่เขียนไว้ เพราะการแข่งขันรับโค้ดเพียงไฟล์เดียว",
        ),
        Advice::NewerStandard(standard) => say!(
            "This code compiles as {name}, but a real judge may use an older C++. \
             Avoid the newer feature that the first error names.",
            "โค้ดนี้คอมไพล์เป็น {name} ได้ แต่ระบบตรวจจริงอาจใช้ C++ รุ่นเก่ากว่านี้ \
             ให้เลี่ยงความสามารถใหม่ของภาษาที่ข้อผิดพลาดข้อแรกกล่าวถึง",
            name = standard.name(),
        ),
    }
}
