//! Where a compiler is not confined, checks which files it has read.
//!
//! The compiler writes a list of them. If one is not allowed, the build fails with none of the
//! compiler's messages, because any of those could hold text from that file.

use super::allowed_files::{AllowedFiles, stays_inside};
use super::messages;
use crate::input;
use crate::judge::error::JudgeError;
use crate::judge::process::{End, Execution};
use crate::judge::source::Sources;
use crate::render::quote;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};

/// Runs the compiler with these words after its usual ones.
type Run<'a> = &'a dyn Fn(&[OsString]) -> Result<Execution, JudgeError>;

/// What is known about one compiler.
#[derive(Clone, Default)]
pub struct FileCheck {
    pub allowed: AllowedFiles,
    /// The flags that choose an assembler which lists what it reads, if there is such a one.
    pub listing_assembler: Option<&'static [&'static str]>,
}

/// The check of one build.
pub struct Checked<'a> {
    pub check: &'a FileCheck,
    pub sources: &'a Sources,
    /// Where the compiler runs.
    pub folder: &'a Path,
}

/// With this flag, GNU's assembler writes the list of what it has read.
pub fn assemblers_list(name: &str) -> String {
    format!("-Wa,--MD,{name}")
}

impl Checked<'_> {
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
        let students_list = || self.text(&headers).filter(|list| list.contains(source));
        let mut is_listed = true;
        if let Some(list) = students_list() {
            self.refuse_others(files_in_a_rule(&list))?;
        } else if matches!(run.end, End::Exited(1..) | End::Crashed(_)) {
            // A missing header stops the compiler before it writes the list. `-MG` goes past that.
            let second = preprocess(&["-M", "-MG", "-MF", &headers].map(OsString::from))?;
            if let Some(list) = students_list() {
                let files = files_in_a_rule(&list).into_iter();
                self.refuse_others(files.filter(|file| !self.is_missing(file)))?;
            } else if String::from_utf8_lossy(&second.stderr).lines().any(messages::is_error) {
                // No list can be had. The preprocessor's errors say less about a file than others do.
                (run, is_listed) = (second, false);
            }
        }
        if let Some(list) = self.text(&assembled) {
            let mut files = files_in_a_rule(&list);
            // The compiler's output comes last, and it has been removed.
            files.pop_if(|file| is_assembly(file));
            self.refuse_others(files)?;
        }

        let said = String::from_utf8_lossy(&run.stderr).into_owned();
        let other_place = said.lines().find_map(|line| self.other_place(line));
        // An assembler that fails writes no list either.
        if !is_listed || (run.end != End::Exited(0) && said.contains("Assembler messages:")) {
            other_place.map_or(Ok(()), |file| Err(self.refusal(Some(file))))?;
        }
        // After `#line 1 "FILE"`, GCC quotes that file below an error, and does not list it.
        if other_place.is_some() || run.stderr_bytes > run.stderr.len() as u64 {
            run.stderr = without_quoted_code(&said).into();
        }
        Ok(run)
    }

    pub fn run_rustc(&self, build: Run) -> Result<Execution, JudgeError> {
        let (list, code) = (new_name(), new_name());
        let mut outputs = format!("--emit=link,dep-info={list}");
        if self.mentions("asm") {
            outputs += &format!(",llvm-ir={code}");
        }
        let run = build(&[outputs.into()])?;
        let said = String::from_utf8_lossy(&run.stderr);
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
        // Its assembler lists nothing, so this looks at what that assembler was asked to do.
        let code = self.text(&code).unwrap_or_default().to_ascii_lowercase();
        let mut assembly = code.lines().filter(|line| is_assembly_in_llvm(line));
        if assembly.any(|line| line.contains(".incbin") || line.contains(".include")) {
            return Err(self.refusal(None));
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

    /// The file in a line such as `FILE:3:1: error: …`, unless that file is surely allowed.
    fn other_place<'a>(&self, line: &'a str) -> Option<&'a Path> {
        let mut ends = line.match_indices(": ").map(|(end, _)| end);
        let end = ends.find(|&end| line[..end].ends_with(|char: char| char.is_ascii_digit()))?;
        let file = Path::new(file_of_a_place(&line[..end])?);
        // A `..` lets a source put any text into a file's name, even the start of another message.
        let may_go_on = ["/..", "\\.."].iter().any(|up| line[end..].contains(up));
        let is_allowed = stays_inside(file)
            || is_assembly(file)
            || (file.has_root() && self.check.allowed.contains(file, self.folder));
        (may_go_on || !is_allowed).then_some(file)
    }
}

/// Several builds of one source can run at once.
fn new_name() -> String {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    format!("checked-{}.txt", NEXT.fetch_add(1, SeqCst))
}

fn is_assembly(file: &Path) -> bool {
    file.extension().is_some_and(|ending| ending == "s")
}

/// A line that starts with `@` holds a program's data, such as a string.
fn is_assembly_in_llvm(line: &str) -> bool {
    line.contains(" asm ") && !line.starts_with('@')
}

/// The files after the colon of a rule for `make`.
pub fn files_in_a_rule(rule: &str) -> Vec<PathBuf> {
    let rule = rule.replace("\\ ", "\0").replace("\\#", "#").replace("$$", "$");
    let words = rule.split([' ', '\r', '\n']).filter(|word| !["", "\\"].contains(word));
    let files = words.skip_while(|word| !word.ends_with(':')).skip(1);
    files.map(|file| file.replace('\0', " ").into()).collect()
}

/// Takes the numbers off `FILE:LINE` or `FILE:LINE:COLUMN`.
fn file_of_a_place(place: &str) -> Option<&str> {
    fn without_number(text: &str) -> Option<&str> {
        let (start, number) = text.rsplit_once(':')?;
        number.parse::<u64>().is_ok().then_some(start)
    }
    let shorter = without_number(place)?;
    Some(without_number(shorter).unwrap_or(shorter))
}

/// GCC starts a line of code with a space or with its number.
fn without_quoted_code(said: &str) -> String {
    let is_code = |line: &str| line.starts_with(|char: char| char == ' ' || char.is_ascii_digit());
    said.split_inclusive('\n').filter(|line| !is_code(line)).collect()
}
