//! Each kind of mistake, with real compilers.

use super::advice;
use crate::judge::student::*;
use crate::support::*;

/// A source, and words of its advice. With no words, there must be no advice.
/// A `$` stands for the end of the advice.
pub type Case = (&'static str, &'static str);

/// An edit proves these, so they do not depend on the compiler's words.
#[rustfmt::skip]
pub const PROVEN: &[Case] = &[
    ("int main() {\nint n = 0 // ใบ;\n\nreturn n;\n}", "Line 2 needs a ;"),
    ("int main() {\nint n\nn = 1\nreturn n\n}", "Line 2 needs a ;"),
    ("int main() {\nfor (int i = 0; i < 9; i++) {\nif (i) {\nreturn i\n}\n}\n}", "Line 4 needs a ;"),
    ("#define ll long long\nint main() {\nint n = 0\nll k;\n}", "Line 3 needs a ;"),
    ("#include <cstdio>\nint main() {\nint n = 7\n   printf(\"%d\", n);\n}", "Line 3 needs a ;"),
    ("int main(int a, char**) {\n  for (int i = 0; i < 9; i++)\n    a = a i;\n}", ""),
    ("int main(int a, char**) {\n  a = a\n      a;\n}", ""),
    ("int main(int a, char**) {\n  if (a) a = 1 a = 2;\n}", ""),
    ("int main(int a, char**) {\n  a = a\n  a;\n}", ""),
    ("int main(int a, char**) {\n  a = (a + 1) // 2;\n  return a;\n}", ""),
    ("int main(int a, char**) {\n  if (a) a = 1;\n  else (a == 0) return 0;\n}", ""),
    ("int main(int a, char**) {\n  if (a) a = 1;\n  else (a == 0)\n    return 0;\n}", ""),
    ("#include <cstdio>\nusing namespace std;\nvector<int> v;\nint main() {}", "#include <vector> at"),
    ("int main() { std::vector<int> v; }", "\"vector\", which needs #include <vector> at"),
    ("int a[9];\nint main() { memset(a, 0, 9); }", "#include <cstring> at"),
    ("#include <vector>\nvector<int> v;\nint main() {}", "needs \"using namespace std;\""),
    ("#include <cstdio>\nvector<int> v;\nint main() {}", "<vector> and then \"using namespace std;\""),
    ("int nว\nint main() {}", "Line 1 has the Thai letter \"ว\" (U+0E27) outside a string or a comment. That letter is on the ; key"),
    ("int main() { switch (1) { case 1ซ break; } }", "on the : key"),
    ("int main() { return 0ซ\n}", "Type ; in its place"),
    ("int main() { return 0;\u{E34} }", "\"◌\u{E34}\" (U+0E34) outside a string or a comment. Delete it"),
    ("int main() { return *“7”; }", "curly quote"),
    ("include<cstdio>\nint main() { puts(\"7\"); }", "Line 1 needs a #"),
    ("#include <iostream.h>\nint main() { cout << 7; }", "Change that line to #include <iostream>"),
    ("#include <studio.h>\nint main() {}", "Change that line to #include <stdio.h>"),
    ("#include \"stdafx.h\"\nint main() {}", "Remove that line"),
    ("#include \"debug.h\"\nint main() {}", "Remove that line"),
    ("int main() { return\u{200B} 0; }", "an invisible character (U+200B) outside a string or a comment. Delete it"),
    ("```cpp\nint main() {}\n```", "Line 1 has ```"),
    ("TASK: carte\nLANG: C++\nAUTHOR: ก ข\nCenter: KKU\nint main() {}", "is outside a comment"),
    ("#include <ctime>\nint time;\nint main() { return time; }", "as in \"my_time\""),
    ("#include <algorithm>\nusing namespace std;\nint count;\nint main() { return count; }", "as in \"my_count\""),
];

#[rustfmt::skip]
pub const SEEN: &[Case] = &[
    ("void main() {}", "Write \"int main\""),
    ("#define int long long\nint main() {}", "Line 2 does not give main the real type int"),
    ("#define int long long\nvoid main() {}", "Write \"signed main\""),
    ("#define rep(i) for (int i = 0; i < 9; i++)\nint main() {\nrep(i {}\n}", "Line 3 has a ( that is not closed"),
    ("int main(int a, char**) {\n  if (a > 1\n    return 1;\n}", "Line 2 has a ( that is not closed"),
    ("int main(int a, char**) {\n  if (a > 1\n    a = 1;\n}", "Line 2 has a ( that is not closed"),
    ("#include <iostream>\nint main() { int n; std::cin >> n << n; }", "Line 2 has cin with <<."),
    ("#include <iostream>\nint main() { std::cout >> (8 >> 1); }", "Line 2 has cout with >>."),
    ("int main(int a, char**) { return a ≠ -1; }", "\"≠\" (U+2260) outside a string or a comment.$"),
    ("int a[300×300];\nint main() {}", "\"×\" (U+00D7) outside a string or a comment.$"),
    ("int a[40ถ];\nint main() {}", "(U+0E16) outside a string or a comment.$"),
    ("int main(int a, char**) { return –a; }", "(U+2013) outside a string or a comment.$"),
    ("#include <cstdio>\nint main() { { int time = 1; }\nprintf(\"%d\", time); }", "\"time\", which is not declared"),
    ("#include <cstdio>\nint main() { printf(\"%d\", clock); }", "\"clock\", which is not declared"),
    ("#include <iostream>\nint main() { { int a, max; }\nstd::cout << max; }", "\"max\", which is not declared"),
    ("#include <cstdio>\nusing namespace std;\nint main() { { int a, left; }\nreturn !left; }", "\"left\", which is not declared"),
    ("#if 0\r\nit isn't\r\n#endif\r\nint main() { return ans; }\r\n", "Line 4 uses \"ans\""),
    ("auto text = R\"(\"{)\";\nint main() { return ans; }", "Line 2 uses \"ans\""),
    ("ll n;\nint main() {}", "Line 1 uses \"ll\", which is not declared"),
    ("#include <cstdio>\nint main() { int n scanf(\"%d\", &n); }", ""),
    ("int main() { return ans; }", "Line 1 uses \"ans\", which is not declared there."),
    ("#include <cmath>\nint main() { return std::cot(1); }", "uses \"cot\""),
    ("int f() { if (1) { return 1; }\nint main() {}", "more { than }: it opens 3 and closes 2. The place of the mistake is not known"),
    ("int main() { int n; }\nn = 1; }", "more } than {: it opens 1 and closes 2"),
    ("int main() { return *\"7; }", ""),
    ("", "file is empty"),
    // The next two are the sources of one project.
    ("int f();\nint main() { return f(); }", "contest takes one file"),
    ("int f() { return 0; }", "no function called main. The contest takes one file"),
    ("#include \"stack.h\"\nint main() { return top(); }", "cannot find that header"),
    ("#include <string>\nint main() { return std::string().contains('a'); }", "as C++23"),
    ("int main() { int* n = 1.5; }", ""),
    ("int f(int);\nint main() { f(1)); }", ""),
    ("int a[] = {1 2};\nint main() {}", ""),
    ("#include <iostream>\nint main() { std::cin >> std::endl; }", ""),
    ("int a, b[9];\nint main() { if (a b[0]) return 1; }", ""),
];

#[rustfmt::skip]
pub const IN_C: &[Case] = &[
    ("int main(void) { return INT_MAX; }", "needs #include <limits.h> at"),
    ("bool seen;\nint main(void) {}", "needs #include <stdbool.h> at"),
    ("int main(void) { return 0 } // not std::endl", "Line 1 needs a ;"),
    ("int main(int n, char** words) {\nreturn larger(n, 2); }", "Line 2 uses \"larger\", which is not declared"),
    ("#include <iostream.h>\nint main() {}", "This looks like C++"),
    ("#include <algorithm>\nint main() {}", "This looks like C++"),
    ("#include <string>\nint main(void) {}", "Change that line to #include <string.h>"),
    ("void clear(int &n) { n = 0; }\nint main() {}", "This looks like C++"),
    // It is not C++ either.
    ("int n;\nint a[n];\nint main(void) {}", ""),
];

/// Clang accepts this.
pub const CONST_SIZE: Case =
    ("const int N = 405;\nint a[N];\nint main() {}", "This looks like C++");

pub fn fits(advice: &str, words: &str) -> bool {
    format!("{advice}$").contains(words) && advice.is_empty() == words.is_empty()
}

/// Checks every case before it fails, and that the student's file stays as it was.
#[track_caller]
pub fn check(student: &Student, name: &str, args: &str, cases: &[Case]) {
    let mut wrong = String::new();
    for (code, words) in cases {
        student.write(name, code);
        let ran = student.command(&format!("{name} --input 1.in {args}")).run();
        let advice = advice(&ran);
        if !fits(advice, words) {
            wrong += &format!("expected {words:?}, but got:\n{}\n", ran.err);
        }
        assert!(!ran.err.contains("--flag"), "{ran:?}");
        assert_eq!(read(student.path(name)), *code);
    }
    assert!(wrong.is_empty(), "{wrong}");
}

fn check_all(compiler: &str) {
    let student = Student::new();
    let args = format!("--compiler {compiler}");
    check(&student, "a.cpp", &args, &[PROVEN, SEEN].concat());
    // Windows accepts a `\` in a path.
    if cfg!(unix) {
        let code = "#include <bits\\stdc++.h>\nint main() {}";
        check(&student, "a.cpp", &args, &[(code, "Change that line to #include <bits/stdc++.h>")]);
    }
    student.write("a.cpp", b"// \xC2\xA1\r\nint n\xC7\r\nint main() {}\r\n");
    assert!(advice(&student.judge(&format!("a.cpp {args}"))).contains("on the ; key"));
}

#[test]
#[ignore = "slow"]
fn each_kind_is_explained_with_gcc() {
    if has_tool("g++", "compile errors") {
        check_all("g++");
        // Clang only warns about this.
        let cases = [("\u{A0}#include <cmath>\nint main() {}", "non-breaking space")];
        check(&Student::new(), "a.cpp", "--compiler g++", &cases);
    }
}

#[cfg(unix)]
#[test]
#[ignore = "slow"]
fn each_kind_is_explained_with_clang() {
    if has_tool("clang++", "compile errors") {
        check_all("clang++");
    }
}

#[test]
fn each_kind_in_c_is_explained() {
    if has_tool("gcc", "compile errors in C") {
        check(&Student::new(), "a.c", "", &[IN_C, &[CONST_SIZE]].concat());
    }
}

#[test]
#[ignore = "slow"]
fn python_that_cannot_be_read_is_told_to_use_utf8() {
    if !has_tool("python3", "Python in Windows-874") {
        return;
    }
    let student = Student::new();
    let judge = |bytes: &[u8]| {
        student.write("a.py", bytes);
        student.judge("a.py --input 3.in")
    };
    for line in [&b"# \xCD\xE8\xD2\xB9"[..], b"word = '\xCD\xE8\xD2\xB9'", b"# \xCD\nprint(7"] {
        let ran = judge(&[b"print(7)\n", line].concat());
        let advice = advice(&ran);
        assert!(advice.starts_with("Line 2 ") && advice.contains("as UTF-8"), "{ran:?}");
        assert!(ran.err.contains("file a.py") || ran.err.contains("File \"a.py\""), "{ran:?}");
    }
    // Python reads a source that names its encoding.
    assert_eq!(judge(b"# coding: cp874\nprint(7) # \xCD\xE8\xD2\xB9").status, Some(0));
    assert_eq!(advice(&judge(b"# coding: cp874\nprint(7) # \xCD\nif")), "");
    for source in [
        &b"#!python3\n# coding: windows-874\nprint(7) # \xCD\xE8"[..],
        b"\n# -*- coding: utf8-bom -*-\nprint(7)",
        "\u{FEFF}\n# coding: cp874\nprint(7)".as_bytes(),
    ] {
        let ran = judge(source);
        assert!(advice(&ran).starts_with("Line 2 names an encoding"), "{ran:?}");
    }
}
