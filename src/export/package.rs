//! Files that are written all or not at all.

use crate::contest::suite::Case;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{self, Path};

#[derive(Default)]
pub struct Package {
    /// Relative paths, and their contents.
    files: Vec<(String, Vec<u8>)>,
    folders: Vec<&'static str>,
}

impl Package {
    pub fn add(&mut self, path: impl Into<String>, contents: impl Into<Vec<u8>>) {
        self.files.push((path.into(), contents.into()));
    }

    pub fn add_case(&mut self, input: String, answer: String, case: &Case) {
        self.add(input, case.problem.to_string());
        self.add(answer, format!("{}\n", case.answer()));
    }

    /// A folder that is made even if no file is in it.
    pub fn add_folder(&mut self, path: &'static str) {
        self.folders.push(path);
    }

    /// Writes it as `folder`, which must be empty or not exist.
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        let folder = path::absolute(folder)?;
        let exists = match fs::read_dir(&folder).map(|mut entries| entries.next()) {
            Ok(None) => true,
            Ok(Some(_)) => return Err(io::Error::other("the folder is not empty")),
            Err(error) if error.kind() == ErrorKind::NotFound => false,
            Err(error) => return Err(error),
        };
        // It is staged on the same disk, where moving it into place cannot run out of room.
        let home = if exists { &folder } else { folder.parent().unwrap_or(&folder) };
        fs::create_dir_all(home)?;
        let staging = tempfile::Builder::new().prefix(".carte-").tempdir_in(home)?;
        let staged = staging.path().join("package");
        for (path, contents) in &self.files {
            let path = staged.join(path);
            fs::create_dir_all(path.parent().unwrap_or(&staged))?;
            fs::write(path, contents)?;
        }
        self.folders.iter().try_for_each(|path| fs::create_dir_all(staged.join(path)))?;
        if exists { move_entries(&staged, &folder) } else { fs::rename(staged, folder) }
    }
}

/// The user's own folder stays, since it may be a mount, a link or where their shell is.
fn move_entries(from: &Path, to: &Path) -> io::Result<()> {
    let names = fs::read_dir(from)?.map(|entry| Ok(entry?.file_name()));
    let names: Vec<_> = names.collect::<io::Result<_>>()?;
    for (index, name) in names.iter().enumerate() {
        if let Err(error) = fs::rename(from.join(name), to.join(name)) {
            for moved in &names[..index] {
                let _ = fs::rename(to.join(moved), from.join(moved));
            }
            return Err(error);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_halfway_leaves_nothing() {
        let mut package = Package::default();
        package.add("file", "written");
        package.add("file/inside", "cannot be");
        let root = tempfile::tempdir().unwrap();
        for folder in [root.path().to_owned(), root.path().join("new")] {
            assert!(package.write(&folder).is_err());
            assert_eq!(fs::read_dir(root.path()).unwrap().count(), 0);
        }
    }
}
