//! `undefined_behaviour`: a second build with run-time checks stops on the failing input.

use super::inquiry::{Finding, Inquiry, easy_problem};
use super::stack;
use crate::judge::build::{Compiler, Place};
use crate::judge::process::{End, Limits};
use crate::judge::program::Program;
use crate::judge::quote;
use crate::judge::trial::{Rig, Trial, Verdict};
use std::time::{Duration, Instant};

/// The checked build is slow, and a program that is too slow already will not stop by itself.
const RUNNING_TIME: Duration = Duration::from_millis(700);

/// Every checked build has these. The macros turn on the bounds checks of each C++ library.
const DEBUGGING: [&str; 5] = [
    "-O0",
    "-g1",
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_ENABLE_ASSERTIONS=1",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
];
const SANITIZERS: &str = "-fsanitize=address,undefined";
/// MinGW can compile these checks, but lacks the library that reports them. `handlers.c` does that.
const PLAIN_CHECKS: &str =
    "-fsanitize=bounds,return,signed-integer-overflow,integer-divide-by-zero";

/// `handle_abort` gets a trace from the library's failed checks, and so the student's line.
const OPTIONS: &[(&str, &str)] = &[
    ("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1:handle_sigill=1:allow_addr2line=1"),
    ("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1:allow_addr2line=1"),
];

/// Words in a report, what they mean, and what to do. The first that fits is taken.
const MEANINGS: [(&[&str], &str, &str); 6] = [
    (
        &["without returning a value"],
        "reaches the end of a function without returning a value",
        "add the missing return",
    ),
    (
        &["out of bounds", "out-of-bounds", "-buffer-", "insufficient space", "size()"],
        "uses an index outside an array",
        "check the index, and that the array has room for 400 tickets and 30 branches",
    ),
    (&["empty"], "takes an item from an empty container", "check its size first"),
    (
        &["integer overflow"],
        "computes a number too large for its type",
        "use a smaller value for infinity, or long long",
    ),
    (&["division by zero"], "divides by zero", "check the divisor first"),
    (&["use-after", "double-free"], "uses memory that is gone", "check what the pointer points to"),
];

pub fn check(inquiry: &mut Inquiry) -> Option<Finding> {
    let compiler = inquiry.solution.compiler.as_ref()?;
    let program = inquiry.untimed(|inquiry| build(compiler, inquiry.rig))?;
    let rig = roomy(inquiry.rig, &program).until(Instant::now() + RUNNING_TIME);
    let finding = inquiry.untimed(|inquiry| {
        inquiry.unexplained.iter().find_map(|failed| {
            let checked = rig.probe(failed.problem.clone())?;
            read_report(compiler, failed, &checked)
        })
    })?;
    inquiry.unexplained.clear();
    Some(finding)
}

/// The checks need far more memory than the solution does.
fn roomy<'a>(rig: Rig<'a>, program: &'a Program) -> Rig<'a> {
    let memory_bytes = 4 * rig.limits.memory_bytes + (256 << 20);
    let cpu = rig.limits.cpu.max(RUNNING_TIME);
    Rig { program, limits: Limits { memory_bytes, cpu, deadline: None, ..rig.limits }, ..rig }
}

/// Builds with the most checks that this compiler has. An empty program shows which those are.
fn build<'a>(compiler: &Compiler<'a>, rig: Rig) -> Option<Program<'a>> {
    let workspace = compiler.tool.workspace;
    workspace.write("empty.c", "int main(void) { return 0; }\n").ok()?;
    workspace.write("handlers.c", include_str!("handlers.c")).ok()?;
    let with_options = |program| Program { variables: OPTIONS, ..program };
    let runs = |empty: Program| {
        let trial = roomy(rig, &empty).probe(easy_problem(&[1]));
        trial.is_some_and(|trial| trial.execution.end == End::Exited(0))
    };
    let with = |flags: &[&'static str]| [&DEBUGGING, flags].concat();
    if compiler.build_own("empty.c", "empty", &[SANITIZERS]).map(with_options).is_some_and(runs) {
        let flags = with(&[SANITIZERS, "-gdwarf-4", "-g1"]);
        return compiler.rebuild("checked", &flags, &[SANITIZERS]).map(with_options);
    }
    let handlers = ["-x", "c", "handlers.c", "-x", "none"];
    compiler
        .rebuild("checked", &with(&[PLAIN_CHECKS]), &handlers)
        // Before GCC 6 there is only the library's debug mode.
        .or_else(|| compiler.rebuild("checked", &with(&["-D_GLIBCXX_DEBUG"]), &[]))
}

fn read_report(compiler: &Compiler, failed: &Trial, checked: &Trial) -> Option<Finding> {
    if checked.execution.end == End::Exited(0) {
        return None;
    }
    let stderr = String::from_utf8_lossy(&checked.execution.stderr);
    let lines: Vec<&str> = stderr.lines().collect();
    let start = lines.iter().position(|line| is_complaint(compiler, line))?;
    let place = lines[start..].iter().find_map(|line| compiler.copies.place_in(line));
    let complaint = lines[start];
    if complaint.contains("stack-overflow") {
        // The checks make frames larger, so they alone may overflow a program that ends well.
        let finding = stack::finding("as a build with run-time checks shows");
        return (failed.verdict() != Verdict::WrongAnswer).then_some(Finding { place, ..finding });
    }
    if complaint.contains("without returning a value")
        && let Some(warning) = super::warnings::missing_return(compiler)
    {
        return Some(warning);
    }
    Some(finding(complaint, place))
}

/// Whether a check wrote this line. The program's own failed `assert`, an exception that it does
/// not catch and a request for too much memory stop it too, but are not undefined.
fn is_complaint(compiler: &Compiler, line: &str) -> bool {
    const DEFINED: [&str; 5] =
        [": ABRT", "allocation", "out of memory", "out-of-memory", "allocate"];
    let is_from_library = line.contains("ssertion") && line.contains("c++");
    line.contains(": runtime error: ")
        || line.contains("ERROR: AddressSanitizer: ") && !DEFINED.iter().any(|w| line.contains(w))
        || is_from_library && compiler.copies.place_in(line).is_none()
        || line.contains("attempt to subscript container")
}

fn finding(complaint: &str, place: Option<Place>) -> Finding {
    let markers = ["runtime error: ", "AddressSanitizer: ", "ssertion "];
    let said = markers.iter().find_map(|marker| Some(complaint.split_once(marker)?.1));
    // Addresses mean nothing to the student, and change from run to run.
    let words = said.unwrap_or(complaint).split(' ').take_while(|word| !word.contains("0x"));
    let said = Vec::from_iter(words).join(" ");
    let said =
        said.trim_end_matches(" address").trim_end_matches(" unknown").trim_end_matches(" on");
    let said = said.trim_end_matches('.');

    let fits = |(marks, ..): &&(&[&str], _, _)| {
        marks
            .iter()
            .any(|mark| complaint.split("ssertion").last().is_some_and(|end| end.contains(mark)))
    };
    let unknown =
        (&[][..], "does something that the language forbids", "check its indices and pointers");
    let (_, mistake, advice) = MEANINGS.iter().find(fits).unwrap_or(&unknown);
    let subject = place.as_ref().map_or("Your program".into(), Place::subject);
    let message = format!(
        "{subject} {mistake} on a failing input, as a build with run-time checks shows (\"{}\"), \
         so {advice}.",
        quote::line(said)
    );
    Finding { kind: "undefined_behaviour", message, place }
}
