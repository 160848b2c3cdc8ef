//! Extracts a zip into the temporary folder, and never anywhere else.
//!
//! The sizes that a zip declares are checked before anything is extracted.
//! A file that is larger than it declares counts as broken. Links are never made.

mod encoding;
mod item;
mod limits;
mod paths;

use crate::judge::error::{JudgeError, ZipFault};
use crate::judge::process::Workspace;
use crate::judge::source::SourcePath;
use encoding::Encoding;
use item::Item;
pub use item::StandIn;
pub use limits::Limits;
use paths::short_name;
pub use paths::{FORBIDDEN_ON_WINDOWS, free_name, valid_name};
use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use zip::read::{Config, ZipFileEntry};
use zip::result::ZipError;
use zip::unstable::read::ZipIterable;

/// A student who is asked for a zip may only rename a RAR, 7-Zip or gzip file.
const OTHER_ARCHIVE_STARTS: [&[u8]; 3] = [b"Rar!", b"7z\xBC\xAF", b"\x1F\x8B"];

/// Each file in a zip starts with these bytes.
const FILE_START: &[u8] = b"PK\x03\x04";

type Zip = ZipIterable<BufReader<File>>;

pub struct Extracted {
    pub folder: PathBuf,
    /// The names that point outside the zip. Nothing was written for them.
    pub outside: Vec<String>,
}

pub struct Extractor<'a> {
    workspace: &'a Workspace<'a>,
    all: Limits,
    zips: usize,
    written: Written,
}

/// What has been written from all the zips.
///
/// A name on the disk may differ from the name that the user sees.
/// It may be too long, and on Windows `Bank` and `bank` cannot be in one folder.
#[derive(Default)]
struct Written {
    /// The name that the user sees, for each path on the disk.
    names: HashMap<PathBuf, OsString>,
    /// Each name that the user sees, joined to its folder on the disk.
    taken: HashSet<PathBuf>,
    /// The path on the disk, for each folder's name in the zip joined to its folder on the disk.
    folders: HashMap<PathBuf, PathBuf>,
    /// Each path is canonical, because a source may name its header with `..`.
    stand_ins: HashMap<PathBuf, StandIn>,
}

impl<'a> Extractor<'a> {
    pub fn new(workspace: &'a Workspace) -> Self {
        Self { workspace, all: Limits::ALL, zips: 0, written: Written::default() }
    }

    /// The name to show for a file or folder, if it was extracted.
    pub fn name_in_zip(&self, path: &Path) -> Option<&OsString> {
        self.written.names.get(path)
    }

    pub fn stand_in(&self, path: &Path) -> Option<&StandIn> {
        self.written.stand_ins.get(&whole_path(path))
    }

    pub fn extract(
        &mut self,
        path: &SourcePath,
        limits: &mut Limits,
    ) -> Result<Extracted, JudgeError> {
        let refuse = |fault| JudgeError::Zip(path.shown.clone(), fault);
        let cannot_read = |error: ZipError| refuse(error.into());
        let open = || {
            let file = File::open(&path.real).map(BufReader::new);
            file.map_err(|cause| JudgeError::UnreadableSource(path.shown.clone(), cause))
        };
        let mut contents = open()?;
        let start = contents.fill_buf().unwrap_or_default();
        if OTHER_ARCHIVE_STARTS.iter().any(|mark| start.starts_with(mark)) {
            return Err(JudgeError::OtherArchive(path.shown.clone()));
        }
        let starts_with_a_file = start.starts_with(FILE_START);
        let mut zip = Zip::try_new(open()?, Config::default()).map_err(cannot_read)?;
        if starts_with_a_file && !lists_the_first_file(&mut zip).map_err(cannot_read)? {
            return Err(refuse(ZipFault::Broken("its end is missing".into())));
        }
        let encoding = choose_encoding(&mut zip).map_err(cannot_read)?;
        self.check_sizes(&mut zip, &encoding, limits).map_err(refuse)?;

        self.zips += 1;
        let folder = self.workspace.folder().join(self.zips.to_string());
        fs::create_dir(&folder).map_err(JudgeError::TemporaryFolder)?;
        let mut extracted = Extracted { folder, outside: Vec::new() };
        for entry in zip.files().map_err(cannot_read)? {
            if self.workspace.runner.is_interrupted() {
                return Err(JudgeError::NotReached(path.shown.clone()));
            }
            let entry = entry.map_err(cannot_read)?;
            let item = Item::of(&entry, &encoding);
            if let Err(cause) = self.written.add(item, entry, &mut contents, &mut extracted) {
                // If the disk is full, this leaves room for the other students.
                let _ = fs::remove_dir_all(&extracted.folder);
                return Err(JudgeError::TemporaryFolder(cause));
            }
        }
        Ok(extracted)
    }

    /// Counts only what will be extracted. It reads only the zip's list of files.
    fn check_sizes(
        &mut self,
        zip: &mut Zip,
        encoding: &Encoding,
        limits: &mut Limits,
    ) -> Result<(), ZipFault> {
        let (mut own, mut all) = (*limits, self.all);
        let mut folders = HashSet::new();
        for entry in zip.files()? {
            let entry = entry?;
            let (bytes, files) = match Item::of(&entry, encoding) {
                Item::File { stand_in: Some(_), .. } | Item::Outside(_) => (0, 1),
                Item::File { .. } if entry.encrypted() => return Err(ZipFault::Encrypted),
                Item::File { .. } => (entry.size(), 1),
                // All the names inside a skipped folder give that one folder.
                Item::Folder(parts) => (0, folders.insert(parts).into()),
            };
            (own, all) = (own.after(bytes, files)?, all.after(bytes, files)?);
        }
        (*limits, self.all) = (own, all);
        Ok(())
    }
}

/// Without any `..`, unless the system cannot give that. Wine cannot for a long path.
pub fn whole_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or(path.into())
}

/// A zip's list of files is at its end. If a download was cut, the library may find
/// the list of a student's own zip inside it, and that list lacks the download's first file.
fn lists_the_first_file(zip: &mut Zip) -> Result<bool, ZipError> {
    for entry in zip.files()? {
        if entry?.header_start() == 0 {
            return Ok(true);
        }
    }
    Ok(false)
}

fn choose_encoding(zip: &mut Zip) -> Result<Encoding, ZipError> {
    let mut encoding = Encoding::default();
    for entry in zip.files()? {
        encoding.count(item::name_without_flag(&entry?).unwrap_or_default());
    }
    Ok(encoding)
}

impl Written {
    fn add(
        &mut self,
        item: Item,
        entry: ZipFileEntry,
        contents: &mut BufReader<File>,
        zip: &mut Extracted,
    ) -> io::Result<()> {
        match item {
            Item::Outside(name) => zip.outside.push(name),
            Item::Folder(parts) => drop(self.make_folders(&zip.folder, &parts)?),
            Item::File { folders, name, mut stand_in } => {
                let folder = self.make_folders(&zip.folder, &folders)?;
                let path = self.new_path(&folder, &name);
                let mut file = File::create_new(&path)?;
                if stand_in.is_none() {
                    stand_in = item::copy(entry, contents, &mut file)?.map(StandIn::Refused);
                }
                if let Some(stand_in) = stand_in {
                    file.set_len(0)?;
                    self.stand_ins.insert(whole_path(&path), stand_in);
                }
            }
        }
        Ok(())
    }

    /// Gives the path of the last one.
    fn make_folders(&mut self, top: &Path, names: &[String]) -> io::Result<PathBuf> {
        let mut folder = top.to_owned();
        for name in names {
            let wanted = folder.join(name);
            if !self.folders.contains_key(&wanted) {
                let path = self.new_path(&folder, name);
                fs::create_dir(&path)?;
                self.folders.insert(wanted.clone(), path);
            }
            folder = self.folders[&wanted].clone();
        }
        Ok(folder)
    }

    /// A zip may hold one name twice. The second file is then shown as `carte (2).cpp`.
    fn new_path(&mut self, folder: &Path, name: &str) -> PathBuf {
        let number = self.taken.len();
        let shown = free_name(name, number, |name| self.taken.contains(&folder.join(name)));
        let short = short_name(&shown.replace('/', "_"));
        let on_disk = free_name(&short, number, |name| folder.join(name).exists());
        let path = folder.join(on_disk);
        self.taken.insert(folder.join(&shown));
        self.names.insert(path.clone(), shown.into());
        path
    }
}
