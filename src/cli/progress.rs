//! A progress bar on standard error, if that is a terminal.

use crate::solver::Listener;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::io::{self, IsTerminal};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

/// It is not even built until its delay is over, and it clears its line when dropped.
pub struct Bar {
    label: &'static str,
    due: Option<Instant>,
    bar: OnceLock<ProgressBar>,
}

impl Bar {
    pub fn new(label: &'static str, delay: Duration) -> Self {
        let due = io::stderr().is_terminal().then(|| Instant::now() + delay);
        Self { label, due, bar: OnceLock::new() }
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
        let bar = self.bar.get_or_init(|| {
            let style = ProgressStyle::with_template("{prefix} [{wide_bar}] {percent:>3}%");
            let style =
                style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
            let bar = ProgressBar::new(total).with_style(style).with_prefix(self.label);
            bar.with_finish(ProgressFinish::AndClear)
        });
        bar.set_position(done);
    }
}
