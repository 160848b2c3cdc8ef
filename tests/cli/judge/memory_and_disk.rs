//! Builds with too little memory or disk. Only Linux lets a test set up both.

use super::computer::{class, grades, right_after};
use super::unix::after;
use crate::support::*;
use std::process::Command;

const BITS: &str = "#include <bits/stdc++.h>\n";
/// It makes a compiler use as much memory as it can get.
pub const TOO_LARGE: &str = "#define A(x) x x x x x x x x x x\nA(A(A(A(A(A(A(A(A(A(;))))))))))\n";

/// Whether this system lets a user mount something that only their own process sees.
pub fn can_mount(skipped: &str) -> bool {
    let status = Command::new("unshare").args(["-rm", "true"]).status();
    let can_mount = status.is_ok_and(|end| end.success());
    if !can_mount {
        say_skipped("unshare", skipped);
    }
    can_mount
}

/// The same command, with a disk of this size at the folder `small`.
/// It is `None` if this system does not let a user make one.
pub fn with_a_small_disk(size: &str, command: &Command, then: &str) -> Option<Command> {
    if !can_mount("a full disk") {
        return None;
    }
    let script = format!(
        r#"mkdir -p small; mount -t tmpfs -o size={size} small small || exit 9
        "$@"; status=$?; {then}
        exit $status"#
    );
    let mut shell = Command::new("unshare");
    shell.args(["-rm", "sh", "-c", &script, "-", CARTE]).args(command.get_args());
    shell.current_dir(command.get_current_dir()?);
    Some(shell)
}

#[test]
#[ignore = "slow"]
fn too_little_memory_gives_no_score() {
    let sources = [right_after(BITS), right_after(BITS) + "int a;", "int main() { oops }".into()];
    let Some(coach) = class(&sources) else { return };
    let ran = after("ulimit -v 150000", &coach.command("class --results out")).run();
    let (scores, notes) = grades(&coach);
    assert_eq!(scores, ["", "", "0"], "{ran:?}");
    assert!(notes[0].contains("too little memory") && notes[0].contains("again"), "{notes:?}");
    assert_eq!(ran.err.matches("ulimit -v").count(), 1, "{ran:?}");
    after("ulimit -v 150000", &coach.command("class/1.cpp")).run().fails(2, "a little memory");
}

#[test]
#[ignore = "slow"]
fn a_full_temporary_disk_gives_no_score() {
    // There is room for the sources, but not for what the compiler makes of them.
    let source = right_after("int large[100000] = {1};\nchar text[] = {'a'};\n");
    let Some(coach) = class(&[source.clone(), source + "int a;"]) else { return };
    let judge = |args| {
        let mut command = with_a_small_disk("200k", &coach.command(args), "")?;
        Some(command.env("TMPDIR", coach.path("small")).run())
    };
    let Some(ran) = judge("class --results out") else { return };
    let (scores, notes) = grades(&coach);
    assert_eq!(scores, ["", ""], "{ran:?}");
    assert_eq!(notes[0], "the disk is full; make some room, and judge again");
    assert_eq!(ran.err.matches("the disk is full").count(), 1, "{ran:?}");
    judge("class/1.cpp").unwrap().fails(2, "the disk is full");
}

#[test]
#[ignore = "slow"]
fn a_source_that_is_too_large_for_any_compiler_has_0() {
    let Some(coach) = class(&[TOO_LARGE.into()]) else { return };
    let ran = coach.command("class --results out").run();
    let (scores, notes) = grades(&coach);
    assert!(scores == ["0"] && notes[0].contains("ran out of time or memory"), "{ran:?}");
}
