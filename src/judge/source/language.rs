//! The languages that the judge builds, and the standards of C and C++.

use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
    Rust,
    Python,
}

impl Language {
    pub fn of(source: &Path) -> Option<Self> {
        match ending(source)?.as_str() {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" => Some(Self::Cpp),
            "rs" => Some(Self::Rust),
            "py" => Some(Self::Python),
            _ => None,
        }
    }

    /// Its compilers or interpreters, the usual one first.
    pub fn tool_names(self) -> &'static [&'static str] {
        match self {
            Self::C => &["gcc", "clang"],
            Self::Cpp => &["g++", "clang++"],
            Self::Rust => &["rustc"],
            Self::Python if cfg!(windows) => &["py", "python", "python3"],
            Self::Python => &["python3", "python"],
        }
    }
}

/// The end of a name, after its last dot, in small letters.
pub fn ending(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_lowercase())
}

/// Such as `carte.cpp.txt`, which Notepad makes and Explorer shows as `carte.cpp`.
pub fn has_extra_ending(path: &Path) -> bool {
    ending(path).is_some_and(|end| end == "txt") && Language::of(&path.with_extension("")).is_some()
}

/// A project of Code::Blocks, Dev-C++ or Visual Studio.
pub fn is_project(path: &Path) -> bool {
    ending(path).is_some_and(|end| ["cbp", "workspace", "dev", "sln", "vcxproj"].contains(&&*end))
}

pub fn is_header(path: &Path) -> bool {
    ending(path)
        .is_some_and(|end| ["h", "hh", "hpp", "hxx", "h++", "inc", "inl", "tcc"].contains(&&*end))
}

/// Whether the judge gives this file a row in a class.
pub fn is_source(path: &Path) -> bool {
    Language::of(path).is_some() || has_extra_ending(path)
}

/// Whether it is a source, or a file that a student might think is a source.
pub fn looks_like_source(path: &Path) -> bool {
    is_source(path) || is_project(path)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Standard {
    C99,
    C11,
    Cpp0x,
    Cpp11,
    Cpp14,
    Cpp17,
    Cpp20,
    Cpp23,
}

impl Standard {
    pub fn flag(self) -> &'static str {
        match self {
            Self::C99 => "-std=gnu99",
            Self::C11 => "-std=gnu11",
            Self::Cpp0x => "-std=gnu++0x",
            Self::Cpp11 => "-std=gnu++11",
            Self::Cpp14 => "-std=gnu++14",
            Self::Cpp17 => "-std=gnu++17",
            Self::Cpp20 => "-std=gnu++20",
            // More compilers know this name than "gnu++23".
            Self::Cpp23 => "-std=gnu++2b",
        }
    }

    /// Such as "C++14".
    pub fn name(self) -> String {
        self.flag().replace("-std=gnu", "C").replace("2b", "23")
    }
}
