//! Joins the files that are known to be one student's. Every other source stays alone.
//!
//! `x/a.cpp` and `x/b.cpp` may be one student's or two students', and no shape of folders can tell.
//! Joining two students takes one's grade away, and shows their source to the other.
//! So only a service's account, a git repository or the coach's own word joins files here.

use super::folder::{Entry, Folder, Part, shared_folder};
use super::others::{is_test_data, nobodys_files};
use super::services::{Account, Accounts};
use super::{names, order};
use crate::judge::source::is_zip;
use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};

/// What joins the files of a folder.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// A service's account, or a git repository.
    ByEvidence,
    /// The coach has said that each folder or zip directly in the class's folder is one student's.
    OnePerFolder,
}

/// Files that are known to be one student's. The same student may have other works.
pub struct Work {
    /// Only an account has more than one.
    pub parts: Vec<Part>,
    /// The path of its first part. It has none of the coach's folders above the class.
    pub path: PathBuf,
    pub account: Option<Account>,
    /// With no source, it may be the coach's own, and then it does not change the exit status.
    pub is_optional: bool,
}

impl Work {
    pub fn sources(&self) -> Vec<&Entry> {
        self.parts.iter().flat_map(Part::sources).collect()
    }

    pub fn has_source(&self) -> bool {
        self.parts.iter().any(Part::has_source)
    }

    /// Whether it is known to be a student's. If not, it may be only some headers of another work.
    pub fn is_a_students(&self, rule: Rule) -> bool {
        let is_handed_in = |part: &Part| match part {
            Part::Folder(folder) => {
                rule == Rule::OnePerFolder || is_zip(&folder.name) || is_a_repository(folder)
            }
            Part::Source(_) | Part::File(..) => false,
        };
        self.has_source() || self.account.is_some() || self.parts.iter().any(is_handed_in)
    }

    /// Whether its path ends in a file's name. A zip that was extracted is a folder.
    pub fn is_a_file(&self) -> bool {
        !matches!(self.parts[0], Part::Folder(_))
    }
}

pub struct Works {
    /// In the order of their paths.
    pub all: Vec<Work>,
    pub rule: Rule,
    /// The folder or zip that starts every work's path, if the user has named only that.
    pub named_folder: Option<PathBuf>,
}

impl Works {
    /// The innermost folder that starts every work's path.
    pub fn shared_folder(&self) -> PathBuf {
        shared_folder(self.all.iter().map(|work| &*work.path))
    }

    pub fn has_source_to_judge(&self) -> bool {
        self.all.iter().flat_map(Work::sources).any(|entry| entry.error.is_none())
    }
}

/// What gets no line.
#[derive(Default)]
pub struct Others {
    pub parts: Vec<Part>,
    pub skipped: Vec<PathBuf>,
}

/// `named` holds the paths that the user named.
pub fn group(mut named: Folder, rule: Rule) -> (Works, Others) {
    let accounts = match rule {
        Rule::ByEvidence => Accounts::find(&named),
        Rule::OnePerFolder => Accounts::default(),
    };
    let mut grouping = Grouping {
        rule,
        accounts,
        indices: HashMap::new(),
        works: Vec::new(),
        others: Others::default(),
    };

    let mut named_folder = None;
    if let ([only], 1) = (&named.folders[..], named.paths().count())
        && !grouping.accounts.has(&only.name)
    {
        let path = PathBuf::from(names::last_name(&only.name));
        named_folder = Some(path.clone());
        grouping.others.skipped.append(&mut named.skipped);
        grouping.split(named.folders.remove(0), &Place::top(path));
    } else {
        grouping.split(named, &Place::top(PathBuf::new()));
    }

    let mut all = grouping.works;
    all.sort_by_cached_key(|work| order::key(&work.path));
    (Works { all, rule, named_folder }, grouping.others)
}

struct Grouping {
    rule: Rule,
    accounts: Accounts,
    /// The index in `works` for each account's download and ID.
    indices: HashMap<(PathBuf, String), usize>,
    works: Vec<Work>,
    others: Others,
}

/// Where a folder that is being split stands in the class.
struct Place {
    /// As in [`Work::path`].
    path: PathBuf,
    /// Whether it is the class's own folder.
    is_top: bool,
    /// Whether a source's line has this folder's name. Files that are not sources then get no line.
    names_a_line: bool,
    /// Whether it may be the coach's own.
    is_optional: bool,
}

impl Place {
    fn top(path: PathBuf) -> Self {
        Self { path, is_top: true, names_a_line: false, is_optional: false }
    }
}

impl Grouping {
    /// Finds the works in a folder that is not known to be one student's.
    fn split(&mut self, mut folder: Folder, place: &Place) {
        let inner_top = if place.is_top { self.inner_top(&folder) } else { None };
        let nobodys = nobodys_files(&folder, place.is_top);
        // If the students have no folders, a folder beside their sources may be the coach's own.
        let are_sources_loose =
            !folder.entries.is_empty() && !folder.folders.iter().any(Folder::has_source);
        let are_folders_optional =
            (place.is_optional || are_sources_loose) && !folder.is_named_paths();
        let start = if folder.is_named_paths() {
            shared_folder(folder.paths())
        } else {
            folder.name.clone()
        };

        self.others.skipped.append(&mut folder.skipped);
        for part in folder.into_parts() {
            let path = place.path.join(names_after(part.path(), &start));
            let account = self.accounts.take(part.path());
            let is_optional = match &part {
                Part::Source(_) => false,
                Part::File(..) => true,
                Part::Folder(inner) => {
                    are_folders_optional && account.is_none() && !is_zip(&inner.name)
                }
            };
            let is_top = inner_top.as_deref() == Some(part.path());
            let gets_no_line = nobodys.contains(part.path())
                || matches!(&part, Part::Folder(inner) if is_test_data(inner))
                || (place.names_a_line && !part.has_source());
            match part {
                _ if account.is_some() => {
                    self.add(Work { parts: vec![part], path, account, is_optional });
                }
                _ if gets_no_line && !self.accounts.are_inside(part.path()) => {
                    self.others.parts.push(part);
                }
                Part::Folder(inner) if is_top || !self.is_one_work(&inner) => {
                    let names_a_line = names_a_line(&inner, is_top);
                    self.split(inner, &Place { path, is_top, names_a_line, is_optional });
                }
                _ => self.add(Work { parts: vec![part], path, account, is_optional }),
            }
        }
    }

    /// If the top holds only one folder, and no source beside it, that folder is the top too.
    fn inner_top(&self, top: &Folder) -> Option<PathBuf> {
        let ([only], []) = (&inner_folders(top)[..], &top.entries[..]) else { return None };
        // Zipping a folder, and extracting that zip, each put a folder around the class.
        let may_be_added =
            is_zip(&top.name) || names::own_name(&top.name) == names::own_name(&only.name);
        let is_the_only_student = self.rule == Rule::OnePerFolder
            && !may_be_added
            && !names::is_only_the_task(&names::own_name(&only.name))
            && sources_named_for_the_task(only) == 1;
        (!only.is_empty() && !is_the_only_student).then(|| only.name.clone())
    }

    fn is_one_work(&self, folder: &Folder) -> bool {
        if self.rule == Rule::OnePerFolder {
            return true;
        }
        // A coach may keep the students' work inside a repository of their own.
        if self.accounts.are_inside(&folder.name) || holds_a_repository(folder) {
            return false;
        }
        is_a_repository(folder) || (!folder.has_source() && inner_folders(folder).is_empty())
    }

    fn add(&mut self, mut work: Work) {
        let mut index = self.works.len();
        if let Some(Account { download, id, .. }) = &work.account {
            index = *self.indices.entry((download.clone(), id.clone())).or_insert(index);
        }
        match self.works.get_mut(index) {
            Some(earlier) => earlier.parts.append(&mut work.parts),
            None => self.works.push(work),
        }
    }
}

/// The names in a path after its start.
fn names_after(path: &Path, start: &Path) -> PathBuf {
    let rest = path.strip_prefix(start).unwrap_or(path).components();
    let names: Vec<_> = rest.filter(|part| matches!(part, Component::Normal(_))).collect();
    if names.is_empty() {
        return names::last_name(path).into();
    }
    // Whole paths on different disks share no folder, and they start with the coach's own.
    let is_whole_path = path.is_absolute() && start.file_name().is_none();
    let skipped = if is_whole_path { names.len().saturating_sub(2) } else { 0 };
    names[skipped..].iter().collect()
}

/// The folders directly inside, without those of test data.
fn inner_folders(folder: &Folder) -> Vec<&Folder> {
    folder.folders.iter().filter(|inner| !is_test_data(inner)).collect()
}

fn is_a_repository(folder: &Folder) -> bool {
    folder.skipped.iter().any(|path| path.ends_with(".git"))
}

fn holds_a_repository(folder: &Folder) -> bool {
    folder.folders.iter().any(|inner| is_a_repository(inner) || holds_a_repository(inner))
}

/// The line of `bank/carte.cpp` or `bank/src/main.cpp` has the name of the folder `bank`.
fn names_a_line(folder: &Folder, is_top: bool) -> bool {
    // The top is a student's own folder only in a class of one.
    let is_the_class = is_top
        && (folder.sources().len() > 1 || names::is_only_the_task(&names::own_name(&folder.name)));
    !is_the_class && sources_named_for_the_task(folder) == 1
}

/// How many sources have a path that only names the task, from this folder down.
fn sources_named_for_the_task(folder: &Folder) -> usize {
    let stems = folder.entries.iter().map(|entry| names::own_stem(&entry.path.shown));
    let is_for_the_task = |inner: &&Folder| names::is_only_the_task(&names::own_name(&inner.name));
    let inner = folder.folders.iter().filter(is_for_the_task).map(sources_named_for_the_task);
    stems.filter(|stem| names::is_only_the_task(stem)).count() + inner.sum::<usize>()
}
