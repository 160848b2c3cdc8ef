//! The report as one page that needs no other file, in Thai and English.
//! Terminals draw Thai badly, so this is the only report in Thai.
//!
//! The markup is in `templates/`. The templates escape every text that they are given.

use super::chart::Chart;
use super::listing::Listing;
use super::markup::{self, label};
use crate::contest::TOTAL_POINTS;
use crate::judge::error::JudgeError;
use crate::judge::judgement::{Judged, Judgement};
use crate::judge::run::{FailedTest, Outcome, Verdict};
use crate::judge::source::Place;
use crate::judge::wording::{self, Text};
use crate::render::{self, Plans, quote};
use askama::Template;
use askama::filters::{HtmlSafe, Safe};
use std::io::{self, Write};

/// A program's output is cut after this many lines.
const QUOTED_LINES: usize = 24;
/// The picture of a longer branch would be too hard to follow.
const DRAWN_TICKETS: usize = 150;

#[derive(Template)]
#[template(path = "start.html")]
struct Start<'a> {
    title: &'a str,
}

const END: &str = "</main>\n</body>\n</html>\n";

pub fn write(out: &mut impl Write, name: &str, judged: &Judged) -> io::Result<()> {
    let input_name = "failing.in".into();
    write_page(out, name, Report { judged, number: 1, input_name, reader: Reader::Author })
}

/// Puts the start and the end that every page has around `body`.
pub fn write_page(out: &mut impl Write, title: &str, body: impl Template) -> io::Result<()> {
    Start { title }.write_into(out)?;
    Template::write_into(&body, out)?;
    out.write_all(END.as_bytes())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    /// They have judged their own source.
    Author,
    /// A coach is not the author, so the labels do not say "your" or "well done".
    Coach,
    /// They get the page from their coach, so it shows no folder of the coach's computer.
    Student,
}

#[derive(Template)]
#[template(path = "report.html")]
pub struct Report<'a> {
    judged: &'a Judged,
    /// A class has many reports in one page. This keeps their ids different.
    number: usize,
    /// The failing input is saved under this name.
    input_name: String,
    reader: Reader,
}

impl HtmlSafe for Report<'_> {}

impl<'a> Report<'a> {
    pub fn in_a_class(judged: &'a Judged, number: usize, student: &str, reader: Reader) -> Self {
        Self { judged, number, input_name: format!("failing-{student}-{number}.in"), reader }
    }

    fn line_id(&self, place: &Place) -> String {
        format!("report-{}-file-{}-line-{}", self.number, place.file + 1, place.line)
    }

    fn sentence(&self, text: &Text, place: Option<&Place>) -> Safe<String> {
        let link = |place| (wording::line(place, &self.judged.sources), self.line_id(place));
        let text = Text { english: self.shown(&text.english), thai: self.shown(&text.thai) };
        markup::sentence(&text, place.map(link))
    }

    /// Every text that may hold a program's own words goes through this.
    fn shown(&self, text: &str) -> String {
        match self.reader {
            Reader::Student => self.judged.sources.without_folders(text),
            Reader::Author | Reader::Coach => text.into(),
        }
    }

    fn quoted(&self, bytes: &[u8]) -> Quoted {
        let text = self.shown(&String::from_utf8_lossy(bytes));
        Quoted {
            text: quote::both_ends(text.as_bytes(), QUOTED_LINES),
            is_cut: quote::is_cut(text.as_bytes(), QUOTED_LINES),
        }
    }

    fn compiler_messages(&self, messages: &str) -> Quoted {
        Quoted { text: messages.into(), is_cut: messages.ends_with("\n...") }
    }
}

/// The failing input, the right answer, the program's output, and the picture of a plan.
#[derive(Template)]
#[template(path = "failure.html")]
struct Failure<'a> {
    report: &'a Report<'a>,
    failed: &'a FailedTest,
    outcome: &'a Outcome,
    hint: Option<Text>,
}

impl HtmlSafe for Failure<'_> {}

impl<'a> Failure<'a> {
    fn of(report: &'a Report, judgement: &'a Judgement) -> Option<Self> {
        let failed = judgement.failure.as_ref()?;
        let hint = wording::hint(failed, judgement);
        Some(Self { report, failed, outcome: &failed.outcome, hint })
    }

    /// For a run that was too slow or too large, its answer is not the point.
    fn compares_answers(&self) -> bool {
        !matches!(self.outcome.verdict(), Verdict::TimeLimit | Verdict::MemoryLimit)
    }

    /// The slowest branch's number, and the picture of its plan.
    fn picture(&self) -> Option<(usize, String)> {
        let problem = &self.outcome.problem;
        let index = self.outcome.slowest_branch()?;
        if problem.branch(index).len() > DRAWN_TICKETS {
            return None;
        }
        let plans = Plans::new(problem, index..index + 1, &|_, _| {}).ok()?;
        let mut svg = Vec::new();
        render::svg::write_without_words(&mut svg, &plans).ok()?;
        Some((index + 1, String::from_utf8(svg).ok()?))
    }
}

/// A program's or a compiler's own words.
#[derive(Template)]
#[template(path = "quoted.html")]
struct Quoted {
    text: String,
    is_cut: bool,
}

impl HtmlSafe for Quoted {}
