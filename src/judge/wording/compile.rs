//! What the judge adds to a compiler's own messages.

use super::{Locale, notes, subject};
use crate::judge::error::{Advice, Cause, CompileError, Explanation};
use crate::judge::source::Sources;

/// The first error, in plain words.
pub fn explanation(explanation: &Explanation, sources: &Sources, locale: Locale) -> String {
    let subject = subject(explanation.place.as_ref(), sources, locale);
    match &explanation.cause {
        Cause::MissingSemicolon => say!(
            locale,
            "{subject} needs a ; at the end of its statement.",
            "{subject}ขาดเครื่องหมาย ; ที่ท้ายคำสั่ง",
        ),
        Cause::NotDeclared(name) => say!(
            locale,
            "{subject} uses \"{name}\", which is not declared there: check its spelling, and that it \
             is declared or included before this line.",
            "{subject}ใช้ชื่อ \"{name}\" ที่ยังไม่ได้ประกาศ ให้ตรวจตัวสะกด และดูว่าได้ประกาศหรือ \
             include ไว้ก่อนบรรทัดนี้แล้ว",
        ),
        Cause::MissingInclude(name, header) => say!(
            locale,
            "{subject} uses \"{name}\", which needs #include <{header}> at the top of the file.",
            "{subject}ใช้ \"{name}\" จึงต้องเพิ่ม #include <{header}> ไว้ที่ต้นไฟล์",
        ),
        Cause::MissingStd(name) => say!(
            locale,
            "{subject} uses \"{name}\", which is not declared there: write std::{name}, or add \
             \"using namespace std;\" at the top.",
            "{subject}ใช้ชื่อ \"{name}\" ที่ยังไม่ได้ประกาศ ให้เขียนเป็น std::{name} หรือเพิ่ม \
             \"using namespace std;\" ไว้ที่ต้นไฟล์",
        ),
        Cause::ThaiLetter('ซ') => say!(
            locale,
            "{subject} has the Thai letter that is on the ; key, so switch the keyboard to English \
             and type ; in its place.",
            "{subject}มีตัว ซ ซึ่งอยู่ปุ่มเดียวกับ ; ให้เปลี่ยนแป้นพิมพ์เป็นภาษาอังกฤษแล้วพิมพ์ ; แทน",
        ),
        Cause::ThaiLetter(letter) => {
            let code = u32::from(*letter);
            say!(
                locale,
                "{subject} has a Thai letter (U+{code:04X}) outside a string or a comment, so delete \
                 it or type the line again in English.",
                "{subject}มีอักษรไทย \"{letter}\" อยู่นอกสตริงและคอมเมนต์ ให้ลบออก \
                 หรือพิมพ์บรรทัดนี้ใหม่ด้วยแป้นภาษาอังกฤษ",
            )
        }
        Cause::CurlyQuote(quote) => say!(
            locale,
            "{subject} has a curly quote ({quote}), as text pasted from a document often does, so \
             type a straight quote (\" or ') in its place.",
            "{subject}มีเครื่องหมายคำพูดแบบโค้ง ({quote}) ซึ่งมักติดมากับข้อความที่คัดลอกจากเอกสาร \
             ให้พิมพ์แบบตรง (\" หรือ ') แทน",
        ),
        Cause::OtherCharacter('\u{A0}') => say!(
            locale,
            "{subject} has a non-breaking space, which looks like a space and often comes with \
             pasted text, so type the line again.",
            "{subject}มีช่องว่างพิเศษ (non-breaking space) \
             ซึ่งดูเหมือนช่องว่างปกติและมักติดมากับข้อความที่คัดลอก ให้พิมพ์บรรทัดนี้ใหม่",
        ),
        Cause::OtherCharacter(other) => {
            let code = u32::from(*other);
            say!(
                locale,
                "{subject} has a character (U+{code:04X}) that is not allowed in code and may be \
                 invisible, so type the line again.",
                "{subject}มีอักขระ (U+{code:04X}) ที่ใช้ในโค้ดไม่ได้และอาจมองไม่เห็น ให้พิมพ์บรรทัดนี้ใหม่",
            )
        }
        Cause::NoMain => say!(
            locale,
            "The program has no function called main, so add \"int main()\" or check its spelling.",
            "โปรแกรมไม่มีฟังก์ชัน main ให้เพิ่ม \"int main()\" หรือตรวจตัวสะกด",
        ),
        Cause::EmptyFile => say!(
            locale,
            "The file is empty, so save the code in the editor and try again.",
            "ไฟล์นี้ว่างเปล่า ให้บันทึกโค้ดในโปรแกรมที่ใช้เขียนก่อน แล้วลองอีกครั้ง",
        ),
        Cause::WritesToCin => say!(
            locale,
            "{subject} uses << to read, but cin needs >>.",
            "{subject}ใช้ << รับข้อมูล แต่ cin ต้องใช้ >>",
        ),
        Cause::ReadsFromCout => say!(
            locale,
            "{subject} uses >> to print, but cout needs <<.",
            "{subject}ใช้ >> พิมพ์ข้อมูล แต่ cout ต้องใช้ <<",
        ),
        Cause::UnclosedBrace => say!(
            locale,
            "The program has more {{ than }}, so find the block that is not closed.",
            "โปรแกรมมี {{ มากกว่า }} ให้หาบล็อกที่ยังไม่ได้ปิด",
        ),
    }
}

/// What goes below the compiler's messages.
pub fn compile_notes(error: &CompileError, locale: Locale) -> Vec<String> {
    let standard = error.standard.map(|standard| notes::other_standard(standard, locale));
    standard.into_iter().chain(error.advice.map(|each| advice(each, locale))).collect()
}

fn advice(advice: Advice, locale: Locale) -> String {
    match advice {
        Advice::CppSavedAsC => say!(
            locale,
            "This looks like C++, but a file with .c in its name is compiled as C. Rename it to end in .cpp.",
            "โค้ดนี้ดูเป็นภาษา C++ แต่ไฟล์ที่มี .c ในชื่อจะถูกคอมไพล์เป็นภาษา C \
             ให้เปลี่ยนชื่อให้ลงท้ายด้วย .cpp",
        ),
        Advice::CCompilerForCpp => say!(
            locale,
            "That compiler is for C, and does not link the C++ library. Use --compiler clang++ or \
             --compiler g++.",
            "คอมไพเลอร์ตัวนี้ใช้กับภาษา C จึงไม่ลิงก์ไลบรารีของ C++ ให้ใช้ --compiler clang++ หรือ \
             --compiler g++",
        ),
        Advice::WindowsHeader(header) => say!(
            locale,
            "{header} exists only on Windows, and the judges run Linux. Remove it and all that comes from it, \
             such as getch() or Sleep().",
            "{header} มีเฉพาะบน Windows แต่ระบบตรวจใช้ Linux \
             ให้ลบออกพร้อมกับฟังก์ชันที่ใช้จากไฟล์นี้ เช่น getch() หรือ Sleep()",
        ),
        Advice::HugeArrays => say!(
            locale,
            "The program's arrays are too large: over 2 GiB, which is far above the memory limit. \
             Make them smaller.",
            "อาร์เรย์ของโปรแกรมใหญ่เกิน 2 GiB ซึ่งเกินขีดจำกัดหน่วยความจำไปมาก ให้ลดขนาดลง",
        ),
        Advice::MissingHeader => say!(
            locale,
            "Check the spelling of that header. If it is in another folder, add --flag -IFOLDER.",
            "ตรวจตัวสะกดของชื่อเฮดเดอร์นั้น ถ้าไฟล์อยู่ในโฟลเดอร์อื่น ให้เพิ่ม --flag -Iโฟลเดอร์",
        ),
        Advice::MissingLibrary => say!(
            locale,
            "A function or variable is declared, but the compiler did not find its definition. Write \
             the definition. \
             If it is in another file or a library, add --flag FILE or --flag -lNAME.",
            "มีฟังก์ชันหรือตัวแปรที่ประกาศไว้แต่คอมไพเลอร์หานิยามไม่พบ ให้เขียนนิยามให้ครบ \
             ถ้านิยามอยู่ในไฟล์อื่นหรือในไลบรารี ให้เพิ่ม --flag ชื่อไฟล์ หรือ --flag -lชื่อไลบรารี",
        ),
        Advice::NewerStandard(standard) => {
            let (name, flag) = (standard.name(), standard.flag());
            say!(
                locale,
                "This code compiles as {name}, with --flag {flag}. A real judge may use an older C++.",
                "โค้ดนี้คอมไพล์เป็น {name} ได้ด้วย --flag {flag} แต่ระบบตรวจจริงอาจใช้ C++ รุ่นเก่ากว่านี้",
            )
        }
    }
}
