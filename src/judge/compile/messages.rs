//! Reads what GCC or Clang said about a source that it could not build.

use super::library;
use super::tool::Tool;
use crate::judge::error::{Advice, Reason};
use crate::judge::source::{Code, Language, Sources, Standard};

/// Headers that students on Windows use, and that no judge on Linux has.
pub const WINDOWS_HEADERS: [&str; 2] = ["conio.h", "windows.h"];

/// Words in a first error that is a mistake in every standard.
const WRONG_IN_EVERY_STANDARD: [&str; 5] =
    ["must return 'int'", "'include'", "'TASK'", "':' in nested", "stray '`'"];

/// Words in a first error that is a typing mistake.
const TYPING_MISTAKES: [&str; 10] = [
    "expected ';'",
    "expected ',' or ';'",
    "expected initializer before",
    "expected '}'",
    "expected declaration before '}'",
    "extraneous closing brace",
    "expected ')'",
    "expected ']'",
    "stray '",
    "missing terminating",
];

/// How rustc starts an error about a file that a source names, and that it cannot read.
const UNREAD_BY_RUSTC: [&str; 2] = ["error: couldn't read", "error[E0583]"];
/// The same for the assemblers of GNU and LLVM. Other words come before these.
const UNREAD_BY_ASSEMBLER: [&str; 3] =
    [": Error: file not found", ": Error: can't open", ": Could not find inc"];

/// In C++17, the syntax of C++20 looks like a typing mistake. The messages quote the line with it.
const NEW_SYNTAX: [&str; 8] =
    ["concept", "requires", "consteval", "constinit", "<=>", "co_", "++20", "++2a"];

/// Names that C++17 has removed. GCC's library still has them.
pub const DROPPED_IN_CPP17: [&str; 6] =
    ["random_shuffle", "auto_ptr", "bind1st", "bind2nd", "_fun", "unexpected"];

pub fn is_error(line: &str) -> bool {
    line.contains(": error: ") || is_fatal(line)
}

/// The compiler could not go on. The line that it names may only be where it stopped.
pub fn is_fatal(line: &str) -> bool {
    line.contains(": fatal error: ")
}

pub fn is_about_a_missing_file(error: &str) -> bool {
    // The system refuses a header that a confined compiler may not read.
    let is_refused = is_fatal(error) && error.contains("Permission denied");
    is_refused || error.contains("No such file") || error.contains("file not found")
}

/// Whether the source asks for a file that it cannot have, other than with `#include`.
pub fn lacks_a_file(messages: &str) -> bool {
    // A line that only quotes the source starts with a space.
    messages.lines().filter(|line| !line.starts_with(' ')).any(|line| {
        UNREAD_BY_RUSTC.iter().any(|start| line.starts_with(start))
            || UNREAD_BY_ASSEMBLER.iter().any(|mark| line.contains(mark))
    })
}

/// The line that says most about a failure. The linker's own error only says that it has failed.
pub fn main_line(messages: &str) -> &str {
    let error = error_lines(messages).find(|line| !is_from_linker(line));
    error.or(messages.trim_start().lines().next()).unwrap_or_default()
}

pub fn error_lines(messages: &str) -> impl Iterator<Item = &str> {
    messages.lines().filter(|line| is_error(line))
}

/// Why the compiler can build nothing in this standard, if that is what went wrong.
pub fn compilers_fault(messages: &str, standard: Standard) -> Option<Reason> {
    let first = error_lines(messages).next()?;
    if first.contains(standard.flag()) && is_outside_the_source(first) {
        Some(Reason::OldCompiler)
    } else if first.contains("fs_path.h:") {
        Some(Reason::BrokenFilesystem)
    } else {
        None
    }
}

pub fn is_outside_the_source(line: &str) -> bool {
    !line.starts_with("solution") && !line.starts_with("header")
}

pub fn is_from_linker(line: &str) -> bool {
    ["ld returned", "linker command failed"].iter().any(|mark| line.contains(mark))
}

pub fn another_standard_could_help(messages: &str) -> bool {
    let Some(first) = error_lines(messages).next() else { return false };
    let says = |marks: &[&str]| marks.iter().any(|mark| first.contains(mark));
    let may_be_new = NEW_SYNTAX.iter().any(|mark| messages.contains(mark));
    let is_a_simple_mistake = says(&TYPING_MISTAKES) || is_about_a_missing_file(first);
    !is_from_linker(first)
        && !says(&WRONG_IN_EVERY_STANDARD)
        && (!is_a_simple_mistake || may_be_new)
}

/// A name that the library of C++17 has taken is taken in C++20 too.
pub fn cpp20_could_help(messages: &str) -> bool {
    !error_lines(messages).next().is_some_and(is_about_a_taken_name)
}

pub fn is_about_a_taken_name(error: &str) -> bool {
    error.contains("as different kind of")
        || (error.contains("reference to '") && error.contains("is ambiguous"))
}

/// Whether the errors are about something that a later library may have.
pub fn cpp23_could_help(messages: &str) -> bool {
    ["C++2", "member", "'print"].iter().any(|mark| messages.contains(mark))
}

/// Whether the linker has found no definition of this name.
pub fn is_undefined(messages: &str, name: &str) -> bool {
    // The linkers of GNU, of 32-bit MinGW, of LLVM and of Apple.
    let marks = ["to `NAME'", "to `NAME@", "symbol: NAME\n", "\"_NAME\", ref"];
    let messages = messages.replace('\r', "");
    messages.lines().any(is_from_linker)
        && marks.iter().any(|mark| messages.contains(&mark.replace("NAME", name)))
}

/// The name in a warning about C that calls a function with no declaration.
pub fn undeclared_function(line: &str) -> Option<&str> {
    line.split_once("[-Wimplicit-function-declaration]")?.0.split('\'').nth(1)
}

/// Whether the first error in a C source is about something that C++ allows.
pub fn cpp_could_help(messages: &str) -> bool {
    const MARKS: [&str; 8] = [
        "variably modified",
        "variable-sized",
        "not constant",
        "n't constant",
        "compile-time constant",
        "before '&'",
        "expected ')'",
        "use 'struct'",
    ];
    error_lines(messages).next().is_some_and(|first| MARKS.iter().any(|mark| first.contains(mark)))
}

/// The `void` functions that Clang refuses, because they are called above their definitions.
pub fn late_void_functions(messages: &str) -> Vec<&str> {
    let conflicts = messages.split(": error: conflicting types for '").skip(1);
    let is_late = |(name, rest): &(&str, &str)| {
        let (code, note) = rest.split_once(": note: ").unwrap_or_default();
        code.contains(&format!("void {name}")) && note.starts_with("previous implicit declaration")
    };
    conflicts.filter_map(|rest| rest.split_once('\'')).filter(is_late).map(|late| late.0).collect()
}

/// C++17 added many common names, which can clash with a student's. It also removed a few.
pub fn cpp14_could_help(messages: &str) -> bool {
    const CLASHES: [&str; 8] = [
        "ambiguous",
        "redeclared",
        "redefinition",
        "conflict",
        "++17",
        "#error",
        "static assert",
        "static_assert",
    ];
    CLASHES.iter().chain(&DROPPED_IN_CPP17).any(|mark| messages.contains(mark))
        || error_lines(messages).any(is_outside_the_source)
}

/// What could fix the build, other than a change to one line of the code.
pub fn advice(messages: &str, tool: &Tool, sources: &Sources) -> Option<Advice> {
    const TOO_LARGE: [&str; 5] = [
        "relocation truncated",
        "relocation overflow",
        "too large",
        "exceeds maximum",
        "out of range",
    ];
    let says = |marks: &[&str]| marks.iter().any(|mark| messages.contains(mark));
    let errors_say = |marks: &[&str]| {
        error_lines(messages).any(|line| marks.iter().any(|mark| line.contains(mark)))
    };
    let missing = error_lines(messages).find(|line| is_about_a_missing_file(line));
    let is_missing =
        |header: &&str| missing.is_some_and(|line| line.to_lowercase().contains(header));
    let has_not_linked = messages.lines().any(is_from_linker);
    let is_for_c = !tool.path().file_name().unwrap_or_default().to_string_lossy().contains("++");

    if tool.language == Language::C && sources.all_code().any(has_cpp) {
        Some(Advice::CppSavedAsC)
    } else if let Some(header) = WINDOWS_HEADERS.into_iter().find(is_missing) {
        Some(Advice::WindowsHeader(header))
    } else if missing.is_some() {
        Some(Advice::MissingHeader)
    } else if says(&TOO_LARGE)
        && (has_not_linked || says(&["Assembler"]) || errors_say(&["array", "size of"]))
    {
        Some(Advice::HugeArrays)
    } else if has_not_linked && is_for_c && says(&["std::", "operator new", "__cxa_", "__gxx_"]) {
        Some(Advice::CCompilerForCpp)
    } else if has_not_linked && says(&["undefined ", "Undefined symbols"]) {
        Some(Advice::MissingDefinition)
    } else {
        None
    }
}

fn has_cpp(code: &Code) -> bool {
    code.has(&["using", "namespace"])
        || code.has(&["std", "::"])
        || code.headers().any(|(header, _)| library::is_only_in_cpp(header))
}
