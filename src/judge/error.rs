//! Why a solution could not be judged.

use std::path::{Path, PathBuf};
use std::{fmt, io};

#[derive(Debug)]
pub enum JudgeError {
    UnreadableSource(PathBuf, io::Error),
    UnknownLanguage(PathBuf),
    /// The usual name of the compiler or interpreter, and how to get one.
    NoCompiler(&'static str, &'static str),
    /// The source, and what the compiler said with any advice.
    DoesNotCompile(PathBuf, String),
    /// The source.
    CompilerOverLimit(PathBuf),
    CannotRun(PathBuf, io::Error),
    /// The temporary folder does not let the program that was built in it run.
    ProgramsForbidden(io::Error),
    TemporaryFolder(io::Error),
    /// The system refused something that the judge needs to watch programs.
    System(io::Error),
    /// The right answer to an input could not be found.
    Solver(crate::Error),
}

const TEMPORARY_VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

impl fmt::Display for JudgeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let temporary = std::env::temp_dir();
        let temporary = temporary.display();
        match self {
            Self::UnreadableSource(path, cause) => {
                write!(f, "{}: cannot read the source: {cause}", path.display())
            }
            Self::UnknownLanguage(path) => write!(
                f,
                "{}: a source must end in .c, .cpp, .cc, .cxx, .c++, .rs or .py; \
                 to judge a ready program, use \"carte judge -- COMMAND\"",
                path.display()
            ),
            Self::NoCompiler(name, advice) => write!(
                f,
                "cannot run {name}: it is not installed, or not on PATH\n\
                 {advice}\nIf you have one already, give its path with --compiler PROGRAM."
            ),
            Self::DoesNotCompile(path, messages) => {
                write!(f, "{} does not compile:\n{messages}", path.display())
            }
            Self::CompilerOverLimit(path) => {
                let path = path.display();
                write!(f, "{path} does not compile: the compiler ran out of time or memory")
            }
            Self::CannotRun(program, cause) => {
                write!(f, "cannot run {}: {cause}{}", program.display(), advice(program, cause))
            }
            Self::ProgramsForbidden(cause) => write!(
                f,
                "the temporary folder {temporary} does not allow running programs: {cause}; \
                 set {TEMPORARY_VARIABLE} to a folder that does, such as your home folder"
            ),
            Self::TemporaryFolder(cause) => write!(
                f,
                "cannot write in the temporary folder {temporary}: {cause}; \
                 set {TEMPORARY_VARIABLE} to another folder"
            ),
            Self::System(cause) => write!(f, "cannot set up the judge: {cause}"),
            Self::Solver(cause) => cause.fmt(f),
        }
    }
}

impl std::error::Error for JudgeError {}

fn advice(program: &Path, cause: &io::Error) -> String {
    let is_bare = program.components().count() == 1;
    match cause.kind() {
        io::ErrorKind::NotFound if is_bare && program.is_file() => {
            format!("; write it as .{}{}", std::path::MAIN_SEPARATOR, program.display())
        }
        io::ErrorKind::NotFound if is_bare => "; it is not installed, or not on PATH".into(),
        io::ErrorKind::NotFound if program.is_file() => "; its interpreter is missing".into(),
        io::ErrorKind::PermissionDenied if cfg!(unix) && program.is_file() => {
            "; it needs the run bit (chmod +x), on a disk that allows programs".into()
        }
        _ => String::new(),
    }
}
