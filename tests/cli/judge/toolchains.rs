//! A confined build works with the tools that people really have, wherever their files are.
//!
//! `compilers` has those from conda. Other tests use pyenv and rustup if they are installed.

use super::confinement::can_confine;
use super::student::*;
use super::unix::wrap_compiler;
use crate::support::*;
use std::os::unix::fs::symlink;
use std::process::Command;

#[track_caller]
fn assert_passes(judge: &mut Command) {
    let ran = judge.run();
    assert_eq!((ran.status, &*ran.err), (Some(0), ""), "{ran:?}");
}

/// The same PATH, after this folder.
fn path_with(first: &std::path::Path) -> String {
    format!("{}:{}", first.display(), std::env::var("PATH").unwrap())
}

#[test]
fn ccache_works_and_keeps_no_students_program() {
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    if can_confine("ccache", "a confined ccache") {
        let ccache = Command::new("sh").args(["-c", "command -v ccache"]).run().ok();
        std::fs::create_dir(student.path("bin")).unwrap();
        symlink(ccache.trim(), student.path("bin/g++")).unwrap();
        let mut judge = student.command("a.cpp --input 3.in");
        assert_passes(
            judge
                .env("PATH", path_with(&student.path("bin")))
                .env("CCACHE_DIR", student.path("cache")),
        );
        wrap_compiler(&student, r#"exec ccache g++ "$@""#);
        let mut judge = student.command("a.cpp --input 3.in --compiler ./cc");
        assert_passes(judge.env("CCACHE_DIR", student.path("cache")));
        assert!(!student.path("cache").exists());
    }
}

#[test]
fn a_launcher_is_asked_for_the_real_python_and_the_real_rustc() {
    for (tool, name, code) in
        [("python3", "a.py", "print(7)"), ("rustc", "a.rs", "fn main() { print!(\"7\") }")]
    {
        let student = Student::new();
        student.write(name, code);
        // Like pyenv's and rustup's, this launcher reads a file of the user's.
        let settings = student.path("1.in").display().to_string();
        wrap_compiler(
            &student,
            &format!(
                r#"cat '{settings}' >/dev/null || exit 1; PATH=${{PATH#*:}} exec {tool} "$@""#
            ),
        );
        std::fs::rename(student.path("cc"), student.path(tool)).unwrap();
        if can_confine(tool, "a launcher") {
            let mut judge = student.command(&format!("{name} --input 3.in"));
            assert_passes(judge.env("PATH", path_with(&student.path(""))));
        }
    }
}

#[test]
fn python_is_chosen_in_the_users_folder() {
    let student = Student::new();
    student.write("a.py", "print(7)");
    student.write(".python-version", "");
    // Like pyenv, this launcher looks for a file in the current folder.
    wrap_compiler(
        &student,
        r#"[ -f .python-version ] && PATH=${PATH#*:} exec python3 "$@"
        [ "$1" = --version ] && { echo Python 3.0; exit; }
        echo '  File "a.py", line 1: too old' >&2; exit 1"#,
    );
    std::fs::rename(student.path("cc"), student.path("python3")).unwrap();
    if can_confine("python3", "a launcher") {
        let mut judge = student.command("a.py --input 3.in");
        assert_passes(judge.env("PATH", path_with(&student.path(""))));
    }
}

#[test]
fn no_other_python_takes_the_place_of_a_version_that_is_not_installed() {
    let student = Student::new();
    student.write("a.py", "print(7)");
    wrap_compiler(&student, "echo 'pyenv: version 3.99 is not installed' >&2; exit 1");
    std::fs::rename(student.path("cc"), student.path("python3")).unwrap();
    let mut judge = student.command("a.py --input 3.in");
    judge.env("PATH", path_with(&student.path(""))).run().fails(2, "3.99 is not installed");
}

#[test]
fn a_python_environment_keeps_its_packages() {
    let student = Student::new();
    if can_confine("python3", "a Python environment") {
        let mut make = Command::new("python3");
        make.args(["-m", "venv", "--without-pip"]).arg(student.path("venv")).run().ok();
        let packages = "import sysconfig; print(sysconfig.get_path('purelib'))";
        let folder =
            Command::new(student.path("venv/bin/python")).args(["-c", packages]).run().ok();
        student.write(&format!("{}/seven.py", folder.trim()), "print(7)");
        student.write("a.py", "import seven");
        assert_passes(&mut student.command("a.py --input 3.in --compiler venv/bin/python"));
    }
}

#[test]
fn the_paths_in_flags_and_in_the_compilers_variables_can_be_read() {
    let code = "#include <seven.h>\nint main() { std::printf(\"%d\", seven()); }";
    let Some(student) = Student::with(code) else { return };
    if !can_confine("g++", "paths in flags") {
        return;
    }
    student.write("headers/seven.h", "int seven();");
    student.write("other/seven.cpp", "#include \"value.h\"\nint seven() { return VALUE; }");
    student.write("other/value.h", "#define VALUE 7");
    let mut judge = student.command("a.cpp --input 3.in --flag other/seven.cpp");
    assert_passes(judge.env("CPATH", student.path("headers")));

    let library = ["-shared", "-fPIC", "seven.cpp", "-o", "libseven.so"];
    Command::new("g++").args(library).current_dir(student.path("other")).run().ok();
    let mut judge = student.command("a.cpp --input 3.in --flag -Lother --flag -lseven");
    judge.arg(format!("--flag=-isystem{}", student.path("headers").display()));
    assert_passes(judge.arg(format!("--flag=-Wl,-rpath,{}", student.path("other").display())));
}

#[test]
fn the_users_own_sanitizer_works() {
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    assert_passes(&mut student.command("a.cpp --input 3.in --flag -fsanitize=address,undefined"));
}

#[test]
#[ignore = "slow"]
fn a_compiler_that_works_only_unconfined_gives_no_score() {
    let Some(coach) = Student::with("") else { return };
    if !can_confine("g++", "a compiler that cannot be confined") {
        return;
    }
    coach.write("class/a.cpp", read("solutions/accepted/carte.cpp"));
    coach.write("lib/empty.cpp", "");
    let library = ["-shared", "empty.cpp", "-o", "libempty.so"];
    Command::new("g++").args(library).current_dir(coach.path("lib")).run().ok();
    let lib = coach.path("lib").display().to_string();
    // With the first, the build fails. With the second, the program cannot load a library.
    let needs_a_file = format!("cat '{lib}/empty.cpp' || exit 1");
    let needs_a_library = format!(
        r#"case "$*" in *" -o "*) echo > none.c; g++ -shared -x c none.c -o libempty.so
        set -- "$@" -Wl,--no-as-needed -L. -lempty -Wl,-rpath,'{lib}';; esac"#
    );
    for line in [needs_a_file, needs_a_library] {
        wrap_compiler(&coach, &line);
        let judge =
            |option| coach.command(&format!("class --compiler ./cc --format csv {option}")).run();
        let ran = judge("");
        assert!(cells(&ran.out)[1][1].is_empty() && ran.err.contains("--unconfined"), "{ran:?}");
        assert_eq!(cells(&judge("--unconfined").out)[1][1], "100");
    }
}
