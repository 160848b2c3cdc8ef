//! Runs programs under limits, any number at once.
//!
//! `watch` follows a run and decides how it ended. It does so through `system`, which is one file
//! for each kind of operating system, all with the same public items.

mod can_confine;
mod capture;
mod confinement;
mod environment;
mod execution;
mod file_limit;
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
mod windows_calls;
#[cfg(windows)]
mod windows_clean_up;
#[cfg(windows)]
mod windows_job;
#[cfg(windows)]
mod windows_start;
mod workspace;

pub use can_confine::{why_python_is_unconfinable, why_unconfinable};
pub use confinement::{Reach, Role, act_as_the_test_program};
pub use environment::{clean_environment, set_temporary_folder};
pub use execution::{Crash, End, Execution, FILE_MIB, Limits, Stop, Usage};
pub use program::{Program, Variable, with_whole_path};
pub use system::{available_memory, inherited_limits, kills_for_memory, largest_stack};
pub use watch::{Cancel, NEVER, Runner};
#[cfg(windows)]
pub use windows_calls::wide;
pub use workspace::{OWN_FILES, Workspace};
