//! Keeps a run from writing outside its folder, with Linux's Landlock.

use super::execution::Confinement;
use landlock::{
    ABI, AccessFs, CompatLevel, Compatible, Ruleset, RulesetAttr, RulesetCreatedAttr, Scope,
    path_beneath_rules,
};
use std::io;
use std::os::unix::process::CommandExt;
use std::process::Command;

/// The first version that can forbid emptying a file. It came with Linux 6.2.
const VERSION: ABI = ABI::V3;

pub fn confinement() -> Confinement {
    if is_supported(VERSION) {
        Confinement::Full
    } else if is_supported(ABI::V1) {
        Confinement::Partial
    } else {
        Confinement::None
    }
}

fn is_supported(version: ABI) -> bool {
    let strict = Ruleset::default().set_compatibility(CompatLevel::HardRequirement);
    strict.handle_access(AccessFs::from_write(version)).and_then(Ruleset::create).is_ok()
}

/// An older kernel enforces as much of it as it can.
#[expect(unsafe_code, reason = "no crate has a safe pre_exec")]
pub fn confine(command: &mut Command) -> io::Result<()> {
    let writing = AccessFs::from_write(VERSION);
    let allowed = command.get_current_dir().into_iter().chain(["/dev/null".as_ref()]);
    let rules = Ruleset::default()
        .handle_access(writing)
        .and_then(|rules| rules.scope(Scope::Signal))
        .and_then(Ruleset::create)
        .and_then(|rules| rules.add_rules(path_beneath_rules(allowed, writing)));
    let mut rules = Some(rules.map_err(io::Error::other)?);
    let restrict = move || match rules.take().map(|rules| rules.restrict_self()) {
        Some(Ok(_)) => Ok(()),
        _ => Err(io::Error::last_os_error()),
    };
    // SAFETY: `restrict_self` makes only system calls, which are safe between fork and exec.
    unsafe { command.pre_exec(restrict) };
    Ok(())
}
