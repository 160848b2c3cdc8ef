//! Builds a right program, to test whether a failed build was the computer's fault.

use super::messages;
use super::solution::Solution;
use super::tool::Tool;
use crate::judge::error::{Advice, InheritedLimit, JudgeError, Resource};
use crate::judge::process::{self, End, NEVER, Workspace};
use crate::judge::source::{Alone, Language, SourcePath, Sources};
use crate::memory;
use std::io::{self, Read};

/// Building a right program needs less than this.
const ENOUGH_DISK_BYTES: u64 = 32 << 20;
/// If the right program fails with less than this, the message says that memory is the cause.
const ENOUGH_MEMORY_BYTES: usize = 512 << 20;

fn right_program(language: Language) -> &'static str {
    match language {
        Language::C => "#include <stdio.h>\nint main(void) { return puts(\"1\") < 0; }\n",
        Language::Cpp => include_str!("test_programs/right.cpp"),
        Language::Rust => {
            "fn main() { println!(\"{:?}\", std::collections::BTreeSet::from([1])); }"
        }
        Language::Python => "print(1)",
    }
}

/// Checks the disk, and builds and runs a right program in the same way as a student's source.
/// The error says what is wrong with the computer.
pub fn check_the_computer(tool: &Tool, memory_bytes: u64) -> Result<(), JudgeError> {
    let as_judged = try_a_right_program(tool, memory_bytes);
    if tool.is_confined()
        && !matches!(as_judged, Ok(true))
        && matches!(try_a_right_program(&tool.unconfined(), memory_bytes), Ok(true))
    {
        return Err(JudgeError::WorksOnlyUnconfined);
    }
    as_judged.map(drop)
}

/// Gives whether it ends well. An error means that it could not be built.
fn try_a_right_program(tool: &Tool, memory_bytes: u64) -> Result<bool, JudgeError> {
    // The system would end carte itself at the large file.
    let limits_the_file = |limit: &InheritedLimit| {
        limit.resource == Resource::FileSize && limit.size < ENOUGH_DISK_BYTES
    };
    if let Some(limit) = process::inherited_limits().into_iter().find(limits_the_file) {
        return Err(JudgeError::InheritedLimit(limit));
    }
    let workspace = Workspace::new(tool.workspace.runner)?;
    write_a_large_file(&workspace).map_err(JudgeError::TemporaryFolder)?;
    let (_, ending) = tool.language.name_and_ending();
    let path = workspace.write(format!("test.{ending}"), right_program(tool.language))?;
    let sources =
        Sources::read(&SourcePath::new(path), &Alone).map_err(JudgeError::TemporaryFolder)?;
    let tool = Tool { workspace: &workspace, ..tool.clone() };

    let build_and_run = |solution: Solution| {
        solution.finish(&|_| {})?;
        let run = solution.program.run("", None, Tool::limits(), NEVER);
        Ok(run.is_ok_and(|run| run.end == End::Exited(0)))
    };
    let said = match Solution::start(tool, &sources, memory_bytes, None).and_then(build_and_run) {
        Err(JudgeError::DoesNotCompile(error)) if error.advice == Some(Advice::CCompilerForCpp) => {
            return Err(JudgeError::CompilerIsForC);
        }
        Err(JudgeError::DoesNotCompile(error)) => messages::main_line(&error.first_error).into(),
        Err(JudgeError::CompilerOverLimit(_) | JudgeError::NeedsOtherFile(..)) => String::new(),
        other => return other,
    };
    if has_enough_memory() {
        Err(JudgeError::BrokenCompiler(said))
    } else {
        Err(JudgeError::LowMemory(said))
    }
}

/// The file is removed at once.
fn write_a_large_file(workspace: &Workspace) -> io::Result<u64> {
    let mut file = tempfile::tempfile_in(workspace.folder())?;
    io::copy(&mut io::repeat(1).take(ENOUGH_DISK_BYTES), &mut file)
}

/// A limit such as `ulimit -v` applies to the judge too.
fn has_enough_memory() -> bool {
    memory::ensure(ENOUGH_MEMORY_BYTES).is_ok()
        && process::available_memory().is_none_or(|free| free >= ENOUGH_MEMORY_BYTES as u64)
}
