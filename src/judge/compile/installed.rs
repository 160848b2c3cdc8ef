//! Looks for a program on this computer.

use std::env;
use std::path::{self, Path, PathBuf};

/// Where editors and installers put a compiler on Windows without adding it to PATH, the newer
/// kinds first. Each is looked for under both Program Files folders and on the system drive.
const WINDOWS_FOLDERS: [&str; 10] = [
    r"msys64\ucrt64\bin",
    r"msys64\mingw64\bin",
    r"CodeBlocks\MinGW\bin",
    r"mingw64\bin",
    r"Embarcadero\Dev-Cpp\TDM-GCC-64\bin",
    r"TDM-GCC-64\bin",
    r"msys64\mingw32\bin",
    r"MinGW\bin",
    r"Dev-Cpp\MinGW64\bin",
    r"Dev-Cpp\MinGW32\bin",
];

/// The programs of this name: those on PATH, then those in the usual places on Windows.
/// A whole path is found as it is.
pub fn installed(name: &Path) -> impl Iterator<Item = PathBuf> {
    let mut folders = path_folders();
    if cfg!(windows) {
        let drive = env::var("SystemDrive").unwrap_or("C:".into()) + "\\";
        let roots = ["ProgramFiles", "ProgramFiles(x86)"].into_iter().filter_map(env::var_os);
        let roots: Vec<PathBuf> = roots.chain([drive.into()]).map(PathBuf::from).collect();
        for folder in WINDOWS_FOLDERS {
            folders.extend(roots.iter().map(|root| root.join(folder)));
        }
    }
    let mut file = name.as_os_str().to_owned();
    if name.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("exe")) {
        file.push(env::consts::EXE_SUFFIX);
    }
    let paths =
        folders.into_iter().filter_map(move |folder| path::absolute(folder.join(&file)).ok());
    // A program from the Windows Store is a link that cannot be followed.
    paths.filter(|path| path.is_file() || (cfg!(windows) && path.symlink_metadata().is_ok()))
}

pub fn path_folders() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}
