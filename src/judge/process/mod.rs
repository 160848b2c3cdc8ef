//! Runs programs under limits, any number at once.
//!
//! `watch` follows a run and decides how it ended. It does so through `system`, which is one file
//! for each kind of operating system, all with the same public items.

mod capture;
mod execution;
#[cfg(target_os = "linux")]
mod landlock;
mod program;
#[cfg(windows)]
pub mod shell;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
#[cfg(unix)]
#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(not(target_os = "linux"), path = "other_unix.rs")]
mod this_unix;
mod watch;
#[cfg(windows)]
mod windows_job;
mod workspace;

pub use execution::{Confinement, Crash, End, Execution, FILE_MIB, Limits, Stop, Usage};
pub use program::{Program, with_whole_path};
pub use system::{available_memory, confinement, largest_stack};
pub use watch::{Cancel, NEVER, Runner};
pub use workspace::Workspace;
