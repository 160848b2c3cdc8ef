//! What commits 06ee5cc, 47e7be8, 2ab5230, f959923 and 8db2bcf released, and every later release keeps.
//!
//! Their binaries made the hashes, and the reports in `tests/data/version-1` to `version-5`.

mod api;
mod bytes;
mod kinds;
mod reports;
