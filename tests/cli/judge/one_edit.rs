//! A right program with one mistake put in, and the advice that it must get.

use super::student::*;
use crate::support::*;

const TABLE: &str = r#"#include <stdio.h>
int a[405], dp[405][405], count[405][405];
int main() {
    int R, K, n, i, j, l, r, ans = 0;
    scanf("%d %d", &R, &K);
    for (i = 0; i < R; i++) {
        scanf("%d", &n);
        for (j = 1; j <= n; j++) scanf("%d", &a[j]);
        for (l = n; l >= 1; l--)
            for (r = l; r <= n; r++) {
                dp[l][r] = dp[l + 1][r] + 1;
                count[l][r] = 1;
                for (j = l + 1; j <= r; j++) {
                    if (a[j] != a[l] || count[j][r] >= K) continue;
                    int joined = dp[l + 1][j - 1] + dp[j][r];
                    if (joined < dp[l][r] || (joined == dp[l][r] && count[j][r] < count[l][r])) {
                        dp[l][r] = joined;
                        count[l][r] = count[j][r] + 1;
                    } /* next j */
                }
            }
        if (dp[1][n] > ans) ans = dp[1][n];
    }
    printf("%d\n", ans);
    return 0;
}
"#;

/// This table grows to the right. A cell counts tickets, and a pull is rounded up to K of them.
const PYTHON: &str = "R, K = map(int, input().split())
ans = 0
for _ in range(R):
    n = int(input())
    a = list(map(int, input().split()))
    best = [[0] * (n + 1) for _ in range(n + 1)]
    done = [[0] * (n + 1) for _ in range(n + 1)]
    for r in range(1, n + 1):
        for l in range(r - 1, -1, -1):
            best[l][r] = done[l][r - 1] + 1
            for m in range(r - 1, l, -1):
                if a[m - 1] == a[r - 1]:
                    best[l][r] = min(best[l][r], best[l][m] + done[m][r - 1] + 1)  # next m
            done[l][r] = (best[l][r] + K - 1) // K * K
    ans = max(ans, done[0][n] // K)
print(ans)
";

/// The old text, the new text, the kinds of the findings, and words of the first.
type Edit = (&'static str, &'static str, &'static [&'static str], &'static str);

const WRONG: &[&str] = &["wrong_without_k"];

#[rustfmt::skip]
const IN_THE_TABLE: &[Edit] = &[
    ("ans = 0;", "ans = 0;", &[], ""),
    ("(dp[1][n] > ans) ans = dp[1][n]", "(dp[2][n] > ans) ans = dp[2][n]", WRONG, "first ticket were not there"),
    ("(dp[1][n] > ans) ans = dp[1][n]", "(dp[1][n - 1] > ans) ans = dp[1][n - 1]", WRONG, "last ticket were not there"),
    ("j = 1; j <= n", "j = 0; j < n", WRONG, "first ticket never shared"),
    ("&a[j]", "&a[j + 1]", WRONG, "last ticket never shared"),
    ("j = l + 1", "j = l + 2", WRONG, "with the very next one"),
    ("j <= r", "j < r", WRONG, "two ends of a range"),
    ("/* next j */", "break;", WRONG, "only with the nearest"),
    ("l = n; l >= 1; l--", "l = 1; l <= n; l++", WRONG, "read before it is filled"),
    (" || (joined == dp[l][r] && count[j][r] < count[l][r])", "", &["miscounts_k"], "a tie"),
    ("j = 1; j <= n", "j = 0; j <= n", &["misreads_input"], "it would pass"),
    ("j = 1; j <= n", "j = 1; j < n", &["misreads_input"], "one ticket too few"),
    ("\"%d %d\"", "\"%d\"", &["compiler_warning"], "Line 5 gives scanf more"),
    ("printf(\"%d\\n\", ans);", "", &["wrong_format"], "prints nothing"),
    ("return 0", "return ans", &["exit_status"], "it would pass"),
];

#[rustfmt::skip]
const IN_PYTHON: &[Edit] = &[
    ("ans = 0", "ans = 0", &[], ""),
    ("done[0][n] // K", "best[0][n] // K", WRONG, "exactly 1 too low"),
    ("range(r - 1, l, -1)", "range(r - 1, l + 1, -1)", WRONG, "two ends of a range"),
    ("  # next m", "; break", WRONG, "only with the nearest"),
    ("done = [[0] * (n + 1) for _ in range(n + 1)]", "done = [[0] * (n + 1)] * (n + 1)", &["never_joins"], "line 7 makes with *"),
    ("print(ans)", "print(ans)\ninput()", &["uncaught_error"], "it would pass"),
];

#[test]
#[ignore = "slow"]
fn each_mistake_in_a_table_in_c_gets_its_advice() {
    if has_tool("gcc", "mistakes in C") {
        check_edits("a.c", TABLE, IN_THE_TABLE);
    }
}

#[test]
#[ignore = "slow"]
fn each_mistake_in_python_gets_its_advice() {
    if has_tool("python3", "mistakes in Python") {
        check_edits("a.py", PYTHON, IN_PYTHON);
    }
}

fn check_edits(name: &str, right: &str, edits: &[Edit]) {
    let student = Student::new();
    for &(old, new, expected, words) in edits {
        assert!(right.contains(old), "{old}");
        student.write(name, right.replacen(old, new, 1));
        let report = student.judge(&format!("{name} --subtask 1")).json();
        assert_eq!(kinds(&report), expected, "{new}: {report:#}");
        if !expected.is_empty() {
            assert_says(&report["findings"][0]["message"], words);
        }
    }
}

#[test]
#[ignore = "slow"]
fn a_shared_loop_counter_is_an_endless_loop() {
    if has_tool("gcc", "an endless loop in C") {
        let student = Student::new();
        let reads_with_i = "for (i = 1; i <= n; i++) scanf(\"%d\", &a[i])";
        let reads_with_j = "for (j = 1; j <= n; j++) scanf(\"%d\", &a[j])";
        student.write("a.c", TABLE.replace(reads_with_j, reads_with_i));
        student.write("many.in", format!("22 1\n{}", "1\n1\n".repeat(22)));
        let report = student.judge("a.c --input many.in --time-limit 1").json();
        assert_eq!(kinds(&report), ["never_ends"], "{report:#}");
        assert_says(&report["findings"][0]["message"], "the counter of another loop");
    }
}

#[test]
#[ignore = "slow"]
fn void_main_is_told_to_write_int_main() {
    if has_tool("gcc", "void main in C") {
        let student = Student::new();
        let void_main = TABLE.replace("int main", "void main").replace("return 0;", "");
        student.write("a.c", void_main);
        let report = student.judge("a.c --subtask 1").json();
        assert_eq!(kinds(&report), ["exit_status"], "{report:#}");
        assert_says(&report["findings"][0]["message"], "Write \"int main\"");
        assert_says(&report["findings"][0]["message"], "it would pass");
        assert_eq!(report["findings"][0]["line"], 3);
    }
}
