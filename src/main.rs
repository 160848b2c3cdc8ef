//! The `carte` command.
//!
//! Starting the process takes half of the time for a contest input. `quick_start` shortens that.

#![cfg_attr(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"), no_main)]

#[cfg(not(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64")))]
fn main() -> std::process::ExitCode {
    carte::cli::main().into()
}

#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[expect(unsafe_code, reason = "it defines two functions for the C library, and calls one")]
mod quick_start {
    use std::ffi::c_int;
    use std::fs::File;
    use std::os::fd::AsRawFd;

    /// Rust's own `main` also prepares a message for a stack overflow, for each thread.
    /// That is 6% of a contest input's time, so this does only the rest of its work.
    #[unsafe(no_mangle)]
    extern "C" fn main() -> c_int {
        // SAFETY: no handler is installed. A closed pipe now gives an error, and not a signal.
        unsafe { libc::signal(libc::SIGPIPE, libc::SIG_IGN) };
        // If a standard stream is closed, the next file that is opened would take its place.
        while let Ok(null) = File::options().read(true).write(true).open("/dev/null")
            && null.as_raw_fd() <= libc::STDERR_FILENO
        {
            std::mem::forget(null);
        }
        // This also flushes standard output.
        std::process::exit(carte::cli::main().into())
    }

    // Takes the unwinder from GCC's static library. Loading the shared one is a tenth of a
    // small input's whole run.
    #[link(name = "gcc_eh", kind = "static")]
    unsafe extern "C" {}

    /// `calamine` turns on a compressor in `zip` that needs this one function of the C maths library.
    /// With our own, that shared library is not loaded either.
    #[unsafe(no_mangle)]
    extern "C" fn log2(number: f64) -> f64 {
        libm::log2(number)
    }
}
