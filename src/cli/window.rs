//! What carte does after a double click or a drop.
//! Windows would close its window as soon as it ends.

use super::{streams, suggestions};
use crate::judge::Runner;
use crate::judge::wording::Text;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::thread;
use std::time::Duration;
use windows_sys::Win32::System::Console::{
    FlushConsoleInputBuffer, GetConsoleProcessList, GetStdHandle, STD_INPUT_HANDLE,
};

const WELCOME: &str = "\
carte solves and judges the olympiad task Carte (TOI16).

To judge your program, close this window, then drag your carte.cpp and drop it
on carte-judge.exe. The report opens in your browser, in Thai and English.
Drop a folder or a zip to judge a whole class. Its page can save the grade book,
and a report for each student. Drop your class list (.xlsx or CSV) together with
the class, and the grade book has your students in your order.
";

const QUESTION: &str = "\
To judge a class, carte runs each student's program on this computer.
Here it cannot keep those programs away from your files. A program could read
your marks or another student's work, and could change or delete any file.
Go on only if you trust every student, or if this computer has nothing private.

โปรแกรมของนักเรียนจะอ่าน แก้ไข หรือลบไฟล์ใดก็ได้ในเครื่องนี้ รวมทั้งไฟล์คะแนนของคุณ
ถ้าไว้ใจนักเรียนทุกคน ให้พิมพ์ yes แล้วกด Enter ถ้าไม่ ให้กด Enter อย่างเดียว

Run the students' programs? Type yes and press Enter. To stop, press only Enter.";

/// It waits for Enter when it is dropped.
pub struct OwnWindow;

#[expect(unsafe_code, reason = "the standard library has no calls for the console")]
impl OwnWindow {
    /// There is a window only if carte was started by a double click, or by files dropped on it.
    /// Also gives the arguments to use. Anything that is dropped is judged, unless it is an input.
    pub fn open(mut arguments: Vec<OsString>) -> (Option<Self>, Vec<OsString>) {
        let dropped: Vec<_> = arguments.iter().skip(1).map(Path::new).collect();
        let is_from_explorer = dropped.iter().all(|path| path.is_absolute());
        let is_interactive = || io::stdin().is_terminal() && io::stdout().is_terminal();
        // A shell that had started it would share the console.
        // SAFETY: the pointer is to room for one id.
        let is_alone = || unsafe { GetConsoleProcessList(&mut 0, 1) } == 1;
        if !(is_from_explorer && is_interactive() && is_alone()) {
            return (None, arguments);
        }
        if dropped.is_empty() {
            streams::tell(WELCOME);
        } else if dropped.iter().any(|path| suggestions::is_for_the_judge(path)) {
            let command = suggestions::judging_a_drop(&dropped);
            arguments.splice(1.., command);
        }
        (Some(Self), arguments)
    }

    /// Gives whether the answer is yes. After Ctrl-C, it is no.
    pub fn asks_to_run_unconfined(&self, runner: &Runner, reason: &Text) -> bool {
        Self::forget_typing();
        streams::tell(format_args!("{}\n{}\n\n{QUESTION}", reason.english, reason.thai));
        // Ctrl-C does not end the wait for a line, so another thread waits.
        let reading = thread::spawn(|| io::stdin().lines().next().and_then(Result::ok));
        while !reading.is_finished() {
            if runner.is_interrupted() {
                return false;
            }
            thread::sleep(Duration::from_millis(10));
        }
        let answer = reading.join().ok().flatten().unwrap_or_default();
        ["yes", "y"].contains(&&*answer.trim().to_lowercase())
    }

    /// Throws away text that has not been read. It would be taken for the next answer.
    fn forget_typing() {
        // SAFETY: no pointers are involved.
        unsafe { FlushConsoleInputBuffer(GetStdHandle(STD_INPUT_HANDLE)) };
    }
}

impl Drop for OwnWindow {
    fn drop(&mut self) {
        Self::forget_typing();
        streams::tell("\nPress Enter to close this window.");
        let _ = io::stdin().read_line(&mut String::new());
    }
}
