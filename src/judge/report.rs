//! A judgement as text for a student, and as JSON for a coach's scripts.

use super::trial::Verdict;
use super::{Failure, Group, Judgement, quote};
use crate::error::counted;
use crate::render::text::Style;
use crate::render::{self, Plans};
use serde_json::{Value, json};
use std::io::{self, Write};

/// A larger input would scroll the verdicts off the screen.
const SHOWN_TICKETS: usize = 120;
const OUTPUT_LINES: usize = 32;
const ERROR_LINES: usize = 10;

pub fn text(out: &mut impl Write, judgement: &Judgement, style: Style) -> io::Result<()> {
    let verdicts = judgement.groups.iter().map(|group| group.verdict().name().len());
    let width = verdicts.max().unwrap_or(0);
    for group in &judgement.groups {
        let (name, verdict) = (&group.name, group.verdict().name());
        let points = group.subtask.map(|_| format!("{}/{}", group.score(), group.points()));
        let (seconds, mib) = (group.cpu.as_secs_f64(), group.memory_bytes.div_ceil(1 << 20));
        let tests = match &group.failed {
            Some((test, _)) => format!("at test {test}"),
            None => counted(group.tests, "test"),
        };
        let points = points.unwrap_or_default();
        writeln!(
            out,
            "{name:9}  {verdict:width$}  {points:>5}  {seconds:5.2} s  {mib:3} MiB  {tests}"
        )?;
    }
    let points: u32 = judgement.groups.iter().map(Group::points).sum();
    writeln!(out, "\nScore: {}/{points}", score(judgement))?;
    judgement.failure.as_ref().map_or(Ok(()), |failure| failure_text(out, failure, style))
}

fn failure_text(out: &mut impl Write, failure: &Failure, style: Style) -> io::Result<()> {
    let Failure { group, test, trial, is_shrunk } = failure;
    let (verdict, shrunk) = (trial.verdict().name(), if *is_shrunk { ", shrunk" } else { "" });
    writeln!(out, "\nFailure: {verdict} ({group}, test {test}{shrunk})")?;
    if let Some(hint) = trial.hint() {
        writeln!(out, "{hint}")?;
    }
    let tickets: usize = trial.problem.branches().map(<[u32]>::len).sum();
    let input = match tickets {
        ..=SHOWN_TICKETS => trial.problem.to_string(),
        _ => format!("({tickets} tickets; --save FILE writes them)"),
    };
    section(out, "Input", &input)?;
    section(out, "Expected", &trial.expected().to_string())?;
    let output = quote::start(&trial.run.stdout, OUTPUT_LINES);
    section(out, "Output", if output.is_empty() { "(nothing)" } else { &output })?;
    section(out, "Standard error", &quote::end(&trial.run.stderr, ERROR_LINES))?;
    if tickets <= SHOWN_TICKETS {
        let (mut plan, width) = (Vec::new(), style.width.saturating_sub(2));
        render::text::write(&mut plan, &plans(failure)?, Style { width, ..style })?;
        section(out, "An optimal plan", &String::from_utf8_lossy(&plan))?;
    }
    Ok(())
}

fn section(out: &mut impl Write, title: &str, body: &str) -> io::Result<()> {
    if !body.is_empty() {
        writeln!(out, "{title}:")?;
    }
    body.lines().try_for_each(|line| writeln!(out, "{}", format!("  {line}").trim_end()))
}

pub fn json(out: &mut impl Write, judgement: &Judgement) -> io::Result<()> {
    let group = |group: &Group| {
        json!({
            "name": group.name,
            "subtask": group.subtask.map(|subtask| subtask.number),
            "verdict": code(group.verdict()),
            "score": group.score(),
            "points": group.points(),
            "tests": group.tests,
            "passed": group.passed,
            "failed_test": group.failed.as_ref().map(|(test, _)| test),
            "cpu_seconds": group.cpu.as_micros() as f64 / 1e6,
            "memory_bytes": group.memory_bytes,
        })
    };
    let failure = judgement.failure.as_ref();
    let report = json!({
        "verdict": code(failure.map_or(Verdict::Accepted, |failure| failure.trial.verdict())),
        "score": score(judgement),
        "groups": judgement.groups.iter().map(group).collect::<Vec<_>>(),
        "seed": judgement.stress.map(|stress| stress.seed),
        "failure": failure.map(failure_json).transpose()?,
    });
    writeln!(out, "{report:#}")
}

fn failure_json(failure: &Failure) -> io::Result<Value> {
    let (trial, mut plan) = (&failure.trial, Vec::new());
    render::json::write(&mut plan, &plans(failure)?)?;
    Ok(json!({
        "group": failure.group,
        "test": failure.test,
        "shrunk": failure.is_shrunk,
        "hint": trial.hint(),
        "input": trial.problem.to_string(),
        "expected": trial.expected(),
        "output": quote::start(&trial.run.stdout, OUTPUT_LINES),
        "stderr": quote::end(&trial.run.stderr, ERROR_LINES),
        "plan": serde_json::from_slice::<Value>(&plan)?,
    }))
}

fn plans(failure: &Failure) -> io::Result<Plans<'_>> {
    let problem = &failure.trial.problem;
    Plans::new(problem, 0..problem.branches().len(), &|_, _| {}).map_err(io::Error::other)
}

fn score(judgement: &Judgement) -> u32 {
    judgement.groups.iter().map(Group::score).sum()
}

fn code(verdict: Verdict) -> String {
    verdict.name().replace([' ', '-'], "_")
}
