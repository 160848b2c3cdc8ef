//! The bytes of `gen`, and of the exported tests.

use crate::support::*;
use sha2::{Digest, Sha256};
use std::path::{Path, PathBuf};
use tempfile::TempDir;

fn short(hash: Sha256) -> String {
    format!("{:x}", hash.finalize())[..16].to_owned()
}

#[test]
fn the_bytes_of_gen_are_kept() {
    let sizes = [
        "--seed 1",
        "--seed 2 --subtask 3",
        "--seed 18446744073709551615 --branches 2 --capacity 77 --tickets 999 --dishes 4000000000",
    ];
    for (family, expected) in [
        ("random", "d5b8bce85e7df7ea"),
        ("runs", "e04660392787e0c4"),
        ("long-runs", "1430bc1427b1639e"),
        ("single", "95b956a75a2fe5a9"),
        ("periodic", "8966d2bc7895a436"),
        ("near-periodic", "89eadf58441955ad"),
        ("palindrome", "adbbbb52bc90c542"),
        ("nested", "87d1b2150f86c0fe"),
        ("scattered", "f475d31cc7a5a958"),
        ("bookends", "7b5852d3f5b08d67"),
    ] {
        let mut hash = Sha256::new();
        for flags in sizes {
            hash.update(carte(&format!("gen --family {family} {flags}")).run().ok());
        }
        assert_eq!(short(hash), expected, "{family}");
    }
}

/// These came after the 328 tests of version 7.
fn is_new_test(path: &Path) -> bool {
    path.file_stem().unwrap().to_string_lossy().ends_with("-methods")
}

fn export(format: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    carte(&format!("export --format {format}")).arg(folder.path()).run();
    folder
}

#[test]
fn exports_with_named_tests_keep_every_released_file() {
    for (format, expected) in [
        ("oj", "684a9e13dd4e9da6"),
        ("kattis", "b47789e6f955743b"),
        ("domjudge", "15277e7998190a03"),
    ] {
        let (folder, mut hash) = (export(format), Sha256::new());
        for path in files(&folder).into_iter().filter(|path| !is_new_test(path)) {
            hash.update(path.file_name().unwrap().as_encoded_bytes());
            hash.update(read(path));
        }
        assert_eq!(short(hash), expected, "{format}");
    }
}

/// New tests change the numbers here. `export.rs` checks the answers and the other files.
/// OTOG has room for only some of the tests.
#[test]
fn exports_with_numbered_tests_keep_every_released_input() {
    let named = export("oj");
    let new_tests: Vec<_> =
        files(&named).into_iter().filter(|path| is_new_test(path)).map(read).collect();
    let is_input = |path: &PathBuf| {
        path.extension().is_some_and(|end| end == "in") || path.parent().unwrap().ends_with("input")
    };
    let released = files(&named).into_iter().filter(|path| is_input(path) && !is_new_test(path));
    assert_eq!(released.count(), 328);
    for format in ["cms", "programming-in-th", "cafe-grader"] {
        let folder = export(format);
        let mut inputs: Vec<_> = files(&folder).into_iter().filter(is_input).map(read).collect();
        inputs.retain(|input| !new_tests.contains(input));
        inputs.sort();
        assert_eq!(short(Sha256::new_with_prefix(inputs.concat())), "f3766c5d9eb3da49", "{format}");
    }
}
