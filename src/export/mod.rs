//! The suite as a package for another judge. `docs/export.md` has the steps for each.

pub mod cafe_grader;
pub mod cms;
mod destination;
pub mod kattis;
mod layout;
pub mod oj;
pub mod otog;
mod package;
pub mod programming_in_th;

pub use destination::{Destination, write_new_file};
