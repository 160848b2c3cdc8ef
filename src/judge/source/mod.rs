//! A student's source and its own headers, and the lines of them that a message names.
//!
//! A compiler gets only copies, and only of the files that are the student's own.
//! For C and C++ they have plain names, as older MinGW cannot open a path with Thai letters.
//! The copies are never in UTF-16, and they keep their line numbers.

mod code;
mod folders;
mod kind;
mod language;
mod own_files;
mod path;
mod text;
mod tokens;

use crate::input;
use crate::render::quote;
pub use code::{Code, count};
pub use folders::without_folders;
pub use kind::{
    FileKind, LARGEST_INSPECTED_BYTES, identify, language_by_name, other_than_code, read_if_small,
};
use kind::{is_named_as_code, read_unless_larger};
pub use language::{Language, Standard, ending, is_zip};
use own_files::Search;
pub use own_files::{Alone, OwnFiles};
pub use path::{SourcePath, stays_inside};
use std::ffi::OsString;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{fs, io};
use text::text_of;
pub use text::with_line_feeds;
pub use tokens::{Token, Tokens, is_in_a_word};

/// A class refuses a larger source, because it is read into memory several times.
pub const LARGEST_SOURCE_MIB: u64 = 16;

/// The source first, then its headers. For a command, the text files among its words.
#[derive(Default)]
pub struct Sources {
    pub files: Vec<SourceFile>,
    /// The language of the source, or what the file is if it is not a source. A command has none.
    pub kind: Option<Result<Language, FileKind>>,
    /// The student's other files that the source may ask for.
    pub modules: Vec<Module>,
}

/// A module of Python or Rust, or a header that a macro may name.
pub struct Module {
    pub path: SourcePath,
    /// The path that the source asks for. It starts in the source's folder.
    pub name: PathBuf,
    pub copy: Vec<u8>,
}

pub struct SourceFile {
    pub path: SourcePath,
    pub text: String,
    /// The name that the compiler knows it by.
    pub name: String,
    /// What the compiler reads.
    pub copy: Vec<u8>,
    code: OnceLock<Code>,
}

/// A line of the student's own code.
#[derive(Clone, PartialEq)]
pub struct Place {
    /// Its index in [`Sources`].
    pub file: usize,
    pub line: usize,
}

impl SourceFile {
    /// With no `plain_name`, the compiler knows the file by its own name.
    pub fn new(path: SourcePath, bytes: Vec<u8>, plain_name: Option<String>) -> Self {
        let own_name = path.real.file_name().unwrap_or_default().to_string_lossy();
        let name = plain_name.unwrap_or(own_name.into_owned());
        let text = text_of(&bytes);
        let copy = if input::is_utf16(&bytes) { text.clone().into() } else { bytes };
        Self { path, text, name, copy, code: OnceLock::new() }
    }

    /// Its name without the folder, safe to show.
    pub fn shown_name(&self) -> String {
        quote::path(self.path.shown.file_name().unwrap_or_default().as_ref())
    }
}

impl Sources {
    pub fn read(source: &SourcePath, own: &dyn OwnFiles) -> io::Result<Self> {
        let bytes = fs::read(&source.real)?;
        let is_small = bytes.len() as u64 <= LARGEST_INSPECTED_BYTES;
        let kind = identify(&source.shown, is_small.then_some(&bytes))
            .and_then(|language| other_than_code(&bytes).map_or(Ok(language), Err));
        let has_headers = matches!(kind, Ok(Language::C | Language::Cpp));
        let (_, ending) = kind.map(Language::name_and_ending).unwrap_or_default();
        let plain_name = has_headers.then(|| format!("solution.{ending}"));
        let first = SourceFile::new(source.clone(), bytes, plain_name);
        let mut sources = Self { files: vec![first], kind: Some(kind), modules: Vec::new() };
        let mut next = 0;
        while has_headers && next < sources.files.len() {
            sources.add_headers_of(next, own);
            next += 1;
        }
        if let Ok(language) = kind {
            sources.add_modules(language, own);
        }
        Ok(sources)
    }

    pub fn of_command(words: &[OsString]) -> Self {
        let mut files = Vec::new();
        for path in words.iter().map(Path::new) {
            if let Some(bytes) = read_if_small(path)
                && !bytes.contains(&0)
            {
                files.push(SourceFile::new(SourcePath::new(path), bytes, None));
            }
        }
        Self { files, ..Self::default() }
    }

    pub fn language(&self) -> Option<Language> {
        self.kind?.ok()
    }

    pub fn is_c_family(&self) -> bool {
        self.language().is_some_and(Language::is_c_family)
    }

    /// The language of a source whose name does not end as a source's name should.
    pub fn language_under_wrong_name(&self) -> Option<Language> {
        let language = self.language()?;
        Language::of(&self.main_file().path.shown).is_none().then_some(language)
    }

    /// The source itself. A command may have none, so this is only for sources that were read.
    pub fn main_file(&self) -> &SourceFile {
        &self.files[0]
    }

    /// Adds the headers that a file names, and makes its copy name their copies.
    fn add_headers_of(&mut self, index: usize, own: &dyn OwnFiles) {
        let includer = self.files[index].path.clone();
        let original = std::mem::take(&mut self.files[index].copy);
        let mut copy = Vec::new();
        for line in original.split_inclusive(|&byte| byte == b'\n') {
            let mut line = line.to_vec();
            if let Some(span) = included_name(&line)
                && let Some(name) = self.header(&includer, &line[span.clone()], own)
            {
                line.splice(span, name.bytes());
            }
            copy.extend(line);
        }
        self.files[index].copy = copy;
    }

    /// The name of a header's copy, or `None` if the student has no such file.
    fn header(
        &mut self,
        includer: &SourcePath,
        included: &[u8],
        own: &dyn OwnFiles,
    ) -> Option<String> {
        let wanted = includer.beside(input::decode(included.to_vec()).ok()?);
        let path = own.find(&self.main_file().path, wanted)?;
        let is_this_header = |file: &&SourceFile| is_same_file(&file.path.real, &path.real);
        if let Some(known) = self.files.iter().find(is_this_header) {
            return Some(known.name.clone());
        }
        let name = format!("header-{}.h", self.files.len());
        let bytes = read_unless_larger(&path.real, LARGEST_SOURCE_MIB << 20)?;
        self.files.push(SourceFile::new(path, bytes, Some(name.clone())));
        Some(name)
    }

    fn add_modules(&mut self, language: Language, own: &dyn OwnFiles) {
        let source = self.main_file().path.clone();
        let mut search = Search::new(&source, language);
        // A copy of C or C++ no longer has the names of the headers that were found.
        self.files.iter().for_each(|file| search.add_code(&text_of(&file.copy)));
        while let names @ [_, ..] = search.new_names().as_slice() {
            for name in names {
                if let Some(path) = own.find(&source, source.beside(name))
                    && let Some(bytes) = read_unless_larger(&path.real, LARGEST_SOURCE_MIB << 20)
                {
                    let SourceFile { path, text, copy, .. } = SourceFile::new(path, bytes, None);
                    search.add_code(&text);
                    self.modules.push(Module { path, name: name.clone(), copy });
                }
            }
        }
    }

    /// The paths of the source, its headers and its modules.
    pub fn paths(&self) -> impl Iterator<Item = &SourcePath> {
        let modules = self.modules.iter().map(|module| &module.path);
        self.files.iter().map(|file| &file.path).chain(modules)
    }

    /// The tokens of the file with this index, as the compiler reads it.
    ///
    /// A huge source has millions, so the list is made only when a rule asks for it.
    /// What every source goes through uses [`Tokens`], which keeps no list.
    pub fn code(&self, file: usize) -> &Code {
        let (file, language) = (&self.files[file], self.language().unwrap_or(Language::Cpp));
        file.code.get_or_init(|| Code::new(text_of(&file.copy), language))
    }

    pub fn all_code(&self) -> impl Iterator<Item = &Code> {
        (0..self.files.len()).map(|file| self.code(file))
    }

    /// Whether any file includes this header of the library, in `< >` or in quotes.
    pub fn include(&self, header: &str) -> bool {
        self.all_code().flat_map(Code::headers).any(|(name, _)| name == header)
    }

    /// Whether the word is anywhere in the text, even in a comment.
    /// This proves nothing. It only tells whether a build or a run is worth a try.
    pub fn mention(&self, word: &str) -> bool {
        self.files.iter().any(|file| file.text.contains(word))
    }

    /// Whether a file may be part of the solution. Headers on a search path, Rust's modules and
    /// Python's are not among the sources, so every file that is named like one counts.
    pub fn may_use(&self, path: &Path) -> bool {
        let Ok(whole) = path.canonicalize() else { return false };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let mut lines = self.files.iter().flat_map(|file| file.text.lines());
        self.files.iter().any(|file| is_same_file(&file.path.real, path))
            || is_named_as_code(path)
            || is_named_as_code(&whole)
            || lines.any(|line| {
                line.contains("include")
                    && line.split(['"', '<', '>', '/', '\\']).any(|part| part == name)
            })
    }

    /// The name after "AUTHOR:" in the comment that the statement asks a source to open with.
    pub fn author(&self) -> Option<String> {
        self.files.first()?.text.lines().take(20).find_map(|line| {
            let capitals = line.to_ascii_uppercase();
            let start = capitals.find("AUTHOR")?;
            let before = &capitals[..start];
            if before.contains(char::is_alphanumeric) && !before.contains("TASK") {
                return None;
            }
            let ends = ["*/", "CENTER:"].iter().filter_map(|end| capitals[start..].find(end));
            let field = &line[start..ends.min().map_or(line.len(), |length| start + length)];
            let field = quote::without_zero_widths(field);
            let name = field["AUTHOR".len()..].trim_start().strip_prefix(':')?.trim();
            is_a_name(name).then(|| name.to_owned())
        })
    }

    /// A compiler's messages, with the user's file names in place of those of copies.
    pub fn with_own_names(&self, messages: &str) -> String {
        let mut messages = messages.to_owned();
        for file in &self.files {
            messages = messages.replace(&format!("./{}", file.name), &file.name);
            messages = messages.replace(&file.name, &file.shown_name());
        }
        messages
    }

    /// A program's or a compiler's words, with only the last name of each whole path.
    pub fn without_folders(&self, text: &str) -> String {
        without_folders(text, self.files.first().map(|file| &*file.path.real))
    }

    /// The place that a message names, if it is the student's.
    pub fn place_in(&self, message: &str) -> Option<Place> {
        /// What stands between the name and the line: for most tools, Python, and MinGW's `assert`.
        const LINKS: [&str; 4] = [":", "\", line ", ", line ", ", Line "];
        for (index, file) in self.files.iter().enumerate() {
            for (start, name) in message.match_indices(&file.name) {
                let is_part_of_a_name = message[..start].ends_with(char::is_alphanumeric);
                let after = &message[start + name.len()..];
                let Some(after) = LINKS.iter().find_map(|link| after.strip_prefix(link)) else {
                    continue;
                };
                let digits = after.split(|char: char| !char.is_ascii_digit()).next();
                let line = digits.and_then(|digits| digits.parse().ok()).unwrap_or(0);
                if !is_part_of_a_name && (1..=file.text.lines().count()).contains(&line) {
                    return Some(Place { file: index, line });
                }
            }
        }
        None
    }

    /// The name of a place's file, safe to show.
    pub fn file_name(&self, place: &Place) -> String {
        self.files[place.file].shown_name()
    }

    pub fn tokens_at(&self, place: &Place) -> &[Token] {
        self.code(place.file).all_tokens_on(place.line)
    }

    pub fn header_at(&self, place: &Place) -> Option<&Token> {
        self.code(place.file).header_on(place.line)
    }

    /// The line without its indent, safe to show.
    pub fn shown_line(&self, place: &Place) -> String {
        let line = self.files[place.file].text.lines().nth(place.line - 1).unwrap_or_default();
        quote::with_dotted_circles(&quote::line(line.trim()))
    }
}

/// Where the name stands in a line such as `#include "name"`.
/// This reads bytes and not tokens, because the copy must keep the file's own encoding.
fn included_name(line: &[u8]) -> Option<Range<usize>> {
    let mut rest = line.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(line);
    for part in ["#", "include", "\""] {
        rest = rest.trim_ascii_start().strip_prefix(part.as_bytes())?;
    }
    let start = line.len() - rest.len();
    Some(start..start + rest.iter().position(|&byte| byte == b'"')?)
}

/// Many students keep the statement's `YourName YourLastName`, or write only `-`.
fn is_a_name(author: &str) -> bool {
    let letters: String = author.chars().filter(|char| char.is_alphanumeric()).collect();
    !letters.is_empty() && !letters.to_lowercase().starts_with("yourname")
}

/// Whether a file is a source, under a right name or a wrong one.
pub fn is_source(path: &Path) -> bool {
    identify(path, read_if_small(path).as_deref()).is_ok()
}

/// A source directly in a folder, for advice to name. It prefers one that is called `carte`.
pub fn one_in(folder: &Path) -> Option<PathBuf> {
    let entries = fs::read_dir(Path::new(".").join(folder)).ok()?.flatten();
    let sources = entries
        .map(|entry| folder.join(entry.file_name()))
        .filter(|path| path.is_file() && is_source(path));
    sources.min_by_key(|path| (path.file_stem().is_none_or(|stem| stem != "carte"), path.clone()))
}

/// Whether two paths lead to one file, through any kind of link.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    // Opening a pipe to compare it would wait for ever.
    first.is_file() && second.is_file() && same_file::is_same_file(first, second).unwrap_or(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sources(name: &str, text: &str) -> Sources {
        Sources {
            files: vec![SourceFile::new(SourcePath::new(name), text.into(), None)],
            ..Sources::default()
        }
    }

    #[test]
    fn the_author_is_read_from_the_opening_comment() {
        for (text, author) in [
            (
                "/*\r\nTASK: carte\r\nLANG: C++\r\nAUTHOR: สมชาย ใจดี \r\nCenter: KKU\r\n*/",
                Some("สมชาย ใจดี"),
            ),
            ("// Author : A B\n", Some("A B")),
            ("// AUTHOR: A\u{200B} B \u{200B}\n", Some("A B")),
            ("/* TASK: carte LANG: C AUTHOR: A B Center: KKU */", Some("A B")),
            ("/*\nAUTHOR:\n*/", None),
            ("/*\nAUTHOR: YourName YourLastName\n*/", None),
            ("// AUTHOR: <your name>", None),
            ("// AUTHOR: - ...", None),
            ("// AUTHOR: YourName\n// AUTHOR: 12", Some("12")),
            ("puts(\"AUTHOR: x\");", None),
        ] {
            assert_eq!(sources("a.cpp", text).author().as_deref(), author, "{text}");
        }
    }

    #[test]
    fn only_the_students_own_lines_are_places() {
        let line = |message| sources("a.py", "1\n2\n3\n").place_in(message).map(|place| place.line);
        assert_eq!(line("  File \"/home/a.py\", line 2, in f"), Some(2));
        assert_eq!(line("  File \"/usr/lib/data.py\", line 2, in f"), None);
        assert_eq!(
            (line("a.py:3:1: x"), line("a.py:4:1: x"), line("a.py:0")),
            (Some(3), None, None)
        );
    }
}
