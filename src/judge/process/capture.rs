//! Reads a program's standard output and error as it writes them, so that it never blocks.

use super::execution::Execution;
use std::io::{self, PipeWriter};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

/// A stream that is longer than this has overflowed, and its middle is dropped.
const MOST_BYTES: usize = 1 << 20;
/// What is then kept of each end.
const END_BYTES: usize = MOST_BYTES / 8;

pub struct Capture {
    stdout: Stream,
    stderr: Stream,
    /// Nothing is ever sent. Each reader drops its sender when its stream closes.
    open: Receiver<()>,
}

impl Capture {
    /// Also gives the pipes for the program's standard output and standard error.
    pub fn start() -> io::Result<(Self, PipeWriter, PipeWriter)> {
        let (sender, open) = mpsc::channel();
        let (stdout, stdout_pipe) = Stream::start(sender.clone())?;
        let (stderr, stderr_pipe) = Stream::start(sender)?;
        Ok((Self { stdout, stderr, open }, stdout_pipe, stderr_pipe))
    }

    /// Waits for both streams to close, and says whether they did in time.
    pub fn closes_within(&self, time: Duration) -> bool {
        self.open.recv_timeout(time) == Err(RecvTimeoutError::Disconnected)
    }

    pub fn stdout_has_overflowed(&self) -> bool {
        self.stdout.kept().length > MOST_BYTES as u64
    }

    /// How much has come through both streams.
    pub fn bytes(&self) -> u64 {
        let stdout = self.stdout.kept().length;
        stdout + self.stderr.kept().length
    }

    pub fn move_into(self, execution: &mut Execution) {
        let [stdout, stderr] =
            [self.stdout, self.stderr].map(|stream| std::mem::take(&mut *stream.kept()));
        execution.stdout = stdout.bytes;
        execution.stderr = stderr.bytes;
        execution.stderr_bytes = stderr.length;
    }
}

#[derive(Clone, Default)]
struct Stream(Arc<Mutex<Kept>>);

#[derive(Default)]
struct Kept {
    bytes: Vec<u8>,
    /// The length of the whole stream.
    length: u64,
}

impl Stream {
    fn start(open: Sender<()>) -> io::Result<(Self, PipeWriter)> {
        let (mut pipe, programs_end) = io::pipe()?;
        let stream = Self::default();
        let mut writer = stream.clone();
        thread::Builder::new().stack_size(256 << 10).spawn(move || {
            // A pipe that fails has ended, as far as the judge can tell.
            let _ = io::copy(&mut pipe, &mut writer);
            drop(open);
        })?;
        Ok((stream, programs_end))
    }

    fn kept(&self) -> MutexGuard<'_, Kept> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl io::Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut kept = self.kept();
        kept.bytes.extend(bytes);
        kept.length += bytes.len() as u64;
        let length = kept.bytes.len();
        if length > MOST_BYTES {
            kept.bytes.drain(END_BYTES..length - END_BYTES);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
