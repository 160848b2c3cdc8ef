//! Why a program does not start.

use std::io::{self, ErrorKind};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    NeedsDot,
    NotInstalled,
    NoInterpreter,
    NotExecutable,
    TemporaryFolder,
    VirusScanner,
    SmartAppControl,
    HugeArrays,
}

impl Obstacle {
    /// `is_built` says whether the judge built the program, in the temporary folder.
    pub(super) fn find(program: &Path, cause: &io::Error, is_built: bool) -> Option<Self> {
        if cfg!(windows)
            && let Some(code) = cause.raw_os_error()
            && let Some(obstacle) = windows_obstacle(code, is_built)
        {
            return Some(obstacle);
        }
        let has_no_folder = program.components().count() == 1;
        match cause.kind() {
            ErrorKind::NotFound if has_no_folder && program.is_file() => Some(Self::NeedsDot),
            ErrorKind::NotFound if has_no_folder => Some(Self::NotInstalled),
            ErrorKind::NotFound if program.is_file() => Some(Self::NoInterpreter),
            // The program was there when the compiler ended, so something has removed it.
            ErrorKind::NotFound if is_built && cfg!(windows) => Some(Self::VirusScanner),
            ErrorKind::PermissionDenied if is_built => Some(Self::TemporaryFolder),
            ErrorKind::PermissionDenied if cfg!(unix) && program.is_file() => {
                Some(Self::NotExecutable)
            }
            _ => None,
        }
    }
}

fn windows_obstacle(code: i32, is_built: bool) -> Option<Obstacle> {
    match code {
        // The file has a virus, or was deleted for one.
        225 | 226 => Some(Obstacle::VirusScanner),
        4551 => Some(Obstacle::SmartAppControl),
        // A group policy forbids programs in that folder.
        1260 if is_built => Some(Obstacle::TemporaryFolder),
        // Windows says "not a valid program" when the program's arrays are near 2 GiB.
        193 if is_built => Some(Obstacle::HugeArrays),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_policy_error_blames_the_temporary_folder() {
        let obstacles = [225, 4551, 1260, 2].map(|code| windows_obstacle(code, true));
        let expected =
            [Obstacle::VirusScanner, Obstacle::SmartAppControl, Obstacle::TemporaryFolder];
        assert_eq!((&obstacles[..3], obstacles[3]), (&expected.map(Some)[..], None));
    }
}
