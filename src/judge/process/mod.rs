//! Runs one program under limits. Only this folder knows the operating system.

#[cfg(unix)]
mod family;
#[cfg(unix)]
mod unix;

use std::time::Duration;
#[cfg(unix)]
pub use unix::Runner;

#[derive(Clone, Copy)]
pub struct Limits {
    pub cpu: Duration,
    pub wall: Duration,
    pub memory_bytes: u64,
}

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix runs programs"))]
pub enum End {
    Exited(i32),
    /// By this signal, which the runner did not send.
    Killed(i32),
    OverCpu,
    OverWall,
    OverMemory,
    /// It printed more than any answer could need.
    OverOutput,
}

pub struct Run {
    pub end: End,
    pub cpu: Duration,
    pub memory_bytes: u64,
    pub stdout: Vec<u8>,
    /// The start of it, and the end if it was long.
    pub stderr: Vec<u8>,
}

#[cfg(not(unix))]
pub enum Runner {}

#[cfg(not(unix))]
impl Runner {
    pub fn new() -> std::io::Result<Self> {
        Err(std::io::Error::other("judging needs a Unix system; on Windows, use WSL"))
    }

    pub fn run(&self, _: std::process::Command, _: Limits) -> std::io::Result<Run> {
        match *self {}
    }
}
