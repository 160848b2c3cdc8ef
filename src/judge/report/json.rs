//! The report for scripts. `docs/judge.md` lists its keys.

use crate::judge::findings::Finding;
use crate::judge::judgement::Judgement;
use crate::judge::run::{FailedTest, GroupName, GroupResult, Verdict};
use crate::judge::source::Sources;
use crate::judge::wording;
use crate::render::{self, Plans, quote};
use serde_json::{Value, json};
use std::io;

const OUTPUT_LINES: usize = 32;
const ERROR_LINES: usize = 20;

pub fn report(judgement: &Judgement, sources: &Sources) -> io::Result<Value> {
    let failed = judgement.failure.as_ref();
    Ok(json!({
        "verdict": code(judgement.verdict()),
        "score": judgement.score,
        "groups": judgement.groups.iter().map(group).collect::<Vec<_>>(),
        "seed": judgement.stress.map(|stress| stress.seed),
        "failure": failed.map(|failed| failure(failed, judgement)).transpose()?,
        "findings": judgement.findings.iter().map(|each| finding(each, sources)).collect::<Vec<_>>(),
        "findings_cut_short": judgement.is_cut_short,
    }))
}

fn group(result: &GroupResult) -> Value {
    json!({
        "name": name(&result.name),
        "subtask": result.name.subtask().map(|subtask| subtask.number),
        "verdict": code(result.verdict()),
        "score": result.score(),
        "points": result.points(),
        "tests": result.tests,
        "passed": result.passed,
        "failed_test": result.failed.as_ref().map(|failed| &failed.test),
        "cpu_seconds": result.usage.cpu.map(|cpu| cpu.as_micros() as f64 / 1e6),
        "memory_bytes": result.usage.memory_bytes,
    })
}

fn failure(failed: &FailedTest, judgement: &Judgement) -> io::Result<Value> {
    let outcome = &failed.outcome;
    let plans = Plans::new(&outcome.problem, 0..outcome.branches(), &|_, _| {});
    let mut plan = Vec::new();
    render::json::write(&mut plan, &plans.map_err(io::Error::other)?)?;
    Ok(json!({
        "group": name(&failed.group),
        "test": failed.test,
        "shrunk": failed.is_shrunk,
        "hint": wording::hint(failed, judgement).map(|hint| hint.english),
        "input": outcome.problem.to_string(),
        "expected": outcome.expected(),
        "output": quote::start(&outcome.execution.stdout, OUTPUT_LINES),
        "stderr": quote::both_ends(&outcome.execution.stderr, ERROR_LINES),
        "plan": serde_json::from_slice::<Value>(&plan)?,
    }))
}

fn finding(finding: &Finding, sources: &Sources) -> Value {
    let in_source = finding.place.as_ref().filter(|place| place.file == 0);
    json!({
        "kind": finding.evidence.kind().name,
        "message": wording::finding_with_times(finding, sources).in_one_paragraph(),
        "line": in_source.map(|place| place.line),
    })
}

fn name(name: &GroupName) -> String {
    match name {
        GroupName::Samples => "samples".into(),
        GroupName::Subtask(subtask) => format!("subtask {}", subtask.number),
        GroupName::Stress => "stress".into(),
        GroupName::Input(name) => name.clone(),
    }
}

fn code(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Accepted => "accepted",
        Verdict::WrongAnswer => "wrong_answer",
        Verdict::RunTimeError => "run_time_error",
        Verdict::TimeLimit => "time_limit_exceeded",
        Verdict::MemoryLimit => "memory_limit_exceeded",
        Verdict::OutputLimit => "output_limit_exceeded",
    }
}
