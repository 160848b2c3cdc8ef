//! Other builds of a C or C++ source, which the findings compare with the one that was judged.

use super::c_family::Compiler;
use super::flags::{
    DEBUG_LIBRARY, DEBUGGING, PLAIN_CHECKS, SANITIZERS, WITHOUT_INLINE, ZEROING, split_off_sources,
    words,
};
use super::messages::WINDOWS_HEADERS;
use super::tool::Tool;
use crate::judge::process::{Cancel, End, Execution, NEVER, Program};
use crate::judge::source::{Language, Standard};
use std::env::consts::EXE_SUFFIX;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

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

pub struct Variants<'a> {
    pub compiler: &'a Compiler<'a>,
    /// Each is built when it is first wanted, and is `None` if that fails.
    programs: [OnceLock<Option<Program<'a>>>; 4],
    /// Whether the checked build has every check that this system usually gives.
    has_all_checks: AtomicBool,
}

/// With `handle_abort`, an exception or a check in the library gives the student's line too.
const SANITIZER_OPTIONS: &[(&str, &str)] = &[
    ("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1:handle_sigill=1"),
    ("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1"),
    // A confined program cannot start the program that finds lines, so `add_trace` does that.
    ("ASAN_SYMBOLIZER_PATH", if cfg!(target_os = "macos") { "/usr/bin/atos" } else { "" }),
];

/// How `handlers.c` starts a line with the addresses of the calls that led to a failure.
const CALLS: &str = "called from:";
/// The student's line is among the innermost calls.
const MOST_CALLS: usize = 48;
/// These programs find the line of an address.
const LINE_FINDERS: [&str; 2] = ["addr2line", "llvm-symbolizer"];

impl<'a> Variants<'a> {
    pub fn new(compiler: &'a Compiler<'a>) -> Self {
        Self { compiler, programs: Default::default(), has_all_checks: false.into() }
    }

    pub fn get(&self, variant: Variant, cancel: Cancel) -> Option<&Program<'a>> {
        self.programs[variant as usize].get_or_init(|| self.build(variant, cancel)).as_ref()
    }

    /// It is false until the checked build has been made.
    pub fn has_all_checks(&self) -> bool {
        self.has_all_checks.load(SeqCst)
    }

    fn build(&self, variant: Variant, cancel: Cancel) -> Option<Program<'a>> {
        match variant {
            Variant::Checked => self.build_checked(cancel),
            Variant::Zeroed => self
                .rebuild("zeroed", &ZEROING[..1], &[], cancel)
                .or_else(|| self.rebuild("zeroed", &ZEROING, &[], cancel)),
            Variant::NoFreopen => {
                const HEADER: &str = "no_freopen.h";
                self.compiler.tool.workspace.write(HEADER, include_str!("no_freopen.h")).ok()?;
                self.rebuild("no_freopen", &["-O0", "-include", HEADER], &[], cancel)
            }
            Variant::Offline => self.rebuild("offline", &["-UONLINE_JUDGE"], &[], cancel),
        }
    }

    /// Tries the most checks first.
    fn build_checked(&self, cancel: Cancel) -> Option<Program<'a>> {
        let build = |checks: &[&'static str], link: &[&str]| {
            self.rebuild("checked", &[&DEBUGGING, checks].concat(), link, cancel)
        };
        let standard = self.compiler.standard();
        if self.has_sanitizers(cancel) {
            let program = if standard == Standard::Cpp17
                && let Ok(checked) = self.compiler.check_syntax(Standard::Cpp14, cancel)
                && let Some(object) = checked.sanitized_object
            {
                self.link(object, "checked", &[SANITIZERS], cancel)
            } else {
                build(&[SANITIZERS], &[SANITIZERS])
            };
            return program.inspect(|_| self.has_all_checks.store(true, SeqCst));
        }
        self.compiler.tool.workspace.write("handlers.c", include_str!("handlers.c")).ok()?;
        // Before GCC 6, the default standard is too old for this file.
        let handlers =
            [standard.flag(), "-x", standard.language_name(), "handlers.c", "-x", "none"];
        let program = build(&[PLAIN_CHECKS, DEBUG_LIBRARY], &handlers);
        // MinGW never has more checks than these.
        self.has_all_checks.store(cfg!(windows) && program.is_some(), SeqCst);
        program.or_else(|| build(&[DEBUG_LIBRARY], &handlers))
    }

    /// Whether an empty program builds and runs with the sanitizers.
    /// A warning counts as "no", because GCC 4.9 only warns about an unknown sanitizer.
    fn has_sanitizers(&self, cancel: Cancel) -> bool {
        let tool = &self.compiler.tool;
        let mut build = words(&["-x", "c", "empty.c", SANITIZERS]);
        build.extend(self.compiler.link_words("empty"));
        let empty = self.compiler.program("empty", SANITIZER_OPTIONS);
        let is_silent = |run: Execution| run.end == End::Exited(0) && run.stderr.is_empty();
        tool.workspace.write("empty.c", "int main(void) { return 0; }\n").is_ok()
            && tool.run(build, cancel).is_ok_and(is_silent)
            && empty.run("", None, Tool::limits(), cancel).is_ok_and(is_silent)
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
        // The user's flags may name more sources, but `-c -o` allows only one.
        let (_, mut flags) = split_off_sources(&self.compiler.tool.flags);
        if self.compiler.tool.language == Language::C {
            flags.push(WITHOUT_INLINE.into());
        }
        let compiled =
            self.compiler.compile(self.compiler.standard(), compile, &[flags, output], cancel);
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
        let (compiler, tool) = (self.compiler, &self.compiler.tool);
        let linking =
            [words(&[object]), words(flags), compiler.link_words(name), tool.flags.clone()];
        let linked = tool.run(linking.concat(), cancel).ok()?;
        (linked.end == End::Exited(0)).then(|| compiler.program(name, SANITIZER_OPTIONS))
    }

    /// Where the checked build has printed only addresses, adds their lines, as GCC's sanitizers do.
    pub fn add_trace(&self, stderr: &mut Vec<u8>) {
        let said = String::from_utf8_lossy(stderr).into_owned();
        let checked = format!("checked{EXE_SUFFIX}");
        let mut arguments = vec!["-e", &checked];
        if let Some(offsets) = said.lines().find_map(|line| line.strip_prefix(CALLS)) {
            arguments.extend(["-j", ".text"].into_iter().chain(offsets.split_whitespace()));
        } else {
            let addresses: Vec<_> = said.lines().filter_map(address_of_a_call).collect();
            if addresses.is_empty() {
                return;
            }
            arguments.extend(addresses.into_iter().take(MOST_CALLS));
        }
        let tool = LINE_FINDERS.iter().find_map(|name| self.compiler.tool.helper(name));
        if let Some(lines) = tool.and_then(|tool| tool.run(arguments, NEVER).ok()) {
            stderr.extend(lines.stdout);
        }
    }

    /// The headers of Windows that the source would include on Linux too.
    /// The preprocessor lists them. It reads only the student's files, with the macros of Linux.
    pub fn windows_headers(&self) -> Vec<&'static str> {
        let (compiler, sources) = (self.compiler, self.compiler.sources);
        let is_named = |text: &str, header: &str| text.to_ascii_lowercase().contains(header);
        let mut headers = WINDOWS_HEADERS.to_vec();
        headers.retain(|header| sources.files.iter().any(|file| is_named(&file.text, header)));
        if headers.is_empty() {
            return headers;
        }
        let as_on_linux =
            ["-undef", "-D__linux__", "-D__unix__", "-D__GNUC__=12", "-UONLINE_JUDGE"];
        let listing = ["-nostdinc", "-I.", "-M", "-MG", "-w"];
        let flags = [as_on_linux, listing].concat();
        let words = compiler.first_words(&sources.main_file().name, compiler.standard(), &flags);
        let run = compiler.tool.run(words, NEVER).unwrap_or_default();
        let listed = run.stdout_text();
        headers.retain(|header| {
            listed.split_whitespace().any(|word| word.eq_ignore_ascii_case(header))
        });
        headers
    }
}

/// The last address in a sanitizer's line such as `#1 0x55d0c1e2  (/tmp/a/checked+0x11e2)`.
fn address_of_a_call(line: &str) -> Option<&str> {
    let (start, rest) = line.split_once("/checked+")?;
    // If it has a function's name, the sanitizer has looked for the line already.
    let (start, _folder) = start.split_once('(')?;
    let is_unnamed = start.trim_start().starts_with('#') && !start.contains(" in ");
    let address = rest.split(')').next()?;
    let is_number = address.strip_prefix("0x")?.bytes().all(|byte| byte.is_ascii_hexdigit());
    (is_unnamed && is_number).then_some(address)
}
