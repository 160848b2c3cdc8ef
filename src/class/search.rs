//! Reads the files, folders and zips that the user named into one tree.

use super::archive::{Extractor, Limits, StandIn, whole_path};
use super::folder::Folder;
use super::names;
use crate::judge::error::{JudgeError, ZipFault};
use crate::judge::source::{
    FileKind, LARGEST_SOURCE_MIB, Language, SourcePath, identify, is_zip, language_by_name,
    read_if_small,
};
use std::collections::HashSet;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// How many zips may be one inside another.
const MOST_NESTED_ZIPS: usize = 4;

/// Gives a folder with an empty name, which holds the named paths.
///
/// It leaves out `not_students`, such as the class list, which may be inside the class.
pub fn read(extractor: &mut Extractor, named: &[PathBuf], not_students: &[&Path]) -> Folder {
    let not_students: Vec<_> = not_students.iter().map(|path| identity(path)).collect();
    let mut search = Search {
        extractor,
        seen: not_students.iter().cloned().collect(),
        not_students,
        has_several_names: named.len() > 1,
        links: HashSet::new(),
        open_folders: Vec::new(),
        zip_depth: 0,
        student_limits: None,
    };
    let mut top = Folder::default();
    // A folder comes before the paths inside it, so that those are known to be repeats.
    let mut named: Vec<_> = named.iter().map(|path| (identity(path), path)).collect();
    named.sort_by(|(first, _), (second, _)| first.cmp(second));
    for (identity, path) in named {
        search.add_named(SourcePath::new(path), identity, &mut top);
    }
    top
}

/// The same for `one` and `./one`, but not for a link and its target: those may be two students.
fn identity(path: &Path) -> PathBuf {
    let whole = std::path::absolute(path).unwrap_or(path.into());
    match (whole.parent().map(fs::canonicalize), whole.file_name()) {
        (Some(Ok(folder)), Some(name)) => folder.join(name),
        _ => whole_path(&whole),
    }
}

struct Search<'a, 'w> {
    extractor: &'a mut Extractor<'w>,
    /// The identity of everything that is in the tree so far.
    seen: HashSet<PathBuf>,
    /// The identities of the class list, and of the folder where carte will write.
    not_students: Vec<PathBuf>,
    /// If so, a pattern such as `*/carte.cpp` may have named a student's link.
    has_several_names: bool,
    /// The links to folders that have been followed. Each is followed only once.
    links: HashSet<PathBuf>,
    /// The real paths of the folders that are being read, the outermost first.
    open_folders: Vec<PathBuf>,
    zip_depth: usize,
    /// What is left for the student's zip that is being read, and for the zips inside it.
    student_limits: Option<Limits>,
}

impl Search<'_, '_> {
    fn add_named(&mut self, path: SourcePath, identity: PathBuf, top: &mut Folder) {
        if !self.seen.insert(identity.clone()) {
            return;
        }
        if path.real.is_dir() {
            self.add_folder(path, &identity, top);
        } else if is_zip(&path.real) && path.real.is_file() {
            self.add_zip(path, true, top);
        } else if self.has_several_names && leads_out(&path) {
            add_link(path, top);
        } else {
            self.add_file(path, top);
        }
    }

    fn add_folder(&mut self, path: SourcePath, identity: &Path, parent: &mut Folder) {
        let listed = fs::read_dir(&path.real).and_then(|entries| {
            entries.map(|entry| Ok(entry?.file_name())).collect::<Result<Vec<_>, _>>()
        });
        let mut inside = match listed {
            Ok(inside) => inside,
            Err(cause) => {
                let error = JudgeError::UnreadableSource(path.shown.clone(), cause);
                return parent.add(path, Some(error));
            }
        };
        inside.sort();
        let is_generated = names::has_generated_marks(&path.shown, &inside);
        // A student may have made a Python environment in the very folder that has their source.
        let is_work = |name: &Path| language_by_name(name).is_some() || names::is_archive(name);
        if is_generated && !inside.iter().any(|name| is_work(name.as_ref())) {
            return parent.skipped.push(path.shown);
        }

        let mut folder = Folder { name: path.shown.clone(), ..Folder::default() };
        self.open_folders.push(whole_path(&path.real));
        for name in inside {
            let (real, identity) = (path.real.join(&name), identity.join(&name));
            let shown = path.shown.join(self.extractor.name_in_zip(&real).unwrap_or(&name));
            let child = SourcePath { real, shown };
            if names::is_system_file(&child.shown) {
                continue;
            }
            if names::is_generated(&child.shown) || (is_generated && child.real.is_dir()) {
                folder.skipped.push(child.shown);
            } else if self.seen.insert(identity.clone()) {
                self.add_found(child, &identity, &mut folder);
            }
        }
        self.open_folders.pop();
        // For `--results results/monday`, the coach may have made an empty `results`.
        let is_the_coachs = self.not_students.iter().any(|path| path.starts_with(identity));
        if is_the_coachs && folder.is_empty() {
            return parent.skipped.push(folder.name);
        }
        parent.folders.push(folder);
    }

    fn add_found(&mut self, path: SourcePath, identity: &Path, folder: &mut Folder) {
        if path.real.is_dir() && path.real.is_symlink() && !self.may_follow(&path.real) {
            return folder.skipped.push(path.shown);
        }
        if leads_out(&path) {
            return add_link(path, folder);
        }
        if path.real.is_dir() {
            return self.add_folder(path, identity, folder);
        }
        let bytes = match self.extractor.stand_in(&path.real) {
            Some(StandIn::Refused(fault)) => return add_not_extracted(path, fault.clone(), folder),
            Some(StandIn::Large) => None,
            None => read_if_small(&path.real),
        };
        if is_zip(&path.real) && path.real.is_file() {
            return self.add_zip(path, false, folder);
        }
        match identify(&path.shown, bytes.as_deref()) {
            Err(kind) if !names::is_archive(&path.shown) => folder.other_files.push((path, kind)),
            _ => self.add_file(path, folder),
        }
    }

    /// A link to a folder is not followed twice, and never to a folder that the search is inside.
    fn may_follow(&mut self, link: &Path) -> bool {
        let Ok(target) = link.canonicalize() else { return false };
        let leads_back = self.open_folders.iter().any(|open| open.starts_with(&target));
        !leads_back && self.links.insert(identity(link))
    }

    fn add_file(&mut self, path: SourcePath, folder: &mut Folder) {
        let name = path.shown.clone();
        let error = match path.real.metadata() {
            Err(cause) => Some(JudgeError::unreadable(&name, cause)),
            // Reading a pipe or a device might never end.
            Ok(file) if !file.is_file() => {
                Some(JudgeError::UnreadableSource(name, ErrorKind::Unsupported.into()))
            }
            Ok(_) if names::is_archive(&name) => Some(JudgeError::OtherArchive(name)),
            Ok(file) if file.len() > LARGEST_SOURCE_MIB << 20 => {
                Some(JudgeError::SourceTooLarge(name))
            }
            Ok(_) => None,
        };
        folder.add(path, error);
    }

    fn add_zip(&mut self, path: SourcePath, is_named: bool, parent: &mut Folder) {
        if self.zip_depth == MOST_NESTED_ZIPS {
            let fault = ZipFault::TooDeep { most: MOST_NESTED_ZIPS };
            let error = JudgeError::Zip(path.shown.clone(), fault);
            return parent.add(path, Some(error));
        }
        let is_inside_a_students = self.student_limits.is_some();
        let mut class_limits = Limits::CLASS;
        let limits = if is_named {
            &mut class_limits
        } else {
            self.student_limits.get_or_insert(Limits::STUDENT)
        };
        match self.extractor.extract(&path, limits) {
            Ok(extracted) => {
                let mut holder = Folder::default();
                let inside =
                    SourcePath { real: extracted.folder.clone(), shown: path.shown.clone() };
                self.zip_depth += 1;
                self.add_folder(inside, &extracted.folder, &mut holder);
                self.zip_depth -= 1;
                if let Some(zip) = holder.folders.first_mut() {
                    extracted.outside.iter().for_each(|name| add_outside(zip, name));
                }
                parent.entries.append(&mut holder.entries);
                parent.skipped.append(&mut holder.skipped);
                parent.folders.append(&mut holder.folders);
            }
            Err(error) => parent.add(path, Some(error)),
        }
        if !is_inside_a_students {
            self.student_limits = None;
        }
    }
}

/// Adds a file whose name points outside its zip. It has no real path, as it was not extracted.
fn add_outside(zip: &mut Folder, name: &str) {
    let mut shown = zip.name.clone().into_os_string();
    shown.push(format!("/{name}"));
    add_not_extracted(
        SourcePath { real: PathBuf::new(), shown: shown.into() },
        ZipFault::Outside,
        zip,
    );
}

fn add_not_extracted(path: SourcePath, fault: ZipFault, folder: &mut Folder) {
    let error = JudgeError::Zip(path.shown.clone(), fault);
    add_unread(path, error, folder);
}

/// Whether it is a link that may give a student another person's file.
/// It stays inside only if it leads to a file of the same kind, in or below its own folder.
fn leads_out(path: &SourcePath) -> bool {
    if !path.real.is_symlink() {
        return false;
    }
    // A broken link gets the system's own error later.
    let Some(target) = path.target() else { return false };
    let is_near = path.real_folder().is_some_and(|folder| target.starts_with(folder));
    !is_near || Language::of(&target) != Language::of(&path.real)
}

fn add_link(path: SourcePath, folder: &mut Folder) {
    let error = JudgeError::Link(path.shown.clone());
    add_unread(path, error, folder);
}

/// A file that is not read may be a source, unless its name shows what else it is.
fn add_unread(path: SourcePath, error: JudgeError, folder: &mut Folder) {
    match FileKind::by_name(&path.shown) {
        Some(kind) => folder.other_files.push((path, kind)),
        None => folder.add(path, Some(error)),
    }
}
