//! The files of a package, before they are written.

use crate::contest::suite::Case;

#[derive(Default)]
pub struct Package {
    /// Relative paths, and their contents.
    pub files: Vec<(String, Vec<u8>)>,
    pub folders: Vec<&'static str>,
}

impl Package {
    pub fn add(&mut self, path: impl Into<String>, contents: impl Into<Vec<u8>>) {
        self.files.push((path.into(), contents.into()));
    }

    pub fn add_case(&mut self, input: String, answer: String, case: &Case) {
        self.add(input, case.problem.to_string());
        self.add(answer, format!("{}\n", case.answer()));
    }

    /// A folder that is made even if no file is in it.
    pub fn add_folder(&mut self, path: &'static str) {
        self.folders.push(path);
    }
}
