//! The `carte` command.

fn main() -> std::process::ExitCode {
    carte::cli::main()
}
