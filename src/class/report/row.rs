//! What a coach sees about one source, in every format.

use crate::class::folder::Entry;
use crate::class::wording::{points, would_score};
use crate::contest::limits::SUBTASKS;
use crate::judge::findings::Explains;
use crate::judge::findings::evidence::Gain;
use crate::judge::judgement::{Judged, Judgement};
use crate::judge::run::{Outcome, Verdict};
use crate::judge::source::Sources;
use crate::judge::wording::{self, Text};
use crate::render::quote;
use std::path::{Path, PathBuf};

pub struct Row {
    /// From 1.
    pub number: usize,
    pub path: PathBuf,
    pub is_in_json: bool,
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
    pub judged: Judged,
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

impl Row {
    pub fn new(number: usize, entry: &Entry, shared_folder: &Path, judged: Judged) -> Self {
        let mut subtasks = vec![None; SUBTASKS.len()];
        for group in judged.result.iter().flat_map(|judgement| &judgement.groups) {
            if let Some(subtask) = group.name.subtask() {
                subtasks[subtask.number as usize - 1] = Some(group.score());
            }
        }
        let mistakes = match &judged.result {
            Ok(judgement) => mistakes(judgement, &judged.sources),
            Err(error) => vec![Mistake { title: wording::error_title(error), kind: None }],
        };
        Self {
            number,
            path: entry.path.shown.clone(),
            is_in_json: entry.is_in_json,
            name: short_name(&entry.path.shown, shared_folder),
            author: quote::line(&judged.sources.author().unwrap_or_default()),
            subtasks,
            score: judged.result.as_ref().ok().and_then(|judgement| judgement.score),
            mistakes,
            notes: notes(&judged),
            judged,
        }
    }

    pub fn grade(&self) -> Option<u32> {
        self.judged.grade()
    }

    /// Its score, or else its verdict or its error.
    pub fn result(&self) -> Text {
        match (self.score, &self.judged.result) {
            (Some(score), _) => points(score),
            (None, Ok(judgement)) => wording::verdict(judgement.verdict()),
            (None, Err(error)) => {
                let title = wording::error_title(error);
                Text { english: title.english.to_lowercase(), ..title }
            }
        }
    }
}

fn mistakes(judgement: &Judgement, sources: &Sources) -> Vec<Mistake> {
    let mut mistakes = Vec::new();
    let evidence = || judgement.findings.iter().map(|finding| &finding.evidence);
    for finding in &judgement.findings {
        let title = wording::finding_title(finding, sources);
        mistakes.push(Mistake { title, kind: Some(finding.evidence.kind().name) });
    }
    if let Some(failed) = &judgement.failure {
        let verdict = Mistake { title: verdict_title(judgement.verdict()), kind: None };
        let first_example = judgement.findings.first().and_then(|first| first.example.as_ref());
        // The search may have found that the program is slow, but not yet why it answers wrongly.
        let has_missed_the_main_failure = judgement.is_cut_short
            && failed.outcome.is_wrong_or_crashed()
            && !first_example.is_some_and(Outcome::is_wrong_or_crashed);
        if has_missed_the_main_failure {
            mistakes.insert(0, verdict);
        } else if evidence().all(|evidence| evidence.kind().explains == Explains::NoFailure) {
            // The summary must count a failing program even if no finding explains its failure.
            mistakes.push(verdict);
        }
    }
    if judgement.is_cut_short {
        mistakes.push(Mistake { title: wording::cut_short_title(), kind: None });
    }
    mistakes
}

fn notes(judged: &Judged) -> Vec<Text> {
    let mut notes = Vec::new();
    match &judged.result {
        // With no score, nothing else would show that it has passed.
        Ok(Judgement { score: None, failure: None, .. }) => {
            notes.push(wording::verdict(Verdict::Accepted));
        }
        Ok(judgement) => {
            let gain = judgement.findings.first().and_then(|first| first.gain);
            if let Some(Gain::Scores(score)) = gain {
                notes.push(would_score(score));
            }
        }
        Err(error) => notes.push(wording::error_detail(error)),
    }
    notes.extend(judged.score_notes().into_iter().map(wording::short_score_note));
    notes.retain(|note| !note.is_empty());
    notes
}

/// All these notes as one text.
pub fn in_one_note(notes: &[Text]) -> Text {
    let english: Vec<_> = notes.iter().map(|note| &*note.english).collect();
    let thai: Vec<_> = notes.iter().map(|note| &*note.thai).collect();
    Text { english: english.join("; "), thai: thai.join("; ") }
}

/// A verdict that starts with a capital letter, as the other titles do.
fn verdict_title(verdict: Verdict) -> Text {
    let mut title = wording::verdict(verdict);
    title.english[..1].make_ascii_uppercase();
    title
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::findings::Evidence;
    use crate::judge::process::{End, Execution};
    use crate::judge::run::{Convention, FailedTest, GroupName};
    use crate::problem::Problem;

    /// The program prints 2, and the answer is 1.
    fn outcome(end: End) -> Outcome {
        let execution = Execution { end, stdout: b"2".into(), ..Execution::default() };
        Outcome::new(Problem::new(1, [[1]]).unwrap(), execution, Convention::default()).unwrap()
    }

    #[test]
    fn a_wrong_answer_comes_first_if_the_search_ran_out_of_time_before_its_cause() {
        let (wrong, slow) = (outcome(End::Exited(0)), outcome(End::OverTime));
        let first_mistake = |failure: &Outcome, finding| {
            let failure = FailedTest {
                group: GroupName::Samples,
                test: "1".into(),
                outcome: failure.clone(),
                is_shrunk: false,
                is_chance: false,
            };
            let judgement = Judgement {
                groups: Vec::new(),
                score: Some(0),
                stress: None,
                time_limit: Default::default(),
                failure: Some(failure),
                findings: vec![finding],
                is_cut_short: true,
                score_notes: Vec::new(),
            };
            mistakes(&judgement, &Sources::default())[0].short_name()
        };
        assert_eq!(first_mistake(&wrong, Evidence::NeverEnds.shown_by(&slow)), "wrong answer");
        assert_eq!(first_mistake(&slow, Evidence::NeverEnds.shown_by(&slow)), "never_ends");
        assert_eq!(first_mistake(&wrong, Evidence::TooHigh.shown_by(&wrong)), "too_high");
    }
}
