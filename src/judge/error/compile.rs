//! What is known about a source that does not compile.

use crate::judge::source::{Place, Standard};
use std::path::PathBuf;

/// Letters on a Thai keyboard, each with the mark that the same key types in English.
pub const THAI_KEYS: [(char, &str); 2] = [('ว', ";"), ('ซ', ":")];

pub struct CompileError {
    pub source: PathBuf,
    /// The compiler's own words, safe to show.
    pub first_error: String,
    /// The other errors, and then the warnings.
    pub later_messages: String,
    /// The student's line that has the first error.
    pub place: Option<Place>,
    /// What the first error means, if it is one of the common ones.
    pub explanation: Option<Explanation>,
    pub standard: Option<OtherStandard>,
    pub advice: Option<Advice>,
}

impl CompileError {
    /// The fix may belong on another line than the one that the compiler names, or on no known line.
    pub fn marked_place(&self) -> Option<&Place> {
        self.explanation.as_ref().map_or(self.place.as_ref(), |found| found.place.as_ref())
    }
}

pub struct Explanation {
    pub cause: Cause,
    /// Where the fix belongs, if that is known.
    pub place: Option<Place>,
}

/// A `String` here is safe to show.
#[derive(Debug, PartialEq)]
pub enum Cause {
    // An edited copy has proven these.
    MissingSemicolon,
    MissingHash,
    MissingInclude {
        name: String,
        header: String,
        lacks_std: bool,
    },
    MissingStd(String),
    WrongHeader {
        written: String,
        right: String,
    },
    NeedlessHeader(String),
    TakenName(String),
    MarkdownFence,
    /// A line such as `TASK: carte`.
    HeadingOutsideComment,
    NotUtf8,
    /// A character outside any string or comment. With no replacement, it was only seen.
    Character {
        found: char,
        replacement: Option<&'static str>,
    },

    // These were only seen.
    NotDeclared(String),
    TypeOfMain {
        is_int_a_macro: bool,
    },
    OpenParenthesis,
    /// `cin <<` or `cout >>`
    WrongShift(&'static str, &'static str),
    /// A line such as `# coding: windows-874`.
    UnknownEncoding,
    UnequalBraces {
        opening: usize,
        closing: usize,
    },
    NoMain,
    EmptyFile,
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
    MissingDefinition,
    /// A build in this standard has succeeded.
    NewerStandard(Standard),
}
