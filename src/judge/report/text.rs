//! The report for people. It is meant to fit about one screen.

use crate::error::counted;
use crate::judge::batch::{FailedTest, Tally};
use crate::judge::findings::Finding;
use crate::judge::judgement::Judgement;
use crate::judge::process::End;
use crate::judge::quote;
use crate::judge::trial::Trial;
use crate::render::text::Style;
use crate::render::{self, Plans};
use std::io::{self, Write};
use std::time::Duration;

/// More than these would scroll the verdicts off the screen.
const SHOWN_TICKETS: usize = 120;
const SHOWN_BRANCHES: usize = 5;
const SHOWN_PULLS: usize = 12;
const QUOTED_LINES: usize = 6;

pub fn write(out: &mut impl Write, judgement: &Judgement, style: Style) -> io::Result<()> {
    table(out, &judgement.tallies)?;
    writeln!(out)?;
    if let Some(score) = judgement.score {
        let points: u32 = judgement.tallies.iter().map(Tally::points).sum();
        writeln!(out, "Score: {score}/{points}")?;
    }
    slowest(out, &judgement.tallies)?;
    if !judgement.findings.is_empty() {
        writeln!(out, "\nFindings:")?;
    }
    for each in &judgement.findings {
        finding(out, each, style.width)?;
    }
    for (title, failed) in ["Failure", "Another failure"].into_iter().zip(&judgement.failures) {
        // Two failures share the room of one.
        failure(out, title, failed, QUOTED_LINES / judgement.failures.len())?;
    }
    // A plan helps with a wrong number, but not with a crash or with stray text.
    match judgement.failures.as_slice() {
        [only] if !only.is_chance && only.trial.answer.is_some() => plan(out, &only.trial, style),
        _ => Ok(()),
    }
}

fn table(out: &mut impl Write, tallies: &[Tally]) -> io::Result<()> {
    let widest = |text: fn(&Tally) -> &str| tallies.iter().map(|t| text(t).chars().count()).max();
    let name_width = widest(|tally| &tally.name).unwrap_or(0);
    let verdict_width = widest(|tally| tally.verdict().name()).unwrap_or(0);
    for tally in tallies {
        let name = quote::line(&tally.name);
        let verdict = tally.verdict().name();
        let points = tally.subtask.map(|_| format!("{}/{}", tally.score(), tally.points()));
        let points = points.unwrap_or_default();
        let cpu = tally.usage.cpu.map_or("-".into(), seconds);
        let mib = tally.usage.memory_bytes.map(|bytes| bytes.div_ceil(1 << 20));
        let mib = mib.map_or("-".into(), |mib| mib.to_string());
        let tests = tally.failed.as_ref().map_or(counted(tally.tests, "test"), stopped_at);
        write!(out, "{name:name_width$}  {verdict:verdict_width$}  {points:>5}")?;
        writeln!(out, "  {cpu:>5} s  {mib:>3} MiB  {tests}")?;
    }
    Ok(())
}

/// Rounded up, so that a time over the limit never reads as the limit itself. The few milliseconds
/// that starting takes read as 0.
fn seconds(time: Duration) -> String {
    let hundredths = if time.as_millis() < 10 { 0 } else { time.as_micros().div_ceil(10_000) };
    format!("{:.2}", hundredths as f64 / 100.0)
}

fn stopped_at(failed: &FailedTest) -> String {
    let execution = &failed.trial.execution;
    let test = format!("at test {}", quote::line(&failed.test));
    let went_by_the_clock = match execution.end {
        End::OverTime => execution.usage.cpu.is_none(),
        _ => execution.end == End::Asleep,
    };
    if went_by_the_clock {
        format!("{test}, after {} s by the clock", seconds(execution.clock))
    } else {
        test
    }
}

fn slowest(out: &mut impl Write, tallies: &[Tally]) -> io::Result<()> {
    let Some(tally) = tallies.iter().max_by_key(|tally| &tally.slowest) else { return Ok(()) };
    let Some((time, test)) = &tally.slowest else { return Ok(()) };
    let measure = if tally.usage.cpu.is_some() { "" } else { " by the clock" };
    let test = test_name(&tally.name, test);
    writeln!(out, "Slowest test: {} s{measure} ({test})", seconds(*time))
}

/// The user's own input is a batch and a test of the same name.
fn test_name(batch: &str, test: &str) -> String {
    quote::line(&if batch == test { test.into() } else { format!("{batch}, test {test}") })
}

fn finding(out: &mut impl Write, finding: &Finding, width: usize) -> io::Result<()> {
    let mut line = String::from("-");
    for word in finding.message.split(' ') {
        if line.len() > 1 && line.chars().count() + 1 + word.chars().count() > width {
            writeln!(out, "{line}")?;
            line = String::from(" ");
        }
        line.extend([" ", word]);
    }
    writeln!(out, "{line}")?;
    match &finding.place {
        Some(place) => writeln!(out, "    {}:{}: {}", place.file, place.line, place.code),
        None => Ok(()),
    }
}

fn failure(out: &mut impl Write, title: &str, failed: &FailedTest, lines: usize) -> io::Result<()> {
    let trial = &failed.trial;
    let test = test_name(&failed.batch, &failed.test);
    let shrunk = if failed.is_shrunk { ", shrunk" } else { "" };
    writeln!(out, "\n{title}: {} ({test}{shrunk})", trial.verdict().name())?;
    if let Some(hint) = failed.hint() {
        writeln!(out, "{hint}")?;
    }
    if !failed.is_chance {
        section(out, "Input", &input(trial))?;
        section(out, "Expected", &trial.expected().to_string())?;
        let output = quote::start(&trial.execution.stdout, lines);
        section(out, "Output", if output.is_empty() { "(nothing)" } else { &output })?;
    }
    section(out, "Standard error", &quote::both_ends(&trial.execution.stderr, lines))
}

fn tickets(trial: &Trial) -> usize {
    trial.problem.branches().map(<[u32]>::len).sum()
}

fn is_short(trial: &Trial) -> bool {
    tickets(trial) <= SHOWN_TICKETS && trial.minutes.len() <= SHOWN_BRANCHES
}

fn input(trial: &Trial) -> String {
    if is_short(trial) {
        return trial.problem.to_string();
    }
    let capacity = trial.problem.capacity();
    let sizes = format!("R = {}, K = {capacity}", trial.minutes.len());
    format!("({sizes}, {} tickets; --save FILE writes the first failure)", tickets(trial))
}

/// The plan of the slowest branch, if it is short.
fn plan(out: &mut impl Write, trial: &Trial, style: Style) -> io::Result<()> {
    let slowest = trial.minutes.iter().position(|&minutes| minutes == trial.expected());
    let is_shown = is_short(trial) && trial.expected() <= SHOWN_PULLS;
    let Some(slowest) = slowest.filter(|_| is_shown) else { return Ok(()) };
    let plans = Plans::new(&trial.problem, slowest..slowest + 1, &|_, _| {});
    let style = Style { width: style.width.saturating_sub(2), ..style };
    let mut plan = Vec::new();
    render::text::write(&mut plan, &plans.map_err(io::Error::other)?, style)?;
    section(out, "An optimal plan", &String::from_utf8_lossy(&plan))
}

fn section(out: &mut impl Write, title: &str, body: &str) -> io::Result<()> {
    if !body.is_empty() {
        writeln!(out, "{title}:")?;
    }
    body.lines().try_for_each(|line| writeln!(out, "{}", format!("  {line}").trim_end()))
}
