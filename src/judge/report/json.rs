//! The report for scripts. `docs/judge.md` lists its keys.

use crate::judge::batch::{FailedTest, Tally};
use crate::judge::findings::Finding;
use crate::judge::judgement::Judgement;
use crate::judge::quote;
use crate::judge::trial::Verdict;
use crate::render::{self, Plans};
use serde_json::{Value, json};
use std::io::{self, Write};

const OUTPUT_LINES: usize = 32;
const ERROR_LINES: usize = 20;

pub fn write(out: &mut impl Write, judgement: &Judgement) -> io::Result<()> {
    let failed = judgement.failures.first();
    let report = json!({
        "verdict": code(failed.map_or(Verdict::Accepted, |failed| failed.trial.verdict())),
        "score": judgement.score,
        "groups": Vec::from_iter(judgement.tallies.iter().map(group)),
        "seed": judgement.stress.map(|stress| stress.seed),
        "failure": failed.map(failure).transpose()?,
        "findings": Vec::from_iter(judgement.findings.iter().map(finding)),
    });
    writeln!(out, "{report:#}")
}

fn group(tally: &Tally) -> Value {
    json!({
        "name": tally.name,
        "subtask": tally.subtask.map(|subtask| subtask.number),
        "verdict": code(tally.verdict()),
        "score": tally.score(),
        "points": tally.points(),
        "tests": tally.tests,
        "passed": tally.passed,
        "failed_test": tally.failed.as_ref().map(|failed| &failed.test),
        "cpu_seconds": tally.usage.cpu.map(|cpu| cpu.as_micros() as f64 / 1e6),
        "memory_bytes": tally.usage.memory_bytes,
    })
}

fn failure(failed: &FailedTest) -> io::Result<Value> {
    let trial = &failed.trial;
    let plans = Plans::new(&trial.problem, 0..trial.minutes.len(), &|_, _| {});
    let mut plan = Vec::new();
    render::json::write(&mut plan, &plans.map_err(io::Error::other)?)?;
    Ok(json!({
        "group": failed.batch,
        "test": failed.test,
        "shrunk": failed.is_shrunk,
        "hint": failed.hint(),
        "input": trial.problem.to_string(),
        "expected": trial.expected(),
        "output": quote::start(&trial.execution.stdout, OUTPUT_LINES),
        "stderr": quote::both_ends(&trial.execution.stderr, ERROR_LINES),
        "plan": serde_json::from_slice::<Value>(&plan)?,
    }))
}

fn finding(finding: &Finding) -> Value {
    let in_source = finding.place.as_ref().filter(|place| !place.is_in_header);
    json!({
        "kind": finding.kind,
        "message": finding.message,
        "line": in_source.map(|place| place.line),
    })
}

fn code(verdict: Verdict) -> String {
    verdict.name().replace([' ', '-'], "_")
}
