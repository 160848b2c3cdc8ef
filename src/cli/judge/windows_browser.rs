//! Asks Windows to open a page, as a double click would.
//!
//! The `open` crate does not fit here. It either starts PowerShell, which a school may block,
//! or it returns before Windows has started the browser.

use crate::judge::process::wide;
use std::path::Path;
use windows_sys::Win32::UI::Shell::{SEE_MASK_NOASYNC, SHELLEXECUTEINFOW, ShellExecuteExW};
use windows_sys::Win32::UI::WindowsAndMessaging::SW_SHOWNORMAL;

/// Whether a browser was started.
#[expect(unsafe_code, reason = "the open crate does not set the flag below")]
pub fn open(page: &Path) -> bool {
    let name = wide(page);
    let mut request = SHELLEXECUTEINFOW {
        cbSize: size_of::<SHELLEXECUTEINFOW>() as u32,
        // carte ends soon after this call. Without the flag, that could cancel the request.
        fMask: SEE_MASK_NOASYNC,
        lpFile: name.as_ptr(),
        nShow: SW_SHOWNORMAL,
        ..Default::default()
    };
    // SAFETY: the structure states its own size. The name ends in a zero and outlives the call.
    unsafe { ShellExecuteExW(&mut request) != 0 }
}
