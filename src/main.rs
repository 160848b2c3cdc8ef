//! The `carte` command.

// Takes the unwinder from GCC's static library. Loading the shared one is a tenth of a
// small input's whole run.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[link(name = "gcc_eh", kind = "static")]
#[expect(unsafe_code, reason = "the block only names a library, and declares nothing")]
unsafe extern "C" {}

/// `calamine` turns on a compressor in `zip` that needs this one function of the C maths library.
/// With our own, that shared library is not loaded either.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[expect(unsafe_code, reason = "it has the signature and the meaning of C's own log2")]
#[unsafe(no_mangle)]
extern "C" fn log2(number: f64) -> f64 {
    libm::log2(number)
}

fn main() -> std::process::ExitCode {
    carte::cli::main()
}
