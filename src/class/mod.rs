//! Judges many sources side by side. Each gets the result that it would get alone.

mod archive;
mod copies;
mod earlier;
mod entries;
mod folder;
mod grouping;
mod headers;
mod names;
mod naming;
mod order;
pub mod report;
mod rule;
mod search;
mod services;
mod shapes;
mod student;
#[cfg(test)]
mod tests;

use crate::judge::compile::Precompiled;
use crate::judge::error::JudgeError;
use crate::judge::events::{Event, Note};
use crate::judge::judgement::Judged;
use crate::judge::options::Submission;
use crate::judge::process::{self, Runner, Workspace};
use crate::judge::source::SourcePath;
use crate::judge::steps::Judge;
use archive::Extractor;
pub use archive::{FORBIDDEN_ON_WINDOWS, free_name, valid_name};
pub use copies::Match;
use entries::Entries;
pub use folder::Entry;
pub use names::{are_different_people, is_archive, lowercase_name};
pub use rule::Rule;
use std::collections::BTreeMap;
use std::io;
use std::mem;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;
pub use student::Student;

/// With this many sources, it saves time to compile their most common header only once.
const LARGE_CLASS: usize = 8;

/// What was found in the files, folders and zips that the user named.
pub struct Class<'a> {
    pub students: Vec<Student>,
    /// They are judged in this order. Each student has at least one.
    pub entries: Vec<Entry>,
    /// For each student, what their sources have in common with other students'.
    pub matches: Vec<Vec<Match>>,
    /// What the coach should know before reading the rows.
    pub notes: Vec<Note>,
    /// Zips are extracted here.
    _workspace: Workspace<'a>,
}

impl<'a> Class<'a> {
    /// `results` is a folder that the search leaves out.
    pub fn find(
        runner: &'a Runner,
        named: &[PathBuf],
        results: Option<&Path>,
        rule: Rule,
    ) -> Result<Self, JudgeError> {
        let workspace = Workspace::new(runner)?;
        let mut extractor = Extractor::new(&workspace);
        let mut top = search::read(&mut extractor, named, results);
        earlier::skip_results(&mut top);
        headers::join_to_sources(&mut top, &extractor);
        let mut grouped = grouping::group(top, rule);
        let split_folders = mem::take(&mut grouped.split_folders);
        let Entries { students, entries, not_judged, skipped } = entries::choose(grouped);
        let matches = copies::find(&students, &entries);
        let mut class =
            Self { students, entries, matches, notes: Vec::new(), _workspace: workspace };
        if !split_folders.is_empty() {
            class.notes.push(Note::SplitFolders(split_folders));
        }
        if class.sources() > 0 {
            class.notes.push(Note::Confined(process::confinement()));
        }
        if !not_judged.is_empty() {
            class.notes.push(Note::NotJudged(not_judged));
        }
        if !skipped.is_empty() {
            class.notes.push(Note::Skipped(skipped));
        }
        Ok(class)
    }

    /// The entries come student by student, unless this is called.
    pub fn sort_by_path(&mut self) {
        self.entries.sort_by_cached_key(|entry| order::key(&entry.path.shown));
    }

    /// How many of the entries are files to judge.
    pub fn sources(&self) -> usize {
        self.entries.iter().filter(|entry| entry.error.is_none()).count()
    }

    /// Gives every entry's result to `report`, in order, as soon as it is ready.
    ///
    /// After Ctrl-C, the remaining sources get an error that says so. `tell` gets each note once.
    /// The result says whether every entry has passed, apart from the optional ones.
    pub fn judge(
        self,
        judge: Judge,
        tell: &(dyn Fn(Note) + Sync),
        mut report: impl FnMut(Entry, Judged) -> io::Result<()>,
    ) -> io::Result<bool> {
        // A build uses only one core, so one core for each source wastes the least time.
        let threads = judge.jobs.min(self.sources()).max(1);
        let mut precompiled = None;
        if self.sources() >= LARGE_CLASS {
            precompiled = Workspace::new(judge.runner).ok().map(Precompiled::new);
        }
        let jobs = judge.jobs / threads;
        let judge = Judge { jobs, is_class: true, precompiled: precompiled.as_ref(), ..judge };

        let told = Mutex::new(Vec::new());
        let tell_once = |event: Event| {
            let mut told = told.lock().unwrap_or_else(PoisonError::into_inner);
            // A source's own findings say which standard it needed.
            if let Event::Note(note) = event
                && !matches!(note, Note::Standard(_))
                && !told.contains(&note)
            {
                told.push(note.clone());
                tell(note);
            }
        };
        let waiting = Mutex::new(self.entries.into_iter().enumerate());
        let next = || waiting.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = |sender: mpsc::Sender<_>| {
            while let Some((index, mut entry)) = next() {
                let judged = match entry.error.take() {
                    Some(error) => Judged::from_error(error, judge.options),
                    None => judge_one(&judge, entry.path.clone(), &tell_once),
                };
                if sender.send((index, (entry, judged))).is_err() {
                    break;
                }
            }
        };
        thread::scope(|scope| {
            let (sender, results) = mpsc::channel();
            for sender in vec![sender; threads] {
                thread::Builder::new().spawn_scoped(scope, || work(sender))?;
            }
            let mut early = BTreeMap::new();
            let mut reported = 0;
            let mut have_all_passed = true;
            for (index, result) in results {
                early.insert(index, result);
                while let Some((entry, judged)) = early.remove(&reported) {
                    have_all_passed &= entry.is_optional || judged.has_passed();
                    report(entry, judged)?;
                    reported += 1;
                }
            }
            Ok(have_all_passed)
        })
    }
}

fn judge_one(judge: &Judge, path: SourcePath, tell: &(dyn Fn(Event) + Sync)) -> Judged {
    let not_reached = JudgeError::NotReached(path.shown.clone());
    let submission = Submission::Source(path);
    if !judge.runner.is_interrupted() {
        let judged = judge.judge(&submission, tell);
        if !judge.runner.is_interrupted() {
            return judged;
        }
    }
    let sources = submission.sources().unwrap_or_default();
    Judged { sources, ..Judged::from_error(not_reached, judge.options) }
}
