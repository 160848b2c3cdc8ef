//! What the user should know about how the judging went. This is plain data.

use super::error::OtherStandard;
use super::process::Confinement;
use std::path::{Path, PathBuf};

#[derive(Clone, PartialEq)]
pub enum Note {
    /// The compiler that was found.
    Using(PathBuf),
    Standard(OtherStandard),
    /// The largest stack that the system allows, in MiB.
    SmallStack(u64),
    /// How many tests fit in the memory at once.
    FewerJobs(usize),
    /// A test failed while another was running, and gave a different result when it ran alone.
    Interference,
    NoCpuTime,
    Confined(Confinement),
    /// Files in a class that are not sources.
    NotJudged(Vec<PathBuf>),
    /// Files and folders in a class that a tool made, such as a Python environment.
    Skipped(Vec<PathBuf>),
}

impl Note {
    /// The same note, with this folder left out of the names that it lists.
    pub fn without_folder(&self, folder: &Path) -> Self {
        let shorten = |names: &[PathBuf]| {
            names.iter().map(|name| name.strip_prefix(folder).unwrap_or(name).into()).collect()
        };
        match self {
            Self::NotJudged(names) => Self::NotJudged(shorten(names)),
            Self::Skipped(names) => Self::Skipped(shorten(names)),
            other => other.clone(),
        }
    }
}
