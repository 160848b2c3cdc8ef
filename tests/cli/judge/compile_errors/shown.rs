//! How the compiler's own lines are shown.

use crate::judge::student::*;
use crate::support::*;

#[test]
fn errors_come_before_warnings() {
    let Some(student) = Student::with("") else { return };
    student.write("b.cpp", read("tests/data/programs/warnings-before-the-error.cpp"));
    let said = student.judge("b.cpp").err;
    assert!(said.find("b.cpp:16:").unwrap() < said.find("warning").unwrap(), "{said}");
    assert!(!said.contains("--flag"), "{said}");
}

#[test]
fn the_compilers_lines_have_the_files_name_without_its_folder() {
    let student = Student::new();
    for (tool, name, code, start) in [
        ("g++", "a.cpp", "\nint n = k;", "\na.cpp:2:9: error"),
        ("rustc", "a.rs", "\nfn main() { k }", "--> a.rs:2:13"),
        ("python3", "a.py", "\nif", "does not compile:\n  File \"a.py\", line 2"),
    ] {
        if has_tool(tool, name) {
            student.write(&format!("room/{name}"), code);
            let said = student.judge(&format!("room/{name}")).err;
            assert!(said.contains(start) && said.matches("room").count() == 1, "{said}");
        }
    }
}

#[test]
fn an_error_inside_a_library_starts_with_the_students_line() {
    let code = "#include <set>\nstruct P {};\nint main() { std::set<P>().insert(P()); }";
    let Some(student) = Student::with(code) else { return };
    let said = student.judge("a.cpp").err;
    let lines: Vec<_> = said.split_once("does not compile:\n").unwrap().1.lines().collect();
    assert!(lines[0].starts_with("a.cpp:4: int main() { std::set"), "{said}");
    assert!(lines[1].contains("error: no match for 'operator<'"), "{said}");
}

#[test]
fn the_page_folds_the_later_errors_and_marks_one_line() {
    let Some(student) = Student::with("int a = first;\nint b = second;\nint c = third;") else {
        return;
    };
    let page = student.command("a.cpp --format html").run().out;
    let (open, folded) = page.split_once("<details class=\"later\">").unwrap();
    assert!(open.contains("a.cpp:2:") && !open.contains("a.cpp:3:"), "{open}");
    assert!(folded.contains("a.cpp:3:") && folded.contains("a.cpp:4:"), "{folded}");
    assert!(page.matches("▶").count() == 1 && page.contains("▶ 2"), "{page}");
}

#[test]
#[ignore = "slow"]
fn the_page_marks_a_macro_only_if_the_macro_is_wrong() {
    for (code, line) in [
        ("#define N 405;\nint a[N];", 2),
        ("#define N = 405\nint a[N];", 2),
        ("#define ll long long;\nll n;", 2),
        ("#define REP(i) for (int i = 0, i < 9, i++)\nint main() { REP(i) {} }", 2),
        ("#define pb push_back\nint main() { std::pair<int, int>().pb(1); }", 3),
        ("#define N 405\nint N;", 3),
    ] {
        let Some(student) = Student::with(code) else { return };
        let page = student.command("a.cpp --format html").run().out;
        let is_marked = page.matches("▶").count() == 1 && page.contains(&format!("▶ {line}"));
        assert!(is_marked && !page.contains("needs a ;"), "{code}: {page}");
    }
}

#[test]
fn the_page_marks_no_line_for_a_brace() {
    for code in ["int f() { if (1) { return 1; }\nint main() {}", "int main() { }\nreturn 0; }"] {
        let Some(student) = Student::with(code) else { return };
        let page = student.command("a.cpp --format html").run().out;
        assert!(page.contains("is not known") && !page.contains("▶"), "{page}");
    }
}

#[test]
fn a_lone_thai_vowel_is_on_a_dotted_circle_everywhere_on_the_page() {
    let Some(student) = Student::with("int main() { return 0;\u{E34} }") else { return };
    let page = student.command("a.cpp --format html").run().out;
    assert!(page.contains("return 0;◌\u{E34}") && !page.contains(";\u{E34}"), "{page}");
}
