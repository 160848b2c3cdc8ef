//! Reads each source, for its author, its code and its headers.

use super::archive::Extractor;
use super::copies;
use super::folder::Folder;
use crate::judge::error::JudgeError;
use crate::judge::source::{Language, SourcePath, Sources};
use std::collections::HashSet;
use std::path::PathBuf;

/// Takes each header out of the tree, because it is judged with the source that includes it.
pub fn join_to_sources(top: &mut Folder, extractor: &Extractor) {
    let mut headers = HashSet::new();
    read_sources(top, extractor, &mut headers);
    remove(top, &headers);
}

fn read_sources(folder: &mut Folder, extractor: &Extractor, headers: &mut HashSet<PathBuf>) {
    for entry in folder.entries.iter_mut().filter(|entry| entry.error.is_none()) {
        let sources = Sources::read(&entry.path).unwrap_or_default();
        entry.author = sources.author();
        entry.hash_of_code = copies::hash_of_code(&sources);
        for header in sources.files.iter().skip(1) {
            headers.extend(header.path.real.canonicalize());
            // An empty file stands in its place, so the compiler would blame the student.
            if let Some(stand_in) = extractor.stand_in(&header.path.real) {
                let (source, name) = (entry.path.shown.clone(), header.shown_name());
                entry.error = Some(JudgeError::HeaderInZip(source, name, stand_in.fault()));
            }
        }
    }
    folder.folders.iter_mut().for_each(|inner| read_sources(inner, extractor, headers));
}

fn remove(folder: &mut Folder, headers: &HashSet<PathBuf>) {
    // A file that is named as a source keeps its row, even if another source includes it.
    let is_header = |path: &SourcePath| {
        Language::of(&path.shown).is_none()
            && path.real.canonicalize().is_ok_and(|real| headers.contains(&real))
    };
    folder.entries.retain(|entry| entry.error.is_some() || !is_header(&entry.path));
    folder.other_files.retain(|(path, _)| !is_header(path));
    // A folder that held only headers must not look like a student who handed in nothing.
    folder.folders.retain_mut(|inner| {
        let was_empty = inner.is_empty();
        remove(inner, headers);
        was_empty || !inner.is_empty() || !inner.skipped.is_empty()
    });
}
