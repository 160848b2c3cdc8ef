//! With a limit on address space, a large input gets an answer or a message. It never aborts.

use crate::support::*;
use std::process::Command;

fn capped(mib: usize, args: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("ulimit -v {}; exec \"$0\" {args}", mib << 10), CARTE]);
    shell
}

fn one_ticket_branches(count: usize) -> String {
    format!("{count} 2\n{}", "1\n1\n".repeat(count))
}

fn alternating(tickets: usize) -> String {
    format!("1 2\n{tickets}\n{}\n", "1 2 ".repeat(tickets / 2))
}

#[test]
fn a_table_that_does_not_fit_is_an_error() {
    // Its ends must share a pull to meet the bound, and are too heavy to.
    let input = format!("2 3 1 1 20001 1 {} 1 1", "1 2 ".repeat(9_999));
    capped(100, "").feed(input).fails(1, "branch 2: out of memory: cannot get 192 MiB");
}

#[test]
fn a_bound_that_does_not_fit_falls_back_on_the_table() {
    capped(30, "").feed(alternating(20_000)).fails(1, "cannot get 192 MiB");
    assert_eq!(capped(100, "").feed(alternating(20_000)).ok(), "10001\n");
}

#[test]
#[ignore = "slow"]
fn the_largest_inputs_need_about_four_times_their_size() {
    capped(256, "").feed(alternating(30_000_000)).fails(1, "has 30000000 runs");
    let branches = one_ticket_branches(16_000_000);
    assert_eq!(capped(256, "").feed(&branches).ok(), "1\n");
    assert!(capped(256, "--each").feed(&branches).ok() == "1\n".repeat(16_000_000));
    capped(256, "plan").feed(&branches).fails(1, "out of memory");
    let empty = format!("32000000 1\n{}", "0\n".repeat(32_000_000));
    assert_eq!(capped(256, "--each").feed(empty).ok().len(), 64_000_000);
}

#[test]
#[ignore = "slow"]
fn no_cap_makes_a_command_abort() {
    let generated = |flags: &str| carte(&format!("gen --seed 1 {flags}")).run().ok().into_bytes();
    let inputs = [
        one_ticket_branches(300_000).into_bytes(),
        alternating(2_000_000).into_bytes(),
        format!("{} 1", alternating(2_000_000)).replace('\n', " ").into_bytes(),
        format!("\u{FEFF}{}", alternating(1_000_000))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        vec![0xA1; 8 << 20],
        generated("--branches 1 --tickets 500000 --capacity 1"),
        generated("--branches 1 --tickets 2000000 --family single --capacity 3000000"),
        generated("--branches 300 --tickets 400 --capacity 5"),
        generated("--branches 4 --tickets 3000 --capacity 3 --dishes 3"),
    ];
    let commands = ["--each", "plan", "plan --format svg", "validate", "judge --input - -- true"];
    for (index, input) in inputs.iter().enumerate() {
        for command in commands {
            for mib in [12, 15, 19, 24, 30, 40, 60, 90, 150, 240] {
                let ran = capped(mib, &format!("{command} >/dev/null")).feed(input);
                let is_refusal = ran.status == Some(1 + i32::from(command.starts_with("judge")));
                let is_done = matches!(ran.status, Some(0 | 1)) && !ran.err.contains("error: ");
                let has_ended_well = is_done || is_refusal && ran.err.contains("error: ");
                assert!(has_ended_well, "input {index}, {command}, {mib} MiB: {ran:?}");
            }
        }
    }
}
