//! The arguments of `carte judge`.

use crate::contest::limits::{CPU_SECONDS, MEMORY_MIB, Subtask};
use crate::judge::report::Format;
use clap::value_parser;
use std::ffi::OsString;
use std::path::PathBuf;

const AFTER_HELP: &str = "\
On Linux and Windows, a SOURCE is confined: it cannot open your files or use the network.
carte tests that first, and tells you if it cannot do it. A COMMAND is never confined.

Exit status: 0 if every test passes, 1 if the solution fails, 2 if it could not be judged.
For a class: 0 if all pass, 1 if any does not, 2 if there was nothing to judge.
A loose file that is not a source, such as a PDF, does not change the status.";

#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
#[command(
    override_usage = "carte judge [OPTIONS] <SOURCE>...\n       carte judge [OPTIONS] -- <COMMAND>..."
)]
pub struct Args {
    /// A .c, .cpp, .cc, .cxx, .c++, .rs or .py file; or several files, folders or zips, to judge a class
    #[arg(value_name = "SOURCE", conflicts_with = "command")]
    pub sources: Vec<PathBuf>,
    /// A program that is already built, and its arguments
    #[arg(last = true)]
    pub command: Vec<OsString>,
    /// Judge only this input, such as one from --save; may be repeated
    #[arg(long, value_name = "FILE", conflicts_with_all = ["subtask", "stress"])]
    pub input: Vec<PathBuf>,
    /// Judge only this subtask, 1 to 5
    #[arg(long, value_name = "S", value_parser = Subtask::named)]
    pub subtask: Option<&'static Subtask>,
    /// Write the failing input to this file, which must not exist yet
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Let --save overwrite its file
    #[arg(long, requires = "save")]
    pub force: bool,
    /// The compiler or interpreter [default: the first one found]
    #[arg(long, value_name = "PROGRAM", conflicts_with = "command")]
    pub compiler: Option<PathBuf>,
    /// One more flag for the compiler; may be repeated
    #[arg(long, allow_hyphen_values = true, conflicts_with = "command")]
    pub flag: Vec<OsString>,
    /// CPU time for each test
    #[arg(long, value_name = "SECONDS", default_value_t = CPU_SECONDS.into(), value_parser = seconds)]
    pub time_limit: f64,
    /// Memory for each test
    #[arg(long, value_name = "MIB", default_value_t = MEMORY_MIB, value_parser = value_parser!(u32).range(1..))]
    pub memory_limit: u32,
    /// Run this many tests at once, if their memory limits fit [default: the cores]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub jobs: Option<u32>,
    /// Add this many random tests
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub stress: Option<u32>,
    /// The same seed gives the same random tests [default: a new one, reported on standard error]
    #[arg(long, requires = "stress")]
    pub seed: Option<u64>,
    /// Write a class's grade book, a report for each student and its page into this new or empty folder
    #[arg(long, value_name = "FOLDER")]
    pub results: Option<PathBuf>,
    /// The class list, as .xlsx or CSV. The grade book then has its students, in its order
    #[arg(long, value_name = "FILE", conflicts_with = "command")]
    pub students: Option<PathBuf>,
    /// In a class, take each folder, zip or file directly in the class's folder as one student
    #[arg(long, conflicts_with = "command")]
    pub one_per_folder: bool,
    /// Let the sources run with all your rights. A class needs this where it cannot be confined
    #[arg(long)]
    pub unconfined: bool,
    /// The form of the output; csv is a class's grade book
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
    /// Also open the report as a page in the browser, in Thai and English
    #[arg(long)]
    pub open: bool,
}

impl Args {
    /// Whether a page is written into a file, besides the report on standard output.
    pub fn needs_page(&self) -> bool {
        self.open || self.results.is_some()
    }
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds.ok_or("expected a number of seconds from 0.001 to 3600")
}
