//! The findings about how a program reads its input, prints its answer, and ends.

use super::phrases::Words;
use super::text::{Text, say, sentences};
use crate::judge::findings::evidence::FileUse;
use crate::judge::process::FILE_MIB;
use crate::judge::run::InputLayout;

pub fn prints_every_branch() -> Words {
    Words {
        title: say!("Prints every branch", "พิมพ์คำตอบของทุกสาขา"),
        seen: say!(
            "The program prints a number for every branch, but the task asks only for the largest.",
            "โปรแกรมพิมพ์ตัวเลขออกมาทุกสาขา แต่โจทย์ถามเฉพาะค่าที่มากที่สุด",
        ),
        advice: say!("Print the largest once, at the end.", "ให้พิมพ์ค่าที่มากที่สุดครั้งเดียวตอนจบ"),
    }
}

pub fn extra_output() -> Words {
    Words {
        title: say!("Prints more than the answer", "พิมพ์อย่างอื่นปนมากับคำตอบ"),
        seen: say!("The program prints more than the answer.", "โปรแกรมพิมพ์อย่างอื่นปนมากับคำตอบ"),
        advice: say!(
            "Remove every prompt, debug line and invisible character.",
            "ให้ลบข้อความถาม บรรทัดดีบัก และอักขระที่มองไม่เห็นออกให้หมด",
        ),
    }
}

fn wrong_format() -> Text {
    say!("Prints the answer in the wrong way", "พิมพ์คำตอบผิดรูปแบบ")
}

pub fn decimal() -> Words {
    Words {
        title: wrong_format(),
        seen: say!(
            "The program prints a decimal, but a judge compares text.",
            "โปรแกรมพิมพ์คำตอบเป็นทศนิยม แต่ระบบตรวจเทียบทีละตัวอักษร",
        ),
        advice: say!("Print a whole number, rounded up.", "ให้ปัดขึ้นแล้วพิมพ์เป็นจำนวนเต็ม"),
    }
}

pub fn on_standard_error() -> Words {
    Words {
        title: wrong_format(),
        seen: say!(
            "The program prints its answer on standard error, which a judge does not read.",
            "โปรแกรมพิมพ์คำตอบออกทาง standard error ซึ่งระบบตรวจไม่อ่าน",
        ),
        advice: say!("Use cout, printf or print.", "ให้ใช้ cout, printf หรือ print แทน"),
    }
}

pub fn prints_nothing(is_on_every_probe: bool) -> Words {
    let seen = if is_on_every_probe {
        say!(
            "The program prints nothing, for every small input that was tried.",
            "โปรแกรมไม่พิมพ์อะไรเลยกับข้อมูลเล็ก ๆ ทุกชุดที่ทดลอง",
        )
    } else {
        say!("The program prints nothing for some inputs.", "โปรแกรมไม่พิมพ์อะไรเลยกับข้อมูลบางชุด")
    };
    let advice = say!(
        "Check that it always reaches a line that prints the answer.",
        "ให้ตรวจว่าโปรแกรมทำงานไปถึงคำสั่งที่พิมพ์คำตอบทุกครั้ง",
    );
    Words {
        title: say!("Prints nothing", "ไม่พิมพ์อะไรเลย"), seen, advice
    }
}

fn misreads_input() -> Text {
    say!("Misreads the input", "อ่านข้อมูลนำเข้าผิด")
}

pub fn misreads_layout(layout: InputLayout) -> Words {
    let check_the_loop = say!(
        "Check that the loop that reads the tickets runs exactly N times.",
        "ให้ตรวจว่าลูปที่อ่านใบสั่งอาหารวน N รอบพอดี",
    );
    let [seen, advice] = match layout {
        InputLayout::Swapped => [
            say!(
                "The program answers the test inputs correctly only when R and K are swapped.",
                "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อสลับที่ R กับ K",
            ),
            say!("Read R first, and then K.", "ให้อ่าน R ก่อนแล้วจึงอ่าน K"),
        ],
        InputLayout::HigherN { .. } => [
            say!(
                "The program reads one ticket too few in each branch. It keeps its place in the \
                 input only when N is 1 more than the number of tickets.",
                "โปรแกรมอ่านใบสั่งอาหารขาดไปสาขาละหนึ่งใบ \
                 จะอ่านได้ตรงตำแหน่งก็ต่อเมื่อ N มากกว่าจำนวนใบอยู่ 1",
            ),
            check_the_loop,
        ],
        InputLayout::ExtraTicket { .. } | InputLayout::LowerN => [
            say!(
                "The program reads one ticket too many in each branch. It answers the test inputs \
                 correctly only when N + 1 numbers follow N.",
                "โปรแกรมอ่านใบสั่งอาหารเกินมาสาขาละหนึ่งใบ \
                 จะตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อมีตัวเลข N + 1 ตัวตามหลัง N",
            ),
            check_the_loop,
        ],
        InputLayout::KInEveryBranch { .. } | InputLayout::Statement => [
            say!(
                "The program answers the test inputs correctly only when K is given for every branch.",
                "โปรแกรมตอบข้อมูลที่ใช้ทดลองได้ถูกก็ต่อเมื่อให้ค่า K มากับทุกสาขา",
            ),
            say!(
                "Read K only once, after R on the first line.",
                "ให้อ่าน K ครั้งเดียวต่อจาก R ในบรรทัดแรก",
            ),
        ],
    };
    Words { title: misreads_input(), seen, advice }
}

pub fn reads_extra_number() -> Words {
    Words {
        title: misreads_input(),
        seen: say!(
            "The program reads one number too many in each branch.",
            "โปรแกรมอ่านตัวเลขเกินมาสาขาละหนึ่งตัว",
        ),
        advice: say!(
            "Read K only once, and read exactly N tickets in each branch.",
            "ให้อ่าน K ครั้งเดียว และอ่านใบสั่งอาหารสาขาละ N ใบพอดี",
        ),
    }
}

pub fn misreads_ten() -> Words {
    Words {
        title: misreads_input(),
        seen: say!(
            "The program fails an input with dish 10, and passes it when that dish is renamed to 9.",
            "โปรแกรมผิดกับข้อมูลที่มีอาหารหมายเลข 10 แต่ถูกเมื่อเปลี่ยนหมายเลขนั้นเป็น 9",
        ),
        advice: say!(
            "Find where it treats dish 10 differently from the other dishes.",
            "ให้หาจุดที่โปรแกรมทำกับอาหารหมายเลข 10 ต่างจากหมายเลขอื่น",
        ),
    }
}

/// With `is_main_void`, `subject` is the line of `main`.
pub fn exit_status(is_main_void: bool, subject: &Text) -> Words {
    let seen = say!(
        "The program prints its answer, but then exits with a status that is not 0. A judge \
         accepts only 0.",
        "โปรแกรมพิมพ์คำตอบแล้ว แต่จบด้วยรหัสที่ไม่ใช่ 0 ซึ่งระบบตรวจรับเฉพาะรหัส 0",
    );
    let advice = if is_main_void {
        say!(
            "{subject} has \"void main\". Write \"int main\", and end it with \"return 0\".",
            "{subject}ใช้ \"void main\" ให้เขียนเป็น \"int main\" แล้วจบด้วย \"return 0\"",
            subject,
        )
    } else {
        say!("Make it exit with status 0.", "ให้จบโปรแกรมด้วยรหัส 0")
    };
    Words {
        title: say!("Exit status is not 0", "รหัสจบการทำงานไม่ใช่ 0"), seen, advice
    }
}

pub fn uses_files(usage: &FileUse) -> Words {
    let advice = if let FileUse::Floods = usage {
        say!(
            "Look for a loop that writes to a file, and remove that output.",
            "ให้หาลูปที่เขียนลงไฟล์ แล้วลบคำสั่งนั้นออก"
        )
    } else {
        say!(
            "A judge uses only standard input and output. Remove freopen, or whatever else opens a file.",
            "ระบบตรวจใช้เฉพาะ standard input และ standard output ให้ลบ freopen หรือคำสั่งอื่นที่เปิดไฟล์ออก",
        )
    };
    Words {
        title: say!("Uses files", "อ่านหรือเขียนไฟล์"), seen: file_use(usage), advice
    }
}

fn file_use(usage: &FileUse) -> Text {
    match usage {
        FileUse::Named { reads, input, output } => sentences([
            match input {
                Some(name) => say!(
                    "The program answers only when the input is put in \"{name}\".",
                    "โปรแกรมจะตอบได้ก็ต่อเมื่อใส่ข้อมูลนำเข้าไว้ในไฟล์ \"{name}\""
                ),
                None if *reads => say!(
                    "The program answers only when the input is put in a file.",
                    "โปรแกรมจะตอบได้ก็ต่อเมื่อใส่ข้อมูลนำเข้าไว้ในไฟล์"
                ),
                None => Text::default(),
            },
            match output {
                Some(name) => say!(
                    "The program writes its answer to the file \"{name}\".",
                    "โปรแกรมเขียนคำตอบลงในไฟล์ \"{name}\""
                ),
                None => Text::default(),
            },
        ]),
        FileUse::Freopen => say!(
            "The program answers only when its calls to freopen are removed.",
            "โปรแกรมจะตอบได้ก็ต่อเมื่อตัดคำสั่ง freopen ออก",
        ),
        FileUse::Floods => say!(
            "The program was still writing to files at the limit of {FILE_MIB} MiB.",
            "โปรแกรมเขียนลงไฟล์ไม่หยุดจนถึงขีดจำกัด {FILE_MIB} MiB",
        ),
    }
}
