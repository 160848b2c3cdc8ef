//! Times one whole process, and finds its peak memory.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

pub fn carte(flags: &str) -> Command {
    build(env!("CARGO_BIN_EXE_carte").as_ref(), flags)
}

/// This build of `carte`, or another.
pub fn build(program: &Path, flags: &str) -> Command {
    let mut command = Command::new(program);
    command.args(flags.split_whitespace());
    command
}

pub fn run(command: &mut Command) {
    let status = command.status().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(status.success(), "{command:?} ended with {status}");
}

/// Runs it once. The peak memory is its own, without that of the compilers that it starts.
pub fn seconds_and_own_mib(command: &mut Command) -> (f64, f64) {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let mut peak_kib = 0.0;
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let mut words = status.split_whitespace().skip_while(|&word| word != "VmHWM:");
        peak_kib = words.nth(1).map_or(peak_kib, |kib| kib.parse().unwrap());
        thread::sleep(Duration::from_millis(5));
    }
    (start.elapsed().as_secs_f64(), peak_kib / 1024.0)
}

/// A command on one input, and its times so far.
pub struct Timed {
    command: Command,
    input: PathBuf,
    output: PathBuf,
    seconds: Vec<f64>,
    /// The exit status that it must have.
    pub status: i32,
    pub most_seconds: f64,
}

impl Timed {
    pub fn new(mut command: Command, input: &Path, name: &str) -> Self {
        // Cargo's library path makes every dynamic program search a dozen folders as it starts.
        command.env_remove("LD_LIBRARY_PATH");
        let output = input.with_extension(name);
        let _ = fs::remove_file(&output);
        Self {
            command,
            input: input.to_owned(),
            output,
            seconds: Vec::new(),
            status: 0,
            most_seconds: 10.0,
        }
    }

    fn redirect(&mut self) -> &mut Command {
        // Only the first output is kept, as writing a file would be a tenth of a short run.
        let output = File::create_new(&self.output).map_or(Stdio::null(), Stdio::from);
        self.command.stdin(File::open(&self.input).unwrap()).stdout(output)
    }

    /// Runs it for about this long and at least once, unless it has had its most already.
    pub fn sample(&mut self, seconds: f64) {
        let round = Instant::now();
        while self.seconds.iter().sum::<f64>() < self.most_seconds {
            let command = self.redirect();
            let start = Instant::now();
            let status = command.status().unwrap();
            self.seconds.push(start.elapsed().as_secs_f64());
            assert_eq!(status.code(), Some(self.status), "{:?}", self.command);
            if round.elapsed().as_secs_f64() > seconds {
                break;
            }
        }
    }

    pub fn median_ms(&mut self) -> f64 {
        self.seconds.sort_by(f64::total_cmp);
        self.seconds[self.seconds.len() / 2] * 1e3
    }

    /// The first number of its output, or a larger one that has a line to itself.
    pub fn answer(&self) -> u64 {
        let output = fs::read_to_string(&self.output).unwrap();
        let first = output.split(|char: char| !char.is_ascii_digit()).find(|word| !word.is_empty());
        first.into_iter().chain(output.lines()).filter_map(|word| word.parse().ok()).max().unwrap()
    }

    /// Runs it once more, for its peak resident memory as Linux counts it.
    #[expect(unsafe_code, clippy::zombie_processes, reason = "only wait4 gives one child's peak")]
    pub fn peak_mib(mut self) -> f64 {
        // SAFETY: the hook does nothing. It forces a real fork, so that the child's count does not
        // start from this process's own peak.
        let child = unsafe { self.redirect().pre_exec(|| Ok(())) }.spawn().unwrap();
        // SAFETY: zeros are a valid rusage, and both pointers are to live locals.
        let usage = unsafe {
            let mut usage: libc::rusage = std::mem::zeroed();
            libc::wait4(child.id() as libc::pid_t, &mut 0, 0, &mut usage);
            usage
        };
        usage.ru_maxrss as f64 / 1024.0
    }
}
