//! What `carte.exe` does in a window of its own, which Windows would close as soon as it ends.

use super::streams;
use std::io::{self, IsTerminal};
use std::path::Path;
use windows_sys::Win32::System::Console::{
    FlushConsoleInputBuffer, GetConsoleProcessList, GetStdHandle, STD_INPUT_HANDLE,
};

const WELCOME: &str = "\
carte solves and judges the olympiad task Carte (TOI16).

To judge your program, put it in the folder with carte.exe, type cmd in that
folder's address bar, press Enter, and then type:

    carte judge carte.cpp

Or type or paste an input here to see its answer: a line with R and K, then for
each branch a line with N and a line with the dishes of its N tickets.
";

/// It waits for Enter when it is dropped.
pub struct OwnWindow;

#[expect(unsafe_code, reason = "the standard library has no calls for the console")]
impl OwnWindow {
    /// `None` unless `carte.exe` was started by a double click, or by a file dropped on it.
    pub fn open() -> Option<Self> {
        let arguments = Vec::from_iter(std::env::args_os().skip(1));
        let is_from_explorer = match arguments.as_slice() {
            [] => true,
            [file] => Path::new(file).is_absolute(),
            _ => false,
        };
        let is_interactive = io::stdin().is_terminal() && io::stdout().is_terminal();
        // A shell that had started it would share the console.
        // SAFETY: the pointer is to room for one id.
        let is_alone = || unsafe { GetConsoleProcessList(&mut 0, 1) } == 1;
        if !(is_from_explorer && is_interactive && is_alone()) {
            return None;
        }
        streams::tell(WELCOME);
        Some(Self)
    }

    /// Drops what is left of a paste, which would otherwise close the window at once.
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
