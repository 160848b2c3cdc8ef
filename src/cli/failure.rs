//! How a command says that it failed.

use super::streams;
use std::fmt::Display;
use std::process::ExitCode;

pub struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    /// Status 1: the command was understood, but its input or output is at fault.
    pub fn new(message: impl Display) -> Self {
        Self { status: 1, message: message.to_string() }
    }

    pub fn report(self) -> ExitCode {
        streams::tell(format_args!("error: {}", self.message));
        ExitCode::from(self.status)
    }
}
