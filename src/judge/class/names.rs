//! What the name of a file or folder in a class says about it.

use crate::judge::source::{FileKind, ending};
use std::ffi::OsString;
use std::path::Path;

/// Systems add these to folders and zips. They are nobody's work, so they get no note.
const SYSTEM_FILES: [&str; 4] = ["__macosx", ".ds_store", "thumbs.db", "desktop.ini"];

/// Tools make files and folders with these names. They may hold sources that are not a student's.
const GENERATED: [&str; 6] =
    ["cmakefiles", "venv", "site-packages", "dist-packages", "__pycache__", "node_modules"];
const GENERATED_STARTS: [&str; 4] = [".", "~$", "cmake-build-", "tempcoderunnerfile."];

/// A folder that holds one of these is a Python environment, or a build folder such as Cargo's.
const GENERATED_MARKS: [&str; 3] = ["pyvenv.cfg", "conda-meta", "CACHEDIR.TAG"];

/// Editors build into these folders. Each also needs a mark inside, as "bin" may be a nickname.
const BUILD_FOLDERS: [&str; 4] = ["bin", "obj", "x64", "build"];
const BUILD_MARKS: [&str; 3] = ["Debug", "Release", "CMakeFiles"];

const OTHER_ARCHIVES: [&str; 5] = ["rar", "7z", "tar", "gz", "tgz"];

fn lowercase_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn is_system_file(path: &Path) -> bool {
    let name = lowercase_name(path);
    SYSTEM_FILES.contains(&&*name) || name.starts_with("._")
}

pub fn is_generated(path: &Path) -> bool {
    let name = lowercase_name(path);
    GENERATED.contains(&&*name) || GENERATED_STARTS.iter().any(|start| name.starts_with(start))
}

/// Whether the names inside a folder show that a tool made it.
pub fn has_generated_marks(folder: &Path, inside: &[OsString]) -> bool {
    let holds = |marks: [&str; 3]| marks.iter().any(|&mark| inside.contains(&mark.into()));
    let is_built = |name: &OsString| FileKind::by_name(name.as_ref()) == Some(FileKind::Built);
    let is_for_builds = BUILD_FOLDERS.iter().any(|name| folder.ends_with(name));
    holds(GENERATED_MARKS) || (is_for_builds && (holds(BUILD_MARKS) || inside.iter().any(is_built)))
}

/// Moodle names each student's folder like `Name_101_assignsubmission_file_`.
pub fn is_from_moodle(path: &Path) -> bool {
    lowercase_name(path).contains("_assignsubmission_")
}

pub fn is_zip(path: &Path) -> bool {
    ending(path).is_some_and(|end| end == "zip")
}

/// A zip, or another kind of archive that the user must extract first.
pub fn is_archive(path: &Path) -> bool {
    is_zip(path) || ending(path).is_some_and(|end| OTHER_ARCHIVES.contains(&&*end))
}
