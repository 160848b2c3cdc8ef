//! A class's results, written a row at a time so that none has to be kept.

use super::html::{self, Both, Report, both, label};
use super::text::{padded, widest};
use super::{json, text};
use crate::contest::limits::SUBTASKS;
use crate::judge::error::Note;
use crate::judge::judgement::Judged;
use crate::judge::process::can_confine;
use crate::judge::source::Sources;
use crate::judge::wording;
use crate::render::quote;
use askama::Template;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
    Html,
    Csv,
}

pub struct ClassReport<W> {
    out: W,
    format: Format,
    /// Of the text's columns for the path and the author.
    widths: [usize; 2],
    rows: usize,
    /// How many sources have each mistake.
    mistakes: BTreeMap<Mistake, usize>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Mistake {
    title: Both,
    /// `None` if it could not be judged.
    kind: Option<&'static str>,
}

#[derive(Template)]
#[template(path = "class_row.html")]
struct Row<'a> {
    path: String,
    author: String,
    /// `None` for what was not judged.
    subtasks: Vec<Option<u32>>,
    score: Option<u32>,
    /// The first finding, or else the first verdict that is not "accepted".
    first: Option<Mistake>,
    judged: &'a Judged,
}

#[derive(Template)]
#[template(path = "class_start.html")]
struct Heading {
    note: Both,
}

#[derive(Template)]
#[template(path = "class_end.html")]
struct Summary {
    rows: usize,
    mistakes: Vec<(Mistake, usize)>,
}

impl<W: Write> ClassReport<W> {
    pub fn start(mut out: W, format: Format, paths: &[PathBuf]) -> io::Result<Self> {
        let mut widths = [0; 2];
        match format {
            Format::Text => {
                let sources =
                    paths.iter().filter(|path| path.is_file()).flat_map(|path| Sources::read(path));
                let authors =
                    sources.filter_map(|sources| sources.author()).map(|name| quote::line(&name));
                widths =
                    [widest(paths.iter().map(|path| quote::path(path))), widest(authors).min(30)];
            }
            Format::Json => write!(out, "{{\"solutions\": [")?,
            Format::Html => {
                html::Start { title: "Carte (TOI16)" }.write_into(&mut out)?;
                let note = both(|locale| wording::note(&Note::Confined(can_confine()), locale));
                Heading { note }.write_into(&mut out)?;
            }
            Format::Csv => {
                // Without the mark, Excel reads UTF-8 in the system's code page.
                out.write_all("\u{FEFF}".as_bytes())?;
                let subtasks = SUBTASKS.iter().map(|subtask| format!("subtask {}", subtask.number));
                let names = |names: [&str; 2]| names.map(String::from);
                write_record(
                    &mut out,
                    names(["source", "author"])
                        .into_iter()
                        .chain(subtasks)
                        .chain(names(["score", "first finding"])),
                )?;
            }
        }
        out.flush()?;
        Ok(Self {
            out,
            format,
            widths: widths.map(|width| width.max("source".len())),
            rows: 0,
            mistakes: BTreeMap::new(),
        })
    }

    pub fn add(&mut self, path: &Path, judged: &Judged) -> io::Result<()> {
        let row = Row::new(path, judged);
        let first = row.first.as_ref().map(Mistake::short_name).unwrap_or_default();
        let number = |number: &Option<u32>, none: &str| {
            number.map_or(none.into(), |number| number.to_string())
        };
        match self.format {
            Format::Text => {
                // The heading waits for the first row, so that no note comes between them.
                if self.rows == 0 {
                    let [source, author] =
                        [padded("source", self.widths[0]), padded("author", self.widths[1])];
                    writeln!(
                        self.out,
                        "{source}  {author}   1   2   3   4   5  score  first finding"
                    )?;
                }
                let mut line = format!(
                    "{}  {}",
                    padded(&row.path, self.widths[0]),
                    padded(&row.author, self.widths[1])
                );
                for score in &row.subtasks {
                    line += &format!("{:>4}", number(score, "-"));
                }
                line += &format!("{:>7}  {first}", number(&row.score, "-"));
                writeln!(self.out, "{}", line.trim_end())?;
            }
            Format::Json => {
                let report = judged
                    .result
                    .as_ref()
                    .ok()
                    .map(|judgement| json::report(judgement, &judged.sources));
                let solution = serde_json::json!({
                    "source": path.to_string_lossy(),
                    "author": judged.sources.author(),
                    "error": judged.result.as_ref().err().map(text::error),
                    "report": report.transpose()?,
                });
                write!(self.out, "{}\n{solution:#}", if self.rows == 0 { "" } else { "," })?;
            }
            Format::Html => row.write_into(&mut self.out)?,
            Format::Csv => {
                let scores = row.subtasks.iter().chain([&row.score]).map(|score| number(score, ""));
                write_record(
                    &mut self.out,
                    [as_text(&row.path), as_text(&row.author)]
                        .into_iter()
                        .chain(scores)
                        .chain([first]),
                )?;
            }
        }
        self.rows += 1;
        for mistake in BTreeSet::from_iter(mistakes(judged)) {
            *self.mistakes.entry(mistake).or_default() += 1;
        }
        self.out.flush()
    }

    pub fn finish(mut self) -> io::Result<()> {
        let mut mistakes: Vec<_> = self.mistakes.into_iter().collect();
        mistakes.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        match self.format {
            Format::Text if !mistakes.is_empty() => {
                writeln!(self.out, "\nStudents with each mistake, of {}:", self.rows)?;
                for (mistake, count) in mistakes {
                    let kind = mistake.kind.map(|kind| format!(" ({kind})")).unwrap_or_default();
                    writeln!(self.out, "{count:>5}  {}{kind}", mistake.title.english)?;
                }
            }
            Format::Json => writeln!(self.out, "\n]}}")?,
            Format::Html => {
                Summary { rows: self.rows, mistakes }.write_into(&mut self.out)?;
                self.out.write_all(html::END.as_bytes())?;
            }
            Format::Text | Format::Csv => {}
        }
        self.out.flush()
    }
}

impl<'a> Row<'a> {
    fn new(path: &Path, judged: &'a Judged) -> Self {
        let groups = judged.result.as_ref().map_or(&[][..], |judgement| &judgement.groups);
        let score_of = |number| {
            let mut all = groups.iter();
            all.find(|group| group.name.subtask().is_some_and(|subtask| subtask.number == number))
                .map(|group| group.score())
        };
        let failed = groups.iter().find(|group| group.failed.is_some());
        let verdict = failed.map(|group| Mistake {
            title: both(|locale| wording::verdict(group.verdict(), locale)),
            kind: None,
        });
        Self {
            path: quote::path(path),
            author: quote::line(&judged.sources.author().unwrap_or_default()),
            subtasks: SUBTASKS.iter().map(|subtask| score_of(subtask.number)).collect(),
            score: judged.result.as_ref().ok().and_then(|judgement| judgement.score),
            first: mistakes(judged).into_iter().next().or(verdict),
            judged,
        }
    }
}

impl Mistake {
    fn short_name(&self) -> String {
        self.kind.map_or_else(|| self.title.english.to_lowercase(), String::from)
    }
}

fn mistakes(judged: &Judged) -> Vec<Mistake> {
    let judgement = match &judged.result {
        Ok(judgement) => judgement,
        Err(error) => {
            return vec![Mistake {
                title: both(|locale| wording::error_title(error, locale)),
                kind: None,
            }];
        }
    };
    let mut mistakes = Vec::new();
    for evidence in judgement.findings.iter().map(|finding| &finding.evidence) {
        mistakes.push(Mistake {
            title: both(|locale| wording::finding_title(evidence, locale)),
            kind: Some(evidence.kind()),
        });
    }
    if judgement.is_cut_short {
        mistakes.push(Mistake { title: both(wording::cut_short_title), kind: None });
    }
    mistakes
}

/// A spreadsheet takes a cell that starts with one of these signs for a formula.
fn as_text(cell: &str) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || cell.starts_with('\t');
    if is_formula { format!("'{cell}") } else { cell.into() }
}

fn write_record(out: impl Write, cells: impl IntoIterator<Item = String>) -> io::Result<()> {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    writer.write_record(cells)?;
    writer.flush()
}
