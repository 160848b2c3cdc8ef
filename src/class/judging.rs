//! Judges many sources side by side. Each gets the result that it would get alone.

use super::Class;
use super::folder::Entry;
use crate::judge::compile::Precompiled;
use crate::judge::process::Workspace;
use crate::judge::source::SourcePath;
use crate::judge::threads::in_order;
use crate::judge::{Event, Judge, JudgeError, Judged, Note, Submission};
use std::io;
use std::sync::{Mutex, PoisonError};

/// With this many sources, it saves time to compile their most common header only once.
const LARGE_CLASS: usize = 8;

impl Class<'_> {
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
        let judge = Judge {
            jobs,
            is_class: true,
            own_files: &self.owners,
            precompiled: precompiled.as_ref(),
            ..judge
        };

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
        let work = |mut entry: Entry| {
            let judged = match entry.error.take() {
                Some(error) => Judged::from_error(error, judge.options),
                None => judge_one(&judge, entry.path.clone(), &tell_once),
            };
            (entry, judged)
        };
        let mut have_all_passed = true;
        in_order(self.entries, threads, work, |(entry, judged)| {
            have_all_passed &= entry.is_optional || judged.has_passed();
            report(entry, judged)
        })?;
        Ok(have_all_passed)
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
    let sources = submission.sources(judge.own_files).unwrap_or_default();
    Judged { sources, ..Judged::from_error(not_reached, judge.options) }
}
