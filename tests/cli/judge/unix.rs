//! Shell scripts as solutions, and what only Unix needs.

use super::student::*;
use crate::support::*;
use serde_json::{Value, json};
use std::fs;
use std::path::Path;
use std::process::Command;

/// Judges a shell script, in which `$0` is a right solution.
fn judge_script(flags: &str, script: &str) -> Command {
    let mut command = carte(&format!("judge {flags} -- sh -c"));
    command.args([script, CARTE]);
    command
}

#[track_caller]
fn failure(flags: &str, script: &str, verdict: &str) -> Value {
    let ran = judge_script(&format!("--format json {flags}"), script).run();
    assert_eq!((ran.status, &ran.json()["verdict"]), (Some(1), &json!(verdict)), "{ran:?}");
    ran.json()["failure"].take()
}

#[test]
#[ignore = "slow"]
fn white_space_and_any_standard_error_are_forgiven() {
    let script =
        r#"head -c 1500000 /dev/zero >&2; printf '\377' >&2; printf ' %s \r\n\r\n' "$("$0")""#;
    let ran =
        judge_script("--time-limit 20 --subtask 3 --stress 300 --seed 7 --format json", script)
            .run();
    let report = ran.json();
    assert_eq!(
        (ran.status, &report["groups"][0]["score"], &report["seed"]),
        (Some(0), &json!(20), &json!(7))
    );
    assert_eq!((&report["groups"][1]["passed"], &report["failure"]), (&json!(300), &Value::Null));
}

#[test]
fn a_failing_input_is_made_smaller_and_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let (given, path) = (folder.path().join("given.in"), folder.path().join("small.in"));
    // The search stops by the clock. But its first try has K = 1, and that is enough here.
    fs::write(&given, "1 2  3  1 1 1").unwrap();
    let script = r#"read r k; { echo "$r 400"; cat; } | "$0""#;
    let flags = format!("--time-limit 20 --input {} --save {}", given.display(), path.display());
    let failure = failure(&flags, script, "wrong_answer");
    assert_eq!((&failure["input"], &failure["shrunk"]), (&json!("1 1\n2\n1 1\n"), &json!(true)));
    assert_eq!((&failure["expected"], &failure["output"]), (&json!(2), &json!("1")));
    assert_eq!(failure["plan"]["minutes"], 2);
    assert_eq!(read(&path), "1 1\n2\n1 1\n");

    fs::write(&path, "mine").unwrap();
    judge_script(&flags, script).run().fails(2, "exists already");
    assert_eq!(read(&path), "mine");
    judge_script("--save absent/small.in", script).run().fails(2, "no such folder");
}

#[test]
fn a_right_answer_does_not_excuse_an_exit_status_or_a_crash() {
    let exits = failure("--subtask 1", r#""$0"; echo oops >&2; exit 3"#, "run_time_error");
    assert_eq!((&exits["input"], &exits["stderr"]), (&json!("1 1\n1\n1\n"), &json!("oops")));
    assert!(exits["hint"].as_str().unwrap().contains("status 3"));
    let crashes = failure("--subtask 1", r#""$0"; kill -SEGV $$"#, "run_time_error");
    assert!(crashes["hint"].as_str().unwrap().contains("SIGSEGV"));
}

#[test]
#[ignore = "slow"]
fn odd_output_is_wrong_and_is_shown_as_text() {
    assert_eq!(
        failure("--subtask 1", r"printf '\377\033[2J'", "wrong_answer")["output"],
        "\u{FFFD}\\u{1b}[2J"
    );
    assert_eq!(failure("--subtask 1", r#"printf 0; "$0""#, "wrong_answer")["output"], "01");
    let silent = judge_script("", "true").run();
    assert!(silent.out.contains("Score: 0/100") && silent.out.contains("Output:\n  (nothing)\n"));
}

#[test]
fn a_flood_on_standard_error_does_not_hide_the_time_limit() {
    failure("--input samples/3.in --time-limit 0.05", "yes >&2", "time_limit_exceeded");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn eating_memory_is_stopped_even_in_a_child() {
    failure(
        "--subtask 1 --memory-limit 32 --time-limit 20",
        "tail /dev/zero; true",
        "memory_limit_exceeded",
    );
}

/// Starts a child and, if it can, one that leaves the process group; notes all ids; then sleeps.
fn sleeper(ids: &Path) -> String {
    let away = if cfg!(target_os = "linux") { "setsid" } else { "" };
    format!("sleep 99 & a=$!; {away} sleep 99 & echo $$ $a $! >> '{}'; wait", ids.display())
}

#[track_caller]
fn assert_all_gone(ids: &Path) {
    assert!(!read(ids).is_empty());
    for id in read(ids).split_whitespace() {
        assert_ne!(Command::new("sh").args(["-c", "kill -0 $0", id]).run().status, Some(0));
    }
}

#[test]
#[ignore = "slow"]
fn no_child_outlives_the_wall_clock_limit() {
    let ids = tempfile::NamedTempFile::new().unwrap();
    let failure = failure(
        "--time-limit 0.1 --input samples/1.in --input samples/2.in",
        &sleeper(ids.path()),
        "time_limit_exceeded",
    );
    assert!(failure["hint"].as_str().unwrap().contains("wall-clock"));
    assert_all_gone(ids.path());
}

#[test]
#[ignore = "slow"]
fn a_program_that_sleeps_is_reported_with_one_time() {
    let text = judge_script("--input samples/3.in --time-limit 0.1", "sleep 99").run().out;
    let times: Vec<_> = text.split("after").skip(1).map(|rest| &rest.trim_start()[..4]).collect();
    assert_eq!(times, ["1.20", "1.20"], "{text}");
}

#[test]
fn no_child_and_no_temporary_file_outlives_ctrl_c() {
    use std::os::unix::process::ExitStatusExt;
    let ids = tempfile::NamedTempFile::new().unwrap();
    let temporary = tempfile::tempdir().unwrap();
    let mut judge = judge_script("--time-limit 30", &sleeper(ids.path()));
    let mut judge = judge.env("TMPDIR", temporary.path()).spawn().unwrap();
    while read(&ids).is_empty() && judge.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    signal("INT", judge.id());
    assert_eq!(judge.wait().unwrap().signal(), Some(2));
    assert_all_gone(ids.path());
    assert_eq!(fs::read_dir(&temporary).unwrap().count(), 0);
}

#[test]
#[ignore = "slow"]
fn a_process_that_the_judge_inherits_is_left_alone() {
    let script = r#"(sleep 2; echo alive) & exec "$0" judge --subtask 1 -- true >/dev/null"#;
    assert_eq!(Command::new("sh").args(["-c", script, CARTE]).run().out, "alive\n");
}

#[test]
fn what_cannot_be_run_says_why() {
    let mut no_compiler = carte("judge solutions/accepted/carte.cpp");
    no_compiler.env("PATH", "/absent").run().fails(2, "cannot run g++");
    carte("judge -- ./LICENSE").run().fails(2, "chmod +x");
    carte("judge -- LICENSE").run().fails(2, "write it as ./LICENSE");
    carte("judge -- true").env("TMPDIR", "/absent").run().fails(2, "set TMPDIR");
}

/// The same command, after this line of shell.
pub fn after(setup: &str, command: &Command) -> Command {
    let mut shell = Command::new("bash");
    shell.args(["-c", &format!(r#"{setup}; exec "$@""#), "-", CARTE]).args(command.get_args());
    shell.current_dir(command.get_current_dir().unwrap_or(".".as_ref()));
    shell
}

#[test]
fn an_ignored_sigchld_and_a_low_stack_limit_do_no_harm() {
    let judge = judge_script("--input samples/3.in --time-limit 20", r#""$0""#);
    assert_eq!(after("trap '' CHLD", &judge).run().status, Some(0));
    let ran = after("ulimit -s 8192", &judge).run();
    assert!(ran.err.contains("limited to 8 MiB") && ran.err.contains("ulimit -Hs"), "{ran:?}");
    assert_eq!(ran.status, Some(0));
}

#[cfg(target_os = "linux")]
#[test]
fn rust_builds_under_a_cap_on_address_space() {
    let judge = carte("judge --input samples/3.in --time-limit 20 solutions/accepted/carte.rs");
    let ran = after("ulimit -v 3000000", &judge).run();
    assert_eq!(ran.status, Some(0), "{ran:?}");
}

/// A compiler that is a script with this line, and then g++.
/// If the line uses the student's folder, the test needs `--unconfined`.
pub fn wrap_compiler(student: &Student, line: &str) {
    student.write("cc.txt", format!("#!/bin/sh\n{line}\nexec g++ \"$@\""));
    // A file that this process has written may still be open in another test's new child.
    Command::new("install").arg(student.path("cc.txt")).arg(student.path("cc")).run().ok();
}

#[test]
#[ignore = "slow"]
fn a_compiler_too_old_for_cpp17_and_sanitizers_still_serves() {
    let code = "int seen[3];\nint main() { int right = answer();\nseen[right] = 1;\nreturn 1; }";
    let Some(student) = Student::with(code) else { return };
    let old = r#"case "$*" in
        *++17*) echo "g++: error: unrecognized command line option '-std=gnu++17'" >&2; exit 1;;
        *address*) exit 1;; esac"#;
    wrap_compiler(&student, old);
    let ran = student.command("a.cpp --input 3.in --compiler ./cc --format json").run();
    assert!(ran.err.contains("as C++14, because the compiler is too old"), "{ran:?}");
    assert_eq!(ran.json()["findings"][0]["line"], 4, "{ran:?}");
}

#[test]
#[ignore = "slow"]
fn gcc_4_9_finds_a_bad_vector_index() {
    let code = "int main() { std::vector<int> v(answer());\nreturn 1 | v[v.size()]; }";
    let Some(student) = Student::with(code) else { return };
    // It only warns about a sanitizer that it does not know, and its library has no assertions.
    // Without -std, it uses C90 and C++98.
    let old = r#"for word; do shift; case "$word" in
        -fsanitize=*) echo "g++: warning: unrecognized argument to -fsanitize= option" >&2;;
        -D_GLIBCXX_ASSERTIONS) ;; *) set -- "$@" "$word";; esac; done
        case "$*" in *"-x c "*) set -- -std=gnu90 "$@";; *) set -- -std=gnu++98 "$@";; esac"#;
    wrap_compiler(&student, old);
    let report = student.command("a.cpp --input 3.in --compiler ./cc --format json").run().json();
    assert_says(&report["findings"][0]["message"], "an index outside an array");
}

#[test]
fn a_note_says_when_run_time_checks_were_skipped() {
    let Some(student) = Student::with("int main() { return 1; }") else { return };
    for (refused, is_skipped) in [("nothing", false), ("ASSERTIONS", true), ("-fsanitize", true)] {
        wrap_compiler(&student, &format!(r#"case "$*" in *{refused}*) exit 1;; esac"#));
        let page = student.command("a.cpp --input 3.in --compiler ./cc --format html").run().out;
        assert_eq!(page.contains("those checks were skipped"), is_skipped, "{refused}");
    }
    // A right program needs no such checks.
    student.write("a.cpp", format!("#include \"right.h\"\n{PRINTS_THE_ANSWER}"));
    assert!(!student.command("a.cpp --input 3.in --compiler ./cc").run().ok().contains("skipped"));
}

#[test]
#[ignore = "slow"]
fn an_error_of_the_whole_build_is_not_blamed_on_the_standard() {
    // GCC 14.2 does this for "#pragma GCC target" above <vector>.
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    let line = r#"case "$*" in *-fsyntax-only*) ;; *) grep -q answer solution.cpp || exec g++ "$@"
        echo "bits/allocator.h:182:7: error: inlining failed in call" >&2; exit 1;; esac"#;
    wrap_compiler(&student, line);
    let ran = student.command("a.cpp --compiler ./cc").run();
    assert!(ran.err.contains("inlining failed") && !ran.err.contains("note:"), "{ran:?}");
}

#[test]
fn the_broken_filesystem_of_gcc_8_1_is_not_the_students_fault() {
    let code = "#include <optional>\nint main() { std::printf(\"%d\", *std::optional(answer())); }";
    let Some(student) = Student::with(code) else { return };
    let broken = r#"case "$*" in *-D_GLIBCXX_FILESYSTEM*) ;; *++17*)
        echo "c++/bits/fs_path.h:237:47: error: no match for 'operator!='" >&2; exit 1;; esac"#;
    wrap_compiler(&student, broken);
    let ran = student.command("a.cpp --input 3.in --compiler ./cc").run();
    assert_eq!((ran.status, ran.err.as_str()), (Some(0), ""));

    student.write("a.cpp", format!("#include \"right.h\" // no filesystem\n{PRINTS_THE_ANSWER}"));
    let ran = student.command("a.cpp --input 3.in --compiler ./cc").run();
    assert!(
        ran.err.contains("own <filesystem> is broken") && !ran.out.contains("Findings"),
        "{ran:?}"
    );
}

#[test]
fn python_may_have_a_thai_path_in_any_code_page() {
    let student = Student::new();
    if has_tool("python3", "Python under a Thai path") {
        let python =
            Command::new("python3").args(["-c", "import sys; print(sys.executable)"]).run().ok();
        std::os::unix::fs::symlink(python.trim(), student.path("python")).unwrap();
        student.write("a.py", "print(7)");
        let mut judge = student.command("a.py --input 3.in --compiler ./python");
        let ran = judge.env("PYTHONIOENCODING", "cp1252").run();
        assert_eq!(ran.status, Some(0), "{ran:?}");
    }
}

#[test]
fn a_temporary_folder_that_forbids_programs_is_named() {
    // Only root can mount such a folder, and a file that is not executable is refused alike.
    let Some(student) = Student::with("") else { return };
    wrap_compiler(&student, "touch solution; exit 0");
    student
        .command("a.cpp --compiler ./cc --unconfined")
        .run()
        .fails(2, "does not allow running programs");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn pages_that_a_fork_shares_count_once_and_its_own_pages_add_up() {
    let code = r#"
        #include <sys/wait.h>
        #include <unistd.h>
        int main() {
            int right = answer();
            std::vector<char> block(40 << 20, 1);
            if (fork() == 0) {
                if (right == 7) std::fill(block.begin(), block.end(), 2);
                usleep(300000);
                _exit(block[right]);
            }
            wait(nullptr);
            std::printf("%d\n", right);
        }"#;
    let Some(report) = report("--input 1.in --input 3.in --memory-limit 64 --unconfined", code)
    else {
        return;
    };
    let verdicts = [0, 1].map(|input| report["groups"][input]["verdict"].clone());
    assert_eq!(verdicts, ["accepted", "memory_limit_exceeded"]);
}

#[test]
fn a_run_that_is_slow_beside_another_is_repeated_alone() {
    // The first run spins until it is stopped, but only once it has seen the second start.
    let script = r#"echo >> starts; if mkdir first; then
        until [ "$(wc -l < starts)" = 2 ]; do sleep 0.01; done; while :; do :; done; fi; "$0""#;
    let student = Student::new();
    let mut judge = student.command("--input 1.in --input 2.in --jobs 2 --time-limit 0.5 -- sh -c");
    let ran = judge.args([script, CARTE]).run();
    assert!(ran.status == Some(0) && read(student.path("starts")).len() > 2, "{ran:?}");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn waiting_for_a_core_does_not_count() {
    let spin = || {
        Command::new("taskset")
            .args(["-c", "0", "timeout", "60", "yes"])
            .stdout(std::process::Stdio::null())
            .spawn()
            .unwrap()
    };
    let Some(student) = Student::with(&read("tests/data/programs/just-under-the-limit.cpp")) else {
        return;
    };
    student.write("large.in", "1 99 1 1");
    let mut judge =
        student.command("--input large.in --time-limit 1 --format json -- taskset -c 0 ./a");
    student.compile("a");
    let rivals = [(); 5].map(|()| spin());
    let report = judge.run().json();
    for mut rival in rivals {
        signal("TERM", rival.id());
        rival.wait().unwrap();
    }
    assert_eq!(report["verdict"], "wrong_answer", "{report}");
}

pub fn signal(name: &str, id: u32) {
    Command::new("sh").args(["-c", "kill -$0 $1", name, &id.to_string()]).run().ok();
}

#[test]
#[ignore = "slow"]
fn time_spent_suspended_does_not_count() {
    let student = Student::new();
    let script = r#": > started; sleep 0.3; sleep 0.1; "$0""#;
    let mut judge = student.command("--input 3.in --time-limit 0.2 -- sh -c");
    let mut judge =
        judge.args([script, CARTE]).stdout(std::process::Stdio::null()).spawn().unwrap();
    while !student.path("started").exists() && judge.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    signal("TSTP", judge.id());
    std::thread::sleep(std::time::Duration::from_secs(2));
    signal("CONT", judge.id());
    assert_eq!(judge.wait().unwrap().code(), Some(0));
}

#[test]
fn a_fresh_stress_seed_is_reported() {
    let ran = carte("judge --subtask 1 --stress 1 --format json -- true").run();
    assert_eq!(ran.err, format!("seed: {}\n", ran.json()["seed"]));
}

#[test]
#[ignore = "slow"]
fn a_program_that_hangs_in_one_subtask_keeps_its_points_in_another() {
    // It hangs if K is at most 8. On one ticket, it sleeps for longer than the time limit.
    let code = r#"
        #include <unistd.h>
        int main() {
            int branches = number(), capacity = number(), slowest = 0;
            for (volatile bool hangs = capacity <= 8; hangs;) {}
            while (branches--) {
                auto all = tickets();
                if (all.size() == 1 && !slowest) usleep(600000);
                slowest = std::max(slowest, minutes(all, capacity));
            }
            std::printf("%d\n", slowest);
        }"#;
    let Some(student) = Student::with(code) else { return };
    let whole = student.judge("a.cpp --time-limit 0.4").json();
    let alone = student.judge("a.cpp --time-limit 0.4 --subtask 2").json();
    let verdicts = [&whole["groups"][1], &whole["groups"][2], &alone["groups"][0]];
    assert_eq!(
        verdicts.map(|group| &group["verdict"]),
        ["time_limit_exceeded", "accepted", "accepted"]
    );
}
