//! `other_judges`: the program passes here, and would fail on a real judge.

use super::inquiry::{Finding, Inquiry};
use crate::contest::limits::MEMORY_MIB;
use crate::judge::batch::Tally;
use crate::judge::build::CPP20;
use crate::judge::process::Limits;
use crate::judge::trial::Rig;
use crate::problem::Problem;
use std::io::Read;
use std::time::Duration;

pub fn check(inquiry: &mut Inquiry, tallies: &[Tally]) -> Vec<Finding> {
    let messages = [
        needs_online_judge(inquiry),
        needs_cpp20(inquiry),
        leading_space(tallies),
        reserves_too_much(inquiry),
    ];
    messages.into_iter().flatten().map(|message| Finding::new("other_judges", message)).collect()
}

fn needs_online_judge(inquiry: &mut Inquiry) -> Option<String> {
    // A source that never names the macro is spared the second build.
    let compiler =
        inquiry.solution.compiler.as_ref().filter(|c| c.copies.mention("ONLINE_JUDGE"))?;
    let result = match inquiry.untimed(|_| compiler.rebuild("offline", &["-UONLINE_JUDGE"], &[])) {
        None => "does not compile",
        Some(program) => {
            // These tests are tiny, so a short wait is enough to see a program hang.
            let limits = Limits { cpu: Duration::from_millis(250), ..inquiry.rig.limits };
            let online = Rig { limits, ..inquiry.rig };
            let offline = Rig { program: &program, ..online };
            let passes = |rig: Rig, test: &Problem| Some(rig.probe(test.clone())?.has_passed());
            let breaks =
                |test| passes(offline, test) == Some(false) && passes(online, test) == Some(true);
            let tests = inquiry.small_tests(8).into_iter().rev().step_by(8);
            tests.take(8).any(breaks).then_some("fails")?
        }
    };
    Some(format!(
        "Your program {result} when it is built without ONLINE_JUDGE, which CMS, \
         programming.in.th, cafe-grader, OTOG and Kattis's problemtools do not define, so remove \
         the code that depends on it before you submit."
    ))
}

fn needs_cpp20(inquiry: &Inquiry) -> Option<String> {
    let message = "Your program compiles only as C++20, but programming.in.th builds C++ as C++14 \
                   and other judges may be as old, so do without the newer features.";
    (inquiry.solution.compiler.as_ref()?.standard == CPP20).then(|| message.into())
}

fn leading_space(tallies: &[Tally]) -> Option<String> {
    let has =
        |spaces: &[u8]| tallies.iter().flat_map(|t| &t.leading_spaces).any(|b| spaces.contains(b));
    let (printed, judges) = match (has(b"\n"), has(b" \t")) {
        (true, true) => {
            ("a blank line and a space", "CMS, programming.in.th, cafe-grader and OTOG")
        }
        (true, false) => ("a blank line", "CMS, programming.in.th and OTOG"),
        (false, true) => ("a space", "cafe-grader and OTOG"),
        (false, false) => return None,
    };
    Some(format!(
        "Your program prints {printed} before its answer, which is a wrong answer on {judges}, so \
         print the number first."
    ))
}

fn reserves_too_much(inquiry: &Inquiry) -> Option<String> {
    let compiler = inquiry.solution.compiler.as_ref();
    if !is_compiled(inquiry) || compiler.is_some_and(|c| c.tool.has_flag("-fsanitize")) {
        return None;
    }
    // The longest branch of any test, which needs the most memory, and alone takes little time.
    let problems = inquiry.batches.iter().flat_map(|batch| &batch.cases).map(|case| &case.problem);
    let branches = problems.flat_map(|all| all.branches().map(|tickets| (all.capacity(), tickets)));
    let (capacity, tickets) =
        branches.max_by_key(|&(capacity, tickets)| (tickets.len(), capacity))?;
    let problem = Problem::new(capacity, [tickets]).ok()?;

    // Under a lower limit than the contest's, the system's own libraries may not fit.
    let memory_bytes = inquiry.rig.limits.memory_bytes.max(u64::from(MEMORY_MIB) << 20);
    // With a limit on the stack, every thread would reserve that much.
    let limits = Limits { memory_bytes, stack_bytes: Some(u64::MAX), ..inquiry.rig.limits };
    let free = Rig { limits, ..inquiry.rig };
    let capped = Rig { limits: Limits { counts_reserved: true, ..limits }, ..free };
    let fails = |rig: Rig| Some(!rig.probe(problem.clone())?.has_passed());
    (fails(capped)? && !fails(free)? && fails(capped)?).then(|| {
        format!(
            "Your program reserves more than {} MiB, though it touches less, and fails when all \
             of that is counted, as it is on cafe-grader, so make its arrays smaller.",
            memory_bytes >> 20
        )
    })
}

/// Whether it is one executable file with no arguments, as C, C++ and Rust give. cafe-grader caps
/// only those languages, and an interpreter reserves memory of its own.
fn is_compiled(inquiry: &Inquiry) -> bool {
    let [program] = inquiry.solution.program.words.as_slice() else { return false };
    let mut start = [0; 2];
    let read = std::fs::File::open(program).and_then(|mut file| file.read_exact(&mut start));
    read.is_ok() && matches!(&start, b"\x7FE" | b"MZ")
}
