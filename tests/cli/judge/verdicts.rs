//! Verdicts and parallel runs, on every system.

use super::student::*;
use crate::support::*;
use serde_json::{Value, json};

#[test]
fn a_run_is_stopped_for_time_memory_or_output() {
    let code = r#"
        int main() {
            int branches = number(), capacity = number();
            if (capacity == 1) for (volatile unsigned spin = 0;; spin = spin + 1) {}
            if (capacity == 2) for (;;) std::puts("1111111111111111111111111111111");
            if (capacity == 3) for (;;) std::fill_n((volatile char*)new char[1 << 20], 1 << 20, 1);
            if (capacity == 5 && std::freopen("out.txt", "w", stdout)) for (;;) std::printf("%999d", 1);
            return branches;
        }"#;
    let Some(student) = Student::with(code) else { return };
    let program = student.compile("a");
    for (capacity, seconds, verdict) in [
        (1, 0.2, "time_limit_exceeded"),
        (2, 20.0, "output_limit_exceeded"),
        (3, 20.0, "memory_limit_exceeded"),
        (4, 20.0, "run_time_error"),
        (5, 20.0, "output_limit_exceeded"),
    ] {
        // Outside the contest's limits, a failure is neither shrunk nor looked into.
        student.write("k.in", format!("1 {capacity} 1 99"));
        let flags =
            format!("--input k.in --time-limit {seconds} --memory-limit 32 --format json --");
        let report = student.command(&flags).arg(&program).run().json();
        assert_eq!(report["verdict"], verdict, "{report}");
        if let (1, Some(cpu)) = (capacity, report["groups"][0]["cpu_seconds"].as_f64()) {
            assert!(cpu > 0.39, "the run was stopped before twice the limit: {cpu}");
        }
    }
    let written = student.path("out.txt").metadata().unwrap().len();
    assert!((32 << 20..100 << 20).contains(&written), "{written}");
}

#[test]
#[ignore = "slow"]
fn a_first_start_that_is_held_costs_no_verdict() {
    if has_tool("g++", "a slow first start") {
        // The program remembers its first start in a file outside its own folder.
        let judge = "judge tests/data/programs/held-at-first.cpp --subtask 3 --unconfined";
        let ran = carte(judge).args(["--format", "json"]).run();
        assert_eq!((ran.status, kinds(&ran.json())), (Some(0), vec![]), "{ran:?}");
    }
}

#[test]
fn a_solution_that_writes_a_file_does_not_trip_over_its_twin() {
    let code = r#"
        int main() {
            FILE* file = std::fopen("scratch.txt", "w");
            std::fprintf(file, "%d", answer());
            std::fclose(file);
            for (volatile int spin = 0; spin < 3000000; spin = spin + 1) {}
            if (!std::freopen("scratch.txt", "r", stdin)) return 1;
            std::printf("%d\n", number());
        }"#;
    let Some(student) = Student::with(code) else { return };
    assert_eq!(student.judge("a.cpp --subtask 3 --jobs 4").json()["verdict"], "accepted");
    // A command runs in the user's one folder.
    let ran = student.command("--subtask 3 --jobs 4 --").arg(student.compile("a")).run();
    assert_eq!(ran.status, Some(0), "{ran:?}");
}

/// The examples are left out too, because the search for them stops by the clock.
fn without_measurements(mut report: Value) -> Value {
    for group in report["groups"].as_array_mut().unwrap() {
        group["cpu_seconds"].take();
        group["memory_bytes"].take();
    }
    report["findings"] = json!(kinds(&report));
    report["failure"] = json!([report["failure"]["group"], report["failure"]["test"]]);
    report
}

#[test]
fn the_report_does_not_depend_on_the_jobs() {
    let code = r#"
        int main() {
            int branches = number(), slowest = 0;
            number();
            while (branches--) slowest = std::max(slowest, minutes(tickets(), 999));
            std::printf("%d\n", slowest);
        }"#;
    let Some(student) = Student::with(code) else { return };
    let [one, many] = [1, 7].map(|jobs| student.judge(&format!("a.cpp --subtask 4 --jobs {jobs}")));
    assert_eq!(one.json()["groups"][0]["passed"], 2);
    assert_eq!(without_measurements(one.json()), without_measurements(many.json()));
}

#[cfg(unix)]
#[test]
fn a_large_memory_limit_leaves_room_for_threads_and_bounds_the_jobs() {
    let code = r#"int main() { std::thread([] { std::printf("%d\n", answer()); }).join(); }"#;
    let Some(student) = Student::with(&format!("#include <thread>\n{code}")) else { return };
    let ran =
        student.judge("a.cpp --input 3.in --memory-limit 4000000000 --jobs 2 --flag -pthread");
    assert_eq!(ran.status, Some(0), "{ran:?}");
    assert!(ran.err.contains("running 1 test at a time"), "{ran:?}");
}

#[test]
fn deep_recursion_gets_the_memory_limit_as_its_stack() {
    let code = r#"
        int dive(int depth) {
            volatile char frame[1000] = {};
            return depth == 0 ? answer() : dive(depth - 1) + frame[depth % 1000];
        }
        int main() { std::printf("%d\n", dive(40000)); }"#;
    let Some(report) = report("--input 3.in", code) else { return };
    assert_eq!((&report["verdict"], &report["findings"]), (&json!("accepted"), &json!([])));
}

#[test]
fn both_ends_of_standard_error_are_kept() {
    let code = r#"
        int main() {
            std::fputs("the start\n", stderr);
            std::vector<char> text(999, 'x');
            text.push_back('\n');
            for (int line = 0; line < 2000; line++) std::fwrite(text.data(), 1, 1000, stderr);
            std::fputs("the end\n", stderr);
            return 3;
        }"#;
    let Some(student) = Student::with(code) else { return };
    student.write("tiny.in", "1 1 1 1");
    let failure = student.judge("a.cpp --input tiny.in").json()["failure"].take();
    let stderr = failure["stderr"].as_str().unwrap();
    assert!(stderr.starts_with("the start\n") && stderr.ends_with("\nthe end"), "{stderr}");
    assert_says(&failure["hint"], "status 3");
}
