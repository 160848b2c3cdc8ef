//! `compiler_warning`: the compiler warned about something that often means a bug.

use crate::judge::compile::Variant;
use crate::judge::findings::compiler_messages::{Given, given};
use crate::judge::findings::context::{Context, REPEATS};
use crate::judge::findings::evidence::{Finding, Warning};
use crate::judge::findings::inputs::{LARGE_K, easy, spelt};
use crate::judge::findings::probes;
use crate::judge::run::Outcome;
use crate::judge::source::count;

/// These are worth showing for any failure. The most likely bug comes first.
const SUSPICIOUS: [Warning; 7] = [
    Warning::Assignment,
    Warning::EmptyBody,
    Warning::Indentation,
    Warning::NoEffect,
    Warning::MissingReturn,
    Warning::NoValue,
    Warning::Format,
];

/// One warning of each kind. No run has shown that they cause the failure.
pub fn unconfirmed(context: &Context) -> Vec<Finding> {
    let first = |warning| given(context, warning).into_iter().next();
    let mut warnings: Vec<_> = SUSPICIOUS.into_iter().filter_map(first).collect();
    // An empty body often has misleading indentation too.
    warnings.dedup_by(|later, earlier| {
        later.warning == Warning::Indentation && later.place == earlier.place
    });
    warnings.into_iter().map(|given| given.finding(false)).collect()
}

/// A line that reads the input leaves a variable out.
pub fn unread_variable(context: &Context, failure: &Outcome) -> Option<Finding> {
    let warnings = [Warning::CommaInCin, Warning::ShortScanf];
    let first = warnings.into_iter().flat_map(|warning| given(context, warning)).next()?;
    // A program that solves an easy input has read all that it needs.
    let can_read = context.run(&easy(&[4, 7])).has_passed();
    (!can_read).then(|| first.finding(true).shown_by(failure))
}

/// The program passes when its variables start at zero.
pub fn no_value(context: &Context, failure: &Outcome) -> Option<Finding> {
    // With several warnings, we cannot tell which one is the cause.
    let [only] = <[Given; 1]>::try_from(given(context, Warning::NoValue)).ok()?;
    let is_confirmed = failure.is_wrong_or_crashed()
        && context.executor.builds(Variant::Zeroed)
        && context.run_with(&failure.problem, Variant::Zeroed).has_passed()
        && !context.is_chance(failure, REPEATS);
    is_confirmed.then(|| only.finding(true).shown_by(failure))
}

/// A second `k` or `K` hides the first, and the answers do not change with K.
pub fn hidden_k(context: &Context, failure: &Outcome) -> Option<Finding> {
    let mut warnings = given(context, Warning::HiddenK);
    if warnings.is_empty()
        || !failure.is_wrong_answer()
        || !probes::answers_ignore_k(context, failure)
    {
        return None;
    }
    // Some other mistakes also make K change nothing,
    // and right programs often have a loop with `k`.
    let answer = |letters| context.run(&spelt(LARGE_K, letters)).answer;
    let is_constant = answer("a") == answer("abcd");
    let joins_tickets = answer("aaaa") != answer("abcd");
    warnings.sort_by_key(|given| is_loop_or_parameter(context, given));
    let first = warnings.into_iter().next()?;
    let is_likely = joins_tickets || (!is_constant && !is_loop_or_parameter(context, &first));
    is_likely.then(|| first.finding(true).shown_by(failure))
}

/// Both are declared inside brackets. `int main() { int K;` is not.
fn is_loop_or_parameter(context: &Context, given: &Given) -> bool {
    let line = context.sources.tokens_at(&given.place);
    let first_k = line.iter().position(|token| token.is(&["k", "K"]));
    let before = &line[..first_k.unwrap_or(0)];
    count(before, "(") > count(before, ")")
}
