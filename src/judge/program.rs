//! A solution that is ready to run, and building one from source.

use super::process::{End, Limits, Run, Runner};
use super::quote;
use crate::problem::Problem;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{self, Path};
use std::process::{Command, Stdio};
use std::time::Duration;
use tempfile::TempDir;

const COMPILER_LIMITS: Limits =
    Limits { cpu: Duration::from_secs(60), wall: Duration::from_secs(120), memory_bytes: 2 << 30 };

/// Judges define these, and solutions test for them to leave out their local debugging.
const C_FLAGS: [&str; 3] = ["-O2", "-DEVAL", "-DONLINE_JUDGE"];

/// Compiles without writing a cache beside the user's file.
const PYTHON_CHECK: &str =
    "import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

pub struct Program {
    /// The program and its arguments.
    words: Vec<OsString>,
    /// Whether it runs in `folder`, not in the user's.
    is_built: bool,
    // Declared before the runner, so that it is removed before a pending Ctrl-C takes effect.
    folder: TempDir,
    runner: Runner,
}

impl Program {
    /// `words` must not be empty.
    pub fn from_command(words: Vec<OsString>) -> Result<Self, String> {
        let runner = Runner::new().map_err(|cause| cause.to_string())?;
        let folder = tempfile::Builder::new().prefix("carte-").tempdir();
        let folder = folder.map_err(|cause| format!("cannot make a temporary folder: {cause}"))?;
        Ok(Self { words, is_built: false, folder, runner })
    }

    pub fn from_source(given: &Path) -> Result<Self, String> {
        let shown = given.display();
        // An absolute path cannot be taken for a flag.
        let source = File::open(given).and_then(|_| path::absolute(given));
        let source = source.map_err(|cause| format!("{shown}: cannot read the source: {cause}"))?;
        let mut program = Self::from_command(Vec::new())?;
        let binary = program.folder.path().join("solution");
        program.is_built = true;
        program.words = vec![binary.clone().into()];

        let extension = given.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let (compiler, flags): (_, &[&[&str]]) = match extension.as_str() {
            "c" => ("gcc", &[&C_FLAGS, &["-std=gnu11", "-x", "c"]]),
            "cpp" | "cc" => ("g++", &[&C_FLAGS, &["-std=gnu++17", "-x", "c++"]]),
            "rs" => ("rustc", &[&["-O", "--edition=2021", "--crate-name=solution"]]),
            "py" => ("python3", &[&["-c", PYTHON_CHECK]]),
            _ => {
                return Err(format!(
                    "{shown}: a source must end in .c, .cpp, .cc, .rs or .py; \
                     to judge a ready program, use \"carte judge -- COMMAND\""
                ));
            }
        };
        let mut command = Command::new(compiler);
        command.args(flags.concat()).arg(&source).stdin(Stdio::null());
        command.current_dir(program.folder.path()).env("TMPDIR", program.folder.path());
        if extension == "py" {
            program.words = vec![compiler.into(), "-B".into(), source.into()];
        } else {
            command.arg("-o").arg(binary).arg("-lm");
        }

        let run = program.runner.run(command, COMPILER_LIMITS);
        let run = run.map_err(|cause| cannot_run(compiler.as_ref(), &cause))?;
        match run.end {
            End::Exited(0) => Ok(program),
            End::Exited(_) | End::Killed(_) => {
                Err(format!("{shown} does not compile:\n{}", quote::start(&run.stderr, 40)))
            }
            _ => Err(format!("{shown} does not compile: {compiler} ran out of time or memory")),
        }
    }

    /// Standard input is a file, as on a judge, so it does not matter how much of it is read.
    pub fn run(&self, problem: &Problem, limits: Limits) -> Result<Run, String> {
        let path = self.folder.path().join("stdin");
        let input = fs::write(&path, problem.to_string()).and_then(|()| File::open(&path));
        let input = input.map_err(|cause| format!("cannot write a temporary file: {cause}"))?;
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).stdin(input);
        if self.is_built {
            command.current_dir(self.folder.path());
        }
        self.runner.run(command, limits).map_err(|cause| cannot_run(self.words[0].as_ref(), &cause))
    }
}

fn cannot_run(program: &Path, cause: &io::Error) -> String {
    let (shown, is_bare) = (program.display(), program.components().count() == 1);
    let advice = match cause.kind() {
        ErrorKind::NotFound if is_bare && program.is_file() => format!("; write it as ./{shown}"),
        ErrorKind::NotFound if is_bare => "; it is not installed, or not on PATH".to_owned(),
        ErrorKind::NotFound if program.is_file() => "; its interpreter is missing".to_owned(),
        ErrorKind::PermissionDenied if program.is_file() => {
            "; it needs the run bit (chmod +x), on a disk that allows programs".to_owned()
        }
        _ => String::new(),
    };
    format!("cannot run {shown}: {cause}{advice}")
}
