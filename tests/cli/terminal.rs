//! What differs on a terminal.

use crate::support::*;
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{Winsize, tcsetwinsize};
use std::fs::File;
use std::io::{Read, Write};
use std::process::Command;

/// Types into a terminal that is never closed, and returns all that it showed.
fn on_terminal(mut command: Command, columns: u16, typed: &str) -> String {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let mut user = File::from(pty::openpt(flags).unwrap());
    pty::unlockpt(&user).unwrap();
    tcsetwinsize(&user, Winsize { ws_row: 24, ws_col: columns, ws_xpixel: 0, ws_ypixel: 0 })
        .unwrap();
    let end = || pty::ioctl_tiocgptpeer(&user, flags).unwrap();
    command.stdin(end()).stdout(end()).stderr(end()).env("TERM", "xterm");
    let mut child = command.spawn().unwrap();
    drop(command);
    user.write_all(typed.as_bytes()).unwrap();
    let mut shown = Vec::new();
    // Linux ends the reading with an error once the program has gone.
    user.read_to_end(&mut shown).unwrap_err();
    child.wait().unwrap();
    String::from_utf8(shown).unwrap().replace("\r\n", "\n")
}

#[test]
fn typed_input_is_answered_without_an_end_of_file() {
    let typed = read("samples/3.in");
    let shown = on_terminal(carte(""), 80, &typed);
    assert!(shown.contains("Waiting for an input") && shown.ends_with("\n7\n"), "{shown}");
}

#[test]
fn a_plan_has_colour_unless_refused_and_keeps_to_the_width() {
    let plan = |no_color: &str, columns| {
        let mut command = carte("plan samples/3.in");
        command.env("NO_COLOR", no_color);
        on_terminal(command, columns, "")
    };
    assert!(plan("", 80).contains("\x1B[1;32m[8 8]\x1B[0m"));
    assert_eq!(plan("1", 80), carte("plan samples/3.in").run().ok());
    assert_eq!(plan("1", 40).lines().map(str::len).max(), Some(40));
}

#[test]
fn judging_shows_the_subtasks_then_what_it_is_doing_and_ends_with_the_score() {
    let shown = on_terminal(carte("judge -- true"), 80, "");
    let steps =
        ["\rjudging [", "\r\x1B[2Ksamples", "subtask 5", "\rlooking for mistakes", "Findings:"];
    assert!(steps.map(|step| shown.find(step).unwrap()).is_sorted(), "{shown:?}");
    assert!(
        shown.ends_with("\nScore: 0/100\n") && shown.matches("subtask 5 ").count() == 1,
        "{shown:?}"
    );
}

#[test]
fn a_class_shows_progress_when_its_output_goes_to_a_file() {
    let mut shell = Command::new("sh");
    shell.args(["-c", r#""$0" judge --unconfined LICENSE README.md > /dev/null"#, CARTE]);
    let shown = on_terminal(shell, 80, "");
    assert!(shown.contains("\rjudging [") && shown.contains(" 50%"), "{shown:?}");
}
