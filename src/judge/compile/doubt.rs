//! Decides whether a compile error may come from the compiler, and not from the source.
//!
//! The contest uses GCC on Linux, and GCC 12 stands for it here.
//! A source has 0 only if that compiler would refuse it too.

use super::library::{self, ALL_OF_CPP};
use super::messages;
use super::tool::Tool;
use crate::judge::error::{Advice, Cause, CompileError, Doubt};
use crate::judge::process::{Execution, NEVER};
use crate::judge::source::{Language, Sources, Standard};

/// A header, and another that brings it in with GCC 12, but not with GCC 16.
/// Many headers no longer bring in `<cstdint>`, so it has no row.
const NO_LONGER_INCLUDED: [(&str, &str); 3] =
    [("cassert", ALL_OF_CPP), ("algorithm", "functional"), ("cstdlib", "functional")];
/// With GCC's library, `<cmath>` brings in parts of these headers. With Clang's, it does not.
const IN_GCCS_CMATH: [&str; 4] = ["algorithm", "cstdlib", "tuple", "utility"];

/// Words of a newer GCC for code that GCC 12 accepts.
const NEW_IN_GCC: [&str; 2] = [
    // Its own library does not compile after `#pragma GCC target`.
    "target specific option mismatch",
    // It checks a template that is never used.
    "[-Wtemplate-body]",
];

/// Words of Clang for a mistake that GCC refuses too.
/// Clang lacks too many of GCC's extensions to list them, so any other error is in doubt.
const REFUSED_BY_GCC_TOO: [&str; 18] = [
    "expected ';'",
    "expected ')'",
    "expected ']'",
    "expected '}'",
    "undeclared identifier",
    "unknown type name",
    // A member that a type of the library does not have.
    "' in 'std::",
    "redefinition of",
    "no matching function",
    "no viable",
    "invalid operands",
    "cannot initialize",
    "too few arguments",
    "too many arguments",
    "not assignable",
    "subscripted value is not",
    "subscript is not an integer",
    "statement not in loop",
];
/// Parts of an error about a name that only GCC's library may have, such as `__gcd`.
const GCCS_OWN_NAMES: [&str; 3] = ["'_", "in namespace", LINUX_NAME];
/// The end of a name such as `getchar_unlocked`.
const LINUX_NAME: &str = "_unlocked'";

/// Whether a few lines of C++17 fail to build. They include no header, so this is very quick.
pub fn lacks_cpp17(tool: &Tool) -> bool {
    let flags = [Standard::Cpp17.flag(), "-fsyntax-only"];
    let run = run_on(tool, &flags, "cpp17.cpp", include_str!("test_programs/cpp17.cpp"));
    run.is_some_and(|run| run.stderr_text().lines().any(messages::is_error))
}

/// For a compiler that works, and has C++17. `said` is all that it has printed.
pub fn find(tool: &Tool, sources: &Sources, error: &CompileError, said: &str) -> Option<Doubt> {
    let failure = Failure { sources, error, first: messages::error_lines(said).next()? };
    let test = include_str!("test_programs/which_compiler.h");
    let run = run_on(tool, &["-E", "-P", "-x", "c"], "which_compiler.h", test)?;
    match run.stdout_text().trim() {
        _ if !cfg!(target_os = "linux") && failure.may_need_linux() => Some(Doubt::OtherSystem),
        "is_clang" if failure.may_be_clangs() => Some(Doubt::Clang),
        "is_newer_gcc" if failure.may_be_new_in_gcc() => Some(Doubt::NewerGcc),
        _ => None,
    }
}

fn run_on(tool: &Tool, flags: &[&str], name: &str, text: &str) -> Option<Execution> {
    tool.workspace.write(name, text).ok()?;
    tool.run(flags.iter().chain([&name]), NEVER).ok()
}

/// Only the first error counts, because it often causes the others.
struct Failure<'a> {
    sources: &'a Sources,
    error: &'a CompileError,
    first: &'a str,
}

impl Failure<'_> {
    fn says(&self, marks: &[&str]) -> bool {
        marks.iter().any(|mark| self.first.contains(mark))
    }

    fn cause(&self) -> Option<&Cause> {
        self.error.explanation.as_ref().map(|explanation| &explanation.cause)
    }

    fn is_cpp(&self) -> bool {
        self.sources.language() == Some(Language::Cpp)
    }

    fn may_need_linux(&self) -> bool {
        self.says(&[LINUX_NAME]) || (self.lacks_a_library_header() && !self.error.is_confirmed())
    }

    /// Whether the compiler has not found a header in `< >`.
    fn lacks_a_library_header(&self) -> bool {
        let header = self.error.place.as_ref().and_then(|place| self.sources.header_at(place));
        messages::is_about_a_missing_file(self.first)
            && header.is_some_and(|header| !header.is_string())
    }

    fn may_be_new_in_gcc(&self) -> bool {
        self.says(&NEW_IN_GCC) || self.may_be_the_librarys()
    }

    fn may_be_clangs(&self) -> bool {
        let has_cmath = self.sources.include("cmath") || self.sources.include("math.h");
        let lacks_a_part_of_cmath = has_cmath && IN_GCCS_CMATH.iter().any(|part| self.needs(part));
        self.may_be_the_librarys() || lacks_a_part_of_cmath || !self.is_refused_by_gcc_too()
    }

    fn is_refused_by_gcc_too(&self) -> bool {
        match (self.cause(), self.error.advice) {
            // GCC accepts `main` with no type.
            (Some(Cause::TypeOfMain { .. }), _) => !self.says(&["type specifier"]),
            // GCC accepts `sqrt(4)` as a constant in C, and some newer C++ in C++17.
            (_, Some(Advice::CppSavedAsC)) => !self.says(&["compile-time constant"]),
            (_, Some(Advice::NewerStandard(_))) => false,
            _ if self.error.is_confirmed() => true,
            _ if messages::is_about_a_missing_file(self.first) => !self.lacks_a_library_header(),
            // In C, an `inline` function links only if the compiler has inlined every call.
            _ if messages::is_from_linker(self.first) => {
                !self.sources.all_code().any(|code| code.has(&["inline"]))
            }
            _ if messages::is_outside_the_source(self.first) => false,
            // In C, an old Clang says this about a declaration after `case 1:`.
            _ if self.says(&["expected expression"]) => self.is_cpp(),
            _ if self.says(&GCCS_OWN_NAMES) || self.says(&messages::DROPPED_IN_CPP17) => false,
            _ => self.says(&REFUSED_BY_GCC_TOO),
        }
    }

    /// The headers of each C++ library include other headers, and not always the same ones.
    /// So a name may be missing with one library, or taken with another.
    fn may_be_the_librarys(&self) -> bool {
        if !self.is_cpp() {
            return false;
        }
        let is_taken = matches!(self.cause(), Some(Cause::TakenName(_)))
            || messages::is_about_a_taken_name(self.first);
        let is_dropped =
            |&(header, include): &(&str, &str)| self.needs(header) && self.sources.include(include);
        (is_taken && !self.sources.include(ALL_OF_CPP))
            || NO_LONGER_INCLUDED.iter().any(is_dropped)
            || self.needs("cstdint")
    }

    /// Whether a name that is not declared may be from this header.
    fn needs(&self, needed: &str) -> bool {
        match (self.cause(), needed) {
            (Some(Cause::MissingInclude { header, .. }), _) => header == needed,
            // These two have many more names than carte knows.
            (Some(Cause::NotDeclared(name)), "cstdint") => {
                name.ends_with("_t") || name.contains("INT")
            }
            (Some(Cause::NotDeclared(_)), "algorithm") => {
                !self.sources.include("algorithm") && !self.sources.include(ALL_OF_CPP)
            }
            (Some(Cause::NotDeclared(name)), _) => {
                library::headers_with(name, true).iter().any(|header| header == needed)
            }
            _ => false,
        }
    }
}
