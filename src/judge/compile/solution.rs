//! A solution in any language, from its source or its command to a program that can run.

use super::c_family::Compiler;
use super::precompiled::Precompiled;
use super::tool::{BuildOptions, Tool};
use super::toolchain::Protection;
use super::{compile_error, python};
use crate::judge::error::JudgeError;
use crate::judge::events::Note;
use crate::judge::process::{self, NEVER, OWN_FILES, Program, Workspace};
use crate::judge::source::{self, FileKind, Language, Sources};
use std::ffi::OsString;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The user's flags may add a sanitizer. Its check for leaks would start another process.
const NO_CHECK_FOR_LEAKS: &[(&str, &str)] = &[("ASAN_OPTIONS", "detect_leaks=0")];

pub struct Solution<'a> {
    pub program: Program<'a>,
    /// For C and C++, which the findings build again in other ways.
    pub compiler: Option<Compiler<'a>>,
    pub is_cpython: bool,
}

impl<'a> Solution<'a> {
    /// `words` must not be empty.
    pub fn from_command(workspace: &'a Workspace, mut words: Vec<OsString>) -> Self {
        // On Windows, people expect a program in the current folder to be found without `.\`.
        let here = Path::new(".").join(&words[0]).with_extension("exe");
        let has_other_extension = Path::new(&words[0]).extension().is_some_and(|end| end != "exe");
        if cfg!(windows) && here.is_file() && !has_other_extension {
            words[0] = here.into();
        }
        Self::plain(Program::command(workspace, words))
    }

    fn plain(program: Program<'a>) -> Self {
        Self { program, compiler: None, is_cpython: false }
    }

    /// C and C++ are built later, by `finish`, so that background builds can start first.
    pub fn start(
        tool: Tool<'a>,
        sources: &'a Sources,
        memory_bytes: u64,
        precompiled: Option<&'a Precompiled<'a>>,
    ) -> Result<Self, JudgeError> {
        for module in &sources.modules {
            tool.workspace.write(Path::new(OWN_FILES).join(&module.name), &module.copy)?;
        }
        // Rust and Python look for modules beside the source.
        let folder = Path::new(if sources.is_c_family() { "" } else { OWN_FILES });
        for file in &sources.files {
            tool.workspace.write(folder.join(&file.name), &file.copy)?;
        }
        let stack_bytes = memory_bytes.min(process::largest_stack());
        match tool.language {
            Language::Rust => rust(&tool, sources, stack_bytes).map(Self::plain),
            Language::Python => python(&tool, sources),
            Language::C | Language::Cpp => {
                let compiler = Compiler::new(tool, sources, stack_bytes, precompiled)?;
                let program = compiler.program("solution", NO_CHECK_FOR_LEAKS);
                Ok(Self { compiler: Some(compiler), ..Self::plain(program) })
            }
        }
    }

    pub fn finish(&self, tell: &dyn Fn(Note)) -> Result<(), JudgeError> {
        let Some(compiler) = &self.compiler else { return Ok(()) };
        let build = compiler.build()?;
        if !build.compiled.is_ok {
            return Err(JudgeError::DoesNotCompile(
                compile_error::compile_error(compiler, &build).into(),
            ));
        }
        if let Some(standard) = build.other_standard {
            tell(Note::Standard(standard));
        }
        Ok(())
    }

    /// Whether it is one executable file with no arguments and no sanitizer, as C, C++ and Rust
    /// give. An interpreter or a sanitizer reserves memory of its own.
    pub fn is_native(&self) -> bool {
        let [program] = self.program.words.as_slice() else { return false };
        let is_sanitized = self.compiler.as_ref().is_some_and(|c| c.tool.has_flag("-fsanitize"));
        let mut start = [0; 2];
        let read = fs::File::open(program).and_then(|mut file| file.read_exact(&mut start));
        !is_sanitized && read.is_ok() && matches!(&start, b"\x7FE" | b"MZ")
    }
}

/// The compiler or the interpreter for a source.
pub fn find_tool<'a>(
    workspace: &'a Workspace,
    sources: &Sources,
    options: &BuildOptions,
    protection: Protection,
    tell: &dyn Fn(Note),
) -> Result<Tool<'a>, JudgeError> {
    let tool = Tool::find(workspace, language(sources)?, options, protection)?;
    // Few Windows users know which compilers they have, so say which one was found.
    if cfg!(windows) && options.compiler.is_none() {
        tell(Note::Using(tool.path().into()));
    }
    Ok(tool)
}

/// The language of the source, or the reason why it is not a source.
fn language(sources: &Sources) -> Result<Language, JudgeError> {
    let mut headers = sources.files.iter().skip(1);
    // A compiler skips null characters at the end. Others come from an encoding such as UTF-32.
    if let Some(header) = headers.find(|file| file.text.trim_end_matches('\0').contains('\0')) {
        return Err(JudgeError::NotASource(header.path.shown.clone(), FileKind::Unknown));
    }
    let path = &sources.main_file().path.shown;
    sources.kind.unwrap_or(Err(FileKind::Unknown)).map_err(|kind| match kind {
        FileKind::Project => {
            JudgeError::Project(path.into(), source::one_in(path.parent().unwrap_or(path)))
        }
        kind => JudgeError::NotASource(path.into(), kind),
    })
}

/// The copy of a source in Rust or Python. A whole path cannot be taken for a flag.
fn copy_of(tool: &Tool, sources: &Sources) -> PathBuf {
    tool.workspace.folder().join(OWN_FILES).join(&sources.main_file().name)
}

fn rust<'a>(
    tool: &Tool<'a>,
    sources: &Sources,
    stack_bytes: u64,
) -> Result<Program<'a>, JudgeError> {
    let binary = tool.workspace.folder().join(format!("solution{}", env::consts::EXE_SUFFIX));
    let source = copy_of(tool, sources);
    let mut words = vec![source.into(), "-o".into(), binary.clone().into()];
    words.extend(["--crate-name=solution", "-Awarnings", "-O"].map(OsString::from));
    // The compiler refuses a second edition.
    if !tool.has_flag("--edition") {
        words.push("--edition=2021".into());
    }
    if cfg!(windows) {
        let is_msvc = tool.run(["-vV"], NEVER)?.stdout_text().contains("msvc");
        let flag = if is_msvc { "/STACK:" } else { "-Wl,--stack," };
        words.push(format!("-Clink-arg={flag}{stack_bytes}").into());
    }
    let build = |more: &[OsString]| tool.run(words.iter().chain(&tool.flags).chain(more), NEVER);
    let compiled = match tool.files_read(sources) {
        Some(files_read) => files_read.run_rustc(&build)?,
        None => build(&[])?,
    };
    compile_error::check(&compiled, sources)?;
    Ok(tool.program(&binary, &[]))
}

fn python<'a>(tool: &Tool<'a>, sources: &Sources) -> Result<Solution<'a>, JudgeError> {
    let source = copy_of(tool, sources);
    python::check(tool, sources, &source)?;
    let program = tool.python(&tool.flags, &source);
    Ok(Solution { is_cpython: tool.toolchain.is_cpython, ..Solution::plain(program) })
}
