//! How much may be extracted from zips.

use crate::judge::error::ZipFault;

pub const MIB: u64 = 1 << 20;

/// How much may be extracted, and how much has been so far.
#[derive(Clone, Copy)]
pub struct Limits {
    most_mib: u64,
    most_files: u64,
    bytes: u64,
    files: u64,
}

impl Limits {
    /// For a zip that the user named.
    pub const CLASS: Self = Self::new(2_048, 100_000);
    /// For a zip that was found in a folder or in another zip.
    pub const STUDENT: Self = Self::new(256, 20_000);
    /// For all zips together.
    pub const ALL: Self = Self::new(8_192, 400_000);

    const fn new(most_mib: u64, most_files: u64) -> Self {
        Self { most_mib, most_files, bytes: 0, files: 0 }
    }

    /// The same limits after this much more is extracted.
    pub fn after(self, bytes: u64, files: u64) -> Result<Self, ZipFault> {
        let (bytes, files) = (self.bytes.saturating_add(bytes), self.files.saturating_add(files));
        if files > self.most_files {
            Err(ZipFault::TooManyFiles { most: self.most_files })
        } else if bytes > self.most_mib * MIB {
            Err(ZipFault::TooLarge { most_mib: self.most_mib })
        } else {
            Ok(Self { bytes, files, ..self })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_extracted_adds_up_to_each_limit_in_the_manual() {
        for (limits, most_mib, most) in [
            (Limits::CLASS, 2 * 1_024, 100_000),
            (Limits::STUDENT, 256, 20_000),
            (Limits::ALL, 8 * 1_024, 400_000),
        ] {
            let full = limits.after(most_mib << 20, 0).unwrap().after(0, most).unwrap();
            assert_eq!(full.after(1, 0).err(), Some(ZipFault::TooLarge { most_mib }));
            assert_eq!(full.after(0, 1).err(), Some(ZipFault::TooManyFiles { most }));
        }
    }
}
