//! The `carte` command.

// Takes the unwinder from GCC's static library. Loading the shared one is a tenth of a
// small input's whole run.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[link(name = "gcc_eh", kind = "static")]
#[expect(unsafe_code, reason = "the block only names a library, and declares nothing")]
unsafe extern "C" {}

fn main() -> std::process::ExitCode {
    carte::cli::main()
}
