//! One program gets one result from GCC 12, Clang 14, and the newest GCC and Clang.
//!
//! `.ci/compilers` installs the newest two, and runs these tests. Without them, the tests skip.

use super::compile_errors::listed::{CONST_SIZE, Case, IN_C, PROVEN, SEEN, fits};
use super::compile_errors::{DOUBT, advice};
use super::student::*;
use crate::support::*;

/// For C and for C++. The newest Clang has libc++, as a Mac does.
const GCC_12: [&str; 2] = ["gcc", "g++"];
const NEWEST_GCC: [&str; 2] = ["newest-gcc", "newest-g++"];
const CLANG_14: [&str; 2] = ["clang", "clang++"];
const NEWEST_CLANG: [&str; 2] = ["newest-clang", "newest-clang++"];
const ALL: [[&str; 2]; 4] = [GCC_12, NEWEST_GCC, CLANG_14, NEWEST_CLANG];

/// A program with any options, and its score and kinds of finding. Only all the tests give a score.
type Program = (&'static str, &'static str);

#[rustfmt::skip]
const A_FEW: &[Program] = &[
    ("../styles/old.c --subtask 1", "accepted: other_judges"),
    ("only-clang-refuses.cpp --input samples/3.in", "accepted: "),
    ("vector-index.cpp --input samples/3.in", "wrong_answer: undefined_behaviour"),
];

#[rustfmt::skip]
const PROGRAMS: &[Program] = &[
    ("../../../solutions/accepted/carte.c", "100: "),
    ("../../../solutions/accepted/carte.cpp", "100: "),
    ("../../../solutions/wrong_answer/ignores_k.cpp", "30: ignores_k"),
    ("../styles/old.c", "100: other_judges"),
    ("old-pointers.c", "100: other_judges"),
    ("only-clang-refuses.cpp", "100: "),
    // These need the run-time checks.
    ("vector-index.cpp", "0: undefined_behaviour"),
    ("small-array.cpp", "60: undefined_behaviour"),
    ("twenty-branches.cpp", "60: undefined_behaviour"),
    ("huge-local-array.cpp", "0: stack_overflow"),
    ("assert.cpp", "0: uncaught_error"),
    // These need the compiler's warnings.
    ("assigns-in-if.cpp", "0: mixes_dishes compiler_warning"),
    ("no-braces.cpp", "30: ignores_k compiler_warning"),
    ("debug-macro.cpp", "30: ignores_k"),
    ("comma-in-cin.cpp", "0: compiler_warning"),
    ("k-shadowed-by-loop.cpp", "0: compiler_warning"),
    ("missing-return.cpp", "0: compiler_warning"),
    ("no-ampersand.cpp", "0: compiler_warning"),
    ("no-value.cpp", "0: compiler_warning"),
    // These need another build.
    ("global-named-size.cpp", "100: other_judges"),
    ("guarded-freopen.cpp", "100: other_judges"),
    ("uses-cpp17.cpp", "100: other_judges"),
    ("uses-cpp20.cpp", "100: other_judges"),
    ("unguarded-freopen.cpp", "0: uses_files"),
];

/// In place of a compile error's advice.
const COMPILES: &str = "it compiles";
const ASSERT: Case = ("#include <bits/stdc++.h>\nint main() { assert(1); }", COMPILES);
const NARROWING: Case = ("int a[] = {1e9};\nint main() {}", "");
const VARIABLE_SIZE: Case = ("int main(int n, char**) { int a[n] = {0}; return a[0]; }", COMPILES);
const NESTED: Case = ("int main(void) { int f(void) { return 0; } return f(); }", COMPILES);

/// The allowed differences: a program, the compilers that differ, and words of their result.
#[rustfmt::skip]
const DIFFERENCES: &[(&str, &[[&str; 2]], &str)] = &[
    // Its bad index does no harm where Clang puts the arrays. A program that passes is not checked.
    ("twenty-branches.cpp", &[CLANG_14, NEWEST_CLANG], "100: $"),
    // GCC 16 has taken <cassert> out of <bits/stdc++.h>.
    (ASSERT.0, &[NEWEST_GCC], "which needs #include <cassert>"),
    // Clang has one switch for this, and for the narrowing that GCC only warns about.
    (NARROWING.0, &[CLANG_14, NEWEST_CLANG], COMPILES),
    // Only GCC gives first values to an array whose size is a variable.
    (VARIABLE_SIZE.0, &[CLANG_14, NEWEST_CLANG], ""),
    // Only GCC has functions inside functions.
    (NESTED.0, &[CLANG_14, NEWEST_CLANG], ""),
    // Clang takes the const as a constant. To refuse that, it would refuse some code that GCC accepts.
    (CONST_SIZE.0, &[CLANG_14, NEWEST_CLANG], COMPILES),
];

/// GCC 12 accepts each of these, and some other compiler does not.
#[rustfmt::skip]
const RIGHT_FOR_GCC_12: &[(&str, &str)] = &[
    ("a.cpp", ASSERT.0),
    ("a.cpp", "#include \"bits/stdc++.h\"\ntemplate <class T> void f(T) { assert(1); }\nint main() { f(1); }"),
    ("a.cpp", "#include \"bits/stdc++.h\"\nint main() { assert(1); }"),
    ("a.cpp", VARIABLE_SIZE.0),
    ("a.cpp", "main() {}"),
    ("a.cpp", "#include <iostream>\nusing namespace std;\nint array[9];\nint main() { return array[0]; }"),
    ("a.cpp", "#include <iostream>\nint main() { return uint8_t(0); }"),
    ("a.cpp", "#include <iostream>\nint main() { uint_fast32_t n = 0; return n; }"),
    ("a.cpp", "#include <functional>\nint a[2];\nint main() { std::stable_sort(a, a + 2); }"),
    ("a.cpp", "#include <cmath>\nint main() { return std::min(0, 1); }"),
    ("a.cpp", "#include <cmath>\nconstexpr int N = log2(512);\nint main() {}"),
    ("a.cpp", "#include <algorithm>\nint main(int n, char**) { return std::__lg(n); }"),
    ("a.cpp", "#include <ext/pb_ds/assoc_container.hpp>\nint main() {}"),
    ("a.cpp", "#include <algorithm>\nstruct P { bool operator<(const P&) { return 0; } } p[2];\nint main() { std::sort(p, p + 2); }"),
    ("a.cpp", "template <class T> struct P { int f() { return this->g(); } };\nint main() {}"),
    ("a.c", NESTED.0),
    ("a.c", "int f(a);\nint main(void) {}"),
    ("a.c", "int main(int n, char** words) { switch (n) { case 1: int k = 0; return k; } }"),
    ("a.c", "#include <math.h>\nint n = sqrt(4);\nint main(void) {}"),
];

/// Every compiler refuses these, and carte must be sure of that.
#[rustfmt::skip]
const USUAL_MISTAKES: &[(&str, &str)] = &[
    ("a.cpp", "int main() { int n = 0\nreturn n; }"),
    ("a.cpp", "int main() { return ans; }"),
    ("a.cpp", "int main() { int n = ; }"),
    ("a.cpp", "int f() { if (1) { return 1; }\nint main() {}"),
    ("a.cpp", "int f();\nint main() { return f(); }"),
    ("a.cpp", "void main() {}"),
    ("a.cpp", "#include <conio.h>\nint main() { getch(); }"),
    ("a.cpp", "#include <cstdio>\nint a[9];\nint main() { memset(a, 0, 9); }"),
    ("a.cpp", "#include <algorithm>\nint main() { return std::max(0LL, 0); }"),
    ("a.cpp", "#include <vector>\nint main() { std::vector<int>().pushback(1); }"),
    ("a.cpp", "#include <bits/stdc++.h>\nusing namespace std;\nint count;\nint main() { return count; }"),
    ("a.c", "int main(void) { return larger(1, 2); }"),
];

fn has_all() -> bool {
    ALL.as_flattened().iter().all(|compiler| has_tool(compiler, "comparing compilers"))
}

/// Gives a line for each compiler whose result is not the expected one, or not that of GCC 12.
fn compare(
    (program, expected): (&str, &str),
    is_cpp: bool,
    judge: impl Fn(&str) -> String,
) -> String {
    let results = ALL.map(|pair| judge(pair[usize::from(is_cpp)]));
    let mut wrong = String::new();
    for (pair, result) in ALL.iter().zip(&results) {
        let allowed = DIFFERENCES.iter().find(|row| row.0 == program && row.1.contains(pair));
        let is_right = match allowed {
            Some((_, _, words)) => fits(result, words),
            None => fits(result, expected) && *result == results[0],
        };
        if !is_right {
            wrong += &format!("{program:?} with {}: {result:?}, not {expected:?}\n", pair[0]);
        }
    }
    wrong
}

fn compare_programs(programs: &[Program]) -> String {
    let compare_one = |&(program, expected): &Program| {
        compare((program, &format!("{expected}$")), program.contains(".cpp"), |compiler| {
            let options = format!("--compiler {compiler} --time-limit 20 --format json");
            let ran = carte(&format!("judge tests/data/programs/{program} {options}")).run();
            if ran.status == Some(2) || ran.err.contains("checks were skipped") {
                return ran.err;
            }
            let report = ran.json();
            let verdict = report["verdict"].as_str().unwrap().to_owned();
            let score = report["score"].as_u64().map_or(verdict, |score| score.to_string());
            format!("{score}: {}", kinds(&report).join(" "))
        })
    };
    programs.iter().map(compare_one).collect()
}

fn compare_errors(name: &str, cases: &[Case]) -> String {
    let student = Student::new();
    let compare_one = |&case: &Case| {
        student.write(name, case.0);
        compare(case, name.ends_with(".cpp"), |compiler| {
            let ran = student.judge(&format!("{name} --input 1.in --compiler {compiler}"));
            if ran.status == Some(2) { advice(&ran).into() } else { COMPILES.into() }
        })
    };
    cases.iter().map(compare_one).collect()
}

#[test]
#[ignore = "needs the newest compilers"]
fn short_list_gets_the_same_results() {
    if has_all() {
        let wrong = compare_programs(A_FEW) + &compare_errors("a.c", IN_C);
        assert!(wrong.is_empty(), "{wrong}");
    }
}

#[test]
#[ignore = "needs the newest compilers"]
fn every_program_gets_the_same_score_and_findings() {
    if has_all() {
        let wrong = compare_programs(PROGRAMS);
        assert!(wrong.is_empty(), "{wrong}");
    }
}

/// For each compiler: whether the source has 0, or `None` if it compiles.
fn has_zero((name, code): (&str, &str)) -> [Option<bool>; 4] {
    let student = Student::new();
    student.write(name, code);
    ALL.map(|pair| {
        let compiler = pair[usize::from(name.ends_with(".cpp"))];
        let ran = student.judge(&format!("{name} --input 1.in --compiler {compiler}"));
        (ran.status == Some(2)).then(|| !ran.err.contains(DOUBT))
    })
}

#[test]
#[ignore = "needs the newest compilers"]
fn short_sources_have_0_only_if_gcc_12_refuses_them_too() {
    if has_all() {
        for &source in RIGHT_FOR_GCC_12 {
            let results = has_zero(source);
            let is_right = results[0].is_none() && !results.contains(&Some(true));
            assert!(is_right && results.contains(&Some(false)), "{source:?}: {results:?}");
        }
        for &source in USUAL_MISTAKES {
            assert_eq!(has_zero(source), [Some(true); 4], "{source:?}");
        }
    }
}

#[test]
#[ignore = "needs the newest compilers"]
fn every_compile_error_gets_the_same_explanation() {
    if has_all() {
        let wrong =
            compare_errors("a.cpp", &[PROVEN, SEEN, &[ASSERT, NARROWING, VARIABLE_SIZE]].concat())
                + &compare_errors("a.c", &[CONST_SIZE, NESTED]);
        assert!(wrong.is_empty(), "{wrong}");
    }
}
