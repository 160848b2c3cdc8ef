//! Judges several sources, or folders of them.

use super::{Args, note, page, tell};
use crate::cli::failure::{Exit, Failure};
use crate::judge::report::class::{ClassReport, Format};
use crate::judge::report::text;
use crate::judge::{Judge, Options, class, source};
use crate::render::quote;
use std::io::{self, BufWriter, ErrorKind};
use std::path::PathBuf;
use std::process::ExitCode;

pub fn run(args: &Args, options: &Options, named: &[PathBuf]) -> Exit {
    if args.save.is_some() {
        return Err(Failure::usage(
            "--save is for one source, and not for several or with --format csv",
        ));
    }
    let paths = source::all_in(named);
    if paths.iter().all(|path| path.symlink_metadata().is_err()) {
        return Err(Failure::usage(
            "there is nothing to judge: no .c, .cpp, .rs or .py file was found",
        ));
    }
    // The reports are finished before the judge is dropped, which is when a Ctrl-C takes effect.
    let mut judge =
        Judge::new(options, &tell).map_err(|error| Failure::usage(text::error(&error)))?;
    let mut page = args.open.then(|| {
        let (file, path) = page::create()?;
        Ok((ClassReport::start(file, Format::Html, &paths)?, path))
    });
    let mut have_all_passed = true;
    let printed = ClassReport::start(BufWriter::new(io::stdout()), args.format, &paths).and_then(
        |mut report| {
            class::judge(&mut judge, &paths, &tell, |path, judged| {
                have_all_passed &= judged.has_passed();
                if let Some(Ok((page_report, _))) = &mut page
                    && let Err(error) = page_report.add(path, &judged)
                {
                    page = Some(Err(error));
                }
                report.add(path, &judged)
            })?;
            report.finish()
        },
    );
    let page = page.map(|page| page.and_then(|(report, path)| report.finish().map(|()| path)));
    if let Some(Ok(path)) = page.as_ref().filter(|_| judge.is_interrupted()) {
        note(&format!("the rows so far are in {}", quote::path(path)));
    }
    drop(judge);
    if let Some(page) = page {
        page::show(page);
    }
    match printed {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::usage(format_args!("cannot write the output: {error}")))
        }
        _ => Ok(ExitCode::from(u8::from(!have_all_passed || printed.is_err()))),
    }
}
