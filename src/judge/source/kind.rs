//! Says what a file is from its name and its bytes: code in some language, or another kind of file.

use super::code::Code;
use super::language::{Language, ending};
use super::text::text_of;
use FileKind::*;
use std::fs;
use std::path::Path;

/// A larger file is known only by its name.
pub const LARGEST_INSPECTED_BYTES: u64 = 1 << 20;

/// What a file is, if it is not a source.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FileKind {
    Document,
    Pdf,
    Spreadsheet,
    Slides,
    WebPage,
    Notebook,
    Picture,
    Shortcut,
    /// A program or an object file.
    Built,
    /// A zip whose name does not end in `.zip`. Office documents are zips too.
    Zip,
    Header,
    /// A project of Code::Blocks, Dev-C++ or Visual Studio.
    Project,
    OtherLanguage,
    Text,
    Empty,
    /// It was not read, or it has null characters. So it may be code in UTF-32.
    Unknown,
}

const ENDINGS: &[(FileKind, &[&str])] = &[
    (Document, &["doc", "docx", "odt", "rtf", "pages", "md"]),
    (Pdf, &["pdf"]),
    (Spreadsheet, &["xls", "xlsx", "ods", "csv", "tsv"]),
    (Slides, &["ppt", "pptx", "odp"]),
    (WebPage, &["html", "htm"]),
    (Notebook, &["ipynb"]),
    (Picture, &["png", "jpg", "jpeg", "gif", "bmp", "heic", "webp"]),
    (Shortcut, &["lnk", "url", "gdoc"]),
    (Built, &["exe", "o", "obj", "gch", "pch", "class"]),
    (Header, &["h", "hh", "hpp", "hxx", "h++", "inc", "inl", "tcc"]),
    (Project, &["cbp", "workspace", "layout", "depend", "dev", "sln", "vcxproj"]),
    (OtherLanguage, &["java", "cs", "js", "go", "kt", "pas"]),
    // Tools keep a source's tests and logs under names such as `carte.cpp.in`.
    (Text, &["in", "out", "ans", "log", "d"]),
];

/// No source starts like this, though some of these files may quote one.
const STARTS: [(FileKind, &[u8]); 14] = [
    (Pdf, b"%PDF"),
    (Document, br"{\rtf"),
    // Word before 2007.
    (Document, b"\xD0\xCF\x11\xE0"),
    (WebPage, b"<!DOCTYPE html"),
    // Windows, Linux and macOS.
    (Built, b"MZ"),
    (Built, b"\x7FELF"),
    (Built, b"\xCF\xFA\xED\xFE"),
    (Picture, b"\x89PNG"),
    (Picture, b"\xFF\xD8\xFF"),
    (Zip, b"PK\x03\x04"),
    // JSON, XML and LaTeX.
    (Text, b"{"),
    (Text, b"["),
    (Text, b"<"),
    (Text, b"\\"),
];

impl FileKind {
    pub fn by_name(path: &Path) -> Option<Self> {
        let end = ending(path)?;
        ENDINGS.iter().find(|(_, endings)| endings.contains(&&*end)).map(|&(kind, _)| kind)
    }

    pub fn is_header(path: &Path) -> bool {
        Self::by_name(path) == Some(Header)
    }
}

/// Whether it has the ending of a source or of a header.
pub fn is_named_as_code(path: &Path) -> bool {
    Language::of(path).is_some() || FileKind::is_header(path)
}

/// The bytes of a file, unless it is large, is not a plain file, or cannot be read.
pub fn read_if_small(path: &Path) -> Option<Vec<u8>> {
    read_unless_larger(path, LARGEST_INSPECTED_BYTES)
}

/// The same, with another limit.
pub fn read_unless_larger(path: &Path, most_bytes: u64) -> Option<Vec<u8>> {
    let file = path.metadata().ok()?;
    // Reading a pipe or a device might never end.
    let fits = file.is_file() && file.len() <= most_bytes;
    if fits { fs::read(path).ok() } else { None }
}

/// The language that a name gives, by its end or by an ending inside it.
pub fn language_by_name(path: &Path) -> Option<Language> {
    match FileKind::by_name(path) {
        Some(_) => None,
        None => Language::of(path).or_else(|| language_inside_name(path, "")),
    }
}

/// The language of a file, or what the file is if it holds no source.
///
/// `bytes` is `None` for a file that was not read.
pub fn identify(path: &Path, bytes: Option<&[u8]>) -> Result<Language, FileKind> {
    if let Some(language) = Language::of(path) {
        return Ok(language);
    }
    let by_name = FileKind::by_name(path);
    let by_bytes = match bytes.map(plain_text) {
        None => match language_by_name(path) {
            Some(language) => return Ok(language),
            None => Unknown,
        },
        Some(Err(kind)) => kind,
        Some(Ok(text)) => {
            let inside_name = language_inside_name(path, &text);
            if let (Some(language), None) = (inside_name, by_name) {
                return Ok(language);
            }
            // A Markdown document shows code between lines of ```.
            let only_quotes_code = by_name == Some(Document) && text.contains("```");
            if has_include_and_main(&text) && !only_quotes_code {
                return Ok(inside_name.unwrap_or(Language::Cpp));
            }
            if text.trim().is_empty() { Empty } else { Text }
        }
    };
    // `a.out` may be a test's answer or a program. Only its bytes can tell.
    Err(match by_name {
        None | Some(Text) => by_bytes,
        Some(kind) => kind,
    })
}

/// What a file really is, if it is named like a source but cannot be one.
pub fn other_than_code(bytes: &[u8]) -> Option<FileKind> {
    let has = |word: &[u8]| bytes.windows(word.len()).any(|part| part == word);
    match plain_text(bytes).err()? {
        Zip if has(b"word/document.xml") => Some(Document),
        // A source may start with a mistake, or with a name such as `MZ`.
        Text => None,
        Built if !has(b"\0") => None,
        // A compiler skips a few zero bytes in a source.
        Unknown if text_of(bytes).contains("main") => None,
        kind => Some(kind),
    }
}

fn plain_text(bytes: &[u8]) -> Result<String, FileKind> {
    let start = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
    if let Some(&(kind, _)) = STARTS.iter().find(|(_, mark)| start.starts_with(mark)) {
        return Err(kind);
    }
    let text = |bytes: &[u8]| Some(text_of(bytes)).filter(|text| !text.contains('\0'));
    // Most files that are not text show that near their start, which is quick to decode.
    text(&bytes[..bytes.len().min(4096)]).and_then(|_| text(bytes)).ok_or(Unknown)
}

/// The language of the last ending inside a name such as `carte.cpp.txt` or `carte.cpp (1)`.
///
/// If a `.c` may be only an initial, as in `Somchai.C.txt`, the file's text must agree with it.
fn language_inside_name(path: &Path, text: &str) -> Option<Language> {
    let name = path.file_name()?.to_string_lossy();
    let is_in_an_ending = |char: char| char.is_ascii_alphabetic() || char == '+';
    let mut found = None;
    for (dot, _) in name.match_indices('.') {
        let (before, after) = (&name[..dot], &name[dot + 1..]);
        let ending = after.split(|char| !is_in_an_ending(char)).next().unwrap_or_default();
        // Services write the student's name after " - " or before "_".
        let is_in_a_students_name = before.contains(" - ") || after.starts_with("c_");
        let may_be_an_initial = ending == "C" || (ending == "c" && is_in_a_students_name);
        if !may_be_an_initial {
            found = Language::with_ending(&ending.to_lowercase()).or(found);
        } else if has_include_and_main(text) && !includes_cpp(text) {
            found = found.or(Some(Language::C));
        }
    }
    found
}

/// Whether it includes a header such as `<iostream>` or `<bits/stdc++.h>`.
fn includes_cpp(text: &str) -> bool {
    let code = Code::new(text.into(), Language::Cpp);
    code.headers().any(|(name, _)| !name.contains('.') || name.contains("++"))
}

fn has_include_and_main(text: &str) -> bool {
    // Most other texts are test data, which is not worth reading as code.
    if !text.contains("main") {
        return false;
    }
    let code = Code::new(text.into(), Language::Cpp);
    let include = code.find(&["#", "include"]);
    include.is_some_and(|hash| hash.is_in_a_directive) && code.main().is_some()
}

#[cfg(test)]
mod tests {
    use super::Language::*;
    use super::*;

    const CPP: &str = "// TASK: carte\r\n  # include <cstdio>\r\nint main ()\r\n{}";
    const PLAIN_C: &str = "#include <stdio.h>\nint main() {}";

    #[test]
    fn the_language_comes_from_the_name_and_then_from_the_text() {
        for (name, text, expected) in [
            ("carte.cpp.txt", "?", Cpp),
            ("carte.CPP (1)", "", Cpp),
            ("carte.c++ - ไก่", "?", Cpp),
            ("carte.c - p5.txt", CPP, C),
            ("somchai.c_101_carte.cpp.txt", PLAIN_C, Cpp),
            ("somchai.py_101_carte.c.txt", PLAIN_C, C),
            ("somchai.c_101_carte.txt", CPP, Cpp),
            ("carte - P.C.txt", "#include <bits/stdc++.h>\nint main() {}", Cpp),
            ("carte - P.C.txt", PLAIN_C, C),
            ("carte - somchai.c.txt", CPP, Cpp),
            ("carte.cpp - P.C.txt", PLAIN_C, Cpp),
            ("carte.py - somchai.c.txt", "print(1)", Python),
            ("carte.py - A.C. Smith.txt", "print(1)", Python),
            ("carte.rs_2", "fn main() {}", Rust),
            ("carte.c.doc", CPP, C),
            ("carte - p2", CPP, Cpp),
            ("p4.ccp", CPP, Cpp),
            ("carte.h", CPP, Cpp),
        ] {
            assert_eq!(identify(name.as_ref(), Some(text.as_bytes())), Ok(expected), "{name}");
        }
        let utf16: Vec<_> =
            format!("\u{FEFF}{CPP}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(identify("carte.txt".as_ref(), Some(&utf16)), Ok(Cpp));
    }

    #[test]
    fn a_file_that_only_names_or_quotes_code_is_not_a_source() {
        for (name, text, expected) in [
            ("carte.cpp - p6.docx", "?".to_owned(), Document),
            ("carte.cpp.o", "\x7FELF".into(), Built),
            ("carte.cpp.in", "1 1\n".into(), Text),
            ("carte.cpp (1)", "\0\0\0".into(), Unknown),
            ("a.out", "\x7FELF".into(), Built),
            ("carte.ipynb", format!("{{\n{CPP}"), Notebook),
            ("carte - p2", format!("{{\\rtf1\n{CPP}"), Document),
            ("carte - p3", format!("%PDF\n{CPP}"), Pdf),
            ("README.md", format!("```\n{CPP}\n```"), Document),
            ("task.txt", "Start with #include, and write main().".into(), Text),
            ("carte.h", "#include <cstdio>\nint domain(int remain);".into(), Header),
            ("notes - P.C.txt", "I could not finish it.".into(), Text),
            ("a.cats.txt", " \n".into(), Empty),
        ] {
            assert_eq!(identify(name.as_ref(), Some(text.as_bytes())), Err(expected), "{name}");
        }
        assert_eq!(identify("large.pdf".as_ref(), None), Err(Pdf));
    }
}
