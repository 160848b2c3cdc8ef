//! The languages that the judge builds, and the standards of C and C++.

use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    C,
    Cpp,
    Rust,
    Python,
}

impl Language {
    pub fn is_c_family(self) -> bool {
        matches!(self, Self::C | Self::Cpp)
    }

    /// The language that the end of a name gives.
    pub fn of(source: &Path) -> Option<Self> {
        Self::with_ending(&ending(source)?)
    }

    /// `ending` is in small letters.
    pub fn with_ending(ending: &str) -> Option<Self> {
        match ending {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" => Some(Self::Cpp),
            "rs" => Some(Self::Rust),
            "py" => Some(Self::Python),
            _ => None,
        }
    }

    /// Its name, and the usual ending of its sources.
    pub fn name_and_ending(self) -> (&'static str, &'static str) {
        match self {
            Self::C => ("C", "c"),
            Self::Cpp => ("C++", "cpp"),
            Self::Rust => ("Rust", "rs"),
            Self::Python => ("Python", "py"),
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

pub fn is_zip(path: &Path) -> bool {
    ending(path).is_some_and(|end| end == "zip")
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

    /// Its language, as the flag `-x` names it.
    pub fn language_name(self) -> &'static str {
        if matches!(self, Self::C99 | Self::C11) { "c" } else { "c++" }
    }

    /// Such as "C++14".
    pub fn name(self) -> String {
        self.flag().replace("-std=gnu", "C").replace("2b", "23")
    }
}
