//! The checks and their ranking, against programs that are closures. No process is started.

mod advice;
mod checks;
mod conventions;
mod examples;
mod fake;
mod hangs;
mod injected;
mod pairs;
mod student;
