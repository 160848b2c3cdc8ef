//! The findings about the compiler's warnings. `subject` is "Line 7".

use super::phrases::{SeenAndAdvice, Words};
use super::text::{Text, say, sentences};
use crate::judge::findings::evidence::Warning::{self, *};

/// It names the mistake, because "a warning" sounds harmless beside a crash.
fn title(warning: Warning) -> Text {
    match warning {
        MissingReturn => say!("A function returns no value", "ฟังก์ชันไม่คืนค่า"),
        NoValue => say!("Uses a variable that has no value", "ใช้ตัวแปรที่ยังไม่มีค่า"),
        Format => say!("Wrong use of scanf or printf", "ใช้ scanf หรือ printf ผิด"),
        Assignment => say!("Uses = in place of ==", "ใช้ = แทน =="),
        EmptyBody => say!("A ; ends a statement too early", "; จบคำสั่งเร็วเกินไป"),
        Indentation => say!("Braces may be missing", "อาจขาดวงเล็บปีกกา"),
        NoEffect => say!("Code that does nothing", "มีโค้ดที่ไม่มีผลอะไร"),
        HiddenK => say!("Another variable hides K", "มีตัวแปรอื่นบัง K"),
        CommaInCin | ShortScanf => {
            say!("A variable is never read", "มีตัวแปรที่ไม่ได้อ่านค่า")
        }
    }
}

pub fn warning(warning: Warning, subject: &Text, said: &str, is_confirmed: bool) -> Words {
    let [seen, advice] = mistake(warning, subject);
    Words {
        title: title(warning),
        seen: sentences([seen, proof(warning, said, is_confirmed)]),
        advice,
    }
}

fn proof(warning: Warning, said: &str, is_confirmed: bool) -> Text {
    match warning {
        // Runs fit these mistakes, but no run has shown the mistake itself.
        HiddenK | CommaInCin | ShortScanf => {
            say!("The compiler warns about it (\"{said}\").", "คอมไพเลอร์เตือนไว้ (\"{said}\")")
        }
        _ if is_confirmed => say!(
            "The compiler warns about it (\"{said}\"), and a run confirms it.",
            "คอมไพเลอร์เตือนไว้ (\"{said}\") และการรันก็ยืนยันว่าเกิดขึ้นจริง",
        ),
        MissingReturn | NoValue | Format | Assignment | EmptyBody | Indentation | NoEffect => say!(
            "The compiler warns about it (\"{said}\"), but it is perhaps unrelated to the failure.",
            "คอมไพเลอร์เตือนไว้ (\"{said}\") แต่อาจไม่เกี่ยวกับสาเหตุที่ไม่ผ่าน",
        ),
    }
}

fn mistake(warning: Warning, subject: &Text) -> SeenAndAdvice {
    match warning {
        MissingReturn => [
            say!(
                "{subject} ends a function that may not return a value.",
                "{subject}มีฟังก์ชันที่อาจจบโดยไม่คืนค่า",
                subject,
            ),
            say!(
                "Add the missing return. If nothing uses the value, make the function void.",
                "ให้เติม return ที่ขาดไป ถ้าไม่มีที่ใดใช้ค่าของฟังก์ชันนี้ ให้เปลี่ยนเป็น void",
            ),
        ],
        NoValue => [
            say!(
                "{subject} may use a variable that has no value yet.",
                "{subject}อาจใช้ตัวแปรที่ยังไม่มีค่า",
                subject,
            ),
            say!("Give it a first value.", "ให้กำหนดค่าเริ่มต้นก่อนใช้"),
        ],
        Format => [
            say!(
                "{subject} has a format that does not fit its argument.",
                "{subject}ใช้รูปแบบไม่ตรงกับชนิดข้อมูล",
                subject,
            ),
            say!(
                "Use %d for int and %lld for long long. Put & before a variable in scanf, but not \
                 in printf.",
                "ให้ใช้ %d กับ int ใช้ %lld กับ long long และใส่ & หน้าตัวแปรใน scanf แต่ไม่ใส่ใน printf",
            ),
        ],
        Assignment => [
            say!(
                "{subject} uses = in a condition, which changes the variable.",
                "{subject}ใช้ = ในเงื่อนไข ซึ่งเป็นการกำหนดค่า",
                subject,
            ),
            say!("To compare, use ==.", "ถ้าจะเปรียบเทียบต้องใช้ =="),
        ],
        EmptyBody => [
            say!(
                "{subject} has a ; straight after an if, an else or a loop, so that has an empty body.",
                "{subject}มี ; ต่อท้าย if, else หรือลูปทันที คำสั่งถัดไปจึงไม่ได้อยู่ข้างใน",
                subject,
            ),
            say!(
                "If the next statement belongs in that body, remove the ;.",
                "ถ้าคำสั่งถัดไปควรอยู่ข้างใน ให้ลบ ; ออก",
            ),
        ],
        Indentation => [
            say!(
                "{subject} has misleading indentation. Without {{ }}, an if, an else or a loop ends at \
                 its first ;.",
                "{subject}จัดย่อหน้าไม่ตรงกับการทำงานจริง ถ้าไม่มี {{ }} คำสั่ง if, else หรือลูปจะจบที่ ; ตัวแรก",
                subject,
            ),
            say!(
                "If more statements belong inside it, put {{ }} around them, and no ; before the {{.",
                "ถ้ามีคำสั่งอื่นที่ควรอยู่ข้างในด้วย ให้ครอบด้วย {{ }} และไม่ใส่ ; หน้า {{",
            ),
        ],
        NoEffect => [
            say!(
                "{subject} computes a value, and then does not use it.",
                "{subject}คำนวณค่าแล้วไม่ได้นำไปใช้",
                subject,
            ),
            say!(
                "If that code should change a variable, check its operators.",
                "ถ้าโค้ดตรงนั้นควรเปลี่ยนค่าตัวแปร ให้ตรวจว่าพิมพ์ตัวดำเนินการถูกหรือไม่",
            ),
        ],
        HiddenK => [
            say!(
                "{subject} declares a new k or K, which hides the one from outside. The program's \
                 answers do not change with K.",
                "{subject}ประกาศ k หรือ K ตัวใหม่ซึ่งบังตัวที่อยู่ข้างนอก \
                 และคำตอบของโปรแกรมไม่เปลี่ยนตามค่า K",
                subject,
            ),
            say!(
                "If the outer one is the capacity, rename or remove the new one.",
                "ถ้าตัวข้างนอกคือความจุของกระทะ ให้เปลี่ยนชื่อหรือลบตัวใหม่ออก",
            ),
        ],
        CommaInCin => [
            say!(
                "{subject} has a comma after cin, so the variable after the comma is never read.",
                "{subject}ใช้จุลภาค (,) กับ cin ตัวแปรหลังจุลภาคจึงไม่ได้อ่านค่า",
                subject,
            ),
            say!("Write >> in place of the comma.", "ให้ใช้ >> แทนจุลภาค"),
        ],
        ShortScanf => [
            say!(
                "{subject} gives scanf more variables than its format reads.",
                "{subject}ส่งตัวแปรให้ scanf มากกว่าที่รูปแบบสั่งให้อ่าน",
                subject,
            ),
            say!("Write one %d for each variable.", "ให้ใส่ %d ให้ครบทุกตัวแปร"),
        ],
    }
}
