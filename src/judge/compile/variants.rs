//! Other builds of a C or C++ source, which the findings compare with the one that was judged.

use super::c_family::{Compiled, Compiler, words};
use super::messages::{self, WINDOWS_HEADERS};
use super::tool::Tool;
use crate::judge::process::{Cancel, End, Execution, NEVER, Program};
use crate::judge::source::{Language, Standard};
use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variant {
    /// With as many run-time checks as the compiler has.
    Checked,
    /// With every local variable starting at zero.
    Zeroed,
    /// With `freopen` doing nothing.
    NoFreopen,
    /// Without the macro `ONLINE_JUDGE`.
    Offline,
}

/// Each is built when it is first wanted, and is `None` if that fails.
#[derive(Default)]
pub struct Variants<'a>([OnceLock<Option<Program<'a>>>; 4]);

/// The macros turn on the bounds checks of each C++ library. libc++ is silent in its fast mode.
const DEBUGGING: [&str; 6] = [
    "-O0",
    "-gdwarf-4",
    "-g1",
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_ENABLE_ASSERTIONS=1",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG",
];
const SANITIZERS: &str = "-fsanitize=address,undefined";
/// MinGW can compile these checks, but lacks the library that reports them. `handlers.c` does that.
const PLAIN_CHECKS: &str =
    "-fsanitize=bounds,return,signed-integer-overflow,integer-divide-by-zero";
/// This is slow to compile. We need it because the library's other checks print nothing in
/// w64devkit, and do not exist before GCC 6.
const DEBUG_LIBRARY: &str = "-D_GLIBCXX_DEBUG";

/// `handle_abort` gets a trace from an exception or the library's checks, and so the student's
/// line.
const SANITIZER_OPTIONS: &[(&str, &str)] = &[
    ("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1:handle_sigill=1:allow_addr2line=1"),
    ("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1:allow_addr2line=1"),
];

const CHECKED_AS_CPP14: &str = "checked-14.o";

/// How `handlers.c` starts a line with the addresses of the calls that led to a failure.
const CALLS: &str = "called from:";

impl<'a> Compiler<'a> {
    pub fn variant(&self, variant: Variant, cancel: Cancel) -> Option<&Program<'a>> {
        self.variants.0[variant as usize]
            .get_or_init(|| self.build_variant(variant, cancel))
            .as_ref()
    }

    /// Reading `<bits/stdc++.h>` is most of a compiler's work.
    /// So for a source that includes it, the check that it is C++14 also compiles it with the
    /// sanitizers, in C++17's order of evaluation.
    /// Without this, the wait for a report is more than a tenth longer.
    pub(super) fn compile_checked_as_cpp14(&self, cancel: Cancel) -> Option<Compiled> {
        if cfg!(windows) || !self.tool.flags.is_empty() || !self.sources.mention("stdc++.h") {
            return None;
        }
        let flags = [&DEBUGGING[..], &[SANITIZERS, "-fstrong-eval-order"]].concat();
        let output = words(&["-w", "-c", "-o", CHECKED_AS_CPP14]);
        let compiled = self.compile(Standard::Cpp14, &flags, &[output], cancel).ok()?;
        // An error outside the source may be about one of these flags.
        let is_students =
            compiled.first_error().is_some_and(|line| !messages::is_outside_the_source(line));
        (compiled.is_ok || is_students).then_some(compiled)
    }

    fn build_variant(&self, variant: Variant, cancel: Cancel) -> Option<Program<'a>> {
        match variant {
            Variant::Checked => self.build_checked(cancel),
            Variant::Zeroed => {
                self.rebuild("zeroed", &["-ftrivial-auto-var-init=zero"], &[], cancel)
            }
            Variant::NoFreopen => {
                self.tool.workspace.write("no_freopen.h", include_str!("no_freopen.h")).ok()?;
                self.rebuild("no_freopen", &["-O0", "-include", "no_freopen.h"], &[], cancel)
            }
            Variant::Offline => self.rebuild("offline", &["-UONLINE_JUDGE"], &[], cancel),
        }
    }

    fn build_checked(&self, cancel: Cancel) -> Option<Program<'a>> {
        let build = |checks: &[&'static str], link: &[&str]| {
            self.rebuild("checked", &[&DEBUGGING, checks].concat(), link, cancel)
        };
        if self.has_sanitizers(cancel) {
            let is_compiled = self.standard() == Standard::Cpp17
                && !self.rejects(Standard::Cpp14, cancel)
                && self.tool.workspace.folder().join(CHECKED_AS_CPP14).exists();
            if is_compiled {
                return self.link(CHECKED_AS_CPP14, "checked", &[SANITIZERS], cancel);
            }
            return build(&[SANITIZERS], &[SANITIZERS]);
        }
        self.tool.workspace.write("handlers.c", include_str!("handlers.c")).ok()?;
        // Before GCC 6, the default standard is too old for this file.
        let standard = self.standard().flag();
        let handlers = [standard, "-x", self.language_name(), "handlers.c", "-x", "none"];
        build(&[PLAIN_CHECKS, DEBUG_LIBRARY], &handlers)
            .or_else(|| build(&[DEBUG_LIBRARY], &handlers))
    }

    /// Whether an empty program builds and runs with the sanitizers.
    /// A warning counts as "no", because GCC 4.9 only warns about a sanitizer that it does not
    /// know.
    fn has_sanitizers(&self, cancel: Cancel) -> bool {
        let source = words(&["-x", "c", "empty.c", "-x", "none", SANITIZERS]);
        let limits = Tool::limits();
        let is_silent = |run: Execution| run.end == End::Exited(0) && run.stderr.is_empty();
        self.tool.workspace.write("empty.c", "int main(void) { return 0; }\n").is_ok()
            && self
                .tool
                .run([source, self.link_words("empty")].concat(), cancel)
                .is_ok_and(is_silent)
            && self
                .program("empty", SANITIZER_OPTIONS)
                .run("", None, limits, cancel)
                .is_ok_and(is_silent)
    }

    /// Builds the source again under another name, with more flags for each of the two steps.
    fn rebuild(
        &self,
        name: &str,
        compile: &[&str],
        link: &[&str],
        cancel: Cancel,
    ) -> Option<Program<'a>> {
        let object = format!("{name}.o");
        let output = words(&["-w", "-c", "-o", &object]);
        let compiled =
            self.compile(self.standard(), compile, &[self.flags_without_sources(), output], cancel);
        compiled.ok().filter(|compiled| compiled.is_ok)?;
        self.link(&object, name, link, cancel)
    }

    fn link(
        &self,
        object: &str,
        name: &str,
        flags: &[&str],
        cancel: Cancel,
    ) -> Option<Program<'a>> {
        let linking =
            [words(&[object]), words(flags), self.link_words(name), self.tool.flags.clone()];
        self.tool.run(linking.concat(), cancel).ok().filter(|run| run.end == End::Exited(0))?;
        Some(self.program(name, SANITIZER_OPTIONS))
    }

    /// The user's flags may name more sources, but `-c -o` allows only one.
    fn flags_without_sources(&self) -> Vec<OsString> {
        self.tool
            .flags
            .iter()
            .filter(|flag| Language::of(flag.as_ref()).is_none())
            .cloned()
            .collect()
    }

    /// Where the checked build has printed only addresses, adds their lines, as a sanitizer would.
    pub fn add_trace(&self, stderr: &mut Vec<u8>) {
        let said = String::from_utf8_lossy(stderr).into_owned();
        let Some(addresses) = said.lines().find_map(|line| line.strip_prefix(CALLS)) else {
            return;
        };
        let checked = format!("checked{EXE_SUFFIX}");
        let arguments =
            ["-j", ".text", "-e", &checked].into_iter().chain(addresses.split_whitespace());
        if let Ok(lines) = self.tool.beside("addr2line").run(arguments, NEVER) {
            stderr.extend(lines.stdout);
        }
    }

    /// The headers of Windows that the source would include on Linux too. The preprocessor reads
    /// the student's files alone, without this system's macros, and lists what they ask for.
    pub fn windows_headers(&self) -> Vec<&'static str> {
        let is_named = |text: &str, header: &str| text.to_ascii_lowercase().contains(header);
        let mut headers = WINDOWS_HEADERS.to_vec();
        headers.retain(|header| self.sources.files.iter().any(|file| is_named(&file.text, header)));
        if headers.is_empty() {
            return headers;
        }
        let as_on_linux =
            ["-undef", "-D__linux__", "-D__unix__", "-D__GNUC__=12", "-UONLINE_JUDGE"];
        let listing = ["-nostdinc", "-I.", "-M", "-MG", "-w"];
        let flags = [as_on_linux, listing].concat();
        let listed = self.run(&self.sources.main_file().name, self.standard(), &flags, &[], NEVER);
        let listed = listed.map(|run| run.stdout).unwrap_or_default();
        let listed = String::from_utf8_lossy(&listed);
        headers.retain(|header| {
            listed.split_whitespace().any(|word| word.eq_ignore_ascii_case(header))
        });
        headers
    }
}
