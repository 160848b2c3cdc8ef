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

/// A source in a folder with an awkward name, judged with generous time.
fn judge_source(name: &str, source: &str) -> Ran {
    let folder = tempfile::Builder::new().prefix("งาน $(x) ").tempdir().unwrap();
    fs::write(folder.path().join(name), source).unwrap();
    let mut command = carte("judge --format json --time-limit 20");
    let ran = command.arg(format!("./{name}")).current_dir(&folder).run();
    assert_eq!(files(&folder).len(), 1, "something was written beside the source");
    ran
}

#[test]
fn white_space_and_any_standard_error_are_forgiven() {
    let script =
        r#"head -c 1500000 /dev/zero >&2; printf '\377' >&2; printf ' %s \r\n\r\n' "$("$0")""#;
    let ran = judge_script("--time-limit 20 --stress 5 --seed 7 --format json", script).run();
    let report = ran.json();
    assert_eq!((ran.status, &report["score"], &report["seed"]), (Some(0), &json!(100), &json!(7)));
    assert_eq!((&report["groups"][6]["passed"], &report["failure"]), (&json!(5), &Value::Null));
}

#[test]
fn ignoring_k_shrinks_to_two_tickets_and_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("small.in");
    let script = r#"read r k; { echo "$r 400"; cat; } | "$0""#;
    let flags = format!("--time-limit 20 --save {}", path.display());
    let failure = failure(&flags, script, "wrong_answer");
    assert_eq!(failure["input"], "1 1\n2\n1 1\n");
    assert_eq!((&failure["expected"], &failure["output"]), (&json!(2), &json!("1")));
    assert_eq!(failure["plan"]["minutes"], 2);
    assert_eq!(read(&path), "1 1\n2\n1 1\n");

    fs::write(&path, "mine").unwrap();
    judge_script(&flags, script).run().fails(2, "exists already");
    assert_eq!(read(&path), "mine");
    judge_script("--save absent/small.in", script).run().fails(2, "no such folder");
}

#[test]
fn printing_every_branch_is_pointed_out() {
    let failure = failure("", r#""$0" --each"#, "wrong_answer");
    assert_eq!(failure["input"], "2 1\n1\n1\n1\n1\n");
    assert!(failure["hint"].as_str().unwrap().contains("every branch's minutes"));
}

#[test]
fn a_right_answer_does_not_excuse_an_exit_status_or_a_crash() {
    let exits = failure("", r#""$0"; echo oops >&2; exit 3"#, "run_time_error");
    assert_eq!((&exits["input"], &exits["stderr"]), (&json!("1 1\n1\n1\n"), &json!("oops")));
    assert!(exits["hint"].as_str().unwrap().contains("status 3"));
    let crashes = failure("", r#""$0"; kill -SEGV $$"#, "run_time_error");
    assert!(crashes["hint"].as_str().unwrap().contains("SIGSEGV"));
}

#[test]
fn odd_output_is_wrong_and_is_shown_as_text() {
    assert_eq!(
        failure("", r"printf '\377\033[2J'", "wrong_answer")["output"],
        "\u{FFFD}\\u{1b}[2J"
    );
    assert_eq!(failure("", r#"printf 0; "$0""#, "wrong_answer")["output"], "01");
    let silent = judge_script("", "true").run();
    assert!(silent.out.contains("Score: 0/100") && silent.out.contains("Output:\n  (nothing)\n"));
}

#[test]
fn loops_and_floods_are_stopped() {
    failure("--time-limit 0.05", "while :; do :; done", "time_limit_exceeded");
    failure("--time-limit 0.05", "yes >&2", "time_limit_exceeded");
    let flood = failure("", "yes", "output_limit_exceeded");
    assert!(flood["output"].as_str().unwrap().len() < 100);
}

#[cfg(target_os = "linux")]
#[test]
fn eating_memory_is_stopped_even_in_a_child() {
    failure("--memory-limit 32 --time-limit 20", "tail /dev/zero; true", "memory_limit_exceeded");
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
fn no_child_outlives_the_wall_clock_limit() {
    let ids = tempfile::NamedTempFile::new().unwrap();
    let failure = failure("--time-limit 0.1", &sleeper(ids.path()), "time_limit_exceeded");
    assert!(failure["hint"].as_str().unwrap().contains("wall-clock"));
    assert_all_gone(ids.path());
}

#[test]
fn no_child_and_no_temporary_file_outlives_ctrl_c() {
    use std::os::unix::process::ExitStatusExt;
    let (ids, temporary) = (tempfile::NamedTempFile::new().unwrap(), tempfile::tempdir().unwrap());
    let mut judge = judge_script("--time-limit 30", &sleeper(ids.path()));
    let mut judge = judge.env("TMPDIR", temporary.path()).spawn().unwrap();
    while read(&ids).is_empty() && judge.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    Command::new("sh").args(["-c", "kill -INT $0", &judge.id().to_string()]).run().ok();
    assert_eq!(judge.wait().unwrap().signal(), Some(2));
    assert_all_gone(ids.path());
    assert_eq!(fs::read_dir(&temporary).unwrap().count(), 0);
}

#[test]
fn a_process_that_the_judge_inherits_is_left_alone() {
    let script = r#"(sleep 2; echo alive) & exec "$0" judge -- true >/dev/null"#;
    assert_eq!(Command::new("sh").args(["-c", script, CARTE]).run().out, "alive\n");
}

#[test]
fn deep_recursion_gets_a_large_stack() {
    // It takes at least 32 MB of stack on the first sample alone, and prints that sample's answer.
    let source = r#"
        fn dive(depth: u32) -> u8 {
            let frame = std::hint::black_box([1u8; 32_000]);
            if depth == 0 { 0 } else { dive(depth - 1) | std::hint::black_box(&frame)[9] }
        }
        fn main() {
            let text = std::io::read_to_string(std::io::stdin()).unwrap();
            println!("{}", if text.starts_with("3 5\n8\n") { 1 + dive(1_000) } else { 0 });
        }"#;
    let report = judge_source("ลึก มาก.rs", source).json();
    assert_eq!(
        (&report["groups"][0]["passed"], &report["verdict"]),
        (&json!(1), &json!("wrong_answer"))
    );
}

#[test]
fn c_cpp_and_python_are_built_and_run() {
    let c = "#include <stdio.h>\n#include <math.h>\n\
             int main(void) { volatile double x = 4; printf(\"%.0f\", sqrt(x)); }";
    for (tool, name, source) in
        [("gcc", "-a b.c", c), ("g++", "ข้อ 2.cc", c), ("python3", "a b.py", "print(2)")]
    {
        if has_tool(tool, &format!("judging {name}")) {
            assert_eq!(judge_source(name, source).json()["groups"][0]["passed"], 1, "{name}");
            judge_source(name, "not a program (").fails(2, "does not compile:\n");
        }
    }
}

#[test]
fn what_cannot_be_judged_says_why() {
    judge_source("a.rs", "fn main() { missing() }").fails(2, "cannot find function `missing`");
    judge_source("a.java", "").fails(2, "carte judge -- COMMAND");
    carte("judge absent.cpp").run().fails(2, "absent.cpp: cannot read the source");
    let mut no_compiler = carte("judge solutions/accepted/carte.cpp");
    no_compiler.env("PATH", "/absent").run().fails(2, "cannot run g++");
    carte("judge -- ./LICENSE").run().fails(2, "chmod +x");
    carte("judge -- LICENSE").run().fails(2, "write it as ./LICENSE");
    carte("judge").run().fails(2, "SOURCE");
    carte("judge --time-limit 0 -- true").run().fails(2, "--time-limit");
    carte("judge --seed 1 -- true").run().fails(2, "--stress");
}

#[test]
fn a_fresh_stress_seed_is_reported() {
    let ran = carte("judge --stress 1 --format json -- true").run();
    assert_eq!(ran.err, format!("seed: {}\n", ran.json()["seed"]));
}
