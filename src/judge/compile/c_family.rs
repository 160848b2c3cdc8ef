//! Builds C and C++, in whichever standard the source needs.

use super::flags::{DEBUGGING, MACROS, SANITIZERS, WARNINGS, split_off_sources, words};
use super::precompiled::Precompiled;
use super::tool::Tool;
use super::{messages, split_messages};
use crate::judge::error::{JudgeError, OtherStandard, Reason};
use crate::judge::process::{Cancel, End, Execution, NEVER, OWN_FILES, Program};
use crate::judge::source::{Language, Sources, Standard};
use std::collections::HashMap;
use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::sync::{Mutex, OnceLock, PoisonError};

/// The name and the text of the header that comes before each source.
const LIKE_GCC_12: (&str, &str) = ("like_gcc_12.h", include_str!("like_gcc_12.h"));

/// A compiler, set up for one source.
pub struct Compiler<'a> {
    pub tool: Tool<'a>,
    pub(super) sources: &'a Sources,
    stack_bytes: u64,
    precompiled: Option<&'a Precompiled<'a>>,
    /// The words that link `own_functions.c`, if the solution needs it.
    own_functions: Vec<OsString>,
    /// The build that is judged, once it has succeeded.
    built: OnceLock<Compiled>,
    syntax_checks: Mutex<HashMap<Standard, Compiled>>,
}

/// How one run of the compiler went.
#[derive(Clone)]
pub(super) struct Compiled {
    pub standard: Standard,
    pub is_ok: bool,
    pub said: String,
    /// The object file with sanitizers, if a syntax check has made one.
    pub sanitized_object: Option<&'static str>,
}

/// How the build of the program that is judged went.
pub(super) struct Build {
    pub compiled: Compiled,
    pub other_standard: Option<OtherStandard>,
    pub tries: Tries,
}

/// How the tries in other standards went.
#[derive(Default)]
pub(super) struct Tries {
    pub syntax_checks: usize,
    /// Whether the compiler stopped before it could accept or refuse the source.
    pub has_stopped: bool,
}

impl<'a> Compiler<'a> {
    pub fn new(
        mut tool: Tool<'a>,
        sources: &'a Sources,
        stack_bytes: u64,
        precompiled: Option<&'a Precompiled>,
    ) -> Result<Self, JudgeError> {
        tool.workspace.write("include/bits/stdc++.h", include_str!("stdc++.h"))?;
        tool.workspace.write(LIKE_GCC_12.0, LIKE_GCC_12.1)?;
        let precompiled = if Precompiled::suits(&tool, sources) { precompiled } else { None };
        if let Some(precompiled) = precompiled {
            tool.allow(precompiled.folder());
        }
        Ok(Self {
            precompiled,
            own_functions: own_functions(&tool, sources)?,
            tool,
            sources,
            stack_bytes,
            built: OnceLock::new(),
            syntax_checks: Mutex::default(),
        })
    }

    /// The usual standard, then those for older and older compilers.
    fn standards(&self) -> &'static [Standard] {
        if self.tool.language == Language::C {
            &[Standard::C11, Standard::C99]
        } else {
            &[Standard::Cpp17, Standard::Cpp14, Standard::Cpp11, Standard::Cpp0x]
        }
    }

    /// Builds the program that is judged.
    pub(super) fn build(&self) -> Result<Build, JudgeError> {
        let mut built = self.build_as(self.standards()[0])?;
        let mut reason = None;
        for &older in &self.standards()[1..] {
            if let Some(fault) = messages::compilers_fault(&built.said, built.standard) {
                reason = Some(fault);
                built = self.build_as(older)?;
            }
        }
        let mut built = self.declare_late_functions(built)?;
        let mut tries = Tries::default();
        if !built.is_ok
            && !built.has_stopped()
            && built.standard == Standard::Cpp17
            && !self.tool.has_flag("-std=")
            && messages::another_standard_could_help(&built.said)
        {
            built = self.try_other_standards(built, &mut tries)?;
            let why = if built.has_valid_code() { Reason::NotCpp17 } else { Reason::FewerErrors };
            reason = (built.standard != Standard::Cpp17).then_some(why);
        }
        if built.is_ok {
            self.built.get_or_init(|| built.clone());
        }
        let other_standard = reason.map(|reason| OtherStandard(built.standard, reason));
        Ok(Build { compiled: built, other_standard, tries })
    }

    /// In C, GCC lets a `void` function be called above its definition, but Clang does not.
    /// So this builds again with a declaration of each such function.
    fn declare_late_functions(&self, first: Compiled) -> Result<Compiled, JudgeError> {
        let names = messages::late_void_functions(&first.said);
        if names.is_empty() {
            return Ok(first);
        }
        let declarations: String = names.iter().map(|name| format!("void {name}();\n")).collect();
        self.tool.workspace.write(LIKE_GCC_12.0, LIKE_GCC_12.1.to_owned() + &declarations)?;
        let mut second = self.build_as(first.standard)?;
        if second.is_ok {
            // Only the first build warns about those calls, and a finding needs the warnings.
            let calls = first.said.split_inclusive('\n');
            second.said.extend(calls.filter(|line| messages::undeclared_function(line).is_some()));
        }
        Ok(second)
    }

    pub(super) fn standard(&self) -> Standard {
        self.built.get().map_or(self.standards()[0], |built| built.standard)
    }

    /// What it said while it built the program that is judged.
    pub fn messages(&self) -> &str {
        self.built.get().map_or("", |built| &built.said)
    }

    /// Checks only the syntax as C++14 and as C++20, which is quicker than building.
    /// If neither accepts the source, gives the errors of the standard that finds the fewest.
    /// It stays with C++17 if the first error is on the same line.
    fn try_other_standards(
        &self,
        as_cpp17: Compiled,
        tries: &mut Tries,
    ) -> Result<Compiled, JudgeError> {
        let standards = [
            (Standard::Cpp14, messages::cpp14_could_help(&as_cpp17.said)),
            (Standard::Cpp20, messages::cpp20_could_help(&as_cpp17.said)),
        ];
        let first_place = |compiled: &Compiled| {
            split_messages::errors(&compiled.said).first()?.place(self.sources)
        };
        let mut fewest = as_cpp17;
        for (standard, could_help) in standards {
            if !could_help {
                continue;
            }
            tries.syntax_checks += 1;
            let checked = self.check_syntax(standard, NEVER)?;
            tries.has_stopped |= checked.has_stopped();
            if checked.is_ok {
                // Some errors appear only in a whole build, whichever the standard is.
                let built = self.build_as(standard)?;
                tries.has_stopped |= built.has_stopped();
                return Ok(if built.has_valid_code() { built } else { fewest });
            }
            if checked.errors() > 0
                && checked.errors() < fewest.errors()
                && first_place(&checked) != first_place(&fewest)
            {
                fewest = checked;
            }
        }
        Ok(fewest)
    }

    /// Whether a build shows that a C++ source has errors in this standard.
    pub fn rejects(&self, standard: Standard, cancel: Cancel) -> bool {
        if self.is_built_as(standard) || self.tool.language != Language::Cpp {
            return false;
        }
        self.check_syntax(standard, cancel).is_ok_and(|checked| checked.errors() > 0)
    }

    /// Whether a build shows that the source is valid in this standard.
    pub fn accepts(&self, standard: Standard, cancel: Cancel) -> bool {
        self.is_built_as(standard)
            || self.check_syntax(standard, cancel).is_ok_and(|checked| checked.is_ok)
    }

    fn is_built_as(&self, standard: Standard) -> bool {
        let is_chosen = self.built.get().is_some_and(|built| built.standard == standard);
        is_chosen && !self.tool.has_flag("-std=")
    }

    pub(super) fn check_syntax(
        &self,
        standard: Standard,
        cancel: Cancel,
    ) -> Result<Compiled, JudgeError> {
        let mut checks = self.syntax_checks.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = checks.get(&standard) {
            return Ok(known.clone());
        }
        // The standard comes again last, so that it overrides any of the user's.
        let rest = [self.tool.flags.clone(), words(&["-fsyntax-only", "-w", standard.flag()])];
        let with_sanitizers =
            if standard == Standard::Cpp14 { self.sanitize_as_cpp14(cancel) } else { None };
        let checked = match with_sanitizers {
            Some(checked) => checked,
            None => self.compile(standard, &[], &rest, cancel)?,
        };
        checks.insert(standard, checked.clone());
        Ok(checked)
    }

    /// Reading `<bits/stdc++.h>` is most of a compiler's work.
    /// So if a source includes it, one compile checks for C++14 and also adds the sanitizers.
    /// The object keeps C++17's order of evaluation, so it can stand for a C++17 build.
    /// Without this, the wait for a report is more than a tenth longer.
    fn sanitize_as_cpp14(&self, cancel: Cancel) -> Option<Compiled> {
        const OBJECT: &str = "checked-14.o";
        if cfg!(windows) || !self.tool.flags.is_empty() || !self.sources.mention("stdc++.h") {
            return None;
        }
        let flags = [&DEBUGGING[..], &[SANITIZERS, "-fstrong-eval-order"]].concat();
        let output = words(&["-w", "-c", "-o", OBJECT]);
        let compiled = self.compile(Standard::Cpp14, &flags, &[output], cancel).ok()?;
        if compiled.is_ok {
            return Some(Compiled { sanitized_object: Some(OBJECT), ..compiled });
        }
        // An error outside the source may be about one of these flags.
        let is_students =
            !compiled.has_stopped() && !messages::is_outside_the_source(compiled.first_error()?);
        is_students.then_some(compiled)
    }

    fn build_as(&self, standard: Standard) -> Result<Compiled, JudgeError> {
        let rest = [self.link_words("solution"), self.tool.flags.clone()];
        self.compile(standard, &WARNINGS, &rest, NEVER)
    }

    /// `flags` change how the source is read, and `rest` follows its name.
    pub(super) fn compile(
        &self,
        standard: Standard,
        flags: &[&str],
        rest: &[Vec<OsString>],
        cancel: Cancel,
    ) -> Result<Compiled, JudgeError> {
        let run = self.run(&self.sources.main_file().name, standard, flags, rest, cancel)?;
        if !matches!(run.end, End::Exited(_) | End::Crashed(_)) {
            return Err(JudgeError::CompilerOverLimit(self.sources.main_file().path.shown.clone()));
        }
        let said = run.stderr_text().into_owned();
        Ok(Compiled { standard, is_ok: run.end == End::Exited(0), said, sanitized_object: None })
    }

    /// `source` is a file in the workspace.
    pub(super) fn run(
        &self,
        source: &str,
        standard: Standard,
        flags: &[&str],
        rest: &[Vec<OsString>],
        cancel: Cancel,
    ) -> Result<Execution, JudgeError> {
        let first = self.first_words(source, standard, flags);
        let rest = rest.concat();
        let Some(files_read) = self.tool.files_read(self.sources) else {
            return self.tool.run(first.iter().chain(&rest), cancel);
        };
        let (other_sources, rest) = split_off_sources(&rest);
        // The check needs the student's source to be the last one.
        let build = |more: &[OsString]| {
            self.tool.run([&other_sources, &first, &rest, more].concat(), cancel)
        };
        let preprocess = |more: &[OsString]| {
            let (_, flags) = split_off_sources(&self.tool.flags);
            self.tool.run([&first, &flags, more].concat(), cancel)
        };
        files_read.run_c_family(&build, &preprocess, !rest.contains(&"-fsyntax-only".into()))
    }

    /// The flags that say how a source is read, and its name.
    pub(super) fn first_words(
        &self,
        source: &str,
        standard: Standard,
        flags: &[&str],
    ) -> Vec<OsString> {
        let mut all = vec!["-O2", standard.flag()];
        all.extend(MACROS);
        // GCC 8.1, in Code::Blocks 20.03, cannot compile its own <filesystem>.
        // This macro makes <bits/stdc++.h> skip that header.
        if !self.sources.mention("filesystem") {
            all.push("-D_GLIBCXX_FILESYSTEM");
        }
        if cfg!(windows) {
            // This makes printf accept %lld, as it does on a judge.
            all.push("-D__USE_MINGW_ANSI_STDIO=1");
        }
        // GCC uses a precompiled header only if it comes first.
        // A user who asks for errors in place of warnings must still get them.
        let is_strict = self.tool.has_flag("-Werror") || self.tool.has_flag("-pedantic-errors");
        if self.precompiled.is_none() && !is_strict {
            all.extend(["-include", LIKE_GCC_12.0]);
        } else if !is_strict && standard == Standard::Cpp17 {
            // `LIKE_GCC_12` turns this on with a pragma, because an old compiler refuses the flag.
            all.push("-Wmisleading-indentation");
        }
        all.extend(flags);
        let mut all = words(&all);
        if let Some(folder) = self.precompiled.and_then(|bits| bits.folder_for(&self.tool, &all)) {
            all.extend(["-isystem".into(), folder.into()]);
        }
        // Our <bits/stdc++.h> is searched last, so it is used only if the compiler has none.
        all.extend(words(&["-idirafter", "include", "-x", standard.language_name(), source]));
        // The user's flags may name more files. If no file follows this flag, Clang warns.
        if self.tool.flags.iter().any(|flag| !flag.to_string_lossy().starts_with('-')) {
            all.extend(words(&["-x", "none"]));
        }
        // A header that is named through a macro keeps its own name.
        all.extend(words(&["-iquote", OWN_FILES]));
        all
    }

    pub(super) fn link_words(&self, name: &str) -> Vec<OsString> {
        let mut words = vec!["-o".into(), format!("{name}{EXE_SUFFIX}").into(), "-lm".into()];
        words.extend(self.own_functions.iter().cloned());
        if cfg!(windows) {
            // The compiler's DLLs are seldom on PATH, and the stack's size is set when linking.
            words.push("-static".into());
            words.push(format!("-Wl,--stack,{}", self.stack_bytes).into());
        }
        words
    }

    pub(super) fn program(&self, name: &str, variables: &'static [(&str, &str)]) -> Program<'a> {
        let binary = self.tool.workspace.folder().join(format!("{name}{EXE_SUFFIX}"));
        self.tool.program(&binary, variables)
    }
}

/// The words that replace the library's functions which would not work here as on a real judge.
fn own_functions(tool: &Tool, sources: &Sources) -> Result<Vec<OsString>, JudgeError> {
    let mut words = Vec::new();
    for (name, is_replaced) in [("tmpfile", tool.is_confined()), ("system", cfg!(windows))] {
        if is_replaced && sources.mention(name) {
            words.push(format!("-Wl,--wrap={name}").into());
        }
    }
    if !words.is_empty() {
        let name = format!("own_functions.{}", tool.language.name_and_ending().1);
        tool.workspace.write(&name, include_str!("own_functions.c"))?;
        words.push(name.into());
    }
    Ok(words)
}

impl Compiled {
    pub fn first_error(&self) -> Option<&str> {
        messages::error_lines(&self.said).next()
    }

    /// Whether it failed with no error or only a fatal one, as it does on a full disk.
    pub fn has_stopped(&self) -> bool {
        !self.is_ok && self.first_error().is_none_or(messages::is_fatal)
    }

    /// Whether it compiled, though it may have failed to link.
    fn has_valid_code(&self) -> bool {
        self.is_ok || self.first_error().is_some_and(messages::is_from_linker)
    }

    /// How many errors are the source's fault, and not the compiler's.
    fn errors(&self) -> usize {
        match messages::compilers_fault(&self.said, self.standard) {
            Some(_) => 0,
            None => messages::error_lines(&self.said).count(),
        }
    }
}
