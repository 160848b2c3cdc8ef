//! `other_judges`: the program builds or passes here, and would not on a real judge.

use crate::contest::families::Random;
use crate::contest::limits::MEMORY_MIB;
use crate::contest::most_tickets;
use crate::judge::compile::Variant;
use crate::judge::findings::context::{Context, LimitChange, Setup};
use crate::judge::findings::evidence::{Difference, Evidence, Finding};
use crate::judge::findings::inputs::{DISHES, LARGE_K, problem, random_branch, spelt};
use crate::judge::process::End;
use crate::judge::run::{GroupResult, Outcome, Verdict};
use crate::judge::source::Standard;

pub fn by_building(context: &Context) -> Vec<Finding> {
    let mut differences = Vec::new();
    let mut rejected = vec![Standard::Cpp14, Standard::Cpp17];
    rejected.retain(|&standard| context.executor.is_rejected_as(standard));
    if !rejected.is_empty() {
        let newer = if rejected.len() == 1 { Standard::Cpp17 } else { Standard::Cpp20 };
        let needed = context.executor.is_accepted_as(newer).then_some(newer);
        differences.push(Difference::Standards { rejected, needed });
    }
    let headers = context.executor.windows_headers();
    if !headers.is_empty() {
        differences.push(Difference::WindowsHeaders(headers));
    }
    findings(differences)
}

/// For a program that has passed every test.
pub fn by_running(context: &Context, results: &[GroupResult]) -> Vec<Finding> {
    let mut differences: Vec<_> = needs_online_judge(context).into_iter().collect();
    let blank_line = results.iter().any(|result| result.has_blank_line);
    let space = results.iter().any(|result| result.has_leading_space);
    if blank_line || space {
        differences.push(Difference::BeforeAnswer { blank_line, space });
    }
    differences.extend(reserves_too_much(context));
    findings(differences)
}

fn findings(differences: Vec<Difference>) -> Vec<Finding> {
    differences.into_iter().map(|difference| Evidence::OtherJudges(difference).into()).collect()
}

fn needs_online_judge(context: &Context) -> Option<Difference> {
    // A source that never names the macro needs no second build.
    if context.compiler_messages.is_none() || !context.sources.mention("ONLINE_JUDGE") {
        return None;
    }
    if !context.executor.builds(Variant::Offline) {
        return Some(Difference::NeedsOnlineJudge { compiles: false });
    }
    let probes =
        [spelt(2, "aba abcab"), spelt(3, "aabaa"), spelt(8, "ab a abcdabcd"), spelt(1, "a")];
    let breaks = |offline: Outcome| {
        !offline.has_passed()
            && offline.execution.end != End::Cancelled
            && context.run(&offline.problem).has_passed()
    };
    let fails =
        context.in_parallel(probes, |probe| context.run_with(&probe, Variant::Offline)).any(breaks);
    fails.then_some(Difference::NeedsOnlineJudge { compiles: true })
}

fn reserves_too_much(context: &Context) -> Option<Difference> {
    if !context.is_native {
        return None;
    }
    // The longest branch needs the most memory, and alone takes little time.
    let longest = problem(LARGE_K, [random_branch(&mut Random::new(1), most_tickets(), DISHES)]);
    let run = |counts, attempt| {
        context.run_with(&longest, Setup { attempt, ..LimitChange::Reserving { counts }.into() })
    };
    let is_refused =
        |attempt| !matches!(run(true, attempt).verdict(), Verdict::Accepted | Verdict::TimeLimit);
    let mib = (context.limits.memory_bytes >> 20).max(MEMORY_MIB.into());
    (is_refused(0) && run(false, 0).has_passed() && is_refused(1))
        .then_some(Difference::Reserves { mib })
}
