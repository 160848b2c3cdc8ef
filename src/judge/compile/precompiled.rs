//! `<bits/stdc++.h>`, compiled once for a whole class. Reading it is most of a student's build.
//!
//! Precompiling takes as long as three builds and 100 MB, so one source alone gains nothing by it.
//! It crashes several releases of MinGW, so it is done only on Linux.

use super::flags::words;
use super::tool::Tool;
use crate::judge::process::{End, NEVER, Workspace};
use crate::judge::source::{Sources, Tokens};
use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// GCC uses `HEADER` + `.gch` if that fits the flags. If not, it reads `TEXT`.
const HEADER: &str = "bits/stdc++.h";
const TEXT: &str = "#include_next <bits/stdc++.h>\n";

pub struct Precompiled<'a> {
    workspace: Workspace<'a>,
    /// For each list of flags, the number of its folder and how often it has been asked for.
    requests: Mutex<HashMap<Vec<OsString>, (usize, usize)>>,
}

impl<'a> Precompiled<'a> {
    pub fn new(workspace: Workspace<'a>) -> Self {
        Self { workspace, requests: Mutex::default() }
    }

    pub(super) fn folder(&self) -> &Path {
        self.workspace.folder()
    }

    /// Whether the build will be the same with it.
    /// That is so if no directive comes before the header.
    pub(super) fn suits(tool: &Tool, sources: &Sources) -> bool {
        let tokens = Tokens::new(&sources.main_file().text, tool.language);
        // The tokens of that directive are `#`, `include` and the header.
        let header = tokens.filter(|token| token.is_in_a_directive).nth(2);
        cfg!(target_os = "linux")
            && tool.path().ends_with("g++")
            && tool.flags.is_empty()
            && header.is_some_and(|header| header.text == format!("<{HEADER}>"))
    }

    /// The folder to search first, for a build with these flags. The second such build fills it.
    pub(super) fn folder_for(&self, tool: &Tool, flags: &[OsString]) -> Option<PathBuf> {
        // GCC uses a precompiled header only if no other header comes before it.
        if flags.iter().any(|flag| flag == "-include") {
            return None;
        }
        let (number, asked) = {
            let mut requests = self.requests.lock().unwrap_or_else(PoisonError::into_inner);
            let next = requests.len();
            let request = requests.entry(flags.into()).or_insert((next, 0));
            request.1 += 1;
            *request
        };
        let folder = self.workspace.folder().join(number.to_string());
        let whole = folder.join(format!("{HEADER}.gch"));
        if asked == 2 {
            let header = self.workspace.write(format!("{number}/{HEADER}"), TEXT).ok()?;
            let unfinished = folder.join("unfinished");
            let mut all = [flags, &words(&["-x", "c++-header"])].concat();
            all.extend([header.into(), "-o".into(), unfinished.clone().into()]);
            // A confined compiler can write only in the workspace where it runs.
            let tool = Tool { workspace: &self.workspace, ..tool.clone() };
            tool.run(all, NEVER).ok().filter(|run| run.end == End::Exited(0))?;
            fs::rename(unfinished, &whole).ok()?;
        }
        whole.exists().then_some(folder)
    }
}
