//! What a coach sees about one source, in every format.

use crate::contest::limits::SUBTASKS;
use crate::judge::findings::Explains;
use crate::judge::findings::evidence::Gain;
use crate::judge::judgement::{Judged, Judgement};
use crate::judge::run::GroupResult;
use crate::judge::wording::{self, Text};
use crate::render::quote;
use std::path::Path;

pub struct Row<'a> {
    /// From 1.
    pub number: usize,
    pub path: &'a Path,
    /// The path without the folder that all rows share, safe to show.
    pub name: String,
    pub author: String,
    /// The points of each subtask, or `None` if it was not judged.
    pub subtasks: Vec<Option<u32>>,
    pub score: Option<u32>,
    /// The first is the one that the row shows.
    pub mistakes: Vec<Mistake>,
    /// What a coach should know before entering the score.
    pub notes: Vec<Text>,
    pub judged: &'a Judged,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mistake {
    pub title: Text,
    /// The kind of finding, or `None` for an error or a verdict.
    pub kind: Option<&'static str>,
}

impl Mistake {
    pub fn short_name(&self) -> String {
        self.kind.map_or_else(|| self.title.english.to_lowercase(), String::from)
    }
}

pub fn short_name(path: &Path, shared_folder: &Path) -> String {
    quote::path(path.strip_prefix(shared_folder).unwrap_or(path))
}

impl<'a> Row<'a> {
    pub fn new(number: usize, path: &'a Path, shared_folder: &Path, judged: &'a Judged) -> Self {
        let mut row = Self {
            number,
            path,
            name: short_name(path, shared_folder),
            author: quote::line(&judged.sources.author().unwrap_or_default()),
            subtasks: vec![None; SUBTASKS.len()],
            score: None,
            mistakes: Vec::new(),
            notes: Vec::new(),
            judged,
        };
        match &judged.result {
            Ok(judgement) => row.add_judgement(judgement),
            Err(error) => {
                let title = wording::error_title(error);
                row.mistakes.push(Mistake { title, kind: None });
                row.notes.push(wording::error_detail(error));
            }
        }
        for score_note in judged.score_notes() {
            row.notes.push(wording::short_score_note(score_note));
        }
        row.notes.retain(|note| !note.is_empty());
        row
    }

    fn add_judgement(&mut self, judgement: &Judgement) {
        self.score = judgement.score;
        for group in &judgement.groups {
            if let Some(subtask) = group.name.subtask() {
                self.subtasks[subtask.number as usize - 1] = Some(group.score());
            }
        }
        let evidence = || judgement.findings.iter().map(|finding| &finding.evidence);
        for evidence in evidence() {
            let title = wording::finding_title(evidence);
            self.mistakes.push(Mistake { title, kind: Some(evidence.kind()) });
        }
        // The summary must count a failing program even if no finding explains its failure.
        if evidence().all(|evidence| evidence.policy().explains == Explains::NoFailure)
            && let Some(failed) = judgement.groups.iter().find(|group| group.failed.is_some())
        {
            self.mistakes.push(Mistake { title: verdict_title(failed), kind: None });
        }
        if judgement.is_cut_short {
            self.mistakes.push(Mistake { title: wording::cut_short_title(), kind: None });
        }
        if let Some(Gain::Scores(score)) = judgement.findings.first().and_then(|first| first.gain) {
            self.notes.push(wording::would_score(score));
        }
    }

    /// All the notes in English.
    pub fn note(&self) -> String {
        self.notes.iter().map(|note| &*note.english).collect::<Vec<_>>().join("; ")
    }
}

/// A verdict that starts with a capital letter, as the other titles do.
fn verdict_title(group: &GroupResult) -> Text {
    let mut title = wording::verdict(group.verdict());
    title.english[..1].make_ascii_uppercase();
    title
}
