//! Judges many sources side by side, each as it would be judged alone.

use super::compile::Precompiled;
use super::error::{JudgeError, Note};
use super::judgement::{Event, Judge, Judged};
use super::options::Submission;
use super::process::{self, Workspace};
use super::source::Sources;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;

/// From so many sources on, precompiling their commonest header pays.
const LARGE_CLASS: usize = 8;

/// Gives each source's result to `report` in order, as soon as it and those before it are done.
/// After a Ctrl-C, or if `report` fails, no more are judged. `tell` hears each note once.
pub fn judge(
    judge: &mut Judge,
    paths: &[PathBuf],
    tell: &(dyn Fn(Note) + Sync),
    mut report: impl FnMut(&Path, Judged) -> io::Result<()>,
) -> io::Result<()> {
    // Building takes one core, so a core for each source wastes the least.
    let threads = judge.jobs.min(paths.len());
    judge.jobs /= threads;
    judge.is_class = true;
    let judge = &*judge;
    tell(Note::Confined(process::can_confine()));

    let told = Mutex::new(Vec::new());
    let tell_once = |event: Event| {
        let mut told = told.lock().unwrap_or_else(PoisonError::into_inner);
        // Which standard a source needed is in its own findings.
        if let Event::Note(note) = event
            && !matches!(note, Note::Standard(_))
            && !told.contains(&note)
        {
            told.push(note.clone());
            tell(note);
        }
    };
    let precompiled = Workspace::new(&judge.runner)
        .ok()
        .filter(|_| paths.len() >= LARGE_CLASS)
        .map(Precompiled::new);
    let next = AtomicUsize::new(0);
    let work = |sender: mpsc::Sender<_>| {
        while let index = next.fetch_add(1, SeqCst)
            && let Some(path) = paths.get(index)
        {
            let judged = judge_one(judge, path, precompiled.as_ref(), &tell_once);
            if judge.is_interrupted() || sender.send((index, judged)).is_err() {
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
        for (index, judged) in results {
            early.insert(index, judged);
            while let Some(judged) = early.remove(&reported) {
                report(&paths[reported], judged)?;
                reported += 1;
            }
        }
        // Any that are left ended before a Ctrl-C, behind one that did not.
        early.into_iter().try_for_each(|(index, judged)| report(&paths[index], judged))
    })
}

fn judge_one(
    judge: &Judge,
    path: &Path,
    precompiled: Option<&Precompiled>,
    tell: &(dyn Fn(Event) + Sync),
) -> Judged {
    // Reading a pipe or a device might never end.
    if path.metadata().is_ok_and(|file| !file.is_file() && !file.is_dir()) {
        let error = JudgeError::UnreadableSource(path.into(), io::ErrorKind::Unsupported.into());
        return Judged { sources: Sources::default(), result: Err(error) };
    }
    judge.judge(&Submission::Source(path.into()), precompiled, tell)
}
