//! What the name of a file or folder in a class says about it.

use crate::judge::source::ending;
use crate::render::quote;
use std::path::Path;

/// Systems add these to folders and zips. They are nobody's work, so they get no note.
const SYSTEM_FILES: [&str; 4] = ["__macosx", ".ds_store", "thumbs.db", "desktop.ini"];

/// Tools make files and folders with these names. They may hold sources that are not a student's.
const GENERATED: [&str; 6] =
    ["cmakefiles", "venv", "site-packages", "dist-packages", "__pycache__", "node_modules"];
const GENERATED_STARTS: [&str; 3] = [".", "cmake-build-", "tempcoderunnerfile."];

/// A folder that holds one of these is a Python environment, or a build folder such as Cargo's.
pub const GENERATED_MARKS: [&str; 3] = ["pyvenv.cfg", "conda-meta", "CACHEDIR.TAG"];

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

/// A key that sorts paths as people count, with `2.cpp` before `10.cpp`.
pub fn natural_order(path: &Path) -> Vec<String> {
    path.iter().map(|name| with_long_numbers(&quote::path_text(name.as_ref()))).collect()
}

/// Puts zeros before each number, so that all numbers have the same length.
fn with_long_numbers(name: &str) -> String {
    let chars: Vec<char> = name.chars().collect();
    let mut padded = String::new();
    for part in chars.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        let part: String = part.iter().collect();
        if part.starts_with(|char: char| char.is_ascii_digit()) {
            padded += &format!("{part:0>30}");
        } else {
            padded += &part;
        }
    }
    padded
}
