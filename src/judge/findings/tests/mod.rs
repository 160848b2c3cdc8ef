//! The checks and their ranking, against programs that are closures. No process is started.

mod checks;
mod fake;
mod pairs;
mod student;
