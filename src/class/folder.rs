//! The tree of a class's files.

use super::names;
use crate::judge::error::JudgeError;
use crate::judge::source::{FileKind, SourcePath};
use std::path::{Path, PathBuf};

/// A source, or what a student has handed in that cannot be judged.
pub struct Entry {
    pub path: SourcePath,
    /// Why it cannot be judged, if that is known already.
    pub error: Option<JudgeError>,
    pub author: Option<String>,
    /// It is the same for sources that differ only in comments and spaces.
    pub hash_of_code: Option<u64>,
    /// The index of its student in the class.
    pub student: usize,
    /// It may be the coach's own, so it does not change the exit status.
    pub is_optional: bool,
    /// If not, its student's line still names it.
    pub is_in_json: bool,
}

impl Entry {
    pub fn new(path: SourcePath, error: Option<JudgeError>) -> Self {
        Self {
            path,
            error,
            author: None,
            hash_of_code: None,
            student: 0,
            is_optional: false,
            is_in_json: true,
        }
    }

    /// Whether it is an archive that carte could not open, such as a `.rar`.
    pub fn is_closed_archive(&self) -> bool {
        names::is_archive(&self.path.shown)
    }
}

/// One of the things that are directly in a folder.
pub enum Part {
    Source(Entry),
    File(SourcePath, FileKind),
    Folder(Folder),
}

impl Part {
    pub fn path(&self) -> &Path {
        match self {
            Self::Source(Entry { path, .. }) | Self::File(path, _) => &path.shown,
            Self::Folder(folder) => &folder.name,
        }
    }

    pub fn sources(&self) -> Vec<&Entry> {
        match self {
            Self::Source(entry) => vec![entry],
            Self::File(..) => Vec::new(),
            Self::Folder(folder) => folder.sources(),
        }
    }

    pub fn sources_mut(&mut self) -> Vec<&mut Entry> {
        match self {
            Self::Source(entry) => vec![entry],
            Self::File(..) => Vec::new(),
            Self::Folder(folder) => folder.sources_mut(),
        }
    }

    /// Its sources and its other files, at any depth.
    pub fn files(&self) -> Vec<&SourcePath> {
        match self {
            Self::Source(Entry { path, .. }) | Self::File(path, _) => vec![path],
            Self::Folder(folder) => folder.files(),
        }
    }

    pub fn has_header(&self) -> bool {
        self.files().iter().any(|path| FileKind::is_header(&path.shown))
    }

    pub fn has_source(&self) -> bool {
        match self {
            Self::Source(_) => true,
            Self::File(..) => false,
            Self::Folder(folder) => folder.has_source(),
        }
    }
}

/// A folder, or a zip that has been extracted.
#[derive(Default)]
pub struct Folder {
    /// The name that the user knows.
    pub name: PathBuf,
    /// Its sources, and its files that may hold sources but cannot be read.
    pub entries: Vec<Entry>,
    pub other_files: Vec<(SourcePath, FileKind)>,
    /// What carte and other tools made, and links that would lead round in a circle.
    pub skipped: Vec<PathBuf>,
    pub folders: Vec<Folder>,
}

impl Folder {
    pub fn add(&mut self, path: SourcePath, error: Option<JudgeError>) {
        self.entries.push(Entry::new(path, error));
    }

    /// Whether it is not a real folder, but holds the paths that the user named.
    pub fn is_named_paths(&self) -> bool {
        self.name.as_os_str().is_empty()
    }

    /// Whether it has a source at any depth.
    pub fn has_source(&self) -> bool {
        !self.entries.is_empty() || self.folders.iter().any(Self::has_source)
    }

    /// Its entries at any depth.
    pub fn sources(&self) -> Vec<&Entry> {
        self.entries.iter().chain(self.folders.iter().flat_map(Self::sources)).collect()
    }

    fn sources_mut(&mut self) -> Vec<&mut Entry> {
        self.entries.iter_mut().chain(self.folders.iter_mut().flat_map(Self::sources_mut)).collect()
    }

    fn files(&self) -> Vec<&SourcePath> {
        let sources = self.entries.iter().map(|entry| &entry.path);
        let others = self.other_files.iter().map(|(path, _)| path);
        sources.chain(others).chain(self.folders.iter().flat_map(Self::files)).collect()
    }

    /// What was skipped does not count.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty() && self.other_files.is_empty() && self.folders.is_empty()
    }

    /// The paths of its parts.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        let sources = self.entries.iter().map(|entry| &*entry.path.shown);
        let files = self.other_files.iter().map(|(path, _)| &*path.shown);
        sources.chain(files).chain(self.folders.iter().map(|inner| &*inner.name))
    }

    pub fn into_parts(self) -> impl Iterator<Item = Part> {
        let sources = self.entries.into_iter().map(Part::Source);
        let files = self.other_files.into_iter().map(|(path, kind)| Part::File(path, kind));
        sources.chain(files).chain(self.folders.into_iter().map(Part::Folder))
    }
}

/// The innermost folder that holds all of these paths.
pub fn shared_folder<'a>(paths: impl Iterator<Item = &'a Path>) -> PathBuf {
    let folders: Vec<_> = paths.filter_map(Path::parent).collect();
    let is_shared = |folder: &&Path| folders.iter().all(|other| other.starts_with(folder));
    let first = folders.first().copied().unwrap_or("".as_ref());
    first.ancestors().find(is_shared).unwrap_or("".as_ref()).into()
}
