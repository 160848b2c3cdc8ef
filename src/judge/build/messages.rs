//! Reads what GCC or Clang said about a source that it could not build.

pub const SHOWN_LINES: usize = 40;

/// How a first error reads if it is a slip of the keyboard, or a file that is not there.
const SLIPS: [&str; 9] = [
    "expected ';'",
    "expected ',' or ';'",
    "expected '}'",
    "expected ')'",
    "expected ']'",
    "stray '",
    "missing terminating",
    "No such file",
    "file not found",
];

/// C++20's own syntax reads as such a slip in C++17. The messages quote the line that has it.
const NEW_SYNTAX: [&str; 6] = ["concept", "requires", "<=>", "co_", "++20", "++2a"];

fn is_error(line: &str) -> bool {
    line.contains(": error: ") || line.contains(": fatal error: ")
}

pub fn count_errors(messages: &str) -> usize {
    messages.lines().filter(|line| is_error(line)).count()
}

/// Whether the compiler is too old to know this `-std=` flag.
pub fn refuses_flag(messages: &str, flag: &str) -> bool {
    messages.lines().any(|line| is_error(line) && line.contains(flag))
}

fn is_from_linker(line: &str) -> bool {
    ["ld returned", "linker command failed"].iter().any(|mark| line.contains(mark))
}

pub fn another_standard_could_help(messages: &str) -> bool {
    let Some(first) = messages.lines().find(|line| is_error(line)) else { return false };
    let is_slip = SLIPS.iter().any(|slip| first.contains(slip));
    let may_be_new = NEW_SYNTAX.iter().any(|mark| messages.contains(mark));
    !is_from_linker(first) && (!is_slip || may_be_new)
}

/// C++17 took over many common names, which then clash, and dropped a few of its own.
pub fn cpp14_could_help(messages: &str) -> bool {
    const CLASHES: [&str; 7] =
        ["ambiguous", "redeclared", "redefinition", "conflict", "++17", "#error", "assert"];
    const DROPPED: [&str; 6] =
        ["random_shuffle", "auto_ptr", "bind1st", "bind2nd", "_fun", "unexpected"];
    let is_in_library = |line: &str| !line.starts_with("solution") && !line.starts_with("header");
    CLASHES.iter().chain(&DROPPED).any(|mark| messages.contains(mark))
        || messages.lines().any(|line| is_error(line) && is_in_library(line))
}

/// The same lines, with the errors above the warnings. Each keeps its quoted code and its notes.
pub fn errors_first(messages: &str) -> String {
    const LEADS_IN: [&str; 7] =
        [": In ", ": At ", "In file included", "   required ", "ld: ", "ld.exe: ", "undefined ref"];
    let mut errors = Vec::new();
    let mut warnings = Vec::new();
    // Lines such as "In function 'main'" belong to the message that follows them.
    let mut waiting = Vec::new();
    let mut is_in_warning = false;
    for line in messages.lines() {
        let is_warning = line.contains(": warning: ");
        let starts_message = is_warning || is_error(line);
        if starts_message {
            is_in_warning = is_warning;
        }
        let leads_in = !waiting.is_empty() || LEADS_IN.iter().any(|mark| line.contains(mark));
        waiting.push(line);
        if starts_message || !leads_in {
            (if is_in_warning { &mut warnings } else { &mut errors }).append(&mut waiting);
        }
    }
    [errors, waiting, warnings].concat().join("\n")
}

/// How `--flag` or `--compiler` could mend the build, if they could.
pub fn advice(messages: &str) -> Option<&'static str> {
    let errors_say = |marks: &[&str]| {
        let mut errors = messages.lines().filter(|line| is_error(line));
        errors.any(|line| marks.iter().any(|mark| line.contains(mark)))
    };
    let lacks_main = ["`main'", "WinMain", "\"_main\""].iter().any(|name| messages.contains(name));
    if errors_say(&["No such file", "file not found"]) {
        Some(
            "If that header is in another folder, add --flag -IFOLDER. If it belongs to another \
              compiler, name that with --compiler PROGRAM.",
        )
    } else if messages.lines().any(is_from_linker) && !lacks_main {
        Some(
            "If the missing part is in another file or a library, add --flag FILE or \
             --flag -lNAME.",
        )
    } else if errors_say(&["-fpermissive", "-Wnarrowing", "-Wc++11-narrowing", "target specific"]) {
        Some(
            "Mend the code, or allow it with --flag FLAG, such as --flag -fpermissive. A real \
              judge may not.",
        )
    } else if errors_say(&["-std=", "of 'std'", "namespace 'std'"]) || messages.contains("C++2") {
        Some(
            "If the code needs a newer C++, try --flag -std=c++23, or a newer compiler with \
              --compiler PROGRAM.",
        )
    } else {
        None
    }
}
