//! How a command says that it failed.

use std::fmt::Display;

/// The exit status of a command that ran to its end, or why it did not.
pub type Exit = Result<u8, Failure>;

pub struct Failure {
    pub status: u8,
    pub message: String,
}

impl Failure {
    /// Status 1: the command was understood, but there is a problem with its input or output.
    pub fn new(message: impl Display) -> Self {
        Self { status: 1, message: message.to_string() }
    }

    /// Status 2: the command cannot be run as it was given.
    pub fn usage(message: impl Display) -> Self {
        Self { status: 2, message: message.to_string() }
    }

    pub fn into_usage(self) -> Self {
        Self::usage(self.message)
    }
}
