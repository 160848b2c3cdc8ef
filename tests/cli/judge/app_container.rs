//! Confinement on Windows, against `tests/data/windows/userenv.c`.
//!
//! These tests show what carte asks for, and what it does with each answer.
//! They cannot show that Windows enforces any of it.

use super::launcher::*;
use super::student::PRINTS_7;
use crate::support::*;
use std::path::Path;

/// `.ci/windows` installs it.
const PYTHON: &str = r"C:\python\python.exe";

/// Every call that confining a run needs.
const CALLS: [&str; 9] = [
    "LoadLibraryExW",
    "CreateAppContainerProfile",
    "GetNamedSecurityInfoW",
    "SetEntriesInAclW",
    "SetNamedSecurityInfoW",
    "SetInformationJobObject",
    "UpdateProcThreadAttribute",
    "CreateProcessW",
    "AssignProcessToJobObject",
];

fn with_a_class() -> Option<Launcher> {
    let launcher = Launcher::new()?;
    launcher.coach.write("class/a.c", PRINTS_7);
    Some(launcher)
}

#[track_caller]
fn assert_asks(launcher: &Launcher, ran: Ran, reason: &str) {
    assert!(ran.err.contains(reason), "{reason}: {ran:?}");
    ran.fails(2, "add --unconfined");
    assert!(launcher.calls("not confined").is_empty());
    launcher.assert_nothing_is_left();
}

#[test]
fn each_program_runs_in_its_own_container_with_only_its_own_files() {
    let Some(launcher) = with_a_class() else { return };
    // A crash makes carte build and run another program, to find its line.
    launcher.coach.write("class/b.c", "int a[2];\nint main() { volatile int i = 1e8; a[i] = 1; }");
    let ran = launcher.confining("class --input 3.in --format json").run();
    let rows = &ran.json()["solutions"];
    assert_eq!(rows[0]["report"]["verdict"], "accepted", "{ran:?}");
    assert_eq!(rows[1]["report"]["findings"][0]["line"], 2, "{ran:?}");
    assert!(ran.err.contains("each program is confined"), "{ran:?}");

    let temporary = launcher.coach.path("temporary").display().to_string();
    for run in launcher.calls("not confined") {
        assert!(!run.text.contains(&temporary), "{run:?}");
    }
    let (files, runs) = (launcher.calls("may read"), launcher.calls("confined"));
    assert_eq!(files.len(), launcher.calls("CreateAppContainerProfile").len());
    assert!(runs.iter().any(|run| run.text.contains("checked.exe")), "{runs:?}");
    for run in runs {
        let file = files.iter().find(|file| file.container == run.container).unwrap();
        assert!(run.text.starts_with(&format!("\"{}\"", file.text)), "{run:?} {file:?}");
    }
    let folders = |name| {
        let calls = launcher.calls(name).into_iter();
        calls.map(|call| (call.container, call.text)).collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(folders("may write"), folders("CreateProcessW"));
    for change in launcher.calls("SetNamedSecurityInfoW") {
        let inside = Path::new(&change.text).strip_prefix(&temporary).unwrap();
        assert!(inside.components().count() == 2, "{change:?}");
    }
    launcher.assert_nothing_is_left();
}

#[test]
fn carte_asks_if_the_test_program_gets_too_much_or_too_little() {
    let Some(launcher) = with_a_class() else { return };
    for (refused, reason) in [
        ("nothing", "could read a file"),
        ("write socket", "could read a file"),
        ("read socket", "could change a file"),
        ("read write", "could use the network"),
        ("read write socket", "such as a USB stick"),
        ("read write socket class input", "could not do its own work"),
        ("read write socket class output", "could not do its own work"),
        ("read write socket class folder", "could not do its own work"),
    ] {
        let ran = launcher.command("class --input 3.in").env("STAND_IN_REFUSES", refused).run();
        assert_asks(&launcher, ran, reason);
    }
}

#[test]
fn carte_asks_if_any_call_fails() {
    let Some(launcher) = with_a_class() else { return };
    for call in CALLS {
        let ran = launcher.confining("class --input 3.in").env("STAND_IN_FAILS", call).run();
        assert_asks(&launcher, ran, "could not be started");
        assert_eq!(launcher.calls("failed").len(), 1, "{call}");
    }
}

#[test]
fn a_call_that_fails_after_the_test_gives_no_score_and_no_unconfined_run() {
    let Some(launcher) = with_a_class() else { return };
    // The test program's calls are the first ones.
    launcher.confining("absent other").run();
    let counts = CALLS.map(|call| launcher.calls(call).len());
    for (call, count) in CALLS.iter().zip(counts) {
        let mut judge = launcher.confining("class --format csv");
        let ran = judge.env("STAND_IN_FAILS", call).env("STAND_IN_AFTER", count.to_string()).run();
        let line = &cells(&ran.out)[1];
        assert!(line[1].is_empty() && ran.err.contains("--unconfined"), "{call}: {ran:?}");
        launcher.assert_nothing_is_left();
    }
}

#[test]
fn one_source_is_judged_either_way_and_the_option_makes_no_container() {
    let Some(launcher) = with_a_class() else { return };
    for (mut judge, is_confined) in [
        (launcher.confining("class/a.c --input 3.in"), true),
        (launcher.command("class/a.c --input 3.in"), false),
    ] {
        launcher.coach.write("log", "");
        let ran = judge.run();
        assert_eq!((ran.status, ran.err.contains("cannot confine")), (Some(0), !is_confined));
        let runs = launcher.calls("confined");
        assert_eq!(runs.iter().any(|run| run.text.contains("solution.exe")), is_confined);
    }
    assert_eq!(launcher.confining("class --input 3.in --unconfined").run().status, Some(0));
    assert!(launcher.calls("CreateAppContainerProfile").is_empty());
}

#[test]
fn python_is_confined_only_if_its_own_test_passes() {
    let Some(launcher) = Launcher::new() else { return };
    if !has_tool(PYTHON, "Python in a container") {
        return;
    }
    launcher.coach.write("class/a.py", "print(7)");
    let args = |args| format!("{args} --compiler {PYTHON}");
    let runs_of_the_source =
        |name| launcher.calls(name).into_iter().filter(|run| run.text.contains("a.py")).count();
    let ran = launcher.confining(&args("class --input 3.in")).run();
    assert_eq!(ran.status, Some(0), "{ran:?}");
    assert!(runs_of_the_source("confined") > 0 && runs_of_the_source("not confined") == 0);
    assert!(launcher.calls("SetNamedSecurityInfoW").iter().all(|call| !call.text.contains(PYTHON)));

    let mut judge = launcher.confining(&args("class --format csv"));
    let ran = judge.env("STAND_IN_ONLY", "test.exe").run();
    let line = &cells(&ran.out)[1];
    assert!(line[1].is_empty() && line[10].contains("--unconfined"), "{ran:?}");
    assert_eq!(runs_of_the_source("confined") + runs_of_the_source("not confined"), 0);
    launcher.assert_nothing_is_left();

    let mut judge = launcher.confining(&args("class/a.py --input 3.in"));
    let ran = judge.env("STAND_IN_ONLY", "test.exe").run();
    assert!(ran.status == Some(0) && ran.err.contains("cannot confine"), "{ran:?}");
}
