//! The services that write the student's name into the path of each file that was handed in.

use super::folder::Folder;
use super::names::{has_the_tasks_name, is_number, own_name, own_stem, without_copy_number};
use super::student::Student;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// Each service names the senders of the files and folders in one folder.
/// If two services name the same file, the first one is used.
const SERVICES: &[fn(&Folder) -> Students] = &[moodle, teams, google_forms, canvas];

const FORMS_FOLDER_END: &str = "(File responses)";

/// The student who sent each file or folder.
type Students = HashMap<PathBuf, Student>;

/// What the services say about a whole class.
#[derive(Default)]
pub struct Senders {
    students: Students,
    /// The folders that hold something from a service, at any depth.
    folders: HashSet<PathBuf>,
}

impl Senders {
    pub fn find(top: &Folder) -> Self {
        let mut senders = Self::default();
        senders.add(top);
        senders
    }

    fn add(&mut self, folder: &Folder) {
        for (path, student) in SERVICES.iter().flat_map(|service| service(folder)) {
            self.students.entry(path).or_insert(student);
        }
        folder.folders.iter().for_each(|inner| self.add(inner));
        let is_from_a_service =
            |path: &Path| self.students.contains_key(path) || self.folders.contains(path);
        if folder.paths().any(is_from_a_service) {
            self.folders.insert(folder.name.clone());
        }
    }

    /// Whether a service has named the sender of something in the folder, at any depth.
    pub fn are_inside(&self, folder: &Folder) -> bool {
        self.folders.contains(&folder.name)
    }

    /// The student who sent this file or folder.
    pub fn take(&mut self, path: &Path) -> Option<Student> {
        self.students.remove(path)
    }
}

fn each(folder: &Folder, sender_of: impl Fn(&Path) -> Option<Student>) -> Students {
    folder.paths().filter_map(|path| Some((path.into(), sender_of(path)?))).collect()
}

/// `NAME_ID_assignsubmission_KIND`, as a folder or at the start of a file's name.
fn moodle(folder: &Folder) -> Students {
    each(folder, |path| {
        let whole = own_name(path);
        let (start, kind) = whole.split_once("_assignsubmission_")?;
        let (name, id) = start.rsplit_once('_').filter(|(_, id)| is_number(id))?;
        // Moodle 4.0 and older write a `_` after the kind, and ignore a report that has none.
        let last = if kind.contains('_') { "_" } else { "" };
        let moodle_end = Some(format!("_{id}_assignsubmission_file{last}"));
        Some(Student { moodle_end, ..Student::new(path, id, name) })
    })
}

/// `Submitted files/NAME/ASSIGNMENT/Version 1`
fn teams(folder: &Folder) -> Students {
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
        if titles.len() > 1 && assignment.has_source() && !is_this_task(assignment) {
            name = format!("{name}/{}", own_name(&assignment.name));
        }
        (assignment.name.clone(), Student::new(&student.name, &name, &name))
    };
    assignments.into_iter().map(sender).collect()
}

/// `… - NAME.cpp` and `… - NAME(1).cpp`, in a folder whose name ends in `(File responses)`.
fn google_forms(folder: &Folder) -> Students {
    let is_of_a_form = |path: &&Path| own_name(path).ends_with(FORMS_FOLDER_END);
    let mut senders = each(folder, |path| {
        let question = path.parent().filter(is_of_a_form)?;
        let stem = own_stem(path);
        let (_, name) = stem.split_once(" - ")?;
        let bare = without_copy_number(name);
        let name = if bare.ends_with(' ') { name } else { bare };
        // A form has a folder for each of its questions.
        let room = question.parent().filter(is_of_a_form).unwrap_or(question).into();
        let is_named = !name.is_empty() && !is_of_a_form(&path);
        is_named.then(|| Student { room, ..Student::new(path, name, name) })
    });

    // The name is `Bank` in `carte - Copy - Bank` and in `carte - Bank (1)`.
    // But `carte - Bank - M5` and `carte - Dao - M5` may be two students, so they keep both parts.
    let short = |name: &str| {
        without_copy_number(name.rsplit(" - ").next().unwrap_or(name)).trim().to_owned()
    };
    let mut long_names = HashMap::<_, HashSet<_>>::new();
    for Student { name, .. } in senders.values() {
        long_names.entry(short(name)).or_default().insert(name.clone());
    }
    for student in senders.values_mut() {
        let name = short(&student.name);
        // In `Bank - 05` and `Bank - M5`, the last part is not the name.
        if !name.contains(char::is_alphabetic) || is_school_year(&name) {
            continue;
        }
        let is_the_only_one = long_names[&name].len() == 1;
        // `05 - Bank` and `Bank` are two accounts, even if they answered different questions.
        let is_same_account = !adds_a_number(&student.name, &name)
            && (is_the_only_one || long_names[&name].contains(&name));
        if is_same_account {
            student.id = name.clone();
        }
        if is_same_account || is_the_only_one {
            student.name = name;
        }
    }
    senders
}

/// Whether `long` has a number that `short` has not. `(2)` and `v2` number a file, so they do not count.
fn adds_a_number(long: &str, short: &str) -> bool {
    let is_for_a_file =
        |word: &str| matches!(word.as_bytes(), [b'(', _, b')'] | [b'v' | b'V', b'0'..=b'9', ..]);
    let added = long.replacen(short, "", 1);
    added.split_whitespace().any(|word| word.contains(char::is_numeric) && !is_for_a_file(word))
}

/// Such as `m4`, `M.4/1` or `ม.4`, which are years of a Thai secondary school.
fn is_school_year(word: &str) -> bool {
    word.strip_prefix(['m', 'M', 'ม'])
        .is_some_and(|rest| rest.contains(char::is_numeric) && !rest.contains(char::is_alphabetic))
}

/// `name_ID_FILEID_…` or `name_ID_text.html`, with `LATE_` after the name if it came late.
fn canvas(folder: &Folder) -> Students {
    let senders = each(folder, |path| {
        let whole = own_name(path);
        let mut words = whole.split('_').filter(|word| !word.eq_ignore_ascii_case("late"));
        let (name, id, third) = (words.next()?, words.next()?, words.next()?);
        // Students name their own files like `carte_5_12_bank.cpp` and `m4_1_6501_bank.cpp`.
        let is_file_id = is_number(third) && third.len() > 2;
        let is_name =
            name != "carte" && !is_school_year(name) && !name.contains(char::is_uppercase);
        let fits = is_name && is_number(id) && (is_file_id || third.ends_with(".html"));
        fits.then(|| Student::new(path, &format!("{name}_{id}"), name))
    });
    // If all these names start alike, as in `lab_3_650123_bank.cpp`, that start is not a student.
    let names: HashSet<_> = senders.values().map(|sender| &sender.name).collect();
    // Canvas never gives one ID to two names. So `ep_1_…` beside `sm_1_…` must join nobody.
    let names_and_ids: HashSet<_> = senders.values().map(|sender| &sender.id).collect();
    let ids: HashSet<_> = names_and_ids.iter().map(|both| both.rsplit('_').next()).collect();
    let joins_wrongly = ids.len() < names_and_ids.len() && names_and_ids.len() < senders.len();
    if names.len() > 1 && !joins_wrongly && folder.has_source() { senders } else { Students::new() }
}
