//! Finds what to tell a student about a source that does not compile.

use super::c_family::{Build, Compiler};
use super::flags::{WARNINGS, words};
use super::{doubt, explain, library, messages, split_messages};
use crate::judge::error::{Advice, CompileError, Doubt, JudgeError, OtherStandard, Reason};
use crate::judge::process::{End, Execution, NEVER};
use crate::judge::source::{Language, Sources, Standard};
use crate::render::quote;

/// After a build has failed, other standards and edited copies share this many syntax checks.
/// So a mistake in a source takes about four times as long as one compile, at most.
/// If the mistake is in an `#include` line, that means one compile of the corrected source.
const MOST_SYNTAX_CHECKS: usize = 3;

/// A run of rustc or Python that has failed is a compile error.
pub fn check(run: &Execution, sources: &Sources) -> Result<(), JudgeError> {
    match run.end {
        End::Exited(0) => Ok(()),
        End::Exited(_) | End::Crashed(_) => {
            let said = run.stderr_text();
            let mut error = split_messages::compile_error(&said, sources);
            error.advice = messages::lacks_a_file(&said).then_some(Advice::OtherFile);
            Err(JudgeError::DoesNotCompile(error.into()))
        }
        End::OverTime
        | End::Asleep
        | End::OverMemory
        | End::OverOutput
        | End::OverFiles
        | End::Cancelled => {
            Err(JudgeError::CompilerOverLimit(sources.main_file().path.shown.clone()))
        }
    }
}

/// For C or C++.
pub fn compile_error(compiler: &Compiler, build: &Build) -> CompileError {
    let error = explained(compiler, build);
    let (said, sources) = (&build.compiled.said, compiler.sources);
    if compiler.tool.language == Language::C || error.is_confirmed() || has_cpp17(compiler, build) {
        return CompileError { doubt: doubt::find(&compiler.tool, sources, &error, said), ..error };
    }
    // Advice could send the student to fix right code. So only what was seen is kept.
    let explanation = explain::what_was_seen(said, sources);
    CompileError { doubt: Some(Doubt::NoCpp17), explanation, advice: None, standard: None, ..error }
}

/// It is false only if a build has shown that.
fn has_cpp17(compiler: &Compiler, build: &Build) -> bool {
    let is_too_old = matches!(
        build.other_standard,
        Some(OtherStandard(_, Reason::OldCompiler | Reason::BrokenFilesystem))
    );
    !is_too_old && !doubt::lacks_cpp17(&compiler.tool)
}

/// It has an explanation or advice, but not both.
fn explained(compiler: &Compiler, build: &Build) -> CompileError {
    let (said, sources) = (&build.compiled.said, compiler.sources);
    let mut checks_left = MOST_SYNTAX_CHECKS - build.tries.syntax_checks;
    let mut error = split_messages::compile_error(said, sources);
    error.standard = build.other_standard;
    error.has_untested_standard = build.tries.has_stopped;

    error.others_file = others_file(said, &error, sources);
    if error.others_file.is_some() || messages::lacks_a_file(said) {
        return CompileError { advice: Some(Advice::OtherFile), ..error };
    }
    let advice = messages::advice(said, &compiler.tool, sources);
    // An explanation can tell more than these two kinds of advice do.
    if advice.is_none_or(|advice| advice == Advice::MissingHeader) {
        // After an error such as a full disk, a syntax check would seem to prove any edit.
        if build.compiled.has_stopped() && !is_at_an_unknown_header(&error, sources) {
            return error;
        }
        error.explanation = explain::by_an_edit(said, sources, |file, edited| {
            checks_left = checks_left.checked_sub(1)?;
            check_copy(compiler, build.compiled.standard, file, edited)
        });
    } else if advice == Some(Advice::MissingDefinition) {
        error.explanation = explain::what_was_seen(said, sources);
    }
    if error.explanation.is_some() {
        return error;
    }
    error.advice = advice.or_else(|| other_standard(compiler, said, checks_left));
    if error.advice.is_none() {
        error.explanation = explain::what_was_seen(said, sources);
    }
    error
}

/// The name in the `#include "…"` that has failed, if that file exists but the source did not get it.
fn others_file(said: &str, error: &CompileError, sources: &Sources) -> Option<String> {
    messages::error_lines(said).next().filter(|first| messages::is_about_a_missing_file(first))?;
    let place = error.place.as_ref()?;
    let name = sources.header_at(place).filter(|header| header.is_string())?.quoted_text()?;
    let exists = sources.files[place.file].path.beside(name).real.is_file();
    exists.then(|| quote::line(name))
}

/// Whether the error is on a student's `#include` line that names no standard header.
/// A compiler that lacks a standard header, or a file that its library needs, is old or broken.
fn is_at_an_unknown_header(error: &CompileError, sources: &Sources) -> bool {
    let Some(place) = &error.place else { return false };
    let Some(header) = sources.header_at(place) else {
        // If a macro holds the name, GCC gives the macro's line and Clang gives this one.
        return sources.tokens_at(place).iter().any(|token| token.is(&["define", "include"]))
            && messages::is_about_a_missing_file(&error.first_error);
    };
    let standard_headers = library::header_names(sources.language() == Some(Language::Cpp));
    !standard_headers.iter().any(|name| header.quoted_text() == Some(name))
}

/// Checks the syntax of a copy in which one file is edited, and gives the compiler's messages.
/// It is `None` if the check was stopped, or failed without naming an error.
fn check_copy(
    compiler: &Compiler,
    standard: Standard,
    file: usize,
    edited: &[u8],
) -> Option<String> {
    let in_copy = |name: &str| format!("edited/{name}");
    for (index, source) in compiler.sources.files.iter().enumerate() {
        let bytes = if index == file { edited } else { &source.copy };
        compiler.tool.workspace.write(in_copy(&source.name), bytes).ok()?;
    }
    // The flags are the build's own, because `-w` would hide some errors too.
    let rest = [compiler.tool.flags.clone(), words(&["-fsyntax-only"])];
    let source = in_copy(&compiler.sources.main_file().name);
    let run = compiler.run(&source, standard, &WARNINGS, &rest, NEVER).ok()?;
    let said = run.stderr_text().into_owned();
    let has_errors = messages::error_lines(&said).next().is_some();
    let expected_status = if has_errors { 1 } else { 0 };
    (run.end == End::Exited(expected_status)).then_some(said)
}

/// A standard that the build did not try, and in which the source is valid.
fn other_standard(compiler: &Compiler, said: &str, checks_left: usize) -> Option<Advice> {
    if compiler.tool.language == Language::C {
        let is_tried = checks_left > 0 && messages::cpp_could_help(said);
        return (is_tried && compiler.accepts(Standard::Cpp17, NEVER))
            .then_some(Advice::CppSavedAsC);
    }
    if !messages::another_standard_could_help(said) {
        return None;
    }
    let mut untried = Vec::new();
    if compiler.tool.has_flag("-std=") {
        untried.extend([Standard::Cpp17, Standard::Cpp20]);
    }
    if messages::cpp23_could_help(said) {
        untried.push(Standard::Cpp23);
    }
    untried.truncate(checks_left);
    untried.into_iter().find(|&newer| compiler.accepts(newer, NEVER)).map(Advice::NewerStandard)
}
