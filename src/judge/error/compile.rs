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
    /// Whether the compiler says that this line is wrong, and has not only stopped there.
    pub blames_a_line: bool,
    /// Whether the first error is inside a library or a macro that this line uses.
    pub starts_in_other_code: bool,
    /// What the first error means, if it is one of the common ones.
    pub explanation: Option<Explanation>,
    pub standard: Option<OtherStandard>,
    pub advice: Option<Advice>,
    /// The name in an `#include`, if that file exists but is not the student's own. Safe to show.
    pub others_file: Option<String>,
    /// Whether the compiler stopped while it tried another standard, which might have worked.
    pub has_untested_standard: bool,
    pub doubt: Option<Doubt>,
}

/// Why the contest's compiler may accept a source that this one has refused.
#[derive(Clone, Copy, PartialEq)]
pub enum Doubt {
    /// This one has no working C++17, and no mistake is confirmed.
    NoCpp17,
    Clang,
    NewerGcc,
    /// The source needs a header or a function that only Linux may have.
    OtherSystem,
}

impl CompileError {
    /// The fix may belong on another line than the one that the compiler names, or on no known line.
    pub fn marked_place(&self) -> Option<&Place> {
        self.explanation.as_ref().map_or(self.place.as_ref(), |found| found.place.as_ref())
    }

    /// If not, the cause may be the computer, such as a full disk.
    pub fn names_a_mistake(&self) -> bool {
        let advice_is_about_it =
            self.advice.is_some_and(|advice| advice != Advice::CCompilerForCpp);
        self.blames_a_line || self.explanation.is_some() || advice_is_about_it
    }

    /// Whether carte has found a mistake that a newer compiler would refuse too.
    pub fn is_confirmed(&self) -> bool {
        self.explanation.as_ref().is_some_and(|found| found.cause.is_confirmed())
            || self.advice.is_some_and(Advice::is_confirmed)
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

impl Cause {
    fn is_confirmed(&self) -> bool {
        match self {
            // A newer library has more names, and more headers in < >.
            Self::NotDeclared(_) => false,
            Self::NeedlessHeader(written) => written.starts_with('"'),
            // A newer compiler accepts Thai letters in a name.
            Self::Character { replacement, .. } => replacement.is_some(),
            Self::MissingSemicolon
            | Self::MissingHash
            | Self::MissingInclude { .. }
            | Self::MissingStd(_)
            | Self::WrongHeader { .. }
            | Self::TakenName(_)
            | Self::MarkdownFence
            | Self::HeadingOutsideComment
            | Self::NotUtf8
            | Self::TypeOfMain { .. }
            | Self::OpenParenthesis
            | Self::WrongShift(..)
            | Self::UnknownEncoding
            | Self::UnequalBraces { .. }
            | Self::NoMain
            | Self::EmptyFile => true,
        }
    }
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

/// What could fix a build. It never asks for `--flag`, which a real judge does not have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
    CppSavedAsC,
    CCompilerForCpp,
    WindowsHeader(&'static str),
    HugeArrays,
    MissingHeader,
    /// It asks for a file that the compiler did not get.
    OtherFile,
    MissingDefinition,
    /// A build in this standard has succeeded.
    NewerStandard(Standard),
}

impl Advice {
    fn is_confirmed(self) -> bool {
        match self {
            // C++17 has more headers, and it defines a `static constexpr` member by itself.
            Self::MissingHeader | Self::MissingDefinition => false,
            Self::CCompilerForCpp => false,
            Self::CppSavedAsC
            | Self::WindowsHeader(_)
            | Self::HugeArrays
            | Self::OtherFile
            | Self::NewerStandard(_) => true,
        }
    }
}
