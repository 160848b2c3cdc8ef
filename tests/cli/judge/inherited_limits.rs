//! A limit on carte itself gives no score where it may be the cause, and changes no other score.

use super::computer::grades;
use super::memory_and_disk::{TOO_LARGE, can_mount};
use super::student::*;
use super::unix::after;
use crate::support::*;
use std::process::Command;

/// Our own solution in C, which builds with little memory. `start` is the start of its `main`.
fn in_c(globals: &str, start: &str) -> String {
    let right = read("solutions/accepted/carte.c");
    let main = "int main(void) {";
    assert!(right.contains(main));
    right.replace(main, &format!("#include <stdlib.h>\n{globals}\n{main} {start}"))
}

/// Judges a class under a limit. The sources that have no score must name that limit.
#[track_caller]
fn check(limit: &str, ending: &str, sources: &[(&str, &str)]) {
    let Some(coach) = Student::with("") else { return };
    for (number, (source, _)) in (1..).zip(sources) {
        coach.write(&format!("class/{number}.{ending}"), source);
    }
    let ran = after(limit, &coach.command("class --results out --jobs 1")).run();
    let (scores, notes) = grades(&coach);
    assert_eq!(scores, sources.iter().map(|(_, score)| *score).collect::<Vec<_>>(), "{ran:?}");
    let (command, _size) = limit.rsplit_once(' ').unwrap();
    for (score, note) in scores.iter().zip(notes) {
        assert_eq!(score.is_empty(), note.contains(&format!("without \"{command}\"")), "{note}");
    }
}

#[test]
#[ignore = "slow"]
fn a_right_program_that_reserves_more_than_a_limit_has_no_score() {
    let global = in_c("volatile char unused[100 << 20];", "unused[0] = 1;");
    let on_the_heap = in_c("char* volatile block;", "block = malloc(100 << 20); *block = 1;");
    let divides = in_c("volatile int zero;", "zero = 7 / zero;");
    let (wrong, right) = (in_c("", "puts(\"0\");"), in_c("", ""));
    let sources =
        [(&*global, ""), (&on_the_heap, ""), (&divides, "0"), (&wrong, "0"), (&right, "100")];
    check("ulimit -v 90000", "c", &sources);
    check("ulimit -d 90000", "c", &sources[..2]);
}

#[test]
#[ignore = "slow"]
fn under_a_large_limit_a_crash_has_0_unless_memory_may_be_its_cause() {
    let huge = in_c("volatile char unused[1500 << 20];", "unused[0] = 1;");
    let null = "int* volatile nothing;";
    let fails_later = in_c(null, "").replace("printf(", "if (slowest == 1) *nothing = 1; printf(");
    check("ulimit -v 1000000", "c", &[(&huge, ""), (&fails_later, "0")]);
    check("ulimit -v 4000000", "c", &[(&huge, "100"), (&in_c(null, "*nothing = 1;"), "0")]);
    if has_tool("python3", "Python under a limit") {
        check("ulimit -v 1000000", "py", &[("bytes(2 << 30)", ""), ("[][1]", "0")]);
    }
}

#[test]
#[ignore = "slow"]
fn a_small_stack_gives_no_score_unless_a_check_shows_another_cause() {
    let local_array = in_c("", "volatile char local[50 << 20]; local[0] = 1;");
    let bad_index = in_c("int a[9]; volatile int far = 1 << 30;", "a[far] = 1;");
    check("ulimit -s 8192", "c", &[(&local_array, ""), (&bad_index, "0")]);
}

#[test]
#[ignore = "slow"]
fn a_limit_on_time_or_files_gives_no_score() {
    let slow = in_c("#include <time.h>", "while (clock() < 5 * CLOCKS_PER_SEC) {}");
    check("ulimit -t 2", "c", &[(&slow, "")]);
    let large_program = in_c("volatile char large[2 << 20] = {1};", "");
    let writes = "FILE* log = fopen(\"log\", \"w\"); fseek(log, 2 << 20, 0); fputc(1, log);";
    check("ulimit -f 1024", "c", &[(&large_program, ""), (&in_c("", writes), "")]);
}

#[test]
#[ignore = "slow"]
fn a_build_that_needs_more_than_a_limit_has_no_score() {
    check("ulimit -v 900000", "cpp", &[(TOO_LARGE, ""), ("int main() { oops }", "0")]);
}

#[test]
fn a_program_that_the_system_ends_for_memory_has_no_score() {
    if !can_mount("a computer that runs out of memory") {
        return;
    }
    // A file stands in for the system's count, and the program ends itself.
    let student = Student::new();
    for (count, status, words) in [(0, 1, "run-time error"), (1, 2, "ran out of memory")] {
        student.write("counts", "oom_kill 0\n");
        student.write("run", format!("echo oom_kill {count} > counts; kill -KILL $$"));
        let mut shell = Command::new("unshare");
        shell.args(["-rm", "sh", "-c", r#"mount --bind counts /proc/vmstat && exec "$@""#, "-"]);
        shell.args([CARTE, "judge", "--input", "3.in", "--", "sh", "run"]);
        let ran = shell.current_dir(student.path("")).run();
        assert!(ran.status == Some(status) && format!("{ran:?}").contains(words), "{ran:?}");
    }
}
