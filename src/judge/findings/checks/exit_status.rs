//! `exit_status`: the program prints its answer, but then exits with a status other than 0.
//!
//! If an error causes that status, the finding is `uncaught_error`.

use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding};
use crate::judge::findings::inputs::easy;
use crate::judge::findings::other_convention::OtherConvention;
use crate::judge::findings::{error_messages, failures};
use crate::judge::process::{End, Execution};
use crate::judge::run::{Convention, GroupResult, Outcome, numbers};
use crate::judge::source::{Place, Sources};

pub fn check(context: &Context, results: &[GroupResult]) -> Option<OtherConvention> {
    let failed = failures::within_limits(results);
    let mut failures = failed.iter().map(|test| &test.outcome);
    // A debug line before a crash may look like the answer by luck, but not on three more inputs.
    let is_certain =
        |run: &Outcome| run.has_printed_the_answer() && run.execution.stderr.is_empty();
    let always_ends_badly =
        || context.run_each([4, 7, 2].map(|minutes| easy(&[minutes]))).all(|run| ends_badly(&run));
    let failure =
        failures.find(|run| ends_badly(run) && (is_certain(run) || always_ends_badly()))?;
    let finding = match error_messages::report(context, &failure.execution) {
        Some(report) => report.finding(true),
        None => {
            let place = void_main(context.sources);
            Finding::from(Evidence::ExitStatus { is_main_void: place.is_some() }).at(place)
        }
    };
    let convention = Convention { allows_any_status: true, ..context.convention };
    let shows = |_, run: &Outcome| ends_badly(run);
    Some(OtherConvention::judge(context, results, convention, vec![finding], shows))
}

/// Whether it prints an answer, and its status is not 0.
///
/// Before an error message, only the right number counts as an answer.
fn ends_badly(run: &Outcome) -> bool {
    let Execution { end, stdout, stderr, .. } = &run.execution;
    let is_an_answer = |number| stderr.is_empty() || number == run.expected() as i64;
    matches!(end, End::Exited(status) if *status != 0)
        && numbers(stdout).pop().is_some_and(is_an_answer)
}

fn void_main(sources: &Sources) -> Option<Place> {
    if !sources.is_c_family() {
        return None;
    }
    let void = sources.code(0).find(&["void", "main", "("])?;
    Some(Place { file: 0, line: void.line })
}
