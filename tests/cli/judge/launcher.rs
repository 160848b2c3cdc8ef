//! Starts carte on Windows through `launcher.c`, and with the stand-in for `userenv.dll`.

use super::student::*;
use crate::support::*;
use std::path::Path;
use std::process::Command;
use std::sync::Once;
use std::{fs, path};

/// A line of the stand-in's log.
#[derive(Debug)]
pub struct Call {
    pub name: String,
    /// The container's number, or 0.
    pub container: u32,
    pub text: String,
}

pub struct Launcher {
    pub coach: Student,
}

impl Launcher {
    /// It is `None` without gcc.
    pub fn new() -> Option<Self> {
        static BUILDING: Once = Once::new();
        has_tool("gcc", "the stand-ins for Windows").then_some(())?;
        BUILDING.call_once(|| {
            let builds = [
                ("launcher.c", "launcher.exe", "-static"),
                ("userenv.c", "stand-in.dll", "-shared"),
            ];
            for (source, output, kind) in builds {
                let mut gcc = Command::new("gcc");
                gcc.args(["-Wall", "-Wextra", "-Werror", kind, "-o"]).arg(built(output));
                gcc.arg(format!("tests/data/windows/{source}")).run().ok();
            }
        });
        let coach = Student::new();
        fs::create_dir(coach.path("temporary")).unwrap();
        Some(Self { coach })
    }

    /// `carte judge` in the coach's folder, with a new log. The stand-in enforces nothing.
    pub fn command(&self, args: &str) -> Command {
        self.coach.write("log", "");
        let mut command = Command::new(built("launcher.exe"));
        command.env("LAUNCH_COMMAND", format!("\"{CARTE}\" judge --time-limit 20 {args}"));
        command.env("LAUNCH_LIBRARY", built("stand-in.dll"));
        command.env("STAND_IN_LOG", self.coach.path("log"));
        command.env("TMP", self.coach.path("temporary")).current_dir(self.coach.path(""));
        command
    }

    /// The same, with a stand-in that lets the test program pass.
    pub fn confining(&self, args: &str) -> Command {
        let mut command = self.command(args);
        command.env("STAND_IN_REFUSES", "read write socket class");
        command
    }

    /// The calls with this name that have worked.
    pub fn calls(&self, name: &str) -> Vec<Call> {
        let call = |line: &str| {
            let [name, container, text] = *line.splitn(3, '\t').collect::<Vec<_>>() else {
                panic!("{line}")
            };
            Call { name: name.into(), container: container.parse().unwrap(), text: text.into() }
        };
        read(self.coach.path("log")).lines().map(call).filter(|call| call.name == name).collect()
    }

    #[track_caller]
    pub fn assert_nothing_is_left(&self) {
        let names = |call| {
            let mut names: Vec<_> = self.calls(call).into_iter().map(|call| call.text).collect();
            names.sort();
            names
        };
        assert_eq!(names("CreateAppContainerProfile"), names("DeleteAppContainerProfile"));
        let left: Vec<_> = fs::read_dir(self.coach.path("temporary")).unwrap().collect();
        assert!(left.is_empty(), "{left:?}");
    }
}

fn built(name: &str) -> path::PathBuf {
    path::absolute(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)).unwrap()
}
