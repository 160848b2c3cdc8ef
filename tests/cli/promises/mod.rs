//! What commits 06ee5cc, 47e7be8, 2ab5230 and f959923 released, and every later release keeps.
//!
//! Their binaries made the hashes, and the reports in `tests/data/version-1` to `version-4`.

mod api;
mod bytes;
mod kinds;
mod reports;
