//! `undefined_behaviour`: a second build with run-time checks stops on the failing input.

use super::complaint;
use super::inquiry::{Finding, Inquiry, easy_problem};
use crate::judge::build::Compiler;
use crate::judge::process::{End, Limits};
use crate::judge::program::Program;
use crate::judge::trial::Rig;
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

pub fn check(inquiry: &mut Inquiry) -> Option<Finding> {
    let compiler = inquiry.solution.compiler.as_ref()?;
    let program = inquiry.untimed(|inquiry| build(compiler, inquiry.rig))?;
    let rig = roomy(inquiry.rig, &program).until(Instant::now() + RUNNING_TIME);
    let finding = inquiry.untimed(|inquiry| {
        inquiry.unexplained.iter().find_map(|failed| {
            let checked = rig.probe(failed.problem.clone())?;
            complaint::read(compiler, failed, &checked)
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
