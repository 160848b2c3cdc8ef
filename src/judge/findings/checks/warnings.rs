//! `compiler_warning`: the compiler warned of something that often means a bug.

use crate::judge::compile::Variant;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Evidence, Finding, Warning};
use crate::judge::run::Outcome;
use crate::judge::source::Place;
use crate::render::quote;

/// How the names of each one's flags start, in GCC and in Clang. The likeliest bug is first.
const FLAGS: [(Warning, &[&str]); 3] = [
    (Warning::MissingReturn, &["[-Wreturn-type"]),
    (
        Warning::NoValue,
        &["[-Wuninitialized", "[-Wmaybe-uninitialized", "[-Wsometimes-uninitialized"],
    ),
    (Warning::Format, &["[-Wformat=", "[-Wformat]"]),
];

/// One warning of each kind.
pub fn unconfirmed(context: &Context) -> Vec<Finding> {
    let first = |&(warning, _): &(Warning, _)| {
        let (said, place) = given(context, warning).into_iter().next()?;
        Some(finding(warning, said, Some(place), false))
    };
    FLAGS.iter().filter_map(first).collect()
}

/// A run-time check has `said` that the function which starts at `start` gave no value. The
/// compiler's warning is at its end.
pub fn missing_return(context: &Context, said: String, start: Option<Place>) -> Finding {
    let mut warnings = given(context, Warning::MissingReturn);
    warnings.retain(|(_, end)| {
        start.as_ref().is_some_and(|start| start.file == end.file && start.line <= end.line)
    });
    match warnings.into_iter().min_by_key(|(_, end)| end.line) {
        Some((said, end)) => finding(Warning::MissingReturn, said, Some(end), true),
        None => finding(Warning::MissingReturn, said, start, true),
    }
}

/// It passes once variables start at zero. Of several such warnings, that confirms no one.
pub fn no_value(context: &Context, failure: &Outcome) -> Option<Finding> {
    let [(said, place)] = <[_; 1]>::try_from(given(context, Warning::NoValue)).ok()?;
    let is_confirmed = failure.is_wrong_or_crashed()
        && context.runs.builds(Variant::Zeroed)
        && context.run_with(&failure.problem, Variant::Zeroed).has_passed()
        && !context.is_chance(failure);
    is_confirmed.then(|| finding(Warning::NoValue, said, Some(place), true))
}

fn finding(warning: Warning, said: String, place: Option<Place>, is_confirmed: bool) -> Finding {
    Finding { evidence: Evidence::Warning { warning, said, is_confirmed }, place }
}

/// What the compiler said of this kind, and where.
fn given(context: &Context, warning: Warning) -> Vec<(String, Place)> {
    let flags = FLAGS.iter().filter(|row| row.0 == warning).flat_map(|row| row.1);
    let read = |line: &str| {
        let (before, said) = line.split_once(": warning: ")?;
        let (said, _) = flags.clone().find_map(|flag| said.split_once(flag))?;
        // `main` may end without a return, and may be declared without a type.
        if said.contains("'main'") || said.contains("with no type") {
            return None;
        }
        Some((quote::line(said.trim_end()), context.sources.place_in(before)?))
    };
    context.compiler_messages.unwrap_or_default().lines().filter_map(read).collect()
}
