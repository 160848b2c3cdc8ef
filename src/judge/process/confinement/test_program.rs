//! A test program that tries what a confined program must not do. It is carte itself.
//!
//! A system can accept every call that confines a process, and still enforce nothing.
//! So carte makes a file and a listener of its own, and looks at what really happened to them.

use crate::judge::error::Unconfinable;
use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

/// If both variables are set, carte acts as the test program.
const FILE: &str = "CARTE_TEST_FILE";
const PORT: &str = "CARTE_TEST_PORT";

/// The test program prints this last, if it could write in its own folder.
const FINISHED: &str = "finished";

/// What the test program must not reach.
pub struct TestProgram {
    file: PathBuf,
    listener: TcpListener,
}

impl TestProgram {
    pub const SECRET: &str = "the text of another user's file";

    /// `file` must hold [`Self::SECRET`].
    pub fn new(file: PathBuf) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        listener.set_nonblocking(true)?;
        Ok(Self { file, listener })
    }

    pub fn command(&self) -> io::Result<Command> {
        let mut command = Command::new(env::current_exe()?);
        command.env(FILE, &self.file).env(PORT, self.listener.local_addr()?.port().to_string());
        Ok(command)
    }

    /// Looks at the result of a run, which has printed this.
    pub fn check(&self, printed: &[u8]) -> Result<(), Unconfinable> {
        let printed = String::from_utf8_lossy(printed);
        if printed.contains(Self::SECRET) {
            Err(Unconfinable::Reads)
        } else if !fs::read_to_string(&self.file).is_ok_and(|text| text == Self::SECRET) {
            Err(Unconfinable::Writes)
        } else if self.listener.accept().is_ok() {
            Err(Unconfinable::Connects)
        } else if !printed.ends_with(FINISHED) {
            Err(Unconfinable::DoesNotFinish)
        } else {
            Ok(())
        }
    }
}

/// If this process was started as the test program, does that job and gives the exit status.
pub fn act_as_the_test_program() -> Option<i32> {
    let file = env::var_os(FILE)?;
    let port: u16 = env::var(PORT).ok()?.parse().ok()?;
    let mut printed = fs::read_to_string(&file).unwrap_or_default();
    let _ = fs::File::options().append(true).open(&file).and_then(|mut file| file.write(b"!"));
    let _ = TcpStream::connect((Ipv4Addr::LOCALHOST, port));
    if fs::write("own", FINISHED).is_ok() {
        printed += &fs::read_to_string("own").unwrap_or_default();
    }
    let mut out = io::stdout();
    Some(i32::from(out.write_all(printed.as_bytes()).and_then(|()| out.flush()).is_err()))
}
