//! Keeps a list of what the judge must remove before it ends.
//!
//! Windows ends the judge 5 s after its console is closed, even if it is busy or waits for the user.
//! So another thread must be able to do the removing.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{fs, thread};

const TRIES: usize = 20;
const PAUSE: Duration = Duration::from_millis(20);

type Tasks = BTreeMap<u64, Box<dyn FnOnce() + Send>>;

/// A task runs while this is locked, so the judge cannot end in the middle of one.
fn tasks() -> MutexGuard<'static, Tasks> {
    static TASKS: Mutex<Tasks> = Mutex::new(BTreeMap::new());
    TASKS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs a task once: when this is dropped, or in [`clean_up_now`].
pub struct CleanUp {
    number: u64,
}

impl CleanUp {
    pub fn new(task: impl FnOnce() + Send + 'static) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let number = NEXT.fetch_add(1, SeqCst);
        tasks().insert(number, Box::new(task));
        Self { number }
    }

    /// It tries several times, because a file cannot be removed while another thread has it open.
    pub fn of_folder(folder: PathBuf) -> Self {
        Self::new(move || {
            for _ in 0..TRIES {
                if fs::remove_dir_all(&folder).is_ok() || !folder.exists() {
                    return;
                }
                thread::sleep(PAUSE);
            }
        })
    }
}

impl Drop for CleanUp {
    fn drop(&mut self) {
        let mut tasks = tasks();
        if let Some(task) = tasks.remove(&self.number) {
            task();
        }
    }
}

/// Runs all the tasks, the newest first.
pub fn clean_up_now() {
    let mut tasks = tasks();
    while let Some((_, task)) = tasks.pop_last() {
        task();
    }
}
