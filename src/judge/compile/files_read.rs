//! Where a compiler is not confined, checks which files it has read.
//!
//! The compiler writes a list of them. If one is not allowed, the build fails with none of the
//! compiler's messages, because any of those could hold text from that file.

use super::allowed_files::AllowedFiles;
use super::file_names::{
    asks_for_a_file, file_of_a_message, file_of_a_place, files_in_a_rule, is_assembly,
    without_quoted_code,
};
use super::messages;
use crate::input;
use crate::judge::error::JudgeError;
use crate::judge::process::{End, Execution};
use crate::judge::source::{Sources, stays_inside};
use crate::render::quote;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};

/// Runs the compiler with these words after its usual ones.
type Run<'a> = &'a dyn Fn(&[OsString]) -> Result<Execution, JudgeError>;

/// What is known about one compiler.
#[derive(Clone)]
pub struct FileCheck {
    pub allowed: AllowedFiles,
    /// The flags that choose an assembler which lists what it reads, if there is such a one.
    pub listing_assembler: Option<&'static [&'static str]>,
}

/// The check of one build.
pub struct FilesRead<'a> {
    pub check: &'a FileCheck,
    pub sources: &'a Sources,
    /// Where the compiler runs.
    pub folder: &'a Path,
}

/// With this flag, GNU's assembler writes the list of what it has read.
pub fn assemblers_list(name: &str) -> String {
    format!("-Wa,--MD,{name}")
}

impl FilesRead<'_> {
    /// Runs GCC or Clang. `preprocess` has only the words that change how the source is read.
    ///
    /// Each source overwrites the lists of the one before it, so the student's must be the last.
    pub fn run_c_family(
        &self,
        build: Run,
        preprocess: Run,
        assembles: bool,
    ) -> Result<Execution, JudgeError> {
        let (headers, assembled) = (new_name(), new_name());
        let mut flags = ["-MD", "-MF", &headers].map(OsString::from).to_vec();
        if let Some(choice) = self.check.listing_assembler.filter(|_| assembles) {
            flags.extend(choice.iter().map(OsString::from));
            flags.push(assemblers_list(&assembled).into());
        }
        let mut run = build(&flags)?;

        let source = &self.sources.main_file().name;
        let students_list = || {
            let rule = self.text(&headers).filter(|rule| rule.contains(source))?;
            Some(files_in_a_rule(&rule))
        };
        let mut list = students_list();
        if list.is_none() && has_errors(&run) {
            // A missing header stops the compiler before it writes the list. `-MG` goes past that.
            let second = preprocess(&["-M", "-MG", "-MF", &headers].map(OsString::from))?;
            list = students_list();
            match &mut list {
                Some(files) => files.retain(|file| !self.is_missing(file)),
                // The preprocessor fails too. Its errors can say far less about a file.
                None if second.end != End::Exited(0) => run = second,
                None => {}
            }
        }
        let is_listed = list.is_some();
        self.refuse_others(list.unwrap_or_default())?;
        if let Some(list) = self.text(&assembled) {
            let mut files = files_in_a_rule(&list);
            // The compiler's output comes last, and it has been removed.
            files.pop_if(|file| is_assembly(file));
            self.refuse_others(files)?;
        }

        let said = run.stderr_text().into_owned();
        let other_place = said.lines().find_map(|line| self.other_place(line));
        // An assembler that fails writes no list either.
        let lacks_a_list = !is_listed || said.contains("Assembler messages:");
        if lacks_a_list && run.end != End::Exited(0) && other_place.is_some() {
            return Err(self.refusal(other_place));
        }
        // After `#line 1 "FILE"`, GCC quotes that file below an error, and does not list it.
        if other_place.is_some() || run.stderr_bytes > run.stderr.len() as u64 {
            run.stderr = without_quoted_code(&said).into();
        }
        Ok(run)
    }

    pub fn run_rustc(&self, build: Run) -> Result<Execution, JudgeError> {
        // Its assembler lists nothing, so carte first looks at what that will be asked to do.
        if self.mentions("asm") {
            let code = new_name();
            build(&[format!("--emit=llvm-ir={code}").into()])?;
            if self.text(&code).is_some_and(|code| code.lines().any(asks_for_a_file)) {
                return Err(self.refusal(None));
            }
        }
        let list = new_name();
        let run = build(&[format!("--emit=link,dep-info={list}").into()])?;
        let said = run.stderr_text();
        if let Some(list) = self.text(&list) {
            // Each file has a line of its own there, which ends with a colon.
            let files = list.lines().filter_map(|line| line.strip_suffix(':'));
            self.refuse_others(files.map(|file| file.replace("\\ ", " ").into()))?;
        } else if said.lines().any(|line| line.starts_with("error")) {
            // It stopped before it wrote the list, so only its messages show what it read.
            let places = said.lines().filter_map(|line| line.trim_start().strip_prefix("--> "));
            self.refuse_others(places.filter_map(file_of_a_place).map(PathBuf::from))?;
            // With this macro, a source can put a file's text into an error at its own line.
            if self.mentions("include_str") {
                return Err(self.refusal(None));
            }
        }
        Ok(run)
    }

    /// Whether a Rust source or one of its modules has this word.
    fn mentions(&self, word: &str) -> bool {
        let mut modules = self.sources.modules.iter();
        self.sources.mention(word)
            || modules.any(|module| String::from_utf8_lossy(&module.copy).contains(word))
    }

    /// The text of a file, if the compiler has written it.
    fn text(&self, name: &str) -> Option<String> {
        input::decode(fs::read(self.folder.join(name)).ok()?).ok()
    }

    /// A name with other letters may exist in an encoding that we have not tried.
    fn is_missing(&self, file: &Path) -> bool {
        file.as_os_str().is_ascii() && !self.folder.join(file).exists()
    }

    /// The error names only the first file. A later name could be made from that file's text.
    fn refuse_others(&self, files: impl IntoIterator<Item = PathBuf>) -> Result<(), JudgeError> {
        match files.into_iter().find(|file| !self.check.allowed.contains(file, self.folder)) {
            Some(file) => Err(self.refusal(Some(&file))),
            None => Ok(()),
        }
    }

    fn refusal(&self, file: Option<&Path>) -> JudgeError {
        let name = file.and_then(Path::file_name).map(|name| quote::path(name.as_ref()));
        JudgeError::NeedsOtherFile(self.sources.main_file().path.shown.clone(), name)
    }

    /// The file that a line of the messages is about, unless that file is surely allowed.
    fn other_place<'a>(&self, line: &'a str) -> Option<&'a Path> {
        let (file, rest) = file_of_a_message(line)?;
        // A `..` lets a source put any text into a file's name, even the start of another message.
        let may_go_on = rest.contains("/..") || rest.contains("\\..");
        let is_allowed = stays_inside(file)
            || is_assembly(file)
            || (file.has_root() && self.check.allowed.contains(file, self.folder));
        (may_go_on || !is_allowed).then_some(file)
    }
}

/// Whether it has ended by itself with errors, which a report would show.
fn has_errors(run: &Execution) -> bool {
    !run.is_stopped && run.stderr_text().lines().any(messages::is_error)
}

/// Several builds of one source can run at once.
fn new_name() -> String {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    format!("list-{}.txt", NEXT.fetch_add(1, SeqCst))
}
