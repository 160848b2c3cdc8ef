//! Who handed in a file.

use crate::render::quote;
use std::path::{Path, PathBuf};

/// Two files are one student's if they have the same `room` and `id`. The name does not decide.
#[derive(Clone)]
pub struct Student {
    /// Safe to show.
    pub name: String,
    /// The folder that the student was found in. Another download may use the same ids.
    pub room: PathBuf,
    pub id: String,
    /// What follows the name in the folder that Moodle takes their report from.
    pub moodle_end: Option<String>,
}

impl Student {
    /// The student who handed in `path`.
    pub fn new(path: &Path, id: &str, name: &str) -> Self {
        let name = quote::line(&name.split_whitespace().collect::<Vec<_>>().join(" "));
        let room = path.parent().unwrap_or(path).into();
        Self { name, room, id: id.into(), moodle_end: None }
    }
}
