//! What is known about a source that does not compile.

use crate::judge::source::{Place, Standard};
use std::path::PathBuf;

pub struct CompileError {
    pub source: PathBuf,
    /// The compiler's own words, safe to show.
    pub messages: String,
    /// The student's lines that have errors.
    pub places: Vec<Place>,
    /// What the first error means, if it is one of the common ones.
    pub explanation: Option<Explanation>,
    pub standard: Option<OtherStandard>,
    pub advice: Option<Advice>,
}

pub struct Explanation {
    pub cause: Cause,
    /// Where the fix belongs, if that is known.
    pub place: Option<Place>,
}

/// A `String` here is safe to show.
#[derive(Debug, PartialEq)]
pub enum Cause {
    MissingSemicolon,
    NotDeclared(String),
    /// A name, and the header that the compiler says it is in.
    MissingInclude(String, String),
    MissingStd(String),
    /// A character outside any string or comment.
    ThaiLetter(char),
    CurlyQuote(char),
    OtherCharacter(char),
    NoMain,
    EmptyFile,
    /// `cin <<`
    WritesToCin,
    /// `cout >>`
    ReadsFromCout,
    UnclosedBrace,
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

/// What could fix a build.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
    CppSavedAsC,
    CCompilerForCpp,
    WindowsHeader(&'static str),
    HugeArrays,
    MissingHeader,
    MissingLibrary,
    /// A build in this standard has succeeded.
    NewerStandard(Standard),
}
