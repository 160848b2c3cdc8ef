//! Copies a C or C++ source and its own headers into the workspace, under plain names.
//!
//! Older MinGW cannot open a path with Thai letters, and no compiler reads UTF-16. The copies
//! keep their line numbers, so only the names in the compiler's messages need putting back.

use crate::input;
use crate::judge::error::JudgeError;
use crate::judge::quote;
use crate::judge::workspace::Workspace;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The source first, then its headers.
pub struct Copies(Vec<Copied>);

struct Copied {
    name: String,
    original: PathBuf,
    text: Vec<u8>,
}

/// A line of the student's own code.
#[derive(PartialEq)]
pub struct Place {
    pub file: String,
    pub line: usize,
    /// The line itself, fit to show.
    pub code: String,
    pub is_in_header: bool,
}

impl Place {
    /// "Line 7", to start a sentence with.
    pub fn subject(&self) -> String {
        let header = if self.is_in_header { format!(" of {}", self.file) } else { String::new() };
        format!("Line {}{header}", self.line)
    }
}

impl Copies {
    pub fn make(
        workspace: &Workspace,
        source: &Path,
        text: Vec<u8>,
        name: &str,
    ) -> Result<Self, JudgeError> {
        let mut copies = Self(Vec::new());
        copies.add(name.to_owned(), source.to_owned(), text);
        let mut next = 0;
        while let Some(file) = copies.0.get(next) {
            let folder = file.original.parent().unwrap_or(Path::new("")).to_owned();
            let mut text = Vec::new();
            for line in file.text.clone().split_inclusive(|&byte| byte == b'\n') {
                let mut line = line.to_vec();
                if let Some(span) = quoted_include(&line)
                    && let Some(name) = copies.header(&folder, &line[span.clone()])
                {
                    line.splice(span, name.bytes());
                }
                text.extend(line);
            }
            workspace.write(&copies.0[next].name, text)?;
            next += 1;
        }
        Ok(copies)
    }

    fn add(&mut self, name: String, original: PathBuf, text: Vec<u8>) {
        let text = input::from_wide_encoding(&text).map_or(text, String::into_bytes);
        self.0.push(Copied { name, original, text });
    }

    /// The name of a header's copy, or `None` if the header is not in this folder.
    fn header(&mut self, folder: &Path, included: &[u8]) -> Option<String> {
        let original = folder.join(input::decode(included.to_vec()).ok()?);
        let whole = original.canonicalize().ok().filter(|path| path.is_file())?;
        let is_same = |file: &&Copied| file.original.canonicalize().is_ok_and(|path| path == whole);
        if let Some(known) = self.0.iter().find(is_same) {
            return Some(known.name.clone());
        }
        let name = format!("header-{}.h", self.0.len());
        self.add(name.clone(), original, fs::read(whole).ok()?);
        Some(name)
    }

    pub fn source_name(&self) -> &str {
        &self.0[0].name
    }

    pub fn originals(&self) -> Vec<PathBuf> {
        self.0.iter().map(|file| file.original.clone()).collect()
    }

    pub fn mention(&self, word: &str) -> bool {
        self.0.iter().any(|file| String::from_utf8_lossy(&file.text).contains(word))
    }

    /// A compiler's messages, with the user's names for the files.
    pub fn with_own_names(&self, messages: &str) -> String {
        self.0.iter().fold(messages.to_owned(), |messages, file| {
            let original = file.original.to_string_lossy();
            messages.replace(&format!("./{}", file.name), &file.name).replace(&file.name, &original)
        })
    }

    /// The place that a message such as "solution.cpp:12:5: ..." names, if it is the student's.
    pub fn place_in(&self, message: &str) -> Option<Place> {
        self.0.iter().enumerate().find_map(|(index, file)| {
            let (_, after) = message.split_once(&format!("{}:", file.name))?;
            let digits = after.split(|char: char| !char.is_ascii_digit()).next()?;
            let line: usize = digits.parse().ok()?;
            let code = file.text.split(|&byte| byte == b'\n').nth(line.checked_sub(1)?)?;
            let code = input::decode(code.to_vec()).ok()?;
            Some(Place {
                file: quote::line(&file.original.file_name()?.to_string_lossy()),
                line,
                code: quote::line(code.trim()),
                is_in_header: index > 0,
            })
        })
    }
}

/// Where the name stands in a line such as `#include "name"`.
fn quoted_include(line: &[u8]) -> Option<Range<usize>> {
    let rest = line.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(line);
    let rest = rest.trim_ascii_start().strip_prefix(b"#")?;
    let rest = rest.trim_ascii_start().strip_prefix(b"include")?;
    let rest = rest.trim_ascii_start().strip_prefix(b"\"")?;
    let start = line.len() - rest.len();
    Some(start..start + rest.iter().position(|&byte| byte == b'"')?)
}
