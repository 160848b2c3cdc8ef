//! A student's folder, with an awkward name, and the programs in it.

use crate::support::*;
use serde_json::Value;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;

pub const PRINTS_THE_ANSWER: &str = r#"int main() { std::printf("%d\n", answer()); }"#;
/// A source in C that is right for `3.in`.
pub const PRINTS_7: &str = "#include <stdio.h>\nint main() { puts(\"7\"); }\n";
/// Words in the advice for a source that needs another file.
pub const ONE_FILE: &str = "contest takes one file";

/// It has `right.h`, and the samples as `1.in` to `3.in`.
pub struct Student(TempDir);

impl Student {
    pub fn new() -> Self {
        let student = Self(tempfile::Builder::new().prefix("งาน $(x) ").tempdir().unwrap());
        student.write("right.h", read("tests/data/programs/right.h"));
        for name in ["1.in", "2.in", "3.in"] {
            student.write(name, read(format!("samples/{name}")));
        }
        student
    }

    /// With this code after `right.h` in `a.cpp`, so that it starts on line 2. `None` without g++.
    pub fn with(code: &str) -> Option<Self> {
        let student = Self::new();
        student.write("a.cpp", format!("#include \"right.h\"\n{code}\n"));
        has_tool("g++", "judging a C++ program").then_some(student)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    /// `carte judge` in this folder. Unless told otherwise, a slow machine changes no verdict.
    pub fn command(&self, args: &str) -> Command {
        let time = if args.contains("--time-limit") { "" } else { "--time-limit 20" };
        let mut command = carte(&format!("judge {time} {args}"));
        command.current_dir(&self.0);
        command
    }

    /// Judges with a report in JSON, and checks that nothing was written here.
    pub fn judge(&self, args: &str) -> Ran {
        let before = files(&self.0);
        let ran = self.command(&format!("--format json {args}")).run();
        assert_eq!(files(&self.0), before);
        ran
    }

    /// Builds `a.cpp` by hand as `name`, and gives the program's path.
    pub fn compile(&self, name: &str) -> PathBuf {
        let name = format!("{name}{}", std::env::consts::EXE_SUFFIX);
        let linking = cfg!(windows).then_some("-static");
        Command::new("g++")
            .args(["a.cpp", "-o", &name])
            .args(linking)
            .current_dir(&self.0)
            .run()
            .ok();
        self.path(&name)
    }
}

/// The report on this code, or `None` without g++.
pub fn report(args: &str, code: &str) -> Option<Value> {
    Some(Student::with(code)?.judge(&format!("a.cpp {args}")).json())
}

pub fn kinds(report: &Value) -> Vec<&str> {
    let findings = report["findings"].as_array().unwrap();
    findings.iter().map(|finding| finding["kind"].as_str().unwrap()).collect()
}

#[track_caller]
pub fn assert_says(text: &Value, words: &str) {
    assert!(words.len() > 3, "{words:?} is in almost any text");
    assert!(text.as_str().is_some_and(|text| text.contains(words)), "{words:?} is not in {text}");
}
