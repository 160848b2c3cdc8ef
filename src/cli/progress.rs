//! A progress bar on standard error, if that is a terminal.
//!
//! It is drawn here because `indicatif` links the maths library, and loading that slows the start
//! of every run by a tenth.

use crate::solver::Listener;
use console::Term;
use std::io::{self, IsTerminal};
use std::sync::Mutex;
use std::time::{Duration, Instant};

const LENGTH: usize = 30;

/// It appears once its delay is over, and clears its line when dropped.
pub struct Bar {
    label: &'static str,
    due: Option<Instant>,
    /// The percentage on the screen.
    shown: Mutex<Option<usize>>,
}

impl Bar {
    pub fn new(label: &'static str, delay: Duration) -> Self {
        let due = io::stderr().is_terminal().then(|| Instant::now() + delay);
        Self { label, due, shown: Mutex::new(None) }
    }

    /// Runs the solver, which mostly ends before anyone could read a bar.
    pub fn while_solving<T>(solve: impl FnOnce(Listener) -> T) -> T {
        let bar = Self::new("solving", Duration::from_millis(700));
        solve(&|done, total| bar.show(done, total))
    }

    pub fn show(&self, done: u64, total: u64) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let percent = (100.0 * done as f64 / total as f64) as usize;
        if let Ok(mut shown) = self.shown.lock()
            && *shown < Some(percent)
        {
            *shown = Some(percent);
            let bar = "=".repeat(percent * LENGTH / 100);
            let line = format!("\r{} [{bar:LENGTH$}] {percent:3}%", self.label);
            let _ = Term::stderr().write_str(&line);
        }
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        if self.shown.get_mut().is_ok_and(|shown| shown.is_some()) {
            let _ = Term::stderr().clear_line();
        }
    }
}
