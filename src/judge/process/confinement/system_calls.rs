//! The system calls that a confined process may make on Linux.
//!
//! Any other call fails as if the kernel did not have it.
//! The C library then tries an older call if there is one, as it does for `clone3`.
//!
//! `strace -f -Z` shows a refused call as `ENOSYS`.
//! A new call must not reach another process, or a file that Landlock does not check.

use super::Role;
use libc::*;
use seccompiler::SeccompCmpOp::{self, Eq, MaskedEq};
use seccompiler::{
    BackendError, BpfProgram, SeccompAction, SeccompCmpArgLen, SeccompCondition, SeccompFilter,
    SeccompRule,
};
use std::collections::BTreeMap;
use std::io;

/// These are allowed with any arguments. Landlock checks those that open, make or remove a file.
#[rustfmt::skip]
const ALWAYS: &[c_long] = &[
    // Memory
    SYS_brk, SYS_mmap, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync,
    // Open files and pipes. Rust starts a process with a pair of sockets, which reach nothing else.
    SYS_read, SYS_readv, SYS_pread64, SYS_write, SYS_writev, SYS_pwrite64, SYS_lseek, SYS_close,
    SYS_dup, SYS_dup3, SYS_pipe2, SYS_ppoll, SYS_pselect6, SYS_ftruncate, SYS_fsync,
    SYS_socketpair, SYS_recvfrom,
    // Paths
    SYS_fstat, SYS_newfstatat, SYS_statx, SYS_faccessat, SYS_readlinkat, SYS_getdents64,
    SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_unlinkat, SYS_renameat, SYS_renameat2,
    // Time
    SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_times, SYS_getrusage,
    SYS_nanosleep, SYS_clock_nanosleep, SYS_setitimer,
    // Signals that it receives
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_sigaltstack,
    SYS_restart_syscall,
    // Threads
    SYS_futex, SYS_set_tid_address, SYS_set_robust_list, SYS_rseq, SYS_sched_yield,
    SYS_sched_getaffinity,
    // Itself
    SYS_execve, SYS_exit, SYS_exit_group, SYS_wait4, SYS_getpid, SYS_getppid, SYS_gettid,
    SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid,
    SYS_personality, SYS_uname, SYS_sysinfo, SYS_getrandom,
];

/// Older forms of those calls, which newer kinds of processor do not have.
#[cfg(target_arch = "x86_64")]
#[rustfmt::skip]
const OLDER: &[c_long] = &[
    SYS_arch_prctl, SYS_dup2, SYS_pipe, SYS_poll, SYS_select, SYS_stat, SYS_lstat, SYS_access,
    SYS_readlink, SYS_rmdir, SYS_unlink, SYS_rename, SYS_time, SYS_alarm, SYS_pause,
    SYS_creat, SYS_getpgrp,
];
#[cfg(not(target_arch = "x86_64"))]
const OLDER: &[c_long] = &[];

#[cfg(target_arch = "x86_64")]
const NEW_PROCESSES: &[c_long] = &[SYS_clone, SYS_fork, SYS_vfork];
#[cfg(not(target_arch = "x86_64"))]
const NEW_PROCESSES: &[c_long] = &[SYS_clone];

/// Each call, and the place of its flags among the arguments.
#[cfg(target_arch = "x86_64")]
const OPENING: &[(c_long, u8)] = &[(SYS_openat, 2), (SYS_open, 1)];
#[cfg(not(target_arch = "x86_64"))]
const OPENING: &[(c_long, u8)] = &[(SYS_openat, 2)];

/// Each call, and the place of the permissions among its arguments.
#[cfg(target_arch = "x86_64")]
const NEW_FOLDERS: &[(c_long, u8)] = &[(SYS_mkdirat, 2), (SYS_mkdir, 1)];
#[cfg(not(target_arch = "x86_64"))]
const NEW_FOLDERS: &[(c_long, u8)] = &[(SYS_mkdirat, 2)];

/// Stands for the process's own ID, which is known only after the process has started.
const OWN_ID: c_int = 0x7E57_AB1E;

/// The kernel tries a new filter on every call, to remember the answers that need no argument.
/// That would add a tenth to the time of a test. After this instruction, it does not try.
const LOAD_AN_ARGUMENT: seccompiler::sock_filter = seccompiler::sock_filter {
    code: (BPF_LD | BPF_W | BPF_ABS) as u16,
    jt: 0,
    jf: 0,
    k: std::mem::offset_of!(seccomp_data, args) as u32,
};

/// A call is allowed if one of its rows fits.
/// A row has the call, the place of an argument, a comparison and a value.
fn with_some_arguments() -> Vec<(c_long, u8, SeccompCmpOp, c_int)> {
    let bits = |mask: c_int| MaskedEq(mask as u64);
    let mut rows = vec![
        (SYS_clone, 0, bits(CLONE_THREAD), CLONE_THREAD),
        (SYS_kill, 0, Eq, OWN_ID),
        (SYS_tkill, 0, Eq, OWN_ID),
        (SYS_tgkill, 0, Eq, OWN_ID),
        // Here 0 means the process itself.
        (SYS_prlimit64, 0, Eq, 0),
        (SYS_ioctl, 1, Eq, FIOCLEX as c_int),
        (SYS_ioctl, 1, Eq, FIONBIO as c_int),
        (SYS_ioctl, 1, Eq, FIONREAD as c_int),
    ];
    // Another command can ask the kernel to send a signal to any process.
    for command in [F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL] {
        rows.push((SYS_fcntl, 1, Eq, command));
    }
    // `O_TRUNC` makes a file empty even if it is opened only for reading, which Landlock allows.
    for &(call, flags) in OPENING {
        rows.push((call, flags, bits(O_TRUNC), 0));
        rows.push((call, flags, bits(O_ACCMODE), O_WRONLY));
        rows.push((call, flags, bits(O_ACCMODE), O_RDWR));
    }
    // carte must be able to count and remove the files in a new folder.
    for &(call, permissions) in NEW_FOLDERS {
        rows.push((call, permissions, bits(S_IRWXU as c_int), S_IRWXU as c_int));
    }
    rows
}

pub struct Filter(BpfProgram);

impl Filter {
    pub fn new(role: Role) -> Result<Self, BackendError> {
        let mut rules = BTreeMap::<c_long, Vec<SeccompRule>>::new();
        for (call, place, comparison, value) in with_some_arguments() {
            let size = SeccompCmpArgLen::Dword;
            let condition = SeccompCondition::new(place, size, comparison, value as u64)?;
            rules.entry(call).or_default().push(SeccompRule::new(vec![condition])?);
        }
        let for_the_role = if role == Role::Compiler { NEW_PROCESSES } else { &[] };
        for &call in [ALWAYS, OLDER, for_the_role].into_iter().flatten() {
            rules.insert(call, Vec::new());
        }
        let refuse = SeccompAction::Errno(ENOSYS as u32);
        let processor = std::env::consts::ARCH.try_into()?;
        let filter = SeccompFilter::new(rules, refuse, SeccompAction::Allow, processor)?;
        let mut program: BpfProgram = filter.try_into()?;
        program.insert(0, LOAD_AN_ARGUMENT);
        Ok(Self(program))
    }

    /// Applies it to this process and its children. It allocates nothing.
    pub fn apply(&mut self) -> io::Result<()> {
        for instruction in &mut self.0 {
            if instruction.k == OWN_ID as u32 {
                instruction.k = std::process::id();
            }
        }
        seccompiler::apply_filter(&self.0).map_err(|_| io::Error::last_os_error())
    }
}
