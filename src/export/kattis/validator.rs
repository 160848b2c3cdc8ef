//! The input validator of the Kattis package. Its argument, if any, is the subtask's number.

#[allow(dead_code)]
mod limits;
mod validate;

use limits::{CONTEST, Subtask};
use std::io::Read;
use std::process::ExitCode;

fn check() -> Result<(), String> {
    let subtask = std::env::args().nth(1).map_or(Ok(CONTEST), |name| Subtask::named(&name))?;
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).map_err(|error| error.to_string())?;
    validate::validate(&bytes, subtask).map(drop)
}

fn main() -> ExitCode {
    match check() {
        Ok(()) => ExitCode::from(42),
        Err(violation) => {
            eprintln!("{violation}");
            ExitCode::from(43)
        }
    }
}
