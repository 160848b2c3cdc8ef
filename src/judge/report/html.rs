//! The report as one page that needs nothing else, in Thai and English. The markup is in
//! `templates/`, which escapes whatever it is given.

use crate::contest::TOTAL_POINTS;
use crate::judge::error::JudgeError;
use crate::judge::findings::evidence::Timing;
use crate::judge::findings::{Evidence, Finding};
use crate::judge::judgement::{Judged, Judgement};
use crate::judge::run::{FailedTest, GroupResult, Outcome, Verdict};
use crate::judge::source::{Place, SourceFile};
use crate::judge::wording::{self, Locale};
use crate::render::{self, Plans, quote};
use askama::Template;
use std::io::{self, Write};

/// Past these a text is cut. A marked line and its neighbours are shown wherever they are.
const SOURCE_LINES: usize = 500;
const SOURCE_LINE_CHARS: usize = 500;
const QUOTED_LINES: usize = 24;
const DRAWN_TICKETS: usize = 150;

/// One text in both languages. The page's switch hides one.
#[derive(Template, Clone, PartialEq, Eq, PartialOrd, Ord)]
#[template(
    ext = "html",
    source = r#"<span lang="en">{{ english }}</span><span lang="th">{{ thai }}</span>"#
)]
pub struct Both {
    pub english: String,
    pub thai: String,
}

impl askama::filters::HtmlSafe for Both {}

pub fn both(text: impl Fn(Locale) -> String) -> Both {
    Both { english: text(Locale::English), thai: text(Locale::Thai) }
}

/// For a template's own labels.
pub fn label(english: &str, thai: &str) -> Both {
    Both { english: english.into(), thai: thai.into() }
}

#[derive(Template)]
#[template(path = "start.html")]
pub struct Start<'a> {
    pub title: &'a str,
}

pub const END: &str = "</main>\n</body>\n</html>\n";

pub fn write(out: &mut impl Write, name: &str, judged: &Judged) -> io::Result<()> {
    Start { title: name }.write_into(out)?;
    Report(judged).write_into(out)?;
    out.write_all(END.as_bytes())
}

#[derive(Template)]
#[template(path = "report.html")]
pub struct Report<'a>(pub &'a Judged);

impl askama::filters::HtmlSafe for Report<'_> {}

/// A program's or a compiler's words.
struct Quoted {
    text: String,
    is_cut: bool,
}

struct Bar {
    label: String,
    time: Both,
    percent: u32,
}

struct Listing {
    name: String,
    lines: Vec<Line>,
    is_cut: bool,
}

struct Line {
    number: usize,
    code: String,
    is_marked: bool,
}

impl Report<'_> {
    fn error_text(&self, error: &JudgeError) -> [Both; 2] {
        [
            both(|locale| wording::error_title(error, locale)),
            both(|locale| wording::error(error, locale)),
        ]
    }

    fn compiler_messages(&self, error: &JudgeError) -> Option<(Quoted, Vec<Both>)> {
        let JudgeError::DoesNotCompile(error) = error else { return None };
        let [english, thai] =
            [Locale::English, Locale::Thai].map(|locale| wording::compile_notes(error, locale));
        let notes = english.into_iter().zip(thai).map(|(english, thai)| Both { english, thai });
        let is_cut = error.messages.ends_with("\n...");
        Some((Quoted { text: error.messages.clone(), is_cut }, notes.collect()))
    }

    fn finding_text(&self, finding: &Finding) -> [Both; 2] {
        [
            both(|locale| wording::finding_title(&finding.evidence, locale)),
            both(|locale| wording::finding(finding, &self.0.sources, locale)),
        ]
    }

    fn chart(&self, finding: &Finding) -> Vec<Bar> {
        let timed =
            |outcome: &Outcome| Timing::of(outcome.longest_branch().len(), &outcome.execution);
        let by = |letter: &str, timing: Timing| (format!("{letter} = {}", timing.at), timing);
        let all_by = |letter, timings: &[Timing]| {
            timings.iter().map(|&timing| by(letter, timing)).collect::<Vec<_>>()
        };
        let rows = match &finding.evidence {
            Evidence::ExponentialTime(timings) => all_by("N", timings),
            Evidence::GrowsWithK { timings, .. } => all_by("K", timings),
            Evidence::NeverEnds(outcome) => vec![by("N", timed(outcome))],
            Evidence::TooSlow(slowness) => {
                let failure = by(
                    &format!("R = {}, N", slowness.failure.branches()),
                    timed(&slowness.failure),
                );
                [all_by("R = 1, N", &slowness.timings), vec![failure]].concat()
            }
            _ => Vec::new(),
        };
        let longest = rows.iter().map(|(_, timing)| timing.time).max().unwrap_or_default();
        let bar = |(label, timing): (String, Timing)| Bar {
            label,
            time: both(|locale| wording::time(timing, locale)),
            percent: (100.0 * timing.time.div_duration_f64(longest)) as u32,
        };
        rows.into_iter().map(bar).collect()
    }

    /// The source, and each header that has a marked line.
    fn listings(&self) -> Vec<Listing> {
        let places: Vec<&Place> = match &self.0.result {
            Ok(judgement) => {
                judgement.findings.iter().filter_map(|finding| finding.place.as_ref()).collect()
            }
            Err(JudgeError::DoesNotCompile(error)) => error.places.iter().take(20).collect(),
            Err(_) => Vec::new(),
        };
        let mut listings = Vec::new();
        for (index, file) in self.0.sources.files.iter().enumerate() {
            let marked: Vec<_> =
                places.iter().filter(|place| place.file == index).map(|place| place.line).collect();
            if index == 0 && !file.text.contains('\0') || !marked.is_empty() {
                listings.push(listing(file, &marked));
            }
        }
        listings
    }

    fn failure_text(&self, failed: &FailedTest, judgement: &Judgement) -> (Both, Option<Both>) {
        let hint = |locale| wording::hint(failed, &judgement.findings, locale);
        let hint = hint(Locale::English)
            .zip(hint(Locale::Thai))
            .map(|(english, thai)| Both { english, thai });
        (both(|locale| wording::test_name(&failed.group, &failed.test, locale)), hint)
    }

    /// The slowest branch's number and the picture of its plan, unless it is too long to follow.
    fn picture(&self, outcome: &Outcome) -> Option<(usize, String)> {
        let index = outcome
            .slowest_branch()
            .filter(|&index| outcome.problem.branch(index).len() <= DRAWN_TICKETS)?;
        let plans = Plans::new(&outcome.problem, index..index + 1, &|_, _| {}).ok()?;
        let mut svg = Vec::new();
        render::svg::write_without_words(&mut svg, &plans).ok()?;
        Some((index + 1, String::from_utf8(svg).ok()?))
    }
}

fn listing(file: &SourceFile, marked: &[usize]) -> Listing {
    let name = quote::line(&file.path.file_name().unwrap_or_default().to_string_lossy());
    let mut listing = Listing { name, lines: Vec::new(), is_cut: false };
    for (number, code) in (1usize..).zip(file.text.lines()) {
        if number > SOURCE_LINES && marked.iter().all(|line| line.abs_diff(number) > 5) {
            listing.is_cut = true;
            continue;
        }
        let start: String = code.chars().take(SOURCE_LINE_CHARS).collect();
        listing.is_cut |= start.len() < code.len();
        listing.lines.push(Line {
            number,
            code: quote::escape(&start),
            is_marked: marked.contains(&number),
        });
    }
    listing
}

fn quoted(bytes: &[u8]) -> Quoted {
    Quoted {
        text: quote::both_ends(bytes, QUOTED_LINES),
        is_cut: quote::is_cut(bytes, QUOTED_LINES),
    }
}

fn group_text(result: &GroupResult) -> [Both; 2] {
    [both(|locale| wording::group(&result.name, locale)), verdict(result.verdict())]
}

fn verdict(verdict: Verdict) -> Both {
    both(|locale| wording::verdict(verdict, locale))
}
