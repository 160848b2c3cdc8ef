//! The name on a line, if no service has given one. It must show whose the line may be.

use super::folder::{Folder, Part};
use super::names;

/// The name of a folder or a zip, or that of a file without its ending.
pub fn own_name(part: &Part) -> String {
    match part {
        Part::Folder(folder) => names::own_name(&folder.name),
        Part::Source(_) | Part::File(..) => names::own_stem(part.path()),
    }
}

/// The name of a student who has only this part.
///
/// `in_doubt` has the names of the folders in doubt that hold it.
/// `is_in_the_top` says whether it is directly in the top.
pub fn line_name(part: &Part, in_doubt: &[String], is_in_the_top: bool) -> String {
    let own_name = own_name(part);
    let names_nobody = names::is_only_the_task(&own_name);
    let (author, name_inside) = match part {
        Part::Source(entry) => (entry.author.clone(), None),
        Part::Folder(folder) if names_nobody => (first_author(folder), first_name_inside(folder)),
        Part::Folder(_) | Part::File(..) => (None, None),
    };
    if let Some(author) = author {
        return author;
    }

    let mut path = in_doubt.to_vec();
    // `bank.zip` often holds a folder `bank`.
    path.dedup();
    // What looks like a room may be one student's folder for a whole term.
    if names_nobody && in_doubt.is_empty() && !is_in_the_top {
        let room = part.path().parent().filter(|room| room.file_name().is_some());
        path.extend(room.map(names::own_name));
    }
    path.push(own_name);
    path.extend(name_inside);
    path.join("/")
}

fn first_author(folder: &Folder) -> Option<String> {
    folder.sources().iter().find_map(|entry| entry.author.clone())
}

/// `carte.zip` may hold `bank/carte.cpp` or `bank.cpp`.
fn first_name_inside(folder: &Folder) -> Option<String> {
    let source = &folder.sources().first()?.path.shown;
    let inside = source.strip_prefix(&folder.name).ok()?;
    let mut names = inside.iter().map(|name| names::own_stem(name.as_ref()));
    names.find(|name| !names::is_only_the_task(name))
}
