//! The bytes of `gen`, and of the exported tests. Released programs made these hashes.

use crate::support::*;
use sha2::{Digest, Sha256};
use std::collections::HashSet;

fn hash(text: &str) -> String {
    format!("{:x}", Sha256::digest(text))[..16].to_owned()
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
        let inputs = sizes.map(|flags| carte(&format!("gen --family {family} {flags}")).run().ok());
        assert_eq!(hash(&inputs.concat()), expected, "{family}");
    }
}

/// `export.rs` checks the answers and the other files.
#[test]
fn each_export_of_the_whole_suite_still_has_the_tests_that_a_coach_has_saved() {
    let saved = read("tests/data/version-7/tests.txt");
    let saved: Vec<_> = saved.lines().map(|line| line.split_once(' ').unwrap()).collect();
    assert!(!saved.is_empty());
    for format in ["oj", "kattis", "domjudge", "cms", "programming-in-th", "cafe-grader"] {
        let folder = tempfile::tempdir().unwrap();
        carte(&format!("export --format {format}")).arg(folder.path()).run();
        let hashes: HashSet<_> = files(&folder).iter().map(|path| hash(&read(path))).collect();
        for &(expected, name) in &saved {
            assert!(hashes.contains(expected), "{format} has lost {name}");
            if format == "oj" {
                assert_eq!(hash(&read(folder.path().join(name))), expected, "{name}");
            }
        }
    }
}
