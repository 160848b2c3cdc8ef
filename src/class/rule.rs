//! Decides which of the folders that stand side by side are one student's each.
//! `docs/class.md` states the rule, and `docs/class-details.md` defines its terms.
//!
//! Joining two students gives one of them the other's score and source.
//! Splitting one student only gives the coach an extra line.
//! So a folder is split when there is doubt, and its lines keep its name.

use super::folder::Folder;
use super::services::Senders;
use super::shapes::{self, Shape};
use std::collections::HashMap;
use std::path::PathBuf;

/// How the students are found.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// By the names that services write, the shapes of the folders, and the rest of the class.
    ByEvidence,
    /// Each folder, zip or file directly in the top is one student.
    OnePerFolder,
}

/// What a folder is to the class.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    OneStudent,
    TestData,
    /// It clearly holds many students, so their lines do not need its name.
    Room,
    /// It may be one student's or several students'. Each of its lines starts with its name.
    InDoubt,
}

impl Rule {
    /// The role of each folder that is directly in `outer`.
    pub fn roles(self, outer: &Folder, senders: &Senders) -> HashMap<PathBuf, Role> {
        let mut roles = match self {
            Self::ByEvidence => roles_by_evidence(outer, senders),
            Self::OnePerFolder => {
                outer.folders.iter().map(|folder| (folder.name.clone(), Role::OneStudent)).collect()
            }
        };
        for folder in &outer.folders {
            if shapes::is_test_data(folder) && !senders.are_inside(folder) {
                roles.insert(folder.name.clone(), Role::TestData);
            }
        }
        roles
    }

    /// If the top holds only one folder, and no source beside it, that folder is the top too.
    /// Gives its path and its role.
    pub fn inner_top(self, top: &Folder) -> Option<(PathBuf, Role)> {
        if !top.entries.is_empty() {
            return None;
        }
        let only = match (&top.folders[..], &shapes::inner_folders(top)[..]) {
            ([only], _) if top.is_named_paths() => return Some((only.name.clone(), Role::Room)),
            (_, &[only]) if !only.is_empty() => only,
            _ => return None,
        };
        // The class may have only one student, as late work often has.
        match (shapes::may_be_named_for_its_student(only), self) {
            (false, _) => Some((only.name.clone(), Role::Room)),
            (true, Self::ByEvidence) => Some((only.name.clone(), Role::InDoubt)),
            (true, Self::OnePerFolder) => None,
        }
    }
}

fn roles_by_evidence(outer: &Folder, senders: &Senders) -> HashMap<PathBuf, Role> {
    let shape_of = |folder: &Folder| {
        if senders.are_inside(folder) { Shape::Several } else { shapes::of(folder) }
    };
    let folders: Vec<_> = outer.folders.iter().map(|folder| (folder, shape_of(folder))).collect();
    // A folder of late work is not counted, because it says nothing about the others.
    let counts = |folder: &Folder| folder.has_source() && !shapes::is_for_late_work(folder);
    let counted: Vec<_> = folders.iter().filter(|(folder, _)| counts(folder)).collect();

    let own_folders = counted
        .iter()
        .filter(|(_, shape)| matches!(shape, Shape::OneStudent | Shape::Pair))
        .count();
    let side_by_side = counted.len() + outer.entries.len();
    let have_most_a_folder = own_folders >= 2 && 2 * own_folders > side_by_side;

    let crowded = counted.iter().filter(|(folder, _)| shapes::is_crowded(folder)).count();
    let are_half_crowded = 2 * crowded >= counted.len();

    let role = |folder, shape| match shape {
        Shape::OneStudent => Role::OneStudent,
        Shape::Pair | Shape::Unclear if have_most_a_folder => Role::OneStudent,
        Shape::Several if are_half_crowded && shapes::is_crowded(folder) => Role::Room,
        Shape::Pair | Shape::Unclear | Shape::Several => Role::InDoubt,
    };
    folders.iter().map(|&(folder, shape)| (folder.name.clone(), role(folder, shape))).collect()
}
