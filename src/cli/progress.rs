//! A progress bar, or a few words about the current step. It is shown only on a terminal.
//!
//! It is drawn here because `indicatif` links the maths library, and loading that slows the start
//! of every run by a tenth.

use crate::solver::Listener;
use console::Term;
use std::io::{self, IsTerminal};
use std::sync::{Mutex, MutexGuard};
use std::time::{Duration, Instant};

const LENGTH: usize = 30;

/// It appears once its delay is over, and clears its line when dropped.
pub struct Bar {
    label: &'static str,
    due: Option<Instant>,
    /// The line on the screen, and the highest percentage so far.
    shown: Mutex<(String, usize)>,
}

impl Bar {
    pub fn new(label: &'static str, delay: Duration) -> Self {
        let due = io::stderr().is_terminal().then(|| Instant::now() + delay);
        Self { label, due, shown: Mutex::default() }
    }

    /// Runs the solver. It usually ends quickly, so the bar appears only after a delay.
    pub fn while_solving<T>(solve: impl FnOnce(Listener) -> T) -> T {
        let bar = Self::new("solving", Duration::from_millis(700));
        solve(&|done, total| bar.show(done, total))
    }

    pub fn show(&self, done: u64, total: u64) {
        if let Some(mut shown) = self.screen() {
            let percent = shown.1.max((100.0 * done as f64 / total as f64) as usize);
            shown.1 = percent;
            let bar = "=".repeat(percent * LENGTH / 100);
            replace(&mut shown.0, format!("{} [{bar:LENGTH$}] {percent:3}%", self.label));
        }
    }

    /// Shows these words in the bar's place.
    pub fn say(&self, words: &str) {
        if let Some(mut shown) = self.screen() {
            replace(&mut shown.0, words.into());
        }
    }

    /// Clears the bar, so that a normal line can be printed.
    pub fn clear(&self) {
        self.say("");
    }

    fn screen(&self) -> Option<MutexGuard<'_, (String, usize)>> {
        self.due.filter(|&due| Instant::now() >= due)?;
        self.shown.lock().ok()
    }
}

fn replace(shown: &mut String, line: String) {
    if line.len() < shown.len() {
        let _ = Term::stderr().clear_line();
    }
    if line != *shown && !line.is_empty() {
        let _ = Term::stderr().write_str(&format!("\r{line}"));
    }
    *shown = line;
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.clear();
    }
}
