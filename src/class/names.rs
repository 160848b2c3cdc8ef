//! What the name of a file or folder in a class says about it.

use crate::judge::source::{FileKind, Language, ending, is_zip};
use crate::render::quote;
use std::collections::HashSet;
use std::ffi::OsString;
use std::path::Path;

/// Systems add these to folders, zips and USB sticks. They are nobody's work, so they get no note.
const SYSTEM_FILES: &[&str] = &[
    "__macosx",
    ".ds_store",
    ".fseventsd",
    ".spotlight-v100",
    ".trashes",
    "$recycle.bin",
    "desktop.ini",
    "found.000",
    "lost.dir",
    "lost+found",
    "recycler",
    "system volume information",
    "thumbs.db",
];

/// Tools make files and folders with these names. They may hold sources that are not a student's.
const GENERATED: [&str; 6] =
    ["cmakefiles", "venv", "site-packages", "dist-packages", "__pycache__", "node_modules"];
const GENERATED_STARTS: [&str; 4] = [".", "~$", "cmake-build-", "tempcoderunnerfile."];

/// A folder that holds one of these is a Python environment, or a build folder such as Cargo's.
const GENERATED_MARKS: [&str; 3] = ["pyvenv.cfg", "conda-meta", "CACHEDIR.TAG"];

/// Editors build into these folders. Each also needs a mark inside, as "bin" may be a nickname.
const BUILD_FOLDERS: [&str; 4] = ["bin", "obj", "x64", "build"];
const BUILD_MARKS: [&str; 3] = ["Debug", "Release", "CMakeFiles"];

const TEST_ENDINGS: [&str; 4] = ["in", "out", "ans", "sol"];
/// The names of folders and text files that hold test data. Each may also end in "s" or a number.
const TEST_NAMES: &[&str] =
    &["test", "testcase", "testdata", "data", "sample", "example", "input", "output"];

/// Students give these names to a source, a folder or a zip. They do not say whose it is.
const TASK_NAMES: [&str; 5] = ["carte", "ร้านอาหารตามสั่ง", "toi16_carte", "main", "src"];
/// The task's title in English and in Thai.
pub const TASK_WORDS: [&str; 2] = ["carte", "ร้านอาหารตามสั่ง"];

const OTHER_ARCHIVES: [&str; 5] = ["rar", "7z", "tar", "gz", "tgz"];

pub fn lowercase_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn is_system_file(path: &Path) -> bool {
    let name = lowercase_name(path);
    SYSTEM_FILES.contains(&&*name) || name.starts_with("._") || name.starts_with(".trash-")
}

pub fn is_generated(path: &Path) -> bool {
    let name = lowercase_name(path);
    GENERATED.contains(&&*name) || GENERATED_STARTS.iter().any(|start| name.starts_with(start))
}

/// Whether a folder that was skipped is one that editors build into.
pub fn is_build_folder(path: &Path) -> bool {
    BUILD_FOLDERS.iter().any(|name| path.ends_with(name))
}

/// Whether the names inside a folder show that a tool made it.
pub fn has_generated_marks(folder: &Path, inside: &[OsString]) -> bool {
    let holds = |marks: [&str; 3]| marks.iter().any(|&mark| inside.contains(&mark.into()));
    let is_built = |name: &OsString| FileKind::by_name(name.as_ref()) == Some(FileKind::Built);
    let has_builds = holds(BUILD_MARKS) || inside.iter().any(is_built);
    holds(GENERATED_MARKS) || (is_build_folder(folder) && has_builds)
}

/// Whether a folder with this name is for test data, as `tests` and `Test cases` are.
pub fn is_for_tests(name: &str) -> bool {
    let name = name.to_lowercase().replace([' ', '_', '-'], "");
    let name = name.trim_end_matches(|char: char| char.is_ascii_digit());
    TEST_NAMES.contains(&name.strip_suffix('s').unwrap_or(name))
}

/// Whether a file that is not a source holds a test's input or answer.
pub fn is_test(path: &Path, kind: FileKind) -> bool {
    match ending(path).as_deref() {
        Some("txt") => {
            let name = lowercase_name(path);
            // `in.txt` is a test, but a folder named `In` may be a student's.
            TEST_ENDINGS.contains(&without_ending(&name)) || is_for_tests(without_ending(&name))
        }
        Some(end) => TEST_ENDINGS.contains(&end) && kind != FileKind::Built,
        None => false,
    }
}

/// Whether a file that is not a source is test data or a README.
pub fn is_never_a_student(path: &Path, kind: FileKind) -> bool {
    is_test(path, kind) || without_ending(&lowercase_name(path)) == "readme"
}

/// The last name in a path.
pub fn last_name(path: &Path) -> OsString {
    // `.` and `..` have no name until they are looked up.
    let looked_up = || Some(Path::new(".").join(path).canonicalize().ok()?.file_name()?.into());
    path.file_name().map(OsString::from).or_else(looked_up).unwrap_or_default()
}

/// The last name as text. A zip has the name of the folder that it stands for.
pub fn own_name(path: &Path) -> String {
    let name = quote::without_zero_widths(&quote::path_text(last_name(path).as_ref()));
    if is_zip(path) { without_ending(&name).into() } else { name }
}

/// A file's own name, without its ending. `bank.cpp.txt` and `bank.cpp (1)` lose `.cpp` too.
pub fn own_stem(path: &Path) -> String {
    let name = own_name(path);
    let stem = if is_zip(path) { &name } else { without_ending(&name) };
    let (start, copy_number) = stem.split_at(without_copy_number(stem).trim_end().len());
    match start.rsplit_once('.') {
        Some((before, end)) if Language::with_ending(end).is_some() => {
            format!("{before}{copy_number}")
        }
        _ => stem.into(),
    }
}

/// A name with plain spaces, safe to show.
pub fn on_one_line(name: &str) -> String {
    let name = quote::without_zero_widths(name);
    quote::line(&name.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// `Bank.cpp` and `Bank.JPG` lose their endings, but `A.Bank` and `A. Bank` have none.
fn without_ending(name: &str) -> &str {
    let Some((stem, end)) = name.rsplit_once('.') else { return name };
    let has_only = |letters: fn(&char) -> bool| {
        end.chars().all(|char| letters(&char) || char.is_ascii_digit() || char == '+')
    };
    let is_ending = has_only(char::is_ascii_lowercase) || has_only(char::is_ascii_uppercase);
    if is_ending && end.len() <= "ipynb".len() { stem } else { name }
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `Bank(1)` is the second file that is named `Bank`.
pub fn without_copy_number(name: &str) -> &str {
    match name.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
        Some((before, number)) if is_number(number) => before,
        _ => name,
    }
}

/// Such as `carte`, `Carte (2)`, `carte.zip` or `main`.
pub fn is_only_the_task(name: &str) -> bool {
    let name = name.to_lowercase();
    is_exactly_the_task(without_copy_number(name.strip_suffix(".zip").unwrap_or(&name)))
}

/// Such as `Carte` or `main`.
pub fn is_exactly_the_task(name: &str) -> bool {
    TASK_NAMES.contains(&name.to_lowercase().trim())
}

/// Whether the title of an assignment names this task. `Cartesian` does not.
///
/// Thai has no spaces between words, so a Thai word may touch other Thai letters.
pub fn has_the_tasks_name(title: &str) -> bool {
    let title = title.to_lowercase();
    let is_english = |char: char| char.is_ascii_alphabetic();
    let is_whole = |(start, word): (usize, &str)| {
        let (before, after) = (&title[..start], &title[start + word.len()..]);
        !before.ends_with(is_english) && !after.starts_with(is_english)
    };
    TASK_WORDS.iter().flat_map(|word| title.match_indices(word)).any(is_whole)
}

/// A person's name, without the capitals and spaces that they may type in different ways.
pub fn for_comparing(name: &str) -> String {
    name.to_lowercase().split_whitespace().collect()
}

/// Whether these names are those of more than one person.
pub fn are_different_people<'a>(names: impl Iterator<Item = &'a String>) -> bool {
    names.map(|name| for_comparing(name)).collect::<HashSet<_>>().len() > 1
}

/// A zip, or another kind of archive that the user must extract first.
pub fn is_archive(path: &Path) -> bool {
    is_zip(path) || ending(path).is_some_and(|end| OTHER_ARCHIVES.contains(&&*end))
}
