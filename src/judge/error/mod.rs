//! Why a solution could not be judged. This is plain data, and `wording` puts it into words.

mod compile;
mod inherited_limit;
mod obstacle;

use super::source::{FileKind, Language, is_zip};
pub use compile::{
    Advice, Cause, CompileError, Doubt, Explanation, OtherStandard, Reason, THAI_KEYS,
};
pub use inherited_limit::{InheritedLimit, Resource};
pub use obstacle::Obstacle;
use std::io;
use std::path::{Path, PathBuf};

/// The first path in each value is the name that the user knows.
pub enum JudgeError {
    UnreadableSource(PathBuf, io::Error),
    /// A pattern such as `*.cpp` that matches no file.
    NoMatch(PathBuf),
    /// PowerShell 5 turns the last `\` of a quoted folder into a `"`.
    QuoteInName(PathBuf),
    /// A path that leads into a zip, as a class's rows show it, and that zip.
    InsideZip(PathBuf, PathBuf),
    /// A source in a class that has over [`LARGEST_SOURCE_MIB`](super::source::LARGEST_SOURCE_MIB).
    SourceTooLarge(PathBuf),
    /// A link in a class that leads away from the student's own work.
    Link(PathBuf),
    NotASource(PathBuf, FileKind),
    /// An editor's project file, and a source beside it.
    Project(PathBuf, Option<PathBuf>),
    /// A student's folder with no source, and the files that it holds.
    NoSource(PathBuf, Vec<PathBuf>),
    /// A student on the class list whom no work fits.
    NoWork,
    /// A zip, or one file in a zip, that was not extracted.
    Zip(PathBuf, ZipFault),
    /// A source in a zip, and the name of its header that was not extracted.
    HeaderInZip(PathBuf, String, ZipFault),
    /// An archive that is not a zip, such as a `.rar`.
    OtherArchive(PathBuf),
    /// The user pressed Ctrl-C before this source had a result.
    NotReached(PathBuf),
    NoCompiler(Language),
    DoesNotCompile(Box<CompileError>),
    /// The source made the compiler read a file that is not its own. Its name is safe to show.
    NeedsOtherFile(PathBuf, Option<String>),
    /// The compiler ran out of time or memory on this source.
    CompilerOverLimit(PathBuf),
    /// The compiler failed on a right program too, with these words. They are safe to show.
    BrokenCompiler(String),
    /// The same, on a computer that has little memory to give.
    LowMemory(String),
    /// The build or a test has failed in a way that this limit can cause.
    InheritedLimit(InheritedLimit),
    /// The system has ended the compiler or the program, because the computer's memory ran out.
    KilledForMemory,
    /// It could not link a right C++ program, because it is a compiler for C.
    CompilerIsForC,
    /// A right program fails if it and its compiler are confined, and works if they are not.
    WorksOnlyUnconfined,
    /// A built program can be confined, but the test program has failed in Python.
    UnconfinablePython,
    CannotRun(PathBuf, io::Error, Option<Obstacle>),
    TemporaryFolder(io::Error),
    /// The system refused something that the judge needs to watch programs.
    System(io::Error),
    /// The right answer to an input could not be found.
    Solver(crate::Error),
}

#[derive(Clone, Debug, PartialEq)]
pub enum ZipFault {
    /// With the reason, in the zip library's words.
    Broken(String),
    Encrypted,
    /// It is compressed by a method other than deflate, or split into several files.
    OtherMethod,
    TooLarge {
        most_mib: u64,
    },
    TooManyFiles {
        most: u64,
    },
    /// It is inside too many other zips.
    TooDeep {
        most: usize,
    },
    TooManyFolders {
        most: usize,
    },
    LongPath,
    Link,
    /// Its name points outside the zip, as `../a.cpp` does.
    Outside,
}

/// Why this computer cannot confine a program. All but the first are about the test program.
#[derive(Debug)]
pub enum Unconfinable {
    OtherSystem,
    CannotStart(io::Error),
    DoesNotFinish,
    Reads,
    ReadsTheClass,
    Writes,
    Connects,
}

pub fn is_disk_full(cause: &io::Error) -> bool {
    matches!(cause.kind(), io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded)
}

/// Whose problem it is that a solution was not judged.
#[derive(Clone, Copy, PartialEq)]
pub enum Blame {
    /// It does not compile, so it has 0 points.
    Source,
    /// The source may be right, so it has no score.
    Computer,
    /// There was no source to build, or the user stopped the judge.
    Other,
}

impl JudgeError {
    pub fn blame(&self) -> Blame {
        match self {
            Self::DoesNotCompile(error) if error.doubt.is_some() => Blame::Computer,
            Self::DoesNotCompile(_) | Self::NeedsOtherFile(..) | Self::CompilerOverLimit(_) => {
                Blame::Source
            }
            Self::CannotRun(_, _, Some(Obstacle::HugeArrays)) => Blame::Other,
            Self::NoCompiler(_)
            | Self::BrokenCompiler(_)
            | Self::LowMemory(_)
            | Self::InheritedLimit(_)
            | Self::KilledForMemory
            | Self::CompilerIsForC
            | Self::WorksOnlyUnconfined
            | Self::UnconfinablePython
            | Self::CannotRun(..)
            | Self::TemporaryFolder(_)
            | Self::System(_) => Blame::Computer,
            Self::UnreadableSource(..)
            | Self::NoMatch(_)
            | Self::QuoteInName(_)
            | Self::InsideZip(..)
            | Self::SourceTooLarge(_)
            | Self::Link(_)
            | Self::NotASource(..)
            | Self::Project(..)
            | Self::NoSource(..)
            | Self::NoWork
            | Self::Zip(..)
            | Self::HeaderInZip(..)
            | Self::OtherArchive(_)
            | Self::NotReached(_)
            | Self::Solver(_) => Blame::Other,
        }
    }

    /// The error for a source that could not be opened. Its name may show a better reason.
    pub fn unreadable(path: &Path, cause: io::Error) -> Self {
        let name = path.to_string_lossy();
        let is_absent = path.symlink_metadata().is_err();
        if let Some(zip) = path.ancestors().skip(1).find(|outer| is_zip(outer) && outer.is_file()) {
            Self::InsideZip(path.into(), zip.into())
        } else if is_absent && name.contains('"') {
            Self::QuoteInName(path.into())
        } else if is_absent && name.contains(['*', '?']) {
            Self::NoMatch(path.into())
        } else {
            Self::UnreadableSource(path.into(), cause)
        }
    }

    /// `is_built` says whether the judge built the program, in the temporary folder.
    pub fn cannot_run(program: &Path, cause: io::Error, is_built: bool) -> Self {
        let obstacle = Obstacle::find(program, &cause, is_built);
        Self::CannotRun(program.into(), cause, obstacle)
    }
}
