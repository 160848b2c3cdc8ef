//! Extracts a zip into the temporary folder, and never anywhere else.
//!
//! The sizes that a zip declares are checked before anything is extracted.
//! A file that is larger than it declares counts as broken. Links are never made.

use super::names;
use crate::input;
use crate::judge::error::{JudgeError, ZipFault};
use crate::judge::process::Workspace;
use crate::judge::source::{SourcePath, is_source};
use std::fs::{self, File};
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};
use zip::read::{Config, ZipFileEntry, ZipReadOptions};
use zip::result::ZipError;
use zip::unstable::read::ZipIterable;

const MIB: u64 = 1 << 20;
const LARGEST_SOURCE_MIB: u64 = 16;
/// Another file may be a header that a source needs. A larger one is left empty, to save time.
const LARGEST_OTHER_FILE_MIB: u64 = 1;

/// Most systems allow 255 bytes in a name, and a Thai letter takes three.
const LONGEST_NAME_BYTES: usize = 240;
const MOST_FOLDERS_IN_A_NAME: usize = 40;

/// How much may be extracted, and how much has been so far.
#[derive(Clone, Copy)]
pub struct Limits {
    most_mib: u64,
    most_files: u64,
    bytes: u64,
    files: u64,
}

impl Limits {
    /// For a zip that the user named.
    pub const CLASS: Self = Self::new(2_048, 100_000);
    /// For a zip that was found in a folder or in another zip.
    pub const STUDENT: Self = Self::new(256, 20_000);
    /// For all zips together.
    const ALL: Self = Self::new(8_192, 400_000);

    const fn new(most_mib: u64, most_files: u64) -> Self {
        Self { most_mib, most_files, bytes: 0, files: 0 }
    }

    /// The same limits after this much more is extracted.
    fn after(self, bytes: u64, files: u64) -> Result<Self, ZipFault> {
        let (bytes, files) = (self.bytes.saturating_add(bytes), self.files.saturating_add(files));
        if files > self.most_files {
            Err(ZipFault::TooManyFiles { most: self.most_files })
        } else if bytes > self.most_mib * MIB {
            Err(ZipFault::TooLarge { most_mib: self.most_mib })
        } else {
            Ok(Self { bytes, files, ..self })
        }
    }
}

pub struct Extracted {
    pub folder: PathBuf,
    /// The files that were left empty because of a fault.
    pub refused: Vec<(PathBuf, ZipFault)>,
    /// The names that point outside the zip. Nothing was written for them.
    pub outside: Vec<String>,
}

pub struct Extractor<'a> {
    workspace: &'a Workspace<'a>,
    all: Limits,
    zips: usize,
}

type Zip = ZipIterable<BufReader<File>>;

impl<'a> Extractor<'a> {
    pub fn new(workspace: &'a Workspace) -> Self {
        Self { workspace, all: Limits::ALL, zips: 0 }
    }

    pub fn extract(
        &mut self,
        path: &SourcePath,
        limits: &mut Limits,
    ) -> Result<Extracted, JudgeError> {
        let refuse = |fault| JudgeError::Zip(path.shown.clone(), fault);
        let open = || {
            let file = File::open(&path.real).map(BufReader::new);
            file.map_err(|cause| JudgeError::UnreadableSource(path.shown.clone(), cause))
        };
        let mut zip =
            Zip::try_new(open()?, Config::default()).map_err(|error| refuse(error.into()))?;
        self.check_sizes(&mut zip, limits).map_err(refuse)?;

        self.zips += 1;
        let folder = self.workspace.folder().join(self.zips.to_string());
        fs::create_dir(&folder).map_err(JudgeError::TemporaryFolder)?;
        let mut extracted = Extracted { folder, refused: Vec::new(), outside: Vec::new() };
        let mut contents = open()?;
        for (number, entry) in zip.files().map_err(|error| refuse(error.into()))?.enumerate() {
            if self.workspace.runner.is_interrupted() {
                return Err(JudgeError::NotReached(path.shown.clone()));
            }
            let entry = entry.map_err(|error| refuse(error.into()))?;
            extracted.add(number, entry, &mut contents).map_err(|cause| refuse(broken(cause)))?;
        }
        Ok(extracted)
    }

    /// Reads only the zip's list of files, and keeps none of it in memory.
    fn check_sizes(&mut self, zip: &mut Zip, limits: &mut Limits) -> Result<(), ZipFault> {
        let files = zip.len() as u64;
        limits.after(0, files)?;
        let mut bytes = 0u64;
        for entry in zip.files()? {
            let entry = entry?;
            if entry.encrypted() {
                return Err(ZipFault::Encrypted);
            }
            bytes = bytes.saturating_add(entry.size());
        }
        (*limits, self.all) = (limits.after(bytes, files)?, self.all.after(bytes, files)?);
        Ok(())
    }
}

impl Extracted {
    fn add(
        &mut self,
        number: usize,
        entry: ZipFileEntry,
        contents: &mut BufReader<File>,
    ) -> io::Result<()> {
        let name = input::decode(entry.name_raw().into())?;
        let Some(parts) = safe_parts(&name) else {
            self.outside.push(name);
            return Ok(());
        };
        let mut path = self.folder.clone();
        for (index, part) in parts.iter().enumerate() {
            let is_file = index + 1 == parts.len() && !name.ends_with(['/', '\\']);
            path = free_name(&path, part, !is_file, number);
            if is_file {
                let mut file = File::create_new(&path)?;
                if let Err(fault) = copy(entry, contents, &path, &mut file) {
                    file.set_len(0)?;
                    self.refused.push((path, fault));
                }
                break;
            }
            fs::create_dir_all(&path)?;
            // The search does not look inside these folders.
            if names::is_generated(&path) || names::is_system_file(&path) {
                break;
            }
        }
        Ok(())
    }
}

fn copy(
    entry: ZipFileEntry,
    contents: &mut BufReader<File>,
    path: &Path,
    file: &mut File,
) -> Result<(), ZipFault> {
    let size = entry.size();
    if entry.is_symlink() {
        return Err(ZipFault::Link);
    }
    if is_source(path) && size > LARGEST_SOURCE_MIB * MIB {
        return Err(ZipFault::TooLarge { most_mib: LARGEST_SOURCE_MIB });
    }
    if !is_source(path) && !names::is_zip(path) && size > LARGEST_OTHER_FILE_MIB * MIB {
        return Ok(());
    }
    let reader = entry.with_reader(contents, ZipReadOptions::new())?;
    if io::copy(&mut reader.take(size + 1), file).map_err(broken)? > size {
        return Err(ZipFault::Broken("it is larger than the zip says".into()));
    }
    Ok(())
}

fn broken(cause: impl ToString) -> ZipFault {
    ZipFault::Broken(cause.to_string())
}

impl From<ZipError> for ZipFault {
    fn from(error: ZipError) -> Self {
        match error {
            ZipError::CompressionMethodNotSupported(_) => Self::OtherMethod,
            error => broken(error),
        }
    }
}

/// The folders and the file in a name, or `None` if the name could lead outside the zip.
fn safe_parts(name: &str) -> Option<Vec<String>> {
    // Some Windows programs put `\` between the parts.
    let parts: Vec<_> = name.split(['/', '\\']).filter(|part| !["", "."].contains(part)).collect();
    let has_drive = matches!(name.as_bytes(), [_, b':', b'/' | b'\\', ..]);
    let is_outside = name.starts_with(['/', '\\']) || has_drive || parts.contains(&"..");
    if is_outside || parts.len() > MOST_FOLDERS_IN_A_NAME {
        return None;
    }
    Some(parts.into_iter().map(|part| valid_name(part, cfg!(windows))).collect())
}

/// The nearest name that this system allows.
fn valid_name(name: &str, is_windows: bool) -> String {
    const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let is_forbidden =
        |char: char| char == '\0' || (is_windows && (char < ' ' || "<>:\"|?*".contains(char)));
    let mut name = name.replace(is_forbidden, "_");
    if name.len() > LONGEST_NAME_BYTES {
        let start = &name[..name.floor_char_boundary(LONGEST_NAME_BYTES / 2)];
        let end = &name[name.ceil_char_boundary(name.len() - LONGEST_NAME_BYTES / 2)..];
        name = format!("{start}…{end}");
    }
    if is_windows {
        let stem = name.split('.').next().unwrap_or_default().trim_end().to_lowercase();
        if DEVICES.contains(&stem.trim_end_matches(|char: char| char.is_numeric())) {
            name.insert(0, '_');
        }
        // Windows drops a dot or a space at the end of a name.
        if name.ends_with(['.', ' ']) {
            name.push('_');
        }
    }
    name
}

/// A zip may hold one name twice. The second file is then called `carte (2).cpp`.
///
/// `number` is the file's place in the zip. It is used after a few tries, to keep this quick.
fn free_name(folder: &Path, name: &str, is_folder: bool, number: usize) -> PathBuf {
    let (stem, end) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let mut path = folder.join(name);
    for copy in (2..10).chain(number..) {
        if !path.exists() || (is_folder && path.is_dir()) {
            break;
        }
        path = folder.join(format!("{stem} ({copy}){end}"));
    }
    path
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_could_lead_outside_has_no_parts() {
        for name in ["../a.c", "a/../../b.c", r"a\..\..\b.c", "/a.c", r"\a.c", r"C:\a.c", "c:/a.c"]
        {
            assert_eq!(safe_parts(name), None, "{name}");
        }
        assert_eq!(safe_parts(r"./a//b\c..d.c").unwrap(), ["a", "b", "c..d.c"]);
    }

    #[test]
    fn a_name_is_changed_only_as_far_as_the_system_needs() {
        for (name, on_windows) in
            [("a:b?.c", "a_b_.c"), ("aux.cpp", "_aux.cpp"), (".. ", ".. _"), ("conan.c", "conan.c")]
        {
            assert_eq!((&*valid_name(name, true), &*valid_name(name, false)), (on_windows, name));
        }
        let short = valid_name(&format!("{}.cpp", "ก".repeat(200)), false);
        assert!(short.len() < 250 && short.starts_with('ก') && short.ends_with("ก.cpp"));
    }
}
