//! `carte export`

use super::failure::{Exit, Failure};
use super::streams;
use crate::contest::suite::Suite;
use crate::export::{Destination, cafe_grader, cms, kattis, oj, otog, programming_in_th};
use std::fs;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder, or a new file that ends in .zip
    destination: PathBuf,
    /// The judge that will load it
    #[arg(long, value_enum)]
    format: Format,
    /// The statement as a PDF, for CMS, cafe-grader or DOMjudge
    #[arg(long, value_name = "FILE")]
    statement: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Oj,
    Kattis,
    Cms,
    ProgrammingInTh,
    CafeGrader,
    Otog,
    Domjudge,
}

pub fn run(args: &Args) -> Exit {
    let takes_pdf = matches!(args.format, Format::Cms | Format::CafeGrader | Format::Domjudge);
    if args.statement.is_some() && !takes_pdf {
        return Err(Failure::usage(
            "--statement is only for --format cms, cafe-grader or domjudge",
        ));
    }
    let shown = args.destination.display();
    let failure = |cause| Failure::new(format_args!("{shown}: cannot export: {cause}"));
    let destination = Destination::check(&args.destination).map_err(failure)?;
    let statement = args.statement.as_deref().map(read_pdf).transpose()?;
    let mut suite = Suite::generate();
    if args.format == Format::Otog {
        suite = suite.thinned_to(otog::MOST_TESTS);
    }
    let package = match args.format {
        Format::Oj => oj::package(&suite),
        Format::Kattis => kattis::package(&suite),
        Format::Cms => cms::package(&suite, statement),
        Format::ProgrammingInTh => programming_in_th::package(&suite),
        Format::CafeGrader => cafe_grader::package(&suite, statement),
        Format::Otog => otog::package(&suite),
        Format::Domjudge => kattis::for_domjudge(&suite, statement),
    };
    destination.write(&package).map_err(failure)?;
    if let Some(step) = next_step(args, &destination, &suite) {
        streams::note(step);
    }
    Ok(0)
}

/// What the coach must still do by hand.
fn next_step(args: &Args, destination: &Destination, suite: &Suite) -> Option<String> {
    let is_zip = matches!(destination, Destination::Zip(_));
    match args.format {
        Format::Kattis if !is_zip => {
            let folder = args.destination.canonicalize().ok()?;
            let is_good = kattis::is_good_name(&folder.file_name()?.to_string_lossy());
            (!is_good)
                .then(|| "rename the folder: Kattis allows only a-z and 0-9 in its name".into())
        }
        Format::Cms if args.statement.is_none() => {
            let missing = args.destination.join(cms::STATEMENT);
            Some(format!("add {} before importing into CMS, or import with -S", missing.display()))
        }
        Format::Domjudge if args.statement.is_none() => {
            Some("DOMjudge will show no statement; give a PDF with --statement FILE".into())
        }
        Format::Otog => Some(otog::settings(suite)),
        Format::Oj
        | Format::Kattis
        | Format::Cms
        | Format::ProgrammingInTh
        | Format::CafeGrader
        | Format::Domjudge => None,
    }
}

fn read_pdf(path: &Path) -> Result<Vec<u8>, Failure> {
    let shown = path.display();
    let bytes = fs::read(path).map_err(|cause| {
        Failure::new(format_args!("{shown}: cannot read the statement: {cause}"))
    })?;
    // PDF readers allow a few other bytes before this mark.
    if !bytes.windows(5).take(1024).any(|mark| mark == b"%PDF-") {
        return Err(Failure::new(format_args!("{shown}: the statement is not a PDF")));
    }
    Ok(bytes)
}
