//! Confines a process on Linux. Landlock decides about files, and seccomp about everything else.

use super::system_calls::Filter;
use super::{Reach, Role};
use landlock::{
    ABI, Access, AccessFs, Ruleset, RulesetAttr, RulesetCreated, RulesetCreatedAttr, RulesetError,
    make_bitflags, path_beneath_rules,
};
use rustix::thread::{self, CapabilitySet, CapabilitySets};
use std::io;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;

/// Later versions can also forbid signals, sockets and making a file empty.
/// The filter forbids those, so a process is confined in the same way on every Linux since 5.13.
const VERSION: ABI = ABI::V2;

/// The command must have a folder to run in.
#[expect(unsafe_code, reason = "no crate has a safe pre_exec")]
pub fn confine(command: &mut Command, reach: &Reach) -> io::Result<()> {
    let own_folder = command.get_current_dir().ok_or(io::ErrorKind::InvalidInput)?;
    let mut files = Some(rules_for_files(own_folder, reach).map_err(io::Error::other)?);
    let mut filter = Filter::new(reach.role).map_err(io::Error::other)?;
    let role = reach.role;
    let in_the_child = move || {
        if let Some(files) = files.take() {
            restrict_files(files, role).map_err(|_| io::Error::last_os_error())?;
        }
        close_inherited_files();
        give_up_the_powers_of_root()?;
        filter.apply()
    };
    // SAFETY: the closure allocates nothing, and makes only system calls.
    unsafe { command.pre_exec(in_the_child) };
    Ok(())
}

fn rules_for_files(own_folder: &Path, reach: &Reach) -> Result<RulesetCreated, RulesetError> {
    let read = AccessFs::from_read(VERSION);
    // It can make no link and no device, so carte can safely read what it leaves in its folder.
    let write =
        make_bitflags!(AccessFs::{WriteFile | MakeReg | MakeDir | RemoveFile | RemoveDir | Refer});
    Ruleset::default()
        .handle_access(AccessFs::from_all(VERSION))?
        .create()?
        .add_rules(path_beneath_rules(&reach.readable, read))?
        .add_rules(path_beneath_rules([own_folder, "/dev/null".as_ref()], read | write))
}

/// Runs in the child, because only there does `/proc/self` mean the right process.
/// The sanitizers read their options from it, and Rust reads where its stack ends.
fn restrict_files(files: RulesetCreated, role: Role) -> Result<(), RulesetError> {
    let own_process = (role == Role::Program).then_some("/proc/self");
    let files = files.add_rules(path_beneath_rules(own_process, AccessFs::from_read(VERSION)))?;
    files.restrict_self().map(drop)
}

/// Landlock does not cover a file that was open when carte was started.
#[expect(unsafe_code, reason = "rustix has no close_range")]
fn close_inherited_files() {
    const AFTER_STANDARD_ERROR: u32 = 3;
    let when = libc::CLOSE_RANGE_CLOEXEC;
    // SAFETY: no pointers are involved, and nothing is closed until the new program starts.
    unsafe { libc::syscall(libc::SYS_close_range, AFTER_STANDARD_ERROR, u32::MAX, when) };
}

/// Root keeps only the right to ignore permissions, as its compiler may be in another user's folder.
fn give_up_the_powers_of_root() -> io::Result<()> {
    let kept = thread::capabilities(None)?.permitted & CapabilitySet::DAC_OVERRIDE;
    let inheritable = CapabilitySet::empty();
    let sets = CapabilitySets { effective: kept, permitted: kept, inheritable };
    Ok(thread::set_capabilities(None, sets)?)
}
