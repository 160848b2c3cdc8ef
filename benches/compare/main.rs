//! `cargo bench [-- TEXT]`: times `carte` side by side with `baseline.cpp`, on every input or on
//! those with TEXT in their name. It needs Linux and g++. `docs/performance.md` has the method.

#[cfg(target_os = "linux")]
mod process;
#[cfg(target_os = "linux")]
mod table;

fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if std::env::args().any(|arg| arg == "--bench") {
        #[cfg(target_os = "linux")]
        table::print(&std::env::args().skip(1).find(|arg| arg != "--bench").unwrap_or_default());
        #[cfg(not(target_os = "linux"))]
        eprintln!("the benchmark needs Linux");
    }
}
