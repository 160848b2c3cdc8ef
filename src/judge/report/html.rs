//! The report as one page that needs no other file, in Thai and English.
//!
//! The markup is in `templates/`. The templates escape every text that they are given.

use super::both::{Both, Message, both, each_in_both, label};
use super::chart::Chart;
use super::listing::Listing;
use crate::contest::TOTAL_POINTS;
use crate::judge::error::{CompileError, Explanation, JudgeError};
use crate::judge::findings::Finding;
use crate::judge::judgement::{Judged, Judgement};
use crate::judge::run::{FailedTest, GroupResult, Outcome, Verdict};
use crate::judge::score_note::ScoreNote;
use crate::judge::source::Place;
use crate::judge::wording::{self, Locale, Parts};
use crate::render::{self, Plans, quote};
use askama::Template;
use std::io::{self, Write};

/// A program's output is cut after this many lines.
const QUOTED_LINES: usize = 24;
/// The picture of a longer branch would be too hard to follow.
const DRAWN_TICKETS: usize = 150;

#[derive(Template)]
#[template(path = "start.html")]
pub struct Start<'a> {
    pub title: &'a str,
}

pub const END: &str = "</main>\n</body>\n</html>\n";

pub fn write(out: &mut impl Write, name: &str, judged: &Judged) -> io::Result<()> {
    Start { title: name }.write_into(out)?;
    Report { judged, number: 1, is_for_a_coach: false }.write_into(out)?;
    out.write_all(END.as_bytes())
}

#[derive(Template)]
#[template(path = "report.html")]
pub struct Report<'a> {
    judged: &'a Judged,
    /// A class has many reports in one page. This keeps their ids different.
    number: usize,
    /// A coach is not the author, so the labels do not say "your" or "well done".
    is_for_a_coach: bool,
}

impl askama::filters::HtmlSafe for Report<'_> {}

impl<'a> Report<'a> {
    pub fn in_a_class(judged: &'a Judged, number: usize) -> Self {
        Self { judged, number, is_for_a_coach: true }
    }

    fn line_id(&self, place: &Place) -> String {
        format!("report-{}-file-{}-line-{}", self.number, place.file + 1, place.line)
    }

    fn message(&self, place: Option<&Place>, text: impl Fn(Locale) -> String) -> Message {
        let line = |place| both(|locale| wording::line(place, &self.judged.sources, locale));
        Message { text: both(text), link: place.map(|place| (line(place), self.line_id(place))) }
    }

    fn explanation(&self, explanation: &Explanation) -> Message {
        let text = |locale| wording::explanation(explanation, &self.judged.sources, locale);
        self.message(explanation.place.as_ref(), text)
    }

    fn finding_text(&self, finding: &Finding) -> FindingText {
        let [english, thai] = [Locale::English, Locale::Thai]
            .map(|locale| wording::finding(finding, &self.judged.sources, locale));
        let parts = |locale| if locale == Locale::English { &english } else { &thai };
        let part = |pick: fn(&Parts) -> &str| {
            self.message(finding.place.as_ref(), |locale| pick(parts(locale)).into())
        };
        FindingText {
            title: both(|locale| wording::finding_title(&finding.evidence, locale)),
            seen: part(|parts| &parts.seen),
            example: part(|parts| &parts.example),
            advice: part(|parts| &parts.advice),
            possible_causes: each_in_both(|locale| parts(locale).possible_causes.clone()),
        }
    }
}

struct FindingText {
    title: Both,
    seen: Message,
    example: Message,
    advice: Message,
    possible_causes: Vec<Both>,
}

/// The failing input, the right answer, the program's output, and the picture of a plan.
#[derive(Template)]
#[template(path = "failure.html")]
struct Failure<'a> {
    failed: &'a FailedTest,
    outcome: &'a Outcome,
    test: Both,
    hint: Option<Both>,
}

impl askama::filters::HtmlSafe for Failure<'_> {}

impl<'a> Failure<'a> {
    fn of(judgement: &'a Judgement) -> Option<Self> {
        let failed = judgement.failure.as_ref()?;
        Some(Self {
            failed,
            outcome: &failed.outcome,
            test: both(|locale| wording::test_name(&failed.group, &failed.test, locale)),
            hint: each_in_both(|locale| wording::hint(failed, judgement, locale)).pop(),
        })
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

impl askama::filters::HtmlSafe for Quoted {}

fn quoted(bytes: &[u8]) -> Quoted {
    Quoted {
        text: quote::both_ends(bytes, QUOTED_LINES),
        is_cut: quote::is_cut(bytes, QUOTED_LINES),
    }
}

fn error_text(error: &JudgeError) -> [Both; 2] {
    [
        both(|locale| wording::error_title(error, locale)),
        both(|locale| wording::error(error, locale)),
    ]
}

fn compiler_messages(messages: &str) -> Quoted {
    Quoted { text: messages.into(), is_cut: messages.ends_with("\n...") }
}

fn compile_notes(error: &CompileError) -> Vec<Both> {
    each_in_both(|locale| wording::compile_notes(error, locale))
}

fn group_name(result: &GroupResult) -> Both {
    both(|locale| wording::group(&result.name, locale))
}

fn group_limits(result: &GroupResult) -> Vec<Both> {
    let Some(subtask) = result.name.subtask() else { return Vec::new() };
    each_in_both(|locale| wording::subtask_limits(subtask, locale))
}

fn verdict(verdict: Verdict) -> Both {
    both(|locale| wording::verdict(verdict, locale))
}

fn score_note(score_note: ScoreNote) -> Both {
    both(|locale| wording::score_note(score_note, locale))
}
