//! Runs the test program, to find out whether this computer can confine a program.

use super::confinement::{Reach, Role, TestProgram};
use super::execution::Limits;
use super::program::{Program, Variable};
use super::watch::{NEVER, Runner};
use super::workspace::Workspace;
use crate::judge::error::{JudgeError, Unconfinable};
use crate::judge::source::SourcePath;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;
use std::{env, fs};

/// A command line has room for only so many paths.
const MOST_PATHS: usize = 20;

/// It is `None` if a built program can be confined, and kept away from the paths of the `class`.
///
/// Those may be on a disk such as a USB stick, where Windows has no rights to enforce.
pub fn why_unconfinable(
    runner: &Runner,
    class: &[PathBuf],
) -> Result<Option<Unconfinable>, JudgeError> {
    if !cfg!(any(target_os = "linux", windows)) {
        return Ok(Some(Unconfinable::OtherSystem));
    }
    let workspace = Workspace::new(runner)?;
    let mut carte = match env::current_exe() {
        Ok(carte) => carte,
        Err(cause) => return Ok(Some(Unconfinable::CannotStart(cause))),
    };
    // Windows must change the rights of the program's file, and carte's own file is the user's.
    if cfg!(windows) {
        carte = workspace.write("test.exe", fs::read(carte).map_err(JudgeError::System)?)?;
    }
    let reach = Reach::new(Role::Program, []);
    let whole_paths = class.iter().filter_map(|path| SourcePath::new(path).target());
    let on_a_disk = whole_paths.filter(|path| path.is_file() || path.is_dir());
    let class: Vec<_> = on_a_disk.take(MOST_PATHS).collect();
    let words = vec![carte.clone().into()];
    run_the_test(
        Program::built(&workspace, words, &carte, &[TestProgram::VARIABLE], Some(&reach)),
        &class,
    )
}

/// The same for Python. `words` start it, and it has this `reach`.
pub fn why_python_is_unconfinable(
    runner: &Runner,
    mut words: Vec<OsString>,
    variables: &[Variable],
    reach: &Reach,
) -> Result<Option<Unconfinable>, JudgeError> {
    let workspace = Workspace::new(runner)?;
    let source = workspace.write("test_program.py", TestProgram::IN_PYTHON)?;
    words.push(source.clone().into());
    run_the_test(Program::built(&workspace, words, &source, variables, Some(reach)), &[])
}

/// The test program runs in the same way as a student's program.
fn run_the_test(
    mut program: Program,
    class: &[PathBuf],
) -> Result<Option<Unconfinable>, JudgeError> {
    let test = match TestProgram::new(program.workspace.write("secret", TestProgram::SECRET)?) {
        Ok(test) => test,
        Err(cause) => return Ok(Some(Unconfinable::CannotStart(cause))),
    };
    program.words.extend(test.arguments(class));
    let limits =
        Limits { cpu: Duration::from_secs(10), memory_bytes: 1 << 30, ..Limits::default() };
    match program.run(TestProgram::INPUT, None, limits, NEVER) {
        Ok(run) => Ok(test.check(&run).err()),
        Err(JudgeError::CannotRun(_, cause, _)) => Ok(Some(Unconfinable::CannotStart(cause))),
        Err(error) => Err(error),
    }
}
