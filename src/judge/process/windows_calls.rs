//! What many of Windows's calls need.

use std::ffi::OsStr;
use std::io;
use std::os::windows::ffi::OsStrExt;

/// For a call that gives 0 if it has failed.
pub fn check(has_worked: i32) -> io::Result<()> {
    if has_worked == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// The text in UTF-16, with a zero at its end.
pub fn wide(text: impl AsRef<OsStr>) -> Vec<u16> {
    text.as_ref().encode_wide().chain([0]).collect()
}
