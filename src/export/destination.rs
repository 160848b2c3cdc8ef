//! Writes a package as a folder or a zip.
//! It writes all of the package or none of it, and never overwrites the user's files.

use super::package::Package;
use std::fs::{self, File};
use std::io::{self, Cursor, ErrorKind, Write};
use std::path::{self, Path, PathBuf};
use std::time::{Duration, Instant};
use zip::write::{SimpleFileOptions, ZipWriter};

/// A whole path that was free when it was checked.
pub enum Destination {
    NewFolder(PathBuf),
    EmptyFolder(PathBuf),
    Zip(PathBuf),
}

impl Destination {
    /// A name that ends in `.zip` must not exist. Any other may also be an empty folder.
    pub fn check(path: &Path) -> io::Result<Self> {
        let path = path::absolute(path)?;
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.to_ascii_lowercase().ends_with(".zip") {
            return match path.symlink_metadata() {
                Ok(_) => Err(io::Error::other("it exists already")),
                Err(error) if error.kind() == ErrorKind::NotFound => Ok(Self::Zip(path)),
                Err(error) => Err(error),
            };
        }
        Self::check_folder(&path)
    }

    /// The folder must be new or empty.
    pub fn check_folder(path: &Path) -> io::Result<Self> {
        let path = path::absolute(path)?;
        match fs::read_dir(&path).map(|mut entries| entries.next()) {
            Ok(None) => Ok(Self::EmptyFolder(path)),
            Ok(Some(_)) => Err(io::Error::other("the folder is not empty")),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Self::NewFolder(path)),
            Err(error) => Err(error),
        }
    }

    pub fn write(&self, package: &Package) -> io::Result<()> {
        // The package is first written on the same disk, so moving it needs no more space.
        let home = match self {
            Self::EmptyFolder(folder) => folder,
            Self::NewFolder(path) | Self::Zip(path) => path.parent().unwrap_or(path),
        };
        fs::create_dir_all(home)?;
        match self {
            Self::NewFolder(folder) => {
                rename(&unpack(package, staging().tempdir_in(home)?.path())?, folder)
            }
            Self::EmptyFolder(folder) => {
                move_entries(&unpack(package, staging().tempdir_in(home)?.path())?, folder)
            }
            Self::Zip(path) => write_new_file(path, &zip(package)?),
        }
    }
}

/// Writes the whole file, or leaves nothing. It fails if the file exists.
pub fn write_new_file(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A temporary file is private. A file that is made in this way gets the usual permissions.
    let folder = path.parent().unwrap_or(path);
    let mut file = staging().make_in(folder, |path| File::create_new(path))?;
    file.as_file_mut().write_all(contents)?;
    let staged = file.into_temp_path();
    // Some disks cannot refuse to replace a file in a move. So the name is taken first.
    File::create_new(path)?;
    rename(&staged, path).inspect_err(|_| drop(fs::remove_file(path)))
}

/// Makes a file or a folder that has a hidden name until it is whole.
fn staging() -> tempfile::Builder<'static, 'static> {
    let mut staging = tempfile::Builder::new();
    staging.prefix(".carte-");
    staging
}

/// Writes the files in a new folder inside `staging`, and gives that.
fn unpack(package: &Package, staging: &Path) -> io::Result<PathBuf> {
    let staged = staging.join("package");
    for (path, contents) in &package.files {
        let path = staged.join(path);
        fs::create_dir_all(path.parent().unwrap_or(&staged))?;
        fs::write(path, contents)?;
    }
    package.folders.iter().try_for_each(|path| fs::create_dir_all(staged.join(path)))?;
    Ok(staged)
}

/// Every entry has the same date and system, so the bytes never vary. Nothing is compressed, as a
/// package is under a megabyte.
fn zip(package: &Package) -> io::Result<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .last_modified_time(zip::DateTime::default())
        .system(zip::System::Unix);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, contents) in &package.files {
        zip.start_file(path, options)?;
        zip.write_all(contents)?;
    }
    package.folders.iter().try_for_each(|&path| zip.add_directory(path, options))?;
    Ok(zip.finish()?.into_inner())
}

/// The user's own folder stays, since it may be a mount, a link or where their shell is.
fn move_entries(from: &Path, to: &Path) -> io::Result<()> {
    let names = fs::read_dir(from)?.map(|entry| Ok(entry?.file_name()));
    let names: Vec<_> = names.collect::<io::Result<_>>()?;
    for (index, name) in names.iter().enumerate() {
        if let Err(error) = rename(&from.join(name), &to.join(name)) {
            for moved in &names[..index] {
                let _ = rename(&to.join(moved), &from.join(moved));
            }
            return Err(error);
        }
    }
    Ok(())
}

fn rename(from: &Path, to: &Path) -> io::Result<()> {
    patiently(|| fs::rename(from, to))
}

/// On Windows, a virus scanner opens each new file, and the file cannot be moved while it is open.
/// So a move that fails for this reason is tried again for a while.
fn patiently(mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    /// Access denied, a sharing violation and a lock violation.
    const HELD: [i32; 3] = [5, 32, 33];
    let deadline = Instant::now() + Duration::from_secs(15);
    loop {
        let Err(error) = attempt() else { return Ok(()) };
        let is_held =
            cfg!(windows) && error.raw_os_error().is_some_and(|code| HELD.contains(&code));
        if !is_held || Instant::now() > deadline {
            return Err(error);
        }
        std::thread::sleep(Duration::from_millis(50));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_halfway_leaves_nothing() {
        let mut package = Package::default();
        for path in ["file", "file/inside", "file"] {
            package.add(path, "cannot all be");
        }
        let root = tempfile::tempdir().unwrap();
        for name in ["", "new", "new.zip"] {
            assert!(Destination::check(&root.path().join(name)).unwrap().write(&package).is_err());
            assert_eq!(fs::read_dir(root.path()).unwrap().count(), 0);
        }
    }

    #[cfg(windows)]
    #[test]
    fn a_file_that_a_scanner_holds_is_moved_once_it_lets_go() {
        use std::os::windows::fs::OpenOptionsExt;
        let root = tempfile::tempdir().unwrap();
        let [from, to] = ["from", "to"].map(|name| root.path().join(name));
        let mut held = File::options().write(true).create_new(true).share_mode(0).open(&from).ok();
        let mut attempts = 0;
        let moved = patiently(|| {
            attempts += 1;
            let moved = fs::rename(&from, &to);
            held = None;
            moved
        });
        assert!(moved.is_ok() && attempts == 2 && to.exists(), "{moved:?} after {attempts}");
    }

    #[test]
    fn a_zip_that_appears_after_the_check_is_kept() {
        let root = tempfile::tempdir().unwrap();
        let path = root.path().join("late.zip");
        let destination = Destination::check(&path).unwrap();
        fs::write(&path, "mine").unwrap();
        assert!(destination.write(&Package::default()).is_err());
        assert_eq!(fs::read_to_string(path).unwrap(), "mine");
    }
}
