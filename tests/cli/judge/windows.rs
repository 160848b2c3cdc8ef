//! What only Windows needs.

use super::student::*;
use crate::support::*;
use std::fs;
use std::process::Command;
use std::time::Duration;

/// A compiler that writes its own path and its arguments on standard error, and fails.
/// It accepts any source but its own, so carte does not call it broken.
const ECHO: &str = r#"
    #include <cstring>
    int main(int count, char** words) {
        static char source[9999];
        std::fread(source, 1, sizeof source - 1, std::fopen("solution.cpp", "r"));
        if (!std::strstr(source, "its own source")) return 0;
        for (int at = 0; at < count; at++) std::fprintf(stderr, "%s\n", words[at]);
        return 1;
    }"#;

/// As on a computer with nothing on PATH, whose Program Files is in the student's folder.
fn bare(student: &Student, args: &str) -> Command {
    let mut command = student.command(args);
    command.env("PATH", student.path("bin")).env_remove("WINEPATH");
    // A new process gets its ProgramFiles from ProgramW6432.
    command.env("ProgramW6432", student.path("64"));
    command.env("SystemDrive", student.path("drive"));
    command.env("ProgramFiles", student.path("64")).env("ProgramFiles(x86)", student.path("32"));
    command
}

fn install(student: &Student, program: &std::path::Path, name: &str) {
    student.write(name, fs::read(program).unwrap());
}

#[test]
fn the_compiler_is_found_where_editors_put_it_and_gets_plain_names() {
    let Some(student) = Student::with(ECHO) else { return };
    let echo = student.compile("echo");
    bare(&student, "a.cpp").run().fails(2, "Code::Blocks");
    // Each is preferred to those before it.
    for folder in
        [r"32\Dev-Cpp\MinGW64\bin", r"32\CodeBlocks\MinGW\bin", r"32\msys64\ucrt64\bin", "bin"]
    {
        install(&student, &echo, &format!(r"{folder}\g++.exe"));
        let said = bare(&student, "a.cpp --memory-limit 200").run().err;
        let (note, called) = said.split_once('\n').unwrap();
        assert!(
            note.starts_with("note: using") && note.ends_with(&format!(r"{folder}\g++.exe")),
            "{said}"
        );
        assert!(called.contains("c++\na.cpp\n") && called.contains("--stack,209715200"), "{said}");
    }
}

#[test]
fn python_is_found_by_its_windows_names_and_the_stores_stub_is_skipped() {
    let code =
        r#"int main(int, char** words) { std::puts(words[1][1] == '-' ? "Python 3.9" : "7"); }"#;
    let Some(student) = Student::with(code) else { return };
    let python = student.compile("python");
    student.write("a.cpp", "int main() { return 9009; }");
    install(&student, &student.compile("stub"), r"bin\python.exe");
    student.write("a.py", "print(7)");
    bare(&student, "a.py --input 3.in").run().fails(2, "python.org");
    install(&student, &python, r"bin\python3.exe");
    assert_eq!(bare(&student, "a.py --input 3.in").run().status, Some(0));
    install(&student, &python, r"bin\py.exe");
    assert!(bare(&student, "a.py --input 3.in").run().err.contains(r"bin\py.exe"));
}

#[test]
fn a_crash_is_named_in_words() {
    let code = r#"
        int dive(int n) { volatile int v[9000000] = {n}; return v[0]; }
        int main() {
            volatile int zero = number() - 1, capacity = number();
            if (capacity == 1) *(volatile int*)(long long)zero = 1;
            return capacity == 2 ? capacity / zero : dive(1);
        }"#;
    let Some(student) = Student::with(code) else { return };
    student.compile("a");
    for (capacity, words) in
        [(1, "access violation"), (2, "division by zero"), (3, "stack overflow")]
    {
        student.write("k.in", format!("1 {capacity} 1 99"));
        let report = student.judge("--input k.in -- a").json();
        assert_says(&report["failure"]["hint"], words);
    }
}

#[test]
fn the_temporary_folder_and_carte_itself_may_have_thai_paths() {
    let code = r#"#include <cstdlib>
        int main() { std::printf("%d\n", answer()); std::system("pause"); }"#;
    let Some(student) = Student::with(code) else { return };
    install(&student, CARTE.as_ref(), "carte.exe");
    let temporary = student.path("ชั่ว คราว");
    fs::create_dir(&temporary).unwrap();
    let mut judge = Command::new(student.path("carte.exe"));
    judge
        .args(["judge", "--time-limit", "20", "--input"])
        .args(["3.in", "a.cpp"].map(|f| student.path(f)));
    let ran = judge.env("TMP", &temporary).env("TEMP", &temporary).run();
    assert_eq!(ran.status, Some(0), "{ran:?}");
    assert_eq!(fs::read_dir(temporary).unwrap().count(), 0);
}

#[test]
fn no_child_outlives_its_test_or_the_judge() {
    // The child holds a file open, which on Windows keeps it from being removed.
    let code = r#"
        #include <process.h>
        #include <windows.h>
        int main(int count, char** words) {
            if (count == 1) _spawnl(_P_NOWAIT, "a.exe", "a.exe", "child", nullptr);
            else std::fopen("held", "w"), std::fclose(std::fopen("ready", "w"));
            while (GetFileAttributesA("ready") == INVALID_FILE_ATTRIBUTES) Sleep(10);
            Sleep(count > 1 || number() == 2 ? 99000 : 0);
            std::puts("7");
        }"#;
    let Some(student) = Student::with(code) else { return };
    let program = student.compile("a");
    let wait_until = |is_done: &dyn Fn() -> bool| {
        let pause = || std::thread::sleep(Duration::from_millis(20));
        assert!((0..1_000).any(|_| is_done() || (pause(), false).1));
    };
    assert_eq!(student.command("--input 3.in --").arg(&program).run().status, Some(0));
    fs::remove_file(student.path("held")).unwrap();
    fs::remove_file(student.path("ready")).unwrap();

    let mut judge = student.command("--input 2.in --").arg(&program).spawn().unwrap();
    wait_until(&|| student.path("ready").exists());
    assert!(fs::remove_file(student.path("held")).is_err());
    judge.kill().unwrap();
    judge.wait().unwrap();
    wait_until(&|| fs::remove_file(student.path("held")).is_ok());
}

#[test]
fn a_figure_that_the_system_lacks_is_not_made_up() {
    let student = Student::new();
    let ran = student.command("--input 3.in --format json --").arg(CARTE).run();
    let group = &ran.json()["groups"][0];
    assert_eq!(group["cpu_seconds"].is_null(), ran.err.contains("reports no CPU time"), "{ran:?}");
    assert!(group["memory_bytes"].as_u64().is_none_or(|bytes| bytes > 1 << 20), "{ran:?}");
}

#[test]
fn a_wait_for_a_key_is_named_with_the_header_that_linux_lacks() {
    // There may be no console here, and then getch() does not wait.
    let code = "#include <conio.h>\n#include <windows.h>\nint main() { answer(); while (!kbhit()) Sleep(20); }";
    let Some(report) = report("--input 3.in --time-limit 1", code) else { return };
    assert_eq!(kinds(&report), ["never_ends", "other_judges"]);
    assert_says(&report["findings"][0]["message"], "for a key");
    assert_says(
        &report["findings"][1]["message"],
        "conio.h and windows.h, which no Linux judge has",
    );
}

#[test]
fn a_pattern_is_expanded_as_the_shell_does_not() {
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    student.write("[b].CPP", "?");
    let class = student.judge("*.cpp --input 3.in").json();
    let sources =
        class["solutions"].as_array().unwrap().iter().map(|row| row["source"].as_str().unwrap());
    assert_eq!(sources.collect::<Vec<_>>(), ["[b].CPP", "a.cpp"]);
    student.judge("*.c").fails(2, "no file matches");
}

/// The real shell would print, read a byte of the input, or make a file.
#[test]
fn system_does_nothing_for_any_command() {
    let code = r#"
        #include <cstdlib>
        int main() {
            for (auto command : {"pause", "chcp 874 && cls", "echo 8", "dir | sort", "echo > made"})
                if (std::system(command) == 12345) return 1;
            _wsystem(L"echo 8");
            std::printf("%d\n", std::fopen("made", "r") ? 8 : answer());
            return std::system("PAUSE");
        }"#;
    let Some(student) = Student::with(code) else { return };
    assert_eq!(student.judge("a.cpp --input 3.in").json()["verdict"], "accepted");
    let ran = student.command("--input 3.in --").arg(student.compile("a")).run();
    assert_eq!(ran.status, Some(0), "{ran:?}");

    student.write("own.c", "int system = 7;\nint main() { __builtin_printf(\"%d\", system); }");
    assert_eq!(student.judge("own.c --input 3.in").status, Some(0));
}

#[test]
fn a_command_gets_its_words_and_the_users_variables_as_they_are() {
    let code = r#"
        #include <cstdlib>
        int main(int count, char** words) {
            for (int at = 1; at < count; at++) std::printf("[%s]", words[at]);
            std::printf("%s", std::getenv("MINE"));
        }"#;
    let Some(student) = Student::with(code) else { return };
    let words = ["", "a b", r"a\", r"a b\", r#"a"b"#, r#"a\\"b"#, r"a\\b c", "a&b", "%MINE%"];
    let mut judge = student.command("--input 3.in --format json --");
    let ran = judge.arg(student.compile("a")).args(words).env("Mine", "a=b").run();
    let expected = words.map(|word| format!("[{word}]")).concat() + "a=b";
    assert_eq!(ran.json()["failure"]["output"], expected, "{ran:?}");
}

#[test]
fn a_batch_file_has_the_real_shell_and_its_words_stay_text() {
    let student = Student::new();
    student.write("run.bat", "@if \"%COMSPEC:~-7%\" == \"cmd.exe\" echo 7\r\n");
    let judge = |word| student.command("--input 3.in -- run.bat").arg(word).run();
    assert_eq!(judge("a&echo").status, Some(0), "{:?}", judge("a&echo"));
    judge("%PATH%").fails(2, "batch file cannot get");
}

#[test]
fn a_source_that_may_need_linux_has_no_score() {
    let Some(coach) = Student::with("") else { return };
    coach.write("class/1.cpp", "#include <sys/resource.h>\nint main() {}");
    coach.write("class/2.cpp", "#include <cstdio>\nint main() { getchar_unlocked(); }");
    coach.write("class/3.cpp", "#include <iostream.h>\nint main() {}");
    let ran = coach.command("class --unconfined --format csv").run();
    let lines = cells(&ran.out);
    let scores: Vec<_> = lines[1..].iter().map(|line| &line[1]).collect();
    assert!(scores == ["", "", "0"] && lines[1][10].contains("on Linux"), "{ran:?}");
}
