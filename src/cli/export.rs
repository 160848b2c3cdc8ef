//! `carte export`

use super::failure::{Failure, Outcome};
use super::streams;
use crate::contest::suite::Suite;
use crate::export::{cms, kattis, oj, programming_in_th};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The folder to write, which must be empty or not exist yet
    dir: PathBuf,
    /// The judge that will load it
    #[arg(long, value_enum)]
    format: Format,
    /// The statement as a PDF, for CMS
    #[arg(long, value_name = "FILE")]
    statement: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Oj,
    Kattis,
    Cms,
    ProgrammingInTh,
}

pub fn run(args: &Args) -> Outcome {
    if args.statement.is_some() && args.format != Format::Cms {
        return Err(Failure::usage("--statement is only for --format cms"));
    }
    let statement = args.statement.as_deref().map(read_pdf).transpose()?;
    let suite = Suite::generate();
    let package = match args.format {
        Format::Oj => oj::package(&suite),
        Format::Kattis => kattis::package(&suite),
        Format::Cms => cms::package(&suite, statement),
        Format::ProgrammingInTh => programming_in_th::package(&suite),
    };
    let dir = &args.dir;
    let failure = |cause| Failure::new(format_args!("{}: cannot export: {cause}", dir.display()));
    package.write(dir).map_err(failure)?;

    let name = dir.canonicalize().unwrap_or_default();
    let name = name.file_name().unwrap_or_default().to_string_lossy();
    if args.format == Format::Kattis && !kattis::is_good_name(&name) {
        streams::tell("note: rename the folder: Kattis allows only a-z and 0-9 in its name");
    }
    if args.format == Format::Cms && args.statement.is_none() {
        let missing = dir.join(cms::STATEMENT);
        streams::tell(format_args!("note: add {} before importing into CMS", missing.display()));
    }
    Ok(ExitCode::SUCCESS)
}

fn read_pdf(path: &Path) -> Result<Vec<u8>, Failure> {
    let shown = path.display();
    let bytes = fs::read(path).map_err(|cause| {
        Failure::new(format_args!("{shown}: cannot read the statement: {cause}"))
    })?;
    // Readers allow a little junk before the mark.
    if !bytes.windows(5).take(1024).any(|mark| mark == b"%PDF-") {
        return Err(Failure::new(format_args!("{shown}: the statement is not a PDF")));
    }
    Ok(bytes)
}
