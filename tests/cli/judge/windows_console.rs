//! The console on Windows: the question after a drop, Ctrl-C, and closing the window.

use super::launcher::*;
use super::student::*;
use crate::support::*;
use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::{fs, thread};

const CTRL_C: &str = "0";
const CLOSE: &str = "2";
/// The status of a Windows program that Ctrl-C has ended.
const INTERRUPTED: i32 = 0xC000_013A_u32 as i32;

/// It makes the coach's file `started`, so the launcher knows when to send its event.
fn endless(coach: &Student) -> String {
    let mark = coach.path("started");
    format!("#include <stdio.h>\nint main() {{ fclose(_wfopen(L{mark:?}, L\"w\")); for (;;); }}")
}

/// The launcher kills carte 5 s after the event.
#[test]
fn ctrl_c_and_a_closed_console_leave_no_folder_and_no_profile() {
    let Some(launcher) = Launcher::new() else { return };
    let coach = &launcher.coach;
    for name in ["a", "b", "c"] {
        coach.write(&format!("class/{name}.c"), endless(coach));
    }
    for (event, args) in
        [(CTRL_C, "class/a.c"), (CLOSE, "class/a.c"), (CTRL_C, "class"), (CLOSE, "class")]
    {
        let mut judge = launcher.confining(args);
        let ran = judge.env("LAUNCH_EVENT", event).env("LAUNCH_WHEN", "started").run();
        assert_eq!(ran.status, Some(INTERRUPTED), "{ran:?}");
        launcher.assert_nothing_is_left();
        fs::remove_file(coach.path("started")).unwrap();
    }
}

#[test]
fn a_judge_that_is_stuck_leaves_nothing_either() {
    let Some(launcher) = Launcher::new() else { return };
    launcher.coach.write("a.c", "int main() {}");
    for event in [CTRL_C, CLOSE] {
        // Nobody reads this full pipe, so carte waits at its note on the compiler.
        let (_unread, errors) = io::pipe().unwrap();
        let mut filler = errors.try_clone().unwrap();
        thread::spawn(move || filler.write_all(&vec![0; 1 << 20]));
        let mut judge = launcher.command("a.c --unconfined");
        judge.env("LAUNCH_EVENT", event).env("LAUNCH_WHEN", r"temporary\carte-*");
        let status = judge.stdout(Stdio::null()).stderr(errors).status().unwrap();
        assert_eq!(status.code(), Some(92), "the launcher did not have to kill it");
        launcher.assert_nothing_is_left();
    }
}

/// Stands in for Explorer and the coach. It drops a class on carte, and answers the question.
/// carte gets a console of its own, which is not shown.
const DROPS_A_CLASS: &str = r#"
    #include <string>
    #include <windows.h>
    HANDLE console(const char* name) {
        DWORD both = GENERIC_READ | GENERIC_WRITE, shared = FILE_SHARE_READ | FILE_SHARE_WRITE;
        return CreateFileA(name, both, shared, nullptr, OPEN_EXISTING, 0, nullptr);
    }
    void wait_for(const char* words) {
        for (int tries = 0;; tries++, Sleep(50)) {
            std::string screen(9999, ' ');
            DWORD length;
            ReadConsoleOutputCharacterA(console("CONOUT$"), &screen[0], 9999, {0, 0}, &length);
            if (screen.find(words) != screen.npos) break;
            if (tries == 2000) ExitProcess(9);
        }
    }
    void type(std::string line) {
        for (char letter : line + "\r") {
            INPUT_RECORD key = {KEY_EVENT};
            key.Event.KeyEvent = {TRUE, 1, WORD(letter == '\r' ? VK_RETURN : 0), 0, {WCHAR(letter)}, 0};
            DWORD written;
            WriteConsoleInputW(console("CONIN$"), &key, 1, &written);
        }
    }
    int main() {
        STARTUPINFOW start = {sizeof start};
        PROCESS_INFORMATION carte;
        CreateProcessW(nullptr, _wgetenv(L"DROP"), nullptr, nullptr, FALSE, CREATE_NO_WINDOW,
                       nullptr, nullptr, &start, &carte);
        // When carte makes its temporary folder, it has seen that it is alone in its window.
        WIN32_FIND_DATAA found;
        while (FindFirstFileA("carte-*", &found) == INVALID_HANDLE_VALUE)
            if (WaitForSingleObject(carte.hProcess, 20) != WAIT_TIMEOUT) return 8;
        FreeConsole(), AttachConsole(carte.dwProcessId);
        wait_for("press only Enter");
        if (getenv("ANSWER") == std::string("Ctrl-C")) {
            auto routine = (void*)GetProcAddress(GetModuleHandleA("kernel32"), "CtrlRoutine");
            CreateRemoteThread(carte.hProcess, nullptr, 0, (LPTHREAD_START_ROUTINE)routine, 0, 0, nullptr);
            return WaitForSingleObject(carte.hProcess, 5000);
        }
        type(getenv("ANSWER"));
        wait_for("to close this window");
        type("");
        WaitForSingleObject(carte.hProcess, INFINITE);
    }"#;

#[test]
fn after_a_drop_the_window_asks_before_it_runs_a_class() {
    let Some(coach) = Student::with(DROPS_A_CLASS) else { return };
    if !is_under_wine("the question after a drop") {
        return;
    }
    let explorer = coach.compile("explorer");
    coach.write("class/anan.c", "This does not compile.");
    // Gives the text of each file that is left in the temporary folder.
    let drop_and_answer = |answer| {
        let temporary = tempfile::tempdir().unwrap();
        let mut drop = Command::new(&explorer);
        drop.env("DROP", format!("\"{CARTE}\" \"{}\"", coach.path("class").display()));
        // carte is no browser, so no window opens.
        drop.env("ANSWER", answer).env("BROWSER", CARTE).env("TMP", temporary.path());
        drop.current_dir(&temporary).run().ok();
        let left = fs::read_dir(&temporary).unwrap();
        left.map(|file| read(file.unwrap().path())).collect::<Vec<_>>()
    };
    for (answer, is_judged) in [(" ", false), ("no", false), ("Yes", true)] {
        let page = &drop_and_answer(answer)[0];
        assert_eq!(page.contains("Does not compile"), is_judged, "{page}");
        assert_eq!(page.contains("the class was not judged"), !is_judged, "{page}");
    }
    assert!(drop_and_answer("Ctrl-C").is_empty());
}
