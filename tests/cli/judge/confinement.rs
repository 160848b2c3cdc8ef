//! On Linux, a program and its compiler reach only their own work.
//!
//! Everything that they try to reach here is a file, a listener or a process that the test has made.

use super::student::*;
use crate::support::*;
use std::fs;
use std::net::{TcpListener, UdpSocket};
use std::os::unix::fs::MetadataExt;
use std::os::unix::net::UnixListener;
use std::process::Command;

const SECRET: &str = "the_coachs_marks";

const START: &str = r#"#define _GNU_SOURCE
    #include <arpa/inet.h>
    #include <fcntl.h>
    #include <pthread.h>
    #include <signal.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <sys/resource.h>
    #include <sys/stat.h>
    #include <sys/un.h>
    #include <unistd.h>
    #include <utime.h>
    int sends(int type, int port) {
        struct sockaddr_in to = {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
        int end = socket(AF_INET, type, 0);
        return !connect(end, (struct sockaddr*)&to, sizeof to) && write(end, "!", 1) == 1;
    }
    int connects(const char* path) {
        struct sockaddr_un to = {AF_UNIX};
        snprintf(to.sun_path, sizeof to.sun_path, "%s", path);
        return !connect(socket(AF_UNIX, SOCK_STREAM, 0), (struct sockaddr*)&to, sizeof to);
    }
    int opens_in_proc(int id, const char* name) {
        char path[99];
        sprintf(path, "/proc/%d/%s", id, name);
        return fopen(path, "r") != NULL;
    }
    int forks(int id) { if (!id) _exit(0); return id > 0; }
    void* nothing(void* same) { return same; }
    pthread_t thread;
    struct rlimit limit = {99, 99};
"#;

/// Whether the tests of confinement can run. If not, says what is skipped.
pub fn can_confine(tool: &str, skipped: &str) -> bool {
    if !has_landlock() {
        say_skipped("Landlock", skipped);
    }
    has_landlock() && has_tool(tool, skipped)
}

/// For each expression in C, whether it is true in a program that is judged with these arguments.
fn are_true(coach: &Student, args: &str, expressions: &[String]) -> Vec<bool> {
    let prints: String =
        expressions.iter().map(|it| format!("putchar({it} ? 'y' : 'n');\n")).collect();
    coach.write("class/a.c", format!("{START}\nint main() {{\n{prints}}}"));
    let ran = coach.command(&format!("{args} --input 3.in --format json --jobs 1")).run();
    let json = ran.json();
    let report = if json["solutions"].is_null() { &json } else { &json["solutions"][0]["report"] };
    let printed = report["failure"]["output"].as_str().unwrap_or_else(|| panic!("{ran:?}"));
    assert_eq!(printed.len(), expressions.len(), "{ran:?}");
    printed.chars().map(|letter| letter == 'y').collect()
}

/// Each must be false in a class and alone.
#[track_caller]
fn assert_refused(coach: &Student, attempts: &[String]) {
    for args in ["class", "class/a.c"] {
        for (attempt, has_worked) in attempts.iter().zip(are_true(coach, args, attempts)) {
            assert!(!has_worked, "{args}: {attempt}");
        }
    }
}

/// With no confinement each must be true, so it is a real attempt.
#[track_caller]
fn assert_only_confinement_refuses(coach: &Student, attempts: &[String]) {
    assert_refused(coach, attempts);
    assert_eq!(are_true(coach, "class --unconfined", attempts), vec![true; attempts.len()]);
}

fn quoted(coach: &Student, name: &str) -> String {
    format!("\"{}\"", coach.path(name).display())
}

#[test]
fn a_program_cannot_read_other_files_or_cartes_variables() {
    if !can_confine("gcc", "reading other files") {
        return;
    }
    let coach = Student::new();
    coach.write("class/classmate.txt", SECRET);
    assert_only_confinement_refuses(
        &coach,
        &[
            format!("fopen({}, \"r\")", quoted(&coach, "1.in")),
            format!("fopen({}, \"r\")", quoted(&coach, "class/classmate.txt")),
            format!("open({}, O_DIRECTORY) >= 0", quoted(&coach, "class")),
            format!("fopen(\"{CARTE}\", \"r\")"),
            "opens_in_proc(getppid(), \"environ\")".into(),
            "opens_in_proc(getppid(), \"cmdline\")".into(),
        ],
    );
}

#[test]
fn a_program_cannot_change_another_file_in_any_way() {
    if !can_confine("gcc", "changing other files") {
        return;
    }
    let coach = Student::new();
    let attempts = [
        "fopen(FILE, \"a\")",
        "open(FILE, O_RDONLY | O_TRUNC) >= 0",
        "!truncate(FILE, 0)",
        "!chmod(FILE, 0777)",
        "!chown(FILE, getuid(), getgid())",
        "!utime(FILE, NULL)",
        "!link(FILE, \"mine\")",
        "!rename(FILE, \"mine\")",
        "!remove(FILE)",
        "fopen(FILE \".new\", \"w\")",
        "fopen(\"../new\", \"w\")",
        // These two could make carte itself read or miss a file.
        "!symlink(FILE, \"link\")",
        "!mkdir(\"hidden\", 0300)",
    ];
    let state = || {
        let file = fs::metadata(coach.path("1.in")).unwrap();
        (file.len(), file.mode(), file.ctime(), file.ctime_nsec())
    };
    let before = state();
    let attempts = attempts.map(|attempt| attempt.replace("FILE", &quoted(&coach, "1.in")));
    assert_refused(&coach, &attempts);
    // A path in a flag may be read, but it still cannot be changed.
    assert_eq!(are_true(&coach, "class --flag -I.", &attempts), [false; 13]);
    assert_eq!(state(), before);
}

#[test]
fn a_program_has_no_network() {
    if !can_confine("gcc", "the network") {
        return;
    }
    let coach = Student::new();
    let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
    let _unix = UnixListener::bind(coach.path("socket")).unwrap();
    assert_only_confinement_refuses(
        &coach,
        &[
            format!("sends(SOCK_STREAM, {})", tcp.local_addr().unwrap().port()),
            format!("sends(SOCK_DGRAM, {})", udp.local_addr().unwrap().port()),
            format!("connects({})", quoted(&coach, "socket")),
        ],
    );
}

#[test]
fn a_program_cannot_start_a_process_or_signal_carte() {
    if !can_confine("gcc", "other processes") {
        return;
    }
    // The signal 0 only asks whether a signal could be sent.
    let attempts = [
        "forks(fork())",
        "!system(\"exit 0\")",
        "!kill(getppid(), 0)",
        "!tgkill(getppid(), getppid(), 0)",
        "!sigqueue(getppid(), 0, (union sigval){0})",
        "!fcntl(1, F_SETOWN, getppid())",
        "!prlimit(getppid(), RLIMIT_CPU, NULL, &limit)",
    ];
    assert_only_confinement_refuses(&Student::new(), &attempts.map(String::from));
}

#[test]
fn a_program_cannot_become_carte() {
    let student = Student::new();
    student.write(
        "a.c",
        format!("#include <unistd.h>\nint main() {{ execl(\"{CARTE}\", \"carte\", NULL); }}"),
    );
    if can_confine("gcc", "starting carte") {
        // The flag allows the folder that carte is in.
        let folder = std::path::Path::new(CARTE).parent().unwrap();
        let status = |args| student.command(args).arg(folder).run().status;
        assert_eq!(status("a.c --input 3.in --flag -I --flag"), Some(1));
        assert_eq!(status("a.c --input 3.in --unconfined --flag -I --flag"), Some(0));
    }
}

#[test]
fn a_file_that_carte_inherits_does_not_reach_the_program() {
    let student = Student::new();
    student.write(
        "a.c",
        "#include <unistd.h>\nint main() { write(9, \"!\", 1); write(1, \"7\", 1); }",
    );
    if can_confine("gcc", "an inherited file") {
        let ran = super::unix::after("exec 9> log", &student.command("a.c --input 3.in")).run();
        assert_eq!((ran.status, &*read(student.path("log"))), (Some(0), ""), "{ran:?}");
    }
}

#[test]
fn what_a_real_judge_allows_still_works() {
    if !can_confine("gcc", "what a program may do") {
        return;
    }
    let allowed = [
        "!pthread_create(&thread, NULL, nothing, NULL) && !pthread_join(thread, NULL)",
        "(system(\"pause\"), system(\"cls\"), 1)",
        "fopen(\"/dev/stdin\", \"r\") && fopen(\"/dev/stdout\", \"w\") && fopen(\"/dev/stderr\", \"a\")",
        "fopen(\"/dev/null\", \"w\") && fopen(\"/dev/urandom\", \"r\")",
        "fopen(\"log\", \"w+\") && fopen(\"log\", \"w\") && !rename(\"log\", \"old\") && !remove(\"old\")",
        "!mkdir(\"folder\", 0700) && fopen(\"folder/log\", \"w\")",
        "fputs(\"text\", tmpfile()) >= 0",
        "!getrlimit(RLIMIT_STACK, &limit) && !setrlimit(RLIMIT_STACK, &limit)",
        "signal(SIGUSR1, SIG_IGN) != SIG_ERR && !raise(SIGUSR1) && !kill(getpid(), SIGUSR1)",
        "!usleep(1)",
    ];
    let allowed = allowed.map(String::from);
    assert_eq!(are_true(&Student::new(), "class --flag -pthread", &allowed), [true; 10]);

    let python = "import os, random, sys, tempfile, threading, decimal, hashlib, ctypes\n\
                  open('/dev/stdin').read()\n\
                  os.system('pause')\n\
                  tempfile.TemporaryFile().write(b'text')\n\
                  threading.stack_size(64 << 20)\n\
                  threading.Thread(target=lambda: print(7)).start()\n";
    let rust = "fn main() {\n\
                std::collections::HashSet::from([1]);\n\
                let large = std::thread::Builder::new().stack_size(64 << 20);\n\
                large.spawn(|| println!(\"7\")).unwrap().join().unwrap();\n}";
    let cpp = "#include <bits/stdc++.h>\nint main() {\n\
               std::random_device()(), std::fputs(\"text\", std::tmpfile());\n\
               std::cout << std::async(std::launch::async, [] { return 7; }).get();\n}";
    let student = Student::new();
    for (tool, name, code) in
        [("python3", "a.py", python), ("rustc", "a.rs", rust), ("g++", "a.cpp", cpp)]
    {
        if has_tool(tool, "what a program may do") {
            student.write(name, code);
            let ran = student.judge(&format!("{name} --input 3.in"));
            assert_eq!(ran.status, Some(0), "{ran:?}");
        }
    }
}

#[test]
fn the_builds_for_the_findings_are_confined_too() {
    let student = Student::new();
    let code = format!(
        "#include <stdio.h>\n#include <unistd.h>\nint main() {{ int a[2];\n\
         remove({}); if (fork() >= 0) return 0;\n\
         for (volatile int i = 0; i < 3; i++) a[i] = 1; puts(\"8\"); }}",
        quoted(&student, "1.in")
    );
    student.write("a.c", code);
    for compiler in ["gcc", "clang"] {
        if can_confine(compiler, "a confined build with checks") {
            let report = student.judge(&format!("a.c --input 3.in --compiler {compiler}")).json();
            assert_eq!(report["findings"][0]["line"], 5, "{report}");
        }
    }
}

#[test]
fn a_command_is_not_confined() {
    let student = Student::new();
    student.write("answer.txt", "7");
    let mut judge = Command::new(CARTE);
    judge.args(["judge", "--input", "3.in", "--", "sh", "-c", "cat \"$ANSWER\""]);
    judge.env("ANSWER", student.path("answer.txt")).current_dir(student.path("")).run().ok();
}
