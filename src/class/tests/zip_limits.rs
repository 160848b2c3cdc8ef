//! The limits on what is extracted. A zip's list of files declares large sizes that it does not have.

use super::tree::find_named;
use crate::judge::error::{JudgeError, ZipFault};
use crate::judge::process::Runner;
use crate::judge::wording;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const MIB: u32 = 1 << 20;
const CODE: &[u8] = b"#include <cstdio>\nint main() {}";

/// Where these fields are in a file's entry in the list.
const SIZE: usize = 24;
const UNIX_MODE: usize = 38;

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().system(zip::System::Unix);
    for (name, bytes) in files {
        zip.start_file(name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Changes a field of the last file.
fn with(field: usize, value: u32, mut zip: Vec<u8>) -> Vec<u8> {
    let entry = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[entry + field..][..4].copy_from_slice(&value.to_le_bytes());
    zip
}

/// The error of each row, if the user names this zip.
fn errors(zip: Vec<u8>) -> Vec<Option<JudgeError>> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("class.zip");
    std::fs::write(&path, zip).unwrap();
    let runner = Runner::new().unwrap();
    let class = find_named(&runner, &[path]).unwrap();
    class.entries.into_iter().map(|entry| entry.error).collect()
}

fn is_over(mib: u64, error: &Option<JudgeError>) -> bool {
    matches!(error, Some(JudgeError::Zip(_, ZipFault::TooLarge { most_mib })) if *most_mib == mib)
}

#[test]
fn a_source_may_have_16_mib_and_code_under_another_name_1_mib() {
    let error = |name, size| errors(with(SIZE, size, zip(&[(name, CODE)]))).remove(0);
    assert!(error("a.c", 16 * MIB).is_none());
    assert!(is_over(16, &error("a.c", 16 * MIB + 1)));
    assert!(error("carte", MIB).is_none());
    assert!(matches!(error("carte", MIB + 1), Some(JudgeError::NotASource(..))));
}

#[test]
fn the_zips_inside_a_students_zip_share_its_limit_and_the_next_student_has_a_new_one() {
    let source = zip(&[("a.c", CODE)]);
    let large = with(SIZE, 200 * MIB, zip(&[("inner.zip", &source)]));
    let two_large = zip(&[("1.zip", &large), ("2.zip", &large)]);
    let errors = errors(zip(&[("a.zip", &two_large), ("b.zip", &large), ("c.zip", &large)]));
    let are_over: Vec<_> = errors.iter().map(|error| is_over(256, error)).collect();
    assert_eq!(are_over, [false, true, false, false]);
}

#[test]
fn a_folder_may_be_marked_only_in_its_mode() {
    let files = zip(&[("work.c/a.c", CODE), ("work.c", b"")]);
    assert_eq!(errors(files.clone()).len(), 2);
    assert_eq!(errors(with(UNIX_MODE, 0o040_755 << 16, files)).len(), 1);
}

#[test]
fn a_source_whose_header_was_not_extracted_gets_the_reason() {
    let source = b"#include \"lib/my.h\"\nint main() {}";
    let errors = |size| errors(with(SIZE, size, zip(&[("a/a.c", source), ("a/lib/my.h", b"")])));
    assert!(matches!(errors(MIB)[..], [None]));
    let [Some(error)] = &errors(MIB + 1)[..] else { panic!("there is not one error") };
    let said = wording::error_detail(error).english;
    assert!(said.contains("my.h") && said.contains("limit of 1 MiB"), "{said}");
}

#[test]
fn a_path_that_is_too_deep_or_too_long_is_refused_alone() {
    let error = |folders: String| {
        let mut errors = errors(zip(&[(&format!("{folders}a.c"), CODE), ("z.c", CODE)]));
        assert!(matches!(errors[..], [_, None]));
        errors.remove(0).map(|error| wording::error_detail(&error).english)
    };
    assert_eq!(error("a/".repeat(40)), None);
    assert_eq!(error("a/".repeat(41)).unwrap(), "its path exceeds the limit of 40 folders");
    let long_folder = format!("{}/", "a".repeat(200));
    assert_eq!(error(long_folder.repeat(21)).unwrap(), "its path is too long");
}

#[test]
fn a_download_that_is_cut_anywhere_is_an_error() {
    let mut whole = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    let (own, empty) = (zip(&[("carte.c", CODE)]), zip(&[]));
    for (name, bytes) in [("a/carte.zip", &*own), ("b/carte.zip", &empty), ("c/carte.c", CODE)] {
        whole.start_file(name, stored).unwrap();
        whole.write_all(bytes).unwrap();
    }
    let whole = whole.finish().unwrap().into_inner();
    let (runner, folder) = (Runner::new().unwrap(), tempfile::tempdir().unwrap());
    let rooms = ["whole.zip", "cut.zip"].map(|name| folder.path().join(name));
    std::fs::write(&rooms[0], &whole).unwrap();
    assert_eq!(find_named(&runner, &rooms[..1]).unwrap().entries.len(), 3);
    for length in 0..whole.len() {
        std::fs::write(&rooms[1], &whole[..length]).unwrap();
        let error = find_named(&runner, &rooms[1..]).err().unwrap_or_default();
        assert!(error.contains("cut.zip: the zip is broken"), "{length}: {error}");
    }

    std::fs::write(&rooms[1], &whole[..whole.len() / 2]).unwrap();
    assert!(find_named(&runner, &rooms).is_err());
    // Inside a folder it may be one student's, so the others are judged.
    let class = find_named(&runner, &[folder.path().into()]).unwrap();
    assert!(class.sources() == 2 && class.doubts[0].english.contains("cut.zip"));
}
