//! Builds C and C++, in whichever standard the source needs.

use super::copies::Copies;
use super::messages;
use super::tool::{Language, Tool};
use crate::judge::error::JudgeError;
use crate::judge::process::End;
use crate::judge::program::Program;
use crate::judge::quote;
use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{self, Path};

pub const CPP20: &str = "-std=gnu++20";
const CPP17: &str = "-std=gnu++17";
const CPP14: &str = "-std=gnu++14";

/// Solutions test for these macros to leave out their local debugging. CMS defines the first.
/// Many foreign judges define the second, but none that the suite is exported to.
const MACROS: [&str; 2] = ["-DEVAL", "-DONLINE_JUDGE"];

/// The warnings that often mean a bug.
const WARNINGS: [&str; 3] = ["-Wreturn-type", "-Wuninitialized", "-Wformat"];

/// A compiler, set up for one source.
pub struct Compiler<'a> {
    pub tool: Tool<'a>,
    pub copies: Copies,
    /// The flag for the language's standard.
    pub standard: &'static str,
    /// What it said while it built the solution.
    pub messages: String,
    /// Which standard it used and why, if that was not the usual one.
    pub note: Option<String>,
    stack_bytes: u64,
}

/// What the compiler said when it failed.
type Refusal = String;

impl<'a> Compiler<'a> {
    pub fn build(
        tool: Tool<'a>,
        source: &Path,
        text: Vec<u8>,
        stack_bytes: u64,
    ) -> Result<(Self, Program<'a>), JudgeError> {
        // The usual standard, then those for ever older compilers.
        let (name, standards): (_, &[_]) = match tool.language {
            Language::C => ("solution.c", &["-std=gnu11", "-std=gnu99"]),
            _ => ("solution.cpp", &[CPP17, CPP14, "-std=gnu++11", "-std=gnu++0x"]),
        };
        let copies = Copies::make(tool.workspace, source, text, name)?;
        tool.workspace.write("include/bits/stdc++.h", include_str!("stdc++.h"))?;
        let standard = standards[0];
        let mut compiler =
            Self { tool, copies, standard, messages: String::new(), note: None, stack_bytes };

        let mut built = compiler.build_solution()?;
        for older in &standards[1..] {
            if built.as_ref().is_err_and(|said| messages::refuses_flag(said, compiler.standard)) {
                compiler
                    .switch_to(older, &format!("the compiler is too old for {}", named(standard)));
                built = compiler.build_solution()?;
            }
        }
        if let Err(said) = &built
            && compiler.standard == CPP17
            && !compiler.tool.has_flag("-std=")
            && messages::another_standard_could_help(said)
        {
            built = compiler.try_other_standards(said)?;
        }
        compiler.messages = built.map_err(|said| compiler.does_not_compile(source, &said))?;
        let program = compiler.program("solution");
        Ok((compiler, program))
    }

    /// Checks the syntax alone as C++14 and as C++20, which is quicker than building. If neither
    /// takes the source, the errors shown are those of the standard that finds the fewest.
    fn try_other_standards(&mut self, said: &str) -> Result<Result<String, Refusal>, JudgeError> {
        let check =
            |standard| self.run(&[self.source_words(standard), vec!["-fsyntax-only".into()]]);
        let older = messages::cpp14_could_help(said).then_some(CPP14);
        let mut fewest = (CPP17, said.to_owned());
        for standard in older.into_iter().chain([CPP20]) {
            let Err(said) = check(standard)? else {
                self.switch_to(standard, "it does not compile as C++17");
                return self.build_solution();
            };
            let has_fewer = messages::count_errors(&said) < messages::count_errors(&fewest.1);
            if has_fewer && !messages::refuses_flag(&said, standard) {
                fewest = (standard, said);
            }
        }
        if fewest.0 != CPP17 {
            self.switch_to(fewest.0, "it has more errors as C++17");
        }
        Ok(Err(fewest.1))
    }

    fn switch_to(&mut self, standard: &'static str, reason: &str) {
        self.standard = standard;
        self.note = Some(format!("compiled as {}, because {reason}", named(standard)));
    }

    fn does_not_compile(&self, source: &Path, said: &str) -> JudgeError {
        let sorted = self.copies.with_own_names(&messages::errors_first(said));
        let mut shown = quote::start(sorted.as_bytes(), messages::SHOWN_LINES);
        let is_too_old = self.note.as_ref().is_some_and(|note| note.contains("too old"));
        let newer =
            is_too_old.then_some("A newer compiler may help: name it with --compiler PROGRAM.");
        for note in self.note.as_deref().into_iter().chain(newer.or(messages::advice(said))) {
            shown += &format!("\nnote: {note}");
        }
        JudgeError::DoesNotCompile(source.into(), shown)
    }

    fn build_solution(&self) -> Result<Result<String, Refusal>, JudgeError> {
        let warnings = WARNINGS.map(OsString::from).to_vec();
        self.run(&[self.source_words(self.standard), warnings, self.link_words("solution")])
    }

    /// Builds the source again under another name, with more flags for each of the two steps.
    pub fn rebuild(&self, name: &str, compile: &[&str], link: &[&str]) -> Option<Program<'a>> {
        let object = format!("{name}.o");
        let words = |words: &[&str]| words.iter().map(OsString::from).collect::<Vec<_>>();
        let source = self.source_words(self.standard);
        // The user's flags may name more sources, and the compiler allows only one here.
        let is_source = |flag: &&OsString| Language::of(flag.as_ref()).is_some();
        let flags = self.tool.flags.iter().filter(|flag| !is_source(flag)).cloned().collect();
        let first_step = [source, flags, words(compile), words(&["-w", "-c", "-o", &object])];
        self.tool.run(first_step.concat()).ok().filter(|run| run.end == End::Exited(0))?;
        self.run(&[words(&[&object]), words(link), self.link_words(name)]).ok()?.ok()?;
        Some(self.program(name))
    }

    /// Builds one of the judge's own C files in the workspace.
    pub fn build_own(&self, file: &str, name: &str, flags: &[&str]) -> Option<Program<'a>> {
        let source = ["-x", "c", file, "-x", "none"];
        let words = source.iter().chain(flags).map(OsString::from);
        let run = self.tool.run(words.chain(self.link_words(name))).ok()?;
        (run.end == End::Exited(0)).then(|| self.program(name))
    }

    fn source_words(&self, standard: &str) -> Vec<OsString> {
        let language = if self.tool.language == Language::C { "c" } else { "c++" };
        let mut words = vec!["-O2", standard];
        words.extend(MACROS);
        // Our <bits/stdc++.h> is found last, so only where the compiler has none.
        words.extend(["-idirafter", "include"]);
        words.extend(["-x", language, self.copies.source_name(), "-x", "none"]);
        if cfg!(windows) {
            // So that printf knows %lld, as it does on a judge.
            words.push("-D__USE_MINGW_ANSI_STDIO=1");
        }
        let mut words: Vec<_> = words.into_iter().map(OsString::from).collect();
        // For a header that is named through a macro, and so has no copy.
        if let Ok(source) = path::absolute(&self.copies.originals()[0])
            && let Some(folder) = source.parent()
            && (cfg!(unix) || folder.as_os_str().is_ascii())
        {
            words.extend(["-iquote".into(), folder.into()]);
        }
        words
    }

    fn link_words(&self, name: &str) -> Vec<OsString> {
        let mut words = vec!["-o".into(), format!("{name}{EXE_SUFFIX}").into(), "-lm".into()];
        if cfg!(windows) {
            // The compiler's DLLs are seldom on PATH, and the stack's size is set when linking.
            words.push("-static".into());
            words.push(format!("-Wl,--stack,{}", self.stack_bytes).into());
        }
        words
    }

    fn program(&self, name: &str) -> Program<'a> {
        let binary = self.tool.workspace.folder().join(format!("{name}{EXE_SUFFIX}"));
        Program::built(self.tool.workspace, vec![binary.into()])
    }

    /// Runs the compiler with these words and then the user's flags, and gives what it said.
    fn run(&self, words: &[Vec<OsString>]) -> Result<Result<String, Refusal>, JudgeError> {
        let run = self.tool.run(words.iter().flatten().chain(&self.tool.flags))?;
        let said = String::from_utf8_lossy(&run.stderr).into_owned();
        match run.end {
            End::Exited(0) => Ok(Ok(said)),
            End::Exited(_) | End::Crashed(..) => Ok(Err(said)),
            _ => Err(JudgeError::CompilerOverLimit(self.copies.originals().swap_remove(0))),
        }
    }
}

/// "C++14" for "-std=gnu++14".
fn named(standard: &str) -> String {
    standard.replace("-std=gnu", "C")
}
