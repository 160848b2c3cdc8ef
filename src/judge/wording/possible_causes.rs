//! One item in a finding's list of possible causes.
//!
//! None is proved, so none tells the student what to do.

use super::text::{Text, say};
use crate::contest::{LARGE_K, most_tickets};
use crate::judge::findings::PossibleCause::{self, *};

pub fn possible_cause(cause: PossibleCause) -> Text {
    match cause {
        FindingAbove => say!("the mistake above causes this too", "เป็นผลมาจากข้อผิดพลาดในข้อก่อนหน้า"),
        WrongFile => say!(
            "it may be the wrong file, such as a test program or the editor's first example",
            "ส่งผิดไฟล์ เช่น โปรแกรมทดลอง หรือตัวอย่างที่โปรแกรมเขียนโค้ดสร้างให้",
        ),
        KIsNotRead => say!(
            "K is still 0, because it is not read, or is read into another variable",
            "K ยังเป็น 0 เพราะไม่ได้อ่านค่า หรืออ่านไปเก็บในตัวแปรอื่น",
        ),
        DishAsCharacter => say!(
            "a dish is read or kept as a character, and not as a number",
            "อ่านหรือเก็บหมายเลขอาหารเป็นตัวอักษร แทนที่จะเป็นตัวเลข",
        ),
        NineDishes => say!(
            "a loop or an array over the dishes does not reach 10",
            "ลูปหรืออาร์เรย์ของหมายเลขอาหารครอบคลุมไม่ถึง 10",
        ),
        MixedReading => say!(
            "it uses cin and scanf after sync_with_stdio(false)",
            "ใช้ cin ปนกับ scanf หลัง sync_with_stdio(false)",
        ),
        SharedRows(line) => say!(
            "the rows that line {line} makes with * are all one list, unlike rows that are made with for",
            "แถวที่บรรทัด {line} สร้างด้วย * เป็นลิสต์เดียวกันทั้งหมด ต่างจากแถวที่สร้างด้วย for",
        ),
        NeverFilled => say!(
            "the table is never filled, because a function is not called or a second N hides the first",
            "ไม่เคยเติมค่าในตาราง เพราะไม่ได้เรียกฟังก์ชัน หรือมี N อีกตัวบังตัวเดิม",
        ),
        ShortArray => say!(
            "the array is too short for its largest index, such as N or K",
            "อาร์เรย์สั้นเกินไปสำหรับดัชนีที่มากที่สุด เช่น N หรือ K",
        ),
        PartlyReset => say!(
            "a table is only partly reset, because memset is given the number of cells, and not of bytes",
            "ล้างตารางได้เพียงบางส่วน เพราะส่งจำนวนช่องให้ memset แทนที่จะเป็นจำนวนไบต์",
        ),
        ReadBeforeFilled => say!(
            "a cell is read before it is filled, as when loops go in the wrong order or an empty cell \
             looks filled",
            "อ่านช่องของตารางก่อนที่จะเติมค่า เช่น ลูปวนผิดลำดับ หรือเข้าใจว่าช่องที่ยังว่างมีค่าแล้ว",
        ),
        MemoKey => say!(
            "a saved result is used for the wrong case, because its index leaves something out, such as \
             the count of tickets",
            "นำผลที่เก็บไว้ไปใช้ผิดกรณี เพราะดัชนีที่ใช้เก็บขาดบางอย่างไป เช่น จำนวนใบที่นับไว้",
        ),
        FirstValue => say!(
            "a cell, a sum or a minimum starts from the wrong value",
            "ค่าเริ่มต้นของช่องในตาราง ผลรวม หรือค่าน้อยที่สุดไม่ถูกต้อง",
        ),
        EmptyRange => say!(
            "a range with no tickets does not take 0 minutes",
            "ช่วงที่ไม่มีใบสั่งอาหารเลยไม่ได้คิดเป็น 0 นาที",
        ),
        OneTicket => say!(
            "a range with one ticket does not take 1 minute",
            "ช่วงที่มีใบสั่งอาหารใบเดียวไม่ได้คิดเป็น 1 นาที",
        ),
        ExtraTicket => say!(
            "it treats another number as a ticket, such as N or a 0 that is also in the array",
            "นับเลขอื่นเป็นใบสั่งอาหารด้วย เช่น N ที่อ่านปนมา หรือเลข 0 ที่อยู่ในอาร์เรย์",
        ),
        LoopEnds => say!(
            "a loop starts or ends one step too early or too late",
            "ลูปเริ่มหรือจบเร็วไปหรือช้าไปหนึ่งรอบ",
        ),
        MixedIndices => say!(
            "the tickets are counted from 0 in one place, and from 1 in another",
            "นับใบสั่งอาหารจาก 0 ในที่หนึ่ง แต่นับจาก 1 ในอีกที่หนึ่ง",
        ),
        WrongCells => say!(
            "the wrong cells are added, so a ticket is counted twice or not at all",
            "นำช่องของตารางมาบวกกันผิดช่อง จึงนับบางใบซ้ำหรือไม่ได้นับ",
        ),
        WrongCellPrinted => say!(
            "the answer is taken from the wrong variable or the wrong cell",
            "นำคำตอบมาจากตัวแปรผิดตัว หรือช่องของตารางผิดช่อง",
        ),
        NoJoining => say!(
            "the case that joins tickets is never reached, or never saves a minute",
            "ไม่เคยเข้ากรณีที่รวมใบสั่งอาหาร หรือรวมแล้วเวลาไม่ลดลง",
        ),
        AnotherMistake => say!(
            "another mistake hides the effect of K, as some of its answers are impossible with any K",
            "มีข้อผิดพลาดอื่นกลบผลของ K เพราะบางคำตอบของโปรแกรมเป็นไปไม่ได้ไม่ว่า K จะเป็นเท่าใด",
        ),
        MissingChoice => say!(
            "it does not try every way to join tickets, or does not keep the best one",
            "ลองวิธีรวมใบไม่ครบ หรือไม่ได้เก็บวิธีที่ดีที่สุดไว้",
        ),
        UncountedPull => say!(
            "a pull is not counted, such as one between two tickets that are joined",
            "ไม่ได้นับการดึงบางครั้ง เช่น การดึงใบที่คั่นอยู่ระหว่างสองใบที่นำมารวมกัน",
        ),
        DishesNotCompared => say!(
            "the dishes are not compared, or are read or compared at the wrong index",
            "ไม่ได้เทียบหมายเลขอาหาร หรือใช้ดัชนีผิดตอนอ่านหรือเทียบ",
        ),
        KIsNotUsed => say!(
            "the count of tickets in a pull is never compared with K",
            "ไม่เคยเทียบจำนวนใบในการดึงกับ K",
        ),
        OtherVariable => say!(
            "the count is compared with a fixed number, or with another variable such as the k of a loop",
            "เทียบจำนวนใบกับค่าคงที่ หรือกับตัวแปรอื่น เช่น k ของลูป",
        ),
        CountNeverGrows => say!(
            "the count does not grow when a ticket joins a pull, or is read before it is set",
            "จำนวนใบที่นับไว้ไม่เพิ่มขึ้นเมื่อรวมใบเข้าไปในการดึง หรือถูกอ่านก่อนกำหนดค่า",
        ),
        CountNotReset => say!(
            "the count of tickets starts from the wrong number, or does not start again for a new pull",
            "เริ่มนับจำนวนใบจากเลขที่ผิด หรือไม่ได้เริ่มนับใหม่เมื่อขึ้นการดึงครั้งใหม่",
        ),
        CountStep => say!(
            "the count grows by the wrong number, or is taken from the wrong cell",
            "บวกจำนวนใบเพิ่มผิดจำนวน หรือนำจำนวนใบมาจากช่องของตารางผิดช่อง",
        ),
        FullPull => say!(
            "the test for a full pull is wrong, or the next pull does not add one minute",
            "ตรวจว่าดึงครบ K ใบแล้วผิด หรือไม่ได้บวกหนึ่งนาทีเมื่อขึ้นการดึงครั้งใหม่",
        ),
        Rounding => say!(
            "a division by K is missing, or is rounded in the wrong way",
            "ไม่ได้หารด้วย K หรือหารแล้วปัดเศษผิด",
        ),
        Tie => say!(
            "when two choices are a tie in minutes, it does not keep the one with fewer tickets in \
             its unfinished pull",
            "เมื่อสองทางเลือกใช้เวลาเท่ากัน ไม่ได้เก็บทางที่มีจำนวนใบในการดึงที่ยังค้างอยู่น้อยกว่า",
        ),
        SharedCounter => say!(
            "an inner loop, or one in a called function, changes the counter of another loop",
            "ลูปชั้นในหรือลูปในฟังก์ชันที่ถูกเรียกไปเปลี่ยนตัวนับของอีกลูปหนึ่ง",
        ),
        ExtraBranch => {
            say!("the loop over the branches runs more than R times", "ลูปที่วนตามสาขาวนเกิน R รอบ")
        }
        LeftOver => {
            say!("a value is left over from an earlier branch", "มีค่าค้างจากสาขาก่อนหน้า")
        }
        ChoiceOfBranch => say!(
            "it skips a branch, or does not keep the largest of the minutes",
            "ข้ามบางสาขาไป หรือไม่ได้เก็บเวลาที่มากที่สุดไว้",
        ),
        NoPrinting => say!(
            "the line that prints is missing, or is in a function that is never called",
            "ไม่มีคำสั่งพิมพ์คำตอบ หรือคำสั่งนั้นอยู่ในฟังก์ชันที่ไม่เคยถูกเรียก",
        ),
        EarlyReturn => say!(
            "a return, a break or an exit comes too early",
            "ใช้ return, break หรือ exit เร็วเกินไป",
        ),
        MainReturns => say!(
            "main returns the answer or another number, in place of \"return 0\"",
            "main คืนค่าคำตอบหรือตัวเลขอื่น แทนที่จะจบด้วย \"return 0\"",
        ),
        CallsExit => {
            say!("it calls exit with another number", "เรียก exit ด้วยตัวเลขอื่น")
        }
        StuckLoop => say!(
            "a loop's counter does not move, or moves the wrong way",
            "ตัวนับของลูปไม่เปลี่ยนค่า หรือเปลี่ยนไปผิดทิศ",
        ),
        WaitForInput => {
            say!("a loop waits for more input than there is", "ลูปรออ่านข้อมูลมากกว่าที่มี")
        }
        WaitForKey => say!(
            "it waits for a key, as getch() does, or it sleeps",
            "รอการกดปุ่ม เช่น getch() หรือมีคำสั่งหน่วงเวลา",
        ),
        NoBaseCase => say!(
            "it goes on too far, because a range does not get smaller or the case that stops it is missing",
            "ทำงานเลยจุดที่ควรหยุด เพราะช่วงไม่เล็กลง หรือขาดกรณีที่ให้หยุด",
        ),
        RecursionLimit => say!(
            "Python allows too few calls inside each other, until sys.setrecursionlimit is called",
            "Python จำกัดความลึกของการเรียกซ้ำไว้น้อยเกินไป ต้องเพิ่มด้วย sys.setrecursionlimit",
        ),
        LargeLocalArray => say!(
            "a large array is inside a function, and is not global",
            "ประกาศอาร์เรย์ใหญ่ไว้ในฟังก์ชัน แทนที่จะประกาศไว้นอกฟังก์ชัน",
        ),
        EndlessGrowth => say!(
            "a loop or a recursion never ends, and takes more memory at each step",
            "ลูปหรือการเรียกซ้ำไม่รู้จบ และใช้หน่วยความจำเพิ่มขึ้นทุกรอบ",
        ),
        LargeTable => {
            let n = most_tickets();
            let [large, small] = [n, LARGE_K as usize].map(|last| (4 * n * n * last) >> 20);
            say!(
                "a table is too large: {n} x {n} x {n} ints take {large} MiB, \
                 but {n} x {n} x {LARGE_K} take {small} MiB",
                "ตารางใหญ่เกินไป int ขนาด {n} x {n} x {n} ใช้ {large} MiB \
                 แต่ขนาด {n} x {n} x {LARGE_K} ใช้ {small} MiB",
            )
        }
        WholeSpikes => say!(
            "it tries or remembers whole spikes, and there are too many different spikes",
            "ลองหรือจำสภาพของแท่งเสียบกระดาษทั้งแท่ง ซึ่งมีมากเกินกว่าจะทำได้ครบ",
        ),
        ResultsNotKept => say!(
            "the same range is solved many times, because its result is not looked up, or is not \
             kept for every case, such as every count",
            "คิดช่วงเดิมซ้ำหลายครั้ง เพราะไม่ได้นำผลที่เก็บไว้มาใช้ \
             หรือไม่ได้เก็บผลให้ครบทุกกรณี เช่น ทุกจำนวนใบที่นับไว้",
        ),
        RepeatedWork => say!(
            "the same work is done many times, as in four loops where three are enough, or when a result \
             is not kept",
            "ทำงานเดิมซ้ำหลายครั้ง เช่น มีลูปซ้อนกันสี่ชั้นทั้งที่สามชั้นก็พอ หรือไม่ได้เก็บผลที่คิดแล้วไว้",
        ),
        SlowSteps => say!(
            "each step does more work than a loop that adds a few cells of a plain N x N array, \
             as a recursive call, a search in a map or a copy of a list would",
            "แต่ละขั้นทำงานมากกว่าลูปที่บวกค่าไม่กี่ช่องของอาร์เรย์ธรรมดาขนาด N x N \
             เช่น การเรียกซ้ำ การค้นใน map หรือการคัดลอกลิสต์",
        ),
        NoValue => say!("a variable has no first value", "ตัวแปรไม่ได้กำหนดค่าเริ่มต้น"),
        BadIndex => say!("an index is outside its array", "ดัชนีเกินขอบอาร์เรย์"),
        Randomness => say!("it uses random numbers or the time", "ใช้เลขสุ่มหรือเวลา"),
        InfinityStays => say!(
            "a cell keeps the value for infinity, because no better choice replaces it",
            "ช่องของตารางยังเป็นค่าอนันต์ เพราะไม่มีทางเลือกที่ดีกว่ามาแทนที่",
        ),
        LargeInfinity => say!(
            "the value for infinity is too large to add to, and 1000000 would be enough",
            "ค่าที่ใช้แทนอนันต์มากจนบวกต่อไม่ได้ ใช้ 1000000 ก็พอ",
        ),
    }
}
