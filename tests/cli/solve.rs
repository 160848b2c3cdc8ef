use crate::support::*;
use std::fs::File;
use std::process::Stdio;

#[test]
fn the_samples_give_their_answers_from_a_file_or_standard_input() {
    for sample in 1..=3 {
        let (input, answer) =
            (format!("samples/{sample}.in"), read(format!("samples/{sample}.out")));
        assert_eq!(carte(&input).run().ok(), answer);
        assert_eq!(carte("").feed(read(&input)).ok(), answer);
        assert_eq!(carte("-").feed(read(&input)).ok(), answer);
    }
}

#[test]
fn each_prints_a_line_for_every_branch() {
    assert_eq!(carte("--each samples/1.in").run().ok(), "2\n2\n1\n");
    assert_eq!(carte("--each").feed("2 1  0  3 0 0 0").ok(), "0\n3\n");
    assert_eq!(carte("--each").feed("0 1").ok(), "");
    assert_eq!(carte("").feed("0 1").ok(), "0\n");
}

#[test]
fn sample_3_reads_alike_however_it_was_saved() {
    let paths = files("tests/data/same-as-sample3");
    assert_eq!(paths.len(), 11);
    for path in paths {
        let ran = carte("").arg(&path).run();
        assert_eq!((ran.status, ran.out.as_str()), (Some(0), "7\n"), "{path:?}");
        assert_eq!(ran.err.starts_with("note: skipped"), path.to_string_lossy().contains("title"));
    }
}

#[test]
fn bad_input_is_refused_with_its_place_and_cause() {
    let cases = [
        ("answer-pasted-after", "line 8, column 1, branch 3", "the end of the input", "\"7\""),
        ("branch-missing", "line 5, column 20, branch 3", "the number of tickets", "the end"),
        ("count-beyond-data", "line 3, column 6, branch 1", "4000000000 tickets", "3"),
        ("empty", "line 1, column 1, before branch 1", "the number of branches", "the end"),
        ("huge-count", "line 2, column 1, branch 1", "the number of tickets", "\"99999"),
        ("letter-for-digit", "line 4, column 1, branch 2", "the number of tickets", "\"1O\""),
        ("negative-dish", "line 7, column 3, branch 3", "the dish of ticket 2", "\"-8\""),
        ("ticket-missing-one-line", "line 1, column 5, branch 1", "12 tickets", "what seems"),
        ("ticket-missing", "line 3, column 22, branch 1", "12 tickets", "11"),
        ("zero-capacity", "line 1, column 3, before branch 1", "the capacity K", "\"0\""),
    ];
    assert_eq!(files("tests/data/refused").len(), cases.len());
    for (name, place, expected, found) in cases {
        let ran = carte(&format!("tests/data/refused/{name}.in")).run();
        assert!(ran.err.contains(&format!(", found {found}")), "{ran:?}");
        ran.fails(1, &format!("{name}.in: {place}: expected {expected}"));
    }
}

#[test]
fn the_statements_copies_of_the_samples_are_said_to_lack_a_ticket() {
    for (sample, branches) in [(1, "1 or 2"), (2, "2"), (3, "1")] {
        let ran = carte(&format!("tests/data/statement-copy/{sample}.in")).run();
        assert!(!ran.err.contains("left over"), "{ran:?}");
        ran.fails(1, &format!("one missing ticket in branch {branches} would explain"));
    }
}

#[test]
fn bad_usage_is_status_2_and_a_missing_file_is_status_1() {
    carte("--fast").run().fails(2, "--fast");
    carte("samples/1.in samples/2.in").run().fails(2, "samples/2.in");
    carte("absent.in").run().fails(1, "absent.in: cannot read the input");
    carte("samples").run().fails(1, "samples: cannot read the input");
}

#[test]
fn help_shows_an_example_that_works() {
    let help = carte("--help").run().ok();
    let (input, rest) = help.split_once("printf '").unwrap().1.split_once("' | carte\n  ").unwrap();
    assert!(rest.starts_with(&carte("").feed(input.replace("\\n", "\n")).ok()));
    assert_eq!(carte("--version").run().ok(), format!("carte {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn past_a_limit_the_refusal_names_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("huge.in");
    File::create(&path).unwrap().set_len((64 << 20) + 1).unwrap();
    carte("").arg(&path).run().fails(1, "limit of 64 MiB");
    carte("").feed(format!("1 2 20002 {}", "1 2 ".repeat(10_001))).fails(1, "limit of 20000");
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    for args in
        ["samples/3.in", "plan samples/3.in", "gen --seed 1", "validate samples/3.in", "--help"]
    {
        let (_, closed) = std::io::pipe().unwrap();
        assert_eq!(carte(args).stdout(Stdio::from(closed)).run().ok(), "");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = File::create("/dev/full").unwrap();
    carte("samples/3.in").stdout(full).run().fails(1, "cannot write the output");
}

#[cfg(target_os = "linux")]
#[test]
fn answers_and_plans_do_not_depend_on_the_cores() {
    let core = rustix::thread::sched_getcpu().to_string();
    for sizes in ["--branches 30 --tickets 400", "--branches 2 --tickets 2000"] {
        let input = carte(&format!("gen --seed 1 --capacity 4 {sizes}")).run().ok();
        let mut on_one_core = std::process::Command::new("taskset");
        on_one_core.args(["-c", &core, CARTE, "plan"]);
        assert!(on_one_core.feed(&input).ok() == carte("plan").feed(&input).ok());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn no_file_takes_the_place_of_a_closed_stream() {
    let mut shell = std::process::Command::new("sh");
    // The solution fails unless carte's streams are all the empty device.
    let check = "for n in 0 1 2; do test -c /proc/$PPID/fd/$n || exit 1; done; echo 7";
    let judge = "exec \"$0\" judge --input samples/3.in -- sh -c \"$1\" <&- >&- 2>&-";
    shell.args(["-c", judge, CARTE, check]);
    assert_eq!(shell.run().status, Some(0));
}

/// Each further shared library costs about a tenth of a short run.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[test]
fn starting_loads_no_library_but_libc() {
    let loaded = carte("").env("LD_TRACE_LOADED_OBJECTS", "1").run().ok();
    let names = loaded.split_whitespace().filter(|word| word.starts_with("lib"));
    assert_eq!(names.collect::<Vec<_>>(), ["libc.so.6"]);
}
