//! The steps of a diagnosis: choose the findings, shrink their examples, and list possible causes.

use super::context::Context;
use super::evidence::Finding;
use super::{example, failures, guesses, rank};
use crate::judge::run::{FailedTest, GroupResult};

pub struct Diagnosis {
    pub findings: Vec<Finding>,
    /// The failing input to show. It is the first finding's example, if that has one.
    pub failure: Option<FailedTest>,
    pub is_cut_short: bool,
}

pub fn diagnose(context: Context, results: &[GroupResult]) -> Diagnosis {
    let failed = failures::all(results);
    let main = failures::main(&failed);
    if main.is_some() && failures::within_limits(results).is_empty() {
        return Diagnosis { findings: Vec::new(), failure: main.cloned(), is_cut_short: false };
    }
    let mut found = main.map_or(Vec::new(), |main| rank::of_failures(context, results, main));
    let mut others = rank::others(&context, results, &found);
    let is_cut_short = context.executor.is_cut_short();
    if is_cut_short {
        others.clear();
    }

    example::shrink_each(&mut found);
    let failure = main.map(|main| example::failure_to_show(&context, main, found.first()));
    let contexts: Vec<_> = found.iter().map(|found| found.context).collect();
    let mut findings: Vec<_> = found.into_iter().map(|found| found.finding).chain(others).collect();
    for (index, context) in contexts.iter().enumerate() {
        findings[index].possible_causes = guesses::possible_causes(context, &findings, index);
    }
    Diagnosis { findings, failure, is_cut_short }
}
