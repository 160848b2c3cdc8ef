//! Why a solution could not be judged, and what else the user should know of how it was. This is
//! plain data, which `wording` puts into words.

use super::source::{Language, Place, Standard};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub enum JudgeError {
    UnreadableSource(PathBuf, io::Error),
    UnknownLanguage(PathBuf),
    /// A source whose name has gained an ending, such as `carte.cpp.txt`.
    ExtraEnding(PathBuf),
    /// An editor's project file, and a source beside it.
    Project(PathBuf, Option<PathBuf>),
    NoCompiler(Language),
    DoesNotCompile(Box<CompileError>),
    /// The source.
    CompilerOverLimit(PathBuf),
    CannotRun(PathBuf, io::Error, Option<Obstacle>),
    TemporaryFolder(io::Error),
    /// The system refused something that the judge needs to watch programs.
    System(io::Error),
    /// The right answer to an input could not be found.
    Solver(crate::Error),
}

pub struct CompileError {
    pub source: PathBuf,
    /// The compiler's own words, fit to show.
    pub messages: String,
    /// The student's lines that have errors.
    pub places: Vec<Place>,
    pub standard: Option<OtherStandard>,
    pub advice: Option<Advice>,
}

/// The standard that was used in place of the usual one, and why.
#[derive(Clone, Copy, PartialEq)]
pub struct OtherStandard(pub Standard, pub Reason);

#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    OldCompiler,
    BrokenFilesystem,
    NotCpp17,
    FewerErrors,
}

/// What could mend a build.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
    CppSavedAsC,
    CCompilerForCpp,
    WindowsHeader(&'static str),
    HugeArrays,
    MissingHeader,
    MissingLibrary,
    Permissive,
    NewerStandard,
    NewerCompiler,
}

/// What keeps a program from starting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    NeedsDot,
    NotInstalled,
    NoInterpreter,
    NotExecutable,
    TemporaryFolder,
    VirusScanner,
    SmartAppControl,
    HugeArrays,
}

#[derive(Clone, PartialEq)]
pub enum Note {
    /// The compiler that was found.
    Using(PathBuf),
    Standard(OtherStandard),
    /// The largest stack that the system allows, in MiB.
    SmallStack(u64),
    /// How many tests the memory holds at once.
    FewerJobs(usize),
    /// A test failed beside another and ended otherwise alone.
    Interference,
    NoCpuTime,
    /// Whether a class's programs can write only in their own folders.
    Confined(bool),
}

impl JudgeError {
    /// `is_built` says whether the judge built the program, in the temporary folder.
    pub fn cannot_run(program: &Path, cause: io::Error, is_built: bool) -> Self {
        let obstacle = match cause.raw_os_error() {
            Some(code) if cfg!(windows) => windows_obstacle(code, is_built),
            _ => None,
        };
        let is_bare = program.components().count() == 1;
        let obstacle = obstacle.or(match cause.kind() {
            ErrorKind::NotFound if is_bare && program.is_file() => Some(Obstacle::NeedsDot),
            ErrorKind::NotFound if is_bare => Some(Obstacle::NotInstalled),
            ErrorKind::NotFound if program.is_file() => Some(Obstacle::NoInterpreter),
            // It was there when the compiler ended, so something has taken it away.
            ErrorKind::NotFound if is_built && cfg!(windows) => Some(Obstacle::VirusScanner),
            ErrorKind::PermissionDenied if is_built => Some(Obstacle::TemporaryFolder),
            ErrorKind::PermissionDenied if cfg!(unix) && program.is_file() => {
                Some(Obstacle::NotExecutable)
            }
            _ => None,
        });
        Self::CannotRun(program.into(), cause, obstacle)
    }
}

fn windows_obstacle(code: i32, is_built: bool) -> Option<Obstacle> {
    match code {
        // The file has a virus, or was deleted for one.
        225 | 226 => Some(Obstacle::VirusScanner),
        4551 => Some(Obstacle::SmartAppControl),
        // A group policy forbids programs in that folder.
        1260 if is_built => Some(Obstacle::TemporaryFolder),
        // "Not a valid program" is how Windows refuses one whose arrays come near 2 GiB.
        193 if is_built => Some(Obstacle::HugeArrays),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_policy_is_put_down_to_the_temporary_folder() {
        let obstacles = [225, 4551, 1260, 2].map(|code| windows_obstacle(code, true));
        let expected =
            [Obstacle::VirusScanner, Obstacle::SmartAppControl, Obstacle::TemporaryFolder];
        assert_eq!((&obstacles[..3], obstacles[3]), (&expected.map(Some)[..], None));
    }
}
