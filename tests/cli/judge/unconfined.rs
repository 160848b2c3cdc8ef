//! Where a program cannot be confined, other people's code does not run unasked.

use super::student::*;
use crate::support::*;
use std::process::Command;

const NOTE: &str = "cannot confine the program";

/// `run` starts carte on a computer that cannot confine a program, for this `reason`.
fn check(run: &dyn Fn(&mut Command) -> Ran, reason: &str) {
    let coach = Student::new();
    let mark = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    let code = format!("#include <stdio.h>\nint main() {{ remove({mark:?}); puts(\"7\"); }}");
    coach.write("class/a.c", code);
    let judge = |args: &str| {
        let mut command = Command::new(CARTE);
        command.args(["judge", "--time-limit", "20"]).args(args.split(' '));
        run(command.current_dir(coach.path("")))
    };
    let ran = judge("class --results out");
    assert!(ran.err.contains(reason) && !ran.err.contains("temporary folder"), "{ran:?}");
    ran.fails(2, "add --unconfined");
    assert!(mark.exists() && !coach.path("out").exists());
    assert!(judge("class --format html").out.contains("ให้เพิ่ม --unconfined"));

    if has_tool("gcc", "judging without confinement") {
        let ran = judge("class --input 3.in --unconfined");
        assert!(ran.status == Some(0) && ran.err.contains("are not confined"), "{ran:?}");
        assert!(!mark.exists());
        let ran = judge("class/a.c --input 3.in");
        assert_eq!((ran.status, ran.err.matches(NOTE).count()), (Some(0), 1), "{ran:?}");
        assert!(!judge("class/a.c --input 3.in --unconfined").err.contains(NOTE));
    }
}

#[cfg(not(any(target_os = "linux", windows)))]
#[test]
fn on_another_system_a_class_needs_the_option() {
    check(&|command| command.run(), "only on Linux and Windows");
}

#[cfg(windows)]
#[test]
fn under_wine_a_class_needs_the_option() {
    if is_under_wine("a Windows with no AppContainer") {
        check(&|command| command.run(), "did not set up an AppContainer");
    }
}

/// Runs a command for which a system call does nothing, and gives this error.
/// With the error 0, the call seems to succeed.
#[cfg(target_os = "linux")]
fn with_a_call_that_gives(error: i32, call: i64, command: &mut Command) -> Ran {
    use seccompiler::{BpfProgram, SeccompAction, SeccompFilter};
    let rules = [(call, Vec::new())].into();
    let processor = std::env::consts::ARCH.try_into().unwrap();
    let fails = SeccompAction::Errno(error as u32);
    let filter = SeccompFilter::new(rules, SeccompAction::Allow, fails, processor).unwrap();
    let filter: BpfProgram = filter.try_into().unwrap();
    // A filter is for one thread and its children, so other tests do not get it.
    let run = || {
        seccompiler::apply_filter(&filter).unwrap();
        command.run()
    };
    std::thread::scope(|scope| scope.spawn(run).join().unwrap())
}

#[cfg(target_os = "linux")]
#[test]
fn only_a_test_program_that_is_really_refused_shows_that_linux_can_confine() {
    use libc::{
        ENOSYS, EPERM, SYS_landlock_create_ruleset, SYS_landlock_restrict_self, SYS_seccomp,
    };
    if !super::confinement::can_confine("gcc", "a kernel that enforces nothing") {
        return check(&|command| command.run(), "could read a file");
    }
    for (call, error, reason) in [
        (SYS_landlock_create_ruleset, ENOSYS, "could read a file"),
        (SYS_landlock_restrict_self, 0, "could read a file"),
        (SYS_landlock_restrict_self, EPERM, "could not be started: Operation not permitted"),
        (SYS_seccomp, 0, "could use the network"),
        (SYS_seccomp, ENOSYS, "could not be started"),
        (libc::SYS_landlock_add_rule, 0, "could not be started: Permission denied"),
    ] {
        check(&|command| with_a_call_that_gives(error, call, command), reason);
    }
}
