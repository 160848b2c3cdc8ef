//! `misreads_input`, `prints_every_branch`, `extra_output` and `wrong_format`.
//!
//! The program expects another layout of the input, or it prints its answer in another form.

use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{AfterFix, Evidence};
use crate::judge::findings::inputs::{easy, spelt, with_capacity};
use crate::judge::process::End;
use crate::judge::run::{
    Convention, GroupResult, InputLayout, Outcome, OutputFormat, Verdict, numbers, total_score,
};
use crate::problem::Problem;

/// The minutes of each branch. The first three probes have one branch, so no branch can be wrong.
/// Each of the last three starts with the branch of one of the first three.
const PROBES: [&[u32]; 6] = [&[4], &[7], &[2], &[4, 8, 3], &[7, 1], &[2, 1, 3, 1, 2, 8]];
const ALONE: usize = 3;

/// What the program does in place of the statement's way, and how well it does in its own way.
pub struct OwnWay {
    pub convention: Convention,
    pub evidence: Vec<Evidence>,
    /// The results of the same tests, in that convention.
    pub results: Vec<GroupResult>,
}

/// Whether a failed run shows the difference between the statement's way and this one.
pub fn shows(convention: Convention, failure: &Outcome) -> bool {
    let own_answer = failure.answer_as(convention.output);
    convention.input != InputLayout::Statement
        || (own_answer.is_some() && own_answer != failure.answer)
}

pub fn check(context: &Context, results: &[GroupResult]) -> Option<OwnWay> {
    if context.one_ticket().verdict() == Verdict::TimeLimit {
        return None;
    }
    let failures: Vec<_> =
        results.iter().filter_map(|result| Some(result.failed.as_ref()?.outcome.clone())).collect();
    let mut input = InputLayout::Statement;
    let outcomes = probe(context, input);
    let mut output = best_format(&outcomes, &failures);
    if !passes_all(&outcomes, output)
        && let Some(misreading) = misreading(context)
    {
        (input, output) = misreading;
    }
    let convention = Convention { input, output };
    if convention == Convention::default() {
        return None;
    }

    // With changed tickets, the tests cannot show what the program would do after a fix.
    if input.changes_the_tickets() {
        let evidence = vec![Evidence::MisreadsLayout(input, AfterFix::Unknown)];
        return Some(OwnWay { convention, evidence, results: Vec::new() });
    }
    let own_results = context.runs.judge_again(convention);
    let after_fix = after_fix(results, &own_results);
    let mut evidence = Vec::new();
    if input != InputLayout::Statement {
        // With two mistakes, the score needs both fixes, so only the second finding gives it.
        let after_fix = if output == OutputFormat::Exact { after_fix } else { AfterFix::Unknown };
        evidence.push(Evidence::MisreadsLayout(input, after_fix));
    }
    match output {
        OutputFormat::Exact => {}
        OutputFormat::Decimal => evidence.push(Evidence::Decimal(after_fix)),
        OutputFormat::StandardError => evidence.push(Evidence::OnStandardError(after_fix)),
        OutputFormat::EveryBranch(_) => evidence.push(Evidence::PrintsEveryBranch(after_fix)),
        _ => evidence.push(Evidence::ExtraOutput(after_fix)),
    }
    Some(OwnWay { convention, evidence, results: own_results })
}

fn in_layout<'a>(context: &Context<'a>, input: InputLayout) -> Context<'a> {
    Context { convention: Convention { input, ..Convention::default() }, ..*context }
}

/// Its runs on the probes, until one does not end well.
fn probe(context: &Context, input: InputLayout) -> Vec<Outcome> {
    in_layout(context, input)
        .run_each(probes())
        .take_while(|outcome| outcome.execution.end == End::Exited(0))
        .collect()
}

fn probes() -> [Problem; 6] {
    let mut probes = PROBES.map(easy);
    // K is less than R here, so a program that reads K as R misses the slowest branch.
    probes[5] = with_capacity(&probes[5], 4);
    probes
}

/// A layout in which it is right on every probe.
fn misreading(context: &Context) -> Option<(InputLayout, OutputFormat)> {
    let first_probe = |input| in_layout(context, input).run(&probes()[0]);
    let firsts = context.in_parallel(InputLayout::MISREADINGS, first_probe);
    for (input, first) in InputLayout::MISREADINGS.into_iter().zip(firsts) {
        if formats().any(|format| is_right(&first, format)) {
            let outcomes = probe(context, input);
            let output = best_format(&outcomes, &[]);
            // A program that reads K for each branch takes the extra ticket, dish 1, for K.
            let keeps_k = || is_right(&in_layout(context, input).run(&spelt(20, "a bbbb")), output);
            if passes_all(&outcomes, output) && (input != InputLayout::ExtraTicket || keeps_k()) {
                return Some((input, output));
            }
        }
    }
    None
}

fn is_right(outcome: &Outcome, format: OutputFormat) -> bool {
    outcome.answer_as(format) == Some(outcome.expected() as i64)
}

fn passes_all(probes: &[Outcome], format: OutputFormat) -> bool {
    probes.len() == PROBES.len() && probes.iter().all(|probe| is_right(probe, format))
}

/// The simplest comes first.
fn formats() -> impl Iterator<Item = OutputFormat> {
    use OutputFormat::{
        Decimal, EveryBranch, Exact, FromEnd, FromStart, OnlyNumber, StandardError,
    };
    let places = (0..8).flat_map(|skipped| [FromEnd(skipped), FromStart(skipped)]);
    [Exact, Decimal, StandardError, OnlyNumber]
        .into_iter()
        .chain(places)
        .chain((0..3).map(EveryBranch))
}

/// Of the formats that fit the probes, the one that gives the right answer most often.
fn best_format(probes: &[Outcome], failures: &[Outcome]) -> OutputFormat {
    let Some(alone) = probes.get(..ALONE) else { return OutputFormat::Exact };
    let is_right_alone = |format| alone.iter().all(|probe| is_right(probe, format));
    // The numbers need not be right, as there may be another mistake behind this one.
    let follows_the_input = |format| {
        let answers: Option<Vec<_>> = alone.iter().map(|probe| probe.answer_as(format)).collect();
        answers.is_some_and(|answers| answers[0] != answers[1] && answers[1] != answers[2])
    };
    let fits_the_probes = |&format: &OutputFormat| match format {
        OutputFormat::Exact => true,
        OutputFormat::Decimal | OutputFormat::OnlyNumber => follows_the_input(format),
        OutputFormat::EveryBranch(after) => has_a_number_for_each_branch(probes, after),
        _ => is_right_alone(format),
    };
    let merit = |&format: &OutputFormat| {
        let outcomes = || probes.iter().chain(failures);
        let right = outcomes().filter(|outcome| is_right(outcome, format)).count();
        let readable = outcomes().filter(|outcome| outcome.answer_as(format).is_some()).count();
        let is_every_branch = matches!(format, OutputFormat::EveryBranch(_));
        std::cmp::Reverse((is_right_alone(format), is_every_branch, right, readable))
    };
    formats().filter(fits_the_probes).min_by_key(merit).unwrap_or_default()
}

/// A debug line for each branch has numbers too. So the first branch's number must be the one that
/// the program gives when that branch is alone.
fn has_a_number_for_each_branch(probes: &[Outcome], after: usize) -> bool {
    let first_number = |probe: &Outcome| {
        OutputFormat::each_branch(&probe.execution.stdout, &probe.minutes, after)?.first().copied()
    };
    let (alone, together) = probes.split_at(ALONE);
    together.len() == ALONE
        && alone.iter().zip(together).all(|(alone, together)| {
            first_number(alone).is_some() && first_number(alone) == first_number(together)
        })
}

/// Whether the right answer is in the output, but not at the place where `format` looks for it.
///
/// The program may print a number for each branch. Then it is we who have picked the wrong one.
pub fn has_answer_elsewhere(format: OutputFormat, failure: &Outcome) -> bool {
    matches!(format, OutputFormat::FromStart(_) | OutputFormat::FromEnd(_))
        && failure.branches() > 1
        && numbers(&failure.execution.stdout).contains(&(failure.expected() as i64))
}

pub fn may_be_slowed_by_printing(outcome: &Outcome) -> bool {
    outcome.verdict() == Verdict::TimeLimit && outcome.execution.stdout.len() > 10_000
}

fn after_fix(before: &[GroupResult], after: &[GroupResult]) -> AfterFix {
    let failures: Vec<_> =
        after.iter().filter_map(|result| Some(&result.failed.as_ref()?.outcome)).collect();
    let proves_nothing = |outcome: &&Outcome| {
        may_be_slowed_by_printing(outcome)
            || (outcome.is_wrong_answer() && outcome.answer.is_none())
    };
    match total_score(after) {
        _ if failures.iter().any(proves_nothing) => AfterFix::Unknown,
        Some(score) if Some(score) > total_score(before) => AfterFix::Scores(score),
        None if failures.is_empty() => {
            AfterFix::Passes(after.iter().map(|result| result.tests).sum())
        }
        _ => AfterFix::Unknown,
    }
}
