//! `misreads_input`, `prints_every_branch`, `extra_output` and `wrong_format`.
//!
//! The program expects another layout of the input, or it prints its answer in another form.

use crate::judge::findings::branch_models::{BRANCH_MODELS, Pick};
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{BranchModel, Evidence, Finding};
use crate::judge::findings::failures;
use crate::judge::findings::inputs::{easy, spelt, with_capacity};
use crate::judge::findings::other_convention::OtherConvention;
use crate::judge::process::End;
use crate::judge::run::{Convention, GroupResult, InputLayout, Outcome, OutputFormat, Verdict};
use crate::problem::Problem;

/// The minutes of each branch. The first three probes have one branch, so no branch can be wrong.
/// Each of the last three starts with the branch of one of the first three.
const PROBES: [&[u32]; 6] = [&[4], &[7], &[2], &[4, 8, 3], &[7, 1], &[2, 1, 3, 1, 2, 8]];
const ALONE: usize = 3;

/// These are harder to read, because a number that is read in the wrong place changes the answer.
/// They are as easy to solve as the probes.
const HARDER: [&str; 6] = ["abc", "abb", "a bcd", "cba ab", "ab eeddc c", "b a c aabbccd"];

/// Whether a failed run shows the difference between the statement's way and this one.
fn shows(convention: Convention, failure: &Outcome) -> bool {
    let own_answer = failure.answer_as(convention.output);
    convention.input != InputLayout::Statement
        || (own_answer.is_some() && own_answer != failure.answer)
}

pub fn check(context: &Context, results: &[GroupResult]) -> Option<OtherConvention> {
    if context.one_ticket().verdict() == Verdict::TimeLimit {
        return None;
    }
    let failures: Vec<_> = failures::all(results).into_iter().map(|test| test.outcome).collect();
    let mut input = InputLayout::Statement;
    let outcomes = probe(context, input);
    let mut output = best_format(&outcomes, &failures);
    if !reads_all(&outcomes, output)
        && let Some(misreading) = misreading(context)
    {
        (input, output) = misreading;
    }
    let uses_k = || in_layout(context, input).run(&spelt(2, "aaa")).answer_as(output) != Some(1);
    let in_input = match input {
        InputLayout::Statement => None,
        InputLayout::ExtraTicket { .. } if !uses_k() => Some(Evidence::ReadsExtraNumber),
        InputLayout::Swapped
        | InputLayout::KInEveryBranch { .. }
        | InputLayout::ExtraTicket { .. }
        | InputLayout::LowerN
        | InputLayout::HigherN { .. } => Some(Evidence::MisreadsLayout(input)),
    };
    let in_output = match output {
        OutputFormat::Exact => None,
        OutputFormat::Decimal => Some(Evidence::Decimal),
        OutputFormat::StandardError => Some(Evidence::OnStandardError),
        OutputFormat::EveryBranch(_) => Some(Evidence::PrintsEveryBranch),
        OutputFormat::OnlyNumber | OutputFormat::FromEnd(_) | OutputFormat::FromStart(_) => {
            Some(Evidence::ExtraOutput)
        }
    };
    let findings: Vec<_> = in_input.into_iter().chain(in_output).map(Finding::from).collect();
    let convention = Convention { input, output, ..context.convention };
    (!findings.is_empty())
        .then(|| OtherConvention::judge(context, results, convention, findings, shows))
}

fn in_layout<'a>(context: &Context<'a>, input: InputLayout) -> Context<'a> {
    Context { convention: Convention { input, ..context.convention }, ..*context }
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

/// A layout in which it reads every probe correctly.
/// If there are several, this is the one in which it passes the most harder inputs.
fn misreading(context: &Context) -> Option<(InputLayout, OutputFormat)> {
    let first_probe = |input| in_layout(context, input).run(&probes()[0]);
    let firsts = context.in_parallel(InputLayout::MISREADINGS, first_probe);
    let mut fitting = Vec::new();
    for (input, first) in InputLayout::MISREADINGS.into_iter().zip(firsts) {
        if !formats().any(|format| is_right(&first, format)) {
            continue;
        }
        let in_this_layout = in_layout(context, input);
        let outcomes = probe(context, input);
        let output = best_format(&outcomes, &[]);
        // On the other probes, one ticket more or less at the start may not change the answer.
        let every_ticket_counts = || in_this_layout.run(&spelt(20, "bcd"));
        if reads_all(&outcomes, output) && is_right(&every_ticket_counts(), output) {
            let harder = in_this_layout.run_each(HARDER.map(|words| spelt(20, words)));
            let failures = harder.filter(|run| !is_right(run, output)).count();
            fitting.push((failures, (input, output)));
            if failures == 0 {
                break;
            }
        }
    }
    fitting.into_iter().min_by_key(|&(failures, _)| failures).map(|(_, best)| best)
}

fn is_right(outcome: &Outcome, format: OutputFormat) -> bool {
    outcome.answer_as(format) == Some(outcome.expected() as i64)
}

/// Whether it finds the minutes of every branch. Choosing the wrong one is a separate mistake.
fn reads_all(probes: &[Outcome], format: OutputFormat) -> bool {
    let is_its_pick = |pick: Pick| {
        let picked = |probe: &Outcome| pick(&probe.minutes).map(|minutes| minutes as i64);
        probes.iter().all(|probe| probe.answer_as(format) == picked(probe))
    };
    // A program that fits one of the other models may not have read every branch.
    let fits = |(model, pick)| {
        matches!(model, BranchModel::Last | BranchModel::Least | BranchModel::Sum)
            && is_its_pick(pick)
    };
    probes.len() == PROBES.len()
        && (probes.iter().all(|probe| is_right(probe, format))
            || BRANCH_MODELS.into_iter().any(fits))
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
        OutputFormat::StandardError | OutputFormat::FromEnd(_) | OutputFormat::FromStart(_) => {
            is_right_alone(format)
        }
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
