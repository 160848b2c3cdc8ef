//! Names each work's line by its account or by its path. No name joins or splits anything.

use super::grouping::{Work, Works};
use super::names;
use super::services::Account;
use crate::render::quote;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};

/// How many names a line may try, each longer than the one before.
const CHOICES: usize = 4;

pub struct Naming<'a> {
    works: &'a [Work],
    /// The start of every path, which the names leave out.
    left_out: PathBuf,
    /// A path names nobody if it has no name below this folder.
    top: PathBuf,
}

impl<'a> Naming<'a> {
    pub fn new(works: &'a Works) -> Self {
        let shared = works.shared_folder();
        if let [only] = &works.all[..] {
            // In a class that is only `bank/carte.cpp`, a shared folder has the only name.
            let left_out = named_part(only).parent().unwrap_or(&shared).into();
            let top = works.named_folder.clone().unwrap_or_default();
            return Self { works: &works.all, left_out, top };
        }
        // `bank/carte.cpp` beside `bank/old/carte.cpp` needs that name too.
        let is_nameless =
            |work: &&Work| work.account.is_none() && shared.starts_with(named_part(work));
        let mut left_out = shared.clone();
        if let [work] = works.all.iter().filter(is_nameless).collect::<Vec<_>>()[..]
            && author(work).is_none()
            && works.named_folder.as_deref() != Some(named_part(work))
            && let Some(outer) = named_part(work).parent()
        {
            left_out = outer.into();
        }
        Self { works: &works.all, left_out, top: shared }
    }

    /// A name for each work, safe to show. Each has the shortest name that no other line has.
    pub fn names(&self, uses_authors: bool) -> Vec<String> {
        let choices: Vec<_> =
            self.works.iter().map(|work| self.choices(work, uses_authors)).collect();
        let mut chosen = vec![0; choices.len()];
        // A longer name may be another line's short one, so this goes on until nothing changes.
        loop {
            let name = |index: usize| &choices[index][chosen[index]];
            let mut lines = HashMap::<_, Vec<_>>::new();
            (0..choices.len()).for_each(|index| lines.entry(name(index)).or_default().push(index));

            let mut must_change = Vec::new();
            for mut same in lines.into_values().filter(|same| same.len() > 1) {
                // `bank.cpp` keeps its short name beside `bank.png`.
                let has_source = |index: &usize| self.works[*index].has_source();
                if same.iter().filter(|index| has_source(index)).count() == 1 {
                    same.retain(|index| !has_source(index));
                }
                must_change.extend(same.into_iter().filter(|&index| chosen[index] + 1 < CHOICES));
            }
            if must_change.is_empty() {
                return (0..choices.len()).map(|index| name(index).clone()).collect();
            }
            must_change.into_iter().for_each(|index| chosen[index] += 1);
        }
    }

    fn choices(&self, work: &Work, uses_authors: bool) -> [String; CHOICES] {
        let path = work.path.strip_prefix(&self.left_out).unwrap_or(&work.path);
        let with_endings = quote::path_text(path).replace(std::path::is_separator, "/");
        let [first, second, third] = match &work.account {
            Some(Account { name, id, .. }) => {
                let mut parts = self.room(work);
                parts.push(name.clone());
                let in_room = parts.join("/");
                [name.clone(), in_room.clone(), format!("{in_room} ({id})")]
            }
            None => {
                let parts = shown_parts(path, work.is_a_file());
                let names_nobody = self.top.starts_with(named_part(work));
                let author = if uses_authors && names_nobody { author(work) } else { None };
                [
                    author.unwrap_or_else(|| without_last(&parts, names::is_only_the_task)),
                    // Of `ploy/carte` and `ploy/carte (2)`, only the second needs its last part.
                    without_last(&parts, names::is_exactly_the_task),
                    parts.join("/"),
                ]
            }
        };
        [first, second, third, with_endings].map(|name| names::on_one_line(&name))
    }

    /// The folders that an account's download is in.
    pub fn room(&self, work: &Work) -> Vec<String> {
        let Some(account) = &work.account else { return Vec::new() };
        let download = work.path.ancestors().nth(account.depth).unwrap_or(&work.path);
        shown_parts(download.strip_prefix(&self.left_out).unwrap_or("".as_ref()), false)
    }

    /// The folders that hold a source such as `carte.cpp` and other sources too.
    /// Each has its name, and the indices of those works. They may be one student's.
    pub fn folders_in_doubt(&self) -> Vec<(String, Vec<usize>)> {
        let works = self.works.iter().enumerate();
        let works = works.filter(|(_, work)| work.account.is_none() && work.has_source());
        let folders: HashSet<_> = works.clone().map(|(_, work)| named_part(work)).collect();
        let mut inside = BTreeMap::<_, Vec<_>>::new();
        for (index, work) in works {
            let own = work.path.ancestors().take_while(|&folder| folder != self.left_out);
            if let Some(outermost) = own.filter(|folder| folders.contains(folder)).last() {
                inside.entry(outermost).or_default().push(index);
            }
        }
        let name = |folder: &Path| {
            let folder = folder.strip_prefix(&self.left_out).unwrap_or(folder);
            names::on_one_line(&shown_parts(folder, false).join("/"))
        };
        let in_doubt = inside.into_iter().filter(|(_, works)| works.len() > 1);
        in_doubt.map(|(folder, works)| (name(folder), works)).collect()
    }
}

fn author(work: &Work) -> Option<String> {
    work.sources().iter().find_map(|entry| entry.author.clone())
}

/// A work's path, without the last parts that only name the task.
fn named_part(work: &Work) -> &Path {
    let names_somebody = |path: &&Path| {
        let is_a_file = work.is_a_file() && *path == work.path;
        let name = if is_a_file { names::own_stem(path) } else { names::own_name(path) };
        !names::is_only_the_task(&name)
    };
    let mut paths = work.path.ancestors().take_while(|path| path.file_name().is_some());
    paths.find(names_somebody).unwrap_or("".as_ref())
}

/// The names in a path, without the endings of its file and its zips.
fn shown_parts(path: &Path, ends_in_a_file: bool) -> Vec<String> {
    let mut parts = Vec::new();
    let mut path = path.iter().map(Path::new).peekable();
    while let Some(part) = path.next() {
        let name = names::own_name(part);
        match path.peek() {
            None if ends_in_a_file => parts.push(names::own_stem(part)),
            // `bank.zip` often holds a folder `bank`.
            Some(next) if names::is_archive(part) && names::own_name(next) == name => {}
            // With its ending, `carte.zip` is not mistaken for the `carte.cpp` beside it.
            _ if names::is_only_the_task(&name) => parts.push(quote::path_text(part)),
            _ => parts.push(name),
        }
    }
    parts
}

/// The parts as one name, without the last ones that are needless. The first always stays.
fn without_last(parts: &[String], is_needless: fn(&str) -> bool) -> String {
    let last = parts.iter().rposition(|part| !is_needless(part)).unwrap_or(0);
    parts.iter().take(last + 1).cloned().collect::<Vec<_>>().join("/")
}
