//! The services that write the student's account into the path of each file that was handed in.

use super::folder::Folder;
use super::names::{has_the_tasks_name, is_number, on_one_line, own_name, without_copy_number};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// Each service gives the accounts of the files and folders in one folder.
/// If two services know the same file, the first one is used.
const SERVICES: &[fn(&Folder) -> Senders] = &[moodle, teams, canvas];

const FORMS_FOLDER_END: &str = "(File responses)";

/// Two files are one student's if they have the same `download` and `id`. The name does not decide.
pub struct Account {
    pub name: String,
    /// The folder that has the service's names. Another download may use the same IDs.
    pub download: PathBuf,
    /// How many names lead from that folder to the file or folder that was sent.
    pub depth: usize,
    pub id: String,
    pub moodle_folder: Option<MoodleFolder>,
    /// Whether the work may be for another task.
    pub is_other_task: bool,
}

/// The two parts of the name of the folder that Moodle takes a report from.
#[derive(Clone)]
pub struct MoodleFolder {
    pub name: String,
    pub end: String,
}

impl Account {
    /// The account that is named in the last name of `path`.
    fn new(path: &Path, id: &str, name: &str) -> Self {
        Self {
            name: name.into(),
            download: path.parent().unwrap_or(path).into(),
            depth: 1,
            id: id.into(),
            moodle_folder: None,
            is_other_task: false,
        }
    }
}

/// The account that sent each file or folder.
type Senders = HashMap<PathBuf, Account>;

/// What the services say about a whole class.
#[derive(Default)]
pub struct Accounts {
    senders: Senders,
    /// The folders that hold something from a service, at any depth.
    folders: HashSet<PathBuf>,
}

impl Accounts {
    pub fn find(top: &Folder) -> Self {
        let mut accounts = Self::default();
        accounts.add(top);
        accounts
    }

    fn add(&mut self, folder: &Folder) {
        for (path, account) in SERVICES.iter().flat_map(|service| service(folder)) {
            self.senders.entry(path).or_insert(account);
        }
        folder.folders.iter().for_each(|inner| self.add(inner));
        let has_an_account = folder.paths().any(|path| self.has(path) || self.are_inside(path));
        if has_an_account || is_of_a_form(&folder.name) {
            self.folders.insert(folder.name.clone());
        }
    }

    /// Whether an account has sent this file or folder.
    pub fn has(&self, path: &Path) -> bool {
        self.senders.contains_key(path)
    }

    /// Whether the folder holds something from a service, at any depth.
    pub fn are_inside(&self, folder: &Path) -> bool {
        self.folders.contains(folder)
    }

    /// The account that sent this file or folder.
    pub fn take(&mut self, path: &Path) -> Option<Account> {
        self.senders.remove(path)
    }
}

fn each(folder: &Folder, sender_of: impl Fn(&Path) -> Option<Account>) -> Senders {
    folder.paths().filter_map(|path| Some((path.into(), sender_of(path)?))).collect()
}

/// `NAME_ID_assignsubmission_KIND`, as a folder or at the start of a file's name.
fn moodle(folder: &Folder) -> Senders {
    each(folder, |path| {
        let whole = own_name(path);
        let (start, kind) = whole.split_once("_assignsubmission_")?;
        let (name, id) = start.rsplit_once('_').filter(|(_, id)| is_number(id))?;
        // Moodle 4.0 and older write a `_` after the kind, and ignore a report that has none.
        let last = if kind.contains('_') { "_" } else { "" };
        let end = format!("_{id}_assignsubmission_file{last}");
        let moodle_folder = Some(MoodleFolder { name: on_one_line(name), end });
        Some(Account { moodle_folder, ..Account::new(path, id, name) })
    })
}

/// `Submitted files/NAME/ASSIGNMENT/Version 1`
fn teams(folder: &Folder) -> Senders {
    let is_a_students = |inner: &&Folder| {
        inner.name.parent().is_some_and(|outer| own_name(outer) == "Submitted files")
    };
    let is_version = |inner: &Folder| {
        let name = own_name(&inner.name);
        name.strip_prefix("Version ").is_some_and(is_number)
    };
    // A coach may give the same name to a folder of rooms, so the folders inside must fit too.
    let is_assignment = |inner: &&Folder| inner.is_empty() || inner.folders.iter().any(is_version);
    let mut assignments = Vec::new();
    for student in folder.folders.iter().filter(is_a_students) {
        let own = student.folders.iter().filter(is_assignment);
        assignments.extend(own.map(|assignment| (student, assignment)));
    }

    // The folder may have a whole term's assignments. Their scores must not look like this task's.
    let is_this_task = |assignment: &Folder| has_the_tasks_name(&own_name(&assignment.name));
    let titles: HashSet<_> = assignments
        .iter()
        .filter(|(_, assignment)| assignment.has_source() || is_this_task(assignment))
        .map(|(_, assignment)| own_name(&assignment.name))
        .collect();
    let sender = |(student, assignment): (&Folder, &Folder)| {
        let mut name = own_name(&student.name);
        let is_other_task =
            titles.len() > 1 && assignment.has_source() && !is_this_task(assignment);
        if is_other_task {
            name = format!("{name}/{}", own_name(&assignment.name));
        }
        let account = Account::new(&student.name, &name, &name);
        (assignment.name.clone(), Account { depth: 2, is_other_task, ..account })
    };
    assignments.into_iter().map(sender).collect()
}

/// The two names in `FILE - NAME`, if `path` is in a folder from Google Forms. `stem` is its name.
///
/// Two people may have the same name there, so it is not an account. Only a class list uses it.
pub fn names_from_a_form<'a>(path: &Path, stem: &'a str) -> Vec<&'a str> {
    let is_an_answer = path.parent().is_some_and(is_of_a_form) && !is_of_a_form(path);
    if is_an_answer { stem.splitn(2, " - ").collect() } else { Vec::new() }
}

/// If a service has added the sender to a file's name: that sender, and the names that it may have had.
pub fn before_renaming(path: &Path) -> Option<(String, Vec<String>)> {
    let whole = own_name(path);
    let (stem, ending) = whole.rsplit_once('.')?;
    let (sender, first_stem) = if let [first_stem, sender] = names_from_a_form(path, stem)[..] {
        (without_copy_number(sender).trim().to_owned(), first_stem)
    } else if let Some((sender, first_stem)) = stem.split_once("_assignsubmission_file_") {
        (sender.to_owned(), first_stem)
    } else {
        let (name, rest) = stem.split_once('_')?;
        let rest =
            ["LATE_", "late_"].iter().find_map(|late| rest.strip_prefix(late)).unwrap_or(rest);
        let [id, file_id, first_stem] = rest.splitn(3, '_').collect::<Vec<_>>()[..] else {
            return None;
        };
        (is_number(id) && is_number(file_id)).then(|| (format!("{name}_{id}"), first_stem))?
    };
    // If a file is sent again, Canvas adds `-1` to its name.
    let before_that = first_stem.rsplit_once('-').filter(|(_, number)| is_number(number));
    let stems = [first_stem].into_iter().chain(before_that.map(|(stem, _)| stem));
    Some((sender, stems.map(|stem| format!("{stem}.{ending}")).collect()))
}

fn is_of_a_form(folder: &Path) -> bool {
    folder.file_name().is_some() && own_name(folder).ends_with(FORMS_FOLDER_END)
}

/// Such as `m4`, `M.4/1` or `ม.4`, which are years of a Thai secondary school.
fn is_school_year(word: &str) -> bool {
    word.strip_prefix(['m', 'M', 'ม'])
        .is_some_and(|rest| rest.contains(char::is_numeric) && !rest.contains(char::is_alphabetic))
}

/// `name_ID_FILEID_…` or `name_ID_text.html`, with `LATE_` after the name if it came late.
fn canvas(folder: &Folder) -> Senders {
    let senders = each(folder, |path| {
        let whole = own_name(path);
        let mut words = whole.split('_').filter(|word| !word.eq_ignore_ascii_case("late"));
        let (name, id, third) = (words.next()?, words.next()?, words.next()?);
        // Students name their own files like `carte_5_12_bank.cpp` and `m4_1_6501_bank.cpp`.
        let is_file_id = is_number(third) && third.len() > 2;
        let is_name =
            name != "carte" && !is_school_year(name) && !name.contains(char::is_uppercase);
        let fits = is_name && is_number(id) && (is_file_id || third.ends_with(".html"));
        fits.then(|| Account::new(path, id, name))
    });
    // If all these names start alike, as in `lab_3_650123_bank.cpp`, that start is not a student.
    let names: HashSet<_> = senders.values().map(|sender| &sender.name).collect();
    // Canvas never gives one ID to two names. So `ep_1_…` beside `sm_1_…` must join nobody.
    let both: HashSet<_> = senders.values().map(|sender| (&sender.name, &sender.id)).collect();
    let ids: HashSet<_> = senders.values().map(|sender| &sender.id).collect();
    let is_from_canvas = names.len() > 1 && ids.len() == both.len() && folder.has_source();
    if is_from_canvas { senders } else { Senders::new() }
}
