//! `cargo bench [-- TEXT]`: times the solver and the judge, on every input or on those with TEXT in
//! their name. It needs Linux and g++. `docs/performance.md` has the method.

#[cfg(target_os = "linux")]
mod grouping;
#[cfg(target_os = "linux")]
mod inputs;
#[cfg(target_os = "linux")]
mod judging;
#[cfg(target_os = "linux")]
mod process;
#[cfg(target_os = "linux")]
mod solving;

fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if std::env::args().any(|arg| arg == "--bench") {
        compare(&std::env::args().skip(1).find(|arg| arg != "--bench").unwrap_or_default());
    }
}

#[cfg(target_os = "linux")]
fn compare(filter: &str) {
    use std::process::Command;

    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    std::fs::write(path("baseline.cpp"), include_str!("baseline.cpp")).unwrap();
    std::fs::write(path("empty.rs"), "fn main() {}").unwrap();
    for (compiler, flag, source) in [("g++", "-O2", "baseline.cpp"), ("rustc", "-O", "empty.rs")] {
        let program = path(source).with_extension("");
        process::run(Command::new(compiler).arg(flag).arg(path(source)).arg("-o").arg(program));
    }
    solving::print(folder.path(), filter);
    judging::print(folder.path(), filter);
    grouping::print(folder.path(), filter);
}

#[cfg(not(target_os = "linux"))]
fn compare(_filter: &str) {
    eprintln!("the benchmark needs Linux");
}
