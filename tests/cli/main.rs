//! The real binary, used as people use it.

#[cfg(unix)]
mod docs;
mod export;
mod generate;
#[cfg(unix)]
mod judge;
mod plan;
#[cfg(unix)]
mod solutions;
mod solve;
mod support;
#[cfg(target_os = "linux")]
mod terminal;
mod validate;
