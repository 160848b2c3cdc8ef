//! From a source to a program.

use super::student::*;
use crate::support::*;

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn every_language_is_built_and_run_from_utf8_and_utf16() {
    let c = "#include <stdio.h>\r\n#include <math.h>\r\n\
             int main(void) { volatile double x = 4; printf(\"%.0f\", sqrt(x)); }";
    let rust = "fn main() { println!(\"2\") }";
    let sources = [
        ("gcc", "-a.c", c),
        ("g++", "ข้อ2.cxx", c),
        ("python3", "a.py", "print(len('ไท'))"),
        ("rustc", "ลึก.rs", rust),
    ];
    for (_, name, source) in sources.into_iter().filter(|(tool, name, _)| has_tool(tool, name)) {
        let student = Student::new();
        for bytes in [source.into(), utf16(source)] {
            student.write(name, bytes);
            let ran = student.judge(&format!("./{name} --input 1.in"));
            assert_eq!(ran.status, Some(0), "{ran:?}");
        }
        student.write(name, "not a program (");
        student.judge(&format!("./{name}")).fails_with_notes(2, "does not compile:\n");
    }
}

#[test]
fn a_source_or_a_header_in_utf32_or_unmarked_utf16_must_be_saved_as_utf8() {
    let Some(student) = Student::with("#include \"main.h\"") else { return };
    let utf32 = format!("\u{FEFF}{PRINTS_7}");
    let utf32: Vec<u8> = utf32.chars().flat_map(|char| u32::from(char).to_le_bytes()).collect();
    for bytes in [&utf32, &utf16(PRINTS_7)[2..]] {
        for (saved, judged) in [("b.cpp", "b.cpp"), ("main.h", "a.cpp")] {
            student.write(saved, bytes);
            let ran = student.judge(judged);
            assert!(ran.err.contains(&format!("{saved}: ")), "{ran:?}");
            ran.fails_with_notes(2, "save it as UTF-8");
        }
    }
}

#[test]
fn headers_are_found_beside_the_file_that_names_them() {
    let Some(student) = Student::with("#include \"ส่วน ย่อย/main.h\"") else {
        return;
    };
    let header = format!("#include \"../right.h\"\n{PRINTS_THE_ANSWER}");
    student.write("ส่วน ย่อย/main.h", utf16(&header));
    assert_eq!(student.judge("a.cpp --input 3.in").status, Some(0));
    student.write("ส่วน ย่อย/main.h", "\nint x = y;");
    student.judge("a.cpp").fails_with_notes(2, "main.h:2:9: error");
}

#[test]
#[ignore = "slow"]
fn another_standard_is_used_and_named() {
    let clash =
        "using namespace std;\nint data;\nint main() { data = answer(); printf(\"%d\", data); }";
    let concept = format!("template <class T> concept Any = true;\n{PRINTS_THE_ANSWER}");
    for (code, standard) in [(clash, "C++14"), (&concept, "C++20")] {
        let Some(student) = Student::with(code) else { return };
        let ran = student.judge("a.cpp --input 3.in");
        assert!(ran.status == Some(0) && ran.err.contains(&format!("as {standard}")), "{ran:?}");
        assert_eq!(kinds(&ran.json()), ["other_judges"]);
    }
    // A typing mistake in C++20 code is shown without the errors that only C++17 would add.
    let Some(student) = Student::with(&concept.replace("answer", "anwser")) else { return };
    let said = student.judge("a.cpp").err;
    assert!(said.contains("anwser") && !said.contains("'concept' does not"), "{said}");
}

#[test]
fn flags_reach_the_compiler() {
    let code = "#include <mine.h>\nint main() { std::printf(\"%d\", answer() + OFFSET); }";
    let Some(student) = Student::with(code) else { return };
    student.judge("a.cpp").fails_with_notes(2, "cannot find that header");
    student.judge("a.cpp --compiler absent++").fails(2, "cannot run absent++");
    // MinGW could not open the folder's Thai path.
    if cfg!(unix) {
        student.write("lib/mine.h", "");
        let ran = student.judge("a.cpp --input 3.in --compiler g++ --flag -Ilib --flag=-DOFFSET=0");
        assert_eq!(ran.status, Some(0), "{ran:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn bits_stdcpp_is_supplied_for_libcpp_and_its_bounds_checks_are_used() {
    let code = "#include <bits/stdc++.h>\n\
                int main() { std::map<int, int> m; std::cout << answer() + m.size(); }";
    let Some(student) = Student::with(code) else { return };
    if !has_tool("clang++", "libc++") {
        return;
    }
    let clang = "a.cpp --input 3.in --compiler clang++ --flag -stdlib=libc++";
    for standard in ["", "--flag -std=c++11", "--flag -std=c++20"] {
        let ran = student.judge(&format!("{clang} {standard}"));
        assert_eq!(ran.status, Some(0), "{ran:?}");
    }
    student.write(
        "a.cpp",
        "#include <vector>\nint main() {\nstd::vector<int> v(2);\nreturn 1 | v[2]; }",
    );
    let report = student.judge(clang).json();
    assert_eq!(
        (kinds(&report), &report["findings"][0]["line"]),
        (vec!["undefined_behaviour"], &4.into())
    );
}

#[test]
fn what_cannot_be_judged_says_why() {
    let student = Student::new();
    student.write("a.java", "");
    student.judge("a.java").fails(2, "carte judge -- COMMAND");
    student.judge("absent.cpp").fails(2, "absent.cpp: cannot read the source");
    student.judge("--flag -O3 -- true").fails(2, "--flag");
    student.judge("--jobs 0 -- true").fails(2, "--jobs");
    carte("judge").run().fails(2, "SOURCE");
    carte("judge --time-limit 0 -- true").run().fails(2, "--time-limit");
    carte("judge --seed 1 -- true").run().fails(2, "--stress");
}

#[test]
#[ignore = "slow"]
fn a_wrong_file_or_compiler_gets_advice_that_fits() {
    let Some(student) = Student::with("#include <iostream>\nint main() { std::cout << 7; }") else {
        return;
    };
    student.write("x.cbp", "<?xml");
    student.judge("x.cbp").fails_with_notes(2, "as in \"carte judge a.cpp\"");
    for name in ["x.c", "x.c.txt"] {
        student.write(name, read(student.path("a.cpp")));
        student.judge(name).fails_with_notes(2, "Rename it to end in .cpp");
    }
    student.write("cpp.h", "#include <iostream>");
    student.write("y.c", "#include \"cpp.h\"\nint main() {}");
    student.judge("y.c").fails_with_notes(2, "Rename it to end in .cpp");
    student.judge("a.cpp --compiler gcc").fails_with_notes(2, "--compiler g++");
    student.write("huge.cpp", "int a[405][405][405][9], b[405][405][405][9];\nint main(int n, char**) { return a[n][n][n][n] + b[n][n][n][n]; }");
    student.judge("huge.cpp").fails_with_notes(2, "arrays are too large");
    if cfg!(unix) {
        student
            .judge(&format!("{}/tests/data/programs/getch.cpp", env!("CARGO_MANIFEST_DIR")))
            .fails(2, "conio.h exists only on Windows");
    }
}

#[test]
fn code_under_a_wrong_name_is_judged_with_a_note() {
    let Some(student) = Student::with(PRINTS_THE_ANSWER) else { return };
    student.write("carte - p2", read(student.path("a.cpp")));
    let ran = student.command("--input 3.in").arg("carte - p2").run();
    assert!(ran.status == Some(0) && ran.out.contains("judged as C++"), "{ran:?}");

    student.write("carte.c.txt", "?");
    let ran = student.judge("carte.c.txt");
    assert!(ran.err.contains("carte.c.txt:1:") && ran.err.contains("judged as C,"), "{ran:?}");

    student.write("carte.cpp.docx", "PK");
    student.judge("carte.cpp.docx").fails(2, "this is a document, not a source file");
}

#[test]
fn another_kind_of_file_under_a_sources_name_is_named() {
    let student = Student::new();
    let program = std::fs::read(CARTE).unwrap();
    for (name, bytes, kind) in [
        ("a.cpp", &program[..], "a compiled program"),
        ("a.cpp", b"PK\x03\x04\x14\0 \0 \0word/document.xml", "a document"),
        ("a.c", b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0", "a document"),
        ("a.py", b"%PDF-1.7", "a PDF document"),
        ("a.cpp", b"\n<!DOCTYPE html>\n<p>int main() {}", "a web page"),
    ] {
        student.write(name, bytes);
        student.judge(name).fails(2, &format!("this is {kind}, not a source file"));
    }
    student.write("a.cpp", [0; 900]);
    student.judge("a.cpp").fails(2, "this is a file of an unknown kind; if it has code");
    for (tool, name, code) in [
        ("python3", "a.py", "MZ = 7\nprint(MZ)"),
        ("gcc", "a.c", "#include <stdio.h>\nint main() { puts(\"7\"); }\n\0\0"),
    ] {
        student.write(name, code);
        if has_tool(tool, name) {
            assert_eq!(student.judge(&format!("{name} --input 3.in")).status, Some(0), "{name}");
        }
    }
}

#[test]
fn old_c_is_judged_and_told_what_newer_compilers_need() {
    if !has_tool("gcc", "old C") {
        return;
    }
    let judge = "judge tests/data/styles/old.c --input samples/3.in --time-limit 20 --format json";
    let report = carte(judge).run().json();
    assert_eq!((&report["verdict"], kinds(&report)), (&"accepted".into(), vec!["other_judges"]));
    for words in [
        "newer compilers refuse",
        "Line 4 needs a type",
        "Line 12 needs a type",
        "Line 21 needs #include <string.h>",
        "Line 22 needs a declaration of \"fill\"",
        "Line 27 needs #include <stdlib.h>",
        "Line 35 needs a return",
    ] {
        assert_says(&report["findings"][0]["message"], words);
    }
    // Newer compilers only warn about these too.
    let student = Student::new();
    let warned = "int puts(const char*); int main(int n, char** words) {\n\
                  char* text = (const char*)\"7\"; puts(text); return &n == (long*)words; }";
    student.write("a.c", warned);
    assert_eq!(student.judge("a.c --input 3.in").json()["findings"], serde_json::json!([]));

    let strict = carte(judge).arg("--flag=-Werror=implicit-int").run();
    strict.fails_with_notes(2, "does not compile");
}

#[test]
fn a_mistaken_command_gets_the_next_step() {
    let student = Student::new();
    student.write("mine.cpp", read("solutions/accepted/carte.cpp"));
    student.write("mine.exe", "MZ");
    student.write("mine.txt", read("solutions/accepted/carte.cpp"));
    for (args, status, advice) in [
        ("mine.cpp", 1, "carte judge mine.cpp"),
        ("mine.txt", 1, "carte judge mine.txt"),
        ("plan mine.cpp", 1, "carte judge mine.cpp"),
        ("mine.cpp --open", 2, "carte judge mine.cpp"),
        ("judge", 2, "carte judge mine.cpp"),
        ("jugde mine.cpp", 2, "did you mean \"carte judge\""),
        ("1.in 2.in", 2, "one input at a time"),
        ("mine.exe", 1, "carte judge carte.cpp"),
        ("pln", 1, "did you mean \"carte plan\""),
    ] {
        carte(args).current_dir(student.path("")).run().fails(status, advice);
    }
    assert!(carte("--help").run().ok().contains("carte judge carte.cpp"));
    for command in ["", "judge", "judge --input", "plan 1.in", "export --format cms x --statement"]
    {
        let ran = carte(command)
            .arg("\x1B[2J.cpp")
            .args(command.ends_with("input").then_some("a.c"))
            .run();
        assert!(ran.err.contains("[2J") && !ran.err.contains('\x1B'), "{ran:?}");
    }
}
