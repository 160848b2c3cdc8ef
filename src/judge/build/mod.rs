//! Turns a source into a program. `docs/judge.md` has the commands.

mod c_family;
mod copies;
mod messages;
mod tool;

use super::error::JudgeError;
use super::process::{self, End, Execution};
use super::program::Program;
use super::quote;
use super::workspace::Workspace;
use crate::input;
pub use c_family::{CPP20, Compiler};
pub use copies::Place;
use std::ffi::OsString;
use std::path::{self, Path, PathBuf};
use std::{env, fs};
use tool::{Language, Tool};

/// Compiles without writing a cache beside the user's file, and prints the interpreter's own path.
const PYTHON_CHECK: &str = "import sys; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec'); \
    print(sys.executable)";

/// What the user asked to have built.
pub struct Request<'a> {
    pub source: &'a Path,
    pub compiler: Option<&'a Path>,
    pub flags: &'a [OsString],
    pub stack_bytes: u64,
    /// Hears what the user should know of how it is built.
    pub tell: &'a dyn Fn(&str),
}

pub struct Solution<'a> {
    pub program: Program<'a>,
    /// The files that it was made from, as far as they are known.
    pub sources: Vec<PathBuf>,
    /// For C and C++, which the findings build again in other ways.
    pub compiler: Option<Compiler<'a>>,
}

impl<'a> Solution<'a> {
    /// `words` must not be empty.
    pub fn from_command(workspace: &'a Workspace, mut words: Vec<OsString>) -> Self {
        // On Windows, people expect a bare name to be looked for in their own folder first.
        let here = Path::new(".").join(&words[0]).with_extension("exe");
        let has_other_extension = Path::new(&words[0]).extension().is_some_and(|end| end != "exe");
        if cfg!(windows) && here.is_file() && !has_other_extension {
            words[0] = here.into();
        }
        let sources = words.iter().map(PathBuf::from).filter(|path| path.is_file()).collect();
        let program = Program::command(workspace, words);
        Self { program, sources, compiler: None }
    }

    pub fn build(workspace: &'a Workspace, request: &Request) -> Result<Self, JudgeError> {
        let source = request.source;
        let unreadable = |cause| JudgeError::UnreadableSource(source.into(), cause);
        let text = fs::read(source).map_err(unreadable)?;
        let language = Language::of(source).ok_or(JudgeError::UnknownLanguage(source.into()))?;
        let tool = Tool::find(workspace, language, request.compiler, request.flags)?;
        let stack_bytes = request.stack_bytes.min(process::largest_stack());
        // Few on Windows know which compilers they have, so the one that was found is named.
        if cfg!(windows) && request.compiler.is_none() {
            (request.tell)(&format!("using {}", tool.path.display()));
        }

        // Rust and Python read the user's own file, so that its modules are found beside it.
        // An absolute path cannot be taken for a flag.
        let readable = |name| match input::from_wide_encoding(&text) {
            Some(text) => workspace.write(name, text),
            None => path::absolute(source).map_err(unreadable),
        };
        let mut sources = vec![source.to_owned()];
        let mut compiler = None;
        let program = match language {
            Language::Rust => rust(&tool, source, readable("solution.rs")?, stack_bytes)?,
            Language::Python => python(&tool, source, readable("solution.py")?)?,
            Language::C | Language::Cpp => {
                let (built, program) = Compiler::build(tool, source, text, stack_bytes)?;
                built.note.iter().for_each(|note| (request.tell)(note));
                sources = built.copies.originals();
                compiler = Some(built);
                program
            }
        };
        Ok(Self { program, sources, compiler })
    }
}

fn rust<'a>(
    tool: &Tool<'a>,
    source: &Path,
    readable: PathBuf,
    stack_bytes: u64,
) -> Result<Program<'a>, JudgeError> {
    let binary = tool.workspace.folder().join(format!("solution{}", env::consts::EXE_SUFFIX));
    let mut words = vec![readable.into(), "-o".into(), binary.clone().into()];
    words.extend(["--crate-name=solution", "-Awarnings", "-O"].map(OsString::from));
    // The compiler refuses a second edition.
    if !tool.has_flag("--edition") {
        words.push("--edition=2021".into());
    }
    if cfg!(windows) {
        let is_msvc = String::from_utf8_lossy(&tool.run(["-vV"])?.stdout).contains("msvc");
        let flag = if is_msvc { "/STACK:" } else { "-Wl,--stack," };
        words.push(format!("-Clink-arg={flag}{stack_bytes}").into());
    }
    check(source, &tool.run(words.iter().chain(&tool.flags))?)?;
    Ok(Program::built(tool.workspace, vec![binary.into()]))
}

fn python<'a>(
    tool: &Tool<'a>,
    source: &Path,
    readable: PathBuf,
) -> Result<Program<'a>, JudgeError> {
    let checked = tool.run(["-c".as_ref(), PYTHON_CHECK.as_ref(), readable.as_os_str()])?;
    check(source, &checked)?;
    // What was found may be a launcher, which would add its own time to every test.
    let printed = PathBuf::from(String::from_utf8_lossy(&checked.stdout).trim());
    let interpreter = if printed.is_file() { printed } else { tool.path.clone() };
    let mut words = vec![interpreter.into(), "-B".into()];
    words.extend(tool.flags.iter().cloned());
    words.push(readable.into());
    // Without this, Python on Windows may crash on printing Thai.
    Ok(Program { variables: &[("PYTHONUTF8", "1")], ..Program::built(tool.workspace, words) })
}

fn check(source: &Path, compiled: &Execution) -> Result<(), JudgeError> {
    match compiled.end {
        End::Exited(0) => Ok(()),
        End::Exited(_) | End::Crashed(..) => {
            let said = quote::start(&compiled.stderr, messages::SHOWN_LINES);
            Err(JudgeError::DoesNotCompile(source.into(), said))
        }
        _ => Err(JudgeError::CompilerOverLimit(source.into())),
    }
}
