//! Standard output, written by a thread of its own.
//!
//! A full pipe blocks only that thread. So Ctrl-C can still clean up and end the judge.

use std::io::{self, ErrorKind, Write};
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// After Ctrl-C, the reader of the output has this long to take the last rows.
const PATIENCE: Duration = Duration::from_secs(2);

pub struct Output {
    /// What has been written since the last flush.
    buffer: Vec<u8>,
    sender: Option<Sender<Vec<u8>>>,
    thread: JoinHandle<io::Result<()>>,
    /// Whether the work goes on if nobody reads the output. Only `finish` then gives the error.
    is_optional: bool,
}

impl Output {
    pub fn start(is_optional: bool) -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel::<Vec<u8>>();
        let thread = thread::Builder::new().spawn(move || {
            for bytes in receiver {
                io::stdout().write_all(&bytes)?;
                io::stdout().flush()?;
            }
            Ok(())
        })?;
        Ok(Self { buffer: Vec::new(), sender: Some(sender), thread, is_optional })
    }

    /// Waits until all is written, but only for a short time after Ctrl-C.
    pub fn wait_unless_stuck(&mut self, is_interrupted: &dyn Fn() -> bool) {
        self.sender = None;
        let mut deadline = Instant::now() + PATIENCE;
        while !self.thread.is_finished() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(2));
            if !is_interrupted() {
                deadline = Instant::now() + PATIENCE;
            }
        }
    }

    /// Gives the error that stopped the writing, if there was one.
    pub fn finish(mut self) -> io::Result<()> {
        self.sender = None;
        self.thread.join().unwrap_or_else(|cause| std::panic::resume_unwind(cause))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.buffer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let bytes = std::mem::take(&mut self.buffer);
        let is_sent = self.sender.as_ref().is_some_and(|sender| sender.send(bytes).is_ok());
        if is_sent || self.is_optional { Ok(()) } else { Err(ErrorKind::BrokenPipe.into()) }
    }
}
