//! Decides from a zip's list of files what is extracted, and copies one file.

use super::encoding::Encoding;
use super::limits::MIB;
use super::paths::{MOST_FOLDERS_IN_A_PATH, folders_that_fit, safe_parts};
use crate::class::names;
use crate::judge::error::ZipFault;
use crate::judge::source::{LARGEST_INSPECTED_BYTES, LARGEST_SOURCE_MIB, is_zip, language_by_name};
use std::io::{self, BufRead, BufReader, ErrorKind, Read, Seek, Write};
use std::path::Path;
use zip::read::{ZipFileEntry, ZipReadOptions};
use zip::result::ZipError;

/// These bits of a Unix mode give the type of a file.
const TYPE_BITS: u32 = 0o170_000;
const FOLDER_TYPE: u32 = 0o040_000;

/// Why an empty file stands in the place of a zip's file.
pub enum StandIn {
    /// Its name is not that of a source or a zip, and it is too large to be worth the time.
    Large,
    Refused(ZipFault),
}

impl StandIn {
    pub fn fault(&self) -> ZipFault {
        match self {
            Self::Large => ZipFault::TooLarge { most_mib: LARGEST_INSPECTED_BYTES / MIB },
            Self::Refused(fault) => fault.clone(),
        }
    }
}

/// What is done with one name in a zip.
pub enum Item {
    /// Only these folders are made, each inside the one before.
    Folder(Vec<String>),
    File {
        folders: Vec<String>,
        name: String,
        stand_in: Option<StandIn>,
    },
    /// This name points outside the zip, so nothing is written.
    Outside(String),
}

/// The name's bytes, unless the zip has the flag that says that they are UTF-8.
pub fn name_without_flag<'a>(entry: &'a ZipFileEntry) -> Option<&'a [u8]> {
    const UTF8_FLAG: u16 = 1 << 11;
    (entry.flags().as_u16() & UTF8_FLAG == 0).then(|| entry.name_raw())
}

impl Item {
    pub fn of(entry: &ZipFileEntry, encoding: &Encoding) -> Self {
        let path = encoding.decode(entry.name_raw(), name_without_flag(entry).is_none());
        let Some(mut folders) = safe_parts(&path) else { return Self::Outside(path) };
        // Some programs mark a folder only in its mode, and not with a last `/`.
        let has_folder_mode = entry.unix_mode().is_some_and(|mode| mode & TYPE_BITS == FOLDER_TYPE);
        let file =
            if path.ends_with(['/', '\\']) || has_folder_mode { None } else { folders.pop() };
        // The search does not look inside these folders.
        let is_skipped = |folder: &String| {
            names::is_generated(folder.as_ref()) || names::is_system_file(folder.as_ref())
        };
        let too_deep = folders.split_off(folders_that_fit(&folders));
        if let Some(skipped) = folders.iter().position(is_skipped) {
            folders.truncate(skipped + 1);
            return Self::Folder(folders);
        }
        let Some(name) = file else { return Self::Folder(folders) };
        if too_deep.is_empty() {
            return Self::File { stand_in: stand_in(entry, name.as_ref()), folders, name };
        }
        // Its stand-in goes in the last folder that fits, so that it stays with its student.
        let fault = match folders.len() {
            most @ MOST_FOLDERS_IN_A_PATH => ZipFault::TooManyFolders { most },
            _ => ZipFault::LongPath,
        };
        let name = format!("{}/{name}", too_deep.join("/"));
        Self::File { stand_in: Some(StandIn::Refused(fault)), folders, name }
    }
}

fn stand_in(entry: &ZipFileEntry, name: &Path) -> Option<StandIn> {
    if entry.is_symlink() {
        Some(StandIn::Refused(ZipFault::Link))
    } else if is_zip(name) {
        None
    } else if language_by_name(name).is_some() {
        let too_large = StandIn::Refused(ZipFault::TooLarge { most_mib: LARGEST_SOURCE_MIB });
        (entry.size() > LARGEST_SOURCE_MIB * MIB).then_some(too_large)
    } else {
        // A small file may be a header, or a source under a wrong name.
        (entry.size() > LARGEST_INSPECTED_BYTES).then_some(StandIn::Large)
    }
}

/// Gives the zip's fault, if it has one. An error means that `file` could not be written.
pub fn copy(
    entry: ZipFileEntry,
    zip: &mut (impl Read + Seek),
    file: &mut impl Write,
) -> io::Result<Option<ZipFault>> {
    let size = entry.size();
    let mut reader = match entry.with_reader(zip, ZipReadOptions::new()) {
        Ok(reader) => BufReader::new(reader.take(size.saturating_add(1))),
        Err(error) => return Ok(Some(error.into())),
    };
    let mut copied = 0;
    loop {
        let bytes = match reader.fill_buf() {
            Ok([]) => break,
            Ok(bytes) => bytes,
            Err(cause) => return Ok(Some(ZipError::Io(cause).into())),
        };
        file.write_all(bytes)?;
        let length = bytes.len();
        reader.consume(length);
        copied += length as u64;
    }
    Ok((copied > size).then(|| ZipFault::Broken("it is larger than the zip says".into())))
}

impl From<ZipError> for ZipFault {
    fn from(error: ZipError) -> Self {
        match error {
            ZipError::CompressionMethodNotSupported(_) | ZipError::UnsupportedArchive(_) => {
                Self::OtherMethod
            }
            // The library reports most other methods only when the file is read.
            ZipError::Io(cause) if cause.kind() == ErrorKind::Unsupported => Self::OtherMethod,
            // Only its words tell a zip that is split into several files from a broken one.
            ZipError::InvalidArchive(cause) if cause.contains("Multi-disk") => Self::OtherMethod,
            ZipError::Io(cause) => Self::Broken(cause.to_string()),
            ZipError::InvalidArchive(cause) => Self::Broken(cause.into()),
            error => Self::Broken(error.to_string()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::Cursor;
    use zip::write::{SimpleFileOptions, ZipWriter};
    use zip::{read::Config, unstable::read::ZipIterable};

    #[test]
    fn a_file_that_cannot_be_written_is_not_the_zips_fault() {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        writer.start_file("a.c", SimpleFileOptions::default()).unwrap();
        writer.write_all(b"int main() {}").unwrap();
        let mut bytes = writer.finish().unwrap();
        let mut zip = ZipIterable::try_new(bytes.clone(), Config::default()).unwrap();
        let entry = zip.files().unwrap().next().unwrap().unwrap();
        let mut nearly_full = &mut [0; 5][..];
        assert!(copy(entry, &mut bytes, &mut nearly_full).is_err());
    }
}
