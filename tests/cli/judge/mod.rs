//! `carte judge`. The tests marked as ignored are slow, and `.ci/run` runs them.

#[cfg(windows)]
mod app_container;
mod building;
mod class;
mod compile_errors;
#[cfg(target_os = "linux")]
mod compilers;
#[cfg(unix)]
mod computer;
#[cfg(target_os = "linux")]
mod confinement;
mod downloads;
#[cfg(unix)]
mod earned_points;
mod files_read;
mod findings;
#[cfg(target_os = "linux")]
mod inherited_limits;
#[cfg(windows)]
mod launcher;
#[cfg(target_os = "linux")]
mod memory_and_disk;
mod one_edit;
mod own_files;
mod page;
pub mod programs;
mod retry;
pub mod student;
#[cfg(target_os = "linux")]
mod toolchains;
mod unconfined;
#[cfg(unix)]
mod unix;
mod verdicts;
#[cfg(windows)]
mod windows;
#[cfg(windows)]
mod windows_console;
