//! Confines a program on Windows, in an AppContainer with no capabilities.
//!
//! Such a process has no network. It can open only the system's own files, and those whose rights
//! name its container. **This file has never run on real Windows**, only against a stand-in.
//! A new call needs a row in `tests/data/windows/userenv.c`, and in `tests/cli/judge/app_container.rs`.
#![expect(unsafe_code, reason = "no well-kept crate makes an AppContainer")]

use crate::judge::process::windows_calls::{check, wide};
use crate::judge::process::windows_clean_up::CleanUp;
use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::ptr::{null, null_mut};
use std::sync::{Mutex, OnceLock};
use std::time::UNIX_EPOCH;
use std::{io, mem};
use windows_sys::Win32::Foundation::LocalFree;
use windows_sys::Win32::Security::{self as security, Authorization as rights, PSID};
use windows_sys::Win32::Storage::FileSystem as files;
use windows_sys::Win32::System::LibraryLoader as loader;
use windows_sys::core::{HRESULT, PCWSTR};

const READ: u32 = files::FILE_GENERIC_READ | files::FILE_GENERIC_EXECUTE;
/// It may not change the folder's rights, or it could keep carte from removing that folder.
const READ_AND_WRITE: u32 = READ | files::FILE_GENERIC_WRITE | files::DELETE;

/// The types of `CreateAppContainerProfile` and `DeleteAppContainerProfile`.
type Create = unsafe extern "system" fn(PCWSTR, PCWSTR, PCWSTR, PSID, u32, *mut PSID) -> HRESULT;
type Delete = unsafe extern "system" fn(PCWSTR) -> HRESULT;

/// Room for any security identifier (SID).
type Sid = [u32; security::SECURITY_MAX_SID_SIZE as usize / 4];

/// Those two calls must not run in two threads at once.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

/// The container of one program. No other program can use what it leaves in its profile.
#[derive(Default)]
pub struct Container {
    /// A file or folder in a workspace.
    readable: PathBuf,
    /// It is made for the first run.
    profile: OnceLock<io::Result<Profile>>,
}

impl Container {
    pub fn new(readable: &Path) -> Self {
        Self { readable: readable.into(), profile: OnceLock::new() }
    }

    /// Lets the command use its folder, which must be in a workspace. Gives what starts it here.
    pub fn prepare(&self, command: &Command) -> io::Result<security::SECURITY_CAPABILITIES> {
        let profile = self.profile.get_or_init(|| {
            let profile = Profile::new()?;
            profile.allow(&self.readable, READ)?;
            Ok(profile)
        });
        let profile = profile.as_ref().map_err(failure)?;
        let own_folder = command.get_current_dir().ok_or(io::ErrorKind::InvalidInput)?;
        profile.allow(own_folder, READ_AND_WRITE).map_err(|cause| failure(&cause))?;
        Ok(security::SECURITY_CAPABILITIES { AppContainerSid: profile.sid(), ..Default::default() })
    }
}

/// It has no error code, because the advice for a code would be about the program's file.
fn failure(cause: &io::Error) -> io::Error {
    io::Error::other(format!("Windows did not set up an AppContainer: {cause}"))
}

struct Profile {
    sid: Sid,
    _deletion: CleanUp,
}

impl Profile {
    fn new() -> io::Result<Self> {
        let (create, delete) = profile_calls()?;
        let turn = ONE_AT_A_TIME.lock();
        let now = UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        let name = wide(format!("carte-{}-{now}", process::id()));
        let mut given = null_mut();
        // SAFETY: the name ends with a zero, there are no capabilities, and `given` is live.
        let result = unsafe {
            create(name.as_ptr(), name.as_ptr(), name.as_ptr(), null_mut(), 0, &mut given)
        };
        drop(turn);
        if result < 0 || given.is_null() {
            return Err(io::Error::from_raw_os_error(result));
        }
        let deletion = CleanUp::new(move || {
            let _turn = ONE_AT_A_TIME.lock();
            // SAFETY: the name ends with a zero, and the library is never unloaded.
            let is_deleted = || unsafe { delete(name.as_ptr()) } >= 0;
            // Microsoft says to call it again if it fails.
            let _ = is_deleted() || is_deleted();
        });
        let mut sid = Sid::default();
        let size = size_of_val(&sid) as u32;
        // SAFETY: `sid` has that size, and the call above has given a valid SID.
        let copied = check(unsafe { security::CopySid(size, sid.as_mut_ptr().cast(), given) });
        // SAFETY: the caller must free that SID, and it is not used again.
        unsafe { security::FreeSid(given) };
        copied.map(|()| Self { sid, _deletion: deletion })
    }

    /// The calls that get this pointer only read through it.
    fn sid(&self) -> PSID {
        self.sid.as_ptr().cast_mut().cast()
    }

    /// Adds to the rights of a file, or of a folder and all that is or will be in it.
    fn allow(&self, path: &Path, access: u32) -> io::Result<()> {
        let mut entry = rights::EXPLICIT_ACCESS_W {
            grfAccessPermissions: access,
            grfAccessMode: rights::GRANT_ACCESS,
            ..Default::default()
        };
        if path.is_dir() {
            entry.grfInheritance = security::SUB_CONTAINERS_AND_OBJECTS_INHERIT;
        }
        entry.Trustee.TrusteeForm = rights::TRUSTEE_IS_SID;
        entry.Trustee.ptstrName = self.sid().cast();
        let path = wide(path);
        let (name, kind) = (path.as_ptr(), rights::SE_FILE_OBJECT);
        let part = security::DACL_SECURITY_INFORMATION;
        let (mut descriptor, mut old, mut new) = (null_mut(), null_mut(), null_mut());
        let (no_sid, no_list) = (null_mut(), null_mut());
        // SAFETY: the name ends with a zero. Each other pointer is null, or to a live local.
        let mut error = unsafe {
            rights::GetNamedSecurityInfoW(
                name,
                kind,
                part,
                no_sid,
                no_sid,
                &mut old,
                no_list,
                &mut descriptor,
            )
        };
        if error == 0 {
            // SAFETY: `old` is inside `descriptor`, which is not freed yet.
            error = unsafe { rights::SetEntriesInAclW(1, &entry, old, &mut new) };
        }
        if error == 0 {
            // SAFETY: `new` is the list that the last call has made.
            error = unsafe {
                rights::SetNamedSecurityInfoW(name, kind, part, null_mut(), null_mut(), new, null())
            };
        }
        for memory in [descriptor, new.cast()] {
            // SAFETY: it is null, or Windows has given it to us, and it is not used again.
            unsafe { LocalFree(memory) };
        }
        if error == 0 { Ok(()) } else { Err(io::Error::from_raw_os_error(error as i32)) }
    }
}

/// They are found at run time, so that carte still starts on a system that lacks them.
fn profile_calls() -> io::Result<(Create, Delete)> {
    // carte's own folder is not searched, because students' files may be in it.
    let (name, place) = (wide("userenv.dll"), loader::LOAD_LIBRARY_SEARCH_SYSTEM32);
    // SAFETY: the name ends with a zero.
    let library = unsafe { loader::LoadLibraryExW(name.as_ptr(), null_mut(), place) };
    check((!library.is_null()).into())?;
    let find = |name: &std::ffi::CStr| {
        // SAFETY: the library is loaded, and the name ends with a zero.
        let call = unsafe { loader::GetProcAddress(library, name.as_ptr().cast()) };
        call.ok_or_else(io::Error::last_os_error)
    };
    let calls = (find(c"CreateAppContainerProfile")?, find(c"DeleteAppContainerProfile")?);
    type Any = unsafe extern "system" fn() -> isize;
    // SAFETY: these are the types that Microsoft documents for the two calls.
    Ok(unsafe { (mem::transmute::<Any, Create>(calls.0), mem::transmute::<Any, Delete>(calls.1)) })
}
