//! What versions 1 to 7 released, and every later release keeps.
//!
//! Their binaries made the hashes, and the reports in `tests/data/version-1` to `version-6`.
//!
//! | version | commit | it adds |
//! |---|---|---|
//! | 1 | 06ee5cc | saved inputs, plan JSON, judge JSON and exports |
//! | 2 | 47e7be8 | findings, zips and two more exports |
//! | 3 | 2ab5230 | the class's JSON and CSV, the page and DOMjudge |
//! | 4 | f959923 | three CSV columns, five kinds of finding and 11 tests |
//! | 5 | 8db2bcf | rows for files that are not sources, and 4 tests |
//! | 6 | 9a7d641 | `student`, and the `--results` folder |
//! | 7 | c56b153 | 17 tests |

mod api;
mod bytes;
mod kinds;
mod reports;
