//! The services that write the student's name into the path of each file that was handed in.

use super::folder::Folder;
use super::names::{own_name, without_ending};
use super::student::Student;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// Each service names the senders of the files and folders that are directly in one folder.
/// If two services name the same file, the first one is used.
const SERVICES: &[fn(&Folder) -> Senders] = &[moodle, teams, google_forms, canvas];

const FORMS_FOLDER_END: &str = "(File responses)";

/// The student who sent each file or folder.
pub type Senders = HashMap<PathBuf, Student>;

pub fn senders(folder: &Folder) -> Senders {
    SERVICES.iter().rev().flat_map(|service| service(folder)).collect()
}

fn each(folder: &Folder, sender_of: impl Fn(&Path) -> Option<Student>) -> Senders {
    folder.paths().filter_map(|path| Some((path.into(), sender_of(path)?))).collect()
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `NAME_ID_assignsubmission_KIND`, as a folder or at the start of a file's name.
fn moodle(folder: &Folder) -> Senders {
    each(folder, |path| {
        let whole = own_name(path);
        let (start, _) = whole.split_once("_assignsubmission_")?;
        let (name, id) = start.rsplit_once('_').filter(|(_, id)| is_number(id))?;
        Some(Student { is_from_moodle: true, ..Student::new(path, id, name) })
    })
}

/// `Submitted files/NAME/ASSIGNMENT/Version 1`
fn teams(folder: &Folder) -> Senders {
    if folder.name.parent().is_none_or(|outer| own_name(outer) != "Submitted files") {
        return Senders::new();
    }
    let name = own_name(&folder.name);
    let student = Student::new(&folder.name, &name, &name);
    let is_version = |inner: &Folder| {
        let name = own_name(&inner.name);
        name.strip_prefix("Version ").is_some_and(is_number)
    };
    // A coach may give the same name to a folder of rooms, so the folders inside must fit too.
    let is_assignment = |inner: &&Folder| inner.is_empty() || inner.folders.iter().any(is_version);
    let assignments = folder.folders.iter().filter(is_assignment);
    assignments.map(|assignment| (assignment.name.clone(), student.clone())).collect()
}

/// `… - NAME.cpp` and `… - NAME(1).cpp`, in a folder whose name ends in `(File responses)`.
fn google_forms(folder: &Folder) -> Senders {
    let is_of_a_form = |path: &&Path| own_name(path).ends_with(FORMS_FOLDER_END);
    let mut senders = each(folder, |path| {
        let question = path.parent().filter(is_of_a_form)?;
        let whole = own_name(path);
        let (_, name) = without_ending(&whole).split_once(" - ")?;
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
        if long_names[&name].len() == 1 || long_names[&name].contains(&name) {
            (student.id, student.name) = (name.clone(), name);
        }
    }
    senders
}

/// `Bank(1)` is the second file that Bank sent.
fn without_copy_number(name: &str) -> &str {
    match name.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
        Some((before, number)) if is_number(number) => before,
        _ => name,
    }
}

/// `name_ID_FILEID_…` or `name_ID_text.html`, with `LATE_` after the name if it came late.
fn canvas(folder: &Folder) -> Senders {
    let senders = each(folder, |path| {
        let whole = own_name(path);
        let mut words = whole.split('_').filter(|word| !word.eq_ignore_ascii_case("late"));
        let (name, id, third) = (words.next()?, words.next()?, words.next()?);
        // Students name their own files like `carte_5_12_bank.cpp`, for their room and number.
        let is_file_id = is_number(third) && third.len() > 2;
        let is_name = name != "carte" && !name.contains(char::is_uppercase);
        let fits = is_name && is_number(id) && (is_file_id || third.ends_with(".html"));
        fits.then(|| Student::new(path, &format!("{name}_{id}"), name))
    });
    // If all these names start alike, as in `lab_3_650123_bank.cpp`, that start is not a student.
    let ids: HashSet<_> = senders.values().map(|sender| &sender.id).collect();
    if ids.len() > 1 && folder.has_source() { senders } else { Senders::new() }
}
