//! The real binary, used as people use it.

#[cfg(unix)]
mod docs;
mod export;
mod generate;
mod judge;
#[cfg(target_os = "linux")]
mod memory;
mod plan;
mod promises;
mod solutions;
mod solve;
mod support;
#[cfg(target_os = "linux")]
mod terminal;
mod validate;
