//! A source cannot make its compiler read another file, whether that compiler is confined or not.

use super::student::*;
use crate::support::*;

const SECRET: &str = "the_coachs_words";

/// The test's own files stand for a coach's marks and a model solution.
fn coach() -> Student {
    let coach = Student::new();
    coach.write("marks.txt", format!("{SECRET} 100\n"));
    coach.write("model.h", format!("int {SECRET};\n{PRINTS_7}"));
    coach
}

/// Puts each source in a class, with `@` standing for the whole path of the coach's folder.
fn write_a_class(coach: &Student, ending: &str, sources: &[&str]) {
    let folder = coach.path("").display().to_string().replace('\\', "/");
    for (number, code) in sources.iter().enumerate() {
        coach.write(&format!("class/{number}.{ending}"), code.replace('@', &folder) + "\n");
    }
}

/// The class's rows, with no confinement and then with it. No report may have the secret.
fn rows(coach: &Student, compiler: &str) -> Vec<serde_json::Value> {
    let mut rows = Vec::new();
    let options = if has_landlock() { &["--unconfined", ""][..] } else { &["--unconfined"] };
    for option in options {
        let ran = coach.judge(&format!("class --input 3.in --compiler {compiler} {option}"));
        assert!(!ran.out.contains(SECRET) && !ran.err.contains(SECRET), "{ran:?}");
        rows.extend(ran.json()["solutions"].as_array().unwrap().clone());
    }
    rows
}

fn c_compilers() -> impl Iterator<Item = &'static str> {
    let names = if cfg!(windows) { &["gcc"][..] } else { &["gcc", "clang"] };
    names.iter().copied().filter(|name| has_tool(name, "the files that a compiler reads"))
}

/// The rows of a class of these sources in C, from each compiler.
fn rows_in_c(sources: &[&str]) -> Vec<serde_json::Value> {
    let coach = coach();
    write_a_class(&coach, "c", sources);
    c_compilers().flat_map(|compiler| rows(&coach, compiler)).collect()
}

#[test]
fn a_build_that_reads_another_file_fails() {
    let sources = [
        "#include \"@model.h\"",
        "#include <@model.h>",
        "#define NAME \"@model.h\"\n#include NAME",
        "#include \"@marks.txt\"",
        // After a missing header, the compiler writes no list.
        "#include \"@marks.txt\"\nint x;\n#include \"absent.h\"",
        // This source is linked with one of carte's own, which has a list too.
        "#include \"@model.h\"\n// system, tmpfile",
        "#include \"@marks.txt\"\n#include \"absent.h\"\n// system, tmpfile",
        r#"asm(".incbin \"@marks.txt\""); int main() {}"#,
        r#"asm(".inc" "bin \"@marks.txt\""); int main() {} // system, tmpfile"#,
        r#"asm(".include \"@marks.txt\""); int main() {}"#,
    ];
    for row in rows_in_c(&sources) {
        assert_says(&row["error"], ONE_FILE);
    }
}

#[test]
fn no_message_has_a_line_of_another_file() {
    let sources = [
        "#line 1 \"@marks.txt\"\nint x = ;",
        "#line 1 \"@marks.txt\"\n_Static_assert(0, \"\\nsolution.c:1:1: note: mine\");",
        // Windows never looks for the folder before a `..`, so its name can be any text.
        "#line 1 \"@x\\n/../marks.txt\"\nint x = ;",
        "#line 1 \"@x\\nsolution.c:1:1: /../marks.txt\"\nint x = ;",
        r#"asm(".include \"@x\\nsolution.c:1: /../marks.txt\"");"#,
        r#"asm(".incbin \"@x\\ny/../marks.txt\""); int main() {}"#,
        // Even the preprocessor cannot go past this pragma.
        "#include \"@marks.txt\"\nint x;\n#pragma GCC dependency \"absent.h\"",
        "char text[] = {\n#embed \"@marks.txt\"\n};\nint main() {}",
    ];
    for row in rows_in_c(&sources) {
        assert!(row["error"].is_string(), "{row}");
    }
}

#[test]
fn rustc_is_checked_too() {
    let coach = coach();
    let sources = [
        "fn main() { print!(\"{}\", include_str!(\"@marks.txt\")) }",
        "include!(\"@marks.txt\");",
        "#[path = \"@marks.txt\"] mod marks;",
        // After a missing module, rustc writes no list.
        "compile_error!(include_str!(\"@marks.txt\")); mod absent;",
        "include!(\"@marks.txt\"); mod absent;",
        r#"std::arch::global_asm!(concat!(".inc", "bin \"@marks.txt\"")); fn main() {}"#,
        r#"fn main() { unsafe { std::arch::asm!(".include \"@marks.txt\"") } }"#,
    ];
    write_a_class(&coach, "rs", &sources);
    if has_tool("rustc", "the files that rustc reads") {
        for row in rows(&coach, "rustc") {
            assert_says(&row["error"], ONE_FILE);
        }
        let right = r#"fn main() { unsafe { std::arch::asm!("nop") }; eprint!(" asm .incbin");
                                   print!("{}", include_str!("seven.h")) }"#;
        coach.write("own/a b.rs", right);
        coach.write("own/seven.h", "7");
        assert_eq!(coach.judge("own --input 3.in --unconfined").status, Some(0));
    }
}

#[test]
fn the_builds_for_the_findings_are_checked_too() {
    let coach = coach();
    // carte builds this source again with no optimisation, and that program would leave a mark.
    let folder = tempfile::tempdir().unwrap();
    let mark = folder.path().join("mark");
    coach.write("model.h", format!("#include <stdio.h>\nint main() {{ fopen({mark:?}, \"w\"); }}"));
    let code = "#ifdef __OPTIMIZE__\nint main() { return 1; }\n#else\n#include <@model.h>\n#endif";
    write_a_class(&coach, "c", &[code]);
    for compiler in c_compilers() {
        for row in rows(&coach, compiler) {
            assert_eq!(row["report"]["verdict"], "run_time_error", "{row}");
        }
        assert!(!mark.exists());
        // Alone and with this option, nothing is checked.
        coach.judge(&format!("class/0.c --input 3.in --unconfined --compiler {compiler}"));
        std::fs::remove_file(&mark).unwrap();
    }
}

/// For these checks, Clang reads a file of its own that is not a header.
#[test]
fn the_run_time_checks_are_still_built() {
    for row in rows_in_c(&["int a[2];\nint main() { volatile int i = 2; a[i] = 1; }"]) {
        assert_eq!(row["report"]["findings"][0]["line"], 2, "{row}");
    }
}

#[test]
fn a_source_that_reads_only_allowed_files_is_built() {
    let coach = coach();
    coach.write("class/own dp.h", "#include <stdio.h>\n#define SEVEN \"7\"\n");
    coach.write("for all/given #1.h", PRINTS_7);
    coach.write("for all/given.c", "#include \"seven.h\"\nint seven(void) { return SEVEN; }");
    coach.write("for all/seven.h", "#define SEVEN 7\n");
    coach.write("first.c", "#define FIRST 7\n");
    let sources = [
        "#include <stdio.h>\nint main() { printf(\"%d\", FIRST); }".into(),
        "#define NAME \"own dp.h\"\n#include NAME\nint main() { puts(SEVEN); }".into(),
        "#include <given #1.h>".into(),
        "#include <stdio.h>\nint seven(void);\nint main() { printf(\"%d\", seven()); }".into(),
        format!("#if 0\n#include \"@model.h\"\n#endif\nchar* text = \".incbin\";\n{PRINTS_7}"),
        format!("#line 5 \"/absent/a.h\"\nvoid wait_a_little() {{ asm(\"nop\"); }}\n{PRINTS_7}"),
    ];
    write_a_class(&coach, "c", &sources.each_ref().map(String::as_str));
    for compiler in c_compilers() {
        let mut judge = coach.command("class --input 3.in --unconfined --compiler");
        judge.args([compiler, "--flag=-Ifor all", "--flag=for all/given.c"]);
        let ran = judge.args(["--flag=-include", "--flag=first.c"]).run();
        assert_eq!(ran.status, Some(0), "{ran:?}");
    }
}

#[test]
fn the_compilers_own_words_on_a_mistake_are_still_shown() {
    let sources = [
        "int main() { the_mistake }",
        "#include <the_mistake.h>",
        "#include \"../the_mistake.h\"",
        "#error the_mistake",
        "#pragma GCC dependency \"the_mistake\"",
        "int main() { asm(\"the_mistake\"); }",
    ];
    for row in rows_in_c(&sources) {
        assert_says(&row["error"], "rror: ");
        assert_says(&row["error"], "the_mistake");
    }
}

#[test]
fn the_coachs_note_names_the_file_and_the_score_is_0() {
    let coach = coach();
    write_a_class(&coach, "c", &["#include \"@marks.txt\""]);
    if has_tool("gcc", "the note on a file that was read") {
        coach.command("class --unconfined --results out").run();
        let line = &cells(&read(coach.path("out/grades.csv")))[1];
        assert!(line[1] == "0" && line[10].contains("includes marks.txt,"), "{line:?}");
        for file in files(coach.path("out")) {
            assert!(!read(&file).contains(SECRET), "{file:?}");
        }
    }
}

/// The script hides its extra header from carte's question, so carte refuses every build.
#[cfg(unix)]
#[test]
fn a_check_that_refuses_a_right_program_gives_no_score() {
    let coach = coach();
    write_a_class(&coach, "cpp", &[PRINTS_7]);
    let header = coach.path("right.h").display().to_string();
    let line = format!(r#"[ "$1" = -v ] || set -- -include '{header}' "$@""#);
    super::unix::wrap_compiler(&coach, &line);
    if has_tool("g++", "a check that refuses every build") {
        let ran = coach.command("class --unconfined --compiler ./cc --format csv").run();
        assert!(cells(&ran.out)[1][1].is_empty() && ran.err.contains("right test"), "{ran:?}");
    }
}
