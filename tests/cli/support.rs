use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

pub const CARTE: &str = env!("CARGO_BIN_EXE_carte");

#[derive(Debug, PartialEq)]
pub struct Ran {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Ran {
    /// The output of a run that succeeded and had nothing else to say.
    #[track_caller]
    pub fn ok(self) -> String {
        assert!(self.status == Some(0) && self.err.is_empty(), "{self:?}");
        self.out
    }

    #[track_caller]
    pub fn fails(self, status: i32, message: &str) {
        let has_failed = self.status == Some(status) && self.out.is_empty();
        assert!(
            has_failed && self.err.starts_with("error: ") && self.err.contains(message),
            "{self:?}"
        );
    }

    /// Like `fails`, but notes may come before the error.
    #[track_caller]
    pub fn fails_with_notes(mut self, status: i32, message: &str) {
        self.err.drain(..self.err.find("error: ").unwrap_or(0));
        self.fails(status, message);
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"))
    }
}

/// `carte` with these space-separated arguments.
/// On a computer with no Landlock, `judge` gets `--unconfined` too.
pub fn carte(args: &str) -> Command {
    let mut command = Command::new(CARTE);
    let mut words: Vec<_> = args.split_whitespace().collect();
    if words.first() == Some(&"judge") && !has_landlock() && !words.contains(&"--unconfined") {
        words.insert(1, "--unconfined");
    }
    command.args(words);
    command
}

/// Asks the kernel, and not carte.
#[cfg(target_os = "linux")]
pub fn has_landlock() -> bool {
    use landlock::{AccessFs, CompatLevel, Compatible, Ruleset, RulesetAttr};
    let strict = Ruleset::default().set_compatibility(CompatLevel::HardRequirement);
    strict.handle_access(AccessFs::ReadFile).and_then(Ruleset::create).is_ok()
}

#[cfg(not(target_os = "linux"))]
pub fn has_landlock() -> bool {
    false
}

/// Whether this is Wine, which cannot confine a program. If not, says what is skipped.
#[cfg(windows)]
pub fn is_under_wine(skipped: &str) -> bool {
    let is_wine = std::env::var_os("WINEPREFIX").is_some();
    if !is_wine {
        say_skipped("Wine", skipped);
    }
    is_wine
}

pub trait Launch {
    fn feed(&mut self, input: impl AsRef<[u8]>) -> Ran;

    fn run(&mut self) -> Ran {
        self.feed("")
    }
}

impl Launch for Command {
    fn feed(&mut self, input: impl AsRef<[u8]>) -> Ran {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(input.as_ref()).unwrap();
        file.rewind().unwrap();
        let output = self.stdin(file).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

pub fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{:?}: {error}", path.as_ref()))
}

/// The cells of each line of a CSV file, with its heading.
pub fn cells(csv: &str) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(csv.as_bytes());
    reader.records().map(|line| line.unwrap().iter().map(String::from).collect()).collect()
}

/// Every file below a folder, in order.
pub fn files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut all: Vec<_> =
        entries.flat_map(|p| if p.is_dir() { files(p) } else { vec![p] }).collect();
    all.sort();
    all
}

/// Whether a tool is installed. If not, says what is skipped.
/// It fails if a missing tool is among the words of `CARTE_NEEDS`.
pub fn has_tool(tool: &str, skipped: &str) -> bool {
    let is_there =
        Command::new(tool).arg("--version").output().is_ok_and(|ran| ran.status.success());
    if !is_there {
        let needed = std::env::var("CARTE_NEEDS").unwrap_or_default();
        assert!(!needed.split(' ').any(|word| word == tool), "{tool} is missing");
        say_skipped(tool, skipped);
    }
    is_there
}

pub fn say_skipped(missing: &str, skipped: &str) {
    // `eprintln!` would be captured, and never shown for a test that passes.
    let _ = writeln!(std::io::stderr(), "SKIPPED, because {missing} is missing: {skipped}");
}
