//! Builds C and C++, in whichever standard the source needs.

use super::messages;
use super::tool::Tool;
use super::variants::Variants;
use crate::judge::error::{Advice, CompileError, JudgeError, OtherStandard, Reason};
use crate::judge::process::{Cancel, End, NEVER, Program};
use crate::judge::source::{Language, Sources, Standard};
use crate::render::quote;
use std::collections::HashMap;
use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::sync::{Mutex, PoisonError};
use std::{path, thread};

/// Solutions test for these macros to leave out their local debugging. CMS defines the first.
/// Many foreign judges define the second, but none that the suite is exported to.
const MACROS: [&str; 2] = ["-DEVAL", "-DONLINE_JUDGE"];

/// The warnings that often mean a bug.
const WARNINGS: [&str; 3] = ["-Wreturn-type", "-Wuninitialized", "-Wformat"];

/// A compiler, set up for one source.
pub struct Compiler<'a> {
    pub tool: Tool<'a>,
    pub(super) sources: &'a Sources,
    pub(super) standard: Standard,
    pub other_standard: Option<OtherStandard>,
    /// What it said while it built the solution.
    pub messages: String,
    stack_bytes: u64,
    syntax_checks: Mutex<HashMap<Standard, Compiled>>,
    pub(super) variants: Variants<'a>,
}

/// How one run of the compiler went.
#[derive(Clone)]
struct Compiled {
    is_ok: bool,
    said: String,
}

impl<'a> Compiler<'a> {
    pub fn build(
        tool: Tool<'a>,
        sources: &'a Sources,
        stack_bytes: u64,
        has_free_core: bool,
    ) -> Result<Self, JudgeError> {
        // The usual standard, then those for ever older compilers.
        let standards: &[_] = match tool.language {
            Language::C => &[Standard::C11, Standard::C99],
            _ => &[Standard::Cpp17, Standard::Cpp14, Standard::Cpp11, Standard::Cpp0x],
        };
        tool.workspace.write("include/bits/stdc++.h", include_str!("stdc++.h"))?;
        let mut compiler = Self {
            tool,
            sources,
            standard: standards[0],
            other_standard: None,
            messages: String::new(),
            stack_bytes,
            syntax_checks: Mutex::default(),
            variants: Variants::default(),
        };

        let mut built = thread::scope(|scope| {
            // The findings will ask this of every C++ program, and it is quicker than the build.
            if has_free_core && compiler.tool.language == Language::Cpp {
                let check = || drop(compiler.check_syntax(Standard::Cpp14));
                let _ = thread::Builder::new().spawn_scoped(scope, check);
            }
            compiler.build_solution()
        })?;
        for &older in &standards[1..] {
            if let Some(reason) = messages::compilers_fault(&built.said, compiler.standard) {
                compiler.switch_to(older, reason);
                built = compiler.build_solution()?;
            }
        }
        if !built.is_ok
            && compiler.standard == Standard::Cpp17
            && !compiler.tool.has_flag("-std=")
            && messages::another_standard_could_help(&built.said)
        {
            built = compiler.try_other_standards(built)?;
        }
        if !built.is_ok {
            return Err(JudgeError::DoesNotCompile(compiler.error(&built.said).into()));
        }
        compiler.messages = built.said;
        Ok(compiler)
    }

    /// Checks the syntax alone as C++14 and as C++20, which is quicker than building. If neither
    /// takes the source, the errors shown are those of the standard that finds the fewest.
    fn try_other_standards(&mut self, as_cpp17: Compiled) -> Result<Compiled, JudgeError> {
        let could_be_older = messages::cpp14_could_help(&as_cpp17.said);
        let mut fewest = as_cpp17;
        for standard in [Standard::Cpp14, Standard::Cpp20] {
            if standard == Standard::Cpp14 && !could_be_older {
                continue;
            }
            let checked = self.check_syntax(standard)?;
            if checked.is_ok {
                self.switch_to(standard, Reason::NotCpp17);
                return self.build_solution();
            }
            let has_fewer =
                messages::errors(&checked.said).count() < messages::errors(&fewest.said).count();
            if has_fewer && messages::compilers_fault(&checked.said, standard).is_none() {
                self.switch_to(standard, Reason::FewerErrors);
                fewest = checked;
            }
        }
        Ok(fewest)
    }

    fn switch_to(&mut self, standard: Standard, reason: Reason) {
        self.standard = standard;
        self.other_standard = Some(OtherStandard(standard, reason));
    }

    fn error(&self, said: &str) -> CompileError {
        let sorted = self.sources.with_own_names(&messages::errors_first(said));
        let is_outdated = self.other_standard.is_some_and(|OtherStandard(_, reason)| {
            matches!(reason, Reason::OldCompiler | Reason::BrokenFilesystem)
        });
        let advice = match messages::advice(said, &self.tool, self.sources) {
            None | Some(Advice::NewerStandard) if is_outdated => Some(Advice::NewerCompiler),
            advice => advice,
        };
        CompileError {
            source: self.sources.0[0].path.clone(),
            messages: quote::start(sorted.as_bytes(), messages::SHOWN_LINES),
            places: messages::errors(said).filter_map(|line| self.sources.place_in(line)).collect(),
            standard: self.other_standard,
            advice,
        }
    }

    /// Whether a build has shown that a C++ source has errors in this standard.
    pub fn rejects(&self, standard: Standard) -> bool {
        let is_built_so = standard == self.standard && !self.tool.has_flag("-std=");
        if is_built_so || self.tool.language != Language::Cpp {
            return false;
        }
        self.check_syntax(standard).is_ok_and(|checked| {
            messages::errors(&checked.said).next().is_some()
                && messages::compilers_fault(&checked.said, standard).is_none()
        })
    }

    fn check_syntax(&self, standard: Standard) -> Result<Compiled, JudgeError> {
        let mut checks = self.syntax_checks.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = checks.get(&standard) {
            return Ok(known.clone());
        }
        // The standard comes last, so that it overrides any of the user's.
        let last = words(&["-fsyntax-only", "-w", standard.flag()]);
        let checked = self.run(&[self.source_words(), self.tool.flags.clone(), last], NEVER)?;
        checks.insert(standard, checked.clone());
        Ok(checked)
    }

    fn build_solution(&self) -> Result<Compiled, JudgeError> {
        let flags = self.tool.flags.clone();
        self.run(
            &[self.source_words(), words(&WARNINGS), self.link_words("solution"), flags],
            NEVER,
        )
    }

    pub(super) fn source_words(&self) -> Vec<OsString> {
        let source = &self.sources.0[0];
        let mut all = vec!["-O2", self.standard.flag()];
        all.extend(MACROS);
        // Our <bits/stdc++.h> is found last, so only where the compiler has none.
        all.extend(["-idirafter", "include"]);
        all.extend(["-x", self.language_name(), &source.name, "-x", "none"]);
        // GCC 8.1, in Code::Blocks 20.03, cannot compile its own <filesystem>, and so its own
        // <bits/stdc++.h>. This is that header's include guard.
        if !self.sources.mention("filesystem") {
            all.push("-D_GLIBCXX_FILESYSTEM");
        }
        if cfg!(windows) {
            // So that printf knows %lld, as it does on a judge.
            all.push("-D__USE_MINGW_ANSI_STDIO=1");
        }
        let mut all = words(&all);
        // For a header that is named through a macro, and so has no copy.
        if let Ok(source) = path::absolute(&source.path)
            && let Some(folder) = source.parent()
            && (cfg!(unix) || folder.as_os_str().is_ascii())
        {
            all.extend(["-iquote".into(), folder.into()]);
        }
        all
    }

    /// As `-x` takes it.
    pub(super) fn language_name(&self) -> &'static str {
        if self.tool.language == Language::C { "c" } else { "c++" }
    }

    pub(super) fn link_words(&self, name: &str) -> Vec<OsString> {
        let mut words = vec!["-o".into(), format!("{name}{EXE_SUFFIX}").into(), "-lm".into()];
        if cfg!(windows) {
            // The compiler's DLLs are seldom on PATH, and the stack's size is set when linking.
            words.push("-static".into());
            words.push(format!("-Wl,--stack,{}", self.stack_bytes).into());
        }
        words
    }

    pub(super) fn program(&self, name: &str, variables: &'static [(&str, &str)]) -> Program<'a> {
        let binary = self.tool.workspace.folder().join(format!("{name}{EXE_SUFFIX}"));
        Program::built(self.tool.workspace, vec![binary.into()], variables)
    }

    pub(super) fn succeeds(&self, words: &[Vec<OsString>], cancel: Cancel) -> bool {
        self.run(words, cancel).is_ok_and(|compiled| compiled.is_ok)
    }

    fn run(&self, words: &[Vec<OsString>], cancel: Cancel) -> Result<Compiled, JudgeError> {
        let run = self.tool.run(words.iter().flatten(), cancel)?;
        if !matches!(run.end, End::Exited(_) | End::Crashed(_)) {
            return Err(JudgeError::CompilerOverLimit(self.sources.0[0].path.clone()));
        }
        let said = String::from_utf8_lossy(&run.stderr).into_owned();
        Ok(Compiled { is_ok: run.end == End::Exited(0), said })
    }
}

pub(super) fn words(words: &[&str]) -> Vec<OsString> {
    words.iter().map(OsString::from).collect()
}
