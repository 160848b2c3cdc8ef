//! The flags that GCC and Clang get.

use crate::judge::source::Language;
use std::ffi::OsString;

/// Solutions test these macros to leave out their local debugging. CMS defines the first.
/// Many foreign judges define the second, but no judge that we export to does.
pub const MACROS: [&str; 2] = ["-DEVAL", "-DONLINE_JUDGE"];

/// The warnings that often mean a bug.
/// Some also fire on right code, so a user's `-Werror` must not make errors of them.
pub const WARNINGS: [&str; 11] = [
    "-Wreturn-type",
    "-Wuninitialized",
    "-Wformat",
    "-Wshadow",
    "-Wparentheses",
    "-Wempty-body",
    "-Wunused-value",
    "-Wno-error=shadow",
    "-Wno-error=parentheses",
    "-Wno-error=empty-body",
    "-Wno-error=unused-value",
];

/// The macros turn on the bounds checks of each C++ library. libc++ is silent in its fast mode.
pub const DEBUGGING: [&str; 5] = [
    "-O0",
    "-gdwarf-4",
    "-g1",
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG",
];
pub const SANITIZERS: &str = "-fsanitize=address,undefined";
/// MinGW can compile these checks, but lacks the library that reports them. `handlers.c` does that.
pub const PLAIN_CHECKS: &str =
    "-fsanitize=bounds,return,signed-integer-overflow,integer-divide-by-zero";
/// This is slow to compile.
/// But the library's other checks print nothing in w64devkit, and do not exist before GCC 6.
pub const DEBUG_LIBRARY: &str = "-D_GLIBCXX_DEBUG";

/// In C, a function that is only `inline` links with `-O2`, but not with `-O0`.
/// This removes that word.
pub const WITHOUT_INLINE: &str = "-Dinline=";

/// Clang 14 needs the second flag too, and other compilers refuse it.
pub const ZEROING: [&str; 2] = [
    "-ftrivial-auto-var-init=zero",
    "-enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang",
];

pub fn words(words: &[&str]) -> Vec<OsString> {
    words.iter().map(OsString::from).collect()
}

/// Splits some words into the sources among them, and all the others.
pub fn split_off_sources(words: &[OsString]) -> (Vec<OsString>, Vec<OsString>) {
    let (mut sources, mut others) = (Vec::new(), Vec::<OsString>::new());
    for word in words {
        let is_an_option = word.to_string_lossy().starts_with('-');
        let is_included = others.last().is_some_and(|before| before == "-include");
        if Language::of(word.as_ref()).is_some() && !is_an_option && !is_included {
            sources.push(word.clone());
        } else {
            others.push(word.clone());
        }
    }
    (sources, others)
}
