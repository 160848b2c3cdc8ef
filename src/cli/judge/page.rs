//! `--open`: a new file for the page, and the browser that shows it.

use crate::cli::streams::note;
use crate::render::quote;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{self, Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, thread};

/// How long to wait for a launcher to say whether it worked.
const PATIENCE: Duration = Duration::from_secs(3);

enum Launch {
    Opened,
    /// The launcher has not ended. It may be the browser itself, or it may still fail.
    StillRunning,
    Failed,
}

/// Lets `write` fill a file, and gives its path. The file has a new name, and is not removed later.
pub fn create(write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> io::Result<PathBuf> {
    let (mut file, path) = new_file()?;
    write(&mut file)?;
    file.flush().map(|()| path)
}

fn new_file() -> io::Result<(BufWriter<File>, PathBuf)> {
    let create_in = |folder: PathBuf| {
        let mut builder = tempfile::Builder::new();
        let file =
            builder.prefix("carte-report-").suffix(".html").tempfile_in(path::absolute(folder)?)?;
        let (file, path) = file.keep()?;
        Ok((BufWriter::new(file), path))
    };
    match folder_in_home() {
        Some(folder) if fs::create_dir_all(&folder).is_ok() => {
            create_in(folder).or_else(|_: io::Error| create_in(env::temp_dir()))
        }
        _ => create_in(env::temp_dir()),
    }
}

/// On Ubuntu the browser is a Snap.
/// It cannot read `/tmp`, or a folder whose name starts with a dot.
fn folder_in_home() -> Option<PathBuf> {
    let home = PathBuf::from(env::var_os("HOME")?);
    let has_snaps = home.join("snap").is_dir() || Path::new("/snap").is_dir();
    let has_chosen_a_folder = env::var_os("TMPDIR").is_some();
    let is_needed = cfg!(target_os = "linux") && (has_snaps || !has_chosen_a_folder);
    (is_needed && home.is_dir()).then(|| home.join("carte-reports"))
}

/// Nothing here changes the exit status, because the report has already been printed.
pub fn show(page: io::Result<PathBuf>) {
    let path = match page {
        Ok(path) => path,
        Err(cause) => return note(format!("cannot write the page: {cause}")),
    };
    let name = quote::path(&path);
    note(match launch(&path) {
        Launch::Opened => format!("opened the page {name}"),
        Launch::StillRunning => {
            format!("a browser is starting; if it shows nothing, the page is {name}")
        }
        Launch::Failed => format!("no browser could be opened; the page is {name}"),
    });
}

/// Tries the browser that the user has named, and otherwise the system's.
fn launch(page: &Path) -> Launch {
    if let Some(browser) = env::var_os("BROWSER")
        && let Ok(result) = run_launcher(Command::new(browser).arg(page))
    {
        return result;
    }
    system_browser(page)
}

#[cfg(windows)]
fn system_browser(page: &Path) -> Launch {
    if super::windows_browser::open(page) { Launch::Opened } else { Launch::Failed }
}

#[cfg(unix)]
fn system_browser(page: &Path) -> Launch {
    let mut results =
        open::commands(page).into_iter().flat_map(|mut launcher| run_launcher(&mut launcher));
    results.find(|result| !matches!(result, Launch::Failed)).unwrap_or(Launch::Failed)
}

/// Fails if the launcher cannot be started.
fn run_launcher(launcher: &mut Command) -> io::Result<Launch> {
    const LOOKS: u32 = 100;
    // In its own group, the browser does not get a Ctrl-C from this terminal.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(launcher, 0);
    let mut child =
        launcher.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    for _ in 0..LOOKS {
        if let Some(status) = child.try_wait()? {
            return Ok(if status.success() { Launch::Opened } else { Launch::Failed });
        }
        thread::sleep(PATIENCE / LOOKS);
    }
    Ok(Launch::StillRunning)
}
