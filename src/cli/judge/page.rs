//! `--open`: a new file for the page, and the browser that shows it.

use super::note;
use crate::render::quote;
use std::fs::File;
use std::io::{self, BufWriter};
use std::path::{self, Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{env, thread};

/// A launcher that has not failed by then is taken to have worked.
const PATIENCE: Duration = Duration::from_secs(2);

/// It has a new name in the temporary folder, and stays there.
pub fn create() -> io::Result<(BufWriter<File>, PathBuf)> {
    let folder = path::absolute(env::temp_dir())?;
    let file =
        tempfile::Builder::new().prefix("carte-report-").suffix(".html").tempfile_in(folder)?;
    let (file, path) = file.keep()?;
    Ok((BufWriter::new(file), path))
}

/// Nothing that goes wrong here is a failure, as the report has been printed.
pub fn show(page: io::Result<PathBuf>) {
    match page {
        Ok(path) if opens(&path) => note(&format!("opened the page {}", quote::path(&path))),
        Ok(path) => {
            note(&format!("no browser could be opened; the page is {}", quote::path(&path)))
        }
        Err(cause) => note(&format!("cannot write the page in the temporary folder: {cause}")),
    }
}

/// The browser that the user has named, if there is one and it starts.
fn named_browser(page: &Path) -> Option<Child> {
    let mut command = Command::new(env::var_os("BROWSER")?);
    command.arg(page).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    command.spawn().ok()
}

fn opens(page: &Path) -> bool {
    let Some(mut child) = named_browser(page) else {
        return open::that_detached_with_timeout(page, PATIENCE).is_ok();
    };
    for _ in 0..20 {
        if let Ok(Some(status)) = child.try_wait() {
            return status.success();
        }
        thread::sleep(PATIENCE / 20);
    }
    true
}
