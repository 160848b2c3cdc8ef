//! A finding, with what is needed to look for it again on a smaller input.

use super::checks::Check;
use super::context::Context;
use super::evidence::Finding;
use crate::judge::run::{FailedTest, Outcome};

/// Gives the finding again, if it also shows on this other failure.
type Recheck<'a> = dyn Fn(&Outcome) -> Option<Finding> + 'a;

pub struct Found<'a> {
    pub finding: Finding,
    /// The failed test that the example stands for.
    pub test: FailedTest,
    pub context: Context<'a>,
    pub recheck: Box<Recheck<'a>>,
}

impl<'a> Found<'a> {
    pub fn by_check(context: Context<'a>, check: Check, test: &FailedTest) -> Option<Self> {
        let is_after_a_fix = context.is_after_a_fix();
        let recheck =
            move |failure: &Outcome| Some(Finding { is_after_a_fix, ..check(&context, failure)? });
        let finding = recheck(&test.outcome)?;
        Some(Self { finding, test: test.clone(), context, recheck: Box::new(recheck) })
    }

    /// For a finding that was proved on the checks' own inputs.
    /// `shows` says if a failure shows it too.
    pub fn for_whole_program(
        context: Context<'a>,
        finding: &Finding,
        test: &FailedTest,
        shows: impl Fn(&Outcome) -> bool + 'a,
    ) -> Self {
        let is_after_a_fix = context.is_after_a_fix();
        let finding = Finding { is_after_a_fix, ..finding.shown_by(&test.outcome) };
        let same = finding.clone();
        let recheck = move |failure: &Outcome| shows(failure).then(|| same.shown_by(failure));
        Self { finding, test: test.clone(), context, recheck: Box::new(recheck) }
    }
}
