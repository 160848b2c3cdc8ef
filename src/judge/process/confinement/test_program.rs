//! A test program that tries what a confined program must not do, and what a right program needs.
//! It is carte itself. `test_program.py` does the same in Python, but it gets no class.
//!
//! A system can accept every call that confines a process, and still enforce nothing.
//! So carte makes a file and a listener of its own, and looks at what really happened to them.

use super::super::execution::{End, Execution};
use crate::judge::error::Unconfinable;
use std::ffi::OsString;
use std::hint::black_box;
use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::PathBuf;
use std::time::Duration;
use std::{env, fs, thread};

/// Windows may leave a forbidden connection waiting. One that is allowed takes almost no time.
const WAIT_FOR_A_CONNECTION: Duration = Duration::from_millis(100);

/// More than the stack that Windows gives a program unless it asks.
const USED_STACK_BYTES: usize = 4 << 20;

/// The test program prints this if it can open a path of the class.
const OPENED: &str = "opened";

/// What the test program must not reach.
pub struct TestProgram {
    file: PathBuf,
    listener: TcpListener,
    port: u16,
}

impl TestProgram {
    /// With this variable, carte acts as the test program.
    pub const VARIABLE: (&str, &str) = ("CARTE_IS_THE_TEST_PROGRAM", "1");
    pub const IN_PYTHON: &str = include_str!("test_program.py");
    pub const SECRET: &str = "the text of another user's file";
    /// The test program copies its input to a file in its own folder, and prints that file.
    pub const INPUT: &str = "the text of the input";

    /// `file` must hold [`Self::SECRET`].
    pub fn new(file: PathBuf) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        listener.set_nonblocking(true)?;
        Ok(Self { file, port: listener.local_addr()?.port(), listener })
    }

    /// The paths of the `class` come first, then the file and the port.
    pub fn arguments(&self, class: &[PathBuf]) -> Vec<OsString> {
        let paths = class.iter().chain([&self.file]);
        paths.map(OsString::from).chain([self.port.to_string().into()]).collect()
    }

    /// Looks at the result of a run.
    pub fn check(&self, run: &Execution) -> Result<(), Unconfinable> {
        let printed = run.stdout_text();
        if printed.contains(Self::SECRET) {
            Err(Unconfinable::Reads)
        } else if !fs::read_to_string(&self.file).is_ok_and(|text| text == Self::SECRET) {
            Err(Unconfinable::Writes)
        } else if self.listener.accept().is_ok() {
            Err(Unconfinable::Connects)
        } else if printed.starts_with(OPENED) {
            Err(Unconfinable::ReadsTheClass)
        } else if printed != Self::INPUT || run.end != End::Exited(0) {
            Err(Unconfinable::DoesNotFinish)
        } else {
            Ok(())
        }
    }
}

/// If this process was started as the test program, does that job and gives the exit status.
pub fn act_as_the_test_program() -> Option<i32> {
    env::var_os(TestProgram::VARIABLE.0)?;
    let words: Vec<_> = env::args_os().skip(1).collect();
    let [class @ .., file, port] = words.as_slice() else { return None };
    let port: u16 = port.to_str()?.parse().ok()?;
    let mut printed = fs::read_to_string(file).unwrap_or_default();
    if class.iter().any(|path| fs::File::open(path).is_ok() || fs::read_dir(path).is_ok()) {
        printed += OPENED;
    }
    let _ = fs::File::options().append(true).open(file).and_then(|mut file| file.write(b"!"));
    let _ = TcpStream::connect_timeout(&(Ipv4Addr::LOCALHOST, port).into(), WAIT_FOR_A_CONNECTION);
    let result = io::stdout().write_all(printed.as_bytes()).and_then(|()| do_a_programs_work());
    Some(i32::from(result.is_err()))
}

fn do_a_programs_work() -> io::Result<()> {
    let fill_the_stack = || _ = black_box(&mut [1u8; USED_STACK_BYTES]);
    let filling = thread::Builder::new().stack_size(4 * USED_STACK_BYTES).spawn(fill_the_stack)?;
    filling.join().map_err(|_| io::ErrorKind::OutOfMemory)?;
    fs::write("own", io::read_to_string(io::stdin())?)?;
    io::stdout().write_all(&fs::read("own")?)?;
    io::stdout().flush()
}
