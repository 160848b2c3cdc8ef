//! The report for a terminal. It is only in English, because terminals draw Thai badly.

use super::markup::change_ticket_lists;
use crate::contest::TOTAL_POINTS;
use crate::error::counted;
use crate::judge::error::JudgeError;
use crate::judge::findings::Finding;
use crate::judge::judgement::Judgement;
use crate::judge::process::End;
use crate::judge::run::{FailedTest, GroupResult, Outcome, Verdict};
use crate::judge::score_note::ScoreNote;
use crate::judge::source::{Place, Sources};
use crate::judge::wording::{self, Text, seconds};
use crate::render::text::Style;
use crate::render::{self, Plans, quote};
use console::{Alignment, measure_text_width, pad_str};
use std::io::{self, Write};

const SHOWN_PULLS: usize = 12;
const QUOTED_LINES: usize = 6;
/// More would push the first error and its explanation off the screen.
const LATER_COMPILER_LINES: usize = 10;

/// The widths of the table's first two columns.
#[derive(Clone, Copy)]
pub struct Table {
    name: usize,
    verdict: usize,
}

impl Table {
    /// For rows that are printed before the later ones are known.
    pub fn for_any_verdict(names: impl IntoIterator<Item = String>) -> Self {
        let longest = wording::verdict(Verdict::MemoryLimit).english;
        Self { name: widest(names).max("subtask 1".len()), verdict: longest.len() }
    }

    pub fn write(out: &mut impl Write, results: &[GroupResult]) -> io::Result<()> {
        let table = Self {
            name: widest(results.iter().map(|result| wording::group(&result.name).english)),
            verdict: widest(
                results.iter().map(|result| wording::verdict(result.verdict()).english),
            ),
        };
        results.iter().try_for_each(|result| table.write_row(out, result))
    }

    pub fn write_row(self, out: &mut impl Write, result: &GroupResult) -> io::Result<()> {
        let name = padded(&wording::group(&result.name).english, self.name);
        let verdict = padded(&wording::verdict(result.verdict()).english, self.verdict);
        let points =
            result.name.subtask().map(|_| format!("{}/{}", result.score(), result.points()));
        let points = points.unwrap_or_default();
        let cpu = result.usage.cpu.map_or("-".into(), seconds);
        let bytes = result.usage.memory_bytes;
        let mib = bytes.map_or("-".into(), |bytes| bytes.div_ceil(1 << 20).to_string());
        let tests = result.failed.as_ref().map_or(counted(result.tests, "test"), stopped_at);
        writeln!(out, "{name}  {verdict}  {points:>5}  {cpu:>5} s  {mib:>3} MiB  {tests}")
    }
}

/// In columns on the screen, where a Thai vowel or tone mark takes none.
pub fn widest(texts: impl IntoIterator<Item = String>) -> usize {
    texts.into_iter().map(|text| measure_text_width(&text)).max().unwrap_or(0)
}

pub fn padded(text: &str, width: usize) -> String {
    pad_str(text, width, Alignment::Left, None).into_owned()
}

/// All that follows the table. The score is last, as the table may have scrolled away.
pub fn write_below_table(
    out: &mut impl Write,
    judgement: &Judgement,
    sources: &Sources,
    score_notes: Vec<ScoreNote>,
    style: Style,
) -> io::Result<()> {
    writeln!(out)?;
    slowest(out, &judgement.groups)?;
    let mut is_long = judgement.failure.is_some();
    if !judgement.findings.is_empty() || judgement.is_cut_short {
        is_long = true;
        writeln!(out, "\nFindings:")?;
    }
    for each in &judgement.findings {
        finding(out, each, sources, style)?;
    }
    if judgement.is_cut_short {
        paragraph(out, "- ", &wording::cut_short(), style)?;
    }
    if let Some(failed) = &judgement.failure {
        failure(out, failed, judgement)?;
        // A plan helps with a wrong number, but not with a crash or with extra text.
        if !failed.is_chance && failed.outcome.answer.is_some() {
            plan(out, &failed.outcome, style)?;
        }
    }
    for score_note in score_notes {
        is_long = true;
        let text = wording::score_note(score_note).english;
        writeln!(out, "\n{}", textwrap::fill(&text, style.width))?;
    }
    match judgement.score {
        Some(score) if is_long => writeln!(out, "\nScore: {score}/{TOTAL_POINTS}"),
        Some(score) => writeln!(out, "Score: {score}/{TOTAL_POINTS}"),
        None => Ok(()),
    }
}

/// If the source does not compile, this includes the compiler's messages and any advice.
pub fn error(error: &JudgeError, sources: &Sources) -> String {
    let mut text = wording::error(error).english;
    if let JudgeError::DoesNotCompile(error) = error {
        if error.starts_in_other_code
            && let Some(place) = &error.place
        {
            text += &format!("\n{}", line_of_code(place, sources));
        }
        text += &format!("\n{}", error.first_error);
        if let Some(explanation) = &error.explanation {
            text += &format!("\nnote: {}", wording::explanation(explanation, sources).english);
        }
        for note in wording::compile_notes(error) {
            text += &format!("\nnote: {}", note.english);
        }
        if !error.later_messages.is_empty() {
            let later = quote::start(error.later_messages.as_bytes(), LATER_COMPILER_LINES);
            text += &format!("\n\nLater messages (fix the first error first):\n{later}");
        }
    }
    text
}

fn stopped_at(failed: &FailedTest) -> String {
    let execution = &failed.outcome.execution;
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

fn slowest(out: &mut impl Write, results: &[GroupResult]) -> io::Result<()> {
    let Some(result) = results.iter().max_by_key(|result| &result.slowest) else { return Ok(()) };
    let Some((time, test)) = &result.slowest else { return Ok(()) };
    let measure = if result.usage.cpu.is_some() { "" } else { " by the clock" };
    let test = wording::test_name(&result.name, test).english;
    writeln!(out, "Slowest test: {} s{measure} ({test})", seconds(*time))
}

/// Each of its parts starts a new line.
fn finding(
    out: &mut impl Write,
    finding: &Finding,
    sources: &Sources,
    style: Style,
) -> io::Result<()> {
    let parts = wording::finding_with_times(finding, sources);
    paragraph(out, "- ", &parts.seen, style)?;
    if let Some(place) = &finding.place {
        writeln!(out, "    {}", line_of_code(place, sources))?;
    }
    if !parts.example.is_empty() {
        paragraph(out, "  ", &parts.example, style)?;
    }
    paragraph(out, "  ", &parts.advice, style)?;
    parts.possible_causes.iter().try_for_each(|cause| paragraph(out, "  * ", cause, style))
}

fn line_of_code(place: &Place, sources: &Sources) -> String {
    format!("{}:{}: {}", sources.file_name(place), place.line, sources.shown_line(place))
}

/// The first line has `start` before it. The other lines have as many spaces.
fn paragraph(out: &mut impl Write, start: &str, text: &Text, style: Style) -> io::Result<()> {
    let spaces = " ".repeat(start.len());
    let options = textwrap::Options::new(style.width)
        .initial_indent(start)
        .subsequent_indent(&spaces)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .break_words(false);
    // A list of tickets is not split over two lines, because it has no ordinary spaces here.
    let text = change_ticket_lists(&text.english, |list| list.replace(' ', "\u{A0}"));
    writeln!(out, "{}", textwrap::fill(&text, options).replace('\u{A0}', " "))
}

fn failure(out: &mut impl Write, failed: &FailedTest, judgement: &Judgement) -> io::Result<()> {
    let outcome = &failed.outcome;
    let test = wording::test_name(&failed.group, &failed.test).english;
    let shrunk = if failed.is_shrunk { ", shrunk" } else { "" };
    writeln!(out, "\nFailure: {} ({test}{shrunk})", wording::verdict(outcome.verdict()).english)?;
    if let Some(hint) = wording::hint(failed, judgement) {
        writeln!(out, "{}", hint.english)?;
    }
    if !failed.is_chance {
        section(out, "Input", &input(outcome))?;
        section(out, "Expected", &outcome.expected().to_string())?;
        let output = quote::start(&outcome.execution.stdout, QUOTED_LINES);
        section(out, "Output", if output.is_empty() { "(nothing)" } else { &output })?;
    }
    section(out, "Standard error", &quote::both_ends(&outcome.execution.stderr, QUOTED_LINES))
}

fn input(outcome: &Outcome) -> String {
    if outcome.is_readable() {
        return outcome.problem.to_string();
    }
    let sizes = format!("R = {}, K = {}", outcome.branches(), outcome.problem.capacity());
    format!("({sizes}, {} tickets; --save FILE writes it)", outcome.tickets())
}

/// The plan of the slowest branch, if it is short.
fn plan(out: &mut impl Write, outcome: &Outcome, style: Style) -> io::Result<()> {
    let is_shown = outcome.is_readable() && outcome.expected() <= SHOWN_PULLS;
    let (true, Some(slowest)) = (is_shown, outcome.slowest_branch()) else { return Ok(()) };
    let plans = Plans::new(&outcome.problem, slowest..slowest + 1, &|_, _| {});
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
