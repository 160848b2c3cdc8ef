//! Starts every process on Windows, whether it is confined or not.
//!
//! Stable Rust cannot start a process in an AppContainer, so this takes the place of `spawn`.
#![expect(unsafe_code, reason = "the standard library cannot give a process its attributes")]

use super::execution::Streams;
use super::windows_calls::{check, wide};
use crate::judge::source::ending;
use std::ffi::OsStr;
use std::fs::File;
use std::os::windows::ffi::OsStrExt;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::path::Path;
use std::process::Command;
use std::ptr::{null, null_mut};
use std::{env, io, iter};
use windows_sys::Win32::Foundation::{
    ERROR_INTERNAL_ERROR, HANDLE, HANDLE_FLAG_INHERIT, SetHandleInformation,
};
use windows_sys::Win32::Security::SECURITY_CAPABILITIES;
use windows_sys::Win32::System::Threading as api;

const QUOTE: u16 = b'"' as u16;
const BACKSLASH: u16 = b'\\' as u16;

/// A process that has not run any of its code yet.
pub struct Suspended {
    pub process: OwnedHandle,
    thread: OwnedHandle,
}

impl Suspended {
    pub fn start(
        command: &Command,
        streams: Streams,
        container: Option<&SECURITY_CAPABILITIES>,
    ) -> io::Result<Self> {
        let stdin = streams.stdin.map_or_else(|| File::open(r"\\.\NUL"), Ok)?;
        let handles =
            [stdin.as_raw_handle(), streams.stdout.as_raw_handle(), streams.stderr.as_raw_handle()];
        for handle in handles {
            // SAFETY: the handle is open until this function ends.
            check(unsafe {
                SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT)
            })?;
        }
        let mut attributes = Attributes::new()?;
        // Without this list, it would also inherit the streams of other runs, and carte's own.
        attributes.add(api::PROC_THREAD_ATTRIBUTE_HANDLE_LIST, &handles)?;
        if let Some(container) = container {
            attributes.add(api::PROC_THREAD_ATTRIBUTE_SECURITY_CAPABILITIES, container)?;
        }
        // Wine fails to start about one process in some thousands, and says only this.
        match Self::create(command, handles, &mut attributes) {
            Err(error) if error.raw_os_error() == Some(ERROR_INTERNAL_ERROR as i32) => {
                Self::create(command, handles, &mut attributes)
            }
            result => result,
        }
    }

    fn create(
        command: &Command,
        [stdin, stdout, stderr]: [HANDLE; 3],
        attributes: &mut Attributes,
    ) -> io::Result<Self> {
        let mut start = api::STARTUPINFOEXW::default();
        start.StartupInfo.cb = size_of_val(&start) as u32;
        start.StartupInfo.dwFlags = api::STARTF_USESTDHANDLES;
        start.StartupInfo.hStdInput = stdin;
        start.StartupInfo.hStdOutput = stdout;
        start.StartupInfo.hStdError = stderr;
        start.lpAttributeList = attributes.pointer();
        // In a group of its own, it leaves Ctrl-C to the judge.
        let flags = api::CREATE_SUSPENDED
            | api::CREATE_NEW_PROCESS_GROUP
            | api::CREATE_UNICODE_ENVIRONMENT
            | api::EXTENDED_STARTUPINFO_PRESENT;
        let mut line = command_line(command)?;
        let variables = variables(command);
        let folder = command.get_current_dir().map(wide);
        let mut started = api::PROCESS_INFORMATION::default();
        // SAFETY: each pointer is null or to a live local, and each text ends with a zero.
        check(unsafe {
            api::CreateProcessW(
                null(),
                line.as_mut_ptr(),
                null(),
                null(),
                true.into(),
                flags,
                variables.as_ptr().cast(),
                folder.as_ref().map_or(null(), |folder| folder.as_ptr()),
                (&raw const start).cast(),
                &mut started,
            )
        })?;
        // SAFETY: the call has given two new handles, which nothing else will close.
        let own = |handle| unsafe { OwnedHandle::from_raw_handle(handle) };
        Ok(Self { process: own(started.hProcess), thread: own(started.hThread) })
    }

    pub fn resume(&self) -> io::Result<()> {
        // SAFETY: the handle is open.
        let has_failed = unsafe { api::ResumeThread(self.thread.as_raw_handle()) } == u32::MAX;
        if has_failed { Err(io::Error::last_os_error()) } else { Ok(()) }
    }

    /// It waits until the process is gone, as that keeps its folder in use.
    pub fn kill(self) {
        let process = self.process.as_raw_handle();
        // SAFETY: the handle is open.
        if unsafe { api::TerminateProcess(process, 1) } != 0 {
            // SAFETY: the handle is still open.
            unsafe { api::WaitForSingleObject(process, api::INFINITE) };
        }
    }
}

/// A list of at most two settings for a new process. It only points to their values.
struct Attributes<'a> {
    memory: Vec<usize>,
    values: std::marker::PhantomData<&'a mut &'a ()>,
}

impl<'a> Attributes<'a> {
    fn new() -> io::Result<Self> {
        const MOST: u32 = 2;
        let mut bytes = 0;
        // SAFETY: with no list, the call only says how large one must be.
        unsafe { api::InitializeProcThreadAttributeList(null_mut(), MOST, 0, &mut bytes) };
        let mut memory = vec![0; bytes.div_ceil(size_of::<usize>())];
        let list = memory.as_mut_ptr().cast();
        // SAFETY: the list has that many bytes.
        check(unsafe { api::InitializeProcThreadAttributeList(list, MOST, 0, &mut bytes) })?;
        Ok(Self { memory, values: Default::default() })
    }

    /// `value` must have the type that belongs to `name`.
    fn add<T>(&mut self, name: u32, value: &'a T) -> io::Result<()> {
        let (list, name) = (self.pointer(), name as usize);
        let value = std::ptr::from_ref(value).cast();
        // SAFETY: the value has that size, and it lives as long as the list.
        check(unsafe {
            api::UpdateProcThreadAttribute(list, 0, name, value, size_of::<T>(), null_mut(), null())
        })
    }

    fn pointer(&mut self) -> api::LPPROC_THREAD_ATTRIBUTE_LIST {
        self.memory.as_mut_ptr().cast()
    }
}

impl Drop for Attributes<'_> {
    fn drop(&mut self) {
        // SAFETY: `new` has set the list up, and it is not used again.
        unsafe { api::DeleteProcThreadAttributeList(self.pointer()) };
    }
}

/// Windows gives such a file to its shell.
pub fn is_batch_file(program: &Path) -> bool {
    matches!(ending(program).as_deref(), Some("bat" | "cmd"))
}

/// One line that the C library splits into the same words again.
fn command_line(command: &Command) -> io::Result<Vec<u16>> {
    let mut line = Vec::new();
    add_word(&mut line, command.get_program());
    for word in command.get_args() {
        // The shell acts on these even in quotes, and a word may be a student's name for a file.
        let is_for_the_shell = word.to_string_lossy().contains(['%', '"', '\r', '\n']);
        if is_for_the_shell && is_batch_file(command.get_program().as_ref()) {
            return Err(io::Error::other("a batch file cannot get a word with % or \""));
        }
        line.push(b' '.into());
        add_word(&mut line, word);
    }
    line.push(0);
    Ok(line)
}

fn add_word(line: &mut Vec<u16>, word: &OsStr) {
    let needs_quotes = |char: char| char.is_whitespace() || "\"&|<>^()".contains(char);
    if !word.is_empty() && !word.to_string_lossy().contains(needs_quotes) {
        return line.extend(word.encode_wide());
    }
    line.push(QUOTE);
    // Backslashes are doubled only if a quote follows them.
    let mut backslashes = 0;
    for unit in word.encode_wide() {
        if unit == QUOTE {
            line.extend(iter::repeat_n(BACKSLASH, backslashes + 1));
        }
        backslashes = if unit == BACKSLASH { backslashes + 1 } else { 0 };
        line.push(unit);
    }
    line.extend(iter::repeat_n(BACKSLASH, backslashes));
    line.push(QUOTE);
}

/// The user's variables, with the command's changes. Each ends with a zero, and so does the list.
fn variables(command: &Command) -> Vec<u16> {
    // A `Command` sorts the names and ignores their capitals, as Windows needs.
    let mut all = Command::new("");
    all.envs(env::vars_os());
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => all.env(name, value),
            None => all.env_remove(name),
        };
    }
    let mut list = Vec::new();
    for (name, value) in all.get_envs() {
        list.extend(value.into_iter().flat_map(|value| wide([name, value].join("=".as_ref()))));
    }
    // An empty list needs two zeros too.
    list.extend([0, 0]);
    list
}
