//! Asks a compiler or an interpreter where its files are, so that it can be kept away from all others.
//!
//! These runs are not confined, so they happen before the workspace has any of a student's files.

use super::allowed_files::AllowedFiles;
use super::file_names::files_in_a_rule;
use super::files_read::{FileCheck, assemblers_list};
use super::flags::split_off_sources;
use super::installed::installed;
use crate::input;
use crate::judge::process::{End, Execution, Reach, Role};
use crate::judge::source::{Alone, Language, SourcePath, Sources, is_same_file};
use crate::judge::threads::at_once;
use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

/// Python prints its kind, its own path, and then the paths that it reads.
const WHERE_IS_PYTHON: &str = "import os, sys; \
    libraries = os.path.dirname(os.path.dirname(os.__file__)); \
    environment = os.path.join(sys.prefix, 'pyvenv.cfg'); \
    print(sys.implementation.name, sys.executable, libraries, environment, *sys.path, sep='\\n')";

/// GCC starts these programs, and looks for them on PATH.
const HELPERS: [&str; 2] = ["as", "ld"];

/// With this variable, the GNU C library names each library that a program loads.
pub const NAMES_LIBRARIES: (&str, &str) = ("LD_DEBUG", "libs");

/// Runs a program with some arguments, and with [`NAMES_LIBRARIES`].
pub type Ask<'a> = &'a (dyn Fn(&Path, &[&OsStr]) -> Option<Execution> + Sync);

/// The flags that may choose an assembler which lists what it reads. Clang's own does not.
const ASSEMBLERS: [&[&str]; 2] = [&[], &["-fno-integrated-as"]];

/// How a source is kept away from other files.
#[derive(Clone, Copy, PartialEq)]
pub enum Protection {
    None,
    /// Nothing is confined, but carte checks which files the compiler has read.
    FileCheck,
    /// The program is confined. On Linux its compiler is too, and elsewhere the build is checked.
    Confined,
}

#[derive(Clone)]
pub struct Toolchain {
    /// What was found may be a launcher, such as pyenv's or rustup's, which reads the user's own
    /// files and adds its time to every run. This is the program that it starts.
    pub real_tool: PathBuf,
    pub is_cpython: bool,
    /// Each is `None` if that process is not confined.
    pub compilers_reach: Option<Reach>,
    pub programs_reach: Option<Reach>,
    /// Only for a compiler that is not confined.
    pub file_check: Option<FileCheck>,
    /// Whether it is a Python that should be confined, but whose test program has failed.
    pub has_failed_the_test: bool,
}

/// The tool that was found, and what the user has asked for.
pub struct Request<'a> {
    pub language: Language,
    pub tool: &'a Path,
    pub is_named_by_the_user: bool,
    pub flags: &'a [OsString],
    pub protection: Protection,
    /// Where a compiler is asked.
    pub folder: &'a Path,
}

impl Request<'_> {
    /// MSYS2's programs do not start in an AppContainer, so Windows confines no compiler.
    fn confines_the_compiler(&self) -> bool {
        self.protection == Protection::Confined && !cfg!(windows)
    }
}

/// Files and folders that are needed.
#[derive(Default)]
struct Needs {
    to_build: Vec<PathBuf>,
    /// A build needs these too.
    to_run: Vec<PathBuf>,
}

impl Toolchain {
    pub fn ask(request: &Request, ask: Ask) -> Self {
        let mut toolchain = Self {
            real_tool: request.tool.into(),
            is_cpython: false,
            compilers_reach: None,
            programs_reach: None,
            file_check: None,
            has_failed_the_test: false,
        };
        let mut needs = Needs::default();
        match request.language {
            Language::Python => toolchain.ask_python(ask, &mut needs),
            Language::Rust => toolchain.ask_rustc(request, ask, &mut needs),
            Language::C | Language::Cpp if request.protection != Protection::None => {
                needs.ask_c_compiler(request.tool, request.language, request.flags, ask);
            }
            Language::C | Language::Cpp => {}
        }
        if request.protection == Protection::None {
            return toolchain;
        }
        needs.to_build.push(toolchain.real_tool.clone());
        needs.to_run.extend(request.flags.iter().flat_map(|flag| paths_in_a_flag(flag)));
        let all = needs.to_build.iter().chain(&needs.to_run);
        if request.confines_the_compiler() {
            toolchain.compilers_reach = Some(Reach::new(Role::Compiler, all));
        } else if request.language != Language::Python {
            toolchain.file_check = Some(FileCheck {
                allowed: AllowedFiles::new(all),
                listing_assembler: listing_assembler(request, ask),
            });
        }
        if request.protection == Protection::Confined {
            toolchain.programs_reach = Some(Reach::new(Role::Program, &needs.to_run));
        }
        toolchain
    }

    fn ask_python(&mut self, ask: Ask, needs: &mut Needs) {
        // `-I` leaves out the user's own packages. It would ignore a variable that asks for UTF-8.
        let words = ["-I", "-Xutf8", "-c", WHERE_IS_PYTHON].map(OsStr::new);
        let Some(run) = ask(&self.real_tool, &words) else { return };
        let printed = run.stdout_text();
        let mut lines = printed.lines();
        self.is_cpython = lines.next() == Some("cpython");
        if let Some(own_path) = lines.next().map(Path::new).filter(|path| path.is_file()) {
            self.real_tool = own_path.into();
        }
        needs.to_run.push(self.real_tool.clone());
        needs.to_run.extend(lines.map(PathBuf::from).chain(loaded_libraries(&run)));
    }

    fn ask_rustc(&mut self, request: &Request, ask: Ask, needs: &mut Needs) {
        let run = ask(request.tool, &["--print", "sysroot"].map(OsStr::new));
        let Some(run) = run.filter(|run| run.end == End::Exited(0)) else { return };
        let sysroot = PathBuf::from(run.stdout_text().trim());
        let program = |name: &str| format!("{name}{}", env::consts::EXE_SUFFIX);
        let rustc = sysroot.join("bin").join(program("rustc"));
        // The user's own script may add flags, so it is kept.
        let is_rustup = is_same_file(request.tool, &request.tool.with_file_name(program("rustup")));
        if rustc.is_file() && (is_rustup || !request.is_named_by_the_user) {
            self.real_tool = rustc.clone();
        }
        needs.to_build.extend([rustc, sysroot.join("lib")]);
        needs.to_build.extend(loaded_libraries(&run));
        // rustc links with the C compiler.
        if request.confines_the_compiler()
            && let Some(linker) = installed("cc".as_ref()).next()
        {
            needs.ask_c_compiler(&linker, Language::C, &[], ask);
            needs.to_build.push(linker);
        }
    }
}

impl Needs {
    fn ask_c_compiler(&mut self, tool: &Path, language: Language, flags: &[OsString], ask: Ask) {
        // A flag such as `-stdlib=libc++` changes the answers. Another source would only take time.
        let (_, flags) = split_off_sources(flags);
        let ask_with = |words: &[&str]| {
            let mut all: Vec<_> = words.iter().map(OsStr::new).collect();
            all.extend(flags.iter().map(|flag| flag.as_os_str()));
            ask(tool, &all).unwrap_or_default()
        };
        let language = if language == Language::C { "c" } else { "c++" };
        // It reads an empty source, says all that it does, and lists the files that it reads.
        let for_details = ["-v", "-M", "-x", language, "-"];
        // Clang is slow to start, so both questions are asked at once.
        let answers = at_once(vec![&["-print-search-dirs"][..], &for_details], ask_with);
        let (folders, details) = (&answers[0], &answers[1]);

        for line in text(&folders.stdout).lines() {
            match line.split_once(": =") {
                Some(("programs", list)) => self.to_build.extend(env::split_paths(list)),
                Some(("libraries", list)) => self.to_run.extend(env::split_paths(list)),
                _ => {}
            }
        }
        for line in text(&details.stderr).lines() {
            if let Some(name) = line.strip_prefix("COLLECT_GCC=") {
                // This is GCC itself, which a script or ccache has started. Its helpers are beside it.
                let gcc = installed(name.as_ref()).next().and_then(|gcc| gcc.canonicalize().ok());
                self.to_build.extend(gcc.as_deref().and_then(Path::parent).map(PathBuf::from));
            } else if let Some(file) = line.strip_prefix("Configuration file: ") {
                self.to_build.push(file.into());
            }
        }
        self.to_build.extend(headers(details));
        self.to_build.extend(HELPERS.iter().filter_map(|name| installed(name.as_ref()).next()));
        self.to_run.extend(loaded_libraries(details));
    }
}

/// The flags that choose an assembler which lists what it reads, if the compiler has one.
fn listing_assembler(request: &Request, ask: Ask) -> Option<&'static [&'static str]> {
    const LIST: &str = "assembler.d";
    if !request.language.is_c_family() {
        return None;
    }
    let list_flag = assemblers_list(LIST);
    ASSEMBLERS.into_iter().find(|choice| {
        let words = ["-x", "assembler", "-", "-c", "-o", "assembler.o", &list_flag];
        let words: Vec<_> = choice.iter().chain(&words).map(OsStr::new).collect();
        ask(request.tool, &words);
        request.folder.join(LIST).exists()
    })
}

/// Older MinGW prints a Thai path in Windows-874.
fn text(printed: &[u8]) -> String {
    input::decode(printed.into()).unwrap_or_default()
}

/// The folders where the compiler looks for headers, and the headers that it always reads.
fn headers(details: &Execution) -> Vec<PathBuf> {
    let said = text(&details.stderr);
    let lines = said.lines().skip_while(|line| !line.ends_with("search starts here:"));
    let lines = lines.take_while(|&line| line != "End of search list.");
    let folders = lines.filter_map(|line| line.strip_prefix(' '));
    let folders = folders.map(|folder| folder.trim_end_matches(" (framework directory)").into());
    folders.chain(files_in_a_rule(&text(&details.stdout))).collect()
}

/// The folders of the libraries that a run has loaded.
fn loaded_libraries(run: &Execution) -> Vec<PathBuf> {
    let said = run.stderr_text();
    let files = said.lines().filter_map(|line| Some(line.split_once("calling init: ")?.1));
    files.filter_map(|file| Some(Path::new(file).parent()?.into())).collect()
}

/// The whole paths in a flag such as `-I/a`, `--sysroot=/a` or `-Wl,-rpath,/a`.
/// If the flag is another source, this gives its headers too.
fn paths_in_a_flag(flag: &OsStr) -> Vec<PathBuf> {
    if Language::of(flag.as_ref()).is_some()
        && let Ok(sources) = Sources::read(&SourcePath::new(flag), &Alone)
    {
        return sources.paths().map(|path| path.real.clone()).collect();
    }
    let text = flag.to_string_lossy();
    // The value of a macro is only text.
    if text.starts_with("-D") {
        return Vec::new();
    }
    let parts = text.split(',').chain([&*text]);
    parts.filter_map(path_after_an_option).collect()
}

/// A whole path, alone or after the name of an option. `-Iabsent/lib` does not name `/lib`.
fn path_after_an_option(text: &str) -> Option<PathBuf> {
    const OPTIONS: [&str; 9] =
        ["", "@", "-I", "-L", "-B", "-isystem", "-iquote", "-idirafter", "-include"];
    let after_a_name = OPTIONS.iter().filter_map(|option| text.strip_prefix(option));
    let after_equals = text.split_once('=').map(|(_, value)| value);
    after_a_name.chain(after_equals).map(PathBuf::from).find(|path| path.is_absolute())
}
